(** The cyclic transversal design

    If gcd(m, 6) = 1, the blocks (x, x + y, x + 2y, x + 3y, x + 4y, y) mod m are a TD(6, m). *)

From Coq Require Import Arith Lia.
From SarvateBeam Require Import Definitions LatinSquares TransversalDesigns.

Definition entry (m x y i : nat) : nat := if i =? 5 then y else (x + i * y) mod m.

Definition cyclic_blocks (m : nat) : list (nat -> nat) := blocks_by m (entry m).

Section Cyclic.
  Variable m : nat.
  Hypothesis coprime : Nat.gcd m 6 = 1.

  Lemma small_units t d : 1 <= t <= 4 -> Nat.divide m (t * d) -> Nat.divide m d.
  Proof.
    intros small divides. do 2 (apply (Nat.gauss _ 6); [|exact coprime]).
    replace (6 * (6 * d)) with (36 / t * (t * d)); [now apply Nat.divide_mul_r|].
    assert (cases : t = 1 \/ t = 2 \/ t = 3 \/ t = 4) by lia.
    destruct cases as [->|[->|[->| ->]]]; simpl (36 / _); lia.
  Qed.

  (** The difference of two entries is (j - i) y, which gives y. *)
  Lemma difference_gives_y i j x y x' y' : i < j < 5 -> y <= y' < m ->
    (x + i * y) mod m = (x' + i * y') mod m -> (x + j * y) mod m = (x' + j * y') mod m -> y = y'.
  Proof.
    intros places range at_i at_j.
    destruct (small_units (j - i) (y' - y)) as [[|q] multiple]; try lia.
    pose proof (Nat.div_mod_eq (x + i * y) m) as Ei.
    pose proof (Nat.div_mod_eq (x + j * y) m) as Ej.
    pose proof (Nat.div_mod_eq (x' + i * y') m) as Ei'.
    pose proof (Nat.div_mod_eq (x' + j * y') m) as Ej'.
    exists ((x' + j * y') / m + (x + i * y) / m - ((x' + i * y') / m + (x + j * y) / m)).
    assert (expanded : (j - i) * (y' - y) + j * y + i * y' = j * y' + i * y)
      by (clear - places range; nia).
    set (product := (j - i) * _) in *. clearbody product. rewrite Nat.mul_sub_distr_r. lia.
  Qed.

  Lemma two_entries_determine i j x y x' y' : i < j < 6 -> x < m -> y < m -> x' < m -> y' < m ->
    entry m x y i = entry m x' y' i -> entry m x y j = entry m x' y' j -> (x, y) = (x', y').
  Proof.
    intros places Hx Hy Hx' Hy'. unfold entry.
    destruct (Nat.eqb_spec i 5); [lia|]. intros at_i at_j.
    assert (y = y') as <-.
    { destruct (Nat.eqb_spec j 5); [assumption|]. destruct (Nat.le_ge_cases y y').
      - apply (difference_gives_y i j x y x'); auto; lia.
      - symmetry. apply (difference_gives_y i j x' y' x); auto; lia. }
    f_equal. apply (add_mod_cancel m (i * y)); now rewrite ?(Nat.add_comm (i * y)).
  Qed.

  Theorem cyclic_td : TD 6 m (cyclic_blocks m).
  Proof.
    apply TD_by_two_entries; [|exact two_entries_determine]. intros i x y _ _ Hy. unfold entry.
    destruct (i =? 5); [assumption | apply Nat.mod_upper_bound; lia].
  Qed.
End Cyclic.
