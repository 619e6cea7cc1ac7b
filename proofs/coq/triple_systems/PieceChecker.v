(** The checker for a certificate of the kind "piece" *)

From Coq Require Import Arith Bool Lia List NArith Permutation.
From SarvateBeam Require Import Statement Sums Definitions Tally Graphs.
From SarvateBeam Require Export SystemCertificates.
Import ListNotations.

(** The names under which "sbc prove" prints these words. *)
Notation as_weights := SystemCertificates.as_weights.
Notation piece_weights := SystemCertificates.piece_weights.
Notation piece_cover := SystemCertificates.piece_cover.

Definition piece_graph (p : piece) : graph := cliques (blocks_of (piece_host p)).

(** The host h has a member of Delta_start, and a lambda-fold cover. *)
Definition has_piece (h : shape) (start lambda : N) : Prop :=
  (exists W, Delta (N.to_nat start) (cliques (blocks_of h)) W) /\
  (exists C, cover (N.to_nat lambda) (cliques (blocks_of h)) C).

Definition is_piece (p : piece) : Prop :=
  Delta (N.to_nat (piece_start p)) (piece_graph p) (as_weights (piece_weights p)) /\
  cover (N.to_nat (piece_lambda p)) (piece_graph p) (as_weights (piece_cover p)).

(** * The checker *)

Definition binary_edges : graph -> list (N * N) := map (fun '(x, y) => (N.of_nat x, N.of_nat y)).

Definition weighted_sides : list (N * N * N * N) -> list (N * N * N) :=
  flat_map (fun '(x, y, z, w) => [(x, y, w); (x, z, w); (y, z, w)]).

Definition rows_lie_in (G : graph) (rows : list (N * N * N * N)) : bool :=
  let present := census (binary_edges G) in
  forallb (fun '(x, y, _) => 0 <? lookup present x y)%N (weighted_sides rows).

Definition sums_on (G : graph) (rows : list (N * N * N * N)) : list N :=
  let sums := tally (weighted_sides rows) in map (fun '(x, y) => lookup sums x y) (binary_edges G).

Definition check_run (a : N) (l : list N) : bool :=
  forallb (N.leb a) l && check_consecutive (map (fun s => s - a)%N l).

Definition check_member (a : N) (G : graph) (rows : list (N * N * N * N)) : bool :=
  rows_lie_in G rows && check_run a (sums_on G rows).

Definition check_cover (lambda : N) (G : graph) (rows : list (N * N * N * N)) : bool :=
  rows_lie_in G rows && forallb (N.eqb lambda) (sums_on G rows).

Definition check_piece (p : piece) : bool :=
  check_member (piece_start p) (piece_graph p) (piece_weights p) &&
  check_cover (piece_lambda p) (piece_graph p) (piece_cover p).

Lemma rows_lie_in_sound G rows : rows_lie_in G rows = true -> lies_in G (as_weights rows).
Proof.
  unfold rows_lie_in. rewrite forallb_forall.
  intros checked t w ([[[x y] z] u] & [= <- _] & row)%in_map_iff.
  assert (side : forall a b, In (a, b, u) [(x, y, u); (x, z, u); (y, z, u)] ->
                             In (N.to_nat a, N.to_nat b) G).
  { intros a b Hab. assert (present : In (a, b) (binary_edges G)).
    { apply census_in, N.neq_0_lt_0, N.ltb_lt, (checked (a, b, u)), in_flat_map. eauto. }
    apply in_map_iff in present as ([i j] & [= <- <-] & edge). now rewrite !Nat2N.id. }
  intros e [<-|[<-|[<-|[]]]]; apply side; simpl; auto.
Qed.

Lemma sums_on_sound G rows : nats (sums_on G rows) = map (edge_sum (as_weights rows)) G.
Proof.
  unfold nats, sums_on, binary_edges. rewrite !map_map. apply map_ext. intros [i j].
  unfold edge_sum, as_weights, weighted_sides. rewrite lookup_tally, total_flat_map, total_map.
  apply total_ext. intros [[[x y] z] w] _. unfold same_edge. cbn [sides].
  rewrite !total_cons, !total_nil, <- !eqb_to_nat, !Nat2N.id. cbn [fst snd]. lia.
Qed.

Lemma check_run_sound a l : check_run a l = true -> runs_from (N.to_nat a) (nats l).
Proof.
  unfold check_run. rewrite andb_true_iff, forallb_forall. intros [large run].
  apply check_consecutive_sound, (runs_from_shift (N.to_nat a)) in run.
  unfold nats in *. rewrite Nat.add_0_r, !map_map in run.
  erewrite map_ext_in; [exact run|]. intros s Hs. apply large, N.leb_le in Hs. cbv beta. lia.
Qed.

Lemma check_member_sound a G rows :
  check_member a G rows = true -> Delta (N.to_nat a) G (as_weights rows).
Proof.
  intro checked. apply andb_prop in checked as [inside run]. split.
  - now apply rows_lie_in_sound.
  - rewrite <- sums_on_sound. now apply check_run_sound.
Qed.

Lemma check_cover_sound lambda G rows :
  check_cover lambda G rows = true -> cover (N.to_nat lambda) G (as_weights rows).
Proof.
  unfold check_cover. rewrite andb_true_iff, forallb_forall. intros [inside even]. split.
  - now apply rows_lie_in_sound.
  - intros e He. apply (in_map (edge_sum (as_weights rows))) in He. rewrite <- sums_on_sound in He.
    apply in_map_iff in He as (s & <- & Hs). apply even, N.eqb_eq in Hs. now subst.
Qed.

Theorem check_piece_sound p : check_piece p = true -> is_piece p.
Proof.
  intro checked. apply andb_prop in checked as [member even].
  split; [now apply check_member_sound | now apply check_cover_sound].
Qed.

(** * Looking a piece up *)

Definition same_shape (g h : shape) : bool :=
  match g, h with
  | OneBlock k, OneBlock l => (k =? l)%N
  | TwoK5, TwoK5 | TheFan, TheFan => true
  | _, _ => false
  end.

Definition lists_piece (found : list piece) (wanted : shape * N * N) : bool :=
  let '(h, start, lambda) := wanted in
  existsb (fun p => same_shape (piece_host p) h &&
                    (piece_start p =? start) && (piece_lambda p =? lambda))%N found.

Lemma lists_piece_sound found h start lambda : Forall (fun p => check_piece p = true) found ->
  lists_piece found (h, start, lambda) = true -> has_piece h start lambda.
Proof.
  rewrite Forall_forall. intros checked listed. apply existsb_exists in listed as (p & Hp & fits).
  destruct (check_piece_sound p (checked p Hp)) as [member even].
  rewrite !andb_true_iff, !N.eqb_eq in fits. destruct fits as [[host <-] <-].
  assert (same : piece_host p = h).
  { destruct (piece_host p), h; try easy. f_equal. now apply N.eqb_eq. }
  rewrite <- same. split; eauto.
Qed.
