"""Statements that travel in a bundle: verified by the facts that they ask for, and by no others."""

from itertools import pairwise

import pytest
from checker_kit import CERTIFICATES, HEADER, Bundle, check, cite, edit, real, seal, valid

from sbc import checker
from sbc.checker import facts, verdicts

CLAIMS = {"theorem": "statements", "orders": []}
CUBE = {"fact": "cube", "n": 7}


def statement(*asked, name="mine", **changes):
    return HEADER | {
        "kind": "statement",
        "claim": f"the facts that the statement {name} asks for are verified",
        "uses": [],
        "name": name,
        "role": "result",
        "title": [],
        "reference": [],
        "text": [],
        "source": "-",
        "rests_on": [],
        "parts": [{"text": [], "facts": list(range(len(asked))), "instances": []}],
        "facts": list(asked),
        **changes,
    }


@pytest.fixture
def bundle(tmp_path):
    def judge(*certificates, claims=CLAIMS):
        files = {f"{i}.json": content for i, content in enumerate(certificates)}
        return checker.check_bundle(seal(tmp_path, files, claims, []))

    return judge


SHOWN_BY = [
    (CUBE, "cube-7-marked"),
    ({"fact": "member", "graph": "K5", "start": 0}, "multigraph-sbts-5-on-listed-edges"),
    ({"fact": "no-member", "graph": "K(1,1,1,1)"}, "refutation-sbts-4"),
    ({"fact": "design", "v": 9, "sizes": [3]}, "design-affine-plane-3"),
    ({"fact": "triple-system", "v": 13}, "triple-system-13-fan"),
    ({"fact": "member", "graph": "K13", "start": 0}, "triple-system-13-fan"),
    ({"fact": "hypercubes", "d": 60, "period": 2}, "doubling-60"),
]


@pytest.mark.parametrize(("fact", "name"), SHOWN_BY)
def test_a_fact_is_shown_by_its_own_certificate_and_by_no_other(bundle, fact, name):
    assert bundle(statement(fact), valid(name)).ok
    others = [valid(other) for _, other in SHOWN_BY if other != name]
    report = bundle(statement(fact), *others)
    assert (report.exit_status, report.verdicts[0].status) == (1, "not established")


@pytest.mark.parametrize(
    ("path", "shown"),
    [
        (
            "gadgets/j3.json",
            "J3 has a gadget; Delta_0(J3) is not empty; "
            "the paper's weights on J3 have consecutive sums from 0; "
            "the paper's weights on J3 have the sums that it prints",
        ),
        (
            "gadgets/k444.json",
            "K(4,4,4) has a gadget; Delta_0(K(4,4,4)) is not empty; "
            "Lemma 2.1 makes a gadget on K(4,4,4) from the SBC(2)",
        ),
        ("shifts/j3-from-21.json", "Delta_21(J3) is not empty"),
        ("fields/gf-4.json", "GF(4) exists"),
        (
            "cubes/sbc-002.json",
            "an SBC(2) exists; the paper's weights on K(2,2,2) have consecutive sums from 0",
        ),
        ("cubes/sbc-008.json", "an SBC(8) exists; Lemma 2.1 gives an SBC(8)"),
        (
            "designs/printed-09.json",
            "a PBD(9, {3}) exists; the paper's blocks on 9 points form a design",
        ),
        ("designs/pbd-013.json", "a PBD(13, {4}) exists; a PBD(13, {4,5,6}) exists"),
        (
            "multigraphs/sbts-5.json",
            "Delta_0(K5) is not empty; the paper's weights on K5 have consecutive sums from 0",
        ),
        ("squares/odd-orders.json", "no square of odd order has consecutive line sums from 0"),
        ("squares/order-2.json", "a 2x2 square has line sums 0..3"),
    ],
)
def test_what_a_certificate_shows(path, shown):
    assert "; ".join(check(real(path)).verdicts[0].finding.facts) == shown


