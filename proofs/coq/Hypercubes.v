(** Hypercubes in every dimension

    Let d, n >= 2. If d is even, there is an SBH(d, n) exactly when n is even. If d is odd, there is
    one for every even n, for every n >= 2 d - 1, and whenever each prime factor of d divides n.
    If d has no prime factors but 3 and 5, there is one for every n.

    By lifting, it is enough to find a labelling in each case. *)

From Coq Require Import Arith Lia List.
From SarvateBeam Require Import Statement Sums Definitions Cells Obstruction Lifting Doubling.
From SarvateBeam Require Import WholeGroup LabellingProduct Zigzag.

Lemma even_or_odd n : n mod 2 = 0 \/ n mod 2 = 1.
Proof. pose proof (Nat.mod_upper_bound n 2). lia. Qed.

Lemma even_or_large d n :
  2 <= d -> n mod 2 = 0 \/ (d mod 2 = 1 /\ 2 * d - 1 <= n) -> labelled d n.
Proof.
  intros large [even | [odd room]].
  - apply (labelled_multiple d 2); [apply doubling; lia | now apply Nat.mod_divide].
  - apply zigzag; auto.
Qed.

Theorem hypercubes d n :
  2 <= d -> 2 <= n -> n mod 2 = 0 \/ (d mod 2 = 1 /\ 2 * d - 1 <= n) -> exists c, SBH d n c.
Proof. auto using lifting, even_or_large. Qed.

Theorem even_dimensions d n :
  2 <= d -> 2 <= n -> d mod 2 = 0 -> (exists c, SBH d n c) <-> n mod 2 = 0.
Proof.
  intros large_d large_n even. split; [| auto using hypercubes].
  destruct (even_or_odd n) as [| odd]; [easy |]. now intros impossible%obstruction.
Qed.

(** * Products over the prime factors of d *)

Lemma prime_or_composite d : 2 <= d -> prime d \/ exists a b, d = a * b /\ 2 <= a < d.
Proof.
  intros large.
  destruct (Exists_dec (fun a => d mod a = 0) (seq 2 (d - 2))) as [factor | none].
  - intros a. apply Nat.eq_dec.
  - right. apply Exists_exists in factor as (a & proper%in_seq & divides).
    apply Nat.mod_divides in divides as [b factors]; [exists a, b |]; lia.
  - left. split; [assumption |]. intros q [k factors].
    enough (~ 2 <= q < d) by (destruct k, q; lia). intros proper.
    apply none, Exists_exists. exists q. rewrite in_seq, factors, Nat.mod_mul; lia.
Qed.

Lemma labelled_by_primes d n :
  1 <= d -> (forall p, prime p -> Nat.divide p d -> labelled p n) -> labelled d n.
Proof.
  induction d as [d IH] using lt_wf_ind. intros positive primes.
  destruct (Nat.eq_dec d 1) as [-> | large].
  - apply (labelled_multiple 1 1); [now apply whole_group_labelled | apply Nat.divide_1_l].
  - destruct (prime_or_composite d) as [is_prime | (a & b & -> & proper)]; [lia | |].
    + auto using Nat.divide_refl.
    + assert (1 <= b < a * b) by nia.
      apply product_labelled; try apply IH; try lia; auto using Nat.divide_mul_l, Nat.divide_mul_r.
Qed.

Theorem shared_primes d n : 2 <= d -> 2 <= n ->
  (forall p, prime p -> Nat.divide p d -> Nat.divide p n) -> exists c, SBH d n c.
Proof.
  intros large_d large_n shared. apply lifting, labelled_by_primes; [assumption | lia |].
  intros p is_prime factor. apply (labelled_multiple p p); [| auto].
  apply whole_group_labelled. destruct is_prime. lia.
Qed.

(** * Complete answers *)

Lemma labelled_3 n : 2 <= n -> labelled 3 n.
Proof.
  intros large. pose proof (even_or_odd n). pose proof (Nat.div_mod_eq n 2).
  destruct (Nat.eq_dec n 3) as [-> | other].
  - apply whole_group_labelled. lia.
  - apply even_or_large; [| change (3 mod 2) with 1]; lia.
Qed.

Theorem dimension_3 n : 2 <= n -> exists c, SBH 3 n c.
Proof. auto using lifting, labelled_3. Qed.

(** Theorem 4.1 again, with no design, no table and no search. *)
Theorem cubes_by_labellings n : 2 <= n -> exists c, SBC n c.
Proof. intros [c cube%hypercube_is_cube]%dimension_3. eauto. Qed.

Theorem dimension_9 n : 2 <= n -> exists c, SBH 9 n c.
Proof. intros large. apply lifting, (product_labelled 3 3); auto using labelled_3. Qed.

Section Found.
  Hypotheses (found_3 : labelled 5 3) (found_7 : labelled 5 7).

  Lemma labelled_5 n : 2 <= n -> labelled 5 n.
  Proof.
    intros large. pose proof (even_or_odd n). pose proof (Nat.div_mod_eq n 2).
    assert (n = 3 \/ n = 5 \/ n = 7 \/ n mod 2 = 0 \/ 9 <= n) as [-> | [-> | [-> | rest]]] by lia.
    - exact found_3.
    - apply whole_group_labelled. lia.
    - exact found_7.
    - apply even_or_large; [lia | tauto].
  Qed.

  Theorem dimension_5 n : 2 <= n -> exists c, SBH 5 n c.
  Proof. auto using lifting, labelled_5. Qed.

  Theorem threes_and_fives d n : 2 <= d -> 2 <= n ->
    (forall p, prime p -> Nat.divide p d -> p = 3 \/ p = 5) -> exists c, SBH d n c.
  Proof.
    intros large_d large_n small. apply lifting, labelled_by_primes; [assumption | lia |].
    intros p is_prime factor.
    destruct (small p is_prime factor) as [-> | ->]; auto using labelled_3, labelled_5.
  Qed.
End Found.
