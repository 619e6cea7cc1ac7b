"""The standalone verifier, on files built from the worked example in docs/format.md."""

import json
import os
import subprocess
import sys
import tracemalloc
from pathlib import Path

import pytest
from standalone_kit import (
    COMMAND,
    FOUR,
    GADGET,
    OTHER,
    TWO,
    WEIGHTS,
    cite,
    cube,
    expect,
    make_bundle,
    with_gadget,
    write,
)


@pytest.fixture
def bundle(tmp_path):
    return make_bundle(tmp_path / "bundle")


@pytest.mark.parametrize(
    "content",
    [
        TWO,
        FOUR,
        TWO | {"blocks": [[1, 0]]},
        # The proof is ignored: only the expanded cube counts.
        FOUR | {"offsets": [36, 0, 24, 12], "case": "anything"},
        with_gadget(weights=[*WEIGHTS, [0, 0, 0, 0]], source="anything"),
    ],
)
def test_true_cube(tmp_path, content):
    out = expect(0, "verified: 1 cube", write(tmp_path / "c.json", content))
    assert len(out.splitlines()) == 3
    assert "Not checked" in out


@pytest.mark.parametrize("mark", ["", "\ufeff"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"])
def test_encoding_and_layout_keep_the_hash(bundle, encoding, mark):
    text = mark + "\r\n" + json.dumps(dict(reversed(FOUR.items())), indent=2)
    write(bundle / "cubes/4.json", text.encode(encoding))
    expect(0, "verified: 2 cube", bundle)


# Adding these to the SBC(2) changes no line sum.
TRADE = [[x, y, z, (-1) ** (x + y + z)] for x in (0, 1) for y in (0, 1) for z in (0, 1)]
ENTRIES = {(x, y, z): w for x, y, z, w in WEIGHTS}
TRADED = [[x, y, z, w + ENTRIES.get((x, y, z), 0)] for x, y, z, w in TRADE]
# With the offset -1 these give the same cube as TRADED: the right line sums, but an entry -1.
RAISED = [[x, y, z, w + ((x, y, z) == (0, 1, 0))] for x, y, z, w in TRADED]
FALSE = [
    (with_gadget(weights=TRADED), "negative"),
    (with_gadget(weights=RAISED, decomposition=[[0, 1, 0]]) | {"offsets": [-1]}, "negative"),
    (with_gadget(weights=[*WEIGHTS, [0, 0, 1, 0]]), "listed twice"),
    (TWO | {"gadgets": [GADGET, GADGET | {"weights": [[0, 0, 0, -1]]}]}, "negative"),
    (TWO | {"blocks": [[0, 0]]}, "bad points in block 0"),
    (with_gadget(weights=[[0, 0, 0, 2], *WEIGHTS[1:]]), "line sums are not 0..11"),
    (FOUR | {"offsets": [0, 12, 24, 37]}, "line sums are not 0..47"),
    (FOUR | {"offsets": [0, 12, 24, 35]}, "line sums are not 0..47"),
    (FOUR | {"latin_square": [[0, 1], [0, 1]]}, "line"),
    (TWO | {"claim": FOUR["claim"]}, "wrong claim"),
    (TWO | cube(0, blocks=[], placement=[], offsets=[]), "wrong claim"),
    (TWO | cube(-2), "negative"),
    (TWO | cube(3), "1 pairs in blocks, not C(3, 2)"),
    (with_gadget(weights=[], decomposition=[[0, 0, 0]]), "1 terms cannot make 11 positive sums"),
    (with_gadget(decomposition=[[0, 0, 0]] * 2), "listed twice"),
    (with_gadget(host="K(3,3,3)"), "site 0 has 2 points, not 3"),
    (TWO | {"blocks": [[0, 1], [0]]}, "bad points in block 1"),
    (TWO | {"placement": [0, 0], "offsets": [0, 0]}, "unequal site tables"),
    (FOUR | cube(5), "bad square"),
    (TWO | {"blocks": []}, "0 pairs in blocks"),
    (TWO | {"blocks": [], "placement": [], "offsets": []}, "0 pairs in blocks"),
    (TWO | {"offsets": [0, 0]}, "unequal site tables"),
    (TWO | {"blocks": [[0, 1, 1]]}, "bad points in block 0"),
    (TWO | {"blocks": [[0, -1]]}, "negative"),
    (TWO | {"blocks": [[0, 2]]}, "bad points in block 0"),
    (TWO | {"placement": [-1]}, "negative"),
    (TWO | {"placement": [1]}, "a placement is out of range"),
    (FOUR | {"latin_square": [[0, -1], [1, 0]]}, "negative"),
    (FOUR | {"latin_square": [[0, 2], [1, 0]]}, "bad square"),
    (FOUR | {"latin_square": [[0, 1], [1, 0, 0]]}, "bad square"),
    (FOUR | {"latin_square": []}, "bad square: it is empty"),
    (FOUR | cube(6), "site 0 has 3 points, not 2"),
    (with_gadget(weights=[[0, 0, -1, 2], *WEIGHTS[1:]]), "negative"),
    (with_gadget(decomposition=[[0, 0, 2]]), "a cell is not within 0..1"),
]
TEXT = json.dumps(TWO).encode()
MALFORMED = [
    *((TWO | {"offsets": [x]}, "bad value") for x in (0.0, False, None, float("nan"), -(2**53))),
    *((TWO | {"case": x}, "bad value") for x in ("", "a:b", "a\\", 'a"', "é", "a\n", "a" * 1001)),
    *((with_gadget(host=x), "host may not be") for x in ("K(2,2,3)", "K2", "J0", "J02")),
    (TEXT.replace(b'"n": 2', b'"n": 2e0'), "bad value"),
    (TEXT.replace(b'"n": 2', b'"n": 2, "n": 2'), "is repeated"),
    (TWO | {"version": True}, "bad value"),
    (TWO | {"version": 2}, "not of version 1"),
    (TWO | {"format": "other"}, "format may not be other"),
    (TWO | {"kind": []}, "kind not in"),
    (OTHER, "kind not in"),
    (TWO | {"n": "2"}, "bad value in n"),
    (TWO | {"note": 1}, "must have the keys"),
    (with_gadget(note=1), "gadgets must have the keys"),
    (FOUR | {"blocks": []}, "must have the keys"),
    ({key: TWO[key] for key in TWO if key != "uses"}, "must have the keys"),
    (with_gadget(weights=[[0, 0, 1]]), "bad length in weights"),
    (with_gadget(weights=[[[0], 0, 0, 0]]), "bad value in weights"),
    (TWO | {"claim": "false", "offsets": ["0"]}, "bad value in offsets"),
    (TWO | {"placement": [-1], "offsets": [2**53]}, "bad value in offsets"),
    (TWO | cube(10**6), "over the limit 10000"),
    (TWO | {"n": 10**9}, "over the limit 10000"),
    ([], "not of version 1"),
    *((x, "unreadable") for x in (b"", b"\xff", TEXT[:-1], TEXT * 2, b"[" * 10**5, b"9" * 5000)),
]


@pytest.mark.parametrize(
    ("status", "content", "reason"),
    [pytest.param(1, *case, id=case[1]) for case in FALSE]
    + [pytest.param(2, *case, id=case[1]) for case in MALFORMED],
)
def test_bad_certificate(tmp_path, status, content, reason):
    assert "c.json: " in expect(status, reason, write(tmp_path / "c.json", content))


def test_limits(tmp_path, bundle):
    for path, reason in ((bundle, "in 2..3"), (bundle / "cubes/4.json", "over the limit 3")):
        expect(0, "verified", "--max-order", 4, path)
        expect(2, reason, "--max-order", 3, path)
    os.truncate(write(tmp_path / "big.json", b""), 10**9 + 1)
    expect(2, "over the size limit", tmp_path / "big.json")


@pytest.mark.parametrize(
    "content",
    [
        TWO | cube(10_000),
        FOUR | cube(10_000, gadgets=[GADGET | {"host": "K(5000,5000,5000)"}]),
        with_gadget(host="J999999999999"),
    ],
)
def test_tiny_file_allocates_little(tmp_path, content):
    tracemalloc.start()
    try:
        expect(1, "c.json", write(tmp_path / "c.json", content))
        assert tracemalloc.get_traced_memory()[1] < 2 * 10**6
    finally:
        tracemalloc.stop()


def test_ignored_names(bundle):
    for name in (".git/config", "cubes/2.json~", "Thumbs.db", "desktop.ini", "__MACOSX/x"):
        write(bundle / name, b"")
    for name in ("cubes/2.json:Zone.Identifier", "x\uf03aZone.Identifier", "two\nlines~"):
        write(bundle / name, b"")
    (bundle / ".link").symlink_to("cubes")
    expect(0, "verified: 2 cube", bundle)


@pytest.mark.parametrize("name", ["Thumbs.db", "cubes/desktop.ini", "__MACOSX/gadget.json"])
def test_an_ignored_file_is_not_there(tmp_path, name):
    expect(1, f"{name}: missing", make_bundle(tmp_path, {name: OTHER}))


@pytest.mark.parametrize("make", [Path.touch, Path.mkdir, lambda path: path.symlink_to("absent")])
def test_anything_named_incomplete(bundle, make):
    make(bundle / "INCOMPLETE")
    expect(1, "incomplete", bundle)


@pytest.mark.parametrize("name", ["x/INCOMPLETE", "x/INCOMPLETE/gadget.json"])
def test_incomplete_is_an_ordinary_name_in_a_subfolder(tmp_path, name):
    expect(0, "verified: 2 cube", make_bundle(tmp_path, {name: OTHER}))


@pytest.mark.parametrize(
    ("extra", "keys", "status", "reason"),
    [
        ({}, {"orders": [[2, 5]]}, 1, "unmatched: [3, 5]"),
        ({}, {"orders": [[2, 2]]}, 1, "unmatched: [4]"),
        ({"again.json": TWO}, {}, 1, "orders doubled"),
        ({}, {"files": []}, 1, "unmatched: [2, 4]"),
        ({"cubes/2.json": TWO | {"offsets": [1]}}, {}, 1, "2.json: line"),
        ({"INCOMPLETE": OTHER}, {}, 1, "not finished"),
        ({"gadget.json": OTHER | {"version": 2}}, {}, 2, "not of version 1"),
        ({"cubes/2.json": TWO | {"kind": "Cube"}}, {}, 1, "unmatched: [2]"),
        ({}, {"orders": []}, 2, "not increasing ranges in"),
        ({}, {"orders": [[1, 2]]}, 2, "not increasing ranges in"),
        ({}, {"orders": [[4, 2]]}, 2, "not increasing ranges in"),
        ({}, {"orders": [[2, 2], [2, 4]]}, 2, "not increasing ranges in"),
        ({}, {"orders": [[2, 10**15]]}, 2, "not increasing ranges in 2..10000"),
        ({}, {"orders": [[-2, 2]]}, 2, "not increasing ranges in"),
        ({}, {"theorem": "cubes"}, 2, "theorem may not be"),
        ({}, {"dimensions": [[2, 2]]}, 2, "must have the keys"),
        ({}, {"files": [cite("cubes/2.json", TWO)] * 2}, 2, "path is repeated"),
        ({}, {"kind": "cube"}, 2, "kind may not be cube"),
        ({}, {"uses": []}, 2, "must have the keys"),
        *(
            ({}, {"files": [cite(path, TWO)]}, 2, "path may not be")
            for path in ("../2.json", "/2.json", "a/../2.json", "a//2.json", "./2.json", "a b")
        ),
    ],
)
def test_bad_manifest(tmp_path, extra, keys, status, reason):
    expect(status, reason, make_bundle(tmp_path, extra, **keys))


@pytest.mark.parametrize(
    ("name", "content", "reason"),
    [
        ("cubes/INCOMPLETE", b"", "stray file"),
        ("Zone.Identifier", b"", "stray file"),
        ("cubes/more/x.json", TWO, "stray file"),
        ("cubes/2.json", TWO | {"case": "edited"}, "wrong hash"),
        ("gadget.json", OTHER | {"claim": "edited"}, "wrong hash"),
    ],
)
def test_changed_file(bundle, name, content, reason):
    expect(1, f"{write(bundle / name, content)}: {reason}", bundle)


@pytest.mark.parametrize(
    ("name", "status", "reason"),
    [
        ("gadget.json", 1, "missing"),
        ("coverage.md", 1, "missing"),
    ],
)
def test_missing_file(bundle, name, status, reason):
    (bundle / name).unlink()
    expect(status, f"{name}: {reason}", bundle)


@pytest.mark.parametrize("name", ["cubes", "cubes/2.json", "manifest.json"])
def test_symbolic_link(tmp_path, bundle, name):
    (bundle / name).symlink_to((bundle / name).rename(tmp_path / "outside"))
    assert f"{bundle / name}: " in expect(1, "missing, or a symbolic link", bundle)


def test_every_bad_file_is_reported_and_the_highest_status_wins(tmp_path, bundle):
    write(bundle / "cubes/2.json", b"{")
    write(bundle / "cubes/4.json", FOUR | {"offsets": [0] * 4})
    good = write(tmp_path / "good.json", TWO)
    err = expect(2, "absent: no such", tmp_path / "absent", bundle, good)
    assert "2.json: unreadable" in err
    assert "4.json: wrong hash" in err


def test_out_of_memory(bundle, monkeypatch):
    def fail(_):
        raise MemoryError

    monkeypatch.setattr(Path, "read_bytes", fail)
    expect(3, "the checker failed: MemoryError", bundle)


@pytest.mark.parametrize("argv", [[], ["--max-order", "x", "c.json"], [""]])
def test_bad_usage(bundle, argv):
    result = subprocess.run([*COMMAND, *argv], cwd=bundle, capture_output=True)
    assert (result.returncode, result.stdout) == (2, b"")
    assert b"Traceback" not in result.stderr


def test_accented_path_under_an_ascii_locale(tmp_path):
    folder = make_bundle(tmp_path / "mes données")
    command = [sys.executable, "-X", "utf8=0", *COMMAND[1:], folder]
    env = os.environ | {"LC_ALL": "C"}
    assert subprocess.run(command, env=env, capture_output=True).returncode == 0
    write(folder / "égaré", b"")
    result = subprocess.run(command, env=env, capture_output=True)
    assert result.returncode == 1
    assert b"stray file" in result.stderr


@pytest.mark.parametrize(("name", "status"), [("cubes/2.json", 0), ("absent", 2)])
def test_closed_pipe_keeps_the_status(bundle, name, status):
    reader, writer = os.pipe()
    os.close(reader)
    stderr = writer if status else subprocess.PIPE
    result = subprocess.run([*COMMAND, bundle / name], stdout=writer, stderr=stderr)
    os.close(writer)
    assert result.returncode == status
    assert not result.stderr


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs /dev/full")
@pytest.mark.parametrize("redirection", [">/dev/full", ">&-"])
def test_failed_write_is_not_success(bundle, redirection):
    command = ["sh", "-c", f'"$@" {redirection}', "sh", *COMMAND, bundle]
    result = subprocess.run(command, capture_output=True)
    assert result.returncode == 3
    assert b"cannot write the verdict" in result.stderr
    assert b"Traceback" not in result.stderr


def test_folder_without_a_manifest(bundle):
    (bundle / "manifest.json").unlink()
    expect(2, "no such regular file", bundle)
    write(bundle / "INCOMPLETE", b"")
    expect(1, "incomplete", bundle)
    write(bundle / "manifest.json", b"{")
    expect(2, "unreadable", bundle)


def test_other_kinds_are_only_hashed(tmp_path):
    folder = make_bundle(tmp_path, {"gadget.json": OTHER | {"gadget": 1.5}})
    expect(0, "coverage, other kinds", folder)


def test_orders_are_given_truthfully(tmp_path, bundle):
    # An SBC(3): entry 3x + y is the line (x, y, *).
    lines = [
        [0, 1, 12],
        [2, 3, 1],
        [0, 10, 5],
        [0, 14, 8],
        [0, 5, 0],
        [3, 7, 0],
        [0, 1, 0],
        [7, 11, 3],
        [4, 0, 20],
    ]
    weights = [[*divmod(i, 3), z, w] for i, line in enumerate(lines) for z, w in enumerate(line)]
    gadget = GADGET | {"host": "K(3,3,3)", "weights": weights}
    three = write(tmp_path / "3.json", TWO | cube(3, gadgets=[gadget], blocks=[[0, 1, 2]]))
    expect(0, "every n in the list [2, 4].", bundle)
    expect(0, "every n in the list [2, 4].", bundle, bundle / "cubes/2.json")
    expect(0, "every n in 2..4.", bundle, three)


def test_a_long_list_of_orders_is_given_in_full(hundred):
    orders = list(range(2, 46, 2))
    expect(0, f"in the list {orders}.", *(hundred / f"cubes/sbc-{n:03}.json" for n in orders))


def test_a_link_that_is_not_listed(bundle):
    (bundle / "link").symlink_to("gadget.json")
    expect(1, "link: a symbolic link", bundle)


def test_a_bundle_of_statements_is_not_known(tmp_path):
    expect(2, "theorem may not be", make_bundle(tmp_path, theorem="statements", orders=[]))
