import { algorithmStates } from '../generator/energy/algorithms.ts';
import { stateCircuit } from '../generator/energy/qasm.ts';
import { chooseLevel, type Level, relax } from '../generator/energy/relaxation.ts';
import { bipartition, graphClassOf } from '../generator/energy/structure.ts';
import { seededRandom } from '../generator/random.ts';
import { GRAPH_CLASSES, type GraphClass } from '../verifier/claims/ratios/statement.ts';
import { quote, readChoice, readInteger } from '../verifier/reading/json.ts';
import { LIMITS } from '../verifier/reading/limits.ts';
import { findTriangle, readWeightedGraph, type WeightedGraph } from '../verifier/energy/weighted-graph.ts';
import { expectInput, withinCap } from '../verifier/refusal.ts';
import { asWitness, certifyGraph, type GraphOutcome, readLevel } from './bound.ts';
import type { LabelledGraph } from './graph-files/graph.ts';
import { type AlgorithmParameters, certifyRatio, type RatioStatement, ratioStatement } from './ratio/certify.ts';
import type { Session } from './session.ts';

export interface SolveSettings extends AlgorithmParameters {
  /** The default is the algorithm for the narrowest class that holds the graph. */
  readonly algorithm?: GraphClass;
  /** The default is the best that fits. */
  readonly level?: Level;
  /** The default is 0, so a run is repeatable. */
  readonly seed?: number;
  /** The best of this many random roundings is kept. The default is 20; the paper's algorithms draw one. */
  readonly rounds?: number;
}

export interface Solution extends GraphOutcome {
  readonly algorithm?: GraphClass;
  /** The ratio that the algorithm's theorem promises on average, for these parameters at the level used. */
  readonly guarantee?: string;
  /** What that promise rests on. It is no part of the certificate. */
  readonly guaranteeBasis?: string;
  /** A circuit in OpenQASM 3 that prepares the state. */
  readonly qasm?: string;
}

function expectClass(graph: WeightedGraph, algorithm: GraphClass, labels: readonly string[]): void {
  const named = (cycle: readonly number[]): string =>
    cycle.map((v) => (/^\w{1,30}$/.test(labels[v]) ? labels[v] : quote(labels[v]))).join(', ');
  const triangle = algorithm === 'triangle-free' && findTriangle(graph);
  expectInput(!triangle, `the graph is not triangle-free: it has the triangle ${named(triangle || [])}`);
  const parts = bipartition(graph);
  if (algorithm === 'bipartite' && 'oddCycle' in parts)
    expectInput(false, `the graph is not bipartite: it has the odd cycle ${named(parts.oddCycle)}`);
}

/** The μ that the shipped censuses give. The exact level is feasible at every level, 13 included. */
const MU = { 2: { mu: '12/13', claim: 'level-2-s11' }, exact: { mu: '14/15', claim: 'lemma-3.10' } };
const THEOREM = { general: 'Theorem 3.3', 'triangle-free': 'Theorem 4.3, repaired', bipartite: 'Theorem 5.4' };

function basisOfGuarantee({ class: algorithm, mu, theta }: RatioStatement, level: Level): string {
  const results = theta && 'family' in theta ? 'the star bound and Lemma 4.4' : 'the star bound';
  const basis = `by ${THEOREM[algorithm]}, with ${results}, at ${level === 2 ? 'level 2' : 'the exact level'}`;
  if (mu === undefined) return basis;
  return `${basis} on average, with μ = ${mu} from the audit's ${MU[level].claim} and Edmonds' polytope`;
}

/** Runs the paper's algorithms on one graph after another. The parameters for each class are optimised once. */
export class Solver {
  private readonly guarantees = new Map<string, RatioStatement & { atLeast: string }>();
  private readonly seed: number;
  private readonly rounds: number;

  constructor(
    private readonly session: Session,
    private readonly settings: SolveSettings,
  ) {
    this.seed = readInteger(settings.seed ?? 0, 'the seed', 0, Number.MAX_SAFE_INTEGER);
    this.rounds = readInteger(settings.rounds ?? 20, 'the number of rounds', 1, 10_000);
  }

  private async guaranteeFor(algorithm: GraphClass, level: Level): Promise<RatioStatement & { atLeast: string }> {
    const key = `${algorithm} ${level}`;
    if (!this.guarantees.has(key)) {
      const { theta, knots, hMax, thetaStar } = this.settings;
      const request = {
        class: algorithm,
        mu: algorithm === 'bipartite' ? undefined : MU[level].mu,
        theta,
        knots,
        hMax,
        thetaStar,
        assumeMu: true,
      };
      const statement = ratioStatement(request);
      const { verdict, reason, ratio } = await certifyRatio(this.session, request, statement);
      withinCap(verdict === 'verified', `the guarantee could not be certified: ${reason}`);
      this.guarantees.set(key, { ...statement, atLeast: ratio! });
    }
    return this.guarantees.get(key)!;
  }

  async solve(data: LabelledGraph): Promise<Solution> {
    const { session, settings } = this;
    const graph = readWeightedGraph({ vertices: data.vertices, edges: data.edges });
    const algorithm = readChoice(settings.algorithm ?? graphClassOf(graph), 'the algorithm', GRAPH_CLASSES);
    expectClass(graph, algorithm, data.labels);
    const level = chooseLevel(graph, readLevel(settings.level));
    expectInput(
      level !== undefined,
      `the algorithms need the SDP, which takes up to ${LIMITS.levelTwoVertices} vertices; bound takes this graph`,
    );
    const parameters = await this.guaranteeFor(algorithm, level);

    const relaxation = relax(graph, level, session.progress);
    const states = algorithmStates(graph, relaxation.correlations(), parameters, seededRandom(this.seed), this.rounds);
    const witnesses = states.map(asWitness);
    const [outcome, { state }] = await certifyGraph(
      session,
      'solution',
      data,
      graph,
      witnesses,
      relaxation.witness,
      relaxation.gap,
    );
    if (outcome.verdict !== 'verified') return outcome;
    return {
      ...outcome,
      algorithm,
      guarantee: parameters.atLeast,
      guaranteeBasis: basisOfGuarantee(parameters, level),
      qasm: stateCircuit(data, data.labels, state),
    };
  }
}
