(* Lists and finite sums. The kernel evaluates both sides of && and ||, so tests that should stop early use "if". *)
From Coq Require Import Reals List Permutation Lra Bool.
From QMC Require Import Statement.
Import ListNotations.

Section Tests.
Context {A : Type} (test : A -> bool).
Fixpoint all (l : list A) : bool := match l with [] => true | a :: rest => if test a then all rest else false end.
Fixpoint any (l : list A) : bool := match l with [] => false | a :: rest => if test a then true else any rest end.
End Tests.

Lemma all_spec {A} (test : A -> bool) l : all test l = true <-> forall a, In a l -> test a = true.
Proof. exact (forallb_forall test l). Qed.

Lemma any_spec {A} (test : A -> bool) l : any test l = true <-> exists a, In a l /\ test a = true.
Proof. exact (existsb_exists test l). Qed.

Lemma both_true (a b : bool) : (if a then b else false) = true <-> a = true /\ b = true.
Proof. exact (andb_true_iff a b). Qed.

Definition without {A} (test : A -> bool) : list A -> list A := filter (fun a => negb (test a)).

Lemma filter_without {A} (test : A -> bool) l : Permutation (filter test l ++ without test l) l.
Proof.
  induction l as [|a l IH]; simpl; [constructor|].
  destruct (test a); simpl; [|rewrite <- Permutation_middle]; now constructor.
Qed.

Lemma filter_of_map {A B} (f : A -> B) test l : filter test (map f l) = map f (filter (fun a => test (f a)) l).
Proof. induction l as [|a l IH]; simpl; [|rewrite IH; destruct (test (f a))]; reflexivity. Qed.

Lemma count_permutation {A} (test : A -> bool) l m :
  Permutation l m -> length (filter test l) = length (filter test m).
Proof. induction 1; simpl; repeat destruct (test _); simpl; congruence. Qed.

(** * The deck of a list: its cards each lack one member. *)

Fixpoint deck {A} (l : list A) : list (list A) :=
  match l with [] => [] | a :: rest => rest :: map (cons a) (deck rest) end.

Lemma deck_length {A} (l : list A) : length (deck l) = length l.
Proof. induction l; simpl; [|rewrite map_length]; congruence. Qed.

Lemma deck_map {A B} (f : A -> B) l : deck (map f l) = map (map f) (deck l).
Proof. induction l as [|a l IH]; simpl; [|rewrite IH, !map_map]; reflexivity. Qed.

Lemma card_lacks_one {A} (l card : list A) : In card (deck l) -> exists a, Permutation (a :: card) l.
Proof.
  revert card; induction l as [|a l IH]; simpl; [easy|]. intros card [<-|Hin]; [now exists a|].
  apply in_map_iff in Hin as (rest & <- & Hin). destruct (IH _ Hin) as [b Hb].
  exists b. rewrite perm_swap. now constructor.
Qed.

(** * Sets of qubits *)

Lemma subset_permutation W W' V : Permutation W W' -> subset W V -> subset W' V.
Proof.
  intros P [distinct inside]. split; [now rewrite <- P|]. intros a. rewrite <- P. apply inside.
Qed.

Lemma subset_tail a W V : subset (a :: W) V -> subset W V.
Proof. intros [distinct inside]. split; [now inversion distinct|]. now apply incl_cons_inv in inside. Qed.

Lemma subset_right U W V : subset (U ++ W) V -> subset W V.
Proof. induction U; simpl; eauto using subset_tail. Qed.

Lemma subset_left U W V : subset (U ++ W) V -> subset U V.
Proof. intros H. apply (subset_right W), (subset_permutation (U ++ W)), H. apply Permutation_app_comm. Qed.

Lemma subset_two a b W V : subset W V -> In a W -> In b W -> a <> b -> subset [a; b] V.
Proof.
  intros [_ inside] ? ? ?. split; [repeat constructor; simpl; intuition|]. intros x [<-|[<-|[]]]; auto.
Qed.

