"""Where `-o` sends a result, and what every command makes of its arguments."""

import errno
import io
import os
import subprocess
import sys
from pathlib import Path
from zipfile import ZipFile

import pytest

from sbc.certificate import folder as folders
from sbc.cli.program import COMMANDS
from sbc.report.archive import write_zip

linux = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's devices")


@linux
@pytest.mark.parametrize("name", ["/dev/fd/{}", "/proc/self/fd/{}", "link"])
def test_a_file_that_is_open_already_is_added_to(cli, tmp_path, name):
    log = tmp_path / "log"
    log.write_text("earlier\n")
    with log.open("a") as file:
        (tmp_path / "link").symlink_to(f"/dev/fd/{file.fileno()}")
        assert cli("cube", 2, "-o", tmp_path / name.format(file.fileno())).status == 0
    assert log.read_text() == "earlier\n" + cli("cube", 2).out


@linux
def test_dev_stdout_gets_the_result_and_nothing_else(cli, tmp_path):
    cli("design", 13, "-o", tmp_path / "design")
    log = tmp_path / "log"
    log.write_text("earlier\n")
    with log.open("a") as file:
        command = [sys.executable, "-m", "sbc", "build", tmp_path / "design", "-o", "/dev/stdout"]
        subprocess.run(command, stdout=file, check=True)
    assert log.read_text() == "earlier\n" + cli("build", tmp_path / "design", "-o", "-").out


def test_a_read_only_file_is_left_alone(cli, tmp_path):
    (file := tmp_path / "kept.txt").write_text("mine")
    file.chmod(0o444)
    assert cli("cube", 2, "-o", file) == (2, "", f"sbc: {file}: cannot write: it is read-only\n")
    assert file.read_text() == "mine" and file.stat().st_mode & 0o777 == 0o444


@pytest.mark.parametrize("mode", [0o600, 0o664])
def test_a_file_that_is_replaced_keeps_its_mode(cli, tmp_path, mode):
    (file := tmp_path / "cube.txt").touch()
    file.chmod(mode)
    assert cli("cube", 2, "-o", file).status == 0
    assert file.stat().st_mode & 0o777 == mode and file.read_text() == cli("cube", 2).out


@pytest.mark.parametrize("code", [errno.EACCES, errno.EROFS])
@pytest.mark.parametrize(
    ("denied", "command"),
    [("open", "cube 2 -o {}/x"), ("open", "certify 3 --out {}"), ("unlink", "certify 3 --out {}")],
)
def test_a_read_only_folder_is_bad_input(cli, hundred_copy, monkeypatch, code, denied, command):
    allowed = getattr(Path, denied)

    def deny(path, mode="r", *arguments, **options):  # by hand, since nothing is denied to root
        if denied == "unlink" or "r" not in mode:
            raise OSError(code, os.strerror(code), str(path))
        return allowed(path, mode, *arguments, **options)

    monkeypatch.setattr(Path, denied, deny)
    status, _, err = cli(*(word.format(hundred_copy) for word in command.split()))
    assert status == 2 and str(hundred_copy) in err and os.strerror(code) in err


@linux
def test_a_failed_write_names_its_file(cli, tmp_path, monkeypatch):
    full = "cannot write: No space left on device\n"
    assert cli("cube", 2, "-o", "/dev/full") == (3, "", f"sbc: /dev/full: {full}")
    monkeypatch.setattr(folders, "record", lambda *_: Path("/dev/full").write_text("x"))
    assert cli("certify", 3, "--out", tmp_path) == (3, "", f"sbc: {tmp_path}/INCOMPLETE: {full}")


@linux
@pytest.mark.parametrize("command", ["cube 2", "--version"])
def test_a_full_standard_output_is_named(command):
    with open("/dev/full", "w") as full:
        words = [sys.executable, "-m", "sbc", *command.split()]
        run = subprocess.run(words, stdout=full, stderr=subprocess.PIPE, text=True)
    assert run.returncode == 3
    assert run.stderr == "sbc: standard output: cannot write: No space left on device\n"


@pytest.mark.parametrize("words", ["-o ~/x.txt", "-o~/x.txt", "--output=~/x.txt"])
def test_a_tilde_is_the_home_folder(cli, tmp_path, monkeypatch, words):
    monkeypatch.setenv("HOME", str(tmp_path))
    assert cli("cube", 2, *words.split()).status == 0
    assert (tmp_path / "x.txt").read_text() == cli("cube", 2).out


@pytest.mark.parametrize("command", COMMANDS)
@pytest.mark.parametrize("words", ["--onyl 5", "5 --onyl=5", "5 -z 5"])
def test_a_mistyped_flag_is_named(cli, command, words):
    status, _, err = cli(command, *words.split())
    assert status == 2 and "No such option" in err and ("-z" if "z" in words else "--onyl") in err


def test_the_flag_that_was_meant_is_offered(cli):
    assert "--only" in cli("certify", "--onyl", 5).err


@pytest.mark.parametrize("command", ["cube 2", "design 4"])
def test_an_unknown_suffix_is_said_and_gets_text(cli, tmp_path, command):
    def said(name, *flags):
        status, _, err = cli(*command.split(), "-o", tmp_path / name, *flags)
        assert status == 0
        return "the suffix ." in err

    assert said("x.foo") and (tmp_path / "x.foo").read_text() == cli(*command.split()).out
    assert not (said("x") or said("x.JSON") or said("x.foo", "--format=json"))


@pytest.mark.parametrize(("command", "form"), [("book", "HTML"), ("supplement", "ZIP")])
def test_a_command_with_one_format_says_so_at_the_start(cli, tmp_path, command, form):
    assert f"x.doc will hold {form}" in cli(command, tmp_path / "no", "-o", tmp_path / "x.doc").err


def test_a_zip_is_the_same_in_a_file_in_a_pipe_and_after_other_text(tmp_path):
    (tmp_path / "member").write_text("from a file")
    members = {"a": "from a string", "b": tmp_path / "member"}
    (tmp_path / "log").write_bytes(b"earlier")
    reader, writer = os.pipe()
    for target, mode in ((tmp_path / "new", "wb"), (tmp_path / "log", "ab"), (writer, "wb")):
        with open(target, mode) as file:
            write_zip(file, members)
    with open(reader, "rb") as pipe:
        piped = pipe.read()
    assert (tmp_path / "new").read_bytes() == piped
    assert (tmp_path / "log").read_bytes() == b"earlier" + piped
    assert ZipFile(io.BytesIO(piped)).read("b") == b"from a file"
