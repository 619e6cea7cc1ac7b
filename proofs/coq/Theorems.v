(** The theorems

    Of our files only four are imported, and they hold nothing but definitions:

      Statement.v            the words of the main theorems
      Definitions.v          the further words of the lemmas
      Paper.v                the paper's own designs, marks and tables
      ValleyDefinitions.v    the words of two lemmas on valleys

    Data.v is written by "sbc prove" from a bundle of certificates. Where a bundle lacks the data
    for a theorem, that theorem is left out. Audit.v, also written by it, asks Coq for the axioms
    on which the theorems rest.

    Each theorem is one paragraph here. Those marked "Main" need only Statement.v, and are printed
    last. *)

From Coq Require Import Arith List Permutation.
From SarvateBeam Require Data LatinSquares Multigraphs Shift Gluing Product MarkedDesigns.
From SarvateBeam Require PointDeletion CyclicTd TruncateAndFill Induction Pbd Gadgets EveryOrder.
From SarvateBeam Require Square Parity LatinDecomposition Idempotent SteinerTripleSystems.
From SarvateBeam Require FiniteFields FieldChecker TransversalDesigns Planes Wilson HoleyCubes.
From SarvateBeam Require PrintedTables PrintedDesigns Order6 Exceptions SystemsAsMultigraphs.
From SarvateBeam Require Refutations Sbts Covers Pieces Fan TripleTables SbtsAll.
From SarvateBeam Require Obstruction Lifting Doubling WholeGroup LabellingProduct Zigzag.
From SarvateBeam Require FoundLabellings Hypercubes DimensionThree.
From SarvateBeam Require CentredCube ThreeOrderings EveryHypercube.
From SarvateBeam Require Import ValleyDefinitions Paper Definitions Statement.
Import ListNotations.

(** * Latin squares and products *)

Theorem latin_squares : forall n, exists L, Latin n L.
Proof. intro n. eexists. apply LatinSquares.cyclic_latin. Qed.

Theorem circulant_squares : forall n, Latin n (fun i j => (i + j) mod n).
Proof. exact LatinSquares.cyclic_latin. Qed.

Theorem latin_line_sums : forall n L, Latin n L ->
  forall s, In s (line_sums n (fun i j k => ind (L i j =? k))) -> s = 1.
Proof. exact LatinSquares.latin_line_sums. Qed.

Theorem shift : forall a G W D, Delta 0 G W -> decomposes G D -> Delta a G (W ++ copies a D).
Proof. exact Shift.shift. Qed.

Theorem shift_cube : forall a n, (exists c, SBC n c) -> exists c, runs_from a (line_sums n c).
Proof. exact Shift.shift_cube. Qed.

(** Main. *)
Theorem lemma_2_1 : forall m n, 1 <= m -> (exists c, SBC n c) -> exists c, SBC (m * n) c.
Proof. intros m n _. apply Product.product. Qed.

(** * Fields, planes and transversal designs *)

Theorem integers_mod_p : forall p, prime p ->
  Field p (fun x y => (x + y) mod p) (fun x y => (x * y) mod p).
Proof. exact FiniteFields.integers_mod_p. Qed.

Theorem listed_fields : forall q, In q [3; 4; 8; 9] -> exists add mul, Field q add mul.
Proof. now apply (FieldChecker.listed_fields _ _ Data.fields_checked). Qed.

Theorem affine_plane_over_field : forall q add mul, Field q add mul -> exists B, PBD (q * q) [q] B.
Proof. exact Planes.affine_plane_over_field. Qed.

Theorem projective_plane_over_field : forall q add mul,
  Field q add mul -> exists B, PBD (q * q + q + 1) [q + 1] B.
Proof. exact Planes.projective_plane_over_field. Qed.

Theorem affine_plane : forall p, prime p -> exists B, PBD (p * p) [p] B.
Proof. exact Planes.affine_plane. Qed.

Theorem projective_plane : forall p, prime p -> exists B, PBD (p * p + p + 1) [p + 1] B.
Proof. exact Planes.projective_plane. Qed.

Theorem transversal_design_over_field : forall q add mul k,
  Field q add mul -> k <= q + 1 -> exists blocks, TD k q blocks.
Proof. exact TransversalDesigns.transversal_design_over_field. Qed.

