// Solves the relaxation of a graph at one level.
import { dualValue } from '../../verifier/energy/level-one.ts';
import type { WeightedGraph } from '../../verifier/energy/weighted-graph.ts';
import { provedUpper } from '../../verifier/energy/witnesses.ts';
import { type Rational, rational } from '../../verifier/numbers/rational.ts';
import { LIMITS } from '../../verifier/reading/limits.ts';
import { expectInput } from '../../verifier/refusal.ts';
import type { Progress } from '../../verifier/runner.ts';
import type { UpperWitness } from '../witness-formats.ts';
import { solveLevelOne } from './level-one/solve.ts';
import { gramVectors } from './rounding.ts';
import { correlations, eigenvalueWitness, type TopState, topState } from './spectrum.ts';
import { solveLevelTwo } from './spin-blocks.ts';
import { isBipartite } from './structure.ts';

/** SDP¹ with the star and triangle inequalities, SDP², or λmax itself. */
export type Level = 1 | 2 | 'exact';

/** A solved relaxation, with the witness for its upper bound. */
export interface Relaxation {
  readonly witness: UpperWitness;
  /** Unit vectors whose inner products are the a_ij = L(x_i·x_j) of the solution. */
  vectors(): Float64Array[];
  /** At the exact level. */
  readonly top?: TopState;
  /** At levels 1 and 2: the relative gap between the solution and the bound, in floating point. */
  readonly gap?: number;
}

const RANGES: Record<Level, string> = {
  1: `${LIMITS.levelOneVertices} vertices`,
  2: `${LIMITS.levelTwoVertices} vertices`,
  exact: `${LIMITS.sectorVertices} vertices, or ${LIMITS.vectorVertices} if the graph is bipartite`,
};

function fits(graph: WeightedGraph, level: Level): boolean {
  if (level === 1) return graph.vertices <= LIMITS.levelOneVertices;
  if (level === 2) return graph.vertices <= LIMITS.levelTwoVertices;
  const limit = isBipartite(graph) ? LIMITS.vectorVertices : LIMITS.sectorVertices;
  return graph.vertices <= limit;
}

/** The level asked for, or else the best that fits, if any does. */
export function chooseLevel(graph: WeightedGraph, asked?: Level): Level | undefined {
  if (asked === undefined) return (['exact', 2, 1] as const).find((level) => fits(graph, level));
  expectInput(fits(graph, asked), `level ${asked} takes up to ${RANGES[asked]}; this graph has ${graph.vertices}`);
  return asked;
}

/** Solves the relaxation at a level that `chooseLevel` has allowed. Level 2 runs on up to `jobs` threads. */
export function relax(graph: WeightedGraph, level: Level, progress: Progress, jobs: number): Relaxation {
  const n = graph.vertices;
  if (graph.heavy.length === 0) {
    const zeros = new Array<number>(n).fill(0);
    return {
      witness: { method: 'stars', stars: zeros, triangles: [] },
      vectors: () => zeros.map(() => Float64Array.of(1)),
    };
  }
  if (level === 1) {
    const { witness, vectors, gap } = solveLevelOne(graph, progress);
    return { witness, vectors: () => vectors, gap };
  }
  if (level === 2) {
    const solution = solveLevelTwo(graph, progress, jobs);
    return { witness: solution.witness, vectors: () => gramVectors(solution.correlations), gap: solution.gap };
  }
  progress('finding the largest eigenvalue', 0, 0);
  const top = topState(graph);
  const witness = eigenvalueWitness(graph, top);
  return { witness, vectors: () => gramVectors(correlations(n, top)), top };
}

/** The bound that a witness gives if it holds. The long checks are left to the verifier, so that they run once. */
export function boundOf(graph: WeightedGraph, witness: UpperWitness): Rational {
  if ('half' in witness) return rational(2n * BigInt(witness.half)).mul(graph.unit);
  if (witness.method === 'level-1') return rational(dualValue(graph.heavy, witness)).mul(graph.unit);
  return provedUpper(graph, witness);
}