def test_a_design_with_other_sizes_shows_no_good_order():
    assert check(real("designs/affine-plane-2.json")).shown == {facts.DesignExists(4, (2,))}


def test_the_fault_names_the_first_fact_that_is_lacking(bundle):
    asked = [CUBE, CUBE | {"n": 8}, CUBE | {"n": 9}, CUBE | {"n": 10}]
    start = "0.json: facts: no verified certificate shows that an SBC(8) exists"
    cube = valid("cube-7-marked")
    assert bundle(statement(*asked[:2]), cube).problems == [start]
    assert bundle(statement(*asked[:3]), cube).problems == [f"{start}, nor 1 more of its facts"]
    assert bundle(statement(*asked), cube).problems == [f"{start}, nor 2 more of its facts"]


def test_an_instance_must_be_shown_too(bundle):
    asking = statement(CUBE, parts=[{"text": [], "facts": [], "instances": [0]}])
    assert bundle(asking, valid("cube-7-marked")).ok
    assert not bundle(asking, valid("cube-2-explicit")).ok


def test_a_false_certificate_shows_nothing(bundle):
    false = valid("cube-7-marked") | {"offsets": [0] * 7}
    assert [v.status for v in bundle(statement(CUBE), false).verdicts] == [
        "not established",
        "rejected",
    ]


def test_a_certificate_that_cites_is_held_to_its_citations(bundle):
    cube = real("cubes/sbc-007.json")
    assert [v.status for v in bundle(statement(CUBE), cube).verdicts] == [
        "not established",
        "rejected",
    ]


def test_an_induction_never_stands_alone(bundle):
    induction = real("induction.json") | {"uses": []}
    report = bundle(statement(CUBE), valid("cube-7-marked"), induction)
    assert (report.verdicts[2].status, report.every_n, report.for_all) == ("rejected", False, ())


def test_a_statement_supplies_no_part(tmp_path):
    files = {"s.json": statement(CUBE), "c.json": valid("cube-7-marked")}
    files["c.json"]["uses"] = cite(files, "s.json")
    assert checker.check_bundle(seal(tmp_path, files, CLAIMS, [])).exit_status == 1


def test_a_statement_is_judged_in_any_bundle(tmp_path):
    cubes = Bundle([2])
    cubes.files["s.json"] = statement(CUBE)
    assert checker.check_bundle(cubes.write(tmp_path)).exit_status == 1


def test_the_set_of_statements(bundle):
    cube = valid("cube-7-marked")
    assert bundle(statement(CUBE), cube, statement(name="open")).ok
    twice = "manifest.json: orders: two statements are called mine"
    assert bundle(statement(CUBE), cube, statement()).problems == [twice]
    nothing = "manifest.json: orders: no statement asks for a fact, so there is nothing to verify"
    assert bundle(statement(), cube, cube).problems == [nothing]


def test_a_bundle_of_statements_claims_no_order(bundle):
    report = bundle(statement(CUBE), valid("cube-7-marked"), claims=CLAIMS | {"orders": [[7, 7]]})
    assert report.problems == ["manifest.json: orders: a bundle of statements claims no order"]


def test_what_is_declared():
    parts = [{"text": ["a%3A"], "facts": [1], "instances": [0]}]
    words = {"title": ["%CE", "%94"], "reference": ["r"], "text": ["t"], "rests_on": ["lemma-2.1"]}
    given = statement(CUBE, {"fact": "gadget", "graph": [[1, 0]]}, parts=parts, **words)
    [verdict] = check(given).verdicts
    assert verdict.status == "not established"
    assert verdict.finding.declares == verdicts.Declaration(
        *("mine", "Δ", "r", "t", False, "-", ("lemma-2.1",)),
        parts=(verdicts.Assertion("a:", (facts.GadgetExists("K2"),), (facts.CubeExists(7),)),),
    )
    assert check(statement(role="citation")).verdicts[0].finding.declares.cited


