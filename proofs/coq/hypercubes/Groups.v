(** Finite abelian groups, as far as labellings need them: cyclic groups and products. *)

From Coq Require Import List Arith NArith Znat Lia Eqdep_dec.
From SarvateBeam Require Import Sums Division Tally.
Import ListNotations.

Lemma length_pairs {A B} (l : list A) (m : list B) : length (list_prod l m) = length l * length m.
Proof. induction l as [| x l IH]; simpl; [| rewrite length_app, length_map, IH]; reflexivity. Qed.

Record group := {
  element :> Type;
  zero : element;
  add : element -> element -> element;
  opposite : element -> element;
  add_comm : forall u v, add u v = add v u;
  add_assoc : forall u v w, add u (add v w) = add (add u v) w;
  add_zero : forall u, add u zero = u;
  add_opposite : forall u, add u (opposite u) = zero;
  (* The elements are numbered 0, 1, ..., cardinal - 1. *)
  cardinal : N;
  number : element -> N;
  elements : list element;
  elements_all : forall u, In u elements;
  elements_length : length elements = N.to_nat cardinal;
  number_small : forall u, (number u < cardinal)%N;
  number_injective : forall u v, number u = number v -> u = v;
  number_onto : forall k, (k < cardinal)%N -> exists u, number u = k
}.
Arguments zero {_}.
Arguments add {_}.
Arguments opposite {_}.
Arguments number {_}.
Infix "[+]" := add (at level 50, left associativity).
Notation "u [-] v" := (u [+] opposite v) (at level 50, left associativity).

Definition order (U : group) : nat := N.to_nat (cardinal U).

Fixpoint times {U : group} (k : nat) (u : U) : U :=
  match k with 0 => zero | S k => times k u [+] u end.

(* For a product of cyclic groups, this says that every modulus divides n. *)
Definition annihilates (n : nat) (U : group) : Prop := forall u : U, times n u = zero.

Section Laws.
  Context {U : group}.
  Implicit Types u v w a b : U.

  Lemma order_positive : 0 < order U.
  Proof. pose proof (number_small U zero). unfold order. lia. Qed.

  Lemma same_or_different u v : {u = v} + {u <> v}.
  Proof.
    destruct (N.eq_dec (number u) (number v)) as [same | different].
    - left. now apply number_injective.
    - right. congruence.
  Qed.

  Lemma zero_add u : zero [+] u = u.
  Proof. now rewrite add_comm, add_zero. Qed.

  Lemma add_swap u v w : u [+] v [+] w = u [+] w [+] v.
  Proof. now rewrite <- !add_assoc, (add_comm U v). Qed.

  Lemma subtract_add u v : u [-] v [+] v = u.
  Proof. now rewrite add_swap, <- add_assoc, add_opposite, add_zero. Qed.

  Lemma subtract_zero u : u [-] zero = u.
  Proof. now rewrite <- (add_zero U (u [-] zero)), subtract_add. Qed.

  Lemma times_add j k u : times (j + k) u = times j u [+] times k u.
  Proof.
    induction j as [| j IH]; simpl.
    - now rewrite zero_add.
    - now rewrite IH, add_swap.
  Qed.

  Lemma annihilates_multiple m n : annihilates m U -> Nat.divide m n -> annihilates n U.
  Proof.
    intros annihilated [k ->] u. induction k as [| k IH]; simpl; [reflexivity |].
    now rewrite times_add, IH, annihilated, add_zero.
  Qed.

  Lemma times_mod n k u : 0 < n -> annihilates n U -> times (k mod n) u = times k u.
  Proof.
    intros positive annihilated. rewrite (Nat.div_mod k n) at 2 by lia.
    rewrite times_add, (annihilates_multiple n (n * _) annihilated), zero_add; [reflexivity |].
    apply Nat.divide_factor_l.
  Qed.

  Lemma times_opposite n u : 0 < n -> annihilates n U -> times (n - 1) u = opposite u.
  Proof.
    intros positive annihilated. rewrite <- (subtract_add (times (n - 1) u) u), add_swap.
    change (times (n - 1) u [+] u) with (times (S (n - 1)) u).
    replace (S (n - 1)) with n by lia. now rewrite annihilated, zero_add.
  Qed.

  (* The subgroup that the differences of the shifts generate. *)
  Inductive spanned (shifts : list U) : U -> Prop :=
  | spanned_zero : spanned shifts zero
  | spanned_step u a b :
      spanned shifts u -> In a shifts -> In b shifts -> spanned shifts (u [+] (a [-] b)).

  Lemma spanned_difference shifts a b : In a shifts -> In b shifts -> spanned shifts (a [-] b).
  Proof. intros has_a has_b. rewrite <- zero_add. auto using spanned. Qed.

  Lemma spanned_add shifts u v : spanned shifts u -> spanned shifts v -> spanned shifts (u [+] v).
  Proof.
    intros has_u has_v. induction has_v as [| v a b _ IH has_a has_b].
    - now rewrite add_zero.
    - rewrite add_assoc. now apply spanned_step.
  Qed.
