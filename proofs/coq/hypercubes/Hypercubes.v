(** Hypercubes in every dimension

    Let d, n >= 2. If d is even, there is an SBH(d, n) exactly when n is even. If d is odd, there is
    one for every even n, for every n >= 2 d - 1, and whenever each prime factor of d divides n.
    If d has no prime factors but 3, 5 and 7, there is one for every n.

    By lifting, it is enough to find a labelling in each case. *)

From Coq Require Import Arith Lia List.
From SarvateBeam Require Import Statement Sums Division Definitions Primes Cells Obstruction.
From SarvateBeam Require Import Lifting Doubling WholeGroup LabellingProduct Zigzag.
Import ListNotations.

(** Some labelling of dimension d has a period that divides n. *)
Definition labelled (d n : nat) : Prop :=
  exists ms, has_labelling ms d /\ Nat.divide (period ms) n.

Lemma lifted d n : 2 <= n -> labelled d n -> exists c, SBH d n c.
Proof. intros large (ms & labels & multiple). now apply (lifting ms). Qed.

(** * The four constructions *)

Lemma by_doubling d n : 1 <= d -> n mod 2 = 0 -> labelled d n.
Proof.
  intros positive even%mod_divide; [| easy]. destruct d as [| r]; [easy |].
  exists (repeat 2 r). split; [apply doubling | now rewrite doubling_period].
Qed.

Lemma by_whole_group d n : 1 <= d -> Nat.divide d n -> labelled d n.
Proof.
  intros positive multiple. exists [d]. split; [now apply whole_cyclic_group |].
  simpl. now rewrite Nat.lcm_1_r.
Qed.

