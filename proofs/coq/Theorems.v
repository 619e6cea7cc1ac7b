(** The theorems

    Their words are defined in Statement.v and, for the lemmas, in Definitions.v. Of our files
    only these two are imported, with the short definitions of Sums.v that the second one uses.

    Data.v is written by "sbc prove" from a bundle of certificates. Where a bundle lacks the data
    for a theorem, that theorem is left out. Audit.v, also written by it, asks Coq for the axioms
    on which the theorems rest.

    Each theorem is one paragraph here. "Book:" names the statements that it helps to prove.
    Those marked "Main" need only Statement.v, and are printed last. *)

From Coq Require Import Arith List Permutation.
From SarvateBeam Require Data LatinSquares Multigraphs Shift Gluing Product MarkedDesigns.
From SarvateBeam Require PointDeletion CyclicTd TruncateAndFill Induction Pbd Gadgets EveryOrder.
From SarvateBeam Require Square Parity LatinDecomposition Idempotent SteinerTripleSystems.
From SarvateBeam Require Refutations Sbts Covers Pieces Fan TripleTables SbtsAll.
From SarvateBeam Require Obstruction Lifting Doubling WholeGroup LabellingProduct Zigzag.
From SarvateBeam Require FoundLabellings Hypercubes FieldChecker.
From SarvateBeam Require Import Sums Definitions Statement.
Import ListNotations.

(** * Latin squares and products *)

(** Book: latin-squares *)
Theorem latin_squares : forall n, exists L, Latin n L.
Proof. intro n. eexists. apply LatinSquares.cyclic_latin. Qed.

(** Book: latin-squares *)
Theorem latin_line_sums : forall n L, Latin n L ->
  forall s, In s (line_sums n (fun i j k => ind (L i j =? k))) -> s = 1.
Proof. exact LatinSquares.latin_line_sums. Qed.

(** Book: shift *)
Theorem shift : forall a G W D, Delta 0 G W -> decomposes G D -> Delta a G (W ++ copies a D).
Proof. exact Shift.shift. Qed.

(** Book: shift *)
Theorem shift_cube : forall a n, (exists c, SBC n c) -> exists c, runs_from a (line_sums n c).
Proof. exact Shift.shift_cube. Qed.

(** Main. Book: lemma-2.1 *)
Theorem lemma_2_1 : forall m n, 1 <= m -> (exists c, SBC n c) -> exists c, SBC (m * n) c.
Proof. intros m n _. apply Product.product. Qed.

(** * Designs *)

(** Book: cyclic-td *)
Theorem cyclic_td : forall m, Nat.gcd m 6 = 1 -> exists blocks, TD 6 m blocks.
Proof. intros m coprime. eexists. now apply CyclicTd.cyclic_td. Qed.

Theorem listed_fields : forall q, In q [3; 4; 8; 9] -> exists add mul, Field q add mul.
Proof. now apply (FieldChecker.listed_fields _ _ Data.fields_checked). Qed.

(** Book: truncate-and-fill *)
Theorem truncate_and_fill : forall k m a b e blocks,
  TD k m blocks -> k = 6 \/ (k = 5 /\ b = 0) \/ (k = 4 /\ a = 0) -> b <= a <= m -> e <= 1 ->
  good (m + e) -> good (a + e) -> good (b + e) -> good (4 * m + a + b + e).
Proof. exact TruncateAndFill.truncate_and_fill. Qed.

(** Book: strong-induction *)
Theorem strong_induction : forall base threshold,
  (forall v, In v base -> good v) ->
  (forall v, threshold <= v -> In v base \/
     exists m a b e, v = 4 * m + a + b + e /\ b <= a <= m /\ e <= 1 /\ Nat.gcd m 6 = 1 /\
       Forall (fun u => u < v /\ (u <= 1 \/ In u base \/ threshold <= u)) [m + e; a + e; b + e]) ->
  forall v, threshold <= v -> good v.
Proof. exact Induction.strong_induction. Qed.

(** Book: base-designs *)
Theorem base_designs : forall v, In v (seq 32 17 ++ [50; 51; 55; 67]) -> good v.
Proof. now apply (Pbd.listed_designs _ _ Data.base_designs_checked). Qed.

