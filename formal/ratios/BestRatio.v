(* One ratio that is reached and a bound on all of them enclose the least upper bound. *)
From Coq Require Import Reals Lra.
From QMC Require Import Statement.
Open Scope R_scope.

(* Proving the bound this far below `high` makes the supremum strictly smaller too. *)
Definition just_below high := high - 0.000000000001.

Lemma best_between_by low (reached : R -> Prop) high :
  reached low -> (forall r, reached r -> r <= just_below high) -> best_between low reached high.
Proof.
  intros Hlow Hhigh. destruct (completeness reached) as [best Hbest]; [now exists (just_below high) | now exists low |].
  exists best. split; [exact Hbest|]. destruct Hbest as [Hbound Hleast].
  specialize (Hbound low Hlow). specialize (Hleast _ Hhigh). unfold just_below in Hleast. lra.
Qed.

Lemma best_between_wider low low' reached high high' :
  best_between low reached high -> low' <= low -> high <= high' -> best_between low' reached high'.
Proof. intros (best & Hbest & Hrange) Hlow Hhigh. exists best. split; [exact Hbest | lra]. Qed.
