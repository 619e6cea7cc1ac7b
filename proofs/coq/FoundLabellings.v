(** The labellings found by search: for d = 5, one of period 3 and one of period 7.

    They are the bundle's data, so here they are a hypothesis. *)

From Coq Require Import Arith Bool List.
From SarvateBeam Require Import Lifting LabellingChecker.

Definition holds_labelling (found : list labelling_data) (d m : nat) : bool :=
  existsb (fun L => (dimension L =? d) && (period L =? m)) found.

Theorem found_labellings found d m :
  Forall (fun L => check_labelling L = true) found -> holds_labelling found d m = true ->
  labelled d m.
Proof.
  rewrite Forall_forall.
  intros checked (L & listed & [<-%Nat.eqb_eq <-%Nat.eqb_eq]%andb_prop)%existsb_exists.
  now apply check_labelling_labelled, checked.
Qed.
