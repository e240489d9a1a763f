import { demand } from '../refusal.ts';
import type { Edge } from './weighted-graph.ts';

/** Three edges, by their places in the list, and a multiplier ≥ 0. */
export type Triangle = readonly [number, number, number, number];

/**
 * An upper bound on Σ weight·(2 + 2h) at level 2, and so on λmax, from multipliers y ≥ 0 for the stars (Σ h⁺ ≤ 1) and
 * t ≥ 0 for triangles (Σ h ≤ 0). With r = weight − Σ t on an edge uv, we have Σ weight·h ≤ Σ r·h, and on [−1, 1]
 * r·h ≤ (y_u + y_v)·h⁺ + max(0, −r, r − y_u − y_v). The weights may have either sign.
 */
export function starBound(edges: readonly Edge[], stars: readonly number[], triangles: readonly Triangle[]): bigint {
  const rest = edges.map(({ weight }) => BigInt(weight));
  for (const [a, b, c, multiplier] of triangles) {
    const sides = [a, b, c];
    const corners = sides.flatMap((e) => [edges[e].u, edges[e].v]);
    // Three different edges on three vertices form a triangle.
    const isTriangle = new Set(sides).size === 3 && new Set(corners).size === 3;
    demand(isTriangle, `the edges ${a}, ${b} and ${c} form no triangle`);
    for (const e of sides) rest[e] -= BigInt(multiplier);
  }
  let total = 0n;
  for (const y of stars) total += BigInt(y);
  edges.forEach(({ u, v, weight }, e) => {
    total += BigInt(weight);
    // max(0, −r, r − y_u − y_v)
    const uncovered = rest[e] < 0n ? -rest[e] : rest[e] - BigInt(stars[u]) - BigInt(stars[v]);
    if (uncovered > 0n) total += uncovered;
  });
  return 2n * total;
}
