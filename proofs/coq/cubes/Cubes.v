(** The checker for a cube certificate

    It never builds the cube. It checks the hypotheses of Construction 3.2: each gadget is valid,
    the sites come from a marked design or a Latin square, and each offset counts the edges
    before it. The cube that the certificate describes is then the one that gluing gives. *)

From Coq Require Import Arith Bool Lia List NArith Permutation.
From SarvateBeam Require Import Statement Sums Definitions Tally Designs Graphs Multigraphs.
From SarvateBeam Require Import Gluing Sites Product MarkedDesigns Certificates Gadgets.
Import ListNotations.

Definition filled : Type := location * (gadget * N).

Definition gadget_of (f : filled) : gadget := fst (snd f).

Fixpoint check_offsets (before : N) (l : list filled) : bool :=
  match l with
  | [] => true
  | (_, (G, offset)) :: rest =>
      (offset =? before)%N &&
      check_offsets (before + 3 * size (joined_pairs (gadget_order G) (gadget_marks G))) rest
  end.

Definition block_of (f : filled) : list N := match fst f with Block B => B | Box _ _ _ => [] end.

Definition fits_block (f : filled) : bool :=
  match fst f with Block B => (size B =? gadget_order (gadget_of f))%N | Box _ _ _ => false end.

Definition marked_points (f : filled) : list N :=
  firstn (N.to_nat (gadget_marks (gadget_of f))) (block_of f).

Definition check_blocks (n : N) (l : list filled) : bool :=
  let marked := map marked_points l in
  forallb fits_block l &&
  check_design n (range (n + 1)) (map block_of l) &&
  forallb (fun x => size (filter (existsb (N.eqb x)) marked) =? 1)%N (range n).

Definition check_latin (rows : list (list N)) : bool :=
  let m := length rows in
  forallb (fun row => length row =? m) rows &&
  forallb (fun i => check_consecutive (map (fun j => symbol rows i j) (seq 0 m)) &&
                    check_consecutive (map (fun j => symbol rows j i) (seq 0 m))) (seq 0 m).

Definition check_boxes (n : N) (rows : list (list N)) (l : list filled) : bool :=
  let g := (n / size rows)%N in
  (n =? size rows * g)%N && check_latin rows &&
  forallb (fun f => (gadget_order (gadget_of f) =? g) && (gadget_marks (gadget_of f) =? g))%N l.

Definition check_sizes (C : cube_certificate) : bool :=
  let count := length (locations (cube_layout C)) in
  (length (cube_placement C) =? count) && (length (cube_offsets C) =? count) &&
  forallb (fun index => index <? size (cube_gadgets C))%N (cube_placement C) &&
  forallb (fun G => gadget_order G <=? cube_order C)%N (cube_gadgets C).

Definition check_parts (C : cube_certificate) : bool :=
  forallb check_gadget (cube_gadgets C) &&
  check_offsets 0 (placed C) &&
  match cube_layout C with
  | Blocks _ => check_blocks (cube_order C) (placed C)
  | LatinSquare rows => check_boxes (cube_order C) rows (placed C)
  end.

(** The sizes come first, so that an absurd number is refused before anything counts up to it. *)
Definition check_cube (C : cube_certificate) : bool :=
  if check_sizes C then check_parts C else false.

(** * The sites tile K(n,n,n) *)

Definition site_of (f : filled) : site :=
  let g := N.to_nat (gadget_order (gadget_of f)) in
  {| order := g; marks := N.to_nat (gadget_marks (gadget_of f)); place := send (fst f) g |}.

