// The rules that rest on second derivatives, and the one that keeps an argument in its function's domain.
import { Box, isInfinite, isPoint, pointRange, type Side } from '../../analysis/box.ts';
import { derivative } from '../../analysis/derivative.ts';
import { type Expression, integer, make, mapOperands, memoised, variable } from '../../analysis/expression.ts';
import type { Goal } from '../../analysis/rules.ts';
import type { Functions } from '../../numbers/functions.ts';
import type { Interval } from '../../numbers/interval.ts';
import type { Rational } from '../../numbers/rational.ts';
import { demand } from '../../refusal.ts';
import { encloseExactly } from '../algebra/algebra.ts';
import { minus, negated, plus, subformulas } from '../formulas.ts';
import { need } from '../intervals.ts';

/** If f is concave in one variable, it is least on one of the two faces. At an open end this holds by continuity. */
export function concaveGoals({ f, box, strict }: Goal, index: number): Record<'bend' | Side, Goal> {
  const range = box.ranges[index];
  demand(!isPoint(range), 'the variable is already fixed');
  demand(!isInfinite(range, 'lo') && !isInfinite(range, 'hi'), 'an infinite end has no face');
  box.enclose(f);
  const slope = derivative(f, index);
  const interior = box.interior(index);
  interior.enclose(slope);
  return {
    bend: { f: negated(derivative(slope, index)), box: interior, strict: false },
    lo: { f, box: box.face(index, 'lo'), strict },
    hi: { f, box: box.face(index, 'hi'), strict },
  };
}

/** Whether Gaussian elimination meets only positive pivots. Then each symmetric member is positive definite. */
function isPositiveDefinite(arithmetic: Functions, matrix: Interval[][]): boolean {
  if (matrix.length === 0) return true;
  const [[pivot, ...top], ...rows] = matrix;
  if (!arithmetic.isPositive(pivot)) return false;
  const reduced = rows.map(([, ...row], i) =>
    row.map((entry, j) => arithmetic.sub(entry, arithmetic.div(arithmetic.mul(top[i], top[j]), pivot))),
  );
  return isPositiveDefinite(arithmetic, reduced);
}

/** A convex f is at least its tangent plane at any point of the box. This contains the values of that plane. */
export function tangentPlane({ f, box }: Goal, point: readonly Rational[]): Interval {
  const { arithmetic, ranges } = box;
  const isInside = (value: Rational, i: number): boolean => {
    const { lo, hi, open } = ranges[i];
    return lo.compare(value) < (open.lo ? 0 : 1) && value.compare(hi) < (open.hi ? 0 : 1);
  };
  demand(point.length === ranges.length && point.every(isInside), 'the point lies outside its box');
  box.enclose(f);
  const smooth = box.withoutKinks(f);
  const free = box.freeVariables(smooth);
  const slopes = free.map((index) => derivative(smooth, index));
  for (const slope of slopes) box.enclose(slope);
  const hessian = slopes.map((slope) => free.map((index) => box.enclose(derivative(slope, index))));
  need(isPositiveDefinite(arithmetic, hessian), 'the formula is not shown to be convex');

  const there = new Box(arithmetic, point.map(pointRange));
  let plane = encloseExactly(there, smooth);
  for (const [i, index] of free.entries()) {
    const offset = arithmetic.sub(box.enclose(variable(index)), there.enclose(variable(index)));
    plane = arithmetic.add(plane, arithmetic.mul(encloseExactly(there, slopes[i]), offset));
  }
  return plane;
}

/** The square roots, arcsines and arccosines in f, inner ones first. A certificate numbers them so. */
export const clampable = (f: Expression): Expression[] =>
  subformulas(f).filter(({ operator }) => ['sqrt', 'asin', 'acos'].includes(operator));

/** Where an argument u lies in its function's domain, it equals u cut off at the ends of that domain. */
export function clampGoals(goal: Goal, part: Expression): { ends: Goal[]; clamped: Goal } {
  const [u] = part.operands;
  const isRoot = part.operator === 'sqrt';
  const margins = isRoot ? [u] : [plus(integer(1), u), minus(integer(1), u)];
  const cutOff = isRoot ? make('max', [u, integer(0)]) : make('min', [make('max', [u, integer(-1)]), integer(1)]);
  const rewrite = memoised<Expression>((f, again) => (f === part ? make(f.operator, [cutOff]) : mapOperands(f, again)));
  return { ends: margins.map((f) => ({ ...goal, f, strict: false })), clamped: { ...goal, f: rewrite(goal.f) } };
}
