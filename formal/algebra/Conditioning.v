(* Conditioning on a singlet costs two levels: w |-> L(P w P)/L(P) is feasible on the other qubits. *)
From Coq Require Import Reals List Permutation Lra Lia.
From Coquelicot Require Import Complex.
From QMC Require Import Statement algebra.Sums algebra.Pairs algebra.Polynomials algebra.Ideal algebra.Rewriting.
From QMC Require Import algebra.Squares algebra.Swaps algebra.Projectors.
Import ListNotations.
Open Scope R_scope.

(* L(q* w q) *)
Definition sandwich (L : word -> R) q (w : word) : R := value (fun s => value (fun t => L (rev s ++ w ++ t)) q) q.
Definition conditioned L i j (w : word) : R := / overlap L i j * sandwich L (singlet i j) w.

Section Conditioning.
Variables (V W : list nat) (k : nat) (L : word -> R) (i j : nat).
Hypothesis L_feasible : feasible V (k + 2) L.
Hypotheses (edge : subset [i; j] V) (inside : incl W V) (i_outside : ~ In i W) (j_outside : ~ In j W).
Let laws := feasible_obeys _ _ _ L_feasible.
Let P := singlet i j.

Lemma wrapped_fits s w t : fits V 2 s -> fits W (2 * k) w -> fits V 2 t -> fits V (2 * (k + 2)) (rev s ++ w ++ t).
Proof.
  intros. apply (fits_app V 2 (2 * k + 2)); [now apply fits_rev | | lia].
  apply (fits_app V (2 * k) 2); eauto using fits_weaken.
Qed.

(* With p + p*, the symmetrisation of s* p t + t* p s lies in the ideal too. *)
Lemma wrapped_vanishes s t p :
  fits V 2 s -> fits V 2 t -> all_words (fits W (2 * k)) p -> symmetrised_in_ideal W (2 * k) p ->
  value (fun w => L (rev s ++ w ++ t)) p + value (fun w => L (rev t ++ w ++ s)) p = 0.
