"""The text of the Coq files that each run writes. Not even a path is copied into them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

from sbc.prove.kind import Supply, Translated
from sbc.prove.sources import ROOT, Theorem
from sbc.prove.terms import listed


def preamble(title: str, imports: Iterable[str], others: Iterable[str] = ()) -> str:
    """The files of definitions are imported last, so that nothing can hide their words."""
    modules = " ".join([*dict.fromkeys(imports), "Definitions", "Statement"])
    unopened = " ".join(dict.fromkeys(others))
    return (
        f'(** {title}. Written by "sbc prove". *)\n\n'
        "From Coq Require Import BinNat BinInt PeanoNat List Permutation.\n"
        + (f"From {ROOT} Require {unopened}.\n" if unopened else "")
        + f"From {ROOT} Require Import {modules}.\nImport ListNotations.\n"
    )


def certificate(item: Translated) -> str:
    kind, term = item.kind, item.term
    return (
        f"\n(** The certificate with the hash {item.sha256} *)\n"
        f"Definition {term.name} : {kind.type} := ({term.value})%{kind.scope}.\n\n"
        f"Lemma {term.name}_checked : {kind.check} {term.name} = true.\n"
        "Proof. vm_compute. reflexivity. Qed.\n\n"
        f"Theorem {term.name}_holds : {term.claim}.\n"
        f"Proof. {term.proof} Qed.\n"
    )


def certificates(items: Sequence[Translated]) -> tuple[str, dict[int, str]]:
    """A file of certificates of one kind, and the path of the one that starts at each line."""
    kind = items[0].kind
    parts = [preamble(f"Certificates of kind {kind.name}", kind.imports)]
    line, starts = parts[0].count("\n") + 1, {}
    for item in items:
        starts[line] = item.path
        parts.append(certificate(item))
        line += parts[-1].count("\n")
    return "".join(parts), starts


def data(chosen: Mapping[Supply, Sequence[Translated]], module_of: Mapping[str, str]) -> str:
    modules = [module_of[item.path] for items in chosen.values() for item in items]
    text = preamble("The certificates that Theorems.v takes", modules)
    for supply, items in chosen.items():
        names, kind = [item.term.name for item in items], supply.kind
        if supply.single:
            value, checked = names[0], f"{names[0]}_checked"
            claim = f"{kind.check} {supply.name} = true"
        else:
            value = f"[{'; '.join(names)}]"
            checked = "".join(f"(Forall_cons _ {name}_checked " for name in names)
            checked += "(Forall_nil _)" + ")" * len(names)
            claim = f"Forall (fun x => {kind.check} x = true) {supply.name}"
        text += (  # a section keeps apart the names of different kinds
            f"\nSection {supply.name}.\n"
            f"  Import {' '.join(kind.imports)}.\n"
            f"  Definition {supply.name} : {'' if supply.single else 'list '}{kind.type}"
            f" := {value}.\n"
            f"  Lemma {supply.name}_checked : {claim}.\n"
            f"  Proof. exact {checked}. Qed.\n"
            f"End {supply.name}.\n"
        )
    return text


def audit(
    theorems: Sequence[Theorem],
    items: Sequence[Translated],
    modules: Iterable[str],
    others: Iterable[str],
) -> str:
    """Each result again, with the very type that the reader is shown, and then its axioms."""
    results = {f"Theorems.{theorem.name}": theorem.type for theorem in theorems}
    results |= {f"{item.term.name}_holds": item.term.claim for item in items}
    shown = listed([f"\n  proved ({claim}) {name}" for name, claim in results.items()])
    words = ["Certificates", "ValleyDefinitions", "Paper"] if theorems else ["Certificates"]
    return (
        preamble("Every result, and its axioms", [*modules, *words], others)
        + "\nInductive result : Type := proved (statement : Prop) (proof : statement).\n"
        + f"\nDefinition results : list result := {shown}.\n"
        + "\nPrint Assumptions results.\n"
    )


def coq_project(modules: Iterable[str]) -> str:
    return (
        "# To build:    coq_makefile -f _CoqProject -o CoqMakefile && make -f CoqMakefile\n"
        f"# To recheck:  coqchk -silent -o -bytecode-compiler yes -Q . {ROOT} {ROOT}.Audit\n"
        '# With Rocq 9, write "rocq makefile" for coq_makefile, and "rocq check" for coqchk.\n'
        f"-Q . {ROOT}\n" + "".join(f"{module}.v\n" for module in modules)
    )
