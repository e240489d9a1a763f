import { createRequire } from 'node:module';
import type { Edge } from '../../verifier/energy/weighted-graph.ts';

type Blossom = (edges: number[][]) => number[];

/** Edmonds' algorithm takes cubic time. */
const EXACT_VERTICES = 600;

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

/** The places of the edges in a matching: of maximum weight up to 600 vertices, and greedy beyond. */
export function heavyMatching(vertices: number, edges: readonly Edge[]): number[] {
  const greatest = edges.reduce((most, { weight }) => Math.max(most, weight), 0);
  if (greatest === 0) return [];
  return vertices <= EXACT_VERTICES ? maximumMatching(edges, greatest) : greedyMatching(edges);
}
