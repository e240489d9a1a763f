// Bounds on λmax(H) from the bit strings of weight ⌊n/2⌋, where every eigenvalue occurs. As H_e = 2(1 − SWAP_e),
// H is there twice a Laplacian: z is joined, with the weight of e, to z with the ends of a cut edge e swapped.
import { bitCount } from '../census/graph.ts';
import { isPositiveSemidefinite } from '../numbers/psd.ts';
import { type Rational, rational } from '../numbers/rational.ts';
import { demand } from '../refusal.ts';
import type { Edge } from './weighted-graph.ts';

/** The strings of weight ⌊n/2⌋, in increasing order. A vector in a certificate has one entry for each. */
export function middleStrings(n: number): Int32Array {
  const strings: number[] = [];
  for (let z = 0; z < 1 << n; z++) {
    if (bitCount(z) === n >> 1) strings.push(z);
  }
  return Int32Array.from(strings);
}

/** The vector indexed by all strings, with zeros off the middle weight. */
function spread(n: number, vector: readonly number[]): Float64Array {
  const entries = new Float64Array(1 << n);
  middleStrings(n).forEach((z, row) => {
    entries[z] = vector[row];
  });
  return entries;
}

const isCut = (z: number, { u, v }: Edge): boolean => (((z >> u) ^ (z >> v)) & 1) === 1;
const swapped = (z: number, { u, v }: Edge): number => z ^ (1 << u) ^ (1 << v);

/** Keeps the difference of two amplitudes within 2²¹. */
export const LARGEST_AMPLITUDE = 2 ** 20;

/** 2¹⁰ squares of at most 2⁴² add up exactly in a double. */
const SQUARES_PER_PART = 1024;

/** Σ term(z)², exactly, for integer terms within 2²¹. */
function sumOfSquares(strings: Int32Array, term: (z: number) => number): bigint {
  let total = 0n;
  for (let start = 0; start < strings.length; start += SQUARES_PER_PART) {
    let part = 0;
    for (const z of strings.subarray(start, start + SQUARES_PER_PART)) part += term(z) * term(z);
    total += BigInt(part);
  }
  return total;
}

/** ⟨ψ|H|ψ⟩/⟨ψ|ψ⟩ ≤ λmax, for integer amplitudes up to LARGEST_AMPLITUDE. */
export function rayleighQuotient(n: number, edges: readonly Edge[], vector: readonly number[]): Rational {
  const strings = middleStrings(n);
  const psi = spread(n, vector);
  const norm = sumOfSquares(strings, (z) => psi[z]);
  demand(norm > 0n, 'the vector is zero');
  // Each two joined strings add 2·weight·(ψ(z) − ψ(z′))², and the sum meets them twice.
  let energy = 0n;
  for (const edge of edges) {
    const difference = (z: number): number => (isCut(z, edge) ? psi[z] - psi[swapped(z, edge)] : 0);
    energy += BigInt(edge.weight) * sumOfSquares(strings, difference);
  }
  return rational(energy, norm);
}

/** λmax ≤ 2·half if half·I − Laplacian ⪰ 0. For even n, that splits into the vectors with ψ(z̄) = ±ψ(z). */
export function checkSectors(n: number, edges: readonly Edge[], half: number): void {
  const isEven = n % 2 === 0;
  // For even n, z ^ mirror is z̄, and the smaller of the two has the row.
  const mirror = isEven ? (1 << n) - 1 : 0;
  const rows = middleStrings(n).filter((z) => z <= (z ^ mirror));
  const rowOf = new Map([...rows].map((z, row) => [z, row]));
  const signs = isEven ? [1, -1] : [1];
  for (const sign of signs) {
    const matrix = new Float64Array(rows.length * rows.length);
    rows.forEach((z, row) => {
      const start = row * rows.length;
      matrix[start + row] = half;
      for (const edge of edges) {
        if (!isCut(z, edge)) continue;
        const other = swapped(z, edge);
        matrix[start + row] -= edge.weight;
        if (rowOf.has(other)) matrix[start + rowOf.get(other)!] += edge.weight;
        else matrix[start + rowOf.get(other ^ mirror)!] += sign * edge.weight;
      }
    });
    demand(isPositiveSemidefinite(matrix, rows.length), 'the bound minus H is not proved positive semidefinite');
  }
}

/**
 * λmax ≤ 2·half if x > 0 has Σ_{e cut} weight·(x(z) + x(z′)) ≤ half·x(z) for all z, since making the Laplacian's
 * entries positive cannot lower λmax. It loses nothing on a bipartite graph.
 */
export function checkPerronVector(n: number, edges: readonly Edge[], half: number, vector: readonly number[]): void {
  const x = spread(n, vector);
  for (const z of middleStrings(n)) {
    let sum = 0;
    for (const edge of edges) {
      if (isCut(z, edge)) sum += edge.weight * (x[z] + x[swapped(z, edge)]);
    }
    // No term is negative and at most 100 edges are cut, so rounding changes each side by a factor under 1 + 2⁻⁴⁶.
    demand(x[z] > 0 && sum * (1 + 256 * Number.EPSILON) <= half * x[z], 'a row of the Perron vector fails');
  }
}
