(* Inequalities at level 2. Each is L(H)^2 <= L(H^2) for a combination H of singlet projectors. *)
From Coq Require Import Reals List Lra Lia.
From QMC Require Import Statement algebra.Sums algebra.Pairs algebra.Rewriting algebra.Squares algebra.Swaps.
Import ListNotations.
Open Scope R_scope.

(* L(P_e P_f) *)
Definition joint L (e f : nat * nat) : R := moment L (singlet (fst e) (snd e)) (singlet (fst f) (snd f)).

Section LevelTwo.
Variables (V : list nat) (L : word -> R).
Hypothesis L_feasible : feasible V 2 L.
Let laws : obeys V 4 L := feasible_obeys V 2 L L_feasible.
Let one : L [] = 1 := feasible_one V 2 L L_feasible.
Notation x := (overlap L).

Lemma h_sym i j : subset [i; j] V -> h L i j = h L j i.
Proof. apply (h_symmetric_in V L laws). Qed.

Lemma h_plus_sym i j : subset [i; j] V -> h_plus L i j = h_plus L j i.
Proof. unfold h_plus. now intros ->%h_sym. Qed.

Lemma overlap_sym i j : subset [i; j] V -> x i j = x j i.
Proof. unfold overlap. now intros ->%h_sym. Qed.

Lemma swap_moment_sym i j k l : subset [i; j] V -> subset [k; l] V ->
  moment L (swap i j) (swap k l) = moment L (swap k l) (swap i j).
Proof. intros. apply (moment_symmetric V 2 L L_feasible); now apply swap_words. Qed.

Lemma swap_adjacent i j l : subset [i; j; l] V ->
  2 * moment L (swap i j) (swap i l) = - (1 + h L i j + h L i l + h L j l).
Proof.
  intros triple. rewrite <- (swap_anticommutator V L laws one), (swap_moment_sym i l i j) by vertices. ring.
Qed.

Lemma joint_sym i j k l : subset [i; j] V -> subset [k; l] V -> joint L (i, j) (k, l) = joint L (k, l) (i, j).
Proof. intros. apply (moment_symmetric V 2 L L_feasible); now apply singlet_words. Qed.

Lemma joint_flip i j k l : subset [i; j] V -> subset [k; l] V -> joint L (i, j) (k, l) = joint L (j, i) (k, l).
Proof.
  intros. unfold joint. cbn [fst snd].
  now rewrite !(singlet_moment V L laws), (swap_unordered V L laws i j), (h_sym i j) by vertices.
Qed.

Lemma joint_flip_right i j k l : subset [i; j] V -> subset [k; l] V -> joint L (i, j) (k, l) = joint L (i, j) (l, k).
Proof. intros. now rewrite joint_sym, joint_flip, joint_sym by vertices. Qed.

Lemma joint_same i j : subset [i; j] V -> joint L (i, j) (i, j) = x i j.
Proof. intros. unfold joint. cbn [fst snd]. now rewrite (singlet_squared V L laws), singlet_value. Qed.

Lemma joint_adjacent i j l : subset [i; j; l] V -> joint L (i, j) (i, l) = (x i j + x i l - x j l) / 4.
Proof.
  intros triple. unfold joint, overlap. cbn [fst snd]. rewrite (singlet_moment V L laws) by vertices.
  pose proof (swap_adjacent i j l triple). lra.
Qed.

Lemma projector_variance {A} (terms : list A) (c : A -> R) (e : A -> nat * nat) :
  (forall t, In t terms -> subset [fst (e t); snd (e t)] V) ->
  sum_over terms (fun t => c t * x (fst (e t)) (snd (e t))) ^ 2 <=
  sum_over terms (fun t => sum_over terms (fun u => c t * c u * joint L (e t) (e u))).
Proof.
  intros edges. erewrite sum_ext by (intros; rewrite <- singlet_value by exact one; reflexivity).
  apply (combination_variance V 2 L L_feasible terms c (fun t => singlet (fst (e t)) (snd (e t)))).
  auto using singlet_words.
Qed.

Lemma h_range i j : subset [i; j] V -> -1 <= h L i j <= 1.
Proof.
  intros edge. pose proof (variance_nonneg V 2 L L_feasible _ (swap_words V i j edge)) as variance.
  rewrite swap_value, (swap_squared V L laws), one in variance by assumption. nra.
Qed.

Lemma overlap_nonneg i j : subset [i; j] V -> 0 <= x i j.
Proof. intros ?%h_range. unfold overlap. lra. Qed.

Lemma joint_squared_le i j k l : subset [i; j] V -> subset [k; l] V -> joint L (i, j) (k, l) ^ 2 <= x i j * x k l.
Proof.
  intros e f. set (N := joint L _ _). enough (2 * N * (2 * N) <= 4 * x i j * x k l) by lra.
  apply discriminant; [now apply overlap_nonneg |]. intros t.
  lapply (projector_variance [(t, (i, j)); (1, (k, l))] fst snd); [| now intros ? [<- | [<- | []]]].
  cbn [sum_over fold_right fst snd]. rewrite !joint_same, (joint_sym k l i j) by assumption. fold N.
  intros variance. eapply Rle_trans in variance; [| apply pow2_ge_0]. lra.
Qed.

