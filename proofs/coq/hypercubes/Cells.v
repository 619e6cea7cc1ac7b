(** The cells and the lines of a hypercube. *)

From Coq Require Import List Arith Lia Permutation.
From SarvateBeam Require Import Statement Sums Groups.
Import ListNotations.

Lemma injection_length {A B} (h : A -> B) l m : NoDup l ->
  (forall x y, In x l -> In y l -> h x = h y -> x = y) -> (forall x, In x l -> In (h x) m) ->
  length l <= length m.
Proof.
  intros distinct injective into. rewrite <- (length_map h). apply NoDup_incl_length.
  - now apply NoDup_map_in.
  - intros y (x & <- & inside)%in_map_iff. auto.
Qed.

(** * Cells *)

Lemma in_tuples_cons d n y x : In (y :: x) (tuples (S d) n) <-> y < n /\ In x (tuples d n).
Proof.
  simpl. rewrite in_flat_map. split.
  - now intros (z & small%in_range & (t & [= -> ->] & inside)%in_map_iff).
  - intros [small inside]. exists y. split; [now apply in_range | now apply in_map].
Qed.

Lemma tuple_length d n x : In x (tuples d n) -> length x = d.
Proof.
  revert x. induction d as [| d IH]; simpl; intros x.
  - now intros [<- | []].
  - intros (y & _ & (t & <- & inside)%in_map_iff)%in_flat_map. simpl. auto.
Qed.

Lemma in_tuples d n x : In x (tuples d n) <-> length x = d /\ Forall (fun y => y < n) x.
Proof.
  revert d. induction x as [| y x IH]; intros [| d].
  - simpl. intuition.
  - split; [now intros wrong%tuple_length | easy].
  - split; [now intros wrong%tuple_length | easy].
  - rewrite in_tuples_cons, IH, Forall_cons_iff. simpl. intuition.
Qed.

