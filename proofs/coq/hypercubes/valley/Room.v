(** The room

    For every odd d = 2m + 1 >= 9 and odd n = 2r + 1 >= 3, the peaks of the tiles add up to at most
    (K + n - 1) d, so that no lower entry is negative.

    No peak is above nd, so it is enough that K >= N n. That holds with t >= 3 wide tiles, and with
    t = 2 when n >= N. The five cases left are computed. *)

From Coq Require Import Arith Lia.
From SarvateBeam Require Import Statement Sums ValleyDefinitions.
From SarvateBeam Require Import Residues ThreeOrderings Table CoarseArray.

Lemma tiling_admissible m r : 4 <= m -> 1 <= r -> admissible (tiling_for m) m r.
Proof.
  intros large_m large_r. assert (1 <= m) by lia.
  split; auto using tiling_dimension, tiling_balanced, tiling_begins_wide.
Qed.

Lemma room_by_copies T m r :
  admissible T m r -> tile_count T * (2 * r + 1) <= copy_count T (2 * r + 1) -> has_room T r.
Proof.
  intros given many. unfold has_room.
  rewrite (sum_le _ _ _ (peak_bound T m r given)), sum_const, Nat.mul_assoc.
  apply Nat.mul_le_mono_r. lia.
Qed.

Lemma power_large n e : 3 <= n -> 10 + e <= n ^ (3 + e).
Proof.
  intro large. rewrite <- (Nat.pow_le_mono_l 3 n _ large).
  induction e as [| e IH]; [simpl; lia |]. rewrite (Nat.add_succ_r 3), Nat.pow_succ_r'. lia.
Qed.

Lemma three_wide_tiles T m r : admissible T m r -> narrow T <= 7 -> 3 <= wide T -> has_room T r.
Proof.
  intros given few many. apply (room_by_copies T m r given). unfold copy_count, tile_count.
  replace (2 * wide T - 2) with (S (3 + (2 * wide T - 6))) by lia.
  rewrite Nat.pow_succ_r', Nat.mul_comm. apply Nat.mul_le_mono_l.
  pose proof (large_order T m r given). rewrite <- power_large; lia.
Qed.

Lemma two_wide_tiles T m r :
  admissible T m r -> wide T = 2 -> tile_count T <= 2 * r + 1 -> has_room T r.
Proof.
  intros given two large. apply (room_by_copies T m r given). unfold copy_count. rewrite two.
  rewrite Nat.pow_2_r. now apply Nat.mul_le_mono_r.
Qed.

(** These are (d, n) = (11, 3), (11, 5), (13, 3), (13, 5) and (13, 7). *)
Lemma five_cases m r : 5 <= m <= 6 -> 1 <= r <= m - 3 -> has_room (tiling_for m) r.
Proof.
  intros two_wide small.
  assert (m = 5 /\ r = 1 \/ m = 5 /\ r = 2 \/ m = 6 /\ r = 1 \/ m = 6 /\ r = 2 \/ m = 6 /\ r = 3)
    as cases by lia.
  decompose [and or] cases; subst; now apply Nat.leb_le.
Qed.

Theorem room m r : 4 <= m -> 1 <= r -> has_room (tiling_for m) r.
Proof.
  intros large_m large_r. pose proof (tiling_admissible m r large_m large_r) as given.
  assert (few : narrow (tiling_for m) <= 7) by (apply few_narrow; lia).
  assert (m = 4 \/ 5 <= m <= 6 \/ 7 <= m) as [-> | [middling | larger]] by lia.
  - now apply (three_wide_tiles _ 4).
  - destruct (le_dec r (m - 3)); [apply five_cases; lia |].
    assert (m = 5 \/ m = 6) as [-> | ->] by lia; apply (two_wide_tiles _ _ r given); cbn; lia.
  - apply (three_wide_tiles _ m); [assumption .. |].
    pose proof (odd_dimension _ _ _ given) as odd. unfold dimension in odd. lia.
Qed.
