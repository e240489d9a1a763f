// λmax(H_G) itself, for small graphs.
import { checkSectors, LARGEST_AMPLITUDE, middleStrings } from '../../verifier/energy/spectrum.ts';
import type { WeightedGraph } from '../../verifier/energy/weighted-graph.ts';
import { ifApplies } from '../analysis/closing.ts';
import { seededRandom } from '../random.ts';
import type { LowerWitness, UpperWitness } from '../witness-formats.ts';
import { type Operator, solveForOnes, topEigenpair } from './lanczos.ts';
import { FULL_WEIGHT, isBipartite } from './structure.ts';

/** How far above the computed eigenvalue the upper bound lies, relatively. */
const ROOM = 3e-7;
/** Up to here the PSD test is quick enough to try a closer bound first. */
const QUICK_SECTOR_VERTICES = 10;

/**
 * The rows of the strings that have the bit `set` and lack the bit `clear`. Swapping those two bits keeps the order of the
 * strings, so the two lists of an edge name the rows that it joins, entry by entry.
 */
function rowsWith(strings: Int32Array, set: number, clear: number): Int32Array {
  const rows = new Int32Array(strings.length);
  const both = (1 << set) | (1 << clear);
  let count = 0;
  for (let row = 0; row < strings.length; row++) {
    if ((strings[row] & both) !== 1 << set) continue;
    rows[count] = row;
    count++;
  }
  return rows.slice(0, count);
}

/** H/2 on the middle strings with the greatest weight 1, for sign −1. For sign 1 all its entries are made positive. */
function laplacian({ vertices, heavy }: WeightedGraph, sign: number): Operator {
  const strings = middleStrings(vertices);
  const swaps = heavy.map(({ u, v, weight }) => ({
    from: rowsWith(strings, u, v),
    to: rowsWith(strings, v, u),
    weight: weight / FULL_WEIGHT,
  }));
  return (x) => {
    const image = new Float64Array(x.length);
    for (const { from, to, weight } of swaps) {
      for (let k = 0; k < from.length; k++) {
        const term = weight * (x[from[k]] + sign * x[to[k]]);
        image[from[k]] += term;
        image[to[k]] += sign * term;
      }
    }
    return image;
  };
}

/** An eigenvector for λmax on the middle strings, in floating point. */
export interface TopState {
  /** λmax/2, with the greatest weight 1. */
  readonly value: number;
  readonly vector: Float64Array;
}

/** `tolerance` is that of `topEigenpair`. */
export function topState(graph: WeightedGraph, tolerance?: number): TopState {
  const random = seededRandom(1);
  const start = Float64Array.from(middleStrings(graph.vertices), () => random.normal());
  return topEigenpair(laplacian(graph, -1), start, tolerance);
}

/** The eigenvector, rounded to integers, as the witness for a lower bound. */
export function vectorWitness({ vector }: TopState): LowerWitness {
  const largest = vector.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0);
  return { method: 'vector', vector: Array.from(vector, (entry) => Math.round((entry / largest) * LARGEST_AMPLITUDE)) };
}

function sectorsHold({ vertices, heavy }: WeightedGraph, half: number): boolean {
  const passed = ifApplies(() => {
    checkSectors(vertices, heavy, half);
    return true;
  });
  return passed === true;
}

/** The witness for an upper bound just above the eigenvalue. */
export function eigenvalueWitness(graph: WeightedGraph, { value, vector }: TopState): UpperWitness {
  const bound = value * (1 + ROOM);
  const half = Math.ceil(bound * FULL_WEIGHT);
  if (graph.vertices <= QUICK_SECTOR_VERTICES) {
    const closer = Math.ceil(value * (1 + ROOM / 100) * FULL_WEIGHT);
    return { method: 'sectors', half: sectorsHold(graph, closer) ? closer : half };
  }
  if (!isBipartite(graph)) return { method: 'sectors', half };
  // The Perron vector itself may be tiny or zero in places. With (bound − A)·x = 1, every row has room for rounding.
  const positive = laplacian(graph, 1);
  const shifted: Operator = (y) => positive(y).map((entry, row) => bound * y[row] - entry);
  const x = solveForOnes(shifted, vector.length);
  return { method: 'perron', half, vector: Array.from(x, (entry) => Math.ceil(4 * bound * entry)) };
}

/** a_ij = ⟨σ_i·σ_j⟩/3 = (2⟨SWAP⟩ − 1)/3: the moments of the state, averaged over rotations of all spins. */
export function correlations(n: number, { vector }: TopState): number[][] {
  const strings = middleStrings(n);
  const psi = new Float64Array(1 << n);
  strings.forEach((z, row) => {
    psi[z] = vector[row];
  });
  const expectedSwap = (i: number, j: number): number => {
    let sum = 0;
    for (const z of strings) {
      const isCut = ((z >> i) & 1) !== ((z >> j) & 1);
      const swapped = isCut ? z ^ (1 << i) ^ (1 << j) : z;
      sum += psi[z] * psi[swapped];
    }
    return sum;
  };
  const a = Array.from({ length: n }, () => new Array<number>(n).fill(1));
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < j; i++) {
      a[i][j] = (2 * expectedSwap(i, j) - 1) / 3;
      a[j][i] = a[i][j];
    }
  }
  return a;
}
