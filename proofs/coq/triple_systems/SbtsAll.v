(** Triple systems of every order

    Statement (Dukes and Short-Gershman). There is an SBTS(v) for every v >= 5.

    Cut K_v into the blocks of a PBD(v, {4, 5, 6}). Place those of size 5 first, then those of
    size 6, and last those of size 4, which cannot hold the sum 0. If all have size 4, begin with
    a fan. The orders that Lemma 2.2 leaves out have tables. *)

From Coq Require Import Arith Lia List Permutation.
From SarvateBeam Require Import Statement Sums Definitions CompleteGraphs Placing.
From SarvateBeam Require Import PieceChecker Pieces Fan.
Import ListNotations.

Definition all_of_size (k : nat) (blocks : list (list nat)) : Prop :=
  forall B, In B blocks -> length B = k.

Lemma sort_by_size (blocks : list (list nat)) :
  (forall B, In B blocks -> In (length B) [4; 5; 6]) ->
  exists fives sixes fours, Permutation blocks (fives ++ sixes ++ fours) /\
    all_of_size 5 fives /\ all_of_size 6 sixes /\ all_of_size 4 fours.
Proof.
  induction blocks as [|B blocks IH]; intro sizes; [now exists [], [], []|].
  destruct IH as (fives & sixes & fours & same & of_5 & of_6 & of_4); [auto using in_cons|].
  destruct (sizes B (in_eq _ _)) as [size|[size|[size|[]]]];
    [exists fives, sixes, (B :: fours) | exists (B :: fives), sixes, fours
     | exists fives, (B :: sixes), fours];
    (split; [rewrite same; cbn [app]; now rewrite <- ?Permutation_middle|]);
    repeat split; try assumption; intros C [<-|HC]; auto.
Qed.

Lemma pairs_mod_3 v k : length (complete v) <> 3 * k + 2.
Proof.
  pose proof (length_complete v) as pairs. revert pairs. generalize (length (complete v)).
  assert (cases : exists r, v = 3 * r \/ v = 3 * r + 1 \/ v = 3 * r + 2).
  { exists (v / 3). pose proof (Nat.div_mod v 3). pose proof (Nat.mod_upper_bound v 3). lia. }
  destruct cases as (r & [-> | [-> | ->]]); lia.
Qed.

Lemma one_by_one least blocks :
  (forall B a, In B blocks -> least <= a -> starts_at a (cliques [B])) ->
  forall a, least <= a -> starts_at a (cliques blocks).
Proof.
  induction blocks as [|B blocks IH]; intros each a late; [apply starts_at_nil|].
  change (B :: blocks) with ([B] ++ blocks). rewrite cliques_app.
  apply starts_at_app; [auto using in_eq|]. apply IH; [auto using in_cons | lia].
Qed.

