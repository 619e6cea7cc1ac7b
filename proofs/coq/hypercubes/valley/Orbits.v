(** The orbits

    A vector y has a residue y(k) modulo n for each of N tiles, where n and N are odd and at least
    3. It is lower if its entries add up to 0. The entries of z = (1, 1, -2, 1, -1, 1, -1, ...) are
    units and add up to 0, so the lower vectors fall into orbits y + s z.

    We number the orbits below n^(N-2), and prove that along each of them every y(k) takes every
    value. *)

From Coq Require Import Arith Bool Lia ZArith.
From SarvateBeam Require Import Statement Sums CaseAnalysis Residues Digits.

Section Orbits.
  Variables n N : nat.

  Definition reduced (y : nat -> nat) : Prop := forall k, k < N -> y k < n.
  Definition lower (y : nat -> nat) : Prop := reduced y /\ sum N y == 0 [mod n].

  Definition z (k : nat) : nat :=
    match k with 0 => 1 | 2 => n - 2 | _ => if Nat.even k then n - 1 else 1 end.

  (** The digits of the orbit are y(k) - z(k) y(0), for k = 1, ..., N - 2. *)
  Definition orbit (y : nat -> nat) : nat :=
    numeral n 1 (N - 2) (fun k => residue n (y k - z k * y 0%nat)).

  Lemma orbit_ext y y' : (forall k, k < N -> y k = y' k) -> orbit y = orbit y'.
  Proof. intro same. apply numeral_ext. intros k inside. now rewrite !same by lia. Qed.

  Hypothesis large_n : 3 <= n.

  Lemma zero_is_lower : lower (fun _ => 0).
  Proof. split; [intros k _; lia | now rewrite sum_zero]. Qed.

  Lemma orbit_of_zero : orbit (fun _ => 0) = 0.
  Proof.
    etransitivity; [| apply (numeral_zero n 1 (N - 2))]. apply numeral_ext. intros k _.
    apply residue_is; [lia | apply by_equality; lia].
  Qed.

  Hypotheses (odd_n : n mod 2 = 1) (large_N : 3 <= N) (odd_N : N mod 2 = 1).

  Lemma z_invertible k : invertible n (z k).
  Proof.
    assert (z k = 1 \/ z k = n - 1 \/ z k = n - 2) as [-> | [-> | ->]].
    { unfold z. destruct (Nat.even k), k as [| [| [| k]]]; auto. }
    - apply one_invertible.
    - exists (-1)%Z, (-1)%Z. lia.
    - destruct (minus_two_invertible n odd_n) as [v inverse]. exists v. rewrite <- inverse.
      exists v. rewrite Nat2Z.inj_sub; lia.
  Qed.

  Lemma z_pair i : z (3 + 2 * i) + z (4 + 2 * i) = n.
  Proof. unfold z. rewrite !Nat.even_add_mul_2. simpl. lia. Qed.

  Lemma z_sum : sum N z == 0 [mod n].
  Proof.
    assert (multiple : forall i, sum (3 + 2 * i) z = S i * n).
    { induction i as [| i IH]; [cbn; lia |].
      replace (3 + 2 * S i) with (S (S (3 + 2 * i))) by lia. rewrite 2 sum_S, IH.
      rewrite <- Nat.add_assoc, (z_pair i : z _ + z (S (3 + 2 * i)) = n). lia. }
    pose proof (halve N odd_N). replace N with (3 + 2 * (N / 2 - 1)) by lia.
    rewrite multiple. eexists. apply Nat2Z.inj_mul.
  Qed.

  (** The vector p + s z. *)
  Definition along (p : nat -> nat) (s : nat) (k : nat) : nat := residue n (p k + s * z k).

  Lemma along_lower p s : sum N p == 0 [mod n] -> lower (along p s).
  Proof.
    intro sum_p. split; [intros k _; apply residue_small; lia |].
    rewrite (sum_congruent n N _ (fun k => p k + s * z k)).
    - rewrite sum_add, sum_mul, Nat2Z.inj_add, Nat2Z.inj_mul, sum_p, z_sum. apply by_equality. ring.
    - intros k _. rewrite Nat2Z.inj_add, Nat2Z.inj_mul. apply residue_congruent. lia.
  Qed.

  Lemma along_orbit p s : digits_from n 1 p -> orbit (along p s) = numeral n 1 (N - 2) p.
  Proof.
    intro digits. assert (positive : 0 < n) by lia. assert (start : p 0 = 0) by (apply digits; lia).
    apply numeral_ext. intros k _. apply residue_is; [apply digits |].
    unfold along. rewrite start. change (Z.of_nat (z 0)) with 1%Z. cbn [Z.of_nat]. drop_residues.
  Qed.

  Lemma along_onto p k j : j < n -> exists s, along p s k = j.
  Proof.
    intro small. destruct (z_invertible k) as [v inverse]. exists (residue n (v * (j - p k))).
    apply residue_is; [assumption |]. rewrite residue_congruent by lia.
    transitivity (p k + z k * v * (j - p k))%Z; [| rewrite inverse]; apply by_equality; ring.
  Qed.

  Theorem orbits_onto o k j : o < n ^ (N - 2) -> j < n ->
    exists y, lower y /\ orbit y = o /\ y k = j.
  Proof.
    intros small_o small_j.
    destruct (digits_with_sum n 1 (N - 2) N o 0) as (p & digits & <- & sum_p); [lia .. |].
    destruct (along_onto p k j small_j) as [s reached].
    exists (along p s). auto using along_lower, along_orbit.
  Qed.
End Orbits.
