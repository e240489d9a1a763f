// Runs an algorithm on a graph, and certifies the ratio that its state reaches there.
import { searchFor } from '../generator/algorithms/list.ts';
import { stateCircuit } from '../generator/energy/qasm.ts';
import { chooseLevel, type Level, relax } from '../generator/energy/relaxation.ts';
import { bipartition, graphClassOf } from '../generator/energy/structure.ts';
import { seededRandom } from '../generator/random.ts';
import { ALGORITHM_NAMES, type AlgorithmName, ALGORITHMS } from '../verifier/claims/algorithms/list.ts';
import type { GraphClass } from '../verifier/claims/graph-classes.ts';
import { findTriangle, readWeightedGraph, type WeightedGraph } from '../verifier/energy/weighted-graph.ts';
import { quote, readChoice, readInteger } from '../verifier/reading/json.ts';
import { LIMITS } from '../verifier/reading/limits.ts';
import { expectInput, Refusal } from '../verifier/refusal.ts';
import { asWitness, certifyGraph, type GraphOutcome, readLevel } from './bound.ts';
import type { LabelledGraph } from './graph-files/graph.ts';
import { certifyGuarantee, type Guarantee } from './ratio/guarantee.ts';
import type { AlgorithmParameters } from './ratio/request.ts';
import type { Session } from './session.ts';

export interface SolveSettings extends AlgorithmParameters {
  /** The default is the paper's algorithm for the narrowest class that holds the graph. */
  readonly algorithm?: AlgorithmName;
  /** The default is the best that fits. */
  readonly level?: Level;
  /** The default is 0, so a run is repeatable. */
  readonly seed?: number;
  /** The best of this many random roundings is kept. The default is 20; the paper's algorithms draw one. */
  readonly rounds?: number;
}

export interface Solution extends GraphOutcome {
  readonly algorithm?: AlgorithmName;
  /** The ratio that the algorithm's theorem promises on average, for these parameters at the level used. */
  readonly guarantee?: string;
  /** What that promise rests on. It is no part of the certificate. */
  readonly guaranteeBasis?: string;
  /** A circuit in OpenQASM 3 that prepares the state. */
  readonly qasm?: string;
}

function expectClass(graph: WeightedGraph, graphClass: GraphClass, labels: readonly string[]): void {
  const named = (cycle: readonly number[]): string =>
    cycle.map((v) => (/^\w{1,30}$/.test(labels[v]) ? labels[v] : quote(labels[v]))).join(', ');
  if (graphClass === 'triangle-free') {
    const triangle = findTriangle(graph);
    if (triangle) throw new Refusal('error', `the graph is not triangle-free: it has the triangle ${named(triangle)}`);
  }
  if (graphClass === 'bipartite') {
    const parts = bipartition(graph);
    if ('oddCycle' in parts)
      throw new Refusal('error', `the graph is not bipartite: it has the odd cycle ${named(parts.oddCycle)}`);
  }
}

/** Runs algorithms on one graph after another. The parameters of each are optimised once. */
export class Solver {
  readonly #session: Session;
  readonly #settings: SolveSettings;
  readonly #seed: number;
  readonly #rounds: number;
  readonly #guarantees = new Map<string, Guarantee>();

  constructor(session: Session, settings: SolveSettings) {
    this.#session = session;
    this.#settings = settings;
    this.#seed = readInteger(settings.seed ?? 0, 'the seed', 0, Number.MAX_SAFE_INTEGER);
    this.#rounds = readInteger(settings.rounds ?? 20, 'the number of rounds', 1, 10_000);
  }

  async solve(data: LabelledGraph): Promise<Solution> {
    const graph = readWeightedGraph({ vertices: data.vertices, edges: data.edges });
    const algorithm = readChoice(this.#settings.algorithm ?? graphClassOf(graph), 'the algorithm', ALGORITHM_NAMES);
    expectClass(graph, ALGORITHMS[algorithm].graphs, data.labels);
    const level = chooseLevel(graph, readLevel(this.#settings.level));
    expectInput(
      level !== undefined,
      `the algorithms need the SDP, which takes up to ${LIMITS.levelTwoVertices} vertices; bound takes this graph`,
    );
    const { statement, basis } = await this.#guaranteeOf(algorithm, level);

    const relaxation = relax(graph, level, this.#session.progress);
    const instance = {
      graph,
      correlations: relaxation.correlations(),
      random: seededRandom(this.#seed),
      rounds: this.#rounds,
    };
    const witnesses = searchFor(statement).round(instance, statement).map(asWitness);
    const [outcome, { state }] = await certifyGraph(
      this.#session,
      'solution',
      data,
      graph,
      witnesses,
      relaxation.witness,
      relaxation.gap,
    );
    if (outcome.verdict !== 'verified') return outcome;
    const qasm = stateCircuit(data, data.labels, state);
    return { ...outcome, algorithm, guarantee: statement.atLeast, guaranteeBasis: basis, qasm };
  }

  async #guaranteeOf(algorithm: AlgorithmName, level: Level): Promise<Guarantee> {
    const key = `${algorithm} ${level}`;
    const guarantee =
      this.#guarantees.get(key) ?? (await certifyGuarantee(this.#session, algorithm, level, this.#settings));
    this.#guarantees.set(key, guarantee);
    return guarantee;
  }
}
