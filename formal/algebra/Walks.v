(* A graph has a two-colouring or a shortest odd closed walk, and such a walk is a cycle with no chord. *)
From Coq Require Import Arith List Lia ClassicalDedekindReals.
Import ListNotations.

Section Walks.
Variable adjacent : nat -> nat -> Prop.
Hypothesis symmetric : forall u v, adjacent u v -> adjacent v u.

Inductive walk : nat -> nat -> nat -> Prop :=
| walk_stay v : walk 0 v v
| walk_step n u v w : walk n u v -> adjacent v w -> walk (S n) u w.

Lemma walk_app n m u v w : walk n u v -> walk m v w -> walk (m + n) u w.
Proof. intros first second. induction second; simpl; eauto using walk_step. Qed.

Lemma walk_rev n u v : walk n u v -> walk n v u.
Proof.
  induction 1 as [| n u v w _ IH edge]; [constructor |]. rewrite <- Nat.add_1_r.
  apply (walk_app 1 n w v); eauto using walk.
Qed.

Definition no_odd_walk n := forall v, Nat.Odd n -> ~ walk n v v.

(* [sig_not_dec] is one of the axioms of the reals. It decides any proposition up to double negation. *)
Lemma two_colouring : (forall n, no_odd_walk n) -> forall roots, exists colour : nat -> bool,
  forall u v, (exists r n, In r roots /\ walk n r u) -> adjacent u v -> colour u <> colour v.
Proof.
  intros bipartite roots. induction roots as [| root roots [colour proper]].
  { exists (fun _ => true). now intros u v (r & n & [] & _). }
  set (even v := exists m, walk (2 * m) root v). set (reached v := exists n, walk n root v).
  exists (fun v => if sig_not_dec (reached v) then if sig_not_dec (even v) then true else false else colour v).
  intros u v (r & n & listed & path) edge.
  assert (forward : forall n, walk n root u -> walk (S n) root v) by eauto using walk.
  assert (backward : forall n, walk n root v -> walk (S n) root u) by eauto using walk.
  destruct (sig_not_dec (reached u)) as [u_in | u_out], (sig_not_dec (reached v)) as [v_in | v_out].
  - destruct (sig_not_dec (even u)) as [u_even | u_odd], (sig_not_dec (even v)) as [v_even | v_odd];
      try discriminate; intros _.
    + apply u_even. intros [a to_u]. apply v_even. intros [b to_v]. apply (bipartite (2 * b + S (2 * a)) root).
      * exists (a + b). lia.
      * apply (walk_app _ _ _ v); auto using walk_rev.
    + apply u_in. intros [a to_u]. destruct (Nat.Even_or_Odd a) as [[m ->] | [m ->]]; [apply u_odd; now exists m |].
      apply v_odd. exists (S m). replace (2 * S m) with (S (2 * m + 1)) by lia. auto.
  - intros _. apply u_in. intros [a ?]. apply v_out. exists (S a). auto.
  - intros _. apply v_in. intros [a ?]. apply u_out. exists (S a). auto.
  - apply proper; [| exact edge]. destruct listed as [<- | ?]; [| eauto]. destruct u_out. now exists n.
Qed.

Lemma walk_vertices n u v : walk n u v ->
  exists c, c 0 = u /\ c n = v /\ forall i, i < n -> adjacent (c i) (c (S i)).
Proof.
  induction 1 as [v | n u v w _ (c & start & finish & steps) edge].
  - exists (fun _ => v). repeat split. lia.
  - exists (fun i => if i <=? n then c i else w). repeat split; [exact start | |].
    + destruct (Nat.leb_spec (S n) n); lia.
    + intros i ?. destruct (Nat.leb_spec i n), (Nat.leb_spec (S i) n); try lia; [now apply steps |].
      replace i with n by lia. now rewrite finish.
Qed.

(* A closed walk, repeated for ever. *)
Record tour (len : nat) (c : nat -> nat) : Prop := {
  tour_periodic : forall i, c (i + len) = c i;
  tour_steps : forall i, adjacent (c i) (c (S i)) }.

Lemma closed_walk_tour len v : 0 < len -> walk len v v -> exists c, tour len c.
Proof.
  intros positive (c & start & finish & steps)%walk_vertices. exists (fun i => c (i mod len)). split; intros i.
  - rewrite <- (Nat.mod_add i 1 len), Nat.mul_1_l by lia. reflexivity.
  - assert (small : i mod len < len) by (apply Nat.mod_upper_bound; lia). specialize (steps _ small).
    change (S i) with (1 + i). rewrite <- Nat.add_mod_idemp_r by lia. simpl (1 + _).
    destruct (Nat.eq_dec (S (i mod len)) len) as [last | ?]; [| now rewrite (Nat.mod_small (S _)) by lia].
    rewrite last in *. rewrite Nat.mod_same by lia. congruence.
Qed.

Section Shortest.
Variables (len : nat) (c : nat -> nat).
Hypotheses (closed : tour len c) (odd : Nat.Odd len) (shortest : forall n, n < len -> no_odd_walk n).

Lemma one_way_round i d : walk d (c i) (c (i + d)).
Proof.
  induction d; [rewrite Nat.add_0_r; constructor |]. rewrite Nat.add_succ_r. econstructor; [eassumption | apply closed].
Qed.

Lemma other_way_round i d : d <= len -> walk (len - d) (c (i + d)) (c i).
Proof.
  intros. rewrite <- (tour_periodic _ _ closed i). replace (i + len) with (i + d + (len - d)) by lia.
  apply one_way_round.
Qed.

(* A repeated vertex, or a chord, would split the tour in two, and one part would be odd. *)
Lemma tour_distinct i j : i < j < i + len -> c i <> c j.
Proof.
  intros range same. replace j with (i + (j - i)) in same by lia. destruct odd as [m ?].
  pose proof (one_way_round i (j - i)) as inner. pose proof (other_way_round i (j - i) ltac:(lia)) as outer.
  rewrite <- same in *. destruct (Nat.Even_or_Odd (j - i)) as [[a ?] | ?].
  - revert outer. apply shortest; [| exists (m - a)]; lia.
  - revert inner. apply shortest; [lia | assumption].
Qed.

Lemma no_chord i d : d < len -> adjacent (c i) (c (i + d)) -> d = 1 \/ S d = len.
Proof.
  intros range chord. destruct odd as [m ?]. enough (~ (d <> 1 /\ S d <> len)) by lia. intros ?.
  destruct (Nat.Even_or_Odd d) as [[a ?] | [a ?]].
  - apply (shortest (S d) ltac:(lia) (c i)); [exists a; lia |]. eauto using walk_step, one_way_round.
  - apply (shortest (S (len - d)) ltac:(lia) (c (i + d))); [exists (m - a); lia |].
    econstructor; [apply other_way_round; lia | exact chord].
Qed.

Lemma lap_distinct n : n <= len -> forall i, NoDup (map c (seq i n)).
Proof.
  induction n as [| n IH]; intros range i; simpl; constructor; [| apply IH; lia].
  intros (j & same & ?%in_seq)%in_map_iff. apply (tour_distinct i j); lia.
Qed.
End Shortest.
End Walks.
