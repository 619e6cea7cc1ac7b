"""What only a fresh process shows: the memory that `sbc check` takes, and what it imports."""

import json
import subprocess
import sys

import pytest
from checker_kit import CERTIFICATES, HERE, MUST_FAIL, ROOT, complaints

WATCHED = """
import json, sys
from sbc.cli import main
status = main(["check", *sys.argv[1:]])
print(json.dumps({"modules": list(sys.modules), "kernel": open("/proc/self/status").read()}))
sys.exit(status)
"""

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="reads the peak memory in /proc")


def watch(*paths):
    command = [sys.executable, "-c", WATCHED, *map(str, paths)]
    done = subprocess.run(command, capture_output=True, text=True, cwd=ROOT)
    seen = json.loads(done.stdout.splitlines()[-1])
    # Not getrusage, whose peak starts from that of the parent.
    peak = 1024 * int(seen["kernel"].split("VmHWM:")[1].split()[0])
    return done, seen["modules"], peak


def test_a_tiny_file_that_claims_a_huge_order():
    path = HERE / "must-fail" / "limit-order-10-to-9.json"
    done, _, peak = watch(path)
    assert path.stat().st_size <= 200
    assert done.returncode == 2
    assert "limit: order 1000000000 is over the limit of 10000" in done.stderr
    assert peak < 200 * 10**6


def test_no_must_fail_file_takes_much_memory_or_gives_a_traceback():
    done, _, peak = watch(*MUST_FAIL)
    assert done.returncode == 2
    assert [line.split(": ")[0] for line in complaints(done.stderr)] == list(map(str, MUST_FAIL))
    assert peak < 200 * 10**6


def test_check_imports_nothing_of_the_producer():
    done, modules, _ = watch(CERTIFICATES)
    producer = ("sbc.api", "sbc.certificate", "sbc.formats", "sbc.objects", "sbc.search")
    banned = tuple(f"{name}." for name in ("proofs", "sympy", "networkx", *producer))
    assert done.returncode == 0
    assert "sbc.checker.induction" in modules
    assert [name for name in modules if f"{name}.".startswith(banned)] == []
