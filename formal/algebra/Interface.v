(* Where the algebra and the census meet. The census never sees a word: it bounds any function h with the properties
   [level_two], and the algebra shows that the h of a feasible L has them. *)
From Coq Require Import Reals List.
From QMC Require Import Statement.
Import ListNotations.
Open Scope R_scope.

Section Properties.
Variables (V : list nat) (h : nat -> nat -> R).

Definition h_symmetric : Prop := forall i j, subset [i; j] V -> h i j = h j i.
Definition h_in_range : Prop := forall i j, subset [i; j] V -> -1 <= h i j <= 1.
Definition stars_bounded : Prop := forall i W, subset (i :: W) V -> sum_over W (fun j => Rmax (h i j) 0) <= 1.
Definition triangles_bounded : Prop := forall i j l, subset [i; j; l] V -> h i j + h i l + h j l <= 0.

(* M e f stands for L(h_e h_f + h_f h_e)/2. Nothing is said of its value on disjoint pairs. *)
Record second_moments (M : nat * nat -> nat * nat -> R) : Prop := {
  moments_symmetric : forall e f, M e f = M f e;
  moments_unordered : forall i j k l, subset [i; j] V -> subset [k; l] V -> M (i, j) (k, l) = M (j, i) (k, l);
  moments_same : forall i j, subset [i; j] V -> M (i, j) (i, j) = 1;
  moments_adjacent : forall i j l, subset [i; j; l] V -> 2 * M (i, j) (i, l) = - (1 + h i j + h i l + h j l);
  (* L((c0 + sum of c(t) h_e(t))^2) >= 0, over any list of terms t. A pair may occur more than once. *)
  moments_square : forall (A : Type) (terms : list A) (c0 : R) (c : A -> R) (e : A -> nat * nat),
    (forall t, In t terms -> subset [fst (e t); snd (e t)] V) ->
    0 <= c0 * c0 + 2 * c0 * sum_over terms (fun t => c t * h (fst (e t)) (snd (e t)))
         + sum_over terms (fun t => sum_over terms (fun u => c t * c u * M (e t) (e u))) }.

Record level_two : Prop := {
  level_two_symmetric : h_symmetric;
  level_two_range : h_in_range;
  level_two_stars : stars_bounded;
  level_two_triangles : triangles_bounded;
  level_two_moments : exists M, second_moments M }.
End Properties.

(* Proved by the algebra. *)
Definition feasibility_is_monotone : Prop := forall V W k k' L,
  incl W V -> (k' <= k)%nat -> feasible V k L -> feasible W k' L.
Definition feasible_is_level_two : Prop := forall V k L, (2 <= k)%nat -> feasible V k L -> level_two V (h L).

(* Proved by the census, for size = 12. *)
Definition census_up_to (size : nat) : Prop := forall V h W,
  level_two V h -> subset W V -> (length W <= size)%nat ->
  pair_sum W (fun i j => Rmax (h i j) 0) <= half_floor (length W).
