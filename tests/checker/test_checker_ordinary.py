"""What editors, version control and file managers do to a file changes no verdict."""

import io
import json
import sys

import pytest
from checker_kit import HERE, Bundle, valid

from sbc import checker
from sbc.cli import main


def reordered(value):
    if isinstance(value, dict):
        return {key: reordered(value[key]) for key in reversed(value)}
    return [reordered(item) for item in value] if isinstance(value, list) else value


LAYOUTS = {
    "indented": lambda text: json.dumps(json.loads(text), indent="\t"),
    "on one line": lambda text: json.dumps(json.loads(text), separators=(",", ":")),
    "reordered": lambda text: json.dumps(reordered(json.loads(text))),
    "escaped": lambda text: text.replace("/", "\\/").replace('"kind"', '"k\\u0069nd"'),
    "minus zero": lambda text: text.replace("[0,", "[-0,"),
}
ENCODINGS = {
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "UTF-8 with a mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16 with a mark and CRLF": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "UTF-16BE with a mark": lambda text: f"\ufeff{text}".encode("utf-16-be"),
    "UTF-16LE": lambda text: text.encode("utf-16-le"),
    "UTF-16BE": lambda text: text.encode("utf-16-be"),
    "UTF-32 with a mark": lambda text: text.encode("utf-32"),
    "UTF-32BE": lambda text: text.encode("utf-32-be"),
}


def resaved(text, how):
    return LAYOUTS[how](text).encode() if how in LAYOUTS else ENCODINGS[how](text)


@pytest.mark.parametrize("how", [*LAYOUTS, *ENCODINGS])
@pytest.mark.parametrize(
    "name",
    ["must-pass/cube-7-marked", "must-pass/design-truncated-13", "must-fail/cube-repeated-block"],
)
def test_same_verdict_and_hash(name, how):
    text = (HERE / f"{name}.json").read_text()
    before = checker.check_bytes("file", text.encode())
    assert checker.check_bytes("file", resaved(text, how)) == before


@pytest.mark.parametrize("how", ENCODINGS)
def test_a_repeated_key_is_found_in_any_encoding(how):
    text = (HERE / "must-fail" / "key-repeated.json").read_text()
    problems = checker.check_bytes("file", resaved(text, how)).problems
    assert problems == ["file: format: the key 'n' is repeated"]


@pytest.mark.parametrize("how", [*LAYOUTS, *ENCODINGS])
def test_same_report_on_a_bundle(tmp_path, how):
    before = checker.check_bundle(Bundle((2, 7)).write(tmp_path))
    for path in tmp_path.rglob("*.json" if how in LAYOUTS else "*.*"):
        path.write_bytes(resaved(path.read_text() + "\n", how))
    assert before.ok
    assert checker.check_bundle(tmp_path) == before


def test_reformatted_markdown(tmp_path):
    path = Bundle().write(tmp_path) / "coverage.md"
    text = path.read_text().replace("| --- ", "|:---:").replace(" | ", "   |")
    path.write_text("\n" + text.replace("\n", "  \n\n"))
    assert checker.check_bundle(tmp_path).problems == []


def test_litter_is_ignored(tmp_path):
    Bundle().write(tmp_path)
    litter = [".DS_Store", "cubes/.DS_Store", "cubes/._sbc-002.json", "cubes/sbc-002.json~"]
    for name in [*litter, "Thumbs.db", "gadgets/desktop.ini", "__MACOSX/cubes/x", ".git/HEAD"]:
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_bytes(b"\0\1")
    assert checker.check_bundle(tmp_path).problems == []


def test_spaces_and_accents(tmp_path, monkeypatch, capsys):
    folder = Bundle().write(tmp_path / "Mes thèses" / "cubes d'été")
    alone = folder.parent / "ordre deux é.json"
    alone.write_text(json.dumps(valid("cube-2-explicit")))
    monkeypatch.chdir(folder.parent)
    assert main(["check", str(folder), f"{folder.name}/", alone.name]) == 0
    assert "ordre deux é.json: verified: SBC(2) exists" in capsys.readouterr().out
    assert main(["check", "où.json"]) == 2
    assert capsys.readouterr().err.startswith("où.json: reading: ")


def test_standard_input(monkeypatch, capsys):
    raw = json.dumps(valid("cube-2-explicit")).encode("utf-16")
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(raw)))
    assert main(["check", "-"]) == 0
    assert capsys.readouterr().out.startswith("standard input: verified: SBC(2) exists")
