import { floor, ONE, type Rational, rational, ZERO } from '../../verifier/numbers/rational.ts';

/** The fraction of least denominator in [lo, hi], by continued fractions. */
export function simplestBetween(lo: Rational, hi: Rational): Rational {
  if (hi.compare(ZERO) < 0) return simplestBetween(hi.neg(), lo.neg()).neg();
  if (lo.compare(ZERO) <= 0) return ZERO;
  const whole = rational(floor(lo));
  if (whole.compare(lo) === 0) return lo;
  if (whole.add(ONE).compare(hi) <= 0) return whole.add(ONE);
  return whole.add(ONE.div(simplestBetween(ONE.div(hi.sub(whole)), ONE.div(lo.sub(whole)))));
}

/** A simple fraction near the middle. Equalities and kinks tend to sit at such points, and they are short to write. */
export function simpleMiddle({ lo, hi }: { lo: Rational; hi: Rational }): Rational {
  const third = hi.sub(lo).div(rational(3n));
  return simplestBetween(lo.add(third), hi.sub(third));
}
