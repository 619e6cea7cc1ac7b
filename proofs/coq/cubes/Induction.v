(** Induction to every order

    Let the orders of a list, the base, be good. Suppose that each other v from a threshold on
    has a row (m, a, b, e) whose parts m + e, a + e and b + e are less than v, and are 0, 1, in
    the base or past the threshold. Then each v from the threshold on is good. *)

From Coq Require Import Arith Bool Lia List Wf_nat ZArith.
From SarvateBeam Require Import Statement Sums Definitions CyclicTd TruncateAndFill.
Import ListNotations.

Definition available (base : list nat) (threshold v u : nat) : Prop :=
  u < v /\ (u <= 1 \/ In u base \/ threshold <= u).

Definition has_row (base : list nat) (threshold v : nat) : Prop :=
  exists m a b e, v = 4 * m + a + b + e /\ b <= a <= m /\ e <= 1 /\ Nat.gcd m 6 = 1 /\
                  Forall (available base threshold v) [m + e; a + e; b + e].

Lemma no_pairs v : v <= 1 -> good v.
Proof. intro small. exists []. split; [easy | lia]. Qed.

Theorem strong_induction base threshold :
  (forall v, In v base -> good v) ->
  (forall v, threshold <= v -> In v base \/ has_row base threshold v) ->
  forall v, threshold <= v -> good v.
Proof.
  intros known covered v. induction v as [v IH] using lt_wf_ind.
  intro large. destruct (covered v large) as [listed|row]; [auto|].
  destruct row as (m & a & b & e & Ev & ordered & one_new & coprime & parts).
  assert (smaller : forall u, In u [m + e; a + e; b + e] -> good u).
  { rewrite Forall_forall in parts.
    intros u Hu. destruct (parts u Hu) as [less [tiny|[listed|late]]]; auto using no_pairs. }
  rewrite Ev. apply (truncate_and_fill 6 m a b e _ (cyclic_td m coprime)); simpl in smaller; auto.
Qed.

(** Where there is a design on n + 1 points, delete a point. The other orders are assumed. *)
Theorem strong_induction_cubes :
  (forall n, good (S n) -> exists c, SBC n c) ->
  forall base threshold,
  (forall v, In v base -> good v) ->
  (forall v, threshold <= v -> In v base \/ has_row base threshold v) ->
  (forall n, 2 <= n <= 5 -> exists c, SBC n c) ->
  (forall n, 6 <= n < threshold - 1 -> ~ In (n + 1) base -> exists c, SBC n c) ->
  forall n, 2 <= n -> exists c, SBC n c.
Proof.
  intros deletion base threshold known covered smallest direct n large.
  destruct (le_lt_dec n 5) as [small|from_6]; [auto|].
  destruct (in_dec Nat.eq_dec (S n) base) as [listed|unlisted]; [auto|].
  destruct (le_lt_dec threshold (S n)) as [late|early].
  - now apply deletion, (strong_induction base threshold).
  - apply direct; [lia | now rewrite Nat.add_1_r].
Qed.

(** * The certificate

    A family is the rows [intercept + q * slope], for every q >= from. An intercept may be
    negative, so these are integers. *)
Local Open Scope Z_scope.

Record row := Row { row_v : Z; row_m : Z; row_a : Z; row_b : Z; row_e : Z }.

Record family := Family { from : Z; slope : row; intercept : row }.

Record induction := Induction {
  threshold : Z; base : list Z; rows : list row; families : list family
}.

Definition member (f : family) (q : Z) : row :=
  let entry column := column (slope f) * q + column (intercept f) in
  Row (entry row_v) (entry row_m) (entry row_a) (entry row_b) (entry row_e).

Definition first_order (f : family) : Z := row_v (member f (from f)).

(** a, a + 1, ..., b - 1. *)
Definition interval (a b : Z) : list Z := map (fun k => a + Z.of_nat k) (seq 0 (Z.to_nat (b - a))).

Lemma all_between (p : Z -> bool) a b x :
  forallb p (interval a b) = true -> a <= x < b -> p x = true.
Proof.
  rewrite forallb_forall. intros all between. apply all, in_map_iff.
  exists (Z.to_nat (x - a)). rewrite in_range. lia.
Qed.

