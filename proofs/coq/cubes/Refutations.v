(** Three things that do not exist

    Statement. Delta_0(G) is empty for G = K3 x K3, for G = K(1,1,1) and for G = K4. So there is
    no gadget on K3 x K3, no SBC(1) and no SBTS(4).

    Whichever edge has the sum 0, we name two edges that then have equal sums. *)

From Coq Require Import Arith Lia List NArith Permutation.
From SarvateBeam Require Import Statement Sums Definitions Graphs CompleteGraphs.
From SarvateBeam Require Import PieceChecker RefutationChecker.
Import ListNotations.

(** Two sides of a triangle that lie in no other triangle serve for every edge. *)
Definition by_two_sides (G : graph) (f g : binary_edge) :=
  map (fun e => (e, f, g)) (binary_edges G).

Theorem none_on_K3xK3 : ~ exists W, Delta 0 (K3xK 3) W.
Proof. now apply (check_refutation_sound _ (by_two_sides (K3xK 3) (0, 5) (0, 7))%N). Qed.

Theorem none_on_K111 : ~ exists W, Delta 0 (Knnn 1) W.
Proof. now apply (check_refutation_sound _ (by_two_sides (Knnn 1) (0, 1) (0, 2))%N). Qed.

(** With the sum 0 on xy, the edges xz and xt both have the weight of the triangle xzt. *)
Definition witnesses_on_K4 : list (binary_edge * binary_edge * binary_edge) :=
  [((0, 1), (0, 2), (0, 3)); ((0, 2), (0, 1), (0, 3)); ((0, 3), (0, 1), (0, 2));
   ((1, 2), (0, 1), (1, 3)); ((1, 3), (0, 1), (1, 2)); ((2, 3), (0, 2), (1, 2))]%N.

Theorem none_on_K4 : ~ exists W, Delta 0 (complete 4) W.
Proof. now apply (check_refutation_sound _ witnesses_on_K4). Qed.

Theorem refutations :
  ~ (exists W, Delta 0 (K3xK 3) W) /\ ~ (exists W, Delta 0 (Knnn 1) W) /\
  ~ (exists W, Delta 0 (complete 4) W).
Proof. exact (conj none_on_K3xK3 (conj none_on_K111 none_on_K4)). Qed.

(** * An SBTS(4) would be a member of Delta_0(K4) *)

Definition on_K4 (w : nat -> nat -> nat -> nat) : weighting :=
  map (fun '(x, y, z) => (x, y, z, w x y z)) [(0, 1, 2); (0, 1, 3); (0, 2, 3); (1, 2, 3)].

Lemma triangle_of_complete v x y z : x < y < z -> z < v -> incl (sides (x, y, z)) (complete v).
Proof.
  intros increasing small. cbn [sides].
  repeat apply incl_cons; [apply in_complete; lia .. | apply incl_nil_l].
Qed.

Lemma lies_in_K4 w : lies_in (complete 4) (on_K4 w).
Proof.
  intros t weight listed. apply in_map_iff in listed as ([[x y] z] & same & listed).
  injection same as <- _. cbn [In] in listed. rewrite !pair_equal_spec in listed.
  apply triangle_of_complete; lia.
Qed.

Theorem no_triple_system_4 : ~ exists w, SBTS 4 w.
Proof.
  intros [w system]. apply none_on_K4. exists (on_K4 w). split; [apply lies_in_K4|].
  revert system. apply runs_from_perm, Permutation_refl'.
  (* Both lists have six members, and each is the sum of the same two weights. *)
  cbv - [Nat.add Nat.mul]. repeat (apply f_equal2; [lia|]). reflexivity.
Qed.
