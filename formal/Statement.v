(* What is proved, and every definition that it needs. Numbers refer to arXiv:2504.11120.
   Theorems.v proves each proposition of this file. *)
From Coq Require Import Reals List Sorted.
From Coquelicot Require Import Complex.
From Coquelicot Require Series.
Import ListNotations.
Open Scope R_scope.

Definition sum_over {A} (l : list A) (f : A -> R) : R := fold_right (fun a total => f a + total) 0 l.

(** * Words and polynomials. A qubit is a natural number, and V is the list of all qubits: 1, ..., n in the paper. *)

Inductive axis := Ax | Ay | Az.
Definition word := list (axis * nat).  (* [(Ax, 1); (Az, 2)] is x_1 z_2, [] is 1, ++ multiplies, and rev is the star *)
Definition qubits (w : word) : list nat := map snd w.
Definition fits (V : list nat) (degree : nat) (w : word) := incl (qubits w) V /\ (length w <= degree)%nat.

(* A polynomial is a list of terms (coefficient, word). A linear functional is given by its values on words. *)
Definition value (L : word -> R) (p : list (R * word)) : R := sum_over p (fun t => fst t * L (snd t)).
Definition valueC (F : word -> C) (q : list (C * word)) : C := fold_right (fun t s => fst t * F (snd t) + s)%C 0 q.

(** * The level-k SDP *)

(* [pauli u c v]: u - c v generates the ideal I. Ci is the imaginary unit.
   The paper prints I as a left ideal, and omits x_i x_j - x_j x_i and the like. We read it as the two-sided ideal of
   all Pauli relations, as its (2.2) needs. *)
Inductive cyclic : axis -> axis -> axis -> Prop :=
| xyz : cyclic Ax Ay Az | yzx : cyclic Ay Az Ax | zxy : cyclic Az Ax Ay.
Inductive pauli : word -> C -> word -> Prop :=
| pauli_square a i : pauli [(a, i); (a, i)] 1 []
| pauli_commute a b i j : i <> j -> pauli [(a, i); (b, j)] 1 [(b, j); (a, i)]
| pauli_forward a b c i : cyclic a b c -> pauli [(a, i); (b, i)] Ci [(c, i)]
| pauli_backward a b c i : cyclic a b c -> pauli [(b, i); (a, i)] (- Ci)%C [(c, i)].

(* I truncated at a degree: the sums of terms a l (u - c v) r, each of at most that degree. *)
Inductive ideal (V : list nat) (degree : nat) : list (C * word) -> Prop :=
| ideal_zero : ideal V degree []
| ideal_more a l u c v r q : pauli u c v -> fits V degree (l ++ u ++ r) -> ideal V degree q ->
    ideal V degree ((a, l ++ u ++ r) :: ((- a * c)%C, l ++ v ++ r) :: q).

(* p + p* lies in the ideal. Two lists of terms are the same polynomial when every functional F agrees on them. *)
Definition symmetrised_in_ideal V degree (p : list (R * word)) := exists q, ideal V degree q /\
  forall F, valueC F q = valueC (fun w => F w + F (rev w))%C (map (fun t => (RtoC (fst t), snd t)) p).

(* The words of (2.2), which index the moment matrix M(L), and its bilinear form L(p* q). *)
Definition basis_word V k (w : word) := fits V k w /\ Sorted lt (qubits w).
Definition moment (L : word -> R) (p q : list (R * word)) : R := value (fun u => value (fun v => L (rev u ++ v)) q) p.

(* (2.4), with the L(1) = 1 of SDP^k. Only the values of L on words in V of degree at most 2k matter. *)
Record feasible (V : list nat) (k : nat) (L : word -> R) : Prop := {
  feasible_one : L [] = 1;
  feasible_ideal : forall p,
    (forall t, In t p -> fits V (2 * k) (snd t)) -> symmetrised_in_ideal V (2 * k) p -> value L p = 0;
  feasible_positive : forall p, (forall t, In t p -> basis_word V k (snd t)) -> 0 <= moment L p p }.

(** * h, its sums, and c(G, k) *)

(* Definition 3.2. *)
Definition h (L : word -> R) (i j : nat) : R :=
  (1 - L [(Ax, i); (Ax, j)] - L [(Ay, i); (Ay, j)] - L [(Az, i); (Az, j)]) / 2 - 1.
Definition h_plus L i j : R := Rmax (h L i j) 0.

Definition subset (W V : list nat) := NoDup W /\ incl W V.  (* W lists distinct members of V *)
Fixpoint pairs (W : list nat) : list (nat * nat) :=         (* each unordered pair, once *)
  match W with [] => [] | i :: rest => map (pair i) rest ++ pairs rest end.
