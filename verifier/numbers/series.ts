// Power series with a proved remainder.
import type { Arithmetic, Interval } from './interval.ts';
import { NotEnclosed } from './rounding.ts';

/** c₀ = 1, and c_{k+1}/c_k as a numerator and a denominator. Each ratio here lies in (0, 1] for every k ≥ 0. */
const RATIOS = {
  /** exp(z) */
  exp: (k: number) => [1, k + 1],
  /** sin(r)/r, for z = −r²/6 */
  sinc: (k: number) => [6, (2 * k + 2) * (2 * k + 3)],
  /** atanh(r)/r for z = r², and atan(r)/r for z = −r² */
  atanh: (k: number) => [2 * k + 1, 2 * k + 3],
  /** F(z) = ₂F₁(1/2, 1/2; 5/2; z) */
  hyp: (k: number) => [(2 * k + 1) * (2 * k + 1), (2 * k + 5) * (2 * k + 2)],
  /** 10·F′(z) = ₂F₁(3/2, 3/2; 7/2; z) */
  hypSlope: (k: number) => [(2 * k + 3) * (2 * k + 3), (2 * k + 7) * (2 * k + 2)],
};

const knownCoefficients = new Map<string, Interval[]>();

export function series(arithmetic: Arithmetic, name: keyof typeof RATIOS, z: Interval): Interval {
  const size = arithmetic.abs(z).hi;
  if (arithmetic.less(arithmetic.fraction(1, 2).lo, size)) throw new NotEnclosed('a series is outside its range');
  const key = `${name} ${arithmetic.digits}`;
  const coefficients = knownCoefficients.get(key) ?? [arithmetic.integer(1)];
  knownCoefficients.set(key, coefficients);

  const roughSize = arithmetic.rounding.approximate(size);
  const negligible = Number(`1e-${arithmetic.rounding.digits + 1}`);
  let terms = 0;
  for (let roughTerm = 1; roughTerm > negligible; terms++) {
    const [numerator, denominator] = RATIOS[name](terms);
    coefficients[terms + 1] ??= arithmetic.mul(coefficients[terms], arithmetic.fraction(numerator, denominator));
    roughTerm *= (roughSize * numerator) / denominator;
  }
  // The c_k do not grow and |z| ≤ 1/2, so the tail from term N on is c_N·z^N times a number in [0, 2].
  let sum = arithmetic.mul(coefficients[terms], arithmetic.hull(arithmetic.zero, arithmetic.integer(2)));
  while (terms-- > 0) sum = arithmetic.add(coefficients[terms], arithmetic.mul(z, sum));
  return sum;
}
