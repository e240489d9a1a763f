// Results that sharpen the paper's own, by its own means.
import { ASSUMED } from './assumed.ts';
import type { Claim } from './claim.ts';
import { upperBoundClaim, ratioClaim, type RatioParameters } from './ratios/statement.ts';

/** The parameters of `bipartite-lower`. */
export const BEST_BIPARTITE = {
  class: 'bipartite',
  theta: {
    knots: [
      ['0', '0'],
      ['0.107513', '0.01104'],
      ['0.892487', '0.406688'],
      ['1', '0.417728'],
    ],
  },
  hMax: '0.892487',
  thetaStar: '0.433677',
} as const satisfies RatioParameters;

/** The parameters of `triangle-free-lower`. */
export const BEST_TRIANGLE_FREE = {
  class: 'triangle-free',
  mu: '14/15',
  theta: { family: 'exponential', rate: '0.052124' },
} as const satisfies RatioParameters;

function upperBound(given: RatioParameters): Pick<Claim, 'statement' | 'argument' | 'assumes'> {
  const { statement, argument, assumes } = upperBoundClaim(given);
  return { statement, argument, assumes };
}

const BIPARTITE = ratioClaim({ ...BEST_BIPARTITE, atLeast: '0.82927' }, []);

export const BEYOND: Claim[] = [
  {
    id: 'level-2-s11',
    group: 'beyond',
    place: 'extends Lemma 3.10',
    headline: 'c(G, 2) ≤ ⌊s/2⌋ for s ≤ 12, so μ = 12/13 holds at level 2',
    statement: 'c(G, 2) ≤ ⌊s/2⌋ for every graph G on s ≤ 12 vertices, so μ = 12/13 holds at level 2.',
    uses: ['star-bound'],
    assumes: [ASSUMED.polytope, ASSUMED.starBound],
    censuses: [{ size: 11, level: 2 }],
    needsMu: [['12/13', 2]],
    notes: [
      'Level 2 at s = 13 and the exact level at s = 15 are too large to ship, and were not checked here; see docs/census.md.',
    ],
  },
  {
    id: 'triangle-free-lower',
    group: 'beyond',
    place: 'sharpens (4.15)',
    headline: 'A better rate gives max_p min_x ζ ≥ 0.613839, for μ = 14/15',
    statement: 'max_p min_x ζ ≥ 0.613839 for μ = 14/15 and Θ(x) = 1 − exp(−0.052124x).',
    assumes: [ASSUMED.families],
    argument: ratioClaim({ ...BEST_TRIANGLE_FREE, atLeast: '0.613839' }, []).argument,
  },
  {
    id: 'triangle-free-upper',
    group: 'beyond',
    place: 'sharpens Theorem 4.5',
    headline: 'No Θ in A gives max_p min_x ζ ≥ 0.613917, for μ = 14/15',
    ...upperBound({ class: 'triangle-free', mu: '14/15', below: '0.613917' }),
  },
  {
    id: 'bipartite-lower',
    group: 'beyond',
    place: 'sharpens Theorem 5.6',
    headline: 'A better Θ gives Algorithm 5.1 the ratio 0.82927',
    statement: `r* ≥ 0.82927: ${BIPARTITE.statement}`,
    assumes: BIPARTITE.assumes,
    argument: BIPARTITE.argument,
  },
  {
    id: 'bipartite-upper',
    group: 'beyond',
    place: 'sharpens Theorem 5.7',
    headline: 'The best value of (5.10) has r* < 0.82928',
    ...upperBound({ class: 'bipartite', below: '0.82928' }),
  },
];
