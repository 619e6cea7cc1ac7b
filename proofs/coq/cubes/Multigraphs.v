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

(** A triangle adds its weight to a line just if the line is one of its sides. *)
Lemma three_lines n marks W i j : lies_in (host n marks) W -> i < n -> j < n ->
  [sum n (fun k => as_cube n W i j k);
   sum n (fun k => as_cube n W i k j);
   sum n (fun k => as_cube n W k i j)] = map (edge_sum W) (lines n (i, j)).
Proof.
  intros inside Hi Hj. cbn [lines map]. unfold sum, as_cube.
  repeat apply (f_equal2 cons); try reflexivity.
  (* For each of the lines, take the triangles one at a time. *)
  all: etransitivity; [apply total_swap|]; apply total_ext; intros [t w] Ht.
  all: destruct (triangles_are_cells _ _ _ (inside t w Ht)) as (x & y & z & -> & Hx & Hy & Hz).
  all: cbn [cell sides]; rewrite total_mul, <- sum_total, !total_cons, total_nil; f_equal.
  all: unfold same_edge; cbn [fst snd].
  - rewrite (sum_single _ _ z Hz); intros; compare_all.
  - rewrite (sum_single _ _ y Hy); intros; compare_all.
  - rewrite (sum_single _ _ x Hx); intros; compare_all.
Qed.

Lemma lines_are_edges n W :
  lies_in (Knnn n) W -> line_sums n (as_cube n W) = map (edge_sum W) (Knnn n).
Proof.
  intro inside. unfold Knnn, host. rewrite all_pairs, map_flat_map. apply flat_map_ext_in.
  intros [i j] range. apply in_square in range. now apply (three_lines n n).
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

Lemma as_weighting_inside n c : lies_in (Knnn n) (as_weighting n c).
Proof.
  intros t w Ht. apply in_map_iff in Ht as ([[x y] z] & [= <- _] & range).
  rewrite !in_prod_iff, !in_range in range. now apply cell_in_Knnn.
Qed.

Theorem member_of_cube a n c : runs_from a (line_sums n c) -> Delta a (Knnn n) (as_weighting n c).
Proof.
  intro run. split; [apply as_weighting_inside|].
  rewrite <- lines_are_edges by apply as_weighting_inside.
  now rewrite (line_sums_ext _ _ _ (as_cube_as_weighting n c)).
Qed.

Lemma same_entries n marks W V : lies_in (host n marks) W -> lies_in (host n marks) V ->
  (forall i j k, i < n -> j < n -> k < n -> as_cube n W i j k = as_cube n V i j k) ->
  same_weights W V.
Proof.
  intros inW inV agree. apply (same_weights_on _ _ _ inW inV). intros x y z triangle.
  apply triangles_are_cells in triangle as (i & j & k & [= -> -> ->] & Hi & Hj & Hk).
  now apply agree.
Qed.

Theorem cubes_as_multigraphs a n :
  (forall W, Delta a (Knnn n) W ->
     runs_from a (line_sums n (as_cube n W)) /\ same_weights (as_weighting n (as_cube n W)) W) /\
  (forall c, runs_from a (line_sums n c) ->
     Delta a (Knnn n) (as_weighting n c) /\
     forall i j k, i < n -> j < n -> k < n -> as_cube n (as_weighting n c) i j k = c i j k).
Proof.
  split.
  - intros W member. split; [now apply cube_of_member|].
    apply (same_entries n n); [apply as_weighting_inside | exact (proj1 member) |].
    apply as_cube_as_weighting.
  - intros c run. split; [now apply member_of_cube | apply as_cube_as_weighting].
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
  { intros t Ht. apply in_map_iff in Ht as ([i j] & <- & range).
    apply in_square in range as [Hi Hj].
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

Corollary cube_of_gadget n : has_gadget (Knnn n) -> exists c, SBC n c.
Proof. intros (W & _ & member & _). exists (as_cube n W). now apply cube_of_member. Qed.
