(* The rows of a Gram matrix on n vertices stand for 1 and the h_ij. The product of two of them is linear,
   by h^2 = 1 and h_ij h_ik + h_ik h_ij = -(1 + h_ij + h_ik + h_jk), unless they are disjoint pairs. *)
From Coq Require Import Reals ZArith List Lra Lia.
From QMC Require Import Statement algebra.Interface census.Lists census.Residual.
Import ListNotations.
Open Scope nat_scope.

Inductive monomial := One | Pair (i j : nat).

(* In the order of a [triangle], from the last row backwards. *)
Definition monomials (n : nat) : list monomial :=
  rev' (One :: flat_map (fun j => map (fun i => Pair i j) (seq 0 j)) (seq 0 n)).

Definition valid (n : nat) (a : monomial) : Prop := match a with One => True | Pair i j => i < n /\ j < n /\ i <> j end.

Lemma monomials_valid n : Forall (valid n) (monomials n).
Proof.
  unfold monomials, rev'. rewrite <- rev_alt. apply Forall_rev, Forall_forall.
  intros a [<-|(j & ?%in_seq & (i & <- & ?%in_seq)%in_map_iff)%in_flat_map]; simpl; lia.
Qed.

Definition around_corner (corner u v : nat) : option (Z * list monomial) :=
  if u =? v then None else Some ((-1)%Z, [One; Pair corner u; Pair corner v; Pair u v]).

(* ab + ba, as a factor times a sum of monomials. *)
Definition reduce (a b : monomial) : option (Z * list monomial) :=
  match a, b with
  | _, One => Some (2%Z, [a])
  | One, _ => Some (2%Z, [b])
  | Pair i j, Pair k l =>
    if i =? k then around_corner i j l else if i =? l then around_corner i j k
    else if j =? k then around_corner j i l else if j =? l then around_corner j i k else None
  end.

Open Scope R_scope.

Section Values.
Context {V : list nat} {h : nat -> nat -> R} {M : nat * nat -> nat * nat -> R} (second : second_moments V h M).
Variables (W : list nat).
Hypothesis inside : subset W V.
Let n := length W.

Definition qubit (i : nat) : nat := nth i W 0%nat.

Definition first_moment (a : monomial) : R := match a with One => 1 | Pair i j => h (qubit i) (qubit j) end.

Definition second_moment (a b : monomial) : R :=
  match a, b with
  | One, _ => first_moment b
  | _, One => first_moment a
  | Pair i j, Pair k l => M (qubit i, qubit j) (qubit k, qubit l)
  end.

Lemma qubits_differ i j : valid n (Pair i j) -> In (qubit i) W /\ In (qubit j) W /\ qubit i <> qubit j.
Proof.
  intros (Hi & Hj & differ). repeat split; try now apply nth_In.
  contradict differ. revert differ. now apply NoDup_nth; [apply inside| |].
Qed.

Lemma pair_subset i j : valid n (Pair i j) -> subset [qubit i; qubit j] V.
Proof. intros (? & ? & ?)%qubits_differ. eauto using subset_two. Qed.

Lemma second_moment_sym a b : second_moment a b = second_moment b a.
Proof. destruct a, b; simpl; auto. apply second. Qed.

Lemma second_moment_flip i j k l : valid n (Pair i j) -> valid n (Pair k l) ->
  second_moment (Pair i j) (Pair k l) = second_moment (Pair j i) (Pair k l).
Proof. intros. apply (moments_unordered _ _ _ second); now apply pair_subset. Qed.

Definition reduces (product : R) (result : option (Z * list monomial)) : Prop :=
  forall c terms, result = Some (c, terms) ->
  Forall (valid n) terms /\ 2 * product = IZR c * sum_over terms first_moment.

Lemma around_corner_sound c u v : valid n (Pair c u) -> valid n (Pair c v) ->
  reduces (second_moment (Pair c u) (Pair c v)) (around_corner c u v).
Proof.
  intros Hu Hv factor terms. unfold around_corner. destruct (Nat.eqb_spec u v); [easy|]. intros [= <- <-].
  assert (Huv : valid n (Pair u v)) by (simpl in *; lia). split; [repeat (apply Forall_cons || easy)|].
  apply qubits_differ in Hu, Hv, Huv. simpl. rewrite (moments_adjacent _ _ _ second); [lra|].
  apply (subset_three _ _ _ W); tauto.
Qed.

Theorem reduce_sound a b : valid n a -> valid n b -> reduces (second_moment a b) (reduce a b).
Proof.
  destruct a as [|i j], b as [|k l]; intros Ha Hb; cbn [reduce];
    try (intros c terms [= <- <-]; split; [auto|simpl; lra]).
  assert (Ha' : valid n (Pair j i)) by (simpl in *; lia). assert (Hb' : valid n (Pair l k)) by (simpl in *; lia).
  assert (flip : forall u v, valid n (Pair u v) ->
    second_moment (Pair u v) (Pair k l) = second_moment (Pair u v) (Pair l k)).
  { intros. rewrite !(second_moment_sym (Pair u v)). now apply second_moment_flip. }
  destruct (Nat.eqb_spec i k) as [->|_]; [now apply around_corner_sound|].
  destruct (Nat.eqb_spec i l) as [->|_]; [rewrite flip by assumption; now apply around_corner_sound|].
  rewrite second_moment_flip by assumption.
  destruct (Nat.eqb_spec j k) as [->|_]; [now apply around_corner_sound|].
  destruct (Nat.eqb_spec j l) as [->|_]; [rewrite flip by assumption; now apply around_corner_sound|easy].
Qed.

(* The terms for 1 add up to the constant of [moments_square], where they stay on as the pair 01 with coefficient 0. *)
Theorem second_moment_matrix : (2 <= n)%nat -> moment_matrix (valid n) second_moment.
Proof.
  intros two. split; [exact second_moment_sym|intros [|i j] ?; [easy|now apply second, pair_subset]|].
  intros A terms c index all_valid.
  set (constant t := match index t with One => c t | _ => 0 end).
  set (linear t := match index t with One => 0 | _ => c t end).
  set (e t := match index t with One => (qubit 0, qubit 1) | Pair i j => (qubit i, qubit j) end).
  set (term t := linear t * h (fst (e t)) (snd (e t))).
  eapply Rle_trans; [apply (moments_square _ _ _ second A terms (sum_over terms constant) linear e)|right].
  { intros t Ht%all_valid. unfold e. destruct (index t); apply pair_subset; [simpl; lia|assumption]. }
  fold term. transitivity (sum_over terms (fun t =>
    (sum_over terms constant + sum_over terms term) * constant t + sum_over terms constant * term t
    + sum_over terms (fun u => linear t * linear u * M (e t) (e u)))); [rewrite !sum_plus, !sum_scale; lra|].
  apply sum_ext. intros t _. transitivity (sum_over terms (fun u =>
    constant t * (constant u + term u) + term t * constant u + linear t * linear u * M (e t) (e u))).
  - rewrite !sum_plus, !sum_scale, sum_plus. lra.
  - apply sum_ext. intros u _. unfold term, constant, linear, e. destruct (index t), (index u); simpl; lra.
Qed.
End Values.
