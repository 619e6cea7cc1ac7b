"""The translator for pieces and triple systems. test_prove.py puts changed ones to Coq."""

import pytest
from coq_kit import altered, bundle_of, load

from sbc import prove
from sbc.prove.evidence import gather
from sbc.prove.plan import plan

K4, TABLE = "pieces/k4-from-1.json", "triple-systems/sbts-007.json"


def only_term(path):
    (item,) = gather(path, prove.ORDER_LIMIT).translated
    return item.term


@pytest.mark.parametrize("key", ["weights", "cover"])
def test_a_triangle_may_be_written_in_any_order(hundred, tmp_path, key):
    def turned(rows):
        return [[z, x, y, w] for x, y, z, w in rows]

    path = altered(hundred / K4, tmp_path / "piece.json", ["piece", key], turned)
    assert only_term(path) == only_term(hundred / K4)


def test_the_claim_has_the_start_and_the_fold(hundred):
    member, cover = only_term(hundred / "pieces/2k5-from-1.json").claim.split(" /\\ ")
    assert member.startswith("Delta 1 (cliques [seq 0 5; seq 5 5]) ")
    assert cover.startswith("cover 3 (cliques [seq 0 5; seq 5 5]) ")


@pytest.mark.parametrize(
    ("source", "keys", "value", "status", "reason"),
    [
        (K4, ["piece", "host"], "K4). Axiom a : False", 2, "host must be"),
        (K4, ["piece", "host"], "K04", 2, "host must be"),
        (K4, ["piece", "host"], "K1", 2, "host must be"),
        (K4, ["piece", "cover", 0, 3], -1, 1, "negative"),
        (TABLE, ["v"], 4, 1, "at least 5"),
        (TABLE, ["pieces", 0, "host"], f"K{10**14}", 1, "more than 7 points"),
    ],
)
def test_what_has_no_term_is_refused(hundred, tmp_path, source, keys, value, status, reason):
    path = altered(hundred / source, tmp_path / "odd.json", keys, lambda _: value)
    with pytest.raises(prove.Failure) as raised:
        prove.project(path)
    assert (raised.value.where, raised.value.status) == (str(path), status)
    assert reason in raised.value.reason


@pytest.mark.parametrize(
    ("lost", "theorem", "lacking"),
    [
        ("2k5-from-1", "pieces", "piece on 2K5 from 1 with a 3-fold cover"),
        ("fan-from-0", "the_fan", "piece on fan from 0"),
        ("sbts-023", "triple_tables", "triple system of order 23"),
    ],
)
def test_a_theorem_goes_with_its_certificate(hundred, tmp_path, lost, theorem, lacking):
    paths = [*hundred.glob("pieces/*"), *hundred.glob("triple-systems/*")]
    files = {path.name: load(path) for path in paths if path.stem != lost}
    not_proved = plan(gather(bundle_of(tmp_path, files), prove.ORDER_LIMIT)).not_proved
    assert not_proved[theorem] == f"the bundle has no {lacking}"
    assert not_proved.keys() & {"pieces", "the_fan", "triple_tables"} == {theorem}
