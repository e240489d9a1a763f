// Guesses that steer the search. No proof depends on them.
import { Box, ifEnclosed, isInfinite, pointRange, type Range } from '../../../verifier/analysis/box.ts';
import type { Expression } from '../../../verifier/analysis/expression.ts';
import type { Interval } from '../../../verifier/numbers/interval.ts';
import { ONE, type Rational, rational, readRational, TWO, ZERO } from '../../../verifier/numbers/rational.ts';
import type { Point } from '../points.ts';
import { simpleMiddle } from '../simplest.ts';

/** A double near a rational whose parts are not huge. */
export const roughly = ({ s, n, d }: Rational): number => Number(s * n) / Number(d);

/** A short decimal near a double. */
export const shortNumber = (value: number, digits: number): Rational =>
  readRational(value.toPrecision(digits), 'a number');

export function roughMiddle({ arithmetic: { rounding } }: Box, { lo, hi }: Interval): number {
  return (rounding.approximate(lo) + rounding.approximate(hi)) / 2;
}

/** What rounding alone may make of zero. */
export const noiseOf = ({ arithmetic }: Box): number => 10 ** (4 - arithmetic.rounding.digits);

export const boxAt = ({ arithmetic }: Box, point: Point): Box => new Box(arithmetic, point.map(pointRange));

export const valueOn = (box: Box, f: Expression): Interval | undefined => ifEnclosed(() => box.enclose(f));

/** Whether a value at a point is missing, or may be zero but for rounding. */
export function isTight(box: Box, value: Interval | undefined): boolean {
  return !value || !box.arithmetic.isNonzero(value) || Math.abs(roughMiddle(box, value)) < noiseOf(box);
}

export const isUnbounded = (range: Range): boolean => isInfinite(range, 'lo') || isInfinite(range, 'hi');

const SQUARE_FROM = rational(16n);

/** The next cut on the way to +∞. */
function beyond(lo: Rational): Rational {
  if (lo.compare(ZERO) < 0) return ZERO;
  if (lo.compare(ONE) < 0) return ONE;
  return lo.mul(lo.compare(SQUARE_FROM) < 0 ? TWO : SQUARE_FROM);
}

/** A simple inner point of a range, bounded or not. */
export function innerPoint(range: Range): Rational {
  if (isInfinite(range, 'hi')) return beyond(range.lo);
  return isInfinite(range, 'lo') ? beyond(range.hi.neg()).neg() : simpleMiddle(range);
}

export const middleOf = (box: Box): Point => box.ranges.map(innerPoint);

/** Rations a costly rule: it is tried while it pays, and now and then after that. */
export class Ration {
  #credit = 12;
  #asked = 0;

  attempt<T>(rule: () => T | undefined): T | undefined {
    this.#asked++;
    if (this.#credit <= 0 && this.#asked % 16 !== 0) return undefined;
    const result = rule();
    this.#credit = result ? Math.min(this.#credit + 4, 40) : Math.max(this.#credit - 1, 0);
    return result;
  }
}
