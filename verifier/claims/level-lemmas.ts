// Two lemmas that carry a level-2 census to larger sets of vertices; docs/levels.md proves them. F(s, k) is the greatest
// sum of h⁺ on s vertices at level k. Their arguments are assumed, and their identities and arithmetic are checked here.
import { checkSquares } from '../census/identities.ts';
import { floor, ONE, type Rational, rational, ZERO } from '../numbers/rational.ts';
import { ASSUMED } from './assumed.ts';

export interface Lemma {
  readonly assumed: string;
  /** Checks the operator identities that the argument uses. A form lists the coefficients of 1, h_01, h_02 and h_12. */
  checkIdentities(): void;
}

/** F(s + 2, k + 2) ≤ 1 + F(s, k) */
export const TWO_MORE_LEVELS: Lemma = {
  assumed: ASSUMED.twoMoreLevels,
  checkIdentities() {
    // With p = 1 + h = 2P: p² = 2p, and p_01·p_02 + p_02·p_01 = p_01 + p_02 − p_12.
    checkSquares('the singlet projector', 2, [2, 2], [[1, [1, 1]]]);
    checkSquares('two projectors at a vertex', 3, [5, 3, 3, -1], [[1, [2, 1, 1, 0]]]);
  },
};

/** O = τ(1+τ)·p_01 + (1+τ)·p_02 − τ·p_12 has O² = 2(1 + τ + τ²)·O, for every real τ. */
function checkTriangleIdentity(): void {
  // Both sides are polynomials of degree 4 in τ, so five values prove it.
  for (const tau of [1, 2, 3, 4, 5]) {
    const constant = 1 + tau + tau * tau;
    const operator = [constant, tau * (1 + tau), 1 + tau, -tau];
    const target = operator.map((coefficient) => 2 * constant * coefficient);
    checkSquares('the triangle inequality for √x', 3, target, [[1, operator]]);
  }
}

/** F(s, 2) ≤ (s − D_s)/2 for odd s ≥ 7. Every census checks the other identities that it uses: the stars' and A.1. */
export const ODD_CYCLE: Lemma = { assumed: ASSUMED.oddCycle, checkIdentities: checkTriangleIdentity };

export const LEAST_ODD_CYCLE_SIZE = 7;

/** D_s = 3(s−2)/(2(s−3)²) */
export const oddCycleCost = (size: bigint): Rational => rational(3n * (size - 2n), 2n * (size - 3n) * (size - 3n));

/** A level above this is not reported, and μ stays a condition. */
export const GREATEST_LEVEL = 1e15;

/**
 * The least even level at which the two lemmas give μ·F(s, k) ≤ (s−1)/2 for all odd s, from a level-2 census.
 *
 * At level 2 + e, for even e, the sizes up to censusSize + e have F ≤ (s−1)/2. Any other is t + e for an odd
 * t > censusSize, and has F ≤ (t + e − D_t)/2. That is enough exactly when e ≥ needed(t) = (1 − μ·D_t)/(1 − μ) − t.
 */
export function levelByLemmas(mu: Rational, censusSize: number): number | undefined {
  if (censusSize + 2 < LEAST_ODD_CYCLE_SIZE || mu.compare(ONE) >= 0) return undefined;
  const needed = (t: bigint): Rational =>
    ONE.sub(mu.mul(oddCycleCost(t)))
      .div(ONE.sub(mu))
      .sub(rational(t));
  const risesAfter = (t: bigint): boolean => needed(t + 2n).compare(needed(t)) > 0;

  // D is convex, so `needed` is concave, and is greatest at the first t after which it does not rise.
  let peak = BigInt(censusSize + 2);
  for (let step = 2n ** 30n; step >= 2n; step /= 2n) {
    if (risesAfter(peak + step - 2n)) peak += step;
  }
  if (risesAfter(peak)) return undefined;
  if (needed(peak).compare(ZERO) <= 0) return 2;
  const halfRoundedUp = -floor(needed(peak).div(rational(-2n)));
  const level = Number(2n + 2n * halfRoundedUp);
  return level <= GREATEST_LEVEL ? level : undefined;
}

/** F(s, level) ≤ ⌊s/2⌋ holds up to this s, by a level-2 census and TWO_MORE_LEVELS. */
export const largestHalfSize = (level: number, censusSize: number): number =>
  censusSize + 1 + 2 * Math.floor((level - 2) / 2);
