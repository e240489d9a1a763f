// Statements about one weighted graph: bounds on λmax(H_G), and the ratio that a state reaches.
import { ASSUMED } from '../claims/assumed.ts';
import { decimalText, exactText, ONE, type Rational, rational, readRational, TWO, ZERO } from '../numbers/rational.ts';
import { readFields } from '../reading/json.ts';
import { at, demand } from '../refusal.ts';
import type { BoundFindings, Pending, SolutionFindings } from '../result.ts';
import { readWeightedGraph, type WeightedGraph } from './weighted-graph.ts';
import { methodOf, provedLower, provedUpper, UPPER_METHODS } from './witnesses.ts';

/** By method. */
const ASSUMES: Record<string, string[] | undefined> = {
  state: [ASSUMED.stateEnergy],
  sectors: [ASSUMED.middleWeight],
  perron: [ASSUMED.middleWeight],
  'level-2': [ASSUMED.spinBlocks],
  'level-1': [ASSUMED.levelOne, ASSUMED.starBound, ASSUMED.triangles],
  stars: [ASSUMED.starBound, ASSUMED.triangles],
};

/** lower ≤ λmax(H_G) ≤ upper */
interface Bounds {
  readonly graph: WeightedGraph;
  readonly lower: Rational;
  readonly upper: Rational;
}

function readBounds(statement: unknown, lowerName: 'lower' | 'energy'): Bounds {
  const fields = readFields(statement, 'the statement', ['graph', lowerName, 'upper']);
  const graph = readWeightedGraph(fields.graph);
  const lower = readRational(fields[lowerName], lowerName);
  const upper = readRational(fields.upper, 'upper');
  demand(lower.compare(ZERO) >= 0, `${lowerName} must not be negative`);
  return { graph, lower, upper };
}

function checkBounds(
  { graph, lower, upper }: Bounds,
  witness: unknown,
  lowerMethods: string[],
): Pick<BoundFindings, 'methods' | 'assumes'> {
  const witnesses = readFields(witness, 'the witness', ['lower', 'upper']);
  const methods = {
    lower: methodOf(graph, witnesses.lower, lowerMethods),
    upper: methodOf(graph, witnesses.upper, UPPER_METHODS),
  };
  // lower ≤ reached ≤ λmax
  const reached = at('the lower bound', () => provedLower(graph, witnesses.lower));
  demand(reached.compare(lower) >= 0, `the lower bound: the witness does not reach ${exactText(lower)}`);
  // λmax ≤ ceiling ≤ upper
  const ceiling = at('the upper bound', () => provedUpper(graph, witnesses.upper));
  demand(ceiling.compare(upper) <= 0, `the upper bound: the witness does not get down to ${exactText(upper)}`);
  return { methods, assumes: [methods.lower, methods.upper].flatMap((method) => ASSUMES[method] ?? []) };
}

function describeGraph({ vertices, light: edges }: WeightedGraph): string {
  const vertexCount = `${vertices} ${vertices === 1 ? 'vertex' : 'vertices'}`;
  const edgeCount = `${edges.length} ${edges.length === 1 ? 'edge' : 'edges'}`;
  return `the certificate's graph of ${vertexCount} and ${edgeCount}`;
}

/** c(G, k) is half the value of the level-k SDP, less the number of edges. That value is at least λmax. */
function cBounds({ graph, lower, upper }: Bounds, level: number): BoundFindings['c'] {
  const c = (energy: Rational): Rational => energy.div(TWO).sub(rational(BigInt(graph.light.length)));
  return { lower: decimalText(c(lower), 'down'), upper: decimalText(c(upper), 'up'), level, half: graph.vertices >> 1 };
}

function boundClaim(statement: unknown, witness: unknown): Pending<BoundFindings> {
  const bounds = readBounds(statement, 'lower');
  const { graph } = bounds;
  const lower = exactText(bounds.lower);
  const upper = exactText(bounds.upper);
  const check = (): BoundFindings => {
    const { methods, assumes } = checkBounds(bounds, witness, ['vector', 'state']);
    const findings = { lower, upper, methods, assumes };
    if (!graph.isUnweighted) return { ...findings, c: undefined };
    // A bound on λmax itself holds for the SDP from level n on. The other methods bound the SDP at level 2.
    if (methods.upper === 'sectors' || methods.upper === 'perron')
      return { ...findings, assumes: [...assumes, ASSUMED.exactness], c: cBounds(bounds, graph.vertices) };
    return { ...findings, c: cBounds(bounds, 2) };
  };
  return { statement: `${lower} ≤ λmax(H_G) ≤ ${upper}, on ${describeGraph(graph)}.`, check };
}

function solutionClaim(statement: unknown, witness: unknown): Pending<SolutionFindings> {
  const bounds = readBounds(statement, 'energy');
  const energy = exactText(bounds.lower);
  const upper = exactText(bounds.upper);
  // With no edges every state is optimal. Otherwise 0 < λmax ≤ upper, so energy ≥ (energy/upper)·λmax.
  const ratio = decimalText(bounds.upper.n === 0n ? ONE : bounds.lower.div(bounds.upper), 'down');
  const fact = `The state has energy at least ${energy} and λmax(H_G) ≤ ${upper}, a ratio of at least ${ratio}`;
  return {
    statement: `${fact}, on ${describeGraph(bounds.graph)}.`,
    check: () => ({ energy, ratio, upper, ...checkBounds(bounds, witness, ['state']) }),
  };
}

/** The statement of a `bound` or a `solution`, and its check. */
export function graphClaim(kind: 'bound' | 'solution', statement: unknown, witness: unknown): Pending {
  return kind === 'bound' ? boundClaim(statement, witness) : solutionClaim(statement, witness);
}
