(** Truncate and fill

    Let b <= a <= m and e <= 1. If there is a TD(6, m), and m + e, a + e and b + e are good, then
    4m + a + b + e is good. A TD(5, m) is enough if b = 0, and a TD(4, m) if a = 0. *)

From Coq Require Import Arith Bool Lia List Permutation.
From SarvateBeam Require Import Statement Sums Definitions Designs.
Import ListNotations.

(** * The names of the points do not matter *)

Definition design_on (P : list nat) (blocks : list (list nat)) : Prop :=
  (forall B, In B blocks -> NoDup B /\ In (length B) [4; 5; 6] /\ incl B P) /\
  (forall x y, In x P -> In y P -> x <> y -> through blocks x y = 1).

Lemma good_on_range v : good v <-> exists blocks, design_on (seq 0 v) blocks.
Proof.
  split; intros [blocks design]; exists blocks.
  - split.
    + intros B (distinct & sized & inside)%(proj1 design). repeat split; auto.
      intros x Hx. apply in_range. auto.
    + intros x y Hx%in_range Hy%in_range. now apply (PBD_through _ _ _ _ _ design).
  - apply PBD_intro.
    + intros B (distinct & sized & inside)%(proj1 design). repeat split; auto.
      intros x Hx. now apply in_range, inside.
    + intros x y range. apply design; rewrite ?in_range; lia.
Qed.

Lemma renaming (P Q : list nat) : NoDup P -> length P = length Q -> exists f, map f P = Q.
Proof.
  intro distinct. revert Q.
  induction distinct as [|p P fresh _ IH]; intros [|q Q] [=]; [now exists id|].
  destruct (IH Q) as [f <-]; [assumption|]. exists (fun x => if x =? p then q else f x).
  simpl. rewrite Nat.eqb_refl. f_equal. apply map_ext_in.
  intros x Hx. destruct (Nat.eqb_spec x p); now subst.
Qed.

Lemma design_renamed P Q : NoDup P -> NoDup Q -> length P = length Q ->
  (exists blocks, design_on P blocks) -> exists blocks, design_on Q blocks.
Proof.
  intros HP HQ same_size [blocks [shape pairs]].
  destruct (renaming P Q HP same_size) as [f <-]. exists (map (map f) blocks).
  pose proof (fun x y => NoDup_map_injective f P x y HQ) as injective. split.
  - intros C HC. apply in_map_iff in HC as (B & <- & HB).
    destruct (shape B HB) as (distinct & sized & inside). rewrite length_map.
    repeat split; auto using NoDup_map_in, incl_map.
  - intros u v Hu Hv differ. apply in_map_iff in Hu as (x & <- & Hx), Hv as (y & <- & Hy).
    rewrite <- (pairs x y) by congruence. unfold through. rewrite total_map.
    apply total_ext. intros B HB. destruct (shape B HB) as (_ & _ & inside).
    assert (same : forall z, In z P -> mem (f z) (map f B) = mem z B).
    { intros z Hz. apply mem_iff. split; [|apply in_map].
      intro image. apply in_map_iff in image as (w & equal & Hw).
      rewrite <- (injective w z); auto. }
    now rewrite !same.
Qed.

Lemma good_on P : NoDup P -> good (length P) <-> exists blocks, design_on P blocks.
Proof.
  intro distinct. rewrite good_on_range.
  split; apply design_renamed; auto using seq_NoDup; now rewrite length_seq.
Qed.

Lemma through_design P blocks x y :
  design_on P blocks -> x <> y -> through blocks x y = ind (mem x P && mem y P).
Proof.
  intros [shape pairs] differ.
  assert (none : ~ (In x P /\ In y P) -> through blocks x y = 0).
  { intro outside. apply total_zero. intros B HB. destruct (shape B HB) as (_ & _ & inside).
    destruct (memP x B), (memP y B); try reflexivity. destruct outside. auto. }
  destruct (memP x P), (memP y P); [now apply pairs | apply none; tauto ..].
Qed.

Lemma finite_choice {A} (default : A) n (R : nat -> A -> Prop) :
  (forall i, i < n -> exists a, R i a) -> exists f, forall i, i < n -> R i (f i).
Proof.
  induction n as [|n IH]; intro some; [now exists (fun _ => default)|].
  destruct IH as [f Hf], (some n) as [a Ha]; auto.
  exists (fun i => if i =? n then a else f i). intros i Hi.
  destruct (Nat.eqb_spec i n) as [->|differ]; [assumption | apply Hf; lia].
Qed.

(** * The construction

    Group i keeps its points x < kept i. The new point, if there is one, is called 0. *)
