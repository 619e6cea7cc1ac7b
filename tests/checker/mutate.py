"""Mutation testing of sbc/checker: `make mutants`, or `mutate.py TEXT...` for names that hold TEXT.

It runs in a scratch copy. The tests are collected once, and traced to see which reach each line.
Each mutant then gets a forked process that runs just those tests, and ends at the first failure.
The exit status is 0 if the survivors are exactly those that survivors.txt accounts for.
"""

import gc
import mmap
import os
import resource
import shutil
import signal
import subprocess
import sys
import tempfile
from collections import Counter, defaultdict
from pathlib import Path

import pytest
from mutants import Mutant, mutants_of

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
COPIED = ["sbc", "proofs", "docs", "certificates", "tests/checker"]
# The tests that try hundreds of inputs are left out for speed, which only makes killing harder.
TESTS = ["folders", "bundles", "ordinary", "limits", "parts", "every_n", "theorems", "facts"]
TESTS += ["grid", "statements"]
OPTIONS = ["-k", "not deleting_any", "-q", "--assert=plain", "--capture=sys"]
OPTIONS += ["-p", "no:cacheprovider"]
SECONDS, BYTES = 40, 2 << 30


class Mutation:
    """A pytest plugin that takes over the loop over the tests."""

    def __init__(self, filters):
        self.filters, self.outcomes, self.in_child = filters, {}, False
        self.reach, self.cost, self.kills = defaultdict(set), Counter(), defaultdict(Counter)
        self.running = memoryview(mmap.mmap(-1, 8)).cast("q")  # shared with each child

    def pytest_runtest_logreport(self, report):
        self.cost[report.nodeid] += report.duration

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtest_makereport(self, call):
        if self.in_child and call.excinfo:
            os._exit(1)

    def pytest_runtestloop(self, session):
        self.tests = session.items
        sys.settrace(self.trace)
        self.run(range(len(self.tests)))
        sys.settrace(None)
        if session.testsfailed or not self.tests:
            return True
        # Python lists a module once it is loaded, so each comes after those that it imports.
        modules = [m for name, m in sys.modules.items() if f"{name}.".startswith("sbc.checker.")]
        modules = [m for m in modules if m.__name__ != "sbc.checker.standalone"]
        # The summary holds facts of the checker's types, so it must be loaded afresh with them.
        reloaded = [*modules, sys.modules["sbc.report.summary"]]
        codes = [(m, m.__loader__.get_code(m.__name__)) for m in reloaded]
        gc.freeze()  # or each child would copy the whole heap by walking it
        # If the method itself made tests fail, every mutant would count as killed.
        self.try_out(Mutant("control: no change", None, None), "", codes)
        if self.outcomes.pop("control: no change") != "survived":
            test = self.tests[self.running[0]].nodeid
            pytest.exit(f"{test} fails in a forked process even with no mutation", 3)
        for i, module in enumerate(modules):
            for mutant in mutants_of(Path(module.__file__)):
                if not self.filters or any(text in mutant.name for text in self.filters):
                    self.try_out(mutant, module.__file__, [(module, mutant.code), *codes[i + 1 :]])
        return True

    def trace(self, frame, event, _):
        if f"{os.sep}sbc{os.sep}checker{os.sep}" in frame.f_code.co_filename:
            self.reach[frame.f_code.co_filename, frame.f_lineno].add(self.running[0])
            return self.trace

    def run(self, indices):
        items = [self.tests[i] for i in indices]
        for i, item, following in zip(indices, items, [*items[1:], None], strict=False):
            self.running[0] = i
            item.ihook.pytest_runtest_protocol(item=item, nextitem=following)

    def try_out(self, mutant, file, codes):
        everything = range(len(self.tests))
        chosen = (
            {i for n in mutant.lines for i in self.reach[file, n]} if mutant.lines else everything
        )
        kills = self.kills[mutant.name.split(":")[0]]  # what killed its neighbours goes first
        chosen = sorted(chosen, key=lambda i: (-kills[i], self.cost[self.tests[i].nodeid]))
        if not (child := os.fork()):
            try:
                self.in_child = True
                sys.stdout = sys.stderr = open(os.devnull, "w")  # noqa: SIM115
                os.dup2(sys.stdout.fileno(), 1)
                signal.alarm(SECONDS)
                resource.setrlimit(resource.RLIMIT_AS, (BYTES, BYTES))
                for module, code in codes:
                    exec(code, vars(module))
                self.run(chosen)
                os._exit(0)
            finally:
                os._exit(1)
        status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
        kills[self.running[0]] += status != 0
        self.outcomes[mutant.name] = {0: "survived", -signal.SIGALRM: "hung"}.get(status, "killed")
        if status in (0, -signal.SIGALRM):
            print(f"{self.outcomes[mutant.name]}: {mutant.name}", file=sys.__stderr__, flush=True)
        for leftover in (ROOT / "tmp").glob("*"):
            shutil.rmtree(leftover, ignore_errors=True)


def accounted_for():
    """The class of each known survivor: the last `[heading]` above it."""
    classes = {}
    for line in (HERE / "survivors.txt").read_text(encoding="utf-8").splitlines():
        if line.startswith("["):
            heading = line.strip("[]")
        elif line and not line.startswith("#"):
            classes[line] = heading
    return classes


def run_here(filters):
    plugin, known = Mutation(filters), accounted_for()
    files = [str(HERE / f"test_checker_{name}.py") for name in TESTS]
    if status := pytest.main([*files, *OPTIONS, f"--basetemp={ROOT / 'tmp'}"], [plugin]):
        return status
    survivors = {name for name, outcome in plugin.outcomes.items() if outcome == "survived"}
    expected = known.keys() & plugin.outcomes.keys() if filters else known.keys()
    for name in plugin.outcomes | known:
        if (name in survivors) != (name in expected):
            print("new survivor:" if name in survivors else "no longer survives:", name)
    counts = Counter(
        f"survived, {known.get(name, 'unaccounted for')}" if name in survivors else outcome
        for name, outcome in plugin.outcomes.items()
    )
    print(f"{len(plugin.outcomes):5} mutants")
    for outcome, count in sorted(counts.items()):
        print(f"{count:5} {outcome}")
    return int(survivors != expected or not plugin.outcomes)


def run_in_a_copy(filters):
    with tempfile.TemporaryDirectory() as scratch:
        for name in COPIED:
            skip = shutil.ignore_patterns("__pycache__")
            shutil.copytree(ROOT / name, Path(scratch, name), ignore=skip)
        settings = {"PYTHONPATH": scratch, "PYTHONHASHSEED": "0", "OPENBLAS_NUM_THREADS": "1"}
        settings["PYTEST_DISABLE_PLUGIN_AUTOLOAD"] = "1"
        command = [sys.executable, "tests/checker/mutate.py", "--here", *filters]
        return subprocess.run(command, cwd=scratch, env=os.environ | settings).returncode


if __name__ == "__main__":
    words = sys.argv[1:]
    sys.exit(run_here(words[1:]) if words[:1] == ["--here"] else run_in_a_copy(words))
