// The Taylor coefficients g⁽ᵏ⁾(u)/k! of the smooth functions, over intervals or any other kind of number.
import type { Functions } from '../../numbers/functions.ts';
import type { Interval } from '../../numbers/interval.ts';
import { ONE, type Rational, rational } from '../../numbers/rational.ts';
import type { Head } from '../algebra/ring.ts';
import { encloseErfc, ERFC } from '../functions/erfc.ts';
import { type Hypergeometric, hypergeometricOf } from '../functions/hypergeometric.ts';
import { encloseLogGamma, factorial, LogGamma } from '../functions/log-gamma.ts';
import { need } from '../intervals.ts';

/** A transcendental function, or a power with a fixed exponent. */
export type Smooth = Head | { readonly exponent: Rational };

/** Each operation throws unless it is defined at its operands. */
export interface Field<T> {
  number(value: Rational): T;
  pi(): T;
  add(a: T, b: T): T;
  mul(a: T, b: T): T;
  apply(g: Smooth, u: T): T;
}

const ratio = (n: number, d = 1): Rational => rational(BigInt(n), BigInt(d));

export const RECIPROCAL = { exponent: ratio(-1) };
export const ROOT = { exponent: ratio(1, 2) };
const RECIPROCAL_ROOT = { exponent: ratio(-1, 2) };
const SQUARE = { exponent: ratio(2) };

function powerOf(arithmetic: Functions, u: Interval, exponent: Rational): Interval {
  if (exponent.s < 0n) return arithmetic.div(arithmetic.one, powerOf(arithmetic, u, exponent.neg()));
  if (exponent.d > 2n || exponent.n > 2000n) return arithmetic.realPower(u, arithmetic.exactly(exponent));
  return arithmetic.power(exponent.d === 1n ? u : arithmetic.sqrt(u), Number(exponent.n));
}

function imageOf(arithmetic: Functions, g: Smooth, u: Interval): Interval {
  if ('exponent' in g) return powerOf(arithmetic, u, g.exponent);
  const { operator, special } = g;
  if (special === ERFC) return encloseErfc(arithmetic, u);
  if (special instanceof LogGamma) return encloseLogGamma(arithmetic, special.order, u);
  if (special) return (special as Hypergeometric).over(arithmetic, u);
  return arithmetic[operator as 'exp' | 'log' | 'sin' | 'cos' | 'asin' | 'acos' | 'atan' | 'hyp' | 'hypSlope'](u);
}

export const intervalField = (arithmetic: Functions): Field<Interval> => ({
  number: (value) => arithmetic.exactly(value),
  pi: () => arithmetic.pi(),
  add: (a, b) => arithmetic.add(a, b),
  mul: (a, b) => arithmetic.mul(a, b),
  apply: (g, u) => imageOf(arithmetic, g, u),
});

/** Gives coefficient k ≥ 1 from those before it. */
type Recurrence<T> = (k: number, earlier: readonly T[]) => T;

const scaled = <T>(field: Field<T>, by: Rational, x: T): T => field.mul(field.number(by), x);

/** For g′ = ±(1 + σu²)^p. Then (1 + σu²)·g″ = 2pσu·g′. */
function inverseTrigonometric<T>(field: Field<T>, operator: 'asin' | 'acos' | 'atan', u: T): Recurrence<T> {
  const sigma = operator === 'atan' ? 1 : -1;
  const twiceP = operator === 'atan' ? -2 : -1;
  const base = field.add(field.number(ONE), scaled(field, ratio(sigma), field.apply(SQUARE, u)));
  const reciprocal = field.apply(RECIPROCAL, base);
  return (k, c) => {
    if (k === 1 && operator === 'atan') return reciprocal;
    if (k === 1) return scaled(field, ratio(operator === 'asin' ? 1 : -1), field.apply(ROOT, reciprocal));
    const near = scaled(field, ratio(sigma * (twiceP - 2 * k + 4), k), field.mul(u, c[k - 1]));
    const far = scaled(field, ratio(sigma * (k - 2) * (twiceP - k + 3), k * (k - 1)), c[k - 2]);
    return field.mul(field.add(near, far), reciprocal);
  };
}

/** erfc′ = −2·exp(−u²)/√π, so erfc″ = −2u·erfc′. */
function complementaryError<T>(field: Field<T>, u: T): Recurrence<T> {
  return (k, c) => {
    if (k > 1) {
      const near = scaled(field, ratio(-2, k), field.mul(u, c[k - 1]));
      return field.add(near, scaled(field, ratio(-2 * (k - 2), k * (k - 1)), c[k - 2]));
    }
    const height = field.apply({ operator: 'exp' }, scaled(field, ratio(-1), field.apply(SQUARE, u)));
    return scaled(field, ratio(-2), field.mul(height, field.apply(RECIPROCAL_ROOT, field.pi())));
  };
}

/** Each derivative of a ₂F₁ is a multiple of one with raised parameters. */
function hypergeometric<T>(field: Field<T>, first: Hypergeometric, u: T): Recurrence<T> {
  return (k) => {
    let special = first;
    let factor = ONE.div(factorial(k));
    for (let i = 0; i < k; i++) {
      factor = factor.mul(special.slopeFactor);
      special = special.raised();
    }
    return scaled(field, factor, field.apply({ operator: 'special', special }, u));
  };
}

function recurrenceOf<T>(field: Field<T>, g: Smooth, u: T): Recurrence<T> {
  if ('exponent' in g) {
    const reciprocal = field.apply(RECIPROCAL, u);
    return (k, c) => scaled(field, g.exponent.sub(ratio(k - 1)).div(ratio(k)), field.mul(c[k - 1], reciprocal));
  }
  const { operator, special } = g;
  switch (operator) {
    case 'exp':
      return (k, c) => scaled(field, ratio(1, k), c[k - 1]);
    case 'log': {
      const reciprocal = field.apply(RECIPROCAL, u);
      return (k, c) => (k === 1 ? reciprocal : scaled(field, ratio(1 - k, k), field.mul(c[k - 1], reciprocal)));
    }
    case 'sin':
    case 'cos':
      return (k, c) => {
        if (k > 1) return scaled(field, ratio(-1, k * (k - 1)), c[k - 2]);
        if (operator === 'sin') return field.apply({ operator: 'cos' }, u);
        return scaled(field, ratio(-1), field.apply({ operator: 'sin' }, u));
      };
    case 'asin':
    case 'acos':
    case 'atan':
      return inverseTrigonometric(field, operator, u);
  }
  if (special === ERFC) return complementaryError(field, u);
  if (special instanceof LogGamma) {
    const derivative = (k: number): T => field.apply({ operator, special: new LogGamma(special.order + k) }, u);
    return (k) => scaled(field, ONE.div(factorial(k)), derivative(k));
  }
  const first = hypergeometricOf(g);
  need(first !== undefined, 'a function has no Taylor series here');
  return hypergeometric(field, first, u);
}

/** Coefficients 0 to `last`. It returns only if g has that many derivatives at u. */
export function taylorCoefficients<T>(field: Field<T>, g: Smooth, u: T, last: number): T[] {
  const coefficients = [field.apply(g, u)];
  const next = recurrenceOf(field, g, u);
  for (let k = 1; k <= last; k++) coefficients.push(next(k, coefficients));
  return coefficients;
}
