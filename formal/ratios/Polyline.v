(* A piecewise linear phi through rational points, and the knot test as a computation in rationals. *)
From Coq Require Import Reals List QArith Qminmax Qreals Lra Bool.
From QMC Require Import Statement ratios.PiecewiseLinear.
Open Scope R_scope.

(* Each piece adds its slope, times the length of its part below x. *)
Fixpoint polyline (points : list (Q * Q)) (x : R) : R :=
  match points with
  | (a, u) :: ((b, v) :: _) as rest =>
      Q2R ((v - u) / (b - a)) * (Rmax (x - Q2R a) 0 - Rmax (x - Q2R b) 0) + polyline rest x
  | _ => 0
  end.

Fixpoint rational_polyline (points : list (Q * Q)) (x : Q) : Q :=
  match points with
  | (a, u) :: ((b, v) :: _) as rest =>
      Qred ((v - u) / (b - a) * (Qmax (x - a) 0 - Qmax (x - b) 0) + rational_polyline rest x)
  | _ => 0
  end.

Definition knots_of (points : list (Q * Q)) : list R := map Q2R (map fst points).

Lemma hinge_linear k a b : k <= a \/ b <= k -> exists m, forall x, a <= x <= b -> Rmax (x - k) 0 = m * (x - k).
Proof.
  intros [Hleft | Hright]; [exists 1 | exists 0]; intros x Hx; [rewrite Rmax_left | rewrite Rmax_right]; lra.
Qed.

Lemma polyline_piecewise points : piecewise_linear (knots_of points) (polyline points).
Proof.
  intros low high. induction points as [|[a u] [|[b v] rest] IH]; intros Hgap.
  1, 2: exists 0, 0; intros; simpl; ring.
  destruct IH as (m & c & Hrest); [intros k Hk; apply Hgap; now right|].
  destruct (hinge_linear (Q2R a) low high) as [ma Ha]; [apply Hgap; simpl; auto|].
  destruct (hinge_linear (Q2R b) low high) as [mb Hb]; [apply Hgap; simpl; auto|].
  set (slope := Q2R ((v - u) / (b - a))).
  exists (slope * (ma - mb) + m), (slope * (mb * Q2R b - ma * Q2R a) + c). intros x Hx.
  change (polyline _ x) with (slope * (Rmax (x - Q2R a) 0 - Rmax (x - Q2R b) 0) + polyline ((b, v) :: rest) x).
  rewrite Ha, Hb, Hrest by exact Hx. ring.
Qed.

Lemma Q2R_hinge x k : Q2R (Qmax (x - k) 0) = Rmax (Q2R x - Q2R k) 0.
Proof.
  rewrite <- Q2R_minus, <- RMicromega.Q2R_0.
  destruct (Q.max_spec_le (x - k) 0) as [[Hle Hmax] | [Hle Hmax]]; apply Qle_Rle in Hle; rewrite (Qeq_eqR _ _ Hmax).
  - now rewrite Rmax_right.
  - now rewrite Rmax_left.
Qed.

Lemma polyline_rational points x : polyline points (Q2R x) = Q2R (rational_polyline points x).
Proof.
  induction points as [|[a u] [|[b v] rest] IH]; try (simpl; lra).
  cbn [polyline rational_polyline] in *. rewrite (Qeq_eqR _ _ (Qred_correct _)), IH.
  now rewrite Q2R_plus, Q2R_mult, Q2R_minus, !Q2R_hinge.
Qed.

Lemma Qle_bool_real a b : Qle_bool a b = true <-> Q2R a <= Q2R b.
Proof. rewrite Qle_bool_iff. split; [apply Qle_Rle | apply Rle_Qle]. Qed.

Definition passes_knot_test (points : list (Q * Q)) : bool :=
  let phi := rational_polyline points in
  let knots := map fst points in
  let rises a k := implb (Qle_bool a k) (Qle_bool (phi a) (phi k)) in
  let adds a b := implb (Qle_bool 0 b && Qle_bool (a + b) 1) (Qle_bool (phi a + phi b) (phi (a + b)%Q)) in
  existsb (Qeq_bool 0) knots && existsb (Qeq_bool 1) knots && Qeq_bool (phi 0%Q) 0 &&
  forallb (fun a => forallb (fun k => rises a k && adds a k && adds a (k - a)%Q) knots) knots.

Lemma knot_found k points : existsb (Qeq_bool k) (map fst points) = true -> In (Q2R k) (knots_of points).
Proof.
  intros (knot & Hknot & Hsame%Qeq_bool_eq%Qeq_eqR)%existsb_exists. rewrite Hsame. now apply in_map.
Qed.

Lemma polyline_in_A points : passes_knot_test points = true -> in_A (fun x => 1 - exp (- polyline points x)).
Proof.
  unfold passes_knot_test. rewrite !andb_true_iff, forallb_forall.
  intros [[[Hfirst%knot_found Hlast%knot_found] Hzero%Qeq_bool_eq%Qeq_eqR] Hcorners].
  rewrite <- polyline_rational in Hzero. rewrite RMicromega.Q2R_0, RMicromega.Q2R_1 in *.
  apply (knot_test_decides _ _ Hfirst Hlast (polyline_piecewise points)). split; [exact Hzero|].
  intros ? ? (a & <- & Ha)%in_map_iff (k & <- & Hk)%in_map_iff.
  pose proof (proj1 (forallb_forall _ _) (Hcorners a Ha) k Hk) as Hcorner. cbv beta in Hcorner.
  rewrite !andb_true_iff, !implb_true_iff, !andb_true_iff, !Qle_bool_real in Hcorner.
  rewrite !Q2R_plus, <- !polyline_rational, !Q2R_plus, !Q2R_minus, RMicromega.Q2R_0, RMicromega.Q2R_1 in Hcorner.
  split; [tauto|]. intros b [-> | ->]; tauto.
Qed.
