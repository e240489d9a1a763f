// Small helpers on intervals.
import type { Functions } from '../numbers/functions.ts';
import { type Interval, point } from '../numbers/interval.ts';
import type { Rational } from '../numbers/rational.ts';
import { type End, NotEnclosed } from '../numbers/rounding.ts';

/** Gives up on an enclosure unless the condition holds. */
export function need(condition: boolean, fault: string): asserts condition {
  if (!condition) throw new NotEnclosed(fault);
}

/** Forgets an exact value. That keeps long sums out of the slow exact arithmetic. */
export const unmarked = ({ lo, hi, nonzero }: Interval): Interval => ({ lo, hi, nonzero, exact: undefined });

/** Contains a rational, but is not marked exact. */
export const rounded = (arithmetic: Functions, value: Rational): Interval => unmarked(arithmetic.exactly(value));

/** All numbers no larger in magnitude than some member of x. */
export function symmetric(arithmetic: Functions, x: Interval): Interval {
  return arithmetic.hull(x, arithmetic.neg(x));
}

/** For two enclosures of the same values. */
export function intersection(arithmetic: Functions, a: Interval, b: Interval): Interval {
  const lo = arithmetic.greatest(a.lo, b.lo);
  const hi = arithmetic.least(a.hi, b.hi);
  return { lo, hi, nonzero: a.nonzero || b.nonzero, exact: a.exact ?? b.exact };
}

/** The image of x under a monotone function. At an end that is no member of x, `at` gives the limit. */
export function monotoneImage(arithmetic: Functions, x: Interval, at: (end: End) => Interval): Interval {
  return arithmetic.less(x.lo, x.hi) ? arithmetic.hull(at(x.lo), at(x.hi)) : at(x.lo);
}

/** Whether all members are ≥ 0, or all are ≤ 0. */
export const hasOneSign = (arithmetic: Functions, x: Interval): boolean =>
  arithmetic.isNonnegative(x) || arithmetic.isNonpositive(x);

/** A guess at the greatest magnitude in x. No enclosure depends on it. */
export const roughSize = (arithmetic: Functions, x: Interval): number =>
  arithmetic.rounding.approximate(arithmetic.abs(x).hi);

/** The limit +∞. It is no interval, so it may only go into a hull with a finite value. */
export const plusInfinity = (arithmetic: Functions): Interval => point(arithmetic.whole.hi);
