(** The matrix behind the centred cube

    For each odd n >= 5 there is an n by n matrix whose rows and columns have the sums 0, ..., n - 1
    and 2n, ..., 3n - 1, and whose broken antidiagonals have the sums n, ..., 2n - 1.

    It is given by a list of its entries: a corner, and a band along the diagonal. *)

From Coq Require Import Arith Bool Lia List ZArith.
From SarvateBeam Require Import Statement Sums CaseAnalysis Residues.
Import ListNotations.

Definition row_sum (n : nat) (M : nat -> nat -> nat) (a : nat) : nat := sum n (fun b => M a b).
Definition column_sum (n : nat) (M : nat -> nat -> nat) (b : nat) : nat := sum n (fun a => M a b).
Definition antidiagonal_sum (n : nat) (M : nat -> nat -> nat) (t : nat) : nat :=
  sum n (fun a => M a (residue n (t - a))).

Definition centred_matrix (n : nat) (M : nat -> nat -> nat) : Prop :=
  (forall q, q < n \/ 2 * n <= q < 3 * n ->
     exists a, a < n /\ (row_sum n M a = q \/ column_sum n M a = q)) /\
  (forall q, n <= q < 2 * n -> exists t, t < n /\ antidiagonal_sum n M t = q).

(** * A matrix from a list of entries

    An entry is a row, a column and a value. The column n stands for the column 0. *)
Definition entry : Type := nat * nat * nat.

