(** Shifting by a cover

    Statement. If G has a lambda-fold cover and Delta_a(G) has a member, then so has
    Delta_(a + k lambda)(G), for each k: add k copies of the cover. The graphs K4 and K6 have
    2-fold covers, and K5 and 2K5 have 3-fold covers. *)

From Coq Require Import Arith Bool Lia List NArith.
From SarvateBeam Require Import Sums Definitions Graphs PieceChecker.
Import ListNotations.

Lemma edge_sum_times k C e : edge_sum (times k C) e = k * edge_sum C e.
Proof.
  unfold edge_sum, times. rewrite total_map, <- total_mul. apply total_ext. intros [t w] _. lia.
Qed.

Theorem shift_by_cover a lambda k G W C :
  Delta a G W -> cover lambda G C -> Delta (a + k * lambda) G (W ++ times k C).
Proof.
  intros [inside run] [triangles even]. split.
  - intros t w Ht. apply in_app_or in Ht as [old|added]; [eauto|].
    apply in_map_iff in added as ([u v] & [= <- _] & Hu). eauto.
  - apply (runs_from_shift (k * lambda)) in run. rewrite Nat.add_comm, map_map in run.
    erewrite map_ext_in; [exact run|]. intros e He.
    rewrite edge_sum_app, edge_sum_times, (even e He). lia.
Qed.

Corollary shifted a lambda k G :
  (exists W, Delta a G W) -> (exists C, cover lambda G C) -> exists W, Delta (a + k * lambda) G W.
Proof. intros [W member] [C even]. eauto using shift_by_cover. Qed.

(** The weight 1 on each triangle within a block. *)
Definition every_triangle (B : list N) : list (N * N * N * N) :=
  map (fun t => (t, 1%N))
      (filter (fun '(x, y, z) => (x <? y) && (y <? z))%N (list_prod (list_prod B B) B)).

(** The triangles {i, i + 1, 5} and {i, i + 1, i + 3}, for i mod 5. *)
Definition ten_triangles : list (N * N * N * N) :=
  map (fun t => (t, 1%N)) [(0, 1, 5); (1, 2, 5); (2, 3, 5); (3, 4, 5); (0, 4, 5);
                           (0, 1, 3); (1, 2, 4); (0, 2, 3); (1, 3, 4); (0, 2, 4)]%N.

Theorem covers :
  (forall a lambda k G, (exists W, Delta a G W) -> (exists C, cover lambda G C) ->
     exists W, Delta (a + k * lambda) G W) /\
  (exists C, cover 2 (cliques [seq 0 4]) C) /\ (exists C, cover 2 (cliques [seq 0 6]) C) /\
  (exists C, cover 3 (cliques [seq 0 5]) C) /\ (exists C, cover 3 (cliques [seq 0 5; seq 5 5]) C).
Proof.
  split; [exact shifted|]. repeat apply conj; eexists.
  - now apply (check_cover_sound 2 _ (every_triangle [0; 1; 2; 3]%N)).
  - now apply (check_cover_sound 2 _ ten_triangles).
  - now apply (check_cover_sound 3 _ (every_triangle [0; 1; 2; 3; 4]%N)).
  - now apply (check_cover_sound 3 _
      (every_triangle [0; 1; 2; 3; 4]%N ++ every_triangle [5; 6; 7; 8; 9]%N)).
Qed.
