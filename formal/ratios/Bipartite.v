(* Algorithm 5.1: two choices of its parameters from below, and the three-point argument from above. *)
From Coq Require Import Reals List QArith Qreals Lra.
From QMC Require Import Statement ratios.ClassA ratios.Polyline ratios.Enclosure ratios.CutEnergy.
From QMC Require Import ratios.ThreePoints ratios.BestRatio.
Import ListNotations.
Open Scope R_scope.

(* All of `bipartite_reaches` but Theta in A. *)
Ltac enclose_bipartite :=
  let x := fresh "x" in
  split; [split; enclose|]; split; [lra|]; split; [enclose|]; split; [intros x ?; enclose_over x | enclose].

Lemma bipartite_of_the_paper : bipartite_reaches (fun x => 0.367 * x) 0.876 (2/5) 0.8162.
Proof. split; [apply linear_family_in_A; lra | enclose_bipartite]. Qed.

(* The knots of phi, as the claim bipartite-lower states them. *)
Definition best_knots := [(0, 0); (0.107513, 0.01104); (0.892487, 0.406688); (1, 0.417728)]%Q.

Lemma bipartite_from_below : bipartite_reaches (fun x => 1 - exp (- polyline best_knots x)) 0.892487 0.433677 0.82927.
Proof.
  split; [now apply polyline_in_A|].
  cbv [polyline best_knots]. enclose_bipartite.
Qed.

(* Replaces the next lower bound by an enclosure of it, so that formulas do not grow from round to round. *)
Ltac next_round :=
  split; [split; enclose|]; split; [split; enclose|];
  first [ left; enclose
        | right;
          lazymatch goal with |- rounds_refute _ _ _ ?next =>
            let formula := eval cbv [least_turn bipartite_upper_x] in next in
            change next with formula;
            let Hrange := fresh "Hrange" in
            interval_intro formula as Hrange; revert Hrange; generalize formula; intros ? ?
          end ].

Lemma bipartite_from_above r : bipartite_ratios r -> r <= just_below 0.82928.
Proof.
  unfold just_below. apply (bipartite_at_most 10 bipartite_upper_x); [lra | in_range | enclose |].
  repeat next_round.
Qed.

Lemma bipartite_enclosed : best_between 0.82927 bipartite_ratios 0.82928.
Proof.
  apply best_between_by; [|exact bipartite_from_above].
  do 3 eexists. exact bipartite_from_below.
Qed.

Lemma bipartite_as_printed : theorem_5_7.
Proof. apply best_between_wider with (1 := bipartite_enclosed); lra. Qed.
