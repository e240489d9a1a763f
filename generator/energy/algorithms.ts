// Algorithms 3.1, 4.1 and 5.1 of the paper, from the SDP's solution on. It comes as a_ij = L(x_i·x_j) = v_i·v_j.
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import type { RatioParameters } from '../../verifier/claims/ratios/statement.ts';
import { axesOf, type State } from '../../verifier/energy/state.ts';
import type { Edge, WeightedGraph } from '../../verifier/energy/weighted-graph.ts';
import type { Random } from '../random.ts';
import { q, thetaFunction, toNumber } from '../ratios/objectives.ts';
import { dot3, encodeAngle, frameOf } from './frames.ts';
import { heavyMatching } from './matching.ts';
import { matchingState } from './simple-states.ts';
import { bipartition } from './structure.ts';

type Correlations = readonly (readonly number[])[];

/** Definition 3.2. */
const hOf = (a: Correlations, { u, v }: Edge): number => Math.max(-1, Math.min(1, (-1 - 3 * a[u][v]) / 2));

const angleOf = (theta: number): number => Math.asin(Math.sqrt(Math.max(0, Math.min(1, theta))));

/** Draws the Bloch vectors R·v_i, for a Gaussian R with three rows. */
function gaussianRounding(a: Correlations, random: Random): () => number[][] {
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(new Matrix(a), {
    assumeSymmetric: true,
  });
  const vectors = eigenvectorMatrix.mulRowVector(realEigenvalues.map((value) => Math.sqrt(Math.max(0, value))));
  return () => vectors.mmul(new Matrix(a.map(() => [random.normal(), random.normal(), random.normal()]))).to2DArray();
}

/** For w = x + iy in each frame, the argument of w_u·w_v. It is −γ, with γ as in (4.2), for the repair F1. */
function pairPhase(first: number[], second: number[]): number {
  const [[xu, yu], [xv, yv]] = [axesOf(first), axesOf(second)];
  return Math.atan2(dot3(xu, yv) + dot3(yu, xv), dot3(xu, xv) - dot3(yu, yv));
}

/** Steps 2 to 8 of Algorithm 4.1. The x axis of a frame is the Hermitian P_i of the repair F1. */
function triangleFreeRounding(
  { vertices, heavy }: WeightedGraph,
  a: Correlations,
  parameters: RatioParameters,
  random: Random,
): () => State {
  const [theta, drawSpins] = [thetaFunction(parameters.theta!), gaussianRounding(a, random)];
  const hPlus = heavy.map((edge) => Math.max(0, hOf(a, edge)));
  // (4.1)
  const modified = heavy.map((edge, e) => ({
    ...edge,
    weight: edge.weight * q(hOf(a, edge)) * Math.sqrt(theta(hPlus[e]) * (1 - theta(1 - hPlus[e]))),
  }));
  const matching = heavyMatching(vertices, modified);
  return () => {
    const spins = drawSpins();
    const frames = spins.map((spin) => frameOf(spin, 2 * Math.PI * random.uniform()));
    // A turn by φ multiplies w by exp(−iφ), so this makes γ = π/2 on the matching.
    for (const { u, v } of matching.map((e) => heavy[e]))
      frames[v] = frameOf(spins[v], pairPhase(frames[u], frameOf(spins[v])) + Math.PI / 2);
    const angles = heavy.map(({ u, v }, e) =>
      encodeAngle((pairPhase(frames[u], frames[v]) <= 0 ? 1 : -1) * angleOf(theta(hPlus[e]))),
    );
    return { frames, singlets: [], angles };
  };
}

/** (5.1) and (5.2). On V⁰ the frame keeps |0⟩ and turns X into Y. On V¹ it is X, which flips the qubit. */
function bipartiteState(graph: WeightedGraph, a: Correlations, parameters: RatioParameters): State {
  const [theta, hMax, thetaStar] = [
    thetaFunction(parameters.theta!),
    toNumber(parameters.hMax!),
    toNumber(parameters.thetaStar!),
  ];
  const { sides } = bipartition(graph) as { sides: number[] };
  const angles = graph.heavy
    .map((edge) => hOf(a, edge))
    .map((h) => encodeAngle(angleOf(h <= hMax ? theta(Math.max(0, h)) : thetaStar)));
  return { frames: sides.map((side) => (side === 0 ? [1, 0, 0, 1] : [0, 1, 0, 0])), singlets: [], angles };
}

/** The states among which an algorithm returns the best. The graph must be of the algorithm's class. */
export function algorithmStates(
  graph: WeightedGraph,
  a: Correlations,
  parameters: RatioParameters,
  random: Random,
  rounds: number,
): State[] {
  if (parameters.class === 'bipartite') return [bipartiteState(graph, a, parameters)];
  const drawSpins = gaussianRounding(a, random);
  const product = (): State => ({ frames: drawSpins().map((spin) => frameOf(spin)), singlets: [], angles: [] });
  const draw = parameters.class === 'general' ? product : triangleFreeRounding(graph, a, parameters, random);
  return [...Array.from({ length: rounds }, draw), matchingState(graph)];
}
