(** Shifting by a cover

    Statement. If G has a lambda-fold cover and Delta_a(G) has a member, then so has
    Delta_(a + k lambda)(G), for each k: add k copies of the cover. *)

From Coq Require Import Arith Lia List.
From SarvateBeam Require Import Sums Definitions Graphs.

Definition times (k : nat) : weighting -> weighting := map (fun '(t, w) => (t, k * w)).

Lemma edge_sum_times k C e : edge_sum (times k C) e = k * edge_sum C e.
Proof.
  unfold edge_sum, times. rewrite total_map, <- total_mul. apply total_ext. intros [t w] _. lia.
Qed.

Theorem shift_by_cover a lambda k G W C :
  Delta a G W -> cover lambda G C -> Delta (a + k * lambda) G (W ++ times k C).
Proof.
  intros [inside run] [triangles even]. split.
  - intros t w [Ht|([u v] & [= <- _] & Hu)%in_map_iff]%in_app_or; eauto.
  - apply (runs_from_shift (k * lambda)) in run. rewrite Nat.add_comm, map_map in run.
    erewrite map_ext_in; [exact run|]. intros e He.
    rewrite edge_sum_app, edge_sum_times, (even e He). lia.
Qed.

Theorem covers a lambda k G :
  (exists W, Delta a G W) -> (exists C, cover lambda G C) -> exists W, Delta (a + k * lambda) G W.
Proof. intros [W member] [C even]. eauto using shift_by_cover. Qed.
