// Solves the relaxation of a graph at one level.
import { LIMITS } from '../../verifier/reading/limits.ts';
import type { WeightedGraph } from '../../verifier/energy/weighted-graph.ts';
import { expectInput } from '../../verifier/refusal.ts';
import type { Progress } from '../../verifier/runner.ts';
import type { UpperWitness } from '../witness-formats.ts';
import { correlations, eigenvalueWitness, type TopState, topState } from './spectrum.ts';
import { solveLevelTwo } from './spin-blocks.ts';
import { isBipartite } from './structure.ts';

/** SDP², or λmax itself. */
export type Level = 2 | 'exact';

/** A solved relaxation, with the witness for its upper bound. */
export interface Relaxation {
  readonly witness: UpperWitness;
  /** a_ij = L(x_i·x_j) at the solution. */
  correlations(): number[][];
  /** At the exact level. */
  readonly top?: TopState;
  /** At level 2: the relative gap between the solution and the bound, in floating point. */
  readonly gap?: number;
}

function fits(graph: WeightedGraph, level: Level): boolean {
  if (level === 2) return graph.vertices <= LIMITS.levelTwoVertices;
  const limit = isBipartite(graph) ? LIMITS.vectorVertices : LIMITS.sectorVertices;
  return graph.vertices <= limit;
}

/** The level asked for, or else the best that fits, if any does. */
export function chooseLevel(graph: WeightedGraph, asked?: Level): Level | undefined {
  if (asked === undefined) return (['exact', 2] as const).find((level) => fits(graph, level));
  const range =
    asked === 2
      ? `${LIMITS.levelTwoVertices} vertices`
      : `${LIMITS.sectorVertices} vertices, or ${LIMITS.vectorVertices} if the graph is bipartite`;
  expectInput(fits(graph, asked), `level ${asked} takes up to ${range}; this graph has ${graph.vertices}`);
  return asked;
}

/** Solves the relaxation at a level that `chooseLevel` has allowed. */
export function relax(graph: WeightedGraph, level: Level, progress: Progress): Relaxation {
  const n = graph.vertices;
  if (graph.heavy.length === 0) {
    const zeros = new Array<number>(n).fill(0);
    return {
      witness: { method: 'stars', stars: zeros, triangles: [] },
      correlations: () => zeros.map((_, i) => zeros.with(i, 1)),
    };
  }
  if (level === 2) {
    const solution = solveLevelTwo(graph, progress);
    return { ...solution, correlations: () => solution.correlations };
  }
  progress('finding the largest eigenvalue', 0, 0);
  const top = topState(graph);
  const witness = eigenvalueWitness(graph, top);
  return { witness, correlations: () => correlations(n, top), top };
}
