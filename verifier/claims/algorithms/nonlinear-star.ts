// The state of Algorithm 5.1, with angles that use a sharper star bound. It is our reconstruction of the algorithm of Apte,
// Lee, Marwaha, Parekh, Sinjorgo and Sud (arXiv:2512.09896); docs/algorithms.md has its theorem and the three cases.
import type { Argument, Step } from '../../analysis/argument.ts';
import { ASSUMED } from '../assumed.ts';
import { unitParameter } from '../ratios/parameters.ts';
import type { Algorithm } from './algorithm.ts';

/** An edge with h = g gets sin²θ = Theta(g⁺) if g ≤ b. Otherwise it is heavy, and gets Lambda(g). */
const RULE = [
  // Beside an edge with h = g ≥ 1/2, each edge has h ≤ R(g), and together they have Σ h⁺ ≤ Q(g). Below 1/2 that is 1 − g.
  'R(g) = (sqrt(3*(1 - g^2)) - g)/2',
  'Q(g) = max(R(g), 0)',
  // Θ is linear through (0, 0), (R(b), c), (b, top) and (1, 2(1−a)).
  'top = (c/2 + a*(1 + b) - 1)^2/(1 - c)',
  'slope1 = c/R(b)',
  'slope2 = (top - c)/(b - R(b))',
  'slope3 = (2*(1 - a) - top)/(1 - b)',
  'Theta(g) = max(slope1*g, c + slope2*(g - R(b)), top + slope3*(g - b))',
  'gain(g) = Theta(Q(g))/2 + a*(1 + g) - 1',
  'Lambda(g) = gain(g)^2/(1 - Theta(Q(g)))',
  // Half the energy of an edge with sin²θ = u, if the other cos²θ at each end multiply to at least 1 − z.
  'E(u, z) = 1 - z/2 + sqrt(u*(1 - z))',
  'light(g, others) = E(Theta(g), Theta(others))/(1 + g)',
  // Beside a heavy edge with h = y, an edge has g ≤ R(y). It takes the share t of Q(y), and the others share the rest.
  // A negative g has the angle 0, so the greatest such g is the worst.
  'shrink(y, t) = 1 - (1 - Lambda(y))*(1 - Theta((1 - t)*Q(y)))',
  'beside(y, t) = E(Theta(t*Q(y)), shrink(y, t))/(1 + t*Q(y) + min(R(y), 0))',
];

/** What makes the rule an algorithm to which the theorem applies. */
const CONDITIONS: Step[] = [
  // Then a vertex has at most one heavy edge, and 0 < R(b) < b.
  { name: 'b lies between 1/2 and √3/2', claim: 'min(b - 1/2, R(b)) > 0' },
  // Then the maximum of the three lines passes through the four points. A convex Θ from 0 to at most 1 lies in A.
  { name: 'Θ is convex', claim: 'min(slope1, slope2 - slope1, slope3 - slope2) >= 0' },
  { name: 'Θ is at most 1', claim: '2*(1 - a) <= 1' },
  { name: 'Λ lies in [0, 1]', claim: 'min(Lambda(g), 1 - Lambda(g)) >= 0', for: ['g in [b, 1]'] },
  // Then E(Λ(g), Θ(Q(g))) = 1 − Θ(Q(g))/2 + gain(g) = a(1 + g), so a heavy edge has the ratio a.
  { name: 'a heavy edge gains', claim: 'gain(g) >= 0', for: ['g in [b, 1]'] },
];

const AT_LEAST: Argument = {
  parameters: [],
  let: RULE,
  steps: [
    ...CONDITIONS,
    { name: 'heavy edges', claim: 'a >= r', decisive: true },
    { name: 'light edges up to 1/2', claim: 'light(g, 1 - g) >= r', for: ['g in [0, 1/2]'], decisive: true },
    { name: 'light edges from 1/2', claim: 'light(g, R(g)) >= r', for: ['g in [1/2, b]'], decisive: true },
    // Θ is linear up to R(b) ≥ Q(y). So u and z are linear in t, E − r(1 + g) is concave in t, and its ends decide.
    {
      name: 'edges beside a heavy edge, with none of Q',
      claim: 'beside(y, 0) >= r',
      for: ['y in [b, 1]'],
      decisive: true,
    },
    {
      name: 'edges beside a heavy edge, with all of Q',
      claim: 'beside(y, 1) >= r',
      for: ['y in [b, 1]'],
      decisive: true,
    },
  ],
};

/** One of the cases is below r at one point. */
const BELOW: Argument = {
  parameters: ['g1', 'g2', 'y1', 't1'],
  let: RULE,
  steps: [
    ...CONDITIONS,
    { name: 'ranges of the points', claim: 'min(g1, 1/2 - g1, g2 - 1/2, b - g2, y1 - b, 1 - y1, t1, 1 - t1) >= 0' },
    { name: 'limit', claim: 'min(a, light(g1, 1 - g1), light(g2, R(g2)), beside(y1, t1)) < r', decisive: true },
  ],
};

export const NONLINEAR_STAR: Algorithm = {
  title: 'nonlinear-star, which is a reconstruction,',
  quantity: 'The least ratio of a light edge, a heavy edge and its neighbour',
  graphs: 'bipartite',
  parameters: [unitParameter('a'), unitParameter('b'), unitParameter('c')],
  assumes: [ASSUMED.nonlinearStar, ASSUMED.nonlinearStarBound, ASSUMED.starBound],
  atLeast: AT_LEAST,
  below: BELOW,
};
