(** The checker of a labelling's certificate

    It adds up all the sums f(u) + g(u + a), and lists the subgroup that the differences of the
    shifts generate. It asks for no witness, and does not care which construction was used. *)

From Coq Require Import Arith Bool FMapPositive Lia List NArith Permutation.
From SarvateBeam Require Import Statement Sums Tally Groups Lifting.
Import ListNotations.

(** * Do the differences generate the group? *)

Section Generation.
  Context {U : group}.
  Variable shifts : list U.

  (** A set of elements, each kept under its number. *)
  Definition key (u : U) : positive := N.succ_pos (number u).

  (** Add u + step, u + 2 step, ... to the set, until one of them is there already. *)
  Fixpoint walk (fuel : nat) (step u : U) (reached : PositiveMap.t U) : PositiveMap.t U :=
    match fuel with
    | 0 => reached
    | S fuel => let v := u [+] step in
                if PositiveMap.mem (key v) reached then reached
                else walk fuel step v (PositiveMap.add (key v) v reached)
    end.

  (** From a subgroup to the one that it generates with a further element. *)
  Definition adjoin (fuel : nat) (step : U) (subgroup : PositiveMap.t U) : PositiveMap.t U :=
    fold_right (fun entry => walk fuel step (snd entry)) subgroup (PositiveMap.elements subgroup).

  Definition span (b : U) : PositiveMap.t U :=
    fold_right (adjoin (order U)) (PositiveMap.add (key zero) zero (PositiveMap.empty U))
               (map (fun a => a [-] b) shifts).

  Definition check_generation : bool :=
    match shifts with
    | [] => false
    | b :: _ => let reached := span b in
                forallb (fun u => PositiveMap.mem (key u) reached) (elements U)
    end.

  Definition within_span (reached : PositiveMap.t U) : Prop :=
    forall k u, PositiveMap.find k reached = Some u -> k = key u /\ spanned shifts u.

  Lemma add_within u reached :
    spanned shifts u -> within_span reached -> within_span (PositiveMap.add (key u) u reached).
  Proof.
    intros new old k v. destruct (Pos.eq_dec k (key u)) as [-> | other].
    - rewrite PositiveMap.gss. now intros [= <-].
    - rewrite PositiveMap.gso by assumption. apply old.
  Qed.

  Lemma walk_within fuel step u reached : spanned shifts step -> spanned shifts u ->
    within_span reached -> within_span (walk fuel step u reached).
  Proof.
    intros difference. revert u reached.
    induction fuel as [| fuel IH]; simpl; intros u reached start old; [assumption |].
    destruct (PositiveMap.mem _ reached); auto using add_within, spanned_add.
  Qed.

  Lemma adjoin_within fuel step subgroup :
    spanned shifts step -> within_span subgroup -> within_span (adjoin fuel step subgroup).
  Proof.
    intros difference old. unfold adjoin. generalize (PositiveMap.elements_complete subgroup).
    induction (PositiveMap.elements subgroup) as [| [k u] rest IH]; simpl; intros members; [easy |].
    apply walk_within; [assumption | apply (old k) |]; auto.
  Qed.

  Lemma span_within b : In b shifts -> within_span (span b).
  Proof.
    intros base. unfold span. generalize (incl_refl shifts). generalize shifts at 1 3 as some.
    induction some as [| a rest IH]; simpl.
    - intros _. apply add_within; [apply spanned_zero |].
      intros k u. now rewrite PositiveMap.gempty.
    - intros [shift others]%incl_cons_inv. auto using adjoin_within, spanned_difference.
  Qed.

  Lemma check_generation_sound : check_generation = true -> forall u, spanned shifts u.
  Proof.
    unfold check_generation. pose proof span_within as sound.
    destruct shifts as [| b rest] eqn:listed in sound at 1 |- * at 1; [easy |].
    rewrite forallb_forall. intros reached u. specialize (reached u (elements_all U u)).
    rewrite PositiveMap.mem_find in reached.
    destruct (PositiveMap.find (key u) (span b)) as [v |] eqn:found; [| easy].
    apply sound in found as [same%(f_equal Pos.pred_N) inside]; [| now left].
    unfold key in same. rewrite !N.pos_pred_succ in same. now rewrite (number_injective U u v same).
  Qed.
