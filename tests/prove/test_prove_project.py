"""All of `sbc prove` that needs no Coq: the project's text, and the running of programs."""

import os
import re
from pathlib import Path

import pytest
from coq_kit import altered, bundle_of, load

import proofs
from sbc import prove
from sbc.cli.prove import report
from sbc.prove import sources
from sbc.prove.evidence import gather
from sbc.prove.kinds import SUPPLIES
from sbc.prove.plan import plan
from sbc.prove.run import accepted

MUST_PASS = Path(__file__).parents[1] / "checker" / "must-pass"
MAIN = {
    "theorem_4_1": "forall n, 2 <= n -> exists c, SBC n c",
    "no_order_1": "~ exists c, SBC 1 c",
    "lemma_2_1": "forall m n, 1 <= m -> (exists c, SBC n c) -> exists c, SBC (m * n) c",
    "lemma_2_2": "forall v, In v [4;5;6;13;16;17;20;21;22] \\/ 24 <= v -> "
    "exists B, PBD v [4;5;6] B",
    "point_deletion": "forall n, (exists B, PBD (S n) [4;5;6] B) -> exists c, SBC n c",
    "steiner": "forall v, v mod 6 = 1 \\/ v mod 6 = 3 -> exists B, PBD v [3] B",
    "triple_systems": "forall v, 5 <= v -> exists w, SBTS v w",
    "hypercubes": "forall d n, 2 <= d -> 2 <= n -> "
    "n mod 2 = 0 \\/ (d mod 2 = 1 /\\ 2 * d - 1 <= n) -> exists c, SBH d n c",
    "every_hypercube": "forall d n, 2 <= d -> 2 <= n -> "
    "((exists c, SBH d n c) <-> (d mod 2 = 1 \\/ n mod 2 = 0))",
    "no_hypercube": "forall d n, 2 <= d -> d mod 2 = 0 -> n mod 2 = 1 -> ~ exists c, SBH d n c",
}


@pytest.fixture(scope="module")
def whole(hundred):
    return plan(gather(hundred, prove.ORDER_LIMIT))


@pytest.fixture
def two(hundred):
    return hundred / "cubes/sbc-002.json"


def test_the_main_theorems_keep_their_types():
    assert {t.name: " ".join(t.type.split()) for t in prove.theorems() if t.main} == MAIN


def test_each_theorem_is_found_and_names_what_exists():
    text = sources.chapters()["Theorems"]
    theorems = prove.theorems()
    assert len(theorems) == len(re.findall(r"^\s*(Theorem|Lemma|Corollary) ", text, re.MULTILINE))
    parts = [part for chapter in proofs.chapters() for part in chapter.STATEMENT.parts]
    assert {name for part in parts for name in part.coq} <= {theorem.name for theorem in theorems}
    for theorem in theorems:
        assert set(theorem.data) <= {supply.name for supply in SUPPLIES}
        assert (sources.FOLDER / theorem.file).is_file()


def test_only_the_theorems_rest_on_generated_files():
    chapters = sources.chapters()
    outside = {m for m, text in chapters.items() if set(sources.required(text)) - set(chapters)}
    assert outside == {"Theorems"}


def test_the_committed_bundle_lacks_nothing(whole):
    assert whole.not_proved == {}
    assert list(whole.theorems) == prove.theorems()
    assert whole.modules["Theorems"] == sources.chapters()["Theorems"]
    assert set(sources.chapters()) <= set(whole.modules)
    cubes = [item.order for item in whole.evidence.translated if item.kind.name == "cube"]
    assert cubes == list(range(2, 101))


def test_the_audit_has_each_type_that_is_shown(whole):
    audit = whole.modules["Audit"]
    for theorem in whole.theorems:
        assert f"proved ({theorem.type}) Theorems.{theorem.name}" in audit
    assert "proved (SBC 47 (described cube_47)) cube_47_holds" in audit


def test_the_project_is_the_same_wherever_the_bundle_is(whole, hundred_copy):
    assert prove.project(hundred_copy) == whole.files()


