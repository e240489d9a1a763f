// Upper bounds on c(H, n) = λmax(−Σ_e SWAP_e) for a graph H on n vertices.
//
// Every eigenvalue occurs on the bit strings of weight ⌊n/2⌋. There, the row of z has −u(z) on the diagonal, where u
// counts the uncut edges, and −1 at z with the ends of a cut edge swapped. Changing those entries to +1 cannot lower
// λmax. So, by Collatz–Wielandt, any x > 0 with Σ_{e cut} x(z swapped) ≤ (b + u(z))·x(z) in every row proves c ≤ b.
import { LIMITS } from '../reading/limits.ts';
import { Refusal } from '../refusal.ts';
import { bitCount, edgeSets, type Graph, lowestVertex } from './graph.ts';
import { scratchIntegers } from './scratch.ts';

const MAX_EDGES = 105;

/** Keeps a sum over the at most MAX_EDGES edges below 2³¹, and the products in `#rowsHold` below 2⁵³. */
const LARGEST_ENTRY = 2 ** 24 - 1;

/** Where the search starts x(z), by u(z). Large cuts get most of the weight. */
export const FIRST_GUESS = [2 ** 21];
for (let u = 0; u < MAX_EDGES; u++) FIRST_GUESS.push(Math.ceil(FIRST_GUESS[u] * 0.7));

/** The vector that is being tried. It is indexed by all strings, and is zero on those of another weight. */
const x = scratchIntegers(2 ** 15);

/** The matrix of one graph at a time. */
export class PerronMatrix {
  static readonly #byVertices: PerronMatrix[] = [];
  /** For even n, the complement of z has the same row and shares its entry of x. For odd n this is 0. */
  readonly mirror: number;
  /** The strings of weight ⌊n/2⌋, one of each mirrored pair. */
  readonly rows: Int32Array;
  /** u(z), row by row. */
  readonly uncut: Int32Array;
  readonly #stringCount: number;
  /** Each edge as the set of its ends, padded to a multiple of four. */
  #edges = new Int32Array();
  /** The number of bits in the lower half of a string. */
  readonly #halfLength: number;
  readonly #lowCuts = new Int32Array(256);
  readonly #highCuts = new Int32Array(256);

  /** For the graph on n vertices with no edge. */
  constructor(n: number) {
    this.mirror = n % 2 === 0 ? (1 << n) - 1 : 0;
    const strings = new Int32Array(1 << n).map((_, z) => z);
    this.rows = strings.filter((z) => bitCount(z) === n >> 1 && z <= (z ^ this.mirror));
    this.uncut = new Int32Array(this.rows.length);
    this.#stringCount = strings.length;
    this.#halfLength = Math.ceil(n / 2);
  }

  /** The same object serves every graph on as many vertices. */
  static of(graph: Graph): PerronMatrix {
    const n = graph.length;
    PerronMatrix.#byVertices[n] ??= new PerronMatrix(n);
    const matrix = PerronMatrix.#byVertices[n];
    matrix.#setEdges(edgeSets(graph));
    return matrix;
  }

