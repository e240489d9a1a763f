// Finds where f is exactly zero inside a box: at a number that has a name, such as 1/e, or where two variables agree.
import { Box } from '../../../verifier/analysis/box.ts';
import { derivative } from '../../../verifier/analysis/derivative.ts';
import { type Expression, variable } from '../../../verifier/analysis/expression.ts';
import { parseInequality } from '../../../verifier/analysis/inequality.ts';
import type { Goal } from '../../../verifier/analysis/rules.ts';
import { Algebra } from '../../../verifier/extensions/algebra/algebra.ts';
import { substituting } from '../../../verifier/extensions/rules/shift.ts';
import { Functions } from '../../../verifier/numbers/functions.ts';
import { ifApplies } from '../closing.ts';
import { simplestBetween } from '../simplest.ts';
import { boxAt, isTight, isUnbounded, middleOf, roughly, roughMiddle, shortNumber, valueOn } from './rough.ts';

/** Where to cut one variable, as a formula and as a certificate writes it. */
export interface Cut {
  readonly index: number;
  readonly at: Expression;
  readonly text: string;
  /** The variable that it is cut at, if any. */
  readonly other?: number;
}

/** If a function takes a number to a simple fraction r, the text names that number. */
const SHAPES: readonly (readonly [(x: number) => number, (r: string, sign: string) => string])[] = [
  [(x) => x, (r) => r],
  [(x) => x / Math.PI, (r) => `${r}*pi`],
  [(x) => x * x, (r, sign) => `${sign}sqrt(${r})`],
  [Math.log, (r) => `exp(${r})`],
  [Math.exp, (r) => `log(${r})`],
  [(x) => x / Math.E, (r) => `${r}*exp(1)`],
  [(x) => x * Math.E, (r) => `${r}/exp(1)`],
  [(x) => Math.log(1 + x), (r) => `exp(${r}) - 1`],
  [(x) => Math.log(1 - x), (r) => `1 - exp(${r})`],
  [(x) => x * Math.PI, (r) => `${r}/pi`],
  [(x) => x / Math.LN2, (r) => `${r}*log(2)`],
  [(x) => x * Math.LN2, (r) => `${r}/log(2)`],
  [(x) => Math.abs(x) ** 3, (r, sign) => `${sign}${r}^(1/3)`],
  [(x) => x ** 4, (r, sign) => `${sign}${r}^(1/4)`],
  [Math.cos, (r, sign) => `${sign}acos(${r})`],
  [(x) => Math.cos(x) ** 2, (r, sign) => `${sign}acos(sqrt(${r}))`],
  [Math.tan, (r) => `atan(${r})`],
];

const TOLERANCE = 1e-10;
const MAX_DENOMINATOR = 2000n;

function simpleFraction(value: number): string | undefined {
  if (!(Math.abs(value) < 1e6)) return undefined;
  const fraction = simplestBetween(shortNumber(value - TOLERANCE, 17), shortNumber(value + TOLERANCE, 17));
  return fraction.d <= MAX_DENOMINATOR ? `(${fraction.toFraction()})` : undefined;
}

function* namesOf(x: number): Generator<string> {
  for (const [transform, write] of SHAPES) {
    const r = simpleFraction(transform(x));
    if (r) yield write(r, x < 0 ? '-' : '');
  }
  for (let sixths = -24; sixths <= 24; sixths++) {
    const rest = x - sixths / 6;
    const r = simpleFraction(rest * rest);
    if (r) yield `${sixths}/6 ${rest < 0 ? '-' : '+'} sqrt(${r})`;
  }
}

/** Where the slope turns from negative to positive, if it does so between the ends and f is about zero there. */
function lowestZero({ f, box }: Goal, index: number): number | undefined {
  const doubles = new Box(new Functions(), []);
  const middle = middleOf(box);
  const at = (x: number): Box => boxAt(doubles, middle.with(index, doubles.arithmetic.rounding.toRational(x)));
  function slopeAt(x: number): number {
    const there = at(x);
    const slope = valueOn(there, f) && valueOn(there, derivative(there.withoutKinks(f), index));
    return slope ? roughMiddle(there, slope) : NaN;
  }
  let lo = roughly(box.ranges[index].lo);
  let hi = roughly(box.ranges[index].hi);
  if (!(slopeAt(lo) < 0 && slopeAt(hi) > 0)) return undefined;
  for (let step = 0; step < 50; step++) {
    const x = (lo + hi) / 2;
    const slope = slopeAt(x);
    // From here, f cannot fall to zero within the bracket.
    const value = step % 4 === 3 ? valueOn(at(x), f) : undefined;
    if (value && (value.lo as number) > 4 * Math.abs(slope) * (hi - lo) + TOLERANCE) return undefined;
    if (slope < 0) lo = x;
    else hi = x;
  }
  return lo;
}

function vanishesAt({ f, box }: Goal, index: number, at: Expression): boolean {
  const there = substituting(index, at)(f);
  if (!isTight(box, valueOn(boxAt(box, middleOf(box)), there))) return false;
  return ifApplies(() => new Algebra(box).of(there))?.length === 0;
}

export function cutAtNamedNumber(goal: Goal): Cut | undefined {
  for (const index of goal.box.freeVariables(goal.f)) {
    const x = isUnbounded(goal.box.ranges[index]) ? undefined : lowestZero(goal, index);
    for (const text of x === undefined ? [] : namesOf(x)) {
      const at = parseInequality({ claim: `${text} > 0`, for: [], let: [] }).larger;
      if (vanishesAt(goal, index, at)) return { index, at, text };
    }
  }
  return undefined;
}

export function cutAtDiagonal(goal: Goal, names: readonly string[]): Cut | undefined {
  const free = goal.box.freeVariables(goal.f);
  for (const index of free) {
    const other = free.find((candidate) => candidate < index && vanishesAt(goal, index, variable(candidate)));
    if (other !== undefined) return { index, at: variable(other), text: names[other], other };
  }
  return undefined;
}
