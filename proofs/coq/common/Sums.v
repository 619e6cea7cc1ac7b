(** Finite sums, and lists of consecutive numbers: what every chapter takes for granted. *)

From Coq Require Import Arith Bool Lia List Permutation.
From SarvateBeam Require Import Statement.
From SarvateBeam Require Definitions.
Import ListNotations.

(** A file that imports this one gets these three words of Definitions.v with it. *)
Notation total := Definitions.total.
Notation ind := Definitions.ind.
Notation runs_from := Definitions.runs_from.

(** * Lists *)

Lemma length_app {A} (l m : list A) : length (l ++ m) = length l + length m.
Proof. induction l; simpl; auto. Qed.

Lemma length_map {A B} (f : A -> B) l : length (map f l) = length l.
Proof. induction l; simpl; auto. Qed.

Lemma length_seq a n : length (seq a n) = n.
Proof. revert a. induction n; simpl; auto. Qed.

Lemma in_range x n : In x (seq 0 n) <-> x < n.
Proof. rewrite in_seq. lia. Qed.

Lemma in_square i j n : In (i, j) (list_prod (seq 0 n) (seq 0 n)) <-> i < n /\ j < n.
Proof. now rewrite in_prod_iff, !in_range. Qed.

Lemma map_flat_map {A B C} (f : B -> C) (g : A -> list B) l :
  map f (flat_map g l) = flat_map (fun x => map f (g x)) l.
Proof. induction l as [|x l IH]; simpl; now rewrite ?map_app, ?IH. Qed.

Lemma flat_map_map {A B C} (f : A -> B) (g : B -> list C) l :
  flat_map g (map f l) = flat_map (fun x => g (f x)) l.
Proof. now rewrite !flat_map_concat_map, map_map. Qed.

Lemma flat_map_ext_in {A B} (f g : A -> list B) l :
  (forall x, In x l -> f x = g x) -> flat_map f l = flat_map g l.
Proof. intro same. rewrite !flat_map_concat_map. f_equal. now apply map_ext_in. Qed.

Lemma seq_add a b n : seq (a + b) n = map (Nat.add a) (seq b n).
Proof.
  revert b. induction n as [|n IH]; intro b; simpl; [reflexivity|].
  now rewrite <- IH, Nat.add_succ_r.
Qed.

Lemma NoDup_append {A} (l m : list A) :
  NoDup l -> NoDup m -> (forall x, In x l -> ~ In x m) -> NoDup (l ++ m).
Proof.
  intros Hl Hm. induction Hl as [|x l Hx Hl IH]; simpl; intro apart; [assumption|].
  constructor; [|auto]. rewrite in_app_iff. specialize (apart x). tauto.
Qed.

Lemma NoDup_map_in {A B} (f : A -> B) l :
  NoDup l -> (forall x y, In x l -> In y l -> f x = f y -> x = y) -> NoDup (map f l).
Proof.
  intro Hl. induction Hl as [|x l Hx Hl IH]; simpl; intro injective; constructor; [|auto].
  rewrite in_map_iff. intros (y & same & Hy). rewrite (injective x y) in Hx; auto.
Qed.

Lemma NoDup_append_inv {A} (l m : list A) :
  NoDup (l ++ m) -> NoDup l /\ NoDup m /\ forall x, In x l -> ~ In x m.
Proof.
  induction l as [|x l IH]; simpl; [now repeat split; try constructor|].
  rewrite !NoDup_cons_iff, in_app_iff. intros [fresh (Hl & Hm & apart)%IH].
  repeat split; try tauto. intros y [<-|Hy]; auto.
Qed.

Lemma NoDup_map_injective {A B} (f : A -> B) l x y :
  NoDup (map f l) -> In x l -> In y l -> f x = f y -> x = y.
Proof.
  induction l as [|a l IH]; simpl; [easy|]. rewrite NoDup_cons_iff, in_map_iff.
  intros [fresh rest] [->|Hx] [->|Hy] same; auto; destruct fresh; eauto.
Qed.

Lemma NoDup_flat_map {A B} (f : A -> list B) l :
  NoDup l -> (forall x, In x l -> NoDup (f x)) ->
  (forall x y b, In x l -> In y l -> In b (f x) -> In b (f y) -> x = y) -> NoDup (flat_map f l).
