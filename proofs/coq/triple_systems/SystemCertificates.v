(** The triple system that a certificate describes

    This page follows docs/format.md on the kinds "piece" and "triple-system", and defines nothing
    else. For each certificate s of order v, Coq proves [SBTS v (described_system s)].

    Certificates.v explains the numbers of type N, and [combine]. An [option] is [Some] value or
    [None]; [find p l] is the first member of l that passes p, and [nth_error l i] is member i. *)

From Coq Require Import Arith List NArith.
From SarvateBeam Require Import Definitions.
Import ListNotations.

(** * The keys of a certificate *)

(** The hosts Kk, 2K5 and fan. *)
Inductive shape := OneBlock (k : N) | TwoK5 | TheFan.

Definition blocks_of (h : shape) : list (list nat) :=
  match h with
  | OneBlock k => [seq 0 (N.to_nat k)]
  | TwoK5 => [seq 0 5; seq 5 5]
  | TheFan => fan 0 1 2 3 4 5 6 7 8 9 10 11 12
  end.

(** Weights are rows (x, y, z, w). A piece with no cover has the empty one, and lambda = 0. *)
Record piece := Piece {
  piece_host : shape;
  piece_start : N;
  piece_weights : list (N * N * N * N);
  piece_lambda : N;
  piece_cover : list (N * N * N * N)
}.

Record system := System {
  system_order : N;
  system_pieces : list piece;
  system_blocks : list (list N);
  system_placement : list N;
  system_offsets : list N
}.

Definition as_weights : list (N * N * N * N) -> weighting :=
  map (fun '(x, y, z, w) => (N.to_nat x, N.to_nat y, N.to_nat z, N.to_nat w)).

(** * One site *)

(** Each weight, multiplied by k. *)
Definition times (k : nat) : weighting -> weighting := map (fun '(t, w) => (t, k * w)).

(** The three numbers, sorted. *)
Definition in_order (a b c : nat) : triangle :=
  let (x, y) := link a b in if c <=? x then (c, x, y) else if c <=? y then (x, c, y) else (x, y, c).

(** The same weights, on the images of their triangles under a map f of the vertices. *)
Definition carry (f : nat -> nat) : weighting -> weighting :=
  map (fun '(a, b, c, w) => (in_order (f a) (f b) (f c), w)).

(** The point that stands in the blocks where the vertex x first stands in the host. *)
Definition point_of (host : list (list nat)) (blocks : list (list N)) (x : nat) : N :=
  match find (fun p => fst p =? x) (combine (concat host) (concat blocks)) with
  | Some (_, point) => point
  | None => 0%N
  end.

(** The number of copies of the cover that raise the piece's least sum to the offset. *)
Definition shifts (p : piece) (offset : N) : N := ((offset - piece_start p) / piece_lambda p)%N.

Definition site_weights (p : piece) (blocks : list (list N)) (offset : N) : weighting :=
  carry (fun x => N.to_nat (point_of (blocks_of (piece_host p)) blocks x))
        (as_weights (piece_weights p) ++
         times (N.to_nat (shifts p offset)) (as_weights (piece_cover p))).

(** * The system *)

(** Piece number i. The test comes first so that a huge i is never written in unary. *)
Definition carried (pieces : list piece) (i : N) : option piece :=
  if (i <? N.of_nat (length pieces))%N then nth_error pieces (N.to_nat i) else None.

(** Each site takes the next blocks, as many as the host of its piece has. *)
Fixpoint all_sites pieces blocks (placement offsets : list N) : weighting :=
  match placement, offsets with
  | i :: placement, offset :: offsets =>
      match carried pieces i with
      | Some p => let m := length (blocks_of (piece_host p)) in
          site_weights p (firstn m blocks) offset ++
          all_sites pieces (skipn m blocks) placement offsets
      | None => []
      end
  | _, _ => []
  end.

Definition described_system (s : system) : nat -> nat -> nat -> nat :=
  as_system (all_sites (system_pieces s) (system_blocks s) (system_placement s) (system_offsets s)).
