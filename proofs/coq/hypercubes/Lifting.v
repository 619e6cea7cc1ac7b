(** Lifting: a labelling of dimension d gives an SBH(d, n) for every multiple n >= 2 of its period.

    The level of a cell x is the sum of its coordinates modulo n, and phi(x) is the sum of the
    x_i a_i. A cell of level 1 holds g(phi(x)). One of level 0 holds f(phi(x)) + k d |U|, where k is
    its rank among such cells with the same phi. All other cells hold 0. *)

From Coq Require Import List Arith Lia.
From SarvateBeam Require Import Statement Sums Division Definitions Groups Labellings Cells.
Import ListNotations.

Section Lifting.
  Variables (U : group) (shifts : list U) (f g : U -> nat) (n : nat).
  Hypotheses (labels : labelling shifts f g) (annihilated : annihilates n U) (large : 2 <= n).
  Let d := length shifts.

  Fixpoint combination (x : list nat) (A : list U) : U :=
    match x, A with k :: x, a :: A => times k a [+] combination x A | _, _ => zero end.

  Definition phi (x : list nat) : U := combination x shifts.
  Definition level (x : list nat) : nat := list_sum x mod n.

  Definition fibre (l : nat) (u : U) : list (list nat) :=
    filter (fun x => if same_or_different (phi x) u then level x =? l else false) (tuples d n).

  Fixpoint rank (x : list nat) (cells : list (list nat)) : nat :=
    match cells with
    | [] => 0
    | y :: cells => if list_eq_dec Nat.eq_dec x y then 0 else S (rank x cells)
    end.

  Definition lift (x : list nat) : nat :=
    match level x with
    | 0 => f (phi x) + rank x (fibre 0 (phi x)) * (d * order U)
    | 1 => g (phi x)
    | _ => 0
    end.

  (** A step in direction i adds 1 to the level, and the i-th shift to phi. *)

  Lemma level_move i k x : i < length x -> level (move n i k x) = (level x + k) mod n.
  Proof.
    unfold level. rewrite add_mod_idemp_l by lia.
    revert i. induction x as [| y x IH]; intros [| i] inside; simpl in *; try lia.
    - rewrite add_mod_idemp_l by lia. f_equal. lia.
    - rewrite <- add_mod_idemp_r, IH, add_mod_idemp_r by lia. f_equal. lia.
  Qed.

  Lemma phi_move i k x : i < length x -> i < d ->
    phi (move n i k x) = phi x [+] times k (nth i shifts zero).
  Proof.
    unfold phi, d. generalize shifts. revert i.
    induction x as [| y x IH]; intros [| i] [| a A] inside direction; simpl in *; try lia.
    - rewrite times_mod, times_add by (assumption || lia). apply add_swap.
    - rewrite IH by lia. apply add_assoc.
  Qed.

  Lemma in_fibre l u x : In x (fibre l u) <-> In x (tuples d n) /\ phi x = u /\ level x = l.
  Proof.
    unfold fibre. rewrite filter_In.
    destruct (same_or_different (phi x) u); rewrite ?Nat.eqb_eq; intuition congruence.
  Qed.

  (** Each u has equally many cells of level 0, since the differences generate the group. *)

  Lemma fibre_move l u k a : In a shifts ->
    length (fibre l u) <= length (fibre ((l + k) mod n) (u [+] times k a)).
  Proof.
    intros (i & direction & <-)%(In_nth _ _ zero).
    apply (injection_length (move n i k)).
    - apply NoDup_filter, tuples_distinct.
    - intros x y [cell_x _]%in_fibre [cell_y _]%in_fibre. now apply (move_injective d).
    - intros x (cell & <- & <-)%in_fibre. apply in_fibre.
      pose proof (tuple_length d n x cell) as dimension.
      rewrite phi_move, level_move by (unfold d in *; lia). auto using move_in_tuples.
  Qed.

  Lemma fibres_equal u v : length (fibre 0 u) <= length (fibre 0 v).
  Proof.
    rewrite <- (subtract_add v u), add_comm.
    induction (shifts_generate _ _ _ labels (v [-] u)) as [| w a b _ IH has_a has_b].
    - now rewrite add_zero.
    - (* One step along a, then n - 1 steps along b. *)
      rewrite IH, (fibre_move _ _ 1 a has_a), (fibre_move _ _ (n - 1) b has_b).
      rewrite (Nat.mod_small (0 + 1)), times_opposite by (assumption || lia).
      replace (0 + 1 + (n - 1)) with n by lia. rewrite mod_same by lia.
      simpl. now rewrite zero_add, !add_assoc.
  Qed.

  Lemma fibre_size u : 1 <= d -> n ^ (d - 1) <= order U * length (fibre 0 u).
  Proof.
    intros positive. transitivity (length (flat_map (fibre 0) (elements U))).
    - (* The first coordinate can complete any d - 1 others to a cell of level 0. *)
      rewrite <- tuples_length. apply (injection_length (fun t => (n - level t) mod n :: t)).
      + apply tuples_distinct.
      + congruence.
      + intros t others. apply in_flat_map. eexists. split; [apply elements_all |].
        apply in_fibre. split; [| split; [reflexivity |]].
        * replace d with (S (d - 1)) by lia. apply in_tuples_cons.
          split; [apply Nat.mod_upper_bound; lia | assumption].
        * pose proof (Nat.mod_upper_bound (list_sum t) n). unfold level. simpl.
          rewrite <- add_mod_idemp_r, add_mod_idemp_l, Nat.sub_add, mod_same; lia.
    - unfold order. rewrite <- elements_length.
      induction (elements U) as [| v rest IH]; simpl; [reflexivity |].
      rewrite length_app. pose proof (fibres_equal v u). lia.
  Qed.

  Lemma rank_onto cells k : NoDup cells -> k < length cells ->
    exists x, In x cells /\ rank x cells = k.
  Proof.
    intros distinct. revert k.
    induction distinct as [| y cells fresh _ IH]; intros [| k] small; simpl in *; try lia.
    - exists y. destruct (list_eq_dec Nat.eq_dec y y); tauto.
    - destruct (IH k) as (x & inside & <-); [lia |].
      exists x. destruct (list_eq_dec Nat.eq_dec x y) as [-> |]; tauto.
  Qed.

  (** A line meets one cell of level 0 and, a step later, one of level 1. *)

  Lemma lifted_line i u x : i < d -> In x (fibre 0 u) ->
    sum n (fun k => lift (move n i k x))
    = f u + g (u [+] nth i shifts zero) + rank x (fibre 0 u) * (d * order U).
  Proof.
    intros direction (cell & <- & bottom)%in_fibre.
    pose proof (tuple_length d n x cell) as dimension.
    assert (levels : forall k, k < n -> level (move n i k x) = k).
    { intros k small. rewrite level_move, bottom by lia. now apply Nat.mod_small. }
    rewrite sum_first_two; [| assumption |]; unfold lift.
    - rewrite !levels, (move_zero d), phi_move by (assumption || lia).
      simpl. rewrite zero_add. lia.
    - intros k later. rewrite levels by lia. destruct k as [| [| k]]; lia.
  Qed.

  Lemma lift_is_hypercube : SBH d n lift.
  Proof.
    apply hypercube_by_lines. intros s small.
    assert (positive : 1 <= d) by nia. pose proof (order_positive (U := U)) as inhabited.
    set (E := d * order U). assert (nonzero : E <> 0) by nia.
    destruct (sums_occur _ _ _ labels (s mod E)) as (u & a & shift & label).
    { now apply Nat.mod_upper_bound. }
    apply (In_nth _ _ zero) in shift as (i & direction & <-).
    destruct (rank_onto (fibre 0 u) (s / E)) as (x & inside & ranked).
    - apply NoDup_filter, tuples_distinct.
    - apply div_lt_upper_bound; [assumption |]. pose proof (fibre_size u positive). nia.
    - exists i, x. split; [assumption |]. split; [now apply in_fibre in inside |].
      rewrite (lifted_line i u x), label, ranked by assumption.
      pose proof (Nat.div_mod s E). lia.
  Qed.
End Lifting.

Theorem lifting ms d n :
  has_labelling ms d -> 2 <= n -> Nat.divide (period ms) n -> exists c, SBH d n c.
Proof.
  intros (U & _ & _ & annihilated & shifts & f & g & labels & <-)%abstract_labelling large multiple.
  eexists. apply (lift_is_hypercube U shifts f g); eauto using annihilates_multiple.
Qed.
