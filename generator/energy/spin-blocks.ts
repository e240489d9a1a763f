// Solves SDP² in its spin blocks, by Douglas–Rachford splitting.
import { pairCount } from '../../verifier/census/graph.ts';
import {
  blockOrders,
  forEachTerm,
  isPositiveTriangle,
  momentCount,
  triangleIndex,
  twoBody,
} from '../../verifier/energy/spin-blocks.ts';
import type { WeightedGraph } from '../../verifier/energy/weighted-graph.ts';
import type { Progress } from '../../verifier/runner.ts';
import { Block } from '../sdp/block.ts';
import { leastShift } from '../sdp/shift.ts';
import type { UpperWitness } from '../witness-formats.ts';
import { FULL_WEIGHT } from './structure.ts';

const MAX_STEPS = 4000;
/** Between two checks of the gap, each of which costs a few steps. */
const STEPS_PER_CHECK = 40;

/** The solver's blocks are D·M·D for a diagonal D, which evens out their entries. */
const rowScale = (block: number, row: number): number => (block > 0 ? 1 : row === 0 ? 3 : Math.sqrt(1 / 3));

/** The terms of one block's lower triangle, with their scaled coefficients. */
interface Terms {
  readonly cells: Int32Array;
  readonly mirrors: Int32Array;
  readonly moments: Int32Array;
  readonly coefficients: Float64Array;
}

function scaledTerms(n: number, blocks: readonly Block[]): Terms[] {
  const lists = blocks.map((): number[][] => [[], [], [], []]);
  forEachTerm(n, (block, row, column, moment, coefficient) => {
    const { stride } = blocks[block];
    const entry = [
      row * stride + column,
      column * stride + row,
      moment,
      coefficient * rowScale(block, row) * rowScale(block, column),
    ];
    entry.forEach((value, field) => lists[block][field].push(value));
  });
  return lists.map(([cells, mirrors, moments, coefficients]) => ({
    cells: Int32Array.from(cells),
    mirrors: Int32Array.from(mirrors),
    moments: Int32Array.from(moments),
    coefficients: Float64Array.from(coefficients),
  }));
}

class SpinSolver {
  readonly moments: Float64Array;
  private readonly blocks: Block[];
  private readonly terms: Terms[];
  private readonly objective: Float64Array;
  private readonly firstFourBody: number;
  /** The normal equations: diagonal, but for one coupling among the three moments of each four vertices. */
  private readonly normal = { twoBody: 0, fourBody: 0, coupling: 0 };
  private penalty: number;
  private readonly guesses = [2 ** 24, 2 ** 24, 2 ** 24, 2 ** 24, 1000];
  private readonly constantPull: Float64Array;
  private hasProjection = false;

  constructor(private readonly graph: WeightedGraph) {
    const n = graph.vertices;
    this.blocks = blockOrders(n).map((order) => new Block(order));
    this.terms = scaledTerms(n, this.blocks);
    this.firstFourBody = 1 + pairCount(n);
    this.moments = new Float64Array(momentCount(n));
    this.objective = new Float64Array(momentCount(n));
    for (const { u, v, weight } of graph.heavy) {
      this.objective[0] += weight / FULL_WEIGHT;
      this.objective[twoBody(u, v)] = (-3 * weight) / FULL_WEIGHT;
    }
    this.penalty =
      (3 * Math.sqrt(graph.heavy.reduce((sum, { weight }) => sum + (weight / FULL_WEIGHT) ** 2, 0) / n)) / n;
    const column = (moment: number): Float64Array => {
      this.moments.fill(0)[moment] = 1;
      this.spread();
      return this.gather('projected');
    };
    this.normal.twoBody = column(1)[1];
    if (n >= 4) [this.normal.fourBody, this.normal.coupling] = column(this.firstFourBody).subarray(this.firstFourBody);
    this.constantPull = column(0);
    for (const block of this.blocks) block.state.set(block.projected);
  }

  /** Writes the blocks of the current moments. */
  private spread(): void {
    this.blocks.forEach(({ projected }, block) => {
      const { cells, mirrors, moments, coefficients } = this.terms[block];
      projected.fill(0);
      for (let t = 0; t < cells.length; t++)
        projected[mirrors[t]] = projected[cells[t]] += coefficients[t] * this.moments[moments[t]];
    });
  }

  /** The adjoint of `spread`. */
  private gather(matrix: 'projected' | 'reflected'): Float64Array {
    const sums = new Float64Array(this.moments.length);
    this.blocks.forEach(({ [matrix]: entries }, block) => {
      const { cells, mirrors, moments, coefficients } = this.terms[block];
      for (let t = 0; t < cells.length; t++)
        sums[moments[t]] += (cells[t] === mirrors[t] ? 1 : 2) * coefficients[t] * entries[cells[t]];
    });
    return sums;
  }

