"""Coq itself, with the Python checker out of the way. `make prove` does the committed bundle."""

import re
import shutil
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import naive
import pytest
from coq_kit import altered, bundle_of, digest, load

from sbc import prove
from sbc.prove import coq, generated, sources, steps
from sbc.prove.evidence import Evidence
from sbc.prove.kinds import KINDS

pytestmark = pytest.mark.xdist_group("coq")

MUST_PASS = Path(__file__).parents[1] / "checker" / "must-pass"
PATTERNS = (
    "gadgets/*",
    "cubes/sbc-00?.json",
    "cubes/sbc-012.json",
    "designs/pbd-013.json",
    "induction.json",
    "fields/*",
)


THEOREMS = {
    *("lemma_2_1", "lemma_2_2", "point_deletion", "no_order_1", "theorem_4_1", "listed_fields")
}


@pytest.fixture(scope="module", autouse=True)
def few_theorems(tmp_path_factory):
    """The Coq files that a few theorems and all the checkers need. The rest would take minutes."""
    texts = sources.chapters()
    kept = [theorem for theorem in sources.theorems() if theorem.name in THEOREMS]
    proofs = set(re.findall(r"\b([A-Z]\w+)\.\w", " ".join(t.proof for t in kept)))
    texts["Theorems"] = "\n\n".join(
        [
            f"From SarvateBeam Require {' '.join(sorted(proofs))}.",
            *re.findall(r"^(?:From .* Import|Import) .*", texts["Theorems"], re.MULTILINE),
            *(text for text, theorem in sources.paragraphs() if theorem in kept),
        ]
    )
    checkers = [module for kind in KINDS.values() for module in kind.imports]
    folder = tmp_path_factory.mktemp("sources")
    for module, text in sources.in_order(texts, ["Theorems", *checkers]).items():
        path = folder / sources.files()[module]
        path.parent.mkdir(exist_ok=True)
        path.write_text(text.strip() + "\n", encoding="utf-8")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(sources, "FOLDER", folder)
        yield


@pytest.fixture(scope="module")
def built(program, hundred, tmp_path_factory):
    """One whole run, on a small bundle under other names, beside settings that would spoil it."""
    program("coqc", "rocq")
    root = tmp_path_factory.mktemp("coq")
    paths = [path for pattern in PATTERNS for path in hundred.glob(pattern)]
    files = {f"x/{path.stem[::-1]}": load(path) for path in paths}
    (root / "elsewhere/SarvateBeam").mkdir(parents=True)
    (root / "elsewhere/SarvateBeam/Statement.vo").write_text("not a library")
    (root / ".coqrc").write_text("Not Coq.")
    with pytest.MonkeyPatch.context() as patch:
        for name in ("COQPATH", "COQLIB"):
            patch.setenv(name, str(root / "elsewhere"))
        patch.setenv("HOME", str(root))
        proof = prove.prove(bundle_of(root / "bundle", files), root / "build")
    assert proof.failure is None
    return root / "build", files, proof


@pytest.fixture
def reusing(built, monkeypatch):
    """Spares a run the chapters that the first run has compiled and rechecked."""
    build, run = built[0], steps.run

    def run_the_rest(todo, scratch, *settings):
        spared = set()
        for step in todo:
            module = step.name.removeprefix("coqc ")
            old, new = build / f"{module}.v", scratch / f"{module}.v"
            if step.after <= spared and old.exists() and old.read_bytes() == new.read_bytes():
                shutil.copy(old.with_suffix(".vo"), scratch)
                spared.add(step.name)
        rest = []
        for step in todo:
            after = step.after - spared
            if step.name.startswith("coqchk") and after:
                modules = [name.removeprefix("coqc ") for name in after]
                rest.append(replace(step, after=after, command=coq.find().rechecking(modules)))
            elif step.name.startswith("coqc ") and step.name not in spared:
                rest.append(replace(step, after=after))
        return run(rest, scratch, *settings)

    monkeypatch.setattr(steps, "run", run_the_rest)


