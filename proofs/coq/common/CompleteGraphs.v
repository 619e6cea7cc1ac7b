(** Designs as partitions of the complete graph

    The blocks of a design cut K_v into cliques. Conversely, blocks that cover every pair and
    have no more edges than K_v form a design. *)

From Coq Require Import Arith Bool Lia List Permutation.
From SarvateBeam Require Import Statement Sums Definitions Designs Graphs.
Import ListNotations.

(** * Counting edges *)

Definition multiplicity (G : graph) (e : edge) : nat := total G (fun f => ind (same_edge f e)).

Lemma multiplicity_in G e : multiplicity G e <> 0 <-> In e G.
Proof.
  unfold multiplicity. induction G as [|f G IH]; [easy|]. rewrite total_cons.
  destruct (same_edgeP f e); simpl; intuition lia.
Qed.

Lemma multiplicity_out G e : ~ In e G -> multiplicity G e = 0.
Proof. rewrite <- multiplicity_in. lia. Qed.

Lemma multiplicity_once G e : NoDup G -> In e G -> multiplicity G e = 1.
Proof.
  intros simple inside. unfold multiplicity. rewrite (total_single _ _ e); try assumption.
  - now destruct (same_edgeP e e).
  - intros f _ other. now destruct (same_edgeP f e).
Qed.

Lemma same_multiplicities G H : (forall e, multiplicity G e = multiplicity H e) -> Permutation G H.
Proof.
  assert (decide : forall e f : edge, {e = f} + {e <> f}) by repeat decide equality.
  assert (count : forall G e, count_occ decide G e = multiplicity G e).
  { intros F e. unfold multiplicity. induction F as [|f F IH]; [reflexivity|].
    rewrite total_cons, <- IH. simpl. now destruct (decide f e), (same_edgeP f e). }
  intro same. apply (Permutation_count_occ decide). intro e. now rewrite !count.
Qed.

(** A sum that comes to 1 has just one term. *)
Lemma total_one {A} (l : list A) f :
  total l f = 1 -> exists x, In x l /\ f x <> 0 /\ forall y, In y l -> f y <> 0 -> y = x.
Proof.
  induction l as [|x l IH]; [easy|]. rewrite total_cons. intro one.
  destruct (Nat.eq_dec (f x) 0) as [zero|term].
  - destruct IH as (z & Hz & term & only); [lia|]. exists z. simpl. repeat split; auto.
    intros y [->|Hy]; [easy | now apply only].
  - exists x. simpl. repeat split; auto. intros y [->|Hy%(total_term _ f)]; [easy | lia].
Qed.

(** * The complete graph *)

Lemma complete_S v : complete (S v) = complete v ++ map (fun x => (x, v)) (seq 0 v).
Proof. unfold complete. rewrite seq_S, flat_map_app. simpl. now rewrite app_nil_r. Qed.

Lemma in_complete v x y : In (x, y) (complete v) <-> x < y < v.
Proof.
  unfold complete. rewrite in_flat_map. split.
  - intros (b & Hb & pair). apply in_map_iff in pair as (a & [= <- <-] & Ha).
    apply in_range in Ha, Hb. lia.
  - intros [less Hy]. exists y. split; [|apply (in_map (fun x => (x, y)))]; now apply in_range.
Qed.

Lemma complete_simple v : NoDup (complete v).
Proof.
  induction v as [|v IH]; [constructor|]. rewrite complete_S. apply NoDup_append.
  - assumption.
  - apply NoDup_map_in; [apply seq_NoDup | congruence].
  - intros [x y] old new. apply in_complete in old.
    apply in_map_iff in new as (a & [= _ <-] & _). lia.
Qed.

Lemma length_complete v : 2 * length (complete v) + v = v * v.
Proof.
  induction v as [|v IH]; [reflexivity|].
  rewrite complete_S, length_app, length_map, length_seq. lia.
Qed.

(** * Cliques *)

Lemma link_sym x y : link x y = link y x.
Proof. unfold link. destruct (Nat.leb_spec x y), (Nat.leb_spec y x); f_equal; lia. Qed.

Lemma link_less x y : x <= y -> link x y = (x, y).
Proof. unfold link. now intros ->%Nat.leb_le. Qed.

Lemma link_cases x y : x <= y /\ link x y = (x, y) \/ y < x /\ link x y = (y, x).
Proof.
  destruct (le_lt_dec x y); [left | right; rewrite link_sym]; auto using link_less, Nat.lt_le_incl.
Qed.

Lemma in_clique B x y : NoDup B -> In (x, y) (clique B) <-> x < y /\ In x B /\ In y B.
Proof.
  induction 1 as [|p B new _ IH]; simpl; [tauto|]. rewrite in_app_iff, in_map_iff, IH. split.
  - intros [(q & linked & Hq)|old]; [|tauto]. assert (other : p <> q) by congruence.
    destruct (link_cases p q) as [[less is]|[less is]]; rewrite is in linked;
      injection linked as <- <-; repeat split; auto; lia.
  - intros (less & [->|Hx] & [->|Hy]); [lia | left; exists y | left; exists x | tauto].
    + now rewrite link_less by lia.
    + now rewrite link_sym, link_less by lia.
