(* Polynomial bounds on q, from twelve terms of its series. Interval arithmetic can evaluate these. *)
From Coq Require Import Reals Lra.
From Interval Require Import Tactic.
From QMC Require Import Statement ratios.Hypergeometric.
Open Scope R_scope.

(* Horner's form of the terms from n on, divided by term n. *)
Fixpoint horner (count : nat) (n : Z) (z : R) : R :=
  match count with O => 0 | S rest => 1 + term_ratio (IZR n) * z * horner rest (n + 1) z end.

Lemma horner_sums count n z :
  partial_sum z (count + n) = partial_sum z n + F21_term z n * horner count (Z.of_nat n) z.
Proof.
  revert n. induction count as [|count IH]; intros n; [simpl; ring|].
  rewrite Nat.add_succ_comm, IH, next_term, Nat2Z.inj_succ, INR_IZR_INZ. unfold Z.succ. simpl. ring.
Qed.

Definition q_polynomial x :=
  Eval cbv [horner Z.add Pos.add Pos.succ] in 1 + (8 + 16 * x) / (9 * PI) * horner 12 0 (((1 + 2 * x) / 3) ^ 2).

Lemma tail_after_twelve z : 0 <= z -> tail_bound z 12 <= 0.01 * z ^ 12.
Proof.
  intros Hz. unfold tail_bound. rewrite !next_term, first_term. unfold term_ratio. simpl INR.
  pose proof (pow_le z 12 Hz). lra.
Qed.

(* A name for the bound keeps lra from expanding its power. *)
Definition remainder_bound x := 0.01 * (((1 + 2 * x) / 3) ^ 2) ^ 12.

Lemma q_remainder x : -1 <= x <= 1 ->
  exists rest, 0 <= rest <= remainder_bound x /\ q x = q_polynomial x + (8 + 16 * x) / (9 * PI) * rest.
Proof.
  intros Hx. change (q_polynomial x) with (1 + (8 + 16 * x) / (9 * PI) * horner 12 0 (((1 + 2 * x) / 3) ^ 2)).
  unfold q, remainder_bound. set (z := ((1 + 2 * x) / 3) ^ 2).
  assert (Hz : 0 <= z <= 1) by (split; [apply pow2_ge_0 | unfold z; nra]).
  assert (Hsum : partial_sum z 12 = horner 12 0 z).
  { rewrite (horner_sums 12 0 z : partial_sum z 12 = _), first_term. cbn [partial_sum Z.of_nat]. ring. }
  pose proof (F21_between z 12 Hz). pose proof (tail_after_twelve z (proj1 Hz)).
  exists (F21 z - horner 12 0 z). split; [lra | ring].
Qed.

(* The remainder lowers q only for x < -1/2, where z <= 1/9. *)
Definition q_below x := q_polynomial x - 0.0000000000001.

Lemma q_at_least x : -1 <= x <= 1 -> q_below x <= q x.
Proof.
  intros Hx. destruct (q_remainder x Hx) as (rest & [Hrest Hsmall] & ->). apply Rplus_le_compat_l.
  destruct (Rle_dec x (-1/2)) as [Hleft | Hright].
  - assert (Hrange : -1 <= x <= -1/2) by lra.
    assert (rest <= 0.0000000000001) by (apply (Rle_trans _ _ _ Hsmall); unfold remainder_bound; interval).
    clear Hsmall. interval.
  - apply Rle_trans with 0; [lra|]. apply Rmult_le_pos; [|exact Hrest].
    apply Rmult_le_pos; [lra | interval].
Qed.

Definition q_above x := q_polynomial x + remainder_bound x.

Lemma q_at_most x : -1 <= x <= 1 -> q x <= q_above x.
Proof.
  intros Hx. destruct (q_remainder x Hx) as (rest & Hrest & ->). unfold q_above.
  assert ((8 + 16 * x) / (9 * PI) <= 1) by (clear Hrest; interval). nra.
Qed.