Lemma by_product d d' n :
  1 <= d -> 1 <= d' -> labelled d n -> labelled d' n -> labelled (d * d') n.
Proof.
  intros some some' (ms & labels & multiple) (ms' & labels' & multiple'). exists (ms ++ ms').
  rewrite product_period. auto using labelling_product, Nat.lcm_least.
Qed.

Lemma by_zigzag d n : 2 <= d -> 2 * d - 1 <= n -> d mod 2 = 1 \/ n mod 2 = 0 -> labelled d n.
Proof.
  intros large room (f & g & labels)%(zigzag d n large room). exists [n]. split.
  - do 3 eexists. split; [exact labels | now rewrite length_map, length_seq].
  - simpl. now rewrite Nat.lcm_1_r.
Qed.

(** * Even orders, and large ones *)

Lemma even_or_odd n : n mod 2 = 0 \/ n mod 2 = 1.
Proof. pose proof (Nat.mod_upper_bound n 2). lia. Qed.

Lemma even_or_large d n :
  2 <= d -> n mod 2 = 0 \/ (d mod 2 = 1 /\ 2 * d - 1 <= n) -> labelled d n.
Proof.
  intros large [even | [odd room]].
  - apply by_doubling; lia.
  - apply by_zigzag; auto.
Qed.

Theorem hypercubes d n :
  2 <= d -> 2 <= n -> n mod 2 = 0 \/ (d mod 2 = 1 /\ 2 * d - 1 <= n) -> exists c, SBH d n c.
Proof. auto using lifted, even_or_large. Qed.

Theorem even_dimensions d n :
  2 <= d -> 2 <= n -> d mod 2 = 0 -> (exists c, SBH d n c) <-> n mod 2 = 0.
Proof.
  intros large_d large_n even. split; [| auto using hypercubes].
  destruct (even_or_odd n) as [| odd]; [easy |]. now intros impossible%obstruction.
Qed.

(** * Products over the prime factors of d *)

Lemma labelled_by_primes d n :
  1 <= d -> (forall p, prime p -> Nat.divide p d -> labelled p n) -> labelled d n.
Proof.
  induction d as [d IH] using lt_wf_ind. intros positive primes.
  destruct (Nat.eq_dec d 1) as [-> | large].
  - auto using by_whole_group, Nat.divide_1_l.
  - destruct (prime_or_composite d) as [is_prime | (a & b & -> & proper)]; [lia | |].
    + auto using Nat.divide_refl.
    + assert (1 <= b < a * b) by nia.
      apply by_product; try apply IH; try lia; auto using Nat.divide_mul_l, Nat.divide_mul_r.
Qed.

Theorem shared_primes d n : 2 <= d -> 2 <= n ->
  (forall p, prime p -> Nat.divide p d -> Nat.divide p n) -> exists c, SBH d n c.
Proof.
  intros large_d large_n shared. apply lifted, labelled_by_primes; [assumption | lia |].
  intros p is_prime factor. apply by_whole_group; [| auto]. destruct is_prime. lia.
Qed.

(** * Complete answers *)

(** For odd d, only the odd orders 3, 5, ..., 2 d - 3 remain. *)
Lemma small_odd_orders d : 2 <= d -> d mod 2 = 1 ->
  Forall (labelled d) (map (fun h => 2 * h + 1) (seq 1 (d - 2))) ->
  forall n, 2 <= n -> labelled d n.
Proof.
  rewrite Forall_map, Forall_forall. intros large_d odd_d small n large_n.
  destruct (even_or_odd n) as [even | odd]; [auto using even_or_large |].
  destruct (le_dec (2 * d - 1) n) as [room | below]; [auto using even_or_large |].
  pose proof (Nat.div_mod_eq n 2) as half. rewrite half, odd. apply small, in_seq. lia.
Qed.

Lemma labelled_3 : forall n, 2 <= n -> labelled 3 n.
Proof.
  apply small_odd_orders; auto. repeat constructor. apply by_whole_group; [lia | reflexivity].
Qed.

Theorem dimension_3 n : 2 <= n -> exists c, SBH 3 n c.
Proof. auto using lifted, labelled_3. Qed.

(** Theorem 4.1 again, with no design, no table and no search. *)
Theorem cubes_by_labellings n : 2 <= n -> exists c, SBC n c.
Proof. intros [c cube%hypercube_is_cube]%dimension_3. eauto. Qed.

Theorem dimension_9 n : 2 <= n -> exists c, SBH 9 n c.
Proof. intros large. apply lifted, (by_product 3 3); auto using labelled_3. Qed.

Definition found (d : nat) (periods : list nat) : Prop :=
  forall m, In m periods -> exists ms, has_labelling ms d /\ period ms = m.

Lemma by_search d periods m n : found d periods -> In m periods -> Nat.divide m n -> labelled d n.
Proof. intros search (ms & labels & <-)%search multiple. now exists ms. Qed.

Section Found.
  Hypotheses (found_5 : found 5 [3; 7]) (found_7 : found 7 [3; 5; 11]).

  Lemma labelled_5 : forall n, 2 <= n -> labelled 5 n.
  Proof.
    apply small_odd_orders; [lia | reflexivity |]. repeat constructor.
    - apply (by_search 5 _ 3 3 found_5); [simpl; auto | reflexivity].
    - apply by_whole_group; [lia | reflexivity].
    - apply (by_search 5 _ 7 7 found_5); [simpl; auto | reflexivity].
  Qed.

  Theorem dimension_5 n : 2 <= n -> exists c, SBH 5 n c.
  Proof. auto using lifted, labelled_5. Qed.

  Lemma labelled_7 : forall n, 2 <= n -> labelled 7 n.
  Proof.
    apply small_odd_orders; [lia | reflexivity |]. repeat constructor.
    - apply (by_search 7 _ 3 3 found_7); [simpl; auto | reflexivity].
    - apply (by_search 7 _ 5 5 found_7); [simpl; auto | reflexivity].
    - apply by_whole_group; [lia | reflexivity].
    - apply (by_search 7 _ 3 9 found_7); [simpl; auto | now exists 3].
    - apply (by_search 7 _ 11 11 found_7); [simpl; auto | reflexivity].
  Qed.

  Theorem dimension_7 n : 2 <= n -> exists c, SBH 7 n c.
  Proof. auto using lifted, labelled_7. Qed.

  Theorem small_primes d n : 2 <= d -> 2 <= n ->
    (forall p, prime p -> Nat.divide p d -> In p [3; 5; 7]) -> exists c, SBH d n c.
  Proof.
    intros large_d large_n small. apply lifted, labelled_by_primes; [assumption | lia |].
    intros p is_prime [<- | [<- | [<- | []]]]%(small p is_prime);
      auto using labelled_3, labelled_5, labelled_7.
  Qed.
End Found.
