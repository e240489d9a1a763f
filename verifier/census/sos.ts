// Sums of squares in 1 and the h_ij = −SWAP_ij. They have degree 2 in the Pauli variables, so L is nonnegative on
// them from level 2 on. A Gram matrix has index 0 for the constant and 1 + k for pair number k.
import { type Graph, pairCount, pairIndex } from './graph.ts';
import { isPositiveSemidefinite } from '../numbers/psd.ts';
import { demand } from '../refusal.ts';

/** Keeps every sum below, times 1000, under 2⁵². */
export const LARGEST_GRAM_ENTRY = 100_000_000;

/** An entry of the lower triangle. Where its two pairs share one vertex, `third` completes their triangle. */
type GramCell = { readonly row: number; readonly column: number; readonly third?: number };

const cellsByOrder: GramCell[][] = [];

/** The entries that may be nonzero, row by row: all but those of two disjoint pairs. */
export function gramCells(vertices: number): GramCell[] {
  if (cellsByOrder[vertices]) return cellsByOrder[vertices];
  const pairs: number[] = [];
  for (let j = 1; j < vertices; j++) for (let i = 0; i < j; i++) pairs[pairIndex(i, j)] = (1 << i) | (1 << j);
  const cells: GramCell[] = [{ row: 0, column: 0 }];
  pairs.forEach((pair, k) => {
    cells.push({ row: k + 1, column: 0 });
    pairs.slice(0, k).forEach((other, l) => {
      if (pair & other) cells.push({ row: k + 1, column: l + 1, third: 1 + pairs.indexOf(pair ^ other) });
    });
    cells.push({ row: k + 1, column: k + 1 });
  });
  return (cellsByOrder[vertices] = cells);
}

/** The coefficients of Σ Q_ab·h_a·h_b, which is linear by h² = 1 and h_e·h_f + h_f·h_e = −(1 + h_e + h_f + h_third). */
export function linearForm(vertices: number, gram: readonly number[]): number[] {
  const form = new Array<number>(1 + pairCount(vertices)).fill(0);
  gramCells(vertices).forEach(({ row, column, third }, cell) => {
    if (row === column) form[0] += gram[cell];
    else if (third === undefined) form[row] += 2 * gram[cell];
    else for (const index of [0, row, column, third]) form[index] -= gram[cell];
  });
  return form;
}

export function isGramMatrix(vertices: number, gram: readonly number[]): boolean {
  const order = 1 + pairCount(vertices);
  const matrix = new Float64Array(order * order);
  gramCells(vertices).forEach(({ row, column }, cell) => (matrix[row * order + column] = gram[cell]));
  return isPositiveSemidefinite(matrix, order);
}

/** The greatest value of scale·Σ_edges h + Σ Q_ab·h_a·h_b with h in [0, 1] on edges and in [−1, 0] on other pairs. */
export function signBoxMaximum(graph: Graph, scale: number, gram: readonly number[]): number {
  const form = linearForm(graph.length, gram);
  let total = form[0];
  for (let j = 1; j < graph.length; j++) {
    for (let i = 0; i < j; i++) {
      const coefficient = form[1 + pairIndex(i, j)];
      total += Math.max(0, (graph[i] >> j) & 1 ? coefficient + scale : -coefficient);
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
