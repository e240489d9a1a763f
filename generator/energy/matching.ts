import { createRequire } from 'node:module';
import type { Edge } from '../../verifier/energy/weighted-graph.ts';

type Blossom = (edges: number[][]) => number[];

/** Edmonds' algorithm takes cubic time. */
const EXACT_VERTICES = 600;

/** The places of the edges in a matching: of maximum weight up to 600 vertices, and greedy beyond. */
export function heavyMatching(vertices: number, edges: readonly Edge[]): number[] {
  const greatest = edges.reduce((most, { weight }) => Math.max(most, weight), 0);
  if (greatest === 0) return [];
  if (vertices <= EXACT_VERTICES) {
    const blossom = createRequire(import.meta.url)('edmonds-blossom-fixed') as Blossom;
    const mates = blossom(edges.map(({ u, v, weight }) => [u, v, Math.ceil((weight / greatest) * 2 ** 32)]));
    return edges.flatMap(({ u, v }, e) => (mates[u] === v ? [e] : []));
  }
  const matched = new Set<number>();
  return [...edges.keys()]
    .sort((a, b) => edges[b].weight - edges[a].weight)
    .filter((e) => !matched.has(edges[e].u) && !matched.has(edges[e].v) && matched.add(edges[e].u).add(edges[e].v));
}
