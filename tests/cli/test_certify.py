"""`sbc certify`: what it writes and says."""

import json
import os
import pty
import shutil
import subprocess
import sys
import termios
from contextlib import suppress
from dataclasses import replace

import pytest
from naive import files_in

import sbc
from proofs import order_11, theorem
from sbc import workers
from sbc.certificate.bundle import estimated_bytes
from sbc.certificate.entry import Entry, closure


def test_a_fresh_run_writes_the_committed_bundle(cli, hundred, tmp_path):
    status, out, _ = cli("certify", 100, "--out", tmp_path)
    assert status == 0
    assert files_in(tmp_path) == files_in(hundred)
    assert sum(map(len, files_in(tmp_path).values())) < 4_000_000
    assert len(out.splitlines()) <= 22 and max(map(len, out.splitlines())) < 80
    assert "Theorem 4.1 holds for every n >= 2, relative to four rules" in out


def test_a_smaller_run_replaces_a_larger_one(cli, hundred_copy, tmp_path):
    status, out, err = cli("certify", 99, "--out", hundred_copy)
    assert status == 0 and "3 removed" in err
    assert "Only this finite range is established" in " ".join(out.split())
    assert "Theorem 4.1 holds" not in out

    for folder in (hundred_copy, tmp_path / "fresh"):
        assert cli("certify", "--only", "23,7-8", "--out", folder).status == 0
    assert files_in(hundred_copy) == files_in(tmp_path / "fresh")
    assert [row.n for row in sbc.check(hundred_copy).rows] == [7, 8, 23]
    assert not (hundred_copy / "fields").exists()


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        (["1"], 1, "no SBC(1) exists"),
        (["0"], 2, "at least 2"),
        (["-4"], 2, "at least 2"),
        (["abc"], 2, "whole number, not 'abc'"),
        (["10001"], 2, "--max-order"),
        (["--only", "2-1000000000"], 2, "--max-order"),
        (["--only", "9-5"], 2, "empty"),
        (["--only", "5,,6"], 2, "--only takes"),
        (["5", "--only", "5"], 2, "either"),
        (["5", "--jobs", "0"], 2, "--jobs"),
        ([], 2, "either"),
    ],
)
def test_bad_orders_get_one_line(cli, tmp_path, arguments, status, message):
    result = cli("certify", *arguments, "--out", tmp_path / "out")
    assert (result.status, result.out) == (status, "")
    assert message in result.err and result.err.count("\n") == 1
    assert not (tmp_path / "out").exists()


def test_the_bytes_do_not_depend_on_jobs(cli, tmp_path, monkeypatch):
    monkeypatch.setattr(workers, "WORTH_A_POOL", 0)
    for jobs in (1, 3):
        assert (
            cli("certify", "--only", "11,220-224", "-j", jobs, "--out", tmp_path / f"{jobs}").status
            == 0
        )
    assert files_in(tmp_path / "1") == files_in(tmp_path / "3")


def test_a_longer_run_reuses_what_is_intact_and_rebuilds_the_rest(cli, tmp_path, monkeypatch):
    cli("certify", "--only", "150-152", "--out", tmp_path)
    before = files_in(tmp_path)
    damaged = tmp_path / "cubes/sbc-151.json"
    damaged.write_text(
        damaged.read_text().replace("\n0,27,", "\n0,28,").replace("\n0,48,", "\n0,49,")
    )
    assert files_in(tmp_path) != before
    (tmp_path / "designs/pbd-153.json").write_text("cut off")

    built, build = [], Entry.build
    monkeypatch.setattr(Entry, "build", lambda self: built.append(self) or build(self))
    assert cli("certify", "--only", "150-153", "--out", tmp_path).status == 0
    assert sorted(entry.path for entry in built if entry.order > 101) == [
        "cubes/sbc-151.json",
        "cubes/sbc-153.json",
        "designs/pbd-153.json",
        "designs/pbd-154.json",
    ]
    assert damaged.read_bytes() == before["cubes/sbc-151.json"]


def test_the_table_follows_the_checker_not_the_producer(cli, tmp_path, monkeypatch):
    printed = replace(theorem.cube_entry(11), make=order_11.as_printed, arguments=())
    entries = {7: theorem.cube_entry(7), 11: printed}
    monkeypatch.setattr(theorem, "cube_entry", entries.get)
    status, out, err = cli("certify", "--only", "7,11", "--out", tmp_path)
    assert status == 1 and "NOT VERIFIED" in out and "sbc-011.json: edge sums" in err
    rows = json.loads((tmp_path / "coverage.json").read_text())["rows"]
    assert [row["status"] for row in rows] == ["verified", "rejected"]


def test_a_run_that_would_not_fit_is_refused_first(cli, tmp_path, monkeypatch):
    usage = shutil.disk_usage(tmp_path)._replace(free=10**7)
    monkeypatch.setattr(shutil, "disk_usage", lambda path: usage)
    status, _, err = cli("certify", "--only", 5000, "--out", tmp_path)
    assert status == 2 and "10 MB free" in err
    assert not files_in(tmp_path)


@pytest.mark.parametrize("n", [300, 999, 1500])
def test_the_estimate_of_disk_space_is_a_little_high(n):
    entries = closure([theorem.cube_entry(n)]).values()
    real = sum(len(entry.build().to_bytes()) for entry in entries)
    assert real <= sum(map(estimated_bytes, entries)) <= 1.5 * real


def test_large_tasks_go_first_and_memory_limits_how_many():
    order = []

    class Task(int):
        def run(self):
            order.append(self)

    with workers.Workers(jobs=1) as one:
        list(one.run([Task(1), Task(3), Task(2)], [1, 3, 2], lambda size: None))
    assert order == [3, 2, 1]

    with workers.Workers(jobs=8) as many:
        list(many.run([Task(1), Task(2)], [1, 2], lambda size: None))
        assert many.executor is None  # a small run starts no pool
        many.memory = 250 * workers.MEMORY_PER_BYTE
        assert [many.has_room([100] * k, 100) for k in range(3)] == [True, True, False]
        assert many.has_room([], 10**9)


def test_progress_is_shown_on_a_terminal_only(tmp_path):
    code = "import sys, sbc.cli, sbc.workers as w; w.WORTH_A_POOL = 0; sbc.cli.main(sys.argv[1:])"
    command = [sys.executable, "-c", code, "certify", "--only", "7", "-j1", "--out", tmp_path]
    assert b"writing" not in subprocess.run(command, capture_output=True).stderr

    screen, terminal = pty.openpty()
    termios.tcsetwinsize(terminal, (24, 80))
    subprocess.run(command, stdout=subprocess.DEVNULL, stderr=terminal)
    os.close(terminal)
    shown = b""
    with suppress(OSError), open(screen, "rb", buffering=0) as file:
        while more := file.read(4096):
            shown += more
    assert b"writing" in shown and b"left" in shown


def test_check_points_a_plain_cube_to_check_cube(cli, tmp_path):
    for name in ("cube.txt", "cube.json"):
        cli("cube", 3, "-o", tmp_path / name)
        status, _, err = cli("check", tmp_path / name)
        assert status == 2 and "sbc check-cube" in err
