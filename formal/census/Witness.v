(* A witness lowers the bound of one graph in a stage. Its bound is rounded up to thousandths, as the format says. *)
From Coq Require Import String Reals ZArith List Permutation Lra Lia.
From QMC Require Import Statement algebra.Interface.
From QMC Require Import census.Lists census.Isomorphism census.Graph census.Table census.Weight census.Chain.
From QMC Require Import census.ChainSound census.Cover census.SumOfSquares census.Outcome census.Json census.Format.
Import ListNotations.
Open Scope Z_scope.

Definition thousandths (s : nat) (g : graph) (w : witness) : outcome Z :=
  match w with
  | Stars centres =>
    match cover_bound (s - 1) centres g with
    | Some b => Ok (1000 * Z.of_nat b)
    | None => Refuse "the cover leans on the claim that this chain is to prove"
    end
  | Squares scale gram =>
    demand 0 <? scale or "the scale must be positive";
    do b <- sign_box_bound g scale gram; Ok (divide_up (1000 * b) scale)
  end.

Definition apply_witness (s n : nat) (value : json) (t : table) : outcome table :=
  do (g, w) <- read_witness n value;
  do b <- thousandths s g w;
  do _ <- or_refuse "the witness is for a graph that is no candidate" (look_up t g);
  Ok (tighten g (2 * Z.of_nat s * b) t).

Open Scope R_scope.

Section Soundness.
Context {V : list nat} {h : nat -> nat -> R} (feasible_h : level_two V h) (s n : nat).
Hypotheses (smaller : census_up_to (s - 1)) (two : (2 <= n)%nat).

Lemma thousandths_sound g w b W : thousandths s g w = Ok b -> subset W V -> length W = n -> depicts h g W ->
  1000 * weight h W <= IZR b.
Proof.
  intros proved inside size (ps & F & -> & P)%isomorphic_in_order. symmetry in P.
  rewrite (weight_permutation h feasible_h _ _ P inside). apply (subset_permutation _ _ _ P) in inside.
  rewrite P in size. revert proved. destruct w as [centres|scale gram]; cbn [thousandths].
  - destruct (cover_bound _ _ _) as [c|] eqn:cover; [|easy]. intros proved.
    replace b with (1000 * Z.of_nat c)%Z by congruence.
    apply (cover_bound_sound feasible_h _ smaller _ _ _ F inside) in cover. rewrite mult_IZR, <- INR_IZR_INZ. lra.
  - destruct (Z.ltb_spec 0 scale) as [positive|]; [|easy].
    destruct (sign_box_bound _ _ _) as [c|] eqn:squares; [|easy]. intros proved.
    replace b with (divide_up (1000 * c) scale) by congruence.
    apply (sign_box_bound_sound feasible_h _ F inside) in squares; [|lia].
    pose proof (divide_up_spec (1000 * c) scale positive) as rounded. rewrite mult_IZR in rounded.
    apply IZR_lt in positive. nra.
Qed.

Theorem apply_witness_sound value t t' : apply_witness s n value t = Ok t' ->
  stage (V := V) (h := h) s n t -> stage (V := V) (h := h) s n t'.
Proof.
  unfold apply_witness. destruct (read_witness n value) as [[g w]|]; [|easy].
  destruct (thousandths s g w) as [b|] eqn:proved; [|easy]. destruct (or_refuse _ _); [|easy].
  intros applied promised. replace t' with (tighten g (2 * Z.of_nat s * b) t) by congruence.
  apply tighten_sound; [assumption|]. intros W (inside & size & _) shown.
  pose proof (thousandths_sound _ _ _ _ proved inside size shown). pose proof (pos_INR s).
  unfold units. rewrite one_value, !mult_IZR, <- INR_IZR_INZ. nra.
Qed.
End Soundness.
