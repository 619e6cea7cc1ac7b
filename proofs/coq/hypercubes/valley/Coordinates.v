(** The coordinates of a cell, by tile and axis

    Each of the d directions belongs to a tile and to an axis of the centred cube. Every tile has a
    direction on axis 0, which is Z. A wide tile also has one on axis 1, which is X, and one on axis
    2, which is Y. A cell lists its coordinates axis by axis. Any other order of the directions,
    or of the digits below, would serve as well.

    We prove that a step in a direction adds 1 to the sum of its tile and to the sum of its axis,
    and that there is a cell for any given vector y, copy c, X and Y. *)

From Coq Require Import Arith Bool Lia List ZArith.
From SarvateBeam Require Import Statement Sums ValleyDefinitions Cells CaseAnalysis Residues Digits.

Lemma nth_move n i s x j : i < length x ->
  nth j (move n i s x) 0 = if j =? i then (nth j x 0 + s) mod n else nth j x 0.
Proof.
  revert i j. induction x as [| y x IH]; intros [| i] [| j] inside; simpl in *; try easy.
  apply IH. lia.
Qed.

Lemma nth_tabulated (f : nat -> nat) d i : i < d -> nth i (map f (seq 0 d)) 0 = f i.
Proof.
  intro inside. rewrite (nth_indep _ 0 (f 0)) by now rewrite length_map, length_seq.
  now rewrite map_nth, seq_nth.
Qed.

Lemma sum_one_step n N (f g : nat -> nat) k (s : nat) : k < N ->
  (forall i, i < N -> g i == f i + (ind (i =? k) * s)%nat [mod n]) ->
  sum N g == sum N f + s [mod n].
Proof.
  intros inside step. rewrite (sum_congruent n N g (fun i => f i + ind (i =? k) * s)).
  - now rewrite sum_add, (sum_at N k (fun _ => s)), Nat2Z.inj_add.
  - intros i small. rewrite Nat2Z.inj_add. auto.
Qed.

