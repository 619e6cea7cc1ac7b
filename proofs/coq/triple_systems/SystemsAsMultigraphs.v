(** Triple systems as multigraphs

    An SBTS(v) is the same thing as a member of Delta_0(K_v), and a Steiner triple system as a
    triangle decomposition of K_v. A triple is a triangle, and a pair is an edge. *)

From Coq Require Import Arith Bool Lia List Permutation.
From SarvateBeam Require Import Statement Sums Definitions Designs Graphs CompleteGraphs Placing.
Import ListNotations.

Lemma triangle_of_complete v x y z : incl (sides (x, y, z)) (complete v) <-> x < y < z /\ z < v.
Proof.
  unfold incl. rewrite <- Forall_forall. cbn [sides].
  rewrite !Forall_cons_iff, Forall_nil_iff, !in_complete. lia.
Qed.

(** * Sarvate-Beam triple systems *)

Lemma weighted_triples_inside v w : lies_in (complete v) (weighted_triples v w).
Proof.
  intros t u Ht. apply in_map_iff in Ht as ([[x y] z] & [= <- _] & chosen).
  rewrite filter_In, !in_prod_iff, !in_range, andb_true_iff, !Nat.ltb_lt in chosen.
  now apply triangle_of_complete.
Qed.

Lemma weight_of_triple v w x y z :
  x < y < z -> z < v -> as_system (weighted_triples v w) x y z = w x y z.
Proof.
  intros increasing Hz. unfold as_system, weighted_triples.
  rewrite total_map, total_filter, (total_single _ _ (x, y, z)).
  - compare_all.
  - auto using NoDup_list_prod, seq_NoDup.
  - rewrite !in_prod_iff, !in_range. lia.
  - intros [[a b] c] _. rewrite !pair_equal_spec. intro other. compare_all.
Qed.

Lemma weighted_triples_of_system v W :
  lies_in (complete v) W -> same_weights (weighted_triples v (as_system W)) W.
Proof.
  intro inside. apply (same_weights_on (complete v)); auto using weighted_triples_inside.
  intros x y z triangle. apply triangle_of_complete in triangle. now apply weight_of_triple.
Qed.

Theorem member_of_system v w : SBTS v w -> Delta 0 (complete v) (weighted_triples v w).
Proof.
  intro system. split; [apply weighted_triples_inside|].
  unfold complete. rewrite map_flat_map. erewrite flat_map_ext_in; [exact system|].
  intros y Hy. apply in_range in Hy. cbv beta. rewrite map_map. apply map_ext_in.
  intros x Hx. apply in_range in Hx.
  rewrite <- (pair_sums_are_edge_sums v) by auto using weighted_triples_inside.
  apply sum_ext. intros z Hz. compare_all; apply weight_of_triple; lia.
Qed.

Theorem triple_systems_as_multigraphs v :
  (forall W, Delta 0 (complete v) W ->
     SBTS v (as_system W) /\ same_weights (weighted_triples v (as_system W)) W) /\
  (forall w, SBTS v w ->
     Delta 0 (complete v) (weighted_triples v w) /\
     forall x y z, x < y < z -> z < v -> as_system (weighted_triples v w) x y z = w x y z).
Proof.
  split.
  - intros W member. split; [now apply system_of_member|].
    apply weighted_triples_of_system. exact (proj1 member).
  - intros w system. split; [now apply member_of_system | apply weight_of_triple].
Qed.

(** * Steiner triple systems *)

Definition increasing (t : triangle) : Prop := let '(a, b, c) := t in a < b < c.

Lemma corners_distinct t : increasing t -> NoDup (corners t).
Proof. destruct t as [[a b] c]. intro ordered. repeat constructor; simpl in *; lia. Qed.

Lemma sides_are_pairs t : increasing t -> sides t = clique (corners t).
Proof. destruct t as [[a b] c]. simpl. intro ordered. now rewrite !link_less by lia. Qed.

Lemma edge_sum_through D x y : (forall t, In t D -> increasing t) -> x < y ->
  edge_sum (copies 1 D) (x, y) = through (map corners D) x y.
Proof.
  intros ordered less. rewrite <- multiplicity_cliques; [|..|exact less].
  - unfold edge_sum, copies, multiplicity, cliques. rewrite total_flat_map, !total_map.
    apply total_ext. intros t Ht. rewrite sides_are_pairs by auto. apply Nat.mul_1_l.
  - intros B HB. apply in_map_iff in HB as (t & <- & Ht). auto using corners_distinct.
Qed.

Lemma decomposition_increasing v D t : decomposes (complete v) D -> In t D -> increasing t.
Proof.
  intros [inside _] Ht. destruct t as [[a b] c]. apply (triangle_of_complete v), inside, Ht.
