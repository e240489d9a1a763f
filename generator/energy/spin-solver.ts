// One Douglas–Rachford iteration on the spin blocks of SDP². The greatest weight is 1 here.
import { pairCount } from '../../verifier/census/graph.ts';
import {
  forEachTerm,
  isPositiveTriangle,
  momentCount,
  triangleIndex,
  twoBody,
} from '../../verifier/energy/spin-blocks.ts';
import type { WeightedGraph } from '../../verifier/energy/weighted-graph.ts';
import type { Block } from '../sdp/block.ts';
import { leastShift } from '../sdp/shift.ts';
import { FULL_WEIGHT } from './structure.ts';

const SHIFT_TOLERANCE = 1.3;

/** The solver's blocks are D·M·D for a diagonal D, which evens out their entries. This is an entry of D. */
function rowScale(block: number, row: number): number {
  if (block > 0) return 1;
  return row === 0 ? 3 : Math.sqrt(1 / 3);
}

/** The constant terms of a block are on its diagonal. They are its value in the maximally mixed state. */
const constantTerm = (block: number, row: number): number => (block === 0 && row > 0 ? 3 : 1);

function lowerTriangle(order: number, entry: (row: number, column: number) => number): number[] {
  const entries: number[] = [];
  for (let row = 0; row < order; row++) {
    for (let column = 0; column <= row; column++) entries.push(entry(row, column));
  }
  return entries;
}

/** The terms of one block's lower triangle, with their scaled coefficients. */
interface Terms {
  readonly cells: Int32Array;
  readonly mirrors: Int32Array;
  readonly moments: Int32Array;
  readonly coefficients: Float64Array;
}

function scaledTerms(n: number, blocks: readonly Block[]): Terms[] {
  const lists = blocks.map((): Record<keyof Terms, number[]> => ({
    cells: [],
    mirrors: [],
    moments: [],
    coefficients: [],
  }));
  forEachTerm(n, (block, row, column, moment, coefficient) => {
    const { stride } = blocks[block];
    const list = lists[block];
    list.cells.push(row * stride + column);
    list.mirrors.push(column * stride + row);
    list.moments.push(moment);
    list.coefficients.push(coefficient * rowScale(block, row) * rowScale(block, column));
  });
  return lists.map(({ cells, mirrors, moments, coefficients }) => ({
    cells: Int32Array.from(cells),
    mirrors: Int32Array.from(mirrors),
    moments: Int32Array.from(moments),
    coefficients: Float64Array.from(coefficients),
  }));
}

/** The coefficient of each moment in Σ weight·(1 − 3a). */
function objectiveOf({ vertices, heavy }: WeightedGraph): Float64Array {
  const objective = new Float64Array(momentCount(vertices));
  for (const { u, v, weight } of heavy) {
    objective[0] += weight / FULL_WEIGHT;
    objective[twoBody(u, v)] = (-3 * weight) / FULL_WEIGHT;
  }
  return objective;
}

function firstPenalty({ vertices, heavy }: WeightedGraph): number {
  const squares = heavy.reduce((sum, { weight }) => sum + (weight / FULL_WEIGHT) ** 2, 0);
  return (3 * Math.sqrt(squares / vertices)) / vertices;
}

/** Starts at the maximally mixed state. The caller takes steps, and decides when the gap is small enough. */
export class SpinSolver {
  /** The current point, which may lie a little outside the feasible set. */
  readonly moments: Float64Array;
  readonly #graph: WeightedGraph;
  readonly #blocks: Block[];
  readonly #terms: Terms[];
  readonly #objective: Float64Array;
  readonly #firstFourBody: number;
  /** The normal equations: diagonal, but for one coupling among the three moments of each four vertices. */
  readonly #normal = { twoBody: 0, fourBody: 0, coupling: 0 };
  /** The column of the normal equations for L(1). */
  readonly #constantPull: Float64Array;
  #penalty: number;
  #hasProjection = false;
  // The last shifts into the cone, where the next searches start.
  readonly #dualShifts = [2 ** 24, 2 ** 24, 2 ** 24, 2 ** 24];
  #mixedMillionths = 1000;

  /** The blocks have the orders of `blockOrders`. */
  constructor(graph: WeightedGraph, blocks: Block[]) {
    const n = graph.vertices;
    this.moments = new Float64Array(momentCount(n));
    this.#graph = graph;
    this.#blocks = blocks;
    this.#terms = scaledTerms(n, this.#blocks);
    this.#objective = objectiveOf(graph);
    this.#firstFourBody = 1 + pairCount(n);
    this.#penalty = firstPenalty(graph);

    this.#moveToUnitVector(1);
    this.#normal.twoBody = this.#gather('projected')[1];
    if (n >= 4) {
      this.#moveToUnitVector(this.#firstFourBody);
      const column = this.#gather('projected');
      this.#normal.fourBody = column[this.#firstFourBody];
      this.#normal.coupling = column[this.#firstFourBody + 1];
    }
    this.#moveToUnitVector(0);
    this.#constantPull = this.#gather('projected');
    for (const block of this.#blocks) block.state.set(block.projected);
  }

  /** Sets one moment to 1 and the rest to 0. Gathering then gives its column of the normal equations. */
  #moveToUnitVector(moment: number): void {
    this.moments.fill(0);
    this.moments[moment] = 1;
    this.#spread();
  }

