(** Digits in base n

    Any number below n^l is written by l digits, and one more digit can give them any sum modulo n.
    The valley numbers both its orbits and its copies in this way. *)

From Coq Require Import Arith Lia ZArith.
From SarvateBeam Require Import Statement Sums CaseAnalysis Residues.

(** The number with the l digits u(start), u(start + 1), ..., of which the last counts units. *)
Fixpoint numeral (n start l : nat) (u : nat -> nat) : nat :=
  match l with 0 => 0 | S l => numeral n start l u * n + u (start + l) end.

Lemma numeral_ext n start l u v :
  (forall k, start <= k < start + l -> u k = v k) -> numeral n start l u = numeral n start l v.
Proof.
  induction l as [| l IH]; intro same; [reflexivity |].
  simpl. rewrite IH, same; [reflexivity | lia |]. intros k inside. apply same. lia.
Qed.

Lemma numeral_zero n start l : numeral n start l (fun _ => 0) = 0.
Proof. induction l as [| l IH]; simpl; now rewrite ?IH. Qed.

(** The function u, with the value at k replaced by a. *)
Definition put (u : nat -> nat) (k a : nat) : nat -> nat := fun i => if i =? k then a else u i.

Lemma sum_put N u k a : k < N -> sum N (put u k a) + u k = sum N u + a.
Proof.
  induction N as [| N IH]; intro inside; [lia |]. rewrite !sum_S. unfold put at 2.
  destruct (Nat.eqb_spec N k) as [-> | earlier]; [| lia].
  rewrite (sum_ext k _ u); [lia |]. intros i other. unfold put. by_cases.
Qed.

(** All values of u are below n, and those before start are 0. *)
Definition digits_from (n start : nat) (u : nat -> nat) : Prop :=
  forall k, u k < n /\ (k < start -> u k = 0).

Lemma put_digit n start u k a :
  digits_from n start u -> start <= k -> a < n -> digits_from n start (put u k a).
Proof. intros digits late small i. specialize (digits i). unfold put. by_cases. Qed.

Lemma numeral_put n start l u a : numeral n start l (put u (start + l) a) = numeral n start l u.
Proof. apply numeral_ext. intros k inside. unfold put. by_cases. Qed.

Lemma numeral_onto n start l c : 0 < n -> c < n ^ l ->
  exists u, digits_from n start u /\ numeral n start l u = c.
Proof.
  intro positive. revert c. induction l as [| l IH]; intros c small.
  - exists (fun _ => 0). simpl in *. split; [easy | lia].
  - rewrite Nat.pow_succ_r', Nat.mul_comm in small.
    destruct (divide_below c _ _ small) as (high & a & -> & small_high & small_a).
    destruct (IH high small_high) as (u & digits & <-). exists (put u (start + l) a). split.
    + apply put_digit; [assumption | lia ..].
    + simpl. rewrite numeral_put. unfold put. by_cases.
Qed.

Theorem digits_with_sum n start l N c (X : Z) : 0 < n -> start + l < N -> c < n ^ l ->
  exists u, digits_from n start u /\ numeral n start l u = c /\ sum N u == X [mod n].
Proof.
  intros positive spare small.
  destruct (numeral_onto n start l c positive small) as (u & digits & <-).
  set (k := start + l). set (a := residue n (X + u k - sum N u)).
  exists (put u k a). split; [| split].
  - apply put_digit; [assumption | lia | now apply residue_small].
  - apply numeral_put.
  - pose proof (sum_put N u k a spare) as changed.
    transitivity (sum N u + a - u k)%Z; [apply by_equality; lia |]. unfold a. drop_residues.
Qed.
