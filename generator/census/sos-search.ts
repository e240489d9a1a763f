// Finds sum-of-squares witnesses: duals of the first SWAP level, with the sign box.
//
// The solver works in s_e = (2·h_e + 1)/√3. There each entry of the moment matrix holds one variable at most:
// ⟨1, s_e⟩ = s_e, ⟨s_e, s_e⟩ = 1 + 2·s_e/√3 and ⟨s_e, s_f⟩ = −s_third/√3. So projecting is averaging, and the matrix is
// far better conditioned than in h.
import { type Graph, hasEdge, pairCount, pairIndex } from '../../verifier/census/graph.ts';
import { gramCells, isGramMatrix, signBoxMaximum } from '../../verifier/census/sos.ts';
import { Block } from '../sdp/block.ts';
import { leastShift } from '../sdp/shift.ts';

// Tuned on triangle-free graphs of 12 vertices, for the best bound after 30 to 60 steps.
const PENALTY = 0.03;
/** The constant's row of the moment matrix is scaled by this. */
const CONSTANT_WEIGHT = 3.5;
const RESOLUTION = 0.003;
const FINE_RESOLUTION = 0.0003;
const COARSE_STEPS = 100;

const ROOT_3 = Math.sqrt(3);
const blocksByVertices: Block[] = [];

/** A Gram matrix, as `scale` times its entries in the `gramCells`. */
export interface SosWitness {
  readonly scale: number;
  readonly gram: number[];
  /** The bound that the witness proves. */
  readonly bound: number;
}

/** Solvers for one number of vertices share their memory, so only the latest may be used. */
export class SignBoxSolver {
  readonly #graph: Graph;
  readonly #block: Block;
  /** By Gram index. */
  readonly #isEdge: boolean[] = [];
  readonly #moments: Float64Array;
  /** The last shift into the cone, where the next search for one starts. */
  #shift = 0.001;
  /** Σ h over the edges at the current point, which is feasible only once the iteration has converged. */
  estimate = 0;
  steps = 0;

  constructor(graph: Graph) {
    const n = graph.length;
    blocksByVertices[n] ??= new Block(1 + pairCount(n));
    this.#graph = graph;
    this.#block = blocksByVertices[n];
    this.#block.reset();
    this.#moments = new Float64Array(this.#block.order);
    for (let j = 1; j < n; j++) {
      for (let i = 0; i < j; i++) this.#isEdge[1 + pairIndex(i, j)] = hasEdge(graph, i, j);
    }
  }

  iterate(steps: number): void {
    for (let i = 0; i < steps; i++) {
      if (this.steps > 0) this.#block.advance();
      this.#block.reflect(this.steps < COARSE_STEPS ? RESOLUTION : FINE_RESOLUTION);
      this.#gather();
      this.#project();
      this.steps++;
    }
  }

  /** For each variable, adds up the entries that hold it and the pull of the objective. */
  #gather(): void {
    const block = this.#block;
    const moments = this.#moments;
    const { reflected, stride } = block;
    for (let e = 1; e < block.order; e++) {
      const fromBorder = 2 * CONSTANT_WEIGHT * reflected[e];
      const fromDiagonal = (2 / ROOT_3) * (reflected[e * stride + e] - 1);
      const fromObjective = this.#isEdge[e] ? ROOT_3 / 2 / PENALTY : 0;
      moments[e] = fromBorder + fromDiagonal + fromObjective;
    }
    for (const { row, column, third } of gramCells(this.#graph.length)) {
      if (third !== undefined) moments[third] -= (2 / ROOT_3) * reflected[row * stride + column];
    }
  }

