(** Labellings on an abstract group

    Definitions.v writes the elements of a group as lists of residues. The chapters reason in an
    abstract group, where the laws need no side conditions. This file passes between the two. *)

From Coq Require Import Arith Lia List NArith Permutation Pnat.
From SarvateBeam Require Import Statement Sums Definitions Groups.
Import ListNotations.

(** There are d|U| sums f(u) + g(u + a). So if 0, ..., d|U| - 1 all occur, each occurs once. *)
Record labelling {U : group} (shifts : list U) (f g : U -> nat) : Prop := {
  shifts_generate : forall u, spanned shifts u;
  sums_occur : forall s, s < length shifts * order U ->
               exists u a, In a shifts /\ f u + g (u [+] a) = s
}.

Lemma sums_occur_iff {U : group} (shifts : list U) (f g : U -> nat) :
  consecutive (map (fun '(a, u) => f u + g (u [+] a)) (list_prod shifts (elements U))) <->
  forall s, s < length shifts * order U -> exists u a, In a shifts /\ f u + g (u [+] a) = s.
Proof.
  split.
  - unfold consecutive. rewrite length_map, length_pairs, elements_length.
    intros sums s occurs%in_range%(Permutation_in s (Permutation_sym sums)).
    apply in_map_iff in occurs as ([a u] & <- & [shift _]%in_prod_iff). now exists u, a.
  - intros occur. apply consecutive_onto. rewrite length_map, length_pairs, elements_length.
    intros s (u & a & shift & label)%occur. apply in_map_iff.
    exists (a, u). auto using in_prod, elements_all.
Qed.

(** * Coordinates *)

(** The map c is an isomorphism from U to the group with the moduli ms. *)
Record coordinates (U : group) (ms : list nat) (c : U -> list nat) : Prop := {
  moduli_positive : Forall (le 1) ms;
  coordinates_length : forall u, length (c u) = length ms;
  coordinates_zero : c zero = map (fun _ => 0) ms;
  coordinates_add : forall u v, c (u [+] v) = group_sum ms (c u) (c v);
  coordinates_injective : forall u v, c u = c v -> u = v;
  coordinates_elements : map c (elements U) = group_elements ms
}.

Lemma trivial_coordinates : coordinates (cyclic 1) [] (fun _ => []).
Proof. split; try easy. intros u v _. now rewrite (trivial_element u), (trivial_element v). Qed.

Lemma cyclic_coordinates m : coordinates (cyclic m) [Pos.to_nat m] (fun u => [N.to_nat (value u)]).
Proof.
  split; try reflexivity.
  - repeat constructor. apply Pos2Nat.is_pos.
  - intros u v. cbn [add cyclic value reduce]. now rewrite N2Nat.inj_mod, N2Nat.inj_add.
  - now intros u v [= same%N2Nat.inj%value_injective].
  - cbn [elements cyclic group_elements]. rewrite residues_in_order, map_map.
    transitivity (map (fun k => [k]) (seq 0 (Pos.to_nat m))); [| now induction (seq 0 _)].
    apply map_ext_in. intros k small%in_range. now rewrite value_reduce, Nat.mod_small.
Qed.

Lemma group_sum_app ms ms' u u' v v' : length u = length ms -> length v = length ms ->
  group_sum (ms ++ ms') (u ++ u') (v ++ v') = group_sum ms u v ++ group_sum ms' u' v'.
Proof.
  revert u v. induction ms as [| m ms IH]; intros [| x u] [| y v]; try easy.
  intros [= same_u] [= same_v]. simpl. now rewrite IH.
Qed.

Lemma group_elements_app ms ms' : group_elements (ms ++ ms') =
  flat_map (fun u => map (app u) (group_elements ms')) (group_elements ms).
Proof.
  induction ms as [| m ms IH]; simpl; [now rewrite map_id, app_nil_r |].
  rewrite IH. clear IH. induction (seq 0 m) as [| x rest IH]; [reflexivity |].
  simpl. rewrite flat_map_app, IH. f_equal. clear IH.
  induction (group_elements ms) as [| u rest' IH]; simpl; now rewrite ?map_app, ?map_map, ?IH.
Qed.

Lemma app_injective (u u' v v' : list nat) :
  length u = length v -> u ++ u' = v ++ v' -> u = v /\ u' = v'.
Proof.
  revert v. induction u as [| x u IH]; intros [| y v]; try easy.
  now intros [= lengths] [= -> [-> ->]%(IH v lengths)].
Qed.

Lemma product_coordinates U U' ms ms' c c' : coordinates U ms c -> coordinates U' ms' c' ->
  coordinates (product U U') (ms ++ ms') (fun p => c (fst p) ++ c' (snd p)).
Proof.
  intros [positive lengths zeros sums injective all].
  intros [positive' lengths' zeros' sums' injective' all'].
  split; simpl.
  - now apply Forall_app.
  - intros p. now rewrite !length_app, lengths, lengths'.
  - now rewrite map_app, zeros, zeros'.
  - intros p q. now rewrite group_sum_app, sums, sums'.
  - intros p q [first second]%app_injective; [| now rewrite !lengths].
    auto using injective_projections.
  - rewrite group_elements_app, <- all, <- all'. clear all.
    induction (elements U) as [| u rest IH]; simpl; now rewrite ?map_app, ?IH, ?map_map.
Qed.

Fixpoint group_of (ms : list N) : group :=
  match ms with
  | N.pos m :: ms => product (cyclic m) (group_of ms)
  | _ => cyclic 1
  end.

Lemma group_of_coordinates ms : Forall (le 1) (map N.to_nat ms) ->
  exists c, coordinates (group_of ms) (map N.to_nat ms) c /\
            annihilates (period (map N.to_nat ms)) (group_of ms).
Proof.
  induction ms as [| [| m] ms IH].
  - intros _. eexists. split; [exact trivial_coordinates | intros u; apply trivial_element].
  - now intros impossible%Forall_inv.
  - intros (c & rest & annihilated)%Forall_inv_tail%IH. eexists. split.
    + exact (product_coordinates _ _ _ _ _ _ (cyclic_coordinates m) rest).
    + apply product_annihilated.
      * apply (annihilates_multiple _ _ (cyclic_annihilated m)), Nat.divide_lcm_l.
      * apply (annihilates_multiple _ _ annihilated), Nat.divide_lcm_r.
Qed.

Lemma group_with_moduli ms : Forall (le 1) ms ->
  exists U c, coordinates U ms c /\ annihilates (period ms) U.
Proof.
  rewrite <- (map_id ms), <- (map_ext _ _ Nat2N.id), <- map_map.
  intros found%group_of_coordinates. eauto.
Qed.

(** * The two notions of a labelling agree *)

Section Transfer.
  Variables (U : group) (ms : list nat) (c : U -> list nat).
  Hypothesis iso : coordinates U ms c.

  Lemma in_group x : In x (group_elements ms) <-> exists u, c u = x.
  Proof.
    rewrite <- (coordinates_elements _ _ _ iso), in_map_iff.
    split; [intros (u & same & _) | intros [u same]]; eauto using elements_all.
  Qed.

  Lemma generated_iff shifts u : generated ms (map c shifts) (c u) <-> spanned shifts u.
  Proof.
    destruct iso as [_ _ zeros sums injective _]. split.
    - enough (forall x, generated ms (map c shifts) x -> exists v, c v = x /\ spanned shifts v)
        as image by now intros (v & ->%injective & inside)%image.
      induction 1 as [| x y a b _ (v & <- & IH) member has_a has_b step].
      { eauto using spanned_zero. }
      apply in_group in member as [w <-]. exists w. split; [reflexivity |].
      apply in_map_iff in has_a as (a' & <- & has_a), has_b as (b' & <- & has_b).
      rewrite <- !sums in step. apply injective in step.
      rewrite <- (subtract_add w b'), add_swap, step, <- add_assoc. now apply spanned_step.
    - induction 1 as [| u a b _ IH has_a has_b]; [rewrite zeros; apply generated_zero |].
      apply (generated_step _ _ (c u) _ (c a) (c b)); auto using in_map.
      + apply in_group. eauto.
      + now rewrite <- !sums, add_assoc, subtract_add.
  Qed.

  Lemma labelling_iff shifts f g f' g' : (forall u, f' (c u) = f u) -> (forall u, g' (c u) = g u) ->
    Labelling ms (map c shifts) f' g' <-> labelling shifts f g.
  Proof.
    intros same_f same_g. unfold Labelling.
    replace (map _ (list_prod (map c shifts) (group_elements ms)))
      with (map (fun '(a, u) => f u + g (u [+] a)) (list_prod shifts (elements U))).
    - rewrite sums_occur_iff. split.
      + intros (_ & _ & generate & occur). split; [| assumption].
        intros u. apply generated_iff, generate, in_group. eauto.
      + intros [generate occur]. repeat split; [apply iso | | | assumption].
        * intros x (a & <- & _)%in_map_iff. apply in_group. eauto.
        * intros x [u <-]%in_group. apply generated_iff, generate.
    - rewrite <- (coordinates_elements _ _ _ iso).
      induction shifts as [| a rest IH]; [reflexivity |]. simpl. rewrite !map_app, !map_map, IH.
      f_equal. apply map_ext. intros u. now rewrite <- (coordinates_add _ _ _ iso), same_f, same_g.
  Qed.

  Lemma function_in_coordinates (f : U -> nat) : exists f', forall u, f' (c u) = f u.
  Proof.
    pose (fits x u := if list_eq_dec Nat.eq_dec (c u) x then true else false).
    exists (fun x => match find (fits x) (elements U) with Some u => f u | None => 0 end).
    intros u. destruct (find _ _) as [v |] eqn:found; unfold fits in found.
    - apply find_some in found as [_ found]. destruct (list_eq_dec _ _ _) as [same |]; [| easy].
      now rewrite (coordinates_injective _ _ _ iso v u).
    - pose proof (find_none _ _ found u (elements_all U u)) as missed. simpl in missed.
      now destruct (list_eq_dec _ _ _).
  Qed.

  Lemma labelling_in_coordinates shifts f g :
    labelling shifts f g -> exists f' g', Labelling ms (map c shifts) f' g'.
  Proof.
    destruct (function_in_coordinates f) as [f' same_f], (function_in_coordinates g) as [g' same_g].
    intros labels. exists f', g'. now apply (labelling_iff shifts f g).
  Qed.

  Lemma has_labelling_iff d :
    has_labelling ms d <-> exists (shifts : list U) f g, labelling shifts f g /\ length shifts = d.
  Proof.
    split.
    - intros (listed & f & g & labels & <-).
      assert (exists shifts, listed = map c shifts) as [shifts ->].
      { apply Forall_image, Forall_forall. destruct labels as (_ & inside & _).
        intros x [a <-]%inside%in_group. eauto. }
      exists shifts, (fun u => f (c u)), (fun u => g (c u)).
      rewrite length_map. now rewrite <- (labelling_iff _ _ _ f g).
    - intros (shifts & f & g & (f' & g' & labels)%labelling_in_coordinates & <-).
      exists (map c shifts), f', g'. now rewrite length_map.
  Qed.
End Transfer.

Lemma abstract_labelling ms d : has_labelling ms d ->
  exists U c, coordinates U ms c /\ annihilates (period ms) U /\
              exists (shifts : list U) f g, labelling shifts f g /\ length shifts = d.
Proof.
  intros labels. destruct (group_with_moduli ms) as (U & c & iso & annihilated).
  - now destruct labels as (shifts & f & g & [positive _] & _).
  - exists U, c. now rewrite <- (has_labelling_iff U ms c iso).
Qed.
