(** Sites

    A site is a place in K(n,n,n) for a copy of a host. If the copies partition the edges, and
    each host carries a gadget, then Construction 3.2 gives an SBC(n). *)

From Coq Require Import Arith Lia List Permutation.
From SarvateBeam Require Import Statement Sums Definitions Graphs Multigraphs Gluing.
Import ListNotations.

(** In coordinate p = 0, 1, 2, the point x of the host goes to the point [place p x]. *)
Record site := { order : nat; marks : nat; place : nat -> nat -> nat }.

Definition site_host (s : site) : graph := host (order s) (marks s).

Definition embed (n : nat) (s : site) (v : nat) : nat :=
  if v <? order s then place s 0 v
  else if v <? 2 * order s then n + place s 1 (v - order s)
  else 2 * n + place s 2 (v - 2 * order s).

Definition footprint (n : nat) (s : site) : graph := map (move_edge (embed n s)) (site_host s).

Definition tile (n : nat) (sites : list site) : Prop :=
  Permutation (flat_map (footprint n) sites) (Knnn n).

Lemma embed_point n s x : x < order s ->
  embed n s x = place s 0 x /\
  embed n s (order s + x) = n + place s 1 x /\
  embed n s (2 * order s + x) = 2 * n + place s 2 x.
Proof. intro Hx. unfold embed. repeat split; compare_all; do 2 f_equal; lia. Qed.

Lemma footprint_lines n s :
  footprint n s =
  flat_map (fun '(i, j) => [(place s 0 i, n + place s 1 j);
                            (place s 0 i, 2 * n + place s 2 j);
                            (n + place s 1 i, 2 * n + place s 2 j)])
           (host_pairs (order s) (marks s)).
Proof.
  unfold footprint, site_host, host. rewrite map_flat_map. apply flat_map_ext_in.
  intros [i j] pair. apply in_host_pairs in pair as (Hi & Hj & _).
  unfold move_edge. cbn [lines map fst snd].
  destruct (embed_point n s i Hi) as (-> & -> & _).
  now destruct (embed_point n s j Hj) as (_ & -> & ->).
Qed.

Lemma tile_faithful n sites s : tile n sites -> In s sites -> NoDup (footprint n s).
Proof.
  intros tiling (before & after & ->)%in_split.
  pose proof (Permutation_NoDup (Permutation_sym tiling) (NoDup_host n n)) as distinct.
  rewrite flat_map_app in distinct. apply NoDup_append_inv in distinct as (_ & distinct & _).
  now apply NoDup_append_inv in distinct.
Qed.

Theorem cube_of_sites n sites :
  tile n sites -> (forall s, In s sites -> has_gadget (site_host s)) -> exists c, SBC n c.
Proof.
  intros tiling gadgets.
  apply (multigraphs 0), (construction_3_2 _ (map (footprint n) sites)).
  - apply NoDup_host.
  - now rewrite <- flat_map_concat_map.
  - apply Forall_map, Forall_forall. intros s Hs.
    apply has_gadget_move; [now apply (tile_faithful n sites) | auto].
Qed.
