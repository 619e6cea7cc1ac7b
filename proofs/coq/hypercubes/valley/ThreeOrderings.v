(** The three orderings

    For each odd d = 2m + 1 >= 3 there are tiles of total width d, and three orderings of them in
    which each tile's centres add up to 0. For d >= 9 the third ordering begins with a wide tile.

    They are kept in the form L R, then R' L', then C, where L' rearranges L, R' rearranges R, and R
    is 3 wider than L. They are written out for d = 3, 5 and 7, and two more wide tiles take d to
    d + 6. *)

From Coq Require Import Arith Bool Lia List Permutation ZArith.
From SarvateBeam Require Import Statement Sums ValleyDefinitions CaseAnalysis Residues Tiles.
Import ListNotations.

(** A stage has s narrow tiles and t wide ones. *)
Record stage : Type := Stage
  { s : nat; t : nat; L : list nat; R : list nat; R' : list nat; L' : list nat; C : list nat }.

Definition tiling_of (G : stage) : tiling :=
  {| narrow := s G; wide := t G; first := L G ++ R G; second := R' G ++ L' G; third := C G |}.

Definition stage_3 : stage := Stage 0 1 [] [0] [0] [] [0].
Definition stage_5 : stage := Stage 5 0 [0] [1; 2; 3; 4] [2; 4; 1; 3] [0] [3; 4; 0; 1; 2].
Definition stage_7 : stage :=
  Stage 7 0 [0; 1] [2; 3; 4; 5; 6] [4; 2; 6; 3; 5] [0; 1] [5; 6; 1; 3; 0; 4; 2].

(** With two new wide tiles A and B, the lists become R', A L' B, A L B, R and B C A. *)
Definition grow (G : stage) : stage :=
  let A := s G + t G in
  let B := S A in
  Stage (s G) (2 + t G) (R' G) (A :: L' G ++ [B]) (A :: L G ++ [B]) (R G) (B :: C G ++ [A]).

(** The stage of dimension 2m + 1, for m >= 1. *)
Fixpoint stage_for (m : nat) : stage :=
  match m with
  | 0 | 1 => stage_3
  | 2 => stage_5
  | 3 => stage_7
  | S (S (S earlier)) => grow (stage_for earlier)
  end.

Definition tiling_for (m : nat) : tiling := tiling_of (stage_for m).

(** The three centres of tile k added up, with the orderings laid on 0, ..., 2m. *)
Definition places (G : stage) (k : nat) : nat :=
  offset (s G) (L G ++ R G) k + offset (s G) (R' G ++ L' G) k + offset (s G) (C G) k
  + 3 * radius (s G) k.

(** What a stage of dimension 2m + 1 must satisfy, and hands on to the next. *)
Record sound (m : nat) (G : stage) : Prop := {
  left_rearranged : Permutation (L' G) (L G);
  right_rearranged : Permutation (R' G) (R G);
  first_complete : Permutation (L G ++ R G) (seq 0 (s G + t G));
  third_complete : Permutation (C G) (seq 0 (s G + t G));
  left_span : span (s G) (L G) + 1 = m;
  right_span : span (s G) (R G) = m + 2;
  equal_places : forall k, k < s G + t G -> places G k = 3 * m
}.

(** * The first three stages *)

Definition rearranges (l m : list nat) : bool :=
  forallb (fun k => count_occ Nat.eq_dec l k =? count_occ Nat.eq_dec m k) (l ++ m).

Lemma rearranges_sound l m : rearranges l m = true -> Permutation l m.
Proof.
  unfold rearranges. rewrite forallb_forall. intro test. apply (Permutation_count_occ Nat.eq_dec).
  intro k. destruct (in_dec Nat.eq_dec k (l ++ m)) as [listed | absent].
  - now apply Nat.eqb_eq, test.
  - rewrite in_app_iff, !(count_occ_In Nat.eq_dec) in absent. lia.
Qed.

Lemma small_stages m : 1 <= m <= 3 -> sound m (stage_for m).
Proof.
  intro small. assert (m = 1 \/ m = 2 \/ m = 3) as [-> | [-> | ->]] by lia.
  all: split; [now apply rearranges_sound .. | reflexivity | reflexivity |].
  all: intros k tile%in_range; revert k tile; apply Forall_forall; repeat constructor.
Qed.

(** * From d to d + 6 *)

Lemma add_two_tiles l N : Permutation l (seq 0 N) -> Permutation (N :: l ++ [S N]) (seq 0 (2 + N)).
Proof.
  intros ->. cbn [Nat.add]. rewrite 2 seq_S, app_comm_cons.
  apply Permutation_app_tail, Permutation_cons_append.
Qed.

Section Step.
  Variables (m : nat) (G : stage).
  Hypothesis old : sound m G.
  Let N := s G + t G.

  Lemma old_tiles k : In k (L G) \/ In k (R G) <-> k < N.
  Proof. now rewrite <- in_app_iff, (first_complete m G old), in_range. Qed.

  Lemma left_or_right k : In k (L G) -> ~ In k (R G).
  Proof. apply NoDup_append_inv. rewrite (first_complete m G old). apply seq_NoDup. Qed.

  Lemma in_L' k : In k (L' G) <-> In k (L G).
  Proof. now rewrite (left_rearranged m G old). Qed.

  Lemma in_R' k : In k (R' G) <-> In k (R G).
  Proof. now rewrite (right_rearranged m G old). Qed.

  Lemma in_C k : In k (C G) <-> k < N.
  Proof. now rewrite (third_complete m G old), in_range. Qed.

  Lemma spans : span (s G) (L G) + 1 = m /\ span (s G) (L' G) + 1 = m /\
    span (s G) (R G) = m + 2 /\ span (s G) (R' G) = m + 2 /\ span (s G) (C G) = 2 * m + 1.
  Proof.
    destruct old as [same_left same_right all_first all_third span_left span_right _].
    rewrite (span_perm _ _ _ same_left), (span_perm _ _ _ same_right), (span_perm _ _ _ all_third).
    rewrite <- (span_perm _ _ _ all_first), span_app. lia.
  Qed.

  (** Works out the offsets of a tile, given which of L and R hold it. *)
  Ltac locate :=
    unfold places; cbn [grow s L R R' L' C app]; fold N; rewrite <- ?app_assoc; cbn [app];
    repeat first [ rewrite offset_head
                 | rewrite offset_tail by lia
                 | rewrite offset_left by (rewrite ?in_L', ?in_R', ?in_C; assumption)
                 | rewrite offset_right by (rewrite ?in_L', ?in_R', ?in_C; assumption || lia) ];
    rewrite ?(wide_width _ N), ?(wide_width _ (S N)) by lia.

  (** An old tile swaps its first two centres, and if it is in R they also move by 3 and -3. *)
  Lemma old_places k : k < N -> places (grow G) k = places G k + 9.
  Proof.
    intro tile. pose proof spans as widths. pose proof (left_or_right k) as apart.
    destruct (proj2 (old_tiles k) tile) as [in_left | in_right].
    - assert (not_right : ~ In k (R G)) by tauto. locate. lia.
    - assert (not_left : ~ In k (L G)) by tauto. locate. lia.
  Qed.

  Lemma new_places k : k = N \/ k = S N -> places (grow G) k = 3 * m + 9.
  Proof.
    intro new. pose proof spans as widths.
    assert (absent : ~ (In k (L G) \/ In k (R G))) by (rewrite old_tiles; lia).
    apply Decidable.not_or in absent as [not_left not_right].
    assert (is_wide : radius (s G) k = 1) by (unfold radius; now rewrite wide_width by lia).
    destruct new as [-> | ->]; locate; lia.
  Qed.

  Lemma grow_sound : sound (3 + m) (grow G).
  Proof.
    pose proof spans as widths.
    split; cbn [grow s t L R R' L' C]; fold N; replace (s G + (2 + t G)) with (2 + N) by lia.
    - symmetry. apply old.
    - now rewrite (left_rearranged m G old).
    - rewrite <- Permutation_middle, app_assoc. apply add_two_tiles.
      rewrite (left_rearranged m G old), (right_rearranged m G old), Permutation_app_comm.
      apply old.
    - rewrite <- (add_two_tiles (C G) N) by apply old.
      rewrite <- !Permutation_cons_append. apply perm_swap.
    - lia.
    - rewrite span_cons, span_app, span_cons, span_nil, !wide_width; lia.
    - intros k tile. destruct (lt_dec k N).
      + rewrite old_places, (equal_places m G old); lia.
      + rewrite new_places; lia.
  Qed.
