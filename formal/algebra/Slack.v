(* The graph of the positive pairs, and the slack that the star bound leaves at each vertex. *)
From Coq Require Import Reals List Permutation Lra Lia.
From QMC Require Import Statement algebra.Sums algebra.Pairs algebra.Swaps algebra.Projectors.
Import ListNotations.
Open Scope R_scope.

Section Slack.
Variables (V : list nat) (L : word -> R).
Hypotheses (distinct : NoDup V) (L_feasible : feasible V 2 L).
Notation x := (overlap L).

Definition positive_pair (u v : nat) := subset [u; v] V /\ 0 < h L u v.
Definition neighbours v :=
  filter (fun u => if Nat.eq_dec v u then false else if Rlt_dec 0 (h L v u) then true else false) V.
Definition load v : R := sum_over (neighbours v) (h L v).
Definition slack v : R := 1 - load v.

Lemma positive_pair_sym u v : positive_pair u v -> positive_pair v u.
Proof. intros [edge ?]. split; [vertices | now rewrite <- (h_sym V L L_feasible)]. Qed.

Lemma neighbours_iff u v : In v V -> In u (neighbours v) <-> positive_pair v u.
Proof.
  unfold neighbours, positive_pair. rewrite filter_In, subset_pair.
  destruct (Nat.eq_dec v u), (Rlt_dec 0 (h L v u)); intuition congruence.
Qed.

Lemma neighbours_star v : In v V -> subset (v :: neighbours v) V.
Proof.
  intros member. apply subset_cons. split; [exact member |]. split; [| now apply subset_filter, subset_refl].
  intros [? _]%neighbours_iff; [vertices | exact member].
Qed.

Lemma slack_nonneg v : In v V -> 0 <= slack v.
Proof.
  intros star%neighbours_star%(star_at_most_one V L L_feasible).
  enough (load v <= sum_over (neighbours v) (h_plus L v)) by (unfold slack; lra). apply sum_le. intros. apply Rmax_l.
Qed.

(* Each pair lies in two stars. *)
Lemma weighted_loads g : sum_over V (fun v => g v * load v) = pair_sum V (fun u v => (g u + g v) * h_plus L u v).
Proof.
  rewrite (sum_ext V _ (fun v => sum_over V (fun u => if Nat.eq_dec v u then 0 else g v * h_plus L v u))).
  - rewrite double_sum, (sum_ext V _ (fun _ => 0)), sum_const, Rmult_0_r, Rplus_0_l
      by (intros; now destruct Nat.eq_dec).
    apply pair_sum_ext; [exact distinct |]. intros u v edge. rewrite <- (h_plus_sym V L L_feasible u v edge).
    apply subset_pair in edge. destruct (Nat.eq_dec u v), (Nat.eq_dec v u); try lia. ring.
  - intros v _. unfold load, neighbours. rewrite sum_filter, <- sum_scale. apply sum_ext. intros u _.
    unfold h_plus. destruct Nat.eq_dec; [ring |]. destruct Rlt_dec; [rewrite Rmax_left | rewrite Rmax_right]; lra.
Qed.

Lemma total_slack : 2 * pair_sum V (h_plus L) = INR (length V) - sum_over V slack.
Proof.
  pose proof (weighted_loads (fun _ => 1)) as loads. cbv beta in loads. rewrite pair_sum_scale, sum_scale in loads.
  rewrite (sum_affine V (-1) 1 load slack) by (intros; unfold slack; ring). lra.
Qed.

Lemma cover_bound (cover : nat -> bool) : (forall u v, positive_pair u v -> cover u = true \/ cover v = true) ->
  pair_sum V (h_plus L) <= INR (length (filter cover V)).
Proof.
  intros covers. set (g v := if cover v then 1 else 0). apply Rle_trans with (sum_over V (fun v => g v * load v)).
  - rewrite weighted_loads. apply pair_sum_le; [exact distinct |]. intros u v edge. unfold h_plus, g.
    destruct (Rlt_dec 0 (h L u v)) as [positive |]; [rewrite Rmax_left by lra | rewrite Rmax_right; lra].
    destruct (covers u v (conj edge positive)) as [-> | ->]; destruct (cover _); lra.
  - rewrite <- (Rmult_1_r (INR _)), <- sum_const, sum_filter. apply sum_le. intros v ?%slack_nonneg.
    unfold g, slack in *. destruct (cover v); lra.
