// The tactics that prove an inequality on one piece. Those of our own are defined in preamble.ts.
import type { Range } from '../../verifier/analysis/box.ts';
import { derivative } from '../../verifier/analysis/derivative.ts';
import { dependsOn, type Expression, make } from '../../verifier/analysis/expression.ts';
import type { ParsedInequality } from '../../verifier/analysis/inequality.ts';
import type { Choice, Leaf } from './pieces.ts';
import { numberTerm, subformulas, variableName } from './terms.ts';

const BITS_PER_DIGIT = 3.33;
const SPARE_BITS = 10;
const BISECTION_DEPTH = 40;

/** Whether ₂F₁ occurs in an inequality. */
export const usesHyp = ({ f }: ParsedInequality): boolean => subformulas(f).some(({ operator }) => operator === 'hyp');

/** Replaces a max or a min by the argument that was chosen. */
function choiceTactic({ side, lemma }: Choice, strict: boolean): string {
  if (side === 'larger') return `refine (${strict ? 'Rlt_le_trans' : 'Rle_trans'} _ _ _ _ (${lemma} _ _))`;
  return `apply (${strict ? 'Rle_lt_trans' : 'Rle_trans'} _ _ _ (${lemma} _ _))`;
}

const isLinearIn = (f: Expression, index: number): boolean => !dependsOn(derivative(f, index), index);

/** Reduces a goal that is linear in one variable to the two ends of its range. */
function byEndsTactic(index: number, { lo, hi }: Range): string {
  const x = variableName(index);
  const application = `apply (by_ends f ${numberTerm(lo)} ${numberTerm(hi)} ${x})`;
  const abstraction = `match goal with |- 0 < ?g => match eval pattern ${x} in g with ?f _ => ${application} end end`;
  return `${abstraction}; [ lra | intro; cbv beta; unfold Rdiv; ring | | ]`;
}

/** Calls the Interval library, which bisects the ranges of these variables. */
function intervalTactic(variables: readonly number[], digits?: number): string {
  const names = variables.map(variableName);
  const options = names.map((x) => `i_bisect ${x}`);
  if (names.length === 1) options.push(`i_autodiff ${names[0]}`);
  options.push(`i_depth ${names.length > 0 ? BISECTION_DEPTH : 1}`);
  if (digits !== undefined) options.push(`i_prec ${Math.ceil(BITS_PER_DIGIT * digits) + SPARE_BITS}`);
  const interval = `interval with (${options.join(', ')})`;
  return names.length === 0 ? `first [ lra | ${interval} ]` : interval;
}

/** The tactics for a leaf, in order, once its claim is unfolded. */
export function leafTactics(problem: ParsedInequality, leaf: Leaf, digits?: number): string[] {
  const { strict } = problem;
  const { box, larger, smaller, choices } = leaf;
  const tactics = choices.map((choice) => choiceTactic(choice, strict));
  // Beside an open end where the denominator vanishes, multiply through.
  if (larger.operator === 'div' && !box.arithmetic.isBounded(box.enclose(larger))) {
    tactics.push(`apply over_${strict ? 'lt' : 'le'}; [ first [ side | nra ] | ]`);
  }
  tactics.push('kinks');
  if (usesHyp(problem)) tactics.push('series');
  tactics.push('unfold arccos, arcsin, Rpower');

  const f = box.withoutKinks(make('sub', [larger, smaller]));
  const free = box.freeVariables(f);
  // The tactic follows slopes in one variable only. A formula that is linear in another is least at an end of it.
  const linear = free.length > 1 ? free.findLast((index) => isLinearIn(f, index)) : undefined;
  if (linear === undefined) {
    tactics.push(strict ? 'apply Rminus_gt_0_lt' : 'apply Rge_le, Rminus_ge, Rle_ge');
  } else {
    if (!strict) tactics.push('apply Rlt_le');
    tactics.push('apply Rminus_gt_0_lt', byEndsTactic(linear, box.ranges[linear]));
  }
  const bisected = free.filter((index) => index !== linear);
  tactics.push(intervalTactic(bisected, digits));
  return tactics;
}
