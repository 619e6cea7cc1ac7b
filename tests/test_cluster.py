"""`--scheduler`, against a real Dask scheduler and two worker processes on loopback."""

import json
import subprocess
import sys
import time

import pytest
from distributed import Client
from naive import files_in

DASK = [sys.executable, "-m", "dask"]
ORDERS = "7,11,300-380"


@pytest.fixture
def cluster(tmp_path):
    processes, file = [], tmp_path / "scheduler.json"

    def start(*arguments):
        loopback = ["--host=127.0.0.1", "--no-dashboard", "--dashboard-address=127.0.0.1:0"]
        command = [*DASK, *arguments, *loopback, f"--scheduler-file={file}"]
        processes.append(subprocess.Popen(command, cwd=tmp_path, stderr=subprocess.DEVNULL))

    try:
        start("scheduler", "--port=0")
        for _ in range(2):
            start("worker", "--nthreads=1", "--no-nanny", f"--local-directory={tmp_path}")
        deadline = time.monotonic() + 60
        while not (file.exists() and file.stat().st_size) and time.monotonic() < deadline:
            time.sleep(0.05)
        address = json.loads(file.read_text())["address"]
        with Client(address, set_as_default=False) as client:
            client.wait_for_workers(2, timeout=60)
            yield address, client, processes[1]
    finally:
        for process in processes:
            process.kill()
            process.wait()


def test_a_run_outlives_a_killed_worker_and_writes_the_same_bytes(cli, cluster, tmp_path):
    address, client, worker = cluster
    shared = tmp_path / "shared"
    command = ["certify", "--only", ORDERS, "--out", shared, "--scheduler", address]
    run = subprocess.Popen(
        [sys.executable, "-m", "sbc", *command], stdout=subprocess.PIPE, text=True
    )
    while run.poll() is None and not list(shared.glob("designs/pbd-3??.json")):
        time.sleep(0.005)
    worker.kill()
    assert not (shared / "manifest.json").exists()  # it was killed in mid-run
    assert "Verified" in run.communicate(timeout=120)[0]

    assert cli("certify", "--only", ORDERS, "--out", tmp_path / "local").status == 0
    assert files_in(shared) == files_in(tmp_path / "local")
    [done] = client.run(lambda dask_worker: dask_worker.state.executed_count).values()
    assert done > len(list(shared.rglob("*/*.json")))  # the survivor both wrote and checked

    (shared / "cubes/sbc-300.json").write_text("{}")  # no earlier verdict is reused
    status, _, err = cli("check", shared, "--scheduler", address)
    assert status == 2 and "sbc-300.json" in err


def test_without_dask_the_extra_is_named(cli, hundred, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    status, _, err = cli("check", hundred, "--scheduler", "tcp://127.0.0.1:1")
    assert status == 2 and '".[cluster]"' in err
