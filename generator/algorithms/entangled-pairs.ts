// Entangled pairs on a matching of a product state, or singlets.
import type { RatioParameters } from '../../verifier/claims/ratios/statement.ts';
import type { State } from '../../verifier/energy/state.ts';
import type { WeightedGraph } from '../../verifier/energy/weighted-graph.ts';
import { dot3, frameOf } from '../energy/frames.ts';
import { heavyMatching } from '../energy/matching.ts';
import { alignFrames, angleOf, gaussianRounding, type Instance } from '../energy/rounding.ts';
import { matchingState } from '../energy/simple-states.ts';
import { incidence } from '../energy/structure.ts';
import { numberOf } from '../ratios/choice.ts';
import { bestP, mixtureSearch } from '../ratios/mixture.ts';
import { type Objective, q } from '../ratios/objectives.ts';
import { decimal, maximise } from '../ratios/optimise.ts';
import type { AlgorithmSearch } from './algorithm.ts';

/** The mean energy of an edge with h = x ≥ 0. */
export function pairsEnergy(mu: number, sigma: number, x: number): number {
  const gain = q(x) - 1;
  return 1 + (1 - sigma * sigma) * gain + mu * sigma * (1 + (1 + sigma) * gain) * x;
}

const objective =
  (mu: number, sigma: number): Objective =>
  (x, p) =>
    (p * pairsEnergy(mu, sigma, x) + (1 - p) * (1 + 3 * mu * x)) / (2 + 2 * x);

const bestSigma = (mu: number): number => maximise((sigma) => bestP(objective(mu, sigma)).value, 0, 1, 1e-7).at;

/**
 * The theorem shrinks the spin of an unmatched qubit, by mixing it with its opposite. The energy is linear in each spin,
 * so taking the better of the two, for one qubit after another, does at least as well.
 */
function chooseSigns(graph: WeightedGraph, spins: number[][], matched: ReadonlySet<number>, shrink: number): void {
  const lengths = spins.map(() => shrink);
  incidence(graph).forEach((edges, vertex) => {
    if (matched.has(vertex)) return;
    let alignment = 0;
    for (const { u, v, weight } of edges.map((e) => graph.heavy[e])) {
      const other = u + v - vertex;
      alignment += weight * lengths[other] * dot3(spins[vertex], spins[other]);
    }
    if (alignment > 0) spins[vertex] = spins[vertex].map((entry) => -entry);
    lengths[vertex] = 1;
  });
}

/** Entangles the pairs of a matching of greatest gain, among unit Bloch vectors, in one of `rounds` rounds. */
export function pairUp(graph: WeightedGraph, drawn: readonly number[][], sigma: number, rounds = 1): State {
  const spins = [...drawn];
  const gainful = graph.heavy
    .map(({ u, v, weight }, place) => ({
      u,
      v,
      place,
      weight: weight * sigma * (1 - (1 + sigma) * dot3(spins[u], spins[v])),
    }))
    .filter(({ weight }) => weight > 0);
  const pairs = heavyMatching(graph.vertices, gainful, rounds).map((e) => gainful[e]);
  chooseSigns(graph, spins, new Set(pairs.flatMap(({ u, v }) => [u, v])), Math.sqrt(1 - sigma * sigma));

  const frames = spins.map((spin) => frameOf(spin));
  alignFrames(frames, spins, pairs);
  const angles = graph.heavy.map(() => 0);
  for (const { place } of pairs) angles[place] = angleOf(sigma * sigma);
  return { frames, singlets: [], angles };
}

const normalised = (spin: number[]): number[] => spin.map((entry) => entry / Math.hypot(...spin));

export function pairedStates(instance: Instance, sigma: number): State[] {
  const { graph, rounds } = instance;
  const drawSpins = gaussianRounding(instance);
  return Array.from({ length: rounds }, () => pairUp(graph, drawSpins().map(normalised), sigma, rounds));
}

const MIXTURE = mixtureSearch((parameters) => objective(numberOf(parameters, 'mu'), numberOf(parameters, 'sigma')));

const withBestSigma = (parameters: RatioParameters): RatioParameters => ({
  ...parameters,
  sigma: decimal(bestSigma(numberOf(parameters, 'mu')), 7),
});

export const ENTANGLED_PAIRS: AlgorithmSearch = {
  ...MIXTURE,

  optimise: (choice) => ({ sigma: (choice.sigma as string) ?? decimal(bestSigma(numberOf(choice, 'mu')), 7) }),

  // The energy is concave in σ, so the points that bound the best σ bound every other.
  belowForAllValues: (parameters) => MIXTURE.belowValues(withBestSigma(parameters)),

  round: (instance, parameters) => [
    ...pairedStates(instance, numberOf(parameters, 'sigma')),
    matchingState(instance.graph),
  ],
};
