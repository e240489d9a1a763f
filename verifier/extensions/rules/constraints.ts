// The rules that use a goal's constraints as they stand. A point is exempt if a constraint is defined and false there.
import { Box, ifEnclosed, INFINITY, type Range } from '../../analysis/box.ts';
import { constant, type Expression, product, variable } from '../../analysis/expression.ts';
import { branchGoals, type Condition, type Goal } from '../../analysis/rules.ts';
import { ONE, type Rational, ZERO } from '../../numbers/rational.ts';
import { demand } from '../../refusal.ts';
import { Algebra } from '../algebra/algebra.ts';
import { keyOf, type Polynomial, rationalValue, scale, subtract } from '../algebra/polynomial.ts';
import { endCondition } from '../domain.ts';
import { minus, negated, plus, replacing } from '../formulas.ts';

/** The mask of a formula's variables has room for this many. */
const MAX_RANGES = 30;

/** If a constraint is false on the whole box, every point of it is exempt. */
export function outsideGoal({ box, given = [] }: Goal, constraint: number): Goal {
  const { f, strict } = given[constraint];
  return { f: negated(f), box, strict: !strict };
}

/** At no point are x ≤ at and x ≥ at both false. */
export function cutGoals(goal: Goal, index: number, at: Expression): [below: Goal, above: Goal] {
  const { given = [] } = goal;
  return [
    { ...goal, given: [...given, endCondition(index, 'hi', at, false)] },
    { ...goal, given: [...given, endCondition(index, 'lo', at, false)] },
  ];
}

/** f is at least any weighted mean of its branches. It stays so if multiples of constraints g ≥ 0 are taken off. */
export function blendGoal(goal: Goal, weights: readonly Rational[], multipliers: readonly Rational[]): Goal {
  const { given = [] } = goal;
  const branches = branchGoals(goal);
  demand(weights.length === branches.length, 'a blend needs one weight for each branch');
  demand(multipliers.length === given.length, 'a blend needs one multiplier for each constraint');
  demand(
    [...weights, ...multipliers].every((factor) => factor.compare(ZERO) >= 0),
    'a weight or multiplier is negative',
  );
  demand(weights.reduce((a, b) => a.add(b)).compare(ONE) === 0, 'the weights do not add up to 1');
  const multiples = (parts: readonly Condition[], factors: readonly Rational[]): Expression[] =>
    parts.flatMap(({ f }, i) => (factors[i].n === 0n ? [] : [product(constant(factors[i]), f)]));
  const mean = multiples(branches, weights).reduce(plus);
  return { ...goal, f: multiples(given, multipliers).reduce(minus, mean) };
}

/** The values that a constraint's formula takes where the constraint holds. Undefined if it cannot cut the box. */
export function slackRange(box: Box, { f, strict }: Condition): Range | undefined {
  const { lo, hi = INFINITY } = box.arithmetic.rationalEnds(box.enclose(f));
  if (hi.compare(ZERO) <= 0 || (lo && lo.compare(ZERO) > 0)) return undefined;
  return { lo: ZERO, hi, open: { lo: strict, hi: hi === INFINITY } };
}

/** c·slack + d, if u = c·g + d for rationals c and d. */
function inTermsOf(u: Polynomial, g: Polynomial, slack: Expression): Expression | undefined {
  const last = g.at(-1);
  const match = last && u.find((term) => keyOf(term) === keyOf(last));
  if (!match || last.factors.length === 0) return undefined;
  const c = match.coefficient.div(last.coefficient);
  const d = rationalValue(subtract(u, scale(g, c)));
  return d && plus(product(constant(c), slack), constant(d));
}

/** Gives the formula of each constraint a variable of its own, which takes only values that the constraint allows. */
export function insideGoal(goal: Goal): Goal {
  const { box, given = [] } = goal;
  const algebra = new Algebra(box);
  const ranges = [...box.ranges];
  const slacks: { g: Polynomial; slack: Expression }[] = [];
  for (const condition of given) {
    const range = ifEnclosed(() => slackRange(box, condition));
    if (!range || ranges.length === MAX_RANGES) continue;
    slacks.push({ g: algebra.of(condition.f), slack: variable(ranges.length) });
    ranges.push(range);
  }
  const rewrite = replacing((part) => {
    const u = ifEnclosed(() => algebra.of(part));
    return u && slacks.map(({ g, slack }) => inTermsOf(u, g, slack)).find((found) => found !== undefined);
  });
  return { f: rewrite(goal.f), box: new Box(box.arithmetic, ranges), strict: goal.strict };
}
