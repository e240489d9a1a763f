(* The SWAP relations, by multiplying out, and the same for the singlet projector P = (1 - SWAP)/2. *)
From Coq Require Import Reals List Lra Lia.
From QMC Require Import Statement algebra.Pairs algebra.Polynomials algebra.Rewriting algebra.Squares.
Import ListNotations.
Open Scope R_scope.

Definition singlet i j : list (R * word) := (/ 4, []) :: map (fun a => (- / 4, [(a, i); (a, j)])) [Ax; Ay; Az].

(* L(P_ij), the probability of the singlet. *)
Definition overlap L i j : R := (1 + h L i j) / 2.

Ltac multiply_out := unfold moment, value, overlap, h, swap, singlet; simpl.

Section Expansions.
Variables (V : list nat) (L : word -> R).
Hypothesis laws : obeys V 4 L.

(* Exchanges the two letters that stand between l and r. *)
Tactic Notation "commute" uconstr(l) uconstr(r) :=
  etransitivity; [eapply (obeys_commute _ _ _ laws l r); try eassumption; try congruence; spelled_fits | simpl].

Lemma two_letters a i j : subset [i; j] V -> L [(a, j); (a, i)] = L [(a, i); (a, j)].
Proof. intros (? & ? & ?)%subset_pair. now commute [] []. Qed.

Lemma same_axis a i j l : In i V -> In j V -> In l V -> L [(a, j); (a, i); (a, i); (a, l)] = L [(a, j); (a, l)].
Proof. intros. apply (obeys_square _ _ _ laws [(a, j)] [(a, l)]). spelled_fits. Qed.

Lemma other_axis a b c i j l : cyclic a b c -> In i V -> In j V -> In l V ->
  L [(b, j); (b, i); (a, i); (a, l)] = - L [(b, j); (a, i); (b, i); (a, l)].
Proof. intros axes ? ? ?. apply (obeys_anticommute _ _ _ laws [(b, j)] [(a, l)] _ _ _ _ axes). spelled_fits. Qed.

(* Moves the letters of qubit i to the front. *)
Lemma centre_first x y a b i j l : subset [i; j] V -> In l V ->
  L [(x, j); (a, i); (b, i); (y, l)] = L [(a, i); (b, i); (x, j); (y, l)].
Proof.
  intros (? & ? & ?)%subset_pair ?.
  commute [] [(b, i); (y, l)]. now commute [(a, i)] [(y, l)].
Qed.

Lemma square_same_axis a i j : subset [i; j] V -> L [(a, j); (a, i); (a, i); (a, j)] = L [].
Proof.
  intros (? & ? & ?)%subset_pair. rewrite same_axis by assumption.
  apply (obeys_square _ _ _ laws [] []). spelled_fits.
Qed.

Lemma square_other_axis a b c i j : cyclic a b c -> subset [i; j] V ->
  L [(a, j); (a, i); (b, i); (b, j)] = - L [(c, i); (c, j)] /\
  L [(b, j); (b, i); (a, i); (a, j)] = - L [(c, i); (c, j)].
Proof.
  intros axes edge. pose proof edge as (? & ? & ?)%subset_pair.
  assert (product : L [(a, i); (b, i); (a, j); (b, j)] = - L [(c, i); (c, j)]).
  { apply (obeys_product _ _ _ laws [] []); [assumption | spelled_fits]. }
  assert (flipped : L [(a, i); (b, i); (b, j); (a, j)] = - L [(a, i); (b, i); (a, j); (b, j)]).
  { apply (obeys_anticommute _ _ _ laws [(a, i); (b, i)] [] _ _ _ _ axes). spelled_fits. }
  rewrite (other_axis a b c), !centre_first by assumption. lra.
Qed.

(* The mixed terms of SWAP_ij SWAP_il cancel against those of SWAP_il SWAP_ij. *)
Lemma adjacent_other_axis a b c i j l : cyclic a b c -> subset [i; j; l] V ->
  L [(b, j); (b, i); (a, i); (a, l)] = - L [(a, l); (a, i); (b, i); (b, j)].