Lemma check_blocks_sound n l : check_blocks n l = true -> tile (N.to_nat n) (map site_of l).
Proof.
  unfold check_blocks. rewrite !andb_true_iff. intros [[fit design] once].
  apply check_design_sound in design.
  set (marked f := (nats (block_of f), N.to_nat (gadget_marks (gadget_of f)))).
  replace (map site_of l) with (map block_site (map marked l)).
  - apply blocks_tile with (K := nats (range (n + 1))); [now rewrite map_map in *|].
    intros x Hx. pose proof (all_below _ _ once x Hx) as count.
    apply N.eqb_eq, (f_equal N.to_nat) in count.
    rewrite size_length, length_filter, total_map in count. rewrite total_map.
    etransitivity; [|exact count]. apply total_ext. intros f _. unfold marked, marked_points.
    rewrite <- mem_nats, Nat2N.id. unfold nats. now rewrite firstn_map.
  - rewrite forallb_forall in fit. rewrite map_map. apply map_ext_in.
    intros f Hf. pose proof (fit f Hf) as sized.
    destruct f as [[B|r c s] rest]; [apply N.eqb_eq in sized | discriminate].
    unfold site_of, marked, nats. rewrite <- sized, size_length. cbn. now rewrite length_map.
Qed.

Lemma check_latin_sound rows :
  check_latin rows = true -> Latin (length rows) (fun r c => N.to_nat (symbol rows r c)).
Proof.
  unfold check_latin. rewrite andb_true_iff, !forallb_forall. intros [_ checked] i Hi.
  apply in_range in Hi. destruct (andb_prop _ _ (checked i Hi)) as [row column].
  apply check_consecutive_sound in row. apply check_consecutive_sound in column.
  unfold nats in *. now rewrite map_map in row, column.
Qed.

Lemma check_boxes_sound n rows l : map fst l = locations (LatinSquare rows) ->
  check_boxes n rows l = true -> tile (N.to_nat n) (map site_of l).
Proof.
  unfold check_boxes. generalize (n / size rows)%N as g.
  intros g located. rewrite !andb_true_iff, N.eqb_eq. intros [[-> latin] whole].
  apply check_latin_sound in latin.
  rewrite N2Nat.inj_mul, size_length. rewrite forallb_forall in whole.
  set (k := N.to_nat g). apply (boxes_tile _ k) in latin. unfold boxes in latin.
  replace (map site_of l) with (map (fun at_site => Build_site k k (send at_site k)) (map fst l)).
  - rewrite located. cbn [locations]. rewrite map_map.
    erewrite map_ext; [exact latin | now intros [r c]].
  - rewrite map_map. apply map_ext_in.
    intros f Hf. specialize (whole f Hf).
    rewrite andb_true_iff, !N.eqb_eq in whole. destruct whole as [order_g marks_g].
    unfold site_of. now rewrite order_g, marks_g.
Qed.

(** * Gluing gives the cube that is described *)

Definition part_of (n : nat) (f : filled) : part :=
  let G := gadget_of f in
  let image := embed n (site_of f) in
  {| edges := footprint n (site_of f);
     weights := move image (weighted (gadget_order G) (gadget_weights G));
     triangles := map (move_triangle image)
                      (map (as_triangle (gadget_order G)) (gadget_decomposition G)) |}.

Lemma length_edges n f :
  length (edges (part_of n f)) =
  N.to_nat (3 * size (joined_pairs (gadget_order (gadget_of f)) (gadget_marks (gadget_of f)))).
Proof.
  cbn [part_of edges]. rewrite footprint_lines. cbn [site_of order marks].
  rewrite length_flat_map, joined_pairs_spec, total_map, N2Nat.inj_mul, size_length.
  rewrite (Nat.mul_comm (N.to_nat 3)). exact (total_const _ 3).
Qed.

Lemma moved_cell n f x y z :
  check_cell (gadget_order (gadget_of f)) (gadget_marks (gadget_of f)) (x, y, z) = true ->
  let image p x := place (site_of f) p (N.to_nat x) in
  move_triangle (embed n (site_of f)) (as_triangle (gadget_order (gadget_of f)) (x, y, z)) =
  cell n (image 0 x) (image 1 y) (image 2 z).
Proof.
  intro checked. destruct (check_cell_sound _ _ _ _ _ checked) as (xy & xz & _).
  apply in_host_pairs in xy as (Hx & Hy & _). apply in_host_pairs in xz as (_ & Hz & _).
  cbn [as_triangle cell move_triangle]. unfold cell.
  f_equal; [f_equal|]; now apply (embed_point n (site_of f)).
Qed.

Lemma eqb_add n a b : (n + a =? n + b) = (a =? b).
Proof. now induction n. Qed.

