(** Squares of even order

    Statement. If n is even, some n by n array of nonnegative integers has the row and column
    sums 0, 1, ..., 2n - 1. *)

From Coq Require Import Arith BinInt Lia List Permutation Znat.
From SarvateBeam Require Import Statement Sums Definitions Paper.
Import ListNotations.

Lemma block_entry s t i j : i < 2 -> j < 2 ->
  diagonal_blocks (s * 2 + i) (t * 2 + j) = if s =? t then s * 2 + i + i * j else 0.
Proof.
  intros Hi Hj. unfold diagonal_blocks.
  rewrite <- (Nat.div_unique _ 2 s i), <- (Nat.div_unique _ 2 t j) by lia.
  now rewrite <- (Nat.mod_unique _ 2 s i), <- (Nat.mod_unique _ 2 t j) by lia.
Qed.

(** No line meets two blocks. *)
Lemma line_sums_of_block m t i : t < m -> i < 2 ->
  sum (m * 2) (diagonal_blocks (t * 2 + i)) = 4 * t + 3 * i /\
  sum (m * 2) (fun j => diagonal_blocks j (t * 2 + i)) = 4 * t + 1 + i.
Proof.
  intros Ht Hi. rewrite !sum_blocks, !(sum_single m _ t Ht).
  - rewrite !sum_S, !block_entry, Nat.eqb_refl by lia. simpl sum. unfold sum. simpl. lia.
  - intros s _ other. apply sum_zero. intros j Hj. rewrite block_entry by assumption.
    now destruct (Nat.eqb_spec s t).
  - intros s _ other. apply sum_zero. intros j Hj. rewrite block_entry by assumption.
    destruct (Nat.eqb_spec t s); congruence.
Qed.

Lemma sum_Z_of_nat n f : sum_Z n (fun k => Z.of_nat (f k)) = Z.of_nat (sum n f).
Proof. unfold sum_Z, sum. induction (seq 0 n); simpl; lia. Qed.

Theorem printed_square n : n mod 2 = 0 -> SBS n (fun i j => Z.of_nat (diagonal_blocks i j)).
Proof.
  intro even. assert (half : n = n / 2 * 2) by (pose proof (Nat.div_mod_eq n 2); lia).
  rewrite half. generalize (n / 2). intro m.
  apply Permutation_sym, NoDup_Permutation_bis.
  - apply NoDup_map_in; [apply seq_NoDup | lia].
  - rewrite length_map, length_seq. rewrite <- (length_seq 0 (m * 2)) at 2.
    generalize (sum_Z (m * 2)). induction (seq 0 (m * 2)) as [|i l IH]; intro add; simpl; [lia|].
    specialize (IH add). lia.
  - intros z Hz. apply in_map_iff in Hz as (s & <- & Hs). apply in_range in Hs. apply in_flat_map.
    pose proof (Nat.div_mod s 4). pose proof (Nat.mod_upper_bound s 4).
    assert (line : exists i, i < 2 /\ (s = 4 * (s / 4) + 3 * i \/ s = 4 * (s / 4) + 1 + i)).
    { destruct (le_lt_dec 2 (s mod 4)); [exists 1 | exists 0]; lia. }
    destruct line as (i & Hi & line). exists (s / 4 * 2 + i). split; [apply in_range; lia|].
    destruct (line_sums_of_block m (s / 4) i) as [row column]; [lia | assumption |].
    rewrite !sum_Z_of_nat. cbn [In]. lia.
Qed.

Theorem even_square n : n mod 2 = 0 -> exists a, nonnegative a /\ SBS n a.
Proof.
  intro even. exists (fun i j => Z.of_nat (diagonal_blocks i j)).
  split; [intros i j; lia | now apply printed_square].
Qed.
