(* Words of bounded degree, and the linearity of [value] and [moment]. *)
From Coq Require Import Reals List Permutation Lra Lia.
From QMC Require Import Statement algebra.Sums.
Import ListNotations.
Open Scope R_scope.

Lemma qubits_app u v : qubits (u ++ v) = qubits u ++ qubits v.
Proof. apply map_app. Qed.

Lemma fits_weaken W V d d' w : incl W V -> (d <= d')%nat -> fits W d w -> fits V d' w.
Proof. intros inside ? [? ?]. split; [now apply (incl_tran (m := W)) | lia]. Qed.

Lemma fits_app V d d' total u v : fits V d u -> fits V d' v -> (d + d' <= total)%nat -> fits V total (u ++ v).
Proof. intros [? ?] [? ?] ?. split; [rewrite qubits_app; now apply incl_app | rewrite app_length; lia]. Qed.

Lemma fits_permutation V d u v : Permutation u v -> fits V d u -> fits V d v.
Proof. intros same [inside ?]. unfold fits, qubits. split; [intros i |]; rewrite <- same; auto. Qed.

Lemma fits_rev V d w : fits V d w -> fits V d (rev w).
Proof. apply fits_permutation, Permutation_rev. Qed.

Lemma fits_replace V d l u v r :
  incl (qubits v) (qubits u) -> (length v <= length u)%nat -> fits V d (l ++ u ++ r) -> fits V d (l ++ v ++ r).
Proof.
  unfold fits, incl. rewrite !qubits_app, !app_length. intros fewer shorter [inside ?]. split; [| lia].
  intros i. specialize (fewer i). specialize (inside i). rewrite !in_app_iff in *. tauto.
Qed.

(* Proves [incl] or [fits] of a word whose letters are written out. *)
Ltac spelled_incl := intros ?; simpl; intuition congruence.
Ltac spelled_fits := split; [spelled_incl | simpl; lia].

Lemma value_ext L L' p : (forall t, In t p -> L (snd t) = L' (snd t)) -> value L p = value L' p.
Proof. intros H. apply sum_ext. intros t ->%H. reflexivity. Qed.

Lemma value_scale c L p : value (fun w => c * L w) p = c * value L p.
Proof. unfold value. rewrite <- sum_scale. apply sum_ext. intros. ring. Qed.

Lemma value_plus L L' p : value (fun w => L w + L' w) p = value L p + value L' p.
Proof. unfold value. rewrite <- sum_plus. apply sum_ext. intros. ring. Qed.

Lemma value_app L p q : value L (p ++ q) = value L p + value L q.
Proof. apply sum_app. Qed.

Lemma value_sum {A} (l : list A) F p :
  value (fun w => sum_over l (F w)) p = sum_over l (fun a => value (fun w => F w a) p).
Proof. unfold value. rewrite sum_exchange. apply sum_ext. intros. now rewrite sum_scale. Qed.

Lemma value_exchange F p q : value (fun u => value (F u) q) p = value (fun v => value (fun u => F u v) p) q.
Proof. unfold value at 2 3. rewrite value_sum. apply sum_ext. intros. apply value_scale. Qed.

Lemma moment_scale c L p q : moment (fun w => c * L w) p q = c * moment L p q.
Proof. unfold moment. rewrite <- value_scale. apply value_ext. intros. apply value_scale. Qed.

Definition map_words (f : word -> word) (p : list (R * word)) := map (fun t => (fst t, f (snd t))) p.

Lemma value_map_words L f p : value L (map_words f p) = value (fun w => L (f w)) p.
Proof. unfold value, map_words. now rewrite sum_map. Qed.

(* The sum of c(a) q(a) over a list of indices. *)
Definition combination {A} (l : list A) (c : A -> R) (q : A -> list (R * word)) : list (R * word) :=
  flat_map (fun a => map (fun t => (c a * fst t, snd t)) (q a)) l.

Lemma value_combination {A} L (l : list A) c q :
  value L (combination l c q) = sum_over l (fun a => c a * value L (q a)).
Proof.
  unfold value, combination. rewrite sum_flat_map. apply sum_ext. intros a _.
  rewrite sum_map, <- sum_scale. apply sum_ext. intros. simpl. ring.
Qed.

Definition all_words (P : word -> Prop) (p : list (R * word)) := forall t, In t p -> P (snd t).

Lemma all_words_combination {A} P (l : list A) c q :
  (forall a, In a l -> all_words P (q a)) -> all_words P (combination l c q).
Proof. intros H t (a & Ha & (u & <- & Hu)%in_map_iff)%in_flat_map. exact (H a Ha u Hu). Qed.

Lemma moment_combination {A} L (l : list A) c q :
  moment L (combination l c q) (combination l c q) =
  sum_over l (fun a => sum_over l (fun b => c a * c b * moment L (q a) (q b))).
Proof.
  unfold moment. rewrite value_combination. apply sum_ext. intros a _.
  rewrite value_exchange, value_combination, <- sum_scale. apply sum_ext. intros b _.
  rewrite value_exchange. ring.
Qed.

Definition times (p q : list (R * word)) := combination p fst (fun t => map_words (app (snd t)) q).

Lemma value_times L p q : value L (times p q) = value (fun u => value (fun v => L (u ++ v)) q) p.
Proof. unfold times. rewrite value_combination. apply sum_ext. intros. now rewrite value_map_words. Qed.

Lemma all_words_times (P Q PQ : word -> Prop) p q :
  all_words P p -> all_words Q q -> (forall u v, P u -> Q v -> PQ (u ++ v)) -> all_words PQ (times p q).
Proof. intros Hp Hq H. apply all_words_combination. intros t Ht ? (u & <- & Hu)%in_map_iff. simpl. auto. Qed.
