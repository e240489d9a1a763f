// Algorithm 4.1: a product state with a small rotation on each edge, or singlets on a matching.
import type { Argument } from '../../analysis/argument.ts';
import { ASSUMED } from '../assumed.ts';
import { type Mixture, mixtureAtLeast, mixtureBelow } from '../ratios/mixture.ts';
import { MU, THETA } from '../ratios/parameters.ts';
import { within } from '../steps.ts';
import type { Algorithm } from './algorithm.ts';

/** (4.8): the mean energy of an edge with h = x in the rotated state, with y in the place of x⁺. */
export const BETA =
  'beta(x, y) = q(x)*(1 - Theta(1 - y)/2 + (2/pi + mu*(pi - 2)/pi*y)*sqrt(Theta(y)*(1 - Theta(1 - y))))';

/** (4.9) */
export const ZETA = [
  BETA,
  'zetaAt(x, y, p) = (p*beta(x, y) + (1 - p)*(1 + 3*mu*y))/(2 + 2*x)',
  'zeta(x, p) = zetaAt(x, max(x, 0), p)',
];

/** (4.20): ζ(1/2) in terms of z = Θ(1/2). */
export const ZETA_AT_HALF = [
  'C1 = (4 + mu*(pi - 2))/(2*pi)',
  'f(z, p) = (p*q(1/2)*(1 - z/2 + C1*sqrt(z*(1 - z))) + (1 - p)*(1 + 3*mu/2))/3',
];

/**
 * sup over Θ ∈ A of max_p min_x ζ < r. Put z = Θ(1/2). By (4.21), Θ(1) ≥ 1 − (1−z)², so ζ(0) ≤ zetaZero(z, p), while
 * ζ(1/2) = f(z, p). The minimum of ζ is at most each of these, and so at most any mean of them.
 */
export const TWO_POINTS: Argument = {
  parameters: ['weight'],
  let: [...ZETA_AT_HALF, 'zetaZero(z, p) = (p*q(0)*(1 + (1 - z)^2)/2 + 1 - p)/2'],
  steps: [
    within('weight', '0', '1'),
    {
      name: 'limit',
      claim: 'min(zetaZero(z, p), f(z, p), weight*zetaZero(z, p) + (1 - weight)*f(z, p)) < r',
      for: ['z in [0, 1]', 'p in [0, 1]'],
      decisive: true,
    },
  ],
};

const MIXTURE: Mixture = { let: ZETA, at: (x, p) => `zeta(${x}, ${p})` };

export const TRIANGLE_FREE: Algorithm = {
  title: 'Algorithm 4.1, repaired,',
  quantity: 'max_p min_x ζ',
  graphs: 'triangle-free',
  parameters: [MU, THETA],
  assumes: [ASSUMED.triangleFree, ASSUMED.starBound],
  atLeast: mixtureAtLeast(MIXTURE),
  below: mixtureBelow(MIXTURE),
  belowForAll: { argument: TWO_POINTS, covers: 'all Θ in A', assumes: [ASSUMED.twoPoints] },
};
