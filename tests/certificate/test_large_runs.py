"""Limits of the machine, locks, stale workers, and certificates that come in many pieces."""

import errno
import fcntl
import json
import os
import sys
import threading
import tracemalloc
from hashlib import sha256
from types import SimpleNamespace

import numpy as np
import proclimits
import pytest
from naive import files_in

import sbc
from proofs.pbd import pbd_entry
from sbc import workers
from sbc.certificate import layout, lock
from sbc.certificate.bundle import Emit, is_intact


def test_the_limits_of_a_container_count(monkeypatch):
    monkeypatch.setattr(os, "sched_getaffinity", lambda pid: range(8), raising=False)
    for quota, cores in ((None, 8), (0.5, 1), (2.5, 3), (64, 8)):
        monkeypatch.setattr(proclimits, "get_cpu_limit", lambda quota=quota: quota)
        assert workers.Workers().slots == cores
    monkeypatch.setattr(proclimits, "get_memory_budget", lambda: SimpleNamespace(available=1234))
    assert workers.Workers().memory == 1234


@pytest.mark.parametrize(("platform", "slots"), [("win32", 61), ("linux", 128)])
def test_a_pool_on_windows_is_no_larger_than_python_allows(monkeypatch, platform, slots):
    monkeypatch.setattr(workers, "sys", SimpleNamespace(platform=platform))
    assert workers.Workers(jobs=128).slots == slots


@pytest.fixture(params=[errno.ENOSYS, errno.ENOLCK, errno.EOPNOTSUPP])
def no_flock(request, monkeypatch):
    def flock(*_):
        raise OSError(request.param, os.strerror(request.param))

    monkeypatch.setattr(fcntl, "flock", flock)


def test_without_flock_a_lone_run_does_not_wait(cli, tmp_path, no_flock):
    status, _, err = cli("certify", "--only", 7, "--out", tmp_path)
    assert status == 0 and "waiting" not in err and not list(tmp_path.glob(".*"))


def test_without_flock_runs_still_take_turns(tmp_path, no_flock, monkeypatch):
    events, has_spoken = [], threading.Event()
    listener = SimpleNamespace(write=lambda text: (events.append(text), has_spoken.set()))
    monkeypatch.setattr(sys, "stderr", listener)

    def second_run():
        with lock.locked(tmp_path):
            events.append("second")

    with lock.locked(tmp_path):
        (second := threading.Thread(target=second_run, daemon=True)).start()
        assert has_spoken.wait(60)
        events.append("first")
    second.join(60)
    assert f"remove {tmp_path / lock.SOFT_LOCK}" in events[0] and events[-1] == "second"


@pytest.mark.parametrize("ending", ["Ctrl-C", "kill -9"])
def test_a_task_that_outlives_its_run_writes_nothing(cli, tmp_path, monkeypatch, ending):
    left = []

    def stop(self, tasks, *_):
        left.extend(tasks)
        raise KeyboardInterrupt

    with monkeypatch.context() as patch:
        patch.setattr(workers.Workers, "run", stop)
        if ending == "kill -9":
            patch.setattr(lock, "withdraw", lambda drafts: None)
        assert cli("certify", "--only", 150, "--out", tmp_path).status == 130
    assert cli("certify", "--only", 7, "--out", tmp_path).status == 0
    finished = files_in(tmp_path)

    late = [task for task in left if task.entry.path not in finished]
    assert late
    for task in late:
        with pytest.raises(sbc.InputError, match="cannot write"):
            task.run()
    assert files_in(tmp_path) == finished and not list(tmp_path.rglob(".*"))


@pytest.mark.parametrize("lines", [1, 3, 7])
def test_the_size_of_a_piece_changes_no_byte(monkeypatch, lines):
    def written(n):
        certificate = sbc.certify(sbc.build_cube(n))
        return certificate.to_bytes(), certificate.sha256()

    before = [written(n) for n in (2, 7, 20, 47)]
    monkeypatch.setattr(layout, "LINES_AT_ONCE", lines)
    assert [written(n) for n in (2, 7, 20, 47)] == before
    for text, digest in before:
        canonical = json.dumps(json.loads(text), sort_keys=True, separators=(",", ":"))
        assert digest == sha256(canonical.encode()).hexdigest()
    for count in range(62):
        text = b"".join(layout.numbers(np.arange(count)).pieces)
        assert json.loads(text) == list(range(count))


def test_writing_and_reusing_hold_about_one_copy_of_the_text(tmp_path):
    entry = pbd_entry(2004)
    certificate = entry.build()
    (tmp_path / "designs").mkdir()
    task = Emit(
        tmp_path, tmp_path, SimpleNamespace(**vars(entry), build=lambda: certificate), {}, ""
    )
    size = sum(map(len, certificate.pieces()))
    tracemalloc.start()
    try:
        _, digest, _ = task.run()
        assert tracemalloc.get_traced_memory()[1] < size / 4  # beside the pieces themselves
        assert is_intact(tmp_path / entry.path, digest, {})
        assert tracemalloc.get_traced_memory()[1] < size + 4 * 2**20
    finally:
        tracemalloc.stop()
