// The rules of a proof that f ≥ 0, or f > 0, on a box. Each rule also proves that f is defined there.
import type { Interval } from '../numbers/interval.ts';
import type { Rational } from '../numbers/rational.ts';
import { demand } from '../refusal.ts';
import { type Box, isPoint, type Side } from './box.ts';
import { derivative } from './derivative.ts';
import { type Expression, integer, make, memoised, product, variable } from './expression.ts';

export interface Goal {
  readonly f: Expression;
  readonly box: Box;
  readonly strict: boolean;
}

export function satisfies({ box: { arithmetic }, strict }: Goal, enclosure: Interval): boolean {
  return strict ? arithmetic.isPositive(enclosure) : arithmetic.isNonnegative(enclosure);
}

/** The enclosure that each kind of leaf offers. */
export const LEAVES = {
  interval: ({ f, box }: Goal): Interval => box.enclose(f),

  /** f(x) = f(c) + Σ slope_i·(x_i − c_i), moving from the centre c along one variable at a time. */
  'mean-value'({ f, box }: Goal): Interval {
    const { arithmetic } = box;
    box.enclose(f);
    // With a jump, f(c) says nothing about f elsewhere, even if no variable is left in f.
    demand(!f.hasJump, 'the mean-value rule needs a continuous formula');
    return box.freeVariables(f).reduce((sum, index) => {
      const offset = arithmetic.sub(box.enclose(variable(index)), box.centre().enclose(variable(index)));
      return arithmetic.add(sum, arithmetic.mul(box.slope(f, index), offset));
    }, box.centre().enclose(f));
  },
};

/** The two halves share the cut, so together they cover the box. */
export function splitGoals(goal: Goal, index: number, cut: Rational): [below: Goal, above: Goal] {
  const { lo, hi, open } = goal.box.ranges[index];
  demand(lo.compare(cut) < 0 && cut.compare(hi) < 0, 'a split lies outside its box');
  return [
    { ...goal, box: goal.box.with(index, { lo, hi: cut, open: { lo: open.lo, hi: false } }) },
    { ...goal, box: goal.box.with(index, { lo: cut, hi, open: { lo: false, hi: open.hi } }) },
  ];
}

/** If f only grows away from one face, it is least there. At an open end this holds by continuity. */
export function monotoneGoals({ f, box, strict }: Goal, index: number, from: Side): [slope: Goal, face: Goal] {
  demand(!isPoint(box.ranges[index]), 'the variable is already fixed');
  box.enclose(f);
  const smooth = box.withoutKinks(f);
  const slope = derivative(smooth, index);
  // A strict slope lifts f strictly above its value at an open end.
  const strictSlope = strict && box.ranges[index].open[from];
  return [
    { f: from === 'lo' ? slope : make('neg', [slope]), box: box.interior(index), strict: strictSlope },
    { f: smooth, box: box.face(index, from), strict: strict && !strictSlope },
  ];
}

/** The formulas of which f is the greatest: max(a, b) − c gives a − c and b − c, and c − min(a, b) is alike. */
function branches(f: Expression): Expression[] {
  const flatten = (g: Expression, operator: 'min' | 'max', room: number): Expression[] =>
    g.operator === operator && room > 0 ? g.operands.flatMap((operand) => flatten(operand, operator, room - 1)) : [g];
  if (f.operator !== 'sub') return [f];
  const [larger, smaller] = [flatten(f.operands[0], 'max', 4), flatten(f.operands[1], 'min', 4)];
  return larger.flatMap((a) => smaller.map((b) => make('sub', [a, b])));
}

/** f is at least each of its branches, so any one of these goals is enough. */
export function branchGoals(goal: Goal): Goal[] {
  goal.box.enclose(goal.f);
  return branches(goal.f).map((f) => ({ ...goal, f }));
}

/** Numerator and denominator of f, taken through the four operations. */
function asQuotient(root: Expression): [Expression, Expression] {
  return memoised<[Expression, Expression]>((f, again) => {
    if (!['neg', 'add', 'sub', 'mul', 'div'].includes(f.operator)) return [f, integer(1)];
    const [a, b] = again(f.operands[0]);
    if (f.operator === 'neg') return [make('neg', [a]), b];
    const [c, d] = again(f.operands[1]);
    if (f.operator === 'mul') return [product(a, c), product(b, d)];
    if (f.operator === 'div') return [product(a, d), product(b, c)];
    return [make(f.operator, [product(a, d), product(c, b)]), product(b, d)];
  })(root);
}

/** Where f = N/D is defined, D ≠ 0. If D has one sign, then ±N has the sign of f, and may extend to an open end. */
export function clearedGoal(goal: Goal): Goal {
  const { f, box } = goal;
  box.enclose(f);
  const [numerator, denominator] = asQuotient(f);
  const sign = box.sharpen(denominator);
  if (box.arithmetic.isNonnegative(sign)) return { ...goal, f: numerator };
  demand(box.arithmetic.isNonpositive(sign), 'the denominator may change sign');
  return { ...goal, f: make('neg', [numerator]) };
}
