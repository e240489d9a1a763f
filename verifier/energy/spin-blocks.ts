// The level-2 moment matrix of a spin-symmetric L, in four blocks; docs/energy-certificates.md derives them.
//
// Moment 0 is L(1). Moment 1 + k is a_ij = L(x_i·x_j) for pair number k. Then each four vertices have three moments
// L(x_i·x_j·y_k·y_l), one for each way to pair them. All lie in [−1, 1].
import { pairCount, pairIndex } from '../census/graph.ts';
import { isPositiveSemidefinite } from '../numbers/psd.ts';
import { demand } from '../refusal.ts';
import type { Edge } from './weighted-graph.ts';

/** Indexed by 1 and σ_i·σ_j; by x_i; by x_i·y_j − y_i·x_j; and by x_i·y_j + y_i·x_j. The last two are halved. */
export const blockOrders = (n: number): number[] => [1 + pairCount(n), n, pairCount(n), pairCount(n)];

const SCALAR = 0;
const SINGLE = 1;
const ANTISYMMETRIC = 2;
const SYMMETRIC = 3;

const tripleCount = (n: number): number => (n * (n - 1) * (n - 2)) / 6;
const quadrupleCount = (n: number): number => (n * (n - 1) * (n - 2) * (n - 3)) / 24;

/** The number of moments on n vertices, L(1) included. */
export const momentCount = (n: number): number => 1 + pairCount(n) + 3 * quadrupleCount(n);

/** The number of the moment a_ij. */
export const twoBody = (i: number, j: number): number => 1 + pairIndex(Math.min(i, j), Math.max(i, j));

/** The number of the moment that pairs i with j, and k with l. */
function fourBody(n: number, i: number, j: number, k: number, l: number): number {
  const [a, b, c, d] = [i, j, k, l].sort((x, y) => x - y);
  const isInFirstPair = a === i || a === j;
  const partner = isInFirstPair ? i + j - a : k + l - a;
  // The place of {a, b, c, d} among the sets of four, ordered by their greatest members first.
  const rank = a + pairCount(b) + tripleCount(c) + quadrupleCount(d);
  return 1 + pairCount(n) + 3 * rank + [b, c, d].indexOf(partner);
}

type TermVisitor = (block: number, row: number, column: number, moment: number, coefficient: number) => void;

/** Visits each term of each entry in the lower triangles. */
export function forEachTerm(n: number, term: TermVisitor): void {
  const pairs: [number, number][] = [];
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < j; i++) pairs.push([i, j]);
  }
  term(SCALAR, 0, 0, 0, 1);
  for (let i = 0; i < n; i++) term(SINGLE, i, i, 0, 1);
  pairs.forEach(([i, j], e) => {
    term(SCALAR, 1 + e, 0, 1 + e, 3);
    term(SINGLE, j, i, 1 + e, 1);
    pairs.slice(0, e + 1).forEach(([k, l], f) => {
      // One moment's coefficients in the three blocks that have an entry for the pairs e and f.
      const inAllThree = (moment: number, scalar: number, antisymmetric: number, symmetric: number): void => {
        term(SCALAR, 1 + e, 1 + f, moment, scalar);
        if (antisymmetric !== 0) term(ANTISYMMETRIC, e, f, moment, antisymmetric);
        if (symmetric !== 0) term(SYMMETRIC, e, f, moment, symmetric);
      };
      if (e === f) {
        inAllThree(0, 3, 1, 1);
        inAllThree(1 + e, -6, -1, 1);
      } else if (i === k) {
        inAllThree(twoBody(j, l), 3, 1, 1);
      } else if (j === l) {
        inAllThree(twoBody(i, k), 3, 1, 1);
      } else if (i === l) {
        // With f before e, k < l ≤ j, so this is the only other way to share a vertex.
        inAllThree(twoBody(j, k), 3, -1, 1);
      } else {
        inAllThree(fourBody(n, i, j, k, l), 9, 0, 0);
        inAllThree(fourBody(n, i, k, j, l), 3, 1, 1);
        inAllThree(fourBody(n, i, l, j, k), 3, -1, 1);
      }
    });
  });
}

/** The place of an entry in a lower triangle that is listed row by row. */
export const triangleIndex = (row: number, column: number): number => pairIndex(column, row + 1);

/** True only if the symmetric matrix with this lower triangle is positive semidefinite. */
export function isPositiveTriangle(triangle: ArrayLike<number>, order: number): boolean {
  const matrix = new Float64Array(order * order);
  for (let row = 0; row < order; row++) {
    for (let column = 0; column <= row; column++) matrix[row * order + column] = triangle[triangleIndex(row, column)];
  }
  return isPositiveSemidefinite(matrix, order);
}

/**
 * An upper bound on the value of SDP², and so on λmax, from one integer matrix Q ⪰ 0 for each block M. Since
 * ⟨Q, M⟩ ≥ 0, the objective Σ weight·(1 − 3a) is at most itself plus Σ ⟨Q, M⟩, a linear form in moments from [−1, 1].
 */
export function levelTwoBound(n: number, edges: readonly Edge[], duals: readonly (readonly number[])[]): bigint {
  for (const [block, order] of blockOrders(n).entries()) {
    demand(isPositiveTriangle(duals[block], order), `block ${block} is not proved positive semidefinite`);
  }
  const form = new Array<bigint>(momentCount(n)).fill(0n);
  for (const { u, v, weight } of edges) {
    form[0] += BigInt(weight);
    form[twoBody(u, v)] -= BigInt(3 * weight);
  }
  forEachTerm(n, (block, row, column, moment, coefficient) => {
    const entry = BigInt(duals[block][triangleIndex(row, column)]);
    const copies = row === column ? 1 : 2;
    form[moment] += entry * BigInt(copies * coefficient);
  });
  // Moment 0 is 1, and each other adds at most the absolute value of its coefficient.
  let bound = form[0];
  for (const coefficient of form.slice(1)) bound += coefficient < 0n ? -coefficient : coefficient;
  return bound;
}
