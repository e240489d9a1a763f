// The bound from level 1 with stars and triangles; docs/energy-certificates.md derives it.
import { isPositiveSemidefinite } from '../numbers/psd.ts';
import { demand } from '../refusal.ts';
import { starBound, type Triangle } from './stars.ts';
import type { Edge } from './weighted-graph.ts';

/** A symmetric matrix Q that is zero off the diagonal and the edges, and the multipliers of `starBound`. */
export interface LevelOneDual {
  /** Q_vv for each vertex. */
  readonly diagonal: readonly number[];
  /** Q_uv for each edge: the share of its weight that Q bounds. It may have either sign. */
  readonly shares: readonly number[];
  readonly stars: readonly number[];
  readonly triangles: readonly Triangle[];
}

/** True only if Q ⪰ 0. */
export function isPositiveDual(edges: readonly Edge[], { diagonal, shares }: LevelOneDual): boolean {
  const order = diagonal.length;
  const matrix = new Float64Array(order * order);
  diagonal.forEach((entry, v) => {
    matrix[v * order + v] = entry;
  });
  // As u < v, this is the lower triangle.
  edges.forEach(({ u, v }, e) => {
    matrix[v * order + u] = shares[e];
  });
  return isPositiveSemidefinite(matrix, order);
}

const exactSum = (terms: readonly number[]): bigint => terms.reduce((sum, term) => sum + BigInt(term), 0n);

/**
 * What a dual bounds the energy by, if Q ⪰ 0. The matrix of the a_uv is positive semidefinite with diagonal 1, so
 * trace Q + 2·Σ share·a ≥ 0, and Σ share·(1 − 3a) ≤ Σ share + (3/2)·trace Q. Stars and triangles bound what is left of
 * the weights, whatever its sign.
 */
export function dualValue(edges: readonly Edge[], { diagonal, shares, stars, triangles }: LevelOneDual): bigint {
  const halfOfThreeTraces = (3n * exactSum(diagonal) + 1n) / 2n; // rounded up
  const rest = edges.map(({ u, v, weight }, e) => ({ u, v, weight: weight - shares[e] }));
  return exactSum(shares) + halfOfThreeTraces + starBound(rest, stars, triangles);
}

/** An upper bound on Σ weight·(1 − 3a) at level 2, and so on λmax. */
export function levelOneBound(edges: readonly Edge[], dual: LevelOneDual): bigint {
  demand(isPositiveDual(edges, dual), 'the level-1 matrix is not proved positive semidefinite');
  return dualValue(edges, dual);
}
