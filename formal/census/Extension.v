(* Lists the ways to add one vertex to a graph without making a triangle: its neighbours must be independent. *)
From Coq Require Import Reals List Permutation Bool.
From QMC Require Import Statement algebra.Interface.
From QMC Require Import census.Lists census.Isomorphism census.Graph census.Weight.
Import ListNotations.

(* Each set comes twice: as a flag for each vertex, and as the list of its members. *)
Fixpoint independent_sets (g : graph) : list (list bool * graph) :=
  match g with
  | [] => [([], [])]
  | x :: rest =>
    flat_map (fun '(flags, members) =>
      (false :: flags, members) :: if any (adjacent x) members then [] else [(true :: flags, x :: members)])
      (independent_sets rest)
  end.

Fixpoint joined_as (x : vertex) (g : graph) (flags : list bool) : bool :=
  match g, flags with
  | y :: rest, flag :: later => if eqb (adjacent x y) flag then joined_as x rest later else false
  | _, _ => true
  end.

(* Testing each new vertex spares all reasoning about bits. The test fails only when the bits run out. *)
Definition extensions (g : graph) : option (list graph) :=
  let made := map (fun '(flags, members) => (new_vertex g members, flags)) (independent_sets g) in
  if all (fun '(x, flags) => joined_as x (x :: g) (false :: flags)) made
  then Some (map (fun p => fst p :: g) made) else None.

Lemma independent_sets_complete {A} (place : A -> vertex) (chosen : A -> bool) l :
  (forall a b, In a l -> In b l -> chosen a = true -> chosen b = true -> adjacent (place a) (place b) = false) ->
  In (map chosen l, map place (filter chosen l)) (independent_sets (map place l)).
Proof.
  induction l as [|a l IH]; intros apart; simpl; [auto|].
  apply in_flat_map. eexists. split; [apply IH; auto with datatypes|]. destruct (chosen a) eqn:Ha; [right|now left].
  destruct (any _ _) eqn:clash; [|now left].
  apply any_spec in clash as (y & (b & <- & [? ?]%filter_In)%in_map_iff & clash).
  now rewrite apart in clash by auto with datatypes.
Qed.

Lemma joined_as_sound {A} x (place : A -> vertex) (chosen : A -> bool) l :
  joined_as x (map place l) (map chosen l) = true -> forall a, In a l -> adjacent x (place a) = chosen a.
Proof.
  induction l as [|b l IH]; simpl; [easy|]. intros [same%eqb_prop later]%both_true a [<-|]; auto.
Qed.

Theorem extensions_complete V h g larger a W : level_two V h -> subset (a :: W) V ->
  extensions g = Some larger -> depicts h g W -> exists g', In g' larger /\ depicts h g' (a :: W).
Proof.
  intros feasible_h inside made (ps & F & -> & P)%isomorphic_in_order.
  assert (member : forall p, In p ps -> In (snd p) (a :: W)) by (right; rewrite <- P; now apply in_map).
  unfold extensions in made. destruct (all _ _) eqn:tested; [injection made as <-|easy].
  set (chosen := fun p : vertex * nat => edge h a (snd p)).
  set (x := new_vertex (map fst ps) (map fst (filter chosen ps))).
  rewrite all_spec in tested. set (made := map _ (independent_sets _)) in *.
  assert (listed : In (x, map chosen ps) made).
  { apply in_map_iff. exists (map chosen ps, map fst (filter chosen ps)). split; [reflexivity|].
    apply independent_sets_complete. intros p q Hp Hq. rewrite (F p q Hp Hq).
    apply (no_triangle h feasible_h _ _ _ _ inside); auto with datatypes. }
  exists (x :: map fst ps). split; [exact (in_map (fun p => fst p :: _) _ _ listed)|].
  apply tested in listed. rewrite <- (edge_irreflexive h a) in listed.
  pose proof (joined_as_sound x fst chosen ((x, a) :: ps) listed) as new.
  exists ((x, a) :: ps). repeat split; simpl; auto.
  intros p q [<-|Hp] Hq; [now apply new|]. destruct Hq as [<-|Hq]; [|now apply F].
  simpl. rewrite adjacent_sym, (edge_sym h feasible_h _ _ _ inside); auto with datatypes.
  apply new. now right.
Qed.
