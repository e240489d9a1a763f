(* Every energy grows with q. So a mixture has ratio r as soon as it does with the polynomial q_below for q. *)
From Coq Require Import Reals Lra Psatz.
From QMC Require Import Statement ratios.ProductEnergy ratios.ClassA ratios.Enclosure.
Open Scope R_scope.

Definition beta_below Theta mu x := let y := Rmax x 0 in
  q_below x * (1 - Theta (1 - y) / 2 + (2 / PI + mu * (PI - 2) / PI * y) * sqrt (Theta y * (1 - Theta (1 - y)))).

Definition pair_energy_below sigma mu x := let g := q_below x - 1 in
  1 + (1 - sigma ^ 2) * g + mu * sigma * (1 + (1 + sigma) * g) * Rmax x 0.

#[export] Hint Unfold beta_below pair_energy_below : formulas.

Lemma positive_part_range x : x <= 1 -> 0 <= Rmax x 0 <= 1.
Proof. unfold Rmax. destruct (Rle_dec x 0); lra. Qed.

Lemma beta_at_least Theta mu x : in_A Theta -> 0 <= mu <= 1 -> -1 <= x <= 1 -> beta_below Theta mu x <= beta Theta mu x.
Proof.
  intros HA Hmu Hx. apply Rmult_le_compat_r; [|now apply q_at_least].
  pose proof (positive_part_range x (proj2 Hx)) as Hy. set (y := Rmax x 0) in *.
  assert (0 <= Theta (1 - y) <= 1) by (apply in_A_range; [exact HA | lra]).
  assert (0 <= 2 / PI + mu * (PI - 2) / PI * y) by (clearbody y; interval).
  pose proof (sqrt_pos (Theta y * (1 - Theta (1 - y)))). nra.
Qed.

Lemma pair_energy_at_least sigma mu x : 0 <= sigma <= 1 -> 0 <= mu <= 1 -> -1 <= x <= 1 ->
  pair_energy_below sigma mu x <= pair_energy sigma mu x.
Proof.
  intros Hsigma Hmu Hx. pose proof (q_at_least x Hx). pose proof (Rmax_r x 0).
  assert (0 <= mu * sigma * (1 + sigma) * Rmax x 0) by (repeat apply Rmult_le_pos; lra).
  assert (0 <= 1 - sigma ^ 2) by nra.
  unfold pair_energy_below, pair_energy. nra.
Qed.

Lemma with_singlets_by p below energy mu r : 0 <= p <= 1 -> (forall x, -1 <= x <= 1 -> below x <= energy x) ->
  has_ratio r (fun x => p * below x + (1 - p) * singlet_energy mu x) -> with_singlets_reaches energy mu r.
Proof.
  intros Hp Hbelow Hratio. exists p. split; [exact Hp|]. intros x Hx.
  specialize (Hratio x Hx). specialize (Hbelow x ltac:(lra)). cbv beta in *. nra.
Qed.

Lemma alpha_by p mu r : 0 <= p <= 1 ->
  has_ratio r (fun x => p * q_below x + (1 - p) * singlet_energy mu x) -> alpha_reaches mu r.
Proof. intros Hp. exact (with_singlets_by p _ _ mu r Hp q_at_least). Qed.

Lemma zeta_by p Theta mu r : in_A Theta -> 0 <= p <= 1 -> 0 <= mu <= 1 ->
  has_ratio r (fun x => p * beta_below Theta mu x + (1 - p) * singlet_energy mu x) -> zeta_reaches Theta mu r.
Proof.
  intros HA Hp Hmu Hratio. split; [exact HA|].
  apply with_singlets_by with (3 := Hratio); auto using beta_at_least.
Qed.

Lemma pairs_by p sigma mu r : 0 <= sigma <= 1 -> 0 <= p <= 1 -> 0 <= mu <= 1 ->
  has_ratio r (fun x => p * pair_energy_below sigma mu x + (1 - p) * singlet_energy mu x) -> pairs_reach sigma mu r.
Proof. intros Hsigma Hp Hmu. apply with_singlets_by; auto using pair_energy_at_least. Qed.

Lemma three_by p1 p2 Theta sigma mu r :
  in_A Theta -> 0 <= sigma <= 1 -> 0 <= p1 /\ 0 <= p2 /\ p1 + p2 <= 1 -> 0 <= mu <= 1 ->
  has_ratio r (fun x =>
    p1 * beta_below Theta mu x + p2 * pair_energy_below sigma mu x + (1 - p1 - p2) * singlet_energy mu x) ->
  three_reach Theta sigma mu r.
Proof.
  intros HA Hsigma Hp Hmu Hratio. split; [exact HA|]. exists p1, p2. do 3 (split; [tauto|]). intros x Hx.
  specialize (Hratio x Hx). cbv beta in *.
  pose proof (beta_at_least Theta mu x HA Hmu ltac:(lra)).
  pose proof (pair_energy_at_least sigma mu x Hsigma Hmu ltac:(lra)). nra.
Qed.

(* Cuts the range at the kink of x+. *)
Lemma has_ratio_by_halves r energy :
  (forall x, -1 <= x <= 0 -> r * (2 + 2 * x) <= energy x) ->
  (forall x, 0 <= x <= 1 -> r * (2 + 2 * x) <= energy x) -> has_ratio r energy.
Proof. intros Hleft Hright x Hx. destruct (Rle_dec x 0); [apply Hleft | apply Hright]; lra. Qed.

Ltac enclose_ratio :=
  let x := fresh "x" in
  apply has_ratio_by_halves; intros x ?; unfold beta_below, pair_energy_below, singlet_energy;
  [rewrite (Rmax_right x 0) by lra | rewrite (Rmax_left x 0) by lra]; enclose_over x.
