(* A maximum of rising lines that start at or below 0 has f(t x) <= t f(x) for t in [0, 1]. So it is superadditive. *)
From Coq Require Import Reals Lra Psatz.
From QMC Require Import Statement ratios.ClassA.
Open Scope R_scope.

Definition line x0 y0 x1 y1 x := y0 + (y1 - y0) / (x1 - x0) * (x - x0).

Definition steepens (f : R -> R) :=
  (forall x y, x <= y -> f x <= f y) /\ (forall t x, 0 <= t <= 1 -> f (t * x) <= t * f x).

Lemma linear_steepens slope : 0 <= slope -> steepens (fun x => slope * x).
Proof. split; intros; nra. Qed.

Lemma line_steepens x0 y0 x1 y1 : 0 <= (y1 - y0) / (x1 - x0) -> line x0 y0 x1 y1 0 <= 0 -> steepens (line x0 y0 x1 y1).
Proof. unfold steepens, line. generalize ((y1 - y0) / (x1 - x0)). split; intros; nra. Qed.

Lemma max_steepens f g : steepens f -> steepens g -> steepens (fun x => Rmax (f x) (g x)).
Proof.
  intros [Hf Hf'] [Hg Hg']. split.
  - intros x y Hxy. apply Rmax_lub; apply Rmax_Rle; auto.
  - intros t x Ht. rewrite <- RmaxRmult by lra. apply Rmax_lub; apply Rmax_Rle; auto.
Qed.

Lemma steepens_in_A Theta : steepens Theta -> 0 <= Theta 0 -> Theta 1 <= 1 -> in_A Theta.
Proof.
  intros [Hrises Hscales] Hstart Hone. apply superadditive_in_A; [|exact Hone].
  assert (Hzero : Theta 0 = 0) by (specialize (Hscales 0 0); rewrite Rmult_0_l in Hscales; lra).
  split; [exact Hzero|]. split; [intros; apply Hrises; lra|]. intros x y Hx Hy _.
  destruct (Req_dec x 0) as [-> | Hpositive]; [rewrite Rplus_0_l; lra|].
  set (t := x / (x + y)). assert (Hshare : t * (x + y) = x) by (unfold t; field; lra).
  assert (Ht : 0 <= t <= 1) by nra.
  pose proof (Hscales t (x + y) Ht) as Hfirst. pose proof (Hscales (1 - t) (x + y) ltac:(lra)) as Hsecond.
  rewrite Hshare in Hfirst. replace ((1 - t) * (x + y)) with y in Hsecond by lra. lra.
Qed.

Lemma line_below x0 y0 x1 y1 slope k x :
  line x0 y0 x1 y1 0 <= 0 -> line x0 y0 x1 y1 k <= slope * k -> 0 <= x <= k -> line x0 y0 x1 y1 x <= slope * x.
Proof. unfold line. generalize ((y1 - y0) / (x1 - x0)). intros own_slope. destruct (Rle_dec own_slope slope); nra. Qed.
