(** The checker for a proof that Delta_0(G) is empty

    Some edge e has the sum 0, so each triangle on e has the weight 0. Two edges that lie in just
    the same other triangles then have equal sums. A witness (e, f, g) names two such edges f and
    g, and there must be a witness for each choice of e. *)

From Coq Require Import Arith Bool Lia List NArith Permutation.
From SarvateBeam Require Import Statement Sums Definitions Tally Graphs CompleteGraphs.
From SarvateBeam Require Import PieceChecker.
Import ListNotations.

Definition binary_edge : Type := N * N.

Record refutation := Refutation {
  refuted_graph : graph;
  witnesses : list (binary_edge * binary_edge * binary_edge)
}.

Section Checker.
  Local Open Scope N_scope.

  Definition equal_edges (e f : binary_edge) : bool := (fst e =? fst f) && (snd e =? snd f).

  Definition listed_in (E : list binary_edge) (e : binary_edge) : bool := existsb (equal_edges e) E.

  (** Each triangle a, b, c of E, as the list of its sides. *)
  Definition triangles_in (E : list binary_edge) : list (list binary_edge) :=
    let present := census E in
    flat_map (fun '(a, b) =>
      let closing := filter (fun '(a', c) => (a' =? a) && (0 <? lookup present b c)) E in
      map (fun '(_, c) => [(a, b); (a, c); (b, c)]) closing) E.

  Definition occurrences (t : list binary_edge) (e : binary_edge) : N :=
    size (filter (fun side => equal_edges side e) t).

  (** No triangle of T tells f from g, unless it has the side e. *)
  Definition twins (T : list (list binary_edge)) (e f g : binary_edge) : bool :=
    forallb (fun t => (0 <? occurrences t e) || (occurrences t f =? occurrences t g)) T.

  Definition check_witness E T (witness : binary_edge * binary_edge * binary_edge) : bool :=
    let '(e, f, g) := witness in
    listed_in E f && listed_in E g && negb (equal_edges f g) && twins T e f g.

  Definition check_refutation (R : refutation) : bool :=
    let E := binary_edges (refuted_graph R) in
    let T := triangles_in E in
    let zeros := map (fun '(e, _, _) => e) (witnesses R) in
    (0 <? size E) && forallb (listed_in zeros) E && forallb (check_witness E T) (witnesses R).
End Checker.

(** * Soundness *)

Definition in_binary (e : edge) : binary_edge := (N.of_nat (fst e), N.of_nat (snd e)).

Lemma binary_edges_map G : binary_edges G = map in_binary G.
Proof. apply map_ext. now intros [u v]. Qed.

Lemma equal_edges_eq e f : equal_edges e f = true <-> e = f.
Proof.
  destruct e as [a b], f as [c d]. unfold equal_edges, binary_edge. cbn [fst snd].
  now rewrite andb_true_iff, !N.eqb_eq, pair_equal_spec.
Qed.

Lemma equal_in_binary e f : equal_edges (in_binary e) (in_binary f) = same_edge e f.
Proof. unfold equal_edges, in_binary. cbn [fst snd]. now rewrite <- !eqb_to_nat, !Nat2N.id. Qed.

Lemma listed_in_sound E e : listed_in E e = true -> In e E.
Proof.
  intro listed. apply existsb_exists in listed as (f & Hf & same).
  apply equal_edges_eq in same. now subst.
Qed.

Lemma census_counts E x y : In (x, y) E -> (0 < lookup (census E) x y)%N.
Proof.
  intro listed. pose proof (lookup_census E x y) as count.
  apply (total_term _ (fun '(a, b) => ind ((a =? x) && (b =? y))%N)) in listed.
  rewrite !N.eqb_refl, <- count in listed. cbn [andb ind] in listed. lia.
Qed.

Lemma all_triangles G t :
  incl (sides t) G -> In (map in_binary (sides t)) (triangles_in (map in_binary G)).
Proof.
  destruct t as [[a b] c]. intro inside.
  assert (side : forall e, In e (sides (a, b, c)) -> In (in_binary e) (map in_binary G))
    by auto using in_map.
  apply in_flat_map. exists (in_binary (a, b)). split; [apply side; simpl; auto|].
  apply in_map_iff. exists (in_binary (a, c)). split; [reflexivity|].
  apply filter_In. split; [apply side; simpl; auto|].
  cbn [in_binary fst snd]. rewrite N.eqb_refl.
  apply N.ltb_lt, census_counts, (side (b, c)). simpl. auto.
Qed.

Lemma occurrences_spec t e :
  N.to_nat (occurrences (map in_binary t) (in_binary e)) = multiplicity t e.
Proof.
  unfold occurrences. rewrite size_length, length_filter, total_map.
  apply total_ext. intros side _. now rewrite equal_in_binary.
Qed.

Lemma twins_have_equal_sums G W e f g : lies_in G W -> edge_sum W e = 0 ->
  twins (triangles_in (map in_binary G)) (in_binary e) (in_binary f) (in_binary g) = true ->
  edge_sum W f = edge_sum W g.
Proof.
  unfold twins. rewrite forallb_forall. intros inside zero alike.
  apply total_ext. intros [t w] Ht.
  change (w * multiplicity (sides t) f = w * multiplicity (sides t) g).
  assert (term : w * multiplicity (sides t) e <= edge_sum W e) by exact (total_term W _ _ Ht).
  specialize (alike _ (all_triangles G t (inside t w Ht))).
  rewrite orb_true_iff, N.ltb_lt, N.eqb_eq in alike.
  rewrite <- !occurrences_spec in *. destruct alike as [on_e|same].
  - now replace w with 0 by nia.
  - now rewrite same.
Qed.

Lemma witness_refutes G W e f g : Delta 0 G W -> edge_sum W e = 0 ->
  check_witness (map in_binary G) (triangles_in (map in_binary G)) (in_binary e, f, g) <> true.
Proof.
  intros [inside run] zero. unfold check_witness. rewrite !andb_true_iff, negb_true_iff.
  intros [[[f_listed g_listed] differ] alike].
  apply listed_in_sound, in_map_iff in f_listed as (f' & <- & Hf).
  apply listed_in_sound, in_map_iff in g_listed as (g' & <- & Hg).
  assert (same : f' = g').
  { apply (NoDup_map_injective (edge_sum W) G); [|assumption..|].
    - unfold runs_from in run. rewrite run. apply seq_NoDup.
    - now apply (twins_have_equal_sums G W e). }
  rewrite equal_in_binary in differ. now destruct (same_edgeP f' g').
Qed.

Lemma some_sum_is_zero G W : Delta 0 G W -> 0 < length G -> exists e, edge_sum W e = 0 /\ In e G.
Proof.
  intros [_ run] nonempty. unfold runs_from in run. rewrite length_map in run.
  apply in_map_iff. rewrite run. now apply in_range.
Qed.

Theorem check_refutation_sound G given :
  check_refutation (Refutation G given) = true -> ~ exists W, Delta 0 G W.
Proof.
  unfold check_refutation. cbn [refuted_graph witnesses].
  rewrite binary_edges_map, !andb_true_iff, !forallb_forall, N.ltb_lt.
  intros [[nonempty complete] valid] [W member].
  destruct (some_sum_is_zero _ _ member) as (e & zero & He).
  { rewrite <- (length_map in_binary), <- size_length. unfold binary_edge in *. lia. }
  specialize (complete _ (in_map in_binary _ _ He)).
  apply listed_in_sound, in_map_iff in complete as ([[e' f] g] & -> & listed).
  exact (witness_refutes _ W e f g member zero (valid _ listed)).
Qed.
