(** Latin squares as triangles

    Statement. The Latin squares of order n correspond one to one with the triangle
    decompositions of K(n,n,n).

    The proof serves any number of marks: a decomposition of the host is a Latin square with
    L i i = i at each unmarked point i. Idempotent.v takes the case of no marks. *)

From Coq Require Import Arith Bool Lia List Permutation.
From SarvateBeam Require Import Statement Sums Definitions Graphs CompleteGraphs LatinSquares.
Import ListNotations.

(** * The Latin property, cell by cell *)

Definition cancels (n : nat) (f : nat -> nat) : Prop :=
  (forall x, x < n -> f x < n) /\ (forall x y, x < n -> y < n -> f x = f y -> x = y).

Lemma line_cancels n f : consecutive (map f (seq 0 n)) <-> cancels n f.
Proof.
  split.
  - unfold consecutive. rewrite length_map, length_seq. intro same. split.
    + intros x Hx%in_range. apply in_range. rewrite <- same. now apply in_map.
    + intros x y Hx%in_range Hy%in_range. apply (NoDup_map_injective f (seq 0 n)); auto.
      rewrite same. apply seq_NoDup.
  - intros [small injective]. apply consecutive_distinct.
    + apply NoDup_map_in; [apply seq_NoDup|]. intros x y Hx%in_range Hy%in_range. auto.
    + rewrite length_map, length_seq. intros s Hs. apply in_map_iff in Hs as (x & <- & Hx).
      now apply small, in_range.
Qed.

Lemma cancels_onto n f s : cancels n f -> s < n -> exists x, x < n /\ f x = s.
Proof.
  intros line Hs. apply line_cancels in line.
  destruct (rearranged_onto n f line s Hs) as (x & value & Hx). now exists x.
Qed.

Lemma Latin_cancels n L :
  Latin n L <-> forall i, i < n -> cancels n (fun j => L i j) /\ cancels n (fun j => L j i).
Proof. split; intros latin i Hi%latin; now rewrite ?line_cancels in *. Qed.

