"""The three orderings and the valley's table, as SVG, from the columns of a verified valley."""

from collections.abc import Iterator, Sequence
from itertools import accumulate

from sbc.checker import schema
from sbc.checker.valleys import table
from sbc.report.book.shapes import WIDTH, box, heading, line, svg, text

HUES = 7  # in the style sheet
MOST_PLACES, MOST_COLUMNS = 11, 5  # that fit the width
LEFT, RIGHT = 58, WIDTH - 4  # of a strip of tiles; its label goes before it
STRIP, ROW = 22, 17


def three_orderings(valley: schema.Valley) -> dict[str, list[int]]:
    third, *_, first, second = (column.ordering for column in valley.columns)
    return {"first": first, "second": second, "third": third}


def plan(n: int) -> list[tuple[int, str]]:
    """The level and the name of the ordering in each column, as the chapter has them."""
    r = n // 2
    pairs = [column for i in range(1, r) for column in ((i, "first"), (-i, "reversed"))]
    return [(r, "third"), *pairs, (0, "first"), (-r, "second")]


def can_be_drawn(valley: schema.Valley) -> bool:
    """Whether it has a hue for each tile, and the chapter's columns. Others can be valid too."""
    named = three_orderings(valley)
    named["reversed"] = named["first"][::-1]
    expected = [schema.Column(level, named[name]) for level, name in plan(len(valley.columns))]
    return len(valley.tiles) <= HUES and valley.columns == expected


def centres(tiles: Sequence[int], ordering: list[int]) -> list[int]:
    """For each tile. They are the table of a single column of level 0."""
    return [centre for [centre] in table(tiles, [schema.Column(0, ordering)])]


def orderings_picture(valley: schema.Valley) -> str:
    """The SVG, in two steps: the tiles in each ordering, and the sum of each one's centres."""
    tiles, named = valley.tiles, three_orderings(valley)
    d, m = sum(tiles), sum(tiles) // 2
    parts = [heading(12, f"1. Each ordering lays the tiles on {signed(-m)}, …, {m}")]
    parts += [text(across(place, d), 32, signed(place), small=True) for place in range(-m, m + 1)]
    y = 38
    for name, ordering in named.items():
        parts.append(text(LEFT / 2, y + 15, name))
        parts += strip(tiles, ordering, range(len(tiles)), y)
        y += STRIP + 4

    parts.append(heading(y + 24, "2. The three centres of each tile add up to 0"))
    y += 34
    step = (RIGHT - LEFT) / len(tiles)
    places = [LEFT + step * (k + 0.5) for k in range(len(tiles))]
    for k, x in enumerate(places):
        parts += chip(k, x - 13, y, 26, k)
    rows = {name: centres(tiles, ordering) for name, ordering in named.items()}
    rows["total"] = [sum(three) for three in zip(*rows.values(), strict=True)]
    parts.append(text(LEFT / 2, y + 15, "tile"))
    y += STRIP
    for name, row in rows.items():
        y += ROW
        parts.append(text(LEFT / 2, y, name))
        parts += [text(x, y, signed(centre)) for x, centre in zip(places, row, strict=True)]
    parts.append(line([(4, y - 12.5), (RIGHT, y - 12.5)], "var(--faint)"))
    return svg(parts, y + 8, f"Three orderings of {len(tiles)} tiles, whose centres add up to 0")


def orderings_caption(valley: schema.Valley) -> str:
    return (
        f"The three orderings for d = {sum(valley.tiles)}. A tile keeps its number and its colour. "
        "Its centre is read off the scale, straight above that number."
    )


