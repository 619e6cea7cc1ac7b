(** Cubes as multigraphs

    A cube with line sums a, a + 1, ... is the same thing as a member of Delta_a(K(n,n,n)):
    a cell is a triangle, and a line is an edge. *)

From Coq Require Import Arith Bool Lia List Permutation.
From SarvateBeam Require Import Statement Sums Definitions Graphs LatinSquares.
Import ListNotations.

Notation as_cube := Definitions.as_cube.
Notation as_weighting := Definitions.as_weighting.

Lemma line_sums_ext n c d :
  (forall i j k, i < n -> j < n -> k < n -> c i j k = d i j k) -> line_sums n c = line_sums n d.
Proof.
  intro same. apply flat_map_ext_in. intros [i j] [Hi Hj]%in_square.
  f_equal; [|f_equal; [|f_equal]]; apply sum_ext; auto.
Qed.

Lemma lines_are_edges n W :
  lies_in (Knnn n) W -> line_sums n (as_cube n W) = map (edge_sum W) (Knnn n).
Proof.
  intro inside. unfold Knnn, host. rewrite all_pairs, map_flat_map.
  apply flat_map_ext_in. intros [i j] [Hi Hj]%in_square. cbn [lines map]. unfold sum, as_cube.
  f_equal; [|f_equal; [|f_equal]]; (etransitivity; [apply total_swap|]); apply total_ext;
    intros [t w] (x & y & z & -> & Hx & Hy & Hz)%inside%triangles_are_cells;
    cbn [cell sides]; rewrite total_mul, <- sum_total, !total_cons, total_nil; f_equal;
    unfold same_edge; cbn [fst snd].
  - rewrite (sum_single _ _ z); [|assumption | intros k _ other]; compare_all.
  - rewrite (sum_single _ _ y); [|assumption | intros k _ other]; compare_all.
  - rewrite (sum_single _ _ x); [|assumption | intros k _ other]; compare_all.
Qed.

Theorem cube_of_member a n W : Delta a (Knnn n) W -> runs_from a (line_sums n (as_cube n W)).
Proof. intros [inside run]. now rewrite lines_are_edges. Qed.

Lemma as_cube_as_weighting n c i j k :
  i < n -> j < n -> k < n -> as_cube n (as_weighting n c) i j k = c i j k.
Proof.
  intros Hi Hj Hk. unfold as_cube, as_weighting. rewrite total_map, (total_single _ _ (i, j, k)).
  - cbn [cell]. compare_all.
  - auto using NoDup_list_prod, seq_NoDup.
  - now rewrite !in_prod_iff, !in_range.
  - intros [[x y] z] _. rewrite !pair_equal_spec. intro other. cbn [cell]. compare_all.
Qed.

Theorem member_of_cube a n c : runs_from a (line_sums n c) -> Delta a (Knnn n) (as_weighting n c).
Proof.
  intro run.
  assert (inside : lies_in (Knnn n) (as_weighting n c)).
  { intros t w ([[x y] z] & [= <- _] & range)%in_map_iff.
    rewrite !in_prod_iff, !in_range in range. now apply cell_in_Knnn. }
  split; [exact inside|].
  now rewrite <- lines_are_edges, (line_sums_ext _ _ _ (as_cube_as_weighting n c)).
Qed.

Theorem multigraphs a n :
  (exists c, runs_from a (line_sums n c)) <-> (exists W, Delta a (Knnn n) W).
Proof. split; intros [object holds]; eauto using cube_of_member, member_of_cube. Qed.

(** * A cube and a Latin square make a gadget on K(n,n,n) *)

Definition square_triangles (n : nat) (L : nat -> nat -> nat) : list triangle :=
  map (fun '(i, j) => cell n i j (L i j)) (list_prod (seq 0 n) (seq 0 n)).

Lemma latin_decomposes n L : Latin n L -> decomposes (Knnn n) (square_triangles n L).
Proof.
  intro latin.
  assert (inside : forall t, In t (square_triangles n L) -> incl (sides t) (Knnn n)).
  { intros t ([i j] & <- & [Hi Hj]%in_square)%in_map_iff.
    apply cell_in_Knnn; eauto using latin_below. }
  split; [exact inside|]. intros e He. apply (latin_line_sums n L latin).
  rewrite (line_sums_ext _ _ (as_cube n (copies 1 (square_triangles n L)))).
  - rewrite lines_are_edges by now apply lies_in_copies. now apply in_map.
  - intros i j k Hi Hj _. unfold indicator, as_cube, copies, square_triangles.
    rewrite !total_map, (total_single _ _ (i, j)).
    + cbn [cell]. compare_all.
    + auto using NoDup_list_prod, seq_NoDup.
    + now apply in_square.
    + intros [x y] _. rewrite pair_equal_spec. intro other. cbn [cell]. compare_all.
Qed.

Theorem gadget_of_cube n c : SBC n c -> has_gadget (Knnn n).
Proof.
  intro cube. exists (as_weighting n c), (square_triangles n (cyclic n)).
  split; [now apply member_of_cube | apply latin_decomposes, cyclic_latin].
Qed.
