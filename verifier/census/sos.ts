// Sums of squares in 1 and the h_ij = −SWAP_ij. They have degree 2 in the Pauli variables, so L is nonnegative on
// them from level 2 on. A Gram matrix has index 0 for the constant and 1 + k for pair number k.
import { isPositiveSemidefinite } from '../numbers/psd.ts';
import { demand } from '../refusal.ts';
import { type Graph, hasEdge, pairCount, pairIndex } from './graph.ts';

/** Keeps every sum below, times 1000, under 2⁵². */
export const LARGEST_GRAM_ENTRY = 100_000_000;

/** An entry of the lower triangle. Where its two pairs share one vertex, `third` completes their triangle. */
type GramCell = { readonly row: number; readonly column: number; readonly third?: number };

function listGramCells(vertices: number): GramCell[] {
  // Each pair as the set of its two vertices.
  const pairs: number[] = [];
  for (let j = 1; j < vertices; j++) {
    for (let i = 0; i < j; i++) pairs[pairIndex(i, j)] = (1 << i) | (1 << j);
  }
  const cells: GramCell[] = [{ row: 0, column: 0 }];
  for (let k = 0; k < pairs.length; k++) {
    const row = 1 + k;
    cells.push({ row, column: 0 });
    for (let l = 0; l < k; l++) {
      if ((pairs[k] & pairs[l]) === 0) continue;
      const third = 1 + pairs.indexOf(pairs[k] ^ pairs[l]);
      cells.push({ row, column: 1 + l, third });
    }
    cells.push({ row, column: row });
  }
  return cells;
}

const cellsByVertices: GramCell[][] = [];

/** The entries that may be nonzero, row by row: all but those of two disjoint pairs. */
export function gramCells(vertices: number): GramCell[] {
  cellsByVertices[vertices] ??= listGramCells(vertices);
  return cellsByVertices[vertices];
}

/** The coefficients of Σ Q_ab·h_a·h_b, which is linear by h² = 1 and h_e·h_f + h_f·h_e = −(1 + h_e + h_f + h_third). */
export function linearForm(vertices: number, gram: readonly number[]): number[] {
  const form = new Array<number>(1 + pairCount(vertices)).fill(0);
  gramCells(vertices).forEach(({ row, column, third }, cell) => {
    if (row === column) {
      form[0] += gram[cell];
    } else if (third === undefined) {
      // The constant times one h, on both sides of the diagonal.
      form[row] += 2 * gram[cell];
    } else {
      for (const index of [0, row, column, third]) form[index] -= gram[cell];
    }
  });
  return form;
}

/** True only if the matrix with these entries in its `gramCells` is positive semidefinite. */
export function isGramMatrix(vertices: number, gram: readonly number[]): boolean {
  const order = 1 + pairCount(vertices);
  const matrix = new Float64Array(order * order);
  gramCells(vertices).forEach(({ row, column }, cell) => {
    matrix[row * order + column] = gram[cell];
  });
  return isPositiveSemidefinite(matrix, order);
}

/** The greatest value of scale·Σ_edges h + Σ Q_ab·h_a·h_b with h in [0, 1] on edges and in [−1, 0] on other pairs. */
export function signBoxMaximum(graph: Graph, scale: number, gram: readonly number[]): number {
  const form = linearForm(graph.length, gram);
  let total = form[0];
  for (let j = 1; j < graph.length; j++) {
    for (let i = 0; i < j; i++) {
      const coefficient = form[1 + pairIndex(i, j)];
      // A linear term is greatest at an end of its range: at h = 0, or else at 1 on an edge and −1 elsewhere.
      const atFarEnd = hasEdge(graph, i, j) ? coefficient + scale : -coefficient;
      total += Math.max(0, atFarEnd);
    }
  }
  return total;
}

/**
 * Bounds Σ h⁺, in thousandths, where `graph` is the graph of the pairs with h > 0. The bound uses those signs, so it
 * can fall below c(graph, 2) and is of use only inside a chain.
 */
export function signBoxBound(graph: Graph, scale: number, gram: readonly number[]): number {
  // Q ⪰ 0 gives L(Σ Q_ab·h_a·h_b) ≥ 0, so adding that form cannot lower Σ_edges h.
  demand(isGramMatrix(graph.length, gram), 'the Gram matrix is not proved positive semidefinite');
  return Math.ceil((1000 * signBoxMaximum(graph, scale, gram)) / scale);
}