def table_picture(valley: schema.Valley) -> str:
    """The SVG, in three steps: the columns as strips, the table, and the heights."""
    d, n = sum(valley.tiles), len(valley.columns)
    rows, end = table(valley.tiles, valley.columns), n * d // 2
    parts = [heading(12, f"1. Level by level, the columns fill {signed(-end)}, …, {end}")]
    for j, (level, name) in enumerate(plan(n)):
        y = 22 + (n // 2 - level) * (STRIP + 4)
        parts.append(text(LEFT / 2, y + 9, f"level {signed(level)}", small=True))
        parts.append(text(LEFT / 2, y + 19, name, small=True))
        parts += strip(valley.tiles, valley.columns[j].ordering, [row[j] for row in rows], y)

    y = 22 + n * (STRIP + 4) + 24
    parts.append(heading(y, f"2. Each δ is {d} · level, plus a centre"))
    parts += split_table(valley, y + 18)
    y += 18 + 46 + len(rows) * STRIP + 18
    parts.append(heading(y, "3. So the heights come back to the floor"))
    parts += graph_of_heights(rows, y + 14, height=110)
    return svg(parts, y + 144, f"The table of the valley for d = {d} and n = {n}")


def table_caption(valley: schema.Valley) -> str:
    n = len(valley.columns)
    pairs = " The shaded columns cancel in pairs, since reversing an ordering negates each centre."
    return (
        f"The table of the proof, for d = {sum(valley.tiles)} and n = {n}. In step 1 each tile "
        f"shows its δ, and in step 2 it has a row.{pairs * (n > 3)} In the columns of the three "
        "orderings the levels cancel, and the tile’s centres add up to 0. The heights are the "
        "running totals of a row."
    )


def split_table(valley: schema.Valley, top: float) -> Iterator[str]:
    """The shapes of the table, with each entry as its two terms, and the total of each row."""
    tiles, d, n = valley.tiles, sum(valley.tiles), len(valley.columns)
    left, total_at = 36, WIDTH - 16
    step = (total_at - 16 - left) / n
    body = top + 24
    bottom = body + len(tiles) * STRIP
    if n > 3:
        yield box(left + step, top - 11, step * (n - 3), bottom - top + 27, "var(--tint)")
        yield text(left + step * (n - 1) / 2, bottom + 11, "these cancel", small=True)
    for j, (level, name) in enumerate(plan(n)):
        x = left + step * (j + 0.5)
        yield text(x, top, f"level {signed(level)}", small=True)
        yield text(x, top + 12, name, small=True)
        for k, centre in enumerate(centres(tiles, valley.columns[j].ordering)):
            terms = f"{signed(d * level)} {'−' if centre < 0 else '+'} {abs(centre)}"
            yield text(x, body + k * STRIP + 14, terms)
    yield text(total_at, top + 12, "total", small=True)
    yield line([(4, body - 5), (RIGHT, body - 5)], "var(--faint)")
    for k, row in enumerate(table(tiles, valley.columns)):
        yield from chip(k, 4, body + k * STRIP, 26, k)
        yield text(total_at, body + k * STRIP + 14, sum(row))


def graph_of_heights(rows: Sequence[Sequence[int]], top: float, height: float) -> Iterator[str]:
    """The shapes of a path for each tile, once round the cycle."""
    n, heights = len(rows[0]), [[0, *accumulate(row)] for row in rows]
    highest = max(map(max, heights))
    places = [LEFT + (RIGHT - 10 - LEFT) * y / n for y in range(n + 1)]
    for level in (0, highest):
        y = top + height * (1 - level / highest)
        yield line([(LEFT, y), (RIGHT, y)], "var(--rule)")
        yield text(LEFT / 2, y + 3, f"h = {level}", small=True)
    for k, own in enumerate(heights):
        points = [(x, top + height * (1 - h / highest)) for x, h in zip(places, own, strict=True)]
        yield line(points, f"var(--hue-{k})", 'stroke-width="1.5"')
    for y, x in enumerate(places):
        yield text(x, top + height + 14, f"y = {y % n}", small=True)


def strip(
    tiles: Sequence[int], ordering: list[int], labels: Sequence[int], y: float
) -> Iterator[str]:
    """The shapes of the tiles side by side, each with its label."""
    d = sum(tiles)
    for k, centre in enumerate(centres(tiles, ordering)):
        width = tiles[k] * (RIGHT - LEFT) / d - 2
        yield from chip(k, across(centre, d) - width / 2, y, width, labels[k])


def chip(k: int, x: float, y: float, width: float, label: int) -> Iterator[str]:
    """The shapes of tile k. Its colour is pale, so that the label can be read in either theme."""
    shape = box(x, y, width, STRIP - 2, f"var(--hue-{k})")
    yield f'<g opacity=".45">{shape}</g>'
    yield text(x + width / 2, y + 14, signed(label))


def across(place: int, d: int) -> float:
    """Where one of the d places about 0 is drawn."""
    return (LEFT + RIGHT) / 2 + place * (RIGHT - LEFT) / d


def signed(number: int) -> str:
    return str(number).replace("-", "−")
