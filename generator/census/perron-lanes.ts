// Runs the searches for many Perron vectors side by side, one graph in each SIMD lane.
import { bitCount, type Graph, pairCount, pairIndex } from '../../verifier/census/graph.ts';
import { FIRST_GUESS, PerronMatrix } from '../../verifier/census/perron.ts';
import { type Kernels, loadKernels } from '../kernels/load.ts';

const LANES = 16;
/** An entry has four bytes in each lane. */
const ENTRY_BYTES = 4 * LANES;

/** Allocating each vector alone would cost more than filling it. */
const VECTORS_AT_ONCE = 64;

/** The entries of a sweep's state: the trial bound, then the four results. */
const FIELDS = { bound: 0, drift: 1, norm: 2, growth: 3, largest: 4 };

const asIntegers = ({ buffer, byteOffset, length }: Float32Array): Int32Array =>
  new Int32Array(buffer, byteOffset, length);

/** How one sweep went, for one graph. */
export interface Sweep {
  /** No entry grew, so the vector proves the trial bound, up to rounding. */
  readonly holds: boolean;
  /** An estimate of the Perron root, in thousandths. */
  readonly root: number;
  vector(): Int32Array;
}

/** Yields a trial bound in thousandths, is told how the sweep at that bound went, and so on until it has a result. */
export type Policy<Result> = Generator<number, Result, Sweep>;

/** The memory of the sweep kernel, for graphs on one number of vertices. */
class Lanes {
  readonly #kernels: Kernels;
  readonly #rowCount: number;
  readonly #swapsPerRow: number;
  readonly #x: Float32Array;
  readonly #uncut: Float32Array;
  readonly #state: Float32Array;
  /** For each pair of vertices, all ones in the lanes whose graph has that edge. */
  readonly #masks: Int32Array;
  /** For each row and each pair that it cuts, the addresses of the swapped entry and of the pair's mask. */
  readonly #swaps: Int32Array;
  /** What the kernel needs to load a graph: the rows' strings, FIRST_GUESS, and room for the graph. */
  readonly #strings: Int32Array;
  readonly #guesses: Float32Array;
  readonly #graph: Int32Array;
  /** Room for the next vectors that are handed out. */
  #spare = new Int32Array();

  constructor(n: number) {
    const matrix = new PerronMatrix(n);
    this.#rowCount = matrix.rows.length;
    this.#swapsPerRow = (n >> 1) * (n - (n >> 1));
    const { kernels, arrays } = loadKernels([
      LANES * this.#rowCount,
      LANES * this.#rowCount,
      LANES * Object.keys(FIELDS).length,
      LANES * pairCount(n),
      2 * this.#swapsPerRow * this.#rowCount,
      this.#rowCount,
      FIRST_GUESS.length,
      n,
    ]);
    this.#kernels = kernels;
    this.#x = arrays[0];
    this.#uncut = arrays[1];
    this.#state = arrays[2];
    this.#masks = asIntegers(arrays[3]);
    this.#swaps = asIntegers(arrays[4]);
    this.#strings = asIntegers(arrays[5]);
    this.#guesses = arrays[6];
    this.#graph = asIntegers(arrays[7]);
    this.#strings.set(matrix.rows);
    this.#guesses.set(FIRST_GUESS);
    this.#listSwaps(n, matrix);
    this.#state.fill(1);
  }