Proof.
  intro Hl. induction Hl as [|x l Hx Hl IH]; simpl; intros each apart; [constructor|].
  apply NoDup_append; [auto | apply IH; eauto |].
  intros b Hb (y & Hy & Hb')%in_flat_map. rewrite (apart x y b) in Hx; auto.
Qed.

Lemma NoDup_list_prod {A B} (l : list A) (m : list B) :
  NoDup l -> NoDup m -> NoDup (list_prod l m).
Proof.
  intros Hl Hm. induction Hl as [|x l Hx Hl IH]; simpl; [constructor|].
  apply NoDup_append; [apply NoDup_map_in; congruence | assumption |].
  intros [a b]. rewrite in_map_iff, in_prod_iff. intros (y & [= <- _] & _). tauto.
Qed.

(** * Sums over a list *)

Lemma ind_and a b : ind (a && b) = ind a * ind b.
Proof. now destruct a, b. Qed.

Lemma total_nil {A} (f : A -> nat) : total [] f = 0.
Proof. reflexivity. Qed.

Lemma total_cons {A} (x : A) l f : total (x :: l) f = f x + total l f.
Proof. reflexivity. Qed.

Lemma total_app {A} (l m : list A) f : total (l ++ m) f = total l f + total m f.
Proof. unfold total. now rewrite map_app, list_sum_app. Qed.

Lemma total_ext {A} (l : list A) f g : (forall x, In x l -> f x = g x) -> total l f = total l g.
Proof. intro same. unfold total. f_equal. now apply map_ext_in. Qed.

Lemma total_const {A} (l : list A) c : total l (fun _ => c) = length l * c.
Proof. induction l as [|x l IH]; [reflexivity|]. now rewrite total_cons, IH. Qed.

Lemma total_zero {A} (l : list A) f : (forall x, In x l -> f x = 0) -> total l f = 0.
Proof. intro zero. rewrite (total_ext _ _ _ zero), total_const. lia. Qed.

Lemma total_add {A} (l : list A) f g : total l (fun x => f x + g x) = total l f + total l g.
Proof. induction l; [reflexivity|]. rewrite !total_cons. lia. Qed.

Lemma total_mul {A} (l : list A) c f : total l (fun x => c * f x) = c * total l f.
Proof. induction l; [rewrite !total_nil | rewrite !total_cons]; nia. Qed.

Lemma total_map {A B} (g : A -> B) l f : total (map g l) f = total l (fun x => f (g x)).
Proof. unfold total. now rewrite map_map. Qed.

Lemma total_flat_map {A B} (g : A -> list B) l f :
  total (flat_map g l) f = total l (fun x => total (g x) f).
Proof. induction l as [|x l IH]; [reflexivity|]. simpl. now rewrite total_app, IH. Qed.

Lemma total_prod {A B} (l : list A) (m : list B) f :
  total (list_prod l m) f = total l (fun x => total m (fun y => f (x, y))).
Proof. induction l as [|x l IH]; [reflexivity|]. simpl. now rewrite total_app, total_map, IH. Qed.

Lemma total_filter {A} (p : A -> bool) l f :
  total (filter p l) f = total l (fun x => ind (p x) * f x).
Proof.
  induction l as [|x l IH]; [reflexivity|]. rewrite total_cons. simpl.
  destruct (p x); rewrite ?total_cons; simpl; lia.
Qed.

Lemma total_swap {A B} (l : list A) (m : list B) f :
  total l (fun x => total m (f x)) = total m (fun y => total l (fun x => f x y)).
Proof.
  induction l as [|x l IH]; [symmetry; now apply total_zero|].
  now rewrite total_cons, IH, <- total_add.
Qed.

Lemma total_perm {A} (l m : list A) f : Permutation l m -> total l f = total m f.
Proof. induction 1; rewrite ?total_cons; lia. Qed.

Lemma total_single {A} (l : list A) f a :
  NoDup l -> In a l -> (forall x, In x l -> x <> a -> f x = 0) -> total l f = f a.
Proof.
  intro Hl. induction Hl as [|x l Hx Hl IH]; [easy|]. rewrite total_cons. intros [->|Ha] others.
  - rewrite total_zero; [lia|]. intros y Hy. apply others; [now right | congruence].
  - rewrite IH, (others x); simpl in *; auto. congruence.
Qed.

Lemma total_term {A} (l : list A) f x : In x l -> f x <= total l f.
Proof. induction l as [|y l IH]; [easy|]. rewrite total_cons. intros [->|Hx%IH]; lia. Qed.

Lemma length_filter {A} (p : A -> bool) l : length (filter p l) = total l (fun x => ind (p x)).
Proof.
  induction l as [|x l IH]; [reflexivity|]. rewrite total_cons, <- IH. simpl. now destruct (p x).
Qed.

Lemma length_flat_map {A B} (f : A -> list B) l :
  length (flat_map f l) = total l (fun x => length (f x)).
Proof. induction l as [|x l IH]; [reflexivity|]. simpl. now rewrite length_app, IH. Qed.

Lemma length_square n : length (list_prod (seq 0 n) (seq 0 n)) = n * n.
Proof.
  rewrite <- (Nat.mul_1_r (length _)), <- total_const, total_prod, !total_const, length_seq. lia.
Qed.

(** * Sums over 0, ..., n - 1 *)

Lemma sum_total n f : sum n f = total (seq 0 n) f.
Proof. reflexivity. Qed.

Lemma sum_ext n f g : (forall k, k < n -> f k = g k) -> sum n f = sum n g.
Proof. intro same. apply total_ext. intros k Hk%in_range. auto. Qed.

Lemma sum_zero n f : (forall k, k < n -> f k = 0) -> sum n f = 0.
Proof. intro zero. apply total_zero. intros k Hk%in_range. auto. Qed.

Lemma sum_const n c : sum n (fun _ => c) = n * c.
Proof. now rewrite sum_total, total_const, length_seq. Qed.

Lemma sum_add n f g : sum n (fun k => f k + g k) = sum n f + sum n g.
Proof. apply total_add. Qed.

Lemma sum_mul n c f : sum n (fun k => c * f k) = c * sum n f.
Proof. apply total_mul. Qed.

Lemma sum_swap n m f : sum n (fun i => sum m (f i)) = sum m (fun j => sum n (fun i => f i j)).
Proof. apply total_swap. Qed.

Lemma sum_split a b f : sum (a + b) f = sum a f + sum b (fun k => f (a + k)).
Proof.
  rewrite !sum_total, seq_app, total_app, (Nat.add_comm 0 a), seq_add. now rewrite total_map.
Qed.

Lemma sum_S n f : sum (S n) f = sum n f + f n.
Proof. rewrite !sum_total, seq_S, total_app, total_cons, total_nil. simpl. lia. Qed.

Lemma sum_blocks m n f : sum (m * n) f = sum m (fun i => sum n (fun k => f (i * n + k))).
Proof.
  induction m as [|m IH]; [reflexivity|]. now rewrite Nat.mul_succ_l, sum_split, sum_S, IH.
Qed.

Lemma sum_single n f a : a < n -> (forall k, k < n -> k <> a -> f k = 0) -> sum n f = f a.
Proof.
  intros Ha others. apply total_single; [apply seq_NoDup | now apply in_range |].
  intros k Hk%in_range. auto.
Qed.

(** * Runs of consecutive numbers *)

Lemma runs_from_seq a n l : Permutation l (seq a n) -> runs_from a l.
Proof. intro same. unfold runs_from. now rewrite (Permutation_length same), length_seq. Qed.

Lemma runs_from_perm a l m : Permutation l m -> runs_from a l -> runs_from a m.
Proof.
  intros same run. apply runs_from_seq with (length l). now transitivity l.
Qed.

Lemma runs_from_app a l m : runs_from a l -> runs_from (a + length l) m -> runs_from a (l ++ m).
Proof. intros Hl Hm. unfold runs_from. rewrite length_app, seq_app. now apply Permutation_app. Qed.

Lemma runs_from_shift a b l : runs_from b l -> runs_from (a + b) (map (Nat.add a) l).
Proof. intro run. unfold runs_from. rewrite length_map, seq_add. now apply Permutation_map. Qed.

Lemma consecutive_distinct l : NoDup l -> (forall x, In x l -> x < length l) -> consecutive l.
Proof.
  intros distinct small. apply NoDup_Permutation_bis; [assumption | now rewrite length_seq |].
  intros x Hx. apply in_range. auto.
Qed.

Lemma consecutive_onto l : (forall x, x < length l -> In x l) -> consecutive l.
Proof.
  intro onto. apply Permutation_sym, NoDup_Permutation_bis;
    [apply seq_NoDup | now rewrite length_seq |].
  intros x Hx%in_range. auto.
Qed.
