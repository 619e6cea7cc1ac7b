"""The zigzag's windows and how they interlock, as SVG, from the f and g of a verified labelling."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from sbc.report.book.shapes import WIDTH, box, heading, line, svg, text

MARGIN, GAP = 24, 46  # before a window, and between it and its moved copy
ROW, PLOT = 13, 84


class Window(NamedTuple):
    """The values g(u), …, g(u + d − 1) in increasing order, and f(u). `sort` is C, L or H."""

    u: int
    sort: str
    number: int
    values: list[int]
    move: int

    @property
    def sums(self) -> list[int]:
        return [value + self.move for value in self.values]

    @property
    def colour(self) -> str:
        hue = {"L": 1, "H": 2, "C": 5 if self.number % 2 else 0}[self.sort]
        return f"var(--hue-{hue})"

    @property
    def name(self) -> str:
        index = f'<tspan dy="2" font-size="8">{self.number}</tspan>'
        return f'<tspan font-style="italic">{self.sort}</tspan>{index}'


def windows(d: int, n: int, f: Sequence[int], g: Sequence[int]) -> Iterator[Window]:
    for u in range(n):
        values = sorted(g[(u + i) % n] for i in range(d))
        if values[:2] == [0, 1]:
            yield Window(u, "L", values[-1] - d + 1, values, f[u])
        elif values[-2:] == [n - 2, n - 1]:
            yield Window(u, "H", n - d - values[0], values, f[u])
        else:
            yield Window(u, "C", values[0], values, f[u])


def interlocking(all_windows: Iterable[Window]) -> list[list[Window]]:
    """The windows in groups, from left to right. Each group fills an interval by itself."""
    groups: list[list[Window]] = []
    for window in sorted(all_windows, key=lambda w: w.sums):
        group = groups[-1] if groups else []
        # L₀ and H₀ have no teeth and only abut, so no window is left in a group of its own.
        if len(group) == 1 or any(window.sums[0] < other.sums[-1] for other in group):
            group.append(window)
        else:
            groups.append([window])
    return groups


def picture(d: int, n: int, f: Sequence[int], g: Sequence[int]) -> str:
    """The SVG, in three steps: the graph of g, the moved windows, and all their sums."""
    each = list(windows(d, n, f, g))
    groups = interlocking(each)
    last = {window.sort: window for window in each}
    parts = [heading(12, "1. g goes up by the evens and down by the odds")]
    parts += graph_of_g(d, g, [each[0], last["H"], last["L"]], top=34)
    y = 34 + PLOT + 62
    parts.append(heading(y, "2. Moved by f, its windows interlock"))
    y += 18
    step = (WIDTH - MARGIN - GAP - 4) / (n + d * max(map(len, groups)))
    parts += [text(MARGIN + step * (v + 0.5), y, v, small=True) for v in (0, n - 1)]
    y += 6
    for group in groups:
        parts += panel(group, n, y, step)
        y += ROW * len(group) + 22
    parts.append(heading(y + 12, f"3. Together they fill 0, …, {d * n - 1}, with no gap"))
    parts += strip(groups, d * n, y + 22)
    label = f"The {n} windows of the zigzag for d = {d}, moved to fill 0 to {d * n - 1}"
    return svg(parts, y + 56, label)


def caption(d: int, n: int) -> str:
    """The picture's caption, as plain text."""
    triple = " In the shaded band, the comb that is left over fits between an L and an H."
    return (
        f"The zigzag for d = {d} and n = {n}. A window is {d} successive values of g. On a slope "
        "it is a comb C, over the bottom turn an L, and over the top turn an H. Two combs fill "
        f"each other's gaps, and so do an L and its mirror image H.{triple * (n % 2)}"
    )


def graph_of_g(d: int, g: Sequence[int], examples: list[Window], top: float) -> Iterator[str]:
    """The shapes of the graph of g, with a bracket under each of the example windows.

    It goes on past n − 1, faintly, so that the windows over the bottom turn are in one piece.
    """
    n = len(g)
    step = (WIDTH - 2 * MARGIN) / (n + d - 2)
    at = [(MARGIN + v * step, top + PLOT * (1 - g[v % n] / (n - 1))) for v in range(n + d - 1)]
    for window in examples:
        points, y = at[window.u : window.u + d], top + PLOT + 20
        yield line(points, window.colour, 'stroke-width="20" opacity=".35"')
        (first, _), (last, _) = points[0], points[-1]
        bracket = [(first, y - 4), (first, y), (last, y), (last, y - 4)]
        yield line(bracket, window.colour, 'stroke-width="2"')
        yield text((first + last) / 2, y + 13, window.name)
    yield line(at[:n], "var(--ink)")
    yield line(at[n - 1 :], "var(--faint)", 'stroke-dasharray="2 3"')
    for v, (x, y) in enumerate(at):
        faint = ' style="stroke: var(--rule)"' * (v >= n)
        yield f'<circle cx="{x:.1f}" cy="{y:.1f}" r="7.5"{faint}/>'
        yield text(x, y + 3.2, g[v % n], small=True)


def panel(group: list[Window], n: int, top: float, step: float) -> Iterator[str]:
    """The shapes for one group: a row for each window, before and after f moves it."""
    first, count = group[0].sums[0], sum(len(window.values) for window in group)
    moved = MARGIN + n * step + GAP
    if len(group) == 3:
        yield box(0, top - 4, WIDTH, 3 * ROW + 18, "var(--tint)")
    for i, window in enumerate(group):
        y = top + i * ROW
        yield text(10, y + 9, window.name)
        yield from cells(window.values, n, MARGIN, y, step, window.colour)
        yield text(moved - GAP / 2, y + 9, f"+{window.move}", small=True)
        places = [total - first for total in window.sums]
        yield from cells(places, count, moved, y, step, window.colour)
    y = top + ROW * len(group) + 8
    for place in (0, count - 1):
        yield text(moved + step * (place + 0.5), y, first + place, small=True)


def cells(
    filled: list[int], count: int, x: float, y: float, step: float, colour: str
) -> Iterator[str]:
    """The shapes of `count` places in a row: joined boxes for those filled, dots for the rest."""
    middle = y + (ROW - 2) / 2
    for place in sorted(set(range(count)).difference(filled)):
        yield box(x + step * (place + 0.5) - 0.75, middle - 0.75, 1.5, 1.5, "var(--faint)")
    yield box(x + step * (filled[0] + 0.5), middle - 1, step * (filled[-1] - filled[0]), 2, colour)
    for place in filled:
        yield box(x + step * (place + 0.06), y, step * 0.88, ROW - 2, colour)


def strip(groups: list[list[Window]], count: int, y: float) -> Iterator[str]:
    """The shapes of all the sums in one row, each in the colour of its window."""
    step = (WIDTH - 8) / count
    for group in groups:
        yield text(4 + step * (group[0].sums[0] + 0.5), y + 28, group[0].sums[0], small=True)
        for window in group:
            for total in window.sums:
                yield box(4 + step * (total + 0.05), y, step * 0.9, 17, window.colour)
    yield text(WIDTH - 4 - step / 2, y + 28, count - 1, small=True)
