(** The paper's own designs, marks and tables

    This page holds only definitions. Its numbers are those that Dukes and Niezen print, laid out
    to be compared with theirs by eye. Beside them are the words in which Theorems.v speaks
    of them. [nth i l d] is member i of the list l, or d if l is too short. *)

From Coq Require Import Arith Bool List Permutation.
From SarvateBeam Require Import Statement Definitions.
Import ListNotations.

(** * Arrays

    An array is a list of layers, and a layer is a list of rows. We write __ where the paper has a
    dot or a blank. *)
Inductive entry := blank | number (w : nat).

Definition array : Type := list (list (list entry)).

(** These three lines let us write 7 for "number 7" in a list. *)
Local Coercion number : nat >-> entry.
Local Arguments cons {A} & _ _.
Local Notation __ := blank.

Definition entry_at (T : array) (i j k : nat) : entry := nth k (nth j (nth i T []) []) blank.

Definition value_of (e : entry) : nat := match e with blank => 0 | number w => w end.

Definition is_number (e : entry) : bool := match e with blank => false | number _ => true end.

Definition cube_in (T : array) (i j k : nat) : nat := value_of (entry_at T i j k).

(** * Section 1: the SBC(2), with its front face first *)

Definition cube_table_2 : array :=
  [[[0; 2];
    [0; 1]];
   [[6; 5];
    [4; 4]]].

(** The square of even order. Block t of its diagonal has the rows (2t, 2t) and (2t + 1, 2t + 2). *)
Definition diagonal_blocks (i j : nat) : nat :=
  if i / 2 =? j / 2 then i + (i mod 2) * (j mod 2) else 0.

(** * Section 2.1: the Latin square, and the SBC(6) *)

Definition square_3 : list (list nat) :=
  [[1; 2; 3];
   [2; 3; 1];
   [3; 1; 2]].

