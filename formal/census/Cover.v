(* A cover is a set of stars, at 1 each. What is left falls into parts with no edge between them, and a part of t
   vertices weighs at most floor(t/2) if t is a size that is already proved. *)
From Coq Require Import Reals List Permutation Lra Lia Bool Uint63.
From QMC Require Import Statement algebra.Interface census.Lists census.Isomorphism census.Graph census.Weight.
Import ListNotations.
Open Scope nat_scope.

Definition among (bits : int) (x : vertex) : bool := negb (bits land own_bit x =? 0)%uint63.

(* The component of the first vertex. It is only a guess, which [parts_bound] tests. *)
Definition first_component (g : graph) : int :=
  let spread part := filter (fun x => among (bits_of part) x || any (adjacent x) part) g in
  bits_of (Nat.iter (length g) spread (firstn 1 g)).

Fixpoint parts_bound (proved fuel : nat) (g : graph) : option nat :=
  match fuel with
  | O => match g with [] => Some 0 | _ => None end
  | S less =>
    let inside := among (first_component g) in
    let (part, rest) := (filter inside g, without inside g) in
    if (length part <=? proved) && all (fun x => all (fun y => negb (adjacent x y)) rest) part
    then option_map (Nat.add (length part / 2)) (parts_bound proved less rest) else None
  end.

Definition cover_bound (proved : nat) (stars : int) (g : graph) : option nat :=
  option_map (Nat.add (length (filter (among stars) g))) (parts_bound proved (length g) (without (among stars) g)).

Section Soundness.
Context {V : list nat} {h : nat -> nat -> R} (feasible_h : level_two V h) (proved : nat).
Hypothesis smaller : census_up_to proved.

Lemma split_pairs (test : vertex * nat -> bool) ps : faithful adjacent (edge h) ps -> subset (map snd ps) V ->
  let (U, W) := (map snd (filter test ps), map snd (without test ps)) in
  Permutation (U ++ W) (map snd ps) /\ subset (U ++ W) V /\ faithful adjacent (edge h) (without test ps).
Proof.
  intros F inside. pose proof (Permutation_map snd (filter_without test ps)) as P. rewrite map_app in P.
  split; [exact P|]. split; [exact (subset_permutation _ _ _ (Permutation_sym P) inside)|].
  revert F. apply faithful_incl, incl_filter.
Qed.

Lemma parts_bound_sound fuel : forall ps b, faithful adjacent (edge h) ps -> subset (map snd ps) V ->
  parts_bound proved fuel (map fst ps) = Some b -> (weight h (map snd ps) <= INR b)%R.
Proof.
  induction fuel as [|fuel IH]; intros ps b F inside; cbn [parts_bound].
  - destruct ps; [|easy]. intros [= <-]. apply Rle_refl.
  - unfold without. rewrite !filter_of_map, map_length. set (test := fun p : vertex * nat => among _ (fst p)).
    destruct (split_pairs test ps F inside) as (P & both & G).
    destruct (_ && _) eqn:tested; [|easy]. apply andb_prop in tested as [small%Nat.leb_le apart].
    destruct (parts_bound _ _ _) as [c|] eqn:rest; [|easy]. intros [= <-].
    rewrite <- (weight_permutation h feasible_h _ _ P both), (weight_apart h _ _ both), plus_INR.
    + apply Rplus_le_compat; [|exact (IH _ _ G (subset_right _ _ _ both) rest)].
      rewrite <- (map_length snd) in *. exact (smaller V h _ feasible_h (subset_left _ _ _ both) small).
    + intros x y (p & <- & Hp)%in_map_iff (q & <- & Hq)%in_map_iff.
      rewrite <- F by (eapply incl_filter; eassumption). apply negb_true_iff.
      rewrite all_spec in apart. specialize (apart _ (in_map fst _ _ Hp)).
      rewrite all_spec in apart. exact (apart _ (in_map fst _ _ Hq)).
Qed.

Theorem cover_bound_sound stars ps b : faithful adjacent (edge h) ps -> subset (map snd ps) V ->
  cover_bound proved stars (map fst ps) = Some b -> (weight h (map snd ps) <= INR b)%R.
Proof.
  intros F inside. unfold cover_bound, without. rewrite !filter_of_map.
  destruct (split_pairs (fun p => among stars (fst p)) ps F inside) as (P & both & G).
  destruct (parts_bound _ _ _) as [c|] eqn:rest; [|easy]. intros [= <-].
  apply (Rle_trans _ _ _ (weight_stars h feasible_h _ _ _ P inside)). rewrite plus_INR, !map_length.
  apply Rplus_le_compat_l, (parts_bound_sound _ _ _ G (subset_right _ _ _ both) rest).
Qed.
End Soundness.
