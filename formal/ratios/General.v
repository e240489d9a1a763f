(* The ratios on all graphs: a product state or entangled pairs, mixed with singlets by the certificates' weights. *)
From Coq Require Import Reals Lra.
From QMC Require Import Statement ratios.Enclosure ratios.Mixtures.
Open Scope R_scope.

Lemma columns_reached : table_3_1.
Proof.
  intros mu r Hcolumn. repeat destruct Hcolumn as [[= <- <-] | Hcolumn]; [.. | contradiction].
  - apply (alpha_by table_3_1_p0); [in_range | enclose_ratio].
  - apply (alpha_by table_3_1_p1); [in_range | enclose_ratio].
  - apply (alpha_by table_3_1_p2); [in_range | enclose_ratio].
  - apply (alpha_by table_3_1_p3); [in_range | enclose_ratio].
  - apply (alpha_by table_3_1_p4); [in_range | enclose_ratio].
  - apply (alpha_by table_3_1_p5); [in_range | enclose_ratio].
  - apply (alpha_by table_3_1_p6); [in_range | enclose_ratio].
Qed.

Lemma pairs_at_both_levels : entangled_pairs.
Proof.
  split.
  - apply (pairs_by entangled_pairs_level_2_p); [in_range .. | enclose_ratio].
  - apply (pairs_by entangled_pairs_high_level_p); [in_range .. | enclose_ratio].
Qed.
