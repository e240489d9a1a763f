(* The lines of a census, as docs/certificates.md defines them. *)
From Coq Require Import String ZArith List Bool Uint63.
From QMC Require Import census.Lists census.Graph census.Outcome census.Json.
Import ListNotations.
Open Scope string_scope.
Open Scope list_scope.
Open Scope Z_scope.

Definition is_word (word : string) (value : json) : bool :=
  match value with Text t => same_text t (text_of word) | _ => false end.

Definition between (least greatest z : Z) : bool := (least <=? z) && (z <=? greatest).

(* The size that the header claims. *)
Definition read_header (value : json) : outcome nat :=
  match exactly ["format"; "version"; "kind"; "statement"] value with
  | [format; version; kind; statement] =>
    demand is_word "qmc-cert" format && is_word "census" kind or "this is not a qmc-cert census";
    match version, exactly ["size"; "level"] statement with
    | Number 1, [Number size; level] =>
      demand negb (is_word "exact" level) or "this census is of the exact level; only level 2 is checked here";
      demand match level with Number 2 => true | _ => false end or "the level must be 2";
      demand between 3 15 size && Z.odd size or "the size must be odd, from 3 to 15";
      Ok (Z.to_nat size)
    | Number 1, _ => Refuse "the statement must have a size and a level, and nothing else"
    | _, _ => Refuse "the version must be 1"
    end
  | _ => Refuse "the first line is not the header of a census"
  end.

(* The number of survivors that the closing line of this stage announces. *)
Definition read_closing (s n : nat) (value : json) : outcome Z :=
  match exactly ["size"; "vertices"; "survivors"] value with
  | [Number size; Number vertices; Number announced] =>
    demand (size =? Z.of_nat s) && (vertices =? Z.of_nat n) or "the closing line is of another stage";
    Ok announced
  | _ => Refuse "the line is neither a list of witnesses nor a closing line"
  end.

Section Graph6.
Open Scope uint63_scope.

Definition six_bits (c : int) : list bool := map (fun bit => negb ((c - 63) land bit =? 0)) [32; 16; 8; 4; 2; 1].

(* Each new vertex takes one bit for each earlier one. Only zeros may be left. *)
Fixpoint add_vertices (count : nat) (g : graph) (bits : list bool) : outcome graph :=
  match count with
  | O => demand negb (any id bits) or "the graph6 text has stray bits"; Ok g
  | S less =>
    let neighbours := map fst (filter snd (combine g bits)) in
    add_vertices less (g ++ [new_vertex g neighbours]) (skipn (length g) bits)
  end.

Definition read_graph6 (n : nat) (name : text) : outcome graph :=
  demand all (fun c => c - 63 <? 64) name or "the graph is not in graph6";
  demand (hd 0 name =? 63 + of_Z (Z.of_nat n)) && Nat.eqb (length name) (1 + (n * (n - 1) / 2 + 5) / 6)
    or "the graph does not have this stage's number of vertices";
  add_vertices n [] (flat_map six_bits (tl name)).
End Graph6.

Inductive witness := Stars (centres : int) | Squares (scale : Z) (gram : list Z).

Definition largest_entry : Z := 100000000.

Fixpoint read_entries (items : list json) (backwards : list Z) : outcome (list Z) :=
  match items with
  | [] => Ok (rev' backwards)
  | Number z :: rest =>
    demand Z.abs z <=? largest_entry or "a Gram entry is too large"; read_entries rest (z :: backwards)
  | _ => Refuse "a Gram entry is not an integer"
  end.

Definition read_witness (n : nat) (value : json) : outcome (graph * witness) :=
  match exactly ["graph"; "stars"] value, exactly ["graph"; "scale"; "gram"] value with
  | [Text name; Number stars], _ =>
    do g <- read_graph6 n name;
    demand between 0 (2 ^ Z.of_nat n - 1) stars or "the stars are not a set of vertices";
    Ok (g, Stars (of_Z stars))
  | _, [Text name; Number scale; Items items] =>
    do g <- read_graph6 n name;
    demand scale <=? largest_entry or "the scale is too large";
    do gram <- read_entries items [];
    Ok (g, Squares scale gram)
  | _, _ =>
    match exactly ["graph"; "perron"] value with
    | [] => Refuse "a witness must be a cover or a sum of squares"
    | _ => Refuse "a Perron witness proves nothing at level 2"
    end
  end.

(* Puts the start of the witness's graph6 text before a reason. *)
Definition about_witness (value : json) (reason : string) : string :=
  match match value with Object fields => values_of "graph" fields | _ => [] end with
  | Text name :: _ => "graph " ++ string_of (firstn 20 name) ++ ": " ++ reason
  | _ => reason
  end.
