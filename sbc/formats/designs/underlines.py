r"""The marks of a design, as the paper prints them: by underlining a point in its block.

$\{\underline{0}, 1, 3\}, \{\underline{1}, 2, 4\}$
$x + \{\underline{0}, 1, 3, 9\}$, where the mark moves with the block
"""

import re

from sbc.formats import latex
from sbc.formats.designs.block_list import BlockList
from sbc.formats.words import words_in

SIGN = latex.LOW_LINE
UNDERLINED = re.compile(rf"\\(?:underline|uline)\s*({latex.ARGUMENT}|\\\w+|\w)")


def has_underlines(text: str) -> bool:
    return SIGN in text or bool(UNDERLINED.search(re.sub(r"(?<!\\)%.*", "", text)))


def marks_of(design: BlockList, text: str) -> list[list[int]]:
    """The underlined points of each block. Nothing, unless each underline is found in its block."""
    signed = UNDERLINED.sub(lambda found: f"{{{found[1].replace(',', SIGN + ',')}}}{SIGN}", text)
    plain = re.sub(rf"\s+{SIGN}", SIGN, latex.plain(signed) if latex.is_latex(text) else text)
    pieces = re.findall(r"[{(\[][^{}()\[\]]*[})\]]", plain)
    if not any(SIGN in piece for piece in pieces):
        pieces = [line.rpartition(":")[2] for line in plain.split("\n")]
    marks: list[list[int]] = [[] for _ in design.blocks]
    blocks = design.named()
    number = {frozenset(block): i for i, block in enumerate(blocks)}
    for words in (words_in(piece) for piece in pieces if SIGN in piece):
        names = [word.replace(SIGN, "") for word in words]
        if (i := number.get(frozenset(names))) is None:
            return []
        places = [blocks[i].index(name) for name in names if name not in words]
        orbit = [j for j, base in enumerate(design.origins) if base == design.origins[i]]
        for j in orbit or [i]:
            marks[j] = [design.blocks[j][place] for place in places]
    return marks if any(marks) else []
