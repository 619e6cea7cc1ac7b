(** The centred cube

    For each odd n >= 3 there is an SBC(n) whose lines along the last axis have the middle third of
    the sums. For n = 3 it is written out. For n >= 5 it is made from the centred matrix M:

      T(X, Y, Z) = n M[Y + Z][X - Z] + (Z if X + 2Y + Z = 0, else 0),   with indices modulo n. *)

From Coq Require Import Arith Lia List Permutation ZArith.
From SarvateBeam Require Import Statement Sums ValleyDefinitions.
From SarvateBeam Require Import CaseAnalysis Residues CentredMatrix.
Import ListNotations.

(** * It is enough to find a line for each sum *)

Definition has_line (n : nat) (T : nat -> nat -> nat -> nat) (s : nat) : Prop :=
  exists i j, i < n /\ j < n /\
    (sum n (fun k => T i j k) = s \/ sum n (fun k => T i k j) = s \/ sum n (fun k => T k i j) = s).

Definition has_last_line (n : nat) (T : nat -> nat -> nat -> nat) (s : nat) : Prop :=
  exists i j, i < n /\ j < n /\ sum n (fun k => T i j k) = s.

Lemma has_line_iff n T s : has_line n T s <-> In s (line_sums n T).
Proof.
  unfold line_sums. rewrite in_flat_map. split.
  - intros (i & j & small_i & small_j & line). exists (i, j). rewrite in_square. simpl. tauto.
  - intros ([i j] & pair%in_square & line). exists i, j. simpl in line. tauto.
Qed.

