(* Colours that an isomorphism keeps: in each round, a vertex mixes in the sum of its neighbours' colours.
   The hash of a graph is the sum of its colours. Any mixing function would be sound. *)
From Coq Require Import List Permutation Uint63.
From QMC Require Import census.Isomorphism census.Graph.
Import ListNotations.
Open Scope uint63_scope.

Definition colouring := list (vertex * int).

Definition mix (own around : int) : int :=
  let a := (own * 0x1e3779b97f4a7c15 + around + 1) * 0x3f58476d1ce4e5b9 in
  let b := (a lxor (a >> 31)) * 0x14d049bb133111eb in
  b lxor (b >> 29).

Fixpoint around (x : vertex) (l : colouring) (sum : int) : int :=
  match l with [] => sum | (y, c) :: rest => around x rest (if adjacent x y then sum + c else sum) end.

Fixpoint after_rounds (rounds : nat) (g : graph) : colouring :=
  match rounds with
  | O => map (fun x => (x, 1)) g
  | S before => let l := after_rounds before g in map (fun p => (fst p, mix (snd p) (around (fst p) l 0))) l
  end.

Definition coloured : graph -> colouring := after_rounds 3.
Definition hash (l : colouring) : int := fold_left add (map snd l) 0.

(* The colour of one vertex, for the proofs. *)
Fixpoint colour (rounds : nat) (g : graph) (x : vertex) : int :=
  match rounds with O => 1 | S before => mix (colour before g x) (around x (after_rounds before g) 0) end.

Lemma after_rounds_colour rounds g : after_rounds rounds g = map (fun x => (x, colour rounds g x)) g.
Proof. induction rounds as [|k IH]; [reflexivity|]. cbn [after_rounds colour]. rewrite IH at 1. apply map_map. Qed.

Lemma add_swap a b c : a + b + c = a + c + b.
Proof. now rewrite <- !add_assoc, (add_comm b). Qed.

Lemma around_permutation x l m : Permutation l m -> forall sum, around x l sum = around x m sum.
Proof.
  induction 1 as [|[y c] l m _ IH|[y c] [z d] l|]; intros sum; cbn [around]; try congruence.
  destruct (adjacent x y), (adjacent x z); now rewrite 1?add_swap.
Qed.

Lemma total_permutation l m : Permutation l m -> forall sum, fold_left add l sum = fold_left add m sum.
Proof. induction 1; intros sum; cbn [fold_left]; try congruence. now rewrite add_swap. Qed.

Section Invariance.
Variables (ps : list (vertex * vertex)) (g g' : graph).
Hypothesis F : faithful adjacent adjacent ps.
Hypotheses (left : Permutation (map fst ps) g) (right : Permutation (map snd ps) g').

Lemma colour_invariant rounds p : In p ps -> colour rounds g (fst p) = colour rounds g' (snd p).
Proof.
  revert p; induction rounds as [|k IH]; intros p Hp; [reflexivity|]. cbn [colour]. rewrite (IH p Hp). f_equal.
  rewrite !after_rounds_colour.
  rewrite <- (around_permutation _ _ _ (Permutation_map _ left)).
  rewrite <- (around_permutation _ _ _ (Permutation_map _ right)).
  generalize 0, (incl_refl ps). generalize ps at 1 3 4. intros qs.
  induction qs as [|q qs IHq]; intros sum inside; [reflexivity|]. apply incl_cons_inv in inside as [Hq inside].
  cbn [map around]. rewrite (F p q Hp Hq), (IH q Hq). now apply IHq.
Qed.
End Invariance.

Theorem hash_invariant g g' : isomorphic adjacent adjacent g g' -> hash (coloured g) = hash (coloured g').
Proof.
  intros (ps & F & left & right). unfold hash, coloured. rewrite !after_rounds_colour, !map_map. cbn [snd].
  rewrite <- (total_permutation _ _ (Permutation_map _ left)), <- (total_permutation _ _ (Permutation_map _ right)).
  rewrite !map_map. f_equal. apply map_ext_in. now apply colour_invariant.
Qed.
