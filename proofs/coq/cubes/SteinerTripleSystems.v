(** Steiner triple systems

    Statement. For v >= 1, a PBD(v, {3}) exists exactly when v is 1 or 3 mod 6.

    The constructions are those of Bose, for v = 3n, and Skolem, for v = 3n + 1. We show that
    their blocks cover every pair, and count them to see that none is covered twice. *)

From Coq Require Import Arith Bool Lia List Permutation.
From SarvateBeam Require Import Statement Sums Definitions Designs CompleteGraphs.
Import ListNotations.

(** * A symmetric Latin square *)

(** Number the residues 0, 2, 4, ... and then 1, 3, 5, ...; x o y is the number of x + y. *)
Definition circ (n x y : nat) : nat :=
  let r := if x + y <? n then x + y else x + y - n in
  if Nat.even r then r / 2 else (n + 1) / 2 + r / 2.

Lemma halves r : r = 2 * (r / 2) + r mod 2 /\ r mod 2 < 2.
Proof. split; [now apply Nat.div_mod | now apply Nat.mod_upper_bound]. Qed.

Lemma circ_spec n x y : x < n -> y < n -> exists r, r < n /\ (r = x + y \/ r + n = x + y) /\
  (r = 2 * circ n x y \/ r + 2 * ((n + 1) / 2) = 2 * circ n x y + 1).
Proof.
  intros Hx Hy. unfold circ. set (r := if x + y <? n then x + y else x + y - n). exists r.
  assert (residue : r < n /\ (r = x + y \/ r + n = x + y)).
  { subst r. destruct (Nat.ltb_spec (x + y) n); lia. }
  repeat split; try apply residue. clear residue. pose proof (halves r).
  destruct (Nat.even r) eqn:parity.
  - apply Nat.even_spec in parity as [k parity]. lia.
  - rewrite <- Nat.negb_odd in parity.
    apply negb_false_iff, Nat.odd_spec in parity as [k parity]. lia.
Qed.

Lemma circ_sym n x y : circ n x y = circ n y x.
Proof. unfold circ. now rewrite (Nat.add_comm x y). Qed.

Lemma circ_less n x y : x < n -> y < n -> circ n x y < n.
Proof. intros Hx Hy. destruct (circ_spec n x y Hx Hy). pose proof (halves (n + 1)). lia. Qed.

