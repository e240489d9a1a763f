(* A graph is a list of vertices of any type, with a test for adjacency. An isomorphism is a list of pairs of vertices.
   The same notion compares two graphs of the checker, and one of them with the positive pairs of a set of qubits. *)
From Coq Require Import List Permutation.
From QMC Require Import census.Lists.
Import ListNotations.

Section Definitions.
Context {A B : Type} (r : A -> A -> bool) (q : B -> B -> bool).

Definition faithful (ps : list (A * B)) : Prop :=
  forall p p', In p ps -> In p' ps -> r (fst p) (fst p') = q (snd p) (snd p').

Definition isomorphic (l : list A) (m : list B) : Prop :=
  exists ps, faithful ps /\ Permutation (map fst ps) l /\ Permutation (map snd ps) m.

Lemma faithful_incl ps qs : incl ps qs -> faithful qs -> faithful ps.
Proof. unfold faithful; auto. Qed.

Lemma faithful_isomorphic ps : faithful ps -> isomorphic (map fst ps) (map snd ps).
Proof. now exists ps. Qed.

Lemma isomorphic_permutation l m m' : Permutation m m' -> isomorphic l m -> isomorphic l m'.
Proof. intros P (ps & F & left & right). exists ps. now rewrite <- P. Qed.

Lemma isomorphic_length l m : isomorphic l m -> length l = length m.
Proof. intros (ps & _ & <- & <-). now rewrite !map_length. Qed.

(* The pairs can be listed in the order of the first graph. *)
Lemma isomorphic_in_order l m : isomorphic l m ->
  exists ps, faithful ps /\ l = map fst ps /\ Permutation (map snd ps) m.
Proof.
  intros (ps & F & left & right). symmetry in left. apply Permutation_map_inv in left as (qs & -> & P).
  exists qs. repeat split; [|now rewrite <- P]. apply (faithful_incl _ ps), F. intros p. now rewrite P.
Qed.
End Definitions.

Lemma isomorphic_refl {A} (r : A -> A -> bool) l : isomorphic r r l l.
Proof.
  exists (map (fun a => (a, a)) l). rewrite !map_map, !map_id. repeat split; auto.
  now intros p p' (a & <- & _)%in_map_iff (b & <- & _)%in_map_iff.
Qed.

Lemma isomorphic_sym {A B} (r : A -> A -> bool) (q : B -> B -> bool) l m : isomorphic r q l m -> isomorphic q r m l.
Proof.
  intros (ps & F & left & right). exists (map (fun p => (snd p, fst p)) ps). rewrite !map_map. repeat split; auto.
  intros p p' (a & <- & Ha)%in_map_iff (b & <- & Hb)%in_map_iff. symmetry. now apply F.
Qed.

Lemma compose_pairs {A B C} (ps : list (A * B)) (qs : list (B * C)) : map snd ps = map fst qs ->
  exists ts, map fst ts = map fst ps /\ map snd ts = map snd qs /\
    forall t, In t ts -> exists b, In (fst t, b) ps /\ In (b, snd t) qs.
Proof.
  revert qs; induction ps as [|[a b] ps IH]; intros [|[b' c] qs]; try discriminate; [now exists []|].
  intros [= <- middle]. destruct (IH _ middle) as (ts & left & right & through).
  exists ((a, c) :: ts); simpl. repeat split; try congruence.
  intros t [<-|(x & ? & ?)%through]; eauto.
Qed.

Lemma isomorphic_trans {A B C} (r : A -> A -> bool) (q : B -> B -> bool) (t : C -> C -> bool) l m n :
  isomorphic r q l m -> isomorphic q t m n -> isomorphic r t l n.
Proof.
  intros (ps & F & left & middle) (qs & G & middle' & right).
  destruct (isomorphic_in_order q t (map snd ps) n) as (us & G' & same & right').
  { exists qs. now rewrite middle. }
  destruct (compose_pairs _ _ same) as (ts & first & second & through).
  exists ts. rewrite first, second. repeat split; auto.
  intros p p' (b & Hp & Hu)%through (b' & Hp' & Hu')%through.
  exact (eq_trans (F _ _ Hp Hp') (G' _ _ Hu Hu')).
Qed.
