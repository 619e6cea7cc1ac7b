"""Every status is earned: by the facts that the statement needs, and by nothing like them."""

import json

import pytest
from msgspec.structs import replace
from sbc.checker.statements import NEEDS

import sbc
from proofs import chapters
from sbc.cli.chapters import standings_in

EARNED = {"checked for all n", "checked", "checked on instances", "proved in prose"}


def statuses(report):
    return {s.chapter.name: s.status for s in standings_in(report)}


def without(report, facts):
    kept = tuple(v for v in report.verdicts if not set(facts) & set(v.finding.facts))
    assert len(kept) < len(report.verdicts)
    return replace(report, verdicts=kept)


def test_the_table_has_a_row_for_each_chapter():
    assert list(NEEDS) == [chapter.STATEMENT.name for chapter in chapters()]
    assert [name for name in NEEDS if not NEEDS[name].facts] == [
        chapter.STATEMENT.name for chapter in chapters() if chapter.STATEMENT.cited
    ]


def test_the_status_of_each_statement(hundred_report):
    by_status = {}
    for name, status in statuses(hundred_report).items():
        by_status.setdefault(status, []).append(name)
    assert by_status.pop("checked for all n") == [
        "parity",
        "lemma-2.2",
        "theorem-4.1",
        "pieces",
        "sbts-all",
    ]
    assert by_status.pop("checked") == [
        *("order-6", "base-designs", "sbts", "example-3.1", "order-11", "order-13", "order-17"),
        *("gadgets", "k444", "refutations", "exceptions", "triple-tables", "found-labellings"),
    ]
    assert by_status.pop("proved in prose") == ["covers", "lifting"]
    assert by_status.pop("only cited") == ["wilson"]
    assert list(by_status) == ["checked on instances"]


@pytest.mark.parametrize("name", [name for name in NEEDS if NEEDS[name].facts])
def test_withdrawing_the_evidence_withdraws_the_status(name, hundred_report):
    assert statuses(hundred_report)[name] in EARNED
    assert statuses(without(hundred_report, NEEDS[name].facts))[name] == "not in this bundle"
    for fact in NEEDS[name].settled_by:
        assert statuses(without(hundred_report, [fact]))[name] not in (
            "checked",
            "checked for all n",
        )


@pytest.mark.parametrize("name", [name for name in NEEDS if NEEDS[name].facts])
def test_evidence_that_is_not_established_earns_nothing(name, hundred_report):
    verdicts = tuple(replace(v, status="not established") for v in hundred_report.verdicts)
    assert statuses(replace(hundred_report, verdicts=verdicts))[name] == "not established"


def test_a_design_does_not_vouch_for_its_cube(certified):
    status = statuses(sbc.check(certified(5)))
    assert {status[f"order-{n}"] for n in (11, 13, 17)} == {"not in this bundle"}
    assert (status["base-designs"], status["sbts-all"]) == (
        "not in this bundle",
        "checked on instances",
    )


def test_a_partly_checked_statement_says_what_it_lacks(cli, certified):
    out = cli("coverage", certified("--only", 47), "--statements", "--format", "json").out
    rows = {row["statement"]: (row["status"], row["evidence"]) for row in json.loads(out)["rows"]}
    lacks = "lacks a PBD(32, {4,5,6}) and 19 more"
    assert rows["base-designs"] == ("partly checked", lacks)


def test_a_bundle_with_any_fault_claims_no_theorem_for_every_order(hundred_copy):
    (hundred_copy / "stray").touch()
    status = statuses(sbc.check(hundred_copy))
    assert status["theorem-4.1"] == "not established"
    assert status["lemma-2.2"] == status["sbts-all"] == "checked on instances"
    assert status["parity"] == "checked for all n"
