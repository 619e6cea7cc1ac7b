(** The coarse entries

    The coarse entry of a cell depends on its vector y, which has a residue for each tile, and on
    its copy c < K. With H the sum of the heights of the y(k), it is (B + n - 1) d - H in a lower
    cell, H - b in an upper cell, and 0 elsewhere.

    We prove that no coarse entry is negative if there is room, that a line has the coarse sum
    B d + rd + m + delta - 1, and that tiles centred one above these sums leave no gap. *)

From Coq Require Import Arith Lia ZArith.
From SarvateBeam Require Import Statement Sums ValleyDefinitions Cells.
From SarvateBeam Require Import CaseAnalysis Residues Digits Tiles Table Orbits.

(** The number K. *)
Definition copy_count (T : tiling) (n : nat) : nat := n ^ (2 * wide T - 2).

(** The peaks add up to at most (K + n - 1) d. *)
Definition has_room (T : tiling) (r : nat) : Prop :=
  sum (tile_count T) (peak T r) <= (copy_count T (2 * r + 1) + 2 * r) * dimension T.

Section Coarse.
  Variables (T : tiling) (m r : nat).
  Local Notation d := (dimension T).
  Local Notation n := (2 * r + 1)%nat.
  Local Notation N := (tile_count T).
  Local Notation K := (copy_count T n).
  Local Notation b := (least_step T m r).

  (** The number H. No height is negative, so each is taken as a number of nat. *)
  Definition altitude (y : nat -> nat) : nat := sum N (fun k => Z.to_nat (height T r k (y k))).

  (** The number B + n - 1, where B is the base: for y = 0, for the rest of orbit 0, and for the
      other orbits. Times d, it is the lower entry before H is taken off. *)
  Definition top (y : nat -> nat) (c : nat) : nat :=
    if orbit n N y =? 0 then if sum N y =? 0 then c else K + 2 * r * c + 2 * r
    else (orbit n N y * K + c) * n + 2 * r.

  (** A cell is lower if the y(k) add up to 0 modulo n, and upper if they add up to 1. *)
  Definition coarse (y : nat -> nat) (c : nat) : Z :=
    match residue n (sum N y) with
    | 0 => (top y c * d - altitude y)%Z
    | 1 => (altitude y - b)%Z
    | _ => 0%Z
    end.

  (** The vector y, after s steps in a direction of tile k. *)
  Definition stepped (y : nat -> nat) (k s : nat) : nat -> nat := put y k (residue n (y k + s)).

  Lemma altitude_ext y y' : (forall k, k < N -> y k = y' k) -> altitude y = altitude y'.
  Proof. intro same. apply sum_ext. intros k tile. now rewrite same. Qed.

  Lemma coarse_ext y y' c : (forall k, k < N -> y k = y' k) -> coarse y c = coarse y' c.
  Proof.
    intro same. unfold coarse, top.
    now rewrite (sum_ext N y y'), (orbit_ext n N y y'), (altitude_ext y y').
  Qed.

  Hypothesis given : admissible T m r.

  Lemma height_nonnegative k j : k < N -> j < n -> (0 <= height T r k j)%Z.
  Proof.
    intros tile small. destruct j as [| j]; [reflexivity |].
    pose proof (height_range T m r given k (S j) tile).
    pose proof (least_step_large T m r given). lia.
  Qed.

  (** * No entry is negative *)

  Lemma altitude_of_floor y : sum N y = 0 -> altitude y = 0.
  Proof.
    intro floor. apply sum_zero. intros k tile%in_range.
    pose proof (total_term _ y k tile) as part. rewrite <- sum_total in part.
    now replace (y k) with 0 by lia.
  Qed.

  Lemma lower_nonnegative y c : has_room T r -> reduced n N y -> altitude y <= top y c * d.
  Proof.
    intros room small. destruct (Nat.eq_dec (sum N y) 0) as [floor | slope].
    { rewrite altitude_of_floor; [apply Nat.le_0_l | assumption]. }
    transitivity (sum N (peak T r)).
    - apply sum_le. intros k tile. pose proof (below_peak T r k (y k) (small k tile)). lia.
    - etransitivity; [exact room |]. apply Nat.mul_le_mono_r. unfold top. decide_tests.
      destruct (orbit n N y); cbn [Nat.eqb]; lia.
  Qed.

  (** The altitude of the first M tiles is at least b, unless every y(k) is 0, or just one is not
      and that one is above 1. *)
  Lemma altitude_cases y M : reduced n N y -> M <= N ->
    let H := sum M (fun k => Z.to_nat (height T r k (y k))) in
    (b <= H)%Z \/ sum M y = 0 \/ (1 < sum M y < n /\ (b - 1 <= H)%Z).
  Proof.
    intro small. cbv zeta. induction M as [| M IH]; intro tile; [auto |].
    rewrite !sum_S. specialize (small M tile). pose proof (least_step_large T m r given) as large.
    destruct (y M) as [| [| j]].
    - lia.
    - pose proof (first_height T m r given M tile). lia.
    - pose proof (height_range T m r given M (S (S j)) tile). lia.
  Qed.

  Lemma upper_nonnegative y : reduced n N y -> residue n (sum N y) = 1 -> (b <= altitude y)%Z.
  Proof.
    intros small upper.
    destruct (altitude_cases y N small (le_n N)) as [high | low]; [assumption |].
    rewrite (residue_is n _ (sum N y)) in upper by (reflexivity || lia). lia.
  Qed.

  Theorem coarse_nonnegative y c : has_room T r -> reduced n N y -> (0 <= coarse y c)%Z.
  Proof.
    intros room small. unfold coarse. destruct (residue n (sum N y)) as [| [| l]] eqn:level.
    - pose proof (lower_nonnegative y c room small). lia.
    - pose proof (upper_nonnegative y small level). lia.
    - reflexivity.
  Qed.

  (** * The sum of a line *)

  Lemma stepped_reduced y k s : reduced n N y -> reduced n N (stepped y k s).
  Proof.
    intros small i tile. unfold stepped, put.
    destruct (i =? k); [apply residue_small; lia | auto].
  Qed.

  Lemma stepped_level y k s : lower n N y -> k < N -> s < n ->
    residue n (sum N (stepped y k s)) = s.
  Proof.
    intros [_ level] tile small. apply residue_is; [assumption |].
    pose proof (sum_put N y k (residue n (y k + s)) tile) as changed.
    fold (stepped y k s) in changed.
    transitivity (sum N y + residue n (y k + s) - y k)%Z; [apply by_equality; lia |].
    rewrite level, residue_congruent by lia. apply by_equality. ring.
  Qed.

  Lemma stepped_altitude y k : reduced n N y -> k < N ->
    altitude (stepped y k 1) = (altitude y + delta T r k (y k))%Z :> Z.
  Proof.
    intros small tile. set (next := residue n (y k + 1)).
    set (heights := fun i => Z.to_nat (height T r i (y i))).
    assert (changed : altitude (stepped y k 1) + heights k
                      = altitude y + Z.to_nat (height T r k next)).
    { unfold altitude. fold heights. rewrite <- (sum_put N heights k) by assumption. f_equal.
      apply sum_ext. intros i _. unfold stepped, put. now destruct (Nat.eqb_spec i k) as [-> |]. }
    assert (step : height T r k next = (height T r k (y k) + delta T r k (y k))%Z).
    { apply (height_step T m); auto. }
    assert (0 <= height T r k (y k))%Z by auto using height_nonnegative.
    assert (0 <= height T r k next)%Z by (apply height_nonnegative, residue_small; lia).
    unfold heights in changed. lia.
  Qed.

  (** A line meets a lower cell and, a step later, an upper one. Its copy c may change along it. *)
  Theorem coarse_line y k (c : nat -> nat) : has_room T r -> lower n N y -> k < N ->
    sum n (fun s => Z.to_nat (coarse (stepped y k s) (c s)))
    = (top y (c 0%nat) * d - b + delta T r k (y k))%Z :> Z.
  Proof.
    intros room is_lower tile. pose proof (large_order T m r given) as large.
    pose proof (proj1 is_lower) as small. rewrite sum_first_two; [| lia |].
    - rewrite Nat2Z.inj_add, !Z2Nat.id by auto using coarse_nonnegative, stepped_reduced.
      rewrite (coarse_ext (stepped y k 0) y).
      + unfold coarse. rewrite stepped_level, stepped_altitude by (assumption || lia).
        rewrite (residue_is n _ 0); [ring | lia | apply is_lower].
      + intros i _. unfold stepped, put. destruct (Nat.eqb_spec i k) as [-> |]; [| reflexivity].
        apply residue_is; [auto | apply by_equality; lia].
    - intros s later. unfold coarse. rewrite stepped_level by (assumption || lia).
      destruct s as [| [| s]]; [lia .. | reflexivity].
  Qed.

  (** * No gap *)

  Lemma enough_tiles : 3 <= N /\ N mod 2 = 1.
  Proof.
    destruct given as [odd large _ _ _]. unfold dimension, tile_count in *. split; [lia |].
    symmetry. apply Nat.mod_unique with (m - wide T); lia.
  Qed.

  Lemma find_vector o k j : o < n ^ (N - 2) -> j < n ->
    exists y, lower n N y /\ orbit n N y = o /\ y k = j.
  Proof.
    pose proof (large_order T m r given). apply orbits_onto; [lia | | apply enough_tiles ..].
    symmetry. apply Nat.mod_unique with r; lia.
  Qed.

  (** The stretch S is filled by the tiles of level q - r in copy c: whichever tile k and column j
      of that level are asked for, some lower y has y(k) = j and B + q = S. *)
  Definition fills (S q c : nat) : Prop :=
    q < n /\ c < K /\ forall k j, k < N -> j < n -> (j = 0 <-> q = 2 * r) ->
      exists y, lower n N y /\ y k = j /\ top y c + q = S + 2 * r.

  Lemma floor_fills c : c < K -> fills c (2 * r) c.
  Proof.
    intro copy. split; [lia | split; [assumption |]]. intros k j _ _ column.
    pose proof (large_order T m r given). exists (fun _ => 0).
    split; [apply zero_is_lower; lia | split; [lia |]].
    unfold top. now rewrite orbit_of_zero, sum_zero by lia.
  Qed.

  Lemma first_orbit_fills c q : c < K -> q < 2 * r -> fills (K + (c * (2 * r) + q)) q c.
  Proof.
    intros copy level. split; [lia | split; [assumption |]]. intros k j tile small column.
    destruct (find_vector 0 k j) as (y & is_lower & in_orbit & value); [| assumption |].
    { apply Nat.neq_0_lt_0, Nat.pow_nonzero. lia. }
    exists y. split; [assumption | split; [assumption |]].
    assert (slope : y k <= sum N y) by now apply total_term, in_range.
    unfold top. decide_tests. lia.
  Qed.

  Lemma other_orbit_fills o c q :
    0 < o < n ^ (N - 2) -> c < K -> q < n -> fills ((o * K + c) * n + q) q c.
  Proof.
    intros other copy level. split; [assumption | split; [assumption |]]. intros k j _ small _.
    destruct (find_vector o k j) as (y & is_lower & in_orbit & value); [lia .. |].
    exists y. split; [assumption | split; [assumption |]].
    unfold top. rewrite in_orbit. decide_tests. lia.
  Qed.

  Lemma every_stretch S : S < n ^ (N - 2) * K * n -> exists q c, fills S q c.
  Proof.
    intro small. destruct (lt_dec S K) as [floor | above]; [eauto using floor_fills |].
    destruct (lt_dec S (K * n)) as [near | far].
    - destruct (divide_below (S - K) K (2 * r)) as (c & q & split_S & copy & level); [lia |].
      exists q, c. replace S with (K + (c * (2 * r) + q)) by lia. now apply first_orbit_fills.
    - destruct (divide_below S _ _ small) as (block & q & -> & small_block & level).
      destruct (divide_below block _ _ small_block) as (o & c & -> & small_o & copy).
      exists q, c. apply other_orbit_fills; [| assumption ..].
      split; [| assumption]. destruct o; [nia | lia].
  Qed.

  Theorem no_gap P : P < n ^ (N - 2) * K * n * d -> exists k y c,
    k < N /\ lower n N y /\ c < K /\
    covers (narrow T) k (top y c * d - b + delta T r k (y k) + 1) P.
  Proof.
    intro small. destruct (divide_below P _ _ small) as (S & p & -> & stretch & place).
    destruct (every_stretch S stretch) as (q & c & level & copy & vectors).
    destruct (table_fills T m r given q p level place)
      as (k & j & tile & small_j & column & covered).
    destruct (vectors k j tile small_j column) as (y & is_lower & <- & base).
    exists k, y, c. do 3 (split; [assumption |]).
    apply (f_equal (fun a => a * d)) in base. unfold covers, least_step in *. lia.
  Qed.
End Coarse.
