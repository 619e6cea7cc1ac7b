(** Three things that do not exist

    Statement. Delta_0(G) is empty for G = K3 x K3, for G = K(1,1,1) and for G = K4. So there is
    no gadget on K3 x K3, no SBC(1) and no SBTS(4).

    Some edge e has the sum 0, so each triangle on e has the weight 0. Two edges that lie in just
    the same other triangles then have equal sums. We find two such edges for each choice of e. *)

From Coq Require Import Arith Bool Lia List Permutation.
From SarvateBeam Require Import Statement Sums Definitions Graphs CompleteGraphs.
Import ListNotations.

Definition triangles_in (G : graph) : list triangle :=
  filter (fun t => forallb (fun e => existsb (same_edge e) G) (sides t))
         (flat_map (fun e => map (fun f => (e, snd f)) (filter (fun f => fst f =? fst e) G)) G).

Definition twins (T : list triangle) (e f g : edge) : bool :=
  negb (same_edge f g) &&
  forallb (fun t => (0 <? multiplicity (sides t) e) ||
                    (multiplicity (sides t) f =? multiplicity (sides t) g)) T.

Definition refuted (G : graph) : bool :=
  let T := triangles_in G in
  (0 <? length G) && forallb (fun e => existsb (fun f => existsb (twins T e f) G) G) G.

Lemma all_triangles G t : incl (sides t) G -> In t (triangles_in G).
Proof.
  intro inside. apply filter_In. split.
  - destruct t as [[a b] c]. apply in_flat_map. exists (a, b). split; [apply inside; simpl; auto|].
    apply in_map_iff. exists (a, c). rewrite filter_In, Nat.eqb_eq. repeat split.
    apply inside. simpl. auto.
  - apply forallb_forall. intros e He%inside. apply existsb_exists. exists e.
    now destruct (same_edgeP e e).
Qed.

Lemma twins_have_equal_sums G W e f g : lies_in G W ->
  edge_sum W e = 0 -> twins (triangles_in G) e f g = true -> f <> g /\ edge_sum W f = edge_sum W g.
Proof.
  intros inside zero [differ alike]%andb_prop. split; [now destruct (same_edgeP f g)|].
  rewrite forallb_forall in alike. apply total_ext. intros [t w] Ht.
  assert (term : w * multiplicity (sides t) e <= edge_sum W e) by exact (total_term W _ _ Ht).
  apply inside, all_triangles, alike, orb_prop in Ht as [on_e%Nat.ltb_lt|same%Nat.eqb_eq].
  - now replace w with 0 by nia.
  - now f_equal.
Qed.

Theorem refuted_sound G : refuted G = true -> ~ exists W, Delta 0 G W.
Proof.
  intros [nonempty%Nat.ltb_lt witnesses]%andb_prop (W & inside & run).
  unfold runs_from in run. rewrite length_map in run. rewrite forallb_forall in witnesses.
  apply in_range in nonempty. rewrite <- run in nonempty.
  apply in_map_iff in nonempty as (e & zero & He).
  apply witnesses, existsb_exists in He as (f & Hf & (g & Hg & twin)%existsb_exists).
  destruct (twins_have_equal_sums G W e f g inside zero twin) as [differ equal].
  apply differ, (NoDup_map_injective (edge_sum W) G); try assumption. rewrite run. apply seq_NoDup.
Qed.

Theorem refutations :
  ~ (exists W, Delta 0 (K3xK 3) W) /\ ~ (exists W, Delta 0 (Knnn 1) W) /\
  ~ (exists W, Delta 0 (complete 4) W).
Proof. repeat split; apply refuted_sound; now lazy. Qed.

Theorem no_triple_system_4 : ~ exists w, SBTS 4 w.
Proof.
  intros [w system]. apply (proj2 (proj2 refutations)).
  exists (map (fun '(x, y, z) => (x, y, z, w x y z)) [(0, 1, 2); (0, 1, 3); (0, 2, 3); (1, 2, 3)]).
  split.
  - intros t s [[= <- _]|[[= <- _]|[[= <- _]|[[= <- _]|[]]]]] e [<-|[<-|[<-|[]]]];
      apply in_complete; lia.
  - revert system. apply runs_from_perm, Permutation_refl'.
    cbv - [Nat.add Nat.mul]. repeat (apply f_equal2; [lia|]). reflexivity.
Qed.
