(** Congruences, and sums over the residues modulo n

    A congruence may be rewritten in sums and products. A sum over all residues k is unchanged
    when k is replaced by a + u k, for a unit u. *)

From Coq Require Import Arith Lia List Morphisms Permutation Setoid ZArith.
From SarvateBeam Require Import Statement Sums CaseAnalysis.

(** In the files that import this one, a number of nat may stand where an integer is wanted. *)
Coercion Z.of_nat : nat >-> Z.

(** * Congruences *)

Inductive congruent (n : nat) (a b : Z) : Prop :=
| by_multiple (q : Z) : (a = b + q * n)%Z -> congruent n a b.

Notation "a == b [mod n ]" := (congruent n a%Z b%Z) (at level 70).

Lemma by_equality n a b : a = b -> a == b [mod n].
Proof. intros ->. exists 0%Z. ring. Qed.

#[export] Instance congruent_equivalence n : Equivalence (congruent n).
Proof.
  split.
  - intro a. now apply by_equality.
  - intros a b [q ->]. exists (- q)%Z. ring.
  - intros a b c [q ->] [q' ->]. exists (q + q')%Z. ring.
Qed.

#[export] Instance add_congruent n : Proper (congruent n ==> congruent n ==> congruent n) Z.add.
Proof. intros a a' [p ->] b b' [q ->]. exists (p + q)%Z. ring. Qed.

#[export] Instance sub_congruent n : Proper (congruent n ==> congruent n ==> congruent n) Z.sub.
Proof. intros a a' [p ->] b b' [q ->]. exists (p - q)%Z. ring. Qed.

#[export] Instance opp_congruent n : Proper (congruent n ==> congruent n) Z.opp.
Proof. intros a a' [p ->]. exists (- p)%Z. ring. Qed.

#[export] Instance mul_congruent n : Proper (congruent n ==> congruent n ==> congruent n) Z.mul.
Proof. intros a a' [p ->] b b' [q ->]. exists (p * b' + a' * q + p * q * n)%Z. ring. Qed.

Definition invertible (n : nat) (u : Z) : Prop := exists v, u * v == 1 [mod n].

Lemma one_invertible n : invertible n 1.
Proof. now exists 1%Z. Qed.

Lemma minus_one_invertible n : invertible n (-1).
Proof. now exists (-1)%Z. Qed.

Lemma minus_two_invertible n : n mod 2 = 1 -> invertible n (-2).
Proof. intros odd%halve. exists (Z.of_nat (n / 2)), (-1)%Z. lia. Qed.

(** * Residues *)

Definition residue (n : nat) (a : Z) : nat := Z.to_nat (a mod n).

Lemma residue_small n a : 0 < n -> residue n a < n.
Proof. intro positive. unfold residue. pose proof (Z.mod_pos_bound a n). lia. Qed.

Lemma residue_congruent n a : 0 < n -> residue n a == a [mod n].
Proof.
  intro positive. unfold residue. exists (- (a / n))%Z.
  pose proof (Z.mod_pos_bound a n). pose proof (Z.div_mod a n). lia.
Qed.

Lemma residue_is n a (k : nat) : k < n -> a == k [mod n] -> residue n a = k.
Proof.
  intros small [q multiple]. unfold residue. rewrite <- (Z.mod_unique_pos a n q k); lia.
Qed.

Lemma same_residue n a b : 0 < n -> a == b [mod n] -> residue n a = residue n b.
Proof.
  intros positive same. apply residue_is; [now apply residue_small | now rewrite residue_congruent].
Qed.

Lemma residue_of_nat n (a : nat) : 0 < n -> residue n a = a mod n.
Proof.
  intro positive. apply residue_is; [apply Nat.mod_upper_bound; lia |].
  exists (Z.of_nat (a / n)). pose proof (Nat.div_mod_eq a n). lia.
Qed.

(** Proves a congruence that is an identity once each residue is replaced by its argument. *)
Ltac drop_residues := rewrite ?residue_congruent by assumption; apply by_equality; ring.

(** * Sums *)

Lemma sum_le N f g : (forall k, k < N -> f k <= g k) -> sum N f <= sum N g.
Proof.
  induction N as [| N IH]; intro below; [reflexivity |].
  rewrite !sum_S. apply Nat.add_le_mono; auto.
Qed.

Lemma sum_congruent n N (f g : nat -> nat) :
  (forall k, k < N -> f k == g k [mod n]) -> sum N f == sum N g [mod n].
Proof.
  induction N as [| N IH]; intro same; [reflexivity |].
  rewrite !sum_S, !Nat2Z.inj_add. apply add_congruent; auto.
Qed.

Lemma sum_at n a f : a < n -> sum n (fun k => ind (k =? a) * f k) = f a.
Proof. intro small. rewrite (sum_single n _ a small); intros; by_cases. Qed.

Lemma sum_affine n u a (g : nat -> Z) f : invertible n u -> (forall k : nat, g k = a + u * k)%Z ->
  sum n (fun k => f (residue n (g k))) = sum n f.
Proof.
  intros [v inverse] affine. rewrite !sum_total, <- (total_map (fun k => residue n (g k))).
  assert (undo : forall k, k < n -> residue n (v * (residue n (g k) - a)) = k).
  { intros k small. apply residue_is; [assumption |]. rewrite residue_congruent, affine by lia.
    transitivity (u * v * k)%Z; [| rewrite inverse]; apply by_equality; ring. }
  apply total_perm, NoDup_Permutation_bis.
  - apply NoDup_map_in; [apply seq_NoDup |]. intros j k small_j%in_range small_k%in_range same.
    now rewrite <- (undo j), same, undo.
  - now rewrite length_map.
  - intros z listed. apply in_map_iff in listed as (k & <- & small%in_range).
    apply in_range, residue_small. lia.
Qed.
