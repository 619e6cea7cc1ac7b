"""The reading list in docs/coq.md holds each word of each statement that `sbc prove` prints."""

import re
from pathlib import Path

import pytest

from sbc import prove
from sbc.prove import sources
from sbc.prove.evidence import gather
from sbc.prove.plan import plan

ROOT = Path(__file__).parents[2]
MODULES = sources.chapters()
STANDARD_LIBRARY = {"BinInt", "N", "Nat", "Z"}

DEFINITION = re.compile(r"^\s*(Definition|Fixpoint|Inductive|Record) ", re.MULTILINE)
IMPORT = re.compile(r"^From SarvateBeam Require (?:Import|Export) ([\w\s]+)\.", re.MULTILINE)
QUALIFIED = re.compile(r"\b([A-Z]\w*)\.([A-Za-z]\w*)")


@pytest.fixture(scope="module")
def reading_list():
    """The modules in the table of "What to read", and the single words named below it."""
    page = (ROOT / "docs/coq.md").read_text(encoding="utf-8")
    section = page.partition("## What to read")[2].partition("\n## ")[0]
    modules = re.findall(r"^\| \[(\w+)\.v\]", section, re.MULTILINE)
    return {*modules, *re.findall(r"`([A-Z]\w*\.[a-z]\w+)`", section)}


@pytest.fixture(scope="module")
def whole(hundred):
    return plan(gather(hundred, prove.ORDER_LIMIT))


def home(module, word):
    """The module that defines Module.word, which may be another name for a word elsewhere."""
    alias = re.search(rf"^Notation {word} := (\w+)\.{word}\.", MODULES[module], re.MULTILINE)
    return alias[1] if alias else module


def opened(text):
    """Our hand-written modules whose words the text may use without their module's name."""
    modules = {module for line in IMPORT.findall(text) for module in line.split()} & set(MODULES)
    return {module for module in modules if DEFINITION.search(MODULES[module])}


def unlisted(text, reading_list):
    """The qualified words of the text that a reader of the list has not met."""
    return {
        f"{module}.{word}"
        for module, word in QUALIFIED.findall(text)
        if module not in STANDARD_LIBRARY
        and not {home(module, word), f"{module}.{word}"} & reading_list
    }


def test_each_printed_word_is_on_the_list(whole, reading_list):
    statements = [theorem.type for theorem in whole.theorems]
    statements += [item.term.claim for item in whole.evidence.translated]
    assert any("described_system" in statement for statement in statements)
    assert unlisted(" ".join(statements), reading_list) == set()
    assert opened(whole.modules["Audit"]) <= reading_list
    assert opened(whole.modules["Theorems"]) <= reading_list


def test_the_listed_definitions_need_no_others(reading_list):
    for module in (reading_list & set(MODULES)) - {"Theorems"}:
        code = re.sub(r"\(\*.*?\*\)", "", MODULES[module], flags=re.DOTALL)
        assert opened(code) <= reading_list, module
        assert unlisted(code, reading_list) == set(), module


def test_a_word_of_a_proof_would_be_noticed(reading_list):
    assert unlisted("SystemChecker.check_site p", reading_list) == {"SystemChecker.check_site"}
    assert opened(MODULES["SystemChecker"]) - reading_list >= {"Placing", "PieceChecker"}


def test_the_map_names_each_file_and_no_other():
    text = (sources.FOLDER / "README.md").read_text(encoding="utf-8")
    assert set(re.findall(r"`([A-Z]\w*)\.v`", text)) - {"Data", "Audit"} == set(MODULES)
