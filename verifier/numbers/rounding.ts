// The two kinds of outward rounding. This is the only file that uses interval-arithmetic and decimal.js, and it
// trusts the first only to step to the next double, and the second only to add, multiply and divide finite numbers.
import { Decimal } from 'decimal.js';
import { round } from 'interval-arithmetic';
import { withinCap } from '../refusal.ts';
import { type Rational, rational } from './rational.ts';

/** A formula is undefined somewhere on a box, or could not be shown to be defined there. */
export class NotEnclosed extends Error {}

/** All other arithmetic is built from these. */
export type Operation = 'add' | 'mul' | 'div';

/** An end of an interval, possibly infinite. */
export type End = number | Decimal;

/** The two ends of an interval. */
export type Bounds<T = End> = { readonly lo: T; readonly hi: T };

/** Computes with ends of one type, and rounds every result outward. */
export interface Rounding<T = End> {
  /** About how many decimal digits are kept. */
  readonly digits: number;
  /** For finite operands, and a divisor without zero. Throws on overflow. */
  apply(operation: Operation, a: Bounds<T>, b: Bounds<T>): Bounds<T>;
  integer(value: bigint): Bounds<T>;
  /** For a safe integer or an infinity. */
  end(value: number): T;
  negate(this: void, value: T): T;
  less(a: T, b: T): boolean;
  toRational(value: T): Rational;
  /** These two are guesses, on which no enclosure depends. */
  approximate(value: T): number;
  roughSquareRoot(value: T): T;
}

const TOO_LARGE = 'a value is too large for the arithmetic';

function finiteDoubles(lo: number, hi: number): Bounds<number> {
  if (-Infinity < lo && lo <= hi && hi < Infinity) return { lo, hi };
  throw new NotEnclosed(TOO_LARGE);
}

/** ECMAScript rounds each of +, × and ÷ to the nearest double, so the true result is within one step of it. */
const widened = (lo: number, hi: number): Bounds<number> => finiteDoubles(round.prev(lo), round.next(hi));

const widenedHull = (p: number, q: number, r: number, s: number): Bounds<number> =>
  widened(Math.min(p, q, r, s), Math.max(p, q, r, s));

const DOUBLES: Rounding<number> = {
  digits: 16,
  apply(operation, a, b) {
    if (operation === 'add') return widened(a.lo + b.lo, a.hi + b.hi);
    // A product or quotient is monotone in each operand, so its extremes lie at corners.
    if (operation === 'mul') return widenedHull(a.lo * b.lo, a.lo * b.hi, a.hi * b.lo, a.hi * b.hi);
    return widenedHull(a.lo / b.lo, a.lo / b.hi, a.hi / b.lo, a.hi / b.hi);
  },
  integer(value) {
    const nearest = finiteDoubles(Number(value), Number(value));
    if (BigInt(nearest.lo) === value) return nearest;
    // Adding zero widens by one unit in the last place, which covers the rounding to nearest.
    return DOUBLES.apply('add', nearest, { lo: 0, hi: 0 });
  },
  end: (value) => value,
  negate: (value) => -value,
  less: (a, b) => a < b,
  toRational(value) {
    // Doubling is exact, and makes any finite double an integer in the end.
    let numerator = value;
    let denominator = 1n;
    while (numerator % 1) {
      numerator *= 2;
      denominator *= 2n;
    }
    return rational(BigInt(numerator), denominator);
  },
  approximate: (value) => value,
  roughSquareRoot: Math.sqrt,
};

/** Ends are doubles, and each result is widened by one unit in the last place. */
export function doubleRounding(): Rounding {
  // Any importer of interval-arithmetic can switch its widening off for all. Its step from zero, which covers an
  // underflow, comes from Math.pow, and ECMAScript lets an engine round that to zero.
  withinCap(round.next(0) > 0, 'outward rounding has been switched off in interval-arithmetic, or fails at zero');
  return DOUBLES;
}

/** Decimals stay between 10 to the minus this and 10 to this. */
const DECIMAL_RANGE = 1000;

/** Ends are decimals of `digits` digits. The lower one is rounded down, and the upper one up. */
export function decimalRounding(digits: number): Rounding {
  const Down = Decimal.clone({ defaults: true, precision: digits, rounding: Decimal.ROUND_FLOOR });
  const Up = Decimal.clone({ defaults: true, precision: digits, rounding: Decimal.ROUND_CEIL });
  const zero = new Down(0);
  const tiny = new Down(`1e-${DECIMAL_RANGE}`);

  function lowerEnd(value: Decimal): Decimal {
    if (value.e >= -DECIMAL_RANGE) return value;
    return value.isNegative() ? tiny.neg() : zero;
  }

  function upperEnd(value: Decimal): Decimal {
    if (value.e >= -DECIMAL_RANGE) return value;
    return value.isNegative() ? zero : tiny;
  }

  /** decimal.js underflows to zero in every rounding mode, so stay far from its range's ends. */
  function inRange(lo: Decimal, hi: Decimal): Bounds<Decimal> {
    if (!(lo.e < DECIMAL_RANGE && hi.e < DECIMAL_RANGE)) throw new NotEnclosed(TOO_LARGE);
    return { lo: lowerEnd(lo), hi: upperEnd(hi) };
  }

  /** A product or quotient is monotone in each operand, so its extremes lie at corners. */
  function atCorners(operation: 'mul' | 'div', a: Bounds<Decimal>, b: Bounds<Decimal>): Bounds<Decimal> {
    if (b.lo.isNegative()) {
      const sortedCorners = (Rounded: typeof Decimal): Decimal[] => {
        const corners = [a.lo, a.hi].flatMap((x) => [b.lo, b.hi].map((y) => Rounded[operation](x, y)));
        return corners.sort((x, y) => x.cmp(y));
      };
      return inRange(sortedCorners(Down)[0], sortedCorners(Up)[3]);
    }
    // Here it rises with a. It moves away from zero as b grows in a product, or shrinks in a quotient.
    const near = operation === 'mul' ? b.lo : b.hi;
    const far = operation === 'mul' ? b.hi : b.lo;
    const lo = Down[operation](a.lo, a.lo.isNegative() ? far : near);
    const hi = Up[operation](a.hi, a.hi.isNegative() ? near : far);
    return inRange(lo, hi);
  }

  const rounding: Rounding<Decimal> = {
    digits,
    apply(operation, a, b) {
      if (operation === 'add') return inRange(Down.add(a.lo, b.lo), Up.add(a.hi, b.hi));
      return atCorners(operation, a, b);
    },
    integer: (value) => inRange(Down.add(value.toString(), 0), Up.add(value.toString(), 0)),
    end: (value) => new Down(value),
    negate: (value) => value.neg(),
    less: (a, b) => a.lt(b),
    toRational(value) {
      const [whole, places = ''] = value.toFixed().split('.');
      return rational(BigInt(whole + places), 10n ** BigInt(places.length));
    },
    approximate: (value) => value.toNumber(),
    roughSquareRoot: (value) => Down.sqrt(value),
  };
  return rounding;
}
