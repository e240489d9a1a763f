(* A strong edge leaves less than 1 - h for the other edges at its vertex. The square roots of the overlaps of a star
   lie in an ellipsoid, which is widest when there is one other edge. *)
From Coq Require Import Reals List Lra Lia.
From QMC Require Import Statement algebra.Sums algebra.Pairs algebra.Swaps algebra.Projectors.
Import ListNotations.
Open Scope R_scope.

Lemma below_root a b : 0 <= b -> a * a <= b * b -> a <= b.
Proof. nra. Qed.

(* adjacent_limit is the upper half of an ellipse. *)
Lemma within_ellipse g r : g * g + g * r + r * r <= 3 / 4 -> r <= adjacent_limit g.
Proof.
  intros ellipse. unfold adjacent_limit. enough (2 * r + g <= sqrt (3 * (1 - g ^ 2))) by lra.
  pose proof (pow2_ge_0 (2 * r + g)). apply below_root; [apply sqrt_pos | rewrite sqrt_sqrt; lra].
Qed.

Lemma root_three : 0 <= sqrt 3 /\ sqrt 3 * sqrt 3 = 3.
Proof. split; [apply sqrt_pos | apply sqrt_sqrt; lra]. Qed.

Lemma adjacent_limit_nonpos g : sqrt 3 / 2 <= g <= 1 -> adjacent_limit g <= 0.
Proof.
  intros range. destruct root_three. unfold adjacent_limit. enough (sqrt (3 * (1 - g ^ 2)) <= g) by lra.
  apply below_root; [lra | rewrite sqrt_sqrt; nra].
Qed.