def test_a_limit_leaves_out_orders_and_what_needs_them(hundred):
    limited = plan(gather(hundred, 60))
    assert limited.evidence.over_limit["cube"] == list(range(61, 101))
    assert "up to order 60" in limited.not_proved["lemma_2_2"]
    assert limited.not_proved["theorem_4_1"] == "it needs lemma_2_2"
    assert "Theorem theorem_4_1" not in limited.modules["Theorems"]
    assert "Theorem point_deletion" in limited.modules["Theorems"]


@pytest.mark.parametrize(
    ("key", "change", "reason"),
    [
        ("threshold", lambda _: 25, "its threshold is 25, and must be at most 24"),
        ("base", lambda base: [v for v in base if v != 22], "its base lacks 22"),
    ],
)
def test_an_induction_too_weak_for_lemma_2_2_is_named(hundred, two, tmp_path, key, change, reason):
    weak = load(hundred / "induction.json")
    weak[key] = change(weak[key])
    with pytest.raises(prove.Failure, match=reason) as raised:
        prove.project(bundle_of(tmp_path, {"two.json": load(two), "weak.json": weak}))
    assert (raised.value.where, raised.value.status) == (str(tmp_path / "weak.json"), 1)


def test_the_report_accounts_for_every_certificate(hundred, tmp_path):
    paths = ["cubes/sbc-002.json", "cubes/sbc-030.json", "cubes/sbc-031.json"]
    files = {path: load(hundred / path) for path in paths}
    files["latin.json"] = load(MUST_PASS / "latin-plain.json")
    planned = plan(gather(bundle_of(tmp_path, files), 20))
    lines = list(report(accepted(planned, "8.16.1"), 20))
    assert lines[:6] == [
        "Certificates accepted:",
        "  1 of kind cube: SBC n (described cube_n), for n = 2",
        "",
        "Certificates left out:",
        "  2 of kind cube, over the order limit of 20: 30, 31",
        "  1 of other kinds, on which no theorem rests; they are for sbc check",
    ]
    assert lines.index(f"  no_order_1 : {MAIN['no_order_1']}") < lines.index("Not proved:")
    assert not any(line.startswith("  theorem_4_1 :") for line in lines)


def test_no_text_of_a_certificate_reaches_coq(two, tmp_path):
    words = "*) Axiom planted : False. (*"
    content = load(two) | {"claim": words, "case": words}
    content["gadgets"][0]["source"] = words
    folder = bundle_of(tmp_path, {"planted/Axiom.json": content, "b.json": load(two)})
    text = "".join(prove.project(folder).values())
    assert "planted" not in text
    assert "Definition cube_2 " in text and "Definition cube_2_no2 " in text


@pytest.mark.parametrize(
    ("keys", "value", "status"),
    [
        (["n"], "2. Axiom a : False", 2),
        (["n"], True, 2),
        (["n"], 2.0, 2),
        (["n"], 1, 1),
        (["offsets", 0], -1, 1),
        (["offsets", 0], 2**53, 2),
        (["blocks", 0, 0], "0", 2),
        (["blocks"], None, 2),
        (["gadgets", 0, "host"], "K(2,2,2)\nAxiom a : False.", 2),
        (["gadgets", 0, "weights", 0], [0, 0, 1], 2),
        (["version"], 2, 2),
        (["kind"], "parity", 2),
    ],
)
def test_what_cannot_be_translated_is_named(two, tmp_path, keys, value, status):
    path = altered(two, tmp_path / "odd.json", keys, lambda _: value)
    with pytest.raises(prove.Failure) as raised:
        prove.project(path)
    assert (raised.value.where, raised.value.status) == (str(path), status)


@pytest.mark.parametrize("text", ["", "[]", "{", "[" * 10**5, '{"a": 1, "a": 1}', "\udcff"])
def test_what_cannot_be_read_is_named(tmp_path, text):
    (path := tmp_path / "odd.json").write_bytes(text.encode(errors="surrogateescape"))
    with pytest.raises(prove.Failure, match=r"odd\.json") as raised:
        prove.project(path)
    assert raised.value.status == 2


