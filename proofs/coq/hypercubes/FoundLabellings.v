(** The labellings found by search

    Those of dimension 5 have the periods 3 and 7, and those of dimension 7 the periods 3, 5 and 11.
    They are the bundle's data, so here they are a hypothesis. *)

From Coq Require Import Arith List.
From SarvateBeam Require Import Definitions LabellingChecker.

Theorem found_labellings found d periods :
  Forall (fun L => check_labelling L = true) found ->
  forallb (fun m => existsb (has_parameters d m) found) periods = true ->
  forall m, In m periods -> exists ms, has_labelling ms d /\ period ms = m.
Proof.
  rewrite Forall_forall, forallb_forall.
  intros checked complete m (L & listed & fits)%complete%existsb_exists.
  apply (certified_labelling d m L); auto.
Qed.
