(** The fan

    Statement. Delta_0 of the fan is not empty. In each PBD(v, {4}) with v > 4, some five blocks
    form a fan.

    The member is read from its certificate. For the five blocks, take any block and a point q
    outside it. The blocks that join q to its four points differ from it and from each other, since
    two points lie in only one block. *)

From Coq Require Import Arith Lia List NArith Permutation.
From SarvateBeam Require Import Statement Sums Definitions CompleteGraphs PieceChecker.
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
  intro small.
  destruct (Forall_Exists_dec (fun q => In q B) (fun q => in_dec Nat.eq_dec q B) (seq 0 v))
    as [all|some].
  - rewrite Forall_forall in all. apply (NoDup_incl_length (seq_NoDup v 0)) in all.
    rewrite length_seq in all. lia.
  - apply Exists_exists in some as (q & Hq & outside). exists q. now rewrite <- in_range.
Qed.

(** Blocks through q that share no edge meet in q alone. *)
Lemma meet_in_one_point q rests : NoDup (cliques (map (cons q) rests)) -> NoDup (concat rests).
Proof.
  induction rests as [|R rests IH]; [constructor|]. simpl. intro simple.
  apply NoDup_append_inv in simple as (first & later & apart).
  apply NoDup_append_inv in first as [spokes _].
  apply NoDup_append; [exact (NoDup_map_inv _ _ spokes) | now apply IH |].
  (* A second common point x would give two blocks the edge from q to x. *)
  intros x Hx again. apply in_concat in again as (S & HS & also). apply (apart (link q x)).
  - auto using in_or_app, in_map.
  - apply in_flat_map. exists (q :: S). simpl. auto using in_or_app, in_map.
Qed.

Lemma thirteen_points v p0 p1 p2 p3 q a0 b0 a1 b1 a2 b2 a3 b3 rest :
  Permutation (cliques (fan p0 p1 p2 p3 q a0 b0 a1 b1 a2 b2 a3 b3 ++ rest)) (complete v) ->
  NoDup [q; p0; a0; b0; p1; a1; b1; p2; a2; b2; p3; a3; b3].
Proof.
  set (rests := [[p0; a0; b0]; [p1; a1; b1]; [p2; a2; b2]; [p3; a3; b3]]).
  assert (reordered : Permutation (cliques (fan p0 p1 p2 p3 q a0 b0 a1 b1 a2 b2 a3 b3))
                                  (clique [p0; p1; p2; p3] ++ cliques (map (cons q) rests))).
  { apply Permutation_app_head. repeat (apply Permutation_app; [apply clique_perm, perm_swap|]).
    constructor. }
  rewrite cliques_app, reordered. intro partition. change (NoDup (q :: concat rests)). constructor.
  - intros (R & HR & loop)%in_concat. apply (Nat.lt_irrefl q), (in_complete v q q).
    rewrite <- partition, <- (link_less q q), !in_app_iff by reflexivity. left. right.
    apply in_flat_map. exists (q :: R).
    split; [now apply in_map | apply in_or_app; auto using in_map].
  - pose proof (complete_simple v) as simple. rewrite <- partition in simple.
    apply NoDup_append_inv in simple as [whole_fan _].
    apply NoDup_append_inv in whole_fan as (_ & spokes & _).
    now apply (meet_in_one_point q).
Qed.

(** Five blocks in the shape of the fan, on any points. *)
Inductive is_fan : list (list nat) -> Prop :=
  fan_on p0 p1 p2 p3 q a0 b0 a1 b1 a2 b2 a3 b3 : is_fan (fan p0 p1 p2 p3 q a0 b0 a1 b1 a2 b2 a3 b3).

Lemma fan_is_image five : is_fan five ->
  exists points, five = map (map (fun j => nth j points 0)) (blocks_of TheFan).
Proof.
  intros [p0 p1 p2 p3 q a0 b0 a1 b1 a2 b2 a3 b3].
  now exists [p0; p1; p2; p3; q; a0; b0; a1; b1; a2; b2; a3; b3].
Qed.

(** The same blocks, but for the order of the points within each. *)
Definition same_blocks : list (list nat) -> list (list nat) -> Prop := Forall2 (@Permutation nat).

Lemma same_cliques these those :
  same_blocks these those -> Permutation (cliques these) (cliques those).
Proof. induction 1; simpl; auto using Permutation_app, clique_perm. Qed.

Lemma matching_block these those C : same_blocks these those -> In C those ->
  exists B, In B these /\ Permutation B C.
