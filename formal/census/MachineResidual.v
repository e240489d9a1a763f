(* The test of Residual.v in signed 63-bit integers. Entries of Q and squared lengths of rows are kept within 2^60.
   Since 2|ab| <= a^2 + b^2, so is every partial sum of a dot product, and nothing overflows. *)
From Coq Require Import ZArith List Lia Sint63.
From QMC Require Import census.Lists census.Residual.
Import ListNotations.
Open Scope sint63_scope.

Definition limit : int := 0x1000000000000000.
Definition root_of_limit : int := 0x40000000.

Definition within (bound a : int) : bool := if 0 - bound <=? a then a <=? bound else false.
Definition magnitude (a : int) : int := if 0 <=? a then a else 0 - a.

Fixpoint machine_dot (x y : list int) (sum : int) : int :=
  match x, y with a :: x', b :: y' => machine_dot x' y' (sum + a * b) | _, _ => sum end.

Fixpoint short (x : list int) (room : int) : bool :=
  if 0 <=? room then
    match x with [] => true | a :: x' => if within root_of_limit a then short x' (room - a * a) else false end
  else false.

Fixpoint machine_row_fits (x : list int) (budget : int) (entries : list int) (B : list (list int)) : bool :=
  if 0 <=? budget then
    match entries, B with
    | [], [] => true
    | q :: entries', y :: B' =>
      let error := magnitude (q - machine_dot x y 0) in
      if within limit q then machine_row_fits x (budget - error - error) entries' B' else false
    | _, _ => false
    end
  else false.

Fixpoint rows_fit (Q : triangle int) (B : list (list int)) : bool :=
  match Q, B with
  | [], [] => true
  | (diagonal, entries) :: Q', x :: B' =>
    if within limit diagonal then
      if machine_row_fits x (diagonal - machine_dot x x 0) entries B' then rows_fit Q' B' else false
    else false
  | _, _ => false
  end.

Definition machine_fits (Q : triangle int) (B : list (list int)) : bool :=
  if all (fun x => short x limit) B then rows_fit Q B else false.

Open Scope Z_scope.

Definition exact_row : list int -> list Z := map to_Z.
Definition norm (x : list int) : Z := dot (exact_row x) (exact_row x).

Lemma range_value : to_Z min_int = - 2 ^ 62 /\ to_Z max_int = 2 ^ 62 - 1 /\ to_Z limit = 2 ^ 60.
Proof. now vm_compute. Qed.

Lemma add_exact a b : - 2 ^ 62 <= to_Z a + to_Z b < 2 ^ 62 -> to_Z (a + b) = to_Z a + to_Z b.
Proof. pose proof range_value. intros. apply to_Z_add. lia. Qed.

Lemma sub_exact a b : - 2 ^ 62 <= to_Z a - to_Z b < 2 ^ 62 -> to_Z (a - b) = to_Z a - to_Z b.
Proof. pose proof range_value. intros. apply to_Z_sub. lia. Qed.

Lemma mul_exact a b : - 2 ^ 62 <= to_Z a * to_Z b < 2 ^ 62 -> to_Z (a * b) = to_Z a * to_Z b.
Proof. pose proof range_value. intros. apply to_Z_mul. lia. Qed.

Lemma of_Z_exact z : - 2 ^ 62 <= z < 2 ^ 62 -> to_Z (of_Z z) = z.
Proof. pose proof range_value. intros. symmetry. apply is_int. lia. Qed.

Lemma within_limit a : within limit a = true -> - 2 ^ 60 <= to_Z a <= 2 ^ 60.
Proof. now intros [?%leb_spec ?%leb_spec]%both_true. Qed.

Lemma within_root a : within root_of_limit a = true -> - 2 ^ 30 <= to_Z a <= 2 ^ 30.
Proof. now intros [?%leb_spec ?%leb_spec]%both_true. Qed.

Lemma magnitude_exact a : - 2 ^ 62 < to_Z a < 2 ^ 62 -> to_Z (magnitude a) = Z.abs (to_Z a).
Proof. intros. unfold magnitude. destruct (lebP 0 a); rewrite ?sub_exact; rewrite to_Z_0 in *; lia. Qed.

Lemma norm_cons a x : norm (a :: x) = to_Z a * to_Z a + norm x.
Proof. reflexivity. Qed.

