"""`sbc check-triple-system`: what we write reads back, and so do the forms of the literature."""

import random
from collections import Counter
from itertools import combinations

import pytest
import spellings
from spellings import as_bytes, lines

import sbc
from sbc.errors import InputError
from sbc.formats.triples.reader import find_triple_system
from sbc.formats.triples.weights import judge
from sbc.formats.triples.writers import FORMATS

FIVE = sbc.build_triple_system(5).weights.tolist()
FROM_1 = [[0, 1, 2, 1], [0, 1, 3, 2], [0, 2, 3, 4]]  # the pair sums of K4 run from 1 to 6


@pytest.fixture
def run(cli, tmp_path):
    def run(content, *flags, command="check-triple-system"):
        (path := tmp_path / "system").write_bytes(as_bytes(content))
        target = ["-o", tmp_path / "out.json"] * (command in ("build", "search"))
        status, out, err = cli(command, path, *flags, *target)
        return status, out + err

    return run


def pair_sums(rows):
    sums = Counter()
    for *triple, weight in rows:
        for pair in combinations(sorted(triple), 2):
            sums[pair] += weight
    return sums


AS_ROWS = [[x, y, pair_sums(FIVE)[x, y]] for x, y in combinations(range(5), 2)]


def own(v, form):
    return b"".join(FORMATS[form].write(sbc.build_triple_system(v)))


@pytest.mark.parametrize("form", FORMATS)
@pytest.mark.parametrize("v", [5, 6, 12, 31])
def test_what_we_write_reads_back(run, form, v):
    status, message = run(own(v, form), "--start", 0)
    assert status == 0
    assert f"verified: an SBTS({v}), with pair sums 0..{v * (v - 1) // 2 - 1}" in message
    assert "names of rows" not in message
    assert ("printed pair sums are right" in message) == (v < 31 and form in ("text", "latex"))


@pytest.mark.parametrize("form", ["csv", "text"])
def test_a_long_file(run, form):
    data = own(150, form)
    assert len(data) > 100_000
    assert "verified: an SBTS(150)" in run(data)[1]
    assert run(data.rstrip() + b"0\n")[0] == 1


@pytest.mark.parametrize("form", spellings.TRIPLE_SYSTEMS)
def test_every_form_reads_back_and_a_changed_weight_never_passes(form):
    rng, write = random.Random(form), spellings.TRIPLE_SYSTEMS[form]
    for v in (5, 7, 9):
        name = rng.sample(range(v), v)
        rows = [
            [name[x], name[y], name[z], w]
            for x, y, z, w in sbc.build_triple_system(v).weights.tolist()
        ]
        rng.shuffle(rows)
        system = find_triple_system(as_bytes(write(rows))).content
        assert judge(system, 0).ok
        assert all(system.sums.data[pair] == total for pair, total in pair_sums(rows).items())
        rng.choice(rows)[3] += rng.choice([1, 2, 10])
        try:
            assert not judge(find_triple_system(as_bytes(write(rows))).content).ok
        except InputError as error:
            assert "not certain" in str(error) or "more than one way" in str(error)


def test_the_least_sum_is_named(run):
    assert sorted(pair_sums(FROM_1).values()) == [1, 2, 3, 4, 5, 6]
    status, message = run("{a,b,c}, 2{a,b,d}, 4{a,c,d}")
    assert status == 0
    assert "an SBTS_1(4), with pair sums 1..6\n  The least sum is 1." in message
    status, message = run(lines(FROM_1), "--start", 0)
    assert status == 1
    assert "out of range: 6, on {0, 3}\n  missing: 0" in message


@pytest.mark.parametrize(
    ("content", "status", "words"),
    [
        ("{1,2,3}, 2{1,2,4}, 3{1,3,4}", 1, "repeated: 3, on {1, 2}, {3, 4}\n  missing: "),
        (lines([*FIVE, [0, 1, 3, -1], [0, 1, 3, 1]]), 1, "negative weights: -1 on {0, 1, 3}"),
        (lines([[*row[:3], row[3] + 2**64] for row in FIVE]), 1, "not an SBTS"),
        (own(6, "text").replace(b"1 |  8", b"1 |  9"), 1, "{0, 1} sums to 8, but is printed as 9"),
        (lines(sbc.build_design(7, "projective-plane").blocks), 1, "repeated: 1, on"),
        (own(5, "json").replace(b'"v": 5', b'"v": 6'), 2, "v is given as 6"),
        (lines([*FIVE, [0, 0, 1, 2]]), 2, "{0, 0, 1} repeats a point"),
        (lines([*FIVE, [0, 1, 2, 3, 4]]), 2, "line 6: '0 1 2 3' is no triple"),
        (lines([*FIVE, [0, 1, 3, 0.5]]), 2, "'0.5' is not a whole number"),
        ("2{1,2,3}, {1,2,4}, 7, {1,3,4}", 2, "line 1: a number belongs to no triple"),
        ("2{1,2,3}, {a,b}, 4{1,3,4}", 2, "no triple"),
        ("2{1,2,3}, {1,2,4}, ...", 2, "left out"),
        ("x,y,z,weight\n0,1,2,\n0,1,4,\n0,2,4,", 2, "no triple"),
        ("x,y,z,weight,note\n" + lines(FIVE, ",", "%s,seen"), 0, "verified"),
        ("V = {1,2,3,4}\nB = {{1,2,3}, {1,2,4} x2, {1,3,4} x4}", 0, "SBTS_1(4)"),
        ("V = {1,2,3,4,5}\n{1,2,3}, 2{1,2,4}, 4{1,3,4}", 2, "v is given as 5"),
        ("5\n" + lines(FIVE), 0, "Took line 1, '5', as a heading"),
        ("", 2, "empty"),
        ("{0,1,2}x1{0,1,3}x2{0,2,3}x4", 0, "SBTS_1(4)"),
        ("{1,2,3}¹, {1,2,4}², {1,3,4}⁴", 0, "SBTS_1(4)"),
        ("{1,2,3} once\n{1,2,4} twice\n{1,3,4} four times", 2, "line 2: write 'twice' as a"),
        (f"{lines(FIVE)}\npair sums\n{lines(AS_ROWS, ',')}", 0, "The 10 printed pair sums"),
        (f"{lines(FIVE)}\npair sums\n{lines([[0, 1, 3], *AS_ROWS[1:]])}", 1, "is printed as 3"),
        (f"{lines(FIVE)}\npair sums\n{lines([[0, 1, 3], *AS_ROWS])}", 2, "not understood"),
        (f"{lines(FIVE)}\npair sums\n9\n7 4\n0 1 2\n8 6 5 3", 2, "not understood"),
        (sbc.certify(sbc.build_triple_system(5)).to_bytes(), 2, "`sbc check` reads it"),
    ],
    ids=range(26),
)
def test_outcomes(run, content, status, words):
    found, message = run(content)
    assert words in message
    assert found == status


@pytest.mark.parametrize("command", ["check-cube", "build", "search"])
@pytest.mark.parametrize(
    "form", [*FORMATS, "two rows, latex", "coefficients", "repeated", "packed powers"]
)
def test_the_other_commands_point_here(run, command, form):
    content = own(5, form) if form in FORMATS else spellings.TRIPLE_SYSTEMS[form](FIVE)
    status, message = run(content, command=command)
    assert status == 2
    assert "`sbc check-triple-system` reads them" in message
