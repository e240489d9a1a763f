import type { GraphClass } from '../../verifier/claims/graph-classes.ts';
import { findTriangle, type WeightedGraph } from '../../verifier/energy/weighted-graph.ts';

/** The integer that stands for the greatest weight. */
export const FULL_WEIGHT = 2 ** 32;

/** For each vertex, the places of its edges in the list. */
export function incidence({ vertices, heavy }: WeightedGraph): number[][] {
  const edgesAt = Array.from({ length: vertices }, (): number[] => []);
  heavy.forEach(({ u, v }, e) => [u, v].forEach((end) => edgesAt[end].push(e)));
  return edgesAt;
}

/** The side of each vertex, or else an odd cycle. */
export function bipartition(graph: WeightedGraph): { sides: number[] } | { oddCycle: number[] } {
  const edgesAt = incidence(graph);
  const [sides, parents]: number[][] = [[], []];
  for (let root = 0; root < graph.vertices; root++) {
    if (sides[root] !== undefined) continue;
    sides[root] = 0;
    const queue = [root];
    for (const u of queue) {
      for (const v of edgesAt[u].map((e) => graph.heavy[e].u + graph.heavy[e].v - u)) {
        if (sides[v] === undefined) {
          [sides[v], parents[v]] = [1 - sides[u], u];
          queue.push(v);
        } else if (sides[v] === sides[u]) {
          // In a breadth-first search the two are equally deep, so their paths meet after equally many steps.
          const [left, right] = [[u], [v]];
          while (left[0] !== right[0]) [left, right].forEach((path) => path.unshift(parents[path[0]]));
          return { oddCycle: [...left, ...right.slice(1).reverse()] };
        }
      }
    }
  }
  return { sides };
}

export const isBipartite = (graph: WeightedGraph): boolean => 'sides' in bipartition(graph);

/** The narrowest of the paper's classes that holds the graph. */
export const graphClassOf = (graph: WeightedGraph): GraphClass =>
  isBipartite(graph) ? 'bipartite' : findTriangle(graph) ? 'general' : 'triangle-free';
