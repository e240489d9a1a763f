// Triangle-free graphs.
import { TRIANGLE_FREE, TWO_POINTS, ZETA_AT_HALF } from './algorithms/triangle-free.ts';
import { ASSUMED } from './assumed.ts';
import type { Claim } from './claim.ts';
import { roundsTo, withDefinitions, within } from './steps.ts';

const AT_LEAST = withDefinitions(['mu = 14/15', 'r = 0.61383', 'Theta(x) = 1 - exp(-x/20)'], TRIANGLE_FREE.atLeast);

const CONSTANTS = ['mu = 14/15', 'r = 0.61392'];

/** (4.22), and the names in the proof of Lemma A.3. */
const H = [
  'u(z, p) = (4*z - 2)/(p*q(0)) + 2/q(0) - 1',
  'h(z, p) = 1 - sqrt(u(z, p))',
  'ell = (2*r - 1)/(q(0) - 1)',
  'g(p) = f(h(r, p), p)',
];

export const LEMMA_A3_DEFINITIONS = [...CONSTANTS, ...ZETA_AT_HALF, ...H];

export const SECTION_4: Claim[] = [
  {
    id: 'equation-4.15',
    group: 'paper',
    place: '(4.15)',
    headline: 'ζ has its minimum 0.61383 at x = 0, for the printed Θ and p*',
    statement:
      'For Θ(x) = 1 − exp(−x/20), μ = 14/15 and the printed p*, ζ has its minimum 0.61383 on (−1, 1] at x = 0. ' +
      'It decreases on (−1, 0] and increases on [0, 0.035].',
    argument: {
      parameters: AT_LEAST.parameters,
      indirect: true, // The minimum is attained.
      // p* solves ζ(0) = (p·β(0) + 1 − p)/2 = r, so ζ(0) = r holds by definition.
      let: [
        ...AT_LEAST.let,
        'pStar = (2*r - 1)/(beta(0, 0) - 1)',
        'left(x) = zetaAt(x, 0, pStar)',
        'right(x) = zetaAt(x, x, pStar)',
      ],
      steps: [
        { ...within('pStar', '0', '1'), shows: 'pStar' },
        // A function that is defined on a range is continuous there, so the sign of its slope inside is enough.
        { name: 'defined up to 0.035', claim: 'zeta(x, pStar) > 0', for: ['x in (-1, 0.035]'] },
        { name: 'decreasing', claim: "left'(x) < 0", for: ['x in (-1, 0]'] },
        { name: 'increasing', claim: "right'(x) > 0", for: ['x in (0, 0.035]'] },
        { name: 'beyond 0.035', claim: 'zeta(x, pStar) > r', for: ['x in [0.035, 1]'], decisive: true },
        // With a rational p, the bound needs no algebra at x = 0.
        ...AT_LEAST.steps.map((step) => ({ ...step, decisive: false })),
      ],
    },
  },
  {
    id: 'theorem-4.3',
    group: 'paper',
    place: 'Theorem 4.3 with (4.15)',
    headline: 'Triangle-free graphs: ratio 0.61383 at level 13, with the repair F1',
    statement:
      'Algorithm 4.1, with the repair F1 and Θ(x) = 1 − exp(−x/20), has ratio at least 0.61383 at every level k ≥ 13.',
    uses: ['lemma-3.10', 'equation-4.15'],
    assumes: [ASSUMED.triangleFree, ASSUMED.families, ASSUMED.polytope, ASSUMED.starBound],
    needsMu: [['14/15', 13]],
  },
  {
    id: 'lemma-A.3',
    group: 'paper',
    place: 'Lemma A.3',
    headline: 'g(p) < 0.61392 for all p in [ℓ, 1]',
    statement:
      'g(p) = f(h(r, p), p) < r = 0.61392 for all p in [ℓ, 1]: directly, and by the mean-value step (A.3) from 0.7961 on.',
    argument: {
      parameters: [],
      let: LEMMA_A3_DEFINITIONS,
      steps: [
        // From ℓ on, h ≥ 0, so there the clamp changes nothing. The printed 0.7961 lies above ℓ.
        { name: 'ℓ is at least 0.796', claim: 'ell >= 0.796' },
        { name: 'directly', claim: 'f(max(h(r, p), 0), p) < r', for: ['p in [0.796, 1]'], decisive: true },
        { name: 'g is defined', claim: 'g(p) > 0', for: ['p in [0.7961, 1]'] },
        { name: 'g is concave', claim: "g''(p) < 0", for: ['p in [0.7961, 1]'] },
        { name: 'g rises at 0.897', claim: "g'(0.897) > 0", shows: "g'(0.897)" },
        { name: 'g falls at 0.898', claim: "g'(0.898) < 0", shows: "g'(0.898)" },
        { name: '(A.3)', claim: "g(0.897) + g'(0.897)/1000 < r", shows: "g(0.897) + g'(0.897)/1000", decisive: true },
      ],
    },
  },
  {
    id: 'theorem-4.5',
    group: 'paper',
    place: 'Theorem 4.5',
    headline: 'The best ζ* over all Θ in A lies in [0.61383, 0.61392), for μ = 14/15',
    statement: '0.61383 ≤ the maximum of ζ* over p in [0, 1] and Θ in A < 0.61392, for μ = 14/15.',
    uses: ['equation-4.15', 'lemma-A.3'],
    assumes: [ASSUMED.families, ASSUMED.twoPoints],
    argument: {
      parameters: TWO_POINTS.parameters,
      indirect: true, // Its steps show no slack for the lower bound.
      let: [...CONSTANTS, ...TWO_POINTS.let, ...H, 'z0 = (1 - 1/sqrt(4*C1^2 + 1))/2', 'fOfZ(z) = f(z, 1)'],
      steps: [
        { name: '(4.19) divides by a positive number', claim: 'q(0) > 1', shows: 'q(0)' },
        { name: '(4.25) on the range used', claim: "fOfZ'(z) > 0", for: ['z in (0, h(0.61383, 1)]'] },
        { name: '(4.26)', claim: 'h(0.61383, 1) <= z0', shows: 'h(0.61383, 1)' },
        { name: 'after (4.28)', claim: 'h(r, 1) <= z0', shows: 'h(r, 1)' },
        // This proves the bound on its own, without the paper's reduction to Lemma A.3.
        ...TWO_POINTS.steps,
      ],
    },
  },
];

/** The steps of `printed-values` that belong to this section. */
export const SECTION_4_VALUES = [
  roundsTo('q(−1)', 'q(-1)', '0.71'),
  roundsTo('ℓ', 'ell', '0.7961'),
  // h(r, ℓ) = 0 by the definition of ℓ.
  roundsTo('g(ℓ)', 'f(0, ell)', '0.587'),
  roundsTo('u(1)', 'u(r, 1)', '0.909'),
  roundsTo('the left side of (A.3)', "g(0.897) + g'(0.897)/1000", '0.61391'),
];
