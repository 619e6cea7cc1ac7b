"""The book as a file, and the supplement that carries it."""

import json
import re
import shutil
import subprocess
import sys
import zipfile

import pytest

import sbc
from proofs import chapters
from sbc.cli.book import book_of
from sbc.cli.chapters import chapter_of


@pytest.fixture(scope="module")
def html(hundred_report):
    return book_of(hundred_report)


@pytest.mark.parametrize("module", chapters(), ids=lambda module: module.__name__)
def test_each_module_is_a_whole_chapter(module, html):
    chapter = chapter_of(module)
    assert "**Statement.**" in chapter.prose and "\n>>> " in chapter.prose
    assert ("**Source.**" if chapter.cited else "**Proof.**") in chapter.prose
    assert f"{chapter.title}\n{chapter.prose}" == module.__doc__

    section = html.split(f'<section class="chapter" id="{chapter.name}">')[1].split("</section>")[0]
    prose = re.sub("(?s)<aside.*</aside>", "", section.split("<h3>Example</h3>")[0])
    assert "<math" in prose and "$" not in prose and "\\" not in prose
    assert chapter.file in section
    assert all(f">{formal.name}<" in section for formal in chapter.formal)


def test_the_book_is_small_and_its_links_stay_inside(html):
    assert len(html.encode()) < 5_000_000
    ids = re.findall(r' id="([^"]+)"', html)
    assert len(ids) == len(set(ids))
    targets = set(re.findall(r' (?:href|src)="([^"]*)"', html)) - {"data:,"}
    assert targets <= {f"#{name}" for name in ids}


def test_a_chapter_tells_what_it_rests_on_from_what_it_was_made_from(html):
    chapter = html.split('class="chapter" id="truncate-and-fill">')[1].split("</section>")[0]
    assert 'class="arrow made-from"' in chapter and 'class="key made-from"' in chapter
    lists = dict(re.findall(r"<dt>(.*?)</dt>\s*<dd>(.*?)</dd>", chapter, re.DOTALL))
    assert "#cyclic-td" in lists["Rests on"] and "#transversal-designs" not in lists["Rests on"]
    assert "#transversal-designs" in lists["Was made from"]
    assert 'href="#theorem-4.1"' not in chapter.split("<svg")[1].split("</svg>")[0]


def test_a_large_order_is_a_summary(cli, tmp_path):
    cli("certify", "--only", "47,600", "--out", tmp_path / "bundle")
    assert cli("book", tmp_path / "bundle", "-o", tmp_path / "book.html").status == 0
    text = (tmp_path / "book.html").read_text()
    assert "cubes/sbc-600.json" in text and "Only a finite range is established" in text
    assert text.count('"offsets":') == 1


@pytest.mark.parametrize(
    ("theorem", "claims"),
    [
        ("cubes", {"orders": [[2, 10_000]]}),
        ("triple-systems", {"orders": [[5, 10_000]]}),
        ("hypercubes", {"orders": [[2, 10_000]], "dimensions": [[2, 11]]}),
        ("hypercubes", {"orders": [[2, 11]], "dimensions": [[2, 10_000]]}),
        ("hypercubes", {"orders": [[2, 301]], "dimensions": [[2, 301]]}),
    ],
)
def test_a_wide_claim_does_not_make_a_large_book(certified, tmp_path, theorem, claims):
    folder = shutil.copytree(certified("--only", 6, "--theorem", theorem), tmp_path / "bundle")
    narrow = book_of(sbc.check(folder))
    manifest = folder / "manifest.json"
    manifest.write_text(json.dumps(json.loads(manifest.read_text()) | claims))
    report = sbc.check(folder)
    wide = book_of(report)
    assert len(report.rows) > 9_000 and len(wide) < len(narrow) + 700_000
    assert f"of the {len(report.rows):,} " in wide and "are shown" not in narrow
    assert "This bundle is not verified" in wide


def test_an_abridged_book_keeps_each_order_that_has_a_certificate(certified, tmp_path):
    folder = shutil.copytree(certified("--only", "47,600"), tmp_path / "bundle")
    manifest = folder / "manifest.json"
    manifest.write_text(json.dumps(json.loads(manifest.read_text()) | {"orders": [[2, 900]]}))
    orders = re.findall(r'<tr id="n-(\d+)"', book_of(sbc.check(folder)))
    assert list(map(int, orders)) == [*range(2, 203), 600]


@pytest.mark.parametrize(
    ("theorem", "title"),
    [("cubes", "cubes"), ("triple-systems", "triple systems"), ("hypercubes", "hypercubes")],
)
def test_a_book_opens_with_its_own_theorem(certified, theorem, title):
    html = book_of(sbc.check(certified("--only", 6, "--theorem", theorem)))
    opening = html.split('<header id="top">')[1].split("</header>")[0]
    assert f"<h1>Sarvate–Beam {title}</h1>" in opening
    for of_the_paper in ("Number cubes with", "Errata", "Wilson"):
        assert (of_the_paper in opening) == (theorem == "cubes")
    assert re.search(r'<header class="part" id="part-(.*?)"', html)[1] == theorem


def test_the_opening_names_each_rule_that_a_cell_rests_on(certified):
    html = book_of(sbc.check(certified("--only", "2,3", "--dimensions", 41)))
    rules = html.split("Proved here in prose:")[1].split("</p>")[0]
    assert set(re.findall('href="#(.*?)"', rules)) == {"lifting", "doubling", "valley"}


def test_a_folder_that_is_no_bundle_gives_a_book_that_says_so(cli, tmp_path):
    (tmp_path / "empty").mkdir()
    assert cli("book", tmp_path / "empty", "-o", tmp_path / "book.html").status == 2
    text = (tmp_path / "book.html").read_text()
    assert "This bundle is not verified" in text and "checked on instances" not in text


def test_the_book_does_not_spoil_its_bundle(cli, hundred_copy):
    status, _, err = cli("book", hundred_copy, "-o", hundred_copy / "book.html")
    assert status == 2 and "stray" in err


def test_the_supplement_is_reproducible_and_verifies_with_bare_python(
    cli, hundred, hundred_copy, tmp_path
):
    assert cli("supplement", hundred, "-o", tmp_path / "one.zip").status == 0
    (hundred_copy / ".DS_Store").touch()
    other = [sys.executable, "-m", "sbc", "supplement", hundred_copy, "-o", tmp_path / "two.zip"]
    subprocess.run(other, check=True, capture_output=True)
    assert (tmp_path / "one.zip").read_bytes() == (tmp_path / "two.zip").read_bytes()

    folder = tmp_path / "unzipped"
    with zipfile.ZipFile(tmp_path / "one.zip") as archive:
        archive.extractall(folder)
    assert {"book.html", "format.md", "coverage.md", "audit.md", "audit.tex", "coq"} <= {
        path.name for path in folder.iterdir()
    }
    assert {"_CoqProject", "Statement.v", "Data.v"} <= {p.name for p in (folder / "coq").iterdir()}
    note = (folder / "README.txt").read_text()
    assert "Coq was not run for this supplement" in note and "Rocq 9" in note
    commands = re.findall(r"python3 (.*)", note)
    for command, words in zip(commands, ("SBC(100) exists", "2..100"), strict=True):
        run = [sys.executable, *command.split()]
        assert words in subprocess.check_output(run, cwd=folder, text=True)


def test_a_failed_bundle_gives_no_supplement(cli, hundred_copy, tmp_path):
    (hundred_copy / "gadgets/j3.json").unlink()
    assert cli("supplement", hundred_copy, "-o", tmp_path / "s.zip").status == 1
    assert not (tmp_path / "s.zip").exists()
