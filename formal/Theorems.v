(* Each proposition of Statement.v, as a theorem. *)
From Coq Require Import Reals List.
From QMC Require Statement.
From QMC.algebra Require LevelTwo NonlinearStar TwoMoreLevels OddCycle MatchingBounds AllLevels Edmonds HighLevels.
From QMC.census Require Shipped.
From QMC.ratios Require Hypergeometric ClassA PiecewiseLinear TwoPoints ThreePoints.
From QMC.ratios Require General TriangleFree Bipartite BestOfThree NonlinearStarRule.

Theorem singlets_attain : Statement.singlets_attain.
Proof. exact MatchingBounds.singlets_attain. Qed.

Theorem swap_relations : Statement.swap_relations.
Proof. exact LevelTwo.swap_relations. Qed.

Theorem h_bounds : Statement.h_bounds.
Proof. exact LevelTwo.h_bounds. Qed.

Theorem star_bound : Statement.star_bound.
Proof. exact LevelTwo.star_bound. Qed.

Theorem lemma_A_1 : Statement.lemma_A_1.
Proof. exact LevelTwo.lemma_A_1. Qed.

Theorem lemma_5_3 : Statement.lemma_5_3.
Proof. exact NonlinearStar.lemma_5_3. Qed.

Theorem nonlinear_star_bound : Statement.nonlinear_star_bound.
Proof. exact NonlinearStar.nonlinear_star_bound. Qed.

Theorem two_more_levels : Statement.two_more_levels.
Proof. exact TwoMoreLevels.two_more_levels. Qed.

Theorem odd_cycle_bound : Statement.odd_cycle_bound.
Proof. exact OddCycle.odd_cycle_bound. Qed.

Theorem matching_bound_from_level_s : Statement.matching_bound_from_level_s.
Proof. exact MatchingBounds.matching_bound_from_level_s. Qed.

Theorem matching_bound_at_level_2 : Statement.matching_bound_at_level_2.
Proof. exact (MatchingBounds.matching_bound_at_level_2 Shipped.shipped_census). Qed.

Theorem matching_bound_at_even_levels : Statement.matching_bound_at_even_levels.
Proof. exact (MatchingBounds.matching_bound_at_even_levels Shipped.shipped_census). Qed.

Theorem matching_bound : Statement.matching_bound.
Proof. exact (AllLevels.matching_bound Shipped.shipped_census). Qed.

Theorem lemma_3_10 : Statement.lemma_3_10.
Proof. exact (MatchingBounds.lemma_3_10 Shipped.shipped_census). Qed.

Theorem edmonds_at_level_2 : Statement.edmonds_at_level_2.
Proof. exact (Edmonds.edmonds_at_level_2 Shipped.shipped_census). Qed.

Theorem edmonds_at_even_levels : Statement.edmonds_at_even_levels.
Proof. exact (Edmonds.edmonds_at_even_levels Shipped.shipped_census). Qed.

Theorem edmonds_for_the_ratios : Statement.edmonds_for_the_ratios.
Proof. exact (HighLevels.levels_of_the_ratios Shipped.shipped_census). Qed.

Theorem F21_converges : Statement.F21_converges.
Proof. exact Hypergeometric.series_converges. Qed.

Theorem lemma_4_4 : Statement.lemma_4_4.
Proof. exact ClassA.families_in_A. Qed.

Theorem table_3_1 : Statement.table_3_1.
Proof. exact General.columns_reached. Qed.

Theorem equation_4_15 : Statement.equation_4_15.
Proof. exact TriangleFree.zeta_of_the_paper. Qed.

Theorem theorem_4_5 : Statement.theorem_4_5.
Proof. exact TriangleFree.triangle_free_as_printed. Qed.

Theorem triangle_free_best : Statement.triangle_free_best.
Proof. exact TriangleFree.triangle_free_enclosed. Qed.

Theorem theorem_5_6 : Statement.theorem_5_6.
Proof. exact Bipartite.bipartite_of_the_paper. Qed.

Theorem theorem_5_7 : Statement.theorem_5_7.
Proof. exact Bipartite.bipartite_as_printed. Qed.

Theorem bipartite_best : Statement.bipartite_best.
Proof. exact Bipartite.bipartite_enclosed. Qed.

Theorem entangled_pairs : Statement.entangled_pairs.
Proof. exact General.pairs_at_both_levels. Qed.

Theorem best_of_three : Statement.best_of_three.
Proof. exact BestOfThree.three_at_both_levels. Qed.

Theorem nonlinear_star : Statement.nonlinear_star.
Proof. exact NonlinearStarRule.nonlinear_star_ratio. Qed.

Theorem two_point_argument : Statement.two_point_argument.
Proof. exact TwoPoints.two_points. Qed.

Theorem three_point_argument : Statement.three_point_argument.
Proof. exact ThreePoints.three_points. Qed.

(* This one is about a test in the TypeScript verifier, so its terms are not in Statement.v. *)
Import PiecewiseLinear.
Theorem knot_test_is_exact : forall knots phi, In 0%R knots -> In 1%R knots -> piecewise_linear knots phi ->
  (knot_test knots phi <-> Statement.in_A (fun x => 1 - exp (- phi x))%R).
Proof. exact knot_test_decides. Qed.
