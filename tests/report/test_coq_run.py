"""How a run of Coq reaches the reports. The runs here are made up."""

import json
import re

import pytest

import sbc
from sbc import prove


@pytest.fixture
def folder(certified):
    return certified("--only", "7,12")


@pytest.fixture
def coq_gives(monkeypatch):
    def arrange(proof):
        monkeypatch.setattr(prove, "installed", lambda: proof is not None)
        monkeypatch.setattr(prove, "prove", lambda path, **options: proof)

    return arrange


def accepting(folder, sha256=None):
    [cube] = (v for v in sbc.check(folder).verdicts if v.order == 7)
    return prove.Proof(
        "8.16.1",
        tuple(theorem for theorem in prove.theorems() if theorem.name == "lemma_2_1"),
        {"theorem_4_1": "the bundle has no induction"},
        {cube.path: prove.Accepted(sha256 or cube.sha256, "cube", 7, "", "")},
    )


def book(cli, folder, tmp_path, *flags):
    result = cli("book", folder, *flags, "-o", tmp_path / "book.html")
    return result, " ".join((tmp_path / "book.html").read_text(encoding="utf-8").split())


def test_the_book_shows_just_what_was_accepted(cli, folder, tmp_path, coq_gives):
    coq_gives(accepting(folder))
    result, html = book(cli, folder, tmp_path, "--coq")
    assert result.status == 0 and "1 statement proved in Coq" in result.out
    assert re.findall(r'<a href="#([^"]*)" class="coq">', html) == ["lemma-2.1"]
    table = html.split('<section id="table">')[1].split("</section>")[0]
    assert re.findall(r"proved in Coq</span><br><code>(.*?)<", table) == ["cubes/sbc-007.json"]
    assert html.count("accepted by Coq 8.16.1") == 1
    assert "not the theorem above" in html and "not proved: the bundle has no induction" in html


def test_the_table_of_statements_does_too(cli, folder, coq_gives):
    coq_gives(accepting(folder))
    rows = json.loads(cli("coverage", folder, "--statements", "--coq", "--format", "json").out)
    assert [r["statement"] for r in rows["rows"] if r["status"] == "proved in Coq"] == ["lemma-2.1"]


@pytest.mark.parametrize(
    ("flags", "reason"), [([], "it was not asked for"), (["--coq"], "it is not installed")]
)
def test_without_a_run_nothing_is_proved(cli, folder, tmp_path, coq_gives, flags, reason):
    coq_gives(None)
    result, html = book(cli, folder, tmp_path, *flags)
    assert result.status == 0 and "Coq was not run" in result.out
    assert f"Coq was not run</strong> for this book: {reason}" in html
    assert 'class="badge coq"' not in html and "accepted by Coq" not in html


@pytest.mark.parametrize(("status", "words"), [(1, "did not accept"), (3, "gave no verdict")])
def test_a_failure_of_coq_is_shown_and_passed_on(cli, folder, tmp_path, coq_gives, status, words):
    coq_gives(prove.Proof("8.16.1", failure=prove.Failure("Gluing.v", "<why>", status)))
    result, html = book(cli, folder, tmp_path, "--coq")
    assert result.status == status and "NOT PROVED" in result.out
    assert f"Coq {words}" in html and "Gluing.v: &lt;why&gt;" in html
    assert 'class="badge coq"' not in html


def test_a_run_on_other_files_counts_for_nothing(cli, folder, tmp_path, coq_gives):
    coq_gives(accepting(folder, sha256="0" * 64))
    status, _, err = cli("book", folder, "--coq", "-o", tmp_path / "book.html")
    assert status == 2 and "changed between" in err and not (tmp_path / "book.html").exists()


def test_coq_is_not_run_on_a_bundle_that_fails(cli, folder, hundred_copy, tmp_path, coq_gives):
    coq_gives(accepting(folder))
    (hundred_copy / "stray").touch()
    result, html = book(cli, hundred_copy, tmp_path, "--coq")
    assert result.status == 1 and "for this book: the bundle is not verified" in html


def test_coqs_word_stands_beside_its_own_theorem(cli, hundred, hundred_report, tmp_path, coq_gives):
    """Coq may accept the induction's arithmetic, and yet lack a design for the theorem."""
    [induction] = (v for v in hundred_report.verdicts if v.kind == "induction")
    about = prove.Accepted(induction.sha256, "induction", 0, "", "designs -> every order is good")
    coq_gives(prove.Proof("8.16.1", certificates={induction.path: about}))
    _, html = book(cli, hundred, tmp_path, "--coq")
    said = re.findall(r"Proved in Coq:</span> <code>(.*?)</code>", html)
    assert set(said) == {"designs -&gt; every order is good"}
    assert "and proved in Coq</span>" not in html and "not the theorem above" in html
