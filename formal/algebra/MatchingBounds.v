(* The bound floor(s/2), carried to higher levels, and what it says of c(G, k). *)
From Coq Require Import Reals List Lra Lia.
From QMC Require Import Statement algebra.Interface algebra.Sums algebra.Pairs algebra.Rewriting algebra.Projectors.
From QMC Require Import algebra.LevelTwo algebra.TwoMoreLevels algebra.Slack algebra.OddCycle algebra.Singlets.
Import ListNotations.
Open Scope R_scope.

Lemma higher_level s k k' b : (k <= k')%nat -> sum_at_most s k b -> sum_at_most s k' b.
Proof. intros higher bound V L W L_feasible. eapply bound, feasible_monotone; eauto using incl_refl. Qed.

Lemma more_levels s b t : sum_at_most s 2 b -> sum_at_most (s + 2 * t) (2 + 2 * t) (INR t + b).
Proof.
  intros bound. induction t as [| t IH]; [now rewrite !Nat.add_0_r, Rplus_0_l |].
  rewrite Nat.mul_succ_r, !Nat.add_assoc, S_INR, (Rplus_comm _ 1), Rplus_assoc. apply two_more_levels; [lia | exact IH].
Qed.

Lemma half_bound s k : (2 <= k)%nat -> sum_at_most s k (INR s / 2).
Proof.
  intros level V L W feasible_V inside <-.
  pose proof (at_level_two_within _ _ _ _ level inside feasible_V) as L_feasible.
  destruct inside as [distinct _]. pose proof (total_slack W L distinct L_feasible).
  pose proof (sum_nonneg W _ (slack_nonneg W L distinct L_feasible)). lra.
Qed.

Lemma no_pairs s k : (s <= 1)%nat -> sum_at_most s k (half_floor s).
Proof. intros small V L [| i [| j W]] _ _ <-; [apply Rle_refl .. | simpl in small; lia]. Qed.

(* One pair of a triangle is not positive, and the other two are a star. *)
Lemma three_vertices : sum_at_most 3 2 (half_floor 3).
Proof.
  intros V L [| i [| j [| l [|]]]] L_feasible triple size; try discriminate.
  pose proof (triangle_bound V L L_feasible i j l triple) as triangle.
  pose proof (star_at_most_one V L L_feasible i [j; l] triple) as at_i.
  pose proof (star_at_most_one V L L_feasible j [i; l] ltac:(vertices)) as at_j.
  pose proof (star_at_most_one V L L_feasible l [i; j] ltac:(clear - triple; vertices)) as at_l.
  unfold pair_sum, half_floor. simpl in *.
  rewrite (h_plus_sym V L L_feasible j i) in at_j by (clear - triple; vertices).
  rewrite !(h_plus_sym V L L_feasible l) in at_l by (clear - triple; vertices).
  unfold h_plus, Rmax in *. destruct (Rle_dec (h L i j) 0), (Rle_dec (h L i l) 0), (Rle_dec (h L j l) 0); lra.
Qed.

Definition settled (size k : nat) := forall s, (s <= size)%nat -> sum_at_most s k (half_floor s).

Lemma settled_higher size t : (1 <= size)%nat -> settled size 2 -> settled (size + 2 * t) (2 + 2 * t).
Proof.
  intros nonempty base. induction t as [| t IH]; [now rewrite !Nat.add_0_r |]. intros s small.
  destruct (le_gt_dec s 1); [now apply no_pairs |].
  replace s with (s - 2 + 2)%nat by lia. rewrite half_floor_step, Nat.mul_succ_r, Nat.add_assoc.
  apply two_more_levels; [| apply IH]; lia.
Qed.

Lemma settled_three : settled 3 2.
Proof.
  intros [| [| [| [|]]]] ?; try lia; try (apply no_pairs; lia); [| exact three_vertices].
  rewrite half_floor_even by (now exists 1%nat). now apply half_bound.
Qed.

Theorem matching_bound_from_level_s : Statement.matching_bound_from_level_s.
Proof.
  intros s k level. destruct (le_gt_dec s 1); [now apply no_pairs |].
  assert (exists t, 2 + 2 * t <= s <= 3 + 2 * t)%nat as [t ?].
  { destruct (Nat.Even_or_Odd s) as [[t ?] | [t ?]]; exists (t - 1)%nat; lia. }
  apply (higher_level _ (2 + 2 * t)); [lia |]. apply (settled_higher 3 t); [lia | exact settled_three | lia].
Qed.

Lemma census_settles size : census_up_to size -> settled size 2.
Proof.
  intros census s small V L W L_feasible inside <-. apply (census V (h L) W); [| exact inside | exact small].
  now apply (feasible_is_level_two V 2%nat).
Qed.

Theorem singlets_attain : Statement.singlets_attain.
Proof.
  intros s. destruct (singlets (seq 1 s) (seq_NoDup s 1)) as (L & L_feasible & attains). rewrite seq_length in attains.
  exists L. split; [exact L_feasible |]. apply Rle_antisym; [| exact attains].
  apply (matching_bound_from_level_s s s (le_n s) (seq 1 s)); auto using subset_refl, seq_NoDup, seq_length.
Qed.

(* Lemma 3.5, for the value that the singlets attain. *)
Lemma greatest_c s k : sum_at_most s k (half_floor s) -> greatest_c_is s k (half_floor s).
Proof.
  intros bound. destruct (singlets_attain s) as (best & best_feasible & attains).
  set (values G v := exists L, feasible (seq 1 s) k L /\ v = edge_sum s G L).
  assert (upper : forall G, is_upper_bound (values G) (half_floor s)).
  { intros G v (L & L_feasible & ->). apply Rle_trans with (pair_sum (seq 1 s) (h_plus L)).
    - apply sum_le. intros e _. destruct (G _ _); [apply Rmax_l | apply Rmax_r].
    - apply (bound (seq 1 s)); auto using subset_refl, seq_NoDup, seq_length. }
  split.
  - intros G. destruct (completeness (values G)) as [c least].
    + exists (half_floor s). apply upper.
    + exists (edge_sum s G best), best. auto.
    + exists c. split; [exact least | apply least, upper].
  - exists (fun i j => if Rlt_dec 0 (h best i j) then true else false). split; [apply upper |].
    intros b above. apply above. exists best. split; [apply best_feasible |].
    rewrite <- attains. unfold pair_sum, h_plus. now rewrite sum_positive_part, sum_filter.
Qed.

Section FromCensus.
Hypothesis census : census_up_to 12.

Lemma matching_bound_at_level_2 : Statement.matching_bound_at_level_2.
Proof. intros s k small level. now apply (higher_level s 2), (census_settles 12). Qed.

Lemma matching_bound_at_even_levels : Statement.matching_bound_at_even_levels.
Proof.
  intros s k [t ->] level small. replace (2 * t)%nat with (2 + 2 * (t - 1))%nat by lia.
  apply (settled_higher 12); [lia | now apply census_settles | lia].
Qed.

Lemma lemma_3_10 : Statement.lemma_3_10.
Proof.
  split; intros; apply greatest_c; [apply matching_bound_at_level_2 | apply matching_bound_from_level_s]; lia.
Qed.
End FromCensus.
