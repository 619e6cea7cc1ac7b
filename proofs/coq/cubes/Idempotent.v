(** Idempotent Latin squares

    Statement. An idempotent Latin square exists for each order n but 2. These squares correspond
    one to one with the triangle decompositions of K3 x Kn. *)

From Coq Require Import Arith Lia List.
From SarvateBeam Require Import Statement Definitions LatinDecomposition.

(** * Odd orders: L i j = (i + j) / 2 mod n *)

Definition midpoint (n i j : nat) : nat :=
  if (i + j) mod 2 =? 0 then (i + j) / 2
  else if i + j <? n then (i + j + n) / 2
  else (i + j - n) / 2.

Lemma midpoint_spec k i j : let n := 2 * k + 1 in i < n -> j < n ->
  let h := midpoint n i j in h < n /\ (2 * h = i + j \/ 2 * h = i + j + n \/ 2 * h + n = i + j).
Proof.
  intros n Hi Hj. unfold midpoint.
  pose proof (Nat.div_mod (i + j) 2). pose proof (Nat.mod_upper_bound (i + j) 2).
  destruct (Nat.eqb_spec ((i + j) mod 2) 0); [|destruct (Nat.ltb_spec (i + j) n)]; cbv zeta.
  - lia.
  - rewrite <- (Nat.div_unique (i + j + n) 2 ((i + j) / 2 + k + 1) 0); lia.
  - rewrite <- (Nat.div_unique (i + j - n) 2 ((i + j) / 2 - k) 0); lia.
Qed.

Lemma midpoint_sym n i j : midpoint n i j = midpoint n j i.
Proof. unfold midpoint. now rewrite (Nat.add_comm i j). Qed.

Lemma odd_order k : let n := 2 * k + 1 in Latin n (midpoint n) /\ idempotent n (midpoint n).
Proof.
  cbv zeta. pose proof (midpoint_spec k) as spec. cbv zeta in spec. split.
  - apply Latin_cancels. intros i Hi.
    assert (row : cancels (2 * k + 1) (midpoint (2 * k + 1) i)).
    { split; [intros j Hj; now apply spec|].
      intros x y Hx Hy. generalize (spec i x Hi Hx), (spec i y Hi Hy). lia. }
    split; [exact row|]. split; [intro x | intros x y]; rewrite !(midpoint_sym _ _ i); apply row.
  - intros i Hi. generalize (spec i i Hi Hi). lia.
Qed.

(** * Even orders: add a row and a column *)

Section Prolongation.
  (** The cells (i, next i) lie off the diagonal, one in each row and column, and hold distinct
      symbols. Each symbol moves to the new end of its row and of its column. *)
  Variables (m : nat) (L : nat -> nat -> nat) (next previous : nat -> nat).
  Hypothesis latin : Latin m L.
  Hypothesis forth : forall i, i < m -> next i < m /\ previous (next i) = i /\ next i <> i.
  Hypothesis back : forall j, j < m -> previous j < m /\ next (previous j) = j.
  Hypothesis transversal : forall i j, i < m -> j < m -> L i (next i) = L j (next j) -> i = j.

  Definition prolonged (i j : nat) : nat :=
    if i =? m then if j =? m then m else L (previous j) j
    else if j =? m then L i (next i)
    else if j =? next i then m else L i j.

  (** An old line f, whose symbol at the place p moves to the end; or, if p = m, a new line. *)
  Lemma longer_line f p g : cancels m f -> p <= m ->
    (forall x, x <= m -> g x = if x =? p then m else if x =? m then f p else f x) ->
    cancels (S m) g.
  Proof.
    clear. intros [small injective] Hp values. split.
    - intros x Hx. rewrite values by lia. generalize (small x), (small p).
      destruct (Nat.eqb_spec x p), (Nat.eqb_spec x m); lia.
    - intros x y Hx Hy. rewrite !values by lia.
      destruct (Nat.eqb_spec x p), (Nat.eqb_spec x m), (Nat.eqb_spec y p), (Nat.eqb_spec y m);
        try lia; intro same; try (apply injective in same; lia);
        generalize (small x), (small y), (small p); lia.
  Qed.

  Lemma prolonged_latin : Latin (S m) prolonged.
  Proof.
    pose proof (proj1 (Latin_cancels m L) latin) as old. apply Latin_cancels. intros i Hi.
    unfold prolonged. destruct (Nat.eqb_spec i m) as [->|inner]; split.
    - apply (longer_line (fun j => L (previous j) j) m); [split | lia |].
      + intros j Hj. now apply (old j Hj), back.
      + intros x y [Hx <-]%back [Hy <-]%back.
        destruct (forth _ Hx) as (_ & -> & _), (forth _ Hy) as (_ & -> & _). auto.
      + intros x _. now destruct (x =? m).
    - apply (longer_line (fun j => L j (next j)) m); [split | lia |].
      + intros j Hj. now apply (old j Hj), forth.
      + exact transversal.
      + intros x _. now destruct (x =? m).
    - destruct (forth i) as [small _]; [lia|].
      apply (longer_line (L i) (next i)); [apply old; lia | lia |].
      intros x _. destruct (Nat.eqb_spec x m), (Nat.eqb_spec x (next i)); lia.
    - destruct (back i) as [small undone]; [lia|].
      apply (longer_line (fun j => L j i) (previous i)); [apply old; lia | lia |].
      intros x Hx. specialize (forth x).
      destruct (Nat.eqb_spec x m), (Nat.eqb_spec x (previous i)), (Nat.eqb_spec i (next x));
        subst; lia || congruence.
  Qed.

  Lemma prolonged_idempotent : idempotent m L -> idempotent (S m) prolonged.
  Proof.
    intros old i Hi. unfold prolonged. generalize (old i), (forth i).
    destruct (Nat.eqb_spec i m), (Nat.eqb_spec i (next i)); lia.
  Qed.
