(** The zigzag: a labelling on Z_n with the shifts 0, ..., d - 1, if n >= 2 d - 1 and d is odd
    or n is even.

    The map g climbs by the even numbers and comes down by the odd ones. The window of u is
    g(u), ..., g(u + d - 1), and f(u) translates it. The windows are combs, low windows and high
    windows, and their translates interlock to fill 0, ..., d n - 1. *)

From Coq Require Import List Arith NArith Pnat Lia.
From SarvateBeam Require Import Sums Definitions Groups Labellings.
Import ListNotations.

Lemma halve k : exists h, k = 2 * h \/ k = 2 * h + 1.
Proof. destruct (Nat.Even_or_Odd k) as [[h even] | [h odd]]; eauto. Qed.

Lemma divide_by m s : 0 < m -> exists q r, s = m * q + r /\ r < m.
Proof.
  intros positive. exists (s / m), (s mod m).
  split; [apply Nat.div_mod | apply Nat.mod_upper_bound]; lia.
Qed.

Inductive window := Comb (k : nat) | Low (t : nat) | High (t : nat).

Section Zigzag.
  Variables d n : nat.

  (** There are 2 P + e combs: P pairs, and one more if n is odd. That one goes with t = T. *)
  Variables P e T : nat.
  Hypothesis large : 2 <= d.
  Hypothesis combs : n + 2 = 2 * d + 2 * P + e.
  Hypothesis parity : e = 0 /\ 1 <= P \/ e = 1 /\ d = 2 * T + 1.

  Definition zig (v : nat) : nat := min (2 * v) (2 * (n - v) - 1).

  (** * The windows *)

  Definition in_low (t y : nat) : Prop := y + t < d \/ exists j, j < t /\ y + t = d + 1 + 2 * j.

  Definition in_window (w : window) (y : nat) : Prop :=
    match w with
    | Comb k => k < 2 * P + e /\ exists j, j < d /\ y = k + 2 * j
    | Low t => t + 2 <= d /\ in_low t y
    | High t => t + 2 <= d /\ exists z, in_low t z /\ y + z + 1 = n
    end.

  (** As u goes round: combs going up, the turn at the top, combs going down, the turn at 0. *)
  Definition window_at (u : nat) : window :=
    if le_dec (2 * u + 2 * d) (n + 1) then Comb (2 * u)
    else if le_dec (2 * u + d) n then High (n - (2 * u + d))
    else if lt_dec (2 * u) n then High (2 * u + d - 1 - n)
    else if le_dec (u + d) n then Comb (2 * (n - (u + d)) + 1)
    else if le_dec d (2 * (n - u)) then Low (2 * (n - u) - d)
    else Low (d - 1 - 2 * (n - u)).

  (** The number y is g(u + i) for some shift i. *)
  Definition seen_from (u y : nat) : Prop := exists i, i < d /\ zig ((u + i) mod n) = y.

  Lemma seen_even u h : 2 * h < n -> u <= h < u + d \/ u <= n + h < u + d -> seen_from u (2 * h).
  Proof.
    clear. intros small. assert (up : zig h = 2 * h) by (apply Nat.min_l; lia).
    intros [near | wrapped]; [exists (h - u) | exists (n + h - u)]; (split; [lia |]).
    - rewrite <- (Nat.mod_unique _ n 0 h); lia.
    - rewrite <- (Nat.mod_unique _ n 1 h); lia.
  Qed.

  Lemma seen_odd u h : 2 * h + 1 < n -> u + h < n <= u + h + d -> seen_from u (2 * h + 1).
  Proof.
    clear. intros small near. destruct (Nat.le_exists_sub (u + h + 1) n) as (i & gap & _); [lia |].
    exists i. split; [lia |]. unfold zig. rewrite Nat.mod_small, Nat.min_r; lia.
  Qed.

  (** Read off the window of a given u, by finding the stretch in which it lies. *)
  Ltac locate :=
    unfold window_at;
    repeat match goal with |- (if ?test then _ else _) = _ => destruct test; try (exfalso; lia) end;
    f_equal; lia.

  (** Find y in the window, on the way up if it is even and on the way down if it is odd. *)
  Ltac see y :=
    destruct (halve y) as [? [-> | ->]]; [apply seen_even | apply seen_odd]; lia.

  Lemma windows_occur w y : in_window w y -> exists u, u < n /\ window_at u = w /\ seen_from u y.
  Proof.
    assert (spare : e <= 1) by lia. clear parity. destruct w as [k | t | t].
    - intros (comb & j & tooth). destruct (halve k) as [h [even | odd]].
      + exists h. split; [lia |]. split; [locate | see y].
      + exists (n - d - h). split; [lia |]. split; [locate | see y].
    - intros (turn & low). destruct (halve (d + t)) as [h [even | odd]].
      + exists (n - h). split; [lia |]. split; [locate |]. destruct low as [| [j]]; see y.
      + exists (n + t - h). split; [lia |]. split; [locate |]. destruct low as [| [j]]; see y.
    - intros (turn & z & low & mirror).
      destruct (halve (n - d - t)) as [h [even | odd]].
      + exists h. split; [lia |]. split; [locate |]. destruct low as [| [j]]; see y.
      + exists (h + t + 1). split; [lia |]. split; [locate |]. destruct low as [| [j]]; see y.
  Qed.

  (** * How they interlock *)

  (** The first sum that is free when the turn of the pair Low t, High t comes. *)
  Definition free (t : nat) : nat := 2 * d * (P + t) + if lt_dec T t then e * d else 0.

  Definition translation (w : window) : nat :=
    match w with
    | Comb k => if lt_dec k (2 * P) then (2 * d - 2) * (k / 2) else free T + d - T - k
    | Low t => free t
    | High t => free (S t) - n
    end.

  Definition filled (s : nat) : Prop := exists w y, in_window w y /\ translation w + y = s.

  Lemma two_combs i r : i < P -> r < 2 * d -> filled (2 * d * i + r).
  Proof.
    intros pair small. destruct (divide_by 2 r) as (j & b & -> & bit); [lia |].
    exists (Comb (2 * i + b)), (2 * i + b + 2 * j). split.
    - split; [| exists j]; lia.
    - unfold translation. destruct (lt_dec (2 * i + b) (2 * P)); [| lia].
      rewrite <- (Nat.div_unique (2 * i + b) 2 i b); nia.
  Qed.

  Lemma low_fills t y : t + 2 <= d -> in_low t y -> filled (free t + y).
  Proof. intros turn low. now exists (Low t), y. Qed.

  (** The combs come first, so no translation is negative. *)
  Lemma high_fills t z s : t + 2 <= d -> in_low t z -> s + z + 1 = free (S t) -> filled s.
  Proof.
    intros turn low mirror. assert (room : n <= free (S t)) by (unfold free; nia).
    assert (small : z < n) by (destruct low as [| [j]]; lia).
    exists (High t), (n - 1 - z). split; [| simpl; lia]. split; [| exists z]; intuition lia.
  Qed.

  Lemma low_and_high t r : t + 2 <= d -> free (S t) = free t + 2 * d -> r < 2 * d ->
    filled (free t + r).
  Proof.
    intros turn width small.
    destruct (lt_dec (r + t) d); [apply low_fills; [| left]; assumption |].
    destruct (le_dec (d + t) r); [apply (high_fills t (2 * d - 1 - r)); [| left |]; lia |].
    destruct (halve (r + t - d)) as [j [even | odd]].
    - apply (high_fills t (2 * d - 1 - r)); [| right; exists (t - 1 - j) |]; lia.
    - apply low_fills; [| right; exists j]; lia.
  Qed.

  Lemma low_comb_and_high r : e = 1 -> free (S T) = free T + 3 * d -> r < 3 * d ->
    filled (free T + r).
  Proof.
    intros spare width small.
    destruct (lt_dec (r + T) d); [apply low_fills; [| left]; lia |].
    destruct (le_dec (2 * d + T) r); [apply (high_fills T (3 * d - 1 - r)); [| left |]; lia |].
    destruct (halve (r + T - d)) as [j [even | odd]]; [| destruct (lt_dec j T)].
    - exists (Comb (2 * P)), (2 * P + 2 * j). split; [split; [| exists j]; lia |].
      assert (room : 2 * P <= free T) by (unfold free; nia).
      unfold translation. destruct (lt_dec (2 * P) (2 * P)); lia.
    - apply low_fills; [| right; exists j]; lia.
    - apply (high_fills T (3 * d - 1 - r)); [| right; exists (2 * T - 1 - j) |]; lia.
  Qed.

  Lemma filled_so_far t s : t + 1 <= d -> s < free t -> filled s.
  Proof.
    induction t as [| t IH]; intros turn small.
    - destruct (divide_by (2 * d) s) as (i & r & -> & remainder); [lia |].
      apply two_combs; [| assumption]. unfold free in small. destruct (lt_dec T 0); nia.
    - destruct (lt_dec s (free t)); [apply IH; lia |].
      replace s with (free t + (s - free t)) by lia.
      assert (free (S t) = free t + 2 * d \/ e = 1 /\ t = T /\ free (S t) = free t + 3 * d)
        as [width | (spare & -> & width)].
      { unfold free. destruct (lt_dec T t), (lt_dec T (S t)), parity as [[-> _] | [-> _]]; lia. }
      + apply low_and_high; lia.
      + apply low_comb_and_high; lia.
  Qed.

  Lemma zigzag_sums s : s < d * n ->
    exists u i, u < n /\ i < d /\ translation (window_at u) + zig ((u + i) mod n) = s.
  Proof.
    intros small. destruct (filled_so_far (d - 1) s) as (w & y & inside & <-); [lia | |].
    - apply (f_equal (Nat.mul d)) in combs as area. unfold free.
      replace (P + (d - 1)) with (P + d - 1) by lia. rewrite Nat.mul_sub_distr_l.
      destruct (lt_dec T (d - 1)), parity as [[-> _] | [-> odd]]; lia.
    - destruct (windows_occur w y inside) as (u & element & <- & i & shift & <-). now exists u, i.
  Qed.

  (** * The labelling *)

  Let m := Pos.of_nat n.
  Let residue_of (k : nat) : cyclic m := reduce m (N.of_nat k).

  Lemma zigzag_labelling :
    labelling (map residue_of (seq 0 d))
              (fun u => translation (window_at (N.to_nat (value u))))
              (fun v => zig (N.to_nat (value v))).
  Proof.
    assert (modulus : Pos.to_nat m = n) by (apply Nat2Pos.id; lia).
    assert (shift : forall i, i < d -> In (residue_of i) (map residue_of (seq 0 d))).
    { intros i small. now apply in_map, in_range. }
    split.
    - apply cyclic_spanned; [apply (shift 0) | apply (shift 1)]; lia.
    - rewrite length_map, length_seq, order_cyclic, modulus.
      intros s (u & i & element & direction & <-)%zigzag_sums.
      exists (residue_of u), (residue_of i). split; [now apply shift |].
      unfold residue_of. rewrite reduce_add, <- Nat2N.inj_add, !value_reduce, modulus.
      now rewrite (Nat.mod_small u).
  Qed.
End Zigzag.

Theorem zigzag d n : 2 <= d -> 2 * d - 1 <= n -> d mod 2 = 1 \/ n mod 2 = 0 ->
  exists f g, Labelling [n] (map (fun i => [i]) (seq 0 d)) f g.
Proof.
  intros large room parity.
  pose proof (Nat.div_mod n 2) as half_n. pose proof (Nat.div_mod d 2) as half_d.
  pose proof (Nat.mod_upper_bound n 2) as bit.
  eassert (labels : labelling (U := cyclic (Pos.of_nat n)) _ _ _).
  { apply (zigzag_labelling d n (n / 2 + 1 - d) (n mod 2) (d / 2)); lia. }
  apply (labelling_in_coordinates _ _ _ (cyclic_coordinates _)) in labels.
  rewrite map_map, Nat2Pos.id, (map_ext_in _ (fun i => [i])) in labels; [assumption | | lia].
  intros i small%in_range. rewrite value_reduce, Nat2Pos.id, Nat.mod_small; [reflexivity | lia ..].
Qed.
