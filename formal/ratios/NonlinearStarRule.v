(* The nonlinear star rule on bipartite graphs. Theta is convex with three pieces, and Lambda(g) is the least turn that
   gives an edge the ratio a. The three cases are cut where a formula changes, and then enclosed. *)
From Coq Require Import Reals Lra.
From QMC Require Import Statement ratios.ClassA ratios.Convex ratios.Enclosure ratios.CutEnergy.
Open Scope R_scope.

Local Notation a := 0.839511.
Local Notation b := 0.67.
Local Notation c := 0.049.

Definition first_knot := adjacent_limit b.
Definition first_slope := c / first_knot.
Definition turn_at_b := least_turn (a * (2 + 2 * b)) c.

Definition Theta x :=
  Rmax (first_slope * x) (Rmax (line first_knot c b turn_at_b x) (line b turn_at_b 1 (2 * (1 - a)) x)).

(* For g >= b, this is Theta (others_limit g). *)
Definition others_turn g := first_slope * Rmax (adjacent_limit g) 0.
Definition Lambda g := least_turn (a * (2 + 2 * g)) (others_turn g).

#[local] Hint Unfold line first_knot first_slope turn_at_b Theta others_turn Lambda : formulas.

Lemma b_range : 1/2 < b <= 1.
Proof. in_range. Qed.

Lemma Theta_in_A : in_A Theta.
Proof.
  apply steepens_in_A; [| |enclose].
  - apply max_steepens; [apply linear_steepens | apply max_steepens; apply line_steepens]; enclose.
  - apply Rmax_Rle. lra.
Qed.

Lemma Theta_first_piece x : 0 <= x <= first_knot -> Theta x = first_slope * x.
Proof.
  intros Hx. apply Rmax_left, Rmax_lub; apply line_below with (3 := Hx); clear Hx; [enclose | | enclose | enclose].
  replace (first_slope * first_knot) with c; [unfold line; lra|].
  unfold first_slope. field. apply Rgt_not_eq. red. enclose.
Qed.

Lemma limit_in_first_piece g : b <= g -> adjacent_limit g <= first_knot.
Proof. intros Hg. pose proof b_range. apply adjacent_limit_falls. lra. Qed.

Lemma Theta_of_others g : b <= g <= 1 -> Theta (others_limit g) = others_turn g.
Proof.
  intros Hg. rewrite others_limit_large by (pose proof b_range; lra). apply Theta_first_piece.
  split; [apply Rmax_r|]. apply Rmax_lub; [now apply limit_in_first_piece | enclose].
Qed.

Lemma Lambda_range g : b <= g <= 1 -> 0 <= Lambda g <= 1.
Proof. intros Hg. split; enclose_over g. Qed.

Lemma small_edge g : 0 <= g <= b -> 0.8395 * (2 + 2 * g) <= cut_energy (Theta g) (Theta (others_limit g)).
Proof.
  intros Hg. pose proof b_range. destruct (Rle_dec g (1/2)).
  - assert (Hrange : 0 <= g <= 1/2) by lra. rewrite others_limit_small by lra.
    clear - Hrange. enclose_over g.
  - assert (Hrange : 1/2 <= g <= b) by lra. rewrite others_limit_large by lra.
    clear - Hrange. enclose_over g.
Qed.

Lemma large_edge g : b <= g <= 1 -> 0.8395 * (2 + 2 * g) <= cut_energy (Lambda g) (Theta (others_limit g)).
Proof.
  intros Hg. rewrite Theta_of_others by exact Hg. apply Rle_trans with (a * (2 + 2 * g)).
  - apply Rmult_le_compat_r; [pose proof b_range; lra | in_range].
  - apply least_turn_suffices. enclose_over g.
Qed.

(* The energy of an edge with h+ = g, beside one with h = y. *)
Definition beside_large y g := cut_energy (Theta g) (1 - (1 - Lambda y) * (1 - Theta (others_limit y - g))).

Lemma beside_large_at_zero y : b <= y <= 1 ->
  beside_large y 0 = cut_energy 0 (1 - (1 - Lambda y) * (1 - others_turn y)).
