(* The induction on the size. Two vertices are one star, and an even size follows from the one below by averaging. *)
From Coq Require Import Reals List Lra Lia.
From QMC Require Import Statement algebra.Interface census.Lists census.Weight census.Range.
Import ListNotations.
Open Scope R_scope.

Lemma census_up_to_two : census_up_to 2.
Proof.
  intros V h [|a [|b [|c W]]] feasible_h inside short; [| | |simpl in short; lia];
    try apply (level_two_stars _ _ feasible_h) in inside; unfold pair_sum, half_floor; simpl in *; lra.
Qed.

Lemma next_odd_size k : census_up_to (2 * k) ->
  (forall V h W, level_two V h -> subset W V -> length W = (2 * k + 1)%nat ->
     in_range (edge h) (2 * k + 1) W = true -> weight h W <= INR k) ->
  census_up_to (2 * k + 1).
Proof.
  intros smaller chain V h W feasible_h inside short.
  destruct (Nat.eq_dec (length W) (2 * k + 1)) as [size|]; [|apply (smaller V); auto; lia].
  unfold half_floor. rewrite size, half_of_odd. destruct (Rle_lt_dec (weight h W) (INR k)) as [|heavy]; [assumption|].
  apply (chain V); auto. now apply (out_of_range feasible_h).
Qed.

Lemma next_even_size k : (1 <= k)%nat -> census_up_to (2 * k + 1) -> census_up_to (2 * S k).
Proof.
  intros positive%le_INR smaller V h W feasible_h inside short.
  destruct (Nat.eq_dec (length W) (2 * S k)) as [size|]; [|apply (smaller V); auto; lia].
  assert (average : (INR (length W) - 2) * weight h W <= INR (length W) * INR k).
  { apply weight_average. intros card [within shorter]%(card_subset _ _ inside).
    rewrite <- (half_of_odd k). replace (2 * k + 1)%nat with (length card) by lia. apply (smaller V); auto; lia. }
  unfold half_floor. rewrite size, half_of_even, ?mult_INR, !S_INR in *. change (weight h W <= INR k + 1).
  simpl INR in *. nra.
Qed.