def ask(build, folder, text):
    """What Coq prints for a file that uses the kept project."""
    (folder / "Question.v").write_text(text)
    command = [*coq.find().compiler, "-q", "-w", "-all", "-Q", build, sources.ROOT, "Question.v"]
    done = subprocess.run(
        command,
        cwd=folder,
        env=coq.environment(folder),
        capture_output=True,
        text=True,
        timeout=120,
    )
    assert done.returncode == 0, done.stderr
    return done.stdout


def test_a_small_bundle_proves_what_it_can(built):
    _, files, proof = built
    names = {theorem.name for theorem in proof.theorems}
    assert {"lemma_2_1", "point_deletion", "no_order_1"} <= names
    assert names | set(proof.not_proved) == {theorem.name for theorem in prove.theorems()}
    assert proof.not_proved["lemma_2_2"].startswith("the bundle has no PBD(v, {4,5,6}) for v = 4,")
    assert "theorem_4_1" not in names
    assert set(proof.certificates) | set(proof.left_out) == set(files)
    assert all(found.sha256 == digest(files[path]) for path, found in proof.certificates.items())
    assert proof.certificates["x/210-cbs"].type == "SBC 12 (described cube_12)"
    assert (
        proof.certificates["x/4-fg"].type == "Field 4 (field_sum field_4) (field_product field_4)"
    )
    assert "listed_fields" in names
    assumed, _, conclusion = proof.certificates["x/noitcudni"].type.partition(") -> ")
    assert re.fullmatch(r"\(forall v, In v \[4;5;6;13;.*\] -> exists B, PBD v \[4;5;6\] B", assumed)
    assert conclusion == "forall v, 24 <= v -> exists B, PBD v [4;5;6] B"


def test_the_kept_project_is_complete(built, tmp_path):
    build = built[0]
    listed = re.findall(r"^\w+\.v$", (build / "_CoqProject").read_text(), re.MULTILINE)
    assert sorted(listed) == sorted(path.name for path in build.glob("*.v"))
    question = "From SarvateBeam Require Import Theorems. Print Assumptions no_order_1."
    assert ask(build, tmp_path, question) == "Closed under the global context\n"


def test_the_cube_described_is_the_format_s(built, hundred, tmp_path):
    text = "From Coq Require Import List.\n"
    text += "From SarvateBeam Require Import Certificates Data_cube_1.\nSet Printing Depth 9999.\n"
    expected = []
    for n in (6, 7):  # on a Latin square, and on blocks
        cells = f"list_prod (list_prod (seq 0 {n}) (seq 0 {n})) (seq 0 {n})"
        text += f"Compute map (fun '(i, j, k) => described cube_{n} i j k) ({cells}).\n"
        expected += naive.dense_cube(load(hundred / f"cubes/sbc-00{n}.json")).ravel().tolist()
    assert list(map(int, re.findall(r"\d+", ask(built[0], tmp_path, text)))) == expected


def checks(build, folder, paths):
    """The value of Coq's checker on each certificate that is translated, all in one run."""
    evidence = Evidence(folder, prove.ORDER_LIMIT)
    for path in paths:
        evidence.add(path.name, load(path), "")
    text = generated.preamble(
        "Checks", [], [m for t in evidence.translated for m in t.kind.imports]
    )
    for item in evidence.translated:
        name, kind = item.term.name, item.kind
        text += f"Section {name}. Import {' '.join(kind.imports)}.\n"
        text += f"Compute {kind.check} ({item.term.value})%{kind.scope}. End {name}.\n"
    answers = re.findall(r"= (true|false)", ask(build, folder, text))
    return {t.path: word == "true" for t, word in zip(evidence.translated, answers, strict=True)}


def test_coq_accepts_the_files_that_must_pass(built, tmp_path):
    verdicts = checks(built[0], tmp_path, sorted(MUST_PASS.glob("*.json")))
    for kind in ("cube", "multigraph", "gluing", "refutation", "field"):
        assert {path.name for path in MUST_PASS.glob(f"{kind}-*")} <= set(verdicts)
    assert [name for name, accepted in verdicts.items() if not accepted] == []


