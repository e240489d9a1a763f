(* Reads the JSON that a census needs: integers, strings, lists and objects. Nothing is proved about it, and nothing
   need be: the checker is sound whatever this returns. Its loops are tail calls, as lines are long. *)
From Coq Require Import String Ascii ZArith List Uint63.
From QMC Require Import census.Outcome.
Import ListNotations.
Open Scope uint63_scope.

(* Bytes. *)
Definition text := list int.

Definition text_of (s : string) : text := map (fun c => of_Z (Z.of_N (N_of_ascii c))) (list_ascii_of_string s).

Definition string_of (t : text) : string := string_of_list_ascii (map (fun c => ascii_of_N (Z.to_N (to_Z c))) t).

Fixpoint same_text (a b : text) : bool :=
  match a, b with
  | [], [] => true
  | c :: a', d :: b' => if c =? d then same_text a' b' else false
  | _, _ => false
  end.

(* Like [to_Z], but its time goes with the number of digits. *)
Fixpoint integer_of (bits : nat) (i : int) : Z :=
  match bits with
  | O => 0%Z
  | S less => if i =? 0 then 0%Z else (if i land 1 =? 0 then Z.double else Z.succ_double) (integer_of less (i >> 1))
  end.

Inductive json := Number (z : Z) | Text (t : text) | Items (items : list json) | Object (fields : list (text * json)).

Inductive token := Atom (value : json) | Comma | Colon | OpenList | CloseList | OpenObject | CloseObject.

Definition is_digit (c : int) : bool := c - 48 <? 10.
Definition is_space (c : int) : bool := ((c =? 32) || (c =? 9) || (c =? 10) || (c =? 13))%bool.
Definition quote : int := 34.
Definition minus_sign : int := 45.
Definition backslash : int := 92.

Definition punctuation (c : int) : option token :=
  if c =? 44 then Some Comma else if c =? 58 then Some Colon
  else if c =? 91 then Some OpenList else if c =? 93 then Some CloseList
  else if c =? 123 then Some OpenObject else if c =? 125 then Some CloseObject else None.

Inductive mode := Between | AfterMinus | InNumber (negative : bool) (value : int) | InText (backwards : text).

Definition end_number (m : mode) (found : list token) : list token :=
  match m with
  | InNumber negative value =>
    let z := integer_of size value in Atom (Number (if negative then (- z)%Z else z)) :: found
  | _ => found
  end.

Definition not_json {A} : outcome A := Refuse "the line is not JSON made of integers, strings, lists and objects".

(* The tokens, from the last backwards. *)
Fixpoint scan (m : mode) (found : list token) (line : text) : outcome (list token) :=
  match line, m with
  | [], (AfterMinus | InText _) => not_json
  | [], _ => Ok (end_number m found)
  | c :: rest, InText t =>
    if c =? quote then scan Between (Atom (Text (rev' t)) :: found) rest
    else if c =? backslash then
      match rest with
      | d :: rest' =>
        demand d =? backslash or "a string has an escape other than \\"; scan (InText (d :: t)) found rest'
      | [] => not_json
      end
    else scan (InText (c :: t)) found rest
  | c :: rest, AfterMinus => if is_digit c then scan (InNumber true (c - 48)) found rest else not_json
  | c :: rest, _ =>
    if is_digit c then
      match m with
      | InNumber negative value =>
        if value =? 0 then not_json
        else demand value <? 100000000000000 or "a number is too large";
          scan (InNumber negative (10 * value + (c - 48))) found rest
      | _ => scan (InNumber false (c - 48)) found rest
      end
    else
      let found := end_number m found in
      match punctuation c with
      | Some mark => scan Between (mark :: found) rest
      | None =>
        if c =? minus_sign then scan AfterMinus found rest else if c =? quote then scan (InText []) found rest
        else if is_space c then scan Between found rest else not_json
      end
  end.

(* The later members of a list or an object that is being read. *)
Inductive frame := LaterItems (items : list json) | LaterFields (fields : list (text * json)).

(* Reading from right to left builds each list in order. *)
Fixpoint read_value (stack : list frame) (tokens : list token) : outcome json :=
  match tokens with
  | Atom value :: rest => before_value value stack rest
  | CloseList :: (OpenList :: rest) => before_value (Items []) stack rest
  | CloseList :: rest => read_value (LaterItems [] :: stack) rest
  | CloseObject :: (OpenObject :: rest) => before_value (Object []) stack rest
  | CloseObject :: rest => read_value (LaterFields [] :: stack) rest
  | _ => not_json
  end
with before_value (value : json) (stack : list frame) (tokens : list token) : outcome json :=
  match tokens, stack with
  | [], [] => Ok value
  | Comma :: rest, LaterItems items :: outer => read_value (LaterItems (value :: items) :: outer) rest
  | OpenList :: rest, LaterItems items :: outer => before_value (Items (value :: items)) outer rest
  | Colon :: Atom (Text key) :: Comma :: rest, LaterFields fields :: outer =>
    read_value (LaterFields ((key, value) :: fields) :: outer) rest
  | Colon :: Atom (Text key) :: OpenObject :: rest, LaterFields fields :: outer =>
    before_value (Object ((key, value) :: fields)) outer rest
  | _, _ => not_json
  end.

Definition parse (line : text) : outcome json := do tokens <- scan Between [] line; read_value [] tokens.

Definition values_of (key : string) (fields : list (text * json)) : list json :=
  let name := text_of key in map snd (filter (fun field => same_text name (fst field)) fields).

(* The values of these distinct keys, if the object has each once and no other. Otherwise the empty list. *)
Definition exactly (keys : list string) (value : json) : list json :=
  match value with
  | Object fields =>
    let found := flat_map (fun key => firstn 1 (values_of key fields)) keys in
    if (Nat.eqb (length found) (length keys) && Nat.eqb (length fields) (length keys))%bool then found else []
  | _ => []
  end.
