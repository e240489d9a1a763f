(* Two more levels give two more vertices. Let X be the sum of L(P_e) over the m positive pairs. Then X^2 is at most
   the sum of L(P_e P_f), which we share out so that row e gets at most L(P_e) (m + 1 + b)/2. *)
From Coq Require Import Reals List Permutation Lra Lia.
From QMC Require Import Statement algebra.Sums algebra.Pairs algebra.Rewriting algebra.Swaps algebra.Projectors.
From QMC Require Import algebra.Conditioning.
Import ListNotations.
Open Scope R_scope.

Definition avoids (e : nat * nat) (v : nat) : bool := negb (fst e =? v) && negb (snd e =? v).
Definition disjoint (e f : nat * nat) : bool := avoids e (fst f) && avoids e (snd f).
Definition same (e f : nat * nat) : bool := (fst e =? fst f) && (snd e =? snd f).

Lemma avoids_iff i j v : avoids (i, j) v = true <-> i <> v /\ j <> v.
Proof. unfold avoids. now rewrite Bool.andb_true_iff, !Bool.negb_true_iff, !Nat.eqb_neq. Qed.

Lemma length_avoiding i j W : NoDup W -> subset [i; j] W -> length W = (2 + length (filter (avoids (i, j)) W))%nat.
Proof.
  intros distinct (? & ? & ?)%subset_pair. apply (Permutation_length (l' := i :: j :: _)), NoDup_Permutation.
  - exact distinct.
  - rewrite !NoDup_cons_iff. simpl. rewrite !filter_In, !avoids_iff. intuition auto using NoDup_filter.
  - intros v. simpl. rewrite filter_In, avoids_iff.
    destruct (Nat.eq_dec i v), (Nat.eq_dec j v); intuition congruence.
Qed.

Section TwoMoreLevels.
Variables (V W : list nat) (L : word -> R) (s k : nat) (b : R).
Hypotheses (level : (2 <= k)%nat) (smaller : sum_at_most s k b) (L_feasible : feasible V (k + 2) L).
Hypotheses (inside : subset W V) (size : length W = (s + 2)%nat).

Let level_two : feasible V 2 L := at_level_two V (k + 2) L (Nat.le_add_l 2 k) L_feasible.
Let x (e : nat * nat) := overlap L (fst e) (snd e).
Let E := filter (fun e => if Rlt_dec 0 (h L (fst e) (snd e)) then true else false) (pairs W).

Lemma edge_in_pairs e : In e E -> In e (pairs W).
Proof. apply incl_filter. Qed.

Lemma within_W i j : In (i, j) (pairs W) -> subset [i; j] W.
Proof. apply pairs_subset, subset_refl, inside. Qed.

Lemma edge_overlap e : In e E -> 1 / 2 < x e.
Proof. intros [_ positive]%filter_In. unfold x, overlap. destruct Rlt_dec; [lra | discriminate]. Qed.

Definition share (e f : nat * nat) : R :=
  x e + (if same e f then x e else 0) + (if disjoint e f then 2 * joint L e f - x e else 0).

Lemma shares_cover e f : In e (pairs W) -> In f (pairs W) -> 4 * joint L e f <= share e f + share f e.
Proof.
  destruct e as [i j], f as [u v]. intros He Hf.
  pose proof (pairs_one_way i j W (proj1 inside) He) as one_way.
  pose proof (pairs_subset _ _ _ _ inside He) as e_edge. pose proof (pairs_subset _ _ _ _ inside Hf) as f_edge.
  assert (adjacent : forall c p q, subset [c; p; q] V ->
    4 * joint L (c, p) (c, q) <= overlap L c p + overlap L c q).
  { intros c p q triple. rewrite (joint_adjacent V) by assumption.
    enough (0 <= overlap L p q) by lra. apply (overlap_nonneg V L level_two). clear - triple. vertices. }
  pose proof e_edge as (? & ? & ?)%subset_pair. pose proof f_edge as (? & ? & ?)%subset_pair.
  unfold share, disjoint, avoids, same, x. cbn [fst snd].
  rewrite (joint_sym V L level_two u v), !(Nat.eqb_sym u), !(Nat.eqb_sym v) by assumption.
  destruct (Nat.eqb_spec i u), (Nat.eqb_spec i v), (Nat.eqb_spec j u), (Nat.eqb_spec j v);
    try congruence; subst; cbn [negb andb]; rewrite ?Rplus_0_r; try lra; try tauto.
  - rewrite (joint_same V) by assumption. lra.
  - apply adjacent, subset_triple. auto 7.
  - rewrite (joint_flip_right V), (overlap_sym V L level_two u v) by assumption. apply adjacent, subset_triple. auto 7.
  - rewrite (joint_flip V), (overlap_sym V L level_two i u) by assumption. apply adjacent, subset_triple. auto 7.
  - rewrite (joint_flip V), (joint_flip_right V), (overlap_sym V L level_two i v), (overlap_sym V L level_two u v)
      by (assumption || apply subset_pair; auto).
    apply adjacent, subset_triple. auto 7.
Qed.

Lemma same_row e : In e E -> sum_over E (fun f => if same e f then x e else 0) <= x e.
Proof.
  intros ?%edge_overlap. rewrite <- (sum_filter (same e) E (fun _ => x e)).
  apply Rle_trans with (sum_over [e] (fun _ => x e)); [| simpl; lra]. apply sum_sublist.
  - apply NoDup_filter, NoDup_filter, pairs_distinct, inside.
  - intros f [_ [?%Nat.eqb_eq ?%Nat.eqb_eq]%andb_prop]%filter_In. left. now apply injective_projections.
  - intros. lra.
Qed.

(* Given a singlet on e, the other s vertices hold at most b. *)
Lemma disjoint_row e : In e E -> sum_over E (fun f => if disjoint e f then 2 * joint L e f - x e else 0) <= x e * b.
Proof.
  destruct e as [i j]. intros He. assert (positive : 0 < x (i, j)) by (apply edge_overlap in He; lra).
  apply edge_in_pairs in He. pose proof (pairs_subset _ _ _ _ inside He) as edge.
  set (others := filter (avoids (i, j)) W). assert (others_inside : subset others V) by now apply subset_filter.
  assert (outside : ~ In i others /\ ~ In j others) by (unfold others; rewrite !filter_In, !avoids_iff; tauto).
  destruct others_inside as [distinct others_inside], outside as [i_outside j_outside].
  apply Rle_trans with (x (i, j) * pair_sum others (h_plus (conditioned L i j))).
  - unfold others, E. rewrite <- pair_sum_scale, pair_sum_filter, sum_filter. apply sum_le. intros [u v] Hf.
    unfold disjoint, h_plus. cbn [fst snd].
    pose proof (Rmax_l (h (conditioned L i j) u v) 0). pose proof (Rmax_r (h (conditioned L i j) u v) 0).
    destruct (_ && _)%bool eqn: apart, (Rlt_dec 0 _); try nra.
    assert (other : subset [u; v] others).
    { apply within_W, subset_pair in Hf. apply andb_prop in apart.
      apply subset_pair. unfold others. rewrite !filter_In. tauto. }
    pose proof (pairs_subset _ _ _ _ inside Hf). assert (1 <= k)%nat by lia.
    rewrite (joint_sym V), (conditioned_overlap V others k) by assumption.
    unfold x, overlap in *. cbn [fst snd] in *. nra.
  - apply Rmult_le_compat_l; [lra |]. apply (smaller others).
    + now apply (conditioned_feasible V).
    + now apply subset_refl.
    + apply within_W, (length_avoiding _ _ _ (proj1 inside)) in He.
      fold others in He. lia.
Qed.

Lemma bound_nonneg : 0 <= b.
Proof.
  destruct W as [| i [| j rest]]; simpl in size; try lia.
  pose proof inside as (_ & _ & (_ & _ & rest_inside)%subset_cons)%subset_cons.
  apply Rle_trans with (pair_sum rest (h_plus L)); [apply sum_nonneg; intros; apply Rmax_r |].
  apply (smaller V); [| exact rest_inside | lia].
  apply (feasible_monotone V V (k + 2)); [apply incl_refl | lia | exact L_feasible].
Qed.

Lemma larger_sum : pair_sum W (h_plus L) <= 1 + b.
Proof.
  set (X := sum_over E x). set (m := INR (length E)).
  assert (variance : X ^ 2 <= sum_over E (fun e => sum_over E (joint L e))).
  { rewrite <- (Rmult_1_l X). unfold X. rewrite <- sum_scale.
    eapply Rle_trans; [apply (projector_variance V L level_two E (fun _ => 1) (fun e => e)) |].
    - intros [i j] ?%edge_in_pairs. now apply (pairs_subset _ _ W).
    - apply sum_le. intros. apply sum_le. intros. lra. }
  assert (shared : 4 * sum_over E (fun e => sum_over E (joint L e)) <=
    sum_over E (fun e => sum_over E (share e)) + sum_over E (fun e => sum_over E (fun f => share f e))).
  { rewrite <- sum_scale, <- sum_plus. apply sum_le. intros. rewrite <- sum_scale, <- sum_plus. apply sum_le.
    intros. apply shares_cover; now apply edge_in_pairs. }
  rewrite <- (sum_exchange E E share) in shared.
  assert (rows : sum_over E (fun e => sum_over E (share e)) <= (m + 1 + b) * X).
  { unfold X. rewrite <- sum_scale. apply sum_le. intros e He. unfold share. rewrite !sum_plus, sum_const. fold m.
    pose proof (same_row e He). pose proof (disjoint_row e He). lra. }
  unfold pair_sum, h_plus. rewrite sum_positive_part. fold E.
  rewrite (sum_affine E 2 (-1) x) by (intros; unfold x, overlap; lra). fold X m.
  pose proof bound_nonneg. assert (0 <= m) by apply pos_INR. nra.
Qed.
End TwoMoreLevels.

Theorem two_more_levels : Statement.two_more_levels.
Proof. intros s k b level smaller V L W. now apply larger_sum. Qed.