def one_more(number):
    return number + 1


def huge(_):
    return 10**15


SEVENTEEN = MUST_PASS / "triple-system-17-design.json"
CHANGES = {
    "weight": ("cubes/sbc-012.json", ["gadgets", 1, "weights", 5, 3], one_more),
    "weight-far-away": ("cubes/sbc-012.json", ["gadgets", 1, "weights", 5, 0], huge),
    "decomposition": ("cubes/sbc-012.json", ["gadgets", 0, "decomposition"], lambda d: d[1:]),
    "host": ("cubes/sbc-003.json", ["gadgets", 0, "host"], lambda _: "J3"),
    "host-huge": ("cubes/sbc-003.json", ["gadgets", 0, "host"], lambda _: f"J{10**14}"),
    "block": ("cubes/sbc-012.json", ["blocks", 6, 0], one_more),
    "block-lost": ("cubes/sbc-012.json", ["blocks"], lambda blocks: blocks[:-1]),
    "point-huge": ("cubes/sbc-012.json", ["blocks", 6, 0], huge),
    "mark": ("cubes/sbc-007.json", ["blocks", 0], lambda block: block[::-1]),
    "offset": ("cubes/sbc-012.json", ["offsets", -1], one_more),
    "offset-extra": ("cubes/sbc-012.json", ["offsets"], lambda offsets: [*offsets, 0]),
    "placement": ("cubes/sbc-012.json", ["placement", 0], one_more),
    "placement-huge": ("cubes/sbc-012.json", ["placement", 0], huge),
    "order": ("cubes/sbc-012.json", ["n"], one_more),
    "order-of-product": ("cubes/sbc-006.json", ["n"], one_more),
    "square": ("cubes/sbc-006.json", ["latin_square", 0], lambda row: row[::-1]),
    "symbol-huge": ("cubes/sbc-006.json", ["latin_square", 0, 0], huge),
    "gadget": ("gadgets/k333.json", ["gadget", "weights", 0, 3], one_more),
    "design": ("designs/pbd-013.json", ["blocks", 3, 0], one_more),
    "design-sizes": ("designs/pbd-013.json", ["sizes"], lambda _: [5]),
    "row": ("induction.json", ["rows", 7, "a"], one_more),
    "row-lost": ("induction.json", ["rows"], lambda rows: rows[1:]),
    "row-even": ("induction.json", ["rows", 0], lambda row: row | {"m": 24, "a": 6, "b": 0}),
    "row-bad-part": ("induction.json", ["rows", 1], lambda row: row | {"a": 7, "b": 3}),
    "family": ("induction.json", ["families", 3, "a", 1], one_more),
    "family-lost": ("induction.json", ["families"], lambda families: families[:-1]),
    "family-late": ("induction.json", ["families", 0, "from"], one_more),
    "family-far-away": ("induction.json", ["families", 0, "from"], huge),
    "family-steep": ("induction.json", ["families", 0, "v", 0], huge),
    "family-early": ("induction.json", ["families", -1, "from"], lambda q: q - 1),
    "base": ("induction.json", ["base"], lambda base: base[:-1]),
    "piece": ("pieces/k6-from-1.json", ["piece", "weights", 0, 3], one_more),
    "piece-start-huge": ("pieces/k6-from-1.json", ["piece", "start"], huge),
    "piece-host": ("pieces/2k5-from-1.json", ["piece", "host"], lambda _: "K10"),
    "cover": ("pieces/k6-from-1.json", ["piece", "cover", -1, 3], one_more),
    "table": ("triple-systems/sbts-007.json", ["pieces", 0, "weights", 3, 3], one_more),
    "table-order": ("triple-systems/sbts-007.json", ["v"], one_more),
    "system-placement-huge": (SEVENTEEN, ["placement", 0], huge),
    "system-offset": (SEVENTEEN, ["offsets", 2], lambda offset: offset + 3),
    "system-block": (SEVENTEEN, ["blocks", 2, 0], one_more),
    "fan-turned": (MUST_PASS / "triple-system-13-fan.json", ["blocks", 1], lambda b: b[::-1]),
    "labelling-f": ("labellings/d05-m003.json", ["f", 1], one_more),
    "labelling-g-huge": ("labellings/d05-m003.json", ["g", 1], huge),
    "labelling-shift": ("labellings/d05-m003.json", ["shifts"], lambda s: [s[1], *s[1:]]),
    "multigraph-weight": ("multigraphs/k3xk4.json", ["weights", 0, 3], one_more),
    "multigraph-start": ("multigraphs/k333-from-5.json", ["start"], one_more),
    "multigraph-start-huge": ("multigraphs/k333-from-5.json", ["start"], huge),
    "multigraph-host": ("multigraphs/sbts-5.json", ["host"], lambda _: "K(2,1,1,1)"),
    "multigraph-vertex-huge": ("multigraphs/sbts-5.json", ["weights", 0, 0], huge),
    "gluing-offset": ("gluings/octahedra.json", ["offsets", 2], one_more),
    "gluing-block": ("gluings/octahedra.json", ["blocks", 1, 0], one_more),
    "gluing-weight": ("gluings/j3-and-k3xk4.json", ["gadgets", 1, "weights", 0, 3], one_more),
    "witness": ("errata/no-sbts-4.json", ["witnesses", 0, 2], lambda _: [2, 3]),
    "witness-lost": ("errata/no-k3xk3.json", ["witnesses"], lambda witnesses: witnesses[1:]),
    "witness-twice": ("errata/no-sbts-4.json", ["witnesses", 0], lambda w: [w[0], w[1], w[1]]),
    "witness-no-edge": ("errata/no-sbc-1.json", ["witnesses", 0], lambda w: [w[0], w[1], [5, 6]]),
    "refuted-host": ("errata/no-k3xk3.json", ["host"], lambda _: "J3"),
}


