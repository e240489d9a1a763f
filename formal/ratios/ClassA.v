(* The class A of (4.4): what its members satisfy, two ways to be a member, and Lemma 4.4. *)
From Coq Require Import Reals Lra Psatz.
From QMC Require Import Statement.
Open Scope R_scope.

Lemma in_A_range Theta x : in_A Theta -> 0 <= x <= 1 -> 0 <= Theta x <= 1.
Proof.
  intros (Hzero & Hone & Hrises & _) Hx.
  pose proof (Hrises 0 x). pose proof (Hrises x 1). lra.
Qed.

Lemma in_A_split Theta x : in_A Theta -> 0 <= x <= 1 -> 1 - Theta 1 <= (1 - Theta x) * (1 - Theta (1 - x)).
Proof. intros (_ & _ & _ & Hproduct) Hx. apply Hproduct; lra. Qed.

Definition superadditive (f : R -> R) :=
  f 0 = 0 /\
  (forall x y, 0 <= x -> x <= y <= 1 -> f x <= f y) /\
  (forall x y, 0 <= x -> 0 <= y -> x + y <= 1 -> f x + f y <= f (x + y)).

(* (1 - u)(1 - v) >= 1 - (u + v) for u, v >= 0. *)
Lemma superadditive_in_A Theta : superadditive Theta -> Theta 1 <= 1 -> in_A Theta.
Proof.
  intros (Hzero & Hrises & Hsum) Hone. repeat split; auto. intros c x Hx Hc.
  assert (Hc' : Theta x + Theta (c - x) <= Theta (x + (c - x))) by (apply Hsum; lra).
  replace (x + (c - x)) with c in Hc' by ring.
  assert (Theta 0 <= Theta x) by (apply Hrises; lra).
  assert (Theta 0 <= Theta (c - x)) by (apply Hrises; lra).
  nra.
Qed.

Lemma exp_le_iff x y : exp x <= exp y <-> x <= y.
Proof.
  split; intros Hle; apply Rnot_lt_le; intros Hlt; [apply exp_increasing in Hlt | apply exp_lt_inv in Hlt]; lra.
Qed.

(* The exponential turns the sum into the product of (4.4). *)
Lemma exponential_in_A phi : superadditive phi <-> in_A (fun x => 1 - exp (- phi x)).
Proof.
  assert (Horder : forall u v, 1 - exp (- u) <= 1 - exp (- v) <-> u <= v).
  { intros u v. pose proof (exp_le_iff (- v) (- u)). lra. }
  assert (Hproduct : forall u v w, 1 - (1 - exp (- w)) <= (1 - (1 - exp (- u))) * (1 - (1 - exp (- v))) <-> u + v <= w).
  { intros u v w. pose proof (exp_le_iff (- w) (- u + - v)) as Hiff. rewrite exp_plus in Hiff. lra. }
  split.
  - intros (Hzero & Hrises & Hsum). repeat split.
    + rewrite Hzero, Ropp_0, exp_0. ring.
    + pose proof (exp_pos (- phi 1)). lra.
    + intros x y Hx Hy. apply Horder. auto.
    + intros c x Hx Hc. apply Hproduct. replace c with (x + (c - x)) at 2 by ring. apply Hsum; lra.
  - intros (Hzero & _ & Hrises & Hsplit). repeat split.
    + enough (- phi 0 = 0) by lra. apply exp_inv. rewrite exp_0. lra.
    + intros x y Hx Hy. apply Horder. auto.
    + intros x y Hx Hy Hxy. apply Hproduct. replace y with (x + y - x) at 2 by ring. apply Hsplit; lra.
Qed.

Lemma linear_superadditive k : 0 <= k -> superadditive (fun x => k * x).
Proof. intros Hk. repeat split; intros; nra. Qed.

Lemma quadratic_superadditive k : 0 <= k -> superadditive (fun x => k * x ^ 2).
Proof.
  intros Hk. repeat split; [ring | |]; intros x y **.
  - apply Rmult_le_compat_l; nra.
  - rewrite <- Rmult_plus_distr_l. apply Rmult_le_compat_l; nra.
Qed.

Lemma exponential_family_in_A k : 0 <= k -> in_A (exponential k).
Proof. intros Hk. now apply (exponential_in_A (fun x => k * x)), linear_superadditive. Qed.

Lemma linear_family_in_A k : 0 <= k <= 1 -> in_A (fun x => k * x).
Proof. intros Hk. apply superadditive_in_A; [apply linear_superadditive|]; lra. Qed.

Lemma quadratic_family_in_A k : 0 <= k <= 1 -> in_A (fun x => k * x ^ 2).
Proof. intros Hk. apply superadditive_in_A; [apply quadratic_superadditive|]; lra. Qed.

Lemma families_in_A : lemma_4_4.
Proof. split; auto using exponential_family_in_A, linear_family_in_A, quadratic_family_in_A. Qed.
