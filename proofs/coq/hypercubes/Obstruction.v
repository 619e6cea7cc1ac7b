(** The obstruction: there is no SBH(d, n) with d even and n odd.

    The lines of any one direction add up to the total T of all entries. So with m = n^(d-1),
    d T = 0 + 1 + ... + (d m - 1), and 2 T = m (d m - 1), which would be odd. *)

From Coq Require Import List Arith Lia Permutation.
From SarvateBeam Require Import Statement Sums Division Groups Cells.
Import ListNotations.

Lemma total_tuples d n c :
  total (tuples (S d) n) c = sum n (fun y => total (tuples d n) (fun x => c (y :: x))).
Proof. now rewrite tuples_as_pairs, total_map, total_prod. Qed.

Lemma direction_total d n i c : i <= d ->
  total (tuples d n) (fun t => sum n (fun k => c (firstn i t ++ k :: skipn i t)))
  = total (tuples (S d) n) c.
Proof.
  revert d c. induction i as [| i IH]; intros d c direction.
  - rewrite total_tuples. apply total_swap.
  - destruct d as [| d]; [lia |]. rewrite total_tuples, (total_tuples (S d)).
    apply sum_ext. intros y _. apply (IH d (fun x => c (y :: x))). lia.
Qed.

Lemma triangular_number m : 2 * sum m (fun k => k) + m = m * m.
Proof. induction m as [| m IH]; [reflexivity |]. rewrite sum_S. lia. Qed.

Lemma hypercube_total d n c :
  SBH (S d) n c -> 2 * total (tuples (S d) n) c + n ^ d = S d * n ^ d * n ^ d.
Proof.
  intros sums%(total_perm _ _ (fun k => k)). replace (S d - 1) with d in sums by lia.
  rewrite length_map, length_pairs, length_seq, tuples_length, total_map, total_prod in sums.
  rewrite (total_ext _ _ (fun _ => total (tuples (S d) n) c)) in sums.
  - rewrite total_const, length_seq in sums. pose proof (triangular_number (S d * n ^ d)) as gauss.
    rewrite sum_total, <- sums in gauss. apply (Nat.mul_cancel_l _ _ (S d)); lia.
  - intros i direction%in_range. apply direction_total. lia.
Qed.

Lemma odd_power n k : n mod 2 = 1 -> exists h, n ^ k = 2 * h + 1.
Proof.
  intros odd. induction k as [| k [h IH]]; [now exists 0 |].
  exists (n * h + n / 2). pose proof (Nat.div_mod n 2). rewrite Nat.pow_succ_r', IH. lia.
Qed.

Theorem obstruction d n : 2 <= d -> d mod 2 = 0 -> n mod 2 = 1 -> ~ exists c, SBH d n c.
Proof.
  intros large even odd [c hypercube]. destruct d as [| d]; [lia |].
  apply hypercube_total in hypercube. destruct (odd_power n d odd) as [h power].
  apply mod_divides in even as [e half]; [| easy].
  rewrite power, half in hypercube at 1. lia.
Qed.
