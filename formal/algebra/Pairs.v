(* Sets of vertices as lists, and sums over their pairs. *)
From Coq Require Import Reals List Permutation FinFun Lra Lia.
From QMC Require Import Statement algebra.Sums.
Import ListNotations.
Open Scope R_scope.

Lemma subset_cons i W V : subset (i :: W) V <-> In i V /\ ~ In i W /\ subset W V.
Proof. unfold subset, incl. rewrite NoDup_cons_iff. simpl. intuition (subst; auto). Qed.

Lemma subset_nil V : subset [] V.
Proof. split; [constructor | intros i []]. Qed.

Lemma subset_pair i j V : subset [i; j] V <-> In i V /\ In j V /\ i <> j.
Proof. rewrite !subset_cons. pose proof (subset_nil V). simpl. intuition. Qed.

Lemma subset_triple i j l V : subset [i; j; l] V <-> In i V /\ In j V /\ In l V /\ i <> j /\ i <> l /\ j <> l.
Proof. rewrite !subset_cons. pose proof (subset_nil V). simpl. intuition. Qed.

Lemma subset_refl V : NoDup V -> subset V V.
Proof. split; [assumption | apply incl_refl]. Qed.

Lemma subset_filter keep W V : subset W V -> subset (filter keep W) V.
Proof. intros [distinct inside]. split; [now apply NoDup_filter | exact (incl_tran (incl_filter _ _) inside)]. Qed.

Lemma subset_star_filter keep i W V : subset (i :: W) V -> subset (i :: filter keep W) V.
Proof. rewrite !subset_cons, filter_In. pose proof (subset_filter keep W V). tauto. Qed.

Lemma subset_star_edge i j W V : subset (i :: W) V -> In j W -> subset [i; j] V.
Proof. rewrite subset_cons, subset_pair. intros (? & ? & _ & ?) ?. intuition (subst; auto). Qed.

Lemma subset_permutation W W' V : Permutation W W' -> subset W V -> subset W' V.
Proof. intros same [distinct inside]. split; [| intros i]; rewrite <- same; auto. Qed.

(* Decides goals about two or three named vertices from such hypotheses. *)
Ltac vertices := cbn [fst snd] in *; rewrite ?subset_pair, ?subset_triple in *; intuition congruence.

Lemma pull_out (i : nat) W : In i W -> exists rest, Permutation W (i :: rest).
Proof. intros (before & after & ->)%in_split. exists (before ++ after). symmetry. apply Permutation_middle. Qed.

Lemma pairs_members i j W : In (i, j) (pairs W) -> In i W /\ In j W.
Proof.
  induction W as [| v W IH]; simpl; [tauto |]. rewrite in_app_iff, in_map_iff.
  intros [(u & [= -> ->] & ?) |]; tauto.
Qed.

Lemma pairs_subset i j W V : subset W V -> In (i, j) (pairs W) -> subset [i; j] V.
Proof.
  induction W as [| v W IH]; simpl; [tauto |]. rewrite in_app_iff, in_map_iff.
  intros star [(u & [= -> ->] & ?) |]; [now apply (subset_star_edge _ _ W) | apply subset_cons in star; tauto].
Qed.