Lemma has_last_line_iff n T s : has_last_line n T s <->
  In s (map (fun '(i, j) => sum n (fun k => T i j k)) (list_prod (seq 0 n) (seq 0 n))).
Proof.
  rewrite in_map_iff. split.
  - intros (i & j & line). exists (i, j). rewrite in_square. tauto.
  - intros ([i j] & line & pair%in_square). exists i, j. tauto.
Qed.

Lemma line_count n T : length (line_sums n T) = 3 * n * n.
Proof.
  unfold line_sums. rewrite length_flat_map, (total_ext _ _ (fun _ => 3)) by now intros [i j].
  rewrite total_const, length_square. lia.
Qed.

Lemma centred_by_lines n T : centred_cube n T <->
  (forall s, s < 3 * n * n -> has_line n T s) /\
  (forall s, n * n <= s < 2 * n * n -> has_last_line n T s).
Proof.
  unfold centred_cube. split; intros [all middle]; split.
  - intros s small. apply has_line_iff, (Permutation_in s (Permutation_sym all)).
    now rewrite in_range, line_count.
  - intros s between. apply has_last_line_iff, (Permutation_in s (Permutation_sym middle)), in_seq.
    lia.
  - apply consecutive_onto. rewrite line_count. intros s small. now apply has_line_iff, all.
  - apply Permutation_sym, NoDup_Permutation_bis; [apply seq_NoDup | |].
    + now rewrite length_map, length_square, length_seq.
    + intros s between%in_seq. apply has_last_line_iff, middle. lia.
Qed.

(** * The order 3 *)

Definition cube_3 (X Y Z : nat) : nat :=
  nth Z (nth Y (nth X [[[0; 15; 0]; [5; 1; 10]; [0; 3; 10]];
                       [[0; 2; 10]; [5; 0; 9]; [2; 1; 6]];
                       [[0; 6; 11]; [8; 0; 3]; [0; 0; 10]]] []) []) 0.

Lemma incl_by_test l m : forallb (fun s => existsb (Nat.eqb s) m) l = true -> incl l m.
Proof.
  rewrite forallb_forall. intros test s found%test.
  now apply existsb_exists in found as (s' & listed & ->%Nat.eqb_eq).
Qed.

Lemma cube_3_is_centred : centred_cube 3 cube_3.
Proof.
  split; apply Permutation_sym, NoDup_Permutation_bis.
  all: apply seq_NoDup || apply le_n || (apply incl_by_test; reflexivity).
Qed.

(** * The larger orders *)

Section FromMatrix.
  Variables (n : nat) (M : nat -> nat -> nat).
  Hypotheses (positive : 0 < n) (odd : n mod 2 = 1) (centred : centred_matrix n M).

  Definition cube_of (X Y Z : nat) : nat :=
    n * M (residue n (Y + Z)) (residue n (X - Z)) + ind (residue n (- X - 2 * Y) =? Z) * Z.

  Lemma line_along_X (Y Z : nat) : Z < n ->
    sum n (fun X => cube_of X Y Z) = n * row_sum n M (residue n (Y + Z)) + Z.
  Proof.
    intro small. unfold cube_of. rewrite sum_add, sum_mul. f_equal; [f_equal |].
    - apply (sum_affine n 1 (- Z)); [apply one_invertible | lia].
    - rewrite (sum_affine n (-1) (-2 * Y) _ (fun k => ind (k =? Z) * Z));
        [now apply sum_at | apply minus_one_invertible | lia].
  Qed.

  Lemma line_along_Y (X Z : nat) : Z < n ->
    sum n (fun Y => cube_of X Y Z) = n * column_sum n M (residue n (X - Z)) + Z.
  Proof.
    intro small. unfold cube_of. rewrite sum_add, sum_mul. f_equal; [f_equal |].
    - apply (sum_affine n 1 Z _ (fun a => M a _)); [apply one_invertible | lia].
    - rewrite (sum_affine n (-2) (- X) _ (fun k => ind (k =? Z) * Z));
        [now apply sum_at | now apply minus_two_invertible | lia].
  Qed.

  Lemma line_along_Z (X Y : nat) : sum n (fun Z => cube_of X Y Z)
    = n * antidiagonal_sum n M (residue n (X + Y)) + residue n (- X - 2 * Y).
  Proof.
    unfold cube_of. rewrite sum_add, sum_mul. f_equal; [f_equal |].
    - unfold antidiagonal_sum. symmetry.
      rewrite <- (sum_affine n 1 Y (fun Z => Y + Z)%Z); [| apply one_invertible | lia].
      apply sum_ext. intros Z _. f_equal. apply same_residue; [assumption | drop_residues].
    - rewrite (sum_single n _ (residue n (- X - 2 * Y))); [by_cases | now apply residue_small |].
      intros. by_cases.
  Qed.

  Lemma middle_third q z : n <= q < 2 * n -> z < n -> has_last_line n cube_of (q * n + z).
  Proof.
    intros middle small_z. destruct (proj2 centred q middle) as (t & small_t & <-).
    exists (residue n (2 * t + z)), (residue n (- t - z)).
    repeat split; [now apply residue_small .. |].
    rewrite line_along_Z, (residue_is n _ t), (residue_is n _ z) by (assumption || drop_residues).
    lia.
  Qed.

  Lemma outer_thirds q z : q < n \/ 2 * n <= q < 3 * n -> z < n -> has_line n cube_of (q * n + z).
  Proof.
    intros outer small_z. destruct (proj1 centred q outer) as (a & small_a & [<- | <-]).
    - exists (residue n (a - z)), z. repeat split; auto using residue_small.
      rewrite line_along_X, (residue_is n (_ + z) a) by (assumption || drop_residues). lia.
    - exists (residue n (a + z)), z. repeat split; auto using residue_small.
      rewrite line_along_Y, (residue_is n (_ - z) a) by (assumption || drop_residues). lia.
  Qed.

  Lemma cube_is_centred : centred_cube n cube_of.
  Proof.
    apply centred_by_lines. split.
    - intros s small. destruct (divide_below s _ _ small) as (q & z & -> & small_q & small_z).
      assert (n <= q < 2 * n \/ q < n \/ 2 * n <= q < 3 * n) as [middle | outer] by lia.
      + destruct (middle_third q z middle small_z) as (X & Y & line). exists X, Y. tauto.
      + now apply outer_thirds.
    - intros s [large small].
      destruct (divide_below s _ _ small) as (q & z & -> & small_q & small_z).
      apply middle_third; nia.
  Qed.
End FromMatrix.

Theorem centred_cubes n : 3 <= n -> n mod 2 = 1 -> exists T, centred_cube n T.
Proof.
  intros large odd. pose proof (halve n odd) as half. destruct (Nat.eq_dec n 3) as [-> | larger].
  - exists cube_3. exact cube_3_is_centred.
  - destruct (centred_matrices n) as [M centred]; [lia | assumption |].
    exists (cube_of n M). apply cube_is_centred; [lia | assumption ..].
Qed.
