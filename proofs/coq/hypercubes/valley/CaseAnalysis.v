(** Splitting into cases

    A number is split by its parity, or into a quotient and a remainder. A statement is split by the
    outcomes of the tests in it. *)

From Coq Require Import Arith Lia.
From SarvateBeam Require Import Sums.

Lemma halve n : n mod 2 = 1 -> n = 2 * (n / 2) + 1.
Proof. intro odd. rewrite <- odd at 3. apply Nat.div_mod_eq. Qed.

Lemma half_of_odd h : (2 * h + 1) / 2 = h.
Proof. symmetry. apply Nat.div_unique with 1; lia. Qed.

Lemma by_parity a : exists h, a = 2 * h \/ a = 2 * h + 1.
Proof. destruct (Nat.Even_or_Odd a) as [[h even] | [h odd]]; eauto. Qed.

Lemma divide_below a m n : a < m * n -> exists q s, a = q * n + s /\ q < m /\ s < n.
Proof.
  intro small. exists (a / n), (a mod n).
  pose proof (Nat.div_mod_eq a n). pose proof (Nat.mod_upper_bound a n). nia.
Qed.

(** Replaces each test a =? b, a <? b or a <=? b that the hypotheses decide by its outcome. *)
Ltac decide_tests :=
  repeat match goal with
  | |- context [?a =? ?b] =>
      first [ rewrite (proj2 (Nat.eqb_neq a b)) by lia | rewrite (proj2 (Nat.eqb_eq a b)) by lia ]
  | |- context [?a <? ?b] =>
      first [ rewrite (proj2 (Nat.ltb_lt a b)) by lia | rewrite (proj2 (Nat.ltb_ge a b)) by lia ]
  | |- context [?a <=? ?b] =>
      first [ rewrite (proj2 (Nat.leb_le a b)) by lia | rewrite (proj2 (Nat.leb_gt a b)) by lia ]
  end.

(** Proves a linear statement by going through the outcomes of its tests. *)
Ltac by_cases :=
  repeat match goal with
  | |- context [?a =? ?b] => destruct (Nat.eqb_spec a b); try (exfalso; lia)
  | |- context [?a <? ?b] => destruct (Nat.ltb_spec a b); try (exfalso; lia)
  | |- context [?a <=? ?b] => destruct (Nat.leb_spec a b); try (exfalso; lia)
  end; cbn [ind andb]; lia.
