(* Cholesky's factorisation in integers, for any kind of them. Nothing is proved about it: Residual.v tests the result.
   Each pivot leaves room for twice the rounding errors of its row, which is what that test asks. *)
From Coq Require Import List.
From QMC Require Import census.Residual.
Import ListNotations.

Record arithmetic (A : Type) := {
  zero : A;
  plus : A -> A -> A;
  minus : A -> A -> A;
  times : A -> A -> A;
  absolute : A -> A;
  nearest_quotient : A -> A -> A;  (* by a number that is not negative; 0 if it is 0 *)
  root : A -> A;                   (* rounded down; 0 for a negative number *)
  product : list A -> list A -> A }.

Section Factor.
Context {A : Type} (ops : arithmetic A).

(* Rows are kept from the diagonal backwards. Gives the new row without its diagonal, and the sum of its errors. *)
Fixpoint solve (entries : list A) (B : list (list A)) : list A * A :=
  match entries, B with
  | q :: entries', (pivot :: y) :: B' =>
    let (x, errors) := solve entries' B' in
    let wanted := minus _ ops q (product _ ops x y) in
    let a := nearest_quotient _ ops wanted pivot in
    (a :: x, plus _ ops errors (absolute _ ops (minus _ ops wanted (times _ ops a pivot))))
  | _, _ => ([], zero _ ops)
  end.

Fixpoint backward_rows (Q : triangle A) : list (list A) :=
  match Q with
  | [] => []
  | (diagonal, entries) :: Q' =>
    let B := backward_rows Q' in
    let (x, errors) := solve entries B in
    (root _ ops (minus _ ops (minus _ ops diagonal (product _ ops x x)) (plus _ ops errors errors)) :: x) :: B
  end.

Definition factor (Q : triangle A) : list (list A) := map (@rev' A) (backward_rows Q).
End Factor.
