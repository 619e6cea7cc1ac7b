"""`sbc supplement --coq`. The runs of Coq and the PDF are made up."""

from zipfile import ZipFile

import pytest

import sbc
from sbc import prove
from sbc.report.book import browser, pdf


@pytest.fixture
def folder(certified):
    return certified("--only", "7,12")


@pytest.fixture
def supplement(cli, folder, tmp_path, monkeypatch):
    """The result of the command if Coq gives `proof`, and the zip's files outside its folders."""

    def run(proof, has_browser=True):
        monkeypatch.setattr(prove, "installed", lambda: proof is not None)
        monkeypatch.setattr(prove, "prove", lambda path, **options: proof)
        if has_browser:
            monkeypatch.setattr(pdf, "print_book", lambda html: html.encode())
        else:
            monkeypatch.setenv(browser.VARIABLE, str(tmp_path / "none"))
        result = cli("supplement", folder, "--coq", "-o", tmp_path / "s.zip")
        if not (tmp_path / "s.zip").exists():
            return result, {}
        with ZipFile(tmp_path / "s.zip") as archive:
            names = (name for name in archive.namelist() if "/" not in name)
            return result, {name: archive.read(name).decode() for name in names}

    return run


def test_it_carries_just_what_coq_accepted(supplement, folder):
    [cube] = (v for v in sbc.check(folder).verdicts if v.order == 7)
    [lemma] = (theorem for theorem in prove.theorems() if theorem.name == "lemma_2_1")
    result, files = supplement(
        prove.Proof(
            "8.16.1",
            (lemma,),
            {"theorem_4_1": "the bundle has no induction"},
            {cube.path: prove.Accepted(cube.sha256, "cube", 7, "", "")},
        )
    )
    assert result.status == 0 and "1 statement proved in Coq" in result.out
    assert "accepted by Coq 8.16.1" in files["book.html"] == files["book.pdf"]
    assert "coq-verdicts.txt" in files["README.txt"] and "book.pdf is" in files["README.txt"]

    verdicts = files["coq-verdicts.txt"]
    assert verdicts.startswith("Coq 8.16.1 accepted 1 theorem and 1 certificate ")
    assert lemma.text in verdicts and "theorem_4_1: the bundle has no induction" in verdicts
    accepted, left_out = verdicts.split("Certificates not put to Coq")
    assert f"{cube.sha256}  {cube.path}" in accepted and accepted.count(".json") == 1
    assert "cubes/sbc-012.json" in left_out and cube.path not in left_out


def test_with_neither_coq_nor_a_browser_it_is_written_and_says_so(supplement):
    result, files = supplement(None, has_browser=False)
    assert result.status == 0 and "Coq was not run; it has no PDF" in result.out
    assert "book.html" in files and not {"book.pdf", "coq-verdicts.txt"} & set(files)
    assert "Coq was not run for this supplement: it is not installed" in files["README.txt"]
    assert "There is no book.pdf" in files["README.txt"]


def test_a_bundle_that_coq_rejects_gives_none(supplement):
    result, files = supplement(prove.Proof("8.16.1", failure=prove.Failure("Data.v", "false", 1)))
    assert result.status == 1 and "not written" in result.out and not files


def test_a_coq_that_cannot_finish_rejects_nothing(supplement):
    result, files = supplement(prove.Proof("8.16.1", failure=prove.Failure("Data.v", "killed", 3)))
    assert result.status == 3 and "Coq gave no verdict" in files["README.txt"]
    assert "coq-verdicts.txt" not in files
