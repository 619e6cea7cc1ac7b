(** An SBC(6), as an illustration

    Statement. Nine shifted copies of the SBC(2) make an SBC(6). They go to the cells of any Latin
    square of order 3, in any order.

    A line through a filled box meets no other filled box, so it keeps the sum that it had there. *)

From Coq Require Import Arith Lia List Permutation.
From SarvateBeam Require Import Statement Sums Definitions Division LatinSquares.
From SarvateBeam Require Import Paper PrintedTables.
Import ListNotations.

Lemma shifted_sums t : runs_from (12 * t) (line_sums 2 (shifted_copy t)).
Proof.
  replace (line_sums 2 (shifted_copy t))
    with (map (Nat.add (12 * t)) (line_sums 2 (cube_in cube_table_2))).
  - rewrite <- (Nat.add_0_r (12 * t)) at 1. apply runs_from_shift, printed_cube_2.
  - cbv - [Nat.add Nat.mul]. repeat (apply f_equal2; [lia|]). reflexivity.
Qed.

Lemma rearranged_injective n f x y :
  consecutive (map f (seq 0 n)) -> x < n -> y < n -> f x = f y -> x = y.
Proof.
  intros rearranged Hx Hy. apply (NoDup_map_injective f (seq 0 n)); [|now apply in_range..].
  rewrite (rearranged_values _ _ rearranged). apply seq_NoDup.
Qed.

(** A line of the large cube that has only zeros outside its box number b. *)
Lemma line_in_one_box b line small : b < 3 ->
  (forall x, x < 2 -> line (b * 2 + x) = small x) ->
  (forall other x, other < 3 -> other <> b -> x < 2 -> line (other * 2 + x) = 0) ->
  sum 6 line = sum 2 small.
Proof.
  intros Hb inside outside. rewrite (sum_blocks 3 2 line : sum 6 line = _), (sum_single _ _ b).
  - now apply sum_ext.
  - exact Hb.
  - intros other Hother differ. apply sum_zero. auto.
Qed.

Lemma line_sums_in n c s : In s (line_sums n c) <-> exists i j, i < n /\ j < n /\
  (sum n (fun k => c i j k) = s \/ sum n (fun k => c i k j) = s \/ sum n (fun k => c k i j) = s).
Proof.
  unfold line_sums. rewrite in_flat_map. split.
  - intros ([i j] & pair & line). apply in_square in pair. exists i, j. cbn [In] in line. tauto.
  - intros (i & j & found). exists (i, j). rewrite in_square. cbn [In]. tauto.
Qed.

Section NineCopies.
  Variables L t : nat -> nat -> nat.
  Hypothesis latin : Latin 3 L.

  Lemma in_box r c s x y z : x < 2 -> y < 2 -> z < 2 ->
    nine_copies L t (r * 2 + x) (c * 2 + y) (s * 2 + z) =
    if L r c =? s then shifted_copy (t r c) x y z else 0.
  Proof.
    intros Hx Hy Hz. unfold nine_copies.
    rewrite !Nat.div_add_l, !Nat.div_small, !Nat.add_0_r by lia.
    now rewrite !(Nat.add_comm (_ * 2)), !mod_add, !Nat.mod_small by lia.
  Qed.

  Lemma in_filled_box r c x y z : x < 2 -> y < 2 -> z < 2 ->
    nine_copies L t (r * 2 + x) (c * 2 + y) (L r c * 2 + z) = shifted_copy (t r c) x y z.
  Proof. intros Hx Hy Hz. now rewrite in_box, Nat.eqb_refl. Qed.

  Lemma in_empty_box r c s x y z : x < 2 -> y < 2 -> z < 2 -> L r c <> s ->
    nine_copies L t (r * 2 + x) (c * 2 + y) (s * 2 + z) = 0.
  Proof. intros Hx Hy Hz other. apply Nat.eqb_neq in other. now rewrite in_box, other. Qed.

  Lemma sums_are_kept r c : r < 3 -> c < 3 ->
    incl (line_sums 2 (shifted_copy (t r c))) (line_sums 6 (nine_copies L t)).
  Proof.
    intros Hr Hc s. rewrite !line_sums_in. intros (x & y & Hx & Hy & line).
    pose proof (latin_below 3 L r c latin Hr Hc) as Hs.
    destruct (latin r Hr) as [row _], (latin c Hc) as [_ column].
    destruct line as [<-|[<-|<-]].
    - exists (r * 2 + x), (c * 2 + y). repeat (split; [lia|]). left.
      apply (line_in_one_box (L r c)); auto using in_filled_box, in_empty_box.
    - exists (r * 2 + x), (L r c * 2 + y). repeat (split; [lia|]). right. left.
      apply (line_in_one_box c); auto using in_filled_box.
      intros other z Hother differ Hz. apply in_empty_box; auto.
      contradict differ. now apply (rearranged_injective _ _ _ _ row).
    - exists (c * 2 + x), (L r c * 2 + y). repeat (split; [lia|]). right. right.
      apply (line_in_one_box r); auto using in_filled_box.
      intros other z Hother differ Hz. apply in_empty_box; auto.
      contradict differ. now apply (rearranged_injective _ _ _ _ column).
  Qed.

  (** The sum s is found in the copy with the number s / 12. *)
  Theorem nine_copies_cube :
    Permutation (map (fun '(r, c) => t r c) (list_prod (seq 0 3) (seq 0 3))) (seq 0 9) ->
    SBC 6 (nine_copies L t).
  Proof.
    intro numbered. apply consecutive_onto. intros s small. change (s < 108) in small.
    pose proof (Nat.div_mod_eq s 12) as division.
    pose proof (Nat.mod_upper_bound s 12) as remainder.
    assert (copy : In (s / 12) (seq 0 9)) by (apply in_range; lia).
    rewrite <- numbered in copy. apply in_map_iff in copy as ([r c] & number & box).
    apply in_square in box as [Hr Hc]. apply (sums_are_kept r c Hr Hc).
    apply (Permutation_in _ (Permutation_sym (shifted_sums (t r c)))), in_seq.
    change (length _) with 12. lia.
  Qed.
End NineCopies.

Theorem order_6 :
  (forall t, runs_from (12 * t) (line_sums 2 (shifted_copy t))) /\ Latin 3 (square_in solid_dots) /\
  (forall L t, Latin 3 L ->
     Permutation (map (fun '(r, c) => t r c) (list_prod (seq 0 3) (seq 0 3))) (seq 0 9) ->
     SBC 6 (nine_copies L t)).
Proof. exact (conj shifted_sums (conj solid_dots_latin nine_copies_cube)). Qed.
