(** The theorems

    Their words are defined in Statement.v and, for the lemmas, in Definitions.v. Nothing else is
    imported, so no other file can change what they say.

    Data.v is written by "sbc prove" from a bundle of certificates. Where a bundle lacks the data
    for a theorem, that theorem is left out. Audit.v, also written by it, asks Coq for the axioms
    on which the theorems rest.

    Each theorem is one paragraph here. "Book:" names the statements that it helps to prove. *)

From Coq Require Import Arith List Permutation.
From SarvateBeam Require Data LatinSquares Multigraphs Shift Gluing Product MarkedDesigns.
From SarvateBeam Require PointDeletion CyclicTd TruncateAndFill Induction Pbd Gadgets EveryOrder.
From SarvateBeam Require Import Sums Definitions Statement.
Import ListNotations.

(** * Latin squares and products *)

(** Book: latin-squares *)
Theorem latin_squares : forall n, exists L, Latin n L.
Proof. intro n. eexists. apply LatinSquares.cyclic_latin. Qed.

(** Book: latin-squares *)
Theorem latin_line_sums : forall n L, Latin n L ->
  forall s, In s (line_sums n (fun i j k => ind (L i j =? k))) -> s = 1.
Proof. exact LatinSquares.latin_line_sums. Qed.

(** Book: shift *)
Theorem shift : forall a G W D, Delta 0 G W -> decomposes G D -> Delta a G (W ++ copies a D).
Proof. exact Shift.shift. Qed.

(** Book: shift *)
Theorem shift_cube : forall a n, (exists c, SBC n c) -> exists c, runs_from a (line_sums n c).
Proof. exact Shift.shift_cube. Qed.

(** Book: lemma-2.1 *)
Theorem lemma_2_1 : forall m n, 1 <= m -> (exists c, SBC n c) -> exists c, SBC (m * n) c.
Proof. intros m n _. apply Product.product. Qed.

(** * Designs *)

(** Book: cyclic-td *)
Theorem cyclic_td : forall m, Nat.gcd m 6 = 1 -> exists blocks, TD 6 m blocks.
Proof. intros m coprime. eexists. now apply CyclicTd.cyclic_td. Qed.

(** Book: truncate-and-fill *)
Theorem truncate_and_fill : forall k m a b e blocks,
  TD k m blocks -> k = 6 \/ (k = 5 /\ b = 0) \/ (k = 4 /\ a = 0) -> b <= a <= m -> e <= 1 ->
  good (m + e) -> good (a + e) -> good (b + e) -> good (4 * m + a + b + e).
Proof. exact TruncateAndFill.truncate_and_fill. Qed.

(** Book: strong-induction *)
Theorem strong_induction : forall base threshold,
  (forall v, In v base -> good v) ->
  (forall v, threshold <= v -> In v base \/
     exists m a b e, v = 4 * m + a + b + e /\ b <= a <= m /\ e <= 1 /\ Nat.gcd m 6 = 1 /\
       Forall (fun u => u < v /\ (u <= 1 \/ In u base \/ threshold <= u)) [m + e; a + e; b + e]) ->
  forall v, threshold <= v -> good v.
Proof. exact Induction.strong_induction. Qed.

(** Book: base-designs *)
Theorem base_designs : forall v, In v (seq 32 17 ++ [50; 51; 55; 67]) -> good v.
Proof. now apply (Pbd.listed_designs _ _ Data.base_designs_checked). Qed.

(** Book: lemma-2.2 *)
Theorem lemma_2_2 : forall v, In v [4;5;6;13;16;17;20;21;22] \/ 24 <= v -> exists B, PBD v [4;5;6] B.
Proof. exact (Pbd.lemma_2_2 _ _ Data.induction_checked Data.designs_checked eq_refl). Qed.

(** * Graphs and gadgets *)

(** Book: multigraphs *)
Theorem multigraphs : forall a n,
  (exists c, runs_from a (line_sums n c)) <-> (exists W, Delta a (Knnn n) W).
Proof. exact Multigraphs.multigraphs. Qed.

(** Book: construction-3.2 *)
Theorem construction_3_2 : forall G parts,
  NoDup G -> Permutation (concat parts) G -> Forall has_gadget parts -> exists W, Delta 0 G W.
Proof. exact Gluing.construction_3_2. Qed.

(** A block (B, k) has its k marked points first. Book: marked-designs *)
Theorem marked_designs : forall n K blocks,
  PBD n K (map fst blocks) ->
  (forall x, x < n -> total blocks (fun '(B, k) => ind (existsb (Nat.eqb x) (firstn k B))) = 1) ->
  (forall B k, In (B, k) blocks -> has_gadget (host (length B) k)) -> exists c, SBC n c.
Proof. exact MarkedDesigns.marked_designs. Qed.

(** Book: gadgets *)
Theorem gadgets : Forall has_gadget [Knnn 2; Knnn 3; Knnn 5; K3xK 4; K3xK 5; K3xK 6; J 3; J 4].
Proof. repeat constructor; now apply (Gadgets.listed_gadget _ _ _ Data.printed_gadgets_checked). Qed.

(** Book: k444 *)
Theorem k444 : has_gadget (Knnn 4).
Proof. now apply (Gadgets.listed_gadget _ _ _ Data.ninth_gadget_checked). Qed.

(** * Every order *)

(** Book: point-deletion *)
Theorem point_deletion : forall n, (exists B, PBD (S n) [4;5;6] B) -> exists c, SBC n c.
Proof.
  apply PointDeletion.point_deletion.
  intros k [<-|[<-|[<-|[]]]]; split; now apply (Gadgets.listed_gadget _ _ _ Data.six_gadgets_checked).
Qed.

Theorem no_order_1 : ~ exists c, SBC 1 c.
Proof. exact EveryOrder.no_order_1. Qed.

(** Book: theorem-4.1, strong-induction *)
Theorem theorem_4_1 : forall n, 2 <= n -> exists c, SBC n c.
Proof. exact (EveryOrder.theorem_4_1 _ lemma_2_2 point_deletion Data.direct_cubes_checked eq_refl). Qed.
