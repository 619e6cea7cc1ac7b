(** Placing weighted triangles on the blocks of a design

    A map f takes a host's blocks to blocks of a design. It need not keep the order of the
    vertices, and it may merge two that no edge joins: two blocks of size 5 can share a point. *)

From Coq Require Import Arith Bool Lia List Permutation.
From SarvateBeam Require Import Statement Sums Definitions Graphs Gluing CompleteGraphs.
From SarvateBeam Require Export SystemCertificates.
Import ListNotations.

(** * Copies of a host *)

Definition carry_edge (f : nat -> nat) (e : edge) : edge := link (f (fst e)) (f (snd e)).

Lemma sides_in_order a b c : Permutation (sides (in_order a b c)) [link a b; link a c; link b c].
Proof.
  assert (insert : forall x y, x <= y ->
    Permutation (sides (in_order x y c)) [link x y; link x c; link y c]).
  { intros x y less. unfold in_order. rewrite (link_less x y less).
    destruct (Nat.leb_spec c x); [|destruct (Nat.leb_spec c y)].
    - rewrite !(link_sym _ c), !link_less by lia. symmetry. apply Permutation_cons_append.
    - rewrite (link_sym y c), !link_less by lia. apply perm_swap.
    - now rewrite !link_less by lia. }
  destruct (Nat.le_ge_cases a b) as [less|more]; [now apply insert|].
  unfold in_order. rewrite (link_sym a b). etransitivity; [exact (insert b a more)|].
  apply perm_skip, perm_swap.
Qed.

Lemma Delta_carry f a G W :
  NoDup (map (carry_edge f) G) -> Delta a G W -> Delta a (map (carry_edge f) G) (carry f W).
Proof.
  intros faithful [inside run]. split.
  - intros t w Ht e He. apply in_map_iff in Ht as ([[[x y] z] v] & [= <- _] & Ht).
    apply inside in Ht.
    rewrite sides_in_order in He. exact (incl_map (carry_edge f) Ht e He).
  - rewrite map_map. erewrite map_ext_in; [exact run|]. intros e He.
    unfold edge_sum, carry. rewrite total_map. apply total_ext. intros [[[x y] z] w] Ht%inside.
    f_equal. rewrite (total_perm _ _ _ (sides_in_order _ _ _)).
    rewrite (total_map (carry_edge f) (sides (x, y, z))). apply total_ext. intros d Hd%Ht.
    pose proof (NoDup_map_injective _ _ d e faithful Hd He) as injective.
    destruct (same_edgeP d e), (same_edgeP (carry_edge f d) (carry_edge f e)); subst; tauto.
Qed.

Lemma cliques_map f blocks : cliques (map (map f) blocks) = map (carry_edge f) (cliques blocks).
Proof.
  unfold cliques. rewrite flat_map_map, map_flat_map. apply flat_map_ext. intro B.
  induction B as [|x B IH]; [reflexivity|]. simpl. rewrite map_app, IH, !map_map. f_equal.
  apply map_ext. intro y. destruct (link_cases x y) as [[_ ->]|[_ ->]]; [easy | apply link_sym].
Qed.

(** * Where the sums can start *)

(** Delta_a(G) has a member, provided that G lists no edge twice. *)
Definition starts_at (a : nat) (G : graph) : Prop := NoDup G -> exists W, Delta a G W.

(** The vertex j of the host goes to the j-th of the points. *)
Lemma starts_at_image points a host : (exists W, Delta a (cliques host) W) ->
  starts_at a (cliques (map (map (fun j => nth j points 0)) host)).
Proof. rewrite cliques_map. intros [W member] faithful. eauto using Delta_carry. Qed.

Lemma by_places (B : list nat) : map (fun j => nth j B 0) (seq 0 (length B)) = B.
Proof.
  induction B as [|x B IH]; [reflexivity|]. cbn [length seq map]. rewrite <- seq_shift, map_map.
  f_equal. exact IH.
Qed.

Lemma on_a_block k B a :
  length B = k -> (exists W, Delta a (cliques [seq 0 k]) W) -> starts_at a (cliques [B]).
Proof. intros <- member. rewrite <- (by_places B). exact (starts_at_image B a _ member). Qed.

Lemma starts_at_nil a : starts_at a [].
Proof. exists []. split; [easy | constructor]. Qed.

Lemma starts_at_app a G H : starts_at a G -> starts_at (a + length G) H -> starts_at a (G ++ H).
Proof.
  intros first second simple. apply NoDup_append_inv in simple as (simple_G & simple_H & apart).
  destruct (first simple_G) as [W lower], (second simple_H) as [V upper].
  exists (W ++ V). now apply Delta_union.
Qed.

Lemma starts_at_perm a G H : Permutation G H -> starts_at a G -> starts_at a H.
Proof.
  intros same member simple. rewrite <- same in simple.
  destruct (member simple) as [W run]. eauto using Delta_perm.
Qed.

(** * A member of Delta_0(K_v) is a triple system *)

Lemma only_increasing v W x y z : lies_in (complete v) W -> ~ x < y < z -> as_system W x y z = 0.
Proof.
  intros inside unordered. apply total_zero. intros [[[a b] c] w] Ht%inside.
  assert (ordered : a < b < v /\ b < c < v) by (split; apply in_complete, Ht; simpl; auto).
  destruct (Nat.eqb_spec a x), (Nat.eqb_spec b y), (Nat.eqb_spec c z); simpl; lia.
Qed.

Lemma pair_sums_are_edge_sums v W x y :
  lies_in (complete v) W -> x < y -> pair_sum v (as_system W) x y = edge_sum W (x, y).
Proof.
  intros inside less.
  transitivity (sum v (fun z => as_system W x y z + as_system W x z y + as_system W z x y)).
  - apply sum_ext. intros z _. pose proof (fun a b c => only_increasing v W a b c inside) as zero.
    generalize (zero x y z), (zero x z y), (zero z x y).
    destruct (Nat.ltb_spec z x), (Nat.ltb_spec y z), (Nat.ltb_spec x z), (Nat.ltb_spec z y);
      simpl; lia.
  - unfold as_system. erewrite sum_ext by (intros; now rewrite <- !total_add).
    rewrite sum_total, total_swap. apply total_ext. intros [[[a b] c] w] Ht%inside.
    assert (ordered : a < b < v /\ b < c < v) by (split; apply in_complete, Ht; simpl; auto).
    assert (once : forall p, p < v -> sum v (fun z => ind (p =? z)) = 1).
    { intros p Hp. rewrite (sum_single _ _ p), Nat.eqb_refl; auto.
      intros z _ other. compare_all. }
    rewrite <- sum_total, (sum_ext _ _ (fun z =>
      w * (ind (same_edge (a, b) (x, y)) * ind (c =? z) +
           ind (same_edge (a, c) (x, y)) * ind (b =? z) +
           ind (same_edge (b, c) (x, y)) * ind (a =? z)))).
    + rewrite sum_mul, !sum_add, !sum_mul, !once by lia. cbn [sides].
      rewrite !total_cons, total_nil. ring.
    + intros z _. unfold same_edge. cbn [fst snd]. rewrite !ind_and. ring.
Qed.

Theorem system_of_member v W : Delta 0 (complete v) W -> SBTS v (as_system W).
Proof.
  intros [inside run]. revert run. apply runs_from_perm, Permutation_refl'.
  etransitivity; [apply map_flat_map|]. apply flat_map_ext. intro y.
  rewrite map_map. apply map_ext_in. intros x Hx%in_range.
  symmetry. now apply pair_sums_are_edge_sums.
Qed.
