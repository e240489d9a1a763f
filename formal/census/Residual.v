(* Why a Gram matrix Q is nonnegative on the second moments N. For any rows B, write Q = B B^T + E. The first term is
   a sum of squares. As N has 1 on its diagonal, |N| <= 1, so the second is nonnegative when each diagonal entry of E
   is at least twice the sum of |E| over the rest of its row in the lower triangle. *)
From Coq Require Import Reals ZArith List Lra Lia.
From QMC Require Import Statement census.Lists.
Import ListNotations.

(* A lower triangle, from its last entry backwards: each row is its diagonal entry, and those to the left of it. *)
Definition triangle (A : Type) := list (A * list A).

Definition map_triangle {A B} (f : A -> B) : triangle A -> triangle B :=
  map (fun row => (f (fst row), map f (snd row))).

Open Scope Z_scope.

(* A short row goes on with zeros. *)
Fixpoint dot (x y : list Z) : Z := match x, y with a :: x', b :: y' => a * b + dot x' y' | _, _ => 0 end.

Fixpoint row_fits (x : list Z) (budget : Z) (entries : list Z) (B : list (list Z)) : bool :=
  match entries, B with
  | [], [] => 0 <=? budget
  | q :: entries', y :: B' => row_fits x (budget - 2 * Z.abs (q - dot x y)) entries' B'
  | _, _ => false
  end.

Fixpoint fits (Q : triangle Z) (B : list (list Z)) : bool :=
  match Q, B with
  | [], [] => true
  | (diagonal, entries) :: Q', x :: B' => if row_fits x (diagonal - dot x x) entries B' then fits Q' B' else false
  | _, _ => false
  end.

Lemma dot_sym x : forall y, dot x y = dot y x.
Proof. induction x as [|a x IH]; intros [|b y]; simpl; rewrite ?IH; lia. Qed.

Lemma dot_by_column x y : dot x y = hd 0 x * hd 0 y + dot (tl x) (tl y).
Proof. destruct x as [|a [|]], y; simpl; lia. Qed.

Open Scope R_scope.

Section Moments.
Context {I : Type} (valid : I -> Prop) (N : I -> I -> R).

Fixpoint row_value (a : I) (others : list I) (entries : list Z) : R :=
  match others, entries with
  | b :: others', q :: entries' => IZR q * N a b + row_value a others' entries'
  | _, _ => 0
  end.

(* The sum of Q_ab N_ab, where [indices] names the rows. *)
Fixpoint form (indices : list I) (Q : triangle Z) : R :=
  match indices, Q with
  | a :: others, (diagonal, entries) :: Q' => IZR diagonal + 2 * row_value a others entries + form others Q'
  | _, _ => 0
  end.

Lemma form_scale c indices : forall Q, form indices (map_triangle (Z.mul c) Q) = IZR c * form indices Q.
Proof.
  assert (rows : forall a others entries,
    row_value a others (map (Z.mul c) entries) = IZR c * row_value a others entries).
  { induction others as [|b others IH]; intros [|q entries]; simpl; rewrite ?IH, ?mult_IZR; lra. }
  induction indices as [|a others IH]; intros [|[d entries] Q]; simpl; rewrite ?IH, ?rows, ?mult_IZR; lra.
Qed.

Record moment_matrix : Prop := {
  symmetric : forall a b, N a b = N b a;
  unit_diagonal : forall a, valid a -> N a a = 1;
  semidefinite : forall A (terms : list A) (c : A -> R) (index : A -> I), (forall t, In t terms -> valid (index t)) ->
    0 <= sum_over terms (fun t => sum_over terms (fun u => c t * c u * N (index t) (index u))) }.

Hypothesis moments : moment_matrix.

Lemma moment_bounded a b : valid a -> valid b -> -1 <= N a b <= 1.
Proof.
  intros Ha Hb. assert (square : forall c, 0 <= 1 + 2 * c * N a b + c * c).
  { intros c. eapply Rle_trans; [apply (semidefinite moments _ [(1, a); (c, b)] fst snd); now intros t [<-|[<-|[]]]|].
    simpl. rewrite (symmetric moments b a), !(unit_diagonal moments) by assumption. lra. }
  pose proof (square 1). pose proof (square (-1)). lra.
