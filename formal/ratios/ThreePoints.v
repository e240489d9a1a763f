(* No Theta in A does well at all of 0, 1 - x and x, where x lies below every h_max that can reach r. The last two
   points each turn a lower bound on one of z1 = Theta(1 - x) and z2 = Theta(x) into a lower bound on the other.
   After a few rounds, the two are too large for the first point. *)
From Coq Require Import Reals Lra Psatz.
From QMC Require Import Statement ratios.ClassA ratios.CutEnergy.
Open Scope R_scope.

Lemma three_points : three_point_argument.
Proof.
  intros Theta h_max theta r x (HA & Hh & Htheta & Hadjacent & Hdelta & Hheavy) Hr Hx Hbelow.
  assert (Hturn : (2 * r - 1) ^ 2 <= theta) by (pose proof (sqrt_sqrt theta (proj1 Htheta)); nra).
  assert (Hxh : x <= h_max).
  { apply Rnot_lt_le. intros Hlt. pose proof (sqrt_pos 3). pose proof (adjacent_limit_falls h_max x ltac:(lra)). nra. }
  pose proof (Hdelta 0 ltac:(lra)) as Hzero. unfold cut_energy in Hzero.
  rewrite (proj1 HA), Rmult_0_l, sqrt_0, Rminus_0_r in Hzero.
  pose proof (Hdelta (1 - x) ltac:(lra)) as Hlow. replace (1 - (1 - x)) with x in Hlow by ring.
  pose proof (Hdelta x ltac:(lra)) as Hhigh.
  pose proof (in_A_split Theta x HA ltac:(lra)).
  pose proof (in_A_range Theta x HA ltac:(lra)). pose proof (in_A_range Theta (1 - x) HA ltac:(lra)).
  exists (Theta (1 - x)), (Theta x). lra.
Qed.

(* From z1 >= low, the rounds reach a contradiction within the given count. *)
Fixpoint rounds_refute (count : nat) r x low : Prop :=
  match count with
  | O => False
  | S rest =>
      let high := least_turn (r * (2 + 2 * x)) low in
      2 - r * (2 + 2 * x) < low < 1 /\ 2 - r * (4 - 2 * x) < high < 1 /\
      ((1 - low) * (1 - high) < 2 * r - 1 \/ rounds_refute rest r x (least_turn (r * (4 - 2 * x)) high))
  end.

Lemma bipartite_reaches_less Theta h_max theta r r' :
  r' <= r -> bipartite_reaches Theta h_max theta r -> bipartite_reaches Theta h_max theta r'.
Proof.
  intros Hless (HA & Hh & Htheta & Hadjacent & Hdelta & Hheavy). do 3 (split; [assumption|]). repeat split.
  - pose proof (sqrt_pos (3 * (1 - h_max ^ 2))).
    assert (0 <= 2 + 2 * adjacent_limit h_max) by (unfold adjacent_limit; lra). nra.
  - intros x Hx. specialize (Hdelta x Hx). nra.
  - lra.
Qed.

Lemma bipartite_at_most count x bound : 1/2 <= bound -> 1/2 <= x <= 1 ->
  2 - (2 * bound - 1) ^ 2 < bound * (2 + 2 * adjacent_limit x) -> rounds_refute count bound x 0 ->
  forall r, bipartite_ratios r -> r <= bound.
Proof.
  intros Hbound Hx Hbelow Hrounds r (Theta & h_max & theta & Hreaches).
  apply Rnot_lt_le. intros Hmore%Rlt_le. apply (bipartite_reaches_less _ _ _ _ _ Hmore) in Hreaches.
  destruct (three_points _ _ _ _ x Hreaches Hbound Hx Hbelow) as (z1 & z2 & Hz1 & Hz2 & Hzero & Hlow & Hhigh).
  enough (Hgeneral : forall low, low <= z1 -> ~ rounds_refute count bound x low) by (apply (Hgeneral 0); tauto).
  clear Hrounds. induction count as [|count IH]; intros low Hlow1; [tauto|]. intros (Hrange1 & Hrange2 & Hnext).
  assert (Hlow2 : least_turn (bound * (2 + 2 * x)) low <= z2) by (apply turn_at_least with z1; tauto).
  set (high := least_turn _ low) in *. destruct Hnext as [Hsmall | Hnext].
  - assert ((1 - z1) * (1 - z2) <= (1 - low) * (1 - high)) by (apply Rmult_le_compat; lra). lra.
  - apply IH in Hnext; [exact Hnext|]. apply turn_at_least with z2; tauto.
Qed.
