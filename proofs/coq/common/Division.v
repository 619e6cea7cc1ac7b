(** Quotients and remainders

    Coq 8.17 deprecated these lemmas of the standard library, and Coq 8.16 lacks their successors.
    They are proved again here, with their old statements, so that every version accepts our files
    without a warning. Write [mod_add] for [Nat.mod_add], and [N_mod_add] for [N.mod_add]. *)

From Coq Require Import Arith NArith Lia.

(** * In nat *)

Lemma mod_eq a b : b <> 0 -> a mod b = a - b * (a / b).
Proof. intro nonzero. pose proof (Nat.div_mod a b nonzero). lia. Qed.

Lemma mod_le a b : b <> 0 -> a mod b <= a.
Proof. intro nonzero. rewrite mod_eq by exact nonzero. apply Nat.le_sub_l. Qed.

Lemma mul_div_le a b : b <> 0 -> b * (a / b) <= a.
Proof. intro nonzero. pose proof (Nat.div_mod a b nonzero). lia. Qed.

Lemma div_0_l a : a <> 0 -> 0 / a = 0.
Proof. intro nonzero. apply Nat.div_small. lia. Qed.

Lemma mod_0_l a : a <> 0 -> 0 mod a = 0.
Proof. intro nonzero. apply Nat.mod_small. lia. Qed.

Lemma mod_add a b c : c <> 0 -> (a + b * c) mod c = a mod c.
Proof.
  intro nonzero. symmetry. apply Nat.mod_unique with (q := a / c + b).
  - now apply Nat.mod_upper_bound.
  - pose proof (Nat.div_mod a c nonzero). lia.
Qed.

Lemma mod_mul a b : b <> 0 -> (a * b) mod b = 0.
Proof. intro nonzero. symmetry. apply Nat.mod_unique with (q := a); lia. Qed.

Lemma mod_same a : a <> 0 -> a mod a = 0.
Proof. intro nonzero. symmetry. apply Nat.mod_unique with (q := 1); lia. Qed.

Lemma mod_mod a n : n <> 0 -> (a mod n) mod n = a mod n.
Proof. intro nonzero. now apply Nat.mod_small, Nat.mod_upper_bound. Qed.

Lemma add_mod_idemp_l a b n : n <> 0 -> (a mod n + b) mod n = (a + b) mod n.
Proof.
  intro nonzero. rewrite <- (mod_add (a mod n + b) (a / n)) by exact nonzero.
  f_equal. pose proof (Nat.div_mod a n nonzero). lia.
Qed.

Lemma add_mod_idemp_r a b n : n <> 0 -> (a + b mod n) mod n = (a + b) mod n.
Proof. intro nonzero. rewrite !(Nat.add_comm a). now apply add_mod_idemp_l. Qed.

Lemma add_mod a b n : n <> 0 -> (a + b) mod n = (a mod n + b mod n) mod n.
Proof. intro nonzero. now rewrite add_mod_idemp_l, add_mod_idemp_r. Qed.

Lemma mul_mod_idemp_l a b n : n <> 0 -> (a mod n * b) mod n = (a * b) mod n.
Proof.
  intro nonzero. rewrite <- (mod_add (a mod n * b) (a / n * b)) by exact nonzero.
  f_equal. rewrite (Nat.div_mod a n nonzero) at 3. ring.
Qed.

Lemma mul_mod_idemp_r a b n : n <> 0 -> (a * (b mod n)) mod n = (a * b) mod n.
Proof. intro nonzero. rewrite !(Nat.mul_comm a). now apply mul_mod_idemp_l. Qed.

Lemma mul_mod a b n : n <> 0 -> (a * b) mod n = (a mod n * (b mod n)) mod n.
Proof. intro nonzero. now rewrite mul_mod_idemp_l, mul_mod_idemp_r. Qed.

Lemma mod_divide a b : b <> 0 -> a mod b = 0 <-> Nat.divide b a.
Proof.
  intro nonzero. split.
  - intro no_remainder. exists (a / b). pose proof (Nat.div_mod a b nonzero). lia.
  - intros [c ->]. now apply mod_mul.
Qed.

Lemma mod_divides a b : b <> 0 -> a mod b = 0 <-> exists c, a = b * c.
Proof.
  intro nonzero. rewrite mod_divide by exact nonzero. split; intros [c ->]; exists c; ring.
Qed.

Lemma div_exact a b : b <> 0 -> a = b * (a / b) <-> a mod b = 0.
Proof. intro nonzero. pose proof (Nat.div_mod a b nonzero). lia. Qed.

Lemma div_lt_upper_bound a b q : b <> 0 -> a < b * q -> a / b < q.
Proof.
  intros nonzero below. apply (Nat.mul_lt_mono_pos_l b); [lia|].
  pose proof (mul_div_le a b nonzero). lia.
Qed.

Lemma div_le_upper_bound a b q : b <> 0 -> a <= b * q -> a / b <= q.
Proof. intros nonzero below. apply Nat.lt_succ_r, div_lt_upper_bound; lia. Qed.

Lemma div_le_mono a b c : c <> 0 -> a <= b -> a / c <= b / c.
Proof.
  intros nonzero below. apply Nat.div_le_lower_bound; [exact nonzero|].
  pose proof (mul_div_le a c nonzero). lia.
Qed.

(** * In N *)

Local Open Scope N_scope.

Lemma N_mod_add a b c : c <> 0 -> (a + b * c) mod c = a mod c.
Proof.
  intro nonzero. symmetry. apply N.mod_unique with (q := a / c + b).
  - now apply N.mod_lt.
  - rewrite (N.div_mod a c nonzero) at 1. ring.
Qed.

Lemma N_mod_mul a b : b <> 0 -> (a * b) mod b = 0.
Proof. intro nonzero. symmetry. apply N.mod_unique with (q := a); lia. Qed.

Lemma N_mod_same a : a <> 0 -> a mod a = 0.
Proof. intro nonzero. symmetry. apply N.mod_unique with (q := 1); lia. Qed.

Lemma N_mod_mod a n : n <> 0 -> (a mod n) mod n = a mod n.
Proof. intro nonzero. now apply N.mod_small, N.mod_lt. Qed.

Lemma N_add_mod_idemp_l a b n : n <> 0 -> (a mod n + b) mod n = (a + b) mod n.
Proof.
  intro nonzero. rewrite <- (N_mod_add (a mod n + b) (a / n)) by exact nonzero.
  f_equal. rewrite (N.div_mod a n nonzero) at 3. ring.
Qed.

Lemma N_add_mod_idemp_r a b n : n <> 0 -> (a + b mod n) mod n = (a + b) mod n.
Proof. intro nonzero. rewrite !(N.add_comm a). now apply N_add_mod_idemp_l. Qed.

Lemma N_add_mod a b n : n <> 0 -> (a + b) mod n = (a mod n + b mod n) mod n.
Proof. intro nonzero. now rewrite N_add_mod_idemp_l, N_add_mod_idemp_r. Qed.

Lemma N_div_lt_upper_bound a b q : b <> 0 -> a < b * q -> a / b < q.
Proof.
  intros nonzero below. apply (N.mul_lt_mono_pos_l b); [lia|].
  apply N.le_lt_trans with (m := a); [|exact below].
  rewrite (N.div_mod a b nonzero) at 2. apply N.le_add_r.
Qed.
