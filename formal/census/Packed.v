(* The text of a census as Coq data. Coq reads machine integers far faster than strings, so each holds nine ASCII
   characters, the first in its lowest seven bits. Zeros pad the end. *)
From Coq Require Import List Uint63.
From QMC Require Import census.Json.
Import ListNotations.
Open Scope uint63_scope.

Inductive piece := Stop | Words (a b c d e f g h : int) (rest : piece).

(* The line that is being read, from the right, and the lines after it. *)
Definition reading := (text * list text)%type.

Definition put_character (c : int) (r : reading) : reading :=
  let (line, later) := r in if c =? 10 then ([], line :: later) else (c :: line, later).

Fixpoint put_word (count : nat) (word : int) (r : reading) : reading :=
  match count with
  | O => r
  | S less => if word =? 0 then r else put_character (word land 127) (put_word less (word >> 7) r)
  end.

Fixpoint put_piece (p : piece) (r : reading) : reading :=
  match p with
  | Stop => r
  | Words a b c d e f g h rest => fold_right (put_word 9) (put_piece rest r) [a; b; c; d; e; f; g; h]
  end.

(* The last line may end with a line break. *)
Definition lines_of (pieces : list piece) : list text :=
  let (first, later) := fold_right put_piece ([], []) pieces in
  match last later first with [] => removelast (first :: later) | _ => first :: later end.
