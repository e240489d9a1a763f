// Certifies bounds on the largest eigenvalue for one graph.
import { searchFor } from '../generator/algorithms/list.ts';
import { StateSearch } from '../generator/energy/local-search.ts';
import { chooseLevel, type Level, relax, type Relaxation } from '../generator/energy/relaxation.ts';
import { matchingState, productState } from '../generator/energy/simple-states.ts';
import { topState, vectorWitness } from '../generator/energy/spectrum.ts';
import { graphClassOf } from '../generator/energy/structure.ts';
import { seededRandom } from '../generator/random.ts';
import type { LowerWitness } from '../generator/witness-formats.ts';
import { BEST_BIPARTITE, BEST_TRIANGLE_FREE } from '../verifier/claims/beyond.ts';
import type { State } from '../verifier/energy/state.ts';
import { readWeightedGraph, type WeightedGraph } from '../verifier/energy/weighted-graph.ts';
import { LIMITS } from '../verifier/reading/limits.ts';
import type { Progress } from '../verifier/runner.ts';
import { asWitness, bestUpper, certifyGraph, type GraphOutcome, readLevel } from './graph-certificate.ts';
import type { LabelledGraph } from './graph-files/graph.ts';
import type { Session } from './session.ts';

/** A Rayleigh quotient errs by about the square of the residual, so a lower bound alone needs no small one. */
const VECTOR_TOLERANCE = 1e-5;

/** By the paper's algorithm for the narrowest class that holds the graph, without its singlets. */
function roundedStates(graph: WeightedGraph, relaxation: Relaxation): State[] {
  const parameters = {
    general: { class: 'general' } as const,
    'triangle-free': BEST_TRIANGLE_FREE,
    bipartite: BEST_BIPARTITE,
  }[graphClassOf(graph)];
  const instance = { graph, vectors: relaxation.vectors(), random: seededRandom(1), rounds: 20 };
  const states = searchFor(parameters).round(instance, parameters);
  return states.filter(({ singlets }) => singlets.length === 0);
}

function lowerWitnesses(graph: WeightedGraph, relaxation: Relaxation | undefined, progress: Progress): LowerWitness[] {
  const simple = [matchingState(graph), productState(graph)];
  if (graph.heavy.length === 0) return simple.map(asWitness);
  if (graph.vertices <= LIMITS.vectorVertices) {
    progress('finding the largest eigenvalue', 0, 0);
    return [vectorWitness(relaxation?.top ?? topState(graph, VECTOR_TOLERANCE)), ...simple.map(asWitness)];
  }
  progress('improving the state', 0, 0);
  const search = new StateSearch(graph);
  const starts = relaxation ? [...simple, search.best(roundedStates(graph, relaxation))] : simple;
  return [asWitness(search.best(starts.map((start) => search.improve(start))))];
}

export async function boundGraph(session: Session, data: LabelledGraph, asked?: Level): Promise<GraphOutcome> {
  const graph = readWeightedGraph({ vertices: data.vertices, edges: data.edges });
  const level = chooseLevel(graph, readLevel(asked));
  const relaxation = level && relax(graph, level, session.progress, session.jobs);
  const upper = await bestUpper(graph, relaxation, asked);
  const lower = lowerWitnesses(graph, relaxation, session.progress);
  return certifyGraph(session, 'bound', data, graph, { lower, upper, gap: relaxation?.gap });
}
