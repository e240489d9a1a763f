// Changes of one variable that turn a constraint into an end of its range.
import { type Box, INFINITY, isInfinite, isPoint, type Range, type Side } from '../../analysis/box.ts';
import { constant, dependsOn, type Expression, variable } from '../../analysis/expression.ts';
import type { Condition, Goal } from '../../analysis/rules.ts';
import { ONE, ZERO } from '../../numbers/rational.ts';
import { demand } from '../../refusal.ts';
import { Algebra } from '../algebra/algebra.ts';
import { equals, formulaOf, negate, type Term } from '../algebra/polynomial.ts';
import { endCondition, SIDES } from '../domain.ts';
import { minus, over, plus, replacing, times } from '../formulas.ts';

/** A constraint that is solved for one variable: it says that the variable lies on the inner side of `end`. */
export interface Bound {
  readonly side: Side;
  readonly end: Expression;
  readonly strict: boolean;
}

/** A goal after a change of variable, with the old variable as a formula in the new. */
export interface Shifted extends Goal {
  readonly old: Expression;
}

/** The constraints of a goal, and then the finite ends of one variable's range. A certificate numbers them so. */
export function conditionsOn({ box, given = [] }: Goal, index: number): Condition[] {
  const range = box.ranges[index];
  const finiteSides = SIDES.filter((side) => !isInfinite(range, side));
  return [...given, ...finiteSides.map((side) => endCondition(index, side, constant(range[side]), range.open[side]))];
}

/** c·x + h ≥ 0 bounds x by −h/c, from below if c > 0 and from above if c < 0. It is defined on all of the box. */
export function solveFor(box: Box, { f, strict }: Condition, index: number): Bound {
  const withX: Term[] = [];
  const withoutX: Term[] = [];
  for (const term of new Algebra(box).of(f)) {
    const inX = term.factors.filter(({ atom }) => dependsOn(atom.formula, index));
    const isLinear = inX.every(({ atom, exponent }) => atom.formula.operator === 'variable' && equals(exponent, ONE));
    demand(isLinear && inX.length <= 1, 'the constraint is not linear in the variable');
    if (inX.length === 0) withoutX.push(term);
    else withX.push({ ...term, factors: term.factors.filter((factor) => factor !== inX[0]) });
  }
  const { arithmetic } = box;
  const c = formulaOf(withX);
  const rises = arithmetic.isPositive(box.enclose(c));
  demand(rises || arithmetic.isPositive(arithmetic.neg(box.enclose(c))), 'the factor of the variable may be zero');
  const end = c.operator === 'constant' ? formulaOf(negate(withoutX).map((term) => ({ ...term, coefficient: term.coefficient.div(c.value) }))) : over(formulaOf(negate(withoutX)), c);
  return { side: rises ? 'lo' : 'hi', end, strict };
}

/** Puts a formula in place of one variable. */
export const substituting = (index: number, value: Expression): ((f: Expression) => Expression) =>
  replacing((f) => (f.operator === 'variable' && dependsOn(f, index) ? value : undefined));

function substituted(goal: Goal, index: number, old: Expression, range: Range, given: Condition[]): Shifted {
  const substitute = substituting(index, old);
  return {
    f: substitute(goal.f),
    box: goal.box.with(index, range),
    strict: goal.strict,
    given: given.map(({ f, strict }) => ({ f: substitute(f), strict })),
    old,
  };
}

/**
 * The new variable s is the distance from the bound `from`. With `to`, it is the share of the way to that bound.
 * Every point that is not exempt is reached by some s in the new range, and is not exempt there either.
 */
export function shiftGoal(goal: Goal, index: number, from: number, to?: number): Shifted {
  const { box } = goal;
  demand(!isPoint(box.ranges[index]), 'the variable is already fixed');
  const conditions = conditionsOn(goal, index);
  const others = conditions.filter((_, i) => i !== from && i !== to);
  const near = solveFor(box, conditions[from], index);
  const s = variable(index);
  const inward = near.side === 'lo' ? plus : minus;
  const distanceTo = (f: Expression): Expression => (near.side === 'lo' ? minus(f, near.end) : minus(near.end, f));

  if (to === undefined) {
    const { hi = INFINITY } = box.arithmetic.rationalEnds(box.enclose(distanceTo(variable(index))));
    demand(hi.compare(ZERO) > 0, 'the bound leaves no room');
    const range = { lo: ZERO, hi, open: { lo: near.strict, hi: hi === INFINITY } };
    return substituted(goal, index, inward(near.end, s), range, others);
  }
  const far = solveFor(box, conditions[to], index);
  demand(far.side !== near.side, 'the two bounds are on the same side');
  const gap = formulaOf(new Algebra(box).of(distanceTo(far.end)));
  const range = { lo: ZERO, hi: ONE, open: { lo: near.strict, hi: far.strict } };
  const hasRoom = { f: gap, strict: near.strict || far.strict };
  // Both bounds of an equation are the same, and then the variable drops out.
  const old = gap.operator === 'constant' && gap.value.n === 0n ? near.end : inward(near.end, times(s, gap));
  return substituted(goal, index, old, range, [...others, hasRoom]);
}
