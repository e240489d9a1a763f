// What the rules share. A rule turns a goal into a lemma whose proof Coq is sure to accept, or else gives up.
import { cite, coq, type Equality, type Fact, generalLemma, type Goal, type Proof, type Range } from '../goals.ts';
import type { Model } from '../model/model.ts';
import { neg, type Term } from '../terms.ts';

export type Solver = (goal: Goal) => Fact | undefined;

/** What the search offers to a rule. */
export interface Search {
  readonly model: Model;
  /** Proves a goal without cutting its ranges. */
  readonly close: Solver;
  /** The lemma that proves a goal by this script. `seconds` is what the script takes beyond reading it. */
  conclude(goal: Goal, script: Proof, seconds?: number): Fact;
  /** The like for any other statement about the points of some ranges. */
  state(ranges: readonly Range[], statement: string, script: Proof, seconds?: number): Fact;
}

export type Rule = (goal: Goal, search: Search) => Fact | undefined;

/** A goal that is true whenever another is, and no harder. The search never comes back from it. */
export interface Reduction {
  readonly goal: Goal;
  /** The script for the original goal. */
  script(fact: Fact): Proof;
}

const EQUAL_LE = generalLemma('equal_le', '{a b} : a = b -> 0 <= b -> 0 <= a', 'lra');
const EQUAL_LT = generalLemma('equal_lt', '{a b} : a = b -> 0 < b -> 0 < a', 'lra');

/** Puts an equal term in place of the goal's. */
export function byEquality(goal: Goal, { to, proof }: Equality, ranges = goal.ranges): Reduction {
  return {
    goal: { ...goal, f: to, ranges },
    script: (fact) => coq`exact (${goal.strict ? EQUAL_LT : EQUAL_LE} ${proof} ${cite(fact, ranges)})`,
  };
}

/** Proves a goal by a reduction of it. */
export function follow(goal: Goal, reduction: Reduction, search: Search, solve = search.close): Fact | undefined {
  const fact = solve(reduction.goal);
  return fact && search.conclude(goal, reduction.script(fact));
}

const ABOVE_ZERO = generalLemma('above_zero', '{a} : 0 < a -> a <> 0', 'lra');
const BELOW_ZERO = generalLemma('below_zero', '{a} : 0 < - a -> a <> 0', 'lra');

/** A proof of f ≠ 0 from one of its sign. */
export const nonzeroProof = (sign: Proof, isPositive: boolean): Proof =>
  coq`(${isPositive ? ABOVE_ZERO : BELOW_ZERO} ${sign})`;

/** A proof that f is positive on the ranges, or else that −f is. */
export function strictSign(
  f: Term,
  ranges: readonly Range[],
  solve: Solver,
): { proof: Proof; isPositive: boolean } | undefined {
  for (const isPositive of [true, false]) {
    const fact = solve({ f: isPositive ? f : neg(f), strict: true, ranges });
    if (fact) return { proof: cite(fact, ranges), isPositive };
  }
  return undefined;
}

/** The time for a proof that follows the structure of f, at each step of which Coq infers a part of `result`. */
export const inferenceSeconds = (f: Term, result: Term): number => 1e-5 * f.size * result.size;

/** Tactics for a linear fact about one min or max, and about one absolute value. */
export const BY_CASES = 'unfold Rmax, Rmin; destruct Rle_dec; lra';
export const BY_SIGN = 'unfold Rabs; destruct Rcase_abs; lra';
