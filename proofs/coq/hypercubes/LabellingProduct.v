(** The product of two labellings: the dimensions multiply.

    Take all pairs of shifts. With c = d' |U'|, the maps c f + f' and c g + g' give sums whose
    quotient by c is a sum of the first labelling, and whose remainder is one of the second. *)

From Coq Require Import List Arith Lia.
From SarvateBeam Require Import Sums Division Definitions Groups Labellings.
Import ListNotations.

Section Product.
  Variables (U U' : group) (A : list U) (A' : list U') (f g : U -> nat) (f' g' : U' -> nat).
  Let c := length A' * order U'.
  Let shifts : list (product U U') := list_prod A A'.

  Lemma pairs_generate : A <> [] -> A' <> [] ->
    (forall u, spanned A u) -> (forall u', spanned A' u') -> forall p, spanned shifts p.
  Proof.
    intros some some' first second.
    assert (exists b, In b A) as [b has_b] by (destruct A; [easy | eexists; now left]).
    assert (exists b', In b' A') as [b' has_b'] by (destruct A'; [easy | eexists; now left]).
    apply (product_spanned U U' shifts A b'); [intros; now apply in_prod | assumption |].
    intros u'. induction (second u') as [| u' a a' _ IH has_a has_a'].
    - apply (spanned_zero shifts).
    - pose proof (spanned_step shifts _ _ _ IH (in_prod _ _ _ _ has_b has_a)
                                               (in_prod _ _ _ _ has_b has_a')) as step.
      simpl in step. now rewrite add_opposite, add_zero in step.
  Qed.

  Lemma pairs_labelling : A <> [] -> A' <> [] -> labelling A f g -> labelling A' f' g' ->
    labelling shifts (fun '(u, u') => c * f u + f' u') (fun '(u, u') => c * g u + g' u').
  Proof.
    intros some some' [generate occur] [generate' occur']. split; [now apply pairs_generate |].
    unfold shifts. simpl element. rewrite length_pairs, order_product. intros s small.
    assert (nonzero : c <> 0) by nia.
    destruct (occur (s / c)) as (u & a & shift & high); [apply div_lt_upper_bound; lia |].
    destruct (occur' (s mod c)) as (u' & a' & shift' & low); [now apply Nat.mod_upper_bound |].
    exists (u, u'), (a, a'). split; [now apply in_prod |].
    simpl. rewrite (Nat.div_mod s c), <- high, <- low; lia.
  Qed.
End Product.

Theorem labelling_product ms ms' d d' : 1 <= d -> 1 <= d' ->
  has_labelling ms d -> has_labelling ms' d' -> has_labelling (ms ++ ms') (d * d').
Proof.
  intros some some' (U & c & iso & _ & A & f & g & labels & <-)%abstract_labelling.
  intros (U' & c' & iso' & _ & A' & f' & g' & labels' & <-)%abstract_labelling.
  apply (has_labelling_iff _ _ _ (product_coordinates _ _ _ _ _ _ iso iso')).
  eexists (list_prod A A'), _, _. split; [| apply length_pairs].
  apply (pairs_labelling U U' A A' f g f' g'); try assumption; now intros ->.
Qed.

Lemma product_period ms ms' : period (ms ++ ms') = Nat.lcm (period ms) (period ms').
Proof.
  induction ms as [| m ms IH]; simpl.
  - now rewrite Nat.lcm_1_l.
  - now rewrite IH, Nat.lcm_assoc.
Qed.
