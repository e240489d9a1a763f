// Misprints, each shown by a computation. docs/claims.md has the other findings.
import { demand } from '../refusal.ts';
import { ASSUMED } from './assumed.ts';
import type { Claim } from './claim.ts';
import { LEMMA_A3_DEFINITIONS } from './section-4.ts';

type Complex = readonly [re: number, im: number];

const times = (...factors: Complex[]): Complex => factors.reduce(([a, b], [c, d]) => [a * c - b * d, a * d + b * c]);

/**
 * Algorithm 4.1 as printed, on one edge with ξ_i = |0⟩ and ξ_j = |1⟩, in Gaussian integers. Step 3 gives both ends
 * the same P. If K = i·P̃_i·P̃_j exchanges |01⟩ and −|10⟩, then (4.3) is cosh(θ/2)|01⟩ − sinh(θ/2)|10⟩.
 * `upper` is ⟨0|P|1⟩, `lower` is ⟨1|P|0⟩ = exp((2·arg 0 + π)i), and `phase` is exp((φ_i + φ_j)i).
 */
export function checkRotation(upper: Complex, lower: Complex, phase: Complex): void {
  // P_i·P_j sends |01⟩ to lower·upper·|10⟩, and |10⟩ to upper·lower·|01⟩. So the product i both gives γ = π − arg(…) =
  // π/2 in (4.2), and makes the entries of K equal to i·i = −1.
  const [re, im] = times(phase, upper, lower);
  demand(re === 0 && im === 1, 'the exponent of (4.3) is not the real symmetric matrix expected');
}

export const ERRATA: Claim[] = [
  {
    id: 'erratum-F1',
    group: 'erratum',
    place: 'Algorithm 4.1',
    headline: 'As printed, the state (4.3) of Algorithm 4.1 is not a unit vector',
    statement:
      'As printed, (4.3) is not a unit vector: on one edge, with Θ(x) = 1 − exp(−x/20), its squared norm exceeds 1.02. ' +
      'Once normalised, it falls short of the energy in Lemma 4.2.',
    assumes: [ASSUMED.singleEdge],
    compute: () => checkRotation([1, 0], [-1, 0], [0, -1]),
    argument: {
      parameters: [],
      indirect: true, // The step on the norm is not among the decisive ones.
      let: [
        'angle = asin(sqrt(1 - exp(-1/20)))',
        'a = (exp(angle/2) + exp(-angle/2))/2',
        'b = -(exp(angle/2) - exp(-angle/2))/2',
        'energy = 2*(a - b)^2/(a^2 + b^2)',
      ],
      steps: [
        { name: 'squared norm', claim: 'a^2 + b^2 > 1.02', shows: 'a^2 + b^2' },
        { name: 'energy', claim: 'energy < 2 + 2*sin(angle)', shows: 'energy', decisive: true },
      ],
    },
  },
  {
    id: 'erratum-F3',
    group: 'erratum',
    place: '(4.28)',
    headline: 'h(z, p) ≥ 0 in (4.28) fails at z = r, p = 1/2',
    statement: 'h(z, p) ≥ 0 does not hold for all z in [r, 1] and p in [0, 1]: h(r, 1/2) < 0.',
    notes: ['That Theorem 4.5 does not need it there is shown by theorem-4.5, not here.'],
    argument: {
      parameters: [],
      let: LEMMA_A3_DEFINITIONS,
      steps: [{ name: 'counterexample', claim: 'h(r, 1/2) < 0', shows: 'h(r, 1/2)', decisive: true }],
    },
  },
];
