(* Writes the checker as OCaml. The standard library's directives map booleans, options, pairs and lists to OCaml's,
   strings to lists of characters, and machine integers to uint63.ml. All other numbers stay as Coq defines them. *)
From Coq Require Import Extraction ExtrOcamlBasic ExtrOcamlString ExtrOCamlInt63.
From QMC Require Import census.Checker.

Extraction "formal/extraction/checker.ml" feed finish.
