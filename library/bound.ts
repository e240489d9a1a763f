import { certificateText } from '../generator/certificate-text.ts';
import { searchFor } from '../generator/algorithms/list.ts';
import { topState, vectorWitness } from '../generator/energy/spectrum.ts';
import { chooseLevel, type Level, relax, type Relaxation } from '../generator/energy/relaxation.ts';
import { matchingState, productState } from '../generator/energy/simple-states.ts';
import { starWitness } from '../generator/energy/stars.ts';
import { graphClassOf } from '../generator/energy/structure.ts';
import { seededRandom } from '../generator/random.ts';
import type { LowerWitness, UpperWitness } from '../generator/witness-formats.ts';
import { BEST_BIPARTITE, BEST_TRIANGLE_FREE } from '../verifier/claims/beyond.ts';
import { readChoice } from '../verifier/reading/json.ts';
import { decimalText, type Rational, rational } from '../verifier/numbers/rational.ts';
import type { State } from '../verifier/energy/state.ts';
import { readWeightedGraph, type WeightedGraph } from '../verifier/energy/weighted-graph.ts';
import { provedLower, provedUpper } from '../verifier/energy/witnesses.ts';
import type { GraphReading, LabelledGraph } from './graph-files/graph.ts';
import type { Outcome } from './outcome.ts';
import type { Session } from './session.ts';

export interface GraphOutcome extends Outcome {
  /** At level 2: how far the bound may lie above the SDP's value, relatively. It is a floating-point estimate. */
  readonly sdpGap?: number;
  /** How the graph was read from its text. */
  readonly reading?: GraphReading;
}

/** Up to here an eigenvector takes under a second, and beats every other state. */
const QUICK_VECTOR_VERTICES = 16;

export const readLevel = (level: unknown): Level | undefined =>
  level === undefined ? undefined : readChoice(level, 'the level', [2, 'exact']);

export const asWitness = (state: State): Extract<LowerWitness, { method: 'state' }> => ({ method: 'state', state });

/** Certifies the best of the lower witnesses together with the upper one. */
export async function certifyGraph<Lower extends LowerWitness>(
  session: Session,
  kind: 'bound' | 'solution',
  { vertices, edges, reading }: LabelledGraph,
  graph: WeightedGraph,
  candidates: readonly Lower[],
  upper: UpperWitness,
  gap?: number,
): Promise<[GraphOutcome, Lower]> {
  session.progress('checking the bounds', 0, 0);
  const scored = candidates.map((witness): [Rational, Lower] => [provedLower(graph, witness), witness]);
  const [energy, lower] = scored.reduce((best, next) => (next[0].compare(best[0]) > 0 ? next : best));
  // These two methods state their bound, so their long checks need not run twice.
  const ceiling = 'half' in upper ? rational(2n * BigInt(upper.half)).mul(graph.unit) : provedUpper(graph, upper);
  const bounds = {
    [kind === 'bound' ? 'lower' : 'energy']: decimalText(energy, 'down'),
    upper: decimalText(ceiling, 'up'),
  };
  const outcome = await session.certified(
    certificateText(kind, { graph: { vertices, edges }, ...bounds }, { lower, upper }),
  );
  const estimate = gap === undefined ? {} : { sdpGap: Number(Math.max(0, gap).toPrecision(2)) };
  return [{ ...outcome, ...estimate, reading }, lower];
}

function lowerWitnesses(graph: WeightedGraph, relaxation?: Relaxation): LowerWitness[] {
  const simple = [matchingState(graph), productState(graph)].map(asWitness);
  if (graph.heavy.length === 0 || !relaxation) return simple;
  if (relaxation.top || graph.vertices <= QUICK_VECTOR_VERTICES)
    return [vectorWitness(relaxation.top ?? topState(graph)), ...simple];
  const parameters = {
    general: { class: 'general' } as const,
    'triangle-free': BEST_TRIANGLE_FREE,
    bipartite: BEST_BIPARTITE,
  }[graphClassOf(graph)];
  const instance = { graph, correlations: relaxation.correlations(), random: seededRandom(1), rounds: 20 };
  return [...simple, ...searchFor(parameters).round(instance, parameters).map(asWitness)];
}

export async function boundGraph(session: Session, data: LabelledGraph, asked?: Level): Promise<GraphOutcome> {
  const graph = readWeightedGraph({ vertices: data.vertices, edges: data.edges });
  const level = chooseLevel(graph, readLevel(asked));
  const relaxation = level && relax(graph, level, session.progress);
  const upper = relaxation?.witness ?? (await starWitness(graph));
  const candidates = lowerWitnesses(graph, relaxation);
  const [outcome] = await certifyGraph(session, 'bound', data, graph, candidates, upper, relaxation?.gap);
  return outcome;
}
