(** The list of exceptions

    Statement. The orders n >= 3 for which Lemma 2.2 gives no design on n + 1 points are those of
    the printed list, and 6. Products reach all of them but 7, 11, 13 and 17. No other source could
    supply a PBD(7, {4,5,6}). *)

From Coq Require Import Arith Bool Lia List.
From SarvateBeam Require Import Statement Sums Definitions Designs CompleteGraphs Product.
From SarvateBeam Require Import Paper PrintedTables.
Import ListNotations.

Lemma In_mem x l : In x l <-> mem x l = true.
Proof. apply reflect_iff, memP. Qed.

Theorem exceptions : ~ In 6 printed_exceptions /\
  forall n, 3 <= n ->
    ~ (In (n + 1) [4; 5; 6; 13; 16; 17; 20; 21; 22] \/ 24 <= n + 1) <->
    In n (6 :: printed_exceptions).
Proof.
  split; [now rewrite In_mem|]. intros n large. destruct (le_lt_dec 23 n) as [late|early].
  - cbn [In printed_exceptions]. lia.
  - rewrite !In_mem, <- Nat.leb_le, <- orb_true_iff, not_true_iff_false, <- negb_true_iff.
    apply eq_iff_eq_true. assert (listed : In n (seq 3 20)) by (apply in_seq; lia).
    clear large early. revert n listed. now apply map_ext_in_iff.
Qed.

(** * Products *)

Lemma printed_cubes p : In p [2; 3; 5] -> exists c, SBC p c.
Proof.
  intros [<-|[<-|[<-|[]]]]; eexists.
  - apply printed_cube_2.
  - apply printed_cube_3.
  - apply printed_cube_5.
Qed.

Lemma small_divisor n : In n (6 :: printed_exceptions) ->
  ~ In n [7; 11; 13; 17] <-> exists m p, In p [2; 3; 5] /\ n = m * p.
Proof.
  intro exception. split.
  - intro other. assert (even_or_9 : In n (map (fun m => m * 2) [3; 4; 5; 7; 9; 11]) \/ n = 9).
    { cbn in *. lia. }
    destruct even_or_9 as [even| ->].
    + apply in_map_iff in even as (m & <- & _). exists m, 2. simpl. auto.
    + exists 3, 3. simpl. auto.
  - intros (m & p & prime & ->). clear exception. cbn [In].
    destruct prime as [<-|[<-|[<-|[]]]]; lia.
Qed.

Theorem exceptions_by_products : forall n, In n (6 :: printed_exceptions) ->
  (~ In n [7; 11; 13; 17] <-> exists m p, In p [2; 3; 5] /\ n = m * p) /\
  (~ In n [7; 11; 13; 17] -> exists c, SBC n c).
Proof.
  intros n exception. split; [now apply small_divisor|]. intro other.
  apply small_divisor in other as (m & p & prime & ->); [|exact exception].
  now apply product, printed_cubes.
Qed.

(** * Seven points are too few

    Some point p lies outside a block B. The blocks that join p to three points of B meet only in p,
    and each has three further points. That makes nine. *)

Lemma point_outside v B : length B < v -> exists p, p < v /\ ~ In p B.
Proof.
  intro short.
  destruct (Forall_Exists_dec _ (fun p => in_dec Nat.eq_dec p B) (seq 0 v)) as [all|one].
  - rewrite Forall_forall in all. pose proof (NoDup_incl_length (seq_NoDup v 0) all) as long.
    rewrite length_seq in long. lia.
  - apply Exists_exists in one as (p & Hp & outside). exists p. now rewrite <- in_range.
Qed.

