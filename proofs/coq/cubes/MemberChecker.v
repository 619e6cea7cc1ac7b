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

Definition check_membership (M : member) : bool :=
  check_member (member_start M) (member_graph M) (member_rows M).

(** The conclusion has G itself: Coq would compare [member_graph M] with G edge by edge. *)
Theorem member_exists a G rows :
  check_membership (Member a G rows) = true -> exists W, Delta (N.to_nat a) G W.
Proof. intro checked. exists (as_weights rows). now apply check_member_sound. Qed.