Definition pair_sum (W : list nat) (f : nat -> nat -> R) : R := sum_over (pairs W) (fun e => f (fst e) (snd e)).
Definition half_floor (s : nat) : R := INR (s / 2).

(* At level k, on any number of qubits, the sum of h+ within any s of them is at most b. *)
Definition sum_at_most (s k : nat) (b : R) :=
  forall V L W, feasible V k L -> subset W V -> length W = s -> pair_sum W (h_plus L) <= b.

(* A graph G on 1, ..., s says whether i < j are joined. [c_is s G k v]: c(G, k) = v, as a least upper bound. *)
Definition edge_sum s (G : nat -> nat -> bool) L : R := pair_sum (seq 1 s) (fun i j => if G i j then h L i j else 0).
Definition c_is s G k : R -> Prop := is_lub (fun v => exists L, feasible (seq 1 s) k L /\ v = edge_sum s G L).
Definition greatest_c_is s k v := (forall G, exists c, c_is s G k c /\ c <= v) /\ (exists G, c_is s G k v).

(* At level k, on any number of qubits, mu h+ meets the vertex and odd-set inequalities of the matching polytope. *)
Definition edmonds_inequalities (k : nat) (mu : R) := forall V L, feasible V k L ->
  (forall i W, subset (i :: W) V -> sum_over W (fun j => mu * h_plus L i j) <= 1) /\
  (forall W, subset W V -> Nat.Odd (length W) -> pair_sum W (fun i j => mu * h_plus L i j) <= (INR (length W) - 1) / 2).

(** * The theorems about the SDP *)

(* The definitions are not empty: one L, a matching of singlets, is feasible at every level and attains floor(s/2). *)
Definition singlets_attain := forall s, exists L,
  (forall k, feasible (seq 1 s) k L) /\ pair_sum (seq 1 s) (h_plus L) = half_floor s.

(* SWAP_ij = (1 + x_i x_j + y_i y_j + z_i z_j)/2, so that h = - L(SWAP). *)
Definition swap i j : list (R * word) := (/ 2, []) :: map (fun a => (/ 2, [(a, i); (a, j)])) [Ax; Ay; Az].
Definition swap_relations := forall V k L, (2 <= k)%nat -> feasible V k L ->
  (forall i j, subset [i; j] V -> value L (swap i j) = - h L i j /\ moment L (swap i j) (swap i j) = 1) /\
  (forall i j l, subset [i; j; l] V ->
     moment L (swap i j) (swap i l) + moment L (swap i l) (swap i j) = - (1 + h L i j + h L i l + h L j l)).

Definition h_bounds := forall V k L i j, (2 <= k)%nat -> feasible V k L -> subset [i; j] V -> -1 <= h L i j <= 1.
Definition star_bound := forall V k L i W, (2 <= k)%nat -> feasible V k L -> subset (i :: W) V ->
  sum_over W (h_plus L i) <= 1.
Definition lemma_A_1 := forall V k L i j l, (2 <= k)%nat -> feasible V k L -> subset [i; j; l] V ->
  h L i j + h L i l + h L j l <= 0.

(* If one edge has h = g, these bound h on an adjacent edge, and the sum of h+ over all other edges at one end. *)
Definition adjacent_limit (g : R) : R := (sqrt (3 * (1 - g ^ 2)) - g) / 2.
Definition others_limit (g : R) : R :=
  if Rle_dec g (1 / 2) then 1 - g else if Rle_dec g (sqrt 3 / 2) then adjacent_limit g else 0.
Definition lemma_5_3 := forall V k L i j l, (2 <= k)%nat -> feasible V k L -> subset [i; j; l] V ->
  h L i l <= adjacent_limit (h L i j) /\ (sqrt 3 / 2 <= h L i j -> h L i l <= 0).
Definition nonlinear_star_bound := forall V k L i j W, (2 <= k)%nat -> feasible V k L -> subset (i :: j :: W) V ->
  sum_over W (h_plus L i) <= others_limit (h_plus L i j).

Definition two_more_levels := forall s k b, (2 <= k)%nat -> sum_at_most s k b -> sum_at_most (s + 2) (k + 2) (1 + b).
Definition odd_cycle_bound := forall s, Nat.Odd s -> (7 <= s)%nat ->
  sum_at_most s 2 ((INR s - 3 * (INR s - 2) / (2 * (INR s - 3) ^ 2)) / 2).
Definition matching_bound_from_level_s := forall s k, (s <= k)%nat -> sum_at_most s k (half_floor s).

(* These use the census. *)
Definition matching_bound_at_level_2 := forall s k, (s <= 12)%nat -> (2 <= k)%nat -> sum_at_most s k (half_floor s).
Definition matching_bound_at_even_levels := forall s k, Nat.Even k -> (2 <= k)%nat -> (s <= k + 10)%nat ->
  sum_at_most s k (half_floor s).