Definition matrix_of (n : nat) (entries : list entry) (a b : nat) : nat :=
  total entries (fun '(i, j, value) => ind (a =? i) * (ind (b =? residue n j) * value)).

Definition fits (n : nat) (e : entry) : Prop := let '(i, j, _) := e in i < n /\ j <= n.

(** The total of the entries whose place (i, j) has key i j = v. *)
Definition load (key : nat -> nat -> nat) (entries : list entry) (v : nat) : nat :=
  total entries (fun '(i, j, value) => if key i j =? v then value else 0).

Definition row (i j : nat) : nat := i.
Definition column (i j : nat) : nat := j.
Definition slant (i j : nat) : nat := i + j.

Lemma load_app key l m v : load key (l ++ m) v = load key l v + load key m v.
Proof. apply total_app. Qed.

Lemma residue_test n (a b : nat) value : a < 2 * n -> b < n ->
  ind (b =? residue n a) * value
  = (if a =? b then value else 0) + (if a =? b + n then value else 0).
Proof.
  intros small_a small_b. destruct (lt_dec a n).
  - rewrite (residue_is n a a) by easy. by_cases.
  - rewrite (residue_is n a (a - n)); [by_cases | lia | exists 1%Z; lia].
Qed.

Lemma antidiagonal_test n (t i j : nat) : t < n ->
  (residue n (t - i) =? residue n j) = (t =? residue n (i + j)%nat).
Proof.
  intro small. assert (positive : 0 < n) by lia. apply eq_true_iff_eq. rewrite !Nat.eqb_eq. split.
  - intro same. symmetry. apply residue_is; [assumption |].
    rewrite Nat2Z.inj_add, <- (residue_congruent n j), <- same by assumption. drop_residues.
  - intros ->. apply same_residue; [assumption |]. rewrite Nat2Z.inj_add. drop_residues.
Qed.

Section Entries.
  Variables (n : nat) (entries : list entry).
  Hypothesis inside : forall e, In e entries -> fits n e.

  Lemma row_load a : row_sum n (matrix_of n entries) a = load row entries a.
  Proof.
    unfold row_sum, matrix_of. rewrite sum_total, total_swap. apply total_ext.
    intros [[i j] value] [small_i small_j]%inside.
    rewrite <- sum_total, sum_mul, sum_at by (apply residue_small; lia). unfold row. by_cases.
  Qed.

  Lemma column_load b : b < n ->
    column_sum n (matrix_of n entries) b = load column entries b + load column entries (b + n).
  Proof.
    intro small. unfold column_sum, matrix_of, load, column.
    rewrite sum_total, total_swap, <- total_add.
    apply total_ext. intros [[i j] value] [small_i small_j]%inside.
    rewrite <- sum_total, sum_at by assumption. apply residue_test; lia.
  Qed.

  Lemma antidiagonal_load t : t < n ->
    antidiagonal_sum n (matrix_of n entries) t = load slant entries t + load slant entries (t + n).
  Proof.
    intro small. unfold antidiagonal_sum, matrix_of, load, slant.
    rewrite sum_total, total_swap, <- total_add.
    apply total_ext. intros [[i j] value] [small_i small_j]%inside.
    rewrite <- sum_total, sum_at, antidiagonal_test by assumption. apply residue_test; lia.
  Qed.
End Entries.

(** * The corner and the band *)

(** The rows 0, ..., 4. *)
Definition corner (n : nat) : list entry :=
  [(0, 0, 2); (0, 2, n - 1); (0, 3, n);
   (1, 0, n); (1, 3, n - 2); (1, 4, 2);
   (3, 3, 1);
   (4, 1, n - 2); (4, 3, n); (4, 5, n)].

Ltac list_entries :=
  unfold load, total, row, column, slant; cbn [corner map list_sum fold_right].

Lemma corner_row n v : 5 <= n ->
  load row (corner n) v = nth v [2 * n + 1; 2 * n; 0; 1; 3 * n - 2] 0.
Proof. intro large. list_entries. do 6 (try destruct v as [| v]); cbn [Nat.eqb nth]; lia. Qed.

Lemma corner_column n v : 5 <= n ->
  load column (corner n) v = nth v [n + 2; n - 2; n - 1; 3 * n - 1; 2] 0 + if 5 =? v then n else 0.
Proof. intro large. list_entries. do 6 (try destruct v as [| v]); cbn [Nat.eqb nth]; lia. Qed.

Lemma corner_slant n v : 5 <= n ->
  load slant (corner n) v = nth v [2; n; n - 1; n; n - 2; n; 1; n; 0; n] 0.
Proof.
  intro large. list_entries. do 11 (try destruct v as [| v]); cbn [Nat.eqb Nat.add nth]; lia.
Qed.

(** The rows 5, ..., 2p + 4. Row a has a - 2 on the diagonal and, if a is even, n on either side. *)
Fixpoint band (n p : nat) : list entry :=
  match p with
  | 0 => []
  | S p => band n p ++ [(2 * p + 5, 2 * p + 5, 2 * p + 3); (2 * p + 6, 2 * p + 6, 2 * p + 4);
                        (2 * p + 6, 2 * p + 5, n); (2 * p + 6, 2 * p + 7, n)]
  end.

Lemma corner_fits n : 5 <= n -> Forall (fits n) (corner n).
Proof. intro large. repeat apply Forall_cons; try apply Forall_nil; unfold fits; lia. Qed.

Lemma band_fits n p : 2 * p + 5 <= n -> Forall (fits n) (band n p).
Proof.
  induction p as [| p IH]; intro large; [constructor |].
  apply Forall_app. split; [apply IH; lia |].
  repeat apply Forall_cons; try apply Forall_nil; unfold fits; lia.
Qed.

(** The value if low <= u < low + p, and else 0. *)
Definition within (low p u value : nat) : nat :=
  if low <=? u then if u <? low + p then value else 0 else 0.

Lemma within_none low u value : within low 0 u value = 0.
Proof. unfold within. by_cases. Qed.

Lemma within_more low p u value :
  within low (S p) u value = within low p u value + (if u =? low + p then value else 0).
Proof. unfold within. by_cases. Qed.

(** Each of the six loads of the band is found by induction on its length p. *)
Ltac along_band p :=
  induction p as [| p IH]; [now rewrite !within_none |];
  cbn [band]; rewrite load_app, IH; clear IH; list_entries.

Lemma band_even_row n p u : load row (band n p) (2 * u) = within 3 p u (2 * u - 2 + 2 * n).
Proof. along_band p. rewrite within_more. by_cases. Qed.

Lemma band_odd_row n p u : load row (band n p) (2 * u + 1) = within 2 p u (2 * u - 1).
Proof. along_band p. rewrite within_more. by_cases. Qed.

Lemma band_even_column n p u : load column (band n p) (2 * u) = within 3 p u (2 * u - 2).
Proof. along_band p. rewrite within_more. by_cases. Qed.

Lemma band_odd_column n p u :
  load column (band n p) (2 * u + 1) = within 2 p u (2 * u - 1 + n) + within 3 p u n.
Proof. along_band p. rewrite !within_more. by_cases. Qed.

Lemma twice_next p : 2 * S p = S (S (2 * p)).
Proof. lia. Qed.

Lemma band_even_slant n p u : load slant (band n p) (2 * u) = within 5 (2 * p) u (u - 2).
Proof. along_band p. rewrite twice_next, !within_more. by_cases. Qed.

Lemma band_odd_slant n p u : load slant (band n p) (2 * u + 1) = within 5 (2 * p) u n.
Proof. along_band p. rewrite twice_next, !within_more. by_cases. Qed.

(** * The sums of the matrix *)

Section Matrix.
  Variables n p : nat.
  Hypothesis order : n = 2 * p + 5.
  Let entries := corner n ++ band n p.
  Let M := matrix_of n entries.

  Lemma wrapped_corner v : 5 <= v -> load column (corner n) v = if 5 =? v then n else 0.
  Proof. intro late. rewrite corner_column, nth_overflow by (cbn [length]; lia). reflexivity. Qed.

  Lemma entries_fit : forall e, In e entries -> fits n e.
  Proof. apply Forall_forall, Forall_app. split; [apply corner_fits | apply band_fits]; lia. Qed.

  (** Reads the corner's share of a sum from its list, and the band's from its tests. *)
  Ltac add_shares :=
    rewrite ?nth_overflow by (cbn [length]; lia); simpl nth; unfold within; by_cases.

  Lemma even_row u : 2 * u < n ->
    row_sum n M (2 * u) = match u with 0 => 2 * n + 1 | 1 => 0 | 2 => 3 * n - 2
                                     | _ => 2 * n + 2 * u - 2 end.
  Proof.
    intro small. unfold M. rewrite row_load by exact entries_fit.
    unfold entries. rewrite load_app, corner_row, band_even_row by lia.
    destruct u as [| [| [| u]]]; add_shares.
  Qed.

  Lemma odd_row u : 2 * u + 1 < n ->
    row_sum n M (2 * u + 1) = match u with 0 => 2 * n | _ => 2 * u - 1 end.
  Proof.
    intro small. unfold M. rewrite row_load by exact entries_fit.
    unfold entries. rewrite load_app, corner_row, band_odd_row by lia.
    destruct u as [| [| u]]; add_shares.
  Qed.

  Lemma even_column u : 2 * u < n ->
    column_sum n M (2 * u) = match u with 0 => 2 * n + 2 | 1 => n - 1 | _ => 2 * u - 2 end.
  Proof.
    intro small. unfold M. rewrite column_load by (exact entries_fit || assumption).
    replace (2 * u + n) with (2 * (u + p + 2) + 1) by lia.
    unfold entries. rewrite !load_app, corner_column, wrapped_corner by lia.
    rewrite band_even_column, band_odd_column.
    destruct u as [| [| [| u]]]; add_shares.
  Qed.

  Lemma odd_column u : 2 * u + 1 < n ->
    column_sum n M (2 * u + 1) = match u with 0 => n - 2 | 1 => 3 * n - 1
                                            | _ => 2 * n + 2 * u - 1 end.
  Proof.
    intro small. unfold M. rewrite column_load by (exact entries_fit || assumption).
    replace (2 * u + 1 + n) with (2 * (u + p + 3)) by lia.
    unfold entries. rewrite !load_app, corner_column, wrapped_corner by lia.
    rewrite band_even_column, band_odd_column.
    destruct u as [| [| u]]; add_shares.
  Qed.

  (** The entries whose indices add up to 1, 3, ..., 2n - 1 hold n for each total. *)
  Lemma odd_slant u : u < n -> load slant entries (2 * u + 1) = n.
  Proof.
    intro small. unfold entries. rewrite load_app, corner_slant, band_odd_slant by lia.
    destruct u as [| [| [| [| [| u]]]]]; add_shares.
  Qed.

  (** For the totals 0, 2, ..., 2n - 2 they hold a permutation of 0, ..., n - 1. *)
  Lemma even_slant u : u < n ->
    load slant entries (2 * u) = match u with 0 => 2 | 1 => n - 1 | 2 => n - 2 | 3 => 1 | 4 => 0
                                            | _ => u - 2 end.
  Proof.
    intro small. unfold entries. rewrite load_app, corner_slant, band_even_slant by lia.
    destruct u as [| [| [| [| [| u]]]]]; add_shares.
  Qed.

  Lemma even_slants_onto q : q < n -> exists u, u < n /\ load slant entries (2 * u) = q.
  Proof.
    intro small.
    assert (q = 0 \/ q = 1 \/ q = 2 \/ q = n - 2 \/ q = n - 1 \/ 3 <= q < n - 2)
      as [value | [value | [value | [value | [value | value]]]]] by lia;
      [exists 4 | exists 3 | exists 0 | exists 2 | exists 1 | exists (5 + (q - 3))];
      rewrite even_slant by lia; cbn [Nat.add]; lia.
  Qed.

  (** A broken antidiagonal has one odd total and one even. *)
  Lemma antidiagonals_onto q : n <= q < 2 * n -> exists t, t < n /\ antidiagonal_sum n M t = q.
  Proof.
    intro middle. destruct (even_slants_onto (q - n)) as (u & small & even); [lia |].
    unfold M. destruct (lt_dec (2 * u) n).
    - exists (2 * u). rewrite antidiagonal_load by (exact entries_fit || lia).
      replace (2 * u + n) with (2 * (u + p + 2) + 1) by lia. rewrite odd_slant; lia.
    - exists (2 * (u - p - 3) + 1). rewrite antidiagonal_load by (exact entries_fit || lia).
      replace (2 * (u - p - 3) + 1 + n) with (2 * u) by lia. rewrite odd_slant; lia.
  Qed.

  Definition occurs (q : nat) : Prop :=
    exists a, a < n /\ (row_sum n M a = q \/ column_sum n M a = q).

  (** Look for the sum in the row or column 2u, or in the row or column 2u + 1. *)
  Ltac at_even u := exists (2 * u); rewrite even_row, even_column by lia; cbn [Nat.add]; lia.
  Ltac at_odd u := exists (2 * u + 1); rewrite odd_row, odd_column by lia; cbn [Nat.add]; lia.

  Lemma low_sums q : q < n -> occurs q.
  Proof.
    intro low. destruct (by_parity q) as [h [even | odd]].
    - assert (q = 0 \/ q = n - 1 \/ 0 < q < n - 1) as [least | [greatest | between]] by lia.
      + at_even 1.
      + at_even 1.
      + exists (2 * (2 + (h - 1))). rewrite even_column by lia. cbn [Nat.add]. lia.
    - destruct (Nat.eq_dec q (n - 2)).
      + at_odd 0.
      + exists (2 * S h + 1). rewrite odd_row; lia.
  Qed.

  Lemma high_sums q : q < n -> occurs (2 * n + q).
  Proof.
    intro low.
    assert (q = 0 \/ q = 1 \/ q = 2 \/ q = n - 2 \/ q = n - 1 \/ 3 <= q < n - 2)
      as [value | [value | [value | [value | [value | value]]]]] by lia;
      [at_odd 0 | at_even 0 | at_even 0 | at_even 2 | at_odd 1 |].
    destruct (by_parity (q - 3)) as [h [even | odd]].
    - at_odd (2 + h).
    - at_even (3 + h).
  Qed.

  Lemma matrix_is_centred : centred_matrix n M.
  Proof.
    split; [| exact antidiagonals_onto]. intros q [low | high]; [now apply low_sums |].
    replace q with (2 * n + (q - 2 * n)) by lia. apply high_sums. lia.
  Qed.
End Matrix.

Theorem centred_matrices n : 5 <= n -> n mod 2 = 1 -> exists M, centred_matrix n M.
Proof. intros large odd%halve. eexists. apply (matrix_is_centred n (n / 2 - 2)). lia. Qed.
