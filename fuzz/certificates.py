"""A coverage-guided fuzz target for the checker. The arguments are libFuzzer's; see `make fuzz`.

It is a crash if the checker raises or gives status 3, if it accepts a file that Python's own JSON
reader takes to have another hash, if it accepts a cube that fails the definition, or if it
accepts a triple system or a labelling that the standalone verifier finds false.
"""

import io
import json
import random
import shutil
import sys
from collections import Counter
from collections.abc import Iterator
from contextlib import redirect_stderr, redirect_stdout
from hashlib import sha256
from itertools import product
from pathlib import Path
from typing import Any

import atheris  # type: ignore[import-not-found, import-untyped, unused-ignore]

with atheris.instrument_imports(include=["sbc"]):
    from sbc.checker import check_bundle, check_bytes
from sbc.checker import standalone

ROOT = Path(__file__).resolve().parents[1]
WORK = ROOT / "build" / "fuzz" / "certificates"
CORPUS, BUNDLE = WORK / "corpus", WORK / "bundle"
MAX_ORDER = 200
NUMBERS = [-1, 0, 1, 2, 3, 4, 5, 6, 23, 24, MAX_ORDER, 2**31, 2**32 + 1, 2**53 - 1, 1 - 2**53]
WORDS = ["supplied", "appendix", "introduction", "lemma-2.1", "printed", "other-design", "product"]
WORDS += ["K1", "K3", "K200", "J1", "J2", "K3xK1", "K3xK2", "K3xK4", "K(1,1,1)", "K(2,2,2)"]
WORDS += ["K4", "K5", "2K5", "fan", "table", "design", "search", "zigzag", "doubling"]


def test_one(data: bytes) -> None:
    report = check_bytes("input", data, MAX_ORDER)
    if report.ok:
        content = json.loads(data)
        canonical = json.dumps(content, sort_keys=True, separators=(",", ":")).encode()
        if sha256(canonical).hexdigest() != report.verdicts[0].sha256:
            raise AssertionError("accepted under another hash")
        if content["kind"] == "cube" and not is_cube(content):
            raise AssertionError("accepted, but not a Sarvate-Beam cube")
        if content["kind"] in ("triple-system", "labelling") and is_false(data):
            raise AssertionError("accepted, but its sums are not consecutive")
    elif report.exit_status != 3 and (name := listing_named_in(data)):
        (BUNDLE / name).write_bytes(data)
        report = check_bundle(BUNDLE, MAX_ORDER)
        shutil.copy(CORPUS / name, BUNDLE)
        if report.ok and [row.n for row in report.rows] != [2]:
            raise AssertionError("accepted an order that the bundle does not hold")
    if report.exit_status == 3:
        raise AssertionError(report.problems)


def listing_named_in(data: bytes) -> str | None:
    """The file of a bundle that this input looks like, if it is not a certificate."""
    signs = {b'"orders"': "manifest.json", b'"errata"': "coverage.json", b"# Cov": "coverage.md"}
    return next((name for sign, name in signs.items() if sign in data), None)


def is_false(data: bytes) -> bool:
    (WORK / "accepted.json").write_bytes(data)
    with redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()):
        return standalone.main([str(WORK / "accepted.json")]) == 1


def is_cube(content: Any) -> bool:
    """The definition, by naive summing."""
    n, cells = content["n"], Counter[tuple[int, ...]]()
    for s, (index, offset) in enumerate(zip(content["placement"], content["offsets"], strict=True)):
        gadget = content["gadgets"][index]
        if "blocks" in content:
            xs = ys = zs = content["blocks"][s]
        else:
            square = content["latin_square"]
            (r, c), g = divmod(s, len(square)), n // len(square)
            xs, ys, zs = (range(k * g, k * g + g) for k in (r, c, square[r][c]))
        for x, y, z, w in gadget["weights"] + [[*t, offset] for t in gadget["decomposition"]]:
            cells[xs[x], ys[y], zs[z]] += w
    sums = [
        sum(cells[(*fixed[:axis], i, *fixed[axis:])] for i in range(n))
        for axis, fixed in product(range(3), product(range(n), repeat=2))
    ]
    is_claimed = content["claim"] == f"SBC({n}) exists, with line sums 0..{3 * n * n - 1}"
    return is_claimed and min(cells.values()) >= 0 and sorted(sums) == list(range(3 * n * n))


def mutate(data: bytes, max_size: int, seed: int) -> bytes:
    """Most changes to bytes stop at the parser, so three times in four change the content."""
    rng = random.Random(seed)
    try:
        content = json.loads(data)
        spots = list(places(content))
    except (ValueError, RecursionError):
        spots = []
    if not spots or rng.random() < 0.25:
        return bytes(atheris.Mutate(data, max_size))
    lists = [spot for spot in spots if isinstance(spot[0][spot[1]], list)]
    outer = [spot for spot in spots if isinstance(spot[0], dict)]
    holder, key = rng.choice(rng.choice([spots, lists, outer]) or spots)
    holder[key] = altered(holder[key], rng)
    return json.dumps(content, separators=(",", ":")).encode()[:max_size]


def places(value: Any) -> Iterator[tuple[Any, Any]]:
    if isinstance(value, dict | list):
        for key in value if isinstance(value, dict) else range(len(value)):
            yield value, key
            yield from places(value[key])


def altered(value: Any, rng: random.Random) -> Any:
    if isinstance(value, int):
        return rng.choice([value - 1, value + 1, rng.choice(NUMBERS)])
    if isinstance(value, list) and value:
        i = rng.randrange(len(value))
        shuffled = rng.sample(value, len(value))
        return rng.choice([shuffled, shuffled, value[:i] + value[i + 1 :], [*value, value[i]], []])
    return rng.choice(WORDS)


def seed_corpus() -> None:
    """The test files, and the listings of a bundle that holds only the SBC(2)."""
    source, tests = ROOT / "certificates", ROOT / "tests" / "checker"
    for folder in ("must-pass", "must-fail"):
        shutil.copytree(tests / folder, CORPUS, dirs_exist_ok=True)
    kept = ["cubes/sbc-002.json", "gadgets/k222.json"]
    for name in kept:
        (BUNDLE / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(source / name, BUNDLE / name)
    manifest = json.loads((source / "manifest.json").read_bytes())
    manifest |= {"orders": [[2, 2]], "files": [f for f in manifest["files"] if f["path"] in kept]}
    coverage = json.loads((source / "coverage.json").read_bytes())
    for name, text in {
        "manifest.json": json.dumps(manifest),
        "coverage.json": json.dumps(coverage | {"rows": coverage["rows"][:1]}),
        "coverage.md": "\n".join((source / "coverage.md").read_text().splitlines()[:5]),
    }.items():
        (CORPUS / name).write_text(text)
        shutil.copy(CORPUS / name, BUNDLE)
    if not (report := check_bundle(BUNDLE)):
        raise AssertionError(report.problems)


if __name__ == "__main__":
    seed_corpus()
    limits = ["-max_len=8192", "-timeout=10", "-rss_limit_mb=1000", f"-artifact_prefix={WORK}/"]
    corpus = [str(CORPUS)] * all(word.startswith("-") for word in sys.argv[1:])
    atheris.Setup([sys.argv[0], *limits, *sys.argv[1:], *corpus], test_one, custom_mutator=mutate)
    atheris.Fuzz()