@pytest.mark.parametrize(
    ("given", "status", "fault"),
    [
        (statement(name="Mine"), 2, "name: Mine is not made of"),
        (statement(rests_on=["a b"]), 2, "name: a b is not made of"),
        (statement(title=["%FF"]), 2, "format: a text is not percent-encoded UTF-8"),
        (statement({"fact": "every-cube"}), 2, "format: "),
        (statement({"fact": "gadget", "graph": "Q3"}), 2, "host: unknown host Q3"),
        (statement(CUBE | {"more": 1}), 2, "format: Object contains unknown field"),
        (statement(parts=[]), 1, "parts: there are none"),
        (statement(CUBE, parts=[{"text": [], "facts": [-1], "instances": []}]), 1, "parts: they"),
        (statement(CUBE, parts=[{"text": [], "facts": [0], "instances": [0]}]), 1, "parts: they"),
        (statement(CUBE, parts=[{"text": [], "facts": [], "instances": []}]), 1, "parts: they"),
        (statement(CUBE, claim="Everything"), 1, "claim: it proves"),
        (statement(CUBE), 1, "facts: the certificates for its facts are elsewhere"),
    ],
    ids=range(12),
)
def test_a_statement_alone(given, status, fault):
    report = check(given)
    assert (report.exit_status, report.problems[0].startswith(f"file: {fault}")) == (status, True)


def test_every_triple_system_needs_each_piece_and_table():
    hundred_report = checker.check_bundle(CERTIFICATES)
    shown = verdicts.verified_facts(hundred_report.verdicts)
    every = facts.EveryGoodOrder(), facts.EveryCube(), facts.EveryTripleSystem()
    assert hundred_report.for_all == checker.every_order.by_induction(shown) == every
    needed = {f for f in shown if checker.every_order.by_induction(shown - {f}) == every[:2]}
    starts = {"K4": [1, 2], "K5": [0], "2K5": [1], "K6": [0, 1], "fan": [0]}
    folds = {"K4": 2, "K5": 3, "2K5": 3, "K6": 2, "fan": 0}
    assert needed == {
        *(facts.PieceExists(host, a, folds[host]) for host in starts for a in starts[host]),
        *map(facts.SystemExists, [7, 8, 9, 10, 11, 12, 14, 15, 18, 19, 23]),
    }


@pytest.mark.parametrize(
    ("path", "trusts", "made_from"),
    [
        ("cubes/sbc-012.json", "", ""),
        ("designs/affine-plane-3.json", "", "planes finite-fields"),
        ("designs/projective-plane-3.json", "", "planes finite-fields"),
        ("designs/pbd-013.json", "", "truncate-and-fill transversal-designs finite-fields"),
        (
            "induction.json",
            "cyclic-td truncate-and-fill point-deletion strong-induction construction-3.2",
            "",
        ),
    ],
)
def test_what_is_trusted_and_what_was_only_used(path, trusts, made_from):
    finding = check(real(path)).verdicts[0].finding
    assert finding.trusts == tuple(trusts.split())
    assert finding.made_from == tuple(pairwise(made_from.split()))


def test_a_changed_statement_keeps_its_own_fault(tmp_path):
    folder = seal(tmp_path, {"s.json": statement(CUBE)}, CLAIMS, [])
    edit(folder / "s.json", lambda file: file.update(title=["More"]))
    assert checker.check_bundle(folder).verdicts[0].fault.obligation == "hash"


def test_every_other_bundle_must_cite(tmp_path):
    files = {"triple-systems/sbts-013.json": valid("triple-system-13-fan") | {"uses": []}}
    claims = {"theorem": "triple-systems", "orders": [[13, 13]]}
    [verdict] = checker.check_bundle(seal(tmp_path, files, claims, [])).verdicts
    assert verdict.fault.obligation == "citation"