Section Coordinates.
  Variables (T : tiling) (n : nat).
  Local Notation d := (dimension T).
  Local Notation N := (tile_count T).
  Local Notation t := (wide T).

  (** The place, in a cell, of the coordinate of tile k on axis a. *)
  Definition direction (a k : nat) : nat := a * t + k.

  (** That coordinate, or 0 if the tile has none. *)
  Definition coordinate (x : list nat) (a k : nat) : nat :=
    if a <? width (narrow T) k then nth (direction a k) x 0 else 0.

  (** The vector y. *)
  Definition tile_sum (x : list nat) (k : nat) : nat :=
    residue n (sum 3 (fun a => coordinate x a k)).

  (** Z, X and Y, for a = 0, 1 and 2. *)
  Definition axis_sum (x : list nat) (a : nat) : nat := residue n (sum N (coordinate x a)).

  (** Its digits are the coordinates on the axes 1 and 2 of each wide tile but the last. *)
  Definition copy (x : list nat) : nat :=
    numeral n (narrow T) (t - 1) (coordinate x 1) * n ^ (t - 1)
    + numeral n (narrow T) (t - 1) (coordinate x 2).

  (** Tile k has a direction on axis a. *)
  Definition has_axis (a k : nat) : Prop := k < N /\ a < width (narrow T) k.

  Lemma has_axis_iff a k : has_axis a k <-> k < N /\ (a = 0 \/ narrow T <= k /\ (a = 1 \/ a = 2)).
  Proof. unfold has_axis, width. by_cases. Qed.

  Lemma direction_small a k : has_axis a k -> direction a k < d.
  Proof.
    rewrite has_axis_iff. unfold direction, dimension, tile_count.
    intros [tile [-> | [is_wide [-> | ->]]]]; lia.
  Qed.

  Lemma direction_injective a k a' k' :
    has_axis a k -> has_axis a' k' -> direction a k = direction a' k' -> a = a' /\ k = k'.
  Proof.
    rewrite !has_axis_iff. unfold direction, tile_count.
    intros [tile [-> | [is_wide [-> | ->]]]] [tile' [-> | [is_wide' [-> | ->]]]]; lia.
  Qed.

  Hypothesis positive : 0 < n.

  (** * Steps *)

  Section Step.
    Variables (x : list nat) (a k s : nat).
    Hypotheses (cell : In x (tuples d n)) (axis : has_axis a k).
    Let x' := move n (direction a k) s x.

    Lemma coordinate_step a' k' : k' < N ->
      coordinate x' a' k' == coordinate x a' k' + (ind (a' =? a) * (ind (k' =? k) * s))%nat [mod n].
    Proof.
      intro tile. unfold coordinate, x'.
      rewrite nth_move by (rewrite (tuple_length d n x cell); now apply direction_small).
      destruct (Nat.ltb_spec a' (width (narrow T) k')) as [present | absent].
      - destruct (Nat.eqb_spec (direction a' k') (direction a k)) as [same | other].
        + apply direction_injective in same as [-> ->]; [| easy ..].
          rewrite <- residue_of_nat, residue_congruent by assumption. apply by_equality. by_cases.
        + apply by_equality. destruct (Nat.eqb_spec a' a) as [-> |]; [| cbn [ind]; lia].
          destruct (Nat.eqb_spec k' k) as [-> |]; cbn [ind]; lia.
      - apply by_equality. destruct axis. destruct (Nat.eqb_spec k' k) as [-> |]; by_cases.
    Qed.

    Lemma tile_sum_step k' : k' < N ->
      tile_sum x' k' = put (tile_sum x) k (residue n (tile_sum x k + s)) k'.
    Proof.
      intro tile. assert (small : a < 3) by (apply has_axis_iff in axis; lia).
      assert (step : sum 3 (fun a => coordinate x' a k')
                     == sum 3 (fun a => coordinate x a k') + (ind (k' =? k) * s)%nat [mod n]).
      { apply (sum_one_step n 3 _ _ a); auto using coordinate_step. }
      unfold put, tile_sum. destruct (Nat.eqb_spec k' k) as [-> |];
        apply same_residue; rewrite ?step, ?Nat2Z.inj_mul; cbn [ind]; (assumption || drop_residues).
    Qed.

    Lemma axis_sum_step a' :
      axis_sum x' a' = if a' =? a then residue n (axis_sum x a' + s) else axis_sum x a'.
    Proof.
      assert (step : sum N (coordinate x' a')
                     == sum N (coordinate x a') + (ind (a' =? a) * s)%nat [mod n]).
      { apply (sum_one_step n N _ _ k); [apply axis |]. intros k' tile.
        rewrite coordinate_step by assumption. apply by_equality. lia. }
      unfold axis_sum. destruct (a' =? a);
        apply same_residue; rewrite ?step, ?Nat2Z.inj_mul; cbn [ind]; (assumption || drop_residues).
    Qed.
  End Step.

  (** * Every cell *)

  Lemma axes_and_tiles x : axis_sum x 0 + axis_sum x 1 + axis_sum x 2 == sum N (tile_sum x) [mod n].
  Proof.
    rewrite (sum_congruent n N _ (fun k => sum 3 (fun a => coordinate x a k)))
      by (intros; now apply residue_congruent).
    rewrite <- sum_swap, !sum_S. unfold axis_sum. rewrite !Nat2Z.inj_add.
    change (Z.of_nat (sum 0 _)) with 0%Z. drop_residues.
  Qed.

  Lemma cell_with_axes w u v :
    (forall k, w k < n) -> digits_from n (narrow T) u -> digits_from n (narrow T) v ->
    exists x, In x (tuples d n) /\
      forall k, k < N -> coordinate x 0 k = w k /\ coordinate x 1 k = u k /\ coordinate x 2 k = v k.
  Proof.
    intros small_w digits_u digits_v.
    set (f i := if i <? N then w i else if i <? N + t then u (i - t) else v (i - 2 * t)).
    exists (map f (seq 0 d)). split.
    - apply in_tuples. split; [now rewrite length_map, length_seq |].
      apply Forall_map, Forall_forall. intros i _. unfold f.
      destruct (i <? N), (i <? N + t); auto; (apply digits_u || apply digits_v).
    - intros k tile. unfold coordinate, width, direction, dimension. unfold tile_count in tile.
      destruct (Nat.ltb_spec k (narrow T)) as [is_narrow | is_wide]; cbn [Nat.ltb Nat.leb];
        rewrite !nth_tabulated by lia; unfold f, tile_count; decide_tests.
      + now rewrite (proj2 (digits_u k)), (proj2 (digits_v k)).
      + repeat split; f_equal; lia.
  Qed.

  Theorem every_cell y c X Y : 1 <= t -> (forall k, k < N -> y k < n) ->
    c < n ^ (t - 1) * n ^ (t - 1) -> X < n -> Y < n ->
    exists x, In x (tuples d n) /\ (forall k, k < N -> tile_sum x k = y k) /\
              copy x = c /\ axis_sum x 1 = X /\ axis_sum x 2 = Y.
  Proof.
    intros some_wide small_y small_c small_X small_Y.
    assert (spare : narrow T + (t - 1) < N) by (unfold tile_count; lia).
    destruct (divide_below c _ _ small_c) as (high & low & -> & small_high & small_low).
    destruct (digits_with_sum n _ _ N high X positive spare small_high)
      as (u & digits_u & <- & sum_u).
    destruct (digits_with_sum n _ _ N low Y positive spare small_low)
      as (v & digits_v & <- & sum_v).
    destruct (cell_with_axes (fun k => residue n (y k - u k - v k)) u v)
      as (x & cell & coordinates); auto using residue_small.
    exists x. repeat split.
    - assumption.
    - intros k tile. apply residue_is; [auto |]. rewrite !sum_S.
      destruct (coordinates k tile) as (-> & -> & ->). rewrite !Nat2Z.inj_add.
      change (Z.of_nat (sum 0 _)) with 0%Z. drop_residues.
    - unfold copy. f_equal; [f_equal |]; apply numeral_ext; intros k inside; apply coordinates; lia.
    - apply residue_is; [assumption |]. now rewrite (sum_ext N _ u) by apply coordinates.
    - apply residue_is; [assumption |]. now rewrite (sum_ext N _ v) by apply coordinates.
  Qed.
End Coordinates.