Lemma NoDup_append {A} (l l' : list A) : NoDup l -> NoDup l' -> (forall a, In a l -> ~ In a l') -> NoDup (l ++ l').
Proof.
  induction 1 as [| a l fresh _ IH]; simpl; intros distinct apart; [assumption |].
  constructor; [rewrite in_app_iff; firstorder | auto].
Qed.

Lemma pairs_distinct W : NoDup W -> NoDup (pairs W).
Proof.
  induction 1 as [| i W fresh distinct IH]; simpl; [constructor |]. apply NoDup_append; [| exact IH |].
  - apply Injective_map_NoDup; [now intros ? ? [=] | exact distinct].
  - intros ? (j & <- & _)%in_map_iff ?%pairs_members. tauto.
Qed.

Lemma pairs_one_way i j W : NoDup W -> In (i, j) (pairs W) -> ~ In (j, i) (pairs W).
Proof.
  induction 1 as [| v W fresh _ IH]; simpl; [tauto |]. rewrite !in_app_iff, !in_map_iff.
  pose proof (pairs_members i j W). pose proof (pairs_members j i W).
  intros [(? & [= -> ->] & ?) | ?] [(? & [= -> ->] & ?) | ?]; tauto.
Qed.

Lemma pair_sum_nil f : pair_sum [] f = 0.
Proof. reflexivity. Qed.

Lemma pair_sum_cons i W f : pair_sum (i :: W) f = sum_over W (f i) + pair_sum W f.
Proof. unfold pair_sum. cbn [pairs]. now rewrite sum_app, sum_map. Qed.

Lemma pair_sum_le W f g : NoDup W -> (forall i j, subset [i; j] W -> f i j <= g i j) -> pair_sum W f <= pair_sum W g.
Proof. intros distinct%subset_refl H. apply sum_le. intros [i j] ?. now apply H, (pairs_subset _ _ W). Qed.

Lemma pair_sum_ext W f g : NoDup W -> (forall i j, subset [i; j] W -> f i j = g i j) -> pair_sum W f = pair_sum W g.
Proof. intros distinct H. apply Rle_antisym; apply pair_sum_le; auto; intros i j ->%H; lra. Qed.

Lemma pair_sum_nonneg W V f : subset W V -> (forall i j, subset [i; j] V -> 0 <= f i j) -> 0 <= pair_sum W f.
Proof. intros inside H. apply sum_nonneg. intros [i j] ?. now apply H, (pairs_subset _ _ W). Qed.

Lemma pair_sum_scale W c f : pair_sum W (fun i j => c * f i j) = c * pair_sum W f.
Proof. apply sum_scale. Qed.

Lemma pair_sum_plus W f g : pair_sum W (fun i j => f i j + g i j) = pair_sum W f + pair_sum W g.
Proof. apply sum_plus. Qed.

Lemma pair_sum_ends W g : pair_sum W (fun i j => g i + g j) = (INR (length W) - 1) * sum_over W g.
Proof.
  induction W as [| i W IH]; [rewrite pair_sum_nil; simpl; lra |]. cbn [length].
  rewrite pair_sum_cons, IH, sum_plus, sum_const, sum_cons, S_INR. ring.
Qed.

Lemma pair_sum_filter keep W f :
  pair_sum (filter keep W) f = pair_sum W (fun i j => if (keep i && keep j)%bool then f i j else 0).
Proof.
  induction W as [| i W IH]; [reflexivity |]. cbn [filter]. rewrite pair_sum_cons, <- IH.
  destruct (keep i); cbn [andb]; [now rewrite pair_sum_cons, sum_filter | rewrite sum_const; lra].
Qed.

Lemma double_sum W f :
  sum_over W (fun i => sum_over W (f i)) = sum_over W (fun i => f i i) + pair_sum W (fun i j => f i j + f j i).
Proof.
  induction W as [| i W IH]; [rewrite pair_sum_nil; simpl; lra |].
  rewrite pair_sum_cons.
  change (f i i + sum_over W (f i) + sum_over W (fun j => f j i + sum_over W (f j)) =
    f i i + sum_over W (fun j => f j j) + (sum_over W (fun j => f i j + f j i)
    + pair_sum W (fun i j => f i j + f j i))).
  rewrite !sum_plus, IH. ring.
Qed.

Lemma pair_sum_permutation W W' f :
  (forall i j, subset [i; j] W -> f i j = f j i) -> NoDup W -> Permutation W W' -> pair_sum W f = pair_sum W' f.
Proof.
  intros symmetric distinct%subset_refl same. revert symmetric distinct. generalize W at 1 3 as V.
  intros V symmetric. induction same as [| i W W' same IH | i j W | W W' W'' same IH _ IH']; intros inside.
  - reflexivity.
  - apply subset_cons in inside. rewrite !pair_sum_cons, (sum_permutation _ _ _ same), IH; tauto.
  - rewrite !pair_sum_cons, !sum_cons, (symmetric j i); [ring |]. apply (subset_star_edge _ _ _ _ inside). now left.
  - rewrite IH, IH'; eauto using subset_permutation.
Qed.

Lemma half_floor_step s : half_floor (s + 2) = 1 + half_floor s.
Proof.
  unfold half_floor. change (s + 2)%nat with (s + 1 * 2)%nat. rewrite Nat.div_add, plus_INR by lia. simpl (INR 1). ring.
Qed.

Lemma half_floor_even s : Nat.Even s -> half_floor s = INR s / 2.
Proof.
  intros [m ->]. unfold half_floor. rewrite <- (Nat.div_unique (2 * m) 2 m 0), mult_INR by lia. simpl. lra.
Qed.

Lemma half_floor_odd s : Nat.Odd s -> half_floor s = (INR s - 1) / 2.
Proof.
  intros [m ->]. unfold half_floor. rewrite <- (Nat.div_unique (2 * m + 1) 2 m 1), plus_INR, mult_INR by lia.
  simpl. lra.
Qed.
