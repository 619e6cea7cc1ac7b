"""The book as a file, and the supplement that carries it."""

import re
import subprocess
import sys
import zipfile

import pytest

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


def test_a_large_order_is_a_summary(cli, tmp_path):
    cli("certify", "--only", "47,600", "--out", tmp_path / "bundle")
    assert cli("book", tmp_path / "bundle", "-o", tmp_path / "book.html").status == 0
    text = (tmp_path / "book.html").read_text()
    assert "cubes/sbc-600.json" in text and "Only a finite range is established" in text
    assert text.count('"offsets":') == 1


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
    assert {"book.html", "format.md", "coverage.md", "coq"} <= {
        path.name for path in folder.iterdir()
    }
    assert {"_CoqProject", "Statement.v", "Data.v"} <= {p.name for p in (folder / "coq").iterdir()}
    note = (folder / "README.txt").read_text()
    assert len(note.splitlines()) == 6
    command = re.search(r"python3 (.*)", note)[1].split()
    run = subprocess.run([sys.executable, *command], cwd=folder, capture_output=True, text=True)
    assert run.returncode == 0 and "2..100" in run.stdout


def test_a_failed_bundle_gives_no_supplement(cli, hundred_copy, tmp_path):
    (hundred_copy / "gadgets/j3.json").unlink()
    assert cli("supplement", hundred_copy, "-o", tmp_path / "s.zip").status == 1
    assert not (tmp_path / "s.zip").exists()