@pytest.mark.parametrize(
    ("spoil", "reason"),
    [
        (lambda path: path.unlink(), "a.json: the manifest lists it, but it is missing"),
        (lambda path: altered(path, path, ["claim"], str.upper), "a.json: its hash"),
        (lambda path: path.with_name("INCOMPLETE").touch(), "INCOMPLETE"),
        (lambda path: path.symlink_to(path.rename(path.with_name("b"))), "symbolic link"),
    ],
)
def test_a_damaged_bundle_fails(two, tmp_path, spoil, reason):
    spoil(bundle_of(tmp_path, {"a.json": load(two)}) / "a.json")
    with pytest.raises(prove.Failure, match=reason) as raised:
        prove.project(tmp_path)
    assert raised.value.status == 1


def test_a_manifest_cannot_reach_outside(two, tmp_path):
    (tmp_path / "in").mkdir()
    with pytest.raises(prove.Failure, match="not a path inside"):
        prove.project(bundle_of(tmp_path / "in", {"../a.json": load(two)}))


@pytest.fixture
def stand_in(tmp_path, monkeypatch):
    """Puts a shell script in the place of coqc and coqchk. They pass for a sound installation."""

    def install(script):
        (folder := tmp_path / "bin").mkdir()
        for name in ("coqc", "coqchk"):
            answer = 'case "$*" in --version) echo "version 8.16.1"; exit;; *Trial*) exit;; esac'
            (folder / name).write_text(f"#!/bin/sh\n{answer}\n{script}\n")
            (folder / name).chmod(0o755)
        monkeypatch.setenv("PATH", f"{folder}{os.pathsep}{os.environ['PATH']}")

    return install


AT_A_LINE = "echo 'File \"./Statement.v\", line 9, characters 0-4:'; echo 'Error: {}'; exit 1"


@pytest.mark.parametrize(
    ("script", "cause"),
    [
        (AT_A_LINE.format("Out of memory."), "out of memory"),
        (AT_A_LINE.format("Stack overflow."), "out of stack"),
        (AT_A_LINE.format("Anomaly"), "could not finish"),
        ("kill -9 $$", "was stopped"),
        ("exec sleep 60", "out of time"),
        ("exit 1", "coqc failed"),
    ],
)
def test_a_run_that_cannot_finish_is_no_disproof(cli, two, stand_in, script, cause):
    stand_in(script)
    status, out, err = cli("prove", two, "--timeout", 1 if "sleep" in script else 60)
    assert (status, out) == (3, f"{two}: NO VERDICT\n")
    assert cause in err and "says nothing" in err and "rejects" not in err


def test_silence_is_no_proof(two, stand_in):
    stand_in("exit 0")
    proof = prove.prove(two)
    assert not proof.ok and proof.certificates == {}


def test_the_build_folder_loses_only_our_own_files(cli, hundred, two, stand_in, tmp_path):
    stand_in("exit 1")
    build = tmp_path / "build"
    cli("prove", two, "--build", build)
    (build / "Mine.v").write_text("mine")
    (build / "Statement.vo").write_text("stale")
    cli("prove", hundred / "designs/pbd-004.json", "--build", build)
    kept = {path.name for path in build.glob("[!.]*")}
    assert kept == {"Mine.v", *prove.project(hundred / "designs/pbd-004.json")}

    for name in ("Statement.v", "Cubes.v"):  # one of ours that was edited, and one never ours
        (build / name).write_text("mine")
        status, _, err = cli("prove", two, "--build", build)
        assert status == 2 and f"{name}: sbc prove did not write this" in err
        assert (build / name).read_text() == "mine"
        (build / name).unlink()


def test_the_build_folder_is_not_in_the_bundle(cli, two, stand_in, tmp_path):
    stand_in("exit 1")
    folder = bundle_of(tmp_path / "bundle", {"a.json": load(two)})
    assert cli("prove", folder, "--build", folder / "coq").status == 2
    assert not (folder / "coq").exists()


def test_nor_is_it_under_another_spelling(cli, two, stand_in, tmp_path, monkeypatch):
    stand_in("exit 1")
    folder = bundle_of(tmp_path / "bundle", {"a.json": load(two)})
    stat = os.stat

    def ignoring_case(path, **options):  # as on macOS
        return stat(folder if path == tmp_path / "BUNDLE" else path, **options)

    monkeypatch.setattr(os, "stat", ignoring_case)
    status, _, err = cli("prove", folder, "--build", tmp_path / "BUNDLE/coq")
    assert status == 2 and "must name a folder outside" in err
