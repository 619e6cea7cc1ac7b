(** Deleting a point

    A PBD(n + 1, {4,5,6}) gives an SBC(n). Delete the point n, and mark all the points of each
    block that this shortens. *)

From Coq Require Import Arith Bool Lia List.
From SarvateBeam Require Import Statement Sums Definitions Designs MarkedDesigns.
Import ListNotations.

Definition without (n : nat) : list nat -> list nat := filter (fun x => negb (x =? n)).

Definition mark (n : nat) (B : list nat) : list nat * nat :=
  (without n B, if mem n B then length (without n B) else 0).

Lemma in_without n B x : In x (without n B) <-> In x B /\ x <> n.
Proof. unfold without. now rewrite filter_In, negb_true_iff, Nat.eqb_neq. Qed.

Lemma mem_without n B x : x <> n -> mem x (without n B) = mem x B.
Proof. intro differ. apply mem_iff. rewrite in_without. tauto. Qed.

Lemma length_without n B : NoDup B -> length (without n B) + ind (mem n B) = length B.
Proof.
  intro distinct. unfold without. rewrite length_filter, <- mem_count, <- total_add by assumption.
  rewrite <- (Nat.mul_1_r (length B)), <- total_const. apply total_ext.
  intros x _. now destruct (x =? n).
Qed.

Section Deletion.
  Variables (n : nat) (blocks : list (list nat)).
  Hypothesis design : PBD (S n) [4; 5; 6] blocks.

  Lemma remainder_is_design : PBD n [3; 4; 5; 6] (map fst (map (mark n) blocks)).
  Proof.
    rewrite map_map. apply PBD_intro.
    - intros C HC. apply in_map_iff in HC as (B & <- & HB).
      destruct (proj1 design B HB) as (distinct & sized & inside). repeat split.
      + now apply NoDup_filter.
      + apply (length_without n) in distinct. destruct (mem n B); simpl in *; lia.
      + intros x Hx. apply in_without in Hx as [Hx differ]. specialize (inside x Hx). lia.
    - intros x y range. rewrite <- (PBD_through _ _ _ x y design) by lia.
      unfold through. rewrite total_map. apply total_ext. intros B _. cbn [mark fst].
      now rewrite !mem_without by lia.
  Qed.

  (** Each point shared exactly one block with the deleted point. *)
  Lemma shortened_partition x :
    x < n -> total (map (mark n) blocks) (fun '(B, k) => ind (mem x (firstn k B))) = 1.
  Proof.
    intro Hx. rewrite <- (PBD_through _ _ _ n x design), total_map by lia.
    apply total_ext. intros B _. cbn [mark]. destruct (mem n B); [|reflexivity].
    now rewrite firstn_all, mem_without by lia.
  Qed.
End Deletion.

Theorem point_deletion :
  (forall k, In k [4; 5; 6] -> has_gadget (Knnn (k - 1)) /\ has_gadget (K3xK k)) ->
  forall n, good (S n) -> exists c, SBC n c.
Proof.
  intros gadgets n [blocks design].
  apply (marked_designs _ _ _ (remainder_is_design _ _ design) (shortened_partition _ _ design)).
  intros C k marked. apply in_map_iff in marked as (B & [= <- <-] & HB).
  destruct (proj1 design B HB) as (distinct & sized & _).
  destruct (gadgets _ sized) as [whole holey].
  rewrite <- (length_without n B distinct) in whole, holey. destruct (mem n B); cbn [ind] in *.
  - now rewrite Nat.add_sub in whole.
  - now rewrite Nat.add_0_r in holey.
Qed.
