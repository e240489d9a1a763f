// Runs an algorithm on a graph, and certifies the ratio that its state reaches there.
import { searchFor } from '../generator/algorithms/list.ts';
import { StateSearch } from '../generator/energy/local-search.ts';
import { stateCircuit } from '../generator/energy/qasm.ts';
import { chooseLevel, type Level, relax } from '../generator/energy/relaxation.ts';
import type { Instance } from '../generator/energy/rounding.ts';
import { bipartition, graphClassOf } from '../generator/energy/structure.ts';
import { seededRandom } from '../generator/random.ts';
import { ALGORITHM_NAMES, type AlgorithmName, ALGORITHMS } from '../verifier/claims/algorithms/list.ts';
import { type GraphClass, isSubclass } from '../verifier/claims/graph-classes.ts';
import type { State } from '../verifier/energy/state.ts';
import { findTriangle, readWeightedGraph, type WeightedGraph } from '../verifier/energy/weighted-graph.ts';
import { quote, readChoice, readInteger } from '../verifier/reading/json.ts';
import { LIMITS } from '../verifier/reading/limits.ts';
import { expectInput, Refusal } from '../verifier/refusal.ts';
import { asWitness, bestUpper, certifyGraph, type GraphOutcome, readLevel } from './graph-certificate.ts';
import type { LabelledGraph } from './graph-files/graph.ts';
import { certifyGuarantee, type Guarantee } from './ratio/guarantee.ts';
import type { AlgorithmParameters } from './ratio/request.ts';
import type { Session } from './session.ts';

export interface SolveSettings extends AlgorithmParameters {
  /**
   * The default is the paper's algorithm for the narrowest class that holds the graph. `best` tries each that fits, and
   * improves their states by local search.
   */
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
  /** With `best`: local search has improved that algorithm's state. */
  readonly improved?: boolean;
  /** The ratio that the algorithm's theorem promises on average, for these parameters. Level 1 has none. */
  readonly guarantee?: string;
  /** What that promise rests on. It is no part of the certificate. */
  readonly guaranteeBasis?: string;
  /** Why there is no guarantee. */
  readonly noGuarantee?: string;
  /** A circuit in OpenQASM 3 that prepares the state. */
  readonly qasm?: string;
}

const SOLVE_ALGORITHMS = [...ALGORITHM_NAMES, 'best'] as const;

/** The entries of the states that are held at once, unless that is less than the default number of rounds. */
const BATCH_ENTRIES = 4_000_000;
const DEFAULT_ROUNDS = 20;

/** A state, and the algorithm that it came from. */
interface Candidate {
  readonly algorithm: AlgorithmName;
  readonly state: State;
  readonly improved?: boolean;
}

const hasSinglets = ({ singlets }: State): boolean => singlets.length > 0;

/** Improves the best state of each algorithm that has no singlets, and the singlets that several of them share. */
function improveAll(search: StateSearch, candidates: readonly Candidate[]): Candidate[] {
  const singlets = candidates.find(({ state }) => hasSinglets(state));
  const starts = candidates.filter((candidate) => candidate === singlets || !hasSinglets(candidate.state));
  return starts.map(({ algorithm, state }) => {
    const better = search.improve(state);
    return { algorithm, state: better, improved: better !== state };
  });
}

/** The best state of all keeps the promise of each algorithm that ran. */
function promiseOf(guarantees: readonly Guarantee[], level: Level): Partial<Solution> {
  if (level === 1)
    return { noGuarantee: 'the theorems need level 2 or higher, and this state is rounded from level 1' };
  const { statement, basis } = guarantees.reduce((best, next) =>
    Number(next.statement.atLeast) > Number(best.statement.atLeast) ? next : best,
  );
  const proviso = level === 2 ? '; it holds for an exact solution of the SDP, so up to the SDP gap here' : '';
  return { guarantee: statement.atLeast, guaranteeBasis: basis + proviso };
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
    this.#rounds = readInteger(settings.rounds ?? DEFAULT_ROUNDS, 'the number of rounds', 1, 10_000);
  }

  async solve(data: LabelledGraph): Promise<Solution> {
    const graph = readWeightedGraph({ vertices: data.vertices, edges: data.edges });
    const algorithms = this.#algorithmsFor(graph, data.labels);
    const asked = readLevel(this.#settings.level);
    const level = chooseLevel(graph, asked);
    expectInput(
      level !== undefined,
      `the algorithms need an SDP, which takes up to ${LIMITS.levelOneVertices} vertices; bound takes this graph`,
    );
    // Level 1 borrows the parameters of level 2.
    const guarantees: Guarantee[] = [];
    for (const algorithm of algorithms) guarantees.push(await this.#guaranteeOf(algorithm, level === 1 ? 2 : level));

    const relaxation = relax(graph, level, this.#session.progress, this.#session.jobs);
    const vectors = relaxation.vectors();
    const search = new StateSearch(graph);
    let candidates = algorithms.flatMap((algorithm, k): Candidate[] => {
      this.#session.progress(`rounding by ${algorithm}`, 0, 0);
      return this.#round(search, { graph, vectors }, guarantees[k]).map((state) => ({ algorithm, state }));
    });
    if (this.#settings.algorithm === 'best') {
      this.#session.progress('improving the state', 0, 0);
      candidates = improveAll(search, candidates);
    }
    const state = search.best(candidates.map((candidate) => candidate.state));
    const { algorithm, improved } = candidates.find((candidate) => candidate.state === state)!;

    const upper = await bestUpper(graph, relaxation, asked);
    const evidence = { lower: [asWitness(state)], upper, gap: relaxation.gap };
    const outcome = await certifyGraph(this.#session, 'solution', data, graph, evidence);
    if (outcome.verdict !== 'verified') return outcome;
    const qasm = stateCircuit(data, data.labels, state);
    return { ...outcome, algorithm, improved, ...promiseOf(guarantees, level), qasm };
  }

  /** An algorithm's best state without singlets, and its state of singlets if it has one. */
  #round(search: StateSearch, solved: Pick<Instance, 'graph' | 'vectors'>, { statement }: Guarantee): State[] {
    const entries = 4 * solved.graph.vertices + solved.graph.heavy.length;
    const batch = Math.max(DEFAULT_ROUNDS, Math.floor(BATCH_ENTRIES / entries));
    // Each algorithm starts from the seed, so that `best` finds every state that it would find alone.
    const random = seededRandom(this.#seed);
    let kept: State[] = [];
    for (let left = this.#rounds; left > 0; left -= batch) {
      const instance = { ...solved, random, rounds: Math.min(left, batch) };
      const states = [...kept, ...searchFor(statement).round(instance, statement)];
      const best = search.best(states.filter((state) => !hasSinglets(state)));
      kept = [best, ...states.filter(hasSinglets).slice(0, 1)];
    }
    return kept;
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

  async #guaranteeOf(algorithm: AlgorithmName, level: 2 | 'exact'): Promise<Guarantee> {
    const key = `${algorithm} ${level}`;
    const guarantee =
      this.#guarantees.get(key) ?? (await certifyGuarantee(this.#session, algorithm, level, this.#settings));
    this.#guarantees.set(key, guarantee);
    return guarantee;
  }
}
