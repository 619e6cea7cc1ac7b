(** The small cubes: the checker for a gadget

    Its cells must be triangles of its host, its weights must give the edge sums 0, 1, 2, ...,
    and its decomposition must cover each edge once. *)

From Coq Require Import Arith Bool Lia List NArith.
From SarvateBeam Require Import Statement Sums Definitions Tally Graphs Certificates.
Import ListNotations.

Definition gadget_marks (G : gadget) : N :=
  match gadget_host G with Kggg g => g | K3xKg _ => 0 | Jg _ => 1 end.

Definition gadget_graph (G : gadget) : graph :=
  host (N.to_nat (gadget_order G)) (N.to_nat (gadget_marks G)).

Section Checker.
  Variables g marks : N.
  Local Open Scope N_scope.

  Definition joined (pair : N * N) : bool := let (i, j) := pair in negb (i =? j) || (i <? marks).

  Definition joined_pairs : list (N * N) := filter joined (list_prod (range g) (range g)).

  Definition check_cell (c : N * N * N) : bool :=
    let '(x, y, z) := c in
    (x <? g) && (y <? g) && (z <? g) && joined (x, y) && joined (x, z) && joined (y, z).

  Definition on_sides (entry : N * N * N * N) : list (N * N * N) :=
    let '(x, y, z, w) := entry in [(x, g + y, w); (x, 2 * g + z, w); (g + y, 2 * g + z, w)].

  Definition edge_sums (entries : list (N * N * N * N)) : list N :=
    let sums := lookup (tally (flat_map on_sides entries)) in
    flat_map (fun '(i, j) => [sums i (g + j); sums i (2 * g + j); sums (g + i) (2 * g + j)])
             joined_pairs.
End Checker.

Definition check_gadget (G : gadget) : bool :=
  let g := gadget_order G in
  let marks := gadget_marks G in
  forallb (check_cell g marks) (map fst (gadget_weights G) ++ gadget_decomposition G) &&
  check_consecutive (edge_sums g marks (gadget_weights G)) &&
  forallb (N.eqb 1) (edge_sums g marks (map (fun c => (c, 1%N)) (gadget_decomposition G))).

(** * Soundness *)

Definition as_triangle (g : N) (c : N * N * N) : triangle :=
  let '(x, y, z) := c in cell (N.to_nat g) (N.to_nat x) (N.to_nat y) (N.to_nat z).

Definition weighted (g : N) : list (N * N * N * N) -> weighting :=
  map (fun '(c, w) => (as_triangle g c, N.to_nat w)).

Definition as_pair (pair : N * N) : nat * nat := (N.to_nat (fst pair), N.to_nat (snd pair)).

Lemma joined_pairs_spec g marks :
  host_pairs (N.to_nat g) (N.to_nat marks) = map as_pair (joined_pairs g marks).
Proof.
  unfold host_pairs, joined_pairs. rewrite <- nats_range.
  assert (square : forall l m, list_prod (nats l) (nats m) = map as_pair (list_prod l m)).
  { intros l m. induction l as [|x l IH]; [reflexivity|].
    simpl. rewrite map_app, IH. unfold nats. now rewrite !map_map. }
  rewrite square. induction (list_prod (range g) (range g)) as [|[i j] l IH]; [reflexivity|].
  simpl. rewrite eqb_to_nat, ltb_to_nat, IH. now destruct (_ || _).
Qed.

Lemma check_cell_sound g marks x y z : check_cell g marks (x, y, z) = true ->
  let pairs := host_pairs (N.to_nat g) (N.to_nat marks) in
  In (as_pair (x, y)) pairs /\ In (as_pair (x, z)) pairs /\ In (as_pair (y, z)) pairs.
Proof.
  unfold check_cell, joined, as_pair. cbn [fst snd].
  rewrite !in_host_pairs, !andb_true_iff, !orb_true_iff, !negb_true_iff, !N.eqb_neq, !N.ltb_lt.
  intros [[[[[Hx Hy] Hz] xy] xz] yz]. repeat split; lia.
Qed.

Lemma lookup_edge_sum g entries u v :
  N.to_nat (lookup (tally (flat_map (on_sides g) entries)) u v) =
  edge_sum (weighted g entries) (N.to_nat u, N.to_nat v).
Proof.
  unfold edge_sum, weighted. rewrite lookup_tally, total_flat_map, total_map.
  apply total_ext. intros [[[x y] z] w] _. cbn [on_sides as_triangle cell sides].
  rewrite !total_cons, !total_nil, <- !eqb_to_nat, !N2Nat.inj_add, N2Nat.inj_mul.
  unfold same_edge. cbn [fst snd]. change (N.to_nat 2) with 2. lia.
Qed.

Lemma edge_sums_spec g marks entries :
  nats (edge_sums g marks entries) =
  map (edge_sum (weighted g entries)) (host (N.to_nat g) (N.to_nat marks)).
Proof.
  unfold nats, edge_sums, host. rewrite joined_pairs_spec, flat_map_map, !map_flat_map.
  apply flat_map_ext. intros [i j]. cbn [map].
  now rewrite !lookup_edge_sum, !N2Nat.inj_add, N2Nat.inj_mul.
Qed.

Lemma gadget_cells G c : check_gadget G = true ->
  In c (map fst (gadget_weights G) ++ gadget_decomposition G) ->
  check_cell (gadget_order G) (gadget_marks G) c = true.
Proof.
  unfold check_gadget. rewrite !andb_true_iff. intros [[cells _] _]. now apply forallb_forall.
Qed.

Theorem check_gadget_sound G : check_gadget G = true ->
  Delta 0 (gadget_graph G) (weighted (gadget_order G) (gadget_weights G)) /\
  decomposes (gadget_graph G) (map (as_triangle (gadget_order G)) (gadget_decomposition G)).
Proof.
  intro checked.
  assert (inside : forall c, In c (map fst (gadget_weights G) ++ gadget_decomposition G) ->
                   incl (sides (as_triangle (gadget_order G) c)) (gadget_graph G)).
  { intros [[x y] z] listed. apply (gadget_cells _ _ checked) in listed.
    apply check_cell_sound in listed as (xy & xz & yz). now apply cell_in_host. }
  unfold check_gadget in checked. rewrite !andb_true_iff in checked.
  destruct checked as [[_ run] once]. apply check_consecutive_sound in run.
  split; split.
  - intros t w listed. apply in_map_iff in listed as ([c v] & same & Hc).
    injection same as <- _. apply (in_map fst) in Hc. auto using in_or_app.
  - now rewrite edge_sums_spec in run.
  - intros t (c & <- & Hc)%in_map_iff. auto using in_or_app.
  - intros e He. set (ones := map (fun c => (c, 1%N)) (gadget_decomposition G)) in once.
    apply (in_map (edge_sum (weighted (gadget_order G) ones))) in He.
    unfold gadget_graph in He. rewrite <- edge_sums_spec in He.
    rewrite forallb_forall in once. apply in_map_iff in He as (s & same & Hs).
    apply once, N.eqb_eq in Hs as <-.
    unfold weighted, ones in same. unfold copies. rewrite map_map in *. now symmetry.
Qed.

Corollary gadget_exists G : check_gadget G = true -> has_gadget (gadget_graph G).
Proof. intros valid%check_gadget_sound. do 2 eexists. exact valid. Qed.

(** * Finding a gadget in a list *)

Definition lists_gadget (stock : list gadget) (g marks : nat) : bool :=
  existsb (fun G => (N.to_nat (gadget_order G) =? g) && (N.to_nat (gadget_marks G) =? marks)) stock.

Lemma listed_gadget stock g marks : Forall (fun G => check_gadget G = true) stock ->
  lists_gadget stock g marks = true -> has_gadget (host g marks).
Proof.
  rewrite Forall_forall.
  intros checked listed. apply existsb_exists in listed as (G & HG & fits).
  rewrite andb_true_iff, !Nat.eqb_eq in fits. destruct fits as [<- <-].
  now apply gadget_exists, checked.
Qed.