Qed.

Lemma bipartite_bound (colour : nat -> bool) : (forall u v, positive_pair u v -> colour u <> colour v) ->
  pair_sum V (h_plus L) <= half_floor (length V).
Proof.
  intros proper. set (other v := negb (colour v)).
  assert (sides : (length (filter colour V) + length (filter other V) = length V)%nat).
  { unfold other. clear. induction V as [| v rest IH]; simpl; [| destruct (colour v); simpl]; lia. }
  destruct (le_ge_dec (length (filter colour V)) (length (filter other V)));
    [apply Rle_trans with (INR (length (filter colour V))) | apply Rle_trans with (INR (length (filter other V)))];
    try (apply le_INR, Nat.div_le_lower_bound; lia);
    apply cover_bound; intros u v ?%proper; unfold other; destruct (colour u), (colour v); simpl; tauto.
Qed.

Section TwoNeighbours.
Variables v j l : nat.
Hypotheses (first : positive_pair v j) (second : positive_pair v l) (different : j <> l).

Lemma split_neighbours : exists rest, Permutation (neighbours v) (j :: l :: rest) /\ subset (v :: j :: l :: rest) V.
Proof.
  assert (member : In v V) by (destruct first; vertices).
  destruct (pull_out j (neighbours v)) as [others without_j]; [now apply neighbours_iff |].
  destruct (pull_out l others) as [rest without_l].
  { apply (neighbours_iff l v member) in second. rewrite without_j in second. now destruct second. }
  exists rest. rewrite without_l in without_j. split; [exact without_j |].
  apply (subset_permutation (v :: neighbours v)); auto using neighbours_star.
Qed.

Lemma slack_of_two : 2 * x j l <= 1 - h L v j - h L v l.
Proof.
  enough (h L v j + h L v l + h L j l <= 0) by (unfold overlap; lra).
  apply (triangle_bound V L L_feasible). destruct first, second. vertices.
Qed.

Lemma slack_at_degree_two : (forall u, positive_pair v u -> u = j \/ u = l) -> 2 * x j l <= slack v.
Proof.
  intros only. pose proof slack_of_two. enough (load v <= sum_over [j; l] (h L v)) by (unfold slack; simpl in *; lra).
  apply sum_sublist; [now apply NoDup_filter | |].
  - intros u [-> | ->]%neighbours_iff%only; simpl; auto. destruct first. vertices.
  - destruct first, second. intros u [<- | [<- | []]]; lra.
Qed.

(* Each further neighbour u has x_ju + x_lu >= x_jl/2, so that the slack is at least d/(d+1) x_jl. *)
Lemma slack_at_any_degree : 3 / 4 * x j l <= slack v.
Proof.
  destruct split_neighbours as (rest & same & star). unfold slack, load. rewrite (sum_permutation _ _ _ same).
  pose proof (star_identity V L L_feasible _ _ star) as identity.
  apply subset_cons in star as (_ & _ & leaves).
  assert (nonneg : 0 <= x j l) by (apply (overlap_nonneg V L L_feasible); destruct first, second; vertices).
  assert (through : INR (length rest) * (x j l / 2) <= sum_over rest (fun u => x j u + x l u)).
  { apply sum_at_least_const. intros u Hu. assert (triple : subset [u; j; l] V).
    { rewrite subset_triple. rewrite !subset_cons in leaves. unfold subset, incl in leaves. simpl in leaves.
      intuition (subst; auto). }
    pose proof (weighted_triangle V L L_feasible 1 1 u j l triple).
    rewrite !(overlap_sym V L L_feasible _ u) by (clear - triple; vertices). lra. }
  apply subset_cons in leaves as (_ & _ & (_ & _ & inside)%subset_cons).
  pose proof (pair_sum_nonneg _ _ x inside (overlap_nonneg V L L_feasible)).
  cbn [length] in identity. rewrite !pair_sum_cons, (sum_cons l rest), !S_INR in identity. rewrite sum_plus in through.
  destruct (Nat.eq_dec (length rest) 0) as [->%length_zero_iff_nil | ?]; [pose proof slack_of_two; simpl; lra |].
  assert (1 <= INR (length rest)) by (apply (le_INR 1); lia). nra.
Qed.
End TwoNeighbours.
End Slack.
