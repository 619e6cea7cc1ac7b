(** The eleven tables

    Statement. There is an SBTS(v) for v = 7, ..., 12, 14, 15, 18, 19 and 23: the orders from 5 on
    that Lemma 2.2 leaves out. Each is read from its certificate. *)

From Coq Require Import List NArith.
From SarvateBeam Require Import Statement Tally SystemChecker.
Import ListNotations.

Definition table_orders : list N := [7; 8; 9; 10; 11; 12; 14; 15; 18; 19; 23]%N.

Definition lists_tables (found : list system) : bool :=
  forallb (fun v => existsb (fun s => system_order s =? v)%N found) table_orders.

Theorem triple_tables found :
  Forall (fun s => check_system s = true) found -> lists_tables found = true ->
  forall v, In v [7; 8; 9; 10; 11; 12; 14; 15; 18; 19; 23] -> exists w, SBTS v w.
Proof.
  unfold lists_tables. rewrite Forall_forall, forallb_forall. intros checked listed v Hv.
  apply (in_map_iff N.to_nat table_orders) in Hv as (order & <- & Horder).
  apply listed, existsb_exists in Horder as (s & Hs%checked & <-%N.eqb_eq).
  eauto using check_system_sound.
Qed.