Qed.

Definition squares {A} (terms : list A) (index : A -> I) (row : A -> list Z) : R :=
  sum_over terms (fun t => sum_over terms (fun u => IZR (dot (row t) (row u)) * N (index t) (index u))).

(* Each column of B gives one square. *)
Lemma squares_nonnegative {A} (terms : list A) index row : (forall t, In t terms -> valid (index t)) ->
  0 <= squares terms index row.
Proof.
  intros all_valid. set (width := list_max (map (fun t => length (row t)) terms)).
  assert (short : forall t, In t terms -> (length (row t) <= width)%nat).
  { apply Forall_forall, (Forall_map (fun t => length (row t)) (fun k => k <= width)%nat), list_max_le, le_n. }
  clearbody width. revert row short. induction width as [|width IH]; intros row short; unfold squares.
  - rewrite sum_zero; [lra|]. intros t Ht%short. apply sum_zero. destruct (row t); simpl in *; intros; [lra|lia].
  - eapply Rle_trans; [apply Rplus_le_le_0_compat|].
    + exact (semidefinite moments _ terms (fun t => IZR (hd 0%Z (row t))) index all_valid).
    + apply (IH (fun t => tl (row t))). intros t Ht%short. destruct (row t); simpl in *; lia.
    + unfold squares. rewrite <- sum_plus. apply sum_le. intros t _. rewrite <- sum_plus. apply sum_le. intros u _.
      rewrite (dot_by_column (row t)), plus_IZR, mult_IZR. lra.
Qed.

Lemma row_fits_sound a x others : forall budget entries B, valid a -> Forall valid others ->
  row_fits x budget entries B = true -> length others = length B ->
  2 * sum_over (combine others B) (fun u => IZR (dot x (snd u)) * N a (fst u))
  <= IZR budget + 2 * row_value a others entries.
Proof.
  induction others as [|b others IH]; intros budget [|q entries] [|y B] Ha Ho; try easy; cbn [row_fits].
  - intros left%Z.leb_le%IZR_le _. simpl. lra.
  - intros passed [= size]. inversion_clear Ho as [|? ? Hb Ho']. specialize (IH _ _ _ Ha Ho' passed size).
    rewrite minus_IZR, mult_IZR, abs_IZR, minus_IZR in IH. pose proof (moment_bounded a b Ha Hb).
    simpl. unfold Rabs in IH. destruct (Rcase_abs _); nra.
Qed.

Lemma fits_length Q : forall B, fits Q B = true -> length Q = length B.
Proof. induction Q as [|[d entries] Q IH]; intros [|x B]; simpl; try easy. intros [_ ?]%both_true. auto. Qed.

Lemma fits_above_squares indices : forall Q B, Forall valid indices -> length indices = length Q -> fits Q B = true ->
  squares (combine indices B) fst snd <= form indices Q.
Proof.
  induction indices as [|a others IH]; intros [|[d entries] Q] [|x B] Hv; try easy; [intros; apply Rle_refl|].
  intros [= size] [row rest]%both_true. inversion_clear Hv as [|? ? Ha Ho]. specialize (IH _ _ Ho size rest).
  rewrite (fits_length _ _ rest) in size. apply (row_fits_sound a x others _ _ _ Ha Ho) in row; [|assumption].
  unfold squares in *. simpl. rewrite sum_plus, (unit_diagonal moments), minus_IZR in * by assumption.
  rewrite (sum_ext _ (fun t => IZR (dot (snd t) x) * _) (fun u => IZR (dot x (snd u)) * N a (fst u))); [lra|].
  intros t _. now rewrite dot_sym, (symmetric moments).
Qed.

Theorem fits_sound indices Q B : Forall valid indices -> length indices = length Q -> fits Q B = true ->
  0 <= form indices Q.
Proof.
  intros Hv size passed. eapply Rle_trans; [|eapply fits_above_squares; eassumption].
  apply squares_nonnegative. intros [a x] Ha%in_combine_l. revert a Ha. now apply Forall_forall.
Qed.
End Moments.
