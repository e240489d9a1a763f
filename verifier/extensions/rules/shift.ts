// Changes of one variable that turn a constraint into an end of its range.
import {
  type Box,
  ifEnclosed,
  INFINITY,
  isInfinite,
  isPoint,
  type Range,
  type Side,
  SIDES,
} from '../../analysis/box.ts';
import {
  constant,
  countOperations,
  dependsOn,
  type Expression,
  integer,
  isConstant,
  memoised,
  variable,
} from '../../analysis/expression.ts';
import type { Condition, Goal } from '../../analysis/rules.ts';
import { ONE, ZERO } from '../../numbers/rational.ts';
import { demand } from '../../refusal.ts';
import { Algebra } from '../algebra/algebra.ts';
import { equals, formulaOf, negate, scale, type Term } from '../algebra/polynomial.ts';
import { endCondition } from '../domain.ts';
import { minus, over, plus, replacing, times } from '../formulas.ts';

const POLYNOMIAL_OPERATORS = ['constant', 'pi', 'variable', 'neg', 'add', 'sub', 'mul', 'power'];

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
  const minusH = negate(withoutX);
  const end = c.operator === 'constant' ? formulaOf(scale(minusH, ONE.div(c.value))) : over(formulaOf(minusH), c);
  return { side: rises ? 'lo' : 'hi', end, strict };
}

/** Puts a formula in place of one variable. */
export const substituting = (index: number, value: Expression): ((f: Expression) => Expression) =>
  replacing((f) => (f.operator === 'variable' && dependsOn(f, index) ? value : undefined));

/** Replaces each sum of products by its exact form, if that is shorter. Such a sum is defined everywhere. */
function tidying(box: Box): (f: Expression) => Expression {
  const algebra = new Algebra(box);
  const isPolynomial = memoised<boolean>(
    (f, again) => POLYNOMIAL_OPERATORS.includes(f.operator) && f.operands.every(again),
  );
  return replacing((f) => {
    const isSum = (f.operator === 'add' || f.operator === 'sub') && isPolynomial(f);
    const tidy = isSum ? ifEnclosed(() => formulaOf(algebra.of(f))) : undefined;
    return tidy && countOperations(tidy) < countOperations(f) ? tidy : undefined;
  });
}

function substituted(goal: Goal, index: number, old: Expression, range: Range, given: Condition[]): Shifted {
  const box = goal.box.with(index, range);
  const replace = substituting(index, old);
  const tidy = tidying(box);
  const substitute = (f: Expression): Expression => tidy(replace(f));
  return {
    f: substitute(goal.f),
    box,
    strict: goal.strict,
    given: given.map(({ f, strict }) => ({ f: substitute(f), strict })),
    old,
  };
}

/** The point at the share s of the way from one bound to the other, written so that an enclosure shows its sign. */
function partWay(near: Bound, far: Bound, gap: Expression, s: Expression): Expression {
  // Both bounds of an equation are the same, and then the variable drops out.
  if (isConstant(gap, ZERO)) return near.end;
  if (isConstant(far.end, ZERO)) return times(minus(integer(1), s), near.end);
  return near.side === 'lo' ? plus(near.end, times(s, gap)) : minus(near.end, times(s, gap));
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
  return substituted(goal, index, partWay(near, far, gap, s), range, [...others, hasRoom]);
}
