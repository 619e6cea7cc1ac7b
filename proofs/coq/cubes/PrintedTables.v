(** The printed tables

    Each table of the paper is what it is said to be, has its numbers in the right cells, and has
    its true sums in their printed places. All three are tested by computation. *)

From Coq Require Import Arith Bool Lia List NArith.
From SarvateBeam Require Import Statement Sums Definitions Tally Paper.
Import ListNotations.

(** * The tests *)

Definition is_consecutive (l : list nat) : bool := check_consecutive (map N.of_nat l).

Lemma is_consecutive_sound l : is_consecutive l = true -> consecutive l.
Proof.
  intro checked. apply check_consecutive_sound in checked.
  unfold nats in checked. now rewrite map_map, (map_ext _ _ Nat2N.id), map_id in checked.
Qed.

(** Two functions agree below n if the lists of their values do, and Coq can compare those. *)
Lemma agree_on_pairs {A} n (f g : nat -> nat -> A) :
  let pairs := list_prod (seq 0 n) (seq 0 n) in
  map (fun '(i, j) => f i j) pairs = map (fun '(i, j) => g i j) pairs ->
  forall i j, i < n -> j < n -> f i j = g i j.
Proof.
  intros pairs same i j Hi Hj. apply (proj1 map_ext_in_iff same (i, j)). now apply in_square.
Qed.

Ltac compare_values := apply agree_on_pairs; vm_compute; reflexivity.

Lemma filled_as_intro n marks T :
  (forall i j, i < n -> j < n ->
     map (fun k => is_number (entry_at T i j k)) (seq 0 n) =
     map (filled_cell marks i j) (seq 0 n)) ->
  filled_as n marks T.
Proof.
  intros rows i j k Hi Hj Hk. apply (proj1 map_ext_in_iff (rows i j Hi Hj)). now apply in_range.
Qed.

Lemma sums_as_printed_intro n T :
  (forall i j, i < n -> j < n ->
     (entry_at T i j n, entry_at T i n j, entry_at T n i j) =
     (line_total n (fun k => entry_at T i j k),
      line_total n (fun k => entry_at T i k j),
      line_total n (fun k => entry_at T k i j))) ->
  sums_as_printed n T.
Proof. intros same i j Hi Hj. specialize (same i j Hi Hj). repeat split; congruence. Qed.

Lemma SBHC_intro n marks T : filled_as n marks T ->
  consecutive (holey_line_sums n marks (cube_in T)) -> SBHC n marks (cube_in T).
Proof.
  intros shape run. split; [|exact run]. intros i j k Hi Hj Hk hole.
  rewrite <- shape in hole by assumption. unfold cube_in. now destruct (entry_at T i j k).
Qed.

Ltac add_up := apply is_consecutive_sound; vm_compute; reflexivity.
Ltac test_cells := apply filled_as_intro; compare_values.
Ltac test_sums := apply sums_as_printed_intro; compare_values.

Ltac test_cube := split; [add_up | split; [test_cells | test_sums]].
Ltac test_holey_cube :=
  split; [apply SBHC_intro; [test_cells | add_up] | split; [test_cells | test_sums]].

(** * The tables *)

Theorem printed_cube_2 : SBC 2 (cube_in cube_table_2) /\ filled_as 2 2 cube_table_2.
Proof. split; [add_up | test_cells]. Qed.

Theorem printed_cube_3 : SBC 3 (cube_in cube_table_3) /\
  filled_as 3 3 cube_table_3 /\ sums_as_printed 3 cube_table_3.
Proof. test_cube. Qed.

Theorem printed_cube_5 : SBC 5 (cube_in cube_table_5) /\
  filled_as 5 5 cube_table_5 /\ sums_as_printed 5 cube_table_5.
Proof. test_cube. Qed.

Theorem printed_holey_4 : SBHC 4 0 (cube_in holey_table_4) /\
  filled_as 4 0 holey_table_4 /\ sums_as_printed 4 holey_table_4.
Proof. test_holey_cube. Qed.

Theorem printed_holey_5 : SBHC 5 0 (cube_in holey_table_5) /\
  filled_as 5 0 holey_table_5 /\ sums_as_printed 5 holey_table_5.
Proof. test_holey_cube. Qed.

Theorem printed_holey_6 : SBHC 6 0 (cube_in holey_table_6) /\
  filled_as 6 0 holey_table_6 /\ sums_as_printed 6 holey_table_6.
Proof. test_holey_cube. Qed.

Theorem printed_j_3 : SBHC 3 1 (cube_in j_table_3) /\
  filled_as 3 1 j_table_3 /\ sums_as_printed 3 j_table_3.
Proof. test_holey_cube. Qed.

Theorem printed_j_4 : SBHC 4 1 (cube_in j_table_4) /\
  filled_as 4 1 j_table_4 /\ sums_as_printed 4 j_table_4.
Proof. test_holey_cube. Qed.

Ltac test_square_of_order_3 := intros [|[|[|i]]] small; [split; add_up .. | lia].

Theorem printed_latin_square : Latin 3 (square_in square_3).
Proof. test_square_of_order_3. Qed.

Theorem solid_dots_latin : Latin 3 (square_in solid_dots).
Proof. test_square_of_order_3. Qed.
