(** Gluing gadgets: Construction 3.2

    If the edges of a graph are partitioned into graphs that carry gadgets, then Delta_0 of the
    whole is not empty. Each gadget is shifted by the number of edges in the parts before it. *)

From Coq Require Import Arith Lia List Permutation.
From SarvateBeam Require Import Statement Sums Definitions Graphs Shift.
Import ListNotations.

Record part := { edges : graph; weights : weighting; triangles : list triangle }.

Definition is_gadget (p : part) : Prop :=
  Delta 0 (edges p) (weights p) /\ decomposes (edges p) (triangles p).

Fixpoint glue (offset : nat) (parts : list part) : weighting :=
  match parts with
  | [] => []
  | p :: rest =>
      (weights p ++ copies offset (triangles p)) ++ glue (offset + length (edges p)) rest
  end.

(** An edge keeps the sum that it had in its own part, and the two runs abut. *)
Lemma Delta_union a G H W V : (forall e, In e G -> ~ In e H) ->
  Delta a G W -> Delta (a + length G) H V -> Delta a (G ++ H) (W ++ V).
Proof.
  intros apart [inG runG] [inH runH]. split.
  - intros t w Ht. apply in_app_or in Ht as [inW|inV]; eauto using incl_appl, incl_appr.
  - rewrite map_app, (map_ext_in _ (edge_sum W) G), (map_ext_in _ (edge_sum V) H).
    + apply runs_from_app; now rewrite ?length_map.
    + intros e He. rewrite edge_sum_app, (edge_sum_outside G W); auto. now intros ?%apart.
    + intros e He. rewrite edge_sum_app, (edge_sum_outside H V); auto.
Qed.

Lemma glue_runs parts : NoDup (flat_map edges parts) -> Forall is_gadget parts ->
  forall a, Delta a (flat_map edges parts) (glue a parts).
Proof.
  intros distinct gadgets. induction gadgets as [|p rest [member decomposition] _ IH]; intro a.
  - split; [easy | constructor].
  - apply NoDup_append_inv in distinct as (_ & later & apart).
    apply Delta_union; auto using shift.
Qed.

Theorem glued G parts : NoDup G -> Permutation (flat_map edges parts) G ->
  Forall is_gadget parts -> Delta 0 G (glue 0 parts).
Proof.
  intros distinct partition gadgets. apply (Delta_perm _ _ _ _ partition), glue_runs, gadgets.
  now rewrite partition.
Qed.

Lemma choose_gadgets graphs :
  Forall has_gadget graphs -> exists parts, map edges parts = graphs /\ Forall is_gadget parts.
Proof.
  induction 1 as [|G rest (W & D & gadget) _ (parts & <- & gadgets)].
  - now exists [].
  - exists (Build_part G W D :: parts). auto.
Qed.

Theorem construction_3_2 G graphs : NoDup G -> Permutation (concat graphs) G ->
  Forall has_gadget graphs -> exists W, Delta 0 G W.
Proof.
  intros distinct partition (parts & <- & gadgets)%choose_gadgets.
  rewrite <- flat_map_concat_map in partition. eauto using glued.
Qed.
