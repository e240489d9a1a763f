// The definitions and tactics that every exported file starts with.

/** In every file. */
export const PREAMBLE = `From Coq Require Import Reals Lra.
From Interval Require Import Tactic.
Open Scope R_scope.

(* Interval has no asin or acos. These formulas, right on [-1, 1], are taken as their definitions. *)
Definition arcsin (t : R) := 2 * atan (t / (1 + sqrt (1 - t ^ 2))).
Definition arccos (t : R) := PI / 2 - arcsin t.

Lemma over_le : forall a n d, 0 < d -> a * d <= n -> a <= n / d.
Proof. intros a n d Hd H. apply Rmult_le_reg_r with d; [exact Hd|]. replace (n / d * d) with n by (field; lra). exact H. Qed.

Lemma over_lt : forall a n d, 0 < d -> a * d < n -> a < n / d.
Proof. intros a n d Hd H. apply Rmult_lt_reg_r with d; [exact Hd|]. replace (n / d * d) with n by (field; lra). exact H. Qed.

Lemma by_ends : forall (f : R -> R) a b x, a <= x <= b ->
  (forall t, f t = f 0 + t * (f 1 - f 0)) -> 0 < f a -> 0 < f b -> 0 < f x.
Proof. intros f a b x Hx H. rewrite (H a), (H b), (H x). destruct (Rle_dec 0 (f 1 - f 0)); nra. Qed.

Ltac side := first [ lra | unfold arccos, arcsin; interval ].
Ltac smooth a := lazymatch a with context [Rmax _ _] => fail | context [Rmin _ _] => fail | _ => idtac end.

(* Removes each min and max, innermost first: by its side where that is settled, and else by taking both sides. *)
Ltac kinks := repeat match goal with
  | |- context [Rmax ?a ?b] => smooth a; smooth b;
      first [ rewrite (Rmax_left a b) by (apply Rminus_le; side) | rewrite (Rmax_right a b) by (apply Rminus_le; side)
            | pattern (Rmax a b); apply Rmax_case ]
  | |- context [Rmin ?a ?b] => smooth a; smooth b;
      first [ rewrite (Rmin_left a b) by (apply Rminus_le; side) | rewrite (Rmin_right a b) by (apply Rminus_le; side)
            | pattern (Rmin a b); apply Rmin_case ]
  end.
`;

/** In a file whose formulas use ₂F₁. */
export const HYPERGEOMETRIC = `(* F stands for 2F1(1/2, 1/2; 5/2; z), which Coq's libraries lack. Each theorem below is proved for every function F
   with these two properties, which are thus taken as its definition: the closed form, and, near 0 where that is 0/0,
   the first two terms of the series with a bound on the rest. They are premises of the theorems, not axioms. *)
Variable F : R -> R.
Hypothesis F_closed : forall z, 0 < z ->
  F z = 3 * ((2 * z - 1) * 2 * atan (sqrt z / (1 + sqrt (1 - z))) + sqrt z * sqrt (1 - z)) / (4 * z * sqrt z).
Hypothesis F_small : forall z, 0 <= z <= 1 / 16 -> exists e, 0 <= e <= 1 / 25 /\\ F z = 1 + z / 10 + e * z ^ 2.

Ltac series := repeat match goal with |- context [F ?z] =>
  first [ let e := fresh "e" in let H := fresh "H" in let E := fresh "E" in
          assert (H : 0 <= z <= 1 / 16) by (split; side); destruct (F_small z H) as [e [? E]]; rewrite E; clear H E
        | rewrite (F_closed z) by side ] end.
`;
