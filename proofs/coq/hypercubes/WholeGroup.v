(** The whole group: if every element is a shift, any numbering g and f = d g are a labelling.

    The sum f(u) + g(v) is the number with the digits g(u), g(v) in base d. *)

From Coq Require Import List Arith NArith Lia.
From SarvateBeam Require Import Sums Division Definitions Groups Labellings.

Lemma all_shifts (U : group) (g : U -> nat) :
  (forall k, k < order U -> exists u, g u = k) ->
  labelling (elements U) (fun u => order U * g u) g.
Proof.
  intros numbering. pose proof (order_positive (U := U)) as inhabited. split.
  - intros u. rewrite <- subtract_zero. apply spanned_difference; apply elements_all.
  - rewrite elements_length. fold (order U). intros s small.
    destruct (numbering (s / order U)) as [u high]; [apply div_lt_upper_bound; lia |].
    destruct (numbering (s mod order U)) as [v low]; [apply Nat.mod_upper_bound; lia |].
    exists u, (v [-] u). split; [apply elements_all |].
    rewrite add_comm, subtract_add, high, low, <- Nat.div_mod; lia.
Qed.

Theorem whole_group ms : Forall (le 1) ms -> has_labelling ms (length (group_elements ms)).
Proof.
  intros (U & c & iso & _)%group_with_moduli. apply (has_labelling_iff U ms c iso).
  rewrite <- (coordinates_elements _ _ _ iso), length_map.
  eexists _, _, (fun u => N.to_nat (number u)). split; [apply all_shifts | reflexivity].
  unfold order. intros k small.
  destruct (number_onto U (N.of_nat k)) as [u numbered]; [lia |]. exists u. lia.
Qed.

Corollary whole_cyclic_group d : 1 <= d -> has_labelling (d :: nil) d.
Proof.
  intros positive. replace d with (length (group_elements (d :: nil))) at 2.
  - apply whole_group. now repeat constructor.
  - rewrite <- (length_seq 0 d) at 2. simpl. induction (seq 0 d); simpl; auto.
Qed.
