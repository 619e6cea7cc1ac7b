(** The array

    The entry of a cell is n^2 times its coarse entry, plus the entry (X, Y, Z) of a centred cube.
    We prove that this is an SBH(d, n) if there is room.

    The directions of a wide tile meet all the 3n^2 sums of the cube, and that of a narrow tile
    meets the middle third. So each number that a tile covers becomes n^2 consecutive line sums. *)

From Coq Require Import Arith Lia List ZArith.
From SarvateBeam Require Import Statement Sums ValleyDefinitions Cells CaseAnalysis Residues Digits.
From SarvateBeam Require Import CentredCube Tiles Table Orbits CoarseArray Coordinates.

Section Array.
  Variables (T : tiling) (m r : nat) (cube : nat -> nat -> nat -> nat).
  Local Notation d := (dimension T).
  Local Notation n := (2 * r + 1)%nat.
  Local Notation N := (tile_count T).
  Local Notation K := (copy_count T n).

  (** The entry (X, Y, Z) of the cube. *)
  Definition fine (x : list nat) : nat :=
    cube (axis_sum T n x 1) (axis_sum T n x 2) (axis_sum T n x 0).

  Definition valley_entry (x : list nat) : nat :=
    n * n * Z.to_nat (coarse T m r (tile_sum T n x) (copy T n x)) + fine x.

  Hypotheses (given : admissible T m r) (room : has_room T r) (centred : centred_cube n cube).

  Lemma positive_order : 0 < n.
  Proof. lia. Qed.

  Lemma some_wide : 1 <= wide T.
  Proof.
    destruct (wide_start T m r given) as (k & later & begins & is_wide).
    assert (tile : k < N).
    { apply (in_ordering T (third T)); [apply given | rewrite begins; now left]. }
    revert tile is_wide. unfold tile_count, width. by_cases.
  Qed.

  (** * The fine part of a line's sum *)

  (** The sum of the cube's line through (X, Y, Z), along axis a. *)
  Definition cube_line (a X Y Z : nat) : nat :=
    match a with
    | 0 => sum n (fun s => cube X Y s)
    | 1 => sum n (fun s => cube s Y Z)
    | _ => sum n (fun s => cube X s Z)
    end.

  Lemma sum_from (X : nat) f : sum n (fun s => f (residue n (X + s))) = sum n f.
  Proof. apply (sum_affine n 1 X); [apply one_invertible | lia]. Qed.

  Lemma fine_line x a k : In x (tuples d n) -> has_axis T a k ->
    sum n (fun s => fine (move n (direction T a k) s x))
    = cube_line a (axis_sum T n x 1) (axis_sum T n x 2) (axis_sum T n x 0).
  Proof.
    intros cell axis.
    assert (a = 0 \/ a = 1 \/ a = 2) as three by (apply has_axis_iff in axis; lia).
    destruct three as [value | [value | value]]; rewrite value in *; cbn [cube_line];
      symmetry; rewrite <- (sum_from (axis_sum T n x a)), value; apply sum_ext; intros s _;
      unfold fine; now rewrite !axis_sum_step by auto using positive_order.
  Qed.

  (** A lower cell has X + Y + Z = 0, and each line of the cube has such a point. *)
  Definition lower_point (X Y Z : nat) : Prop := X < n /\ Y < n /\ Z < n /\ X + Y + Z == 0 [mod n].

  Lemma lower_points i j : i < n -> j < n ->
    exists k, lower_point i j k /\ lower_point i k j /\ lower_point k i j.
  Proof.
    intros small_i small_j. pose proof positive_order. exists (residue n (- i - j)).
    repeat split; auto using residue_small; drop_residues.
  Qed.

  (** A narrow tile meets the sums s of the middle third, and a wide one all three thirds. *)
  Lemma tile_meets k s : k < N -> n * n <= s + radius (narrow T) k * (n * n) ->
    s < (2 + radius (narrow T) k) * (n * n) ->
    exists a X Y Z, has_axis T a k /\ lower_point X Y Z /\ cube_line a X Y Z = s.
  Proof.
    intros tile large small. destruct (proj1 (centred_by_lines n cube) centred) as [all middle].
    unfold has_axis, radius in *. destruct (lt_dec k (narrow T)) as [is_narrow | is_wide].
    - rewrite narrow_width in * by assumption. change (1 / 2) with 0 in *.
      destruct (middle s) as (i & j & small_i & small_j & line); [lia |].
      destruct (lower_points i j small_i small_j) as (l & point & _). exists 0, i, j, l. auto.
    - rewrite wide_width in * by lia. change (3 / 2) with 1 in *.
      destruct (all s) as (i & j & small_i & small_j & line); [lia |].
      destruct (lower_points i j small_i small_j) as (l & points).
      destruct line as [along_Z | [along_Y | along_X]];
        [exists 0, i, j, l | exists 2, i, l, j | exists 1, l, i, j]; intuition lia.
  Qed.

  (** * Whole lines *)

  Lemma lower_cell y c X Y Z : lower n N y -> c < K -> lower_point X Y Z ->
    exists x, In x (tuples d n) /\ (forall k, k < N -> tile_sum T n x k = y k) /\ copy T n x = c /\
              axis_sum T n x 1 = X /\ axis_sum T n x 2 = Y /\ axis_sum T n x 0 = Z.
  Proof.
    intros [small_y level] small_c (small_X & small_Y & small_Z & point). pose proof positive_order.
    destruct (every_cell T n positive_order y c X Y some_wide small_y)
      as (x & cell & vector & in_copy & at_X & at_Y); [| assumption .. |].
    { rewrite <- Nat.pow_add_r.
      now replace (wide T - 1 + (wide T - 1)) with (2 * wide T - 2) by lia. }
    exists x. repeat split; [assumption .. |].
    pose proof (axes_and_tiles T n positive_order x) as whole.
    rewrite at_X, at_Y, (sum_ext N _ y vector), level, <- point in whole.
    apply residue_is; [assumption |].
    transitivity (axis_sum T n x 0 + X + Y - X - Y)%Z; [unfold axis_sum | rewrite whole];
      drop_residues.
  Qed.

  Lemma whole_line x y a k : In x (tuples d n) -> has_axis T a k -> lower n N y ->
    (forall k, k < N -> tile_sum T n x k = y k) ->
    sum n (fun s => valley_entry (move n (direction T a k) s x))
    = (n * n * (top T r y (copy T n x) * d - least_step T m r + delta T r k (y k))
       + cube_line a (axis_sum T n x 1) (axis_sum T n x 2) (axis_sum T n x 0))%Z :> Z.
  Proof.
    intros cell axis is_lower vector. pose proof (proj1 axis) as tile.
    unfold valley_entry. rewrite sum_add, sum_mul, fine_line by assumption.
    rewrite Nat2Z.inj_add, !Nat2Z.inj_mul. do 2 f_equal.
    set (c s := copy T n (move n (direction T a k) s x)).
    replace (copy T n x) with (c 0) by (unfold c; now rewrite (move_zero d)).
    rewrite <- coarse_line by assumption. f_equal. apply sum_ext. intros s _. f_equal.
    apply coarse_ext. intros k' tile'. rewrite tile_sum_step by auto using positive_order.
    unfold stepped, put. now rewrite !vector.
  Qed.

  Lemma line_total : d * n ^ (d - 1) = n ^ (N - 2) * K * n * d * (n * n).
  Proof.
    pose proof some_wide. destruct (enough_tiles T m r given) as [large _].
    replace (d - 1) with (N - 2 + (2 * wide T - 2) + 3) by (unfold dimension, tile_count in *; lia).
    rewrite 2 Nat.pow_add_r. unfold copy_count. generalize n. intro n'. simpl (n' ^ 3). ring.
  Qed.

  (** If tile k covers P, then the n^2 numbers from P n^2 on are its coarse sum times n^2, plus a
      sum s that it meets. *)
  Lemma place_in_tile k coarse_sum (P rest : nat) :
    covers (narrow T) k (coarse_sum + 1) P -> rest < n * n ->
    exists s : nat, (P * (n * n) + rest)%nat = (n * n * coarse_sum + s)%Z :> Z /\
      n * n <= s + radius (narrow T) k * (n * n) /\ s < (2 + radius (narrow T) k) * (n * n).
  Proof.
    unfold covers. generalize n. intros n' covered small. pose proof (radius_small (narrow T) k).
    assert (exists i : nat, P = (coarse_sum + i)%Z :> Z) as [i position].
    { exists (Z.to_nat (P - coarse_sum)). lia. }
    exists (i * (n' * n') + rest). split; [| split]; nia.
  Qed.

  Theorem valley_array : SBH d n valley_entry.
  Proof.
    apply hypercube_by_lines. rewrite line_total. intros wanted small.
    destruct (divide_below wanted _ _ small) as (P & rest & -> & small_P & small_rest).
    destruct (no_gap T m r given P small_P) as (k & y & c & tile & is_lower & small_c & covered).
    remember (top T r y c * d - least_step T m r + delta T r k (y k))%Z as coarse_sum eqn:is_sum.
    destruct (place_in_tile k coarse_sum P rest covered small_rest) as (s & position & low & high).
    destruct (tile_meets k s tile low high) as (a & X & Y & Z & axis & point & line).
    destruct (lower_cell y c X Y Z is_lower small_c point)
      as (x & cell & vector & <- & <- & <- & <-).
    exists (direction T a k), x. split; [now apply direction_small | split; [assumption |]].
    apply Nat2Z.inj. rewrite (whole_line x y), line, <- is_sum by assumption.
    symmetry. exact position.
  Qed.
End Array.