(* The ellipsoid's inequality for n other edges, of sum r, implies that for one. *)
Lemma one_other_is_worst (n : nat) g r : (1 <= n)%nat -> 1 / 2 <= g -> 0 <= r ->
  ((INR n + 1) * g / 2 + INR n - 1 / 2 + r) ^ 2 <= INR n * (1 + g) * (INR n + r) -> g * g + g * r + r * r <= 3 / 4.
Proof.
  intros many strong nonneg ellipsoid.
  assert (gap : g * g + g * r + r * r - 3 / 4 <= - (INR n - 1) * ((INR n + 3) * g * g + 2 * g - 4 + 4 * r) / 4) by lra.
  clear ellipsoid. destruct (Nat.eq_dec n 1) as [-> | ?]; [simpl in gap; lra |].
  assert (two : 2 <= INR n) by (apply (le_INR 2); lia).
  destruct (Rle_dec 0 (5 * g * g + 2 * g - 4 + 4 * r)) as [large | small%Rnot_le_lt].
  - assert (0 <= (INR n + 3) * g * g + 2 * g - 4 + 4 * r) by nra. nra.
  - (* Otherwise (g, r) lies under a chord of the ellipse. *)
    clear gap two. assert (g <= 3 / 4) by nra. assert (r <= 1 - g - (g - 1 / 2) / 2) by nra.
    assert (0 <= (1 - g - (g - 1 / 2) / 2 - r) * (1 - g - (g - 1 / 2) / 2 + r + g)) by (apply Rmult_le_pos; lra).
    nra.
Qed.

Section LevelTwo.
Variables (V : list nat) (L : word -> R).
Hypothesis L_feasible : feasible V 2 L.
Notation x := (overlap L).

Lemma adjacent_bound i j l : subset [i; j; l] V -> h L i l <= adjacent_limit (h L i j).
Proof.
  intros triple. pose proof (triangle_bound V L L_feasible i j l triple) as triangle.
  pose proof (adjacent_discriminant V L L_feasible i j l triple) as roots. unfold overlap in roots.
  assert (range : -1 <= h L i j <= 1) by (apply (h_range V L L_feasible); vertices).
  destruct (Rle_dec (-1 / 2) (h L i j + h L i l)).
  - apply within_ellipse.
    enough ((h L i j + h L i l + 1 / 2) ^ 2 <= ((1 + h L i j) / 2 + (1 + h L i l) / 2 - (1 + h L j l) / 2) ^ 2) by lra.
    apply pow_incr. lra.
  - unfold adjacent_limit. pose proof (sqrt_pos (3 * (1 - h L i j ^ 2))). lra.
Qed.

Section Ellipsoid.
Variables (i : nat) (W : list nat).
Hypotheses (star : subset (i :: W) V) (positive : forall j, In j W -> 0 < h L i j).
Let d := INR (length W).
Let v j := sqrt (x i j).
Let shift := sum_over W v / (d + 1).
Let y j := v j - shift.

Lemma root_facts j : In j W -> 0 < v j /\ v j * v j = x i j /\ 1 / 2 < x i j.
Proof.
  intros ?%positive. assert (1 / 2 < x i j) by (unfold overlap; lra).
  repeat split; [apply sqrt_lt_R0 | apply sqrt_sqrt |]; lra.
Qed.

Lemma sum_of_roots : sum_over W v = (d + 1) * shift.
Proof. unfold shift. field. pose proof (pos_INR (length W)). unfold d. lra. Qed.

Lemma weights_nonneg j : In j W -> 0 <= y j.
Proof.
  intros (? & ? & ?)%root_facts. assert (0 <= d) by apply pos_INR.
  pose proof (sum_squared_le W v) as cauchy. fold d in cauchy.
  rewrite (sum_affine W (/ 2) (/ 2) (h_plus L i) (fun j => v j * v j)), sum_of_roots in cauchy.
  2: { intros l Hl. destruct (root_facts l Hl) as (_ & -> & _). apply positive in Hl.
       unfold h_plus, overlap. rewrite Rmax_left; lra. }
  fold d in cauchy. pose proof (star_at_most_one V L L_feasible i W star).
  assert (scaled : (d + 1) * (d + 1) * (shift * shift) <= (d + 1) * (d + 1) * (1 / 2)) by nra.
  apply Rmult_le_reg_l in scaled; [| nra]. enough (shift <= v j) by (unfold y; lra). apply below_root; lra.
Qed.

Lemma pair_term j l : subset [j; l] W -> y j / v j * (y l / v l) * (x i j + x i l - x j l) / 2 <= y j * y l.
Proof.
  intros leaves. pose proof (adjacent_discriminant V L L_feasible i j l (star_triple V i j l W star leaves)) as roots.
  apply subset_pair in leaves as (Hj & Hl & _).
  destruct (root_facts j Hj) as (? & j_square & _), (root_facts l Hl) as (? & l_square & _).
  assert (x i j + x i l - x j l <= 2 * v j * v l).
  { apply below_root; [nra |]. replace (2 * v j * v l * _) with (4 * (v j * v j) * (v l * v l)) by ring.
    rewrite j_square, l_square. lra. }
  assert (0 <= y j / v j * (y l / v l)).
  { apply Rmult_le_pos; apply Rle_mult_inv_pos; auto using weights_nonneg. }
  replace (y j * y l) with (y j / v j * (y l / v l) * (v j * v l)) by (field; lra). nra.
Qed.

Lemma star_ellipsoid : (d + 1) * sum_over W (x i) - sum_over W v ^ 2 <= (d + 1) / 2.
Proof.
  pose proof (star_variance V L L_feasible (fun j => y j / v j) i W star) as variance. cbv beta in variance.
  assert (distinct : NoDup W) by (apply subset_cons in star; apply star).
  pose proof (pair_sum_le W _ _ distinct pair_term) as cross.
  rewrite (sum_ext W _ (fun j => x i j + - shift * v j)), sum_plus, sum_scale in variance.
  2: { intros j (? & <- & _)%root_facts. unfold y. field. lra. }
  rewrite (sum_ext W (fun j => _ * _ * _) (fun j => y j * y j)) in variance.
  2: { intros j (? & <- & _)%root_facts. field. lra. }
  pose proof (double_sum W (fun j l => y j * y l)) as square. cbv beta in square.
  rewrite sum_product in square.
  rewrite (pair_sum_ext W _ (fun j l => 2 * (y j * y l))), pair_sum_scale in square by (intros; auto; ring).
  rewrite (sum_affine W 1 (- shift) v y) in square by (intros; unfold y; ring).
  assert (squares : sum_over W (fun j => y j * y j) = sum_over W (fun j => x i j + -2 * shift * v j + shift * shift)).
  { apply sum_ext. intros j (_ & <- & _)%root_facts. unfold y. ring. }
  rewrite !sum_plus, sum_scale, sum_const in squares. fold d in square, squares. rewrite sum_of_roots in *.
  set (mean := sum_over W (x i) + - shift * ((d + 1) * shift)) in *.
  assert (halved : mean ^ 2 <= mean / 2) by (unfold mean at 2; lra).
  assert (bounded : mean <= 1 / 2) by (clear - halved; nra). assert (0 <= d) by apply pos_INR.
  apply (Rmult_le_compat_l (d + 1)) in bounded; unfold mean in *; lra.
Qed.
End Ellipsoid.

Lemma others_in_ellipse i j W : subset (i :: j :: W) V -> W <> [] -> 1 / 2 <= h L i j ->
  (forall l, In l W -> 0 < h L i l) -> sum_over W (h L i) <= adjacent_limit (h L i j).
Proof.
  intros star nonempty strong positive.
  assert (all_positive : forall l, In l (j :: W) -> 0 < h L i l) by (intros l [<- | ?]; [lra | auto]).
  assert (nonneg : 0 <= sum_over W (h L i)) by (apply sum_nonneg; auto with real).
  assert (many : (1 <= length W)%nat) by (destruct W; [easy | simpl; lia]).
  apply within_ellipse, (one_other_is_worst (length W)); try assumption. apply le_INR in many. simpl in many.
  pose proof (star_ellipsoid i (j :: W) star all_positive) as ellipsoid.
  pose proof (sum_squared_le W (fun l => sqrt (x i l))) as cauchy. cbv beta in cauchy.
  rewrite (sum_ext W (fun l => _ * _) (x i)) in cauchy by (intros l ?%positive; apply sqrt_sqrt; unfold overlap; lra).
  cbn [length] in ellipsoid. rewrite !sum_cons, S_INR in ellipsoid.
  rewrite (sum_affine W (/ 2) (/ 2) (h L i) (x i)) in ellipsoid, cauchy by (intros; unfold overlap; lra).
  assert (root : sqrt (x i j) * sqrt (x i j) = x i j) by (apply sqrt_sqrt; unfold overlap; lra).
  set (v := sqrt (x i j)) in *. set (roots := sum_over W (fun l => sqrt _)) in *. unfold overlap in ellipsoid, root.
  apply Rle_trans with ((2 * v * roots) ^ 2); [apply pow_incr; split; [nra | lra] |].
  replace (_ ^ 2) with (4 * (v * v) * (roots * roots)) by ring. rewrite root. nra.
Qed.

Lemma others_bound i j W : subset (i :: j :: W) V -> sum_over W (h_plus L i) <= others_limit (h_plus L i j).
Proof.
  intros star. pose proof (star_at_most_one V L L_feasible i _ star) as linear. rewrite sum_cons in linear.
  unfold others_limit. destruct Rle_dec as [| strong%Rnot_le_lt]; [lra |]. clear linear.
  assert (edge : h_plus L i j = h L i j) by (revert strong; unfold h_plus, Rmax; destruct Rle_dec; lra).
  rewrite edge in *. unfold h_plus. rewrite sum_positive_part.
  set (keep := fun l => if Rlt_dec 0 (h L i l) then true else false).
  assert (positive : forall l, In l (filter keep W) -> 0 < h L i l).
  { unfold keep. intros l [_ ?]%filter_In. now destruct Rlt_dec. }
  pose proof (subset_star_filter keep _ _ _ star) as smaller. cbn [filter] in smaller. unfold keep at 1 in smaller.
  destruct Rlt_dec; [| lra]. destruct (filter keep W) as [| l rest].
  - rewrite sum_nil. destruct Rle_dec; [| lra]. apply within_ellipse. destruct root_three. nra.
  - assert (bound : sum_over (l :: rest) (h L i) <= adjacent_limit (h L i j)).
    { apply others_in_ellipse; easy || lra. }
    destruct Rle_dec; [exact bound |]. apply (Rle_trans _ _ _ bound), adjacent_limit_nonpos. split; [lra |].
    apply (h_range V L L_feasible), (subset_star_edge _ _ _ _ star). now left.
Qed.
End LevelTwo.

Theorem lemma_5_3 : Statement.lemma_5_3.
Proof.
  intros V k L i j l level L_feasible%(at_level_two _ _ _ level) triple.
  pose proof (adjacent_bound V L L_feasible i j l triple) as bound. split; [exact bound |].
  intros strong. apply (Rle_trans _ _ _ bound), adjacent_limit_nonpos. split; [exact strong |].
  apply (h_range V L L_feasible). vertices.
Qed.

Theorem nonlinear_star_bound : Statement.nonlinear_star_bound.
Proof. intros V k L i j W level L_feasible%(at_level_two _ _ _ level). now apply others_bound. Qed.
