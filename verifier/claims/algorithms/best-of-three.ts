// The best of the rotated state of Algorithm 4.1, entangled pairs, and singlets. It does at least as well as any mixture
// of the three; docs/algorithms.md has the argument.
import type { Argument } from '../../analysis/argument.ts';
import { ASSUMED } from '../assumed.ts';
import { MU, THETA } from '../ratios/parameters.ts';
import { within } from '../steps.ts';
import type { Algorithm } from './algorithm.ts';
import { PAIR_ENERGIES, SIGMA } from './entangled-pairs.ts';
import { BETA } from './triangle-free.ts';

/** The mixture with the weights a, b and 1 − a − b, over the SDP's 2 + 2x. */
const MIXTURE = [
  BETA,
  ...PAIR_ENERGIES,
  'mixture(x, a, b) = (a*beta(x, max(x, 0)) + b*pairs(x, sigma) + (1 - a - b)*singlets(x))/(2 + 2*x)',
];

const AT_LEAST: Argument = {
  parameters: ['p1', 'p2'],
  let: MIXTURE,
  steps: [
    within('p1', '0', '1'),
    within('p2', '0', '1 - p1'),
    { name: 'ratio', claim: 'mixture(x, p1, p2) >= r', for: ['x in (-1, 1]'], decisive: true },
  ],
};

/** The minimum over x is at most a mean over three points, and that mean is greatest for one state alone. */
const BELOW: Argument = {
  parameters: ['x1', 'x2', 'x3', 'w1', 'w2'],
  let: [...MIXTURE, 'mean(a, b) = w1*mixture(x1, a, b) + w2*mixture(x2, a, b) + (1 - w1 - w2)*mixture(x3, a, b)'],
  steps: [
    // The mixture is undefined at x = −1, so no step can pass there.
    ...['x1', 'x2', 'x3'].map((name) => within(name, '-1', '1')),
    within('w1', '0', '1'),
    within('w2', '0', '1 - w1'),
    { name: 'limit', claim: 'max(mean(1, 0), mean(0, 1), mean(0, 0)) < r', decisive: true },
  ],
};

export const BEST_OF_THREE: Algorithm = {
  title: 'best-of-three, which is unrefereed,',
  quantity: 'The best mixture of the rotated state, entangled pairs and singlets',
  graphs: 'triangle-free',
  parameters: [MU, THETA, SIGMA],
  assumes: [ASSUMED.bestOfThree, ASSUMED.triangleFree, ASSUMED.entangledPairs, ASSUMED.starBound],
  atLeast: AT_LEAST,
  below: BELOW,
};