End Prolongation.

Lemma even_order k : 1 <= k -> exists L, Latin (S (2 * k + 1)) L /\ idempotent (S (2 * k + 1)) L.
Proof.
  intro large. destruct (odd_order k) as [latin diagonal].
  set (next i := if i =? 2 * k then 0 else i + 1).
  set (previous j := if j =? 0 then 2 * k else j - 1).
  assert (successor : forall i, i = 2 * k /\ next i = 0 \/ i <> 2 * k /\ next i = i + 1).
  { intro i. unfold next. destruct (Nat.eqb_spec i (2 * k)); lia. }
  assert (predecessor : forall j, j = 0 /\ previous j = 2 * k \/ j = previous j + 1).
  { intro j. unfold previous. destruct (Nat.eqb_spec j 0); lia. }
  assert (forth : forall i, i < 2 * k + 1 ->
    next i < 2 * k + 1 /\ previous (next i) = i /\ next i <> i).
  { intro i. generalize (successor i), (predecessor (next i)). lia. }
  exists (prolonged (2 * k + 1) (midpoint (2 * k + 1)) next previous).
  split; [apply prolonged_latin | apply prolonged_idempotent]; try assumption.
  - intro j. generalize (predecessor j), (successor (previous j)). lia.
  - intros i j Hi Hj. generalize (successor i), (successor j),
      (midpoint_spec k i (next i) Hi (proj1 (forth i Hi))),
      (midpoint_spec k j (next j) Hj (proj1 (forth j Hj))). cbv zeta. lia.
Qed.

Theorem idempotent_squares n : n <> 2 <-> exists L, Latin n L /\ idempotent n L.
Proof.
  split.
  - intro not_2. destruct n as [|m]; [now exists Nat.add|].
    destruct (Nat.Even_or_Odd m) as [[k ->]|[k ->]].
    + rewrite <- Nat.add_1_r. eexists. apply odd_order.
    + apply even_order. lia.
  - (* The diagonal 0, 1 leaves no symbol for the cell (0, 1). *)
    intros (L & latin & diagonal) ->. rewrite Latin_cancels in latin.
    destruct (latin 0) as [[small row] _], (latin 1) as [_ [_ column]]; auto.
    generalize (small 1), (row 0 1), (column 0 1), (diagonal 0), (diagonal 1). cbv beta. lia.
Qed.

Theorem idempotent_decomposition n :
  (forall L, Latin n L -> idempotent n L -> decomposes (K3xK n) (triangles_of n 0 L)) /\
  (forall D, decomposes (K3xK n) D ->
     exists L, Latin n L /\ idempotent n L /\ forall t, In t D <-> In t (triangles_of n 0 L)) /\
  (forall L M, idempotent n L -> idempotent n M -> incl (triangles_of n 0 L) (triangles_of n 0 M) ->
     forall i j, i < n -> j < n -> L i j = M i j).
Proof.
  assert (unmarked : forall L, idempotent n L <-> fixes_unmarked n 0 L).
  { intro L. split; intros fixed i Hi; apply fixed; lia. }
  split; [|split].
  - intros L latin diagonal. now apply square_decomposes, unmarked.
  - intros D decomposition.
    destruct (triangles_give_square _ _ _ decomposition) as (L & latin & diagonal & same).
    exists L. now rewrite unmarked.
  - intros L M. rewrite !unmarked. apply same_triangles.
Qed.
