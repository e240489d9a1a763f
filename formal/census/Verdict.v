(* What the checker's verdict means, in the terms of Statement.v. The extracted program prints this conclusion. *)
From QMC Require Import Statement algebra.MatchingBounds census.Outcome census.Checker census.CheckerSound.

Theorem accepted_census_is_true : forall lines size, check lines = Ok size ->
  forall s, (s <= size + 1)%nat -> sum_at_most s 2 (half_floor s).
Proof. intros lines size accepted. exact (census_settles _ (proj2 (check_sound lines size accepted))). Qed.
