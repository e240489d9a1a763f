// What the algorithms share, from the SDP's solution on.
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { axesOf } from '../../verifier/energy/state.ts';
import type { Edge, WeightedGraph } from '../../verifier/energy/weighted-graph.ts';
import type { Random } from '../random.ts';
import { dot3, encodeAngle, frameOf } from './frames.ts';
import { dot } from './vectors.ts';

/** A graph with a solution of its SDP, ready to be rounded to states. */
export interface Instance {
  readonly graph: WeightedGraph;
  /** A unit vector for each vertex, with v_i·v_j = a_ij = L(x_i·x_j). */
  readonly vectors: readonly Float64Array[];
  readonly random: Random;
  /** How many states to draw, where the rounding is random. */
  readonly rounds: number;
}

/** Vectors with the given inner products. */
export function gramVectors(correlations: readonly (readonly number[])[]): Float64Array[] {
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(new Matrix(correlations), {
    assumeSymmetric: true,
  });
  const lengths = realEigenvalues.map((value) => Math.sqrt(Math.max(0, value)));
  const rows = eigenvectorMatrix.mulRowVector(lengths).to2DArray();
  return rows.map((row) => Float64Array.from(row));
}

/** h of Definition 3.2, for each edge. */
export const edgeValues = ({ graph, vectors }: Instance): number[] =>
  graph.heavy.map(({ u, v }) => Math.max(-1, Math.min(1, (-1 - 3 * dot(vectors[u], vectors[v])) / 2)));

/** The angle θ with sin²θ = square, as a state encodes it. */
export const angleOf = (square: number): number => encodeAngle(Math.asin(Math.sqrt(Math.max(0, Math.min(1, square)))));

/** Draws the Bloch vectors R·v_i, for a Gaussian R with three rows. They are not normalised. */
export function gaussianRounding({ vectors, random }: Instance): () => number[][] {
  const rank = vectors[0].length;
  return () => {
    const rows = [0, 1, 2].map(() => new Float64Array(rank));
    for (let column = 0; column < rank; column++) {
      for (const row of rows) row[column] = random.normal();
    }
    return vectors.map((vector) => rows.map((row) => dot(row, vector)));
  };
}

/** For w = x + iy in each frame, the argument of w_u·w_v. It is −γ, with γ as in (4.2), for the repair F1. */
export function pairPhase(first: number[], second: number[]): number {
  const [xu, yu] = axesOf(first);
  const [xv, yv] = axesOf(second);
  return Math.atan2(dot3(xu, yv) + dot3(yu, xv), dot3(xu, xv) - dot3(yu, yv));
}

/** Turns the frame at one end of each edge of a matching about its spin, so that γ = π/2 and a rotation gains most. */
export function alignFrames(frames: number[][], spins: readonly number[][], matching: readonly Edge[]): void {
  // A turn by φ multiplies w by exp(−iφ).
  for (const { u, v } of matching) frames[v] = frameOf(spins[v], pairPhase(frames[u], frameOf(spins[v])) + Math.PI / 2);
}
