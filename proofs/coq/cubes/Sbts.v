(** Sarvate-Beam triple systems

    Statement. There is an SBTS(5).

    The paper prints six weighted triples. We subtract one from each point, and add up. *)

From SarvateBeam Require Import Statement Paper PrintedTables.

Theorem printed_triple_system_5 : SBTS 5 (system_in multiplicities_5).
Proof. add_up. Qed.

Theorem triple_system_5 : exists w, SBTS 5 w.
Proof. eexists. exact printed_triple_system_5. Qed.
