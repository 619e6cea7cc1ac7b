(** The table

    Let d = 2m + 1 and n = 2r + 1. The table has a row for each tile, and n columns. A column is a
    level and an ordering, and its entry for tile k is d * level + (the centre of k there).

    We prove that each row adds up to 0, that the tiles centred at the entries fill n stretches of
    length d, and that the partial sums of a row, its heights, lie between b - 1 and nd. *)

From Coq Require Import Arith Lia List Permutation ZArith.
From SarvateBeam Require Import Statement Sums ValleyDefinitions CaseAnalysis Residues Tiles.

(** What the table asks of the tiling T and of the numbers m and r. *)
Record admissible (T : tiling) (m r : nat) : Prop := {
  odd_dimension : dimension T = 2 * m + 1;
  large_dimension : 4 <= m;
  large_order : 1 <= r;
  is_balanced : balanced T;
  wide_start : begins_wide T
}.

Section Table.
  Variables (T : tiling) (m r : nat).
  Local Notation d := (dimension T).
  Local Notation n := (2 * r + 1)%nat.
  Local Notation N := (tile_count T).

  Definition table_column (j : nat) : Z * list nat :=
    if j =? 0 then (Z.of_nat r, third T)
    else if j =? 2 * r then ((- r)%Z, second T)
    else if j =? 2 * r - 1 then (0%Z, first T)
    else if Nat.even j then ((- (j / 2)%nat)%Z, rev (first T))
    else (Z.of_nat (j / 2 + 1), first T).

  (** The entry in row k and column j. *)
  Definition delta (k j : nat) : Z :=
    let (level, ordering) := table_column j in (d * level + centre (narrow T) ordering k)%Z.

  (** The sum of the first y entries of row k. *)
  Fixpoint height (k y : nat) : Z :=
    match y with 0 => 0%Z | S j => (height k j + delta k j)%Z end.

  (** The number b: the least entry of column 0. *)
  Definition least_step : Z := (r * d - m + 1)%Z.

  Hypothesis given : admissible T m r.
  Local Notation c1 := (centre (narrow T) (first T)).
  Local Notation c2 := (centre (narrow T) (second T)).
  Local Notation c3 := (centre (narrow T) (third T)).

  Lemma orderings : ordering_of T (first T) /\ ordering_of T (second T) /\ ordering_of T (third T).
  Proof. repeat split; apply given. Qed.

  Lemma centres_cancel k : k < N -> (c1 k + c2 k + c3 k = 0)%Z.
  Proof. apply given. Qed.

  (** * The columns *)

  Lemma rising_column i : i + 1 < r -> table_column (2 * i + 1) = (Z.of_nat (i + 1), first T).
  Proof.
    intro early. unfold table_column. decide_tests.
    now rewrite half_of_odd, Nat.add_comm, Nat.even_add_mul_2.
  Qed.

  Lemma falling_column i : 0 < i < r -> table_column (2 * i) = ((- i)%Z, rev (first T)).
  Proof.
    intro early. unfold table_column. decide_tests.
    now rewrite Nat.even_mul, (Nat.mul_comm 2), Nat.div_mul.
  Qed.

  Lemma middle_column i : i + 1 = r -> table_column (2 * i + 1) = (0%Z, first T).
  Proof. intro last. unfold table_column. now decide_tests. Qed.

  Lemma last_column : table_column (2 * r) = ((- r)%Z, second T).
  Proof. pose proof (large_order _ _ _ given). unfold table_column. now decide_tests. Qed.

  (** Each level from -r to r has a column, and column 0 has the top level. *)
  Lemma every_level q : q < n -> exists j ordering,
    j < n /\ (j = 0 <-> q = 2 * r) /\ ordering_of T ordering /\
    table_column j = ((q - r)%Z, ordering).
  Proof.
    intro small. destruct orderings as (has_first & has_second & has_third).
    pose proof (ordering_rev _ _ has_first) as has_reverse. pose proof (large_order _ _ _ given).
    assert (q = 0 \/ 0 < q < r \/ q = r \/ r < q < 2 * r \/ q = 2 * r)
      as [bottom | [below | [middle | [above | top]]]] by lia.
    - exists (2 * r), (second T). rewrite last_column. intuition (f_equal; lia).
    - exists (2 * (r - q)), (rev (first T)). rewrite falling_column by lia.
      intuition (f_equal; lia).
    - exists (2 * (r - 1) + 1), (first T). rewrite middle_column by lia. intuition (f_equal; lia).
    - exists (2 * (q - r - 1) + 1), (first T). rewrite rising_column by lia.
      intuition (f_equal; lia).
    - exists 0, (third T). cbn [table_column Nat.eqb]. intuition (f_equal; lia).
  Qed.

  (** The tiles, centred at rd + m + delta, fill the n stretches of length d from 0 on. Those of
      column 0 fill the last stretch. *)
  Theorem table_fills q p : q < n -> p < d -> exists k j,
    k < N /\ j < n /\ (j = 0 <-> q = 2 * r) /\
    covers (narrow T) k (r * d + m + delta k j) (q * d + p).
  Proof.
    intros stretch place.
    destruct (every_level q stretch) as (j & l & small & top & ordering & column).
    destruct (centres_cover T m (odd_dimension _ _ _ given) l p ordering place)
      as (k & tile & covered).
    exists k, j. unfold delta, covers in *. rewrite column. lia.
  Qed.

  (** * The heights *)

  Lemma height_next k j : height k (j + 1) = (height k j + delta k j)%Z.
  Proof. now rewrite Nat.add_1_r. Qed.

  Lemma odd_height k i : k < N -> i < r -> height k (2 * i + 1) = (r * d + c3 k)%Z.
  Proof.
    intro tile. induction i as [| i IH]; intro early.
    - change (0 + (d * r + c3 k) = r * d + c3 k)%Z. ring.
    - rewrite height_next. replace (2 * S i) with (2 * i + 1 + 1) at 1 by lia.
      rewrite height_next, IH by lia. unfold delta.
      rewrite rising_column, falling_column, (centre_rev T m) by (apply given || lia). lia.
  Qed.

  Lemma even_height k i : k < N -> 0 < i < r -> height k (2 * i) = ((r + i) * d - c2 k)%Z.
  Proof.
    intros tile early. replace (2 * i) with (2 * (i - 1) + 1 + 1) by lia.
    rewrite height_next, odd_height by lia. unfold delta. rewrite rising_column by lia.
    replace (i - 1 + 1) with i by lia. pose proof (centres_cancel k tile). lia.
  Qed.

  Lemma last_height k : k < N -> height k (2 * r) = (r * d - c2 k)%Z.
  Proof.
    intro tile. pose proof (large_order _ _ _ given).
    replace (2 * r) with (2 * (r - 1) + 1 + 1) by lia.
    rewrite height_next, odd_height by lia. unfold delta. rewrite middle_column by lia.
    pose proof (centres_cancel k tile). lia.
  Qed.

  Theorem row_adds_to_zero k : k < N -> height k n = 0%Z.
  Proof.
    intro tile. rewrite height_next, last_height by assumption. unfold delta. rewrite last_column.
    ring.
  Qed.

  (** So the heights differ by delta all round the cycle. *)
  Lemma height_step k (j : nat) : k < N -> j < n ->
    height k (residue n (j + 1)) = (height k j + delta k j)%Z.
  Proof.
    intros tile small. rewrite <- height_next. destruct (Nat.eq_dec j (2 * r)) as [-> | early].
    - rewrite row_adds_to_zero, (residue_is _ _ 0); [easy | lia | exists 1%Z; lia | easy].
    - rewrite (residue_is _ _ (j + 1)); [easy | lia | apply by_equality; lia].
  Qed.

  Lemma least_step_large : (2 <= least_step)%Z.
  Proof. destruct given. unfold least_step. nia. Qed.

  Theorem first_height k : k < N -> (least_step <= height k 1)%Z.
  Proof.
    intro tile. rewrite (odd_height k 0 tile (large_order _ _ _ given) : height k 1 = _).
    enough (1 - m <= c3 k)%Z by (unfold least_step; lia). apply centre_after_wide; apply given.
  Qed.

  Theorem height_range k y : k < N -> 0 < y < n -> (least_step - 1 <= height k y < n * d)%Z.
  Proof.
    intros tile nonzero. unfold least_step. pose proof (odd_dimension _ _ _ given) as odd.
    assert (second_range : (- m <= c2 k <= m)%Z) by (apply centre_range; auto; apply given).
    assert (third_range : (- m <= c3 k <= m)%Z) by (apply centre_range; auto; apply given).
    destruct (by_parity y) as [i [-> | ->]].
    - destruct (Nat.eq_dec i r) as [-> | early].
      + rewrite last_height by assumption. lia.
      + rewrite even_height by lia. assert (i * d <= r * d) by (apply Nat.mul_le_mono_r; lia). lia.
    - rewrite odd_height; lia.
  Qed.

  (** The greatest height of a tile. *)
  Definition peak (k : nat) : nat := list_max (map (fun y => Z.to_nat (height k y)) (seq 0 n)).

  Lemma below_peak k y : y < n -> (height k y <= peak k)%Z.
  Proof.
    intro small. enough (Z.to_nat (height k y) <= peak k) by lia.
    pose proof (le_n (peak k)) as greatest. apply list_max_le in greatest.
    rewrite Forall_map, Forall_forall in greatest. now apply greatest, in_range.
  Qed.

  Lemma peak_bound k : k < N -> peak k <= n * d.
  Proof.
    intro tile. apply list_max_le, Forall_map, Forall_forall. intros [| y] small%in_range.
    - apply Nat.le_0_l.
    - pose proof (height_range k (S y) tile). lia.
  Qed.
End Table.
