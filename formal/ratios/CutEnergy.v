(* The formulas of the bipartite analyses: the limits on neighbouring edges, and the turn that an energy needs. *)
From Coq Require Import Reals Lra Psatz.
From QMC Require Import Statement ratios.Enclosure.
Open Scope R_scope.

Lemma adjacent_limit_falls x y : 0 <= x <= y -> adjacent_limit y <= adjacent_limit x.
Proof.
  intros Hxy. assert (sqrt (3 * (1 - y ^ 2)) <= sqrt (3 * (1 - x ^ 2))) by (apply sqrt_le_1_alt; nra).
  unfold adjacent_limit. lra.
Qed.

Lemma adjacent_limit_sign g : 0 <= g <= 1 -> 0 <= adjacent_limit g <-> g <= sqrt 3 / 2.
Proof.
  intros Hg. unfold adjacent_limit.
  pose proof (sqrt_pos 3). pose proof (sqrt_sqrt 3 ltac:(lra)).
  pose proof (sqrt_pos (3 * (1 - g ^ 2))). pose proof (sqrt_sqrt (3 * (1 - g ^ 2)) ltac:(nra)).
  transitivity (4 * g ^ 2 <= 3); split; nra.
Qed.

Lemma others_limit_small g : g <= 1/2 -> others_limit g = 1 - g.
Proof. intros Hg. unfold others_limit. now destruct (Rle_dec g (1/2)). Qed.

Lemma others_limit_large g : 1/2 < g <= 1 -> others_limit g = Rmax (adjacent_limit g) 0.
Proof.
  intros Hg. pose proof (adjacent_limit_sign g ltac:(lra)). unfold others_limit, Rmax.
  destruct (Rle_dec g (1/2)), (Rle_dec g (sqrt 3 / 2)), (Rle_dec (adjacent_limit g) 0); lra.
Qed.

(* The least u with cut_energy u z >= energy. *)
Definition least_turn energy z := (energy - 2 + z) ^ 2 / (4 * (1 - z)).

#[export] Hint Unfold least_turn : formulas.

Lemma turn_at_least energy u z low : 0 <= u -> low <= z <= 1 -> 2 - energy < low < 1 ->
  energy <= cut_energy u z -> least_turn energy low <= u.
Proof.
  intros Hu Hz Hlow Henergy. unfold cut_energy in Henergy.
  pose proof (sqrt_sqrt (u * (1 - z)) ltac:(nra)).
  assert ((energy - 2 + low) ^ 2 <= 4 * (u * (1 - z))) by nra.
  apply Rmult_le_reg_r with (4 * (1 - low)); [lra|]. unfold least_turn. field_simplify; nra.
Qed.

Lemma least_turn_suffices energy z : z < 1 -> energy <= cut_energy (least_turn energy z) z.
Proof.
  intros Hz. unfold cut_energy.
  replace (least_turn energy z * (1 - z)) with (Rsqr ((energy - 2 + z) / 2)) by (unfold least_turn, Rsqr; field; lra).
  rewrite sqrt_Rsqr_abs. pose proof (Rle_abs ((energy - 2 + z) / 2)). lra.
Qed.

(* The energy is concave along a segment that starts with no turn. *)
Lemma cut_energy_concave s u z0 z1 : 0 <= s <= 1 -> 0 <= u -> z0 <= 1 ->
  (1 - s) * cut_energy 0 z0 + s * cut_energy u z1 <= cut_energy (s * u) ((1 - s) * z0 + s * z1).
Proof.
  intros Hs Hu Hz0. unfold cut_energy. rewrite Rmult_0_l, sqrt_0.
  enough (s * sqrt (u * (1 - z1)) <= sqrt (s * u * (1 - ((1 - s) * z0 + s * z1)))) by lra.
  rewrite <- (sqrt_square s) at 1 by lra. rewrite <- sqrt_mult_alt by nra. apply sqrt_le_1_alt.
  assert (0 <= s * u * (1 - s) * (1 - z0)) by (repeat apply Rmult_le_pos; lra). lra.
Qed.
