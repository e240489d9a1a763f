(* Every quantum state gives an L that is feasible at every level: L(w) = Re <psi| w |psi> / <psi|psi>. *)
From Coq Require Import Reals List Lra FunctionalExtensionality.
From Coquelicot Require Import Complex.
From QMC Require Import Statement algebra.Sums algebra.Polynomials algebra.Ideal.
Import ListNotations.
Open Scope R_scope.

Definition bits := nat -> bool.
Definition state := bits -> C.
Definition flip (i : nat) (b : bits) : bits := fun q => if Nat.eq_dec q i then negb (b q) else b q.
Definition sign (bit : bool) : R := if bit then -1 else 1.

Lemma flip_same i b : flip i b i = negb (b i).
Proof. unfold flip. now destruct Nat.eq_dec. Qed.

Lemma flip_other i j b : i <> j -> flip i b j = b j.
Proof. unfold flip. destruct Nat.eq_dec; congruence. Qed.

Lemma flip_twice i b : flip i (flip i b) = b.
Proof. extensionality q. unfold flip. now destruct Nat.eq_dec, (b q). Qed.

Lemma flip_commute i j b : flip i (flip j b) = flip j (flip i b).
Proof. extensionality q. unfold flip. now destruct (Nat.eq_dec q i), (Nat.eq_dec q j). Qed.

(* The Pauli matrices. *)
Definition act (letter : axis * nat) (psi : state) : state := fun b =>
  match letter with
  | (Ax, i) => psi (flip i b)
  | (Ay, i) => - Ci * sign (b i) * psi (flip i b)
  | (Az, i) => sign (b i) * psi b
  end%C.
Definition run (w : word) (psi : state) : state := fold_right act psi w.

Lemma run_app u v psi : run (u ++ v) psi = run u (run v psi).
Proof. apply fold_right_app. Qed.

Lemma run_scale w c (phi psi : state) : (forall b, phi b = c * psi b)%C -> forall b, (run w phi b = c * run w psi b)%C.
Proof. intros H. induction w as [| [[] i] w IH]; intros b; simpl; rewrite ?IH, ?H; ring. Qed.

Lemma run_pauli u c v psi b : pauli u c v -> run u psi b = (c * run v psi b)%C.
Proof.
  destruct 1 as [[] i | [] [] i j different | ? ? ? i [] | ? ? ? i []]; simpl;
    rewrite ?flip_twice, ?flip_same, ?flip_other by auto; try rewrite (flip_commute j i);
    try ring; destruct (b i); by_components.
Qed.

Lemma ideal_annihilates V d q psi b : ideal V d q -> valueC (fun w => run w psi b) q = 0.
Proof.
  induction 1 as [| a l u c v r q rule _ _ IH]; [reflexivity |]. simpl. rewrite IH, !run_app.
  rewrite (run_scale l c _ (run v (run r psi)) (fun b => run_pauli u c v _ b rule)). ring.
Qed.

(* The strings that differ from [base] only within V. *)
Fixpoint strings (base : bits) (V : list nat) : list bits :=
  match V with [] => [base] | i :: rest => strings base rest ++ map (flip i) (strings base rest) end.

Lemma sum_flip base V i : In i V ->
  forall f, sum_over (strings base V) (fun b => f (flip i b)) = sum_over (strings base V) f.
Proof.
  induction V as [| j V IH]; [easy |]. intros [-> | member] f; cbn [strings]; rewrite !sum_app, !sum_map.
  - rewrite Rplus_comm. f_equal. apply sum_ext. intros. now rewrite flip_twice.
  - rewrite (IH member f), <- (IH member (fun b => f (flip j b))). f_equal. apply sum_ext. intros.
    now rewrite flip_commute.
Qed.

Section Expectation.
Variables (V : list nat) (base : bits) (psi : state).
Hypothesis nonzero : fst (psi base) <> 0.

Definition dot (y z : C) : R := fst y * fst z + snd y * snd z.
Definition inner (phi chi : state) : R := sum_over (strings base V) (fun b => dot (phi b) (chi b)).
Definition expectation (w : word) : R := / inner psi psi * inner psi (run w psi).