Section Arms.
  Variables (v : nat) (blocks : list (list nat)) (B : list nat) (p : nat).
  Hypothesis design : PBD v [4; 5; 6] blocks.
  Hypotheses (block : In B blocks) (point : p < v) (outside : ~ In p B).

  Lemma block_inside C x : In C blocks -> In x C -> x < v.
  Proof. intro HC. now apply (proj1 design). Qed.

  Lemma same_block x y C D : x <> y -> In C blocks -> In D blocks ->
    In x C -> In y C -> In x D -> In y D -> C = D.
  Proof.
    intros differ HC HD xC yC xD yD.
    destruct (the_block _ _ _ x y design) as (E & _ & _ & _ & only); eauto using block_inside.
    now rewrite (only C), (only D).
  Qed.

  (** Three or more points, other than p, of the block through p and x. *)
  Definition arm (x : nat) (A : list nat) : Prop :=
    NoDup A /\ 3 <= length A /\ ~ In p A /\ exists C, In C blocks /\ In p C /\ In x C /\ incl A C.

  Lemma arm_exists x : In x B -> exists A, arm x A.
  Proof.
    intro Hx. destruct (the_block _ _ _ p x design) as (C & HC & pC & xC & _);
      [assumption | eauto using block_inside | congruence |].
    destruct (proj1 design C HC) as (distinct & size & _).
    destruct (in_split p C pC) as (before & after & ->). apply NoDup_remove in distinct.
    exists (before ++ after). repeat split; try apply distinct.
    - rewrite length_app in *. cbn [In length] in size. lia.
    - exists (before ++ p :: after).
      auto 8 using incl_app, incl_appl, incl_appr, incl_tl, incl_refl.
  Qed.

  Lemma arm_inside x A : arm x A -> incl A (seq 0 v).
  Proof.
    intros (_ & _ & _ & C & HC & _ & _ & part) z Hz. apply in_range. eauto using block_inside.
  Qed.

  Lemma arms_apart x y X Y : In x B -> In y B -> x <> y -> arm x X -> arm y Y ->
    forall z, In z X -> ~ In z Y.
  Proof.
    intros Hx Hy differ (_ & _ & fresh & C & HC & pC & xC & XC) (_ & _ & _ & D & HD & pD & yD & YD).
    intros z zX zY. assert (other : p <> z) by congruence.
    assert (meet : C = D) by (apply (same_block p z); auto). subst D.
    assert (is_B : C = B) by (apply (same_block x y); auto). now subst C.
  Qed.

  Lemma nine_points : 9 <= v.
  Proof.
    destruct (proj1 design B block) as (distinct & size & _).
    assert (three : exists x y z, incl [x; y; z] B /\ x <> y /\ x <> z /\ y <> z).
    { destruct B as [|x [|y [|z rest]]]; try (cbn in size; lia). exists x, y, z.
      rewrite !NoDup_cons_iff in distinct. unfold incl. cbn [In] in *. intuition congruence. }
    destruct three as (x & y & z & inside & xy & xz & yz).
    assert (Hx : In x B) by (apply inside; simpl; auto).
    assert (Hy : In y B) by (apply inside; simpl; auto).
    assert (Hz : In z B) by (apply inside; simpl; auto).
    destruct (arm_exists x Hx) as [X armX], (arm_exists y Hy) as [Y armY].
    destruct (arm_exists z Hz) as [Z armZ].
    assert (apart : NoDup (X ++ Y ++ Z)).
    { apply NoDup_append; [apply armX | apply NoDup_append; [apply armY | apply armZ |] |].
      - now apply (arms_apart y z).
      - intros w wX. rewrite in_app_iff. intros [wY|wZ].
        + now apply (arms_apart x y X Y) in wY.
        + now apply (arms_apart x z X Z) in wZ. }
    apply NoDup_incl_length with (l' := seq 0 v) in apart; [|eauto 6 using incl_app, arm_inside].
    rewrite !length_app, length_seq in apart.
    destruct armX as (_ & longX & _), armY as (_ & longY & _), armZ as (_ & longZ & _). lia.
  Qed.
End Arms.

Theorem no_design_on_7_points : ~ exists B, PBD 7 [4; 5; 6] B.
Proof.
  intros [blocks design]. destruct (the_block _ _ _ 0 1 design) as (B & block & _); [lia..|].
  destruct (proj1 design B block) as (_ & size & _).
  destruct (point_outside 7 B) as (p & point & outside); [cbn [In] in size; lia|].
  pose proof (nine_points 7 blocks B p design block point outside). lia.
Qed.
