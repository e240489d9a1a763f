// F(z) = ₂F₁(a, b; c; z) with rational parameters. It is defined for z < 1, and at 1 too if c > a + b.
import { Box } from '../../analysis/box.ts';
import { constant, type Expression, integer } from '../../analysis/expression.ts';
import type { Special } from '../../analysis/hooks.ts';
import type { Functions } from '../../numbers/functions.ts';
import { type Interval, point } from '../../numbers/interval.ts';
import { ONE, type Rational, rational, ZERO } from '../../numbers/rational.ts';
import type { End } from '../../numbers/rounding.ts';
import { applied, exp, minus, over, plus, times } from '../formulas.ts';
import { hasOneSign, monotoneImage, need, plusInfinity } from '../intervals.ts';
import { hypergeometricAt, type Parameters } from './hypergeometric-series.ts';
import { LogGamma } from './log-gamma.ts';

const isPositive = (value: Rational): boolean => value.compare(ZERO) > 0;

/** Whether Γ has a pole there. */
export const isPole = (value: Rational): boolean => value.d === 1n && !isPositive(value);

/** Γ(x) = Γ(x + 1)/x, away from the poles. */
function gammaOf(x: Rational): Expression {
  if (isPositive(x)) return exp(applied(new LogGamma(0), constant(x)));
  return over(gammaOf(x.add(ONE)), constant(x));
}

/** F where a is 0, −1, −2, …, so that its series ends. */
export function hypergeometricPolynomial([a, b, c]: Parameters, z: Expression): Expression {
  // The last bracket keeps z, which must be defined even if a = 0.
  let sum = integer(1);
  for (let k = a.n; k >= 0n; k--) {
    const n = rational(k);
    const ratio = a
      .add(n)
      .mul(b.add(n))
      .div(c.add(n).mul(n.add(ONE)));
    sum = plus(integer(1), times(times(constant(ratio), z), sum));
  }
  return sum;
}

/** No parameter is 0, −1, −2, … */
export class Hypergeometric implements Special {
  readonly name: string;
  readonly isDefinedAtOne: boolean;
  /** F′ is this multiple of `raised()`. */
  readonly slopeFactor: Rational;

  constructor(readonly parameters: Parameters) {
    const [a, b, c] = parameters;
    this.name = `hyp2f1(${parameters.map((value) => value.toFraction()).join(', ')}, z)`;
    this.isDefinedAtOne = isPositive(c.sub(a).sub(b));
    this.slopeFactor = a.mul(b).div(c);
  }

  /** ₂F₁(a + 1, b + 1; c + 1; z) */
  raised(): Hypergeometric {
    const [a, b, c] = this.parameters;
    return new Hypergeometric([a.add(ONE), b.add(ONE), c.add(ONE)]);
  }

  slope(z: Expression): Expression {
    return times(constant(this.slopeFactor), applied(this.raised(), z));
  }

  /** Gauss's sum: F(1) = Γ(c)·Γ(c − a − b)/(Γ(c − a)·Γ(c − b)), if it is defined. */
  valueAtOne(): Expression {
    const [a, b, c] = this.parameters;
    if (isPole(c.sub(a)) || isPole(c.sub(b))) return integer(0);
    return over(times(gammaOf(c), gammaOf(c.sub(a).sub(b))), times(gammaOf(c.sub(a)), gammaOf(c.sub(b))));
  }

  enclose(box: Box, z: Expression): Interval {
    const { arithmetic } = box;
    const plain = box.enclose(z);
    if (arithmetic.less(plain.hi, arithmetic.one.lo)) return this.#image(arithmetic, plain);
    const room = box.sharpen(minus(integer(1), z));
    const isInside = this.isDefinedAtOne ? arithmetic.isNonnegative(room) : arithmetic.isPositive(room);
    need(isInside, `the last argument of hyp2f1 may be ${this.isDefinedAtOne ? 'above 1' : '1 or more'}`);
    return this.#image(arithmetic, { lo: plain.lo, hi: arithmetic.one.hi });
  }

