import type { WeightedGraph } from '../../verifier/energy/weighted-graph.ts';

/** The most triangles that a search works with. A certificate then stays within the verifier's limits. */
export const MAX_TRIANGLES = 200_000;

/** Each triangle once, as three places in the list of edges. Only edges that are still `usable` are looked at. */
export function* triangles(graph: WeightedGraph, usable: (e: number) => boolean): Generator<number[]> {
  const edgeTo = Array.from({ length: graph.vertices }, () => new Map<number, number>());
  for (const [e, { u, v }] of graph.heavy.entries()) {
    const isFewerAtU = edgeTo[u].size < edgeTo[v].size;
    const few = edgeTo[isFewerAtU ? u : v];
    const many = edgeTo[isFewerAtU ? v : u];
    for (const [w, f] of few) {
      if (!usable(e)) break;
      if (!usable(f)) {
        few.delete(w);
        continue;
      }
      const third = many.get(w);
      if (third !== undefined && usable(third)) yield [e, f, third];
    }
    edgeTo[u].set(v, e);
    edgeTo[v].set(u, e);
  }
}

/** Up to MAX_TRIANGLES triangles, each as three entries in a row, and whether the graph has no more. */
export function firstTriangles(graph: WeightedGraph): { sides: Int32Array; isAll: boolean } {
  const sides: number[] = [];
  for (const triangle of triangles(graph, () => true)) {
    if (sides.length === 3 * MAX_TRIANGLES) return { sides: Int32Array.from(sides), isAll: false };
    sides.push(...triangle);
  }
  return { sides: Int32Array.from(sides), isAll: true };
}
