(** The printed designs: Example 3.1, and the orders 11, 13 and 17

    Each is a design in which every point is marked once, so the hosts of its blocks partition
    K(n,n,n). Where all the hosts carry gadgets, Construction 3.2 glues them into a cube. *)

From Coq Require Import Arith Bool Lia List NArith Permutation.
From SarvateBeam Require Import Statement Sums Definitions Tally Designs Graphs Multigraphs Gluing.
From SarvateBeam Require Import Sites MarkedDesigns Refutations Paper.
Import ListNotations.

(** * Designs, by computation *)

Definition is_design (v : nat) (K : list nat) (blocks : list (list nat)) : bool :=
  check_design (N.of_nat v) (map N.of_nat K) (map (map N.of_nat) blocks).

Lemma nats_of_nat l : nats (map N.of_nat l) = l.
Proof. unfold nats. now rewrite map_map, (map_ext _ _ Nat2N.id), map_id. Qed.

Lemma is_design_sound v K blocks : is_design v K blocks = true -> PBD v K blocks.
Proof.
  intro checked. apply check_design_sound in checked.
  now rewrite Nat2N.id, nats_of_nat, map_map, (map_ext _ _ nats_of_nat), map_id in checked.
Qed.

Ltac compute_both := vm_compute; reflexivity.
Ltac test_design := apply is_design_sound; compute_both.

Theorem printed_steiner_systems : PBD 7 [3] (developed 7 [0; 1; 3]) /\ PBD 9 [3] grid_lines.
Proof. split; test_design. Qed.

(** * From marks to a cube *)

Definition with_marks (B : marked_block) : list nat * nat := (marks_first B, mark_count B).

Definition site_on (B : marked_block) : site := block_site (with_marks B).

Lemma length_marks_first B : length (marks_first B) = length B.
Proof.
  unfold marks_first. rewrite length_map, length_app. induction B as [|p B IH]; [reflexivity|].
  simpl. destruct (is_underlined p); simpl; lia.
Qed.

Lemma site_host_for B : site_host (site_on B) = host_for B.
Proof. unfold host_for. now rewrite <- length_marks_first. Qed.

Lemma footprint_host_on n B : footprint n (site_on B) = host_on n B.
Proof. rewrite footprint_lines. unfold host_on. now rewrite <- length_marks_first. Qed.