Section Checker.
  Variable I : induction.

  Definition in_base (v : Z) : bool := existsb (Z.eqb v) (base I).

  Definition check_part (v u : Z) : bool :=
    (u <? v) && ((u <=? 1) || in_base u || (threshold I <=? u)).

  Definition balanced (r : row) : bool :=
    let (v, m, a, b, e) := r in (v =? 4 * m + a + b + e) && (0 <=? b) && (b <=? a) && (a <=? m).

  Definition check_row (r : row) : bool :=
    let (v, m, a, b, e) := r in
    balanced r && (0 <=? e) && (e <=? 1) && (Z.gcd m 6 =? 1) &&
    check_part v (m + e) && check_part v (a + e) && check_part v (b + e).

  (** After [threshold] steps each part that grows has passed the threshold, and after six more
      the value of m mod 6 repeats. So these first members speak for all. *)
  Definition check_family (f : family) : bool :=
    balanced (slope f) && (row_e (slope f) =? 0) && (0 <? row_v (slope f)) &&
    forallb (fun q => check_row (member f q)) (interval (from f) (from f + threshold I + 6)).

  Definition reaches (v : Z) (f : family) : bool :=
    (first_order f <=? v) && ((v - first_order f) mod row_v (slope f) =? 0).

  Definition period : Z := match families I with f :: _ => row_v (slope f) | [] => 0 end.

  Definition limit : Z := fold_right Z.max (threshold I) (map first_order (families I)).

  Definition check_coverage : bool :=
    (0 <=? threshold I) && (0 <? period) &&
    forallb check_row (rows I) &&
    forallb (fun f => check_family f && (row_v (slope f) =? period)) (families I) &&
    forallb (fun v => in_base v || existsb (fun r => row_v r =? v) (rows I) ||
                      existsb (reaches v) (families I)) (interval (threshold I) limit) &&
    forallb (fun v => existsb (reaches v) (families I)) (interval limit (limit + period)).

  (** Only the base and the rows can fill the gap before the last family begins. So a limit
      beyond their reach is refused before anything counts up to it. *)
  Definition check_induction : bool :=
    let singles := Z.of_nat (length (base I) + length (rows I)) in
    if (period <=? Z.of_nat (length (families I))) &&
       (limit <=? threshold I + period * (singles + 1))
    then check_coverage else false.

  (** * Soundness *)

  Definition orders : list nat := map Z.to_nat (base I).

  Lemma in_base_sound v : in_base v = true -> In (Z.to_nat v) orders.
  Proof.
    intro found. apply existsb_exists in found as (u & Hu & same).
    apply Z.eqb_eq in same as ->. now apply in_map.
  Qed.

  Lemma check_part_spec v u :
    check_part v u = true <-> u < v /\ (u <= 1 \/ in_base u = true \/ threshold I <= u).
  Proof. unfold check_part. rewrite andb_true_iff, !orb_true_iff, Z.ltb_lt, !Z.leb_le. tauto. Qed.

  Lemma balanced_spec v m a b e :
    balanced (Row v m a b e) = true <-> v = 4 * m + a + b + e /\ 0 <= b <= a /\ a <= m.
  Proof. unfold balanced. rewrite !andb_true_iff, Z.eqb_eq, !Z.leb_le. tauto. Qed.

  Lemma check_row_spec v m a b e : check_row (Row v m a b e) = true <->
    (v = 4 * m + a + b + e /\ 0 <= b <= a /\ a <= m) /\ 0 <= e <= 1 /\ Z.gcd m 6 = 1 /\
    check_part v (m + e) = true /\ check_part v (a + e) = true /\ check_part v (b + e) = true.
  Proof. unfold check_row. rewrite !andb_true_iff, balanced_spec, Z.eqb_eq, !Z.leb_le. tauto. Qed.

  Lemma gcd_to_nat m : 0 <= m -> Z.gcd m 6 = 1 -> Nat.gcd (Z.to_nat m) 6 = 1%nat.
  Proof.
    intros positive coprime.
    destruct (Nat.gcd_divide (Z.to_nat m) 6) as [[p Ep] [q Eq]].
    set (d := Nat.gcd (Z.to_nat m) 6) in *.
    assert (divides : (Z.of_nat d | Z.gcd m 6))
      by (apply Z.gcd_greatest; [exists (Z.of_nat p) | exists (Z.of_nat q)]; lia).
    rewrite coprime in divides. apply Z.divide_1_r in divides. lia.
  Qed.

  Lemma check_row_sound r :
    check_row r = true -> has_row orders (Z.to_nat (threshold I)) (Z.to_nat (row_v r)).
  Proof.
    destruct r as [v m a b e]. intros (shape & one_new & coprime & parts)%check_row_spec.
    assert (part : forall u, 0 <= u -> check_part v (u + e) = true ->
              available orders (Z.to_nat (threshold I)) (Z.to_nat v) (Z.to_nat u + Z.to_nat e)).
    { intros u positive [less kind]%check_part_spec. rewrite <- Z2Nat.inj_add by lia.
      split; [lia|]. destruct kind as [tiny|[listed%in_base_sound|large]]; auto; lia. }
    exists (Z.to_nat m), (Z.to_nat a), (Z.to_nat b), (Z.to_nat e). cbn [row_v].
    repeat split; try lia.
    - apply gcd_to_nat; [lia | assumption].
    - repeat apply Forall_cons; try apply part; try easy; lia.
  Qed.

  Lemma part_grows v u dv du k : check_part v u = true -> 0 <= du <= dv -> 0 <= k ->
    du = 0 \/ threshold I <= u -> check_part (v + dv * k) (u + du * k) = true.
  Proof.
    rewrite !check_part_spec. intros [less kind] slopes steps [->|large].
    - rewrite Z.mul_0_l, Z.add_0_r. split; [nia | assumption].
    - split; [nia | right; right; nia].
  Qed.

  Lemma six_steps f q : 0 <= threshold I -> from f + threshold I <= q ->
    balanced (slope f) = true -> row_e (slope f) = 0 -> check_row (member f (from f)) = true ->
    check_row (member f q) = true -> check_row (member f (q + 6)) = true.
  Proof.
    destruct f as [q0 [dv dm da db de] [v m a b e]]. unfold member.
    cbn [from slope intercept row_v row_m row_a row_b row_e].
    rewrite balanced_spec, !check_row_spec.
    intros positive late slopes -> (first & new & _) (shape & one_new & coprime & parts).
    assert (step : forall du u, 0 <= du <= dv -> 0 <= du * q0 + u ->
              check_part (dv * q + v) (du * q + u + (0 * q + e)) = true ->
              check_part (dv * (q + 6) + v) (du * (q + 6) + u + (0 * (q + 6) + e)) = true).
    { intros du u slope start checked. apply (part_grows _ _ dv du 6) in checked; try lia.
      - rewrite <- checked. f_equal; lia.
      - destruct (Z.eq_dec du 0) as [constant|growing]; [now left | right].
        clear - growing slope start late positive new. nia. }
    repeat split; try apply step; try easy; try lia.
    replace (dm * (q + 6) + m) with (dm * q + m + dm * 6) by lia.
    now rewrite Z.gcd_comm, Z.gcd_add_mult_diag_r, Z.gcd_comm.
  Qed.

  Lemma check_family_sound f : 0 <= threshold I -> check_family f = true ->
    forall q, from f <= q -> check_row (member f q) = true.
  Proof.
    unfold check_family. rewrite !andb_true_iff, Z.eqb_eq.
    intros positive [[[slopes constant] _] checked].
    pose proof (fun q => all_between _ _ _ q checked) as early. cbv beta in early.
    apply Zlt_lower_bound_ind. intros q IH later.
    destruct (Z_lt_le_dec q (from f + threshold I + 6)); [apply early; lia|].
    replace q with (q - 6 + 6) by lia. apply six_steps; auto; [|apply early|apply IH]; lia.
  Qed.

  Lemma reaches_sound v f k : 0 < row_v (slope f) -> reaches v f = true -> 0 <= k ->
    exists q, from f <= q /\ row_v (member f q) = v + row_v (slope f) * k.
  Proof.
    unfold reaches. rewrite andb_true_iff, Z.leb_le, Z.eqb_eq.
    intros growing [later in_step] steps.
    apply Z.mod_divide in in_step as [j multiple]; [|lia]. exists (from f + j + k).
    unfold first_order in *. cbn [member row_v] in *. nia.
  Qed.

  Theorem check_induction_sound : check_induction = true ->
    forall v, (Z.to_nat (threshold I) <= v)%nat ->
    In v orders \/ has_row orders (Z.to_nat (threshold I)) v.
  Proof.
    unfold check_induction. destruct (_ && _); [|easy].
    unfold check_coverage. rewrite !andb_true_iff, Z.leb_le, Z.ltb_lt.
    intros [[[[[positive growing] each_row] each_family] below] beyond] n large.
    rewrite forallb_forall in each_row, each_family.
    assert (in_family : forall v k, existsb (reaches v) (families I) = true -> 0 <= k ->
              has_row orders (Z.to_nat (threshold I)) (Z.to_nat (v + period * k))).
    { intros v k found steps. apply existsb_exists in found as (f & Hf & reached).
      specialize (each_family f Hf). rewrite andb_true_iff, Z.eqb_eq in each_family.
      destruct each_family as [checked same].
      rewrite <- same in *. destruct (reaches_sound v f k) as (q & later & <-); auto.
      now apply check_row_sound, check_family_sound. }
    rewrite <- (Nat2Z.id n). remember (Z.of_nat n) as v. destruct (Z_lt_le_dec v limit).
    - apply all_between with (x := v) in below; [|lia]. rewrite !orb_true_iff in below.
      destruct below as [[listed|single]|reached].
      + left. now apply in_base_sound.
      + right. apply existsb_exists in single as (r & Hr & same). apply Z.eqb_eq in same as <-.
        now apply check_row_sound, each_row.
      + right. replace v with (v + period * 0) by lia. now apply in_family.
    - pose proof (Z.div_mod (v - limit) period) as division.
      pose proof (Z.mod_pos_bound (v - limit) period growing) as small.
      right.
      replace v with (limit + (v - limit) mod period + period * ((v - limit) / period)) by lia.
      apply in_family; [apply (all_between _ _ _ _ beyond) | apply Z.div_pos]; lia.
  Qed.
End Checker.