Definition matching_bound := forall s k, (s <= k \/ 2 <= k /\ s <= 10 + 2 * (k / 2))%nat ->
  sum_at_most s k (half_floor s) /\ greatest_c_is s k (half_floor s).
Definition lemma_3_10 :=
  (forall s k, (2 <= s <= 10)%nat -> (2 <= k)%nat -> greatest_c_is s k (half_floor s)) /\
  (forall s, (11 <= s <= 14)%nat -> greatest_c_is s s (half_floor s)).
Definition edmonds_at_level_2 := forall k, (2 <= k)%nat -> edmonds_inequalities k (14 / 15).
Definition edmonds_at_even_levels := forall k, Nat.Even k -> (2 <= k)%nat ->
  edmonds_inequalities k ((INR k + 12) / (INR k + 13)).
Definition edmonds_for_the_ratios := forall k mu,
  (2 <= k)%nat /\ mu <= 14/15 \/ (118 <= k)%nat /\ mu <= 0.99332 \/ (648 <= k)%nat /\ mu <= 0.9986 ->
  edmonds_inequalities k mu.

(** * The ratios' formulas. That the algorithms' states have these energies is not proved here. *)

(* (3.3). [Series] is a total function, so [F21_converges] says that it is the sum. *)
Fixpoint rising (t : R) (n : nat) : R := match n with O => 1 | S m => rising t m * (t + INR m) end.
Definition F21_term z n := rising (1/2) n * rising (1/2) n / rising (5/2) n * (z ^ n / INR (fact n)).
Definition F21 z := Series.Series (F21_term z).
Definition q x := 1 + (8 + 16 * x) / (9 * PI) * F21 (((1 + 2 * x) / 3) ^ 2).

(* The class A of (4.4), on [0, 1], which is all that the formulas use. At x = 0 the last inequality is an equality. *)
Definition in_A (Theta : R -> R) :=
  Theta 0 = 0 /\ Theta 1 <= 1 /\ (forall x y, 0 <= x -> x <= y <= 1 -> Theta x <= Theta y) /\
  forall c x, 0 <= x -> x <= c <= 1 -> 1 - Theta c <= (1 - Theta x) * (1 - Theta (c - x)).
Definition exponential rate x := 1 - exp (- (rate * x)).

(* The energies of an edge with h = x: q x in a product state, and these in the others. beta is (4.8). *)
Definition singlet_energy mu x := 1 + 3 * mu * Rmax x 0.
Definition beta Theta mu x := let y := Rmax x 0 in
  q x * (1 - Theta (1 - y) / 2 + (2 / PI + mu * (PI - 2) / PI * y) * sqrt (Theta y * (1 - Theta (1 - y)))).
Definition pair_energy sigma mu x := let g := q x - 1 in
  1 + (1 - sigma ^ 2) * g + mu * sigma * (1 + (1 + sigma) * g) * Rmax x 0.

(* That edge adds 2 + 2x to the SDP's value. [alpha_reaches] is alpha(mu) >= r, by (3.2), and [zeta_reaches] is
   max_p zeta*(mu, p) >= r, by (4.9) and (4.10). *)
Definition has_ratio r (energy : R -> R) := forall x, -1 < x <= 1 -> r * (2 + 2 * x) <= energy x.
Definition with_singlets_reaches (energy : R -> R) mu r :=
  exists p, 0 <= p <= 1 /\ has_ratio r (fun x => p * energy x + (1 - p) * singlet_energy mu x).
Definition alpha_reaches mu r := with_singlets_reaches q mu r.
Definition zeta_reaches Theta mu r := in_A Theta /\ with_singlets_reaches (beta Theta mu) mu r.
Definition pairs_reach sigma mu r := with_singlets_reaches (pair_energy sigma mu) mu r.
Definition three_reach Theta sigma mu r := in_A Theta /\ exists p1 p2, 0 <= p1 /\ 0 <= p2 /\ p1 + p2 <= 1 /\
  has_ratio r (fun x => p1 * beta Theta mu x + p2 * pair_energy sigma mu x + (1 - p1 - p2) * singlet_energy mu x).

(* Each of the three terms of (5.10) is at least r. (5.4) is cut_energy (Theta x) (Theta (1 - x)) / (2 + 2x). *)
Definition cut_energy u z := 2 - z + 2 * sqrt (u * (1 - z)).
Definition bipartite_reaches Theta h_max theta r := in_A Theta /\ sqrt 3 / 2 <= h_max <= 1 /\ 0 <= theta <= 1 /\
  r * (2 + 2 * adjacent_limit h_max) <= 2 - theta /\
  (forall x, 0 <= x <= h_max -> r * (2 + 2 * x) <= cut_energy (Theta x) (Theta (1 - x))) /\
  r <= (1 + sqrt theta) / 2.

