(** The words of the lemmas

    The main theorems need only Statement.v. The lemmas on the way to them also speak of Latin
    squares, transversal designs and graphs, which are defined here. *)

From Coq Require Import Arith BinInt Bool List Permutation.
From SarvateBeam Require Import Statement.
Import ListNotations.

(** * Sums and runs *)

(** The sum of the f(x), for x in l. *)
Definition total {A} (l : list A) (f : A -> nat) : nat := list_sum (map f l).

(** 1 if the test succeeds, and 0 if not. *)
Definition ind (b : bool) : nat := if b then 1 else 0.

(** The list is a rearrangement of a, a + 1, ...; so [consecutive] is [runs_from 0]. *)
Definition runs_from (a : nat) (l : list nat) : Prop := Permutation l (seq a (length l)).

(** * Latin squares and designs *)

(** Each row and each column holds each of 0, ..., n - 1 once. *)
Definition Latin (n : nat) (L : nat -> nat -> nat) : Prop :=
  forall i, i < n ->
    consecutive (map (fun j => L i j) (seq 0 n)) /\ consecutive (map (fun j => L j i) (seq 0 n)).

(** A transversal design with k groups of m points. A block is given by its point B i in each
    group i. Any two points of different groups lie in exactly one block. *)
Definition TD (k m : nat) (blocks : list (nat -> nat)) : Prop :=
  (forall B i, In B blocks -> i < k -> B i < m) /\
  (forall i j x y, i < j < k -> x < m -> y < m ->
     length (filter (fun B => (B i =? x) && (B j =? y)) blocks) = 1).

Definition good (v : nat) : Prop := exists blocks, PBD v [4; 5; 6] blocks.

(** A finite field whose elements are 0, ..., q - 1, with zero 0 and unit 1. A record is a list
    of named conditions, all of which must hold. *)
Record Field (q : nat) (add mul : nat -> nat -> nat) : Prop := {
  two_elements : 2 <= q;
  add_closed : forall x y, x < q -> y < q -> add x y < q;
  mul_closed : forall x y, x < q -> y < q -> mul x y < q;
  add_commutes : forall x y, x < q -> y < q -> add x y = add y x;
  mul_commutes : forall x y, x < q -> y < q -> mul x y = mul y x;
  add_associates : forall x y z, x < q -> y < q -> z < q -> add (add x y) z = add x (add y z);
  mul_associates : forall x y z, x < q -> y < q -> z < q -> mul (mul x y) z = mul x (mul y z);
  mul_distributes : forall x y z, x < q -> y < q -> z < q ->
    mul x (add y z) = add (mul x y) (mul x z);
  zero_is_neutral : forall x, x < q -> add x 0 = x;
  one_is_neutral : forall x, x < q -> mul x 1 = x;
  has_negative : forall x, x < q -> exists y, y < q /\ add x y = 0;
  has_inverse : forall x, 0 < x < q -> exists y, y < q /\ mul x y = 1
}.

(** * Graphs

    Vertices are numbers. A graph is the list of its edges, each written once as (u, v) with
    u < v. A triangle is written (a, b, c) with a < b < c. *)
Definition edge : Type := nat * nat.
Definition graph : Type := list edge.
Definition triangle : Type := nat * nat * nat.

Definition sides (t : triangle) : list edge := let '(a, b, c) := t in [(a, b); (a, c); (b, c)].

Definition same_edge (e f : edge) : bool := (fst e =? fst f) && (snd e =? snd f).

(** Triangles with their weights. *)
Definition weighting : Type := list (triangle * nat).

