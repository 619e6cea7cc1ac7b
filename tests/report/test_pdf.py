"""The book as a PDF: by a real browser, by one that misbehaves, and by none."""

import re
import shutil
import subprocess
from pathlib import Path

import pytest

from sbc.report.book import browser, pdf


@pytest.fixture
def folder(certified):
    return certified("--only", "7,12")


@pytest.fixture
def no_browser(monkeypatch):
    monkeypatch.delenv(browser.VARIABLE, raising=False)
    monkeypatch.setattr(browser, "ON_PATH", ())
    monkeypatch.setattr(browser, "usual_places", lambda platform: [])


@pytest.fixture
def browser_runs(monkeypatch, tmp_path):
    """Make a shell script the browser. In it, $pdf is the file that it is asked to write."""

    def arrange(script):
        path = tmp_path / "browser"
        find_pdf = "for word; do case $word in --print-to-pdf=*) pdf=${word#*=};; esac; done"
        path.write_text(f"#!/bin/sh\n{find_pdf}\n{script}\n")
        path.chmod(0o755)
        monkeypatch.setenv(browser.VARIABLE, str(path))

    return arrange


def test_the_contents_give_the_true_pages(cli, folder, tmp_path, program):
    program(*browser.ON_PATH)
    target = tmp_path / "book.PDF"
    assert cli("book", folder, "-o", target).status == 0
    content = target.read_bytes()
    assert b"/Outlines" in content and b"/CreationDate" not in content
    assert [path.name for path in tmp_path.iterdir()] == ["book.PDF"]

    if not shutil.which("pdftotext"):
        pytest.skip("pdftotext is not on PATH")
    run = subprocess.run(["pdftotext", "-layout", target, "-"], capture_output=True, check=True)
    assert run.stderr == b""
    pages = [" ".join(page.split()) for page in run.stdout.decode().split("\f")]
    contents = next(i for i, page in enumerate(pages) if page.startswith("Contents"))
    for title in ("What rests on what", "Deleting a point", "The zigzag", "The coverage table"):
        chapter, number = re.search(rf"(?:(\d+)\. )?{title} (\d+)", pages[contents]).groups("")
        assert f"{chapter} {title}".strip() in pages[int(number) - 1]
    text = " ".join(pages)
    assert "Definition SBC" in text and "Choose one" not in text


def test_a_pdf_of_another_make_gives_no_page_numbers():
    assert pdf.page_numbers(b"%PDF-1.7\n/top [3 0 R /XYZ 0 0 0]\n%%EOF") == {}


def test_without_a_browser_nothing_is_lost(cli, folder, tmp_path, no_browser):
    for name in ("book.pdf", "book.html"):
        (tmp_path / name).write_text("earlier")
    for _ in range(2):
        status, _, err = cli("book", folder, "-o", tmp_path / "book.pdf")
        [line] = err.splitlines()
        assert (
            status == 3 and "no Chromium or Chrome" in line and "book-2.html in a browser" in line
        )
    files = {path.name: path.read_text("utf-8") for path in tmp_path.iterdir()}
    assert "cubes/sbc-012.json" in files.pop("book-2.html")
    assert files == {"book.pdf": "earlier", "book.html": "earlier"}


@pytest.mark.parametrize(
    ("script", "reason"),
    [
        ("echo 'FATAL: no sandbox' >&2; echo later; exit 1", "printed nothing: FATAL: no sandbox"),
        ("echo '%PDF-1.4 cut short' > $pdf", "printed nothing"),
    ],
)
def test_a_browser_that_fails_leaves_the_html(cli, folder, tmp_path, browser_runs, script, reason):
    browser_runs(script)
    status, _, err = cli("book", folder, "-o", tmp_path / "book.pdf")
    assert status == 3 and reason in err
    assert (tmp_path / "book.html").exists() and not (tmp_path / "book.pdf").exists()


def test_a_browser_that_hangs_is_stopped(browser_runs, monkeypatch):
    browser_runs("sleep 600")
    monkeypatch.setattr(browser, "TIME_LIMIT", 0.1)
    with pytest.raises(browser.NotPrinted, match="did not finish"):
        pdf.print_book("")


def test_the_browser_has_a_profile_of_its_own_and_no_network(browser_runs):
    browser_runs('printf "%s\\n" %PDF "$@" %%EOF > $pdf')
    arguments = pdf.print_book("").decode()
    profile = Path(re.search("--user-data-dir=(.*)", arguments)[1])
    assert profile.parent.name.startswith("sbc-") and not profile.parent.exists()
    assert "--host-resolver-rules=MAP * ~NOTFOUND" in arguments


@pytest.mark.parametrize(
    ("platform", "variable", "place"),
    [
        ("darwin", "HOME", "Applications/Google Chrome.app/Contents/MacOS/Google Chrome"),
        ("win32", "LOCALAPPDATA", "Google/Chrome/Application/chrome.exe"),
    ],
)
def test_the_usual_places_of_other_systems(monkeypatch, tmp_path, platform, variable, place):
    monkeypatch.setenv(variable, str(tmp_path))
    assert tmp_path / place in browser.usual_places(platform)


def test_a_chosen_browser_that_is_absent_is_named(monkeypatch, tmp_path):
    monkeypatch.setenv(browser.VARIABLE, str(tmp_path / "none"))
    with pytest.raises(browser.NotPrinted, match="none, which is not a program"):
        browser.find_browser()
