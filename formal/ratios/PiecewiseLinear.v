(* The test for piecewise linear phi. A piecewise linear function of one variable is least at a knot or at an end.
   Apply that to phi(x + y) - phi(x) - phi(y) twice: along x + y = s, to make x or y a knot, then along the other. *)
From Coq Require Import Reals List Lra Psatz.
From QMC Require Import Statement ratios.ClassA.
Open Scope R_scope.

(* phi is linear wherever no knot intervenes. *)
Definition piecewise_linear (knots : list R) (phi : R -> R) :=
  forall a b, (forall k, In k knots -> k <= a \/ b <= k) -> exists m c, forall x, a <= x <= b -> phi x = m * x + c.

(* What verifier/claims/ratios/theta.ts checks. *)
Definition knot_test (knots : list R) (phi : R -> R) := phi 0 = 0 /\ forall a k, In a knots -> In k knots ->
  (0 <= a -> a <= k <= 1 -> phi a <= phi k) /\
  forall b, b = k \/ b = k - a -> 0 <= a -> 0 <= b -> a + b <= 1 -> phi a + phi b <= phi (a + b).

Lemma nearest_knots knots low high x : low <= x <= high -> exists a b,
  In a (low :: knots) /\ In b (high :: knots) /\ low <= a <= x /\ x <= b <= high /\
  forall k, In k knots -> k <= a \/ b <= k.
Proof.
  intros Hx. induction knots as [|k knots (a & b & Ha & Hb & Hax & Hxb & Hgap)].
  - exists low, high. simpl. intuition lra.
  - assert (Hplace : (k <= a \/ b <= k) \/ a <= k <= x \/ x <= k <= b) by lra.
    destruct Hplace as [Houtside | [Hleft | Hright]]; [exists a, b | exists k, b | exists a, k].
    all: simpl in *; repeat split; try tauto; try lra.
    all: intros other [<- | Hother]; [|apply Hgap in Hother]; lra.
Qed.

Lemma nonnegative_from_knots knots f low high : piecewise_linear knots f ->
  (forall k, In k (low :: high :: knots) -> low <= k <= high -> 0 <= f k) -> forall x, low <= x <= high -> 0 <= f x.
Proof.
  intros Hlinear Hknots x Hx.
  destruct (nearest_knots knots low high x Hx) as (a & b & Ha & Hb & Hax & Hxb & Hgap).
  destruct (Hlinear a b Hgap) as (m & c & Hline).
  assert (Hfa : 0 <= f a) by (apply Hknots; simpl in *; [tauto | lra]).
  assert (Hfb : 0 <= f b) by (apply Hknots; simpl in *; [tauto | lra]).
  rewrite Hline in Hfa, Hfb |- * by lra. destruct (Rle_dec 0 m); nra.
Qed.

Lemma piecewise_constant c : piecewise_linear nil (fun _ => c).
Proof. intros a b _. exists 0, c. intros. ring. Qed.

