(** The congruences of Wilson's theorem

    Wilson's theorem, which is cited and not proved, asks that alpha divide v - 1 and that beta
    divide v (v - 1). Here alpha is the greatest common divisor of the numbers k - 1, and beta that
    of the numbers k (k - 1), for the block sizes k. If three sizes are consecutive, then alpha
    divides 1 and beta divides 2, so that every v passes. *)

From Coq Require Import Arith Lia.

Lemma twice_the_pairs v : Nat.divide 2 (v * (v - 1)).
Proof.
  destruct (Nat.Even_or_Odd v) as [[h ->]|[h ->]].
  - apply Nat.divide_mul_l. exists h. lia.
  - apply Nat.divide_mul_r. exists h. lia.
Qed.

(** K is any set of sizes, finite or not. The claim holds of all common divisors. *)
Theorem wilson_congruences (K : nat -> Prop) k alpha beta :
  K k -> K (k + 1) -> K (k + 2) ->
  (forall s, K s -> Nat.divide alpha (s - 1) /\ Nat.divide beta (s * (s - 1))) ->
  forall v, Nat.divide alpha (v - 1) /\ Nat.divide beta (v * (v - 1)).
Proof.
  intros first second third common v.
  destruct (common _ first) as [_ beta_0].
  destruct (common _ second) as [alpha_1 beta_1].
  destruct (common _ third) as [alpha_2 beta_2].
  split.
  - apply Nat.divide_trans with 1; [|apply Nat.divide_1_l].
    apply (Nat.divide_add_cancel_r _ _ _ alpha_1).
    now replace (k + 1 - 1 + 1) with (k + 2 - 1) by lia.
  - (* The second difference of s (s - 1) is 2. *)
    apply Nat.divide_trans with 2; [|apply twice_the_pairs].
    apply (Nat.divide_add_cancel_r _ _ _ (Nat.divide_mul_r _ 2 _ beta_1)).
    replace (2 * ((k + 1) * (k + 1 - 1)) + 2) with (k * (k - 1) + (k + 2) * (k + 2 - 1)) by nia.
    now apply Nat.divide_add_r.
Qed.
