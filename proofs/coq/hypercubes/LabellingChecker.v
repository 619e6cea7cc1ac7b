(** The checker of a labelling's certificate

    It adds up all the sums f(u) + g(u + a), and lists the subgroup that the differences of the
    shifts generate. It asks for no witness, and does not care which construction was used. *)

From Coq Require Import Arith Bool FMapPositive Lia List NArith.
From SarvateBeam Require Import Statement Sums Definitions Tally Groups Labellings Lifting.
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
  apply (sums_occur_iff shifts (fun u => N.to_nat (f u)) (fun u => N.to_nat (g u))).
  unfold nats in sums. rewrite map_map in sums.
  erewrite map_ext; [exact sums |]. intros [a u]. now rewrite N2Nat.inj_add.
Qed.

(** * The certificate *)

(** The values of f and g are listed with the elements in lexicographic order. *)
Record labelling_data := LabellingData {
  moduli : list N;
  shift_residues : list (list N);
  f_values : list N;
  g_values : list N
}.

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

Definition well_formed (L : labelling_data) : bool :=
  let count := fold_right N.mul 1%N (moduli L) in
  forallb (N.leb 2) (moduli L) && forallb (are_residues (moduli L)) (shift_residues L)
  && (size (f_values L) =? count)%N && (size (g_values L) =? count)%N.

(** The group is listed only once f is known to be as long, so a huge modulus costs nothing. *)
Definition check_labelling (L : labelling_data) : bool :=
  if well_formed L then
    let U := group_of (moduli L) in
    let shifts := map (element_of (moduli L)) (shift_residues L) in
    check_generation shifts
    && check_sums shifts (tabulated U (f_values L)) (tabulated U (g_values L))
  else false.

Lemma check_labelling_sound L :
  check_labelling L = true -> has_labelling (nats (moduli L)) (length (shift_residues L)).
Proof.
  unfold check_labelling. destruct (well_formed L) eqn:form; [| easy].
  intros [generate sums]%andb_prop. destruct (group_of_coordinates (moduli L)) as (c & iso & _).
  - unfold well_formed in form. rewrite !andb_true_iff, forallb_forall in form.
    apply Forall_map, Forall_forall. destruct form as [[[two_or_more _] _] _].
    intros m large%two_or_more%N.leb_le. lia.
  - apply (has_labelling_iff _ _ c iso). do 3 eexists.
    split; [exact (checks_sound _ _ _ generate sums) | apply length_map].
Qed.

(** Is its dimension d, and its period m? *)
Definition has_parameters (d m : nat) (L : labelling_data) : bool :=
  (length (shift_residues L) =? d) && (period (nats (moduli L)) =? m).

Lemma certified_labelling d m L : check_labelling L = true -> has_parameters d m L = true ->
  exists ms, has_labelling ms d /\ period ms = m.
Proof. intros labels%check_labelling_sound [<-%Nat.eqb_eq <-%Nat.eqb_eq]%andb_prop. eauto. Qed.

Theorem certified_hypercubes d m L : check_labelling L = true -> has_parameters d m L = true ->
  forall n, 2 <= n -> n mod m = 0 -> exists c, SBH d n c.
Proof.
  intros checked (ms & labels & <-)%(certified_labelling _ _ _ checked) n large multiple.
  apply (lifting ms); [assumption .. |].
  exists (n / period ms). pose proof (Nat.div_mod_eq n (period ms)). lia.
Qed.