Lemma piecewise_minus knots knots' f g : piecewise_linear knots f -> piecewise_linear knots' g ->
  piecewise_linear (knots ++ knots') (fun x => f x - g x).
Proof.
  intros Hf Hg a b Hgap.
  destruct (Hf a b) as (m & c & Hline); [auto with datatypes|].
  destruct (Hg a b) as (m' & c' & Hline'); [auto with datatypes|].
  exists (m - m'), (c - c'). intros x Hx. rewrite Hline, Hline' by exact Hx. ring.
Qed.

Lemma piecewise_shifted knots f s : piecewise_linear knots f ->
  piecewise_linear (map (fun k => k - s) knots) (fun x => f (s + x)).
Proof.
  intros Hf a b Hgap. destruct (Hf (s + a) (s + b)) as (m & c & Hline).
  - intros k Hk. apply (in_map (fun k => k - s)), Hgap in Hk. lra.
  - exists m, (m * s + c). intros x Hx. rewrite Hline; lra.
Qed.

Lemma piecewise_reflected knots f s : piecewise_linear knots f ->
  piecewise_linear (map (fun k => s - k) knots) (fun x => f (s - x)).
Proof.
  intros Hf a b Hgap. destruct (Hf (s - b) (s - a)) as (m & c & Hline).
  - intros k Hk. apply (in_map (fun k => s - k)), Hgap in Hk. lra.
  - exists (- m), (m * s + c). intros x Hx. rewrite Hline; lra.
Qed.

Section KnotTest.
  Variables (knots : list R) (phi : R -> R).
  Hypotheses (Hfirst : In 0 knots) (Hlast : In 1 knots) (Hlinear : piecewise_linear knots phi).
  Hypothesis Htest : knot_test knots phi.

  Lemma rises_from_knot a y : In a knots -> 0 <= a -> a <= y <= 1 -> phi a <= phi y.
  Proof.
    intros Hknot Ha Hy. enough (0 <= phi y - phi a) by lra. revert y Hy.
    apply (nonnegative_from_knots _ _ _ _ (piecewise_minus _ _ _ _ Hlinear (piecewise_constant (phi a)))).
    rewrite app_nil_r. intros k Hk Hrange. enough (phi a <= phi k) by lra.
    apply Htest; auto. destruct Hk as [<- | [<- | Hk]]; assumption.
  Qed.

  Lemma rises x y : 0 <= x -> x <= y <= 1 -> phi x <= phi y.
  Proof.
    intros Hx Hy. enough (0 <= phi y - phi x) by lra.
    apply (nonnegative_from_knots _ _ 0 y (piecewise_minus _ _ _ _ (piecewise_constant (phi y)) Hlinear)); [|lra].
    intros k Hk Hrange. enough (phi k <= phi y) by lra.
    destruct Hk as [<- | [<- | Hk]]; [|lra|]; apply rises_from_knot; auto; lra.
  Qed.

  Lemma superadditive_at_knot a y : In a knots -> 0 <= a -> 0 <= y -> a + y <= 1 -> phi a + phi y <= phi (a + y).
  Proof.
    intros Hknot Ha Hy Hsum. enough (0 <= phi (a + y) - phi a - phi y) by lra.
    pose proof (piecewise_minus _ _ _ _ (piecewise_shifted _ _ a Hlinear) (piecewise_constant (phi a))) as Hgain.
    apply (nonnegative_from_knots _ _ 0 (1 - a) (piecewise_minus _ _ _ _ Hgain Hlinear)); [|lra].
    intros b Hb Hrange. enough (phi a + phi b <= phi (a + b)) by lra.
    assert (Hcorner : exists k, In k knots /\ (b = k \/ b = k - a)).
    { rewrite app_nil_r in Hb. destruct Hb as [<- | [<- | [Hb | Hb]%in_app_or]]; eauto.
      apply in_map_iff in Hb as (k & <- & Hk). eauto. }
    destruct Hcorner as (k & Hk & Hcorner). apply (proj2 Htest a k); auto; lra.
  Qed.

  Lemma superadditive_everywhere s x : s <= 1 -> 0 <= x <= s -> phi x + phi (s - x) <= phi s.
  Proof.
    intros Hs Hx. enough (0 <= phi s - phi x - phi (s - x)) by lra.
    assert (Hat_knot : forall a, In a knots -> 0 <= a <= s -> phi a + phi (s - a) <= phi s).
    { intros a Hknot Ha. replace s with (a + (s - a)) at 2 by ring. apply superadditive_at_knot; auto; lra. }
    pose proof (piecewise_minus _ _ _ _ (piecewise_constant (phi s)) Hlinear) as Hgain.
    apply (nonnegative_from_knots _ _ 0 s (piecewise_minus _ _ _ _ Hgain (piecewise_reflected _ _ s Hlinear))); [|lra].
    intros k Hk Hrange. destruct Hk as [<- | [<- | [Hk | Hk]%in_app_or]].
    - specialize (Hat_knot 0 Hfirst). lra.
    - replace (s - s) with 0 by ring. pose proof (proj1 Htest). lra.
    - specialize (Hat_knot k Hk). lra.
    - apply in_map_iff in Hk as (a & <- & Ha). replace (s - (s - a)) with a by ring.
      specialize (Hat_knot a Ha). lra.
  Qed.

  Lemma knot_test_suffices : superadditive phi.
  Proof.
    split; [apply Htest|]. split; [exact rises|]. intros x y Hx Hy Hsum.
    replace y with (x + y - x) at 1 by ring. apply superadditive_everywhere; lra.
  Qed.
End KnotTest.

Lemma knot_test_decides knots phi : In 0 knots -> In 1 knots -> piecewise_linear knots phi ->
  (knot_test knots phi <-> in_A (fun x => 1 - exp (- phi x))).
Proof.
  intros Hfirst Hlast Hlinear. rewrite <- exponential_in_A. split.
  - now apply knot_test_suffices.
  - intros (Hzero & Hrises & Hsum). repeat split; auto.
Qed.
