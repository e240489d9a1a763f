(* The values of mu that the ratios need. At level 2 + 2t, the census settles the odd sets up to 11 + 2t. Each larger
   one has n + 2t vertices for an odd n >= 13, and pays the cost of an odd cycle on n vertices. *)
From Coq Require Import Reals Lra Lia Psatz.
From Interval Require Import Tactic.
From QMC Require Import Statement algebra.Interface algebra.Sums algebra.Pairs algebra.Rewriting algebra.Projectors.
From QMC Require Import algebra.OddCycle algebra.MatchingBounds algebra.Edmonds.
Open Scope R_scope.

Definition cost (n : R) := 3 * (n - 2) / (2 * (n - 3) ^ 2).

(* mu (s - cost n) <= s - 1, for s = n + extra. *)
Definition cost_suffices extra mu := forall n, 13 <= n -> 1 <= (1 - mu) * (n + extra) + mu * cost n.

Lemma edmonds_from_cycle_costs t mu : census_up_to 12 -> 0 <= mu <= 1 -> cost_suffices (2 * INR t) mu ->
  edmonds_inequalities (2 + 2 * t) mu.
Proof.
  intros Hcensus%census_settles Hmu Hcost. apply edmonds_from_odd_sets; [lia | exact Hmu |]. intros s Hodd.
  destruct (le_gt_dec s (12 + 2 * t)) as [Hsmall | Hlarge].
  - exists (half_floor s). split; [apply (settled_higher 12); assumption || lia |].
    rewrite <- half_floor_odd by exact Hodd. assert (0 <= half_floor s) by apply pos_INR. nra.
  - assert (exists n, s = n + 2 * t /\ 13 <= n /\ Nat.Odd n)%nat as (n & -> & Hn & Hodd').
    { destruct Hodd as [m ->]. exists (2 * (m - t) + 1)%nat. repeat split; [lia .. | now exists (m - t)%nat]. }
    eexists. split; [apply more_levels, OddCycle.odd_cycle_bound; [exact Hodd' | lia] |].
    apply le_INR in Hn. simpl in Hn. specialize (Hcost (INR n) ltac:(lra)).
    rewrite plus_INR, mult_INR. simpl (INR 2). fold (cost (INR n)). lra.
Qed.

(* Far out, the stars alone are enough. *)
Lemma cost_suffices_by extra mu : 0 <= mu <= 0.999 -> 0 <= extra ->
  (forall n, 13 <= n <= 1000 -> 0 <= (1 - mu) * (n + extra) + mu * cost n - 1) -> cost_suffices extra mu.
Proof.
  intros Hmu Hextra Hnear n Hn. destruct (Rle_dec n 1000); [specialize (Hnear n); lra |].
  assert (0 <= cost n) by (apply Rle_mult_inv_pos; nra). nra.
Qed.

Lemma edmonds_for_less k k' mu mu' : edmonds_inequalities k mu -> (k <= k')%nat -> mu' <= mu ->
  edmonds_inequalities k' mu'.
Proof.
  intros Hbound Hlevel Hless V L Hfeasible.
  destruct (edmonds_higher_level k k' mu Hlevel Hbound V L Hfeasible) as [Hstars Hsets].
  assert (Hterm : forall i j, mu' * h_plus L i j <= mu * h_plus L i j).
  { intros i j. apply Rmult_le_compat_r; [apply Rmax_r | exact Hless]. }
  split.
  - intros i W Hstar. apply Rle_trans with (2 := Hstars i W Hstar), sum_le. auto.
  - intros W Hset Hodd. apply Rle_trans with (2 := Hsets W Hset Hodd), sum_le. auto.
Qed.

Ltac enclose_costs :=
  let n := fresh "n" in
  clear; rewrite INR_IZR_INZ; cbv [Z.of_nat Pos.of_succ_nat Pos.succ]; apply cost_suffices_by; [lra .. |];
  intros n ?; unfold cost; interval with (i_bisect n, i_autodiff n, i_depth 30).

Lemma levels_of_the_ratios : census_up_to 12 -> edmonds_for_the_ratios.
Proof.
  intros Hcensus k mu [[Hlevel Hmu] | [[Hlevel Hmu] | [Hlevel Hmu]]].
  all: refine (edmonds_for_less _ _ _ _ _ Hlevel Hmu).
  - now apply Edmonds.edmonds_at_level_2.
  - apply (edmonds_from_cycle_costs 58); [exact Hcensus | lra | enclose_costs].
  - apply (edmonds_from_cycle_costs 323); [exact Hcensus | lra | enclose_costs].
Qed.
