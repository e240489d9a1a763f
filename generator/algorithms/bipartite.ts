// Algorithm 5.1.
import type { Theta } from '../../verifier/claims/ratios/theta.ts';
import type { State } from '../../verifier/energy/state.ts';
import { rational, readRational } from '../../verifier/numbers/rational.ts';
import { expectInput } from '../../verifier/refusal.ts';
import { OPPOSITE_FRAMES } from '../energy/frames.ts';
import { angleOf, edgeValues, type Instance } from '../energy/rounding.ts';
import { bipartition } from '../energy/structure.ts';
import { bestHeavyEdges, bestKnots, type HeavyEdges, threePointWeights, worstDelta } from '../ratios/bipartite.ts';
import { bestOfFamily, type Choice, isFixed, numberIfFixed, numberOf } from '../ratios/choice.ts';
import { thetaFunction } from '../ratios/objectives.ts';
import { decimal } from '../ratios/optimise.ts';
import type { AlgorithmSearch } from './algorithm.ts';

const heavyEdgesOf = (choice: Choice): HeavyEdges => ({
  hMax: numberIfFixed(choice, 'hMax'),
  thetaStar: numberIfFixed(choice, 'thetaStar'),
});

function bestTheta(choice: Choice): Theta {
  if (isFixed(choice.theta)) return choice.theta;
  const given = heavyEdgesOf(choice);
  if (!choice.theta) return bestKnots(given);
  return bestOfFamily(choice.theta.family, (theta) => bestHeavyEdges(theta, given).value);
}

/** (5.1) and (5.2), with sin²θ given by an edge's h. */
export function bipartiteState(instance: Instance, squaredSine: (h: number) => number): State {
  const { sides } = bipartition(instance.graph) as { sides: number[] };
  // On V⁰ the frame keeps |0⟩ and turns X into Y. On V¹ it is X, which flips the qubit.
  const frames = sides.map((side) => OPPOSITE_FRAMES[side]);
  return { frames, singlets: [], angles: edgeValues(instance).map((h) => angleOf(squaredSine(h))) };
}

export const BIPARTITE: AlgorithmSearch = {
  expectChoice({ hMax }) {
    if (hMax === undefined) return;
    const h = readRational(hMax, 'h_max');
    expectInput(h.mul(h).compare(rational(3n, 4n)) >= 0, 'h_max must be at least √3/2 = 0.86602…');
  },

  optimise(choice) {
    const theta = bestTheta(choice);
    const { hMax, thetaStar } = bestHeavyEdges(thetaFunction(theta), heavyEdgesOf(choice));
    return {
      theta,
      hMax: (choice.hMax as string) ?? decimal(hMax),
      thetaStar: (choice.thetaStar as string) ?? decimal(thetaStar),
    };
  },

  estimate: (parameters) => bestHeavyEdges(thetaFunction(parameters.theta!), heavyEdgesOf(parameters)).value,

  atLeastValues: () => ({}),

  belowValues(parameters) {
    const hMax = numberOf(parameters, 'hMax');
    const worst = worstDelta(thetaFunction(parameters.theta!), hMax).at;
    return { x1: worst > hMax - 1e-10 ? (parameters.hMax as string) : decimal(worst) };
  },

  belowForAllValues: (_, bound) => threePointWeights(bound),

  round(instance, parameters) {
    const theta = thetaFunction(parameters.theta!);
    const hMax = numberOf(parameters, 'hMax');
    const thetaStar = numberOf(parameters, 'thetaStar');
    return [bipartiteState(instance, (h) => (h <= hMax ? theta(Math.max(0, h)) : thetaStar))];
  },
};
