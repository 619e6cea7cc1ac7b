(** The checker for a certificate of the kind "triple-system"

    Each site takes the next blocks of the design, as many as the host of its piece has. The
    system is the sum, over the sites, of the piece shifted to the site's offset. *)

From Coq Require Import Arith Bool Lia List NArith Permutation.
From SarvateBeam Require Import Statement Sums Definitions Tally Designs Gluing Graphs.
From SarvateBeam Require Import CompleteGraphs Covers Placing PieceChecker.
From SarvateBeam Require Export SystemCertificates.
Import ListNotations.

(** The name under which "sbc prove" prints it. *)
Notation described_system := SystemCertificates.described_system.

Definition check_site (p : piece) (blocks : list (list N)) (offset : N) : bool :=
  let host := blocks_of (piece_host p) in
  if list_eq_dec (list_eq_dec N.eq_dec) (map (map (point_of host blocks)) host) blocks
  then (offset =? piece_start p + shifts p offset * piece_lambda p)%N
  else false.

(** The sites before these have taken the sums below a. *)
Fixpoint check_sites pieces (a : N) blocks (placement offsets : list N) : bool :=
  match placement, offsets with
  | i :: placement, offset :: offsets =>
      match carried pieces i with
      | Some p => let m := length (blocks_of (piece_host p)) in
          (offset =? a)%N && check_site p (firstn m blocks) offset &&
          check_sites pieces (a + size (piece_graph p)) (skipn m blocks) placement offsets
      | None => false
      end
  | [], [] => length blocks =? 0
  | _, _ => false
  end.

Definition check_system (s : system) : bool :=
  let v := system_order s in
  forallb check_piece (system_pieces s) && check_design v [4; 5; 6; v]%N (system_blocks s) &&
  check_sites (system_pieces s) 0 (system_blocks s) (system_placement s) (system_offsets s).

Lemma check_site_sound p blocks offset : is_piece p -> check_site p blocks offset = true ->
  let G := cliques (map nats blocks) in
  length G = length (piece_graph p) /\
  (NoDup G -> Delta (N.to_nat offset) G (site_weights p blocks offset)).
Proof.
  intros [member even]. unfold check_site, site_weights.
  generalize (point_of (blocks_of (piece_host p)) blocks). intro f.
  destruct (list_eq_dec _ _ blocks) as [<-|]; [intros shift%N.eqb_eq | easy]. cbv zeta. unfold nats.
  rewrite map_map, (map_ext _ _ (map_map f N.to_nat)), cliques_map. split; [apply length_map|].
  intro faithful. apply Delta_carry; [assumption|].
  rewrite shift at 1. rewrite N2Nat.inj_add, N2Nat.inj_mul. now apply shift_by_cover.
Qed.

Lemma check_sites_sound pieces : (forall p, In p pieces -> is_piece p) ->
  forall placement offsets a blocks, check_sites pieces a blocks placement offsets = true ->
  NoDup (cliques (map nats blocks)) ->
  Delta (N.to_nat a) (cliques (map nats blocks)) (all_sites pieces blocks placement offsets).
Proof.
  intro sound.
  induction placement as [|i placement IH]; intros [|offset offsets] a blocks; try easy.
  - destruct blocks; [|easy]. intros _ _. split; [easy | constructor].
  - cbn [check_sites all_sites]. destruct (carried pieces i) as [p|] eqn:listed; [|easy].
    unfold carried in listed. destruct (i <? _)%N; [|easy].
    apply nth_error_In, sound in listed. set (m := length _).
    rewrite !andb_true_iff, N.eqb_eq. intros [[-> site] later].
    destruct (check_site_sound _ _ _ listed site) as [sized here].
    rewrite <- (firstn_skipn m blocks) at 1 2. rewrite map_app, cliques_app.
    intros (first & second & apart)%NoDup_append_inv. apply Delta_union; auto.
    rewrite sized, <- size_length, <- N2Nat.inj_add. now apply IH.
Qed.

Theorem check_system_sound s :
  check_system s = true -> SBTS (N.to_nat (system_order s)) (described_system s).
Proof.
  unfold check_system. rewrite !andb_true_iff, forallb_forall. intros [[pieces design] sites].
  pose proof (design_partitions _ _ _ (check_design_sound _ _ _ design)) as partition.
  apply system_of_member, (Delta_perm _ _ _ _ partition).
  apply (check_sites_sound _ (fun p Hp => check_piece_sound p (pieces p Hp)) _ _ _ _ sites).
  rewrite partition. apply complete_simple.
Qed.
