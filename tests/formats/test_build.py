"""`sbc build`: from a design file to a certificate that the checker accepts."""

import io
import json
from types import SimpleNamespace

import pytest

import sbc
from sbc.cli import main


@pytest.fixture
def build(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)

    def run(blocks, *flags):
        (tmp_path / "design.txt").write_text(str(blocks), "utf-8")
        status = main(["build", "design.txt", "-o", "cube.json", *flags])
        assert (tmp_path / "cube.json").exists() == (status == 0)
        return status, "".join(capsys.readouterr())

    return run


def blocks_of(v, kind="lemma-2.2"):
    return sbc.build_design(v, kind).blocks


@pytest.mark.parametrize(
    ("v", "kind", "flags", "n"),
    [
        (4, "lemma-2.2", [], 3),
        (24, "lemma-2.2", [], 23),
        (13, "projective-plane", [], 12),
        (13, "projective-plane", ["--mark"], 13),
        (7, "projective-plane", ["--mark"], 7),
    ],
)
def test_the_certificate_is_accepted(build, v, kind, flags, n):
    status, message = build(blocks_of(v, kind), *flags)
    assert status == 0
    assert f"cube.json: verified: SBC({n}) exists" in message
    assert main(["check", "cube.json"]) == 0


def test_the_deleted_point_and_the_numbering_are_told(build):
    _, message = build([[x + 1 for x in block] for block in blocks_of(13)])
    assert "Deleted the point 13." in message
    assert "1..12 -> 0..11" in message
    _, message = build("w x y z")
    assert "Deleted the point z." in message
    assert "w -> 0; x -> 1; y -> 2" in message


def test_a_design_certificate_is_read_but_no_other(build):
    assert build(sbc.certify(sbc.build_cube(12)).to_bytes().decode())[0] == 2
    assert build(sbc.certify(sbc.build_design(13)).to_bytes().decode())[0] == 0


@pytest.mark.parametrize(
    ("v", "kind", "flags", "reason"),
    [
        (7, "projective-plane", [], "With --mark it gives an SBC(7)"),
        (31, "projective-plane", ["--mark"], "Without --mark it gives an SBC(30)"),
        (13, "steiner-triple-system", [], "26 triples but 13 marks"),
        (13, "steiner-triple-system", ["--mark"], "K3xK3, which has no gadget"),
        (49, "affine-plane", [], "size 7"),
    ],
)
def test_a_design_that_no_gadget_fits_gets_the_reason(build, v, kind, flags, reason):
    status, message = build(blocks_of(v, kind), *flags)
    assert status == 1
    assert reason in message


def test_no_design_no_certificate(build):
    status, message = build(blocks_of(13)[1:])
    assert status == 1
    assert "design.txt: not a pairwise balanced design: the pair" in message


def test_nothing_is_written_unless_the_checker_accepts(build, monkeypatch):
    report = SimpleNamespace(ok=False, problems=["a wrong sum"])
    monkeypatch.setattr("sbc.api.check", lambda *_, **__: report)
    status, message = build(blocks_of(13))
    assert status == 3
    assert "verified" not in message


def test_input_is_never_evaluated(build, tmp_path):
    assert build("[[open('touched', 'w').close(), 1], [2, 3]]")[0] != 0
    assert not (tmp_path / "touched").exists()


def test_the_input_is_never_overwritten(tmp_path, capsys, monkeypatch):
    (path := tmp_path / "design.txt").write_text("0 1 2 3")
    (link := tmp_path / "link").symlink_to(path)
    with path.open() as redirected:
        monkeypatch.setattr("sys.stdin", redirected)
        for source, target in ((path, path), (path, link), ("-", path)):
            assert main(["build", str(source), "-o", str(target)]) == 2
            assert "the design itself" in capsys.readouterr().err
    assert path.read_text() == "0 1 2 3"


def test_a_pipe_carries_only_the_certificate(capsys, monkeypatch):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(b"0 1 2 3")))
    assert main(["build", "-", "-o", "-"]) == 0
    out, err = capsys.readouterr()
    assert json.loads(out)["n"] == 3
    assert "verified" in err
