(* Each stage of the chain keeps the two promises that Chain.v describes. *)
From Coq Require Import Reals ZArith List Permutation Lra Lia.
From QMC Require Import Statement algebra.Interface.
From QMC Require Import census.Lists census.Isomorphism census.Graph census.Table census.Weight census.Range.
From QMC Require Import census.Extension census.Chain.
Import ListNotations.
Open Scope R_scope.

Local Opaque insert tighten look_up holds.

Lemma threshold_value n : IZR (threshold n) = 1000 * INR n * (INR n - 1).
Proof. unfold threshold. now rewrite !mult_IZR, minus_IZR, <- INR_IZR_INZ. Qed.

Lemma one_value s : IZR (one s) = 2000 * INR s.
Proof. unfold one. now rewrite mult_IZR, <- INR_IZR_INZ. Qed.

Lemma least_is_member (b : Z) l : In (fold_right Z.min b l) (b :: l).
Proof.
  induction l as [|a l IH]; simpl in *; [auto|]. destruct (Z.min_dec a (fold_right Z.min b l)) as [-> | ->]; tauto.
Qed.

Lemma total_value l : IZR (fold_right Z.add 0%Z l) = sum_over l IZR.
Proof. induction l; simpl; rewrite ?plus_IZR; congruence. Qed.

Lemma above_average {A} (l : list A) f b : INR (length l) * b < sum_over l f -> exists a, In a l /\ b < f a.
Proof.
  induction l as [|a l IH]; cbn [length]; rewrite ?S_INR; simpl; intros above; [lra|].
  destruct (Rlt_le_dec b (f a)); [eauto|]. destruct IH as (c & ? & ?); [lra|eauto].
Qed.

Section Promises.
Context {V : list nat} {h : nat -> nat -> R} (feasible_h : level_two V h) (s : nat).

Definition units (W : list nat) : R := IZR (one s) * weight h W.
Definition relevant (n : nat) (W : list nat) : Prop := subset W V /\ length W = n /\ in_range (edge h) s W = true.
Definition heavy (n : nat) (W : list nat) : Prop := n = 1%nat \/ IZR (threshold n) < units W.
Definition bounds (n : nat) (g : graph) (b : Z) : Prop := forall W, relevant n W -> depicts h g W -> units W <= IZR b.

Definition all_bounds_hold (n : nat) (t : table) : Prop := forall g b, holds t g b -> bounds n g b.
Definition none_missing (n : nat) (t : table) : Prop :=
  forall W, relevant n W -> heavy n W -> exists g, lists t g /\ depicts h g W.
Definition stage (n : nat) (t : table) : Prop := all_bounds_hold n t /\ none_missing n t.

Lemma one_nonnegative : 0 <= IZR (one s).
Proof. rewrite one_value. pose proof (pos_INR s). lra. Qed.

Lemma depicts_copy g g' W : isomorphic adjacent adjacent g g' -> depicts h g W -> depicts h g' W.
Proof. intros same%isomorphic_sym. now apply isomorphic_trans. Qed.

Lemma relevant_card n W card : relevant (S n) W -> In card (deck W) -> relevant n card.
Proof.
  intros (inside & size & range) Hc. destruct (card_subset _ _ inside Hc). apply card_lacks_one in Hc as [a P].
  split; [|split]; [assumption|lia|eauto using in_range_card].
Qed.

Lemma units_deck n W : length W = S n -> sum_over (deck W) units = (INR n - 1) * units W.
Proof. intros size. unfold units. rewrite sum_scale, weight_deck, size, S_INR. lra. Qed.

Lemma first_stage_sound : stage 1 first_stage.
Proof.
  split.
  - intros g b [[= <- <-]|[]]%holds_insert [|a [|]] (_ & size & _) _; try discriminate.
    unfold units, weight, pair_sum. simpl. lra.
  - intros [|a [|]] (_ & size & _) _; try discriminate. exists [new_vertex [] []]. split.
    + exists [new_vertex [] []], 0%Z. split; [apply holds_insert; now left|apply isomorphic_refl].
    + exists [(new_vertex [] [], a)]. repeat split; auto.
      intros p q [<-|[]] [<-|[]]. simpl. now rewrite edge_irreflexive.
Qed.

