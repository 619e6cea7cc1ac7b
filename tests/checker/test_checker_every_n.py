"""The real bundle establishes every n, and no longer does once any piece is taken away."""

import shutil

import pytest
from checker_kit import CERTIFICATES, Bundle, check, content_hash, edit, real

from sbc import checker
from sbc.cli import main

INDUCTION = real("induction.json")
CITED = [citation["path"] for citation in INDUCTION["uses"]]


class Copy:
    """The induction with all that it cites. Only the files that a test changes are read again."""

    def __init__(self, folder):
        self.folder = Bundle(INDUCTION["direct"], also=["induction.json"]).write(folder)
        report = checker.check_bundle(folder)
        assert report.every_n
        self.known = {verdict.path: verdict for verdict in report.verdicts}

    def run(self, tasks):
        return [t.run() if t.name == "induction.json" else self.known[t.name] for t in tasks]

    def check(self):
        return checker.check_bundle(self.folder, run=self.run)

    def fault_with(self, **changes):
        """The one fault of the bundle when the induction is changed and resealed."""
        self.put(INDUCTION | changes)
        report = self.check()
        self.put(INDUCTION)
        assert (report.every_n, report.exit_status) == (False, 1)
        assert INDUCTION["claim"] not in report.claims
        [fault] = report.faults
        assert fault.file == "induction.json"
        return fault.witness

    def put(self, induction):
        def reseal(manifest):
            [entry] = [file for file in manifest["files"] if file["path"] == "induction.json"]
            entry["sha256"] = content_hash(induction)

        edit(self.folder / "induction.json", lambda content: content.update(induction))
        edit(self.folder / "manifest.json", reseal)


@pytest.fixture(scope="module")
def copy(tmp_path_factory):
    return Copy(tmp_path_factory.mktemp("every-n"))


def without(items, i):
    return items[:i] + items[i + 1 :]


def test_the_real_bundle_establishes_every_n():
    report = checker.check_bundle(CERTIFICATES)
    assert (report.problems, report.every_n) == ([], True)
    assert [row.n for row in report.rows] == list(range(2, 101))


def test_what_the_induction_rests_on():
    finding = check(INDUCTION).verdicts[0].finding
    assert [part.name for part in finding.needs] == [
        *(f"a PBD({v}, {{4,5,6}})" for v in [4, 5, 6, 13, 16, 17, 20, 21, 22, *range(24, 102)]),
        *(f"an SBC({n})" for n in [*range(2, 12), 13, 14, 17, 18, 22]),
        *(f"a gadget on K({g},{g},{g})" for g in (3, 4, 5)),
        *(f"a gadget on K3xK{g}" for g in (4, 5, 6)),
    ]
    assert (finding.serves, finding.statement) == (("theorem-4.1", "lemma-2.2"), "strong-induction")
    assert {b for a, b in finding.steps if a == "strong-induction"} == {
        *INDUCTION["rules"][:3],
        "lemma-2.2",
    }
    assert ("construction-3.2", "shift") in finding.steps


def test_the_command_withdraws_the_claim(tmp_path, capsys):
    folder = shutil.copytree(CERTIFICATES, tmp_path / "copy")
    assert main(["check", str(folder)]) == 0
    assert "holds for every n" in capsys.readouterr().out
    (folder / "designs" / "pbd-101.json").unlink()
    assert main(["check", str(folder)]) == 1
    out, err = capsys.readouterr()
    assert "holds for every n" not in " ".join(out.split())
    assert "induction.json: not established: it rests on designs/pbd-101.json" in err


def test_deleting_any_cited_file(copy):
    assert len(CITED) == len(INDUCTION["base"]) + len(INDUCTION["direct"]) + 6
    for path in CITED:
        hidden = (copy.folder / path).rename(copy.folder / ".hidden")
        report = copy.check()
        hidden.rename(copy.folder / path)
        assert not report.every_n
        assert INDUCTION["claim"] not in report.claims
        assert f"{path}: bundle: the file is missing" in report.problems


def test_deleting_any_citation(copy):
    for i in range(len(CITED)):
        witness = copy.fault_with(uses=without(INDUCTION["uses"], i))
        assert witness.startswith("no cited certificate holds ")


def test_deleting_any_base_order_with_its_citation(copy):
    for i, v in enumerate(INDUCTION["base"]):
        uses = without(INDUCTION["uses"], CITED.index(f"designs/pbd-{v:03}.json"))
        witness = copy.fault_with(base=without(INDUCTION["base"], i), uses=uses)
        unfounded = f"it rests on {v}, " in witness or "are not its orders" in witness
        assert witness == f"v = {v} is left out" if v >= 24 else unfounded


def test_deleting_any_row(copy):
    for i, row in enumerate(INDUCTION["rows"]):
        assert copy.fault_with(rows=without(INDUCTION["rows"], i)) == f"v = {row['v']} is left out"


def test_deleting_any_family(copy):
    for i, family in enumerate(INDUCTION["families"]):
        witness = copy.fault_with(families=without(INDUCTION["families"], i))
        assert witness == f"none holds v = {family['v'][1] % 24} mod 24"


def test_a_design_with_other_block_sizes_is_no_base(tmp_path):
    bundle = Bundle(INDUCTION["direct"], also=["induction.json", "designs/sts-21.json"])
    bundle.cite("induction.json", *(path.replace("pbd-021", "sts-21") for path in CITED))
    assert checker.check_bundle(bundle.write(tmp_path)).problems == [
        "induction.json: citation: no cited certificate holds a PBD(21, {4,5,6})"
    ]


def test_no_other_kind_establishes_every_n(tmp_path):
    listed = [file["path"] for file in real("manifest.json")["files"]]
    one_of_each = {real(path)["kind"]: path for path in reversed(listed)}
    del one_of_each["induction"]
    report = checker.check_bundle(Bundle(also=one_of_each.values()).write(tmp_path))
    assert (report.ok, report.every_n, len(one_of_each)) == (True, False, 18)


def test_rows_may_stand_in_for_base_designs_from_the_threshold_on(copy):
    rows = [{"v": 20 + a, "m": 5, "a": a, "b": 0, "e": 0} for a in (4, 5)]
    uses = [
        c for c in INDUCTION["uses"] if not c["path"].endswith(("pbd-024.json", "pbd-025.json"))
    ]
    base = [v for v in INDUCTION["base"] if v not in (24, 25)]
    copy.put(INDUCTION | {"rows": rows + INDUCTION["rows"], "base": base, "uses": uses})
    report = copy.check()
    copy.put(INDUCTION)
    assert report.every_n
