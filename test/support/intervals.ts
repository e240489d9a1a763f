import { Functions } from '../../verifier/numbers/functions.ts';
import { readRational } from '../../verifier/numbers/rational.ts';
import { Precise, precise } from './oracles.ts';

/** The two roundings: doubles, and decimals. */
export const DIGITS = [undefined, 30];

export const exact = (text) => readRational(text, 'a number');

/** An arithmetic, with ways to make its intervals and to compare them with precise values. */
export function intervalTools(digits) {
  const arithmetic = new Functions(digits);
  const { end } = arithmetic.rounding;

  const interval = (lo, hi = lo, nonzero = false) => ({ lo: end(lo), hi: end(hi), nonzero });

  function ends(a) {
    const { lo, hi } = arithmetic.rationalEnds(a);
    return [lo ? precise(lo) : new Precise(-Infinity), hi ? precise(hi) : new Precise(Infinity)];
  }

  /** Whether all that an interval claims is true of the value. */
  function holds(a, value) {
    const [lo, hi] = ends({ lo: a.lo, hi: a.hi });
    if (!(lo.lte(value) && hi.gte(value))) return false;
    if (a.nonzero && value.isZero()) return false;
    return !a.exact || precise(a.exact).minus(value).abs().lt(1e-60);
  }

  function width(a) {
    const [lo, hi] = ends(a);
    return hi.minus(lo).toNumber();
  }

  return { arithmetic, interval, ends, holds, width };
}
