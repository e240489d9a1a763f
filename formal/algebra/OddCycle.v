(* An odd cycle of positive pairs costs a fixed amount of slack. Its double steps lead from each vertex to a neighbour,
   so their overlaps cannot all be small, and the slack at a vertex pays for the double step across it. *)
From Coq Require Import Reals List Lra Lia.
From QMC Require Import Statement algebra.Sums algebra.Pairs algebra.Rewriting algebra.Swaps algebra.Projectors.
From QMC Require Import algebra.Walks algebra.Slack.
Import ListNotations.
Open Scope R_scope.

Lemma periodic_sum len (f : nat -> R) d : (forall i, f (i + len)%nat = f i) ->
  sum_over (seq 0 len) (fun i => f (i + d)%nat) = sum_over (seq 0 len) f.
Proof.
  intros periodic. induction d as [| d <-]; [apply sum_ext; intros; now rewrite Nat.add_0_r |].
  pose proof (f_equal (fun l => sum_over l (fun i => f (i + d)%nat)) (seq_S len 0)) as both_ends.
  cbn [seq] in both_ends. rewrite sum_app, <- seq_shift, !sum_cons, sum_map, sum_nil in both_ends.
  simpl in both_ends. rewrite (Nat.add_comm len), periodic in both_ends.
  rewrite (sum_ext _ _ (fun i => f (S (i + d)))) by (intros; now rewrite Nat.add_succ_r). lra.
Qed.

Section ShortestCycle.
Variables (V : list nat) (L : word -> R) (m : nat) (c : nat -> nat).
Let len := (2 * m + 1)%nat.
Let edge := positive_pair V L.
Hypotheses (distinct : NoDup V) (L_feasible : feasible V 2 L).
Hypotheses (closed : tour edge len c) (shortest : forall n, (n < len)%nat -> no_odd_walk edge n).
Let odd : Nat.Odd len := ex_intro _ m eq_refl.
Let symmetric := positive_pair_sym V L L_feasible.
Let periodic := tour_periodic _ _ _ closed.
Let steps := tour_steps _ _ _ closed.
Notation x := (overlap L).

Lemma on_cycle i : In (c i) V.
Proof. destruct (steps i) as [(? & _)%subset_pair _]. assumption. Qed.

Lemma no_loop : (1 <= m)%nat.
Proof.
  destruct (steps 0%nat) as [(_ & _ & different)%subset_pair _].
  destruct (Nat.eq_dec len 1) as [loop |]; [| lia]. destruct different. now rewrite <- periodic, loop.
Qed.

Lemma cycle_pair i j : (i < j < i + len)%nat -> subset [c i; c j] V.
Proof. intros. apply subset_pair. repeat split; try apply on_cycle. now apply (tour_distinct edge len). Qed.

Lemma lap_inside i : subset (map c (seq i len)) V.
Proof. split; [now apply (lap_distinct edge len) | intros ? (j & <- & _)%in_map_iff; apply on_cycle]. Qed.

(* The overlaps across t double steps, from every start. *)
Definition across (t : nat) : R := sum_over (seq 0 len) (fun i => x (c i) (c (i + 2 * t)%nat)).

Lemma across_step t : (1 <= t < m)%nat -> INR t * across (S t) <= (1 + INR t) * (across t + INR t * across 1).
Proof.
  intros range. unfold across. rewrite <- (periodic_sum len (fun i => x (c i) (c (i + 2 * 1)%nat)) (2 * t)).
  2: { intros i. now rewrite Nat.add_shuffle0, !periodic. }
  rewrite <- !sum_scale, <- sum_plus, <- sum_scale. apply sum_le. intros i _.
  replace (i + 2 * t + 2 * 1)%nat with (i + 2 * S t)%nat by lia.
  pose proof (cycle_pair i (i + 2 * t) ltac:(lia)) as near. pose proof (cycle_pair i (i + 2 * S t) ltac:(lia)) as far.
  pose proof (cycle_pair (i + 2 * t) (i + 2 * S t) ltac:(lia)) as last.
  rewrite (overlap_sym V L L_feasible _ _ near).
  lapply (weighted_triangle V L L_feasible 1 (INR t) (c (i + 2 * t)%nat) (c i) (c (i + 2 * S t)%nat)); [lra |].
  clear - near far last. vertices.
Qed.

Lemma across_many t : (1 <= t)%nat -> (t <= m)%nat -> across t <= INR t ^ 2 * across 1.
Proof.
  induction 1 as [| t many IH]; intros range; [simpl; lra |].
  pose proof (across_step t ltac:(lia)). specialize (IH ltac:(lia)). apply le_INR in many. simpl in many.
  rewrite S_INR. apply (Rmult_le_reg_l (INR t)); nra.
Qed.

Lemma double_steps : INR len / 2 <= INR m ^ 2 * across 1.
Proof.
  eapply Rle_trans; [| exact (across_many m no_loop (le_n m))]. rewrite <- (seq_length len 0) at 1.
  apply sum_at_least_const. intros i _. pose proof (steps (i + 2 * m)%nat) as back.
  replace (S (i + 2 * m)) with (i + len)%nat in back by lia. rewrite periodic in back.
  apply symmetric in back as [_ ?]. unfold overlap. lra.
Qed.

Lemma slack_pays rate : (forall i, rate * x (c i) (c (S (S i))) <= slack V L (c (S i))) ->
  rate * across 1 <= sum_over V (slack V L).
Proof.
  intros pays. destruct (lap_inside 1) as [lap_distinct lap_in].
  eapply Rle_trans; [| exact (sum_sublist _ _ _ lap_distinct lap_in (slack_nonneg V L distinct L_feasible))].
  unfold across. rewrite <- seq_shift, !sum_map, <- sum_scale. apply sum_le. intros i _.
  rewrite Nat.add_comm. apply pays.
