// Upper bounds on c(H, n) = λmax(−Σ_e SWAP_e) for a graph H on n vertices.
//
// Every eigenvalue occurs on the bit strings of weight ⌊n/2⌋. There, the row of z has −u(z) on the diagonal, where u
// counts the uncut edges, and −1 at z with the ends of a cut edge swapped. Changing those entries to +1 cannot lower
// λmax. So, by Collatz–Wielandt, any x > 0 with Σ_{e cut} x(z swapped) ≤ (b + u(z))·x(z) in every row proves c ≤ b.
import { edgeSets, type Graph, lowestVertex, setSize } from './graph.ts';
import { LIMITS } from '../reading/limits.ts';
import { Refusal } from '../refusal.ts';

/** Keeps a sum over the at most 105 edges below 2³¹, and the products in `rowsHold` below 2⁵³. */
const LARGEST_ENTRY = 2 ** 24 - 1;

/** By u(z). Large cuts get most of the weight. */
export const FIRST_GUESS = [2 ** 21];
for (let u = 0; u < 105; u++) FIRST_GUESS.push(Math.ceil(FIRST_GUESS[u] * 0.7));

/** The matrix of one graph at a time, with room for a vector. */
export class PerronMatrix {
  private static readonly byOrder: PerronMatrix[] = [];
  /** For even n, the complement of z has the same row and shares its entry of x. For odd n this is 0. */
  readonly mirror: number;
  /** The strings of weight ⌊n/2⌋, one of each mirrored pair. */
  readonly rows: Int32Array;
  /** u(z), row by row. */
  readonly uncut: Int32Array;
  /** Indexed by all strings, and zero on those of another weight. */
  private readonly x: Int32Array;
  private edges = new Int32Array();
  private readonly lowCuts = new Int32Array(256);
  private readonly highCuts = new Int32Array(256);

  private constructor(n: number) {
    this.mirror = n % 2 === 0 ? (1 << n) - 1 : 0;
    this.x = new Int32Array(1 << n);
    this.rows = this.x.map((_, z) => z).filter((z) => setSize(z) === n >> 1 && z <= (z ^ this.mirror));
    this.uncut = new Int32Array(this.rows.length);
  }

  /** The same object serves every graph on as many vertices. */
  static of(graph: Graph): PerronMatrix {
    const matrix = (this.byOrder[graph.length] ??= new PerronMatrix(graph.length));
    const edges = edgeSets(graph);
    // The padding flips one bit, which changes the weight and so adds zero.
    matrix.edges = new Int32Array(4 * Math.ceil(edges.length / 4)).fill(1);
    matrix.edges.set(edges);
    matrix.uncut.fill(edges.length);
    for (let from = 0; from < edges.length; from += 32) matrix.discountCuts(edges.slice(from, from + 32));
    return matrix;
  }

  /** The edges that z cuts are the symmetric difference of those at its vertices. We tabulate them by bytes of z. */
  private discountCuts(edges: number[]): void {
    const { rows, uncut, lowCuts, highCuts } = this;
    const edgesAt = new Array<number>(16).fill(0);
    edges.forEach((ends, e) => {
      for (; ends !== 0; ends &= ends - 1) edgesAt[lowestVertex(ends)] |= 1 << e;
    });
    for (let byte = 1; byte < 256; byte++) {
      lowCuts[byte] = lowCuts[byte & (byte - 1)] ^ edgesAt[lowestVertex(byte)];
      highCuts[byte] = highCuts[byte & (byte - 1)] ^ edgesAt[8 + lowestVertex(byte)];
    }
    for (let row = 0; row < rows.length; row++)
      uncut[row] -= setSize(lowCuts[rows[row] & 255] ^ highCuts[rows[row] >> 8]);
  }

  /** Whatever the value, the entry becomes an integer from 0 to LARGEST_ENTRY. */
  private setEntry(z: number, value: number): void {
    this.x[z] = this.x[z ^ this.mirror] = value & LARGEST_ENTRY;
  }

  /** The left side of row z. Flipping both ends of a cut edge swaps them; any other flip changes the weight. */
  private neighbourSum(z: number): number {
    const { x, edges } = this;
    let sum = 0;
    for (let e = 0; e < edges.length; e += 4) {
      sum = (sum + x[z ^ edges[e]] + x[z ^ edges[e + 1]] + x[z ^ edges[e + 2]] + x[z ^ edges[e + 3]]) | 0;
    }
    return sum;
  }

  /** The proof: x > 0 and every row's inequality, exactly. The rest of this class only looks for such an x. */
  private rowsHold(thousandths: number): boolean {
    const { rows, uncut, x } = this;
    for (let row = 0; row < rows.length; row++) {
      const z = rows[row];
      if (!(x[z] > 0 && 1000 * this.neighbourSum(z) <= (thousandths + 1000 * uncut[row]) * x[z])) return false;
    }
    return true;
  }

  /** True only if the vector, given row by row, proves c ≤ thousandths/1000, for a bound below 100. */
  accepts(vector: Int32Array, thousandths: number): boolean {
    for (let row = 0; row < this.rows.length; row++) this.setEntry(this.rows[row], vector[row]);
    return this.rowsHold(thousandths);
  }

  /** Likewise, but finds the vector by Gauss–Seidel sweeps. Once no entry grows, the rows are likely to hold. */
  proves(thousandths: number): boolean {
    const { rows, uncut, x } = this;
    rows.forEach((z, row) => this.setEntry(z, FIRST_GUESS[uncut[row]]));
    for (let sweeps = 0; sweeps < LIMITS.perronSweeps; sweeps++) {
      let [leastGrowth, mostGrowth] = [LARGEST_ENTRY, -LARGEST_ENTRY];
      for (let row = 0; row < rows.length; row++) {
        const z = rows[row];
        const entry =
          Math.min(this.neighbourSum(z) * (1000 / (thousandths + 1000 * uncut[row])) + 1, LARGEST_ENTRY) | 0;
        leastGrowth = Math.min(leastGrowth, entry - x[z]);
        mostGrowth = Math.max(mostGrowth, entry - x[z]);
        this.setEntry(z, entry);
      }
      if (mostGrowth <= 0 && this.rowsHold(thousandths)) return true;
      // Below the Perron root, all entries grow by more than their rounding, or end up stuck at the top of the range.
      if (leastGrowth > 1 || (leastGrowth === 0 && mostGrowth === 0)) return false;
    }
    throw new Refusal('undecided', `no Perron vector was found in ${LIMITS.perronSweeps} sweeps`);
  }
}