Lemma triangle_variance a b c i j l : subset [i; j; l] V ->
  (a * x i j + b * x i l + c * x j l) ^ 2 <= a * a * x i j + b * b * x i l + c * c * x j l
    + (a * b * (x i j + x i l - x j l) + a * c * (x i j + x j l - x i l) + b * c * (x i l + x j l - x i j)) / 2.
Proof.
  intros triple. lapply (projector_variance [(a, (i, j)); (b, (i, l)); (c, (j, l))] fst snd);
    [| intros ? [<- | [<- | [<- | []]]]; vertices].
  cbn [sum_over fold_right fst snd].
  rewrite !joint_same, (joint_sym i l i j), (joint_sym j l i j), (joint_sym j l i l), (joint_flip i j j l),
    (joint_flip i l j l), (joint_flip_right l i j l), !joint_adjacent,
    (overlap_sym j i), (overlap_sym l i), (overlap_sym l j) by vertices.
  lra.
Qed.

(* The three projectors of a triangle add up to 3/2 times a projector. *)
Lemma triangle_bound i j l : subset [i; j; l] V -> h L i j + h L i l + h L j l <= 0.
Proof.
  intros ?%(triangle_variance 1 1 1).
  enough (x i j + x i l + x j l <= 3 / 2) by (unfold overlap in *; lra). nra.
Qed.

(* u(u+v) P_ij + v(u+v) P_il - uv P_jl is u^2 + uv + v^2 times a projector. *)
Lemma weighted_triangle u v i j l : subset [i; j; l] V -> u * v * x j l <= (u + v) * (u * x i j + v * x i l).
Proof.
  intros variance%(triangle_variance (u * (u + v)) (v * (u + v)) (- u * v)).
  eapply Rle_trans in variance; [| apply pow2_ge_0].
  set (gap := (u + v) * (u * x i j + v * x i l) - u * v * x j l).
  assert (scaled : 0 <= (u * u + u * v + v * v) * gap) by (unfold gap; lra). clear variance.
  destruct (Req_dec v 0) as [-> | ?]; [destruct (Req_dec u 0) as [-> | ?]; [lra |] |].
  - assert (0 < u * u + u * 0 + 0 * 0) by nra. enough (0 <= gap) by (unfold gap in *; lra). nra.
  - assert (0 < u * u + u * v + v * v) by (pose proof (pow2_ge_0 (2 * u + v)); nra).
    enough (0 <= gap) by (unfold gap in *; lra). nra.
Qed.

(* So the square roots of x obey the triangle inequality. *)
Lemma adjacent_discriminant i j l : subset [i; j; l] V -> (x i j + x i l - x j l) ^ 2 <= 4 * x i j * x i l.
Proof.
  intros triple. simpl. rewrite Rmult_1_r. apply discriminant; [apply overlap_nonneg; vertices |].
  intros t. pose proof (weighted_triangle t 1 i j l triple). lra.
Qed.

Lemma star_triple i j l W : subset (i :: W) V -> subset [j; l] W -> subset [i; j; l] V.
Proof.
  intros star (Hj & Hl & ?)%subset_pair.
  apply (subset_star_edge _ _ _ _ star) in Hj, Hl. vertices.
Qed.

Lemma star_variance c i W : subset (i :: W) V ->
  sum_over W (fun j => c j * x i j) ^ 2 <=
  sum_over W (fun j => c j * c j * x i j) + pair_sum W (fun j l => c j * c l * (x i j + x i l - x j l) / 2).
Proof.
  intros star. pose proof (fun j => subset_star_edge i j W V star) as edges.
  eapply Rle_trans; [exact (projector_variance W c (pair i) edges) |]. rewrite double_sum. right. f_equal.
  - apply sum_ext. intros j ?%edges. now rewrite joint_same.
  - apply pair_sum_ext; [apply subset_cons in star; apply star |]. intros j l ?%(star_triple i _ _ W star).
    rewrite (joint_sym i l i j), joint_adjacent by vertices. lra.
Qed.

(* The slack of a star of degree d pays for the pairs of its leaves. *)
Lemma star_identity i W : subset (i :: W) V -> 2 * pair_sum W x <= (INR (length W) + 1) * (1 - sum_over W (h L i)).
Proof.
  intros star. pose proof (star_variance (fun _ => 1) i W star) as variance.
  rewrite (pair_sum_ext W _ (fun j l => / 2 * (x i j + x i l) + - / 2 * x j l)) in variance;
    [| apply subset_cons in star; apply star | intros; lra].
  rewrite pair_sum_plus, !pair_sum_scale, pair_sum_ends, !sum_scale in variance.
  rewrite (sum_affine W 2 (-1) (x i) (h L i)) by (intros; unfold overlap; lra).
  pose proof (pow2_ge_0 ((INR (length W) + 1) / 2 - sum_over W (x i))). lra.
Qed.

Lemma star_at_most_one i W : subset (i :: W) V -> sum_over W (h_plus L i) <= 1.
Proof.
  intros star. unfold h_plus. rewrite sum_positive_part. set (leaves := filter _ W).
  assert (smaller : subset (i :: leaves) V) by now apply subset_star_filter.
  pose proof (star_identity i leaves smaller). pose proof (pos_INR (length leaves)).
  apply subset_cons in smaller as (_ & _ & inside). pose proof (pair_sum_nonneg _ _ x inside overlap_nonneg). nra.
Qed.
End LevelTwo.

Lemma at_level_two V k L : (2 <= k)%nat -> feasible V k L -> feasible V 2 L.
Proof. apply feasible_monotone, incl_refl. Qed.
