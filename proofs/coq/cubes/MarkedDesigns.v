(** Cubes from marked designs

    Mark each point of a design in one of its blocks. If the host of each block carries a gadget,
    there is an SBC(n). A marked block (B, k) has its k marked points first. *)

From Coq Require Import Arith Bool Lia List Permutation.
From SarvateBeam Require Import Statement Sums Definitions Designs Graphs Sites.
Import ListNotations.

Definition block_site (marked : list nat * nat) : site :=
  let (B, k) := marked in {| order := length B; marks := k; place _ x := nth x B 0 |}.

(** The pairs (x, y) whose three lines a marked block takes. *)
Definition taken (marked : list nat * nat) : list (nat * nat) :=
  let (B, k) := marked in map (fun '(i, j) => (nth i B 0, nth j B 0)) (host_pairs (length B) k).

Definition takes (marked : list nat * nat) (pair : nat * nat) : bool :=
  let (B, k) := marked in let (x, y) := pair in
  if x =? y then mem x (firstn k B) else mem x B && mem y B.

Lemma in_firstn k B x : In x (firstn k B) <-> exists i, i < k /\ i < length B /\ nth i B 0 = x.
Proof.
  revert B. induction k as [|k IH]; intros [|b B]; simpl;
    try (split; [easy | intros (i & bounds); lia]).
  rewrite IH. split.
  - intros [<-|(i & Hk & HB & same)]; [exists 0 | exists (S i)]; lia.
  - intros ([|i] & Hk & HB & same); [now left | right; exists i; lia].
Qed.

Lemma in_taken B k pair : NoDup B -> In pair (taken (B, k)) <-> takes (B, k) pair = true.
Proof.
  rewrite (NoDup_nth B 0). destruct pair as [x y]. intro injective.
  simpl. rewrite in_map_iff. split.
  - intros ([i j] & same & pair). injection same as Ex Ey.
    apply in_host_pairs in pair as (Hi & Hj & kind).
    destruct (Nat.eqb_spec x y) as [same|_].
    + apply (reflect_iff _ _ (memP _ _)), in_firstn. exists i. specialize (injective i j). lia.
    + subst. apply andb_true_intro. split; now apply (reflect_iff _ _ (memP _ _)), nth_In.
  - destruct (Nat.eqb_spec x y) as [<-|differ].
    + destruct (memP x (firstn k B)) as [marked|]; [|easy].
      apply in_firstn in marked as (i & Hk & Hi & <-).
      exists (i, i). rewrite in_host_pairs. auto.
    + destruct (memP x B) as [Hx|], (memP y B) as [Hy|]; try easy.
      destruct (In_nth _ _ 0 Hx) as (i & Hi & <-), (In_nth _ _ 0 Hy) as (j & Hj & <-).
      exists (i, j). rewrite in_host_pairs. repeat split; auto. left. congruence.
Qed.

Lemma NoDup_taken B k : NoDup B -> NoDup (taken (B, k)).
Proof.
  rewrite (NoDup_nth B 0). intro injective. apply NoDup_map_in; [apply NoDup_host_pairs|].
  intros [i j] [i' j']. rewrite !in_host_pairs, pair_equal_spec.
  intros (Hi & Hj & _) (Hi' & Hj' & _) [Ei Ej].
  f_equal; auto.
Qed.

(** Lists partition G if each member of G is in exactly one of them. *)
Lemma partition_by_count {A B} (f : A -> list B) (test : A -> B -> bool) l G :
  NoDup G ->
  (forall a, In a l -> NoDup (f a) /\ incl (f a) G /\ forall e, In e (f a) <-> test a e = true) ->
  (forall e, In e G -> total l (fun a => ind (test a e)) = 1) ->
  Permutation (flat_map f l) G.
Proof.
  intros distinct parts once. apply NoDup_Permutation; [|assumption|intro e; split].
  - assert (seldom : forall e, In e G -> total l (fun a => ind (test a e)) <= 1)
      by (intros e ->%once; lia).
    clear once. induction l as [|a l IH]; [constructor|].
    destruct (parts a) as (own & inside & tested); [now left|]. apply NoDup_append; [exact own | |].
    + apply IH; [auto using in_cons|]. intros e He%seldom. rewrite total_cons in He. lia.
    + intros e He (b & Hb & twice)%in_flat_map. apply parts in twice; [|now right].
      specialize (seldom e (inside e He)). apply tested in He.
      apply (total_term _ (fun a => ind (test a e))) in Hb.
      rewrite total_cons, He in seldom. rewrite twice in Hb. simpl in *. lia.
  - rewrite in_flat_map. intros (a & Ha & He). destruct (parts a Ha) as (_ & inside & _). auto.
  - intros count%once. rewrite <- length_filter in count.
    destruct (filter _ l) as [|a rest] eqn:found; [easy|].
    destruct (proj1 (filter_In (fun a => test a e) a l)) as [Ha tested]; [rewrite found; now left|].
    apply in_flat_map. exists a. split; [exact Ha | now apply parts].
Qed.

Lemma footprint_taken n marked :
  footprint n (block_site marked) = flat_map (lines n) (taken marked).
Proof.
  destruct marked as [B k]. rewrite footprint_lines. unfold taken. rewrite flat_map_map.
  apply flat_map_ext. now intros [i j].
Qed.

Section Marked.
  Variables (n : nat) (K : list nat) (blocks : list (list nat * nat)).
  Hypothesis design : PBD n K (map fst blocks).
  Hypothesis marked_once :
    forall x, x < n -> total blocks (fun '(B, k) => ind (mem x (firstn k B))) = 1.

  (** A pair of distinct points is taken by the block through them, and a pair (x, x) by the
      block in which x is marked. *)
  Lemma pairs_partitioned : Permutation (flat_map taken blocks) (host_pairs n n).
  Proof.
    apply (partition_by_count taken takes); [apply NoDup_host_pairs | |].
    - intros [B k] HB. destruct (proj1 design B (in_map fst _ _ HB)) as (distinct & _ & inside).
      split; [now apply NoDup_taken | split; [|intro pair; now apply in_taken]].
      intros pair listed. apply in_map_iff in listed as ([i j] & <- & places).
      apply in_host_pairs in places as (Hi & Hj & _). apply in_host_pairs. auto 6 using nth_In.
    - intros [x y] (Hx & Hy & _)%in_host_pairs. unfold takes.
      destruct (Nat.eqb_spec x y) as [_|differ].
      + rewrite <- (marked_once x Hx). apply total_ext. now intros [B k].
      + rewrite <- (PBD_through _ _ _ x y design Hx Hy differ).
        unfold through. rewrite total_map. apply total_ext. now intros [B k].
  Qed.

  Theorem blocks_tile : tile n (map block_site blocks).
  Proof.
    unfold tile, Knnn, host. rewrite <- pairs_partitioned. clear design marked_once.
    induction blocks as [|marked rest IH]; [constructor|].
    simpl. now rewrite flat_map_app, footprint_taken, IH.
  Qed.

  Theorem marked_designs :
    (forall B k, In (B, k) blocks -> has_gadget (host (length B) k)) -> exists c, SBC n c.
  Proof.
    intro gadgets. apply (cube_of_sites _ _ blocks_tile).
    intros s ([B k] & <- & HB)%in_map_iff. now apply gadgets.
  Qed.
End Marked.