Proof.
  intros s_fits t_fits words member.
  rewrite <- (value_map_words L (fun w => rev s ++ w ++ t)), <- (value_map_words L (fun w => rev t ++ w ++ s)).
  rewrite <- value_app.
  apply (feasible_ideal _ _ _ L_feasible).
  { intros ? [(u & <- & ?)%in_map_iff | (u & <- & ?)%in_map_iff]%in_app_or; apply wrapped_fits; auto. }
  assert (generator : forall s t l u c v r, fits V 2 s -> fits V 2 t -> pauli u c v -> fits W (2 * k) (l ++ u ++ r) ->
    in_ideal V (2 * (k + 2)) (fun F => F (rev s ++ (l ++ u ++ r) ++ t) - c * F (rev s ++ (l ++ v ++ r) ++ t))%C).
  { intros s' t' l u c v r Hs Ht rule room. generalize (wrapped_fits _ _ _ Hs room Ht).
    rewrite <- !app_assoc, !(app_assoc (rev s') l). now apply in_ideal_generator. }
  eapply in_ideal_ext.
  - refine (in_ideal_map _ _ W _ (fun F w => F (rev s ++ w ++ t) + F (rev t ++ w ++ s))%C _ _ member).
    intros l u c v r rule room. eapply in_ideal_ext.
    + apply (in_ideal_combine _ _ 1); [apply (generator s t l u c v r) | apply (generator t s l u c v r)]; assumption.
    + intros F. cbv beta. ring.
  - intros F. change (valueC ?G (map _ ?q)) with (value_real G q).
    rewrite !value_real_components, !value_app, !value_map_words, <- !value_plus.
    f_equal; apply value_ext; intros u _; rewrite !rev_app_distr, !rev_involutive, <- !app_assoc; simpl; ring.
Qed.

Lemma sandwich_vanishes p :
  all_words (fits W (2 * k)) p -> symmetrised_in_ideal W (2 * k) p -> value (sandwich L P) p = 0.
Proof.
  intros words member. set (G := fun s t => value (fun w => L (rev s ++ w ++ t)) p).
  assert (reordered : value (sandwich L P) p = value (fun s => value (G s) P) P).
  { unfold sandwich. rewrite value_exchange. apply value_ext. intros. apply value_exchange. }
  enough (value (fun s => value (G s) P) P = -1 * value (fun s => value (G s) P) P) by lra.
  rewrite value_exchange at 1. rewrite <- value_scale. apply value_ext. intros s [? _]%(singlet_words V i j edge).
  rewrite <- value_scale. apply value_ext. intros t [? _]%(singlet_words V i j edge).
  enough (G (snd s) (snd t) + G (snd t) (snd s) = 0) by lra. now apply wrapped_vanishes.
Qed.

Lemma product_hermitian d w t : hermitian_word W d w -> In t P -> hermitian_word V (d + 2) (w ++ snd t).
Proof.
  intros [room distinct] term. destruct (singlet_words V i j edge t term) as [room' distinct']. split.
  - apply (fits_app V d 2); eauto using fits_weaken.
  - rewrite qubits_app. apply NoDup_append; auto. intros q ?%room.
    destruct term as [<- | (a & <- & _)%in_map_iff]; simpl; intuition congruence.
Qed.

Lemma sandwich_positive p : all_words (basis_word W k) p -> 0 <= moment (sandwich L P) p p.
Proof.
  intros words. replace (moment _ p p) with (moment L (times p P) (times p P)).
  - apply (square_nonneg _ _ _ L_feasible), all_words_combination.
    intros u ?%words%basis_word_hermitian ? (t & <- & ?)%in_map_iff. now apply product_hermitian.
  - unfold moment, sandwich. rewrite value_times. apply value_ext. intros u _.
    symmetry. rewrite value_exchange. apply value_ext. intros s _. rewrite value_times.
    apply value_ext. intros v _. apply value_ext. intros t _. now rewrite rev_app_distr, <- !app_assoc.
Qed.

Lemma conditioned_one : 0 < overlap L i j -> conditioned L i j [] = 1.
Proof.
  intros positive. unfold conditioned. change (sandwich _ _ []) with (moment L P P).
  unfold P. rewrite (singlet_squared V), singlet_value; [field; lra | apply L_feasible | | exact edge].
  apply (obeys_weaken V (2 * (k + 2))); [lia | exact laws].
Qed.

Lemma conditioned_feasible : 0 < overlap L i j -> feasible W k (conditioned L i j).
Proof.
  intros positive. split; [now apply conditioned_one | |]; unfold conditioned; fold P.
  - intros p words member. rewrite value_scale, sandwich_vanishes by assumption. ring.
  - intros p ?%sandwich_positive. rewrite moment_scale.
    apply Rmult_le_pos; [left; now apply Rinv_0_lt_compat | assumption].
Qed.

(* P w P = w P P = w P. *)
Lemma sandwich_commutes w : (1 <= k)%nat -> hermitian_word W 2 w -> sandwich L P w = value (fun t => L (rev w ++ t)) P.
Proof.
  intros level hermitian. assert (room : fits V 2 (rev w)).
  { apply fits_rev, (fits_weaken W V 2); [exact inside | lia | apply hermitian]. }
  unfold P. rewrite <- (singlet_squared V); [| apply (obeys_after V 4 2 _ _ _ laws room); lia | exact edge].
  apply value_ext. intros s Hs. apply value_ext. intros t [? _]%(singlet_words V i j edge).
  assert (reordered : Permutation (w ++ snd s) (rev (snd s) ++ w)).
  { rewrite <- Permutation_rev. apply Permutation_app_comm. }
  destruct (product_hermitian 2 w s hermitian Hs) as [product_fits distinct]. rewrite !app_assoc.
  apply (obeys_permutation _ _ _ (rev (snd s) ++ w) _ laws) with (l := []).
  - now rewrite <- reordered, <- !Permutation_rev.
  - unfold qubits. now rewrite <- reordered.
  - rewrite app_nil_l.
    apply (fits_app V 4 2); [exact (fits_permutation _ _ _ _ reordered product_fits) | assumption | lia].
Qed.

Lemma conditioned_overlap u v : (1 <= k)%nat -> 0 < overlap L i j -> subset [u; v] W ->
  joint L (u, v) (i, j) = overlap L i j * overlap (conditioned L i j) u v.
Proof.
  intros level positive other. rewrite <- (singlet_value (conditioned L i j)) by now apply conditioned_one.
  unfold conditioned. rewrite value_scale, <- Rmult_assoc, Rinv_r, Rmult_1_l by lra.
  apply value_ext. intros w ?%(singlet_words W u v other). symmetry. now apply sandwich_commutes.
Qed.
End Conditioning.