End Laws.

(** The cyclic group Z_m. *)

Section Cyclic.
  Variable m : positive.
  Local Open Scope N_scope.

  Record residue := { value : N; reduced : (value <? N.pos m) = true }.

  Lemma value_small u : value u < N.pos m.
  Proof. apply N.ltb_lt, reduced. Qed.

  Lemma value_injective u v : value u = value v -> u = v.
  Proof.
    destruct u as [x p], v as [y q]. simpl. intros <-.
    f_equal. apply UIP_dec, Bool.bool_dec.
  Qed.

  Lemma mod_reduced x : (x mod N.pos m <? N.pos m) = true.
  Proof. now apply N.ltb_lt, N.mod_lt. Qed.

  Definition reduce (x : N) : residue := {| value := x mod N.pos m; reduced := mod_reduced x |}.

  Lemma reduce_value u : reduce (value u) = u.
  Proof. apply value_injective, N.mod_small, value_small. Qed.

  Lemma residues_in_order :
    map reduce (range (N.pos m)) = map (fun k => reduce (N.of_nat k)) (seq 0 (Pos.to_nat m)).
  Proof.
    change (Pos.to_nat m) with (N.to_nat (N.pos m)). rewrite <- nats_range. unfold nats.
    rewrite map_map. apply map_ext. intros x. now rewrite N2Nat.id.
  Qed.

  Definition cyclic : group.
  Proof.
    refine {| element := residue; zero := reduce 0; add u v := reduce (value u + value v);
              opposite u := reduce (N.pos m - value u); cardinal := N.pos m; number := value;
              elements := map reduce (range (N.pos m));
              number_small := value_small; number_injective := value_injective |}.
    - abstract (intros u v; now rewrite N.add_comm).
    - abstract (intros u v w; apply value_injective; cbn [value reduce];
                now rewrite N_add_mod_idemp_l, N_add_mod_idemp_r, N.add_assoc).
    - abstract (intros u; cbn; rewrite N.add_0_r; apply reduce_value).
    - abstract (intros u; apply value_injective; cbn [value reduce];
                rewrite N_add_mod_idemp_r, N.add_comm, N.sub_add, N_mod_same;
                easy || apply N.lt_le_incl, value_small).
    - abstract (intros u; rewrite residues_in_order; apply in_map_iff; exists (N.to_nat (value u));
                rewrite N2Nat.id, reduce_value, in_seq; pose proof (value_small u); intuition lia).
    - abstract (now rewrite residues_in_order, length_map, length_seq).
    - abstract (intros k small; exists (reduce k); now apply N.mod_small).
  Defined.

  Lemma reduce_add x y : add (g := cyclic) (reduce x) (reduce y) = reduce (x + y).
  Proof. apply value_injective. symmetry. now apply N_add_mod. Qed.

  Lemma times_reduce k x : times (U := cyclic) k (reduce x) = reduce (N.of_nat k * x).
  Proof.
    induction k as [| k IH]; [reflexivity |].
    cbn [times]. rewrite IH, reduce_add. f_equal. lia.
  Qed.

  Lemma cyclic_annihilated : annihilates (Pos.to_nat m) cyclic.
  Proof.
    intros u. rewrite <- (reduce_value u), times_reduce, positive_nat_N, N.mul_comm.
    apply value_injective. now apply N_mod_mul.
  Qed.

  Lemma value_reduce k : N.to_nat (value (reduce (N.of_nat k))) = (k mod Pos.to_nat m)%nat.
  Proof. cbn [value reduce]. now rewrite N2Nat.inj_mod, Nat2N.id. Qed.

  Lemma cyclic_spanned (shifts : list cyclic) :
    In (reduce 0) shifts -> In (reduce 1) shifts -> forall u, spanned shifts u.
  Proof.
    intros has_0 has_1 u. rewrite <- (reduce_value u).
    induction (value u) as [| k IH] using N.peano_ind; [apply (spanned_zero shifts) |].
    rewrite <- N.add_1_r, <- reduce_add, <- (subtract_zero (U := cyclic) (reduce 1)).
    now apply spanned_step.
  Qed.