Definition well_marked (n : nat) (design : list marked_block) : bool :=
  let marks x := total (map with_marks design) (fun '(B, k) => ind (mem x (firstn k B))) in
  is_design n (seq 2 n) (map marks_first design) && forallb (fun x => marks x =? 1) (seq 0 n).

Lemma well_marked_tile n design : well_marked n design = true -> tile n (map site_on design).
Proof.
  unfold well_marked. rewrite andb_true_iff, forallb_forall. intros [pairs once].
  unfold site_on. rewrite <- map_map. apply (blocks_tile n (seq 2 n)).
  - rewrite map_map. now apply is_design_sound.
  - intros x Hx. now apply Nat.eqb_eq, once, in_range.
Qed.

Lemma well_marked_partition n design : well_marked n design = true -> hosts_partition n design.
Proof.
  intro tiling. apply well_marked_tile in tiling. unfold tile in tiling.
  now rewrite flat_map_map, (flat_map_ext _ _ (footprint_host_on n)) in tiling.
Qed.

Lemma glued_triangle parts t w : Forall is_gadget parts ->
  forall a, In (t, w) (glue a parts) -> exists G, In G (map edges parts) /\ incl (sides t) G.
Proof.
  induction 1 as [|p rest [member decomposition] _ IH]; intro a; [easy|].
  cbn [glue map]. rewrite in_app_iff. intros [here|later].
  - exists (edges p). split; [now left|].
    exact (proj1 (Shift.shift a _ _ _ member decomposition) t w here).
  - destruct (IH _ later) as (G & listed & inside). exists G. split; [now right | exact inside].
Qed.

Lemma nonzero_cell n W i j k : as_cube n W i j k <> 0 -> exists w, In (cell n i j k, w) W.
Proof.
  unfold as_cube. induction W as [|[[[a b] c] w] W IH]; [easy|]. rewrite total_cons.
  destruct ((a =? i) && (b =? n + j) && (c =? 2 * n + k)) eqn:test.
  - rewrite !andb_true_iff, !Nat.eqb_eq in test. destruct test as [[-> ->] ->].
    exists w. now left.
  - cbn [ind]. intro nonzero. destruct IH as [v listed]; [lia|]. exists v. now right.
Qed.

Theorem cube_on_marks n design :
  well_marked n design = true -> Forall has_gadget (map host_for design) ->
  exists c, SBC n c /\ built_on n design c.
Proof.
  intros marked hosts. rewrite Forall_map, Forall_forall in hosts.
  destruct (choose_gadgets (map (host_on n) design)) as (parts & same & gadgets).
  { apply Forall_map, Forall_forall. intros B HB. rewrite <- footprint_host_on.
    apply has_gadget_move; [|rewrite site_host_for; auto].
    apply (tile_faithful n _ _ (well_marked_tile _ _ marked)). now apply in_map. }
  exists (as_cube n (glue 0 parts)). split.
  - apply (cube_of_member 0), glued; [apply NoDup_host | | exact gadgets].
    apply well_marked_partition in marked. unfold hosts_partition in marked.
    rewrite flat_map_concat_map in *. fold graph in *. now rewrite same.
  - intros i j k _ _ _ nonzero. apply nonzero_cell in nonzero as [w listed].
    apply (glued_triangle _ _ _ gadgets) in listed as (G & listed & inside).
    rewrite same in listed. apply in_map_iff in listed as (B & <- & HB). now exists B.
Qed.

(** * The four orders *)

Definition printed_hosts : list (nat * nat) :=
  [(2, 2); (3, 3); (5, 5); (4, 0); (5, 0); (6, 0); (3, 1); (4, 1)].

Definition has_printed_host (B : marked_block) : bool :=
  existsb (same_edge (length B, mark_count B)) printed_hosts.

Ltac test_partition := apply well_marked_partition; compute_both.

Section Orders.
  Hypothesis gadgets : Forall has_gadget [Knnn 2; Knnn 3; Knnn 5; K3xK 4; K3xK 5; K3xK 6; J 3; J 4].

  Lemma cube_on_printed_hosts n design :
    well_marked n design = true -> forallb has_printed_host design = true ->
    exists c, SBC n c /\ built_on n design c.
  Proof.
    rewrite forallb_forall. intros marked printed. apply (cube_on_marks _ _ marked).
    apply Forall_map, Forall_forall. intros B HB. apply (proj1 (Forall_forall _ _) gadgets).
    apply printed, existsb_exists in HB as (h & listed & same).
    destruct (same_edgeP (length B, mark_count B) h) as [<-|]; [|easy].
    exact (in_map (fun '(k, marks) => host k marks) _ _ listed).
  Qed.

  Ltac glue_cube := apply cube_on_printed_hosts; compute_both.

  Theorem example_3_1 :
    unmarked marks_7 = developed 7 [0; 1; 3] /\ PBD 7 [3] (unmarked marks_7) /\
    map host_for marks_7 = repeat (J 3) 7 /\ length (J 3) = 21 /\
    hosts_partition 7 marks_7 /\ exists c, SBC 7 c /\ built_on 7 marks_7 c.
  Proof.
    split; [compute_both|]. split; [test_design|]. split; [compute_both|].
    split; [compute_both|]. split; [test_partition | glue_cube].
  Qed.

  Theorem order_11 :
    unmarked corrected_marks_11 = unmarked marks_11 /\
    PBD 11 [2; 3; 4] (unmarked marks_11) /\ PBD 9 [3] (restricted 9 (unmarked marks_11)) /\
    map host_for corrected_marks_11 =
      [K3xK 4; K3xK 4; J 4; K3xK 4; J 4; J 4] ++ repeat (J 3) 6 ++ [Knnn 2] /\
    hosts_partition 11 corrected_marks_11 /\ exists c, SBC 11 c /\ built_on 11 corrected_marks_11 c.
  Proof.
    split; [compute_both|]. split; [test_design|]. split; [test_design|].
    split; [compute_both|]. split; [test_partition | glue_cube].
  Qed.

  Theorem order_13 :
    PBD 13 [4] (unmarked marks_13) /\ map host_for marks_13 = repeat (J 4) 13 /\
    hosts_partition 13 marks_13 /\ exists c, SBC 13 c /\ built_on 13 marks_13 c.
  Proof. split; [test_design|]. split; [compute_both|]. split; [test_partition | glue_cube]. Qed.

  Theorem order_17 :
    PBD 17 [4; 5] (unmarked marks_17) /\ PBD 16 [4] (restricted 16 (unmarked marks_17)) /\
    map host_for marks_17 = [Knnn 5] ++ repeat (K3xK 5) 3 ++ repeat (J 4) 12 ++ repeat (K3xK 4) 4 /\
    hosts_partition 17 marks_17 /\ exists c, SBC 17 c /\ built_on 17 marks_17 c.
  Proof.
    split; [test_design|]. split; [test_design|]. split; [compute_both|].
    split; [test_partition | glue_cube].
  Qed.
End Orders.

(** * The printed marks for 11

    The paper's block {1, 6, 8} has no mark. Two lines through its cell, our (0, 5, 7), meet no
    other triangle of a host, so they would have equal sums. *)

Definition is_hosted (n : nat) (design : list marked_block) (i j k : nat) : bool :=
  existsb (fun G => forallb (fun e => existsb (same_edge e) G) (sides (cell n i j k)))
          (map (host_on n) design).

Lemma zero_unless_hosted n design c i j k : built_on n design c -> i < n -> j < n -> k < n ->
  is_hosted n design i j k = false -> c i j k = 0.
Proof.
  intros built Hi Hj Hk outside. destruct (Nat.eq_dec (c i j k) 0) as [zero|nonzero]; [exact zero|].
  destruct (built i j k Hi Hj Hk nonzero) as (B & HB & inside).
  apply not_true_iff_false in outside. contradict outside.
  apply existsb_exists. exists (host_on n B). split; [now apply in_map|].
  apply forallb_forall. intros e He. apply existsb_exists. exists e.
  split; [now apply inside | now destruct (same_edgeP e e)].
Qed.

Lemma only_one_hosted n (hosted : nat -> bool) a : filter hosted (seq 0 n) = [a] ->
  forall k, k < n -> k <> a -> hosted k = false.
Proof.
  intros only k Hk other. apply not_true_is_false. intro yes.
  assert (listed : In k (filter hosted (seq 0 n))) by now rewrite filter_In, in_range.
  rewrite only in listed. cbn [In] in listed. lia.
Qed.

Theorem no_cube_on_marks_11 : ~ exists c, SBC 11 c /\ built_on 11 marks_11 c.
Proof.
  intros (c & cube & built).
  assert (row : sum 11 (fun k => c 0 5 k) = c 0 5 7).
  { apply (sum_single 11 (fun k => c 0 5 k)); [lia|]. intros k Hk other.
    apply (zero_unless_hosted _ _ _ _ _ _ built); [lia..|]. revert k Hk other.
    apply only_one_hosted. compute_both. }
  assert (column : sum 11 (fun k => c 0 k 7) = c 0 5 7).
  { apply (sum_single 11 (fun k => c 0 k 7)); [lia|]. intros k Hk other.
    apply (zero_unless_hosted _ _ _ _ _ _ built); [lia..|]. revert k Hk other.
    apply only_one_hosted. compute_both. }
  pose proof (Permutation_NoDup (Permutation_sym cube) (seq_NoDup _ _)) as distinct.
  (* These two sums are at the places 3 * 5 and 3 * 7 + 1 in the list of line sums. *)
  assert (same_place : 15 = 22); [|discriminate].
  apply (proj1 (NoDup_nth _ 0) distinct); [now apply Nat.ltb_lt..|].
  exact (eq_trans row (eq_sym column)).
Qed.

Theorem printed_marks_11 :
  hosts_partition 11 marks_11 /\
  map host_for marks_11 = repeat (J 4) 6 ++ repeat (J 3) 3 ++ repeat (K3xK 3) 3 ++ [Knnn 2] /\
  ~ has_gadget (K3xK 3) /\ ~ exists c, SBC 11 c /\ built_on 11 marks_11 c.
Proof.
  split; [test_partition|]. split; [compute_both|]. split; [|exact no_cube_on_marks_11].
  intros (W & _ & member & _). apply none_on_K3xK3. now exists W.
Qed.
