"""Reading the weights in data/. The head of each file has the command that finds them again."""

import re
from functools import cache
from importlib.resources import files

from sbc.objects import Weights


@cache
def stored(data: str) -> dict[tuple[str, int], Weights]:
    """The weights of the "pieces" or the "tables", by host and start."""
    text = (files("proofs.triple_systems") / "data" / f"{data}.txt").read_text(encoding="utf-8")
    found = {}
    for paragraph in text.split("\n\n")[1:]:
        heading, _, body = paragraph.partition("\n")
        name, start = heading.split(" from ")
        entries = (
            map(int, re.findall("[0-9]+", entry)) for entry in re.split(r"[|\n]", body.strip())
        )
        found[name, int(start)] = tuple((x, y, z, w) for x, y, z, w in entries)
    return found
