(* What a feasible L does on single words. L is real, so we keep the consequences of the Pauli relations in which the
   imaginary unit cancels. *)
From Coq Require Import Reals List Permutation Lra Lia.
From Coquelicot Require Import Complex.
From QMC Require Import Statement algebra.Polynomials algebra.Ideal.
Import ListNotations.
Open Scope R_scope.

Record obeys (V : list nat) (d : nat) (L : word -> R) : Prop := {
  obeys_square : forall l r a i, fits V d (l ++ [(a, i); (a, i)] ++ r) -> L (l ++ [(a, i); (a, i)] ++ r) = L (l ++ r);
  obeys_commute : forall l r a b i j, i <> j -> fits V d (l ++ [(a, i); (b, j)] ++ r) ->
    L (l ++ [(a, i); (b, j)] ++ r) = L (l ++ [(b, j); (a, i)] ++ r);
  obeys_anticommute : forall l r a b c i, cyclic a b c -> fits V d (l ++ [(b, i); (a, i)] ++ r) ->
    L (l ++ [(b, i); (a, i)] ++ r) = - L (l ++ [(a, i); (b, i)] ++ r);
  obeys_product : forall l r a b c i j, cyclic a b c -> fits V d (l ++ [(a, i); (b, i); (a, j); (b, j)] ++ r) ->
    L (l ++ [(a, i); (b, i); (a, j); (b, j)] ++ r) = - L (l ++ [(c, i); (c, j)] ++ r) }.

Section Feasible.
Variables (V : list nat) (k : nat) (L : word -> R).
Hypothesis L_feasible : feasible V k L.

Lemma two_terms u s v : fits V (2 * k) u -> fits V (2 * k) v ->
  in_ideal V (2 * k) (fun F => F u + F (rev u) - RtoC s * (F v + F (rev v)))%C -> L u = s * L v.
Proof.
  intros u_fits v_fits member.
  enough (zero : value L [(1, u); (- s, v)] = 0) by (unfold value in zero; simpl in zero; lra).
  apply (feasible_ideal _ _ _ L_feasible); [now intros t [<- | [<- | []]] |].
  apply (in_ideal_ext _ _ _ _ member). intros F. by_components.
Qed.

Lemma value_rev w : fits V (2 * k) w -> L (rev w) = L w.
Proof.
  intros room. rewrite <- (Rmult_1_l (L w)). apply two_terms; auto using fits_rev.
  apply (in_ideal_ext _ _ _ _ (in_ideal_zero _ _)). intros F. rewrite rev_involutive. ring.
Qed.

(* Two words that reduce to multiples of one word, with a real ratio s. *)
Lemma common_reduct s u c v c' w : congruent V (2 * k) u c w -> congruent V (2 * k) v c' w -> c = (RtoC s * c')%C ->
  fits V (2 * k) u -> fits V (2 * k) v -> L u = s * L v.
Proof.
  intros [u_plain u_star] [v_plain v_star] -> u_fits v_fits. apply two_terms; auto.
  eapply in_ideal_ext.
  - apply (in_ideal_combine _ _ (RtoC (- s))).
    + exact (in_ideal_combine _ _ 1 _ _ v_plain v_star).
    + exact (in_ideal_combine _ _ 1 _ _ u_plain u_star).
  - intros F. by_components.
Qed.

Lemma real_step l u v r : pauli u 1 v -> fits V (2 * k) (l ++ u ++ r) -> L (l ++ u ++ r) = L (l ++ v ++ r).
Proof.
  intros rule room. rewrite <- (Rmult_1_l (L (l ++ v ++ r))).
  eapply common_reduct; [apply congruent_step | apply congruent_refl | ..]; eauto using pauli_fits. ring.
Qed.

Lemma feasible_obeys : obeys V (2 * k) L.
Proof.
  assert (minus : forall x y, x = -1 * y -> x = - y) by (intros; lra).
  split.
  - intros l r a i. apply (real_step l _ []). constructor.
  - intros l r a b i j distinct. apply real_step. now constructor.
  - intros l r a b c i axes room.
    assert (room' : fits V (2 * k) (l ++ [(a, i); (b, i)] ++ r)) by (revert room; apply fits_replace; easy).
    eapply minus, common_reduct; [| | | exact room | exact room'].
    + exact (congruent_step _ _ l _ _ _ r (pauli_backward a b c i axes) room).
    + exact (congruent_step _ _ l _ _ _ r (pauli_forward a b c i axes) room').
    + by_components.
  - intros l r a b c i j axes room.
    pose proof (pauli_forward a b c i axes) as at_i. pose proof (pauli_forward a b c j axes) as at_j.
    pose proof (congruent_step _ _ l _ _ _ ([(a, j); (b, j)] ++ r) at_i room) as first.
    pose proof (pauli_fits _ _ l _ _ _ ([(a, j); (b, j)] ++ r) at_i room) as room'. rewrite app_assoc in room'.
    pose proof (congruent_step _ _ _ _ _ _ r at_j room') as second.
    apply (pauli_fits _ _ _ _ _ _ r at_j) in room'. rewrite <- !app_assoc in *.
    eapply minus, common_reduct; [| | | exact room | exact room'].
    + exact (congruent_trans _ _ _ _ _ _ _ first second).
    + apply congruent_refl.
    + by_components.
Qed.
End Feasible.

Lemma obeys_weaken V d d' L : (d' <= d)%nat -> obeys V d L -> obeys V d' L.
Proof.
  intros lower [square commute anticommute product].
  pose proof (fun w => fits_weaken V V d' d w (incl_refl V) lower). split; eauto.
Qed.

Lemma obeys_after V d e total L w :
  obeys V total L -> fits V e w -> (e + d <= total)%nat -> obeys V d (fun u => L (w ++ u)).
Proof.
  intros [square commute anticommute product] w_fits room.
  split; intros; rewrite !(app_assoc w l);
    [apply square | apply commute | eapply anticommute | apply product]; eauto;
    rewrite <- app_assoc; eapply fits_app; eauto.
Qed.

(* Letters on distinct qubits may be put in any order. *)
Lemma obeys_permutation V d L u v : obeys V d L -> Permutation u v -> NoDup (qubits u) ->
  forall l r, fits V d (l ++ u ++ r) -> L (l ++ u ++ r) = L (l ++ v ++ r).
Proof.
  intros laws. induction 1 as [| x u v _ IH | [a i] [b j] u | u v w same IH _ IH']; intros distinct l r room.
  - reflexivity.
  - apply NoDup_cons_iff in distinct. specialize (IH (proj2 distinct) (l ++ [x]) r). rewrite <- !app_assoc in IH. auto.
  - apply (obeys_commute _ _ _ laws l (u ++ r)); [| exact room].
    apply NoDup_cons_iff in distinct. simpl in *. intuition.
  - rewrite IH, IH'; auto.
    + unfold qubits. now rewrite <- same.
    + revert room. apply fits_permutation. now rewrite same.
Qed.

Lemma feasible_monotone V W k k' L : incl W V -> (k' <= k)%nat -> feasible V k L -> feasible W k' L.
Proof.
  intros inside lower [one vanishes positive]. assert (degrees : (2 * k' <= 2 * k)%nat) by lia. split.
  - exact one.
  - intros p room member. apply vanishes; [eauto using fits_weaken |].
    exact (in_ideal_weaken _ _ _ _ _ inside degrees member).
  - intros p basis. apply positive. intros t [room sorted]%basis. split; eauto using fits_weaken.
Qed.
