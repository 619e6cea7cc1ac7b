(** Designs, and the checker for a list of blocks *)

From Coq Require Import Arith Bool Lia List NArith Permutation.
From SarvateBeam Require Import Statement Sums Tally.
Import ListNotations.

Definition mem (x : nat) (B : list nat) : bool := existsb (Nat.eqb x) B.

Lemma memP x B : reflect (In x B) (mem x B).
Proof.
  apply iff_reflect. unfold mem. rewrite existsb_exists. split.
  - exists x. now rewrite Nat.eqb_refl.
  - now intros (y & Hy & ->%Nat.eqb_eq).
Qed.

Lemma mem_iff x B y C : (In x B <-> In y C) -> mem x B = mem y C.
Proof. destruct (memP x B), (memP y C); tauto. Qed.

Lemma mem_count x B : NoDup B -> total B (fun y => ind (y =? x)) = ind (mem x B).
Proof.
  intro distinct. destruct (memP x B) as [inside|outside].
  - rewrite (total_single _ _ x), Nat.eqb_refl; auto. now intros y _ ->%Nat.eqb_neq.
  - apply total_zero. intros y Hy. destruct (Nat.eqb_spec y x); now subst.
Qed.

(** The number of blocks through x and y. *)
Definition through (blocks : list (list nat)) (x y : nat) : nat :=
  total blocks (fun B => ind (mem x B && mem y B)).

Lemma through_sym blocks x y : through blocks x y = through blocks y x.
Proof. apply total_ext. intros B _. now rewrite andb_comm. Qed.

Lemma through_app first second x y :
  through (first ++ second) x y = through first x y + through second x y.
Proof. apply total_app. Qed.

Definition block (v : nat) (K B : list nat) : Prop :=
  NoDup B /\ In (length B) K /\ forall x, In x B -> x < v.

Lemma PBD_intro v K blocks :
  (forall B, In B blocks -> block v K B) -> (forall x y, x < y < v -> through blocks x y = 1) ->
  PBD v K blocks.
Proof.
  intros shape pairs. split; [exact shape|]. intros x y. rewrite length_filter. apply pairs.
Qed.

Lemma PBD_through v K blocks x y :
  PBD v K blocks -> x < v -> y < v -> x <> y -> through blocks x y = 1.
Proof.
  intros [_ pairs] Hx Hy [less|less]%Nat.lt_gt_cases; [|rewrite through_sym];
    unfold through; rewrite <- length_filter; now apply pairs.
Qed.

Lemma PBD_sizes v K K' blocks : incl K K' -> PBD v K blocks -> PBD v K' blocks.
Proof.
  intros more [shape pairs]. split; [|exact pairs].
  intros B HB. destruct (shape B HB) as (distinct & sized & inside). auto.
Qed.

(** * The checker *)

Fixpoint distinct (l : list N) : bool :=
  match l with [] => true | x :: l => negb (existsb (N.eqb x) l) && distinct l end.

Lemma mem_nats x l : mem (N.to_nat x) (nats l) = existsb (N.eqb x) l.
Proof. induction l as [|y l IH]; simpl; now rewrite ?IH, ?eqb_to_nat. Qed.

Lemma distinct_sound l : distinct l = true -> NoDup (nats l).
Proof.
  induction l as [|x l IH]; simpl; [constructor|]. rewrite <- mem_nats.
  destruct (memP (N.to_nat x) (nats l)); [easy | constructor; auto].
Qed.

Definition check_block (v : N) (K B : list N) : bool :=
  distinct B && existsb (N.eqb (size B)) K && forallb (fun x => x <? v)%N B.

Definition increasing_pairs (B : list N) : list (N * N) :=
  filter (fun '(x, y) => x <? y)%N (list_prod B B).

Definition check_design (v : N) (K : list N) (blocks : list (list N)) : bool :=
  if forallb (check_block v K) blocks then
    let pairs := census (flat_map increasing_pairs blocks) in
    forallb (fun y => forallb (fun x => lookup pairs x y =? 1)%N (range y)) (range v)
  else false.

Lemma check_block_sound v K B : check_block v K B = true -> block (N.to_nat v) (nats K) (nats B).
Proof.
  unfold check_block. rewrite !andb_true_iff, forallb_forall.
  intros [[different sized] inside]. repeat split.
  - now apply distinct_sound.
  - rewrite <- mem_nats, size_length in sized. unfold nats at 1. rewrite length_map.
    now destruct (memP (length B) (nats K)).
  - intros x Hx. apply in_map_iff in Hx as (y & <- & Hy).
    specialize (inside y Hy). apply N.ltb_lt in inside. lia.
Qed.

Lemma count_increasing_pairs B x y : NoDup (nats B) -> (x < y)%N ->
  total (increasing_pairs B) (fun '(a, b) => ind ((a =? x) && (b =? y))%N) =
  ind (mem (N.to_nat x) (nats B) && mem (N.to_nat y) (nats B)).
Proof.
  intros different less%N.ltb_lt. unfold increasing_pairs.
  rewrite ind_and, <- !mem_count, Nat.mul_comm, <- total_mul by assumption.
  unfold nats. rewrite total_filter, total_prod, total_map. apply total_ext. intros a _.
  rewrite Nat.mul_comm, <- total_mul, total_map. apply total_ext. intros b _.
  rewrite !eqb_to_nat.
  destruct (N.eqb_spec a x), (N.eqb_spec b y); subst; rewrite ?less; simpl; lia.
Qed.

Theorem check_design_sound v K blocks :
  check_design v K blocks = true -> PBD (N.to_nat v) (nats K) (map nats blocks).
Proof.
  unfold check_design. destruct (forallb _ blocks) eqn:shape; [intro pairs | easy].
  rewrite forallb_forall in shape. apply PBD_intro.
  - intros B (C & <- & HC)%in_map_iff. auto using check_block_sound.
  - intros x y [less Hy].
    set (counts := census (flat_map increasing_pairs blocks)) in pairs.
    assert (once : lookup counts (N.of_nat x) (N.of_nat y) = 1%N).
    { pose proof (all_below _ _ pairs y Hy) as below_y.
      apply N.eqb_eq, (all_below _ _ below_y). lia. }
    change 1 with (N.to_nat 1). rewrite <- once. unfold counts.
    rewrite lookup_census, total_flat_map.
    unfold through. rewrite total_map. apply total_ext. intros B HB.
    destruct (check_block_sound _ _ _ (shape B HB)) as [different _].
    rewrite count_increasing_pairs, !Nat2N.id; [reflexivity | exact different | lia].
Qed.

(** * A certificate of a design *)

Record design := Design { design_order : N; design_sizes : list N; design_blocks : list (list N) }.

Definition check_pbd (D : design) : bool :=
  check_design (design_order D) (design_sizes D) (design_blocks D).

Corollary check_pbd_sound D : check_pbd D = true ->
  PBD (N.to_nat (design_order D)) (nats (design_sizes D)) (map nats (design_blocks D)).
Proof. apply check_design_sound. Qed.
