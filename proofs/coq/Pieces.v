(** The pieces

    Statement. The sums on a block of size 4 can start at any a >= 1, and on one of size 6 at any
    a. On a block of size 5 they can start at any a = 0 mod 3, and on two such blocks together at
    any a = 1 mod 3. On a fan they can start at 0.

    Seven pieces are read from certificates. The rest is shifting by their covers. *)

From Coq Require Import Arith Lia List NArith.
From SarvateBeam Require Import Sums Definitions Covers Placing PieceChecker.
Import ListNotations.

(** Host, least sum and lambda. *)
Definition seven_pieces : list (shape * N * N) :=
  [(OneBlock 4, 1, 2); (OneBlock 4, 2, 2); (OneBlock 6, 0, 2); (OneBlock 6, 1, 2);
   (OneBlock 5, 0, 3); (TwoK5, 1, 3); (TheFan, 0, 0)]%N.

Definition lists_pieces (found : list piece) : bool := forallb (lists_piece found) seven_pieces.

(** The j-th vertex of the host goes to the j-th of the given points. *)
Lemma placed h start lambda k points a : has_piece h start lambda ->
  a = N.to_nat start + k * N.to_nat lambda ->
  starts_at a (cliques (map (map (fun j => nth j points 0)) (blocks_of h))).
Proof. intros [member even] ->. apply starts_at_image. intros _. now apply covers. Qed.

Lemma by_places (B : list nat) : map (fun j => nth j B 0) (seq 0 (length B)) = B.
Proof.
  induction B as [|x B IH]; [reflexivity|]. cbn [length seq map]. rewrite <- seq_shift, map_map.
  f_equal. exact IH.
Qed.

Lemma on_a_block size start lambda k B a : has_piece (OneBlock size) start lambda ->
  length B = N.to_nat size -> a = N.to_nat start + k * N.to_nat lambda -> starts_at a (cliques [B]).
Proof.
  intros present sized offset. rewrite <- (by_places B), sized. exact (placed _ _ _ k B a present offset).
Qed.

Section Pieces.
  Variable found : list piece.
  Hypothesis checked : Forall (fun p => check_piece p = true) found.
  Hypothesis listed : lists_pieces found = true.

  Lemma piece_of h start lambda : In (h, start, lambda) seven_pieces -> has_piece h start lambda.
  Proof.
    intro wanted. apply (lists_piece_sound found); [assumption|].
    now apply (proj1 (forallb_forall _ _) listed).
  Qed.

  Lemma size_4 B a : length B = 4 -> 1 <= a -> starts_at a (cliques [B]).
  Proof.
    intros sized positive. destruct (Nat.Even_or_Odd a) as [[k even]|[k odd]].
    - apply (on_a_block 4 2 2 (k - 1)); [apply piece_of; simpl; tauto | assumption | lia].
    - apply (on_a_block 4 1 2 k); [apply piece_of; simpl; tauto | assumption | lia].
  Qed.

  Lemma size_6 B a : length B = 6 -> starts_at a (cliques [B]).
  Proof.
    intro sized. destruct (Nat.Even_or_Odd a) as [[k even]|[k odd]].
    - apply (on_a_block 6 0 2 k); [apply piece_of; simpl; tauto | assumption | lia].
    - apply (on_a_block 6 1 2 k); [apply piece_of; simpl; tauto | assumption | lia].
  Qed.

  Lemma size_5 B k : length B = 5 -> starts_at (3 * k) (cliques [B]).
  Proof. intro sized. apply (on_a_block 5 0 3 k); [apply piece_of; simpl; tauto | assumption | lia]. Qed.

  Lemma size_5_twice B C k : length B = 5 -> length C = 5 -> starts_at (3 * k + 1) (cliques [B; C]).
  Proof.
    intros first second. rewrite <- (by_places B), <- (by_places C), first, second.
    refine (placed TwoK5 1 3 k (map (fun j => nth j B 0) (seq 0 5) ++ C) _ _ _);
      [apply piece_of; simpl; tauto | lia].
  Qed.

  Lemma on_a_fan p0 p1 p2 p3 q a0 b0 a1 b1 a2 b2 a3 b3 :
    starts_at 0 (cliques (fan p0 p1 p2 p3 q a0 b0 a1 b1 a2 b2 a3 b3)).
  Proof.
    refine (placed TheFan 0 0 0 [p0; p1; p2; p3; q; a0; b0; a1; b1; a2; b2; a3; b3] 0 _ eq_refl).
    apply piece_of. simpl. tauto.
  Qed.

  Theorem pieces :
    (forall B a, length B = 4 -> 1 <= a -> starts_at a (cliques [B])) /\
    (forall B a, length B = 6 -> starts_at a (cliques [B])) /\
    (forall B k, length B = 5 -> starts_at (3 * k) (cliques [B])) /\
    (forall B C k, length B = 5 -> length C = 5 -> starts_at (3 * k + 1) (cliques [B; C])) /\
    (forall p0 p1 p2 p3 q a0 b0 a1 b1 a2 b2 a3 b3,
       starts_at 0 (cliques (fan p0 p1 p2 p3 q a0 b0 a1 b1 a2 b2 a3 b3))).
  Proof. auto 6 using size_4, size_6, size_5, size_5_twice, on_a_fan. Qed.
End Pieces.
