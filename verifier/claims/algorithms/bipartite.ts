// Algorithm 5.1: opposite spins on the two sides, with a rotation on each edge. An edge above h_max is heavy.
import type { Argument } from '../../analysis/argument.ts';
import { ASSUMED } from '../assumed.ts';
import { THETA, unitParameter } from '../ratios/parameters.ts';
import { within } from '../steps.ts';
import type { Algorithm } from './algorithm.ts';

/** δ(x) of (5.4), from a = Θ(x) and b = Θ(1−x); and the first term of (5.10). */
const PARTS = [
  'deltaAt(x, a, b) = (2 - b + 2*sqrt(a*(1 - b)))/(2 + 2*x)',
  'beside(h, t) = (2 - t)/(2 + sqrt(3*(1 - h^2)) - h)',
];

const DELTA = [...PARTS, 'delta(x) = deltaAt(x, Theta(x), Theta(1 - x))'];

const RANGES = [within('hMax', 'sqrt(3)/2', '1'), within('thetaStar', '0', '1')];

/** (5.10) ≥ r. */
const AT_LEAST: Argument = {
  parameters: [],
  let: DELTA,
  steps: [
    ...RANGES,
    { name: 'edges beside a heavy edge', claim: 'beside(hMax, thetaStar) >= r', decisive: true },
    { name: 'ratio', claim: 'delta(x) >= r', for: ['x in [0, hMax]'], decisive: true },
    { name: 'heavy edges', claim: '(1 + sqrt(thetaStar))/2 >= r', decisive: true },
  ],
};

/** (5.10) < r, by one of its terms. */
const BELOW: Argument = {
  parameters: ['x1'],
  let: DELTA,
  steps: [
    ...RANGES,
    within('x1', '0', 'hMax'),
    { name: 'limit', claim: 'min(beside(hMax, thetaStar), delta(x1), (1 + sqrt(thetaStar))/2) < r', decisive: true },
  ],
};

/**
 * r* < r. Suppose that some parameters reach r ≥ 1/2. Then θ* ≥ (2r−1)². As `beside` grows with h and falls with θ*,
 * the step on x forces h_max > x. So δ ≥ r at 0, 1 − x and x. With z1 = Θ(1−x) and z2 = Θ(x), and since
 * (1−z1)(1−z2) ≥ 1 − Θ(1) = 2·δ(0) − 1, this makes c1, c2 and c3 nonnegative, and with them any such combination.
 */
const THREE_POINTS: Argument = {
  parameters: ['x', 'w1', 'w2', 'w3'],
  indirect: true,
  let: [
    ...PARTS,
    'c1(z1, z2) = (1 - z1)*(1 - z2) - (2*r - 1)',
    'c2(z1, z2) = deltaAt(1 - x, z1, z2) - r',
    'c3(z1, z2) = deltaAt(x, z2, z1) - r',
  ],
  steps: [
    within('r', '1/2', '1'),
    within('x', '1/2', '1'),
    { name: 'x lies below H(r)', claim: 'beside(x, (2*r - 1)^2) < r' },
    { name: 'signs of the weights', claim: 'min(w1, w2, w3) >= 0' },
    {
      name: 'limit',
      claim: 'min(c1(z1, z2), c2(z1, z2), c3(z1, z2), w1*c1(z1, z2) + w2*c2(z1, z2) + w3*c3(z1, z2)) < 0',
      for: ['z1 in [0, 1]', 'z2 in [0, 1]'],
      decisive: true,
    },
  ],
};

export const BIPARTITE: Algorithm = {
  title: 'Algorithm 5.1',
  quantity: 'The value of (5.10)',
  graphs: 'bipartite',
  parameters: [THETA, unitParameter('hMax', 'h_max'), unitParameter('thetaStar', 'θ*')],
  assumes: [ASSUMED.bipartite, ASSUMED.starBound],
  atLeast: AT_LEAST,
  below: BELOW,
  belowForAll: { argument: THREE_POINTS, covers: 'all Θ in A, h_max and θ*', assumes: [ASSUMED.threePoints] },
};
