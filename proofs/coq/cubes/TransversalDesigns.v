(** Transversal designs from fields

    A field of order q gives a TD(k, q) for each k <= q + 1. A TD(k, m) and a TD(k, n) give a
    TD(k, mn), by MacNeish's product. *)

From Coq Require Import Arith Bool Lia List Permutation.
From SarvateBeam Require Import Statement Sums Definitions Division Graphs CompleteGraphs.
From SarvateBeam Require Import FiniteFields.
Import ListNotations.

(** * Blocks that any two of their entries determine *)

(** One block for each x, y < m. Its point in group i is [entry x y i]. *)
Definition blocks_by (m : nat) (entry : nat -> nat -> nat -> nat) : list (nat -> nat) :=
  map (fun '(x, y) => entry x y) (list_prod (seq 0 m) (seq 0 m)).

Section Determined.
  Variables (k m : nat) (entry : nat -> nat -> nat -> nat).
  Hypothesis below : forall i x y, i < k -> x < m -> y < m -> entry x y i < m.
  Hypothesis determined : forall i j x y x' y', i < j < k -> x < m -> y < m -> x' < m -> y' < m ->
    entry x y i = entry x' y' i -> entry x y j = entry x' y' j -> (x, y) = (x', y').

  Lemma points_below B i : In B (blocks_by m entry) -> i < k -> B i < m.
  Proof.
    intros HB Hi. apply in_map_iff in HB as ([x y] & <- & range).
    apply in_square in range. now apply below.
  Qed.

  (** In two groups the m * m blocks show different pairs, and so they show them all. *)
  Lemma all_pairs_shown i j : i < j < k ->
    Permutation (map (fun B => (B i, B j)) (blocks_by m entry)) (list_prod (seq 0 m) (seq 0 m)).
  Proof.
    intro places. apply NoDup_Permutation_bis.
    - unfold blocks_by. rewrite map_map.
      apply NoDup_map_in; [auto using NoDup_list_prod, seq_NoDup|].
      intros [x y] [x' y']. rewrite !in_square, pair_equal_spec.
      intros [Hx Hy] [Hx' Hy'] [at_i at_j]. now apply (determined i j).
    - unfold blocks_by. now rewrite !length_map.
    - intros pair shown. apply in_map_iff in shown as (B & <- & HB).
      apply in_square. split; apply (points_below B _ HB); lia.
  Qed.

  Theorem TD_by_two_entries : TD k m (blocks_by m entry).
  Proof.
    split; [exact points_below|]. intros i j x y places Hx Hy.
    transitivity (multiplicity (list_prod (seq 0 m) (seq 0 m)) (x, y)).
    - unfold multiplicity. rewrite <- (total_perm _ _ _ (all_pairs_shown i j places)).
      now rewrite length_filter, total_map.
    - apply multiplicity_once; [apply NoDup_list_prod; apply seq_NoDup | now apply in_square].
  Qed.
End Determined.

(** * Over a field *)

(** The line x + y t: its value at each element t = i, and in a last group q its slope. *)
Definition line_entry (q : nat) (add mul : nat -> nat -> nat) (x y i : nat) : nat :=
  if i =? q then y else add x (mul y i).

Theorem transversal_design_over_field q add mul k :
  Field q add mul -> k <= q + 1 -> exists blocks, TD k q blocks.
Proof.
  intros F few. exists (blocks_by q (line_entry q add mul)).
  apply TD_by_two_entries; unfold line_entry.
  - intros i x y Hi Hx Hy. destruct (Nat.eqb_spec i q); [assumption|].
    apply (add_closed _ _ _ F), (mul_closed _ _ _ F); lia.
  - intros i j x y x' y' places Hx Hy Hx' Hy'.
    destruct (Nat.eqb_spec i q); [lia|]. intros at_i at_j.
    assert (y = y') as <-.
    { destruct (Nat.eqb_spec j q); [assumption|].
      apply (same_slope _ _ _ F i j x y x' y'); lia. }
    f_equal. apply (add_cancels _ _ _ F (mul y i)); try assumption.
    apply (mul_closed _ _ _ F); lia.
Qed.

(** * MacNeish's product *)

Definition paired (n : nat) (first second : list (nat -> nat)) : list (nat -> nat) :=
  map (fun '(B, C) i => B i * n + C i) (list_prod first second).

Lemma same_digits n a b x : b < n -> (a * n + b =? x) = (a =? x / n) && (b =? x mod n).
Proof.
  intro small. apply eq_true_iff_eq. rewrite andb_true_iff, !Nat.eqb_eq. split.
  - intros <-. split; [apply Nat.div_unique with b | apply Nat.mod_unique with a]; lia.
  - intros [-> ->]. pose proof (Nat.div_mod_eq x n). lia.
Qed.

Lemma paired_is_TD k m n first second :
  TD k m first -> TD k n second -> TD k (m * n) (paired n first second).
Proof.
  intros [below_m once_m] [below_n once_n]. split.
  - intros P i HP Hi. apply in_map_iff in HP as ([B C] & <- & both).
    apply in_prod_iff in both as [HB HC].
    specialize (below_m B i HB Hi). specialize (below_n C i HC Hi). nia.
  - intros i j x y places Hx Hy. assert (nonzero : n <> 0) by lia.
    rewrite <- (once_m i j (x / n) (y / n)) by (try apply div_lt_upper_bound; lia).
    unfold paired. rewrite !length_filter, total_map, total_prod. apply total_ext. intros B _.
    (* With the right high digits, just one block C supplies the low digits. *)
    rewrite <- Nat.mul_1_r, <- (once_n i j (x mod n) (y mod n)) by auto using Nat.mod_upper_bound.
    rewrite length_filter, <- total_mul. apply total_ext. intros C HC.
    rewrite !same_digits by (apply (below_n C _ HC); lia). rewrite !ind_and. ring.
Qed.

Theorem transversal_product k m n :
  (exists blocks, TD k m blocks) -> (exists blocks, TD k n blocks) ->
  exists blocks, TD k (m * n) blocks.
Proof. intros [first Hm] [second Hn]. eauto using paired_is_TD. Qed.

(** The order is the product of the orders qs of some fields. *)
Theorem transversal_designs k qs :
  (forall q, In q qs -> k <= q + 1 /\ exists add mul, Field q add mul) ->
  exists blocks, TD k (fold_right Nat.mul 1 qs) blocks.
Proof.
  induction qs as [|q qs IH]; intro fields; cbn [fold_right].
  - exists (blocks_by 1 (fun _ _ _ => 0)). apply TD_by_two_entries; [lia|].
    intros. f_equal; lia.
  - destruct (fields q (in_eq q qs)) as (few & add & mul & F). apply transversal_product.
    + exact (transversal_design_over_field q add mul k F few).
    + apply IH. auto using in_cons.
Qed.
