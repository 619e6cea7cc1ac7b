(** Edge sums, copies of a graph, and the hosts *)

From Coq Require Import Arith Bool Lia List Permutation.
From SarvateBeam Require Import Statement Sums Definitions.
Import ListNotations.

(** Splits on each comparison of numbers in the goal, and drops the cases that cannot occur. *)
Ltac compare_all :=
  repeat (match goal with
          | |- context [?a =? ?b] => destruct (Nat.eqb_spec a b)
          | |- context [?a <? ?b] => destruct (Nat.ltb_spec a b)
          end; cbn [ind andb orb negb]; try lia).

Lemma same_edgeP e f : reflect (e = f) (same_edge e f).
Proof.
  destruct e as [a b], f as [c d]. unfold same_edge. simpl.
  destruct (Nat.eqb_spec a c), (Nat.eqb_spec b d); constructor; congruence.
Qed.

Definition lies_in (G : graph) (W : weighting) : Prop :=
  forall t w, In (t, w) W -> incl (sides t) G.

Lemma lies_in_copies G a D : (forall t, In t D -> incl (sides t) G) -> lies_in G (copies a D).
Proof. intros inside t w (u & [= -> _] & Ht)%in_map_iff. auto. Qed.

Lemma edge_sum_app W V e : edge_sum (W ++ V) e = edge_sum W e + edge_sum V e.
Proof. apply total_app. Qed.

Lemma edge_sum_copies a D e : edge_sum (copies a D) e = a * edge_sum (copies 1 D) e.
Proof.
  unfold edge_sum, copies. rewrite !total_map, <- total_mul. apply total_ext. intros t _. lia.
Qed.

Lemma edge_sum_outside G W e : lies_in G W -> ~ In e G -> edge_sum W e = 0.
Proof.
  intros inside outside. apply total_zero. intros [t w] Ht%inside. rewrite total_zero; [lia|].
  intros f Hf%Ht. destruct (same_edgeP f e); now subst.
Qed.

Lemma no_weight_outside G W x y z :
  lies_in G W -> ~ incl (sides (x, y, z)) G -> as_system W x y z = 0.
Proof.
  intros inside outside. apply total_zero. intros [[[a b] c] w] Ht. apply inside in Ht.
  compare_all. now subst.
Qed.

(** Weightings of G need only be compared on the triangles of G. *)
Lemma same_weights_on G W V : lies_in G W -> lies_in G V ->
  (forall x y z, incl (sides (x, y, z)) G -> as_system W x y z = as_system V x y z) ->
  same_weights W V.
Proof.
  intros inW inV agree x y z.
  destruct (Nat.eq_dec (as_system W x y z) (as_system V x y z)) as [same|differ]; [exact same|].
  now rewrite !(no_weight_outside G) by auto.
Qed.

Lemma Delta_perm a G H W : Permutation G H -> Delta a G W -> Delta a H W.
Proof.
  intros same [inside run]. split.
  - intros t w Ht e He. eapply Permutation_in, inside; eassumption.
  - eapply runs_from_perm, run. now apply Permutation_map.
Qed.

(** * The copy of a graph under a map f of its vertices *)

Definition move_edge (f : nat -> nat) (e : edge) : edge := (f (fst e), f (snd e)).

Definition move_triangle (f : nat -> nat) (t : triangle) : triangle :=
  let '(a, b, c) := t in (f a, f b, f c).

