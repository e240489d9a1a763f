import { createRequire } from 'node:module';
import type { Edge } from '../../verifier/energy/weighted-graph.ts';

type Blossom = (edges: number[][]) => number[];

/** Up to here a matching is always of maximum weight, as the theorems' guarantees need. */
const ALWAYS_EXACT_VERTICES = 100;
/** Edmonds' algorithm takes about vertices × edges steps, and a few seconds for this many. */
const EXACT_WORK = 5e7;

function maximumMatching(edges: readonly Edge[], greatestWeight: number): number[] {
  const blossom = createRequire(import.meta.url)('edmonds-blossom-fixed') as Blossom;
  const mates = blossom(edges.map(({ u, v, weight }) => [u, v, Math.ceil((weight / greatestWeight) * 2 ** 32)]));
  return [...edges.keys()].filter((e) => mates[edges[e].u] === edges[e].v);
}

function greedyMatching(edges: readonly Edge[]): number[] {
  const heaviestFirst = [...edges.keys()].sort((a, b) => edges[b].weight - edges[a].weight);
  const matched = new Set<number>();
  const matching: number[] = [];
  for (const e of heaviestFirst) {
    const { u, v } = edges[e];
    if (matched.has(u) || matched.has(v)) continue;
    matched.add(u);
    matched.add(v);
    matching.push(e);
  }
  return matching;
}

/**
 * The places of the edges in a matching. It is of maximum weight, unless finding `repeats` such matchings would take too
 * long; then it is greedy.
 */
export function heavyMatching(vertices: number, edges: readonly Edge[], repeats = 1): number[] {
  const greatest = edges.reduce((most, { weight }) => Math.max(most, weight), 0);
  if (greatest === 0) return [];
  const isAffordable = vertices <= ALWAYS_EXACT_VERTICES || repeats * vertices * edges.length <= EXACT_WORK;
  return isAffordable ? maximumMatching(edges, greatest) : greedyMatching(edges);
}
