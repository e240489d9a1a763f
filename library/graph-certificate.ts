// What `bound` and `solve` share: the choice of an upper bound, and the certificate.
import { certificateText } from '../generator/certificate-text.ts';
import { boundOf, type Level, type Relaxation } from '../generator/energy/relaxation.ts';
import { starWitness } from '../generator/energy/stars.ts';
import type { LowerWitness, UpperWitness } from '../generator/witness-formats.ts';
import type { State } from '../verifier/energy/state.ts';
import type { WeightedGraph } from '../verifier/energy/weighted-graph.ts';
import { provedLower } from '../verifier/energy/witnesses.ts';
import { decimalText } from '../verifier/numbers/rational.ts';
import { readChoice } from '../verifier/reading/json.ts';
import type { GraphReading, LabelledGraph } from './graph-files/graph.ts';
import type { Outcome } from './outcome.ts';
import type { Session } from './session.ts';

export interface GraphOutcome extends Outcome {
  /** At levels 1 and 2: how far the bound may lie above the SDP's value, relatively. It is a floating-point estimate. */
  readonly sdpGap?: number;
  /** How the graph was read from its text. */
  readonly reading?: GraphReading;
}

/** What a certificate is made from. The best of the lower witnesses is kept. */
interface Evidence {
  readonly lower: readonly LowerWitness[];
  readonly upper: UpperWitness;
  readonly gap?: number;
}

export const readLevel = (level: unknown): Level | undefined =>
  level === undefined ? undefined : readChoice(level, 'the level', [1, 2, 'exact']);

export const asWitness = (state: State): LowerWitness => ({ method: 'state', state });

/**
 * An SDP is solved only up to a gap, so stars and triangles alone do better where they are tight. A user who asks for
 * level 2 gets that level's dual.
 */
export async function bestUpper(graph: WeightedGraph, relaxation?: Relaxation, asked?: Level): Promise<UpperWitness> {
  if (relaxation && (relaxation.gap === undefined || asked === 2)) return relaxation.witness;
  const stars = await starWitness(graph);
  if (!relaxation) return stars;
  const isTighter = boundOf(graph, stars).compare(boundOf(graph, relaxation.witness)) < 0;
  return isTighter ? stars : relaxation.witness;
}

/** Writes the certificate, and verifies it. */
export async function certifyGraph(
  session: Session,
  kind: 'bound' | 'solution',
  { vertices, edges, reading }: LabelledGraph,
  graph: WeightedGraph,
  { lower: candidates, upper, gap }: Evidence,
): Promise<GraphOutcome> {
  session.progress('checking the bounds', 0, 0);
  const scored = candidates.map((lower) => ({ lower, energy: provedLower(graph, lower) }));
  const { lower, energy } = scored.reduce((best, next) => (next.energy.compare(best.energy) > 0 ? next : best));
  const bounds = {
    [kind === 'bound' ? 'lower' : 'energy']: decimalText(energy, 'down'),
    upper: decimalText(boundOf(graph, upper), 'up'),
  };
  const outcome = await session.certified(
    certificateText(kind, { graph: { vertices, edges }, ...bounds }, { lower, upper }),
  );
  const estimate = gap === undefined ? {} : { sdpGap: Number(Math.max(0, gap).toPrecision(2)) };
  return { ...outcome, ...estimate, reading };
}
