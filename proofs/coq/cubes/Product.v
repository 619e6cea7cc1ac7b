(** The product construction: Lemma 2.1

    An SBC(n) gives an SBC(mn). Cut the large cube into boxes of order n, and fill the boxes
    (r, c, L r c) of a Latin square L. *)

From Coq Require Import Arith Lia List Permutation.
From SarvateBeam Require Import Statement Sums Definitions Graphs LatinSquares Multigraphs Sites.
From SarvateBeam Require Import Primes.
Import ListNotations.

Definition box (n r c symbol : nat) : site :=
  {| order := n; marks := n; place p x := nth p [r; c; symbol] 0 * n + x |}.

Definition boxes (m n : nat) (L : nat -> nat -> nat) : list site :=
  map (fun '(r, c) => box n r c (L r c)) (list_prod (seq 0 m) (seq 0 m)).

Lemma digits m n i : i < m * n -> exists r x, i = r * n + x /\ r < m /\ x < n.
Proof.
  intro Hi. exists (i / n), (i mod n).
  pose proof (Nat.div_mod_eq i n) as division. pose proof (Nat.mod_upper_bound i n) as small. nia.
Qed.

(** Each line of boxes has a filled box. *)
Lemma boxes_cover m n L :
  Latin m L -> incl (Knnn (m * n)) (flat_map (footprint (m * n)) (boxes m n L)).
Proof.
  intros latin e present. apply in_flat_map in present as ([i j] & pair & line).
  apply in_host_pairs in pair as (Hi & Hj & _).
  apply digits in Hi as (a & x & -> & Ha & Hx), Hj as (b & y & -> & Hb & Hy).
  assert (filled : forall r c, r < m -> c < m ->
            In e [(r * n + x, m * n + (c * n + y));
                  (r * n + x, 2 * (m * n) + (L r c * n + y));
                  (m * n + (c * n + x), 2 * (m * n) + (L r c * n + y))] ->
            In e (flat_map (footprint (m * n)) (boxes m n L))).
  { intros r c Hr Hc He. unfold boxes. rewrite flat_map_map.
    apply in_flat_map. exists (r, c). split; [now apply in_square|]. rewrite footprint_lines.
    apply in_flat_map. exists (x, y). split; [apply in_host_pairs; auto | exact He]. }
  destruct (latin a Ha) as [row column], line as [<-|[<-|[<-|[]]]].
  - apply (filled a b); simpl; auto.
  - destruct (rearranged_onto _ _ row b Hb) as (c & <- & Hc). apply (filled a c); simpl; auto.
  - destruct (rearranged_onto _ _ column b Hb) as (r & <- & Hr). apply (filled r a); simpl; auto.
Qed.

(** The boxes have no edge to spare, so they cover each edge just once. *)
Theorem boxes_tile m n L : Latin m L -> tile (m * n) (boxes m n L).
Proof.
  intro latin. apply Permutation_sym, NoDup_Permutation_bis;
    [apply NoDup_host | | now apply boxes_cover].
  unfold boxes. rewrite length_flat_map, total_map, (total_ext _ _ (fun _ => n * n * 3)).
  - rewrite total_const, length_square, length_Knnn. lia.
  - intros [r c] _. unfold footprint. rewrite length_map. apply length_Knnn.
Qed.

Theorem product m n : (exists c, SBC n c) -> exists c, SBC (m * n) c.
Proof.
  intros [c gadget%gadget_of_cube]. apply (cube_of_sites _ (boxes m n (cyclic m))).
  - apply boxes_tile, cyclic_latin.
  - now intros s ([r k] & <- & _)%in_map_iff.
Qed.

Theorem primes_suffice n : 2 <= n ->
  (forall p, prime p -> Nat.divide p n -> exists c, SBC p c) -> exists c, SBC n c.
Proof.
  intros large of_primes. destruct (prime_factor n large) as (p & is_prime & divides).
  specialize (of_primes p is_prime divides). destruct divides as [m ->]. now apply product.
Qed.
