// An algorithm that returns the better of two states does at least as well as their mixture with the weights p and 1 − p.
import type { Argument } from '../../analysis/argument.ts';
import { within } from '../steps.ts';

/** The mixture's energy on an edge with h = x, over the SDP's 2 + 2x. It is linear in p. */
export interface Mixture {
  readonly let: readonly string[];
  at(x: string, p: string): string;
}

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
