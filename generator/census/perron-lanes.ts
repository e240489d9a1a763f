// Runs the searches for many Perron vectors side by side, one graph in each SIMD lane.
import { type Graph, pairCount, pairIndex } from '../../verifier/census/graph.ts';
import { FIRST_GUESS, PerronMatrix } from '../../verifier/census/perron.ts';
import { type Kernels, loadKernels } from '../kernels/load.ts';

const LANES = 16;

export interface Sweep {
  /** No entry grew, so the vector proves the trial bound, up to rounding. */
  readonly holds: boolean;
  /** An estimate of the Perron root, in thousandths. */
  readonly root: number;
  vector(): Int32Array;
}

/** Yields a trial bound in thousandths, is told how the sweep at that bound went, and so on until it has a result. */
export type Policy<Result> = Generator<number, Result, Sweep>;

class Lanes {
  private readonly kernels: Kernels;
  private readonly x: Float32Array;
  private readonly uncut: Float32Array;
  private readonly masks: Int32Array;
  private readonly swaps: Int32Array;
  /** The trial bounds, then the four results of a sweep. */
  private readonly state: Float32Array;
  private readonly rowCount: number;

  constructor(n: number) {
    const { rows, mirror } = PerronMatrix.of(new Array<number>(n).fill(0));
    const swapsPerRow = (n >> 1) * (n - (n >> 1));
    const { kernels, arrays } = loadKernels([
      ...[rows.length, rows.length, 5, pairCount(n)].map((entries) => entries * LANES),
      2 * swapsPerRow * rows.length,
    ]);
    [this.kernels, this.rowCount] = [kernels, rows.length];
    [this.x, this.uncut, this.state] = arrays;
    [this.masks, this.swaps] = arrays
      .slice(3)
      .map(({ buffer, byteOffset, length }) => new Int32Array(buffer, byteOffset, length));
    const rowOf = new Int32Array(1 << n);
    rows.forEach((z, row) => (rowOf[z] = rowOf[z ^ mirror] = row));
    let next = 0;
    for (const z of rows) {
      for (let j = 1; j < n; j++) {
        for (let i = 0; i < j; i++) {
          if (((z >> i) & 1) === ((z >> j) & 1)) continue;
          this.swaps[next++] = this.x.byteOffset + 4 * LANES * rowOf[z ^ (1 << i) ^ (1 << j)];
          this.swaps[next++] = this.masks.byteOffset + 4 * LANES * pairIndex(i, j);
        }
      }
    }
    this.state.fill(1);
  }

  load(lane: number, graph: Graph): void {
    const { uncut } = PerronMatrix.of(graph);
    for (let row = 0; row < uncut.length; row++) {
      this.uncut[row * LANES + lane] = uncut[row];
      this.x[row * LANES + lane] = FIRST_GUESS[uncut[row]];
    }
    for (let j = 1; j < graph.length; j++) {
      for (let i = 0; i < j; i++) this.masks[pairIndex(i, j) * LANES + lane] = -((graph[i] >> j) & 1);
    }
  }

  setBound(lane: number, thousandths: number): void {
    this.state[lane] = thousandths / 1000;
  }

  sweep(): void {
    const { x, uncut, swaps, rowCount, state } = this;
    state.fill(0, LANES);
    this.kernels.perronSweep(
      x.byteOffset,
      uncut.byteOffset,
      swaps.byteOffset,
      rowCount,
      swaps.length / rowCount / 2,
      state.byteOffset,
    );
  }

  outcome(lane: number): Sweep {
    const [bound, drift, norm, growth, largest] = [0, 1, 2, 3, 4].map((field) => this.state[field * LANES + lane]);
    return {
      // An entry at the top of the range has been clipped.
      holds: growth <= 0 && largest < 2 ** 24 - 1,
      // To first order, a sweep's changes add up to twice the distance from the bound to the root.
      root: 1000 * (bound + drift / (2 * norm)),
      vector: () => {
        const vector = new Int32Array(this.rowCount);
        for (let row = 0; row < vector.length; row++) vector[row] = this.x[row * LANES + lane];
        return vector;
      },
    };
  }
}

const lanesByOrder: Lanes[] = [];

/** For graphs of one order. Lanes do not interact, so each result depends on its own graph and policy alone. */
export function runPolicies<Result>(jobs: readonly { graph: Graph; policy: Policy<Result> }[]): Result[] {
  if (jobs.length === 0) return [];
  const lanes = (lanesByOrder[jobs[0].graph.length] ??= new Lanes(jobs[0].graph.length));
  const results: Result[] = [];
  const jobInLane = new Map<number, number>();
  let started = 0;
  const refill = (lane: number): void => {
    if (started === jobs.length) return void jobInLane.delete(lane);
    lanes.load(lane, jobs[started].graph);
    lanes.setBound(lane, jobs[started].policy.next().value as number);
    jobInLane.set(lane, started++);
  };
  for (let lane = 0; lane < LANES; lane++) refill(lane);
  while (jobInLane.size > 0) {
    lanes.sweep();
    for (const [lane, job] of jobInLane) {
      const step = jobs[job].policy.next(lanes.outcome(lane));
      if (step.done) results[job] = step.value;
      if (step.done) refill(lane);
      else lanes.setBound(lane, step.value);
    }
  }
  return results;
}
