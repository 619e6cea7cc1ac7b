(** Starting at any sum

    The edge sums of a gadget, and so the line sums of a cube, can be made to start at any a. *)

From Coq Require Import Arith Lia List.
From SarvateBeam Require Import Statement Sums Definitions Graphs Multigraphs.

Theorem shift a G W D : Delta 0 G W -> decomposes G D -> Delta a G (W ++ copies a D).
Proof.
  intros [inside run] [triangles once]. split.
  - intros t w [Ht|Ht]%in_app_or; [eauto | now apply (lies_in_copies G a D triangles t w)].
  - apply (runs_from_shift a) in run. rewrite Nat.add_0_r, map_map in run.
    erewrite map_ext_in; [exact run|]. intros e He.
    rewrite edge_sum_app, edge_sum_copies, (once e He). lia.
Qed.

Theorem shift_cube a n : (exists c, SBC n c) -> exists c, runs_from a (line_sums n c).
Proof.
  intros [c (W & D & member & decomposition)%gadget_of_cube].
  apply multigraphs. eauto using shift.
Qed.
