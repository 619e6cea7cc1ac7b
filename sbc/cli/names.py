"""Finding the name that a user means, among ours and the paper's."""

import difflib
import re
from collections.abc import Iterable, Mapping
from pathlib import PurePosixPath

from proofs.paper.names import our_names

ABBREVIATIONS = {"thm": "theorem", "lem": "lemma", "ex": "example", "cons": "construction"}


def plain(text: str) -> str:
    """The text without what does not matter: case, punctuation, leading zeros, abbreviations."""
    text = text.lower().replace("×", "x").replace("§", "section ")
    text = re.sub(r"^[a-z]+", lambda word: ABBREVIATIONS.get(word[0], word[0]), text.strip())
    return re.sub(r"[^a-z0-9]", "", re.sub(r"\b0+", "", text))


def spellings(names: Iterable[str]) -> dict[str, str]:
    """For each plain spelling of one of `names`, or of the paper's name for it, that name."""
    known = set(names)
    found = {plain(theirs): ours for theirs, ours in our_names().items() if ours in known}
    for name in sorted(known, key=lambda name: (not name.endswith(".json"), name)):
        found[plain(name)] = name
        if name.endswith(".json"):
            found[plain(PurePosixPath(name).stem)] = name
        elif number := re.search(r"[0-9]\.[0-9]", name):
            found[plain(number[0])] = name
    return found


def suggestion(wanted: str, known: Mapping[str, str]) -> str:
    """A question that offers the nearest name, or "" if none is near."""
    near = difflib.get_close_matches(plain(wanted), known, 1)
    return f"did you mean {known[near[0]]}?" if near else ""