(** Main. Book: lemma-2.2 *)
Theorem lemma_2_2 : forall v, In v [4;5;6;13;16;17;20;21;22] \/ 24 <= v ->
  exists B, PBD v [4;5;6] B.
Proof. exact (Pbd.lemma_2_2 _ _ Data.induction_checked Data.designs_checked eq_refl). Qed.

(** * Graphs and gadgets *)

(** Book: multigraphs *)
Theorem multigraphs : forall a n,
  (exists c, runs_from a (line_sums n c)) <-> (exists W, Delta a (Knnn n) W).
Proof. exact Multigraphs.multigraphs. Qed.

(** Book: construction-3.2 *)
Theorem construction_3_2 : forall G parts,
  NoDup G -> Permutation (concat parts) G -> Forall has_gadget parts -> exists W, Delta 0 G W.
Proof. exact Gluing.construction_3_2. Qed.

(** A block (B, k) has its k marked points first. Book: marked-designs *)
Theorem marked_designs : forall n K blocks,
  PBD n K (map fst blocks) ->
  (forall x, x < n -> total blocks (fun '(B, k) => ind (existsb (Nat.eqb x) (firstn k B))) = 1) ->
  (forall B k, In (B, k) blocks -> has_gadget (host (length B) k)) -> exists c, SBC n c.
Proof. exact MarkedDesigns.marked_designs. Qed.

(** Book: gadgets *)
Theorem gadgets : Forall has_gadget [Knnn 2; Knnn 3; Knnn 5; K3xK 4; K3xK 5; K3xK 6; J 3; J 4].
Proof.
  repeat constructor; now apply (Gadgets.listed_gadget _ _ _ Data.printed_gadgets_checked).
Qed.

(** Book: k444 *)
Theorem k444 : has_gadget (Knnn 4).
Proof. now apply (Gadgets.listed_gadget _ _ _ Data.ninth_gadget_checked). Qed.

(** * Every order *)

(** Main. Book: point-deletion *)
Theorem point_deletion : forall n, (exists B, PBD (S n) [4;5;6] B) -> exists c, SBC n c.
Proof.
  apply PointDeletion.point_deletion.
  intros k [<-|[<-|[<-|[]]]]; split;
    now apply (Gadgets.listed_gadget _ _ _ Data.six_gadgets_checked).
Qed.

(** Main. Book: refutations *)
Theorem no_order_1 : ~ exists c, SBC 1 c.
Proof. exact EveryOrder.no_order_1. Qed.

(** Main. Book: theorem-4.1, strong-induction *)
Theorem theorem_4_1 : forall n, 2 <= n -> exists c, SBC n c.
Proof.
  exact (EveryOrder.theorem_4_1 _ lemma_2_2 point_deletion Data.direct_cubes_checked eq_refl).
Qed.

(** * The side chapters *)

(** Book: square *)
Theorem even_square : forall n, n mod 2 = 0 -> exists a, nonnegative a /\ SBS n a.
Proof. exact Square.even_square. Qed.

(** Book: parity *)
Theorem no_odd_square : forall n, n mod 2 = 1 -> ~ exists a, SBS n a.
Proof. exact Parity.no_odd_square. Qed.

(** The map from squares to triangles gives decompositions, gives all, and is one to one.
    Book: latin-decomposition *)
Theorem latin_decomposition : forall n,
  (forall L, Latin n L -> decomposes (Knnn n) (triangles_of n n L)) /\
  (forall D, decomposes (Knnn n) D ->
     exists L, Latin n L /\ forall t, In t D <-> In t (triangles_of n n L)) /\
  (forall L M, incl (triangles_of n n L) (triangles_of n n M) ->
     forall i j, i < n -> j < n -> L i j = M i j).
Proof. exact LatinDecomposition.latin_decomposition. Qed.

(** Book: idempotent *)
Theorem idempotent_squares : forall n, n <> 2 <-> exists L, Latin n L /\ idempotent n L.
Proof. exact Idempotent.idempotent_squares. Qed.

(** Book: idempotent *)
Theorem idempotent_decomposition : forall n,
  (forall L, Latin n L -> idempotent n L -> decomposes (K3xK n) (triangles_of n 0 L)) /\
  (forall D, decomposes (K3xK n) D ->
     exists L, Latin n L /\ idempotent n L /\ forall t, In t D <-> In t (triangles_of n 0 L)) /\
  (forall L M, idempotent n L -> idempotent n M -> incl (triangles_of n 0 L) (triangles_of n 0 M) ->
     forall i j, i < n -> j < n -> L i j = M i j).
Proof. exact Idempotent.idempotent_decomposition. Qed.

(** Main. Book: steiner-triple-systems *)
Theorem steiner : forall v, v mod 6 = 1 \/ v mod 6 = 3 -> exists B, PBD v [3] B.
Proof. exact SteinerTripleSystems.steiner. Qed.

(** Book: steiner-triple-systems *)
Theorem steiner_only : forall v, 1 <= v -> (exists B, PBD v [3] B) -> v mod 6 = 1 \/ v mod 6 = 3.
Proof. exact SteinerTripleSystems.steiner_only. Qed.

(** Book: refutations *)
Theorem refutations : ~ (exists W, Delta 0 (K3xK 3) W) /\ ~ (exists W, Delta 0 (Knnn 1) W) /\
  ~ (exists W, Delta 0 (complete 4) W).
Proof. exact Refutations.refutations. Qed.

(** Book: refutations *)
Theorem no_triple_system_4 : ~ exists w, SBTS 4 w.
Proof. exact Refutations.no_triple_system_4. Qed.

(** * Triple systems *)

(** Book: sbts *)
Theorem sbts_5 : exists w, SBTS 5 w.
Proof. exact Sbts.triple_system_5. Qed.

(** Book: covers *)
Theorem covers :
  (forall a lambda k G, (exists W, Delta a G W) -> (exists C, cover lambda G C) ->
     exists W, Delta (a + k * lambda) G W) /\
  (exists C, cover 2 (cliques [seq 0 4]) C) /\ (exists C, cover 2 (cliques [seq 0 6]) C) /\
  (exists C, cover 3 (cliques [seq 0 5]) C) /\ (exists C, cover 3 (cliques [seq 0 5; seq 5 5]) C).
Proof. exact Covers.covers. Qed.

(** Book: pieces *)
Theorem pieces :
  (forall a, 1 <= a -> exists W, Delta a (cliques [seq 0 4]) W) /\
  (forall a, exists W, Delta a (cliques [seq 0 6]) W) /\
  (forall k, exists W, Delta (3 * k) (cliques [seq 0 5]) W) /\
  (forall k, exists W, Delta (3 * k + 1) (cliques [seq 0 5; seq 5 5]) W).
Proof. exact (Pieces.pieces _ Data.six_pieces_checked eq_refl). Qed.

(** Book: fan *)
Theorem the_fan :
  (exists W, Delta 0 (cliques (fan 0 1 2 3 4 5 6 7 8 9 10 11 12)) W) /\
  (forall v blocks, PBD v [4] blocks -> 4 < v -> exists p0 p1 p2 p3 q a0 b0 a1 b1 a2 b2 a3 b3,
     NoDup [q; p0; a0; b0; p1; a1; b1; p2; a2; b2; p3; a3; b3] /\
     forall F, In F (fan p0 p1 p2 p3 q a0 b0 a1 b1 a2 b2 a3 b3) ->
       exists B, In B blocks /\ Permutation B F).
Proof. exact (Fan.the_fan _ Data.fan_piece_checked eq_refl). Qed.

(** Book: triple-tables *)
Theorem triple_tables : forall v, In v [7;8;9;10;11;12;14;15;18;19;23] -> exists w, SBTS v w.
Proof. exact (TripleTables.triple_tables _ Data.eleven_tables_checked eq_refl). Qed.

(** Main. Book: sbts-all *)
Theorem triple_systems : forall v, 5 <= v -> exists w, SBTS v w.
Proof.
  exact (SbtsAll.triple_systems _ _ Data.six_pieces_checked Data.fan_piece_checked eq_refl eq_refl
                                lemma_2_2 triple_tables).
Qed.

(** * Hypercubes *)

(** Main. Book: obstruction, hypercubes *)
Theorem no_hypercube : forall d n, 2 <= d -> d mod 2 = 0 -> n mod 2 = 1 -> ~ exists c, SBH d n c.
Proof. exact Obstruction.obstruction. Qed.

(** Book: lifting *)
Theorem lifting : forall ms d n,
  has_labelling ms d -> 2 <= n -> Nat.divide (period ms) n -> exists c, SBH d n c.
Proof. exact Lifting.lifting. Qed.

(** The group is Z_2^r. Book: doubling *)
Theorem doubling : forall r, has_labelling (repeat 2 r) (1 + r).
Proof. exact Doubling.doubling. Qed.

(** Book: whole-group *)
Theorem whole_group : forall ms, Forall (le 1) ms -> has_labelling ms (length (group_elements ms)).
Proof. exact WholeGroup.whole_group. Qed.

(** Book: labelling-product *)
Theorem labelling_product : forall ms ms' d d',
  1 <= d -> 1 <= d' -> has_labelling ms d -> has_labelling ms' d' ->
  has_labelling (ms ++ ms') (d * d') /\ period (ms ++ ms') = Nat.lcm (period ms) (period ms').
Proof. auto using LabellingProduct.labelling_product, LabellingProduct.product_period. Qed.

(** Book: zigzag *)
Theorem zigzag : forall d n, 2 <= d -> 2 * d - 1 <= n -> d mod 2 = 1 \/ n mod 2 = 0 ->
  exists f g, Labelling [n] (map (fun i => [i]) (seq 0 d)) f g.
Proof. exact Zigzag.zigzag. Qed.

(** Book: found-labellings *)
Theorem found_in_dimension_5 : forall m, In m [3; 7] ->
  exists ms, has_labelling ms 5 /\ period ms = m.
Proof. now apply (FoundLabellings.found_labellings _ _ _ Data.labellings_5_checked). Qed.

(** Book: found-labellings *)
Theorem found_in_dimension_7 : forall m, In m [3; 5; 11] ->
  exists ms, has_labelling ms 7 /\ period ms = m.
Proof. now apply (FoundLabellings.found_labellings _ _ _ Data.labellings_7_checked). Qed.

(** Main. Book: hypercubes, doubling, zigzag *)
Theorem hypercubes : forall d n,
  2 <= d -> 2 <= n -> n mod 2 = 0 \/ (d mod 2 = 1 /\ 2 * d - 1 <= n) -> exists c, SBH d n c.
Proof. exact Hypercubes.hypercubes. Qed.

(** Book: hypercubes *)
Theorem even_dimensions : forall d n,
  2 <= d -> 2 <= n -> d mod 2 = 0 -> (exists c, SBH d n c) <-> n mod 2 = 0.
Proof. exact Hypercubes.even_dimensions. Qed.

(** Book: hypercubes, whole-group *)
Theorem shared_primes : forall d n, 2 <= d -> 2 <= n ->
  (forall p, prime p -> Nat.divide p d -> Nat.divide p n) -> exists c, SBH d n c.
Proof. exact Hypercubes.shared_primes. Qed.

(** Book: hypercubes *)
Theorem small_primes : forall d n, 2 <= d -> 2 <= n ->
  (forall p, prime p -> Nat.divide p d -> In p [3; 5; 7]) -> exists c, SBH d n c.
Proof. exact (Hypercubes.small_primes found_in_dimension_5 found_in_dimension_7). Qed.

Theorem dimension_3 : forall n, 2 <= n -> exists c, SBH 3 n c.
Proof. exact Hypercubes.dimension_3. Qed.

Theorem dimension_5 : forall n, 2 <= n -> exists c, SBH 5 n c.
Proof. exact (Hypercubes.dimension_5 found_in_dimension_5). Qed.

Theorem dimension_7 : forall n, 2 <= n -> exists c, SBH 7 n c.
Proof. exact (Hypercubes.dimension_7 found_in_dimension_7). Qed.

Theorem dimension_9 : forall n, 2 <= n -> exists c, SBH 9 n c.
Proof. exact Hypercubes.dimension_9. Qed.

(** The statement of Theorem 4.1 again, proved with no certificate. Book: hypercubes *)
Theorem cubes_by_labellings : forall n, 2 <= n -> exists c, SBC n c.
Proof. exact Hypercubes.cubes_by_labellings. Qed.
