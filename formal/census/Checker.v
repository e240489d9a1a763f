(* The checker of level-2 censuses. It takes the text a line at a time, so a census need not fit in memory.
   CheckerSound.v proves that the verdict [Ok size] implies the claim for size + 1 vertices. *)
From Coq Require Import String ZArith List.
From QMC Require Import census.Table census.Chain census.Outcome census.Json census.Format census.Witness.
Import ListNotations.
Open Scope nat_scope.

Inductive state :=
| AtHeader
| InStage (size s n : nat) (t : table)  (* stage n of the chain for s, in a census that claims [size] *)
| AtEnd (size : nat).

Definition open_stage (size s n : nat) (previous : table) : outcome state :=
  do t <- or_refuse "the graphs have too many vertices" (next_stage s n previous); Ok (InStage size s (S n) t).

Definition open_chain (size s : nat) : outcome state := open_stage size s 1 first_stage.

Fixpoint apply_witnesses (s n : nat) (items : list json) (t : table) : outcome table :=
  match items with
  | [] => Ok t
  | value :: rest =>
    match apply_witness s n value t with
    | Ok t' => apply_witnesses s n rest t'
    | Refuse reason => Refuse (about_witness value reason)
    end
  end.

Definition close_stage (size s n : nat) (t : table) (announced : Z) : outcome state :=
  let left := fold_left (fun count _ => Z.succ count) (survivors n t) 0%Z in
  demand (left <=? announced)%Z or "more graphs survive than the closing line says";
  if n =? s then
    match survivors n t with
    | [] => if s =? size then Ok (AtEnd size) else open_chain size (s + 2)
    | _ => Refuse "some graphs are left with a bound above the claim"
    end
  else open_stage size s n t.

Definition feed (current : state) (line : text) : outcome state :=
  do value <- parse line;
  match current, value with
  | AtHeader, _ => do size <- read_header value; open_chain size 3
  | InStage _ _ _ _, Items [] => Refuse "a list of witnesses is empty"
  | InStage size s n t, Items items => do t' <- apply_witnesses s n items t; Ok (InStage size s n t')
  | InStage size s n t, _ => do announced <- read_closing s n value; close_stage size s n t announced
  | AtEnd _, _ => Refuse "data follows the last stage"
  end.

Definition finish (current : state) : outcome nat :=
  match current with
  | AtHeader => Refuse "the text is empty"
  | InStage _ _ _ _ => Refuse "the census ends here"
  | AtEnd size => Ok size
  end.

Fixpoint check_from (current : state) (lines : list text) : outcome nat :=
  match lines with [] => finish current | line :: rest => do next <- feed current line; check_from next rest end.

Definition check : list text -> outcome nat := check_from AtHeader.
