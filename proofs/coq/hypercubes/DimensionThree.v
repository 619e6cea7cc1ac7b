(** A hypercube of dimension 3 is a cube

    The two definitions list the same line sums: one by direction, the other by pair (i, j). *)

From Coq Require Import List Permutation.
From SarvateBeam Require Import Statement Sums.
Import ListNotations.

Lemma tuples_of_two n : tuples 2 n = map (fun '(i, j) => [i; j]) (list_prod (seq 0 n) (seq 0 n)).
Proof.
  cbn [tuples]. generalize (seq 0 n) at 2 3. intro rows.
  induction rows as [|i rows IH]; [reflexivity|].
  cbn [flat_map list_prod]. rewrite map_app, IH. f_equal. clear IH.
  induction (seq 0 n) as [|j columns IH]; [reflexivity|]. simpl. now f_equal.
Qed.

Lemma by_direction {A} (first middle last : A -> nat) l :
  Permutation (flat_map (fun p => [last p; middle p; first p]) l)
              (map first l ++ map middle l ++ map last l).
Proof.
  induction l as [|p l IH]; [constructor|]. simpl. rewrite IH, <- !Permutation_middle.
  exact (Permutation_app_tail _ (Permutation_rev [last p; middle p; first p])).
Qed.

Theorem hypercubes_of_dimension_3 n c : SBH 3 n c <-> SBC n (fun i j k => c [i; j; k]).
Proof.
  set (line d t := sum n (fun k => c (firstn d t ++ k :: skipn d t))).
  assert (same : Permutation (line_sums n (fun i j k => c [i; j; k]))
                   (map (fun '(d, t) => line d t) (list_prod (seq 0 3) (tuples 2 n)))).
  { cbn [seq list_prod]. rewrite app_nil_r, !map_app, !map_map, <- by_direction.
    rewrite tuples_of_two, flat_map_map. apply Permutation_refl', flat_map_ext.
    now intros [i j]. }
  split; apply runs_from_perm; [symmetry|]; exact same.
Qed.