  /** Turns the gathered sums into the nearest point of the sign box, and writes its moment matrix. */
  #project(): void {
    const block = this.#block;
    const moments = this.#moments;
    const isEdge = this.#isEdge;
    const n = this.#graph.length;
    const weight = 2 * CONSTANT_WEIGHT * CONSTANT_WEIGHT + 4 / 3 + (2 * (n - 2)) / 3;
    this.estimate = 0;
    block.setProjected(0, 0, CONSTANT_WEIGHT * CONSTANT_WEIGHT);
    for (let e = 1; e < block.order; e++) {
      const free = ((ROOT_3 * moments[e]) / weight - 1) / 2;
      const h = isEdge[e] ? Math.min(1, Math.max(0, free)) : Math.min(0, Math.max(-1, free));
      if (isEdge[e]) this.estimate += h;
      moments[e] = (2 * h + 1) / ROOT_3;
      block.setProjected(0, e, CONSTANT_WEIGHT * moments[e]);
      block.setProjected(e, e, 1 + (2 / ROOT_3) * moments[e]);
    }
    for (const { row, column, third } of gramCells(n)) {
      if (third !== undefined) block.setProjected(row, column, -moments[third] / ROOT_3);
    }
  }

  /** The dual, rewritten in 1 and the h_e and rounded. */
  #roundedGram(scale: number): number[] {
    const block = this.#block;
    const cells = gramCells(this.#graph.length);
    const rowWeight = (row: number): number => (row === 0 ? CONSTANT_WEIGHT : 1);
    const entry = (row: number, column: number): number =>
      PENALTY * block.dual(row, column) * rowWeight(row) * rowWeight(column);
    const rowSums = new Float64Array(block.order);
    for (const { row, column } of cells) {
      if (column === 0) continue;
      rowSums[row] += entry(row, column);
      if (row !== column) rowSums[column] += entry(row, column);
    }
    let corner = entry(0, 0);
    for (let e = 1; e < block.order; e++) corner += (2 / ROOT_3) * entry(e, 0) + rowSums[e] / 3;
    const rewritten = (row: number, column: number): number => {
      if (row === 0) return corner;
      if (column === 0) return (2 / ROOT_3) * entry(row, 0) + (2 / 3) * rowSums[row];
      return (4 / 3) * entry(row, column);
    };
    return cells.map(({ row, column }) => Math.round(scale * rewritten(row, column)));
  }

  /** Rounds the current dual to multiples of 1/scale, and shifts it into the cone. */
  witness(scale: number): SosWitness {
    const n = this.#graph.length;
    const plain = this.#roundedGram(scale);
    const shifted = (shift: number): number[] =>
      gramCells(n).map(({ row, column }, cell) => plain[cell] + (row === column ? shift : 0));
    const shift = leastShift((trial) => isGramMatrix(n, shifted(trial)), this.#shift * scale, 1.25);
    this.#shift = shift / scale;
    const gram = shifted(shift);
    return { scale, gram, bound: signBoxMaximum(this.#graph, scale, gram) / scale };
  }
}

/** Costs about 0.02 in the bound on 12 vertices, and keeps entries to three digits. */
const USUAL_SCALE = 10_000;
const MAX_STEPS = 300;
/** From here on, witnesses are tried less often and rounded more finely. */
const EARLY_STEPS = 60;

/** Whether more steps are unlikely to gain much. `estimate` is the solver's. */
function isSettled(bound: number, estimate: number, target: number): boolean {
  const gap = Math.abs(bound - estimate);
  if (bound <= target) return gap < 0.2 || bound < target - 0.2;
  return bound > target + 2 * gap;
}

/**
 * A witness that is good enough for the chain: at most `target` if that is within reach. Unless this is the last
 * stage, it is also fairly sharp, since a lower bound here spares witnesses for larger graphs.
 */
export function findSosWitness(graph: Graph, target: number, isLastStage: boolean): SosWitness {
  const solver = new SignBoxSolver(graph);
  solver.iterate(isLastStage ? 10 : 20);
  for (;;) {
    solver.iterate(solver.steps < EARLY_STEPS ? 10 : 30);
    const found = solver.witness(solver.steps < EARLY_STEPS ? USUAL_SCALE : 10 * USUAL_SCALE);
    if (!isLastStage) {
      if (isSettled(found.bound, solver.estimate, target) || solver.steps >= MAX_STEPS) return found;
    } else if (found.bound <= target) {
      const shorter = solver.witness(USUAL_SCALE / 10);
      return shorter.bound <= target ? shorter : found;
    } else if (solver.steps >= 10 * MAX_STEPS) {
      return found;
    }
  }
}
