(* A table of graphs with a bound for each, searched up to isomorphism. It is a search tree of buckets, keyed by the
   hash. Hashes are as good as random, so the tree needs no balancing. *)
From Coq Require Import ZArith List Uint63.
From QMC Require Import census.Isomorphism census.Graph census.Colours census.Search.
Import ListNotations.

Definition entry := (graph * Z)%type.
Inductive table := Empty | Node (below : table) (key : int) (entries : list entry) (above : table).

Fixpoint bucket (k : int) (t : table) : list entry :=
  match t with
  | Empty => []
  | Node below key entries above =>
    if (k =? key)%uint63 then entries else bucket k (if (k <? key)%uint63 then below else above)
  end.

Fixpoint change (k : int) (f : list entry -> list entry) (t : table) : table :=
  match t with
  | Empty => Node Empty k (f []) Empty
  | Node below key entries above =>
    if (k =? key)%uint63 then Node below key (f entries) above
    else if (k <? key)%uint63 then Node (change k f below) key entries above
    else Node below key entries (change k f above)
  end.

Definition look_up (t : table) (g : graph) : option Z :=
  let l := coloured g in option_map snd (find (fun e => same_shape l (fst e)) (bucket (hash l) t)).

Definition insert (g : graph) (b : Z) : table -> table := change (hash (coloured g)) (cons (g, b)).

(* Lowers to b the bound of each entry that is isomorphic to g. *)
Definition tighten (g : graph) (b : Z) : table -> table :=
  let l := coloured g in
  change (hash l) (map (fun e => (fst e, if same_shape l (fst e) then Z.min (snd e) b else snd e))).

(* Adds to [found] the graphs whose bound passes the test. *)
Fixpoint select (test : Z -> bool) (t : table) (found : list graph) : list graph :=
  match t with
  | Empty => found
  | Node below _ entries above =>
    select test below (map fst (filter (fun e => test (snd e)) entries) ++ select test above found)
  end.

Definition holds (t : table) (g : graph) (b : Z) : Prop := In (g, b) (bucket (hash (coloured g)) t).
Definition lists (t : table) (g : graph) : Prop := exists g' b, holds t g' b /\ isomorphic adjacent adjacent g g'.

Local Opaque coloured hash same_shape.

Lemma bucket_change k k' f t : bucket k (change k' f t) = if (k =? k')%uint63 then f (bucket k t) else bucket k t.
Proof.
  induction t as [|below IHb key entries above IHa]; simpl; [now destruct (k =? k')%uint63, (k <? k')%uint63|].
  destruct (k =? k')%uint63 eqn:same.
  - apply eqb_spec in same as <-. destruct (k =? key)%uint63 eqn:here, (k <? key)%uint63 eqn:side; simpl;
      now rewrite here, ?side.
  - destruct (k' =? key)%uint63 eqn:here; [apply eqb_spec in here as <-; simpl; now rewrite same|].
    destruct (k' <? key)%uint63; simpl; now destruct (k =? key)%uint63, (k <? key)%uint63.
Qed.

Lemma look_up_spec t g :
  match look_up t g with
  | Some b => exists g', holds t g' b /\ isomorphic adjacent adjacent g g'
  | None => ~ lists t g
  end.
Proof.
  unfold look_up, lists, holds. destruct (find _ _) as [[g' b]|] eqn:found; simpl.
  - apply find_some in found as [inside same%same_shape_spec]. exists g'. now rewrite <- (hash_invariant g g').
  - intros (g' & b & inside & same). rewrite <- (hash_invariant g g' same) in inside.
    apply (find_none _ _ found) in inside. apply same_shape_spec in same. simpl in inside. congruence.
Qed.

Lemma holds_insert g b t g' b' : holds (insert g b t) g' b' <-> (g, b) = (g', b') \/ holds t g' b'.
Proof.
  unfold holds, insert. rewrite bucket_change. destruct (_ =? _)%uint63 eqn:same; [reflexivity|].
  split; [auto|]. intros [[= -> ->]|]; [now rewrite eqb_refl in same|assumption].
Qed.

Lemma holds_tighten g b t g' b' : holds (tighten g b t) g' b' ->
  holds t g' b' \/ (b' = b /\ isomorphic adjacent adjacent g g').
Proof.
  unfold holds, tighten. rewrite bucket_change. destruct (_ =? _)%uint63; [|auto].
  intros ([g0 b0] & [= -> <-] & inside)%in_map_iff. destruct (same_shape _ _) eqn:same; [|auto].
  apply same_shape_spec in same. destruct (Z.min_dec b0 b) as [-> | ->]; auto.
Qed.

Lemma lists_tighten g b t g0 : lists t g0 -> lists (tighten g b t) g0.
Proof.
  intros (g' & b' & inside & same). exists g'. unfold holds, tighten. rewrite bucket_change.
  destruct (_ =? _)%uint63; [|eauto]. eexists. split; [|exact same]. apply in_map_iff. now exists (g', b').
Qed.

Lemma select_keeps test t g : forall found, In g found -> In g (select test t found).
Proof. induction t; simpl; auto with datatypes. Qed.

Lemma select_complete test t g b found : holds t g b -> test b = true -> In g (select test t found).
Proof.
  unfold holds. intros inside passes. revert found.
  induction t as [|below IHb key entries above IHa]; intros found; simpl in *; [easy|].
  destruct (_ =? key)%uint63; [|destruct (_ <? key)%uint63; auto using select_keeps with datatypes].
  apply select_keeps, in_or_app. left. apply (in_map fst _ (g, b)). now apply filter_In.
Qed.
