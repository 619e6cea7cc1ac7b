"""Interrupted runs, full disks, rival runs, and files that are not ours."""

import os
import resource
import signal
import subprocess
import sys
import time

import pytest
from naive import files_in

import sbc
from sbc.checker import standalone

SBC = [sys.executable, "-m", "sbc"]
PIPES = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}


def certify(folder, orders, **how):
    command = [*SBC, "certify", "--only", orders, "-j2", "--out", folder]
    return subprocess.Popen(command, start_new_session=True, **PIPES, **how)


def is_plainly_incomplete(folder):
    report = sbc.check(folder)
    said = any("has not finished" in problem for problem in report.problems)
    return said and not report.ok and standalone.main([str(folder)]) != 0


@pytest.mark.parametrize("how", ["Ctrl-C", "kill -9"])
def test_a_stopped_run_is_incomplete_and_the_next_one_mends_it(cli, tmp_path, how):
    cli("certify", "--only", "7,150", "--out", tmp_path)
    before = files_in(tmp_path)
    run = certify(tmp_path, "7,150-1500")
    while run.poll() is None and len(list(tmp_path.glob("designs/pbd-1???.json"))) < 2:
        time.sleep(0.01)
    if how == "Ctrl-C":
        os.killpg(run.pid, signal.SIGINT)
    else:
        run.kill()
    _, err = run.communicate(timeout=60)  # the pipes close only when the workers have gone too

    assert run.returncode == (130 if how == "Ctrl-C" else -9)
    assert "Traceback" not in err
    assert is_plainly_incomplete(tmp_path)
    assert cli("certify", "--only", "7,150", "--out", tmp_path).status == 0
    assert files_in(tmp_path) == before


def test_a_disk_that_fills_leaves_no_false_bundle(cli, tmp_path):
    def small_files_only():
        resource.setrlimit(resource.RLIMIT_FSIZE, (30_000, 30_000))

    run = certify(tmp_path, "7,300", preexec_fn=small_files_only)
    _, err = run.communicate()
    assert run.returncode == 3
    assert "pbd-301.json: cannot write" in err and "Traceback" not in err
    assert is_plainly_incomplete(tmp_path)
    assert "is incomplete" in " ".join(cli("check", tmp_path).out.split())
    assert cli("certify", "--only", "7,300", "--out", tmp_path).status == 0


def test_runs_into_one_folder_take_turns(tmp_path):
    asked = {"2-30": list(range(2, 31)), "200-210": list(range(200, 211)), "47": [47]}
    runs = [certify(tmp_path, orders) for orders in asked]
    for run in runs:
        assert "Verified" in run.communicate()[0]
    report = sbc.check(tmp_path)
    assert report.ok and [row.n for row in report.rows] in asked.values()
    assert not list(tmp_path.rglob(".*"))


@pytest.mark.parametrize(
    "name", ["notes.txt", "manifest.json", "coverage.md", "INCOMPLETE", "cubes/sbc-007.json"]
)
def test_a_folder_with_someone_elses_file_is_refused(cli, tmp_path, name):
    (tmp_path / name).parent.mkdir(exist_ok=True)
    (tmp_path / name).write_text("mine")
    status, _, err = cli("certify", "--only", 7, "--out", tmp_path)
    assert status == 2 and f"{name} was not written by sbc certify" in err
    assert files_in(tmp_path) == {name: b"mine"}


def test_a_users_own_certificate_is_not_ours(cli, hundred_copy):
    sbc.certify(sbc.build_cube(12)).save(hundred_copy / "cubes" / "mine.json")
    before = files_in(hundred_copy)
    assert cli("certify", 5, "--out", hundred_copy).status == 2
    assert files_in(hundred_copy) == before


def test_nothing_is_written_through_a_link(cli, hundred_copy, tmp_path):
    (hundred_copy / "cubes").rename(tmp_path / "elsewhere")
    (hundred_copy / "cubes").symlink_to(tmp_path / "elsewhere")
    assert cli("certify", 5, "--out", hundred_copy).status == 2
    assert len(files_in(tmp_path / "elsewhere")) == 99


def test_clutter_is_left_alone_and_a_lost_manifest_is_mended(cli, hundred_copy):
    (hundred_copy / "cubes" / ".DS_Store").write_text("x")
    (hundred_copy / "manifest.json").unlink()
    assert cli("certify", 5, "--out", hundred_copy).status == 0
    assert (hundred_copy / "cubes" / ".DS_Store").read_text() == "x"


def test_out_must_be_a_folder(cli, tmp_path):
    (tmp_path / "file").write_text("mine")
    status, _, err = cli("certify", 5, "--out", tmp_path / "file")
    assert status == 2 and "it is a file" in err
    assert (tmp_path / "file").read_text() == "mine"


@pytest.mark.parametrize("arguments", [["cube", "60"], ["explain", "47"], ["--help"]])
def test_a_closed_pipe_is_quiet(arguments):
    reader, writer = os.pipe()
    os.close(reader)
    run = subprocess.run([*SBC, *arguments], stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (run.returncode, run.stderr) == (141, b"")
