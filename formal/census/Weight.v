(* The weight of a set of qubits is the sum of h+ within it. Its edges are the pairs with h > 0.
   These are the bounds on a weight that need only stars and triangles. *)
From Coq Require Import Reals List Permutation Lra Lia.
From QMC Require Import Statement algebra.Interface census.Lists census.Isomorphism census.Graph.
Import ListNotations.
Open Scope R_scope.

Section Weight.
Context {V : list nat} (h : nat -> nat -> R).

Definition positive_part (a b : nat) : R := Rmax (h a b) 0.
Definition weight (W : list nat) : R := pair_sum W positive_part.
Definition edge (a b : nat) : bool := if Nat.eq_dec a b then false else if Rlt_dec 0 (h a b) then true else false.

(* g is the graph of the edges within W. *)
Definition depicts (g : graph) (W : list nat) : Prop := isomorphic adjacent edge g W.

Lemma edge_spec a b : edge a b = true <-> a <> b /\ 0 < h a b.
Proof. unfold edge. destruct (Nat.eq_dec a b), (Rlt_dec 0 (h a b)); intuition congruence. Qed.

Lemma edge_irreflexive a : edge a a = false.
Proof. unfold edge. now destruct (Nat.eq_dec a a). Qed.

Lemma no_edge a b : a <> b -> edge a b = false -> h a b <= 0.
Proof. unfold edge. destruct (Nat.eq_dec a b), (Rlt_dec 0 (h a b)); intros; (easy || lra). Qed.

Lemma weight_isolated a W : subset (a :: W) V -> (forall b, In b W -> edge a b = false) -> weight (a :: W) = weight W.
Proof.
  intros [distinct _] alone. unfold weight. rewrite pair_sum_cons, sum_zero; [lra|].
  intros b Hb. apply Rmax_right, no_edge; auto. inversion distinct. congruence.
Qed.

Lemma weight_apart U W : subset (U ++ W) V -> (forall a b, In a U -> In b W -> edge a b = false) ->
  weight (U ++ W) = weight U + weight W.
Proof.
  induction U as [|a U IH]; simpl; intros inside apart; [unfold weight, pair_sum; simpl; lra|].
  unfold weight in *. rewrite !pair_sum_cons, sum_app, IH, (sum_zero W); eauto using subset_tail; [lra|].
  intros b Hb. apply Rmax_right, no_edge; auto.
  destruct inside as [[fresh _]%NoDup_cons_iff _]. intros ->. auto with datatypes.
Qed.

Lemma weight_independent W : subset W V -> (forall a b, In a W -> In b W -> edge a b = false) -> weight W = 0.
Proof.
  induction W as [|a W IH]; intros inside apart; [reflexivity|].
  rewrite weight_isolated; auto with datatypes. apply (IH (subset_tail _ _ _ inside)). auto with datatypes.
Qed.

Lemma weight_deck W : sum_over (deck W) weight = (INR (length W) - 2) * weight W.
Proof. apply deck_pair_sum. Qed.

Hypothesis feasible_h : level_two V h.

Lemma edge_sym W a b : subset W V -> In a W -> In b W -> edge a b = edge b a.
Proof.
  intros inside Ha Hb. unfold edge. destruct (Nat.eq_dec a b), (Nat.eq_dec b a); try congruence.
  rewrite (level_two_symmetric _ _ feasible_h a b); eauto using subset_two.
Qed.

Lemma no_triangle W a b c : subset W V -> In a W -> In b W -> In c W ->
  edge a b = true -> edge a c = true -> edge b c = false.
Proof.
  intros inside Ha Hb Hc [? ?]%edge_spec [? ?]%edge_spec. apply Bool.not_true_is_false. intros [? ?]%edge_spec.
  enough (h a b + h a c + h b c <= 0) by lra. apply (level_two_triangles _ _ feasible_h). eauto using subset_three.
Qed.

Lemma weight_permutation W W' : Permutation W W' -> subset W V -> weight W = weight W'.
Proof.
  unfold weight. induction 1 as [|a W W' P IH|a b W|W W' W'' P IH _ IH']; intros inside.
  - reflexivity.
  - rewrite !pair_sum_cons, (sum_permutation _ _ _ P), IH; eauto using subset_tail.
  - assert (positive_part b a = positive_part a b); [|rewrite !pair_sum_cons; simpl; lra].
    unfold positive_part. f_equal. apply (level_two_symmetric _ _ feasible_h), (subset_left [b; a] W), inside.
  - rewrite IH, IH'; eauto using subset_permutation.
Qed.

(* Each vertex of U costs one star. *)
Lemma weight_stars U W X : Permutation (U ++ W) X -> subset X V -> weight X <= INR (length U) + weight W.
Proof.
  intros P inside. apply (subset_permutation _ _ _ (Permutation_sym P)) in inside.
  rewrite <- (weight_permutation _ _ P inside). clear P.
  induction U as [|a U IH]; cbn [length app]; rewrite ?S_INR; [simpl; lra|].
  specialize (IH (subset_tail _ _ _ inside)). apply (level_two_stars _ _ feasible_h) in inside.
  change (sum_over (U ++ W) (positive_part a) <= 1) in inside. unfold weight in *. rewrite pair_sum_cons. lra.
Qed.

Lemma weight_card W card : subset W V -> In card (deck W) -> weight W <= 1 + weight card.
Proof. intros inside [a P]%card_lacks_one. exact (weight_stars [a] card W P inside). Qed.

Lemma card_subset W card : subset W V -> In card (deck W) -> subset card V /\ S (length card) = length W.
Proof.
  intros inside [a P]%card_lacks_one. split; [|now rewrite <- P].
  eapply subset_tail, subset_permutation, inside. symmetry. exact P.
Qed.

(* If no card weighs more than b, then (n - 2) weight <= n b. *)
Lemma weight_average W b : (forall card, In card (deck W) -> weight card <= b) ->
  (INR (length W) - 2) * weight W <= INR (length W) * b.
Proof. intros light. rewrite <- weight_deck, <- (deck_length W), <- sum_constant. now apply sum_le. Qed.
End Weight.
