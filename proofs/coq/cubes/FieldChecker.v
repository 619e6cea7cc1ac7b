(** The checker for the two tables of a finite field

    It tries each law on all elements, pairs or triples. *)

From Coq Require Import Arith Bool Lia List NArith.
From SarvateBeam Require Import Sums Definitions Tally Certificates.
Import ListNotations.

Section Laws.
  Variables (q : N) (add mul : N -> N -> N).
  Local Open Scope N_scope.

  Definition element_laws (elements : list N) (x : N) : bool :=
    (add x 0 =? x) && (mul x 1 =? x) &&
    existsb (fun y => add x y =? 0) elements &&
    ((x =? 0) || existsb (fun y => mul x y =? 1) elements).

  Definition pair_laws (x y : N) : bool :=
    (add x y <? q) && (mul x y <? q) && (add x y =? add y x) && (mul x y =? mul y x).

  Definition triple_laws (x y z : N) : bool :=
    (add (add x y) z =? add x (add y z)) &&
    (mul (mul x y) z =? mul x (mul y z)) &&
    (mul x (add y z) =? add (mul x y) (mul x z)).

  Definition check_laws : bool :=
    let elements := range q in
    let for_all law := forallb law elements in
    (2 <=? q) && for_all (element_laws elements) &&
    for_all (fun x => for_all (pair_laws x)) &&
    for_all (fun x => for_all (fun y => for_all (triple_laws x y))).
End Laws.