Proof. intros Hy. unfold beside_large. now rewrite Rminus_0_r, Theta_of_others, (proj1 Theta_in_A). Qed.

(* The energy does not depend on g here, so the greatest g is the worst. *)
Lemma negative_neighbour y g : b <= y <= 1 -> g <= 0 -> g <= adjacent_limit y ->
  0.8395 * (2 + 2 * g) <= beside_large y 0.
Proof.
  intros Hy Hnegative Hlimit. apply Rle_trans with (0.8395 * (2 + 2 * (adjacent_limit y - Rmax (adjacent_limit y) 0))).
  - apply Rmax_case; lra.
  - rewrite beside_large_at_zero by exact Hy. unfold cut_energy. rewrite Rmult_0_l, sqrt_0.
    clear - Hy. enclose_over y.
Qed.

Lemma greatest_neighbour y : b <= y <= sqrt 3 / 2 ->
  0.8395 * (2 + 2 * adjacent_limit y) <= cut_energy (first_slope * adjacent_limit y) (Lambda y).
Proof. intros Hy. enclose_over y. Qed.

(* Theta is linear here, so the energy is concave in g, and the two ends decide. *)
Lemma positive_neighbour y g : b <= y <= 1 -> 0 < g <= adjacent_limit y -> 0.8395 * (2 + 2 * g) <= beside_large y g.
Proof.
  intros Hy Hg. pose proof b_range. pose proof (limit_in_first_piece y (proj1 Hy)). pose proof (Lambda_range y Hy).
  assert (Hlow : 0.8395 * (2 + 2 * 0) <= beside_large y 0) by (apply negative_neighbour; lra).
  assert (Hrange : b <= y <= sqrt 3 / 2) by (split; [|apply adjacent_limit_sign]; lra).
  pose proof (greatest_neighbour y Hrange) as Hhigh.
  assert (Hturn : 0 <= Theta (adjacent_limit y) <= 1).
  { apply (in_A_range _ _ Theta_in_A). enough (first_knot <= 1) by lra. clear. enclose. }
  unfold beside_large in *. rewrite others_limit_large, Rmax_left in * by lra.
  rewrite !Theta_first_piece in Hlow |- * by lra. rewrite Theta_first_piece in Hturn by lra.
  rewrite (Rmult_0_r first_slope), Rminus_0_r in Hlow. set (limit := adjacent_limit y) in *.
  set (share := g / limit). assert (Hg' : g = share * limit) by (unfold share; field; lra).
  assert (Hshare : 0 <= share <= 1) by (clear - Hg Hg'; nra).
  set (z0 := 1 - (1 - Lambda y) * (1 - first_slope * limit)) in *.
  assert (Hz0 : z0 <= 1) by (unfold z0; nra).
  replace (1 - _ * _) with ((1 - share) * z0 + share * Lambda y) by (rewrite Hg'; unfold z0; ring).
  replace (first_slope * g) with (share * (first_slope * limit)) by (rewrite Hg'; ring).
  eapply Rle_trans; [|apply cut_energy_concave; tauto].
  apply (Rmult_le_compat_l (1 - share)) in Hlow; [|lra]. apply (Rmult_le_compat_l share) in Hhigh; [|lra].
  lra.
Qed.

Lemma nonlinear_star_ratio : nonlinear_star_reaches 0.8395.
Proof.
  pose proof b_range as Hb. exists Theta, Lambda, b.
  split; [exact Theta_in_A|]. split; [exact Hb|]. split; [exact Lambda_range|]. split; [|split; [exact large_edge|]].
  - intros g Hg. apply Rle_trans with (0.8395 * (2 + 2 * Rmax g 0)); [pose proof (Rmax_l g 0); lra|].
    apply small_edge. split; [apply Rmax_r | apply Rmax_lub; lra].
  - intros y g Hy Hg. destruct (Rle_dec g 0).
    + rewrite (Rmax_right g 0) by lra. apply negative_neighbour; lra.
    + rewrite (Rmax_left g 0) by lra. apply positive_neighbour; lra.
Qed.
