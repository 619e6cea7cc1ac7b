"""The audit's verdicts are computed from the bundle and from Coq's run, and from nothing else."""

import csv
import json
import subprocess
from collections import Counter

import pytest
import sympy
from msgspec.structs import replace

import sbc
from proofs.paper.claims import CLAIMS
from proofs.paper.errata import errata
from sbc import prove
from sbc.checker import facts
from sbc.cli.audit import as_data, audit_of
from sbc.objects import Host
from sbc.report.audit import rendered
from sbc.report.coq_run import NOT_ASKED, Kernel

THEOREMS = frozenset(theorem.name for theorem in prove.theorems())


def verdicts(report, kernel=NOT_ASKED):
    return {(row.place, row.claim): row.verdict for row in audit_of(report, kernel).rows}


def places_with(verdict, report, kernel=NOT_ASKED):
    return [row.place for row in audit_of(report, kernel).rows if row.verdict == verdict]


def test_the_verdicts_on_the_whole_proof(hundred_report):
    assert places_with("not established", hundred_report) == []
    assert places_with("cited", hundred_report) == ["Section 2.2", "Section 2.2"]
    assert places_with("corrected", hundred_report) == [
        "Section 2.2",
        *(f"Theorem 4.1, {case}" for case in ("main case", "exceptions", "n = 11")),
    ]


def test_each_erratum_is_on_some_row():
    assert {n for claim in CLAIMS for n in claim.errata} == set(range(1, len(errata()) + 1))


def test_coq_has_a_theorem_for_each_claim_that_is_not_cited(hundred_report):
    result = audit_of(hundred_report, Kernel(version="9", theorems=THEOREMS))
    assert [row.claim for row in result.rows if not row.evidence.startswith("Coq")] == [
        claim.words for claim in CLAIMS if claim.chapter.STATEMENT.cited
    ]
    assert "Coq 9 proves all 38 from no axioms, Theorem 4.1 among them" in result.sentence


def test_a_theorem_that_coq_did_not_accept_is_not_credited(hundred_report):
    kernel = Kernel(version="9", theorems=THEOREMS - {"theorem_4_1", "printed_marks_11"})
    result = audit_of(hundred_report, kernel)
    evidence = {row.place: row.evidence for row in result.rows}
    assert evidence["Theorem 4.1"] == "finite check + prose"
    assert evidence["Theorem 4.1, n = 11"] == "finite check"
    assert result.sentence.endswith("since Coq did not prove it.")


def test_a_small_bundle_establishes_few(certified):
    report = sbc.check(certified(5))
    open_places = places_with("not established", report)
    assert {"Lemma 2.1", "Lemma 2.2", "Theorem 4.1", "Theorem 4.1, n = 11"} < set(open_places)
    assert len(open_places) > len(CLAIMS) / 2
    assert audit_of(report, NOT_ASKED).sentence.endswith("does not establish Theorem 4.1.")


def test_each_finite_claim_needs_each_of_its_facts(hundred_report):
    for claim in map(as_data, CLAIMS):
        asked = [fact for part in claim.chapter.parts if not part.for_all for fact in part.facts]
        for fact in asked[:2]:
            kept = tuple(v for v in hundred_report.verdicts if fact not in v.finding.shown)
            found = verdicts(replace(hundred_report, verdicts=kept))
            assert found[claim.place, claim.words] == "not established", fact


def test_a_damaged_table_withdraws_its_claim_and_the_theorem(cli, hundred_copy):
    (hundred_copy / "gadgets/j4.json").write_text("{}")
    status, out, _ = cli("audit", hundred_copy, "--format", "json")
    found = {row["place"]: row["verdict"] for row in json.loads(out)["rows"]}
    assert status == 2
    assert found["Appendix, SBHC(4,1^3)"] == found["Theorem 4.1"] == "not established"
    assert found["Appendix, SBHC(3,1^2)"] == "holds"
    assert json.loads(out)["summary"].startswith("The bundle is NOT VERIFIED")


def test_other_marks_do_not_confirm_the_printed_ones(hundred_report):
    def unmarked(verdict):
        shown = tuple(f for f in verdict.finding.shown if f != facts.PrintedMarks(13))
        return replace(verdict, finding=replace(verdict.finding, shown=shown))

    report = replace(hundred_report, verdicts=tuple(map(unmarked, hundred_report.verdicts)))
    assert places_with("not established", report) == ["Theorem 4.1, n = 13"]


def test_each_form_has_the_same_rows(hundred_report):
    result = audit_of(hundred_report, NOT_ASKED)
    rows = json.loads(rendered(result, "json"))["rows"]
    assert list(rows[0]) == ["place", "claim", "verdict", "errata", "evidence"]
    from_csv = list(csv.DictReader(rendered(result, "csv").splitlines()))
    assert [row["claim"] for row in from_csv] == [row["claim"] for row in rows]
    for form in ("text", "markdown", "latex"):
        words = Counter(rendered(result, form).replace("\\", " ").split())
        assert words["cited"] == 3  # two rows, and the sentence
    assert max(map(len, rendered(result, "text").splitlines())) <= 120


def test_the_latex_compiles(hundred_report, program, tmp_path):
    table = rendered(audit_of(hundred_report, NOT_ASKED), "latex")
    head = r"\documentclass{article}\usepackage{longtable,booktabs}\begin{document}"
    (tmp_path / "audit.tex").write_text(f"{head}\n{table}\\end{{document}}\n")
    command = [program("pdflatex"), "-interaction=nonstopmode", "audit.tex"]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert (run.returncode, "Overfull" in run.stdout) == (0, False)


@pytest.mark.parametrize("place", sorted({claim.place for claim in CLAIMS}))
def test_explain_takes_each_place_in_the_paper(cli, place):
    status, out, _ = cli("explain", place)
    assert status == 0
    assert all(claim.words in out for claim in CLAIMS if claim.place == place)


def test_explain_offers_the_nearest_name(cli):
    status, _, err = cli("explain", "Lema 2.2")
    assert (status, err.endswith("did you mean lemma-2.2?\n")) == (2, True)


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("SBC(11)", "SBC(11): marked-design"),
        ("n = 13", "SBC(13): marked-design"),
        ("erratum 3", "Lemma 2.1 supplies it"),
        ("SBHC(4,1^4)", "gadgets/k3xk4.json"),
        ("underlined", "marked-designs"),
    ],
)
def test_explain_takes_other_names(cli, name, words):
    assert words in " ".join(cli("explain", name).out.split())


def test_the_counterexample_of_erratum_7():
    """Its edge sums run from 1, and no nonnegative weights give the same less 1."""
    cells = [
        "000",
        "001",
        "002",
        "010",
        "012",
        "020",
        "021",
        "100",
        "102",
        "120",
        "200",
        "201",
        "210",
    ]
    weights = [0, 11, 5, 13, 4, 2, 10, 4, 14, 1, 4, 2, 7]
    host, triangles = Host.named("J3"), [tuple(map(int, cell)) for cell in cells]
    assert sorted(host.triangles) == triangles
    incidence = sympy.Matrix([[int(e in host.sides(t)) for t in triangles] for e in host.edges])
    sums = incidence * sympy.Matrix(weights)
    assert sorted(sums) == list(range(1, 22))
    lowered, free = incidence.gauss_jordan_solve(sums - sympy.ones(21, 1))
    assert (len(free), lowered[0]) == (0, -1)
