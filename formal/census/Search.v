(* Decides whether two graphs are isomorphic, by trying every way to pair vertices of equal colour.
   The answer is right both ways, so the checker needs no canonical form. *)
From Coq Require Import List Permutation Bool Uint63.
From QMC Require Import census.Lists census.Isomorphism census.Graph census.Colours.
Import ListNotations.

Section AnyChoice.
Context {A : Type} (test : A -> list A -> list A -> bool).

(* Offers each member to the test, with the members before it and those after it. *)
Fixpoint any_choice (before l : list A) : bool :=
  match l with [] => false | a :: after => if test a before after then true else any_choice (a :: before) after end.

Lemma any_choice_sound l before : any_choice before l = true ->
  exists a u v, Permutation (a :: u ++ v) (before ++ l) /\ test a u v = true.
Proof.
  revert before; induction l as [|a l IH]; intros before; simpl; [easy|]. destruct (test a before l) eqn:passed.
  - exists a, before, l. auto using Permutation_middle.
  - intros (b & u & v & P & found)%IH. exists b, u, v. now rewrite <- Permutation_middle.
Qed.

Lemma any_choice_complete a l before : In a l ->
  (forall u v, Permutation (a :: u ++ v) (before ++ l) -> test a u v = true) -> any_choice before l = true.
Proof.
  revert before; induction l as [|b l IH]; intros before; simpl; [easy|]. intros [->|later] passes.
  - now rewrite passes by apply Permutation_middle.
  - destruct (test b before l); [reflexivity|]. apply (IH _ later). intros u v P.
    apply passes. now rewrite <- Permutation_middle.
Qed.
End AnyChoice.

Fixpoint agrees (x y : vertex) (paired : list (vertex * vertex)) : bool :=
  match paired with
  | [] => true
  | (x', y') :: rest => if Bool.eqb (adjacent x x') (adjacent y y') then agrees x y rest else false
  end.

Fixpoint search (paired : list (vertex * vertex)) (l m : colouring) : bool :=
  match l with
  | [] => match m with [] => true | _ => false end
  | (x, c) :: rest =>
    any_choice (fun image before after =>
      if (c =? snd image)%uint63 then
        let more := (x, fst image) :: paired in
        if agrees x (fst image) more then search more rest (before ++ after) else false
      else false) [] m
  end.

Lemma agrees_spec x y paired :
  agrees x y paired = true <-> forall p, In p paired -> adjacent x (fst p) = adjacent y (snd p).
Proof.
  induction paired as [|[x' y'] paired IH]; simpl; [easy|]. rewrite both_true, eqb_true_iff, IH. split.
  - intros [? ?] p [<-|?]; auto.
  - intros H. split; [apply (H (x', y'))|]; auto.
Qed.

Lemma search_sound l : forall paired m, faithful adjacent adjacent paired -> search paired l m = true ->
  isomorphic adjacent adjacent (map fst paired ++ map fst l) (map snd paired ++ map fst m).
Proof.
  induction l as [|[x c] l IH]; intros paired m F; cbn [search].
  - destruct m; [|easy]. rewrite !app_nil_r. auto using faithful_isomorphic.
  - intros ([y d] & u & v & P & [_ [new found]%both_true]%both_true)%any_choice_sound. cbn [fst] in *.
    rewrite agrees_spec in new. apply IH in found as (ps & G & left & right).
    + exists ps. simpl in P. rewrite left, right, <- P. simpl. auto using Permutation_middle.
    + intros p p' [<-|Hp] Hp'; [now apply new|]. destruct Hp' as [<-|Hp']; [|now apply F].
      rewrite (adjacent_sym (fst p)), (adjacent_sym (snd p)). apply new. now right.
Qed.

Lemma search_complete (c c' : vertex -> int) ps : forall paired m,
  faithful adjacent adjacent (paired ++ ps) -> (forall p, In p ps -> c (fst p) = c' (snd p)) ->
  Permutation (map (fun p => (snd p, c' (snd p))) ps) m ->
  search paired (map (fun p => (fst p, c (fst p))) ps) m = true.
Proof.
  induction ps as [|[x y] ps IH]; intros paired m F same P; cbn [map search fst snd] in *.
  - now apply Permutation_nil in P as ->.
  - apply (any_choice_complete _ (y, c' y)); [rewrite <- P; now left|]. intros u v Q. cbn [fst snd].
    assert (G : faithful adjacent adjacent (((x, y) :: paired) ++ ps)).
    { revert F. apply faithful_incl. intros p. now rewrite <- Permutation_middle. }
    rewrite !both_true, agrees_spec, eqb_spec. repeat split.
    + apply (same (x, y)). now left.
    + intros p Hp. apply (G (x, y) p); [now left|apply in_or_app; now left].
    + apply IH; auto with datatypes. apply (Permutation_cons_inv (a := (y, c' y))). now rewrite P, Q.
Qed.

(* The first graph comes coloured, as it is compared with several. *)
Definition same_shape (l : colouring) (g : graph) : bool := search [] l (coloured g).

Theorem same_shape_spec g g' : same_shape (coloured g) g' = true <-> isomorphic adjacent adjacent g g'.
Proof.
  unfold same_shape, coloured. rewrite !after_rounds_colour. split.
  - intros found%search_sound; [|easy]. cbn [map app] in found. now rewrite !map_map, !map_id in found.
  - intros (ps & F & -> & right)%isomorphic_in_order. rewrite map_map.
    apply (search_complete (colour 3 _) (colour 3 g')); [exact F|now apply colour_invariant|].
    rewrite <- (Permutation_map _ right). now rewrite map_map.
Qed.
