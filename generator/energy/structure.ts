import type { GraphClass } from '../../verifier/claims/graph-classes.ts';
import { type Edge, findTriangle, type WeightedGraph } from '../../verifier/energy/weighted-graph.ts';

/** The integer that stands for the greatest weight. */
export const FULL_WEIGHT = 2 ** 32;

export const otherEnd = ({ u, v }: Edge, end: number): number => (end === u ? v : u);

/** For each vertex, the places of its edges in the list. */
export function incidence({ vertices, heavy }: WeightedGraph): number[][] {
  const edgesAt = Array.from({ length: vertices }, (): number[] => []);
  heavy.forEach(({ u, v }, e) => {
    edgesAt[u].push(e);
    edgesAt[v].push(e);
  });
  return edgesAt;
}

/** The cycle that an edge closes between two equally deep vertices of a search tree. */
function cycleThrough(u: number, v: number, parents: readonly number[]): number[] {
  const left = [u];
  const right = [v];
  while (left[0] !== right[0]) {
    left.unshift(parents[left[0]]);
    right.unshift(parents[right[0]]);
  }
  return [...left, ...right.slice(1).reverse()];
}

/** The side of each vertex, or else an odd cycle. */
export function bipartition(graph: WeightedGraph): { sides: number[] } | { oddCycle: number[] } {
  const edgesAt = incidence(graph);
  const sides: number[] = [];
  const parents: number[] = [];
  for (let root = 0; root < graph.vertices; root++) {
    if (sides[root] !== undefined) continue;
    sides[root] = 0;
    const queue = [root];
    for (const u of queue) {
      for (const e of edgesAt[u]) {
        const v = otherEnd(graph.heavy[e], u);
        if (sides[v] === undefined) {
          sides[v] = 1 - sides[u];
          parents[v] = u;
          queue.push(v);
        } else if (sides[v] === sides[u]) {
          // In a breadth-first search the two are equally deep.
          return { oddCycle: cycleThrough(u, v, parents) };
        }
      }
    }
  }
  return { sides };
}

export const isBipartite = (graph: WeightedGraph): boolean => 'sides' in bipartition(graph);

/** The narrowest of the paper's classes that holds the graph. */
export function graphClassOf(graph: WeightedGraph): GraphClass {
  if (isBipartite(graph)) return 'bipartite';
  return findTriangle(graph) ? 'general' : 'triangle-free';
}
