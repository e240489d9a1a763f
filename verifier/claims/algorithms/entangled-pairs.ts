// A product state whose qubits are partly entangled along a matching, or singlets on a matching. It is the algorithm of
// Apte, Lee, Marwaha, Parekh and Sud (arXiv:2504.15276); docs/algorithms.md has its theorem.
import type { Argument } from '../../analysis/argument.ts';
import { ASSUMED } from '../assumed.ts';
import { type Mixture, mixtureAtLeast, mixtureBelow } from '../ratios/mixture.ts';
import { MU, unitParameter } from '../ratios/parameters.ts';
import type { Algorithm } from './algorithm.ts';

/** The sine of the angle by which a pair is entangled. */
export const SIGMA = unitParameter('sigma', 'σ');

/** The mean energy of an edge with h = x in each of the two states, for σ = s. */
export const PAIR_ENERGIES = [
  'pairs(x, s) = 1 + (1 - s^2)*(q(x) - 1) + mu*s*(1 + (1 + s)*(q(x) - 1))*max(x, 0)',
  'singlets(x) = 1 + 3*mu*max(x, 0)',
];

const mixtureFor = (sigma: string): Mixture => ({
  let: [...PAIR_ENERGIES, 'mixture(x, p, s) = (p*pairs(x, s) + (1 - p)*singlets(x))/(2 + 2*x)'],
  at: (x, p) => `mixture(${x}, ${p}, ${sigma})`,
});

const BELOW = mixtureBelow(mixtureFor('sigma'));

/** The same mean over two points as in BELOW, which must now be below r for every σ. */
const BELOW_FOR_ALL: Argument = {
  parameters: BELOW.parameters,
  let: [...mixtureFor('s').let, 'mean(p, s) = weight*mixture(x1, p, s) + (1 - weight)*mixture(x2, p, s)'],
  steps: [
    ...BELOW.steps.filter(({ decisive }) => !decisive),
    { name: 'limit', claim: 'max(mean(0, s), mean(1, s)) < r', for: ['s in [0, 1]'], decisive: true },
  ],
};

export const ENTANGLED_PAIRS: Algorithm = {
  title: 'entangled-pairs',
  quantity: 'The best mixture of entangled pairs and singlets',
  graphs: 'general',
  parameters: [MU, SIGMA],
  assumes: [ASSUMED.entangledPairs, ASSUMED.starBound],
  atLeast: mixtureAtLeast(mixtureFor('sigma')),
  below: BELOW,
  belowForAll: { argument: BELOW_FOR_ALL, covers: 'all σ', assumes: [] },
};
