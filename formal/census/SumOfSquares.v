(* The bound of a sum-of-squares witness. The form of its Gram matrix is nonnegative, so adding that form to
   scale times the sum of h over the edges cannot lower it. The total is linear, and is bounded on the sign box. *)
From Coq Require Import String Reals ZArith List Lra Lia.
From QMC Require Import Statement algebra.Interface.
From QMC Require Import census.Lists census.Isomorphism census.Graph census.Weight census.Outcome.
From QMC Require Import census.Residual census.Definite census.Monomials census.LinearForm census.Gram.
Import ListNotations.

Definition joined (g : graph) (i j : nat) : bool :=
  match nth_error g i, nth_error g j with Some x, Some y => adjacent x y | _, _ => false end.

Definition edge_monomials (g : graph) : list monomial :=
  flat_map (fun '(i, j) => if joined g i j then [Pair i j] else []) (pairs (seq 0 (length g))).

(* A bound on scale times the weight. [gram] is in the order of the file. *)
Definition sign_box_bound (g : graph) (scale : Z) (gram : list Z) : outcome Z :=
  match read_gram (monomials (length g)) (rev' gram) zero_form with
  | None => Refuse "the Gram matrix has the wrong number of entries"
  | Some (Q, p) =>
    demand definite Q or "the Gram matrix is not proved positive semidefinite";
    Ok (box_maximum (joined g) (add_terms scale (edge_monomials g) p))
  end.

Lemma pairs_valid n first i j : In (i, j) (pairs (seq first n)) -> valid (first + n) (Pair i j).
Proof.
  revert first; induction n as [|n IH]; intros first; simpl; [easy|].
  intros [(k & [= <- <-] & ?%in_seq)%in_map_iff|later%IH]%in_app_or; simpl in *; lia.
Qed.

Lemma qubits_in_order W : map (qubit W) (seq 0 (length W)) = W.
Proof. induction W as [|a W IH]; simpl; [easy|]. rewrite <- seq_shift, map_map. now f_equal. Qed.

Open Scope R_scope.

Section Soundness.
Context {V : list nat} {h : nat -> nat -> R} (feasible_h : level_two V h) (ps : list (vertex * nat)).
Let g := map fst ps.
Let W := map snd ps.
Hypotheses (F : faithful adjacent (edge h) ps) (inside : subset W V).
Notation x := (first_moment (h := h) W).

Lemma same_length : length g = length W.
Proof. unfold g, W. now rewrite !map_length. Qed.

Lemma pair_at i : (i < length W)%nat -> exists p, In p ps /\ nth_error g i = Some (fst p) /\ qubit W i = snd p.
Proof.
  unfold W. rewrite map_length, <- nth_error_Some. destruct (nth_error ps i) as [p|] eqn:found; [intros _|easy].
  exists p. repeat split; [eapply nth_error_In, found| |apply nth_error_nth]; now apply map_nth_error.
Qed.

Lemma sign_box i j : valid (length W) (Pair i j) ->
  if joined g i j then 0 <= x (Pair i j) <= 1 else -1 <= x (Pair i j) <= 0.
Proof.
  intros Hv. pose proof (level_two_range _ _ feasible_h _ _ (pair_subset W inside i j Hv)) as range.
  destruct (qubits_differ W inside i j Hv) as (_ & _ & differ). destruct Hv as (Hi & Hj & _). unfold joined. simpl.
  destruct (pair_at i Hi) as (p & Hp & -> & at_i), (pair_at j Hj) as (q & Hq & -> & at_j).
  rewrite (F p q Hp Hq), <- at_i, <- at_j.
  destruct (edge h _ _) eqn:sign; [apply edge_spec in sign|apply (no_edge h _ _ differ) in sign]; lra.
Qed.

Lemma edge_monomials_sound : Forall (valid (length W)) (edge_monomials g) /\ sum_over (edge_monomials g) x = weight h W.
Proof.
  unfold weight. rewrite <- (qubits_in_order W) at 3. rewrite pair_sum_map. unfold edge_monomials, pair_sum.
  rewrite same_length. generalize (pairs_valid (length W) 0). generalize (pairs (seq 0 (length W))).
  induction l as [|[i j] l IH]; intros all_valid; [split; [constructor|reflexivity]|].
  destruct IH as [? total]; [auto with datatypes|].
  specialize (all_valid i j (or_introl eq_refl)). pose proof (sign_box i j all_valid) as sign.
  cbn [flat_map]. rewrite sum_app, total. simpl in sign |- *. unfold positive_part at 2.
  destruct (joined g i j); simpl; [rewrite Rmax_left|rewrite Rmax_right]; try split; auto; lra.
Qed.

Theorem sign_box_bound_sound scale gram b : (2 <= length W)%nat ->
  sign_box_bound g scale gram = Ok b -> IZR scale * weight h W <= IZR b.
Proof.
  intros two. destruct (level_two_moments _ _ feasible_h) as [M second]. unfold sign_box_bound. rewrite same_length.
  pose proof (level_two_symmetric _ _ feasible_h) as h_sym. pose proof (monomials_valid (length W)) as all_valid.
  destruct (read_gram _ _ _) as [[Q p]|] eqn:read; [|easy]. destruct (definite Q) eqn:passed; [|easy]. intros [= <-].
  apply (read_gram_sound second W inside h_sym _ all_valid) in read as [size value].
  apply (definite_sound _ _ _ _ (second_moment_matrix second W inside two) all_valid size) in passed.
  destruct edge_monomials_sound as [edges_valid edges].
  eapply Rle_trans; [|apply (box_maximum_sound (length W) x), sign_box].
  rewrite add_terms_value, value, zero_form_value, edges by eauto using first_moment_sym. lra.
Qed.
End Soundness.