Section FromPieces.
  Variables found fans : list piece.
  Hypothesis checked : Forall (fun p => check_piece p = true) found.
  Hypothesis fan_checked : Forall (fun p => check_piece p = true) fans.
  Hypotheses (listed : lists_pieces found = true) (fan_listed : lists_fan fans = true).

  Lemma size_5 B k : length B = 5 -> starts_at (3 * k) (cliques [B]).
  Proof. intro sized. now apply (on_a_block 5), (pieces found). Qed.

  Lemma size_5_twice B C k : length B = 5 -> length C = 5 -> starts_at (3 * k + 1) (cliques [B; C]).
  Proof.
    intros first second. rewrite <- (by_places B), <- (by_places C), first, second.
    apply (starts_at_image (map (fun j => nth j B 0) (seq 0 5) ++ C) _ [seq 0 5; seq 5 5]).
    now apply (pieces found).
  Qed.

  Lemma place_fours blocks a : all_of_size 4 blocks -> 1 <= a -> starts_at a (cliques blocks).
  Proof.
    intro sized. apply one_by_one. intros B b HB%sized late.
    now apply (on_a_block 4), (pieces found).
  Qed.

  Lemma place_sixes blocks a : all_of_size 6 blocks -> starts_at a (cliques blocks).
  Proof.
    intro sized. apply (one_by_one 0); [|lia]. intros B b HB%sized _.
    now apply (on_a_block 6), (pieces found).
  Qed.

  (** One, two, one, two, ...: three blocks take 30 sums. *)
  Lemma place_fives rounds : forall blocks k, all_of_size 5 blocks ->
    length blocks = rounds * 3 \/ length blocks = S (rounds * 3) ->
    starts_at (3 * k) (cliques blocks).
  Proof.
    induction rounds as [|rounds IH]; intros blocks k sized count.
    - destruct blocks as [|B [|C rest]]; [apply starts_at_nil | | simpl in count; lia].
      apply size_5; auto using in_eq.
    - destruct blocks as [|B [|C [|D rest]]]; simpl in count; try lia.
      assert (first : all_of_size 5 [B]) by (intros X [<-|[]]; apply sized; simpl; auto).
      assert (next : all_of_size 5 [C; D]) by (intros X [<-|[<-|[]]]; apply sized; simpl; auto).
      change (B :: C :: D :: rest) with ([B] ++ [C; D] ++ rest). rewrite !cliques_app.
      apply starts_at_app, starts_at_app; rewrite ?(length_cliques 5) by assumption.
      + apply size_5; auto using in_eq.
      + replace (3 * k + _) with (3 * (k + 3) + 1) by (simpl; lia).
        apply size_5_twice; auto using in_eq, in_cons.
      + replace (3 * k + _ + _) with (3 * (k + 10)) by (simpl; lia).
        apply IH; [intros X HX; apply sized; simpl; auto | lia].
  Qed.

  Lemma from_fours v blocks : 4 < v -> PBD v [4] blocks -> starts_at 0 (complete v).
  Proof.
    intros large design.
    destruct (split_off_fan v blocks design large)
      as (five & rest & shaped & _ & others & partition).
    apply (starts_at_perm _ _ _ partition). rewrite cliques_app.
    destruct (fan_is_image five shaped) as [points ->]. apply starts_at_app.
    - now apply starts_at_image, (the_fan fans).
    - apply place_fours; [|rewrite cliques_map, length_map; simpl; lia].
      intros B HB. now destruct (proj1 design B (others B HB)) as (_ & [sized|[]] & _).
  Qed.

  Lemma from_a_design v : 4 < v -> good v -> starts_at 0 (complete v).
  Proof.
    intros large [blocks design].
    destruct (sort_by_size blocks) as (fives & sixes & fours & same & of_5 & of_6 & of_4);
      [intros B HB; now apply design|].
    destruct (Nat.eq_dec (length fives + length sixes) 0) as [none|some].
    - destruct fives, sixes; try discriminate. apply (from_fours v blocks large).
      split; [|apply design]. intros B HB. destruct (proj1 design B HB) as (distinct & _ & small).
      rewrite same in HB. rewrite (of_4 B HB). simpl. auto.
    - pose proof (design_partitions _ _ _ design) as partition. unfold cliques in partition.
      rewrite same, !flat_map_app in partition.
      change (flat_map clique) with cliques in partition.
      pose proof (length_cliques 5 _ of_5 : _ = _ * 10) as tens.
      pose proof (length_cliques 6 _ of_6 : _ = _ * 15) as fifteens.
      pose proof (length_cliques 4 _ of_4 : _ = _ * 6) as half_dozens.
      apply (starts_at_perm _ _ _ partition), starts_at_app, starts_at_app.
      + (* The number of fives is that of all pairs, mod 3. So none is left over. *)
        apply (place_fives (length fives / 3) fives 0 of_5).
        set (rounds := length fives / 3).
        pose proof (pairs_mod_3 v (10 * rounds + 5 * length sixes + 2 * length fours + 6)) as not_2.
        rewrite <- partition, !length_app in not_2.
        pose proof (Nat.div_mod (length fives) 3).
        pose proof (Nat.mod_upper_bound (length fives) 3). subst rounds. lia.
      + now apply place_sixes.
      + apply place_fours; [assumption | lia].
  Qed.

  Theorem triple_systems :
    (forall v, In v [4; 5; 6; 13; 16; 17; 20; 21; 22] \/ 24 <= v -> good v) ->
    (forall v, In v [7; 8; 9; 10; 11; 12; 14; 15; 18; 19; 23] -> exists w, SBTS v w) ->
    forall v, 5 <= v -> exists w, SBTS v w.
  Proof.
    intros lemma_2_2 tables v large.
    destruct (in_dec Nat.eq_dec v [7; 8; 9; 10; 11; 12; 14; 15; 18; 19; 23])
      as [table|other]; [auto|].
    destruct (from_a_design v) as [W member].
    - assumption.
    - apply lemma_2_2. cbn [In] in *. lia.
    - apply complete_simple.
    - eauto using system_of_member.
  Qed.
End FromPieces.
