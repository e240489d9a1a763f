(* Finite sums of reals over lists. *)
From Coq Require Import Reals List Permutation Lra.
From QMC Require Import Statement.
Import ListNotations.
Open Scope R_scope.

Section Sums.
Context {A : Type}.
Implicit Types (l : list A) (f g : A -> R).

Lemma sum_nil f : sum_over [] f = 0.
Proof. reflexivity. Qed.

Lemma sum_cons a l f : sum_over (a :: l) f = f a + sum_over l f.
Proof. reflexivity. Qed.

Lemma sum_app l l' f : sum_over (l ++ l') f = sum_over l f + sum_over l' f.
Proof. induction l; simpl; lra. Qed.

Lemma sum_le l f g : (forall a, In a l -> f a <= g a) -> sum_over l f <= sum_over l g.
Proof. induction l; simpl; intros H; [lra | apply Rplus_le_compat; auto]. Qed.

Lemma sum_ext l f g : (forall a, In a l -> f a = g a) -> sum_over l f = sum_over l g.
Proof. induction l; simpl; intros H; [lra | f_equal; auto]. Qed.

Lemma sum_const l c : sum_over l (fun _ => c) = INR (length l) * c.
Proof. induction l; [simpl; lra |]. cbn [length]. rewrite sum_cons, S_INR. lra. Qed.

Lemma sum_plus l f g : sum_over l (fun a => f a + g a) = sum_over l f + sum_over l g.
Proof. induction l; simpl; lra. Qed.

Lemma sum_scale l c f : sum_over l (fun a => c * f a) = c * sum_over l f.
Proof. induction l; simpl; lra. Qed.

Lemma sum_affine l c d f g :
  (forall a, In a l -> g a = c * f a + d) -> sum_over l g = c * sum_over l f + INR (length l) * d.
Proof. intros H. now rewrite (sum_ext _ _ _ H), sum_plus, sum_scale, sum_const. Qed.

Lemma sum_at_most_const l f c : (forall a, In a l -> f a <= c) -> sum_over l f <= INR (length l) * c.
Proof. rewrite <- sum_const. apply sum_le. Qed.

Lemma sum_at_least_const l f c : (forall a, In a l -> c <= f a) -> INR (length l) * c <= sum_over l f.
Proof. rewrite <- sum_const. apply sum_le. Qed.

Lemma sum_nonneg l f : (forall a, In a l -> 0 <= f a) -> 0 <= sum_over l f.
Proof. intros H. apply sum_at_least_const in H. lra. Qed.

Lemma sum_permutation l l' f : Permutation l l' -> sum_over l f = sum_over l' f.
Proof. induction 1; simpl; lra. Qed.

Lemma sum_filter (keep : A -> bool) l f : sum_over (filter keep l) f = sum_over l (fun a => if keep a then f a else 0).
Proof. induction l as [| a l IH]; simpl; [| destruct (keep a); simpl]; lra. Qed.

Lemma sum_sublist l l' f : NoDup l -> incl l l' -> (forall a, In a l' -> 0 <= f a) -> sum_over l f <= sum_over l' f.
Proof.
  intros distinct. revert l'. induction distinct as [| a l fresh _ IH]; intros l' inside nonneg.
  - now apply sum_nonneg.
  - destruct (in_split a l') as (before & after & ->); [apply inside; now left |].
    rewrite <- (sum_permutation _ _ f (Permutation_middle before after a)). apply Rplus_le_compat_l, IH.
    + intros b Hb. specialize (inside b (or_intror Hb)). rewrite in_app_iff in *.
      destruct inside as [| [-> |]]; tauto.
    + intros b Hb. apply nonneg. rewrite in_app_iff in *. simpl. tauto.
Qed.

Lemma sum_positive_part l f :
  sum_over l (fun a => Rmax (f a) 0) = sum_over (filter (fun a => if Rlt_dec 0 (f a) then true else false) l) f.
Proof.
  rewrite sum_filter. apply sum_ext. intros a _.
  destruct Rlt_dec; [apply Rmax_left | apply Rmax_right]; lra.
Qed.
End Sums.

Lemma sum_map {A B} (g : A -> B) l f : sum_over (map g l) f = sum_over l (fun a => f (g a)).
Proof. induction l; simpl; lra. Qed.

Lemma sum_flat_map {A B} (g : A -> list B) l f : sum_over (flat_map g l) f = sum_over l (fun a => sum_over (g a) f).
Proof. induction l; simpl; [| rewrite sum_app]; lra. Qed.

Lemma sum_exchange {A B} (l : list A) (l' : list B) f :
  sum_over l (fun a => sum_over l' (f a)) = sum_over l' (fun b => sum_over l (fun a => f a b)).
Proof. induction l; simpl; [rewrite sum_const | rewrite sum_plus, <- IHl]; [lra | reflexivity]. Qed.

Lemma sum_product {A} (l : list A) f g :
  sum_over l (fun a => sum_over l (fun b => f a * g b)) = sum_over l f * sum_over l g.
Proof. rewrite Rmult_comm, <- sum_scale. apply sum_ext. intros a _. rewrite sum_scale. ring. Qed.

(* The source of every Cauchy-Schwarz inequality here. *)
Lemma discriminant a b c : 0 <= a -> (forall t, 0 <= a * t * t + b * t + c) -> b * b <= 4 * a * c.
Proof.
  intros [positive | <-] nonneg.
  - specialize (nonneg (- b / (2 * a))).
    replace (a * _ * _ + _ + c) with ((4 * a * c - b * b) * / (4 * a)) in nonneg by (field; lra).
    assert (0 < / (4 * a)) by (apply Rinv_0_lt_compat; lra). nra.
  - destruct (Req_dec b 0) as [-> | nonzero]; [lra |]. specialize (nonneg (- (c + 1) / b)).
    replace (0 * _ * _ + _ + c) with (-1) in nonneg by (field; lra). lra.
Qed.

Lemma sum_squared_le {A} (l : list A) f :
  sum_over l f * sum_over l f <= INR (length l) * sum_over l (fun a => f a * f a).
Proof.
  enough (2 * sum_over l f * (2 * sum_over l f) <= 4 * INR (length l) * sum_over l (fun a => f a * f a)) by lra.
  apply discriminant; [apply pos_INR |]. intros t.
  assert (squares : 0 <= sum_over l (fun a => t * t + 2 * t * f a + f a * f a)).
  { apply sum_nonneg. intros a _. pose proof (Rle_0_sqr (t + f a)). unfold Rsqr in *. lra. }
  rewrite !sum_plus, sum_const, sum_scale in squares. lra.
Qed.
