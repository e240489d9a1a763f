(* Each proposition of Statement.v, as a theorem. *)
From QMC Require Statement.
From QMC.algebra Require LevelTwo NonlinearStar TwoMoreLevels OddCycle MatchingBounds Edmonds.
From QMC.census Require Shipped.

Theorem singlets_attain : Statement.singlets_attain.
Proof. exact MatchingBounds.singlets_attain. Qed.

Theorem swap_relations : Statement.swap_relations.
Proof. exact LevelTwo.swap_relations. Qed.

Theorem star_bound : Statement.star_bound.
Proof. exact LevelTwo.star_bound. Qed.

Theorem lemma_A_1 : Statement.lemma_A_1.
Proof. exact LevelTwo.lemma_A_1. Qed.

Theorem lemma_5_1 : Statement.lemma_5_1.
Proof. exact NonlinearStar.lemma_5_1. Qed.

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

Theorem lemma_3_10 : Statement.lemma_3_10.
Proof. exact (MatchingBounds.lemma_3_10 Shipped.shipped_census). Qed.

Theorem edmonds_at_level_2 : Statement.edmonds_at_level_2.
Proof. exact (Edmonds.edmonds_at_level_2 Shipped.shipped_census). Qed.

Theorem edmonds_at_even_levels : Statement.edmonds_at_even_levels.
Proof. exact (Edmonds.edmonds_at_even_levels Shipped.shipped_census). Qed.
