// Runs an algorithm on a graph, and certifies the ratio that its state reaches there.
import { searchFor } from '../generator/algorithms/list.ts';
import { stateCircuit } from '../generator/energy/qasm.ts';
import { chooseLevel, type Level, relax } from '../generator/energy/relaxation.ts';
import { bipartition, graphClassOf } from '../generator/energy/structure.ts';
import { seededRandom } from '../generator/random.ts';
import { ALGORITHM_NAMES, type AlgorithmName, ALGORITHMS } from '../verifier/claims/algorithms/list.ts';
import { type GraphClass, isSubclass } from '../verifier/claims/graph-classes.ts';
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
  /** The default is the paper's algorithm for the narrowest class that holds the graph. `best` tries each that fits. */
  readonly algorithm?: AlgorithmName | 'best';
  /** The default is the best that fits. */
  readonly level?: Level;
  /** The default is 0, so a run is repeatable. */
  readonly seed?: number;
  /** The best of this many random roundings is kept. The default is 20; the paper's algorithms draw one. */
  readonly rounds?: number;
}

export interface Solution extends GraphOutcome {
  /** The algorithm whose state was kept. */
  readonly algorithm?: AlgorithmName;
  /** The ratio that the algorithm's theorem promises on average, for these parameters at the level used. */
  readonly guarantee?: string;
  /** What that promise rests on. It is no part of the certificate. */
  readonly guaranteeBasis?: string;
  /** A circuit in OpenQASM 3 that prepares the state. */
  readonly qasm?: string;
}

const SOLVE_ALGORITHMS = [...ALGORITHM_NAMES, 'best'] as const;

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
    const algorithms = this.#algorithmsFor(graph, data.labels);
    const level = chooseLevel(graph, readLevel(this.#settings.level));
    expectInput(
      level !== undefined,
      `the algorithms need the SDP, which takes up to ${LIMITS.levelTwoVertices} vertices; bound takes this graph`,
    );
    const guarantees: Guarantee[] = [];
    for (const algorithm of algorithms) guarantees.push(await this.#guaranteeOf(algorithm, level));

    const relaxation = relax(graph, level, this.#session.progress);
    const correlations = relaxation.correlations();
    // Each algorithm starts from the seed, so that `best` finds every state that it would find alone.
    const witnesses = guarantees.map(({ statement }) => {
      const instance = { graph, correlations, random: seededRandom(this.#seed), rounds: this.#rounds };
      return searchFor(statement).round(instance, statement).map(asWitness);
    });
    const [outcome, winner] = await certifyGraph(
      this.#session,
      'solution',
      data,
      graph,
      witnesses.flat(),
      relaxation.witness,
      relaxation.gap,
    );
    if (outcome.verdict !== 'verified') return outcome;

    // The best state of all keeps the promise of each algorithm that ran.
    const { statement, basis } = guarantees.reduce((best, next) =>
      Number(next.statement.atLeast) > Number(best.statement.atLeast) ? next : best,
    );
    return {
      ...outcome,
      algorithm: algorithms[witnesses.findIndex((own) => own.includes(winner))],
      guarantee: statement.atLeast,
      guaranteeBasis: basis,
      qasm: stateCircuit(data, data.labels, winner.state),
    };
  }

  #algorithmsFor(graph: WeightedGraph, labels: readonly string[]): AlgorithmName[] {
    const { algorithm, theta, knots, hMax, thetaStar, set } = this.#settings;
    const name = readChoice(algorithm ?? graphClassOf(graph), 'the algorithm', SOLVE_ALGORITHMS);
    if (name !== 'best') {
      expectClass(graph, ALGORITHMS[name].graphs, labels);
      return [name];
    }
    const parameter = theta ?? knots ?? hMax ?? thetaStar ?? set?.[0];
    expectInput(
      parameter === undefined,
      'best optimises the parameters of each algorithm; to set one, name its algorithm',
    );
    const graphClass = graphClassOf(graph);
    return ALGORITHM_NAMES.filter((candidate) => isSubclass(graphClass, ALGORITHMS[candidate].graphs));
  }

  async #guaranteeOf(algorithm: AlgorithmName, level: Level): Promise<Guarantee> {
    const key = `${algorithm} ${level}`;
    const guarantee =
      this.#guarantees.get(key) ?? (await certifyGuarantee(this.#session, algorithm, level, this.#settings));
    this.#guarantees.set(key, guarantee);
    return guarantee;
  }
}