Section Correspondence.
  Variables n marks : nat.

  Definition joined (i j : nat) : Prop := i < n /\ j < n /\ (i <> j \/ i < marks).

  Definition fixes_unmarked (L : nat -> nat -> nat) : Prop := forall i, marks <= i < n -> L i i = i.

  Lemma pairs_joined i j : In (i, j) (host_pairs n marks) <-> joined i j.
  Proof. apply in_host_pairs. Qed.

  Lemma host_edges e :
    In e (host n marks) <-> exists i j, joined i j /\ In e (lines n (i, j)).
  Proof.
    unfold host. rewrite in_flat_map. split.
    - intros ([i j] & Hij%pairs_joined & line). eauto.
    - intros (i & j & Hij%pairs_joined & line). eauto.
  Qed.

  Lemma host_triangles t : incl (sides t) (host n marks) <->
    exists x y z, t = cell n x y z /\ joined x y /\ joined x z /\ joined y z.
  Proof.
    split.
    - destruct t as [[a b] c]. intro inside.
      assert (side : forall u v, In (u, v) (sides (a, b, c)) -> exists i j, joined i j /\
        (i = u /\ n + j = v \/ i = u /\ 2 * n + j = v \/ n + i = u /\ 2 * n + j = v)).
      { intros u v Huv. apply inside, host_edges in Huv as (i & j & Hij & line). exists i, j.
        apply in_lines in line. split; [assumption | lia]. }
      destruct (side a b) as (x & y & Hxy & first), (side b c) as (y' & z & Hyz & second),
        (side a c) as (x' & z' & Hxz & third); try (simpl; tauto).
      assert (parts : a = x /\ b = n + y /\ c = 2 * n + z /\ x' = x /\ y' = y /\ z' = z).
      { destruct Hxy as (Hx & Hy & _), Hyz as (Hy' & Hz & _), Hxz as (Hx' & Hz' & _). lia. }
      destruct parts as (-> & -> & -> & -> & -> & ->). now exists x, y, z.
    - intros (x & y & z & -> & Hxy & Hxz & Hyz). apply cell_in_host; now apply pairs_joined.
  Qed.

  Lemma side_of_cell x y z e : multiplicity (sides (cell n x y z)) e <> 0 <->
    (x, n + y) = e \/ (x, 2 * n + z) = e \/ (n + y, 2 * n + z) = e.
  Proof. rewrite multiplicity_in. cbn [In sides cell]. tauto. Qed.

  Lemma covering D e : edge_sum (copies 1 D) e = total D (fun t => multiplicity (sides t) e).
  Proof.
    unfold edge_sum, copies. rewrite total_map. apply total_ext. intros t _. apply Nat.mul_1_l.
  Qed.

  (** * From a square to triangles *)

  Section FromSquare.
    Variable L : nat -> nat -> nat.
    Hypotheses (latin : Latin n L) (diagonal : fixes_unmarked L).

    Let row i (Hi : i < n) := proj1 (proj1 (Latin_cancels n L) latin i Hi).
    Let column j (Hj : j < n) := proj2 (proj1 (Latin_cancels n L) latin j Hj).

    (** A cell lies wholly in the host, or else is (i, i, i) for an unmarked point i. *)
    Lemma whole_cell x y : x < n -> y < n ->
      (joined x y /\ joined x (L x y) /\ joined y (L x y)) \/ (x = y /\ L x y = x /\ marks <= x).
    Proof.
      intros Hx Hy. pose proof (proj1 (row x Hx) y Hy) as small.
      pose proof (proj2 (row x Hx) x y Hx Hy) as in_row.
      pose proof (proj2 (column y Hy) x y Hx Hy) as in_column.
      pose proof (diagonal x) as at_x. pose proof (diagonal y) as at_y. unfold joined.
      cbv beta in *. clear row column. destruct (Nat.eq_dec x y) as [<-|differ]; lia.
    Qed.

    Lemma only_cell_on e x y : x < n -> y < n -> joined x y -> In e (sides (cell n x y (L x y))) ->
      edge_sum (copies 1 (triangles_of n marks L)) e = 1.
    Proof.
      intros Hx Hy Hxy side. pose proof (proj1 (row x Hx) y Hy) as small. cbv beta in small.
      unfold triangles_of. rewrite covering, total_map, (total_single _ _ (x, y)).
      - apply multiplicity_once; [|assumption].
        repeat constructor; cbn [In]; unfold edge; rewrite ?pair_equal_spec; lia.
      - apply NoDup_host_pairs.
      - now apply pairs_joined.
      - intros [i j] (Hi & Hj & _)%pairs_joined other. apply multiplicity_out. intro also.
        assert (agree : (i = x /\ j = y) \/ (i = x /\ L i j = L x y) \/ (j = y /\ L i j = L x y)).
        { pose proof (proj1 (row i Hi) j Hj). cbv beta in *.
          destruct side as [<-|[<-|[<-|[]]]], also as [[=]|[[=]|[[=]|[]]]]; lia. }
        apply other. destruct agree as [[-> ->]|[[-> same]|[-> same]]]; f_equal.
        + now apply (row x).
        + now apply (column y).
    Qed.

    Theorem square_decomposes : decomposes (host n marks) (triangles_of n marks L).
    Proof.
      split.
      - intros t Ht. apply in_map_iff in Ht as ([x y] & <- & Hxy).
        apply pairs_joined in Hxy. apply host_triangles.
        exists x, y, (L x y). split; [reflexivity|].
        destruct (whole_cell x y); unfold joined in Hxy; (tauto || lia).
      - intros e (i & j & Hij & line)%host_edges. pose proof Hij as (Hi & Hj & marked).
        destruct line as [<-|[<-|[<-|[]]]].
        + apply (only_cell_on _ i j); simpl; auto.
        + destruct (cancels_onto _ _ j (row i Hi) Hj) as (y & Hy & <-).
          apply (only_cell_on _ i y); simpl; auto. destruct (whole_cell i y); (tauto || lia).
        + destruct (cancels_onto _ _ j (column i Hi) Hj) as (x & Hx & <-).
          apply (only_cell_on _ x i); simpl; auto. destruct (whole_cell x i); (tauto || lia).
    Qed.
  End FromSquare.

  (** * From triangles to a square *)

  Section FromTriangles.
    Variable D : list triangle.
    Hypothesis decomposition : decomposes (host n marks) D.

    (** The symbol of the triangle on the cell (i, j); i if there is none. *)
    Definition square_of (i j : nat) : nat :=
      match find (fun t : triangle => same_edge (fst t) (i, n + j)) D with
      | Some t => snd t - 2 * n
      | None => i
      end.

    Lemma one_triangle t u e : In t D -> In u D -> In e (sides t) -> In e (sides u) -> t = u.
    Proof.
      intros Ht Hu on_t on_u. destruct decomposition as [inside once].
      specialize (once e (inside t Ht e on_t)). rewrite covering in once.
      destruct (total_one _ _ once) as (s & _ & _ & only).
      rewrite (only t), (only u); auto; now apply multiplicity_in.
    Qed.

    Lemma square_of_cell i j : i < n -> j < n ->
      (In (cell n i j (square_of i j)) D /\ joined i (square_of i j) /\ joined j (square_of i j)) \/
      (~ joined i j /\ square_of i j = i).
    Proof.
      intros Hi Hj. destruct decomposition as [inside once]. unfold square_of.
      destruct (find _ D) as [t|] eqn:search; [left | right].
      - apply find_some in search as [Ht base].
        destruct (same_edgeP (fst t) (i, n + j)) as [same|]; [|easy].
        destruct (proj1 (host_triangles t) (inside t Ht)) as (x & y & z & -> & _ & Hxz & Hyz).
        injection same as -> ->%Nat.add_cancel_l. cbn [cell snd].
        now replace (2 * n + z - 2 * n) with z by lia.
      - split; [intro Hij | reflexivity].
        assert (present : In (i, n + j) (host n marks))
          by (apply host_edges; exists i, j; simpl; auto).
        apply once in present. rewrite covering in present.
        destruct (total_one _ _ present) as (t & Ht & side & _).
        destruct (proj1 (host_triangles t) (inside t Ht)) as (x & y & z & -> & _).
        apply (find_none _ _ search) in Ht. cbn [cell fst] in Ht.
        destruct (same_edgeP (x, n + y) (i, n + j)) as [|other]; [easy|].
        apply side_of_cell in side as [same|[[=]|[=]]]; [easy | lia | lia].
    Qed.

    Lemma square_of_latin : Latin n square_of.
    Proof.
      apply Latin_cancels. intros i Hi. repeat split.
      - intros j Hj. destruct (square_of_cell i j Hi Hj); unfold joined in *; intuition lia.
      - intros x y Hx Hy same.
        destruct (square_of_cell i x Hi Hx) as [(first & Hix & _)|Hix],
                 (square_of_cell i y Hi Hy) as [(second & Hiy & _)|Hiy];
          unfold joined in *; try lia.
        rewrite same in first. apply (one_triangle _ _ (i, 2 * n + square_of i y) first) in second;
          [injection second; lia | simpl; auto ..].
      - intros j Hj. destruct (square_of_cell j i Hj Hi); unfold joined in *; intuition lia.
      - intros x y Hx Hy same.
        destruct (square_of_cell x i Hx Hi) as [(first & _ & Hxi)|Hxi],
                 (square_of_cell y i Hy Hi) as [(second & _ & Hyi)|Hyi];
          unfold joined in *; try lia.
        rewrite same in first.
        apply (one_triangle _ _ (n + i, 2 * n + square_of y i) first) in second;
          [injection second; lia | simpl; auto ..].
    Qed.

    Lemma cell_joined x y z : x < n -> y < n -> In (cell n x y z) D -> joined x y.
    Proof.
      intros Hx Hy inside. apply decomposition, host_triangles in inside.
      now destruct inside as (a & b & c & [= -> ->%Nat.add_cancel_l _] & Hab & _).
    Qed.

    Theorem triangles_give_square : exists L, Latin n L /\ fixes_unmarked L /\
      forall t, In t D <-> In t (triangles_of n marks L).
    Proof.
      exists square_of. split; [exact square_of_latin|]. split; [|split].
      - intros i [unmarked Hi]. destruct (square_of_cell i i Hi Hi) as [[present _]|]; [|tauto].
        apply cell_joined in present; unfold joined in *; lia.
      - intro Ht. destruct (proj1 (host_triangles t) (proj1 decomposition t Ht))
          as (x & y & z & -> & Hxy & _).
        apply in_map_iff. exists (x, y). split; [|now apply pairs_joined].
        destruct (square_of_cell x y) as [[present _]|]; [apply Hxy | apply Hxy | | tauto].
        apply (one_triangle _ _ (x, n + y)); simpl; auto.
      - intro Ht. apply in_map_iff in Ht as ([x y] & <- & Hxy). apply pairs_joined in Hxy.
        destruct (square_of_cell x y); [apply Hxy | apply Hxy | tauto | tauto].
    Qed.
  End FromTriangles.

  (** The triangles determine the square. *)
  Lemma same_triangles L M : fixes_unmarked L -> fixes_unmarked M ->
    incl (triangles_of n marks L) (triangles_of n marks M) ->
    forall i j, i < n -> j < n -> L i j = M i j.
  Proof.
    intros fixes_L fixes_M same i j Hi Hj.
    assert (cases : joined i j \/ (i = j /\ marks <= i)) by (unfold joined; lia).
    destruct cases as [Hij%pairs_joined|[<- unmarked]]; [|now rewrite fixes_L, fixes_M].
    apply (in_map (fun '(i, j) => cell n i j (L i j))), same, in_map_iff in Hij
      as ([x y] & [= -> ->%Nat.add_cancel_l symbol] & _). lia.
  Qed.
End Correspondence.

Theorem latin_decomposition n :
  (forall L, Latin n L -> decomposes (Knnn n) (triangles_of n n L)) /\
  (forall D, decomposes (Knnn n) D ->
     exists L, Latin n L /\ forall t, In t D <-> In t (triangles_of n n L)) /\
  (forall L M, incl (triangles_of n n L) (triangles_of n n M) ->
     forall i j, i < n -> j < n -> L i j = M i j).
Proof.
  assert (all_marked : forall L, fixes_unmarked n n L) by (intros L i; lia). split; [|split].
  - intros L latin. now apply square_decomposes.
  - intros D (L & latin & _ & same)%triangles_give_square. eauto.
  - intros L M. now apply same_triangles.
Qed.
