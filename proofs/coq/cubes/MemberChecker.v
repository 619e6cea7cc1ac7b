(** The checker for a member of Delta_a(G), on any graph

    Certificates of the kinds "multigraph" and "gluing" both come here as weighted triangles. *)

From Coq Require Import List NArith.
From SarvateBeam Require Import Definitions PieceChecker.

(** A row (x, y, z, w) gives the weight w to the triangle x < y < z. *)
Record member := Member {
  member_start : N;
  member_graph : graph;
  member_rows : list (N * N * N * N)
}.

(** Coq is to compare a graph with [member_graph M] by its name, and not edge by edge. *)
Strategy expand [member_graph].

Definition check_membership (M : member) : bool :=
  check_member (member_start M) (member_graph M) (member_rows M).

Theorem member_exists M : check_membership M = true ->
  exists W, Delta (N.to_nat (member_start M)) (member_graph M) W.
Proof. intro checked. exists (as_weights (member_rows M)). now apply check_member_sound. Qed.
