(** Each number above 1 has a prime factor *)

From Coq Require Import Arith Lia List.
From SarvateBeam Require Import Division Definitions.

Lemma prime_or_composite d : 2 <= d -> prime d \/ exists a b, d = a * b /\ 2 <= a < d.
Proof.
  intros large.
  destruct (Exists_dec (fun a => d mod a = 0) (seq 2 (d - 2))) as [factor | none].
  - intros a. apply Nat.eq_dec.
  - right. apply Exists_exists in factor as (a & proper%in_seq & divides).
    apply mod_divides in divides as [b factors]; [exists a, b |]; lia.
  - left. split; [assumption |]. intros q [k factors].
    enough (~ 2 <= q < d) by (destruct k, q; lia). intros proper.
    apply none, Exists_exists. exists q. rewrite in_seq, factors, mod_mul; lia.
Qed.

Lemma prime_factor n : 2 <= n -> exists p, prime p /\ Nat.divide p n.
Proof.
  induction n as [n IH] using lt_wf_ind. intro large.
  destruct (prime_or_composite n large) as [is_prime | (a & b & factors & proper)].
  - exists n. auto using Nat.divide_refl.
  - destruct (IH a) as (p & is_prime & divides); [lia | lia |].
    exists p. rewrite factors. auto using Nat.divide_mul_l.
Qed.
