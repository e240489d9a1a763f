(* The kernel runs the checker on certificates/census-level-2-s11.jsonl.gz, which `npm run formal` turns into Coq data.
   So at level 2, the sum of h+ within any s <= 12 qubits is at most floor(s/2). *)
From QMC Require Import algebra.Interface.
From QMC Require generated.ShippedCensus_run.

Theorem shipped_census : census_up_to 12.
Proof. exact ShippedCensus_run.census. Qed.
