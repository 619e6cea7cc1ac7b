(** The whole group: if every element is a shift, any numbering g and f = d g are a labelling.

    The sum f(u) + g(v) is the number with the digits g(u), g(v) in base d. *)

From Coq Require Import List Arith NArith Pnat Lia.
From SarvateBeam Require Import Groups Lifting.

Theorem whole_group (U : group) (g : U -> nat) :
  (forall k, k < order U -> exists u, g u = k) ->
  labelling (elements U) (fun u => order U * g u) g.
Proof.
  intros numbering. pose proof (order_positive (U := U)) as inhabited. split.
  - intros u. rewrite <- subtract_zero. apply spanned_difference; apply elements_all.
  - rewrite elements_length. fold (order U). intros s small.
    destruct (numbering (s / order U)) as [u high]; [apply Nat.div_lt_upper_bound; lia |].
    destruct (numbering (s mod order U)) as [v low]; [apply Nat.mod_upper_bound; lia |].
    exists u, (v [-] u). split; [apply elements_all |].
    rewrite add_comm, subtract_add, high, low, <- Nat.div_mod; lia.
Qed.

Corollary whole_group_labelled d : 1 <= d -> labelled d d.
Proof.
  intros positive. rewrite <- (Nat2Pos.id d) by lia. set (m := Pos.of_nat d).
  eexists (cyclic m), _, _, (fun u => N.to_nat (number u)).
  split; [apply whole_group | split; [apply elements_length | apply cyclic_annihilated]].
  unfold order. intros k small.
  destruct (number_onto (cyclic m) (N.of_nat k)) as [u numbered]; [lia |]. exists u. lia.
Qed.
