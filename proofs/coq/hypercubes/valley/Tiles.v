(** Tiles laid side by side

    The tiles of an ordering cover its span, and reversing the ordering negates their centres. *)

From Coq Require Import Arith Lia List Permutation ZArith.
From SarvateBeam Require Import Statement Sums ValleyDefinitions CaseAnalysis Residues.
Import ListNotations.

(** How far a tile reaches on either side of its centre. *)
Definition radius (s k : nat) : nat := width s k / 2.

Lemma narrow_width s k : k < s -> width s k = 1.
Proof. intro is_narrow. unfold width. by_cases. Qed.

Lemma wide_width s k : s <= k -> width s k = 3.
Proof. intro is_wide. unfold width. by_cases. Qed.

Lemma width_radius s k : width s k = 2 * radius s k + 1.
Proof. unfold radius, width. now destruct (k <? s). Qed.

Lemma radius_small s k : radius s k <= 1.
Proof. unfold radius, width. destruct (k <? s); simpl; lia. Qed.

(** Tile k, when centred at c, covers the number p. *)
Definition covers (s k : nat) (c p : Z) : Prop := (c - radius s k <= p <= c + radius s k)%Z.

(** * Spans *)

Lemma span_nil s : span s [] = 0.
Proof. reflexivity. Qed.

Lemma span_cons s k l : span s (k :: l) = width s k + span s l.
Proof. reflexivity. Qed.

Lemma span_app s l m : span s (l ++ m) = span s l + span s m.
Proof. apply total_app. Qed.

Lemma span_perm s l m : Permutation l m -> span s l = span s m.
Proof. apply total_perm. Qed.

Lemma span_of_all s t : span s (seq 0 (s + t)) = s + 3 * t.
Proof.
  change (sum (s + t) (width s) = s + 3 * t).
  rewrite sum_split, (sum_ext s _ (fun _ => 1)), (sum_ext t _ (fun _ => 3)), !sum_const.
  - lia.
  - intros k _. apply wide_width. lia.
  - apply narrow_width.
Qed.

(** * Offsets *)

Lemma offset_head s k l : offset s (k :: l) k = 0.
Proof. simpl. now rewrite Nat.eqb_refl. Qed.

Lemma offset_tail s j k l : j <> k -> offset s (j :: l) k = width s j + offset s l k.
Proof. intro other. simpl. by_cases. Qed.

Lemma offset_left s l m k : In k l -> offset s (l ++ m) k = offset s l k.
Proof.
  induction l as [| j l IH]; [easy |]. simpl. destruct (Nat.eqb_spec j k); [reflexivity |].
  intro listed. rewrite IH; tauto.
Qed.

Lemma offset_right s l m k : ~ In k l -> offset s (l ++ m) k = span s l + offset s m k.
Proof.
  induction l as [| j l IH]; [reflexivity |]. intros [other absent]%not_in_cons.
  rewrite <- app_comm_cons, offset_tail, span_cons, IH by auto. lia.
Qed.

Lemma offset_rev s l k : NoDup l -> In k l ->
  offset s l k + width s k + offset s (rev l) k = span s l.
Proof.
  intros distinct listed. apply in_split in listed as (before & after & ->).
  apply NoDup_remove_2 in distinct. rewrite in_app_iff in distinct.
  rewrite rev_app_distr. cbn [rev app]. rewrite <- app_assoc. cbn [app].
  rewrite !offset_right, !offset_head by (rewrite <- ?in_rev; tauto).
  rewrite span_app, span_cons, <- (span_perm s _ _ (Permutation_rev after)). lia.
Qed.

Lemma offset_covers s l p : NoDup l -> p < span s l ->
  exists k, In k l /\ offset s l k <= p < offset s l k + width s k.
Proof.
  intro distinct. revert p. induction distinct as [| j l fresh _ IH]; intro p; [easy |].
  rewrite span_cons. intro inside. destruct (lt_dec p (width s j)).
  - exists j. rewrite offset_head. split; [now left | lia].
  - destruct (IH (p - width s j)) as (k & listed & covered); [lia |].
    exists k. rewrite offset_tail by congruence. split; [now right | lia].
Qed.

(** * Centres *)

Definition ordering_of (T : tiling) (l : list nat) : Prop := Permutation l (seq 0 (tile_count T)).

Lemma ordering_rev T l : ordering_of T l -> ordering_of T (rev l).
Proof. unfold ordering_of. now rewrite <- Permutation_rev. Qed.

Lemma ordering_distinct T l : ordering_of T l -> NoDup l.
Proof. intros ->. apply seq_NoDup. Qed.

Lemma in_ordering T l k : ordering_of T l -> In k l <-> k < tile_count T.
Proof. intros ->. apply in_range. Qed.

Lemma ordering_span T l : ordering_of T l -> span (narrow T) l = dimension T.
Proof. intro ordering. rewrite (span_perm _ _ _ ordering). apply span_of_all. Qed.

Section Centres.
  Variables (T : tiling) (m : nat).
  Hypothesis odd : dimension T = 2 * m + 1.
  Let s := narrow T.

  Lemma centre_eq l k : ordering_of T l -> centre s l k = (offset s l k + radius s k - m)%Z.
  Proof.
    intro ordering. unfold centre, radius, s. rewrite ordering_span, odd, half_of_odd by assumption.
    lia.
  Qed.

  Lemma ordering_offset_rev l k : ordering_of T l -> k < tile_count T ->
    offset s l k + offset s (rev l) k + 2 * radius s k = 2 * m.
  Proof.
    intros ordering tile. apply (in_ordering T l k ordering) in tile.
    pose proof (offset_rev s l k (ordering_distinct T l ordering) tile) as whole.
    rewrite width_radius, (ordering_span T l ordering : span s l = _) in whole. lia.
  Qed.

  Lemma centre_rev l k : ordering_of T l -> k < tile_count T ->
    centre s (rev l) k = (- centre s l k)%Z.
  Proof.
    intros ordering tile. rewrite !centre_eq by auto using ordering_rev.
    pose proof (ordering_offset_rev l k ordering tile). lia.
  Qed.

  Lemma centre_range l k : ordering_of T l -> k < tile_count T -> (- m <= centre s l k <= m)%Z.
  Proof.
    intros ordering tile. rewrite centre_eq by assumption.
    pose proof (ordering_offset_rev l k ordering tile). lia.
  Qed.

  Lemma centres_cover l p : ordering_of T l -> p < dimension T ->
    exists k, k < tile_count T /\ covers s k (centre s l k) (p - m).
  Proof.
    intros ordering inside. rewrite <- (ordering_span T l ordering) in inside.
    destruct (offset_covers s l p (ordering_distinct T l ordering) inside) as (k & tile & covered).
    exists k. split; [now apply (in_ordering T l) |].
    unfold covers. rewrite centre_eq by assumption. rewrite width_radius in covered. lia.
  Qed.

  (** If the first tile is wide, then no tile has the centre -m. *)
  Lemma centre_after_wide k : ordering_of T (third T) -> begins_wide T ->
    (1 - m <= centre s (third T) k)%Z.
  Proof.
    intros ordering (j & later & begins & is_wide). fold s in is_wide.
    rewrite centre_eq, begins by assumption. destruct (Nat.eq_dec j k) as [<- | other].
    - rewrite width_radius in is_wide. lia.
    - rewrite offset_tail by assumption. lia.
  Qed.
End Centres.