Lemma part_contributes n f i j k : check_gadget (gadget_of f) = true ->
  as_cube n (weights (part_of n f) ++ copies (N.to_nat (snd (snd f))) (triangles (part_of n f)))
          i j k = contribution i j k f.
Proof.
  intro checked. pose proof (fun x y z => moved_cell n f x y z) as moved.
  destruct f as [at_site [G offset]]. unfold as_cube. rewrite total_app.
  cbn [part_of weights triangles contribution]. unfold move, weighted, copies.
  rewrite !total_map. f_equal; apply total_ext.
  - intros [[[x y] z] w] listed%(in_map fst).
    rewrite moved by auto using gadget_cells, in_or_app. cbn [cell]. now rewrite !eqb_add.
  - intros [[x y] z] listed.
    rewrite moved by auto using gadget_cells, in_or_app. cbn [cell]. now rewrite !eqb_add.
Qed.

Lemma glue_describes n l i j k : Forall (fun f => check_gadget (gadget_of f) = true) l ->
  forall before, check_offsets before l = true ->
  as_cube n (glue (N.to_nat before) (map (part_of n) l)) i j k = total l (contribution i j k).
Proof.
  induction 1 as [|[at_site [G offset]] l checked _ IH]; [reflexivity|].
  intros before running. apply andb_prop in running as [here later].
  apply N.eqb_eq in here as <-. apply IH in later. cbn [map glue].
  rewrite total_cons, <- later, <- (part_contributes n) by assumption.
  rewrite length_edges, <- N2Nat.inj_add. apply total_app.
Qed.

(** * Soundness *)

Lemma fst_combine {A B} (l : list A) (m : list B) :
  length m = length l -> map fst (combine l m) = l.
Proof. revert m. induction l as [|x l IH]; intros [|y m] [=]; simpl; now rewrite ?IH. Qed.

Lemma placed_gadgets C :
  forallb (fun index => index <? size (cube_gadgets C))%N (cube_placement C) = true ->
  forall f, In f (placed C) -> In (gadget_of f) (cube_gadgets C).
Proof.
  rewrite forallb_forall. intros known [at_site [G offset]] listed.
  apply in_combine_r, in_combine_l, in_map_iff in listed as (index & <- & used).
  apply known, N.ltb_lt in used.
  apply nth_In. rewrite <- size_length. lia.
Qed.

Theorem check_cube_sound C : check_cube C = true -> SBC (N.to_nat (cube_order C)) (described C).
Proof.
  unfold check_cube, check_sizes, check_parts.
  rewrite <- andb_lazy_alt, !andb_true_iff, !Nat.eqb_eq, (forallb_forall check_gadget).
  intros [[[[placements offsets] known] _] [[valid running] laid_out]].
  set (n := N.to_nat (cube_order C)).
  assert (gadgets : Forall (fun f => check_gadget (gadget_of f) = true) (placed C))
    by (apply Forall_forall; auto using placed_gadgets).
  assert (located : map fst (placed C) = locations (cube_layout C)).
  { apply fst_combine. rewrite <- (length_map fst), fst_combine; rewrite length_map; lia. }
  assert (tiling : tile n (map site_of (placed C))).
  { destruct (cube_layout C) as [blocks|rows].
    - exact (check_blocks_sound _ _ laid_out).
    - exact (check_boxes_sound _ _ _ located laid_out). }
  unfold SBC. rewrite (line_sums_ext _ _ (as_cube n (glue 0 (map (part_of n) (placed C))))).
  - apply (cube_of_member 0), glued; [apply NoDup_host | |].
    + unfold tile in tiling. rewrite flat_map_map in tiling. rewrite flat_map_map. exact tiling.
    + rewrite Forall_forall in gadgets. apply Forall_map, Forall_forall. intros f Hf.
      pose proof (tile_faithful _ _ _ tiling (in_map site_of _ _ Hf)) as faithful.
      destruct (check_gadget_sound _ (gadgets f Hf)) as [member decomposition].
      split; [now apply Delta_move | now apply decomposes_move].
  - intros i j k _ _ _. symmetry. exact (glue_describes n _ i j k gadgets 0%N running).
Qed.