  /** Contains F on z. It returns only if F is defined there. */
  over(arithmetic: Functions, z: Interval): Interval {
    const isInside = this.isDefinedAtOne
      ? !arithmetic.less(arithmetic.one.lo, z.hi)
      : arithmetic.less(z.hi, arithmetic.one.lo);
    need(isInside, 'the last argument of hyp2f1 may be too large');
    return this.#image(arithmetic, z);
  }

  /** F on the members of z ≤ 1 at which it is defined. */
  #image(arithmetic: Functions, z: Interval): Interval {
    if (arithmetic.isNonnegative(z)) return this.#imageOfNonnegative(arithmetic, z);
    // Pfaff: F(z) = (1 − z)^(−a)·₂F₁(a, c − b; c; w), where w = 1 − 1/(1 − z) lies in [0, 1) for z ≤ 0.
    const [a, b, c] = this.parameters;
    const distance = arithmetic.sub(arithmetic.one, arithmetic.min(z, arithmetic.zero));
    const roughW = arithmetic.sub(arithmetic.one, arithmetic.div(arithmetic.one, distance));
    const w = arithmetic.max(roughW, arithmetic.zero);
    need(arithmetic.less(w.hi, arithmetic.one.lo), 'the last argument of hyp2f1 is too far below 0');
    const factor = arithmetic.realPower(distance, arithmetic.exactly(a.neg()));
    const below = arithmetic.mul(factor, new Hypergeometric([a, c.sub(b), c]).#imageOfNonnegative(arithmetic, w));
    if (arithmetic.isNonpositive(z)) return below;
    return arithmetic.hull(below, this.#imageOfNonnegative(arithmetic, arithmetic.max(z, arithmetic.zero)));
  }

  /** Here a or b may be 0, −1, −2, …, as long as z stays below 1. */
  #imageOfNonnegative(arithmetic: Functions, z: Interval): Interval {
    if (this.slopeFactor.n === 0n) return arithmetic.one;
    const at = (end: End): Interval => this.#at(arithmetic, end);
    // With positive parameters the series has positive coefficients, so F rises from 1.
    if (this.parameters.every(isPositive)) return arithmetic.max(monotoneImage(arithmetic, z, at), arithmetic.one);
    if (!arithmetic.less(z.lo, z.hi)) return at(z.lo);
    const slope = arithmetic.mul(
      arithmetic.exactly(this.slopeFactor),
      this.raised().#imageOfNonnegative(arithmetic, z),
    );
    const hasBothEnds = this.isDefinedAtOne || arithmetic.less(z.hi, arithmetic.one.lo);
    if (hasBothEnds && hasOneSign(arithmetic, slope)) return monotoneImage(arithmetic, z, at);
    // The mean value theorem.
    return arithmetic.add(at(z.lo), arithmetic.mul(slope, arithmetic.sub(z, point(z.lo))));
  }

  /** If F(1) is not defined and the parameters are positive, F rises without bound. */
  #at(arithmetic: Functions, end: End): Interval {
    if (arithmetic.less(end, arithmetic.one.lo)) return hypergeometricAt(arithmetic, this.parameters, end);
    if (this.isDefinedAtOne) return new Box(arithmetic, []).enclose(this.valueAtOne());
    return plusInfinity(arithmetic);
  }
}

const OF_THE_PAPER = new Hypergeometric([rational(1n, 2n), rational(1n, 2n), rational(5n, 2n)]);

/** The ₂F₁ that an operator applies, if any. It may have a wider domain than the operator. */
export function hypergeometricOf({
  operator,
  special,
}: Pick<Expression, 'operator' | 'special'>): Hypergeometric | undefined {
  if (operator === 'hyp') return OF_THE_PAPER;
  if (operator === 'hypSlope') return OF_THE_PAPER.raised();
  return special instanceof Hypergeometric ? special : undefined;
}