(** The rows of a table, put in a tree so that an entry is quickly found. *)
Definition tabulate (q : nat) (rows : list (list N)) : table :=
  tally (map (fun '(x, y) => (N.of_nat x, N.of_nat y, symbol rows x y))
             (list_prod (seq 0 q) (seq 0 q))).

Definition is_square (q : N) (rows : list (list N)) : bool :=
  (size rows =? q)%N && forallb (fun row => size row =? q)%N rows.

Definition check_field (F : field_tables) : bool :=
  let q := field_order F in
  if is_square q (addition_table F) && is_square q (multiplication_table F) then
    let sums := tabulate (N.to_nat q) (addition_table F) in
    let products := tabulate (N.to_nat q) (multiplication_table F) in
    check_laws q (lookup sums) (lookup products)
  else false.

(** * Soundness *)

Definition in_unary (operation : N -> N -> N) (x y : nat) : nat :=
  N.to_nat (operation (N.of_nat x) (N.of_nat y)).

Lemma some_below n (p : N -> bool) :
  existsb p (range n) = true -> exists x, x < N.to_nat n /\ p (N.of_nat x) = true.
Proof.
  intro found. apply existsb_exists in found as (x & listed & passes).
  exists (N.to_nat x). rewrite N2Nat.id, <- in_range, <- nats_range.
  split; [now apply in_map | exact passes].
Qed.

Section Soundness.
  Variables (q : N) (add mul : N -> N -> N).

  Lemma element_laws_sound x : element_laws add mul (range q) (N.of_nat x) = true ->
    in_unary add x 0 = x /\ in_unary mul x 1 = x /\
    (exists y, y < N.to_nat q /\ in_unary add x y = 0) /\
    (0 < x -> exists y, y < N.to_nat q /\ in_unary mul x y = 1).
  Proof.
    unfold element_laws, in_unary. rewrite !andb_true_iff, orb_true_iff, !N.eqb_eq.
    intros [[[zero one] negative] inverse]. cbn [N.of_nat Pos.of_succ_nat].
    split; [lia|]. split; [lia|]. split.
    - apply some_below in negative as (y & Hy & sum). apply N.eqb_eq in sum. exists y. lia.
    - intro nonzero. destruct inverse as [is_zero|inverse]; [lia|].
      apply some_below in inverse as (y & Hy & product). apply N.eqb_eq in product. exists y. lia.
  Qed.

  Lemma pair_laws_sound x y : pair_laws q add mul (N.of_nat x) (N.of_nat y) = true ->
    in_unary add x y < N.to_nat q /\ in_unary mul x y < N.to_nat q /\
    in_unary add x y = in_unary add y x /\ in_unary mul x y = in_unary mul y x.
  Proof. unfold pair_laws, in_unary. rewrite !andb_true_iff, !N.ltb_lt, !N.eqb_eq. lia. Qed.

  Lemma triple_laws_sound x y z :
    triple_laws add mul (N.of_nat x) (N.of_nat y) (N.of_nat z) = true ->
    in_unary add (in_unary add x y) z = in_unary add x (in_unary add y z) /\
    in_unary mul (in_unary mul x y) z = in_unary mul x (in_unary mul y z) /\
    in_unary mul x (in_unary add y z) = in_unary add (in_unary mul x y) (in_unary mul x z).
  Proof.
    unfold triple_laws, in_unary. rewrite !andb_true_iff, !N.eqb_eq, !N2Nat.id.
    now intros [[-> ->] ->].
  Qed.

  Theorem check_laws_sound :
    check_laws q add mul = true -> Field (N.to_nat q) (in_unary add) (in_unary mul).
  Proof.
    unfold check_laws. rewrite !andb_true_iff, N.leb_le. intros [[[large each] pairs] triples].
    pose proof (fun x Hx => element_laws_sound x (all_below _ _ each x Hx)) as for_one.
    pose proof (fun x y Hx Hy =>
      pair_laws_sound x y (all_below _ _ (all_below _ _ pairs x Hx) y Hy)) as for_two.
    pose proof (fun x y z Hx Hy Hz => triple_laws_sound x y z
      (all_below _ _ (all_below _ _ (all_below _ _ triples x Hx) y Hy) z Hz)) as for_three.
    constructor; intros;
      first [now apply for_one | now apply for_two | now apply for_three | lia].
  Qed.
End Soundness.

Lemma lookup_tabulate q rows x y : x < q -> y < q ->
  in_unary (lookup (tabulate q rows)) x y = N.to_nat (symbol rows x y).
Proof.
  intros Hx Hy. unfold in_unary, tabulate. rewrite lookup_tally, total_map.
  rewrite (total_single _ _ (x, y)).
  - rewrite !N.eqb_refl. apply Nat.mul_1_r.
  - apply NoDup_list_prod; apply seq_NoDup.
  - now apply in_square.
  - intros [a b] _ other. rewrite <- !eqb_to_nat, !Nat2N.id.
    destruct (Nat.eqb_spec a x), (Nat.eqb_spec b y); [congruence | apply Nat.mul_0_r ..].
Qed.

(** Only the values at elements matter. *)
Lemma Field_ext q add mul add' mul' :
  (forall x y, x < q -> y < q -> add x y = add' x y) ->
  (forall x y, x < q -> y < q -> mul x y = mul' x y) -> Field q add mul -> Field q add' mul'.
Proof.
  intros sums products field. pose proof (two_elements _ _ _ field) as large.
  pose proof (add_closed _ _ _ field) as sum_inside.
  pose proof (mul_closed _ _ _ field) as product_inside.
  constructor.
  - exact large.
  - intros x y Hx Hy. rewrite <- sums; auto.
  - intros x y Hx Hy. rewrite <- products; auto.
  - intros x y Hx Hy. rewrite <- !sums by auto. now apply (add_commutes _ _ _ field).
  - intros x y Hx Hy. rewrite <- !products by auto. now apply (mul_commutes _ _ _ field).
  - intros x y z Hx Hy Hz. rewrite <- (sums x y), <- (sums y z), <- !sums by auto.
    now apply (add_associates _ _ _ field).
  - intros x y z Hx Hy Hz. rewrite <- (products x y), <- (products y z), <- !products by auto.
    now apply (mul_associates _ _ _ field).
  - intros x y z Hx Hy Hz. rewrite <- (sums y z), <- !products, <- sums by auto.
    now apply (mul_distributes _ _ _ field).
  - intros x Hx. rewrite <- sums by lia. now apply (zero_is_neutral _ _ _ field).
  - intros x Hx. rewrite <- products by lia. now apply (one_is_neutral _ _ _ field).
  - intros x Hx. destruct (has_negative _ _ _ field x Hx) as (y & Hy & zero).
    exists y. now rewrite <- sums.
  - intros x Hx. destruct (has_inverse _ _ _ field x Hx) as (y & Hy & one).
    exists y. now rewrite <- products.
Qed.

Theorem check_field_sound F :
  check_field F = true -> Field (N.to_nat (field_order F)) (field_sum F) (field_product F).
Proof.
  unfold check_field. destruct (_ && _); [|easy]. intro laws.
  apply check_laws_sound in laws. revert laws. apply Field_ext; apply lookup_tabulate.
Qed.

(** * Finding fields in a list *)

Definition lists_field (stock : list field_tables) (q : nat) : bool :=
  existsb (fun F => N.to_nat (field_order F) =? q) stock.

Theorem listed_fields stock orders :
  Forall (fun F => check_field F = true) stock -> forallb (lists_field stock) orders = true ->
  forall q, In q orders -> exists add mul, Field q add mul.
Proof.
  rewrite Forall_forall, forallb_forall. intros checked listed q wanted.
  apply listed, existsb_exists in wanted as (F & HF & order). apply Nat.eqb_eq in order as <-.
  exists (field_sum F), (field_product F). now apply check_field_sound, checked.
Qed.