Lemma tighten_sound n t g b : stage n t -> bounds n g b -> stage n (tighten g b t).
Proof.
  intros [valid complete] proved. split.
  - intros g' b' [old|[-> same%isomorphic_sym]]%holds_tighten; [auto|]. intros W ? ?. eauto using depicts_copy.
  - intros W HW above. destruct (complete W HW above) as (g' & ? & ?). eauto using lists_tighten.
Qed.

Lemma heavy_survives n t W : stage n t -> relevant n W -> heavy n W -> exists g, In g (survivors n t) /\ depicts h g W.
Proof.
  intros [valid complete] HW above. destruct (complete W HW above) as (g0 & (g & b & held & same) & shown).
  apply (depicts_copy _ _ _ same) in shown. exists g. split; [|assumption]. apply (select_complete _ _ _ _ _ held).
  destruct (Nat.eqb_spec n 1), above as [|above]; try easy.
  apply Z.ltb_lt, lt_IZR, (Rlt_le_trans _ _ _ above), (valid g b); assumption.
Qed.

Section NextStage.
Variables (n : nat) (previous : table).
Hypotheses (positive : (1 <= n)%nat) (promised : stage n previous).

Lemma card_bound_sound g : bounds n g (card_bound n previous g).
Proof.
  intros W HW shown. destruct promised as [valid complete]. unfold card_bound.
  pose proof (look_up_spec previous g) as found. destruct (look_up previous g) as [b|].
  - destruct found as (g' & held & same). apply (valid g' b); eauto using depicts_copy.
  - apply Rnot_lt_le. intros above. destruct (complete W HW) as (g0 & (g' & b & held & same) & shown0); [now right|].
    apply found. exists g', b. split; [assumption|].
    apply (isomorphic_trans _ _ _ _ _ _ shown), isomorphic_sym, (depicts_copy g0); assumption.
Qed.

Section OneSet.
Variable ps : list (vertex * nat).
Hypotheses (F : faithful adjacent (edge h) ps) (HW : relevant (S n) (map snd ps)).

Lemma each_card card : In card (deck ps) -> units (map snd card) <= IZR (card_bound n previous (map fst card)).
Proof.
  intros Hc. apply card_bound_sound.
  - apply (relevant_card _ _ _ HW). rewrite deck_map. now apply in_map.
  - apply faithful_isomorphic. revert F. apply faithful_incl. apply card_lacks_one in Hc as [a P].
    intros p Hp. rewrite <- P. now right.
Qed.

Lemma star_rule card : In card (deck (map fst ps)) -> units (map snd ps) <= IZR (one s + card_bound n previous card).
Proof.
  rewrite deck_map, plus_IZR. intros (c & <- & Hc)%in_map_iff. pose proof (each_card c Hc). pose proof one_nonnegative.
  assert (weight h (map snd ps) <= 1 + weight h (map snd c)); [|unfold units in *; nra].
  apply (weight_card h feasible_h); [apply HW|]. rewrite deck_map. now apply in_map.
Qed.

Lemma average_rule : n <> 1%nat -> units (map snd ps) <=
  IZR (divide_up (fold_right Z.add 0%Z (map (card_bound n previous) (deck (map fst ps)))) (Z.of_nat n - 1)).
Proof.
  intros larger. apply (Rmult_le_reg_l (IZR (Z.of_nat n - 1))); [apply IZR_lt; lia|].
  eapply Rle_trans; [|apply divide_up_spec; lia].
  rewrite minus_IZR, <- INR_IZR_INZ, <- units_deck, total_value, !deck_map, !sum_map by apply HW.
  apply sum_le, each_card.
Qed.

Lemma inherited_in_order : units (map snd ps) <= IZR (inherited s n previous (map fst ps)).
Proof.
  unfold inherited. destruct (if (S n =? s)%nat then _ else _) eqn:settled.
  { apply both_true in settled as [_ (card & Hc & low%Z.leb_le%IZR_le)%any_spec]. apply star_rule in Hc. lra. }
  set (cards := map (card_bound n previous) _).
  assert (by_star : units (map snd ps) <= IZR (one s + fold_right Z.min (hd 0%Z cards) cards)).
  { assert (member : In (fold_right Z.min (hd 0%Z cards) cards) cards).
    { destruct (least_is_member (hd 0%Z cards) cards) as [<-|]; [|assumption].
      destruct HW as (_ & size & _). subst cards. destruct ps; [discriminate|now left]. }
    apply in_map_iff in member as (card & <- & Hc). now apply star_rule. }
  destruct (Nat.eqb_spec n 1); [assumption|]. apply Z.min_case; [assumption|now apply average_rule].
Qed.
End OneSet.

Lemma inherited_sound g : bounds (S n) g (inherited s n previous g).
Proof.
  intros W (inside & size & range) (ps & F & -> & P)%isomorphic_in_order. symmetry in P.
  unfold units. rewrite (weight_permutation h feasible_h _ _ P inside). apply (inherited_in_order ps F).
  split; [|split]; [eauto using subset_permutation|now rewrite <- P|].
  revert range. apply in_range_isomorphic, (isomorphic_permutation _ _ _ (map snd ps)), isomorphic_refl. now symmetry.
Qed.

(* t' has true bounds, and lists what t does and those of the new graphs that are in range. *)
Definition grown (t : table) (new : graph -> Prop) (t' : table) : Prop :=
  all_bounds_hold (S n) t' /\ forall g, lists t g \/ (new g /\ in_range adjacent s g = true) -> lists t' g.

Lemma add_candidate_sound t g : all_bounds_hold (S n) t -> grown t (eq g) (add_candidate s n previous t g).
Proof.
  intros valid. unfold add_candidate. destruct (in_range adjacent s g) eqn:range; [|split; intuition congruence].
  pose proof (look_up_spec t g) as found. destruct (look_up t g) as [b|]; split; auto.
  - intros g' [|[<- _]]; [assumption|]. destruct found as (g0 & found). now exists g0, b.
  - intros g' b [[= <- <-]|]%holds_insert; auto using inherited_sound.
  - unfold lists. setoid_rewrite holds_insert. intros g' [(g0 & b & ? & ?)|[<- _]]; eauto 6 using isomorphic_refl.
Qed.

Lemma add_candidates_sound l : forall t, all_bounds_hold (S n) t ->
  grown t (fun g => In g l) (fold_left (add_candidate s n previous) l t).
Proof.
  induction l as [|g l IH]; intros t valid; simpl; [split; tauto|].
  destruct (add_candidate_sound t g valid) as [valid' first]. destruct (IH _ valid') as [? later].
  split; [assumption|]. intros g'. specialize (first g'). specialize (later g'). tauto.
Qed.

Lemma add_extensions_sound parents : forall t t', all_bounds_hold (S n) t ->
  add_extensions s n previous parents t = Some t' ->
  grown t (fun _ => False) t' /\ forall g, In g parents -> exists larger,
    extensions g = Some larger /\ forall g', In g' larger -> in_range adjacent s g' = true -> lists t' g'.
Proof.
  induction parents as [|g parents IH]; intros t t' valid; simpl.
  - intros [= <-]. repeat split; tauto.
  - destruct (extensions g) as [larger|] eqn:made; [|easy]. intros result.
    destruct (add_candidates_sound larger t valid) as [valid' first].
    destruct (IH _ _ valid' result) as [[? kept] later].
    split; [split; [assumption|intros g' [|[[] _]]; auto]|]. intros g' [<-|]; eauto 8.
Qed.

Lemma heavy_card W : relevant (S n) W -> heavy (S n) W -> exists card, In card (deck W) /\ heavy n card.
Proof.
  intros (_ & size & _) [|above]; [lia|]. destruct (Nat.eq_dec n 1) as [single|larger].
  - destruct W as [|a W]; [discriminate|]. exists W. split; now left.
  - destruct (above_average (deck W) units (IZR (threshold n))) as (card & ? & ?);
      [|exists card; split; [|right]; auto].
    assert (1 < INR n) by (apply lt_1_INR; lia).
    rewrite (units_deck n), deck_length, size by assumption. rewrite threshold_value, S_INR in *. nra.
Qed.

Theorem next_stage_sound t : next_stage s n previous = Some t -> stage (S n) t.
Proof.
  intros [[valid _] extended]%add_extensions_sound; [|intros g b []]. split; [assumption|]. intros W HW above.
  destruct (heavy_card W HW above) as (card & Hc & above').
  destruct (heavy_survives _ _ _ promised (relevant_card _ _ _ HW Hc) above') as (g & survives & shown).
  destruct (extended g survives) as (larger & made & listed). apply card_lacks_one in Hc as [a P].
  destruct HW as (inside & _ & range). apply (subset_permutation _ _ _ (Permutation_sym P)) in inside.
  destruct (extensions_complete _ _ _ _ _ _ feasible_h inside made shown) as (g' & new & shown').
  apply (isomorphic_permutation _ _ _ _ _ P) in shown'. eauto 6 using in_range_isomorphic.
Qed.
End NextStage.

(* T_s = (s - 1)/2. *)
Theorem last_stage_sound t W : (1 <= s)%nat -> stage s t -> survivors s t = [] -> relevant s W ->
  weight h W <= (INR s - 1) / 2.
Proof.
  intros positive%le_INR promised none HW. apply Rnot_lt_le. intros above.
  destruct (heavy_survives s t W promised HW) as (g & survives & _); [right|now rewrite none in survives].
  unfold units. rewrite threshold_value, one_value. simpl in positive. nra.
Qed.
End Promises.
