(* Tests that a Gram matrix is nonnegative on second moments, by factoring a large multiple of it. Machine integers
   settle nearly every matrix. One that is too close to singular for them is factored again in unbounded integers. *)
From Coq Require Import Reals ZArith List Lra Lia Uint63.
From QMC Require Import census.Lists census.Residual census.MachineResidual census.Factor.
Import ListNotations.
Open Scope uint63_scope.

Definition machine_integers : arithmetic int := {|
  zero := 0; plus := add; minus := sub; times := mul; absolute := magnitude;
  nearest_quotient a b := if lesb 0 a then (a + b >> 1) / b else 0 - (b >> 1 - a) / b;
  root a := if lesb 0 a then Uint63.sqrt a else 0;
  product x y := machine_dot x y 0 |}.

Open Scope Z_scope.

Definition unbounded_integers : arithmetic Z := {|
  zero := 0; plus := Z.add; minus := Z.sub; times := Z.mul; absolute := Z.abs;
  nearest_quotient a b := (a + Z.div2 b) / b; root := Z.sqrt; product := dot |}.

Definition largest_of (entries : list Z) (least : Z) : Z := fold_right (fun q m => Z.max m (Z.abs q)) least entries.
Definition largest (Q : triangle Z) : Z := fold_right (fun row m => largest_of (fst row :: snd row) m) 1 Q.

Definition definite_by_machine (Q : triangle Z) : bool :=
  let c := 2 ^ 60 / largest Q in
  let multiplier := of_Z c in
  let scaled := map_triangle (fun q => mul multiplier (of_Z q)) Q in
  if 0 <? c then machine_fits scaled (factor machine_integers scaled) else false.

Definition definite (Q : triangle Z) : bool :=
  if definite_by_machine Q then true
  else let scaled := map_triangle (Z.mul (2 ^ 80)) Q in fits scaled (factor unbounded_integers scaled).

Lemma largest_of_spec entries least :
  least <= largest_of entries least /\ forall q, In q entries -> Z.abs q <= largest_of entries least.
Proof.
  induction entries as [|a entries [? IH]]; simpl; [easy|]. split; [lia|]. intros q [<-|?%IH]; lia.
Qed.

Lemma largest_spec Q :
  1 <= largest Q /\ forall row q, In row Q -> In q (fst row :: snd row) -> Z.abs q <= largest Q.
Proof.
  induction Q as [|first Q [? IH]]; [easy|]. destruct (largest_of_spec (fst first :: snd first) (largest Q)) as [? new].
  change (largest (first :: Q)) with (largest_of (fst first :: snd first) (largest Q)).
  split; [lia|]. intros row q [<-|later] Hq; [auto|]. specialize (IH _ _ later Hq). lia.
Qed.

Lemma definite_fits Q : definite Q = true -> exists c B, 0 < c /\ fits (map_triangle (Z.mul c) Q) B = true.
Proof.
  unfold definite.
  destruct (definite_by_machine Q) eqn:passed; [intros _|now eexists (2 ^ 80), _; split; [|eassumption]].
  apply both_true in passed as [positive%Z.ltb_lt passed%machine_fits_exact].
  destruct (largest_spec Q) as [? bounded]. pose proof (Z.mul_div_le (2 ^ 60) (largest Q)).
  set (c := 2 ^ 60 / largest Q) in *. eexists c, _. split; [assumption|]. rewrite <- passed. f_equal.
  assert (exact : forall q, Z.abs q <= largest Q -> c * q = Sint63.to_Z (mul (of_Z c) (of_Z q))).
  { intros q small. rewrite mul_exact; rewrite !of_Z_exact; nia. }
  unfold map_triangle. rewrite map_map. apply map_ext_in. intros row Hrow. cbn [fst snd]. rewrite map_map.
  f_equal; [|apply map_ext_in; intros q Hq]; apply exact, (bounded row); auto with datatypes.
Qed.

Theorem definite_sound {I} (valid : I -> Prop) N indices Q : moment_matrix valid N -> Forall valid indices ->
  length indices = length Q -> definite Q = true -> (0 <= form N indices Q)%R.
Proof.
  intros moments all_valid size (c & B & positive%IZR_lt & passed)%definite_fits.
  apply (fits_sound valid N moments indices) in passed; [|assumption|unfold map_triangle; now rewrite map_length].
  rewrite form_scale in passed. nra.
Qed.
