"""`--scheduler`, against a real Dask scheduler and worker processes on loopback."""

import json
import math
import os
import re
import shlex
import shutil
import socket
import subprocess
import sys
import threading
import time
from contextlib import ExitStack, contextmanager
from functools import partial
from pathlib import Path

import distributed
import psutil
import pytest
from naive import files_in

from sbc.cluster import connect, connection, remote, usable_workers
from sbc.cluster.dispatch import Job, assign
from sbc.cluster.usable_workers import Worker
from sbc.errors import InputError, SbcError

pytestmark = pytest.mark.xdist_group("cluster")

ROOT = Path(__file__).parents[2]
LOOPBACK = "--host 127.0.0.1 --no-dashboard --dashboard-address 127.0.0.1:0"
ORDERS = "7,11,300-305"

WITHOUT_SBC = """
import sys
class Absent:
    def find_spec(name, *_):
        if name in ("sbc", "proofs"):
            raise ModuleNotFoundError(f"No module named {name!r}")
sys.meta_path.insert(0, Absent)
"""


def until(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


@contextmanager
def dask(folder, *arguments):
    command = [sys.executable, "-m", "dask", *arguments, *shlex.split(LOOPBACK)]
    with subprocess.Popen(command, cwd=folder, stderr=subprocess.DEVNULL) as process:
        try:
            yield process
        finally:
            process.kill()


@contextmanager
def scheduler_in(folder):
    file = folder / "scheduler.json"
    flags = ["--port=0", f"--scheduler-file={file}", f"--preload={WITHOUT_SBC}"]
    with dask(folder, "scheduler", *flags) as process:
        until(lambda: file.exists() and file.read_text().rstrip().endswith("}"))
        yield json.loads(file.read_text())["address"], process


class Site:
    """A scheduler that lacks our package, and a worker that the tests leave as they found it."""

    def __init__(self, folder, stack):
        self.folder = folder
        self.address, self.scheduler = stack.enter_context(scheduler_in(folder))
        self.client = stack.enter_context(distributed.Client(self.address, set_as_default=False))
        self.steady = stack.enter_context(self.worker())

    @contextmanager
    def worker(self, *flags):
        count = len(self.client.nthreads())
        flags = ["--nthreads=1", "--no-nanny", f"--local-directory={self.folder}", *flags]
        try:
            with dask(self.folder, "worker", self.address, *flags) as process:
                until(lambda: len(self.client.nthreads()) > count)
                yield process
        finally:
            until(lambda: len(self.client.nthreads()) == count)

    @contextmanager
    def changed(self, change, undo):
        self.client.run(exec, change, {})
        try:
            yield
        finally:
            self.client.run(exec, undo, {})


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    with ExitStack() as stack:
        yield Site(tmp_path_factory.mktemp("cluster"), stack)


@contextmanager
def meanwhile(condition, action):
    thread = threading.Thread(target=lambda: (until(condition), action()), daemon=True)
    thread.start()
    yield
    thread.join()


def refusal(result, status=2):
    assert (result.status, result.out, result.err.count("\n")) == (status, "", 1), result.err
    return result.err


def test_the_manuals_commands_listen_on_loopback_alone(site):
    page = (ROOT / "docs/large-runs.md").read_text("utf-8").replace("\\\n    ", "")
    commands = re.findall(r"^dask .*", page, re.MULTILINE)
    assert len(commands) == 2 and all(command.endswith(LOOPBACK) for command in commands)
    for process in (site.scheduler, site.steady):
        sockets = psutil.Process(process.pid).net_connections()
        assert {s.laddr.ip for s in sockets if s.status == "LISTEN"} == {"127.0.0.1"}


def test_a_run_outlives_a_killed_worker_and_writes_the_same_bytes(cli, site, tmp_path):
    shared, done_at_the_kill = tmp_path / "shared", []

    def kill():
        doomed.kill()
        done_at_the_kill.append((shared / "manifest.json").exists())

    with site.worker() as doomed, meanwhile(lambda: any(shared.glob("designs/pbd-3??.json")), kill):
        result = cli("certify", "--only", ORDERS, "--out", shared, "--scheduler", site.address)
    assert result.status == 0 and done_at_the_kill == [False]

    assert cli("certify", "--only", ORDERS, "--out", tmp_path / "local").status == 0
    assert files_in(shared) == files_in(tmp_path / "local")
    [done] = site.client.run(lambda dask_worker: dask_worker.state.executed_count).values()
    assert done > len(list(shared.rglob("*/*.json")))  # the survivor both wrote and checked

    (shared / "cubes/sbc-300.json").write_text("{}")  # no earlier verdict is reused
    status, _, err = cli("check", shared, "--scheduler", site.address)
    assert status == 2 and "sbc-300.json" in err


def test_a_worker_with_other_sources_gives_no_verdict_whenever_it_joins(cli, site, tmp_path):
    for package in ("sbc", "proofs"):
        shutil.copytree(ROOT / package, tmp_path / package)
    lines = tmp_path / "sbc/checker/lines.py"
    lines.write_text(lines.read_text("utf-8") + "# another commit\n", "utf-8")
    stale = f"--preload=import sys; sys.path.insert(0, {str(tmp_path)!r})"

    with connect(site.address) as cluster, site.worker(stale):
        with pytest.raises(InputError, match=r"sbc/checker/lines\.py differs"):
            list(cluster.run([(0, os.getpid)]))
        shutil.copy(ROOT / "sbc/checker/lines.py", lines)  # a pull, with no restart
        result = cli("check", tmp_path, "--scheduler", site.address)
        assert "lines.py differs); install the same sources" in refusal(result)


def test_a_zip_needs_no_shared_temporary_folder(cli, site, certified, tmp_path):
    path = shutil.make_archive(tmp_path / "bundle", "zip", certified("--only", 7))
    blind = REMOTE + "m.kept = m.stamp, m.digest; m.stamp = m.digest = lambda path: None"
    with site.changed(blind, REMOTE + "m.stamp, m.digest = m.kept"):
        status, _, err = cli("check", path, "--scheduler", site.address)
    assert status == 0 and err.startswith(f"{path}: a zip is checked on this machine")


def test_a_task_is_for_one_edition_of_the_sources():
    assert remote.perform(remote.EDITION, os.getpid) == os.getpid()
    with pytest.raises(InputError, match="other sources"):
        remote.perform("another", os.getpid)


HIDE = "sys.kept = {m: sys.modules.pop(m) for m in list(sys.modules) if m.split('.')[0] == 'sbc'}"
REMOTE, DASK = "import sbc.cluster.remote as m; ", "import distributed.versions as m; "


@pytest.mark.parametrize(
    ("change", "undo", "message"),
    [
        (
            WITHOUT_SBC + HIDE,
            "import sys; del sys.meta_path[0]; sys.modules.update(sys.kept)",
            "does not have sarvate-beam",
        ),
        (
            REMOTE + "m.kept = m.sources; del m.sources",
            REMOTE + "m.sources = m.kept",
            "has another version of sarvate-beam",
        ),
        (
            DASK + "m.kept = m.get_package_info; "
            "m.get_package_info = lambda _: {'distributed': '2024.8.0'}",
            DASK + "m.get_package_info = m.kept",
            "has Dask 2024.8.0",
        ),
    ],
    ids=["no package", "an early release", "another Dask"],
)
def test_an_unfit_worker_is_named(cli, site, hundred, change, undo, message):
    [name] = site.client.nthreads()
    with site.changed(change, undo):
        result = cli("check", hundred, "--scheduler", site.address)
    assert f"the worker {name} {message}" in refusal(result)


def test_a_scheduler_of_another_dask_is_named(cli, site, hundred, monkeypatch):
    monkeypatch.setattr(distributed, "__version__", "2099.1.0")
    assert "the scheduler has Dask" in refusal(cli("check", hundred, "--scheduler", site.address))


@pytest.mark.skipif(sys.platform != "linux", reason="needs a path that each process reads its way")
def test_a_worker_must_see_the_same_folder(cli, site, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    path, there = "/proc/self/cwd/bundle", site.folder / "bundle"
    check = partial(cli, "check", path, "--scheduler", site.address)
    cli("certify", "--only", 7, "--out", "bundle")
    before = files_in(tmp_path)
    assert f"cannot see {path};" in refusal(check())

    shutil.copytree("bundle", there)
    for file in there.rglob("*.json"):
        os.utime(file, (0, 0))
    assert check().status == 0  # a true copy will do for reading, but not for writing
    result = cli("certify", 5, "--out", path, "--scheduler", site.address)
    assert f"cannot see {path};" in refusal(result) and files_in(tmp_path) == before

    cube = tmp_path / "bundle/cubes/sbc-007.json"
    cube.write_text(cube.read_text().replace("SBC(7)", "SBC(8)"))
    assert f"has another {path}/cubes/sbc-007.json" in refusal(check())


@pytest.mark.parametrize(
    ("scheme", "message"),
    [("tls", "no certificates"), ("http", "tcp:// address"), ("tpc", "unknown address scheme")],
)
def test_a_wrong_scheme_is_named(cli, site, hundred, scheme, message):
    address = site.address.replace("tcp", scheme)
    assert message in refusal(cli("check", hundred, "--scheduler", address))


def test_a_workers_address_is_no_schedulers(cli, site, hundred):
    [address] = site.client.nthreads()
    assert "it is a worker" in refusal(cli("check", hundred, "--scheduler", address))


@pytest.mark.parametrize("listens", [False, True], ids=["closed", "silent"])
def test_a_port_with_no_scheduler(cli, hundred, monkeypatch, listens):
    monkeypatch.setattr(connection, "SECONDS_TO_CONNECT", 0.2)
    with socket.socket() as port:
        port.bind(("127.0.0.1", 0))
        if listens:
            port.listen()
        result = cli("check", hundred, "--scheduler", f"127.0.0.1:{port.getsockname()[1]}")
    assert "no Dask scheduler answers there" in refusal(result)


def test_a_port_that_hangs_up(cli, hundred):
    def hang_up():
        with port.accept()[0] as caller:
            caller.recv(1)  # any sooner, and Dask would only dial again

    with socket.create_server(("127.0.0.1", 0)) as port, meanwhile(lambda: True, hang_up):
        result = cli("check", hundred, "--scheduler", f"127.0.0.1:{port.getsockname()[1]}")
    assert "it hung up" in refusal(result)


def test_a_worker_that_stays_paused_is_not_waited_for(site, monkeypatch):
    def limit(fraction, dask_worker):
        dask_worker.memory_manager.memory_pause_fraction = fraction

    def status():
        return [w["status"] for w in site.client.scheduler_info()["workers"].values()]

    with connect(site.address) as cluster:
        try:
            site.client.run(limit, 1e-9)
            until(lambda: status() == ["paused"])
            monkeypatch.setattr(usable_workers, "SECONDS_STUCK", 0.1)
            monkeypatch.setattr(cluster.usable, "patience", 0)
            with pytest.raises(SbcError, match="paused for lack of memory"):
                list(cluster.run([(0, os.getpid)]))
        finally:
            site.client.run(limit, 0.8)
            until(lambda: status() == ["running"])


def test_losing_the_last_worker_and_then_the_scheduler(tmp_path, capfd):
    flags = ["--nthreads=1", "--no-nanny", "--memory-limit=700MB", f"--local-directory={tmp_path}"]
    with scheduler_in(tmp_path) as (address, scheduler), ExitStack() as stack:
        with dask(tmp_path, "worker", address, *flags):
            cluster = stack.enter_context(connect(address, patience=120))
            with pytest.raises(SbcError, match="needs about 900 MB of memory, with a limit of 700"):
                list(cluster.run([(900 * 10**6, partial(os._exit, 1))]))

        capfd.readouterr()
        cluster.usable.patience = 1.5
        with pytest.raises(SbcError, match="no worker is left"):
            list(cluster.run([(0, os.getpid)]))
        scheduler.kill()
        scheduler.wait()
        with pytest.raises(SbcError, match="the connection to the scheduler was lost"):
            list(cluster.run([(0, os.getpid)]))
    assert capfd.readouterr().err == f"{address}: no worker is left; waiting up to 1.5 s\n"


def placed(needs, workers, running=()):
    waiting = [Job(need, os.getpid) for need in sorted(needs)]
    busy = [Job(need, os.getpid, name) for name, need in running]
    return [(job.worker, job.need) for job in assign(waiting, busy, workers)]


def test_a_worker_gets_only_what_fits_in_its_memory():
    small, large = Worker(4, 700, False), Worker(1, 2000, False)
    assert placed([380] * 4, {"a": small}) == [("a", 380)]
    assert placed([380, 100, 30], {"a": small}, [("a", 380)]) == [("a", 30)]
    assert placed([1] * 9, {"a": small}) == [("a", 1)] * 5
    assert placed([5000, 900, 400], {"a": small, "b": large}) == [("b", 5000), ("a", 400)]
    assert placed([5000], {"a": small, "b": large}, [("b", 1)]) == []
    assert placed([1], {"a": Worker(4, math.inf, True)}) == []


def test_without_dask_the_extra_is_named(cli, hundred, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    status, _, err = cli("check", hundred, "--scheduler", "tcp://127.0.0.1:1")
    assert status == 2 and 'pip install -e ".[cluster]"' in err