End Step.

(** * Every stage *)

Lemma stage_step m : 4 <= m -> stage_for m = grow (stage_for (m - 3)).
Proof. intro large. destruct m as [| [| [| [| m]]]]; [lia .. | reflexivity]. Qed.

Lemma every_stage m : 1 <= m -> sound m (stage_for m) /\ s (stage_for m) <= 7.
Proof.
  induction m as [m IH] using lt_wf_ind. intro positive. destruct (le_dec m 3) as [small | large].
  - split; [apply small_stages; lia |]. destruct m as [| [| [| [| m]]]]; simpl; lia.
  - destruct (IH (m - 3)) as [earlier few]; [lia .. |]. rewrite stage_step by lia.
    split; [| exact few]. replace m with (3 + (m - 3)) at 1 by lia. now apply grow_sound.
Qed.

Lemma sound_dimension m G : sound m G -> dimension (tiling_of G) = 2 * m + 1.
Proof.
  intro is_sound. rewrite <- (ordering_span _ (C G)) by apply is_sound. now apply spans.
Qed.

Lemma sound_balanced m G : sound m G -> balanced (tiling_of G).
Proof.
  intro is_sound. pose proof (sound_dimension m G is_sound) as odd.
  destruct is_sound as [same_left same_right all_first all_third _ _ equal].
  assert (all_second : Permutation (R' G ++ L' G) (seq 0 (s G + t G))).
  { now rewrite same_left, same_right, Permutation_app_comm. }
  repeat split; [assumption .. |]. intros k total_place%equal.
  rewrite !(centre_eq _ m odd) by assumption. unfold places in total_place.
  cbn [tiling_of narrow first second third]. lia.
Qed.

Lemma tiling_dimension m : 1 <= m -> dimension (tiling_for m) = 2 * m + 1.
Proof. intro positive. now apply sound_dimension, every_stage. Qed.

Lemma tiling_balanced m : 1 <= m -> balanced (tiling_for m).
Proof. intro positive. now apply (sound_balanced m), every_stage. Qed.

Lemma few_narrow m : 1 <= m -> narrow (tiling_for m) <= 7.
Proof. apply every_stage. Qed.

Lemma tiling_begins_wide m : 4 <= m -> begins_wide (tiling_for m).
Proof.
  intro large. unfold tiling_for. rewrite stage_step by assumption.
  do 2 eexists. split; [reflexivity |]. apply wide_width. simpl. lia.
Qed.

Theorem three_orderings d : 3 <= d -> d mod 2 = 1 ->
  exists T, dimension T = d /\ balanced T /\ (9 <= d -> begins_wide T).
Proof.
  intros large odd%halve. exists (tiling_for (d / 2)). split; [| split].
  - rewrite tiling_dimension; lia.
  - apply tiling_balanced. lia.
  - intro larger. apply tiling_begins_wide. lia.
Qed.
