(* The checker's graphs. Each vertex has its own bit, and the bits of its neighbours among the vertices made before it.
   So deleting a vertex renames nothing, and a graph shares its memory with the one that it extends.
   No proof depends on how the bits are chosen. *)
From Coq Require Import List Uint63.
Open Scope uint63_scope.

Record vertex := { own_bit : int; earlier : int }.
Definition graph := list vertex.

Definition adjacent (x y : vertex) : bool :=
  if (earlier x land own_bit y) lor (earlier y land own_bit x) =? 0 then false else true.

Lemma adjacent_sym x y : adjacent x y = adjacent y x.
Proof. unfold adjacent. now rewrite lorC. Qed.

Definition bits_of (g : graph) : int := fold_left (fun bits x => bits lor own_bit x) g 0.

(* The vertices of g have the lowest bits, so adding 1 to their union gives the next. *)
Definition new_vertex (g neighbours : graph) : vertex := {| own_bit := bits_of g + 1; earlier := bits_of neighbours |}.
