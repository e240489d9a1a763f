(* Feeds the lines of standard input to the extracted checker, as [check_from] of census/Checker.v does with a list. *)
open Checker

let longest_line = 2_000_000
let rec number = function O -> 0 | S n -> 1 + number n

let refuse place reason =
  Printf.eprintf "Not proved: %s%s.\n" place reason;
  exit 1

(* A reason may quote the input. *)
let printable reason = String.of_seq (Seq.map (fun c -> if ' ' <= c && c <= '~' then c else '?') (List.to_seq reason))

let place line = function
  | InStage (_, s, n, _) -> Printf.sprintf "line %d, s = %d, n = %d: " line (number s) (number n)
  | _ -> Printf.sprintf "line %d: " line

(* The bytes of the next line, if there is one. *)
let next_line where =
  let rec read length backwards =
    if length > longest_line then refuse where (Printf.sprintf "the line is longer than %d bytes" longest_line);
    match input_byte stdin with
    | 10 -> Some (List.rev backwards)
    | byte -> read (length + 1) (byte :: backwards)
    | exception End_of_file -> if length = 0 then None else Some (List.rev backwards)
  in
  read 0 []

let rec check_from line state =
  let where = place line state in
  let result = function Ok value -> value | Refuse reason -> refuse where (printable reason) in
  match next_line where with
  | None -> number (result (finish state))
  | Some (0x1f :: 0x8b :: _) when line = 1 -> refuse "" "the input is gzipped; pipe it through gunzip"
  (* A byte order mark, which some editors add. *)
  | Some (0xef :: 0xbb :: 0xbf :: bytes) when line = 1 -> check_from 2 (result (feed state bytes))
  | Some bytes -> check_from (line + 1) (result (feed state bytes))

let () =
  if Array.length Sys.argv > 1 then (
    prerr_endline "Usage: gunzip < CENSUS.jsonl.gz | formal-checker";
    exit 2);
  (* Most values die with their line, so a young heap of 32 MB spares copying them. *)
  Gc.set { (Gc.get ()) with minor_heap_size = 4 * 1024 * 1024 };
  match check_from 1 AtHeader with
  | size ->
    Printf.printf
      "Proved by this census of size %d: for every L feasible at level 2, on any number of qubits,\n\
       the sum of h+ within any t <= %d of them is at most floor(t/2).\n"
      size (size + 1)
  | exception Sys_error reason -> refuse "" ("standard input cannot be read: " ^ reason)
  | exception (Stack_overflow | Out_of_memory) -> refuse "" "the checker ran out of memory"
