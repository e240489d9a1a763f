(* All that is known of the bound floor(s/2), in one statement. An odd level has what the even level below it has. *)
From Coq Require Import Reals Lia.
From QMC Require Import Statement algebra.Interface algebra.MatchingBounds.

Lemma matching_bound : census_up_to 12 -> Statement.matching_bound.
Proof.
  intros census s k range. enough (bound : sum_at_most s k (half_floor s)) by auto using greatest_c.
  destruct range as [high | [level small]]; [now apply matching_bound_from_level_s |].
  pose proof (Nat.div_mod k 2 ltac:(lia)). pose proof (Nat.mod_upper_bound k 2 ltac:(lia)).
  apply (higher_level s (2 * (k / 2))%nat); [lia |].
  apply (matching_bound_at_even_levels census); [now exists (k / 2)%nat | lia | lia].
Qed.
