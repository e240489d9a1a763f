// Interval arithmetic over either rounding. Beyond its ends, an interval can know two things that rounding would
// lose: its exact value, and that it is never zero. Equalities at an end of a domain, and open ends, rest on those.
import { readInteger } from '../reading/json.ts';
import { LIMITS, limitWork } from '../reading/limits.ts';
import { decimalText, ONE, type Rational, rational, ZERO } from './rational.ts';
import { decimalRounding, doubleRounding, NotEnclosed } from './rounding.ts';
import type { Bounds, End, Operation, Rounding } from './rounding.ts';

/** A nonempty set of real numbers. An infinite end means that the set may be unbounded. */
export interface Interval extends Bounds {
  /** Set if zero is no member, even where it lies between the ends. */
  readonly nonzero?: boolean;
  /** The only member, where that is known. */
  readonly exact?: Rational;
}

/** Exact values with a larger part are rounded. Two such parts multiply to less than the largest double. */
const EXACT_PART = 2n ** 500n;

/** Whether a rational is short enough to compute with exactly. */
export const isModest = (value: Rational): boolean => value.n < EXACT_PART && value.d < EXACT_PART;

/** Intervals that all have the same fields are several times faster to work with. */
const span = (lo: End, hi: End, nonzero = false, exact?: Rational): Interval => ({ lo, hi, nonzero, exact });

/** The interval whose two ends are this one. */
export const point = (end: End): Interval => span(end, end);

/** Reads a number of decimal digits to compute with. */
export const readDigits = (value: unknown): number => readInteger(value, 'digits', 16, LIMITS.digits);

/** The four operations and their kin. Each result contains the operation's value at all members of the operands. */
export class Arithmetic {
  readonly rounding: Rounding;
  readonly zero: Interval;
  readonly one: Interval;
  /** All real numbers. */
  readonly whole: Interval;
  #work = 0;

  /** Doubles, or else decimals of `digits` digits. */
  constructor(readonly digits?: number) {
    if (digits === undefined) this.rounding = doubleRounding();
    else this.rounding = decimalRounding(readDigits(digits));
    const zero = this.rounding.end(0);
    const one = this.rounding.end(1);
    this.zero = span(zero, zero, false, ZERO);
    this.one = span(one, one, true, ONE);
    this.whole = span(this.rounding.end(-Infinity), this.rounding.end(Infinity));
  }

  /** Counts work in operations on doubles. One on decimals costs roughly as many as it has digits. */
  spend(operations: number): void {
    this.#work += operations * (this.digits ?? 1);
    limitWork('evaluations', this.#work, 'the cap of # operations for one inequality is reached');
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

  /** The interval of one rational, which it remembers. */
  exactly(value: Rational): Interval {
    if (value.n === 0n) return this.zero;
    const numerator = this.rounding.integer(value.n);
    const denominator = this.rounding.integer(value.d);
    const magnitude = value.d === 1n ? numerator : this.rounding.apply('div', numerator, denominator);
    // n/d > 0, and n < d gives n/d < 1, whatever the widening did.
    const lo = this.greatest(magnitude.lo, this.zero.lo);
    const hi = value.n < value.d ? this.least(magnitude.hi, this.one.hi) : magnitude.hi;
    if (value.s > 0n) return span(lo, hi, true, value);
    return span(this.rounding.negate(hi), this.rounding.negate(lo), true, value);
  }

  neg({ lo, hi, nonzero, exact }: Interval): Interval {
    return span(this.rounding.negate(hi), this.rounding.negate(lo), nonzero, exact?.neg());
  }

  #apply(operation: Operation, a: Bounds, b: Bounds): Bounds {
    this.spend(1);
    return this.rounding.apply(operation, a, b);
  }

  #exactResult(operation: Operation, { exact: a }: Interval, { exact: b }: Interval): Interval | undefined {
    if (!a || !b || !isModest(a) || !isModest(b)) return undefined;
    this.spend(20);
    return this.exactly(a[operation](b));
  }