Lemma circ_onto n x z : x < n -> z < n -> exists y, y < n /\ circ n x y = z.
Proof.
  intros Hx Hz. pose proof (halves (n + 1)). set (h := (n + 1) / 2) in *.
  assert (residue : exists r, r < n /\ (r = 2 * z \/ r + 2 * h = 2 * z + 1)).
  { destruct (le_lt_dec h z); [exists (2 * (z - h) + 1) | exists (2 * z)]; lia. }
  destruct residue as (r & Hr & numbered).
  assert (difference : exists y, y < n /\ (r = x + y \/ r + n = x + y)).
  { destruct (le_lt_dec x r); [exists (r - x) | exists (r + n - x)]; lia. }
  destruct difference as (y & Hy & added). exists y. split; [assumption|].
  destruct (circ_spec n x y Hx Hy) as (r' & Hr' & added' & numbered'). fold h in numbered'.
  replace r' with r in numbered' by (clear numbered numbered'; lia).
  clear - numbered numbered'. lia.
Qed.

(** * The blocks *)

(** The point (x, i) is 3x + i. In a step (i, j), the level j comes after the level i. *)
Definition steps : list (nat * nat) := [(0, 1); (1, 2); (2, 0)].

Lemma in_steps i j : In (i, j) steps <-> (i < 2 /\ j = i + 1) \/ (i = 2 /\ j = 0).
Proof. cbn [In steps]. rewrite !pair_equal_spec. lia. Qed.

Section Construction.
  (** In Bose's case t = n is odd. In Skolem's, n = 2t and 3n is the point at infinity. *)
  Variables v n t : nat.
  Hypothesis shape : (v = 3 * n /\ t = n /\ n mod 2 = 1) \/ (v = 3 * n + 1 /\ n = 2 * t).

  Lemma circ_diagonal x : x < n -> circ n x x = if x <? t then x else x - t.
  Proof.
    intro Hx. destruct (circ_spec n x x Hx Hx). pose proof (halves (n + 1)). pose proof (halves n).
    destruct (Nat.ltb_spec x t); lia.
  Qed.

  Definition blocks_of_step '(i, j) : list (list nat) :=
    map (fun '(x, y) => [3 * x + i; 3 * y + i; 3 * circ n x y + j]) (complete n) ++
    map (fun x => [3 * n; 3 * (x + t) + i; 3 * x + j]) (seq 0 (n - t)).

  Definition triples : list (list nat) :=
    map (fun x => [3 * x; 3 * x + 1; 3 * x + 2]) (seq 0 t) ++ flat_map blocks_of_step steps.

  Lemma triple_block a b c :
    a <> b /\ a <> c /\ b <> c /\ a < v /\ b < v /\ c < v -> block v [3] [a; b; c].
  Proof. intro points. repeat constructor; simpl; intros; lia. Qed.

  Lemma triples_are_blocks B : In B triples -> block v [3] B.
  Proof.
    intro HB. apply in_app_or in HB as [vertical|HB].
    - apply in_map_iff in vertical as (x & <- & Hx). apply in_range in Hx. apply triple_block. lia.
    - apply in_flat_map in HB as ([i j] & step & HB). apply in_steps in step.
      apply in_app_or in HB as [latin|infinite].
      + apply in_map_iff in latin as ([x y] & <- & Hxy). apply in_complete in Hxy.
        apply triple_block. pose proof (circ_less n x y). lia.
      + apply in_map_iff in infinite as (x & <- & Hx). apply in_range in Hx.
        apply triple_block. lia.
  Qed.

  Lemma latin_block i j x y : In (i, j) steps -> x < n -> y < n -> x <> y ->
    exists B, In B triples /\ In (3 * x + i) B /\ In (3 * y + i) B /\ In (3 * circ n x y + j) B.
  Proof.
    intro step.
    assert (ordered : forall x y, x < y < n ->
      In [3 * x + i; 3 * y + i; 3 * circ n x y + j] triples).
    { intros a b Hab%in_complete. apply in_or_app. right. apply in_flat_map. exists (i, j).
      split; [assumption|]. apply in_or_app. left. apply in_map_iff. now exists (a, b). }
    intros Hx Hy [less|less]%Nat.lt_gt_cases; eexists.
    - split; [now apply (ordered x y) | cbn [In]; tauto].
    - rewrite circ_sym. split; [now apply (ordered y x) | cbn [In]; tauto].
  Qed.

  Lemma infinite_block i j x : In (i, j) steps -> x < n - t ->
    In [3 * n; 3 * (x + t) + i; 3 * x + j] triples.
  Proof.
    intros step Hx%in_range. apply in_or_app. right. apply in_flat_map. exists (i, j).
    split; [assumption|]. apply in_or_app. right. apply in_map_iff. now exists x.
  Qed.

  (** * Every pair is covered *)

  Lemma same_level i x y : i < 3 -> x < n -> y < n -> x <> y ->
    together triples (3 * x + i) (3 * y + i).
  Proof.
    intros Hi Hx Hy differ.
    destruct (latin_block i (if i =? 2 then 0 else i + 1) x y) as [B HB]; auto.
    - apply in_steps. destruct (Nat.eqb_spec i 2); lia.
    - exists B. tauto.
  Qed.

  Lemma next_level i j x z : In (i, j) steps -> x < n -> z < n ->
    together triples (3 * x + i) (3 * z + j).
  Proof.
    intros step Hx Hz. destruct (circ_onto n x z Hx Hz) as (y & Hy & <-).
    destruct (Nat.eq_dec x y) as [<-|differ].
    - rewrite circ_diagonal by assumption. destruct (Nat.ltb_spec x t) as [low|high].
      + exists [3 * x; 3 * x + 1; 3 * x + 2]. apply in_steps in step. split; [|cbn [In]; lia].
        apply in_or_app. left. apply in_map_iff. exists x. now rewrite in_range.
      + eexists. split; [apply (infinite_block i j (x - t) step) | cbn [In]]; lia.
    - destruct (latin_block i j x y) as [B HB]; auto. exists B. tauto.
  Qed.

  Lemma with_infinity i x : n = 2 * t -> i < 3 -> x < n -> together triples (3 * x + i) (3 * n).
  Proof.
    intros even Hi Hx. destruct (le_lt_dec t x) as [high|low]; eexists; split.
    - apply (infinite_block i (if i =? 2 then 0 else i + 1) (x - t)); [|lia].
      apply in_steps. destruct (Nat.eqb_spec i 2); lia.
    - cbn [In]. lia.
    - apply (infinite_block (if i =? 0 then 2 else i - 1) i x); [|lia].
      apply in_steps. destruct (Nat.eqb_spec i 0); lia.
    - cbn [In]. tauto.
  Qed.

  Lemma triples_cover p q : p < q < v -> together triples p q.
  Proof.
    assert (point : forall p, exists x i, p = 3 * x + i /\ i < 3).
    { intro r. exists (r / 3), (r mod 3).
      split; [now apply Nat.div_mod | now apply Nat.mod_upper_bound]. }
    intro pair. destruct (point p) as (x & i & -> & Hi), (Nat.eq_dec q (3 * n)) as [->|finite].
    - apply with_infinity; lia.
    - destruct (point q) as (y & j & -> & Hj). assert (small : x < n /\ y < n) by lia.
      assert (levels : i = j \/ In (i, j) steps \/ In (j, i) steps).
      { rewrite !in_steps. clear - Hi Hj. lia. }
      destruct levels as [<-|[step|step]].
      + apply same_level; lia.
      + now apply next_level.
      + now apply together_sym, next_level.
  Qed.

  Lemma triples_design : PBD v [3] triples.
  Proof.
    apply design_by_counting; [exact triples_are_blocks | exact triples_cover |].
    rewrite (length_cliques 3) by now intros B (_ & [<-|[]] & _)%triples_are_blocks.
    change (length (complete 3)) with 3. unfold triples, steps. cbn [flat_map blocks_of_step].
    rewrite !length_app, !length_map, !length_seq. cbn [length].
    pose proof (length_complete n) as small. pose proof (length_complete v) as large.
    change (nat * nat)%type with edge. revert small large.
    generalize (length (complete n)), (length (complete v)).
    destruct shape as [(-> & -> & _)|(-> & ->)]; lia.
  Qed.
End Construction.

Theorem steiner v : v mod 6 = 1 \/ v mod 6 = 3 -> exists B, PBD v [3] B.
Proof.
  pose proof (Nat.div_mod v 6) as division. intros [skolem|bose]; eexists.
  - apply (triples_design v (2 * (v / 6)) (v / 6)). lia.
  - apply (triples_design v (2 * (v / 6) + 1) (2 * (v / 6) + 1)).
    pose proof (halves (2 * (v / 6) + 1)). lia.
Qed.

(** * No other order *)

(** The blocks through the last point pair off the others. *)
Lemma even_degree v blocks : PBD (S v) [3] blocks -> exists r, v = 2 * r.
Proof.
  intro design. exists (total blocks (fun B => ind (mem v B))).
  transitivity (sum v (fun x => through blocks x v)).
  - rewrite (sum_ext _ _ (fun _ => 1)), sum_const; [lia|].
    intros x Hx. apply (PBD_through _ _ _ _ _ design); lia.
  - unfold through. rewrite sum_total, total_swap, <- total_mul. apply total_ext.
    intros B (distinct & [three|[]] & small)%design.
    assert (size : sum (S v) (fun x => ind (mem x B)) = 3).
    { rewrite (sum_ext _ _ _ (fun x _ => eq_sym (mem_count x B distinct))), sum_total, total_swap.
      rewrite (total_ext _ _ (fun _ => 1)), total_const; [lia|]. intros y Hy%small.
      rewrite <- sum_total, (sum_single _ _ y), Nat.eqb_refl; auto.
      intros x _ other. destruct (Nat.eqb_spec y x); [congruence | reflexivity]. }
    rewrite sum_S, sum_total in size. destruct (mem v B); simpl in *.
    + rewrite (total_ext _ _ (fun x => ind (mem x B))); [lia|]. intros x _. now rewrite andb_true_r.
    + apply total_zero. intros x _. now rewrite andb_false_r.
Qed.

Theorem steiner_only v : 1 <= v -> (exists B, PBD v [3] B) -> v mod 6 = 1 \/ v mod 6 = 3.
Proof.
  intros positive [blocks design]. destruct v as [|u]; [lia|].
  destruct (even_degree u blocks design) as [r ->].
  pose proof (Permutation_length (design_partitions _ _ _ design)) as edges.
  rewrite (length_cliques 3) in edges by now intros B (_ & [<-|[]] & _)%design.
  pose proof (length_complete (S (2 * r))) as pairs. rewrite <- edges in pairs.
  change (length (complete 3)) with 3 in pairs.
  assert (cases : exists k, r = 3 * k \/ r = 3 * k + 1 \/ r = 3 * k + 2).
  { exists (r / 3). pose proof (Nat.div_mod r 3). pose proof (Nat.mod_upper_bound r 3). lia. }
  destruct cases as (k & [-> | [-> | ->]]); [left | right | lia];
    symmetry; apply (Nat.mod_unique _ 6 k); lia.
Qed.
