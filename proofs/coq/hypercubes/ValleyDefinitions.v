(** The words of the valley

    The valley is the construction of an SBH(d, n) for odd d >= 9 and odd n >= 3. Its two
    ingredients are defined here: a centred cube, and three orderings of tiles. *)

From Coq Require Import Arith BinInt List Permutation.
From SarvateBeam Require Import Statement.

(** * Centred cubes *)

(** An SBC(n) whose lines along the last axis have the middle third of the sums: the n * n numbers
    from n * n on. *)
Definition centred_cube (n : nat) (c : nat -> nat -> nat -> nat) : Prop :=
  SBC n c /\
  Permutation (map (fun '(i, j) => sum n (fun k => c i j k)) (list_prod (seq 0 n) (seq 0 n)))
              (seq (n * n) (n * n)).

(** * Tiles

    Tiles are numbered from 0. The first s of them are narrow, and the others are wide. *)
Definition width (s tile : nat) : nat := if tile <? s then 1 else 3.

(** An ordering is a list of tiles, which are laid side by side. Its span is their total width. *)
Definition span (s : nat) (ordering : list nat) : nat := list_sum (map (width s) ordering).

(** The total width of the tiles that come before this one. *)
Fixpoint offset (s : nat) (ordering : list nat) (tile : nat) : nat :=
  match ordering with
  | nil => 0
  | next :: later => if next =? tile then 0 else width s next + offset s later tile
  end.

(** The middle of a tile, when an ordering of span 2m + 1 lies on -m, ..., m. Division rounds down;
    "%Z" marks arithmetic in the integers, and Z.of_nat takes a number there. *)
Definition centre (s : nat) (ordering : list nat) (tile : nat) : Z :=
  (Z.of_nat (offset s ordering tile + width s tile / 2) - Z.of_nat (span s ordering / 2))%Z.

(** * Three orderings *)

(** The numbers of narrow and of wide tiles, and three lists. "narrow T" is that part of T. *)
Record tiling : Type :=
  { narrow : nat; wide : nat; first : list nat; second : list nat; third : list nat }.

Definition tile_count (T : tiling) : nat := narrow T + wide T.
Definition dimension (T : tiling) : nat := narrow T + 3 * wide T.

(** Each list is an ordering of all the tiles, and each tile's three centres add up to 0. *)
Definition balanced (T : tiling) : Prop :=
  Permutation (first T) (seq 0 (tile_count T)) /\
  Permutation (second T) (seq 0 (tile_count T)) /\
  Permutation (third T) (seq 0 (tile_count T)) /\
  forall tile, tile < tile_count T ->
    (centre (narrow T) (first T) tile + centre (narrow T) (second T) tile
     + centre (narrow T) (third T) tile = 0)%Z.

(** The third ordering begins with a wide tile. *)
Definition begins_wide (T : tiling) : Prop :=
  exists tile later, third T = tile :: later /\ width (narrow T) tile = 3.
