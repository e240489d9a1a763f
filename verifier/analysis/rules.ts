// The rules of a proof that f ≥ 0, or f > 0, on a box. Each rule also proves that f is defined there.
import type { Interval } from '../numbers/interval.ts';
import type { Rational } from '../numbers/rational.ts';
import { demand } from '../refusal.ts';
import { type Box, isInfinite, isPoint, type Side } from './box.ts';
import { derivative } from './derivative.ts';
import { type Expression, integer, make, memoised, product, variable } from './expression.ts';

/** f ≥ 0, or f > 0 if it is strict. */
export interface Condition {
  readonly f: Expression;
  readonly strict: boolean;
}

/** The statement that a condition holds on a box. */
export interface Goal extends Condition {
  readonly box: Box;
  /** Points at which one of these is defined and false are exempt. No rule in this file makes use of that. */
  readonly given?: readonly Condition[];
}

/** Whether every member of the enclosure has the sign that the goal asks of f. */
export function satisfies({ box: { arithmetic }, strict }: Goal, enclosure: Interval): boolean {
  return strict ? arithmetic.isPositive(enclosure) : arithmetic.isNonnegative(enclosure);
}

/** Refuses a goal unless f is defined on all of its box, which an enclosure shows. */
function checkDefined({ f, box }: Goal): void {
  box.enclose(f);
}

/** The enclosure that each kind of leaf offers. */
export const LEAVES = {
  interval: ({ f, box }: Goal): Interval => box.enclose(f),

  /** f(x) = f(c) + Σ slope_i·(x_i − c_i), moving from the centre c along one variable at a time. */
  'mean-value'(goal: Goal): Interval {
    const { f, box } = goal;
    const { arithmetic } = box;
    checkDefined(goal);
    // With a jump, f(c) says nothing about f elsewhere, even if no variable is left in f.
    demand(!f.hasJump, 'the mean-value rule needs a continuous formula');
    const centre = box.centre();
    let sum = centre.enclose(f);
    for (const index of box.freeVariables(f)) {
      const x = variable(index);
      const offset = arithmetic.sub(box.enclose(x), centre.enclose(x));
      const change = arithmetic.mul(box.slope(f, index), offset);
      sum = arithmetic.add(sum, change);
    }
    return sum;
  },
};

/** As a certificate writes them, the cheapest first. */
export const LEAF_NAMES = Object.keys(LEAVES) as (keyof typeof LEAVES)[];

/** The two halves share the cut, so together they cover the box. */
export function splitGoals(goal: Goal, index: number, cut: Rational): [below: Goal, above: Goal] {
  const { lo, hi, open } = goal.box.ranges[index];
  demand(lo.compare(cut) < 0 && cut.compare(hi) < 0, 'a split lies outside its box');
  const below = goal.box.with(index, { lo, hi: cut, open: { lo: open.lo, hi: false } });
  const above = goal.box.with(index, { lo: cut, hi, open: { lo: false, hi: open.hi } });
  return [
    { ...goal, box: below },
    { ...goal, box: above },
  ];
}

/** If f only grows away from one face, it is least there. At an open end this holds by continuity. */
export function monotoneGoals(goal: Goal, index: number, from: Side): { slope: Goal; face: Goal } {
  const { f, box, strict } = goal;
  demand(!isPoint(box.ranges[index]), 'the variable is already fixed');
  demand(!isInfinite(box.ranges[index], from), 'an infinite end has no face');
  checkDefined(goal);
  const smooth = box.withoutKinks(f);
  const slope = derivative(smooth, index);
  const slopeAwayFromFace = from === 'lo' ? slope : make('neg', [slope]);
  // A strict slope lifts f strictly above its value at an open end.
  const strictSlope = strict && box.ranges[index].open[from];
  return {
    slope: { f: slopeAwayFromFace, box: box.interior(index), strict: strictSlope },
    face: { f: smooth, box: box.face(index, from), strict: strict && !strictSlope },
  };
}

/** How many levels of a nested min or max are opened. A certificate numbers its branches by this. */
const BRANCH_LEVELS = 4;

/** The operands of a nested min or max. Any other formula is its own only operand. */
function flatten(f: Expression, operator: 'min' | 'max', levels: number): Expression[] {
  if (f.operator !== operator || levels === 0) return [f];
  return f.operands.flatMap((operand) => flatten(operand, operator, levels - 1));
}

/** The formulas of which f is the greatest: max(a, b) − c gives a − c and b − c, and c − min(a, b) is alike. */
function branches(f: Expression): Expression[] {
  if (f.operator !== 'sub') return [f];
  const larger = flatten(f.operands[0], 'max', BRANCH_LEVELS);
  const smaller = flatten(f.operands[1], 'min', BRANCH_LEVELS);
  return larger.flatMap((a) => smaller.map((b) => make('sub', [a, b])));
}

/** f is at least each of its branches, so any one of these goals is enough. */
export function branchGoals(goal: Goal): Goal[] {
  checkDefined(goal);
  return branches(goal.f).map((f) => ({ ...goal, f }));
}

interface Quotient {
  readonly numerator: Expression;
  readonly denominator: Expression;
}

function combine(operator: 'add' | 'sub' | 'mul' | 'div', left: Quotient, right: Quotient): Quotient {
  // a/b and c/d
  const { numerator: a, denominator: b } = left;
  const { numerator: c, denominator: d } = right;
  switch (operator) {
    case 'mul':
      return { numerator: product(a, c), denominator: product(b, d) };
    case 'div':
      return { numerator: product(a, d), denominator: product(b, c) };
    case 'add':
    case 'sub':
      return { numerator: make(operator, [product(a, d), product(c, b)]), denominator: product(b, d) };
  }
}

/** Numerator and denominator of f, taken through the four operations. Any other formula is itself over 1. */
function asQuotient(root: Expression): Quotient {
  const visit = memoised<Quotient>((f, again) => {
    const { operator, operands } = f;
    if (operator === 'neg') {
      const { numerator, denominator } = again(operands[0]);
      return { numerator: make('neg', [numerator]), denominator };
    }
    if (operator === 'add' || operator === 'sub' || operator === 'mul' || operator === 'div') {
      return combine(operator, again(operands[0]), again(operands[1]));
    }
    return { numerator: f, denominator: integer(1) };
  });
  return visit(root);
}

/** Where f = N/D is defined, D ≠ 0. If D has one sign, then ±N has the sign of f, and may extend to an open end. */
export function clearedGoal(goal: Goal): Goal {
  const { f, box } = goal;
  checkDefined(goal);
  const { numerator, denominator } = asQuotient(f);
  const sign = box.sharpen(denominator);
  if (box.arithmetic.isNonnegative(sign)) return { ...goal, f: numerator };
  demand(box.arithmetic.isNonpositive(sign), 'the denominator may change sign');
  return { ...goal, f: make('neg', [numerator]) };
}
