// Interval arithmetic over either rounding. Beyond its ends, an interval can know two things that rounding would
// lose: its exact value, and that it is never zero. Equalities at an end of a domain, and open ends, rest on those.
import { readInteger } from '../reading/json.ts';
import { LIMITS, limitWork } from '../reading/limits.ts';
import { decimalText, ONE, type Rational, rational, ZERO } from './rational.ts';
import { decimalRounding, doubleRounding, NotEnclosed } from './rounding.ts';
import type { Bounds, End, Operation, Rounding } from './rounding.ts';

/** A nonempty set of real numbers. An infinite end means that the set may be unbounded. */
export interface Interval extends Bounds {
  readonly nonzero?: boolean;
  readonly exact?: Rational;
}

/** Exact values with a larger part are rounded. Two such parts multiply to less than the largest double. */
const EXACT_PART = 2n ** 500n;

export const isModest = (value: Rational): boolean => value.n < EXACT_PART && value.d < EXACT_PART;

/** Intervals that all have the same fields are several times faster to work with. */
const span = (lo: End, hi: End, nonzero = false, exact?: Rational): Interval => ({ lo, hi, nonzero, exact });

export const point = (end: End): Interval => span(end, end);

export class Arithmetic {
  readonly rounding: Rounding;
  readonly zero: Interval;
  readonly one: Interval;
  readonly whole: Interval;
  private work = 0;

  /** Doubles, or else decimals of `digits` digits. */
  constructor(readonly digits?: number) {
    this.rounding =
      digits === undefined ? doubleRounding() : decimalRounding(readInteger(digits, 'digits', 16, LIMITS.digits));
    const [zero, one, below, above] = [0, 1, -Infinity, Infinity].map((value) => this.rounding.end(value));
    [this.zero, this.one, this.whole] = [span(zero, zero, false, ZERO), span(one, one, true, ONE), span(below, above)];
  }

  /** Counts work in operations on doubles. One on decimals costs roughly as many as it has digits. */
  spend(operations: number): void {
    this.work += operations * (this.digits ?? 1);
    limitWork('evaluations', this.work, 'the cap of # operations for one inequality is reached');
  }

  less = (a: End, b: End): boolean => this.rounding.less(a, b);
  least = (a: End, b: End): End => (this.less(b, a) ? b : a);
  greatest = (a: End, b: End): End => (this.less(a, b) ? b : a);
  isFinite = (end: End): boolean => this.less(this.whole.lo, end) && this.less(end, this.whole.hi);

  // Each of these is true only if it holds for every member.
  isBounded = (a: Interval): boolean => this.less(this.whole.lo, a.lo) && this.less(a.hi, this.whole.hi);
  isNonnegative = (a: Interval): boolean => !this.less(a.lo, this.zero.lo);
  isNonpositive = (a: Interval): boolean => !this.less(this.zero.lo, a.hi);
  isNonzero = (a: Interval): boolean => a.nonzero || this.less(this.zero.lo, a.lo) || this.less(a.hi, this.zero.lo);
  isPositive = (a: Interval): boolean => this.isNonnegative(a) && this.isNonzero(a);
  isZero = (a: Interval): boolean => this.isNonnegative(a) && this.isNonpositive(a);
  isWithinOne = (a: Interval): boolean => !this.less(this.one.lo, this.abs(a).hi);

  /** A safe integer, not marked exact, which keeps series out of the slow exact arithmetic. */
  integer = (value: number): Interval => point(this.rounding.end(value));

  exactly(value: Rational): Interval {
    if (value.n === 0n) return this.zero;
    const [n, d] = [this.rounding.integer(value.n), this.rounding.integer(value.d)];
    const { lo, hi } = value.d === 1n ? n : this.rounding.apply('div', n, d);
    const [least, greatest] = [this.greatest(lo, this.zero.lo), value.n < value.d ? this.least(hi, this.one.hi) : hi];
    if (value.s > 0n) return span(least, greatest, true, value);
    return span(this.rounding.negate(greatest), this.rounding.negate(least), true, value);
  }

  neg({ lo, hi, nonzero, exact }: Interval): Interval {
    return span(this.rounding.negate(hi), this.rounding.negate(lo), nonzero, exact?.neg());
  }

  private apply(operation: Operation, a: Bounds, b: Bounds): Bounds {
    this.spend(1);
    return this.rounding.apply(operation, a, b);
  }

  private exactResult(operation: Operation, { exact: a }: Interval, { exact: b }: Interval): Interval | undefined {
    if (!a || !b || !isModest(a) || !isModest(b)) return undefined;
    this.spend(20);
    return this.exactly(a[operation](b));
  }

  /** Widening must not carry a bound across zero when the sign of the result is known. */
  private signed({ lo, hi }: Bounds, nonnegative: boolean, nonpositive: boolean, nonzero: boolean): Interval {
    const zero = this.zero.lo;
    return span(nonnegative ? this.greatest(lo, zero) : lo, nonpositive ? this.least(hi, zero) : hi, nonzero);
  }

