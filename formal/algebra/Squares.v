(* L is nonnegative on the square of any real combination of words whose qubits are distinct: sorting such a word
   gives an index of the moment matrix. *)
From Coq Require Import Reals List Permutation Sorted Lra Lia.
From QMC Require Import Statement algebra.Sums algebra.Polynomials algebra.Rewriting.
Import ListNotations.
Open Scope R_scope.

Fixpoint insert (x : axis * nat) (w : word) : word :=
  match w with
  | y :: rest => if (snd y <? snd x)%nat then y :: insert x rest else x :: w
  | [] => [x]
  end.
Definition sort : word -> word := fold_right insert [].

Lemma insert_permutation x w : Permutation (x :: w) (insert x w).
Proof.
  induction w as [| y w IH]; simpl; [| destruct (_ <? _)%nat]; auto. rewrite <- IH. constructor.
Qed.

Lemma sort_permutation w : Permutation w (sort w).
Proof. induction w; simpl; [| rewrite <- insert_permutation]; auto. Qed.

Lemma insert_sorted x w : ~ In (snd x) (qubits w) -> Sorted lt (qubits w) -> Sorted lt (qubits (insert x w)).
Proof.
  induction w as [| y w IH]; simpl; intros fresh sorted; [auto |].
  destruct (Nat.ltb_spec (snd y) (snd x)); simpl.
  - apply Sorted_inv in sorted as [sorted head]. constructor; [tauto |].
    destruct w as [| z w]; simpl; [auto |]. apply HdRel_inv in head. destruct (_ <? _)%nat; now constructor.
  - constructor; [exact sorted | constructor; lia].
Qed.

Lemma sort_sorted w : NoDup (qubits w) -> Sorted lt (qubits (sort w)).
Proof.
  induction w as [| x w IH]; simpl; [auto |]. intros [fresh distinct]%NoDup_cons_iff.
  apply insert_sorted; [| auto]. unfold qubits. now rewrite <- sort_permutation.
Qed.

Definition hermitian_word V k (w : word) := fits V k w /\ NoDup (qubits w).

Lemma basis_word_hermitian V k w : basis_word V k w -> hermitian_word V k w.
Proof.
  intros [room sorted]. split; [exact room |]. apply Sorted_StronglySorted in sorted; [| exact Nat.lt_trans].
  induction sorted as [| i rest _ IH above]; constructor; [| exact IH].
  rewrite Forall_forall in above. intros ?%above. lia.
Qed.

Lemma hermitian_word_rev V k w : hermitian_word V k w -> hermitian_word V k (rev w).
Proof. intros [room distinct]. split; [now apply fits_rev |]. unfold qubits. now rewrite <- Permutation_rev. Qed.

Section Feasible.
Variables (V : list nat) (k : nat) (L : word -> R).
Hypothesis L_feasible : feasible V k L.

Lemma entry_fits u v : fits V k u -> fits V k v -> fits V (2 * k) (rev u ++ v).
Proof. intros. apply (fits_app V k k); [now apply fits_rev | assumption | lia]. Qed.

Lemma entry_sorted u v : hermitian_word V k u -> hermitian_word V k v -> L (rev u ++ v) = L (rev (sort u) ++ sort v).
Proof.
  intros Hu [v_fits v_distinct]. pose proof (feasible_obeys _ _ _ L_feasible) as laws.
  transitivity (L (rev (sort u) ++ v)).
  - apply (obeys_permutation _ _ _ (rev u) _ laws) with (l := []).
    + rewrite <- !Permutation_rev. apply sort_permutation.
    + apply (hermitian_word_rev _ _ _ Hu).
    + apply entry_fits; [apply Hu | exact v_fits].
  - pose proof (obeys_permutation _ _ _ _ _ laws (sort_permutation v) v_distinct (rev (sort u)) []) as same.
    rewrite !app_nil_r in same. apply same, entry_fits; [| exact v_fits].
    apply (fits_permutation _ _ _ _ (sort_permutation u)), Hu.
Qed.

Lemma square_nonneg p : all_words (hermitian_word V k) p -> 0 <= moment L p p.
Proof.
  intros words. replace (moment L p p) with (moment L (map_words sort p) (map_words sort p)).
  - apply (feasible_positive _ _ _ L_feasible). intros ? (t & <- & [room distinct]%words)%in_map_iff.
    split; [exact (fits_permutation _ _ _ _ (sort_permutation _) room) | now apply sort_sorted].
  - unfold moment. rewrite value_map_words. apply value_ext. intros t Ht.
    rewrite value_map_words. apply value_ext. intros u Hu. symmetry. apply entry_sorted; auto.
Qed.

Lemma moment_symmetric p q :
  all_words (hermitian_word V k) p -> all_words (hermitian_word V k) q -> moment L p q = moment L q p.
Proof.
  intros Hp Hq. unfold moment. rewrite value_exchange.
  apply value_ext. intros t [? _]%Hq. apply value_ext. intros u [? _]%Hp.
  rewrite <- (value_rev _ _ _ L_feasible), rev_app_distr, rev_involutive; auto using entry_fits.
Qed.

(* L(p)^2 <= L(p^2), from the square of p - L(p). *)
Lemma variance_nonneg p : all_words (hermitian_word V k) p -> value L p * value L p <= moment L p p.
Proof.
  intros words. set (mean := value L p).
  assert (unit_words : all_words (hermitian_word V k) [(1, [])]).
  { intros t [<- | []]. split; [spelled_fits | constructor]. }
  assert (unit_left : forall q, moment L [(1, [])] q = value L q) by (intros; unfold moment, value; simpl; ring).
  set (centred := combination [(- mean, [(1, [])]); (1, p)] fst snd).
  assert (square : 0 <= moment L centred centred).
  { apply square_nonneg, all_words_combination. now intros a [<- | [<- | []]]. }
  unfold centred in square. rewrite moment_combination in square. cbn [sum_over fold_right fst snd] in square.
  rewrite (moment_symmetric p [(1, [])]), !unit_left in square by assumption. fold mean in square.
  unfold value in square. simpl in square. rewrite (feasible_one _ _ _ L_feasible) in square.
  lra.
Qed.

Lemma combination_variance {A} (l : list A) c q : (forall a, In a l -> all_words (hermitian_word V k) (q a)) ->
  sum_over l (fun a => c a * value L (q a)) ^ 2 <=
  sum_over l (fun a => sum_over l (fun b => c a * c b * moment L (q a) (q b))).
Proof.
  intros words%(all_words_combination _ l c q)%variance_nonneg.
  rewrite value_combination, moment_combination in words. lra.
Qed.
End Feasible.
