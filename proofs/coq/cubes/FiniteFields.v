(** Finite fields

    The integers mod a prime are a field. That GF(q) exists for the other prime powers is cited,
    not proved: what we build from a field takes it as a hypothesis. *)

From Coq Require Import Arith Lia.
From SarvateBeam Require Import Definitions Division.

(** * The integers mod p *)

Lemma inverse_mod_p p x : prime p -> 0 < x < p -> exists y, (x * y) mod p = 1.
Proof.
  intros [large divisors] [positive small].
  assert (coprime : Nat.gcd x p = 1).
  { destruct (divisors _ (Nat.gcd_divide_r x p)) as [one|all]; [exact one|].
    pose proof (Nat.divide_pos_le _ _ positive (Nat.gcd_divide_l x p)). lia. }
  destruct (Nat.gcd_bezout_pos x p positive) as (y & k & bezout).
  exists y. rewrite Nat.mul_comm, bezout, coprime, mod_add by lia. now apply Nat.mod_small.
Qed.

Theorem integers_mod_p p :
  prime p -> Field p (fun x y => (x + y) mod p) (fun x y => (x * y) mod p).
Proof.
  intro is_prime. pose proof (proj1 is_prime) as large. assert (nonzero : p <> 0) by lia.
  constructor.
  - exact large.
  - intros x y _ _. now apply Nat.mod_upper_bound.
  - intros x y _ _. now apply Nat.mod_upper_bound.
  - intros x y _ _. now rewrite Nat.add_comm.
  - intros x y _ _. now rewrite Nat.mul_comm.
  - intros x y z _ _ _. now rewrite add_mod_idemp_l, add_mod_idemp_r, Nat.add_assoc.
  - intros x y z _ _ _. now rewrite mul_mod_idemp_l, mul_mod_idemp_r, Nat.mul_assoc.
  - intros x y z _ _ _. now rewrite mul_mod_idemp_r, <- add_mod, Nat.mul_add_distr_l.
  - intros x Hx. rewrite Nat.add_0_r. now apply Nat.mod_small.
  - intros x Hx. rewrite Nat.mul_1_r. now apply Nat.mod_small.
  - intros x Hx. exists ((p - x) mod p). split; [now apply Nat.mod_upper_bound|].
    rewrite add_mod_idemp_r by exact nonzero. replace (x + (p - x)) with p by lia.
    now apply mod_same.
  - intros x Hx. destruct (inverse_mod_p p x is_prime Hx) as [y inverse].
    exists (y mod p). split; [now apply Nat.mod_upper_bound | now rewrite mul_mod_idemp_r].
Qed.

(** * Linear equations in any field *)

Section AnyField.
  Variables (q : nat) (add mul : nat -> nat -> nat).
  Hypothesis F : Field q add mul.

  Let add_below := add_closed _ _ _ F.
  Let mul_below := mul_closed _ _ _ F.

  Lemma add_cancels a x y : a < q -> x < q -> y < q -> add x a = add y a -> x = y.
  Proof.
    intros Ha Hx Hy same. destruct (has_negative _ _ _ F a Ha) as (b & Hb & negative).
    rewrite <- (zero_is_neutral _ _ _ F x), <- (zero_is_neutral _ _ _ F y) by assumption.
    rewrite <- negative, <- !(add_associates _ _ _ F) by assumption. now rewrite same.
  Qed.

  Lemma mul_cancels a x y : 0 < a < q -> x < q -> y < q -> mul x a = mul y a -> x = y.
  Proof.
    intros Ha Hx Hy same. destruct (has_inverse _ _ _ F a Ha) as (b & Hb & inverse).
    rewrite <- (one_is_neutral _ _ _ F x), <- (one_is_neutral _ _ _ F y) by assumption.
    rewrite <- inverse, <- !(mul_associates _ _ _ F) by lia. now rewrite same.
  Qed.

  Lemma nonzero_difference a b : a < q -> b < q -> a <> b -> exists d, 0 < d < q /\ add a d = b.
  Proof.
    intros Ha Hb differ. destruct (has_negative _ _ _ F a Ha) as (minus_a & Hminus & negative).
    assert (difference : add a (add minus_a b) = b).
    { rewrite <- (add_associates _ _ _ F), negative by assumption.
      rewrite (add_commutes _ _ _ F) by lia. now apply (zero_is_neutral _ _ _ F). }
    exists (add minus_a b). repeat split; auto. apply Nat.neq_0_lt_0. intro zero.
    now rewrite zero, (zero_is_neutral _ _ _ F) in difference.
  Qed.

  (** Two lines x + y t and x' + y' t that agree at two values of t have the same slope. *)
  Lemma same_slope a b x y x' y' :
    a < q -> b < q -> a <> b -> x < q -> y < q -> x' < q -> y' < q ->
    add x (mul y a) = add x' (mul y' a) -> add x (mul y b) = add x' (mul y' b) -> y = y'.
  Proof.
    intros Ha Hb differ Hx Hy Hx' Hy' at_a at_b.
    destruct (nonzero_difference a b Ha Hb differ) as (d & [positive Hd] & <-).
    rewrite !(mul_distributes _ _ _ F), <- !(add_associates _ _ _ F), at_a in at_b by auto.
    rewrite !(add_commutes _ _ _ F (add x' (mul y' a))) in at_b by auto.
    apply add_cancels in at_b; auto. apply mul_cancels in at_b; auto.
  Qed.
End AnyField.