def changed(hundred, folder, name):
    source, keys, change = CHANGES[name]
    return altered(hundred / source, folder / f"{name}.json", keys, change)


def test_coq_computes_false_for_each_change(built, hundred, tmp_path):
    paths = [changed(hundred, tmp_path, name) for name in CHANGES]
    assert checks(built[0], tmp_path, paths) == {path.name: False for path in paths}


def test_coq_computes_false_for_false_fields(built, tmp_path):
    paths = sorted(MUST_PASS.with_name("must-fail").glob("field-*.json"))
    assert paths and checks(built[0], tmp_path, paths) == {path.name: False for path in paths}


def test_coq_computes_false_for_false_labellings(built, tmp_path):
    faults = ["changed-g", "g-too-short", "shifts-do-not-generate", "differences-do-not-generate"]
    paths = [MUST_PASS.with_name("must-fail") / f"labelling-{fault}.json" for fault in faults]
    assert checks(built[0], tmp_path, paths) == {path.name: False for path in paths}


@pytest.mark.parametrize("name", ["weight", "block", "offset", "row", "family"])
def test_a_changed_certificate_is_rejected_by_name(cli, reusing, hundred, tmp_path, name):
    path = changed(hundred, tmp_path, name)
    status, out, err = cli("prove", path)
    assert (status, out) == (1, f"{path}: NOT PROVED\n")
    assert err.endswith(f"{path}: Coq rejects this certificate: its check computes to false\n")


def test_the_false_one_is_named_among_many(reusing, hundred, tmp_path):
    files = {f"{n}.json": load(hundred / f"cubes/sbc-0{n}.json") for n in (10, 11, 12)}
    files["11.json"]["offsets"][1] += 1
    proof = prove.prove(bundle_of(tmp_path, files))
    assert (proof.failure.where, proof.exit_status) == (str(tmp_path / "11.json"), 1)
    assert (proof.theorems, proof.certificates) == ((), {})


