// Graphs with their optimal states, to test the rounding algorithms on.
import { gramVectors } from '../../generator/energy/rounding.ts';
import { correlations, topState } from '../../generator/energy/spectrum.ts';
import { seededRandom } from '../../generator/random.ts';
import { prepareState } from './oracles.ts';
import { graphOf } from './weighted-graphs.ts';

export function optimalInstance(n, edges, rounds) {
  const graph = graphOf(n, edges);
  return { graph, vectors: gramVectors(correlations(n, topState(graph))), random: seededRandom(1), rounds };
}

/** For each edge, its energy in a state vector, averaged over the states. */
export function meanEdgeEnergies(n, edges, states) {
  const simulated = states.map((state) => prepareState(n, edges, state));
  return edges.map(([u, v]) => simulated.reduce((sum, state) => sum + state.energy([[u, v]]), 0) / states.length);
}
