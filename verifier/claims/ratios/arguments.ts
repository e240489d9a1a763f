// The three ratios as inequalities. Each argument expects r, and mu, Theta, hMax or thetaStar, to be defined before it.
import type { Argument, Step } from '../../analysis/argument.ts';

/** The objective of (3.2). */
export const RHO = 'rho(x, mu, p) = (p*q(x) + (1 - p)*(1 + 3*mu*max(x, 0)))/(2 + 2*x)';

/** (4.8) and (4.9), with y in the place of x⁺. */
export const ZETA = [
  'beta(x, y) = q(x)*(1 - Theta(1 - y)/2 + (2/pi + mu*(pi - 2)/pi*y)*sqrt(Theta(y)*(1 - Theta(1 - y))))',
  'zetaAt(x, y, p) = (p*beta(x, y) + (1 - p)*(1 + 3*mu*y))/(2 + 2*x)',
  'zeta(x, p) = zetaAt(x, max(x, 0), p)',
];

/** (4.20): ζ(1/2) in terms of z = Θ(1/2). */
export const ZETA_AT_HALF = [
  'C1 = (4 + mu*(pi - 2))/(2*pi)',
  'f(z, p) = (p*q(1/2)*(1 - z/2 + C1*sqrt(z*(1 - z))) + (1 - p)*(1 + 3*mu/2))/3',
];

/** δ(x) of (5.4), from a = Θ(x) and b = Θ(1−x); and the first term of (5.10). */
const BIPARTITE_PARTS = [
  'deltaAt(x, a, b) = (2 - b + 2*sqrt(a*(1 - b)))/(2 + 2*x)',
  'beside(h, t) = (2 - t)/(2 + sqrt(3*(1 - h^2)) - h)',
];

const DELTA = [...BIPARTITE_PARTS, 'delta(x) = deltaAt(x, Theta(x), Theta(1 - x))'];

export const within = (name: string, least: string, greatest: string): Step => ({
  name: `range of ${name}`,
  claim: `min(${name} - (${least}), ${greatest} - ${name}) >= 0`,
});

export const withDefinitions = (definitions: readonly string[], argument: Argument): Argument => ({
  ...argument,
  let: [...definitions, ...argument.let],
});

/** The objective of Theorem 3.3 or 4.3, which is linear in p. */
export interface Mixture {
  readonly let: readonly string[];
  at(x: string, p: string): string;
}

export const GENERAL: Mixture = { let: [RHO], at: (x, p) => `rho(${x}, mu, ${p})` };
export const TRIANGLE_FREE: Mixture = { let: ZETA, at: (x, p) => `zeta(${x}, ${p})` };

/** max_p min_x ≥ r, by one choice of p. */
export const mixtureAtLeast = (mixture: Mixture): Argument => ({
  parameters: ['p'],
  let: mixture.let,
  steps: [
    within('p', '0', '1'),
    { name: 'ratio', claim: `${mixture.at('x', 'p')} >= r`, for: ['x in (-1, 1]'], decisive: true },
  ],
});

/** max_p min_x < r: the minimum is at most a mean over two points, and that mean is greatest at p = 0 or p = 1. */
export const mixtureBelow = (mixture: Mixture): Argument => ({
  parameters: ['x1', 'x2', 'weight'],
  let: [...mixture.let, `mean(p) = weight*${mixture.at('x1', 'p')} + (1 - weight)*${mixture.at('x2', 'p')}`],
  steps: [
    // The objective is undefined at x = −1, so no step can pass there.
    ...['x1', 'x2'].map((name) => within(name, '-1', '1')),
    within('weight', '0', '1'),
    { name: 'limit', claim: 'max(mean(0), mean(1)) < r', decisive: true },
  ],
});

const BIPARTITE_RANGES = [within('hMax', 'sqrt(3)/2', '1'), within('thetaStar', '0', '1')];

/** (5.10) ≥ r. */
export const BIPARTITE_AT_LEAST: Argument = {
  parameters: [],
  let: DELTA,
  steps: [
    ...BIPARTITE_RANGES,
    { name: 'edges beside a heavy edge', claim: 'beside(hMax, thetaStar) >= r', decisive: true },
    { name: 'ratio', claim: 'delta(x) >= r', for: ['x in [0, hMax]'], decisive: true },
    { name: 'heavy edges', claim: '(1 + sqrt(thetaStar))/2 >= r', decisive: true },
  ],
};

/** (5.10) < r, by one of its terms. */
export const BIPARTITE_BELOW: Argument = {
  parameters: ['x1'],
  let: DELTA,
  steps: [
    ...BIPARTITE_RANGES,
    within('x1', '0', 'hMax'),
    { name: 'limit', claim: 'min(beside(hMax, thetaStar), delta(x1), (1 + sqrt(thetaStar))/2) < r', decisive: true },
  ],
};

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

/**
 * r* < r. Suppose that some parameters reach r ≥ 1/2. Then θ* ≥ (2r−1)². As `beside` grows with h and falls with θ*,
 * the step on x forces h_max > x. So δ ≥ r at 0, 1 − x and x. With z1 = Θ(1−x) and z2 = Θ(x), and since
 * (1−z1)(1−z2) ≥ 1 − Θ(1) = 2·δ(0) − 1, this makes c1, c2 and c3 nonnegative, and with them any such combination.
 */
export const THREE_POINTS: Argument = {
  parameters: ['x', 'w1', 'w2', 'w3'],
  indirect: true,
  let: [
    ...BIPARTITE_PARTS,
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