def test_one_certificate_is_proved(cli, reusing, hundred):
    status, out, err = cli("prove", hundred / "cubes/sbc-011.json")
    assert status == 0
    assert "cube_11_holds : SBC 11 (described cube_11)" in out
    assert f"Coq {coq.find().version}" in out and out.endswith("no axioms.\n")
    assert err.startswith("proving: ")


@pytest.fixture
def plant(reusing, tmp_path, monkeypatch):
    """Replaces the last proof of Designs.v, in a copy of the chapters."""
    folder = shutil.copytree(sources.FOLDER, tmp_path / "coq")
    monkeypatch.setattr(sources, "FOLDER", folder)

    def rewrite(before, proof):
        head, _, last = (folder / "common/Designs.v").read_text().rpartition("Corollary")
        statement = last.partition("Proof.")[0]
        (folder / "common/Designs.v").write_text(f"{head}{before}\nCorollary{statement}{proof}\n")

    return rewrite


HONEST = "Proof. apply check_design_sound. Qed."
LOOP = "Unset Guard Checking. Fixpoint loop (n : nat) : False := loop n. Set Guard Checking."


@pytest.mark.parametrize(
    ("before", "proof", "reason"),
    [
        ("", "Admitted.", "check_pbd_sound"),
        ("Axiom planted : False.", "Proof. destruct planted. Qed.", "planted"),
        ("Axiom unused : False.", HONEST, "coqchk reports Axioms: SarvateBeam.Designs.unused"),
        (LOOP, "Proof. destruct (loop 0). Qed.", "loop"),
        ("Unset Universe Checking. Definition U := Type.", HONEST, "type-in-type"),
        ("Goal 1 = 1. native_compute. easy. Qed.", HONEST, "native_compute"),
        ("", "Proof. exact I. Qed.", "Coq rejects line"),
    ],
    ids=["admitted", "axiom", "unused-axiom", "guard", "universes", "native", "wrong-proof"],
)
def test_a_planted_gap_is_caught(plant, hundred, before, proof, reason):
    plant(before, proof)
    failure = prove.prove(hundred / "designs/pbd-004.json").failure
    assert (failure.where, failure.status) == ("proofs/coq/common/Designs.v", 1)
    assert reason in failure.reason


def test_an_axiom_of_the_standard_library_is_caught(plant, hundred):
    proof = "Proof. destruct (Classical_Prop.classic True); apply check_design_sound. Qed."
    plant("From Coq Require Classical_Prop.", proof)
    failure = prove.prove(hundred / "designs/pbd-004.json").failure
    assert failure.status == 1 and "classic" in failure.reason


def test_a_theorem_must_have_the_type_shown(built, reusing, tmp_path, monkeypatch):
    folder = shutil.copytree(sources.FOLDER, tmp_path / "coq")
    monkeypatch.setattr(sources, "FOLDER", folder)
    with (folder / "Theorems.v").open("a") as file:
        file.write("\nDefinition SBC (n : nat) (c : nat -> nat -> nat -> nat) := True.\n")
        file.write("Theorem hollow : SBC 1 (fun _ _ _ => 0).\nProof. exact I. Qed.\n")
    failure = prove.prove(built[0].with_name("bundle")).failure
    assert failure.status == 1 and "hollow" in failure.reason


@pytest.mark.skipif(sys.platform != "linux", reason="the limit on memory is set only on Linux")
def test_running_out_of_memory_is_no_disproof(reusing, hundred, tmp_path, monkeypatch):
    monkeypatch.setattr(steps, "free_memory", lambda: 0)
    monkeypatch.setattr(steps, "MEMORY_FOR_ONE", 2 * 10**8)
    path = altered(hundred / "designs/pbd-004.json", tmp_path / "vast.json", ["v"], huge)
    failure = prove.prove(path, max_order=10**15).failure
    assert (failure.where, failure.status) == (str(path), 3)
    assert "out of memory; this says nothing" in failure.reason