(** The total weight of the triangles that have e as a side. *)
Definition edge_sum (W : weighting) (e : edge) : nat :=
  total W (fun '(t, w) => w * total (sides t) (fun f => ind (same_edge f e))).

(** W is a member of Delta_a(G): it weights triangles of G, with edge sums a, a + 1, ... *)
Definition Delta (a : nat) (G : graph) (W : weighting) : Prop :=
  (forall t w, In (t, w) W -> incl (sides t) G) /\ runs_from a (map (edge_sum W) G).

(** The total weight that W gives to the triangle (x, y, z), which it may list more than once. *)
Definition as_system (W : weighting) (x y z : nat) : nat :=
  total W (fun '(a, b, c, w) => w * ind ((a =? x) && (b =? y) && (c =? z))).

(** W and V are one assignment of weights, perhaps written in two ways. *)
Definition same_weights (W V : weighting) : Prop :=
  forall x y z, as_system W x y z = as_system V x y z.

(** The triangles D, each with the weight a. *)
Definition copies (a : nat) (D : list triangle) : weighting := map (fun t => (t, a)) D.

(** D is a list of triangles of G that covers each edge once. *)
Definition decomposes (G : graph) (D : list triangle) : Prop :=
  (forall t, In t D -> incl (sides t) G) /\ (forall e, In e G -> edge_sum (copies 1 D) e = 1).

Definition has_gadget (G : graph) : Prop := exists W D, Delta 0 G W /\ decomposes G D.

(** * The hosts

    The point x < n has three vertices: x, n + x and 2n + x. The cell (x, y, z) of a cube is a
    triangle, and the three lines through the pair (i, j) are edges. *)
Definition cell (n x y z : nat) : triangle := (x, n + y, 2 * n + z).

Definition lines (n : nat) (pair : nat * nat) : list edge :=
  let (i, j) := pair in [(i, n + j); (i, 2 * n + j); (n + i, 2 * n + j)].

(** The pairs of distinct points, and the pairs (i, i) for the marked points i < marks. *)
Definition host_pairs (n marks : nat) : list (nat * nat) :=
  filter (fun '(i, j) => negb (i =? j) || (i <? marks)) (list_prod (seq 0 n) (seq 0 n)).

Definition host (n marks : nat) : graph := flat_map (lines n) (host_pairs n marks).

Definition Knnn (n : nat) : graph := host n n.
Definition K3xK (n : nat) : graph := host n 0.
Definition J (n : nat) : graph := host n 1.

(** * Cubes as weighted triangles *)

(** The entry of a cell is the weight of its triangle. *)
Definition as_cube (n : nat) (W : weighting) (i j k : nat) : nat :=
  total W (fun '(a, b, c, w) => w * ind ((a =? i) && (b =? n + j) && (c =? 2 * n + k))).

Definition as_weighting (n : nat) (c : nat -> nat -> nat -> nat) : weighting :=
  map (fun '(x, y, z) => (cell n x y z, c x y z))
      (list_prod (list_prod (seq 0 n) (seq 0 n)) (seq 0 n)).

(** * Holey cubes

    A cell is filled if its coordinates are distinct, except that a marked point x < marks may be
    repeated. The paper's SBHC(n, 1^n) has no mark, and its SBHC(n, 1^(n-1)) has one. *)
Definition filled_cell (marks i j k : nat) : bool :=
  let allowed x y := negb (x =? y) || (x <? marks) in allowed i j && allowed i k && allowed j k.

(** As [line_sums], without the lines that repeat an unmarked point and so have no filled cell. *)
Definition holey_line_sums (n marks : nat) (c : nat -> nat -> nat -> nat) : list nat :=
  flat_map (fun '(i, j) => [sum n (fun k => c i j k);
                            sum n (fun k => c i k j);
                            sum n (fun k => c k i j)])
           (host_pairs n marks).

(** A holey Sarvate-Beam cube. We write 0 in each cell that is not filled. *)
Definition SBHC (n marks : nat) (c : nat -> nat -> nat -> nat) : Prop :=
  (forall i j k, i < n -> j < n -> k < n -> filled_cell marks i j k = false -> c i j k = 0) /\
  consecutive (holey_line_sums n marks c).

(** The filled cells, each as a triangle with its entry for a weight. *)
Definition holey_weighting (n marks : nat) (c : nat -> nat -> nat -> nat) : weighting :=
  map (fun '(x, y, z) => (cell n x y z, c x y z))
      (filter (fun '(x, y, z) => filled_cell marks x y z)
              (list_prod (list_prod (seq 0 n) (seq 0 n)) (seq 0 n))).

(** * Hypercubes

    The group Z_m1 x ... x Z_mr is given by the list ms of its moduli. An element is a list of
    residues, and two of them are added place by place. *)
Fixpoint group_elements (ms : list nat) : list (list nat) :=
  match ms with
  | [] => [[]]
  | m :: ms => flat_map (fun x => map (cons x) (group_elements ms)) (seq 0 m)
  end.

Fixpoint group_sum (ms u v : list nat) : list nat :=
  match ms, u, v with
  | m :: ms, x :: u, y :: v => (x + y) mod m :: group_sum ms u v
  | _, _, _ => []
  end.

(** The least common multiple of the moduli. *)
Definition period (ms : list nat) : nat := fold_right Nat.lcm 1 ms.

(** The differences of the shifts generate 0 and, with each u, the v for which v + b = u + a. *)
Inductive generated (ms : list nat) (shifts : list (list nat)) : list nat -> Prop :=
| generated_zero : generated ms shifts (map (fun _ => 0) ms)
| generated_step u v a b :
    generated ms shifts u -> In v (group_elements ms) -> In a shifts -> In b shifts ->
    group_sum ms v b = group_sum ms u a -> generated ms shifts v.

(** The shifts are elements whose differences generate the group, and the numbers
    f(u) + g(u + a), for all shifts a and elements u, are consecutive. *)
Definition Labelling (ms : list nat) (shifts : list (list nat)) (f g : list nat -> nat) : Prop :=
  Forall (le 1) ms /\ incl shifts (group_elements ms) /\
  (forall u, In u (group_elements ms) -> generated ms shifts u) /\
  consecutive (map (fun '(a, u) => f u + g (group_sum ms u a))
                   (list_prod shifts (group_elements ms))).

(** The group has a labelling of dimension d. *)
Definition has_labelling (ms : list nat) (d : nat) : Prop :=
  exists shifts f g, Labelling ms shifts f g /\ length shifts = d.

(** "Nat.divide q p" says that q divides p. *)
Definition prime (p : nat) : Prop := 2 <= p /\ forall q, Nat.divide q p -> q = 1 \/ q = p.

(** * The side chapters *)

(** The rows and columns of the n by n array a have the sums 0, 1, ..., 2n - 1. Its entries are
    in Z, the integers of either sign; "%Z" marks arithmetic there, and Z.of_nat takes a number
    of nat to the same number of Z. *)
Definition sum_Z (n : nat) (f : nat -> Z) : Z := fold_right Z.add 0%Z (map f (seq 0 n)).

Definition SBS (n : nat) (a : nat -> nat -> Z) : Prop :=
  Permutation (flat_map (fun i => [sum_Z n (fun j => a i j); sum_Z n (fun j => a j i)]) (seq 0 n))
              (map Z.of_nat (seq 0 (2 * n))).

Definition nonnegative (a : nat -> nat -> Z) : Prop := forall i j, (0 <= a i j)%Z.

Definition idempotent (n : nat) (L : nat -> nat -> nat) : Prop := forall i, i < n -> L i i = i.

(** The cells (i, j, L i j) of a square, as triangles. With n marks these are all of its cells;
    with no marks, those off the diagonal. *)
Definition triangles_of (n marks : nat) (L : nat -> nat -> nat) : list triangle :=
  map (fun '(i, j) => cell n i j (L i j)) (host_pairs n marks).

(** * Triple systems *)

(** The complete graph on 0, ..., v - 1. *)
Definition complete (v : nat) : graph :=
  flat_map (fun y => map (fun x => (x, y)) (seq 0 y)) (seq 0 v).

(** The triples x < y < z < v, each with its weight. [as_system] goes the other way. *)
Definition weighted_triples (v : nat) (w : nat -> nat -> nat -> nat) : weighting :=
  map (fun '(x, y, z) => (x, y, z, w x y z))
      (filter (fun '(x, y, z) => (x <? y) && (y <? z))
              (list_prod (list_prod (seq 0 v) (seq 0 v)) (seq 0 v))).

(** A triangle as a block. *)
Definition corners (t : triangle) : list nat := let '(a, b, c) := t in [a; b; c].

(** The edge between x and y. *)
Definition link (x y : nat) : edge := if x <=? y then (x, y) else (y, x).

(** The pairs within one block, and the pairs within any of several blocks. *)
Fixpoint clique (B : list nat) : graph :=
  match B with [] => [] | x :: B => map (link x) B ++ clique B end.

Definition cliques (blocks : list (list nat)) : graph := flat_map clique blocks.

(** C weights triangles of G, and gives every edge the sum lambda. *)
Definition cover (lambda : nat) (G : graph) (C : weighting) : Prop :=
  (forall t w, In (t, w) C -> incl (sides t) G) /\ (forall e, In e G -> edge_sum C e = lambda).

(** A block, and the four blocks that join its points to a point q. *)
Definition fan (p0 p1 p2 p3 q a0 b0 a1 b1 a2 b2 a3 b3 : nat) : list (list nat) :=
  [[p0; p1; p2; p3]; [p0; q; a0; b0]; [p1; q; a1; b1]; [p2; q; a2; b2]; [p3; q; a3; b3]].
