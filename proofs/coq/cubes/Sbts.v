(** Sarvate-Beam triple systems

    Statement. There is an SBTS(5).

    The paper prints six weighted triples. We subtract one from each point, and add up. *)

From Coq Require Import List NArith.
From SarvateBeam Require Import Statement PieceChecker SystemChecker.
Import ListNotations.

Definition printed_system : list (N * N * N * N) :=
  [(1, 2, 3, 2); (0, 2, 4, 1); (1, 2, 4, 3); (0, 3, 4, 2); (1, 3, 4, 5); (2, 3, 4, 2)]%N.

Theorem triple_system_5 : exists w, SBTS 5 w.
Proof.
  set (table := Piece (OneBlock 5) 0 printed_system 0 []).
  eexists. apply (check_system_sound (System 5 [table] [[0; 1; 2; 3; 4]] [0] [0])%N).
  now vm_compute.
Qed.