Proof.
  induction 1 as [|B D these those same _ IH]; [easy|]. intros [<-|later].
  - exists B. auto using in_eq.
  - destruct (IH later) as (E & HE & matches). exists E. auto using in_cons.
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
    - repeat constructor; simpl; intuition auto.
    - now intros x [<-|[<-|[]]].
    - destruct (proj1 design C HC) as (_ & [sized|[]] & _). rewrite same in sized.
      destruct rest as [|a [|b [|c rest]]]; try discriminate. now exists C, a, b.
  Qed.

  (** Each point p of B is paired with a block C through p and q. *)
  Lemma five_blocks B q spokes : In B blocks -> ~ In q B -> map fst spokes = B ->
    (forall p C, In (p, C) spokes -> In C blocks /\ In p C /\ In q C) ->
    NoDup (B :: map snd spokes).
  Proof.
    intros HB outside points joins. destruct (proj1 design B HB) as (distinct & _ & small).
    constructor.
    - (* B lacks q, and so is not a spoke. *)
      intro again. apply in_map_iff in again as ([p C] & [= ->] & HC).
      now apply outside, (joins p B).
    - (* A spoke through two points of B would be B. *)
      apply NoDup_map_in; [apply (NoDup_map_inv fst); now rewrite points|].
      intros [p C] [p' C'] first second [= <-]. destruct (Nat.eq_dec p p') as [->|differ]; [easy|].
      destruct (joins _ _ first) as (HC & Hp & Hq), (joins _ _ second) as (_ & Hp' & _).
      apply (in_map fst) in first, second. rewrite points in first, second.
      destruct (the_block _ _ _ p p' design) as (D & _ & _ & _ & only); auto.
      destruct outside. now rewrite (only B), <- (only C).
  Qed.

  Lemma find_fan : 4 < v -> exists chosen five,
    NoDup chosen /\ incl chosen blocks /\ same_blocks chosen five /\ is_fan five.
  Proof.
    (* Any block B, and a point q outside it. *)
    intro large. destruct (the_block _ _ _ 0 1 design) as (B & HB & _); [lia..|].
    destruct (proj1 design B HB) as (_ & [sized|[]] & _).
    destruct (point_outside v B) as (q & Hq & outside); [lia|].
    destruct B as [|p0 [|p1 [|p2 [|p3 [|p4 more]]]]]; try discriminate.
    set (B := [p0; p1; p2; p3]) in *.
    (* The four blocks that join q to the points of B. *)
    pose proof (fun p Hp => spoke B p q HB Hp Hq outside) as through_q.
    destruct (through_q p0) as (C0 & a0 & b0 & HC0 & is0); [simpl; auto|].
    destruct (through_q p1) as (C1 & a1 & b1 & HC1 & is1); [simpl; auto|].
    destruct (through_q p2) as (C2 & a2 & b2 & HC2 & is2); [simpl; auto|].
    destruct (through_q p3) as (C3 & a3 & b3 & HC3 & is3); [simpl; auto|].
    exists [B; C0; C1; C2; C3], (fan p0 p1 p2 p3 q a0 b0 a1 b1 a2 b2 a3 b3). repeat apply conj.
    - apply (five_blocks B q [(p0, C0); (p1, C1); (p2, C2); (p3, C3)] HB outside eq_refl).
      intros p C [pair|[pair|[pair|[pair|[]]]]]; injection pair as <- <-.
      all: split; [assumption|]; rewrite ?is0, ?is1, ?is2, ?is3; simpl; auto.
    - auto 6 using incl_cons, incl_nil_l.
    - repeat (apply Forall2_cons; [easy|]). apply Forall2_nil.
    - apply fan_on.
  Qed.

  (** K_v is the fan together with the other blocks. *)
  Lemma split_off_fan : 4 < v -> exists five rest,
    is_fan five /\ (forall F, In F five -> exists B, In B blocks /\ Permutation B F) /\
    incl rest blocks /\ Permutation (cliques (five ++ rest)) (complete v).
  Proof.
    intro large. destruct (find_fan large) as (chosen & five & distinct & inside & same & shaped).
    destruct (bring_forward chosen blocks distinct inside) as [rest reordered].
    exists five, rest. repeat apply conj.
    - exact shaped.
    - intros F HF. destruct (matching_block _ _ F same HF) as (B & HB & matches). eauto.
    - intros C HC. rewrite reordered. apply in_or_app. now right.
    - rewrite cliques_app, <- (same_cliques _ _ same), <- cliques_app.
      rewrite <- (design_partitions _ _ _ design). unfold cliques. now rewrite reordered.
  Qed.
End Fan.

Definition lists_fan (found : list piece) : bool := lists_piece found (TheFan, 0, 0)%N.

Theorem the_fan found : Forall (fun p => check_piece p = true) found -> lists_fan found = true ->
  (exists W, Delta 0 (cliques (fan 0 1 2 3 4 5 6 7 8 9 10 11 12)) W) /\
  (forall v blocks, PBD v [4] blocks -> 4 < v -> exists p0 p1 p2 p3 q a0 b0 a1 b1 a2 b2 a3 b3,
     NoDup [q; p0; a0; b0; p1; a1; b1; p2; a2; b2; p3; a3; b3] /\
     forall F, In F (fan p0 p1 p2 p3 q a0 b0 a1 b1 a2 b2 a3 b3) ->
       exists B, In B blocks /\ Permutation B F).
Proof.
  intros checked listed. split.
  - destruct (lists_piece_sound _ _ _ _ checked listed) as [member _]. exact member.
  - intros v blocks design large.
    destruct (split_off_fan v blocks design large)
      as (five & rest & shaped & among & _ & partition).
    destruct shaped as [p0 p1 p2 p3 q a0 b0 a1 b1 a2 b2 a3 b3].
    exists p0, p1, p2, p3, q, a0, b0, a1, b1, a2, b2, a3, b3.
    apply thirteen_points in partition. now split.
Qed.
