// Fractions with small denominators.
import { floor, ONE, type Rational, rational, ZERO } from '../../verifier/numbers/rational.ts';

/** The fraction of least denominator in [lo, hi], by continued fractions. */
export function simplestBetween(lo: Rational, hi: Rational): Rational {
  if (hi.compare(ZERO) < 0) return simplestBetween(hi.neg(), lo.neg()).neg();
  if (lo.compare(ZERO) <= 0) return ZERO;
  const whole = rational(floor(lo));
  if (whole.compare(lo) === 0) return lo;
  const nextWhole = whole.add(ONE);
  if (nextWhole.compare(hi) <= 0) return nextWhole;
  // Both ends have the same whole part. Taking reciprocals of the rest swaps their order.
  const reciprocalLo = ONE.div(hi.sub(whole));
  const reciprocalHi = ONE.div(lo.sub(whole));
  const reciprocal = simplestBetween(reciprocalLo, reciprocalHi);
  return whole.add(ONE.div(reciprocal));
}

/** A simple fraction near the middle. Equalities and kinks tend to sit at such points, and they are short to write. */
export function simpleMiddle({ lo, hi }: { lo: Rational; hi: Rational }): Rational {
  const third = hi.sub(lo).div(rational(3n));
  return simplestBetween(lo.add(third), hi.sub(third));
}
