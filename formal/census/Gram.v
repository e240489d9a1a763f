(* Lays out a census's list of Gram entries as a triangle, with zeros for disjoint pairs, and sums its linear form.
   The list is read from its last entry backwards. *)
From Coq Require Import Reals ZArith List Lra.
From QMC Require Import Statement algebra.Interface census.Residual census.Monomials census.LinearForm.
Import ListNotations.

(* Gives the row of a, the entries that are left, and p plus the row's terms. *)
Fixpoint read_row (a : monomial) (others : list monomial) (entries : list Z) (p : linear) :
  option (list Z * list Z * linear) :=
  match others with
  | [] => Some ([], entries, p)
  | b :: others' =>
    let after q result := match result with Some (row, rest, p') => Some (q :: row, rest, p') | None => None end in
    match reduce a b, entries with
    | None, _ => after 0%Z (read_row a others' entries p)
    | Some (c, terms), q :: rest => after q (read_row a others' rest (add_terms (c * q) terms p))
    | Some _, [] => None
    end
  end.

Fixpoint read_gram (indices : list monomial) (entries : list Z) (p : linear) : option (triangle Z * linear) :=
  match indices, entries with
  | [], [] => Some ([], p)
  | a :: others, diagonal :: entries' =>
    match read_row a others entries' (add_term diagonal One p) with
    | Some (row, rest, p') =>
      match read_gram others rest p' with Some (Q, p'') => Some ((diagonal, row) :: Q, p'') | None => None end
    | None => None
    end
  | _, _ => None
  end.

Open Scope R_scope.

Section Soundness.
Context {V : list nat} {h : nat -> nat -> R} {M : nat * nat -> nat * nat -> R} (second : second_moments V h M).
Variable W : list nat.
Hypotheses (inside : subset W V) (h_sym : h_symmetric V h).
Notation value := (value_of (length W) (first_moment (h := h) W)).
Notation N := (second_moment (h := h) (M := M) W).

Lemma first_moment_sym i j : valid (length W) (Pair i j) ->
  first_moment (h := h) W (Pair i j) = first_moment (h := h) W (Pair j i).
Proof. intros. now apply h_sym, pair_subset. Qed.

Lemma read_row_sound a others : valid (length W) a -> Forall (valid (length W)) others -> forall entries p row rest p',
  read_row a others entries p = Some (row, rest, p') -> value p' = value p + 2 * row_value N a others row.
Proof.
  intros Ha. induction 1 as [|b others Hb _ IH]; intros entries p row rest p'; cbn [read_row].
  - intros [= <- <- <-]. simpl. lra.
  - destruct (reduce a b) as [[c terms]|] eqn:reduced; [destruct entries as [|q entries]; [easy|]|];
      (destruct (read_row _ _ _ _) as [[[row' rest'] p'']|] eqn:later; [|easy]);
      intros [= <- <- <-]; rewrite (IH _ _ _ _ _ later); cbn [row_value]; [|lra].
    destruct (reduce_sound second W inside a b Ha Hb _ _ reduced) as [all_valid product].
    rewrite add_terms_value, mult_IZR by auto using first_moment_sym. nra.
Qed.

Theorem read_gram_sound indices : Forall (valid (length W)) indices -> forall entries p Q p',
  read_gram indices entries p = Some (Q, p') -> length indices = length Q /\ value p' = value p + form N indices Q.
Proof.
  induction 1 as [|a others Ha Ho IH]; intros [|diagonal entries] p Q p'; cbn [read_gram]; try easy.
  - intros [= <- <-]. simpl. split; [easy|lra].
  - destruct (read_row _ _ _ _) as [[[row rest] p1]|] eqn:first; [|easy].
    destruct (read_gram _ _ _) as [[Q' p2]|] eqn:later; [|easy]. intros [= <- <-].
    destruct (IH _ _ _ _ later) as [size ->]. rewrite (read_row_sound _ _ Ha Ho _ _ _ _ _ first).
    rewrite add_term_value by (auto using first_moment_sym; easy). simpl. split; [congruence|lra].
Qed.
End Soundness.
