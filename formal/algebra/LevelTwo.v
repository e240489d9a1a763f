(* A feasible L has the properties on which the census relies. *)
From Coq Require Import Reals List Lra.
From QMC Require Import Statement algebra.Interface algebra.Sums algebra.Pairs algebra.Rewriting algebra.Squares.
From QMC Require Import algebra.Swaps algebra.Projectors.
Import ListNotations.
Open Scope R_scope.

Definition swap_moment L (e f : nat * nat) : R := moment L (swap (fst e) (snd e)) (swap (fst f) (snd f)).

Lemma feasible_second_moments V L :
  feasible V 2 L -> second_moments V (h L) (fun e f => (swap_moment L e f + swap_moment L f e) / 2).
Proof.
  intros L_feasible. pose proof (feasible_obeys _ _ _ L_feasible) as laws.
  pose proof (feasible_one _ _ _ L_feasible) as one. pose proof (swap_moment_sym V L L_feasible) as symmetric.
  unfold swap_moment. split; cbn [fst snd].
  - intros. lra.
  - intros i j k l ? ?. now rewrite !(symmetric k l), (swap_unordered V L laws i j) by vertices.
  - intros. rewrite (swap_squared V L laws) by assumption. lra.
  - intros. rewrite (swap_anticommutator V L laws one) by assumption. lra.
  - intros A terms c0 c e edges.
    lapply (combination_variance V 2 L L_feasible terms c (fun t => swap (fst (e t)) (snd (e t))));
      [| auto using swap_words].
    set (mean := sum_over terms (fun t => c t * h L _ _)).
    replace (sum_over terms (fun t => c t * value L _)) with (-1 * mean).
    2: { unfold mean. rewrite <- sum_scale. apply sum_ext. intros. rewrite swap_value by exact one. ring. }
    intros variance. apply Rle_trans with (c0 * c0 + 2 * c0 * mean + (-1 * mean) ^ 2).
    + pose proof (pow2_ge_0 (c0 + mean)). lra.
    + apply Rplus_le_compat_l, (Rle_trans _ _ _ variance), sum_le. intros t Ht. apply sum_le. intros u Hu.
      rewrite (symmetric (fst (e u))) by auto. lra.
Qed.

Theorem swap_relations : Statement.swap_relations.
Proof.
  intros V k L level L_feasible%(at_level_two _ _ _ level).
  pose proof (feasible_obeys _ _ _ L_feasible) as laws. pose proof (feasible_one _ _ _ L_feasible) as one.
  split; [| exact (swap_anticommutator V L laws one)].
  intros i j edge. split; [now apply swap_value | now rewrite (swap_squared V L laws)].
Qed.

Theorem h_bounds : Statement.h_bounds.
Proof. intros V k L i j level L_feasible%(at_level_two _ _ _ level). exact (h_range V L L_feasible i j). Qed.

Theorem star_bound : Statement.star_bound.
Proof. intros V k L i W level L_feasible%(at_level_two _ _ _ level). now apply star_at_most_one. Qed.

Theorem lemma_A_1 : Statement.lemma_A_1.
Proof. intros V k L i j l level L_feasible%(at_level_two _ _ _ level). now apply triangle_bound. Qed.

Theorem feasibility_is_monotone : Interface.feasibility_is_monotone.
Proof. exact feasible_monotone. Qed.

Theorem feasible_is_level_two : Interface.feasible_is_level_two.
Proof.
  intros V k L level L_feasible%(at_level_two _ _ _ level). split.
  - exact (h_sym V L L_feasible).
  - exact (h_range V L L_feasible).
  - exact (star_at_most_one V L L_feasible).
  - exact (triangle_bound V L L_feasible).
  - eexists. exact (feasible_second_moments V L L_feasible).
Qed.
