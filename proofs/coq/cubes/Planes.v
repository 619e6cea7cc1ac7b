(** Affine and projective planes

    A field of order q gives a PBD(q^2, {q}) and a PBD(q^2 + q + 1, {q + 1}).

    The lines that are not vertical are the blocks of a TD(q, q), whose groups are the vertical
    lines. Their slopes are one more group, of points at infinity. The vertical lines and that
    group meet in a last point. *)

From Coq Require Import Arith Bool Lia List.
From SarvateBeam Require Import Statement Sums Definitions Designs Graphs.
From SarvateBeam Require Import FiniteFields TransversalDesigns.
Import ListNotations.

(** * A transversal design with its groups is a design

    The point x of group i is numbered i m + x. If e = 1, a new point k m joins every group. *)
Section WithGroups.
  Variables (k m e : nat) (td : list (nat -> nat)).
  Hypotheses (transversal : TD k m td) (nonempty : 0 < m) (one_new : e <= 1).

  Definition across (B : nat -> nat) : list nat := map (fun i => i * m + B i) (seq 0 k).
  Definition extended_group (i : nat) : list nat := seq (i * m) m ++ seq (k * m) e.

  Lemma coordinates p : exists i x, p = i * m + x /\ x < m.
  Proof.
    exists (p / m), (p mod m). split; [|apply Nat.mod_upper_bound; lia].
    rewrite Nat.mul_comm. apply Nat.div_mod_eq.
  Qed.

  Lemma same_coordinates i j x y : x < m -> y < m -> i * m + x = j * m + y -> i = j /\ x = y.
  Proof. intros Hx Hy same. apply (Nat.div_mod_unique m); lia. Qed.

  Lemma across_is_block B : In B td -> block (k * m + e) [k; m + e] (across B).
  Proof.
    intro HB. pose proof (fun i => proj1 transversal B i HB) as below.
    unfold across. repeat split.
    - apply NoDup_map_in; [apply seq_NoDup|]. intros i j. rewrite !in_range.
      intros Hi Hj same. apply same_coordinates in same; [tauto | auto | auto].
    - rewrite length_map, length_seq. now left.
    - intros p Hp. apply in_map_iff in Hp as (i & <- & Hi). apply in_range in Hi.
      specialize (below i Hi). nia.
  Qed.

  Lemma group_is_block i : i < k -> block (k * m + e) [k; m + e] (extended_group i).
  Proof.
    intro Hi. assert (room : i * m + m <= k * m) by nia. unfold extended_group. repeat split.
    - apply NoDup_append; try apply seq_NoDup. intro p. rewrite !in_seq. lia.
    - rewrite length_app, !length_seq. right. now left.
    - intro p. rewrite in_app_iff, !in_seq. lia.
  Qed.

  Lemma mem_across B i x : In B td -> x < m -> mem (i * m + x) (across B) = (i <? k) && (B i =? x).
  Proof.
    intros HB Hx. symmetry. apply eq_true_iff_eq. rewrite <- (reflect_iff _ _ (memP _ _)).
    unfold across. rewrite andb_true_iff, Nat.ltb_lt, Nat.eqb_eq, in_map_iff. split.
    - intros [Hi <-]. exists i. now rewrite in_range.
    - intros (j & same & Hj). apply in_range in Hj.
      apply same_coordinates in same as [<- <-]; auto. now apply transversal.
  Qed.

  Lemma mem_group g i x : x < m -> i * m + x < k * m + e ->
    mem (i * m + x) (extended_group g) = (g =? i) || (i =? k).
  Proof.
    intros Hx inside. symmetry. apply eq_true_iff_eq. rewrite <- (reflect_iff _ _ (memP _ _)).
    unfold extended_group. rewrite orb_true_iff, !Nat.eqb_eq, in_app_iff, !in_seq. split.
    - intros [->| ->]; lia.
    - intros [old|new]; [left | right]; nia.
  Qed.

  Lemma blocks_through i j x y : i <= j -> x < m -> y < m -> (i, x) <> (j, y) ->
    through (map across td) (i * m + x) (j * m + y) = ind ((i <? j) && (j <? k)).
  Proof.
    intros ordered Hx Hy differ. unfold through. rewrite total_map.
    erewrite total_ext by (intros B HB; now rewrite !mem_across).
    destruct (Nat.ltb_spec j k), (Nat.ltb_spec i k), (Nat.ltb_spec i j); try lia; cbn [andb].
    1: rewrite <- length_filter; now apply transversal.
    (* No block has the new point, or two points of one group. *)
    all: apply total_zero; intros B _; rewrite ?andb_false_r; try reflexivity.
    replace j with i in * by lia. compare_all. congruence.
  Qed.

  Lemma groups_through i j x y : i < k -> x < m -> y < m -> j * m + y < k * m + e ->
    through (map extended_group (seq 0 k)) (i * m + x) (j * m + y) = ind ((i =? j) || (j =? k)).
  Proof.
    intros Hi Hx Hy inside. assert (old : i * m + x < k * m + e) by nia.
    unfold through. rewrite total_map, <- sum_total, (sum_single _ _ i Hi).
    - now rewrite !mem_group, Nat.eqb_refl.
    - intros g _ other. rewrite mem_group by assumption. compare_all.
  Qed.

  Theorem design_with_groups :
    PBD (k * m + e) [k; m + e] (map across td ++ map extended_group (seq 0 k)).
  Proof.
    apply PBD_intro.
    - intros C. rewrite in_app_iff, !in_map_iff. intros [(B & <- & HB)|(i & <- & Hi)].
      + now apply across_is_block.
      + now apply group_is_block, in_range.
    - intros p r [less inside].
      destruct (coordinates p) as (i & x & -> & Hx), (coordinates r) as (j & y & -> & Hy).
      assert (Hi : i < k) by nia. assert (Hj : j <= k) by nia. assert (ordered : i <= j) by nia.
      assert (differ : (i, x) <> (j, y)) by (rewrite pair_equal_spec; nia).
      rewrite through_app, blocks_through, groups_through by assumption. compare_all.
  Qed.
End WithGroups.

(** * The planes *)

Lemma plane_of_field q add mul e : Field q add mul -> e <= 1 ->
  exists B, PBD ((q + e) * q + e) [q + e] B.
Proof.
  intros F one_new. pose proof (two_elements _ _ _ F) as large.
  destruct (transversal_design_over_field q add mul (q + e) F) as [td transversal]; [lia|].
  eexists. apply PBD_sizes with (K := [q + e; q + e]).
  - apply incl_cons; [now left | apply incl_refl].
  - apply (design_with_groups _ _ _ td transversal); lia.
Qed.

Theorem affine_plane_over_field q add mul : Field q add mul -> exists B, PBD (q * q) [q] B.
Proof.
  intro F. pose proof (plane_of_field q add mul 0 F Nat.le_0_1) as plane.
  now rewrite !Nat.add_0_r in plane.
Qed.

Theorem projective_plane_over_field q add mul :
  Field q add mul -> exists B, PBD (q * q + q + 1) [q + 1] B.
Proof.
  intro F. replace (q * q + q) with ((q + 1) * q) by lia. now apply (plane_of_field q add mul).
Qed.

Corollary affine_plane p : prime p -> exists B, PBD (p * p) [p] B.
Proof. eauto using affine_plane_over_field, integers_mod_p. Qed.

Corollary projective_plane p : prime p -> exists B, PBD (p * p + p + 1) [p + 1] B.
Proof. eauto using projective_plane_over_field, integers_mod_p. Qed.