Lemma norm_nonnegative x : 0 <= norm x.
Proof. induction x; [easy|]. rewrite norm_cons. nia. Qed.

Lemma short_sound x : forall room, to_Z room <= 2 ^ 60 -> short x room = true -> norm x <= to_Z room.
Proof.
  induction x as [|a x IH]; intros room small [left%leb_spec passed]%both_true; [exact left|]. rewrite to_Z_0 in left.
  apply both_true in passed as [entry%within_root passed]. assert (0 <= to_Z a * to_Z a <= 2 ^ 60) by nia.
  apply IH in passed; rewrite ?norm_cons, sub_exact, mul_exact in *; rewrite ?mul_exact; lia.
Qed.

Lemma machine_dot_exact x : forall y sum, 2 * Z.abs (to_Z sum) + norm x + norm y <= 2 ^ 61 ->
  to_Z (machine_dot x y sum) = to_Z sum + dot (exact_row x) (exact_row y) /\
  Z.abs (to_Z (machine_dot x y sum)) <= 2 ^ 60.
Proof.
  induction x as [|a x IH]; intros y sum small.
  - pose proof (norm_nonnegative []). pose proof (norm_nonnegative y). cbn [machine_dot exact_row map dot]. lia.
  - pose proof (norm_nonnegative (a :: x)). pose proof (norm_nonnegative y).
    destruct y as [|b y]; cbn [machine_dot exact_row map dot]; [lia|]. fold exact_row. rewrite !norm_cons in small.
    pose proof (norm_nonnegative x). pose proof (norm_nonnegative y).
    pose proof (Z.square_nonneg (to_Z a + to_Z b)). pose proof (Z.square_nonneg (to_Z a - to_Z b)).
    assert (to_Z (sum + a * b) = to_Z sum + to_Z a * to_Z b) by (rewrite add_exact; rewrite mul_exact; lia).
    specialize (IH y (sum + a * b)%sint63). lia.
Qed.

Lemma row_fits_exact x entries : forall budget B, to_Z budget <= 2 ^ 60 -> norm x <= 2 ^ 60 ->
  Forall (fun y => norm y <= 2 ^ 60) B -> machine_row_fits x budget entries B = true ->
  row_fits (exact_row x) (to_Z budget) (exact_row entries) (map exact_row B) = true.
Proof.
  induction entries as [|q entries IH]; intros budget [|y B] small Hx HB [left%leb_spec passed]%both_true; try easy.
  - now apply Z.leb_le.
  - apply both_true in passed as [entry%within_limit passed]. inversion_clear HB.
    destruct (machine_dot_exact x y 0) as [value bounded]; rewrite to_Z_0 in *; [lia|].
    set (error := magnitude _) in passed.
    assert (size : to_Z error = Z.abs (to_Z q - dot (exact_row x) (exact_row y))).
    { unfold error. rewrite magnitude_exact; rewrite sub_exact; lia. }
    assert (rest : to_Z (budget - error - error) = to_Z budget - 2 * to_Z error).
    { rewrite sub_exact; rewrite sub_exact; lia. }
    cbn [exact_row map row_fits]. fold exact_row. rewrite <- size, <- rest. apply IH; auto. lia.
Qed.

Theorem machine_fits_exact Q B : machine_fits Q B = true -> fits (map_triangle to_Z Q) (map exact_row B) = true.
Proof.
  intros [all_short passed]%both_true. rewrite all_spec in all_short.
  assert (HB : Forall (fun y => norm y <= 2 ^ 60) B).
  { apply Forall_forall. intros y Hy. now apply (short_sound y limit), all_short. }
  clear all_short. revert B HB passed. induction Q as [|[d entries] Q IH]; intros [|x B] HB; try easy.
  intros [entry%within_limit [row rest]%both_true]%both_true. inversion_clear HB. apply both_true. split; [|auto].
  destruct (machine_dot_exact x x 0) as [value bounded]; rewrite to_Z_0 in *; [lia|].
  pose proof (norm_nonnegative x). cbn [fst snd]. fold (norm x) in *.
  replace (to_Z d - norm x) with (to_Z (d - machine_dot x x 0)) by (rewrite sub_exact; lia).
  apply row_fits_exact; auto. rewrite sub_exact; lia.
Qed.
