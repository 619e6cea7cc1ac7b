(** What a certificate describes: a cube, a graph or a field

    This page follows docs/format.md, and holds only definitions. For each certificate C of a cube
    of order n, Coq proves [SBC n (described C)].

    A certificate's numbers have the type N, of the integers 0, 1, 2, ... in binary. [N.to_nat]
    gives the same number as a nat. [nth i l d] is member i of the list l, or d if l is too
    short; and [combine l m] pairs the members of two lists in order. *)

From Coq Require Import Arith Bool List NArith.
From SarvateBeam Require Import Definitions.
Import ListNotations.

(** * The keys of a cube's certificate *)

(** K(g,g,g), K3xKg and Jg. *)
Inductive host_name := Kggg (g : N) | K3xKg (g : N) | Jg (g : N).

Record gadget := Gadget {
  gadget_host : host_name;
  gadget_weights : list (N * N * N * N);  (* (x, y, z, w) *)
  gadget_decomposition : list (N * N * N)
}.

Inductive layout := Blocks (blocks : list (list N)) | LatinSquare (rows : list (list N)).

Record cube_certificate := Cube {
  cube_order : N;
  cube_gadgets : list gadget;
  cube_layout : layout;
  cube_placement : list N;
  cube_offsets : list N
}.

Definition gadget_order (G : gadget) : N :=
  match gadget_host G with Kggg g | K3xKg g | Jg g => g end.

(** * The sites *)

Inductive location := Block (B : list N) | Box (r c : nat) (symbol : N).

Definition symbol (rows : list (list N)) (r c : nat) : N := nth c (nth r rows []) 0%N.

(** The blocks in order, or the cells of the square row by row. *)
Definition locations (l : layout) : list location :=
  match l with
  | Blocks blocks => map Block blocks
  | LatinSquare rows =>
      let m := length rows in
      map (fun '(r, c) => Box r c (symbol rows r c)) (list_prod (seq 0 m) (seq 0 m))
  end.

(** Where a site sends the value x of coordinate p = 0, 1, 2, for a gadget of order g. *)
Definition send (at_site : location) (g p x : nat) : nat :=
  match at_site with
  | Block B => nth x (map N.to_nat B) 0
  | Box r c symbol => nth p [r; c; N.to_nat symbol] 0 * g + x
  end.

(** Each site, with its gadget and its offset. *)
Definition placed (C : cube_certificate) : list (location * (gadget * N)) :=
  let gadget_at index := nth (N.to_nat index) (cube_gadgets C) (Gadget (Kggg 0) [] []) in
  combine (locations (cube_layout C)) (combine (map gadget_at (cube_placement C)) (cube_offsets C)).

(** * The cube *)

(** What one site adds to the cell (i, j, k): the weight of each cell of the gadget that it sends
    there, and the offset for each cell of the decomposition that it sends there. *)
Definition contribution (i j k : nat) (site : location * (gadget * N)) : nat :=
  let '(at_site, (G, offset)) := site in
  let image p x := send at_site (N.to_nat (gadget_order G)) p (N.to_nat x) in
  let arrives x y z := ind ((image 0 x =? i) && (image 1 y =? j) && (image 2 z =? k)) in
  total (gadget_weights G) (fun '(x, y, z, w) => N.to_nat w * arrives x y z) +
  total (gadget_decomposition G) (fun '(x, y, z) => N.to_nat offset * arrives x y z).

Definition described (C : cube_certificate) (i j k : nat) : nat :=
  total (placed C) (contribution i j k).

(** * Graphs

    The hosts K(g,g,g), K3xKg, Jg and Kv are [Knnn g], [K3xK g], [J g] and [complete v] of
    Definitions.v. Here are the other two forms. *)

(** The vertices are numbered part by part: the first g of them are in the first part. *)
Fixpoint part_containing (sizes : list nat) (v : nat) : nat :=
  match sizes with
  | [] => 0
  | g :: later => if v <? g then 0 else 1 + part_containing later (v - g)
  end.

(** K(g1, ..., gu), in which two vertices are joined if they lie in different parts. *)
Definition multipartite (sizes : list nat) : graph :=
  filter (fun '(u, v) => negb (part_containing sizes u =? part_containing sizes v))
         (complete (list_sum sizes)).

(** The graph whose edges are listed in binary. *)
Definition with_edges (edges : list (N * N)) : graph :=
  map (fun '(u, v) => (N.to_nat u, N.to_nat v)) edges.

(** * Fields *)

Record field_tables := FieldTables {
  field_order : N;
  addition_table : list (list N);
  multiplication_table : list (list N)
}.

Definition field_sum (F : field_tables) (x y : nat) : nat :=
  N.to_nat (symbol (addition_table F) x y).

Definition field_product (F : field_tables) (x y : nat) : nat :=
  N.to_nat (symbol (multiplication_table F) x y).
