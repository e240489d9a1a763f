(* Rotated states, entangled pairs and singlets, mixed by the certificates' weights, on triangle-free graphs. *)
From Coq Require Import Reals Lra.
From QMC Require Import Statement ratios.ClassA ratios.Enclosure ratios.Mixtures.
Open Scope R_scope.

Lemma three_at_both_levels : best_of_three.
Proof.
  split.
  - apply (three_by best_of_three_level_2_p1 best_of_three_level_2_p2);
      [apply exponential_family_in_A; lra | in_range .. | enclose_ratio].
  - apply (three_by best_of_three_high_level_p1 best_of_three_high_level_p2);
      [apply exponential_family_in_A; lra | in_range .. | enclose_ratio].
Qed.
