(* The averaging chain for an odd size s. Bounds are integers, in units of 1/(2000 s).
   Stage n is a table of graphs on n vertices. For the sets W of n qubits that are in range, it keeps two promises:
   each entry bounds the weight of the sets that it depicts, and each W above T_n = n(n-1)/(2s) has an entry.
   A set above T_(n+1) has a card above T_n, so extending the entries above T_n keeps the second promise. *)
From Coq Require Import Reals ZArith List Permutation Lra Lia.
From QMC Require Import Statement algebra.Interface.
From QMC Require Import census.Lists census.Isomorphism census.Graph census.Table census.Weight census.Range.
From QMC Require Import census.Extension.
Import ListNotations.
Open Scope Z_scope.

Definition divide_up (a b : Z) : Z := - (- a / b).

Lemma divide_up_spec a b : 0 < b -> (IZR a <= IZR b * IZR (divide_up a b))%R.
Proof.
  intros positive. rewrite <- mult_IZR. apply IZR_le. pose proof (Z.mul_div_le (- a) b). unfold divide_up. lia.
Qed.

Definition one (s : nat) : Z := 2000 * Z.of_nat s.
Definition threshold (n : nat) : Z := 1000 * Z.of_nat n * (Z.of_nat n - 1).

Definition first_stage : table := insert [new_vertex [] []] 0 Empty.

(* The single vertex survives by decree, as averaging needs three vertices. *)
Definition survivors (n : nat) (t : table) : list graph :=
  let limit := threshold n in select (fun b => if (n =? 1)%nat then true else limit <? b) t [].

Section NextStage.
Variables (s n : nat) (previous : table).
Let star := one s.
Let card_threshold := threshold n.
Let next_threshold := threshold (S n).

Definition card_bound (card : graph) : Z :=
  match look_up previous card with Some b => b | None => card_threshold end.

(* The star rule and the deck average. The last stage needs no bound below its threshold, and stops there. *)
Definition inherited (g : graph) : Z :=
  if if (S n =? s)%nat then any (fun card => star + card_bound card <=? next_threshold) (deck g) else false
  then next_threshold
  else
    let bounds := map card_bound (deck g) in
    let by_star := star + fold_right Z.min (hd 0 bounds) bounds in
    if (n =? 1)%nat then by_star else Z.min by_star (divide_up (fold_right Z.add 0 bounds) (Z.of_nat n - 1)).

Definition add_candidate (t : table) (g : graph) : table :=
  if in_range adjacent s g then match look_up t g with Some _ => t | None => insert g (inherited g) t end else t.

Fixpoint add_extensions (parents : list graph) (t : table) : option table :=
  match parents with
  | [] => Some t
  | g :: rest =>
    match extensions g with Some larger => add_extensions rest (fold_left add_candidate larger t) | None => None end
  end.

Definition next_stage : option table := add_extensions (survivors n previous) Empty.
End NextStage.