Theorem transversal_product : forall k m n,
  (exists blocks, TD k m blocks) -> (exists blocks, TD k n blocks) ->
  exists blocks, TD k (m * n) blocks.
Proof. exact TransversalDesigns.transversal_product. Qed.

(** The order is the product of the numbers qs. *)
Theorem transversal_designs : forall k qs,
  (forall q, In q qs -> k <= q + 1 /\ exists add mul, Field q add mul) ->
  exists blocks, TD k (fold_right Nat.mul 1 qs) blocks.
Proof. exact TransversalDesigns.transversal_designs. Qed.

Theorem primes_suffice : forall n, 2 <= n ->
  (forall p, prime p -> Nat.divide p n -> exists c, SBC p c) -> exists c, SBC n c.
Proof. exact Product.primes_suffice. Qed.

(** * Designs *)

Theorem cyclic_td : forall m, Nat.gcd m 6 = 1 -> exists blocks, TD 6 m blocks.
Proof. intros m coprime. eexists. now apply CyclicTd.cyclic_td. Qed.

Theorem truncate_and_fill : forall k m a b e blocks,
  TD k m blocks -> k = 6 \/ (k = 5 /\ b = 0) \/ (k = 4 /\ a = 0) -> b <= a <= m -> e <= 1 ->
  good (m + e) -> good (a + e) -> good (b + e) -> good (4 * m + a + b + e).
Proof. exact TruncateAndFill.truncate_and_fill. Qed.

Theorem strong_induction : forall base threshold,
  (forall v, In v base -> good v) ->
  (forall v, threshold <= v -> In v base \/
     exists m a b e, v = 4 * m + a + b + e /\ b <= a <= m /\ e <= 1 /\ Nat.gcd m 6 = 1 /\
       Forall (fun u => u < v /\ (u <= 1 \/ In u base \/ threshold <= u)) [m + e; a + e; b + e]) ->
  forall v, threshold <= v -> good v.
Proof. exact Induction.strong_induction. Qed.

Theorem base_designs : forall v, In v (seq 32 17 ++ [50; 51; 55; 67]) -> good v.
Proof. now apply (Pbd.listed_designs _ _ Data.base_designs_checked). Qed.

(** Main. *)
Theorem lemma_2_2 : forall v, In v [4;5;6;13;16;17;20;21;22] \/ 24 <= v ->
  exists B, PBD v [4;5;6] B.
Proof. exact (Pbd.lemma_2_2 _ _ Data.induction_checked Data.designs_checked eq_refl). Qed.

