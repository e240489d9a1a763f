// States that need no SDP, for graphs of any size.
import type { State } from '../../verifier/energy/state.ts';
import type { WeightedGraph } from '../../verifier/energy/weighted-graph.ts';
import { seededRandom } from '../random.ts';
import { frameOf, OPPOSITE_FRAMES } from './frames.ts';
import { heavyMatching } from './matching.ts';
import { bipartition } from './structure.ts';

/** Several algorithms ask for the same one. */
const matchings = new WeakMap<WeightedGraph, number[]>();

/**
 * Singlets on a maximum-weight matching. The paper leaves the other qubits maximally mixed. They have only matched
 * neighbours, so any pure state of theirs has the same energy.
 */
export function matchingState(graph: WeightedGraph): State {
  const singlets = matchings.get(graph) ?? heavyMatching(graph.vertices, graph.heavy);
  matchings.set(graph, singlets);
  return { frames: Array.from({ length: graph.vertices }, () => [1, 0, 0, 0]), singlets, angles: [] };
}

/** Up on one side of a bipartite graph and down on the other. Else each spin in turn is set against its neighbours. */
export function productState(graph: WeightedGraph): State {
  const parts = bipartition(graph);
  if ('sides' in parts) return { frames: parts.sides.map((side) => OPPOSITE_FRAMES[side]), singlets: [], angles: [] };
  const random = seededRandom(1);
  const spins = Array.from({ length: graph.vertices }, () => [random.normal(), random.normal(), random.normal()]);
  const neighbours = spins.map((): [number, number][] => []);
  for (const { u, v, weight } of graph.heavy) {
    neighbours[u].push([v, weight]);
    neighbours[v].push([u, weight]);
  }
  for (let sweep = 0; sweep < 60; sweep++) {
    neighbours.forEach((list, v) => {
      const field = [0, 0, 0];
      for (const [u, weight] of list) {
        for (let axis = 0; axis < 3; axis++) field[axis] -= weight * spins[u][axis];
      }
      const strength = Math.hypot(...field);
      if (strength > 0) spins[v] = field.map((entry) => entry / strength);
    });
  }
  return { frames: spins.map((spin) => frameOf(spin)), singlets: [], angles: [] };
}
