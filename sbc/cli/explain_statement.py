"""What `sbc explain` says of a statement, which may be named as the paper names it."""

import re
from collections.abc import Iterator
from textwrap import fill
from types import ModuleType

from proofs import chapters
from proofs.gadgets import table_entry
from proofs.paper.claims import CLAIMS, Claim
from proofs.paper.errata import errata
from proofs.paper.names import GADGETS
from sbc.cli.chapters import chapter_of
from sbc.cli.names import plain, spellings, suggestion
from sbc.errors import InputError

TEX = {
    r"\\ge\b": ">=",
    r"\\le\b": "<=",
    r"\\ne\b": "!=",
    r"\\equiv\b": "=",
    r"\\times\b": "x",
    r"\\dots\b": "...",
    r"\\in\b": "in",
    r"\\notin\b": "not in",
    r"\\emptyset\b": "{}",
    r"\\pmod (\w+)": r"(mod \1)",
    r"\\(?:mathrm|mathbb)\{(\w+)\}": r"\1",
    r"\\quad\b|[$\\*]": "",
}


def explanation(wanted: str) -> str:
    """The claims at that place of the paper, and the chapter that proves them."""
    for number, erratum in enumerate(errata(), 1):
        if plain(wanted) == f"erratum{number}":
            return f"Erratum {number}: {erratum.title}\n\n{fill(erratum.text, 79)}"

    modules = {module.STATEMENT.name: module for module in chapters()}
    here = [claim for claim in CLAIMS if plain(claim.place) == plain(wanted)]
    if here and here[0].place.startswith("Section"):
        return "\n".join(f"{claim.words}  [{claim.chapter.STATEMENT.name}]" for claim in here)

    known = spellings([*modules, *GADGETS.values()])
    if not (name := known.get(plain(wanted))):
        hint = suggestion(wanted, known) or "sbc audit lists the paper's claims"
        raise InputError(f"{wanted!r} is no whole number, and names no statement; {hint}")
    if name in modules:
        claims = [claim for claim in CLAIMS if claim.chapter is modules[name]]
        return "\n\n".join(paragraphs(modules[name], here or claims))
    claims = [
        claim for claim in CLAIMS if claim.place.startswith("Appendix") and name in claim.words
    ]
    where = f"The book prints the table, and a bundle holds it as {table_entry(name).path}."
    return "\n\n".join([*paragraphs(modules["gadgets"], claims), where])


def paragraphs(module: ModuleType, claims: list[Claim]) -> Iterator[str]:
    chapter = chapter_of(module)
    yield f"{chapter.title} [{chapter.reference}]  {chapter.name}, in {chapter.file}"
    if claims:
        yield "\n".join(f"{claim.place}: {claim.words}" for claim in claims)
    statement = re.search(r"\*\*Statement.*?(?=\n\n\*\*|\n>>>|\Z)", chapter.prose, re.DOTALL)
    for paragraph in (statement[0] if statement else "").strip().split("\n\n"):
        yield fill(without_tex(paragraph), 79)
    theorems = [name for claim in claims for part in claim.parts for name in part.coq]
    lists = {
        "Rests on": chapter.uses,
        "Was made from": module.STATEMENT.made_from,
        "Theorems in Coq": dict.fromkeys([*(formal.name for formal in chapter.formal), *theorems]),
    }
    lines = [f"{title}: {', '.join(names)}" for title, names in lists.items() if names]
    if chapter.cited:
        lines.append("It is only cited, and nothing rests on it.")
    for number in sorted({number for claim in claims for number in claim.errata}):
        lines.append(f"Erratum {number}: {errata()[number - 1].title}")
    yield "\n".join(
        fill(line, 79, subsequent_indent="  ", break_on_hyphens=False) for line in lines
    )


def without_tex(markdown: str) -> str:
    for pattern, replacement in TEX.items():
        markdown = re.sub(pattern, replacement, markdown)
    return markdown