End Generation.

(** * Are the sums consecutive? *)

Definition check_sums {U : group} (shifts : list U) (f g : U -> N) : bool :=
  check_consecutive (map (fun '(a, u) => f u + g (u [+] a))%N (list_prod shifts (elements U))).

Lemma checks_sound {U : group} (shifts : list U) f g :
  check_generation shifts = true -> check_sums shifts f g = true ->
  labelling shifts (fun u => N.to_nat (f u)) (fun u => N.to_nat (g u)).
Proof.
  intros generate sums%check_consecutive_sound. split; [now apply check_generation_sound |].
  unfold consecutive, nats in sums.
  rewrite map_map, length_map, length_pairs, elements_length in sums.
  intros s occurs%in_range%(Permutation_in s (Permutation_sym sums)).
  apply in_map_iff in occurs as ([a u] & <- & [shift _]%in_prod_iff).
  exists u, a. now rewrite N2Nat.inj_add.
Qed.

(** * The certificate *)

(** The values of f and g are listed with the elements in lexicographic order. *)
Record labelling_data := Labelling {
  moduli : list N;
  shift_residues : list (list N);
  f_values : list N;
  g_values : list N
}.

Definition dimension (L : labelling_data) : nat := length (shift_residues L).
Definition period (L : labelling_data) : nat := N.to_nat (fold_right N.lcm 1%N (moduli L)).

Fixpoint group_of (ms : list N) : group :=
  match ms with
  | N.pos m :: ms => product (cyclic m) (group_of ms)
  | _ => cyclic 1
  end.

Fixpoint element_of (ms residues : list N) : group_of ms :=
  match ms with
  | N.pos m :: ms => (reduce m (hd 0%N residues), element_of ms (tl residues))
  | _ => zero
  end.

Fixpoint are_residues (ms residues : list N) : bool :=
  match ms, residues with
  | [], [] => true
  | m :: ms, r :: residues => (r <? m)%N && are_residues ms residues
  | _, _ => false
  end.

Definition tabulated (U : group) (values : list N) : U -> N :=
  let entries := combine (range (cardinal U)) values in
  let table := tally (map (fun '(k, w) => (0%N, k, w)) entries) in
  fun u => lookup table 0 (number u).

Definition check_labelling (L : labelling_data) : bool :=
  let U := group_of (moduli L) in
  let shifts := map (element_of (moduli L)) (shift_residues L) in
  forallb (are_residues (moduli L)) (shift_residues L)
  && (size (f_values L) =? cardinal U)%N && (size (g_values L) =? cardinal U)%N
  && check_generation shifts
  && check_sums shifts (tabulated U (f_values L)) (tabulated U (g_values L)).

Lemma group_of_annihilated ms n :
  N.divide (fold_right N.lcm 1%N ms) n -> annihilates (N.to_nat n) (group_of ms).
Proof.
  induction ms as [| [| m] ms IH]; intros multiple; try (intros u; apply trivial_element).
  apply product_annihilated.
  - destruct (N.divide_trans _ _ _ (N.divide_lcm_l _ _) multiple) as [k ->].
    apply (annihilates_multiple _ _ (cyclic_annihilated m)). exists (N.to_nat k). lia.
  - apply IH, (N.divide_trans _ _ _ (N.divide_lcm_r _ _) multiple).
Qed.

Theorem check_labelling_labelled L : check_labelling L = true -> labelled (dimension L) (period L).
Proof.
  intros [[_ generate]%andb_prop sums]%andb_prop. do 4 eexists.
  split; [exact (checks_sound _ _ _ generate sums) |].
  split; [apply length_map | apply group_of_annihilated, N.divide_refl].
Qed.

Theorem check_labelling_sound L : check_labelling L = true ->
  forall n, 2 <= n -> n mod period L = 0 -> exists c, SBH (dimension L) n c.
Proof.
  intros labels%check_labelling_labelled n large multiple.
  apply lifting, (labelled_multiple _ _ _ labels); [assumption |].
  exists (n / period L). pose proof (Nat.div_mod_eq n (period L)). lia.
Qed.
