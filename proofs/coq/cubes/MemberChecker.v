(** The checker for a member of Delta_a(G), on any graph

    Certificates of the kinds "multigraph" and "gluing" both come here as weighted triangles, and
    so does a "gadget" whose host is not one that a cube can use. *)

From Coq Require Import Bool List NArith.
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

(** * A gadget on any graph: a member from 0, and the triangles of a decomposition *)

Record graph_gadget := GraphGadget {
  gadget_member : member;
  gadget_triangles : list (N * N * N)
}.

Strategy expand [gadget_member].

Definition once_each : list (N * N * N) -> list (N * N * N * N) := map (fun t => (t, 1%N)).

Definition check_graph_gadget (G : graph_gadget) : bool :=
  let M := gadget_member G in
  check_member 0 (member_graph M) (member_rows M) &&
  check_cover 1 (member_graph M) (once_each (gadget_triangles G)).

Theorem graph_gadget_exists G : check_graph_gadget G = true ->
  has_gadget (member_graph (gadget_member G)).
Proof.
  intro checked. apply andb_prop in checked as [is_member is_cover].
  apply check_member_sound in is_member. apply check_cover_sound in is_cover as [inside once].
  set (D := map (fun '(x, y, z) => (N.to_nat x, N.to_nat y, N.to_nat z)) (gadget_triangles G)).
  assert (same : as_weights (once_each (gadget_triangles G)) = copies 1 D).
  { unfold as_weights, once_each, copies, D. rewrite !map_map.
    apply map_ext. now intros [[x y] z]. }
  rewrite same in inside, once. exists (as_weights (member_rows (gadget_member G))), D.
  split; [exact is_member|]. split; [|exact once].
  intros t in_D. apply (inside t 1), in_map_iff. now exists t.
Qed.