  step(resolution: number): void {
    const { moments, normal } = this;
    for (const block of this.blocks) {
      if (this.hasProjection) block.advance();
      block.reflect(resolution);
    }
    this.hasProjection = true;
    const pull = this.gather('reflected');
    for (let k = 1; k < this.firstFourBody; k++) {
      moments[k] = (pull[k] - this.constantPull[k] + this.objective[k] / this.penalty) / normal.twoBody;
    }
    for (let k = this.firstFourBody; k < moments.length; k += 3) {
      const shared =
        (normal.coupling * (pull[k] + pull[k + 1] + pull[k + 2])) / (normal.fourBody + 2 * normal.coupling);
      for (let i = k; i < k + 3; i++) moments[i] = (pull[i] - shared) / (normal.fourBody - normal.coupling);
    }
    this.spread();
  }

  /** A higher penalty favours feasibility of the moments, and a lower one that of the dual. */
  scalePenalty(factor: number): void {
    this.penalty *= factor;
    for (const block of this.blocks) block.scaleDual(1 / factor);
    this.hasProjection = false;
  }

  private triangle(block: number, entry: (row: number, column: number) => number): number[] {
    const entries: number[] = [];
    for (let row = 0; row < this.blocks[block].order; row++)
      for (let column = 0; column <= row; column++) entries.push(entry(row, column));
    return entries;
  }

  /** The dual in the graph's units, shifted into the cone, with the bound that it gives. */
  dual(): { blocks: number[][]; bound: number } {
    let bound = this.objective[0];
    const blocks = this.blocks.map((block, index) => {
      const scale = (row: number): number => rowScale(index, row);
      const plain = this.triangle(index, (row, column) =>
        Math.round(FULL_WEIGHT * this.penalty * block.dual(row, column) * scale(row) * scale(column)),
      );
      // The constant terms of a block are on its diagonal.
      const constant = (row: number): number => (index === 0 && row > 0 ? 3 : 1);
      const shifted = (shift: number): number[] => {
        const entries = plain.slice();
        for (let row = 0; row < block.order; row++)
          entries[triangleIndex(row, row)] += Math.ceil(shift / constant(row));
        return entries;
      };
      this.guesses[index] = leastShift(
        (shift) => isPositiveTriangle(shifted(shift), block.order),
        this.guesses[index],
        1.3,
      );
      const entries = shifted(this.guesses[index]);
      for (let row = 0; row < block.order; row++)
        bound += (constant(row) * entries[triangleIndex(row, row)]) / FULL_WEIGHT;
      return entries;
    });
    return { blocks, bound };
  }

  /** The factor that takes the moments into the feasible set, by mixing in the maximally mixed state. */
  feasibleFactor(): number {
    const mixed = (millionths: number): boolean =>
      this.blocks.every(({ projected, stride, order }, index) => {
        const identity = (row: number): number => (index === 0 && row > 0 ? 3 : 1) * rowScale(index, row) ** 2;
        const entry = (row: number, column: number): number =>
          projected[row * stride + column] + (row === column ? 1e-6 * millionths * identity(row) : 0);
        return isPositiveTriangle(this.triangle(index, entry), order);
      });
    this.guesses[4] = leastShift(mixed, this.guesses[4], 1.3);
    return 1 / (1 + 1e-6 * this.guesses[4]);
  }

  value(factor: number): number {
    return this.graph.heavy.reduce(
      (sum, { u, v }) => sum + factor * this.objective[twoBody(u, v)] * this.moments[twoBody(u, v)],
      this.objective[0],
    );
  }
}

export interface LevelTwoSolution {
  readonly witness: UpperWitness;
  /** a_ij at a feasible point. */
  readonly correlations: number[][];
  /** The relative distance from that point's value to the bound, in floating point. */
  readonly gap: number;
}

/** For a graph with an edge. Small graphs are cheap, so they are solved more closely. */
export function solveLevelTwo(
  graph: WeightedGraph,
  progress?: Progress,
  wantedGap = graph.vertices <= 10 ? 1e-4 : 1e-3,
): LevelTwoSolution {
  const n = graph.vertices;
  const solver = new SpinSolver(graph);
  let gap = 1;
  for (let steps = 1; ; steps++) {
    solver.step(Math.min(0.001, Math.max(1e-5, gap / 20)));
    progress?.(`solving the level-2 SDP (gap ${gap.toExponential(1)}), step`, steps, 0);
    if (steps % STEPS_PER_CHECK !== 0) continue;
    const [{ blocks, bound }, factor] = [solver.dual(), solver.feasibleFactor()];
    const [dualError, primalError] = [Math.abs(bound - solver.value(1)), solver.value(1) - solver.value(factor)];
    gap = (bound - solver.value(factor)) / bound;
    if (gap > wantedGap && steps < MAX_STEPS) {
      if (steps > STEPS_PER_CHECK && dualError > 3 * primalError) solver.scalePenalty(0.8);
      else if (primalError > 1.5 * dualError) solver.scalePenalty(1.25);
      continue;
    }
    const vertices = [...Array<undefined>(n).keys()];
    const correlations = vertices.map((i) =>
      vertices.map((j) => (i === j ? 1 : factor * solver.moments[twoBody(i, j)])),
    );
    return { witness: { method: 'level-2', blocks }, correlations, gap };
  }
}
