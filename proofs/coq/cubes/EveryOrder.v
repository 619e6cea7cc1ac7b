(** A cube of every order: Theorem 4.1

    Where Lemma 2.2 gives a design on n + 1 points, delete a point. Each of the few other orders
    has a certificate: a printed table, a product, or a marked design. *)

From Coq Require Import Arith Bool Lia List NArith Permutation.
From SarvateBeam Require Import Statement Sums Definitions Designs Certificates Cubes.
Import ListNotations.

Definition direct_orders : list nat := [2; 3; 4; 5; 6; 7; 8; 9; 10; 11; 13; 14; 17; 18; 22].

Definition enough_cubes (stock : list cube_certificate) : bool :=
  forallb (fun n => existsb (fun C => N.to_nat (cube_order C) =? n) stock) direct_orders.

Lemma direct_or_by_deletion n :
  2 <= n -> In n direct_orders \/ In (S n) [4; 5; 6; 13; 16; 17; 20; 21; 22] \/ 24 <= S n.
Proof. cbn [In direct_orders]. lia. Qed.

Theorem theorem_4_1 stock :
  (forall v, In v [4; 5; 6; 13; 16; 17; 20; 21; 22] \/ 24 <= v -> good v) ->
  (forall n, good (S n) -> exists c, SBC n c) ->
  Forall (fun C => check_cube C = true) stock -> enough_cubes stock = true ->
  forall n, 2 <= n -> exists c, SBC n c.
Proof.
  unfold enough_cubes. rewrite Forall_forall, forallb_forall.
  intros designs deletion checked listed n large.
  destruct (direct_or_by_deletion n large) as [direct|by_deletion]; [|auto].
  apply listed, existsb_exists in direct as (C & HC & same). apply Nat.eqb_eq in same as <-.
  exists (described C). now apply check_cube_sound, checked.
Qed.

(** The three lines of a cube of order 1 are one cell, so their sums are equal. *)
Theorem no_order_1 : ~ exists c, SBC 1 c.
Proof.
  intros [c cube]. apply Permutation_sym, Permutation_NoDup in cube; [|apply seq_NoDup].
  apply NoDup_cons_iff in cube as [fresh _]. apply fresh. now left.
Qed.
