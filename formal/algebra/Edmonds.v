(* Edmonds' inequalities for mu h+. A census settles the small odd sets, the cost of an odd cycle settles the next
   size, and the star bound alone settles the rest. *)
From Coq Require Import Reals List Lra Lia.
From QMC Require Import Statement algebra.Interface algebra.Sums algebra.Pairs algebra.Rewriting algebra.Projectors.
From QMC Require Import algebra.OddCycle algebra.MatchingBounds.
Open Scope R_scope.

Lemma edmonds_from_odd_sets k mu : (2 <= k)%nat -> 0 <= mu <= 1 ->
  (forall s, Nat.Odd s -> exists b, sum_at_most s k b /\ mu * b <= (INR s - 1) / 2) -> edmonds_inequalities k mu.
Proof.
  intros level range odd_sets V L L_feasible. split.
  - intros i W ?%(star_at_most_one V L (at_level_two V k L level L_feasible)). rewrite sum_scale. nra.
  - intros W inside (b & bound & scaled)%odd_sets. specialize (bound V L W L_feasible inside eq_refl).
    rewrite pair_sum_scale. nra.
Qed.

(* The cost of an odd cycle on n + 1 vertices is at least 2/(n + 2), for the sizes n that a census can reach. *)
Lemma cycle_cost n : 6 <= n <= 14 -> 2 <= (n + 2) * (3 * (n + 1 - 2) / (2 * (n + 1 - 3) ^ 2)).
Proof.
  intros range. apply (Rmult_le_reg_r (2 * (n - 2) ^ 2)); [nra |].
  replace ((n + 2) * _ * _) with (3 * (n + 2) * (n - 1)) by (field; lra). nra.
Qed.

Lemma first_unsettled_size size t s : Nat.Even size -> (6 <= size <= 14)%nat -> s = (size + 1 + 2 * t)%nat ->
  exists b, sum_at_most s (2 + 2 * t) b /\ (INR s + 1) * b <= (INR s + 2) * ((INR s - 1) / 2).
Proof.
  intros [n even] range ->. eexists. split; [apply more_levels, odd_cycle_bound; [exists n |]; lia |].
  destruct range as [large%le_INR small%le_INR]. simpl in large, small.
  rewrite !plus_INR, !mult_INR. simpl (INR 1). simpl (INR 2).
  pose proof (cycle_cost (INR size) ltac:(lra)) as costly. set (cost := 3 * _ / _) in *.
  assert (0 <= INR t * cost) by (apply Rmult_le_pos; [apply pos_INR | nra]). lra.
Qed.

Lemma edmonds_from_census size k : Nat.Even size -> (6 <= size <= 14)%nat -> census_up_to size ->
  Nat.Even k -> (2 <= k)%nat -> edmonds_inequalities k ((INR k + INR size) / (INR k + INR size + 1)).
Proof.
  intros even_size sizes census%census_settles even_level level.
  assert (exists t, k = 2 + 2 * t)%nat as [t steps] by (destruct even_level as [t ?]; exists (t - 1)%nat; lia).
  rewrite <- plus_INR. pose proof (pos_INR (k + size)). set (mu := _ / _).
  assert (mu_is : mu * (INR (k + size) + 1) = INR (k + size)) by (unfold mu; field; lra).
  assert (range : 0 <= mu <= 1) by nra. clearbody mu.
  apply edmonds_from_odd_sets; [exact level | exact range |]. intros s odd.
  assert (s <= size + 2 * t \/ s = size + 1 + 2 * t \/ S (k + size) <= s)%nat as [near | [next | far]].
  { destruct even_size, odd. lia. }
  - exists (half_floor s). split; [rewrite steps; apply (settled_higher size); assumption || lia |].
    rewrite <- half_floor_odd by exact odd. assert (0 <= half_floor s) by apply pos_INR. nra.
  - destruct (first_unsettled_size size t s even_size sizes next) as (b & bound & scaled).
    exists b. split; [now rewrite steps |]. replace (k + size)%nat with (S s) in * by lia. rewrite S_INR in *.
    apply (Rmult_le_reg_l (INR s + 2)); [lra |]. apply (f_equal (Rmult b)) in mu_is. lra.
  - exists (INR s / 2). split; [now apply half_bound |]. apply le_INR in far. rewrite S_INR in far. nra.
Qed.

Lemma edmonds_higher_level k k' mu : (k <= k')%nat -> edmonds_inequalities k mu -> edmonds_inequalities k' mu.
Proof. intros higher bound V L L_feasible. eapply bound, feasible_monotone; eauto using incl_refl. Qed.

Lemma edmonds_at_even_levels : census_up_to 12 -> Statement.edmonds_at_even_levels.
Proof.
  intros census k even level. replace (_ / _) with ((INR k + INR 12) / (INR k + INR 12 + 1)) by (simpl; f_equal; lra).
  apply edmonds_from_census; try assumption; [now exists 6%nat | lia].
Qed.

Lemma edmonds_at_level_2 : census_up_to 12 -> Statement.edmonds_at_level_2.
Proof.
  intros census k level. apply (edmonds_higher_level 2 k _ level).
  replace (14 / 15) with ((INR 2 + 12) / (INR 2 + 13)) by (simpl; f_equal; lra).
  apply edmonds_at_even_levels; [exact census | now exists 1%nat | lia].
Qed.
