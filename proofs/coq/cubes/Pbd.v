(** Designs with blocks of size 4, 5 and 6: Lemma 2.2

    There is a PBD(v, {4,5,6}) for v = 4, 5, 6, 13, 16, 17, 20, 21, 22 and for every v >= 24.
    The orders of the induction's base have their blocks listed; its rows and families reach
    the others. *)

From Coq Require Import Arith Bool Lia List NArith ZArith.
From SarvateBeam Require Import Statement Sums Definitions Tally Designs Induction.
Import ListNotations.

Definition lists_design (stock : list design) (v : nat) : bool :=
  existsb (fun D => (N.to_nat (design_order D) =? v) &&
                    forallb (fun k => mem k [4; 5; 6]) (nats (design_sizes D))) stock.

Lemma listed_design stock v :
  Forall (fun D => check_pbd D = true) stock -> lists_design stock v = true -> good v.
Proof.
  rewrite Forall_forall.
  intros checked listed. apply existsb_exists in listed as (D & HD & wanted).
  rewrite andb_true_iff, Nat.eqb_eq, forallb_forall in wanted. destruct wanted as [<- sizes].
  pose proof (check_pbd_sound D (checked D HD)) as design.
  eexists. apply PBD_sizes with (2 := design).
  intros k Hk. apply sizes in Hk. now destruct (memP k [4; 5; 6]).
Qed.

Lemma listed_designs stock vs : Forall (fun D => check_pbd D = true) stock ->
  forallb (lists_design stock) vs = true -> forall v, In v vs -> good v.
Proof. rewrite forallb_forall. eauto using listed_design. Qed.

Definition enough_designs (I : induction) (stock : list design) : bool :=
  (Z.to_nat (threshold I) <=? 24) &&
  forallb (fun v => mem v (orders I)) [4; 5; 6; 13; 16; 17; 20; 21; 22] &&
  forallb (lists_design stock) (orders I).

Theorem lemma_2_2 I stock :
  check_induction I = true -> Forall (fun D => check_pbd D = true) stock ->
  enough_designs I stock = true ->
  forall v, In v [4; 5; 6; 13; 16; 17; 20; 21; 22] \/ 24 <= v -> good v.
Proof.
  unfold enough_designs. rewrite !andb_true_iff, Nat.leb_le.
  intros covered designs [[early small] listed].
  rewrite forallb_forall in small. pose proof (listed_designs _ _ designs listed) as known.
  intros v [Hv%small|large].
  - apply known. now destruct (memP v (orders I)).
  - apply (strong_induction _ _ known (check_induction_sound I covered)). lia.
Qed.
