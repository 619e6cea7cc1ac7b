"""The verifier for cubes alone."""

import json
import os
import random
import subprocess
import sys

import pytest
from standalone_kit import (
    FOUR,
    GADGET,
    MUST_FAIL,
    MUST_PASS,
    OTHER,
    TWO,
    WEIGHTS,
    cube,
    make_bundle,
    with_gadget,
    write,
)

from sbc.checker import standalone, verify_cube

COMMAND = [sys.executable, "-I", "-S", verify_cube.__file__]


@pytest.fixture
def run(capsys):
    def run(*paths):
        capsys.readouterr()
        return verify_cube.main([str(path) for path in paths]), capsys.readouterr().out.splitlines()

    return run


def test_the_cubes_that_must_pass(run):
    paths = sorted(MUST_PASS.glob("cube-*"))
    status, lines = run(*paths)
    assert (status, len(lines)) == (0, len(paths))
    for path, line in zip(paths, lines, strict=True):
        claim = json.loads(path.read_bytes())["claim"]
        assert line == f"{path}: {claim} (existence only: the proof is not checked)"


def is_sbc(content):
    """Whether the certificate describes an SBC(n), by writing out every cell."""
    n, square = content["n"], content.get("latin_square")
    array = [[[0] * n for _ in range(n)] for _ in range(n)]
    for s, (i, offset) in enumerate(zip(content["placement"], content["offsets"], strict=True)):
        gadget = content["gadgets"][i]
        for *cell, w in gadget["weights"] + [[*t, offset] for t in gadget["decomposition"]]:
            assert min(cell) >= 0 and type(w) is int and w >= 0
            if square:
                r, c = divmod(s, len(square))
                box = r, c, square[r][c]
                x, y, z = (k * n // len(square) + t for k, t in zip(box, cell, strict=True))
            else:
                x, y, z = (content["blocks"][s][t] for t in cell)
            array[x][y][z] += w
    points = range(n)
    sums = [sum(array[t][a][b] for t in points) for a in points for b in points]
    sums += [sum(array[a][t][b] for t in points) for a in points for b in points]
    sums += [sum(array[a][b][t] for t in points) for a in points for b in points]
    return sorted(sums) == list(range(3 * n * n))


def test_of_the_files_that_must_fail_only_true_cubes_pass(run):
    statuses = {path: run(path)[0] for path in MUST_FAIL.iterdir()}
    assert set(statuses.values()) == {0, 1, 2}
    for path, status in statuses.items():
        if status == 0:
            assert is_sbc(json.loads(path.read_bytes())), path.name
        elif path.name.startswith("cube-"):
            assert standalone.main([str(path)]) != 0, path.name


def test_changed_cubes_agree_with_the_definition(tmp_path, run):
    rng, statuses = random.Random(0), set()
    for _ in range(200):
        content = json.loads((MUST_PASS / "cube-7-marked.json").read_bytes())
        gadget = rng.choice(content["gadgets"])
        table = rng.choice([content["offsets"], *content["blocks"], *gadget["decomposition"]])
        rng.shuffle(table)
        status, _ = run(write(tmp_path / "c.json", content))
        assert status == (0 if is_sbc(content) else 1)
        statuses.add(status)
    assert statuses == {0, 1}


# Adding ±1 to the cells of the SBC(2), by their parity, changes no line sum.
TRADE = [[x, y, z, (-1) ** (x + y + z)] for x in (0, 1) for y in (0, 1) for z in (0, 1)]
TEXT = json.dumps(TWO).encode()
BAD = {
    "negative entry": (1, with_gadget(weights=WEIGHTS + TRADE)),
    "negative coordinate": (1, with_gadget(weights=[[0, 0, -1, 2], *WEIGHTS[1:]])),
    "negative point": (1, TWO | {"blocks": [[0, -1]]}),
    "negative placement": (1, TWO | {"placement": [-1]}),
    "negative symbol": (1, FOUR | {"latin_square": [[0, -1], [-1, 0]]}),
    "negative order": (1, TWO | cube(-2)),
    "point outside": (1, TWO | {"blocks": [[0, 2]]}),
    "symbol outside": (1, FOUR | {"latin_square": [[0, 2], [2, 0]]}),
    "cell outside": (1, with_gadget(weights=[*WEIGHTS, [0, 0, 2, 0]])),
    "extra block": (1, TWO | {"blocks": [[0, 1], [0, 1]]}),
    "extra placement": (1, TWO | {"placement": [0, 0]}),
    "extra offset": (1, TWO | {"offsets": [0, 5]}),
    "ragged square": (1, FOUR | {"latin_square": [[0, 1, 0], [1, 0]]}),
    "empty square": (1, FOUR | {"latin_square": []}),
    "other host": (1, with_gadget(host="K(3,3,3)")),
    "other order": (1, TWO | cube(3)),
    "huge order": (1, TWO | cube(10**15)),
    "order 0": (1, TWO | cube(0, blocks=[], placement=[], offsets=[])),
    "other claim": (1, TWO | {"claim": FOUR["claim"]}),
    "a gap in the sums": (1, FOUR | {"offsets": [0, 12, 24, 37]}),
    "no sum 0": (1, TWO | {"offsets": [1]}),
    "float weight": (2, with_gadget(weights=[[0, 0, 1, 2.0], *WEIGHTS[1:]])),
    "halves": (2, with_gadget(weights=[[0, 0, 1, 0.5], [0, 0, 1, 1.5], *WEIGHTS[1:]])),
    "boolean offset": (2, TWO | {"offsets": [False]}),
    "boolean point": (2, TWO | {"blocks": [[0, True]]}),
    "float order": (2, TWO | {"n": 2.0}),
    "long cell": (2, with_gadget(decomposition=[[*t, 0] for t in GADGET["decomposition"]])),
    "blocks and a square": (2, TWO | {"latin_square": [[0]]}),
    "repeated key": (2, TEXT.replace(b'"n": 2', b'"n": 3, "n": 2')),
    "other version": (2, TWO | {"version": 2}),
    "other kind": (2, OTHER),
    "no keys": (2, {}),
    "a list": (2, []),
    "cut off": (2, TEXT[:-1]),
    "not text": (2, b"\xff"),
    "deep": (2, b"[" * 10**5),
}


@pytest.mark.parametrize("name", BAD)
def test_bad_file(tmp_path, run, name):
    expected, content = BAD[name]
    status, [line] = run(write(tmp_path / "c.json", content))
    assert status == expected
    assert line.startswith(f"{tmp_path / 'c.json'}: {'FALSE' if status == 1 else 'UNREADABLE'}: ")


def test_folders(tmp_path, run):
    bundle = make_bundle(tmp_path / "bundle")
    write(bundle / "cubes/._2.json", b"left by macOS")
    for folder in (bundle, bundle / "cubes"):
        status, lines = run(folder)
        assert (status, [line.split(": ")[1][:6] for line in lines]) == (0, ["SBC(2)", "SBC(4)"])


def test_nothing_verified_is_not_success(tmp_path, run):
    assert run() == (2, [])
    assert run(tmp_path) == (2, [f"{tmp_path}: UNREADABLE: the folder has no cube"])
    assert run(tmp_path / "absent")[0] == 2


def test_every_file_gets_one_line_and_the_highest_status_wins(tmp_path, run):
    write(tmp_path / "a\né.json", b"{")
    write(tmp_path / "b.json", TWO | {"offsets": [1]})
    write(tmp_path / "c.json", TWO)
    status, lines = run(tmp_path)
    assert (status, len(lines)) == (2, 3)
    assert lines[0].isascii()


def test_a_closed_pipe_is_not_a_false_cube(tmp_path):
    reader, writer = os.pipe()
    os.close(reader)
    command = [*COMMAND, write(tmp_path / "c.json", TWO)]
    result = subprocess.run(command, stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (result.returncode, result.stderr) == (2, b"")