Qed.

Theorem steiner_of_decomposition v D : decomposes (complete v) D -> PBD v [3] (map corners D).
Proof.
  intro decomposition. apply PBD_intro.
  - intros B HB. apply in_map_iff in HB as ([[a b] c] & <- & Ht).
    apply decomposition, triangle_of_complete in Ht.
    split; [now apply corners_distinct|]. simpl. split; [now left | lia].
  - intros x y pair. rewrite <- edge_sum_through; [|eauto using decomposition_increasing | lia].
    now apply decomposition, in_complete.
Qed.

Lemma sort_block B : NoDup B -> length B = 3 -> exists t, increasing t /\ Permutation (corners t) B.
Proof.
  intros distinct three. destruct B as [|a [|b [|c [|d more]]]]; try discriminate.
  rewrite !NoDup_cons_iff in distinct. simpl in distinct.
  assert (sorted : increasing (in_order a b c) /\ incl [a; b; c] (corners (in_order a b c))).
  { unfold in_order, incl. destruct (link_cases a b) as [[less ->]|[less ->]];
      destruct (Nat.leb_spec c a), (Nat.leb_spec c b); simpl; split; intros; lia. }
  exists (in_order a b c). split; [apply sorted|]. symmetry. apply NoDup_Permutation_bis.
  - rewrite !NoDup_cons_iff. simpl. tauto.
  - now destruct (in_order a b c) as [[x y] z].
  - apply sorted.
Qed.

Lemma sort_blocks blocks : (forall B, In B blocks -> NoDup B /\ length B = 3) ->
  exists D, Forall2 (fun t B => increasing t /\ Permutation (corners t) B) D blocks.
Proof.
  induction blocks as [|B blocks IH]; intro triples; [now exists []|].
  destruct IH as [D others]; [auto using in_cons|].
  destruct (triples B (in_eq B blocks)) as [distinct three].
  destruct (sort_block B distinct three) as [t sorted]. exists (t :: D). now constructor.
Qed.

Theorem decomposition_of_steiner v blocks : PBD v [3] blocks ->
  exists D, decomposes (complete v) D /\ Forall2 (fun t B => Permutation (corners t) B) D blocks.
Proof.
  intro design. destruct (sort_blocks blocks) as [D sorted].
  { intros B HB. destruct (proj1 design B HB) as (distinct & [three|[]] & _). auto. }
  assert (partition : Permutation (flat_map sides D) (complete v)).
  { rewrite <- (design_partitions _ _ _ design). clear design.
    induction sorted as [|t B D blocks [ordered same] _ IH]; [constructor|].
    apply Permutation_app; [|exact IH]. rewrite sides_are_pairs by exact ordered.
    now apply clique_perm. }
  exists D. split; [split|].
  - intros t Ht e He. rewrite <- partition. apply in_flat_map. eauto.
  - intros e He. rewrite <- (multiplicity_once _ e (complete_simple v) He) at 2.
    unfold multiplicity, edge_sum, copies.
    rewrite <- (total_perm _ _ _ partition), total_flat_map, total_map.
    apply total_ext. intros t _. apply Nat.mul_1_l.
  - clear design partition. induction sorted; constructor; tauto.
Qed.

Lemma same_corners s t :
  increasing s -> increasing t -> Permutation (corners s) (corners t) -> s = t.
Proof.
  destruct s as [[a b] c], t as [[x y] z]. intros first second same.
  assert (members : forall p, In p [a; b; c] -> In p [x; y; z]) by (intro p; now rewrite same).
  pose proof (members a) as Ha. pose proof (members b) as Hb. pose proof (members c) as Hc.
  simpl in first, second, Ha, Hb, Hc. unfold triangle. rewrite !pair_equal_spec. lia.
Qed.

(** Corners make a decomposition a design. Each design arises so, if the points within its blocks
    are sorted. And the points of a block determine its triangle. *)
Theorem steiner_as_decomposition v :
  (forall D, decomposes (complete v) D -> PBD v [3] (map corners D)) /\
  (forall blocks, PBD v [3] blocks -> exists D,
     decomposes (complete v) D /\ Forall2 (fun t B => Permutation (corners t) B) D blocks) /\
  (forall s t, incl (sides s) (complete v) -> incl (sides t) (complete v) ->
     Permutation (corners s) (corners t) -> s = t).
Proof.
  split; [apply steiner_of_decomposition|]. split; [apply decomposition_of_steiner|].
  intros [[a b] c] [[x y] z]. rewrite !triangle_of_complete. intros [first _] [second _].
  now apply same_corners.
Qed.
