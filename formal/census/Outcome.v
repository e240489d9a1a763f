(* A result, or the reason why there is none. *)
From Coq Require Import String.

Inductive outcome (A : Type) := Ok (result : A) | Refuse (reason : string).
Arguments Ok {A}.
Arguments Refuse {A}.

Notation "'do' x <- first ; next" := (match first with Ok x => next | Refuse reason => Refuse reason end)
  (at level 200, x pattern, first at level 100, next at level 200, only parsing).

Notation "'demand' test 'or' reason ; next" := (if test then next else Refuse reason%string)
  (at level 200, test at level 99, reason at level 0, next at level 200, only parsing).

Definition or_refuse {A} (reason : string) (found : option A) : outcome A :=
  match found with Some a => Ok a | None => Refuse reason end.
