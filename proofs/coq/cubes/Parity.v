(** No square of odd order

    Statement. If n is odd, no n by n array of integers has the row and column sums
    0, 1, ..., 2n - 1. *)

From Coq Require Import Arith BinInt Lia List Permutation Znat.
From SarvateBeam Require Import Definitions.
Import ListNotations.

Local Notation add_up := (fold_right Z.add 0%Z).

Lemma add_up_perm l m : Permutation l m -> add_up l = add_up m.
Proof. induction 1; simpl; lia. Qed.

Lemma rows_and_columns (a : nat -> nat -> Z) rows columns :
  add_up (map (fun i => add_up (map (fun j => a i j) columns)) rows) =
  add_up (map (fun j => add_up (map (fun i => a i j) rows)) columns).
Proof.
  induction rows as [|i rows IH]; simpl.
  - now induction columns.
  - rewrite IH. clear IH. induction columns; simpl; lia.
Qed.

(** Each entry lies in one row and one column. *)
Lemma line_sums_even n a :
  add_up (flat_map (fun i => [sum_Z n (fun j => a i j); sum_Z n (fun j => a j i)]) (seq 0 n)) =
  (2 * sum_Z n (fun i => sum_Z n (fun j => a i j)))%Z.
Proof.
  assert (apart : forall (f g : nat -> Z) l,
    add_up (flat_map (fun i => [f i; g i]) l) = (add_up (map f l) + add_up (map g l))%Z).
  { induction l; simpl; lia. }
  rewrite apart. unfold sum_Z. rewrite <- (rows_and_columns a). lia.
Qed.

Lemma arithmetic_series n a :
  (2 * add_up (map Z.of_nat (seq a n)) = Z.of_nat n * (2 * Z.of_nat a + Z.of_nat n - 1))%Z.
Proof.
  revert a. induction n as [|n IH]; intro a; [reflexivity|].
  specialize (IH (S a)). cbn [seq map fold_right]. lia.
Qed.

Theorem no_odd_square n : n mod 2 = 1 -> ~ exists a, SBS n a.
Proof.
  intros odd [a sums%add_up_perm]. rewrite line_sums_even in sums.
  pose proof (arithmetic_series (2 * n) 0) as series. rewrite <- sums in series.
  assert (shape : n = 2 * (n / 2) + 1) by (rewrite <- odd at 3; now apply Nat.div_mod).
  revert series. generalize (sum_Z n (fun i => sum_Z n (fun j => a i j))). rewrite shape. lia.
Qed.