Lemma norm_positive : 0 < inner psi psi.
Proof.
  unfold inner. induction V as [| i rest IH]; cbn [strings]; [unfold dot; simpl; nra |].
  rewrite sum_app. apply Rplus_lt_le_0_compat; [exact IH |]. apply sum_nonneg. intros. unfold dot. nra.
Qed.

Lemma act_adjoint a i phi chi : In i V -> inner phi (act (a, i) chi) = inner (act (a, i) phi) chi.
Proof.
  intros member. unfold inner. destruct a; [rewrite <- (sum_flip base V i member) .. |];
    apply sum_ext; intros b _; cbn [act]; rewrite ?flip_twice, ?flip_same; unfold dot; destruct (b i); simpl; ring.
Qed.

Lemma run_adjoint w : incl (qubits w) V -> forall phi chi, inner phi (run (rev w) chi) = inner (run w phi) chi.
Proof.
  induction w as [| [a i] w IH]; intros inside phi chi; [reflexivity |]. apply incl_cons_inv in inside as [? ?].
  cbn [rev]. rewrite run_app, IH by assumption. now apply act_adjoint.
Qed.

Lemma value_dot y (F : word -> C) p : value (fun w => dot y (F w)) p = dot y (value_real F p).
Proof. rewrite value_real_components. unfold dot. now rewrite value_plus, !value_scale. Qed.

Lemma expectation_vanishes d p : all_words (fits V d) p -> symmetrised_in_ideal V d p -> value expectation p = 0.
Proof.
  intros words (q & member & same).
  rewrite (value_ext _ (fun w => / (2 * inner psi psi) * inner psi (fun b => run w psi b + run (rev w) psi b)%C)).
  - rewrite value_scale. apply Rmult_eq_0_compat_l. unfold inner.
    rewrite value_sum, (sum_ext _ _ (fun _ => 0)), sum_const; [ring |].
    intros b _. rewrite value_dot. unfold value_real.
    rewrite <- (same (fun w => run w psi b)), (ideal_annihilates V d) by exact member. unfold dot. simpl. ring.
  - intros t [inside _]%words. pose proof norm_positive. unfold expectation.
    replace (inner psi (fun b => _ + _)%C) with (inner psi (run (snd t) psi) + inner psi (run (rev (snd t)) psi)).
    + rewrite run_adjoint by exact inside. replace (inner (run _ _) psi) with (inner psi (run (snd t) psi)).
      * field. lra.
      * apply sum_ext. intros. unfold dot. ring.
    + unfold inner. rewrite <- sum_plus. apply sum_ext. intros. unfold dot. simpl. ring.
Qed.

Lemma expectation_positive k p : all_words (basis_word V k) p -> 0 <= moment expectation p p.
Proof.
  intros words. set (image := fun b => value_real (fun w => run w psi b) p).
  replace (moment _ p p) with (/ inner psi psi * value (fun u => inner image (run u psi)) p).
  - apply Rmult_le_pos; [left; apply Rinv_0_lt_compat, norm_positive |]. unfold inner. rewrite value_sum.
    apply sum_nonneg. intros b _. rewrite value_dot. fold (image b). unfold dot. nra.
  - rewrite <- value_scale. apply value_ext. intros t [[inside _] _]%words. unfold expectation. rewrite value_scale.
    f_equal. rewrite (value_ext _ (fun v => inner (run (snd t) psi) (run v psi))).
    + unfold inner. rewrite value_sum. apply sum_ext. intros b _. rewrite value_dot. fold (image b). unfold dot. ring.
    + intros. now rewrite run_app, run_adjoint.
Qed.

Lemma expectation_feasible k : feasible V k expectation.
Proof.
  split; [| apply expectation_vanishes | apply expectation_positive].
  pose proof norm_positive. unfold expectation. simpl. field. lra.
Qed.

Lemma expectation_negated w : (forall b, run w psi b = - psi b)%C -> expectation w = -1.
Proof.
  intros negated. unfold expectation. replace (inner psi (run w psi)) with (-1 * inner psi psi).
  - pose proof norm_positive. field. lra.
  - unfold inner. rewrite <- sum_scale. apply sum_ext. intros. rewrite negated. unfold dot. simpl. ring.
Qed.
End Expectation.
