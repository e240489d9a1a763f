// log Γ and its derivatives, for a positive argument.
import type { Box } from '../../analysis/box.ts';
import type { Expression } from '../../analysis/expression.ts';
import type { Special } from '../../analysis/hooks.ts';
import type { Functions } from '../../numbers/functions.ts';
import { type Interval, point } from '../../numbers/interval.ts';
import { ONE, type Rational, rational, ZERO } from '../../numbers/rational.ts';
import type { End } from '../../numbers/rounding.ts';
import { applied } from '../formulas.ts';
import { hasOneSign, monotoneImage, need, plusInfinity, roughSize, rounded } from '../intervals.ts';

export function factorial(n: number): Rational {
  let product = 1n;
  for (let k = 2; k <= n; k++) product *= BigInt(k);
  return rational(product);
}

const scaledBernoullis = [ONE];

/** B_n/n!, from Σ_{k ≤ n} (B_k/k!)/(n + 1 − k)! = 0. */
function scaledBernoulli(n: number): Rational {
  for (let next = scaledBernoullis.length; next <= n; next++) {
    let sum = ZERO;
    for (const [k, known] of scaledBernoullis.entries()) sum = sum.add(known.div(factorial(next + 1 - k)));
    scaledBernoullis.push(sum.neg());
  }
  return scaledBernoullis[n];
}

/** (−1)^m times the m-th derivative of (y − 1/2)·log y − y + log(2π)/2. */
function stirlingHead(arithmetic: Functions, m: number, y: Interval): Interval {
  const half = arithmetic.fraction(1, 2);
  if (m === 0) {
    const main = arithmetic.mul(arithmetic.sub(y, half), arithmetic.log(y));
    const logOfTwoPi = arithmetic.log(arithmetic.add(arithmetic.pi(), arithmetic.pi()));
    return arithmetic.add(arithmetic.sub(main, y), arithmetic.mul(half, logOfTwoPi));
  }
  return arithmetic.add(logPart(arithmetic, m - 1, y), arithmetic.mul(half, logPart(arithmetic, m, y)));
}

/** (−1)^m times the m-th derivative of −log y. For m ≥ 1 that is (m − 1)!/y^m. */
function logPart(arithmetic: Functions, m: number, y: Interval): Interval {
  if (m === 0) return arithmetic.neg(arithmetic.log(y));
  const reciprocal = arithmetic.div(arithmetic.one, y);
  return arithmetic.mul(rounded(arithmetic, factorial(m - 1)), arithmetic.power(reciprocal, m));
}

/**
 * The rest of Stirling's series, likewise: Σ B_2k/(2k)!·(2k + m − 2)!/y^(2k+m−1). For y > 0, all that follows a
 * partial sum lies between 0 and the next term (Alzer, Math. Comp. 66, 1997, Theorem 8).
 */
function stirlingTail(arithmetic: Functions, m: number, y: Interval): Interval {
  const terms = Math.ceil(arithmetic.rounding.digits / 2) + 2;
  const inverseSquare = arithmetic.power(arithmetic.div(arithmetic.one, y), 2);
  let factor = logPart(arithmetic, m + 1, y);
  let sum = arithmetic.zero;
  for (let k = 1; k <= terms; k++) {
    const term = arithmetic.mul(rounded(arithmetic, scaledBernoulli(2 * k)), factor);
    sum = arithmetic.add(sum, k < terms ? term : arithmetic.hull(arithmetic.zero, term));
    const growth = arithmetic.integer((2 * k + m - 1) * (2 * k + m));
    factor = arithmetic.mul(factor, arithmetic.mul(growth, inverseSquare));
  }
  return sum;
}

/** (−1)^m times the m-th derivative of log Γ, at a point or as a limit. */
function unsignedAt(arithmetic: Functions, m: number, end: End): Interval {
  const infinity = plusInfinity(arithmetic);
  if (arithmetic.isZero(point(end))) return infinity;
  if (!arithmetic.isFinite(end)) return [infinity, arithmetic.neg(infinity)].at(m) ?? arithmetic.zero;
  // log Γ(x) = log Γ(x + 1) − log x moves the argument to where the series is accurate.
  const steps = Math.ceil(arithmetic.rounding.digits / 2 + m - roughSize(arithmetic, point(end)));
  let y = point(end);
  let sum = arithmetic.zero;
  for (let step = 1; step <= steps; step++) {
    sum = arithmetic.add(sum, logPart(arithmetic, m, y));
    y = arithmetic.add(point(end), arithmetic.integer(step));
  }
  return arithmetic.add(sum, arithmetic.add(stirlingHead(arithmetic, m, y), stirlingTail(arithmetic, m, y)));
}

/** The m-th derivative of log Γ on x. */
export function encloseLogGamma(arithmetic: Functions, m: number, x: Interval): Interval {
  need(arithmetic.isPositive(x), 'the argument of gamma may not be positive');
  const atEnds = monotoneImage(arithmetic, x, (end) => unsignedAt(arithmetic, m, end));
  // From the second on, each derivative has one sign. So from the first on, each is monotone.
  if (m > 0) return m % 2 === 0 ? atEnds : arithmetic.neg(atEnds);
  const slope = encloseLogGamma(arithmetic, 1, x);
  if (hasOneSign(arithmetic, slope)) return atEnds;
  // log Γ is convex, so it is greatest at an end. It is above −1/8, and within slope·width of its value at an end.
  const belowAll = arithmetic.fraction(-1, 8).lo;
  if (!arithmetic.isBounded(slope)) return { lo: belowAll, hi: atEnds.hi };
  const nearEnds = arithmetic.add(atEnds, arithmetic.mul(slope, arithmetic.sub(x, x)));
  return { lo: arithmetic.greatest(nearEnds.lo, belowAll), hi: atEnds.hi };
}

/** The derivative of log Γ of this order. Order 0 is log Γ itself. */
export class LogGamma implements Special {
  readonly name: string;

  constructor(readonly order: number) {
    this.name = order === 0 ? 'gamma' : `derivative ${order} of log gamma`;
  }

  enclose(box: Box, x: Expression): Interval {
    const plain = box.enclose(x);
    return encloseLogGamma(box.arithmetic, this.order, box.arithmetic.isPositive(plain) ? plain : box.sharpen(x));
  }

  slope(x: Expression): Expression {
    return applied(new LogGamma(this.order + 1), x);
  }
}
