import { demand } from '../refusal.ts';
import type { Edge } from './weighted-graph.ts';

/** Three edges, by their places in the list, and a multiplier ≥ 0. */
export type Triangle = readonly [number, number, number, number];

/**
 * An upper bound on Σ weight·(2 + 2h) at level 2, and so on λmax, from multipliers y ≥ 0 for the stars (Σ h⁺ ≤ 1) and
 * t ≥ 0 for triangles (Σ h ≤ 0). With r = weight − Σ t on an edge uv, we have Σ weight·h ≤ Σ r·h, and on [−1, 1]
 * r·h ≤ (y_u + y_v)·h⁺ + max(0, −r, r − y_u − y_v).
 */
export function starBound(edges: readonly Edge[], stars: readonly number[], triangles: readonly Triangle[]): bigint {
  const rest = edges.map(({ weight }) => BigInt(weight));
  for (const [a, b, c, multiplier] of triangles) {
    const ends = new Set([a, b, c].flatMap((e) => [edges[e].u, edges[e].v]));
    demand(new Set([a, b, c]).size === 3 && ends.size === 3, `the edges ${a}, ${b} and ${c} form no triangle`);
    for (const e of [a, b, c]) rest[e] -= BigInt(multiplier);
  }
  let total = stars.reduce((sum, y) => sum + BigInt(y), 0n);
  edges.forEach(({ u, v, weight }, e) => {
    const uncovered = rest[e] < 0n ? -rest[e] : rest[e] - BigInt(stars[u]) - BigInt(stars[v]);
    total += BigInt(weight) + (uncovered > 0n ? uncovered : 0n);
  });
  return 2n * total;
}
