"""The SVG shapes that the pictures of the zigzag and the valley are made of."""

from collections.abc import Iterable

WIDTH = 360  # about a phone's width, so that the text there has its stated size


def svg(shapes: Iterable[str], height: float, label: str) -> str:
    return (
        f'<svg viewBox="0 0 {WIDTH} {height}" role="img" aria-label="{label}" '
        f'style="display: block; margin: auto; max-width: 31rem">{"".join(shapes)}</svg>'
    )


def box(x: float, y: float, width: float, height: float, colour: str) -> str:
    size = f'x="{x:.1f}" y="{y:.1f}" width="{width:.1f}" height="{height:.1f}"'
    return f'<rect {size} style="fill: {colour}"/>'


def line(points: list[tuple[float, float]], colour: str, how: str = "") -> str:
    path = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
    style = f"fill: none; stroke: {colour}; stroke-linecap: round; stroke-linejoin: round"
    return f'<polyline points="{path}" style="{style}" {how}/>'


def text(x: float, y: float, content: object, small: bool = False) -> str:
    style = ' style="font-size: 9px"' * small
    return f'<text x="{x:.1f}" y="{y:.1f}"{style}>{content}</text>'


def heading(y: float, words: str) -> str:
    return f'<text x="0" y="{y:.1f}" style="font-weight: 600; text-anchor: start">{words}</text>'
