(* Membership of the truncated ideal. A polynomial is handled here as its map F |-> valueC F q, so that an identity
   between polynomials is an identity of complex numbers. *)
From Coq Require Import Reals List Lra Lia.
From Coquelicot Require Import Complex.
From QMC Require Import Statement algebra.Sums algebra.Polynomials.
Import ListNotations.
Open Scope R_scope.

Ltac by_components := apply injective_projections; simpl; ring.

Definition in_ideal V d (poly : (word -> C) -> C) := exists q, ideal V d q /\ forall F, valueC F q = poly F.

Section Closure.
Variables (V : list nat) (d : nat).

Lemma in_ideal_ext poly poly' : in_ideal V d poly -> (forall F, poly F = poly' F) -> in_ideal V d poly'.
Proof. intros (q & member & same) H. exists q. split; congruence. Qed.

Lemma in_ideal_zero : in_ideal V d (fun _ => 0).
Proof. exists []. split; [constructor | reflexivity]. Qed.

Lemma in_ideal_combine a poly poly' :
  in_ideal V d poly -> in_ideal V d poly' -> in_ideal V d (fun F => a * poly F + poly' F)%C.
Proof.
  intros (q & member & same) other.
  apply (in_ideal_ext (fun F => a * valueC F q + poly' F)%C); [clear same | intros F; now rewrite same].
  induction member as [| b l u c v r q rule room _ (q' & member' & same)].
  - apply (in_ideal_ext _ _ other). intros F. simpl. ring.
  - eexists. split; [exact (ideal_more V d (a * b)%C l u c v r q' rule room member') |].
    intros F. simpl. rewrite same. ring.
Qed.

Lemma in_ideal_generator l u c v r :
  pauli u c v -> fits V d (l ++ u ++ r) -> in_ideal V d (fun F => F (l ++ u ++ r) - c * F (l ++ v ++ r))%C.
Proof.
  intros rule room. eexists. split; [exact (ideal_more V d 1 l u c v r [] rule room (ideal_zero V d)) |].
  intros F. simpl. ring.
Qed.

(* A linear map of polynomials that sends generators into the ideal sends all members into it. *)
Lemma in_ideal_map W e (T : (word -> C) -> word -> C) poly :
  (forall l u c v r, pauli u c v -> fits W e (l ++ u ++ r) ->
     in_ideal V d (fun F => T F (l ++ u ++ r) - c * T F (l ++ v ++ r))%C) ->
  in_ideal W e poly -> in_ideal V d (fun F => poly (T F)).
Proof.
  intros generators (q & member & same). apply (in_ideal_ext (fun F => valueC (T F) q)); [clear same | auto].
  induction member as [| a l u c v r q rule room _ IH]; [exact in_ideal_zero |].
  apply (in_ideal_ext _ _ (in_ideal_combine a _ _ (generators l u c v r rule room) IH)). intros F. simpl. ring.
Qed.

(* u = c v modulo the ideal, and the adjoint of that equation. *)
Definition congruent (u : word) (c : C) (v : word) :=
  in_ideal V d (fun F => F u - c * F v)%C /\ in_ideal V d (fun F => F (rev u) - Cconj c * F (rev v))%C.

Lemma congruent_refl w : congruent w 1 w.
Proof. split; apply (in_ideal_ext _ _ in_ideal_zero); intros F; by_components. Qed.

Lemma congruent_trans u c v c' w : congruent u c v -> congruent v c' w -> congruent u (c * c')%C w.
Proof.
  intros [first first'] [second second']. split.
  - apply (in_ideal_ext _ _ (in_ideal_combine c _ _ second first)). intros F. ring.
  - apply (in_ideal_ext _ _ (in_ideal_combine (Cconj c) _ _ second' first')). intros F. by_components.
Qed.

Lemma pauli_adjoint u c v : pauli u c v -> pauli (rev u) (Cconj c) (rev v).
Proof.
  assert (one : Cconj 1 = 1) by by_components.
  assert (forward : Cconj Ci = (- Ci)%C) by by_components.
  assert (backward : Cconj (- Ci)%C = Ci) by by_components.
  destruct 1; simpl; rewrite ?one, ?forward, ?backward; constructor; auto.
Qed.

Lemma congruent_step l u c v r : pauli u c v -> fits V d (l ++ u ++ r) -> congruent (l ++ u ++ r) c (l ++ v ++ r).
Proof.
  intros rule room. split; [now apply in_ideal_generator |].
  apply fits_rev in room. rewrite !rev_app_distr, <- !app_assoc in *.
  now apply in_ideal_generator; [apply pauli_adjoint |].
Qed.
End Closure.

Lemma pauli_fits V d l u c v r : pauli u c v -> fits V d (l ++ u ++ r) -> fits V d (l ++ v ++ r).
Proof. destruct 1; (apply fits_replace; [spelled_incl | simpl; lia]). Qed.

Lemma in_ideal_weaken W V d d' poly : incl W V -> (d <= d')%nat -> in_ideal W d poly -> in_ideal V d' poly.
Proof.
  intros inside lower. apply (in_ideal_map V d' W d (fun F => F)). intros.
  apply in_ideal_generator; eauto using fits_weaken.
Qed.

(* A complex functional on a real polynomial. *)
Definition value_real (F : word -> C) (p : list (R * word)) : C := valueC F (map (fun t => (RtoC (fst t), snd t)) p).

Lemma value_real_components F p : value_real F p = (value (fun w => fst (F w)) p, value (fun w => snd (F w)) p).
Proof.
  unfold value_real, value. induction p as [| t p IH]; simpl; [reflexivity |]. rewrite IH. by_components.
Qed.
