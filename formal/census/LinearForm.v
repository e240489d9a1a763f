(* Linear forms in 1 and the h_ij, and their greatest value on the sign box: h in [0, 1] on edges, in [-1, 0] elsewhere.
   Row j holds the coefficients of the pairs i < j. A short list goes on with zeros. *)
From Coq Require Import Reals ZArith List Lra Lia.
From QMC Require Import Statement census.Monomials.
Import ListNotations.

Fixpoint update {A} (blank : A) (f : A -> A) (k : nat) (l : list A) : list A :=
  match k with O => f (hd blank l) :: tl l | S k' => hd blank l :: update blank f k' (tl l) end.

Section Total.
Context {A B : Type} (add : B -> B -> B) (nothing : B) (term : nat -> A -> B).

(* The sum of the terms of a list whose first place has the number k. *)
Fixpoint total (k : nat) (l : list A) : B :=
  match l with [] => nothing | a :: rest => add (term k a) (total (S k) rest) end.
End Total.

Record linear := { constant : Z; coefficients : list (list Z) }.

Definition zero_form : linear := {| constant := 0; coefficients := [] |}.

Definition add_term (c : Z) (a : monomial) (p : linear) : linear :=
  match a with
  | One => {| constant := constant p + c; coefficients := coefficients p |}
  | Pair i j =>
    {| constant := constant p;
       coefficients := update [] (update 0%Z (Z.add c) (Nat.min i j)) (Nat.max i j) (coefficients p) |}
  end.

Definition add_terms (c : Z) (terms : list monomial) (p : linear) : linear := fold_right (add_term c) p terms.

Definition box_maximum (joined : nat -> nat -> bool) (p : linear) : Z :=
  let row_maximum j := total Z.add 0%Z (fun i c => Z.max 0 (if joined i j then c else - c)) 0 in
  constant p + total Z.add 0%Z row_maximum 0 (coefficients p).

Open Scope R_scope.

Lemma total_update {A} (blank : A) f (term : nat -> A -> R) gain : (forall k, term k blank = 0) ->
  forall k first l, (forall a, term (k + first)%nat (f a) = term (k + first)%nat a + gain) ->
  total Rplus 0 term first (update blank f k l) = total Rplus 0 term first l + gain.
Proof.
  intros empty. induction k as [|k IH]; intros first l grows.
  - destruct l; simpl in *; rewrite grows, ?empty; lra.
  - simpl. rewrite IH by now rewrite Nat.add_succ_r. destruct l; simpl; rewrite ?empty; lra.
Qed.

Lemma total_le {A} (term : nat -> A -> R) (bound : nat -> A -> Z) l : (forall k a, term k a <= IZR (bound k a)) ->
  forall first, total Rplus 0 term first l <= IZR (total Z.add 0%Z bound first l).
Proof. intros below. induction l; intros first; simpl; [lra|]. rewrite plus_IZR. now apply Rplus_le_compat. Qed.

Section Value.
Variables (n : nat) (x : monomial -> R).
Hypotheses (x_one : x One = 1) (x_sym : forall i j, valid n (Pair i j) -> x (Pair i j) = x (Pair j i)).

(* Places that stand for no pair count as 0. *)
Definition variable (i j : nat) : R := if lt_dec i j then if lt_dec j n then x (Pair i j) else 0 else 0.

Definition value_of (p : linear) : R :=
  IZR (constant p) + total Rplus 0 (fun j => total Rplus 0 (fun i c => IZR c * variable i j) 0) 0 (coefficients p).

Lemma zero_form_value : value_of zero_form = 0.
Proof. apply Rplus_0_r. Qed.

Lemma add_term_value c a p : valid n a -> value_of (add_term c a p) = value_of p + IZR c * x a.
Proof.
  unfold value_of. destruct a as [|i j]; intros Ha; simpl; [rewrite plus_IZR, x_one; lra|].
  rewrite (total_update _ _ _ (IZR c * x (Pair i j))); [lra|reflexivity|]. intros row.
  apply total_update; [intros; lra|]. intros d. rewrite !Nat.add_0_r, plus_IZR.
  replace (variable _ _) with (x (Pair i j)); [lra|]. unfold variable.
  destruct (lt_dec _ _); [destruct (lt_dec _ n)|]; try (simpl in Ha; lia).
  destruct (le_lt_dec i j); [now rewrite Nat.min_l, Nat.max_r|rewrite Nat.min_r, Nat.max_l by lia; auto].
Qed.

Lemma add_terms_value c terms p : Forall (valid n) terms ->
  value_of (add_terms c terms p) = value_of p + IZR c * sum_over terms x.
Proof. induction 1; simpl; rewrite ?add_term_value by assumption; lra. Qed.

Theorem box_maximum_sound (joined : nat -> nat -> bool) p :
  (forall i j, valid n (Pair i j) -> if joined i j then 0 <= x (Pair i j) <= 1 else -1 <= x (Pair i j) <= 0) ->
  value_of p <= IZR (box_maximum joined p).
Proof.
  intros box. unfold value_of, box_maximum. rewrite plus_IZR. apply Rplus_le_compat_l, total_le.
  intros j row. apply total_le. intros i c. set (signed := if joined i j then c else (- c)%Z).
  pose proof (IZR_le _ _ (Z.le_max_l 0 signed)). pose proof (IZR_le _ _ (Z.le_max_r 0 signed)).
  unfold variable. destruct (lt_dec i j), (lt_dec j n); try lra.
  assert (range : valid n (Pair i j)) by (simpl; lia). apply box in range.
  subst signed. destruct (joined i j); rewrite ?opp_IZR in *; nra.
Qed.
End Value.
