(* In the chain for an odd size s, degrees may be taken to lie from 2 to (s - 1)/2. A graph on fewer vertices is
   "in range" if it can be part of such a graph. Outside that range, stars and the smaller sizes give the claim. *)
From Coq Require Import Reals List Permutation Lra Lia Bool.
From QMC Require Import Statement algebra.Interface census.Lists census.Isomorphism census.Weight.
Import ListNotations.
Open Scope nat_scope.

Definition degree {A} (r : A -> A -> bool) (l : list A) (a : A) : nat := length (filter (r a) l).

Definition in_range {A} (r : A -> A -> bool) (s : nat) (l : list A) : bool :=
  let least := 2 + length l - s in
  let greatest := s / 2 in
  all (fun a => let d := degree r l a in if least <=? d then d <=? greatest else false) l.

Lemma in_range_spec {A} (r : A -> A -> bool) s l :
  in_range r s l = true <-> forall a, In a l -> 2 + length l - s <= degree r l a <= s / 2.
Proof. unfold in_range. rewrite all_spec. now setoid_rewrite both_true; setoid_rewrite Nat.leb_le. Qed.

Lemma in_range_isomorphic {A B} (r : A -> A -> bool) (q : B -> B -> bool) s l m :
  isomorphic r q l m -> in_range q s m = true -> in_range r s l = true.
Proof.
  intros same. rewrite !in_range_spec, (isomorphic_length _ _ _ _ same).
  apply isomorphic_in_order in same as (ps & F & -> & P). intros bounded a (p & <- & Hp)%in_map_iff.
  replace (degree r _ _) with (degree q m (snd p)); [apply bounded; rewrite <- P; now apply in_map|].
  unfold degree. rewrite <- (count_permutation _ _ _ P), !filter_of_map, !map_length. f_equal.
  apply filter_ext_in. intros p' Hp'. symmetry. now apply F.
Qed.

Lemma in_range_card {A} (r : A -> A -> bool) s a card l :
  Permutation (a :: card) l -> in_range r s l = true -> in_range r s card = true.
Proof.
  rewrite !in_range_spec. intros P bounded b Hb. specialize (bounded b (Permutation_in _ P (or_intror Hb))).
  unfold degree in *. rewrite <- (count_permutation _ _ _ P), <- (Permutation_length P) in bounded.
  cbn [filter length] in bounded. destruct (r b a); cbn [length] in bounded; lia.
Qed.

Lemma half_of_odd k : (2 * k + 1) / 2 = k.
Proof. symmetry. apply (Nat.div_unique _ _ _ 1); lia. Qed.

Lemma half_of_even k : 2 * k / 2 = k.
Proof. symmetry. apply (Nat.div_unique _ _ _ 0); lia. Qed.

Section OutOfRange.
Context {V : list nat} {h : nat -> nat -> R} (feasible_h : level_two V h).
Variables (k : nat) (W : list nat).
Hypotheses (smaller : census_up_to (2 * k)) (inside : subset W V) (size : length W = 2 * k + 1).

(* The neighbours of a have no edge between them, so stars at the other vertices cover all edges. *)
Lemma large_degree a : In a W -> k < degree (edge h) W a -> (weight h W <= INR k)%R.
Proof.
  intros Ha large. pose proof (filter_without (edge h a) W) as P. rewrite Permutation_app_comm in P.
  apply (Rle_trans _ _ _ (weight_stars h feasible_h _ _ _ P inside)).
  rewrite (weight_independent (V := V)), Rplus_0_r.
  - apply le_INR. apply Permutation_length in P. rewrite app_length in P. unfold degree in large. lia.
  - eapply subset_right, subset_permutation, inside. symmetry. exact P.
  - intros b c [? ?]%filter_In [? ?]%filter_In. now apply (no_triangle h feasible_h W a).
Qed.

(* Stars at the neighbours of a, if it has any, leave a isolated. *)
Lemma small_degree a : In a W -> degree (edge h) W a < 2 -> (weight h W <= INR k)%R.
Proof.
  intros Ha small. destruct (in_split _ _ Ha) as (U & U' & split). set (others := U ++ U').
  assert (P : Permutation (a :: others) W) by (rewrite split; apply Permutation_middle).
  unfold degree in small. rewrite <- (count_permutation _ _ _ P) in small. simpl in small.
  rewrite edge_irreflexive in small. rewrite <- (filter_without (edge h a) others), Permutation_middle in P.
  assert (rest : subset (a :: without (edge h a) others) V).
  { eapply subset_right, subset_permutation, inside. symmetry. exact P. }
  apply (Rle_trans _ _ _ (weight_stars h feasible_h _ _ _ P inside)).
  rewrite (weight_isolated h _ _ rest) by now intros b [_ ?%negb_true_iff]%filter_In.
  apply Permutation_length in P. rewrite app_length in P. cbn [length] in P.
  eapply Rle_trans; [apply Rplus_le_compat_l, (smaller V h _ feasible_h (subset_tail _ _ _ rest)); lia|].
  unfold half_floor. rewrite <- plus_INR. apply le_INR.
  pose proof (Nat.mul_div_le (length (without (edge h a) others)) 2). lia.
Qed.

Theorem out_of_range : (INR k < weight h W)%R -> in_range (edge h) (2 * k + 1) W = true.
Proof.
  intros heavy. apply in_range_spec. intros a Ha. rewrite half_of_odd.
  destruct (le_lt_dec 2 (degree (edge h) W a)) as [?|small]; [|apply (small_degree a Ha) in small; lra].
  destruct (le_lt_dec (degree (edge h) W a) k) as [?|large]; [lia|apply (large_degree a Ha) in large; lra].
Qed.
End OutOfRange.
