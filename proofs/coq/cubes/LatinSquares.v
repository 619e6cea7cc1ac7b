(** Latin squares

    There is a Latin square of every order. Read as a cube of zeros and ones, a Latin square has
    every line sum equal to 1. *)

From Coq Require Import Arith Lia List Permutation.
From SarvateBeam Require Import Statement Sums Definitions.
Import ListNotations.

Definition cyclic (n i j : nat) : nat := (i + j) mod n.

Definition indicator (L : nat -> nat -> nat) (i j k : nat) : nat := ind (L i j =? k).

Lemma add_mod_cancel n a x y : x < n -> y < n -> (a + x) mod n = (a + y) mod n -> x = y.
Proof.
  intros Hx Hy same.
  pose proof (Nat.div_mod_eq (a + x) n) as Ex. pose proof (Nat.div_mod_eq (a + y) n) as Ey.
  apply (Nat.div_mod_unique n ((a + y) / n) ((a + x) / n)); lia.
Qed.

Theorem cyclic_latin n : Latin n (cyclic n).
Proof.
  intros i Hi.
  assert (row : consecutive (map (cyclic n i) (seq 0 n))).
  { apply consecutive_distinct.
    - apply NoDup_map_in; [apply seq_NoDup|].
      intros x y Hx%in_range Hy%in_range. now apply add_mod_cancel.
    - rewrite length_map, length_seq. intros x (j & <- & _)%in_map_iff.
      apply Nat.mod_upper_bound. lia. }
  split; [exact row|]. erewrite map_ext; [exact row|].
  intro j. unfold cyclic. now rewrite Nat.add_comm.
Qed.

(** What it means for the values f(0), ..., f(n - 1) to be consecutive. *)
Section Rearrangement.
  Variables (n : nat) (f : nat -> nat).
  Hypothesis rearranged : consecutive (map f (seq 0 n)).

  Lemma rearranged_values : Permutation (map f (seq 0 n)) (seq 0 n).
  Proof. unfold consecutive in rearranged. now rewrite length_map, length_seq in rearranged. Qed.

  Lemma rearranged_below j : j < n -> f j < n.
  Proof. intro Hj. apply in_range, (Permutation_in _ rearranged_values), in_map, in_range, Hj. Qed.

  Lemma rearranged_onto x : x < n -> exists j, f j = x /\ j < n.
  Proof.
    intro Hx. apply in_range in Hx. rewrite <- rearranged_values in Hx.
    apply in_map_iff in Hx as (j & same & Hj%in_range). now exists j.
  Qed.

  Lemma rearranged_once x : x < n -> sum n (fun j => ind (f j =? x)) = 1.
  Proof.
    intro Hx. rewrite sum_total, <- (total_map f _ (fun y => ind (y =? x))).
    rewrite (total_perm _ _ _ rearranged_values), <- sum_total, (sum_single _ _ x), Nat.eqb_refl;
      auto.
    now intros k _ ->%Nat.eqb_neq.
  Qed.
End Rearrangement.

Lemma latin_below n L i j : Latin n L -> i < n -> j < n -> L i j < n.
Proof. intros latin [row _]%latin. now apply rearranged_below. Qed.

Lemma latin_lines n L i j : Latin n L -> i < n -> j < n ->
  sum n (fun k => indicator L i j k) = 1 /\
  sum n (fun k => indicator L i k j) = 1 /\
  sum n (fun k => indicator L k i j) = 1.
Proof.
  intros latin Hi Hj. unfold indicator. repeat split.
  - rewrite (sum_single _ _ (L i j)), Nat.eqb_refl; eauto using latin_below.
    intros k _ other. destruct (Nat.eqb_spec (L i j) k); [congruence | reflexivity].
  - now apply rearranged_once; [apply latin|].
  - now apply (rearranged_once n (fun k => L k i)); [apply latin|].
Qed.

Theorem latin_line_sums n L : Latin n L -> forall s, In s (line_sums n (indicator L)) -> s = 1.
Proof.
  intros latin s Hs. apply in_flat_map in Hs as ([i j] & range & line).
  apply in_square in range as [Hi Hj].
  destruct (latin_lines n L i j latin Hi Hj) as (last & middle & first).
  simpl in line. lia.
Qed.