Qed.

Lemma clique_simple B : NoDup B -> NoDup (clique B).
Proof.
  induction 1 as [|p B new distinct IH]; simpl; [constructor|]. apply NoDup_append.
  - apply NoDup_map_in; [assumption|]. intros x y _ _. unfold link.
    destruct (p <=? x), (p <=? y); congruence.
  - assumption.
  - intros e (q & <- & _)%in_map_iff.
    destruct (link_cases p q) as [[_ ->]|[_ ->]]; rewrite in_clique; tauto.
Qed.

Lemma clique_perm B C : Permutation B C -> Permutation (clique B) (clique C).
Proof.
  induction 1 as [|x B C same IH|x y B|B C D _ first _ second]; simpl.
  - constructor.
  - auto using Permutation_app, Permutation_map.
  - rewrite (link_sym y x). apply perm_skip, Permutation_app_swap_app.
  - now transitivity (clique C).
Qed.

Lemma length_clique B : length (clique B) = length (complete (length B)).
Proof.
  induction B as [|x B IH]; [reflexivity|]. cbn [clique length].
  rewrite complete_S, !length_app, !length_map, length_seq. lia.
Qed.

Lemma length_cliques k blocks : (forall B, In B blocks -> length B = k) ->
  length (cliques blocks) = length blocks * length (complete k).
Proof.
  induction blocks as [|B blocks IH]; simpl; intro sized; [reflexivity|].
  rewrite length_app, length_clique, IH, sized; auto.
Qed.

Lemma cliques_app first second : cliques (first ++ second) = cliques first ++ cliques second.
Proof. apply flat_map_app. Qed.

(** * Designs *)

Lemma multiplicity_cliques blocks x y : (forall B, In B blocks -> NoDup B) -> x < y ->
  multiplicity (cliques blocks) (x, y) = through blocks x y.
Proof.
  intros distinct less. unfold multiplicity, cliques. rewrite total_flat_map.
  apply total_ext. intros B HB%distinct. pose proof (in_clique B x y HB) as inside.
  destruct (memP x B), (memP y B); try (apply multiplicity_out; tauto).
  apply multiplicity_once; [now apply clique_simple | tauto].
Qed.

Theorem design_partitions v K blocks : PBD v K blocks -> Permutation (cliques blocks) (complete v).
Proof.
  intro design. pose proof (proj1 design) as shape. apply same_multiplicities. intros [x y].
  assert (cases : x < y < v \/ ~ x < y < v) by lia. destruct cases as [pair|no_pair].
  - rewrite multiplicity_cliques, (PBD_through v K) by (try apply shape; auto; lia).
    symmetry. apply multiplicity_once; [apply complete_simple | now apply in_complete].
  - rewrite !multiplicity_out; [reflexivity | now rewrite in_complete |].
    intro present. apply in_flat_map in present as (B & HB & inside).
    destruct (shape B HB) as (distinct & _ & small).
    apply (in_clique B x y distinct) in inside as (less & _ & Hy). auto.
Qed.

Definition together (blocks : list (list nat)) (x y : nat) : Prop :=
  exists B, In B blocks /\ In x B /\ In y B.

Lemma together_sym blocks x y : together blocks x y -> together blocks y x.
Proof. intros (B & HB). exists B. tauto. Qed.

Theorem design_by_counting v K blocks :
  (forall B, In B blocks -> block v K B) -> (forall x y, x < y < v -> together blocks x y) ->
  length (cliques blocks) <= length (complete v) -> PBD v K blocks.
Proof.
  intros shape covered few. apply PBD_intro; [assumption|]. intros x y pair.
  assert (same : Permutation (complete v) (cliques blocks)).
  { apply NoDup_Permutation_bis; [apply complete_simple | assumption |].
    intros [a b] Hab%in_complete. destruct (covered a b Hab) as (B & HB & both).
    apply in_flat_map. exists B. rewrite in_clique by now apply shape. tauto. }
  rewrite <- multiplicity_cliques by (apply shape || apply pair).
  unfold multiplicity. rewrite <- (total_perm _ _ _ same).
  apply multiplicity_once; [apply complete_simple | now apply in_complete].
Qed.

Lemma the_block v K blocks x y : PBD v K blocks -> x < v -> y < v -> x <> y ->
  exists B, In B blocks /\ In x B /\ In y B /\ forall C, In C blocks -> In x C -> In y C -> C = B.
Proof.
  intros design Hx Hy differ.
  destruct (total_one _ _ (PBD_through _ _ _ _ _ design Hx Hy differ)) as (B & HB & both & only).
  exists B. destruct (memP x B), (memP y B); try easy. repeat split; try assumption.
  intros C HC HxC HyC. apply only; [assumption|]. now destruct (memP x C), (memP y C).
Qed.
