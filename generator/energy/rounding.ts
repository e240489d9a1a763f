// What the algorithms share, from the SDP's solution on.
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { axesOf } from '../../verifier/energy/state.ts';
import type { Edge, WeightedGraph } from '../../verifier/energy/weighted-graph.ts';
import type { Random } from '../random.ts';
import { dot3, encodeAngle, frameOf } from './frames.ts';

/** A graph with a solution of its SDP, ready to be rounded to states. */
export interface Instance {
  readonly graph: WeightedGraph;
  /** a_ij = L(x_i·x_j) = v_i·v_j */
  readonly correlations: readonly (readonly number[])[];
  readonly random: Random;
  /** How many states to draw, where the rounding is random. */
  readonly rounds: number;
}

/** h of Definition 3.2, for each edge. */
export const edgeValues = ({ graph, correlations }: Instance): number[] =>
  graph.heavy.map(({ u, v }) => Math.max(-1, Math.min(1, (-1 - 3 * correlations[u][v]) / 2)));

/** The angle θ with sin²θ = square, as a state encodes it. */
export const angleOf = (square: number): number => encodeAngle(Math.asin(Math.sqrt(Math.max(0, Math.min(1, square)))));

/** Draws the Bloch vectors R·v_i, for a Gaussian R with three rows. They are not normalised. */
export function gaussianRounding({ correlations, random }: Instance): () => number[][] {
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(new Matrix(correlations), {
    assumeSymmetric: true,
  });
  const vectors = eigenvectorMatrix.mulRowVector(realEigenvalues.map((value) => Math.sqrt(Math.max(0, value))));
  return () => {
    const gaussian = new Matrix(correlations.map(() => [random.normal(), random.normal(), random.normal()]));
    return vectors.mmul(gaussian).to2DArray();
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