Definition move (f : nat -> nat) : weighting -> weighting :=
  map (fun '(t, w) => (move_triangle f t, w)).

Lemma sides_move f t : sides (move_triangle f t) = map (move_edge f) (sides t).
Proof. now destruct t as [[a b] c]. Qed.

Section Copy.
  Variables (f : nat -> nat) (G : graph).
  Hypothesis faithful : NoDup (map (move_edge f) G).

  Lemma edge_sum_move W e :
    lies_in G W -> In e G -> edge_sum (move f W) (move_edge f e) = edge_sum W e.
  Proof.
    intros inside He. unfold edge_sum, move. rewrite total_map. apply total_ext.
    intros [t w] Ht%inside. rewrite sides_move, total_map. f_equal. apply total_ext.
    intros d Hd%Ht. pose proof (NoDup_map_injective _ _ d e faithful Hd He) as injective.
    destruct (same_edgeP d e), (same_edgeP (move_edge f d) (move_edge f e)); subst; tauto.
  Qed.

  Lemma Delta_move a W : Delta a G W -> Delta a (map (move_edge f) G) (move f W).
  Proof.
    intros [inside run]. split.
    - intros t w Ht. apply in_map_iff in Ht as ([u v] & [= <- _] & Hu).
      rewrite sides_move. exact (incl_map _ (inside u v Hu)).
    - rewrite map_map. erewrite map_ext_in; [exact run|]. intro e. now apply edge_sum_move.
  Qed.

  Lemma decomposes_move D :
    decomposes G D -> decomposes (map (move_edge f) G) (map (move_triangle f) D).
  Proof.
    intros [inside once]. split.
    - intros t Ht. apply in_map_iff in Ht as (u & <- & Hu).
      rewrite sides_move. exact (incl_map _ (inside u Hu)).
    - intros e (d & <- & Hd)%in_map_iff. etransitivity; [|exact (once d Hd)].
      rewrite <- (edge_sum_move _ d) by auto using lies_in_copies.
      unfold move, copies. now rewrite !map_map.
  Qed.

  Lemma has_gadget_move : has_gadget G -> has_gadget (map (move_edge f) G).
  Proof.
    intros (W & D & member & decomposition).
    exists (move f W), (map (move_triangle f) D). auto using Delta_move, decomposes_move.
  Qed.
End Copy.

(** * The hosts *)

Lemma in_host_pairs n marks i j :
  In (i, j) (host_pairs n marks) <-> i < n /\ j < n /\ (i <> j \/ i < marks).
Proof.
  unfold host_pairs. rewrite filter_In, in_square, orb_true_iff, negb_true_iff.
  rewrite Nat.eqb_neq, Nat.ltb_lt. tauto.
Qed.

Lemma NoDup_host_pairs n marks : NoDup (host_pairs n marks).
Proof. apply NoDup_filter, NoDup_list_prod; apply seq_NoDup. Qed.

Lemma in_lines n i j u v :
  In (u, v) (lines n (i, j)) <->
  (u = i /\ v = n + j) \/ (u = i /\ v = 2 * n + j) \/ (u = n + i /\ v = 2 * n + j).
Proof. cbn [lines In]. unfold edge. rewrite !pair_equal_spec. lia. Qed.

Lemma NoDup_host n marks : NoDup (host n marks).
Proof.
  apply NoDup_flat_map; [apply NoDup_host_pairs | |].
  - intros [i j] range%in_host_pairs.
    repeat constructor; cbn [In]; unfold edge; rewrite ?pair_equal_spec; lia.
  - intros [i j] [k l] [u v]. rewrite !in_host_pairs, !in_lines, pair_equal_spec. lia.
Qed.

Lemma all_pairs n : host_pairs n n = list_prod (seq 0 n) (seq 0 n).
Proof.
  unfold host_pairs. rewrite (filter_ext_in _ (fun _ => true)).
  - induction (list_prod _ _); simpl; congruence.
  - intros [i j] range. apply in_square in range. compare_all.
Qed.

Lemma length_Knnn n : length (Knnn n) = n * n * 3.
Proof.
  unfold Knnn, host. rewrite length_flat_map, all_pairs, <- length_square, <- total_const.
  apply total_ext. now intros [i j].
Qed.

Lemma cell_in_host n marks x y z :
  In (x, y) (host_pairs n marks) -> In (x, z) (host_pairs n marks) ->
  In (y, z) (host_pairs n marks) -> incl (sides (cell n x y z)) (host n marks).
Proof.
  intros xy xz yz e [<-|[<-|[<-|[]]]]; apply in_flat_map;
    [exists (x, y) | exists (x, z) | exists (y, z)]; simpl; auto.
Qed.

Lemma cell_in_Knnn n x y z : x < n -> y < n -> z < n -> incl (sides (cell n x y z)) (Knnn n).
Proof. intros Hx Hy Hz. apply cell_in_host; apply in_host_pairs; auto. Qed.

Lemma triangles_are_cells n marks t : incl (sides t) (host n marks) ->
  exists x y z, t = cell n x y z /\ x < n /\ y < n /\ z < n.
Proof.
  destruct t as [[a b] c]. intro inside.
  assert (across : forall u v, In (u, v) (sides (a, b, c)) ->
                   (u < n <= v \/ u < 2 * n <= v) /\ v < 3 * n).
  { intros u v side. apply inside, in_flat_map in side as ([i j] & range & line).
    apply in_host_pairs in range. apply in_lines in line. lia. }
  destruct (across a b) as [ab _], (across b c) as [bc top]; try (simpl; tauto).
  exists a, (b - n), (c - 2 * n). unfold cell, triangle. rewrite !pair_equal_spec. lia.
Qed.