(** K is a set of block sizes. Wilson's alpha and beta are the greatest such common divisors. *)
Theorem wilson_congruences : forall (K : nat -> Prop) k alpha beta,
  K k -> K (k + 1) -> K (k + 2) ->
  (forall s, K s -> Nat.divide alpha (s - 1) /\ Nat.divide beta (s * (s - 1))) ->
  forall v, Nat.divide alpha (v - 1) /\ Nat.divide beta (v * (v - 1)).
Proof. exact Wilson.wilson_congruences. Qed.

(** * Graphs and gadgets *)

Theorem multigraphs : forall a n,
  (exists c, runs_from a (line_sums n c)) <-> (exists W, Delta a (Knnn n) W).
Proof. exact Multigraphs.multigraphs. Qed.

(** Each of the two maps keeps the property, and undoes the other. *)
Theorem cubes_as_multigraphs : forall a n,
  (forall W, Delta a (Knnn n) W ->
     runs_from a (line_sums n (as_cube n W)) /\ same_weights (as_weighting n (as_cube n W)) W) /\
  (forall c, runs_from a (line_sums n c) ->
     Delta a (Knnn n) (as_weighting n c) /\
     forall i j k, i < n -> j < n -> k < n -> as_cube n (as_weighting n c) i j k = c i j k).
Proof. exact Multigraphs.cubes_as_multigraphs. Qed.

(** The host is K3xK n if marks = 0, and J n if marks = 1. *)
Theorem holey_cubes : forall n marks,
  (forall W, Delta 0 (host n marks) W ->
     SBHC n marks (as_cube n W) /\ same_weights (holey_weighting n marks (as_cube n W)) W) /\
  (forall c, SBHC n marks c ->
     Delta 0 (host n marks) (holey_weighting n marks c) /\
     forall i j k, i < n -> j < n -> k < n ->
       as_cube n (holey_weighting n marks c) i j k = c i j k).
Proof. exact HoleyCubes.holey_cubes. Qed.

(** With no mark, the filled cells and the nonempty lines are those of the paper's SBHC(n, 1^n). *)
Theorem holey_lines : forall n, 3 <= n ->
  (forall i j k, filled_cell 0 i j k = true <-> i <> j /\ i <> k /\ j <> k) /\
  (forall i j, i < n -> j < n ->
     In (i, j) (host_pairs n 0) <-> exists k, k < n /\ filled_cell 0 i j k = true) /\
  (forall c, length (holey_line_sums n 0 c) = 3 * n * (n - 1)).
Proof. exact HoleyCubes.holey_lines. Qed.

Theorem construction_3_2 : forall G parts,
  NoDup G -> Permutation (concat parts) G -> Forall has_gadget parts -> exists W, Delta 0 G W.
Proof. exact Gluing.construction_3_2. Qed.

(** A block (B, k) has its k marked points first. *)
Theorem marked_designs : forall n K blocks,
  PBD n K (map fst blocks) ->
  (forall x, x < n -> total blocks (fun '(B, k) => ind (existsb (Nat.eqb x) (firstn k B))) = 1) ->
  (forall B k, In (B, k) blocks -> has_gadget (host (length B) k)) -> exists c, SBC n c.
Proof. exact MarkedDesigns.marked_designs. Qed.

Theorem gadgets : Forall has_gadget [Knnn 2; Knnn 3; Knnn 5; K3xK 4; K3xK 5; K3xK 6; J 3; J 4].
Proof.
  repeat constructor; now apply (Gadgets.listed_gadget _ _ _ Data.printed_gadgets_checked).
Qed.

Theorem small_cubes : forall n, In n [2; 3; 5] -> exists c, SBC n c.
Proof.
  intros n [<-|[<-|[<-|[]]]]; apply Multigraphs.cube_of_gadget;
    apply (proj1 (Forall_forall _ _) gadgets); auto using in_eq, in_cons.
Qed.

Theorem small_holey_cubes : (forall n, In n [4; 5; 6] -> exists c, SBHC n 0 c) /\
  (forall n, In n [3; 4] -> exists c, SBHC n 1 c).
Proof. exact (HoleyCubes.small_holey_cubes gadgets). Qed.

Theorem k444 : has_gadget (Knnn 4).
Proof. now apply (Gadgets.listed_gadget _ _ _ Data.ninth_gadget_checked). Qed.

(** * Every order *)

(** Main. *)
Theorem point_deletion : forall n, (exists B, PBD (S n) [4;5;6] B) -> exists c, SBC n c.
Proof.
  apply PointDeletion.point_deletion.
  intros k [<-|[<-|[<-|[]]]]; split;
    now apply (Gadgets.listed_gadget _ _ _ Data.six_gadgets_checked).
Qed.

Theorem strong_induction_cubes : forall base threshold,
  (forall v, In v base -> good v) ->
  (forall v, threshold <= v -> In v base \/
     exists m a b e, v = 4 * m + a + b + e /\ b <= a <= m /\ e <= 1 /\ Nat.gcd m 6 = 1 /\
       Forall (fun u => u < v /\ (u <= 1 \/ In u base \/ threshold <= u)) [m + e; a + e; b + e]) ->
  (forall n, 2 <= n <= 5 -> exists c, SBC n c) ->
  (forall n, 6 <= n < threshold - 1 -> ~ In (n + 1) base -> exists c, SBC n c) ->
  forall n, 2 <= n -> exists c, SBC n c.
Proof. exact (Induction.strong_induction_cubes point_deletion). Qed.

(** Main. *)
Theorem no_order_1 : ~ exists c, SBC 1 c.
Proof. exact EveryOrder.no_order_1. Qed.

(** Main. *)
Theorem theorem_4_1 : forall n, 2 <= n -> exists c, SBC n c.
Proof.
  exact (EveryOrder.theorem_4_1 _ lemma_2_2 point_deletion Data.direct_cubes_checked eq_refl).
Qed.

(** * The paper's own designs and marks, from Paper.v *)

Theorem printed_latin_square : Latin 3 (square_in square_3).
Proof. exact PrintedTables.printed_latin_square. Qed.

(** The nine copies may go to the cells of any Latin square, in any order t. *)
Theorem order_6 :
  (forall t, runs_from (12 * t) (line_sums 2 (shifted_copy t))) /\ Latin 3 (square_in solid_dots) /\
  (forall L t, Latin 3 L ->
     Permutation (map (fun '(r, c) => t r c) (list_prod (seq 0 3) (seq 0 3))) (seq 0 9) ->
     SBC 6 (nine_copies L t)).
Proof. exact Order6.order_6. Qed.

Theorem printed_steiner_systems : PBD 7 [3] (developed 7 [0; 1; 3]) /\ PBD 9 [3] grid_lines.
Proof. exact PrintedDesigns.printed_steiner_systems. Qed.

Theorem printed_triple_system_5 : SBTS 5 (system_in multiplicities_5).
Proof. exact Sbts.printed_triple_system_5. Qed.

Theorem example_3_1 :
  unmarked marks_7 = developed 7 [0; 1; 3] /\ PBD 7 [3] (unmarked marks_7) /\
  map host_for marks_7 = repeat (J 3) 7 /\ length (J 3) = 21 /\
  hosts_partition 7 marks_7 /\ exists c, SBC 7 c /\ built_on 7 marks_7 c.
Proof. exact (PrintedDesigns.example_3_1 gadgets). Qed.

(** Erratum 2. The orders for which Lemma 2.2 has no design on n + 1 points include 6. *)
Theorem exceptions : ~ In 6 printed_exceptions /\
  forall n, 3 <= n ->
    ~ (In (n + 1) [4; 5; 6; 13; 16; 17; 20; 21; 22] \/ 24 <= n + 1) <->
    In n (6 :: printed_exceptions).
Proof. exact Exceptions.exceptions. Qed.

Theorem no_design_on_7_points : ~ exists B, PBD 7 [4; 5; 6] B.
Proof. exact Exceptions.no_design_on_7_points. Qed.

Theorem exceptions_by_products : forall n, In n (6 :: printed_exceptions) ->
  (~ In n [7; 11; 13; 17] <-> exists m p, In p [2; 3; 5] /\ n = m * p) /\
  (~ In n [7; 11; 13; 17] -> exists c, SBC n c).
Proof. exact Exceptions.exceptions_by_products. Qed.

(** Erratum 1. The printed marks call for a gadget that does not exist, and give no cube. *)
Theorem printed_marks_11 :
  hosts_partition 11 marks_11 /\
  map host_for marks_11 = repeat (J 4) 6 ++ repeat (J 3) 3 ++ repeat (K3xK 3) 3 ++ [Knnn 2] /\
  ~ has_gadget (K3xK 3) /\ ~ exists c, SBC 11 c /\ built_on 11 marks_11 c.
Proof. exact PrintedDesigns.printed_marks_11. Qed.

(** The paper's design, with our marks. *)
Theorem order_11 :
  unmarked corrected_marks_11 = unmarked marks_11 /\
  PBD 11 [2; 3; 4] (unmarked marks_11) /\ PBD 9 [3] (restricted 9 (unmarked marks_11)) /\
  map host_for corrected_marks_11 =
    [K3xK 4; K3xK 4; J 4; K3xK 4; J 4; J 4] ++ repeat (J 3) 6 ++ [Knnn 2] /\
  hosts_partition 11 corrected_marks_11 /\ exists c, SBC 11 c /\ built_on 11 corrected_marks_11 c.
Proof. exact (PrintedDesigns.order_11 gadgets). Qed.

Theorem order_13 :
  PBD 13 [4] (unmarked marks_13) /\ map host_for marks_13 = repeat (J 4) 13 /\
  hosts_partition 13 marks_13 /\ exists c, SBC 13 c /\ built_on 13 marks_13 c.
Proof. exact (PrintedDesigns.order_13 gadgets). Qed.

Theorem order_17 :
  PBD 17 [4; 5] (unmarked marks_17) /\ PBD 16 [4] (restricted 16 (unmarked marks_17)) /\
  map host_for marks_17 = [Knnn 5] ++ repeat (K3xK 5) 3 ++ repeat (J 4) 12 ++ repeat (K3xK 4) 4 /\
  hosts_partition 17 marks_17 /\ exists c, SBC 17 c /\ built_on 17 marks_17 c.
Proof. exact (PrintedDesigns.order_17 gadgets). Qed.

(** * The paper's own tables, from Paper.v *)

Theorem printed_cube_2 : SBC 2 (cube_in cube_table_2) /\ filled_as 2 2 cube_table_2.
Proof. exact PrintedTables.printed_cube_2. Qed.

Theorem printed_cube_3 : SBC 3 (cube_in cube_table_3) /\
  filled_as 3 3 cube_table_3 /\ sums_as_printed 3 cube_table_3.
Proof. exact PrintedTables.printed_cube_3. Qed.

Theorem printed_cube_5 : SBC 5 (cube_in cube_table_5) /\
  filled_as 5 5 cube_table_5 /\ sums_as_printed 5 cube_table_5.
Proof. exact PrintedTables.printed_cube_5. Qed.

Theorem printed_holey_4 : SBHC 4 0 (cube_in holey_table_4) /\
  filled_as 4 0 holey_table_4 /\ sums_as_printed 4 holey_table_4.
Proof. exact PrintedTables.printed_holey_4. Qed.

Theorem printed_holey_5 : SBHC 5 0 (cube_in holey_table_5) /\
  filled_as 5 0 holey_table_5 /\ sums_as_printed 5 holey_table_5.
Proof. exact PrintedTables.printed_holey_5. Qed.

Theorem printed_holey_6 : SBHC 6 0 (cube_in holey_table_6) /\
  filled_as 6 0 holey_table_6 /\ sums_as_printed 6 holey_table_6.
Proof. exact PrintedTables.printed_holey_6. Qed.

Theorem printed_j_3 : SBHC 3 1 (cube_in j_table_3) /\
  filled_as 3 1 j_table_3 /\ sums_as_printed 3 j_table_3.
Proof. exact PrintedTables.printed_j_3. Qed.

Theorem printed_j_4 : SBHC 4 1 (cube_in j_table_4) /\
  filled_as 4 1 j_table_4 /\ sums_as_printed 4 j_table_4.
Proof. exact PrintedTables.printed_j_4. Qed.

(** * The side chapters *)

Theorem printed_square : forall n, n mod 2 = 0 ->
  SBS n (fun i j => BinInt.Z.of_nat (diagonal_blocks i j)).
Proof. exact Square.printed_square. Qed.

Theorem even_square : forall n, n mod 2 = 0 -> exists a, nonnegative a /\ SBS n a.
Proof. exact Square.even_square. Qed.

Theorem no_odd_square : forall n, n mod 2 = 1 -> ~ exists a, SBS n a.
Proof. exact Parity.no_odd_square. Qed.

(** The map from squares to triangles gives decompositions, gives all, and is one to one. *)
Theorem latin_decomposition : forall n,
  (forall L, Latin n L -> decomposes (Knnn n) (triangles_of n n L)) /\
  (forall D, decomposes (Knnn n) D ->
     exists L, Latin n L /\ forall t, In t D <-> In t (triangles_of n n L)) /\
  (forall L M, incl (triangles_of n n L) (triangles_of n n M) ->
     forall i j, i < n -> j < n -> L i j = M i j).
Proof. exact LatinDecomposition.latin_decomposition. Qed.

Theorem idempotent_squares : forall n, n <> 2 <-> exists L, Latin n L /\ idempotent n L.
Proof. exact Idempotent.idempotent_squares. Qed.

Theorem idempotent_decomposition : forall n,
  (forall L, Latin n L -> idempotent n L -> decomposes (K3xK n) (triangles_of n 0 L)) /\
  (forall D, decomposes (K3xK n) D ->
     exists L, Latin n L /\ idempotent n L /\ forall t, In t D <-> In t (triangles_of n 0 L)) /\
  (forall L M, idempotent n L -> idempotent n M -> incl (triangles_of n 0 L) (triangles_of n 0 M) ->
     forall i j, i < n -> j < n -> L i j = M i j).
Proof. exact Idempotent.idempotent_decomposition. Qed.

(** Main. *)
Theorem steiner : forall v, v mod 6 = 1 \/ v mod 6 = 3 -> exists B, PBD v [3] B.
Proof. exact SteinerTripleSystems.steiner. Qed.

Theorem steiner_only : forall v, 1 <= v -> (exists B, PBD v [3] B) -> v mod 6 = 1 \/ v mod 6 = 3.
Proof. exact SteinerTripleSystems.steiner_only. Qed.

(** The map from triangles to blocks gives designs, gives all, and is one to one. "Forall2" pairs
    the members of two lists in order. *)
Theorem steiner_as_decomposition : forall v,
  (forall D, decomposes (complete v) D -> PBD v [3] (map corners D)) /\
  (forall blocks, PBD v [3] blocks -> exists D,
     decomposes (complete v) D /\ Forall2 (fun t B => Permutation (corners t) B) D blocks) /\
  (forall s t, incl (sides s) (complete v) -> incl (sides t) (complete v) ->
     Permutation (corners s) (corners t) -> s = t).
Proof. exact SystemsAsMultigraphs.steiner_as_decomposition. Qed.

Theorem refutations : ~ (exists W, Delta 0 (K3xK 3) W) /\ ~ (exists W, Delta 0 (Knnn 1) W) /\
  ~ (exists W, Delta 0 (complete 4) W).
Proof. exact Refutations.refutations. Qed.

Theorem no_gadget_on_K3xK3 : ~ has_gadget (K3xK 3).
Proof. intros (W & _ & member & _). apply (proj1 Refutations.refutations). now exists W. Qed.

Theorem no_triple_system_4 : ~ exists w, SBTS 4 w.
Proof. exact Refutations.no_triple_system_4. Qed.

(** * Triple systems *)

Theorem sbts_5 : exists w, SBTS 5 w.
Proof. exact Sbts.triple_system_5. Qed.

Theorem triple_systems_as_multigraphs : forall v,
  (forall W, Delta 0 (complete v) W ->
     SBTS v (as_system W) /\ same_weights (weighted_triples v (as_system W)) W) /\
  (forall w, SBTS v w ->
     Delta 0 (complete v) (weighted_triples v w) /\
     forall x y z, x < y < z -> z < v -> as_system (weighted_triples v w) x y z = w x y z).
Proof. exact SystemsAsMultigraphs.triple_systems_as_multigraphs. Qed.

Theorem covers :
  (forall a lambda k G, (exists W, Delta a G W) -> (exists C, cover lambda G C) ->
     exists W, Delta (a + k * lambda) G W) /\
  (exists C, cover 2 (cliques [seq 0 4]) C) /\ (exists C, cover 2 (cliques [seq 0 6]) C) /\
  (exists C, cover 3 (cliques [seq 0 5]) C) /\ (exists C, cover 3 (cliques [seq 0 5; seq 5 5]) C).
Proof. exact Covers.covers. Qed.

Theorem pieces :
  (forall a, 1 <= a -> exists W, Delta a (cliques [seq 0 4]) W) /\
  (forall a, exists W, Delta a (cliques [seq 0 6]) W) /\
  (forall k, exists W, Delta (3 * k) (cliques [seq 0 5]) W) /\
  (forall k, exists W, Delta (3 * k + 1) (cliques [seq 0 5; seq 5 5]) W).
Proof. exact (Pieces.pieces _ Data.six_pieces_checked eq_refl). Qed.

Theorem the_fan :
  (exists W, Delta 0 (cliques (fan 0 1 2 3 4 5 6 7 8 9 10 11 12)) W) /\
  (forall v blocks, PBD v [4] blocks -> 4 < v -> exists p0 p1 p2 p3 q a0 b0 a1 b1 a2 b2 a3 b3,
     NoDup [q; p0; a0; b0; p1; a1; b1; p2; a2; b2; p3; a3; b3] /\
     forall F, In F (fan p0 p1 p2 p3 q a0 b0 a1 b1 a2 b2 a3 b3) ->
       exists B, In B blocks /\ Permutation B F).
Proof. exact (Fan.the_fan _ Data.fan_piece_checked eq_refl). Qed.

Theorem triple_tables : forall v, In v [7;8;9;10;11;12;14;15;18;19;23] -> exists w, SBTS v w.
Proof. exact (TripleTables.triple_tables _ Data.eleven_tables_checked eq_refl). Qed.

(** Main. *)
Theorem triple_systems : forall v, 5 <= v -> exists w, SBTS v w.
Proof.
  exact (SbtsAll.triple_systems _ _ Data.six_pieces_checked Data.fan_piece_checked eq_refl eq_refl
                                lemma_2_2 triple_tables).
Qed.

(** * Hypercubes *)

(** Main. *)
Theorem no_hypercube : forall d n, 2 <= d -> d mod 2 = 0 -> n mod 2 = 1 -> ~ exists c, SBH d n c.
Proof. exact Obstruction.obstruction. Qed.

Theorem hypercubes_of_dimension_3 : forall n c, SBH 3 n c <-> SBC n (fun i j k => c [i; j; k]).
Proof. exact DimensionThree.hypercubes_of_dimension_3. Qed.

Theorem lifting : forall ms d n,
  has_labelling ms d -> 2 <= n -> Nat.divide (period ms) n -> exists c, SBH d n c.
Proof. exact Lifting.lifting. Qed.

(** The group is Z_2^r. *)
Theorem doubling : forall r, has_labelling (repeat 2 r) (1 + r).
Proof. exact Doubling.doubling. Qed.

Theorem whole_group : forall ms, Forall (le 1) ms -> has_labelling ms (length (group_elements ms)).
Proof. exact WholeGroup.whole_group. Qed.

Theorem labelling_product : forall ms ms' d d',
  1 <= d -> 1 <= d' -> has_labelling ms d -> has_labelling ms' d' ->
  has_labelling (ms ++ ms') (d * d') /\ period (ms ++ ms') = Nat.lcm (period ms) (period ms').
Proof. auto using LabellingProduct.labelling_product, LabellingProduct.product_period. Qed.

Theorem zigzag : forall d n, 2 <= d -> 2 * d - 1 <= n -> d mod 2 = 1 \/ n mod 2 = 0 ->
  exists f g, Labelling [n] (map (fun i => [i]) (seq 0 d)) f g.
Proof. exact Zigzag.zigzag. Qed.

Theorem found_in_dimension_5 : forall m, In m [3; 7] ->
  exists ms, has_labelling ms 5 /\ period ms = m.
Proof. now apply (FoundLabellings.found_labellings _ _ _ Data.labellings_5_checked). Qed.

Theorem found_in_dimension_7 : forall m, In m [3; 5; 11] ->
  exists ms, has_labelling ms 7 /\ period ms = m.
Proof. now apply (FoundLabellings.found_labellings _ _ _ Data.labellings_7_checked). Qed.

(** Main. *)
Theorem hypercubes : forall d n,
  2 <= d -> 2 <= n -> n mod 2 = 0 \/ (d mod 2 = 1 /\ 2 * d - 1 <= n) -> exists c, SBH d n c.
Proof. exact Hypercubes.hypercubes. Qed.

Theorem even_dimensions : forall d n,
  2 <= d -> 2 <= n -> d mod 2 = 0 -> (exists c, SBH d n c) <-> n mod 2 = 0.
Proof. exact Hypercubes.even_dimensions. Qed.

Theorem shared_primes : forall d n, 2 <= d -> 2 <= n ->
  (forall p, prime p -> Nat.divide p d -> Nat.divide p n) -> exists c, SBH d n c.
Proof. exact Hypercubes.shared_primes. Qed.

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

(** The statement of Theorem 4.1 again, proved with no certificate. *)
Theorem cubes_by_labellings : forall n, 2 <= n -> exists c, SBC n c.
Proof. exact Hypercubes.cubes_by_labellings. Qed.

(** * Valleys, and every hypercube *)

Theorem centred_cubes : forall n, 3 <= n -> n mod 2 = 1 -> exists c, centred_cube n c.
Proof. exact CentredCube.centred_cubes. Qed.

Theorem three_orderings : forall d, 3 <= d -> d mod 2 = 1 ->
  exists T, dimension T = d /\ balanced T /\ (9 <= d -> begins_wide T).
Proof. exact ThreeOrderings.three_orderings. Qed.

Theorem valley : forall d n,
  9 <= d -> d mod 2 = 1 -> 3 <= n -> n mod 2 = 1 -> exists c, SBH d n c.
Proof. exact EveryHypercube.valley. Qed.

(** Main. *)
Theorem every_hypercube : forall d n, 2 <= d -> 2 <= n ->
  ((exists c, SBH d n c) <-> (d mod 2 = 1 \/ n mod 2 = 0)).
Proof. exact (EveryHypercube.every_hypercube found_in_dimension_5 found_in_dimension_7). Qed.
