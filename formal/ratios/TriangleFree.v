(* Algorithm 4.1: two choices of Theta from below, and the two-point argument from above. *)
From Coq Require Import Reals Lra.
From QMC Require Import Statement ratios.ClassA ratios.Enclosure ratios.Mixtures ratios.TwoPoints ratios.BestRatio.
Open Scope R_scope.

Lemma zeta_of_the_paper : equation_4_15.
Proof. apply (zeta_by equation_4_15_p); [apply exponential_family_in_A; lra | in_range | lra | enclose_ratio]. Qed.

Lemma zeta_from_below : zeta_reaches (exponential 0.052124) (14/15) 0.613839.
Proof.
  apply (zeta_by triangle_free_lower_p); [apply exponential_family_in_A; lra | in_range | lra | enclose_ratio].
Qed.

Lemma zeta_from_above Theta r : zeta_reaches Theta (14/15) r -> r <= just_below 0.613917.
Proof.
  unfold just_below. apply (zeta_at_most triangle_free_upper_weight); [in_range | lra | enclose |].
  intros z Hz. enclose_over z.
Qed.

Lemma triangle_free_enclosed : best_between 0.613839 triangle_free_ratios 0.613917.
Proof.
  apply best_between_by.
  - eexists. exact zeta_from_below.
  - intros r [Theta Hreaches]. exact (zeta_from_above Theta r Hreaches).
Qed.

Lemma triangle_free_as_printed : theorem_4_5.
Proof. apply best_between_wider with (1 := triangle_free_enclosed); lra. Qed.
