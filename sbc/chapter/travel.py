"""The certificate in which somebody's own statement travels with its bundle."""

from string import punctuation
from urllib.parse import quote

from sbc.certificate import Certificate
from sbc.chapter.facts import Fact
from sbc.chapter.source import Source
from sbc.chapter.statement import Part, Statement

UNQUOTED = " " + "".join(sign for sign in punctuation if sign not in '"\\:%')
LONGEST_STRING = 80  # the format allows 1,000, but the file should be easy to read


def statement_certificate(statement: Statement, source: Source) -> Certificate:
    facts: list[Fact] = []
    parts = []
    for part in statement.parts or [Part()]:
        indices = {}
        for key, own in (("facts", part.facts), ("instances", part.instances)):
            indices[key] = list(range(len(facts), len(facts) + len(own)))
            facts += own
        parts.append({"text": encoded(part.text), **indices})
    body = {
        "name": statement.name,
        "role": "citation" if statement.cited else "result",
        "title": encoded(source.title),
        "reference": encoded(statement.reference),
        "text": encoded(source.statement),
        "source": source.sha256,
        "rests_on": list(statement.uses),
        "parts": parts,
        "facts": facts,
    }
    claim = f"the facts that the statement {statement.name} asks for are verified"
    return Certificate("statement", claim, body)


def encoded(text: str) -> list[str]:
    """The text as strings that the format allows."""
    whole = quote(text, safe=UNQUOTED, errors="replace")
    return [whole[at : at + LONGEST_STRING] for at in range(0, len(whole), LONGEST_STRING)]
