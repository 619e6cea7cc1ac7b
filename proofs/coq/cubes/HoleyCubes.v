(** Holey cubes

    An SBHC(n, 1^n) is the same thing as a member of Delta_0(K3 x Kn), and an SBHC(n, 1^(n-1)) as a
    member of Delta_0(Jn). The filled cells are the triangles of the host, and the lines that meet
    them are its edges. The proof is the same for any number of marks. *)

From Coq Require Import Arith Bool Lia List Permutation.
From SarvateBeam Require Import Statement Sums Definitions Graphs Multigraphs.
Import ListNotations.

(** * Filled cells are triangles *)

Lemma filled_spec marks i j k : filled_cell marks i j k = true <->
  (i <> j \/ i < marks) /\ (i <> k \/ i < marks) /\ (j <> k \/ j < marks).
Proof.
  unfold filled_cell.
  rewrite !andb_true_iff, !orb_true_iff, !negb_true_iff, !Nat.eqb_neq, !Nat.ltb_lt. tauto.
Qed.

Lemma line_in_host n marks i j e :
  i < n -> j < n -> In e (lines n (i, j)) -> In e (host n marks) -> i <> j \/ i < marks.
Proof.
  destruct e as [u v]. intros Hi Hj line inside.
  apply in_flat_map in inside as ([x y] & pair & same_line).
  apply in_host_pairs in pair. apply in_lines in line, same_line. lia.
Qed.

Lemma filled_is_triangle n marks i j k : i < n -> j < n -> k < n ->
  filled_cell marks i j k = true <-> incl (sides (cell n i j k)) (host n marks).
Proof.
  intros Hi Hj Hk. rewrite filled_spec. split.
  - intro allowed. apply cell_in_host; apply in_host_pairs; tauto.
  - intro inside. repeat split.
    + apply (line_in_host n marks i j (i, n + j)), inside; simpl; auto.
    + apply (line_in_host n marks i k (i, 2 * n + k)), inside; simpl; auto.
    + apply (line_in_host n marks j k (n + j, 2 * n + k)), inside; simpl; auto.
Qed.

Lemma holes_are_empty n marks W i j k : lies_in (host n marks) W ->
  i < n -> j < n -> k < n -> filled_cell marks i j k = false -> as_cube n W i j k = 0.
Proof.
  intros inside Hi Hj Hk hole. apply (no_weight_outside _ _ _ _ _ inside). intro triangle.
  apply (filled_is_triangle n marks i j k Hi Hj Hk) in triangle. congruence.
Qed.

Lemma holey_weighting_inside n marks c : lies_in (host n marks) (holey_weighting n marks c).
Proof.
  intros t w Ht. apply in_map_iff in Ht as ([[x y] z] & [= <- _] & chosen).
  rewrite filter_In, !in_prod_iff, !in_range in chosen. now apply filled_is_triangle.
Qed.

(** * The two maps undo each other *)

Lemma entry_of_holey_weighting n marks c i j k :
  (filled_cell marks i j k = false -> c i j k = 0) -> i < n -> j < n -> k < n ->
  as_cube n (holey_weighting n marks c) i j k = c i j k.
Proof.
  intros empty Hi Hj Hk. unfold as_cube, holey_weighting.
  rewrite total_map, total_filter, (total_single _ _ (i, j, k)).
  - cbn [cell]. rewrite !Nat.eqb_refl. destruct (filled_cell marks i j k); simpl; lia.
  - auto using NoDup_list_prod, seq_NoDup.
  - now rewrite !in_prod_iff, !in_range.
  - intros [[x y] z] _. rewrite !pair_equal_spec. intro other. cbn [cell]. compare_all.
Qed.

Lemma holey_weighting_of_cube n marks W :
  lies_in (host n marks) W -> same_weights (holey_weighting n marks (as_cube n W)) W.
Proof.
  intro inside. apply (same_entries n marks); auto using holey_weighting_inside.
  intros i j k Hi Hj Hk. apply entry_of_holey_weighting; eauto using holes_are_empty.
Qed.

(** * Line sums are edge sums *)

Lemma holey_lines_are_edges n marks W c : lies_in (host n marks) W ->
  (forall i j k, i < n -> j < n -> k < n -> as_cube n W i j k = c i j k) ->
  holey_line_sums n marks c = map (edge_sum W) (host n marks).
Proof.
  intros inside same. unfold host. rewrite map_flat_map. apply flat_map_ext_in.
  intros [i j] pair. apply in_host_pairs in pair as (Hi & Hj & _).
  rewrite <- (three_lines n marks) by assumption.
  repeat apply (f_equal2 cons); try reflexivity; apply sum_ext; intros k Hk; now rewrite same.