Qed.

Lemma ends_differ i : c i <> c (S (S i)).
Proof. pose proof no_loop. apply (tour_distinct edge len); auto. lia. Qed.

Lemma any_cycle_slack : 3 * INR len <= 8 * INR m ^ 2 * sum_over V (slack V L).
Proof.
  pose proof double_steps. pose proof (pow2_ge_0 (INR m)). lapply (slack_pays (3 / 4)); [nra |].
  intros i. apply slack_at_any_degree; auto using ends_differ; [apply symmetric |]; apply steps.
Qed.

(* A cycle through every vertex has no chord, so every degree is 2. *)
Lemma spanning_cycle_slack : len = length V -> INR len <= INR m ^ 2 * sum_over V (slack V L).
Proof.
  intros spanning. pose proof double_steps. pose proof (pow2_ge_0 (INR m)). lapply (slack_pays 2); [nra |].
  intros i. apply slack_at_degree_two; auto using ends_differ; [apply symmetric, steps | apply steps |].
  intros u chord. assert (member : In u (map c (seq (S i) len))).
  { destruct (lap_inside (S i)). apply (NoDup_length_incl (l' := V)); auto.
    - rewrite map_length, seq_length. lia.
    - destruct chord as [(_ & ? & _)%subset_pair _]. assumption. }
  apply in_map_iff in member as (j & <- & ?%in_seq). replace j with (S i + (j - S i))%nat in chord by lia.
  apply (no_chord edge symmetric len) in chord as [next | previous]; auto; [| | lia].
  - right. f_equal. lia.
  - left. rewrite <- (periodic i). f_equal. lia.
Qed.

Lemma cycle_slack : Nat.Odd (length V) -> (7 <= length V)%nat ->
  3 * (INR (length V) - 2) <= 2 * (INR (length V) - 3) ^ 2 * sum_over V (slack V L).
Proof.
  intros [n size] large. pose proof any_cycle_slack as any. pose proof spanning_cycle_slack as spanning.
  pose proof (sum_nonneg V _ (slack_nonneg V L distinct L_feasible)) as nonneg.
  assert (short : (len <= length V)%nat).
  { destruct (lap_inside 0) as [lap_distinct lap_in]. apply NoDup_incl_length in lap_in; [| exact lap_distinct].
    now rewrite map_length, seq_length in lap_in. }
  set (total := sum_over V _) in *. rewrite size in *. unfold len in any, spanning, short.
  rewrite plus_INR, mult_INR in *. simpl (INR 1) in *. simpl (INR 2) in *.
  assert (1 <= INR m) by apply (le_INR 1), no_loop. assert (0 < INR m ^ 2) by nra.
  apply (Rmult_le_reg_l (INR m ^ 2)); [assumption |]. destruct (Nat.eq_dec m n) as [<- | shorter].
  - specialize (spanning eq_refl). assert (three : INR 3 <= INR m) by (apply le_INR; lia). simpl in three.
    apply (Rmult_le_compat_l ((INR m - 1) ^ 2)) in spanning; [| apply pow2_ge_0].
    assert (0 <= (INR m - 3) * INR m * INR m) by (repeat apply Rmult_le_pos; lra). nra.
  - assert (gap : INR (S m) <= INR n) by (apply le_INR; lia). rewrite S_INR in gap.
    apply (Rmult_le_compat_l ((INR n - 1) ^ 2)) in any; [| apply pow2_ge_0].
    assert (0 <= (INR n - 1 - INR m) * (2 * INR m * (INR n - 1) + INR n - 1 + INR m)) by (apply Rmult_le_pos; nra). lra.
Qed.
End ShortestCycle.

Lemma at_level_two_within V W k L : (2 <= k)%nat -> subset W V -> feasible V k L -> feasible W 2 L.
Proof. intros level [_ inside]. now apply feasible_monotone. Qed.

Theorem odd_cycle_bound : Statement.odd_cycle_bound.
Proof.
  intros s odd large V L W feasible_V inside <-. pose proof (proj1 inside) as distinct.
  pose proof (at_level_two_within _ _ _ _ (le_n 2) inside feasible_V) as L_feasible.
  pose proof (total_slack W L distinct L_feasible) as total.
  assert (seven : INR 7 <= INR (length W)) by now apply le_INR. simpl in seven.
  set (cost := 3 * _ / _). assert (scale : 0 < 2 * (INR (length W) - 3) ^ 2) by nra.
  assert (cost_is : 2 * (INR (length W) - 3) ^ 2 * cost = 3 * (INR (length W) - 2)) by (unfold cost; field; lra).
  apply Rnot_lt_le. intros too_much.
  assert (bipartite : forall n, no_odd_walk (positive_pair W L) n).
  { intros n. induction n as [n shortest] using lt_wf_ind. intros v [m ->] [c closed]%closed_walk_tour; [| lia].
    pose proof (cycle_slack W L m c distinct L_feasible closed shortest odd large) as paid.
    rewrite <- cost_is in paid. apply Rmult_le_reg_l in paid; lra. }
  destruct (two_colouring _ (positive_pair_sym W L L_feasible) bipartite W) as [colour proper].
  assert (cost <= 1) by (apply (Rmult_le_reg_l _ _ _ scale); rewrite cost_is; nra).
  lapply (bipartite_bound W L distinct L_feasible colour); [rewrite half_floor_odd by exact odd; lra |].
  intros u v edge. apply proper; [| exact edge]. exists u, 0%nat. split; [| constructor].
  destruct edge as [(? & _)%subset_pair _]. assumption.
Qed.