(* The nonlinear star rule turns an edge with h = g by Theta(g+) up to b, and by Lambda(g) beyond. The cases are an edge
   up to b with no neighbour beyond b, an edge beyond b, and an edge beside one with h = y beyond b. *)
Definition nonlinear_star_reaches r := exists Theta Lambda b,
  in_A Theta /\ 1/2 < b <= 1 /\ (forall g, b <= g <= 1 -> 0 <= Lambda g <= 1) /\
  (forall g, -1 <= g <= b -> r * (2 + 2 * g) <= cut_energy (Theta (Rmax g 0)) (Theta (others_limit (Rmax g 0)))) /\
  (forall g, b <= g <= 1 -> r * (2 + 2 * g) <= cut_energy (Lambda g) (Theta (others_limit g))) /\
  (forall y g, b <= y <= 1 -> -1 <= g <= adjacent_limit y -> r * (2 + 2 * g) <=
     cut_energy (Theta (Rmax g 0)) (1 - (1 - Lambda y) * (1 - Theta (others_limit y - Rmax g 0)))).

(* The best ratio of an analysis, over all its parameters, is the least upper bound of those that it reaches. *)
Definition best_between low (reached : R -> Prop) high := exists best, is_lub reached best /\ low <= best < high.
Definition triangle_free_ratios r := exists Theta, zeta_reaches Theta (14/15) r.
Definition bipartite_ratios r := exists Theta h_max theta, bipartite_reaches Theta h_max theta r.

(** * The theorems about the ratios *)

Definition F21_converges := forall z, 0 <= z <= 1 -> infinite_sum (F21_term z) (F21 z).
Definition lemma_4_4 := forall rate, 0 <= rate ->
  in_A (exponential rate) /\ (rate <= 1 -> in_A (fun x => rate * x) /\ in_A (fun x => rate * x ^ 2)).

(* The row alpha(mu) of Table 3.1, from below. Theorem 3.11 uses the columns 10/11 and 14/15. *)
Definition table_3_1 := forall mu r, In (mu, r) [(4/5, 0.595); (6/7, 0.599); (8/9, 0.601); (10/11, 0.602);
  (12/13, 0.602); (14/15, 0.603); (1, 0.606)] -> alpha_reaches mu r.
Definition equation_4_15 := zeta_reaches (exponential (1/20)) (14/15) 0.61383.
Definition theorem_4_5 := best_between 0.61383 triangle_free_ratios 0.61392.
Definition triangle_free_best := best_between 0.613839 triangle_free_ratios 0.613917.
Definition theorem_5_6 := bipartite_reaches (fun x => 0.367 * x) 0.876 (2/5) 0.8162.
Definition theorem_5_7 := best_between 0.8162 bipartite_ratios 0.8339.
Definition bipartite_best := best_between 0.82927 bipartite_ratios 0.82928.

(* Three newer algorithms. [edmonds_for_the_ratios] has the level that each mu needs. *)
Definition entangled_pairs := pairs_reach 0.281 (14/15) 0.6113 /\ pairs_reach 0.2786 0.99332 0.614.
Definition best_of_three :=
  three_reach (exponential 0.056) 0.33 (14/15) 0.6143 /\ three_reach (exponential 0.0501) 0.3134 0.9986 0.6164.
Definition nonlinear_star := nonlinear_star_reaches 0.8395.

(* The steps from all Theta in A to a few numbers: z = Theta(1/2); and z1 = Theta(1 - x) and z2 = Theta(x). *)
Definition two_point_argument := forall Theta mu r, zeta_reaches Theta mu r ->
  exists z p, 0 <= z <= 1 /\ 0 <= p <= 1 /\ 2 * r <= p * q 0 * (1 + (1 - z) ^ 2) / 2 + (1 - p) /\ 3 * r <=
    p * q (1/2) * (1 - z / 2 + (4 + mu * (PI - 2)) / (2 * PI) * sqrt (z * (1 - z))) + (1 - p) * (1 + 3 * mu / 2).
Definition three_point_argument := forall Theta h_max theta r x, bipartite_reaches Theta h_max theta r ->
  1/2 <= r -> 1/2 <= x <= 1 -> 2 - (2 * r - 1) ^ 2 < r * (2 + 2 * adjacent_limit x) ->
  exists z1 z2, 0 <= z1 <= 1 /\ 0 <= z2 <= 1 /\ 2 * r - 1 <= (1 - z1) * (1 - z2) /\
    r * (4 - 2 * x) <= cut_energy z1 z2 /\ r * (2 + 2 * x) <= cut_energy z2 z1.