Qed.

Theorem holey_cube_of_member n marks W : Delta 0 (host n marks) W -> SBHC n marks (as_cube n W).
Proof.
  intros [inside run]. split.
  - intros i j k. now apply holes_are_empty.
  - now rewrite (holey_lines_are_edges n marks W).
Qed.

Theorem member_of_holey_cube n marks c :
  SBHC n marks c -> Delta 0 (host n marks) (holey_weighting n marks c).
Proof.
  intros [empty run]. split; [apply holey_weighting_inside|].
  rewrite <- (holey_lines_are_edges n marks _ c); [exact run | apply holey_weighting_inside |].
  auto using entry_of_holey_weighting.
Qed.

Theorem holey_cubes n marks :
  (forall W, Delta 0 (host n marks) W ->
     SBHC n marks (as_cube n W) /\ same_weights (holey_weighting n marks (as_cube n W)) W) /\
  (forall c, SBHC n marks c ->
     Delta 0 (host n marks) (holey_weighting n marks c) /\
     forall i j k, i < n -> j < n -> k < n ->
       as_cube n (holey_weighting n marks c) i j k = c i j k).
Proof.
  split.
  - intros W member. split; [now apply holey_cube_of_member|].
    apply holey_weighting_of_cube. exact (proj1 member).
  - intros c cube. split; [now apply member_of_holey_cube|].
    destruct cube as [empty _]. auto using entry_of_holey_weighting.
Qed.

Corollary holey_cube_of_gadget n marks : has_gadget (host n marks) -> exists c, SBHC n marks c.
Proof. intros (W & _ & member & _). eauto using holey_cube_of_member. Qed.

Corollary small_holey_cubes :
  Forall has_gadget [Knnn 2; Knnn 3; Knnn 5; K3xK 4; K3xK 5; K3xK 6; J 3; J 4] ->
  (forall n, In n [4; 5; 6] -> exists c, SBHC n 0 c) /\
  (forall n, In n [3; 4] -> exists c, SBHC n 1 c).
Proof.
  rewrite !Forall_cons_iff. intros (_ & _ & _ & on_4 & on_5 & on_6 & on_J3 & on_J4 & _). split.
  - intros n [<-|[<-|[<-|[]]]]; apply holey_cube_of_gadget; [exact on_4 | exact on_5 | exact on_6].
  - intros n [<-|[<-|[]]]; apply holey_cube_of_gadget; [exact on_J3 | exact on_J4].
Qed.

(** * The definition is the paper's

    With no mark, the filled cells have distinct coordinates. From n = 3 on, the lines that we add
    up are just those with a filled cell, and there are 3n(n - 1) of them. *)

Lemma length_holey_line_sums n c : length (holey_line_sums n 0 c) = 3 * n * (n - 1).
Proof.
  unfold holey_line_sums, host_pairs. rewrite length_flat_map, total_filter, total_prod.
  rewrite <- sum_total, (sum_ext _ _ (fun _ => 3 * (n - 1))), sum_const; [lia|].
  intros i Hi. rewrite <- sum_total. cbn [length].
  assert (whole_row : sum n (fun j => ind (negb (i =? j) || (i <? 0)) * 3 + ind (i =? j) * 3) =
                      sum n (fun _ => 3)) by (apply sum_ext; intros j _; compare_all).
  assert (diagonal : sum n (fun j => ind (i =? j) * 3) = 3).
  { rewrite (sum_single _ _ i Hi); intros; compare_all. }
  rewrite sum_add, diagonal, sum_const in whole_row. lia.
Qed.

Theorem holey_lines n : 3 <= n ->
  (forall i j k, filled_cell 0 i j k = true <-> i <> j /\ i <> k /\ j <> k) /\
  (forall i j, i < n -> j < n ->
     In (i, j) (host_pairs n 0) <-> exists k, k < n /\ filled_cell 0 i j k = true) /\
  (forall c, length (holey_line_sums n 0 c) = 3 * n * (n - 1)).
Proof.
  intro large. split; [|split].
  - intros i j k. rewrite filled_spec. lia.
  - intros i j Hi Hj. rewrite in_host_pairs. setoid_rewrite filled_spec. split.
    + intro pair. assert (third : i <> 0 /\ j <> 0 \/ i <> 1 /\ j <> 1 \/ i <> 2 /\ j <> 2) by lia.
      destruct third as [free|[free|free]]; [exists 0 | exists 1 | exists 2]; lia.
    + intros [k filled]. lia.
  - apply length_holey_line_sums.
Qed.
