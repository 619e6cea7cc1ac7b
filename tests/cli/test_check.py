"""`sbc check` on what is neither a certificate nor a plain bundle."""

import bz2
import gzip
import io
import lzma
import os
import shutil
import subprocess
import sys
import tarfile

import pytest


def tarred(content):
    with tarfile.open(fileobj=(file := io.BytesIO()), mode="w") as archive:
        archive.addfile(tarfile.TarInfo("manifest.json"))
    return file.getvalue()


@pytest.mark.parametrize(
    ("pack", "name"),
    [(gzip.compress, "gzip"), (bz2.compress, "bzip2"), (lzma.compress, "xz"), (tarred, "tar")],
)
def test_a_packed_file_is_named_for_what_it_is(cli, hundred, tmp_path, monkeypatch, pack, name):
    packed = pack((hundred / "cubes/sbc-003.json").read_bytes())
    (tmp_path / "packed").write_bytes(packed)
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(packed)))
    for path in (tmp_path / "packed", "-"):
        status, _, err = cli("check", path)
        assert status == 2 and f" {name}" in err and err.endswith("; unpack it first\n")


@pytest.mark.parametrize(("told", "status"), [("\n", 0), ("", 3)])
def test_a_checker_that_waits_checks_only_when_told(cli, certified, monkeypatch, told, status):
    monkeypatch.setattr(sys, "stdin", io.StringIO(told))
    result = cli("check", "--wait", certified("--only", 7))
    assert result.status == status and bool(result.out) == bool(told)


@pytest.fixture
def nested(certified, tmp_path):
    """Makes a bundle with a file below so many folders. Python could not remove it."""
    folder = shutil.copytree(certified("--only", 7), tmp_path / "bundle")

    def make(depth):
        place = os.open(folder, os.O_RDONLY)
        for _ in range(depth):
            os.mkdir("d", dir_fd=place)
            above, place = place, os.open("d", os.O_RDONLY, dir_fd=place)
            os.close(above)
        os.close(os.open("stray", os.O_CREAT, dir_fd=place))
        os.close(place)
        return folder

    yield make
    subprocess.run(["rm", "-rf", folder], check=True)


@pytest.mark.skipif(sys.platform != "linux", reason="the longest path differs between systems")
@pytest.mark.parametrize(("depth", "status", "cause"), [(1500, 1, "stray"), (2500, 2, "too long")])
def test_deeply_nested_folders(cli, nested, depth, status, cause):
    result = cli("check", nested(depth))
    assert result.status == status and cause in result.err and "NOT VERIFIED" in result.out


@pytest.mark.skipif(sys.platform == "win32", reason="closes standard input with a shell")
@pytest.mark.parametrize("redirection", ["<&-", "0>/dev/null"])
def test_standard_input_that_cannot_be_read(redirection):
    command = ["sh", "-c", f'"$0" -m sbc check - {redirection}', sys.executable]
    run = subprocess.run(command, capture_output=True, text=True)
    assert run.returncode == 2 and run.stderr.startswith("sbc: standard input")
