(** Counting by computation

    Certificates hold binary numbers, of type N, since nat is unary. Each of our checkers adds
    up weights under keys, in a tree, and then looks at the totals. *)

From Coq Require Import Arith Bool FMapPositive Lia List NArith Permutation.
From SarvateBeam Require Import Statement Sums.
Import ListNotations.

Definition nats : list N -> list nat := map N.to_nat.

Definition size {A} (l : list A) : N := fold_right (fun _ => N.succ) 0%N l.

Lemma size_length {A} (l : list A) : N.to_nat (size l) = length l.
Proof. induction l as [|x l IH]; [reflexivity|]. simpl. fold (size l). lia. Qed.

Fixpoint count_from (a : N) (n : nat) : list N :=
  match n with 0 => [] | S n => a :: count_from (N.succ a) n end.

(** 0, ..., n - 1. *)
Definition range (n : N) : list N := count_from 0 (N.to_nat n).

Lemma nats_count_from a n : nats (count_from a n) = seq (N.to_nat a) n.
Proof. revert a. induction n as [|n IH]; intro a; simpl; now rewrite ?IH, ?N2Nat.inj_succ. Qed.

Lemma nats_range n : nats (range n) = seq 0 (N.to_nat n).
Proof. apply nats_count_from. Qed.

Lemma all_below n (p : N -> bool) :
  forallb p (range n) = true -> forall x, x < N.to_nat n -> p (N.of_nat x) = true.
Proof.
  rewrite forallb_forall. intros all x Hx%in_range. rewrite <- nats_range in Hx.
  apply in_map_iff in Hx as (y & <- & Hy). rewrite N2Nat.id. auto.
Qed.

Lemma eqb_to_nat x y : (N.to_nat x =? N.to_nat y) = (x =? y)%N.
Proof. destruct (N.eqb_spec x y); [apply Nat.eqb_eq | apply Nat.eqb_neq]; lia. Qed.

Lemma ltb_to_nat x y : (N.to_nat x <? N.to_nat y) = (x <? y)%N.
Proof. destruct (N.ltb_spec x y); [apply Nat.ltb_lt | apply Nat.ltb_ge]; lia. Qed.

(** * Tables with two keys *)

Definition table : Type := PositiveMap.t (PositiveMap.t N).

Definition find {A} (default : A) (m : PositiveMap.t A) (x : N) : A :=
  match PositiveMap.find (N.succ_pos x) m with Some a => a | None => default end.

Definition lookup (T : table) (x y : N) : N := find 0%N (find (PositiveMap.empty N) T x) y.

Definition deposit (entry : N * N * N) (T : table) : table :=
  let '(x, y, w) := entry in
  let row := find (PositiveMap.empty N) T x in
  PositiveMap.add (N.succ_pos x) (PositiveMap.add (N.succ_pos y) (w + find 0 row y)%N row) T.

(** Each entry (x, y, w) adds w under the keys x and y. *)
Definition tally : list (N * N * N) -> table := fold_right deposit (PositiveMap.empty _).

Lemma find_add {A} (default a : A) m x y :
  find default (PositiveMap.add (N.succ_pos x) a m) y = if (x =? y)%N then a else find default m y.
Proof.
  unfold find. destruct (N.eqb_spec x y) as [->|differ].
  - now rewrite PositiveMap.gss.
  - rewrite PositiveMap.gso; [reflexivity|].
    intros same%(f_equal Pos.pred_N). rewrite !N.pos_pred_succ in same. congruence.
Qed.

Lemma lookup_tally l x y :
  N.to_nat (lookup (tally l) x y) =
  total l (fun '(a, b, w) => N.to_nat w * ind ((a =? x) && (b =? y))%N).
Proof.
  induction l as [|[[a b] w] l IH].
  - unfold lookup, find. simpl. now rewrite !PositiveMap.gempty.
  - rewrite total_cons, <- IH. unfold lookup. simpl. rewrite find_add.
    destruct (N.eqb_spec a x) as [->|_]; [rewrite find_add; destruct (N.eqb_spec b y) as [->|_]|];
      simpl; lia.
Qed.

(** How often each pair occurs in a list. *)
Definition census (l : list (N * N)) : table := tally (map (fun p => (p, 1%N)) l).

Lemma lookup_census l x y :
  N.to_nat (lookup (census l) x y) = total l (fun '(a, b) => ind ((a =? x) && (b =? y))%N).
Proof.
  unfold census. rewrite lookup_tally, total_map. apply total_ext. intros [a b] _. lia.
Qed.

Lemma census_in l x y : lookup (census l) x y <> 0%N -> In (x, y) l.
Proof.
  intro seen. assert (some : N.to_nat (lookup (census l) x y) <> 0) by lia.
  rewrite lookup_census in some. clear seen. induction l as [|[a b] l IH]; [easy|].
  rewrite total_cons in some.
  destruct (N.eqb_spec a x), (N.eqb_spec b y); subst; simpl in *; auto.
Qed.

(** * Consecutive numbers *)

Definition check_consecutive (l : list N) : bool :=
  let seen := census (map (pair 0%N) l) in
  forallb (fun x => lookup seen 0 x =? 1)%N (range (size l)).

Lemma check_consecutive_sound l : check_consecutive l = true -> consecutive (nats l).
Proof.
  intro checked. apply consecutive_onto. unfold nats. rewrite length_map, <- size_length.
  intros x Hx. pose proof (all_below _ _ checked x Hx) as once. apply N.eqb_eq in once.
  assert (seen : In (0%N, N.of_nat x) (map (pair 0%N) l)) by (apply census_in; lia).
  apply in_map_iff in seen as (y & [= ->] & Hy). rewrite <- (Nat2N.id x). now apply in_map.
Qed.
