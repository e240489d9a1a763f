// Goals that need hold only where some constraints do.
import { ONE } from '../../../verifier/numbers/rational.ts';
import { cite, coq, generalLemma, type Goal, type Proof } from '../goals.ts';
import { call, mul, neg, number, sub, type Term } from '../terms.ts';
import { CONSTANT, linearForm } from './linear.ts';
import type { Solver } from './rule.ts';

/** The hypothesis `name` says that 0 ≤ g, or 0 < g if it is strict. */
export interface Constraint {
  readonly g: Term;
  readonly strict: boolean;
  readonly name: string;
}

export const CONSTRAINT_LEMMAS = {
  where: generalLemma(
    'where_it_holds',
    '{f g} : 0 <= g -> 0 < Rmax f (- g) -> 0 < f',
    'unfold Rmax; destruct Rle_dec; lra',
  ),
  le: generalLemma('multiple_le', '{f k g} : 0 <= f - k * g -> 0 < k -> 0 <= g -> 0 <= f', 'nra'),
  lt: generalLemma('multiple_lt', '{f k g} : 0 < f - k * g -> 0 < k -> 0 <= g -> 0 < f', 'nra'),
  open: generalLemma('multiple_open', '{f k g} : 0 <= f - k * g -> 0 < k -> 0 < g -> 0 < f', 'nra'),
};

const weakly = ({ strict, name }: Constraint): string => (strict ? `(Rlt_le _ _ ${name})` : name);

/** The positive k that cancels a variable in f − k·g if both are linear, and otherwise 1. */
function multiplier(f: Term, g: Term): Term {
  const form = linearForm(f);
  for (const [index, coefficient] of linearForm(g) ?? []) {
    const own = form?.get(index);
    if (index !== CONSTANT && own && own.n * coefficient.n !== 0n && own.s === coefficient.s)
      return number(own.div(coefficient));
  }
  return number(ONE);
}

/** For a goal that is tight where a constraint is. */
function byMultiple(goal: Goal, constraint: Constraint, close: Solver): Proof | undefined {
  const k = multiplier(goal.f, constraint.g);
  const isOpen = goal.strict && constraint.strict;
  const fact = close({ ...goal, f: sub(goal.f, mul(k, constraint.g)), strict: goal.strict && !isOpen });
  if (!fact) return undefined;
  const closedLemma = goal.strict ? CONSTRAINT_LEMMAS.lt : CONSTRAINT_LEMMAS.le;
  const lemma = isOpen ? CONSTRAINT_LEMMAS.open : closedLemma;
  return coq`(${lemma} ${cite(fact, goal.ranges)} ltac:(lra) ${isOpen ? constraint.name : weakly(constraint)})`;
}

/** Shows that at each point f is positive or a constraint fails. */
function byExclusion(goal: Goal, constraints: readonly Constraint[], prove: Solver): Proof | undefined {
  const f = constraints.reduce((sofar, { g }) => call('Rmax', sofar, neg(g)), goal.f);
  const fact = prove({ ...goal, f, strict: true });
  if (!fact) return undefined;
  let proof = cite(fact, goal.ranges);
  for (const constraint of constraints.toReversed())
    proof = coq`(${CONSTRAINT_LEMMAS.where} ${weakly(constraint)} ${proof})`;
  return goal.strict ? proof : coq`(Rlt_le _ _ ${proof})`;
}

/** A proof of the goal at a point where the constraints hold. */
export function proveGiven(
  goal: Goal,
  constraints: readonly Constraint[],
  { close, prove }: { close: Solver; prove: Solver },
): Proof | undefined {
  function ignoring(solve: Solver): Proof | undefined {
    const fact = solve(goal);
    return fact && cite(fact, goal.ranges);
  }
  if (constraints.length === 0) return ignoring(prove);
  let proof = ignoring(close);
  for (const constraint of constraints) proof ??= byMultiple(goal, constraint, close);
  return proof ?? byExclusion(goal, constraints, prove) ?? ignoring(prove);
}
