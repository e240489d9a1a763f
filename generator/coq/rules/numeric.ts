// The rule that calls the Interval library.
import {
  coq,
  type Fact,
  freeVariables,
  generalLemma,
  type Goal,
  joinProofs,
  type Proof,
  rangeText,
  withOpenEnds,
} from '../goals.ts';
import { type Bisection, type Obstacle, withoutMinMax } from '../model/model.ts';
import { TAYLOR_DEGREE } from '../model/taylor.ts';
import { type Term, variableName } from '../terms.ts';
import type { Search } from './rule.ts';

const BY_CASES = 'unfold Rmax, Rmin, Rabs; destruct Rle_dec, Rcase_abs; lra';
const MAX_ABS = generalLemma('max_abs', 'a b : Rmax a b = (a + b + Rabs (a - b)) / 2', BY_CASES);
const MIN_ABS = generalLemma('min_abs', 'a b : Rmin a b = (a + b - Rabs (a - b)) / 2', BY_CASES);

/** Coq's midpoints differ from ours in the last place, so it may halve each range this much more often. */
const SPARE_HALVINGS = 6;

/** Each min or max doubles the size of its operands. */
const MAX_SIZE = 4000;

export const fitsIntervals = (f: Term): boolean => withoutMinMax(f).size <= MAX_SIZE;

/** The time that the tactic takes to read its goal. */
const SECONDS_PER_CALL = 0.02;
const SECONDS_PER_OPERATOR = 4e-4;
const SECONDS_PER_SQUARED_SIZE = 3e-7;

function options({ bisected, refinement, depth }: Bisection, bits?: number): string {
  const all = bisected.map((index) => `i_bisect ${variableName(index)}`);
  if (refinement?.kind === 'slope') all.push(`i_autodiff ${variableName(refinement.index)}`);
  if (refinement?.kind === 'taylor')
    all.push(`i_taylor ${variableName(refinement.index)}`, `i_degree ${TAYLOR_DEGREE}`);
  if (bisected.length > 0) all.push(`i_depth ${depth + SPARE_HALVINGS * bisected.length}`);
  if (bits !== undefined) all.push(`i_prec ${bits}`);
  // Without this the bisection would run twice, in the tactic and at Qed.
  all.push('i_delay');
  return all.join(', ');
}

export function byIntervals(goal: Goal, search: Search): Fact | Obstacle {
  if (!fitsIntervals(goal.f)) return 'tight';
  const plan = search.model.plan(goal);
  if (typeof plan === 'string') return plan;

  const written = withoutMinMax(goal.f);
  const tactics: Proof[] = [];
  for (const index of freeVariables(goal)) {
    const range = goal.ranges[index];
    // The library reads only closed bounds.
    if (range.lo?.open || range.hi?.open)
      tactics.push(coq`assert (${rangeText(index, withOpenEnds(range, false))}) by lra`);
  }
  if (written !== goal.f) tactics.push(coq`rewrite ?${MAX_ABS}, ?${MIN_ABS}`);
  tactics.push(coq`interval with (${options(plan, search.model.bits)})`);
  const reading = SECONDS_PER_OPERATOR * written.size + SECONDS_PER_SQUARED_SIZE * written.size ** 2;
  const seconds = plan.seconds + SECONDS_PER_CALL + reading;
  return search.conclude(goal, joinProofs(tactics, '. '), seconds);
}