Lemma tuples_as_pairs d n :
  tuples (S d) n = map (fun '(y, x) => y :: x) (list_prod (seq 0 n) (tuples d n)).
Proof.
  simpl. induction (seq 0 n) as [| y rest IH]; simpl; [| rewrite map_app, map_map, IH]; reflexivity.
Qed.

Lemma tuples_length d n : length (tuples d n) = n ^ d.
Proof.
  induction d as [| d IH]; [reflexivity |].
  now rewrite tuples_as_pairs, length_map, length_pairs, length_seq, IH.
Qed.

Lemma tuples_distinct d n : NoDup (tuples d n).
Proof.
  induction d as [| d IH]; [now repeat constructor |].
  rewrite tuples_as_pairs. apply NoDup_map_in.
  - auto using NoDup_list_prod, seq_NoDup.
  - intros [y x] [y' x']. congruence.
Qed.

(** * Moving along a line, cyclically *)

Lemma rotation_injective n k y z : y < n -> z < n -> (y + k) mod n = (z + k) mod n -> y = z.
Proof.
  intros small_y small_z same.
  pose proof (Nat.div_mod (y + k) n). pose proof (Nat.div_mod (z + k) n).
  destruct (Nat.lt_trichotomy ((y + k) / n) ((z + k) / n)) as [less | [equal | more]]; nia.
Qed.

Lemma sum_rotate n y h : sum n (fun k => h ((y + k) mod n)) = sum n h.
Proof.
  rewrite !sum_total, <- (total_map (fun k => (y + k) mod n)).
  apply total_perm, NoDup_Permutation_bis.
  - apply NoDup_map_in; [apply seq_NoDup |]. intros j k small_j%in_range small_k%in_range.
    rewrite !(Nat.add_comm y). now apply rotation_injective.
  - now rewrite length_map.
  - intros z (k & <- & small%in_range)%in_map_iff. apply in_range, Nat.mod_upper_bound. lia.
Qed.

Lemma sum_first_two n h : 2 <= n -> (forall k, 2 <= k < n -> h k = 0) -> sum n h = h 0 + h 1.
Proof.
  intros large vanishes. replace n with (2 + (n - 2)) by lia.
  rewrite sum_split, (sum_zero (n - 2)); [cbn; lia |]. intros k small. apply vanishes. lia.
Qed.

(** The cell x + k e_i, modulo n. *)
Fixpoint move (n i k : nat) (x : list nat) : list nat :=
  match x, i with
  | [], _ => []
  | y :: x, 0 => (y + k) mod n :: x
  | y :: x, S i => y :: move n i k x
  end.

Lemma move_in_tuples d n i k x : In x (tuples d n) -> In (move n i k x) (tuples d n).
Proof.
  rewrite !in_tuples. intros [<- cell]. revert i.
  induction cell as [| y x small cell IH]; intros [| i]; simpl; auto.
  - split; [reflexivity |]. constructor; [apply Nat.mod_upper_bound; lia | assumption].
  - destruct (IH i). auto.
Qed.

Lemma move_zero d n i x : In x (tuples d n) -> move n i 0 x = x.
Proof.
  intros [_ cell]%in_tuples. revert i.
  induction cell as [| y x small _ IH]; intros [| i]; simpl; f_equal; [| apply IH].
  now rewrite Nat.add_0_r, Nat.mod_small.
Qed.

Lemma move_injective d n i k x x' :
  In x (tuples d n) -> In x' (tuples d n) -> move n i k x = move n i k x' -> x = x'.
Proof.
  intros [_ cell]%in_tuples [_ cell']%in_tuples. revert i x' cell'.
  induction cell as [| y x small _ IH]; intros [| i] x' [| y' rest small' cell']; try easy.
  - intros [= same <-]. f_equal. now apply (rotation_injective n k).
  - intros [= <- same]. f_equal. now apply (IH i).
Qed.

(** * Lines *)

Lemma line_through n i x : i < length x -> Forall (fun y => y < n) x ->
  exists t y, In t (tuples (length x - 1) n) /\
              forall k, move n i k x = firstn i t ++ (y + k) mod n :: skipn i t.
Proof.
  intros direction cell. revert i direction.
  induction cell as [| z x small cell IH]; intros [| i] direction; cbn [length] in *; try lia.
  - exists x, z. split; [| reflexivity]. apply in_tuples. split; [lia | assumption].
  - destruct (IH i) as (t & y & others & line); [lia |]. exists (z :: t), y. split.
    + replace (S (length x) - 1) with (S (length x - 1)) by lia. now apply in_tuples_cons.
    + intros k. simpl. now rewrite line.
Qed.

(** There are d n^(d-1) lines, so it is enough to find one for each sum. *)
Lemma hypercube_by_lines d n c :
  (forall s, s < d * n ^ (d - 1) ->
     exists i x, i < d /\ In x (tuples d n) /\ sum n (fun k => c (move n i k x)) = s) ->
  SBH d n c.
Proof.
  intros found. apply consecutive_onto. rewrite length_map, length_pairs, length_seq, tuples_length.
  intros s (i & x & direction & [<- cell]%in_tuples & <-)%found.
  destruct (line_through n i x direction cell) as (t & y & others & line).
  apply in_map_iff. exists (i, t). split.
  - rewrite <- (sum_rotate n y). apply sum_ext. intros k _. now rewrite line.
  - apply in_prod; [now apply in_range | assumption].
Qed.

(** In three dimensions, the two definitions in Statement.v speak of the same lines. *)
Lemma hypercube_is_cube n c : SBH 3 n c -> SBC n (fun i j k => c [i; j; k]).
Proof.
  unfold SBH, consecutive at 1. rewrite length_map, length_pairs, tuples_length. intros sums.
  apply consecutive_onto. intros s small.
  assert (count : forall c', length (line_sums n c') = 3 * (n * n)).
  { intros c'. rewrite <- (length_seq 0 n) at 2 3. rewrite <- length_pairs. unfold line_sums.
    induction (list_prod (seq 0 n) (seq 0 n)) as [| [i j] rest IH]; simpl in *; lia. }
  rewrite count in small. apply Permutation_sym, (Permutation_in s) in sums.
  - apply in_map_iff in sums as ([p t] & <- & [direction others]%in_prod_iff).
    pose proof (tuple_length _ _ _ others) as two. destruct t as [| i [| j [|]]]; try easy.
    apply in_tuples_cons in others as [small_i [small_j _]%in_tuples_cons].
    apply in_flat_map. exists (i, j). split; [apply in_prod; now apply in_range |].
    destruct direction as [<- | [<- | [<- | []]]]; simpl; auto.
  - apply in_range. simpl. lia.
Qed.
