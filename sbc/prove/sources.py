"""The hand-written Coq files, and the theorems that Theorems.v states."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from graphlib import TopologicalSorter
from pathlib import Path

FOLDER = Path(__file__).parents[2] / "proofs" / "coq"
ROOT = "SarvateBeam"

REQUIRE = re.compile(rf"^From {ROOT} Require (?:Import |Export )?([\w\s]+)\.", re.MULTILINE)
THEOREM = re.compile(r"^Theorem (\w+) :\s*(.+?)\.\s+(Proof\..*)", re.MULTILINE | re.DOTALL)


@dataclass(frozen=True)
class Theorem:
    """One paragraph of Theorems.v. `file` is the one in proofs/coq that does the work."""

    name: str
    type: str
    file: str
    proof: str
    main: bool = False
    """Whether it is one of the results that need only Statement.v to be read."""

    @property
    def text(self) -> str:
        """As Theorems.v lays it out."""
        return f"Theorem {self.name} : {self.type}."

    @property
    def data(self) -> list[str]:
        """The lists of Data.v that its proof takes."""
        return re.findall(r"\bData\.(\w+?)(?:_checked)?\b", self.proof)

    def uses(self, other: str) -> bool:
        return bool(re.search(rf"(?<![\w.]){other}\b", self.proof))


def chapters() -> dict[str, str]:
    """The text of each module."""
    return {module: (FOLDER / file).read_text(encoding="utf-8") for module, file in files().items()}


def files() -> dict[str, str]:
    """The path of each module within proofs/coq. The project that Coq is given has no folders."""
    paths = sorted(FOLDER.rglob("[A-Z]*.v"), key=lambda path: path.stem)
    return {path.stem: path.relative_to(FOLDER).as_posix() for path in paths}


def paragraphs() -> list[tuple[str, Theorem | None]]:
    text = (FOLDER / "Theorems.v").read_text(encoding="utf-8")
    return [(paragraph, stated_in(paragraph)) for paragraph in text.strip().split("\n\n")]


def stated_in(paragraph: str) -> Theorem | None:
    if not (found := THEOREM.search(paragraph)):
        return None
    name, statement, proof = found.groups()
    chapter = re.search(r"\b(?!Data\.|Nat\.)([A-Z]\w*)\.\w", proof)
    file = files().get(chapter[1] if chapter else "", "Theorems.v")
    return Theorem(name, statement, file, proof, "(** Main." in paragraph)


def theorems() -> list[Theorem]:
    """Every theorem that a bundle could prove. This needs no Coq, and says nothing of a status."""
    return [theorem for _, theorem in paragraphs() if theorem]


def theorems_without(names: Collection[str]) -> str:
    kept = [text for text, theorem in paragraphs() if not (theorem and theorem.name in names)]
    return "\n\n".join(kept) + "\n"


def required(text: str) -> list[str]:
    return [module for line in REQUIRE.findall(text) for module in line.split()]


def in_order(modules: Mapping[str, str], wanted: Iterable[str]) -> dict[str, str]:
    """The modules wanted and all that they require, each after its requirements."""
    needs: dict[str, list[str]] = {}
    waiting = list(wanted)
    while waiting:
        if (module := waiting.pop(0)) not in needs:
            needs[module] = [other for other in required(modules[module]) if other in modules]
            waiting += needs[module]
    return {module: modules[module] for module in TopologicalSorter(needs).static_order()}