Section Construction.
  Variables (k m e : nat) (td : list (nat -> nat)) (kept : nat -> nat).
  Hypothesis transversal : TD k m td.
  Hypothesis four_whole : forall i, i < 4 -> i < k /\ kept i = m.
  Hypothesis truncated : forall i x, i < 6 -> x < kept i -> i < k /\ x < m.
  Hypothesis one_new : e <= 1.

  Definition point (i x : nat) : nat := 1 + i + 6 * x.
  Definition group (i : nat) : list nat := map (point i) (seq 0 (kept i)).
  Definition hole (i : nat) : list nat := seq 0 e ++ group i.
  Definition points : list nat := seq 0 e ++ flat_map group (seq 0 6).

  Definition cut (B : nat -> nat) : list nat :=
    map (fun i => point i (B i)) (filter (fun i => B i <? kept i) (seq 0 6)).

  Lemma in_group i p : In p (group i) <-> exists x, point i x = p /\ x < kept i.
  Proof. unfold group. rewrite in_map_iff. now setoid_rewrite in_range. Qed.

  Lemma in_points p :
    In p points <-> p < e \/ exists i, i < 6 /\ exists x, point i x = p /\ x < kept i.
  Proof.
    unfold points. rewrite in_app_iff, in_flat_map.
    setoid_rewrite in_group. now setoid_rewrite in_range.
  Qed.

  Lemma in_cut B p : In p (cut B) <-> exists i, point i (B i) = p /\ i < 6 /\ B i < kept i.
  Proof.
    unfold cut. rewrite in_map_iff.
    setoid_rewrite filter_In. setoid_rewrite in_range. now setoid_rewrite Nat.ltb_lt.
  Qed.

  Lemma NoDup_group i : NoDup (group i).
  Proof. apply NoDup_map_in; [apply seq_NoDup|]. unfold point. lia. Qed.

  Lemma NoDup_hole i : NoDup (hole i).
  Proof.
    apply NoDup_append; [apply seq_NoDup | apply NoDup_group |].
    intro p. rewrite in_range, in_group. unfold point. intros new (x & same & _). lia.
  Qed.

  Lemma NoDup_points : NoDup points.
  Proof.
    apply NoDup_append; [apply seq_NoDup | apply NoDup_flat_map |];
      auto using seq_NoDup, NoDup_group.
    - intros i j p. rewrite !in_range, !in_group. unfold point.
      intros Hi Hj (x & Ex & _) (y & Ey & _). lia.
    - intro p. rewrite in_range, in_flat_map. intros new (i & _ & old).
      apply in_group in old as (x & same & _). unfold point in same. lia.
  Qed.

  (** A block loses at most two points. *)
  Lemma cut_is_block B :
    In B td -> NoDup (cut B) /\ In (length (cut B)) [4; 5; 6] /\ incl (cut B) points.
  Proof.
    intro HB. repeat split.
    - apply NoDup_map_in; [apply NoDup_filter, seq_NoDup|].
      intros i j. rewrite !filter_In, !in_range. unfold point. intros [Hi _] [Hj _]. lia.
    - assert (stays : forall i, i < 4 -> (B i <? kept i) = true).
      { intros i [Hi ->]%four_whole. now apply Nat.ltb_lt, transversal. }
      unfold cut. cbn [seq filter]. rewrite (stays 0), (stays 1), (stays 2), (stays 3) by lia.
      destruct (B 4 <? kept 4), (B 5 <? kept 5); simpl; auto.
    - intros p (i & same & Hi & stays)%in_cut. apply in_points. eauto 6.
  Qed.

  Lemma mem_old i x : i < 6 -> x < kept i ->
    (forall B, mem (point i x) (cut B) = (B i =? x)) /\
    (forall j, j < 6 -> mem (point i x) (hole j) = (j =? i)).
  Proof.
    intros Hi Hx. split; [intro B | intros j Hj]; apply eq_true_iff_eq;
      rewrite <- (reflect_iff _ _ (memP _ _)), Nat.eqb_eq.
    - rewrite in_cut. split; [|intros <-; eauto].
      intros (j & same & Hj & _). unfold point in same. assert (j = i) as -> by lia. lia.
    - unfold hole. rewrite in_app_iff, in_range, in_group. split; [|intros ->; eauto].
      unfold point. intros [new|(y & same & _)]; lia.
  Qed.

  Lemma mem_new p : p < e -> (forall B, mem p (cut B) = false) /\ (forall j, mem p (hole j) = true).
  Proof.
    intro new. split; [intro B | intro j].
    - destruct (memP p (cut B)) as [(i & same & _)%in_cut|]; [unfold point in same; lia | easy].
    - apply (reflect_iff _ _ (memP _ _)), in_or_app. left. now apply in_range.
  Qed.

  (** The truncated blocks through p and q, and the holes that hold both. *)
  Definition covers (p q : nat) : nat :=
    total td (fun B => ind (mem p (cut B) && mem q (cut B))) +
    sum 6 (fun l => ind (mem p (hole l) && mem q (hole l))).

  Lemma covers_sym p q : covers p q = covers q p.
  Proof. unfold covers. f_equal; apply total_ext; intros ? _; now rewrite andb_comm. Qed.

  Lemma covers_new p i x : p < e -> i < 6 -> x < kept i -> covers p (point i x) = 1.
  Proof.
    intros new Hi Hx. destruct (mem_new p new) as [no_block every_hole].
    destruct (mem_old i x Hi Hx) as [_ own_hole]. unfold covers.
    rewrite total_zero by (intros B _; now rewrite no_block).
    rewrite (sum_single _ _ i), every_hole, own_hole, Nat.eqb_refl; auto.
    intros l Hl other%Nat.eqb_neq. now rewrite every_hole, own_hole, other.
  Qed.

  Lemma covers_old i j x y : i <= j < 6 -> x < kept i -> y < kept j -> point i x <> point j y ->
    covers (point i x) (point j y) = 1.
  Proof.
    intros places Hx Hy differ.
    destruct (mem_old i x) as [cut_x hole_x], (mem_old j y) as [cut_y hole_y]; try lia.
    unfold covers. erewrite total_ext by (intros B _; now rewrite cut_x, cut_y).
    rewrite (sum_single _ _ i), hole_x, hole_y, Nat.eqb_refl; try lia.
    - destruct (Nat.eqb_spec i j) as [<-|apart].
      + rewrite total_zero; [reflexivity|]. intros B _.
        destruct (Nat.eqb_spec (B i) x), (Nat.eqb_spec (B i) y); now subst.
      + apply truncated in Hx, Hy; try lia.
        rewrite <- length_filter, (proj2 transversal); [reflexivity | lia..].
    - intros l Hl other%Nat.eqb_neq. now rewrite hole_x, other.
  Qed.

  Lemma covers_once p q : In p points -> In q points -> p <> q -> covers p q = 1.
  Proof.
    rewrite !in_points. intros [Hp|(i & Hi & x & <- & Hx)] [Hq|(j & Hj & y & <- & Hy)] differ.
    - lia.
    - now apply covers_new.
    - rewrite covers_sym. now apply covers_new.
    - destruct (Nat.le_ge_cases i j); [|rewrite covers_sym]; apply covers_old; auto.
  Qed.

  Lemma filled (filling : nat -> list (list nat)) :
    (forall i, i < 6 -> design_on (hole i) (filling i)) ->
    design_on points (map cut td ++ flat_map filling (seq 0 6)).
  Proof.
    intro fills. split.
    - intros C HC. apply in_app_or in HC as [truncated_block|in_hole].
      + apply in_map_iff in truncated_block as (B & <- & HB). now apply cut_is_block.
      + apply in_flat_map in in_hole as (i & Hi & HC).
        apply fills in HC as (distinct & sized & inside); [|now apply in_range].
        repeat split; auto. apply (incl_tran inside), incl_app_app; [apply incl_refl|].
        intros p old. apply in_flat_map. now exists i.
    - intros p q Hp Hq differ. etransitivity; [|exact (covers_once p q Hp Hq differ)].
      unfold through, covers. rewrite total_app, total_map, total_flat_map. f_equal.
      apply total_ext. intros i Hi%in_range. apply through_design; auto.
  Qed.

  Lemma construction : (forall i, i < 6 -> good (e + kept i)) -> good (e + sum 6 kept).
  Proof.
    intro small.
    assert (length_group : forall i, length (group i) = kept i)
      by (intro i; unfold group; now rewrite length_map, length_seq).
    destruct (finite_choice [] 6 (fun i => design_on (hole i))) as [filling fills%filled].
    - intros i Hi. apply good_on; [apply NoDup_hole|].
      unfold hole. rewrite length_app, length_seq, length_group. auto.
    - replace (e + sum 6 kept) with (length points); [apply good_on; eauto using NoDup_points|].
      unfold points. rewrite length_app, length_seq, length_flat_map. f_equal. now apply total_ext.
  Qed.
End Construction.

Theorem truncate_and_fill k m a b e td :
  TD k m td -> k = 6 \/ (k = 5 /\ b = 0) \/ (k = 4 /\ a = 0) -> b <= a <= m -> e <= 1 ->
  good (m + e) -> good (a + e) -> good (b + e) -> good (4 * m + a + b + e).
Proof.
  intros transversal enough ordered one_new Hm Ha Hb.
  set (kept i := nth i [m; m; m; m; a; b] 0).
  replace (4 * m + a + b + e) with (e + sum 6 kept) by (cbn; lia).
  apply (construction k m e td); auto.
  - intros [|[|[|[|i]]]]; cbn; lia.
  - intros [|[|[|[|[|[|i]]]]]] x; cbn; lia.
  - intros i Hi. rewrite Nat.add_comm. destruct i as [|[|[|[|[|[|i]]]]]]; auto. lia.
Qed.
