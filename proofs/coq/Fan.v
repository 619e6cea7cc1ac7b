(** The fan

    Statement. A design on more than 4 points whose blocks all have size 4 contains a fan: its
    edges are those of a fan and of some of its other blocks.

    Take any block and a point q outside it. The blocks that join q to its four points differ
    from it and from each other, since two points lie in only one block. *)

From Coq Require Import Arith Lia List Permutation.
From SarvateBeam Require Import Statement Sums Definitions CompleteGraphs.
Import ListNotations.

Lemma bring_forward {A} (some : list A) : forall l, NoDup some -> incl some l ->
  exists rest, Permutation l (some ++ rest).
Proof.
  induction some as [|x some IH]; intros l distinct inside; [now exists l|].
  apply NoDup_cons_iff in distinct as [new distinct]. apply incl_cons_inv in inside as [Hx inside].
  destruct (IH l distinct inside) as [rest same]. rewrite same in Hx.
  apply in_app_or in Hx as [Hx|(before & after & ->)%in_split]; [easy|].
  exists (before ++ after). rewrite same, <- Permutation_middle. symmetry. apply Permutation_middle.
Qed.

Lemma point_outside v (B : list nat) : length B < v -> exists q, q < v /\ ~ In q B.
Proof.
  intro small. destruct (Forall_Exists_dec (fun q => In q B) (fun q => in_dec Nat.eq_dec q B) (seq 0 v))
    as [all|(q & Hq%in_range & outside)%Exists_exists]; [|eauto].
  rewrite Forall_forall in all. apply (NoDup_incl_length (seq_NoDup v 0)) in all.
  rewrite length_seq in all. lia.
Qed.

Section Fan.
  Variables (v : nat) (blocks : list (list nat)).
  Hypothesis design : PBD v [4] blocks.

  Lemma spoke B p q : In B blocks -> In p B -> q < v -> ~ In q B ->
    exists C a b, In C blocks /\ Permutation C [p; q; a; b].
  Proof.
    intros (_ & _ & small)%design Hp Hq outside. assert (differ : p <> q) by congruence.
    destruct (the_block _ _ _ p q design) as (C & HC & HpC & HqC & _); auto.
    destruct (bring_forward [p; q] C) as [rest same].
    - repeat constructor; simpl; intuition.
    - now intros x [<-|[<-|[]]].
    - destruct (proj1 design C HC) as (_ & [sized|[]] & _). rewrite same in sized.
      destruct rest as [|a [|b [|c rest]]]; try discriminate. now exists C, a, b.
  Qed.

  (** Each point p of B is paired with a block C through p and q. *)
  Lemma five_blocks B q spokes : In B blocks -> ~ In q B -> map fst spokes = B ->
    (forall p C, In (p, C) spokes -> In C blocks /\ In p C /\ In q C) -> NoDup (B :: map snd spokes).
  Proof.
    intros HB outside points joins. destruct (proj1 design B HB) as (distinct & _ & small).
    constructor; [intros ([p C] & [= ->] & (_ & _ & inside)%joins)%in_map_iff; tauto|].
    apply NoDup_map_in; [apply (NoDup_map_inv fst); now rewrite points|].
    intros [p C] [p' C'] first second [= <-]. destruct (Nat.eq_dec p p') as [->|differ]; [easy|].
    destruct (joins _ _ first) as (HC & Hp & Hq), (joins _ _ second) as (_ & Hp' & _).
    apply (in_map fst) in first, second. rewrite points in first, second.
    destruct (the_block _ _ _ p p' design) as (D & _ & _ & _ & only); auto.
    destruct outside. now rewrite (only B), <- (only C).
  Qed.

  Theorem fan_exists : 4 < v -> exists p0 p1 p2 p3 q a0 b0 a1 b1 a2 b2 a3 b3 rest,
    incl rest blocks /\
    Permutation (cliques (fan p0 p1 p2 p3 q a0 b0 a1 b1 a2 b2 a3 b3 ++ rest)) (complete v).
  Proof.
    intro large. destruct (the_block _ _ _ 0 1 design) as (B & HB & _); [lia..|].
    destruct (proj1 design B HB) as (distinct & [sized|[]] & _).
    destruct (point_outside v B) as (q & Hq & outside); [lia|].
    destruct B as [|p0 [|p1 [|p2 [|p3 [|p4 more]]]]]; try discriminate.
    set (B := [p0; p1; p2; p3]) in *.
    pose proof (fun p Hp => spoke B p q HB Hp Hq outside) as through_q.
    destruct (through_q p0) as (C0 & a0 & b0 & HC0 & is0); [simpl; auto|].
    destruct (through_q p1) as (C1 & a1 & b1 & HC1 & is1); [simpl; auto|].
    destruct (through_q p2) as (C2 & a2 & b2 & HC2 & is2); [simpl; auto|].
    destruct (through_q p3) as (C3 & a3 & b3 & HC3 & is3); [simpl; auto|].
    destruct (bring_forward [B; C0; C1; C2; C3] blocks) as [rest same].
    - apply (five_blocks B q (combine B [C0; C1; C2; C3])); try assumption; [reflexivity|].
      intros p C [[= <- <-]|[[= <- <-]|[[= <- <-]|[[= <- <-]|[]]]]];
        (split; [assumption|]); [rewrite is0 | rewrite is1 | rewrite is2 | rewrite is3]; simpl; auto.
    - now intros C [<-|[<-|[<-|[<-|[<-|[]]]]]].
    - exists p0, p1, p2, p3, q, a0, b0, a1, b1, a2, b2, a3, b3, rest. split.
      + intros C HC. rewrite same. apply in_or_app. now right.
      + rewrite <- (design_partitions _ _ _ design). unfold cliques. rewrite same.
        cbn [fan app flat_map]. symmetry. repeat (apply Permutation_app; [now apply clique_perm|]).
        reflexivity.
  Qed.
End Fan.