  #listSwaps(n: number, { rows, mirror }: PerronMatrix): void {
    const rowOf = new Int32Array(1 << n);
    rows.forEach((z, row) => {
      rowOf[z] = row;
      rowOf[z ^ mirror] = row;
    });
    let next = 0;
    for (const z of rows) {
      for (let j = 1; j < n; j++) {
        for (let i = 0; i < j; i++) {
          if (((z >> i) & 1) === ((z >> j) & 1)) continue;
          const swapped = z ^ (1 << i) ^ (1 << j);
          this.#swaps[next] = this.#x.byteOffset + ENTRY_BYTES * rowOf[swapped];
          this.#swaps[next + 1] = this.#masks.byteOffset + ENTRY_BYTES * pairIndex(i, j);
          next += 2;
        }
      }
    }
  }

  /** Puts a graph in a lane, with the first guess at its vector. */
  load(lane: number, graph: Graph): void {
    this.#graph.set(graph);
    const edgeCount = graph.reduce((sum, neighbours) => sum + bitCount(neighbours), 0) / 2;
    this.#kernels.perronLoad(
      this.#x.byteOffset + 4 * lane,
      this.#uncut.byteOffset + 4 * lane,
      this.#strings.byteOffset,
      this.#rowCount,
      this.#graph.byteOffset,
      edgeCount,
      this.#guesses.byteOffset,
    );
    for (let j = 1; j < graph.length; j++) {
      for (let i = 0; i < j; i++) this.#masks[pairIndex(i, j) * LANES + lane] = -((graph[i] >> j) & 1);
    }
  }

  setBound(lane: number, thousandths: number): void {
    this.#state[FIELDS.bound * LANES + lane] = thousandths / 1000;
  }

  sweep(): void {
    // Clears the results, and keeps the bounds.
    this.#state.fill(0, LANES);
    this.#kernels.perronSweep(
      this.#x.byteOffset,
      this.#uncut.byteOffset,
      this.#swaps.byteOffset,
      this.#rowCount,
      this.#swapsPerRow,
      this.#state.byteOffset,
    );
  }

  outcome(lane: number): Sweep {
    const read = (field: number): number => this.#state[field * LANES + lane];
    // An entry at the top of the range has been clipped.
    const isClipped = !(read(FIELDS.largest) < 2 ** 24 - 1);
    // To first order, a sweep's changes add up to twice the distance from the bound to the root.
    const distance = read(FIELDS.drift) / (2 * read(FIELDS.norm));
    return {
      holds: read(FIELDS.growth) <= 0 && !isClipped,
      root: 1000 * (read(FIELDS.bound) + distance),
      vector: () => this.#vector(lane),
    };
  }

  #vector(lane: number): Int32Array {
    const x = this.#x;
    if (this.#spare.length === 0) this.#spare = new Int32Array(VECTORS_AT_ONCE * this.#rowCount);
    const vector = this.#spare.subarray(0, this.#rowCount);
    this.#spare = this.#spare.subarray(this.#rowCount);
    for (let row = 0; row < vector.length; row++) vector[row] = x[row * LANES + lane];
    return vector;
  }
}

const lanesByVertices: Lanes[] = [];

/**
 * The result of each policy, for graphs on one number of vertices. Lanes do not interact, so each result depends on its
 * own graph and policy alone.
 */
export function runPolicies<Result>(jobs: readonly { graph: Graph; policy: Policy<Result> }[]): Result[] {
  if (jobs.length === 0) return [];
  const n = jobs[0].graph.length;
  lanesByVertices[n] ??= new Lanes(n);
  const lanes = lanesByVertices[n];

  const jobInLane = new Map<number, number>();
  let started = 0;
  const refill = (lane: number): void => {
    if (started === jobs.length) {
      jobInLane.delete(lane);
      return;
    }
    const { graph, policy } = jobs[started];
    const firstTrial = policy.next().value as number;
    lanes.load(lane, graph);
    lanes.setBound(lane, firstTrial);
    jobInLane.set(lane, started);
    started++;
  };

  const results: Result[] = [];
  for (let lane = 0; lane < LANES; lane++) refill(lane);
  while (jobInLane.size > 0) {
    lanes.sweep();
    for (const [lane, job] of jobInLane) {
      const step = jobs[job].policy.next(lanes.outcome(lane));
      if (step.done) {
        results[job] = step.value;
        refill(lane);
      } else {
        lanes.setBound(lane, step.value);
      }
    }
  }
  return results;
}
