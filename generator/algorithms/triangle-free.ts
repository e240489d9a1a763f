// Algorithm 4.1, with the repair F1.
import type { State } from '../../verifier/energy/state.ts';
import { frameOf } from '../energy/frames.ts';
import { heavyMatching } from '../energy/matching.ts';
import { alignFrames, angleOf, edgeValues, gaussianRounding, type Instance, pairPhase } from '../energy/rounding.ts';
import { matchingState } from '../energy/simple-states.ts';
import { bestOfFamily, isFixed, numberOf } from '../ratios/choice.ts';
import { bestP, mixtureSearch } from '../ratios/mixture.ts';
import { objective, q, type ThetaFunction, thetaFunction, zetaAt } from '../ratios/objectives.ts';
import { decimal, maximise, type Optimum, slopeAt } from '../ratios/optimise.ts';
import type { AlgorithmSearch, Values } from './algorithm.ts';

/** The Lagrange multiplier at the best point of the two-point argument. */
export function twoPointWeight(mu: number): Values {
  const atZero = (z: number, p: number): number => zetaAt(mu, 0, p, 0, 1 - (1 - z) ** 2);
  const atHalf = (z: number, p: number): number => zetaAt(mu, 0.5, p, z, z);
  const bestZ = (p: number): Optimum => maximise((z) => Math.min(atZero(z, p), atHalf(z, p)), 1e-6, 0.5);
  const p = maximise((trial) => bestZ(trial).value, 0.01, 1).at;
  const [fall, rise] = [atZero, atHalf].map((f) => slopeAt((z) => f(z, p), bestZ(p).at));
  return { weight: decimal(Math.max(0, rise) / (Math.max(0, rise) - fall)) };
}

/** Steps 2 to 8. The x axis of a frame is the Hermitian P_i of the repair. */
export function rotatedStates(instance: Instance, theta: ThetaFunction): State[] {
  const { graph, random, rounds } = instance;
  const h = edgeValues(instance);
  const hPlus = h.map((value) => Math.max(0, value));
  // (4.1)
  const modified = graph.heavy.map((edge, e) => ({
    ...edge,
    weight: edge.weight * q(h[e]) * Math.sqrt(theta(hPlus[e]) * (1 - theta(1 - hPlus[e]))),
  }));
  const matching = heavyMatching(graph.vertices, modified).map((e) => graph.heavy[e]);
  const drawSpins = gaussianRounding(instance);
  return Array.from({ length: rounds }, () => {
    const spins = drawSpins();
    const frames = spins.map((spin) => frameOf(spin, 2 * Math.PI * random.uniform()));
    alignFrames(frames, spins, matching);
    const angles = graph.heavy.map(({ u, v }, e) => {
      const angle = angleOf(theta(hPlus[e]));
      return pairPhase(frames[u], frames[v]) <= 0 ? angle : 0 - angle;
    });
    return { frames, singlets: [], angles };
  });
}

export const TRIANGLE_FREE: AlgorithmSearch = {
  ...mixtureSearch((parameters) => objective(numberOf(parameters, 'mu'), thetaFunction(parameters.theta!))),

  optimise(choice) {
    if (isFixed(choice.theta)) return { theta: choice.theta };
    const mu = numberOf(choice, 'mu');
    return { theta: bestOfFamily(choice.theta?.family ?? 'exponential', (theta) => bestP(objective(mu, theta)).value) };
  },

  belowForAllValues: (parameters) => twoPointWeight(numberOf(parameters, 'mu')),

  round: (instance, { theta }) => [...rotatedStates(instance, thetaFunction(theta!)), matchingState(instance.graph)],
};