  #setEdges(edges: number[]): void {
    // The padding flips one bit, which changes the weight and so adds zero.
    this.#edges = new Int32Array(4 * Math.ceil(edges.length / 4)).fill(1);
    this.#edges.set(edges);
    this.uncut.fill(edges.length);
    for (let from = 0; from < edges.length; from += 32) this.#discountCuts(edges.slice(from, from + 32));
  }

  /**
   * Takes from each u(z) those of up to 32 edges that z cuts. They are the symmetric difference of the edges at its
   * vertices, which we tabulate for each half of z.
   */
  #discountCuts(edges: number[]): void {
    const { rows, uncut } = this;
    const lowCuts = this.#lowCuts;
    const highCuts = this.#highCuts;
    const edgesAt = new Array<number>(16).fill(0);
    edges.forEach((ends, e) => {
      for (let rest = ends; rest !== 0; rest &= rest - 1) edgesAt[lowestVertex(rest)] |= 1 << e;
    });
    const half = this.#halfLength;
    const lowBits = (1 << half) - 1;
    for (let bits = 1; bits <= lowBits; bits++) {
      const v = lowestVertex(bits);
      const rest = bits & (bits - 1);
      lowCuts[bits] = lowCuts[rest] ^ edgesAt[v];
      highCuts[bits] = highCuts[rest] ^ edgesAt[half + v];
    }
    for (let row = 0; row < rows.length; row++) {
      const z = rows[row];
      const cut = lowCuts[z & lowBits] ^ highCuts[z >> half];
      uncut[row] -= bitCount(cut);
    }
  }

  /** Whatever the value, the entry becomes an integer from 0 to LARGEST_ENTRY. */
  #setEntry(z: number, value: number): void {
    const entry = value & LARGEST_ENTRY;
    x[z] = entry;
    x[z ^ this.mirror] = entry;
  }

  /** The left side of row z. Flipping both ends of a cut edge swaps them; any other flip changes the weight. */
  #neighbourSum(z: number): number {
    const edges = this.#edges;
    let sum = 0;
    for (let e = 0; e < edges.length; e += 4) {
      sum = (sum + x[z ^ edges[e]] + x[z ^ edges[e + 1]] + x[z ^ edges[e + 2]] + x[z ^ edges[e + 3]]) | 0;
    }
    return sum;
  }

  /** The proof: x > 0 and every row's inequality, exactly. The rest of this class only looks for such an x. */
  #rowsHold(thousandths: number): boolean {
    const { rows, uncut } = this;
    for (let row = 0; row < rows.length; row++) {
      const z = rows[row];
      const left = 1000 * this.#neighbourSum(z);
      const right = (thousandths + 1000 * uncut[row]) * x[z];
      const holds = x[z] > 0 && left <= right;
      if (!holds) return false;
    }
    return true;
  }

  /** True only if the vector, given row by row, proves c ≤ thousandths/1000, for a bound below 100. */
  accepts(vector: Int32Array, thousandths: number): boolean {
    x.fill(0, 0, this.#stringCount);
    for (let row = 0; row < this.rows.length; row++) this.#setEntry(this.rows[row], vector[row]);
    return this.#rowsHold(thousandths);
  }

  /** A Gauss–Seidel sweep: sets each entry in turn just above what its row needs. */
  #sweep(thousandths: number): { leastGrowth: number; mostGrowth: number } {
    const { rows, uncut } = this;
    let leastGrowth = LARGEST_ENTRY;
    let mostGrowth = -LARGEST_ENTRY;
    for (let row = 0; row < rows.length; row++) {
      const z = rows[row];
      const needed = this.#neighbourSum(z) * (1000 / (thousandths + 1000 * uncut[row]));
      const entry = Math.min(needed + 1, LARGEST_ENTRY) | 0;
      const growth = entry - x[z];
      leastGrowth = Math.min(leastGrowth, growth);
      mostGrowth = Math.max(mostGrowth, growth);
      this.#setEntry(z, entry);
    }
    return { leastGrowth, mostGrowth };
  }

  /** Like `accepts`, but finds the vector by sweeps. Once no entry grows, the rows are likely to hold. */
  proves(thousandths: number): boolean {
    x.fill(0, 0, this.#stringCount);
    this.rows.forEach((z, row) => this.#setEntry(z, FIRST_GUESS[this.uncut[row]]));
    for (let sweeps = 0; sweeps < LIMITS.perronSweeps; sweeps++) {
      const { leastGrowth, mostGrowth } = this.#sweep(thousandths);
      if (mostGrowth <= 0 && this.#rowsHold(thousandths)) return true;
      // Below the Perron root, all entries grow by more than their rounding, or end up stuck at the top of the range.
      const isStuck = leastGrowth === 0 && mostGrowth === 0;
      if (leastGrowth > 1 || isStuck) return false;
    }
    throw new Refusal('undecided', `no Perron vector was found in ${LIMITS.perronSweeps} sweeps`);
  }
}
