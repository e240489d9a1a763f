(* The series of 2F1(1/2, 1/2; 5/2; z) on [0, 1]. Its terms t(n) are nonnegative, so the partial sums rise. With
   T(n) = (2n/3 + 6/5) t(n) we have t(n) + T(n+1) <= T(n), so the partial sums plus T fall. The limit lies between. *)
From Coq Require Import Reals Lra Psatz.
From Coquelicot Require Import Rcomplements Series.
From QMC Require Import Statement.
Open Scope R_scope.

Definition term_ratio (n : R) := (n + 1/2) ^ 2 / ((n + 5/2) * (n + 1)).

Fixpoint partial_sum z n := match n with O => 0 | S m => partial_sum z m + F21_term z m end.

Definition tail_bound z n := (2/3 * INR n + 6/5) * F21_term z n.

Lemma rising_positive t n : 0 < t -> 0 < rising t n.
Proof.
  intros Ht. induction n as [|n IH]; simpl; [lra|].
  pose proof (pos_INR n). nra.
Qed.

Lemma first_term z : F21_term z 0 = 1.
Proof. unfold F21_term. simpl. field. Qed.

Lemma next_term z n : F21_term z (S n) = F21_term z n * term_ratio (INR n) * z.
Proof.
  unfold F21_term, term_ratio. rewrite fact_simpl, mult_INR, S_INR. simpl.
  pose proof (pos_INR n). pose proof (INR_fact_lt_0 n). pose proof (rising_positive (5/2) n).
  field. lra.
Qed.

Lemma term_ratio_nonnegative n : 0 <= n -> 0 <= term_ratio n.
Proof. intros Hn. apply Rdiv_le_0_compat; nra. Qed.

Lemma term_nonnegative z n : 0 <= z -> 0 <= F21_term z n.
Proof.
  intros Hz. induction n as [|n IH]; [rewrite first_term; lra|].
  rewrite next_term. repeat apply Rmult_le_pos with (2 := Hz). apply Rmult_le_pos; [exact IH|].
  apply term_ratio_nonnegative, pos_INR.
Qed.

Lemma tail_bound_falls z n : 0 <= z <= 1 -> F21_term z n + tail_bound z (S n) <= tail_bound z n.
Proof.
  intros Hz. unfold tail_bound. rewrite next_term, S_INR.
  pose proof (pos_INR n) as Hn. pose proof (term_nonnegative z n (proj1 Hz)) as Hterm.
  set (factor := (2/3 * (INR n + 1) + 6/5) * term_ratio (INR n)).
  assert (0 <= factor) by (pose proof (term_ratio_nonnegative _ Hn); unfold factor; nra).
  assert (factor <= 2/3 * INR n + 1/5).
  { unfold factor, term_ratio. unfold Rdiv. rewrite <- Rmult_assoc. apply Rle_div_l; nra. }
  assert (Hstep : factor * z <= 2/3 * INR n + 1/5) by nra.
  apply (Rmult_le_compat_l _ _ _ Hterm) in Hstep. unfold factor in Hstep. lra.
Qed.

Lemma partial_sum_as_sum z n : sum_f_R0 (F21_term z) n = partial_sum z (S n).
Proof. induction n as [|n IH]; simpl in *; lra. Qed.

Lemma later_sums_between z n m : 0 <= z <= 1 -> (n <= m)%nat ->
  partial_sum z n <= partial_sum z m <= partial_sum z n + tail_bound z n.
Proof.
  intros Hz Hnm.
  assert (partial_sum z n <= partial_sum z m /\
          partial_sum z m + tail_bound z m <= partial_sum z n + tail_bound z n).
  { induction Hnm as [|m _ IH]; [lra|]. cbn [partial_sum].
    pose proof (tail_bound_falls z m Hz). pose proof (term_nonnegative z m). lra. }
  assert (0 <= tail_bound z m).
  { pose proof (pos_INR m). apply Rmult_le_pos; [lra | apply term_nonnegative; lra]. }
  lra.
Qed.

Lemma series_converges z : 0 <= z <= 1 -> infinite_sum (F21_term z) (F21 z).
Proof.
  intros Hz. destruct (growing_cv (sum_f_R0 (F21_term z))) as [limit Hlimit].
  - intros n. simpl. pose proof (term_nonnegative z (S n)). lra.
  - exists (partial_sum z 0 + tail_bound z 0). intros sum [n ->]. rewrite partial_sum_as_sum.
    apply later_sums_between; auto with arith.
  - unfold F21. rewrite (is_series_unique _ limit); [exact Hlimit | now apply is_series_Reals].
Qed.

Lemma F21_between z n : 0 <= z <= 1 -> partial_sum z n <= F21 z <= partial_sum z n + tail_bound z n.
Proof.
  intros Hz.
  assert (Hclose : forall eps, 0 < eps -> partial_sum z n - eps <= F21 z <= partial_sum z n + tail_bound z n + eps).
  { intros eps Heps. destruct (series_converges z Hz eps Heps) as [start Hstart].
    specialize (Hstart (start + n)%nat ltac:(auto with arith)).
    rewrite partial_sum_as_sum in Hstart. apply Rabs_def2 in Hstart.
    pose proof (later_sums_between z n (S (start + n)) Hz ltac:(auto with arith)). lra. }
  split; apply le_epsilon; intros eps Heps; specialize (Hclose eps Heps); lra.
Qed.