Proof.
  intros axes triple. pose proof triple as (? & ? & ? & ? & ? & ?)%subset_triple.
  rewrite (other_axis a b c), !centre_first by (assumption || vertices). f_equal.
  now commute [(a, i); (b, i)] [].
Qed.

Lemma swap_squared i j : subset [i; j] V -> moment L (swap i j) (swap i j) = L [].
Proof.
  intros edge. multiply_out. rewrite !square_same_axis, !(two_letters _ i j) by assumption.
  pose proof (square_other_axis _ _ _ i j xyz edge). pose proof (square_other_axis _ _ _ i j yzx edge).
  pose proof (square_other_axis _ _ _ i j zxy edge). lra.
Qed.

Lemma singlet_squared i j : subset [i; j] V -> moment L (singlet i j) (singlet i j) = value L (singlet i j).
Proof.
  intros edge. generalize (swap_squared i j edge). multiply_out. rewrite !(two_letters _ i j) by assumption. lra.
Qed.

Lemma h_symmetric_in i j : subset [i; j] V -> h L i j = h L j i.
Proof. intros edge. unfold h. now rewrite !(two_letters _ i j). Qed.

Hypothesis one : L [] = 1.

Lemma swap_value i j : value L (swap i j) = - h L i j.
Proof. multiply_out. lra. Qed.

Lemma singlet_value i j : value L (singlet i j) = overlap L i j.
Proof. multiply_out. lra. Qed.

Lemma swap_anticommutator i j l : subset [i; j; l] V ->
  moment L (swap i j) (swap i l) + moment L (swap i l) (swap i j) = - (1 + h L i j + h L i l + h L j l).
Proof.
  intros triple. assert (triple' : subset [i; l; j] V) by vertices. multiply_out.
  rewrite !same_axis, !(two_letters _ i j), !(two_letters _ i l), !(two_letters _ j l) by vertices.
  rewrite (adjacent_other_axis _ _ _ i j l xyz), (adjacent_other_axis _ _ _ i l j xyz),
    (adjacent_other_axis _ _ _ i j l yzx), (adjacent_other_axis _ _ _ i l j yzx),
    (adjacent_other_axis _ _ _ i j l zxy), (adjacent_other_axis _ _ _ i l j zxy) by assumption.
  lra.
Qed.

Lemma singlet_moment i j k l : subset [i; j] V ->
  moment L (singlet i j) (singlet k l) = (1 + h L i j + h L k l + moment L (swap i j) (swap k l)) / 4.
Proof. intros edge. multiply_out. rewrite !(two_letters _ i j) by assumption. lra. Qed.

Lemma swap_unordered i j k l : subset [i; j] V -> subset [k; l] V ->
  moment L (swap i j) (swap k l) = moment L (swap j i) (swap k l).
Proof.
  intros edge (? & ? & ?)%subset_pair. pose proof edge as (? & ? & ?)%subset_pair.
  assert (front : forall a b, L [(a, j); (a, i); (b, k); (b, l)] = L [(a, i); (a, j); (b, k); (b, l)]).
  { intros a b. now commute [] [(b, k); (b, l)]. }
  multiply_out. now rewrite !front, !(two_letters _ i j).
Qed.
End Expansions.

Lemma pair_words V i j c c' : subset [i; j] V ->
  all_words (hermitian_word V 2) ((c, []) :: map (fun a => (c', [(a, i); (a, j)])) [Ax; Ay; Az]).
Proof.
  intros [distinct inside] t [<- | (a & <- & _)%in_map_iff]; [split; [spelled_fits | constructor] |].
  repeat split; auto.
Qed.

Lemma swap_words V i j : subset [i; j] V -> all_words (hermitian_word V 2) (swap i j).
Proof. apply pair_words. Qed.

Lemma singlet_words V i j : subset [i; j] V -> all_words (hermitian_word V 2) (singlet i j).
Proof. apply pair_words. Qed.
