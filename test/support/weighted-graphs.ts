import { readWeightedGraph } from '../../verifier/energy/weighted-graph.ts';
import { provedLower, provedUpper } from '../../verifier/energy/witnesses.ts';
import { precise } from './oracles.ts';

/** Edges are [u, v] or [u, v, weight]. */
export const graphOf = (vertices, edges) =>
  readWeightedGraph({ vertices, edges: edges.map(([u, v, weight = '1']) => [u, v, weight]) });

/** The bounds that witnesses prove, as doubles. */
export const lowerBound = (graph, witness) => precise(provedLower(graph, witness)).toNumber();
export const upperBound = (graph, witness) => precise(provedUpper(graph, witness)).toNumber();

/** The greatest weight, in the graph's units. */
export const UNIT = 2 ** 32;
