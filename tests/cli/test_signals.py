"""A command that is stopped leaves no program running and no temporary folder."""

import os
import signal
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path

import pytest

import sbc
from sbc import cleanup

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="processes are found in /proc")

PROGRAM = [sys.executable, "-P", Path(sbc.__file__).with_name("__main__.py")]


def processes(temporary):
    """The command line of each process that has inherited this temporary folder."""
    found = []
    for folder in Path("/proc").glob("[0-9]*"):
        try:
            if f"TMPDIR={temporary}\0".encode() in (folder / "environ").read_bytes():
                found.append((folder / "cmdline").read_bytes().decode().replace("\0", " "))
        except OSError:
            continue
    return found


def wait_until(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


@pytest.fixture
def temporary(tmp_path):
    (tmp_path / "temporary").mkdir()
    return tmp_path / "temporary"


@contextmanager
def started(arguments, temporary, **environment):
    def hear_signals():
        for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
            signal.signal(number, signal.SIG_DFL)

    with subprocess.Popen(
        [*PROGRAM, *map(str, arguments)],
        env=os.environ | {"TMPDIR": str(temporary)} | environment,
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=hear_signals,
    ) as run:
        try:
            yield run
        finally:
            run.kill()


def stop(run, number, temporary):
    """What the run and its children have printed, once the last of them has gone."""
    run.send_signal(number)
    assert run.wait(120) == 128 + number
    # Python's own helper for a pool ends by itself, a moment after its parent.
    assert [line for line in processes(temporary) if "resource_tracker" not in line] == []
    assert list(temporary.iterdir()) == []
    return run.stderr.read()


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGHUP])
def test_coq_is_stopped_even_behind_a_wrapper(hundred, tmp_path, temporary, number):
    for name in ("coqc", "coqchk"):
        script = (
            '#!/bin/sh\n[ "$1" = --version ] && echo "version 8.16.1" && exit\nsleep 200\nexit\n'
        )
        (tmp_path / name).write_text(script)
        (tmp_path / name).chmod(0o755)
    path = f"{tmp_path}{os.pathsep}{os.environ['PATH']}"
    with started(["prove", hundred / "cubes/sbc-002.json"], temporary, PATH=path) as run:
        wait_until(lambda: "sleep 200 " in processes(temporary))
        assert list(temporary.iterdir())
        run.send_signal(number)
        assert run.wait(120) == 128 + number
        wait_until(lambda: not processes(temporary))
        assert run.stderr.read() == "sbc: interrupted\n" * (number == signal.SIGINT)
    assert list(temporary.iterdir()) == []


def test_a_pool_of_writers_is_stopped(tmp_path, temporary):
    with started(["certify", 600, "--jobs", 2, "--out", tmp_path / "out"], temporary) as run:
        wait_until(lambda: any("spawn_main" in line for line in processes(temporary)))
        assert stop(run, signal.SIGTERM, temporary) == ""
    assert list((tmp_path / "out").glob(".*")) == []


def test_the_checker_s_process_is_stopped(tmp_path, temporary):
    with started(["certify", 60, "--out", tmp_path / "out"], temporary) as run:
        wait_until(lambda: any(" check " in line for line in processes(temporary)))
        assert "Traceback" not in stop(run, signal.SIGHUP, temporary)


@pytest.fixture
def hangup():
    """Sets what SIGHUP does, for this test alone."""
    before = signal.getsignal(signal.SIGHUP)
    yield lambda handler: signal.signal(signal.SIGHUP, handler)
    signal.signal(signal.SIGHUP, before)


def test_nohup_is_obeyed(hangup):
    hangup(signal.SIG_IGN)
    with cleanup.stop_on_signals(), cleanup.signals_postponed():
        assert signal.getsignal(signal.SIGHUP) == signal.SIG_IGN


def test_clearing_up_is_cut_short_by_no_signal(hangup):
    hangup(signal.SIG_DFL)
    done = []
    with pytest.raises(cleanup.Stopped), cleanup.stop_on_signals():
        try:
            with cleanup.signals_postponed():
                signal.raise_signal(signal.SIGHUP)
                done.append("first")
        finally:
            signal.raise_signal(signal.SIGHUP)
            done.append("second")
    assert done == ["first", "second"] and signal.getsignal(signal.SIGHUP) == signal.SIG_DFL