  /** Writes the blocks of the current moments. */
  #spread(): void {
    const point = this.moments;
    this.#blocks.forEach(({ projected }, index) => {
      const { cells, mirrors, moments, coefficients } = this.#terms[index];
      projected.fill(0);
      for (let t = 0; t < cells.length; t++) {
        const entry = projected[cells[t]] + coefficients[t] * point[moments[t]];
        projected[cells[t]] = entry;
        projected[mirrors[t]] = entry;
      }
    });
  }

  /** The adjoint of `#spread`. */
  #gather(matrix: 'projected' | 'reflected'): Float64Array {
    const sums = new Float64Array(this.moments.length);
    this.#blocks.forEach((block, index) => {
      const entries = block[matrix];
      const { cells, mirrors, moments, coefficients } = this.#terms[index];
      for (let t = 0; t < cells.length; t++) {
        const copies = cells[t] === mirrors[t] ? 1 : 2;
        sums[moments[t]] += copies * coefficients[t] * entries[cells[t]];
      }
    });
    return sums;
  }

  /** Solves the normal equations for the moments nearest to the reflected blocks, as pulled by the objective. */
  #project(): void {
    const { moments } = this;
    const normal = this.#normal;
    const pull = this.#gather('reflected');
    for (let k = 1; k < this.#firstFourBody; k++) {
      moments[k] = (pull[k] - this.#constantPull[k] + this.#objective[k] / this.#penalty) / normal.twoBody;
    }
    for (let k = this.#firstFourBody; k < moments.length; k += 3) {
      const total = pull[k] + pull[k + 1] + pull[k + 2];
      const shared = (normal.coupling * total) / (normal.fourBody + 2 * normal.coupling);
      for (let i = k; i < k + 3; i++) moments[i] = (pull[i] - shared) / (normal.fourBody - normal.coupling);
    }
    this.#spread();
  }

  /** `resolution` is that of `Block.reflect`. */
  step(resolution: number): void {
    for (const block of this.#blocks) {
      if (this.#hasProjection) block.advance();
      block.reflect(resolution);
    }
    this.#project();
    this.#hasProjection = true;
  }

  /** A higher penalty favours feasibility of the moments, and a lower one that of the dual. */
  scalePenalty(factor: number): void {
    this.#penalty *= factor;
    for (const block of this.#blocks) block.scaleDual(1 / factor);
    this.#hasProjection = false;
  }

  /** One block of the dual in the graph's units, shifted into the cone. */
  #roundedDual(index: number): number[] {
    const block = this.#blocks[index];
    const plain = lowerTriangle(block.order, (row, column) =>
      Math.round(
        FULL_WEIGHT * this.#penalty * block.dual(row, column) * rowScale(index, row) * rowScale(index, column),
      ),
    );
    const shifted = (shift: number): number[] => {
      const entries = plain.slice();
      for (let row = 0; row < block.order; row++) {
        entries[triangleIndex(row, row)] += Math.ceil(shift / constantTerm(index, row));
      }
      return entries;
    };
    const isInCone = (shift: number): boolean => isPositiveTriangle(shifted(shift), block.order);
    this.#dualShifts[index] = leastShift(isInCone, this.#dualShifts[index], SHIFT_TOLERANCE);
    return shifted(this.#dualShifts[index]);
  }

  /** The blocks of a witness, with the bound that they give. */
  dual(): { blocks: number[][]; bound: number } {
    const blocks: number[][] = [];
    let bound = this.#objective[0];
    this.#blocks.forEach(({ order }, index) => {
      const entries = this.#roundedDual(index);
      blocks.push(entries);
      for (let row = 0; row < order; row++) {
        bound += (constantTerm(index, row) * entries[triangleIndex(row, row)]) / FULL_WEIGHT;
      }
    });
    return { blocks, bound };
  }

  /** Whether every block is in the cone once this much of the maximally mixed state is added. */
  #isFeasibleWith(millionths: number): boolean {
    return this.#blocks.every(({ projected, stride, order }, index) => {
      const entries = lowerTriangle(order, (row, column) => projected[row * stride + column]);
      for (let row = 0; row < order; row++) {
        const mixedEntry = constantTerm(index, row) * rowScale(index, row) ** 2;
        entries[triangleIndex(row, row)] += 1e-6 * millionths * mixedEntry;
      }
      return isPositiveTriangle(entries, order);
    });
  }

  /** The factor that takes the moments into the feasible set, by mixing in the maximally mixed state. */
  feasibleFactor(): number {
    const isFeasible = (millionths: number): boolean => this.#isFeasibleWith(millionths);
    this.#mixedMillionths = leastShift(isFeasible, this.#mixedMillionths, SHIFT_TOLERANCE);
    return 1 / (1 + 1e-6 * this.#mixedMillionths);
  }

  /** The objective, with every moment but L(1) multiplied by `factor`. */
  value(factor: number): number {
    let sum = this.#objective[0];
    for (const { u, v } of this.#graph.heavy) {
      const moment = twoBody(u, v);
      sum += factor * this.#objective[moment] * this.moments[moment];
    }
    return sum;
  }
}
