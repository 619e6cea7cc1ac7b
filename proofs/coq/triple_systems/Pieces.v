(** Pieces for blocks of size 4, 5 and 6

    Statement. Delta_a(G) is not empty for G = K4 and a >= 1; for G = K6 and any a; for G = K5 and
    a = 0 mod 3; and for G = 2K5 and a = 1 mod 3.

    Six members are read from certificates. Their covers reach every other a. *)

From Coq Require Import Arith Lia List NArith.
From SarvateBeam Require Import Definitions PieceChecker Covers.
Import ListNotations.

(** Host, least sum and lambda. *)
Definition six_pieces : list (shape * N * N) :=
  [(OneBlock 4, 1, 2); (OneBlock 4, 2, 2); (OneBlock 6, 0, 2); (OneBlock 6, 1, 2);
   (OneBlock 5, 0, 3); (TwoK5, 1, 3)]%N.

Definition lists_pieces (found : list piece) : bool := forallb (lists_piece found) six_pieces.

Theorem pieces found : Forall (fun p => check_piece p = true) found -> lists_pieces found = true ->
  (forall a, 1 <= a -> exists W, Delta a (cliques [seq 0 4]) W) /\
  (forall a, exists W, Delta a (cliques [seq 0 6]) W) /\
  (forall k, exists W, Delta (3 * k) (cliques [seq 0 5]) W) /\
  (forall k, exists W, Delta (3 * k + 1) (cliques [seq 0 5; seq 5 5]) W).
Proof.
  unfold lists_pieces. rewrite forallb_forall. intros checked listed.
  assert (reach : forall h start lambda k a, In (h, start, lambda) six_pieces ->
    a = N.to_nat start + k * N.to_nat lambda -> exists W, Delta a (cliques (blocks_of h)) W).
  { intros h start lambda k a wanted ->.
    destruct (lists_piece_sound _ _ _ _ checked (listed _ wanted)) as [member even].
    now apply shifted. }
  repeat split.
  - intros a positive. destruct (Nat.Even_or_Odd a) as [[k even]|[k odd]].
    + apply (reach (OneBlock 4) 2%N 2%N (k - 1)); [simpl; tauto | lia].
    + apply (reach (OneBlock 4) 1%N 2%N k); [simpl; tauto | lia].
  - intro a. destruct (Nat.Even_or_Odd a) as [[k even]|[k odd]].
    + apply (reach (OneBlock 6) 0%N 2%N k); [simpl; tauto | lia].
    + apply (reach (OneBlock 6) 1%N 2%N k); [simpl; tauto | lia].
  - intro k. apply (reach (OneBlock 5) 0%N 3%N k); [simpl; tauto | lia].
  - intro k. apply (reach TwoK5 1%N 3%N k); [simpl; tauto | lia].
Qed.