  add(a: Interval, b: Interval): Interval {
    if (this.isZero(a) || this.isZero(b)) return this.isZero(a) ? b : a;
    const exact = this.exactResult('add', a, b);
    if (exact) return exact;
    const endSum = (end: 'lo' | 'hi'): End =>
      this.isFinite(a[end]) && this.isFinite(b[end])
        ? this.apply('add', point(a[end]), point(b[end]))[end]
        : this.whole[end];
    const sum =
      this.isBounded(a) && this.isBounded(b) ? this.apply('add', a, b) : { lo: endSum('lo'), hi: endSum('hi') };
    const sameSign = this.isNonnegative(a) ? this.isNonnegative(b) : this.isNonpositive(a) && this.isNonpositive(b);
    const nonzero = sameSign && (this.isNonzero(a) || this.isNonzero(b));
    // a.lo ≥ −b.lo gives a + b ≥ 0, and likewise from above.
    const { negate } = this.rounding;
    return this.signed(sum, !this.less(a.lo, negate(b.lo)), !this.less(negate(b.hi), a.hi), nonzero);
  }

  sub = (a: Interval, b: Interval): Interval => this.add(a, this.neg(b));

  private signedProduct(bounds: Bounds, a: Interval, b: Interval): Interval {
    const [aUp, aDown] = [this.isNonnegative(a), this.isNonpositive(a)];
    const [bUp, bDown] = [this.isNonnegative(b), this.isNonpositive(b)];
    const nonzero = this.isNonzero(a) && this.isNonzero(b);
    return this.signed(bounds, (aUp && bUp) || (aDown && bDown), (aUp && bDown) || (aDown && bUp), nonzero);
  }

  /** An infinite end is no member of its set, so zero times it is zero. */
  private endProduct(x: End, y: End): Bounds {
    if (this.isZero(point(x)) || this.isZero(point(y))) return this.zero;
    if (this.isFinite(x) && this.isFinite(y)) return this.apply('mul', point(x), point(y));
    return point(this.less(x, this.zero.lo) === this.less(y, this.zero.lo) ? this.whole.hi : this.whole.lo);
  }

  mul(a: Interval, b: Interval): Interval {
    if (this.isZero(a) || this.isZero(b)) return this.zero;
    const exact = this.exactResult('mul', a, b);
    if (exact) return exact;
    if (this.isBounded(a) && this.isBounded(b)) return this.signedProduct(this.apply('mul', a, b), a, b);
    const corners = [a.lo, a.hi].flatMap((x) => [b.lo, b.hi].map((y) => this.endProduct(x, y)));
    return this.signedProduct(corners.reduce(this.hull), a, b);
  }

  div(a: Interval, b: Interval): Interval {
    if (!this.isPositive(b)) {
      if (!this.isPositive(this.neg(b))) throw new NotEnclosed('a divisor may be zero');
      return this.div(this.neg(a), this.neg(b));
    }
    if (this.isZero(a)) return this.zero;
    const exact = this.exactResult('div', a, b);
    if (exact) return exact;
    const clearOfZero = this.less(this.zero.lo, b.lo);
    if (clearOfZero && this.isBounded(a) && this.isBounded(b)) return this.signedProduct(this.apply('div', a, b), a, b);
    const lo = this.isFinite(b.hi) ? this.apply('div', this.one, point(b.hi)).lo : this.zero.lo;
    const hi = clearOfZero ? this.apply('div', this.one, point(b.lo)).hi : this.whole.hi;
    return this.mul(a, this.signed({ lo, hi }, true, false, true));
  }

  hull = (a: Interval, b: Interval): Interval => span(this.least(a.lo, b.lo), this.greatest(a.hi, b.hi));

  max(a: Interval, b: Interval): Interval {
    if (a.exact && b.exact) return a.exact.compare(b.exact) >= 0 ? a : b;
    if (!this.less(a.lo, b.hi)) return a;
    if (!this.less(b.lo, a.hi)) return b;
    const nonzero = this.isPositive(a) || this.isPositive(b) || (this.isNonzero(a) && this.isNonzero(b));
    return span(this.greatest(a.lo, b.lo), this.greatest(a.hi, b.hi), nonzero);
  }

  min = (a: Interval, b: Interval): Interval => this.neg(this.max(this.neg(a), this.neg(b)));

  abs(a: Interval): Interval {
    if (this.isNonnegative(a)) return a;
    if (this.isNonpositive(a)) return this.neg(a);
    return span(this.zero.lo, this.greatest(this.rounding.negate(a.lo), a.hi), a.nonzero);
  }

  /** For an integer exponent ≥ 0, with 0⁰ = 1. */
  power(a: Interval, exponent: number): Interval {
    if (exponent < 2) return exponent === 0 ? this.one : a;
    if (exponent % 2 === 1) return this.mul(a, this.power(a, exponent - 1));
    const size = this.abs(a);
    return this.power(this.mul(size, size), exponent / 2);
  }

  /** The ends as rationals, where they are finite. */
  rationalEnds(a: Interval): { lo?: Rational; hi?: Rational } {
    const convert = (end: End): Rational | undefined =>
      a.exact ?? (this.isFinite(end) ? this.rounding.toRational(end) : undefined);
    return { lo: convert(a.lo), hi: convert(a.hi) };
  }

  /** The ends as decimals, rounded outward. */
  describe(a: Interval): [lower: string, upper: string] {
    const { lo, hi } = this.rationalEnds(a);
    return [lo ? decimalText(lo, 'down') : '-Infinity', hi ? decimalText(hi, 'up') : 'Infinity'];
  }

  /** Like `integer`, not marked exact. */
  fraction(numerator: number, denominator: number): Interval {
    const { lo, hi } = this.exactly(rational(BigInt(numerator), BigInt(denominator)));
    return span(lo, hi);
  }
}
