(* Inequalities by interval arithmetic. The hint bases `formulas` and `parameters` list what to write out first. *)
From Coq Require Import Reals Lra.
From Interval Require Export Tactic.
From QMC Require Import Statement ratios.Hypergeometric ratios.ProductEnergy.
From QMC Require Export generated.RatioData.
Open Scope R_scope.

Create HintDb formulas.
#[export] Hint Unfold term_ratio q_polynomial remainder_bound q_below q_above : formulas.
#[export] Hint Unfold exponential singlet_energy cut_energy adjacent_limit : formulas.

(* Interval knows the absolute value, but not the maximum. *)
Lemma max_by_abs a b : Rmax a b = (a + b + Rabs (a - b)) / 2.
Proof. unfold Rmax, Rabs. destruct (Rle_dec a b), (Rcase_abs (a - b)); lra. Qed.

Ltac write_out := autounfold with formulas parameters; cbv beta zeta; rewrite ?max_by_abs.

(* For a goal a <= b or a < b. Enclosing the difference lets the slopes of the two sides cancel. *)
Ltac as_difference := first [apply Rminus_le | apply Rminus_lt]; write_out.

Ltac enclose := as_difference; interval.
Ltac enclose_over x := as_difference; interval with (i_bisect x, i_autodiff x, i_depth 50).

(* For the ranges of rational parameters. *)
Ltac in_range := write_out; lra.