End Cyclic.
Arguments value {m}.

Lemma order_cyclic m : order (cyclic m) = Pos.to_nat m.
Proof. reflexivity. Qed.

Lemma trivial_element (u : cyclic 1) : u = zero.
Proof. apply value_injective. pose proof (value_small 1 u). cbn. lia. Qed.

(** The product of two groups, numbered in lexicographic order. *)

Section Product.
  Variables U V : group.
  Local Open Scope N_scope.

  Definition pair_number (p : U * V) : N := cardinal V * number (fst p) + number (snd p).

  Lemma pair_number_small p : pair_number p < cardinal U * cardinal V.
  Proof.
    pose proof (number_small U (fst p)). pose proof (number_small V (snd p)).
    unfold pair_number. nia.
  Qed.

  Lemma pair_number_injective p q : pair_number p = pair_number q -> p = q.
  Proof.
    intros [first second]%N.div_mod_unique; try apply number_small.
    apply injective_projections; now apply number_injective.
  Qed.

  Lemma pair_number_onto k : k < cardinal U * cardinal V -> exists p, pair_number p = k.
  Proof.
    intros small. assert (nonzero : cardinal V <> 0) by nia.
    destruct (number_onto U (k / cardinal V)) as [u first]; [apply N_div_lt_upper_bound; lia |].
    destruct (number_onto V (k mod cardinal V)) as [v second]; [now apply N.mod_lt |].
    exists (u, v). unfold pair_number. simpl. now rewrite first, second, <- N.div_mod.
  Qed.

  Definition product : group.
  Proof.
    refine {| element := U * V; zero := (zero, zero);
              add p q := (fst p [+] fst q, snd p [+] snd q);
              opposite p := (opposite (fst p), opposite (snd p));
              cardinal := cardinal U * cardinal V; number := pair_number;
              elements := list_prod (elements U) (elements V);
              number_small := pair_number_small; number_injective := pair_number_injective;
              number_onto := pair_number_onto |}.
    - abstract (intros p q; f_equal; apply add_comm).
    - abstract (intros p q r; simpl; f_equal; apply add_assoc).
    - abstract (intros [u v]; simpl; f_equal; apply add_zero).
    - abstract (intros p; simpl; f_equal; apply add_opposite).
    - abstract (intros [u v]; apply in_prod; apply elements_all).
    - abstract (now rewrite length_pairs, !elements_length, N2Nat.inj_mul).
  Defined.

  Lemma order_product : order product = (order U * order V)%nat.
  Proof. apply N2Nat.inj_mul. Qed.

  Lemma product_annihilated n : annihilates n U -> annihilates n V -> annihilates n product.
  Proof.
    intros first second [u v].
    assert (pairwise : forall k, times (U := product) k (u, v) = (times k u, times k v)).
    { induction k as [| k IH]; simpl; [| rewrite IH]; reflexivity. }
    now rewrite pairwise, first, second.
  Qed.

  (* Shifts that span each factor span the product. *)
  Lemma product_spanned (shifts : list product) (A : list U) (b : V) :
    (forall a, In a A -> In (a, b) shifts) -> (forall u, spanned A u) ->
    (forall v, spanned shifts (zero, v)) -> forall p, spanned shifts p.
  Proof.
    intros copy first second [u v]. induction (first u) as [| u a a' _ IH has_a has_a'].
    - apply second.
    - pose proof (spanned_step shifts _ _ _ IH (copy a has_a) (copy a' has_a')) as step.
      simpl in step. now rewrite add_opposite, add_zero in step.
  Qed.
End Product.