  /** Widening must not carry a bound across zero when the sign of the result is known. */
  #signed({ lo, hi }: Bounds, nonnegative: boolean, nonpositive: boolean, nonzero: boolean): Interval {
    const zero = this.zero.lo;
    return span(nonnegative ? this.greatest(lo, zero) : lo, nonpositive ? this.least(hi, zero) : hi, nonzero);
  }

  /** One end of a + b. It is infinite if that end of either operand is. */
  #endSum(a: Interval, b: Interval, side: keyof Bounds): End {
    if (!this.isFinite(a[side]) || !this.isFinite(b[side])) return this.whole[side];
    return this.#apply('add', point(a[side]), point(b[side]))[side];
  }

  #sumBounds(a: Interval, b: Interval): Bounds {
    if (this.isBounded(a) && this.isBounded(b)) return this.#apply('add', a, b);
    return { lo: this.#endSum(a, b, 'lo'), hi: this.#endSum(a, b, 'hi') };
  }

  add(a: Interval, b: Interval): Interval {
    if (this.isZero(a)) return b;
    if (this.isZero(b)) return a;
    const exact = this.#exactResult('add', a, b);
    if (exact) return exact;
    const sum = this.#sumBounds(a, b);
    // Terms of one sign cannot cancel.
    const sameSign = this.isNonnegative(a) ? this.isNonnegative(b) : this.isNonpositive(a) && this.isNonpositive(b);
    const nonzero = sameSign && (this.isNonzero(a) || this.isNonzero(b));
    // a.lo ≥ −b.lo gives a + b ≥ 0, and likewise from above.
    const nonnegative = !this.less(a.lo, this.rounding.negate(b.lo));
    const nonpositive = !this.less(this.rounding.negate(b.hi), a.hi);
    return this.#signed(sum, nonnegative, nonpositive, nonzero);
  }

  sub = (a: Interval, b: Interval): Interval => this.add(a, this.neg(b));

  /** The bounds of a·b or a/b, with what the signs of a and b tell. */
  #signedProduct(bounds: Bounds, a: Interval, b: Interval): Interval {
    const aNonnegative = this.isNonnegative(a);
    const aNonpositive = this.isNonpositive(a);
    const bNonnegative = this.isNonnegative(b);
    const bNonpositive = this.isNonpositive(b);
    const nonnegative = (aNonnegative && bNonnegative) || (aNonpositive && bNonpositive);
    const nonpositive = (aNonnegative && bNonpositive) || (aNonpositive && bNonnegative);
    const nonzero = this.isNonzero(a) && this.isNonzero(b);
    return this.#signed(bounds, nonnegative, nonpositive, nonzero);
  }

  /** An infinite end is no member of its set, so zero times it is zero. */
  #endProduct(x: End, y: End): Bounds {
    if (this.isZero(point(x)) || this.isZero(point(y))) return this.zero;
    if (this.isFinite(x) && this.isFinite(y)) return this.#apply('mul', point(x), point(y));
    const sameSign = this.less(x, this.zero.lo) === this.less(y, this.zero.lo);
    return point(sameSign ? this.whole.hi : this.whole.lo);
  }

  mul(a: Interval, b: Interval): Interval {
    if (this.isZero(a) || this.isZero(b)) return this.zero;
    const exact = this.#exactResult('mul', a, b);
    if (exact) return exact;
    if (this.isBounded(a) && this.isBounded(b)) return this.#signedProduct(this.#apply('mul', a, b), a, b);
    const corners = [a.lo, a.hi].flatMap((x) => [b.lo, b.hi].map((y) => this.#endProduct(x, y)));
    return this.#signedProduct(corners.reduce(this.hull), a, b);
  }

  div(a: Interval, b: Interval): Interval {
    if (!this.isPositive(b)) {
      if (!this.isPositive(this.neg(b))) throw new NotEnclosed('a divisor may be zero');
      return this.div(this.neg(a), this.neg(b));
    }
    if (this.isZero(a)) return this.zero;
    const exact = this.#exactResult('div', a, b);
    if (exact) return exact;
    const clearOfZero = this.less(this.zero.lo, b.lo);
    if (clearOfZero && this.isBounded(a) && this.isBounded(b)) {
      return this.#signedProduct(this.#apply('div', a, b), a, b);
    }
    // a/b = a·(1/b), where 1/b > 0. It nears zero if b is unbounded, and is unbounded if b nears zero.
    const lo = this.isFinite(b.hi) ? this.#apply('div', this.one, point(b.hi)).lo : this.zero.lo;
    const hi = clearOfZero ? this.#apply('div', this.one, point(b.lo)).hi : this.whole.hi;
    const reciprocal = this.#signed({ lo, hi }, true, false, true);
    return this.mul(a, reciprocal);
  }

  /** The least interval that contains both. */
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
    if (exponent === 0) return this.one;
    if (exponent < 2) return a;
    if (exponent % 2 === 1) return this.mul(a, this.power(a, exponent - 1));
    const magnitude = this.abs(a);
    return this.power(this.mul(magnitude, magnitude), exponent / 2);
  }

  /** The ends as rationals, where they are finite. */
  rationalEnds(a: Interval): { lo?: Rational; hi?: Rational } {
    if (a.exact) return { lo: a.exact, hi: a.exact };
    const convert = (end: End): Rational | undefined =>
      this.isFinite(end) ? this.rounding.toRational(end) : undefined;
    return { lo: convert(a.lo), hi: convert(a.hi) };
  }

  /** The ends as decimals, rounded outward. */
  describe(a: Interval): [lower: string, upper: string] {
    const { lo, hi } = this.rationalEnds(a);
    const lower = lo ? decimalText(lo, 'down') : '-Infinity';
    const upper = hi ? decimalText(hi, 'up') : 'Infinity';
    return [lower, upper];
  }

  /** Like `integer`, not marked exact. */
  fraction(numerator: number, denominator: number): Interval {
    const { lo, hi } = this.exactly(rational(BigInt(numerator), BigInt(denominator)));
    return span(lo, hi);
  }
}
