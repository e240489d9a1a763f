(* No Theta in A does well at both x = 0 and x = 1/2. Put z = Theta(1/2). By (4.4), Theta(1) >= 1 - (1 - z)^2, which
   bounds zeta(0) by z; and zeta(1/2) depends on z alone. A mean of the two is linear in p, so p = 0 and 1 decide. *)
From Coq Require Import Reals Lra Psatz.
From QMC Require Import Statement ratios.ProductEnergy ratios.ClassA ratios.Enclosure.
Open Scope R_scope.

Lemma beta_at_zero Theta mu : in_A Theta -> beta Theta mu 0 <= q 0 * (1 + (1 - Theta (1/2)) ^ 2) / 2.
Proof.
  intros HA. unfold beta. rewrite Rmax_left, (proj1 HA), Rmult_0_l, sqrt_0, Rminus_0_r by lra.
  pose proof (in_A_split Theta (1/2) HA ltac:(lra)) as Hsplit. replace (1 - 1/2) with (1/2) in Hsplit by lra.
  assert (0 <= q 0) by (apply Rle_trans with (q_below 0); [enclose | apply q_at_least; lra]).
  nra.
Qed.

Lemma beta_at_half Theta mu : let z := Theta (1/2) in
  beta Theta mu (1/2) = q (1/2) * (1 - z / 2 + (4 + mu * (PI - 2)) / (2 * PI) * sqrt (z * (1 - z))).
Proof.
  unfold beta. rewrite Rmax_left by lra. replace (1 - 1/2) with (1/2) by lra. field. apply PI_neq0.
Qed.

Lemma two_points : two_point_argument.
Proof.
  intros Theta mu r (HA & p & Hp & Hratio).
  pose proof (Hratio 0 ltac:(lra)) as Hzero. pose proof (Hratio (1/2) ltac:(lra)) as Hhalf.
  cbv beta in Hzero, Hhalf. unfold singlet_energy in Hzero, Hhalf. rewrite Rmax_left in Hzero, Hhalf by lra.
  rewrite beta_at_half in Hhalf. pose proof (beta_at_zero Theta mu HA).
  exists (Theta (1/2)), p. split; [apply in_A_range; [exact HA | lra]|]. split; [exact Hp|]. split; nra.
Qed.

(* The mean with weight w on x = 0, for p = 0; and a bound on it for p = 1. *)
Definition singlet_mean mu w := w / 2 + (1 - w) * (1 + 3 * mu / 2) / 3.
Definition rotated_mean mu w z :=
  w * q_above 0 * (1 + (1 - z) ^ 2) / 4 +
  (1 - w) * q_above (1/2) * (1 - z / 2 + (4 + mu * (PI - 2)) / (2 * PI) * sqrt (z * (1 - z))) / 3.

#[export] Hint Unfold singlet_mean rotated_mean : formulas.

Lemma zeta_at_most w mu bound : 0 <= w <= 1 -> 0 <= mu <= 1 ->
  singlet_mean mu w <= bound -> (forall z, 0 <= z <= 1 -> rotated_mean mu w z <= bound) ->
  forall Theta r, zeta_reaches Theta mu r -> r <= bound.
Proof.
  intros Hw Hmu Hsinglet Hrotated Theta r (z & p & Hz & Hp & Hzero & Hhalf)%two_points.
  specialize (Hrotated z Hz). unfold rotated_mean, singlet_mean in *.
  set (gain := 1 - z / 2 + _ * sqrt _) in *.
  assert (0 <= gain) by (unfold gain; clear - Hz Hmu; interval).
  assert (Hq0 : 0 <= p * w * (1 + (1 - z) ^ 2) * (q_above 0 - q 0)).
  { pose proof (q_at_most 0). repeat apply Rmult_le_pos; nra. }
  assert (Hq1 : 0 <= p * (1 - w) * gain * (q_above (1/2) - q (1/2))).
  { pose proof (q_at_most (1/2)). repeat apply Rmult_le_pos; lra. }
  apply (Rmult_le_compat_l w) in Hzero; [|lra]. apply (Rmult_le_compat_l (1 - w)) in Hhalf; [|lra].
  apply (Rmult_le_compat_l p) in Hrotated; [|lra]. apply (Rmult_le_compat_l (1 - p)) in Hsinglet; [|lra].
  lra.
Qed.