(** The paper's symbols count from 1, and ours from 0. *)
Definition square_in (rows : list (list nat)) (i j : nat) : nat := nth j (nth i rows []) 0 - 1.

(** The cube of zeros and ones in the figure of the SBC(6). *)
Definition ones_table_2 : array :=
  [[[1; 0];
    [0; 1]];
   [[0; 1];
    [1; 0]]].

(** The solid dots of that figure: their columns, in each row of each layer from the front. *)
Definition solid_dots : list (list nat) :=
  [[3; 2; 1];
   [2; 1; 3];
   [1; 3; 2]].

Definition shifted_copy (t i j k : nat) : nat :=
  cube_in cube_table_2 i j k + 12 * t * cube_in ones_table_2 i j k.

(** Cut a cube of order 6 into boxes of order 2. The box (r, c, L r c) holds the copy with the
    number t r c, and the other boxes hold zeros. *)
Definition nine_copies (L t : nat -> nat -> nat) (i j k : nat) : nat :=
  if L (i / 2) (j / 2) =? k / 2
  then shifted_copy (t (i / 2) (j / 2)) (i mod 2) (j mod 2) (k mod 2)
  else 0.

(** * Section 2.2: triple systems *)

(** The blocks x + base, mod n. *)
Definition developed (n : nat) (base : list nat) : list (list nat) :=
  map (fun x => map (fun b => (x + b) mod n) base) (seq 0 n).

(** The rows, the columns, and the diagonals of each slope, in a 3 by 3 grid numbered row by row. *)
Definition grid_lines : list (list nat) :=
  [[0; 1; 2]; [3; 4; 5]; [6; 7; 8];
   [0; 3; 6]; [1; 4; 7]; [2; 5; 8];
   [0; 4; 8]; [1; 5; 6]; [2; 3; 7];
   [2; 4; 6]; [0; 5; 7]; [1; 3; 8]].

(** The SBTS(5): each block, with its multiplicity. *)
Definition multiplicities_5 : weighting :=
  [((2, 3, 4), 2); ((1, 3, 5), 1); ((2, 3, 5), 3); ((1, 4, 5), 2); ((2, 4, 5), 5); ((3, 4, 5), 2)].

(** The paper's points count from 1, and ours from 0. *)
Definition system_in (W : weighting) (x y z : nat) : nat := as_system W (1 + x) (1 + y) (1 + z).

(** * Sections 3 and 4: marked designs

    We write u x where the paper underlines, or marks, the point x. *)
Inductive printed_point := plain (x : nat) | underlined (x : nat).

Definition marked_block : Type := list printed_point.

Local Coercion plain : nat >-> printed_point.
Local Notation u := underlined.

Definition point_number (p : printed_point) : nat := match p with plain x | u x => x end.

Definition is_underlined (p : printed_point) : bool :=
  match p with plain _ => false | u _ => true end.

(** The design without its marks. *)
Definition unmarked (design : list marked_block) : list (list nat) := map (map point_number) design.

(** What is left of the blocks when only the points below v are kept. *)
Definition restricted (v : nat) (blocks : list (list nat)) : list (list nat) :=
  filter (fun B => 2 <=? length B) (map (filter (fun x => x <? v)) blocks).

(** The graph that replaces a block: K3xK k if none of its k points is marked, J k if one is, and
    Knnn k if all are. *)
Definition mark_count (B : marked_block) : nat := length (filter is_underlined B).

Definition host_for (B : marked_block) : graph := host (length B) (mark_count B).

(** The copy of that graph in K(n,n,n). Its points 0, 1, ... go to those of B, marked ones first. *)
Definition marks_first (B : marked_block) : list nat :=
  map point_number (filter is_underlined B ++ filter (fun p => negb (is_underlined p)) B).

Definition host_on (n : nat) (B : marked_block) : graph :=
  let point i := nth i (marks_first B) 0 in
  flat_map (fun '(i, j) => lines n (point i, point j)) (host_pairs (length B) (mark_count B)).

(** These copies are an edge decomposition of K(n,n,n). *)
Definition hosts_partition (n : nat) (design : list marked_block) : Prop :=
  Permutation (flat_map (host_on n) design) (Knnn n).

(** Each cell in which c is not 0 is a triangle of one of these copies. *)
Definition built_on (n : nat) (design : list marked_block) (c : nat -> nat -> nat -> nat) : Prop :=
  forall i j k, i < n -> j < n -> k < n -> c i j k <> 0 ->
    exists B, In B design /\ incl (sides (cell n i j k)) (host_on n B).

(** For the designs whose points the paper counts from 1. *)
Definition less_one (design : list marked_block) : list marked_block :=
  map (map (fun p => match p with plain x => plain (x - 1) | u x => u (x - 1) end)) design.

(** Example 3.1. *)
Definition marks_7 : list marked_block :=
  [[u 0; 1; 3]; [u 1; 2; 4]; [u 2; 3; 5]; [u 3; 4; 6]; [u 4; 5; 0]; [u 5; 6; 1]; [u 6; 0; 2]].

(** The proof of Theorem 4.1. *)
Definition printed_exceptions : list nat := [7; 8; 9; 10; 11; 13; 14; 17; 18; 22].

(** Each line here is a column of the paper's table. Its two infinite points are 10 and 11. *)
Definition marks_11 : list marked_block := less_one
  [[u 1; 2; 3; 10]; [4; 5; u 6; 10]; [7; u 8; 9; 10];
   [1; u 4; 7; 11]; [u 2; 5; 8; 11]; [3; 6; u 9; 11];
   [1; u 5; 9]; [2; 6; u 7]; [u 3; 4; 8];
   [1; 6; 8]; [2; 4; 9]; [3; 5; 7];
   [u 10; u 11]].

(** The same blocks with our marks, from erratum 1. *)
Definition corrected_marks_11 : list marked_block := less_one
  [[1; 2; 3; 10]; [4; 5; 6; 10]; [u 7; 8; 9; 10];
   [1; 4; 7; 11]; [2; 5; u 8; 11]; [3; 6; u 9; 11];
   [u 1; 5; 9]; [u 2; 6; 7]; [u 3; 4; 8];
   [1; u 6; 8]; [2; u 4; 9]; [3; u 5; 7];
   [u 10; u 11]].

Definition marks_13 : list marked_block :=
  map (fun x => [u x; (x + 1) mod 13; (x + 3) mod 13; (x + 9) mod 13] : marked_block) (seq 0 13).

(** Each line here is a column of the paper's table. Its infinite point is 17. *)
Definition marks_17 : list marked_block := less_one
  [[u 1; u 2; u 3; u 4; u 17]; [5; 6; 10; 13; 17]; [7; 9; 11; 14; 17]; [8; 12; 15; 16; 17];
   [1; u 5; 9; 16]; [1; u 6; 7; 8]; [1; u 10; 14; 15]; [1; 11; 12; u 13];
   [2; 5; 11; u 15]; [2; 6; 12; u 14]; [2; u 7; 10; 16]; [2; u 8; 9; 13];
   [3; 5; 7; u 12]; [3; 6; u 9; 15]; [3; 8; 10; u 11]; [3; 13; 14; u 16];
   [4; 5; 8; 14]; [4; 6; 11; 16]; [4; 9; 10; 12]; [4; 7; 13; 15]].

(** * The appendix

    As in the paper, each of the n layers has its row sums at the right and its column sums below,
    and a last grid has the sums through the layers. So the sum of a line stands where its free
    coordinate is n. *)

(** The numbers stand in just the cells that a holey cube fills. With n marks that is every cell. *)
Definition filled_as (n marks : nat) (T : array) : Prop :=
  forall i j k, i < n -> j < n -> k < n -> is_number (entry_at T i j k) = filled_cell marks i j k.

(** A line with no number has no sum. *)
Definition line_total (n : nat) (line : nat -> entry) : entry :=
  if existsb (fun k => is_number (line k)) (seq 0 n)
  then number (sum n (fun k => value_of (line k)))
  else blank.

Definition sums_as_printed (n : nat) (T : array) : Prop :=
  forall i j, i < n -> j < n ->
    entry_at T i j n = line_total n (fun k => entry_at T i j k) /\
    entry_at T i n j = line_total n (fun k => entry_at T i k j) /\
    entry_at T n i j = line_total n (fun k => entry_at T k i j).

(** SBC(3). *)
Definition cube_table_3 : array :=
  [[[ 0;  1; 12;   13];
    [ 2;  3;  1;    6];
    [ 0; 10;  5;   15];
    [ 2; 14; 18]];
   [[ 0; 14;  8;   22];
    [ 0;  5;  0;    5];
    [ 3;  7;  0;   10];
    [ 3; 26;  8]];
   [[ 0;  1;  0;    1];
    [ 7; 11;  3;   21];
    [ 4;  0; 20;   24];
    [11; 12; 23]];
   [[ 0; 16; 20];
    [ 9; 19;  4];
    [ 7; 17; 25]]].

(** SBC(5). *)
Definition cube_table_5 : array :=
  [[[16;  9;  6;  9;  1;   41];
    [14;  0;  0;  6; 27;   47];
    [ 4; 13;  5; 14;  0;   36];
    [20;  2;  0;  2;  5;   29];
    [ 7;  8; 41;  0;  4;   60];
    [61; 32; 52; 31; 37]];
   [[ 0;  0; 10;  2;  0;   12];
    [ 1;  2;  2;  1;  0;    6];
    [ 0;  0;  0;  2;  0;    2];
    [ 0; 60; 14;  0;  0;   74];
    [ 0;  7;  8; 49;  3;   67];
    [ 1; 69; 34; 54;  3]];
   [[15; 34;  2;  6; 15;   72];
    [35;  0;  3;  0;  2;   40];
    [13; 13; 16;  1;  2;   45];
    [ 0;  0;  0;  0;  0;    0];
    [ 8;  2;  7;  0;  1;   18];
    [71; 49; 28;  7; 20]];
   [[10;  0;  0;  0;  5;   15];
    [ 1;  6;  5;  5;  0;   17];
    [ 2;  0;  0; 39; 14;   55];
    [ 5;  2; 32; 12;  0;   51];
    [41;  5;  1; 12; 11;   70];
    [59; 13; 38; 68; 30]];
   [[ 5;  7;  6; 25;  0;   43];
    [ 2;  1;  1; 15;  4;   23];
    [29;  0;  4;  2;  0;   35];
    [37;  0; 20;  0;  0;   57];
    [ 0;  0;  8;  2;  0;   10];
    [73;  8; 39; 44;  4]];
   [[46; 50; 24; 42; 21];
    [53;  9; 11; 27; 33];
    [48; 26; 25; 58; 16];
    [62; 64; 66; 14;  5];
    [56; 22; 65; 63; 19]]].

(** SBHC(4, 1^4). *)
Definition holey_table_4 : array :=
  [[[__; __; __; __;   __];
    [__; __; 14;  0;   14];
    [__;  1; __;  2;    3];
    [__; 18;  9; __;   27];
    [__; 19; 23;  2]];
   [[__; __; 26;  8;   34];
    [__; __; __; __;   __];
    [22; __; __;  9;   31];
    [ 2; __;  6; __;    8];
    [24; __; 32; 17]];
   [[__;  4; __; 25;   29];
    [ 1; __; __;  0;    1];
    [__; __; __; __;   __];
    [ 5;  0; __; __;    5];
    [ 6;  4; __; 25]];
   [[__; 16;  0; __;   16];
    [ 9; __; 21; __;   30];
    [ 0; 12; __; __;   12];
    [__; __; __; __;   __];
    [ 9; 28; 21; __]];
   [[__; 20; 26; 33];
    [10; __; 35;  0];
    [22; 13; __; 11];
    [ 7; 18; 15; __]]].

(** SBHC(5, 1^5). *)
Definition holey_table_5 : array :=
  [[[__; __; __; __; __;   __];
    [__; __;  0; 45;  3;   48];
    [__;  0; __; 10;  1;   11];
    [__;  3;  0; __;  3;    6];
    [__; 24;  0;  4; __;   28];
    [__; 27;  0; 59;  7]];
   [[__; __; 49;  9;  0;   58];
    [__; __; __; __; __;   __];
    [ 1; __; __;  9;  2;   12];
    [ 6; __;  2; __;  2;   10];
    [19; __;  0; 25; __;   44];
    [26; __; 51; 43;  4]];
   [[__;  8; __; 27;  1;   36];
    [ 3; __; __; 10; 27;   40];
    [__; __; __; __; __;   __];
    [ 3; 12; __; __; 19;   34];
    [12; 10; __;  0; __;   22];
    [18; 30; __; 37; 47]];
   [[__;  9;  1; __; 15;   25];
    [42; __;  2; __;  2;   46];
    [ 4;  4; __; __;  0;    8];
    [__; __; __; __; __;   __];
    [ 7;  1; 49; __; __;   57];
    [53; 14; 52; __; 17]];
   [[__; 22;  0; 19; __;   41];
    [ 0; __;  0;  1; __;    1];
    [ 0;  9; __;  0; __;    9];
    [33;  0; 21; __; __;   54];
    [__; __; __; __; __;   __];
    [33; 31; 21; 20; __]];
   [[__; 39; 50; 55; 16];
    [45; __;  2; 56; 32];
    [ 5; 13; __; 19;  3];
    [42; 15; 23; __; 24];
    [38; 35; 49; 29; __]]].

(** SBHC(6, 1^6). *)
Definition holey_table_6 : array :=
  [[[__; __; __; __; __; __;   __];
    [__; __;  6; 12;  1;  9;   28];
    [__;  5; __;  4; 12; 16;   37];
    [__;  2;  3; __;  0;  2;    7];
    [__;  3; 11;  1; __; 36;   51];
    [__; 19;  2;  4;  2; __;   27];
    [__; 29; 22; 21; 15; 63]];
   [[__; __;  1;  0;  1;  1;    3];
    [__; __; __; __; __; __;   __];
    [ 5; __; __;  0;  0;  0;    5];
    [ 8; __;  1; __; 14; 16;   39];
    [70; __;  0;  0; __; 14;   84];
    [ 5; __; 43;  0; 32; __;   80];
    [88; __; 45;  0; 47; 31]];
   [[__;  7; __;  1; 24; 16;   48];
    [29; __; __;  7;  5;  1;   42];
    [__; __; __; __; __; __;   __];
    [ 3; 52; __; __; 10;  1;   66];
    [ 0; 11; __;  0; __;  1;   12];
    [ 3;  0; __;  9;  4; __;   16];
    [35; 70; __; 17; 43; 19]];
   [[__;  3;  0; __; 13; 16;   32];
    [ 2; __;  0; __; 43; 36;   81];
    [40; 10; __; __;  6; 11;   67];
    [__; __; __; __; __; __;   __];
    [ 7; 18; 42; __; __; 20;   87];
    [ 8; 21; 20; __; 12; __;   61];
    [57; 52; 62; __; 74; 83]];
   [[__; 21; 56;  0; __;  1;   78];
    [ 0; __;  0;  9; __;  0;    9];
    [ 0; 12; __;  5; __;  9;   26];
    [ 2;  4;  0; __; __; 66;   72];
    [__; __; __; __; __; __;   __];
    [38;  1;  0; 10; __; __;   49];
    [40; 38; 56; 24; __; 76]];
   [[__; 38;  7;  0; 37; __;   82];
    [48; __;  5;  2;  4; __;   59];
    [15; 50; __;  1;  2; __;   68];
    [ 1;  0;  4; __;  1; __;    6];
    [ 9;  1;  2;  1; __; __;   13];
    [__; __; __; __; __; __;   __];
    [73; 89; 18;  4; 44; __]];
   [[__; 69; 64;  1; 75; 34];
    [79; __; 11; 30; 53; 46];
    [60; 77; __; 10; 20; 36];
    [14; 58;  8; __; 25; 85];
    [86; 33; 55;  2; __; 71];
    [54; 41; 65; 23; 50; __]]].

(** SBHC(3, 1^2). *)
Definition j_table_3 : array :=
  [[[ 3;  6;  5;   14];
    [ 2; __;  1;    3];
    [ 2; 13; __;   15];
    [ 7; 19;  6]];
   [[16; __;  0;   16];
    [__; __; __;   __];
    [ 2; __; __;    2];
    [18; __;  0]];
   [[ 1; 11; __;   12];
    [ 8; __; __;    8];
    [__; __; __;   __];
    [ 9; 11; __]];
   [[20; 17;  5];
    [10; __;  1];
    [ 4; 13; __]]].

(** SBHC(4, 1^3). *)
Definition j_table_4 : array :=
  [[[ 1; 13;  4;  2;   20];
    [ 1; __; 19; 10;   30];
    [25;  7; __;  0;   32];
    [ 6;  1;  1; __;    8];
    [33; 21; 24; 12]];
   [[ 3; __;  0;  1;    4];
    [__; __; __; __;   __];
    [ 3; __; __; 15;   18];
    [25; __;  0; __;   25];
    [31; __;  0; 16]];
   [[ 1;  4; __; 31;   36];
    [22; __; __;  4;   26];
    [__; __; __; __;   __];
    [ 6;  1; __; __;    7];
    [29;  5; __; 35]];
   [[ 1;  0; 18; __;   19];
    [ 0; __;  9; __;    9];
    [10;  3; __; __;   13];
    [__; __; __; __;   __];
    [11;  3; 27; __]];
   [[ 6; 17; 22; 34];
    [23; __; 28; 14];
    [38; 10; __; 15];
    [37;  2;  1; __]]].
