(* Coq's 63-bit integers, as far as the checker uses them. OCaml's int has the same width on a 64-bit machine, and
   wraps in the same way. Only the unsigned operations need care. *)
type t = int

let () = if Sys.int_size <> 63 then failwith "this program needs a 64-bit machine"
let of_int (i : int) : t = i
let add (a : t) b = a + b
let sub (a : t) b = a - b
let mul (a : t) b = a * b
let l_and (a : t) b = a land b
let l_or (a : t) b = a lor b
let l_xor (a : t) b = a lxor b
let l_sl (a : t) b = if 0 <= b && b < 63 then a lsl b else 0
let l_sr (a : t) b = if 0 <= b && b < 63 then a lsr b else 0
let equal (a : t) (b : t) = a = b
let les (a : t) (b : t) = a <= b

(* Flipping the top bit turns the unsigned order into the signed one. *)
let lt (a : t) (b : t) = a lxor min_int < b lxor min_int
let compare (a : t) (b : t) = Int.compare (a lxor min_int) (b lxor min_int)
let unsigned (a : t) = Int64.logand (Int64.of_int a) Int64.max_int
let div (a : t) (b : t) = if b = 0 then 0 else Int64.to_int (Int64.div (unsigned a) (unsigned b))