Lemma subset_three a b c W V :
  subset W V -> In a W -> In b W -> In c W -> a <> b -> a <> c -> b <> c -> subset [a; b; c] V.
Proof.
  intros [_ inside] **. split; [repeat constructor; simpl; intuition|]. intros x [<-|[<-|[<-|[]]]]; auto.
Qed.

(** * Sums *)

Open Scope R_scope.

Section Sums.
Context {A : Type}.
Implicit Types (l : list A) (f g : A -> R).

Lemma sum_le l f g : (forall a, In a l -> f a <= g a) -> sum_over l f <= sum_over l g.
Proof. induction l; simpl; intros; [lra|apply Rplus_le_compat; auto]. Qed.

Lemma sum_ext l f g : (forall a, In a l -> f a = g a) -> sum_over l f = sum_over l g.
Proof. induction l; simpl; intros; [|f_equal]; auto. Qed.

Lemma sum_constant l c : sum_over l (fun _ => c) = INR (length l) * c.
Proof. induction l as [|a l IH]; cbn [length]; rewrite ?S_INR; simpl; lra. Qed.

Lemma sum_zero l f : (forall a, In a l -> f a = 0) -> sum_over l f = 0.
Proof. intros H. rewrite (sum_ext _ _ _ H), sum_constant. lra. Qed.

Lemma sum_plus l f g : sum_over l (fun a => f a + g a) = sum_over l f + sum_over l g.
Proof. induction l; simpl; lra. Qed.

Lemma sum_scale l c f : sum_over l (fun a => c * f a) = c * sum_over l f.
Proof. induction l as [|a l IH]; simpl; rewrite ?IH; lra. Qed.

Lemma sum_app l m f : sum_over (l ++ m) f = sum_over l f + sum_over m f.
Proof. induction l; simpl; lra. Qed.

Lemma sum_permutation l m f : Permutation l m -> sum_over l f = sum_over m f.
Proof. induction 1; simpl; lra. Qed.

Lemma sum_map {B} (k : B -> A) (l : list B) f : sum_over (map k l) f = sum_over l (fun b => f (k b)).
Proof. induction l; simpl; congruence. Qed.
End Sums.

Lemma pair_sum_cons a W f : pair_sum (a :: W) f = sum_over W (f a) + pair_sum W f.
Proof. unfold pair_sum; simpl. now rewrite sum_app, sum_map. Qed.

Lemma pair_sum_map k W f : pair_sum (map k W) f = pair_sum W (fun i j => f (k i) (k j)).
Proof. induction W as [|a W IH]; simpl; [|rewrite !pair_sum_cons, sum_map, IH]; reflexivity. Qed.

Lemma pair_sum_ext W f g : (forall a b, In a W -> In b W -> a <> b -> f a b = g a b) -> NoDup W ->
  pair_sum W f = pair_sum W g.
Proof.
  intros same. induction 1 as [|a W fresh _ IH]; [reflexivity|]. rewrite !pair_sum_cons, IH by auto with datatypes.
  f_equal. apply sum_ext. intros b Hb. apply same; simpl; auto. congruence.
Qed.

(* A member lies in all cards but one, and a pair in all but two. *)
Lemma deck_sum {A} (l : list A) f : sum_over (deck l) (fun c => sum_over c f) = (INR (length l) - 1) * sum_over l f.
Proof.
  induction l as [|a l IH]; cbn [length]; rewrite ?S_INR; simpl; [lra|].
  rewrite sum_map; simpl. rewrite sum_plus, IH, sum_constant, deck_length. lra.
Qed.

Lemma deck_pair_sum W f : sum_over (deck W) (fun c => pair_sum c f) = (INR (length W) - 2) * pair_sum W f.
Proof.
  induction W as [|a W IH]; cbn [length]; rewrite ?S_INR; simpl; [unfold pair_sum; simpl; lra|].
  rewrite sum_map, (sum_ext _ _ _ (fun c _ => pair_sum_cons a c f)), sum_plus, IH, deck_sum, pair_sum_cons. lra.
Qed.
