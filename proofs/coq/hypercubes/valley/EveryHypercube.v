(** Every dimension, every order

    For d, n >= 2 there is an SBH(d, n) exactly when d is odd or n is even.

    The valley gives one for odd d >= 9 and odd n. The even n, the even d and the dimensions 3, 5
    and 7 are settled in Hypercubes.v; the last two of these need the labellings found by search. *)

From Coq Require Import Arith Lia List.
From SarvateBeam Require Import Statement Hypercubes.
From SarvateBeam Require Import CaseAnalysis CentredCube ThreeOrderings ValleyArray Room.
Import ListNotations.

Theorem valley d n : 9 <= d -> d mod 2 = 1 -> 3 <= n -> n mod 2 = 1 -> exists c, SBH d n c.
Proof.
  intros large_d odd_d large_n odd_n. destruct (centred_cubes n large_n odd_n) as [cube centred].
  apply halve in odd_d, odd_n. set (m := d / 2) in *. set (r := n / 2) in *.
  exists (valley_entry (tiling_for m) m r cube).
  rewrite odd_n in centred |- *. rewrite odd_d, <- tiling_dimension by lia.
  apply valley_array; [apply tiling_admissible; lia | apply room; lia | exact centred].
Qed.

Section Found.
  Hypotheses (found_5 : found 5 [3; 7]) (found_7 : found 7 [3; 5; 11]).

  Lemma odd_dimensions d n : 2 <= d -> 2 <= n -> d mod 2 = 1 -> exists c, SBH d n c.
  Proof.
    intros large_d large_n odd_d. destruct (even_or_odd n) as [even_n | odd_n].
    { apply hypercubes; auto. }
    pose proof (halve d odd_d). pose proof (halve n odd_n).
    assert (d = 3 \/ d = 5 \/ d = 7 \/ 9 <= d) as [-> | [-> | [-> | larger]]] by lia.
    - now apply dimension_3.
    - now apply dimension_5.
    - now apply dimension_7.
    - apply valley; lia.
  Qed.

  Theorem every_hypercube d n :
    2 <= d -> 2 <= n -> (exists c, SBH d n c) <-> (d mod 2 = 1 \/ n mod 2 = 0).
  Proof.
    intros large_d large_n. destruct (even_or_odd d) as [even | odd].
    - rewrite even_dimensions by assumption. lia.
    - split; auto using odd_dimensions.
  Qed.
End Found.
