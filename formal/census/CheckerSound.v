(* If the checker accepts, the claim holds, and for the size that the header states. Each line keeps an invariant:
   the sizes below this chain are proved, and the table keeps the promises of its stage. *)
From Coq Require Import String Reals ZArith List Lra Lia.
From QMC Require Import Statement algebra.Interface.
From QMC Require Import census.Table census.Sizes census.Chain census.ChainSound.
From QMC Require Import census.Outcome census.Json census.Format census.Witness census.Checker.
Import ListNotations.
Open Scope nat_scope.

Local Opaque next_stage survivors apply_witness parse read_header read_closing first_stage.

Definition promised (s n : nat) (t : table) : Prop := forall V h, level_two V h -> stage (V := V) (h := h) s n t.
Definition ready_for (s : nat) : Prop := exists k, s = 2 * k + 1 /\ 1 <= k /\ census_up_to (2 * k).

Definition invariant (claimed : nat) (current : state) : Prop :=
  match current with
  | AtHeader => False
  | InStage size s n t => size = claimed /\ ready_for s /\ 2 <= n /\ promised s n t
  | AtEnd size => size = claimed /\ census_up_to (size + 1)
  end.

Lemma open_stage_sound size s n t next : ready_for s -> 1 <= n -> promised s n t ->
  open_stage size s n t = Ok next -> invariant size next.
Proof.
  intros ready positive kept. unfold open_stage. destruct (next_stage s n t) as [t'|] eqn:made; [|easy].
  intros [= <-]. do 3 (split; [auto; lia|]). intros V h feasible_h. eapply next_stage_sound; eauto.
Qed.

Lemma open_chain_sound size s next : ready_for s -> open_chain size s = Ok next -> invariant size next.
Proof. intros ready. apply open_stage_sound; auto. intros V h _. apply first_stage_sound. Qed.

Lemma apply_witnesses_sound s n items : ready_for s -> 2 <= n ->
  forall t t', promised s n t -> apply_witnesses s n items t = Ok t' -> promised s n t'.
Proof.
  intros (k & odd & _ & smaller) two. replace (2 * k) with (s - 1) in smaller by lia.
  induction items as [|value items IH]; intros t t' kept; simpl; [now intros [= <-]|].
  destruct (apply_witness s n value t) as [t1|] eqn:applied; [|easy].
  apply IH. intros V h feasible_h. eapply apply_witness_sound; eauto.
Qed.

Lemma chain_proves s t : ready_for s -> promised s s t -> survivors s t = [] ->
  census_up_to (s + 1) /\ ready_for (s + 2).
Proof.
  intros (k & -> & positive & smaller) kept none.
  assert (larger : census_up_to (2 * S k)).
  { apply next_even_size, next_odd_size; auto. intros V h W feasible_h inside size range.
    eapply Rle_trans; [apply (last_stage_sound (V := V) (2 * k + 1) t); auto; [lia|easy]|].
    rewrite plus_INR, mult_INR. simpl. lra. }
  split; [now replace (2 * k + 1 + 1) with (2 * S k) by lia|]. exists (S k). repeat split; auto; lia.
Qed.

Lemma close_stage_sound size s n t announced next : ready_for s -> 2 <= n -> promised s n t ->
  close_stage size s n t announced = Ok next -> invariant size next.
Proof.
  intros ready two kept. unfold close_stage. destruct (_ <=? announced)%Z; [|easy].
  destruct (Nat.eqb_spec n s) as [->|]; [|apply open_stage_sound; auto; lia].
  destruct (survivors s t) eqn:left; [|easy]. destruct (chain_proves s t ready kept left).
  destruct (Nat.eqb_spec s size) as [<-|]; [now intros [= <-]|now apply open_chain_sound].
Qed.

Lemma feed_sound claimed current line next : invariant claimed current -> feed current line = Ok next ->
  invariant claimed next.
Proof.
  unfold feed. destruct (parse line) as [value|], current as [|size s n t|]; try easy.
  intros (-> & ready & two & kept). destruct value as [| |[|first items]|];
    try (destruct (read_closing _ _ _); [now apply close_stage_sound|easy]); [easy|].
  destruct (apply_witnesses _ _ _ _) as [t'|] eqn:applied; [|easy]. intros [= <-].
  do 3 (split; [auto|]). eapply apply_witnesses_sound; eauto.
Qed.

Lemma check_from_sound claimed lines size : forall current, invariant claimed current ->
  check_from current lines = Ok size -> size = claimed /\ census_up_to (size + 1).
Proof.
  induction lines as [|line lines IH]; intros current holds; simpl.
  - destruct current; try easy. now intros [= <-].
  - destruct (feed current line) as [next|] eqn:fed; [|easy]. eauto using feed_sound.
Qed.

Definition claimed_size (lines : list text) : outcome nat := do value <- parse (hd [] lines); read_header value.

Theorem check_sound lines size : check lines = Ok size -> claimed_size lines = Ok size /\ census_up_to (size + 1).
Proof.
  destruct lines as [|header lines]; [easy|]. unfold check, claimed_size. cbn [check_from hd]. unfold feed.
  destruct (parse header) as [value|]; [|easy]. destruct (read_header value) as [claimed|]; [|easy].
  destruct (open_chain claimed 3) as [first|] eqn:opened; [|easy].
  apply open_chain_sound in opened; [|exists 1; auto using census_up_to_two].
  now intros [-> ?]%(check_from_sound claimed).
Qed.
