(* A matching of singlets, on consecutive qubits of a list, attains floor(s/2). *)
From Coq Require Import Reals List Lra.
From Coquelicot Require Import Complex.
From QMC Require Import Statement algebra.Sums algebra.Pairs algebra.Ideal algebra.States.
Import ListNotations.
Open Scope R_scope.

Fixpoint matching (W : list nat) : list (nat * nat) :=
  match W with i :: j :: rest => (i, j) :: matching rest | _ => [] end.

Fixpoint amplitude (W : list nat) (b : bits) : R :=
  match W with i :: j :: rest => (sign (b i) - sign (b j)) * amplitude rest b | _ => 1 end.

Lemma two_at_a_time (P : list nat -> Prop) :
  P [] -> (forall i, P [i]) -> (forall i j W, P W -> P (i :: j :: W)) -> forall W, P W.
Proof. intros none one two W. enough (P W /\ forall i, P (i :: W)) by tauto. induction W; intuition. Qed.

Lemma matching_in_pairs W : incl (matching W) (pairs W).
Proof.
  induction W as [| | i j W IH] using two_at_a_time; try easy.
  intros e [<- | ?%IH]; simpl; rewrite ?in_app_iff; auto.
Qed.

Lemma amplitude_outside q b W : ~ In q W -> amplitude W (flip q b) = amplitude W b.
Proof.
  induction W as [| | i j W IH] using two_at_a_time; simpl; auto. intros outside.
  rewrite IH, !flip_other; intuition.
Qed.

Lemma amplitude_nonzero W : NoDup W -> exists b, amplitude W b <> 0.
Proof.
  induction W as [| | i j W IH] using two_at_a_time; try (exists (fun _ => true); simpl; lra).
  intros [i_fresh [_ [b nonzero]%IH]%NoDup_cons_iff]%NoDup_cons_iff. simpl in i_fresh.
  destruct (Bool.bool_dec (b i) (b j)) as [same | different]; [exists (flip i b) | exists b]; simpl.
  - rewrite flip_same, flip_other, amplitude_outside, same by intuition. destruct (b j); simpl; lra.
  - destruct (b i), (b j); simpl; congruence || lra.
Qed.

Lemma amplitude_matched u v b W : NoDup W -> In (u, v) (matching W) ->
  amplitude W (flip v (flip u b)) = - amplitude W b /\ (b u = b v -> amplitude W b = 0).
Proof.
  induction W as [| | i j W IH] using two_at_a_time; try easy.
  intros [i_fresh [j_fresh distinct]%NoDup_cons_iff]%NoDup_cons_iff [[= -> ->] | matched]; simpl in *.
  - rewrite !amplitude_outside, flip_same, (flip_other v u), flip_same, flip_other by intuition.
    split; [destruct (b u), (b v); simpl | intros ->]; ring.
  - destruct (IH distinct matched) as [-> zero]. apply matching_in_pairs, pairs_members in matched.
    rewrite !flip_other by intuition congruence. split; [| intros ->%zero]; ring.
Qed.

Lemma singlet_eigenvalue a u v b W : NoDup W -> In (u, v) (matching W) ->
  run [(a, u); (a, v)] (fun b => RtoC (amplitude W b)) b = (- RtoC (amplitude W b))%C.
Proof.
  intros distinct matched. destruct (amplitude_matched u v b W distinct matched) as [negated zero].
  apply matching_in_pairs, (pairs_subset _ _ _ _ (subset_refl _ distinct)), subset_pair in matched as (_ & _ & ?).
  destruct a; simpl; rewrite ?negated, ?flip_other by assumption;
    destruct (b u), (b v); try rewrite (zero eq_refl); by_components.
Qed.

Lemma matched_sum L W : (forall u v, In (u, v) (matching W) -> h L u v = 1) ->
  half_floor (length W) <= pair_sum W (h_plus L).
Proof.
  induction W as [| | i j W IH] using two_at_a_time; try (intros _; apply Rle_refl). intros matched.
  change (length (i :: j :: W)) with (2 + length W)%nat.
  rewrite Nat.add_comm, half_floor_step, !pair_sum_cons, sum_cons.
  assert (nonneg : forall v, 0 <= sum_over W (h_plus L v)) by (intros; apply sum_nonneg; intros; apply Rmax_r).
  assert (1 <= h_plus L i j) by (rewrite <- (matched i j) by (now left); apply Rmax_l).
  pose proof (nonneg i). pose proof (nonneg j). lapply IH; [lra |]. intros. apply matched. now right.
Qed.

Lemma singlets V : NoDup V ->
  exists L, (forall k, feasible V k L) /\ half_floor (length V) <= pair_sum V (h_plus L).
Proof.
  intros distinct. destruct (amplitude_nonzero V distinct) as [base nonzero].
  exists (expectation V base (fun b => RtoC (amplitude V b))). split; [now apply expectation_feasible |].
  apply matched_sum. intros u v matched. unfold h.
  rewrite !expectation_negated by (exact nonzero || (intros; now apply singlet_eigenvalue)). lra.
Qed.
