(** Doubling: a labelling on Z_2^(d-1) with d shifts, for every d. So every even n is covered.

    Let V = |U| and E = d V, and let the shift s hold the middle V sums, which end at
    B = (E + V) / 2. On U x Z_2 take f(u) + t (B + V) and g(u) + t B. The old shifts (a, 0) give the
    first E sums and the last E. The new shift (s, 1) gives the middle 2 V, so the step repeats. *)

From Coq Require Import List Arith NArith Lia.
From SarvateBeam Require Import Sums Definitions Groups Labellings.
Import ListNotations.

Record centred {U : group} (shifts : list U) (f g : U -> nat) (s : U) (B : nat) : Prop := {
  centred_labelling : labelling shifts f g;
  centred_shift : In s shifts;
  centred_end : 2 * B = length shifts * order U + order U;
  centred_sums : forall k, B <= k + order U -> k < B -> exists u, f u + g (u [+] s) = k
}.

Definition bit (t : N) : cyclic 2 := reduce 2 t.

Section Step.
  Variables (U : group) (shifts : list U) (f g : U -> nat) (s : U) (B : nat).
  Hypothesis old : centred shifts f g s B.
  Let V := order U.
  Let E := length shifts * V.
  Let W := product U (cyclic 2).

  Definition doubled_shifts : list W := map (fun a => (a, zero)) shifts ++ [(s, bit 1)].
  Definition doubled_f (p : W) : nat := f (fst p) + N.to_nat (number (snd p)) * (B + V).
  Definition doubled_g (p : W) : nat := g (fst p) + N.to_nat (number (snd p)) * B.

  Lemma old_shift a : In a shifts -> In (a, zero) doubled_shifts.
  Proof. intros shift. apply in_or_app. left. now apply (in_map (fun a => (a, zero))). Qed.

  Lemma new_shift : In (s, bit 1) doubled_shifts.
  Proof. apply in_elt. Qed.

  Lemma doubled_length : length doubled_shifts = S (length shifts).
  Proof. unfold doubled_shifts. rewrite length_app, length_map. apply Nat.add_1_r. Qed.

  Lemma doubled_order : order W = V * 2.
  Proof. apply order_product. Qed.

  Lemma doubled_shifts_generate p : spanned doubled_shifts p.
  Proof.
    destruct old as [[generate _] shift _ _].
    apply (product_spanned U (cyclic 2) _ shifts zero old_shift generate). intros t.
    assert (t = zero \/ t = bit 1 [-] zero) as [-> | ->].
    { pose proof (value_small 2 t).
      destruct (N.eq_dec (value t) 0); [left | right]; apply value_injective; cbn; lia. }
    - apply (spanned_zero doubled_shifts).
    - rewrite <- (add_opposite U s).
      exact (spanned_difference doubled_shifts _ _ new_shift (old_shift s shift)).
  Qed.

  Lemma doubled_sum u t a b : doubled_f (u, t) + doubled_g (((u, t) : W) [+] (a, b))
    = f u + g (u [+] a) + N.to_nat (value t) * (B + V) + N.to_nat (value (t [+] b)) * B.
  Proof. unfold doubled_f, doubled_g. simpl. lia. Qed.

  Lemma middle_sums k : E <= k < E + 2 * V ->
    exists p, doubled_f p + doubled_g (p [+] ((s, bit 1) : W)) = k.
  Proof.
    destruct old as [_ shift half middle]. intros inside.
    assert (room : V <= E) by (destruct shifts; [easy | apply Nat.le_add_r]).
    destruct (lt_dec k (E + V)).
    - destruct (middle (k - B)) as [u label]; [lia .. |]. exists (u, bit 0).
      rewrite doubled_sum. simpl. lia.
    - destruct (middle (k - B - V)) as [u label]; [lia .. |]. exists (u, bit 1).
      rewrite doubled_sum. simpl. lia.
  Qed.

  Lemma outer_sums k : k < E \/ E + 2 * V <= k < 2 * E + 2 * V ->
    exists p a, In a doubled_shifts /\ doubled_f p + doubled_g (p [+] a) = k.
  Proof.
    destruct old as [[_ occur] _ half _]. intros [first | last].
    - destruct (occur k first) as (u & a & shift%old_shift & label).
      exists (u, bit 0), (a, zero). split; [assumption | rewrite doubled_sum; simpl; lia].
    - destruct (occur (k - E - 2 * V)) as (u & a & shift%old_shift & label); [lia |].
      exists (u, bit 1), (a, zero). split; [assumption | rewrite doubled_sum; simpl; lia].
  Qed.

  Lemma doubling_step : centred doubled_shifts doubled_f doubled_g (s, bit 1) (E + 2 * V).
  Proof.
    split; [split | | |]; rewrite ?doubled_length, ?doubled_order.
    - exact doubled_shifts_generate.
    - intros k small. destruct (lt_dec k E), (lt_dec k (E + 2 * V)); try (apply outer_sums; lia).
      destruct (middle_sums k) as [p label]; [lia |]. exists p, (s, bit 1). auto using new_shift.
    - exact new_shift.
    - lia.
    - intros k lower upper. apply middle_sums. lia.
  Qed.
End Step.

Lemma doubling_start : centred (U := cyclic 1) [zero] (fun _ => 0) (fun _ => 0) zero 1.
Proof.
  split; [split | now left | reflexivity |].
  - intros u. rewrite (trivial_element u). apply spanned_zero.
  - intros k small. exists zero, zero. cbn in *. split; [now left | lia].
  - intros k _ small. exists zero. lia.
Qed.

Theorem doubling r : has_labelling (repeat 2 r) (S r).
Proof.
  enough (exists U c, coordinates U (repeat 2 r) c /\
            exists (shifts : list U) f g s B, centred shifts f g s B /\ length shifts = S r)
    as (U & c & iso & shifts & f & g & s & B & [labels _ _ _] & dimension).
  { apply (has_labelling_iff U _ c iso). now exists shifts, f, g. }
  induction r as [| r (U & c & iso & shifts & f & g & s & B & old & dimension)].
  - do 2 eexists. split; [exact trivial_coordinates |].
    do 5 eexists. split; [exact doubling_start | reflexivity].
  - simpl repeat. rewrite repeat_cons. do 2 eexists.
    split; [exact (product_coordinates _ _ _ _ _ _ iso (cyclic_coordinates 2)) |].
    do 5 eexists. split; [exact (doubling_step _ _ _ _ _ _ old) |].
    now rewrite doubled_length, dimension.
Qed.

Lemma doubling_period r : Nat.divide (period (repeat 2 r)) 2.
Proof. induction r as [| r IH]; [apply Nat.divide_1_l | now apply Nat.lcm_least]. Qed.
