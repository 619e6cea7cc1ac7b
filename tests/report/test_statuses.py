"""Every status is earned: by the facts that the statement asks for, and by nothing like them."""

import json

import pytest
from msgspec.structs import replace

import sbc
from proofs import chapters
from sbc.checker.steps import Step
from sbc.cli.chapters import chapter_of, standings_in
from sbc.report.coq_run import Kernel

CHAPTERS = {chapter.name: chapter for chapter in map(chapter_of, chapters())}
WITH_CERTIFICATES = [name for name in CHAPTERS if not CHAPTERS[name].cited]
IN_COQ = {name: {t for part in c.parts for t in part.coq} for name, c in CHAPTERS.items()}


def statuses(report, *kernel):
    return {s.chapter.name: s.status for s in standings_in(report, *kernel)}


def without(report, facts, construction=""):
    def is_kept(finding):
        is_induction = finding.statement == "strong-induction"
        shown = {*finding.shown, *(report.for_all if is_induction else ())}
        applies = construction in (*finding.instance_of, *finding.trusts)
        return not applies and shown.isdisjoint(facts)

    verdicts = tuple(v for v in report.verdicts if is_kept(v.finding))
    return replace(report, verdicts=verdicts)


def test_the_checker_names_only_statements_of_the_book():
    assert set(Step) <= set(CHAPTERS)


def test_the_status_of_each_statement(hundred_report):
    by_status = {}
    for name, status in statuses(hundred_report).items():
        by_status.setdefault(status, []).append(name)
    assert by_status.pop("checked for all n") == ["parity", "theorem-4.1"]
    assert by_status.pop("checked for all v") == ["lemma-2.2", "sbts-all"]
    assert by_status.pop("checked for all a") == ["pieces"]
    assert by_status.pop("checked") == [
        *("order-6", "base-designs", "sbts", "example-3.1", "order-11", "order-13", "order-17"),
        *("gadgets", "k444", "refutations", "exceptions", "triple-tables", "found-labellings"),
    ]
    assert by_status.pop("proved in prose") == [
        *("cyclic-td", "truncate-and-fill", "construction-3.2", "point-deletion"),
        *("strong-induction", "covers", "fan", "lifting", "doubling", "valley"),
    ]
    assert by_status.pop("only cited") == ["finite-fields", "wilson"]
    assert list(by_status) == ["checked on instances"]


@pytest.mark.parametrize("name", WITH_CERTIFICATES)
def test_withdrawing_the_evidence_withdraws_the_status(name, hundred_report):
    chapter = CHAPTERS[name]
    assert statuses(without(hundred_report, chapter.asks_for, name))[name] == "not in this bundle"


def test_a_statement_needs_each_of_its_facts(hundred_report):
    for name, chapter in CHAPTERS.items():
        for part in chapter.parts:
            for fact in part.facts:
                lacking = without(hundred_report, [fact])
                [standing] = [s for s in standings_in(lacking) if s.chapter.name == name]
                assert standing.status in (
                    *("partly checked", "not in this bundle"),
                    *["checked on instances"] * bool(part.for_all),
                )


def test_evidence_that_is_not_established_earns_nothing(hundred_report):
    verdicts = tuple(replace(v, status="not established") for v in hundred_report.verdicts)
    status = statuses(replace(hundred_report, verdicts=verdicts))
    assert status.pop("wilson-congruences") == "not in this bundle"
    assert set(status.values()) == {"not established", "only cited"}


def test_a_statement_is_proved_in_coq_only_if_every_part_is(hundred_report):
    every = frozenset().union(*IN_COQ.values())
    for theorem in every:
        status = statuses(hundred_report, Kernel(theorems=every - {theorem}))
        proved = {name for name in status if status[name] == "proved in Coq"}
        assert proved == {name for name, own in IN_COQ.items() if own and theorem not in own}


def test_a_design_does_not_vouch_for_its_cube(certified):
    status = statuses(sbc.check(certified(5)))
    assert {status[f"order-{n}"] for n in (13, 17)} == {"not in this bundle"}
    assert status["order-11"] == "partly checked"  # the printed marks are refuted
    assert status["base-designs"] == "not in this bundle"
    assert status["sbts-all"] == "checked on instances"


def test_a_partly_checked_statement_says_what_it_lacks(cli, certified):
    out = cli("coverage", certified("--only", 47), "--statements", "--format", "json").out
    rows = {row["statement"]: (row["status"], row["evidence"]) for row in json.loads(out)["rows"]}
    lacks = "not shown: a PBD(32, {4,5,6}) exists and 19 more"
    assert rows["base-designs"] == ("partly checked", lacks)


def test_a_bundle_with_any_fault_claims_no_theorem_for_every_order(hundred_copy):
    (hundred_copy / "stray").touch()
    status = statuses(sbc.check(hundred_copy))
    assert status["theorem-4.1"] == "not established"
    assert status["lemma-2.2"] == status["sbts-all"] == "checked on instances"
    assert status["parity"] == "checked for all n"
