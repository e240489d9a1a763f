// Power series with a proved remainder.
import type { Arithmetic, Interval } from './interval.ts';
import { NotEnclosed } from './rounding.ts';

type SeriesName = 'exp' | 'sinc' | 'atanh' | 'hyp' | 'hypSlope';

type Ratio = [numerator: number, denominator: number];

/** c₀ = 1, and c_{k+1}/c_k as a numerator and a denominator. Each ratio here lies in (0, 1] for every k ≥ 0. */
const RATIOS: Record<SeriesName, (k: number) => Ratio> = {
  /** exp(z) */
  exp: (k) => [1, k + 1],
  /** sin(r)/r, for z = −r²/6 */
  sinc: (k) => [6, (2 * k + 2) * (2 * k + 3)],
  /** atanh(r)/r for z = r², and atan(r)/r for z = −r² */
  atanh: (k) => [2 * k + 1, 2 * k + 3],
  /** F(z) = ₂F₁(1/2, 1/2; 5/2; z) */
  hyp: (k) => [(2 * k + 1) * (2 * k + 1), (2 * k + 5) * (2 * k + 2)],
  /** 10·F′(z) = ₂F₁(3/2, 3/2; 7/2; z) */
  hypSlope: (k) => [(2 * k + 3) * (2 * k + 3), (2 * k + 7) * (2 * k + 2)],
};

/** By series and number of digits. */
const knownCoefficients = new Map<string, Interval[]>();

/** c₀, …, c_last, and perhaps more. */
function coefficientsUpTo(arithmetic: Arithmetic, name: SeriesName, last: number): readonly Interval[] {
  const key = `${name} ${arithmetic.digits}`;
  const coefficients = knownCoefficients.get(key) ?? [arithmetic.integer(1)];
  knownCoefficients.set(key, coefficients);
  for (let k = coefficients.length - 1; k < last; k++) {
    const [numerator, denominator] = RATIOS[name](k);
    const next = arithmetic.mul(coefficients[k], arithmetic.fraction(numerator, denominator));
    coefficients.push(next);
  }
  return coefficients;
}

/** How many terms are worth adding up. This is a guess: the tail is bounded wherever it starts. */
function countTerms(name: SeriesName, roughMagnitude: number, digits: number): number {
  const negligible = Number(`1e-${digits + 1}`);
  let terms = 0;
  let roughTerm = 1;
  while (roughTerm > negligible) {
    const [numerator, denominator] = RATIOS[name](terms);
    roughTerm *= (roughMagnitude * numerator) / denominator;
    terms++;
  }
  return terms;
}

/** Encloses Σ c_k·z^k, for |z| ≤ 1/2. */
export function series(arithmetic: Arithmetic, name: SeriesName, z: Interval): Interval {
  const { rounding } = arithmetic;
  const magnitude = arithmetic.abs(z).hi;
  const half = arithmetic.fraction(1, 2).lo;
  if (arithmetic.less(half, magnitude)) throw new NotEnclosed('a series is outside its range');

  const terms = countTerms(name, rounding.approximate(magnitude), rounding.digits);
  const coefficients = coefficientsUpTo(arithmetic, name, terms);
  // The c_k do not grow and |z| ≤ 1/2, so the tail from term N on is c_N·z^N times a number in [0, 2].
  const tailFactor = arithmetic.hull(arithmetic.zero, arithmetic.integer(2));
  let sum = arithmetic.mul(coefficients[terms], tailFactor);
  for (let k = terms - 1; k >= 0; k--) sum = arithmetic.add(coefficients[k], arithmetic.mul(z, sum));
  return sum;
}
