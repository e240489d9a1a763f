// Orders of growth as t falls to 0. With L = −log t, the scale [a, b, p, q] is exp(−a/t² − b/t)·t^p/L^q.
import type { Functions } from '../../numbers/functions.ts';
import type { Interval } from '../../numbers/interval.ts';
import { type Rational, rational } from '../../numbers/rational.ts';
import { need } from '../intervals.ts';

/** Each entry counts in steps of 1/STEPS, so it is an integer. */
export type Scale = readonly number[];

const STEPS = 9_009_000;
const LARGEST = 1e14;

export const UNIT: Scale = [0, 0, 0, 0];
export const T: Scale = [0, 0, STEPS, 0];
export const L: Scale = [0, 0, 0, -STEPS];

/** Scales whose logarithms are scales too: −log of the first is the second. */
export const LOGARITHMS: readonly (readonly [Scale, Scale])[] = [
  [
    [STEPS, 0, 0, 0],
    [0, 0, -2 * STEPS, 0],
  ],
  [
    [0, STEPS, 0, 0],
    [0, 0, -STEPS, 0],
  ],
  [T, L],
];

function checked(scale: Scale): Scale {
  need(
    scale.every((entry) => Math.abs(entry) < LARGEST),
    'an order of growth is too large',
  );
  return scale;
}

export const exponentsOf = (scale: Scale): Rational[] => scale.map((entry) => rational(BigInt(entry), BigInt(STEPS)));

export const scaleProduct = (a: Scale, b: Scale): Scale => checked(a.map((entry, i) => entry + b[i]));

export const scaleQuotient = (a: Scale, b: Scale): Scale => checked(a.map((entry, i) => entry - b[i]));

export function scalePower(scale: Scale, exponent: Rational): Scale {
  const entries = scale.map((entry) => rational(BigInt(entry)).mul(exponent));
  need(
    entries.every(({ d }) => d === 1n),
    'an exponent is too fine for a series',
  );
  return checked(entries.map(({ s, n }) => Number(s * n)));
}

/** Negative if a outgrows b. */
export function compareScales(a: Scale, b: Scale): number {
  const first = a.findIndex((entry, i) => entry !== b[i]);
  return first < 0 ? 0 : a[first] - b[first];
}

/** Contains the values of a scale for 0 < t ≤ w, where w < 1. They are positive. */
export function encloseScale(arithmetic: Functions, scale: Scale, w: Interval): Interval {
  const exponents = exponentsOf(scale);
  const near = { lo: arithmetic.zero.lo, hi: w.hi, nonzero: true };
  const isPlainPower = scale.every((entry, i) => i === 2 || entry === 0) && scale[2] >= 0 && scale[2] <= 100 * STEPS;
  if (isPlainPower && exponents[2].d === 1n) return arithmetic.power(near, Number(exponents[2].n));

  const [a, b, p, q] = exponents.map((exponent) => arithmetic.exactly(exponent));
  const polar = (first: Interval, t: Interval): Interval =>
    arithmetic.div(arithmetic.add(arithmetic.div(first, t), b), t);
  const minusLog = (t: Interval): Interval => arithmetic.neg(arithmetic.log(t));
  // t times the derivative of its logarithm is 2a/t² + b/t + p + q/L. If that has one sign, the scale is monotone.
  const rate = arithmetic.add(arithmetic.add(polar(arithmetic.add(a, a), near), p), arithmetic.div(q, minusLog(near)));
  const slow = arithmetic.add(arithmetic.mul(p, minusLog(w)), arithmetic.mul(q, arithmetic.log(minusLog(w))));
  const atEnd = arithmetic.exp(arithmetic.neg(arithmetic.add(polar(a, w), slow)));
  const lo = arithmetic.isNonpositive(rate) ? atEnd.lo : arithmetic.zero.lo;
  const hi = arithmetic.isNonnegative(rate) ? atEnd.hi : arithmetic.whole.hi;
  return { lo, hi, nonzero: true };
}
