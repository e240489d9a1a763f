// Algorithm 3.1: a product state, or singlets on a matching.
import { ASSUMED } from '../assumed.ts';
import { type Mixture, mixtureAtLeast, mixtureBelow } from '../ratios/mixture.ts';
import { MU } from '../ratios/parameters.ts';
import type { Algorithm } from './algorithm.ts';

/** The objective of (3.2). */
export const RHO = 'rho(x, mu, p) = (p*q(x) + (1 - p)*(1 + 3*mu*max(x, 0)))/(2 + 2*x)';

const MIXTURE: Mixture = { let: [RHO], at: (x, p) => `rho(${x}, mu, ${p})` };

export const GENERAL: Algorithm = {
  title: 'Algorithm 3.1',
  quantity: 'α(μ)',
  graphs: 'general',
  parameters: [MU],
  assumes: [ASSUMED.general, ASSUMED.starBound],
  atLeast: mixtureAtLeast(MIXTURE),
  below: mixtureBelow(MIXTURE),
};
