// Statements about one weighted graph: bounds on λmax(H_G), and the ratio that a state reaches.
import { readFields } from '../reading/json.ts';
import { decimalText, exactText, ONE, type Rational, rational, readRational, TWO, ZERO } from '../numbers/rational.ts';
import { readWeightedGraph, type WeightedGraph } from './weighted-graph.ts';
import { methodOf, provedLower, provedUpper, UPPER_METHODS } from './witnesses.ts';
import { at, demand } from '../refusal.ts';
import type { Findings, Pending } from '../result.ts';
import { ASSUMED } from '../claims/assumed.ts';

const ASSUMES: Record<string, string[]> = {
  state: [ASSUMED.stateEnergy],
  'level-2': [ASSUMED.spinBlocks],
  stars: [ASSUMED.starBound, ASSUMED.triangles],
};

const boundsEigenvalue = (method: string): boolean => method === 'sectors' || method === 'perron';

/**
 * c(G, k) is half the value of SDP^k, less the number of edges. That value is at least λmax, and the method's bound
 * holds for it from level 2 on, or from level n if the bound is on λmax itself.
 */
function cBounds({ vertices, light }: WeightedGraph, lower: Rational, upper: Rational, method: string): Findings['c'] {
  const c = (energy: Rational): Rational => energy.div(TWO).sub(rational(BigInt(light.length)));
  const level = boundsEigenvalue(method) ? vertices : 2;
  return { lower: decimalText(c(lower), 'down'), upper: decimalText(c(upper), 'up'), level, half: vertices >> 1 };
}

/** The statement of a `bound` or a `solution`, and its check. A solution's lower witness must be a state. */
export function graphClaim(kind: 'bound' | 'solution', statement: unknown, witness: unknown): Pending {
  const lowerName = kind === 'bound' ? 'lower' : 'energy';
  const fields = readFields(statement, 'the statement', ['graph', lowerName, 'upper']);
  const graph = readWeightedGraph(fields.graph);
  const [lower, upper] = [lowerName, 'upper'].map((name) => readRational(fields[name], name));
  const [lowerText, upperText] = [lower, upper].map(exactText);
  const count = (number: number, one: string, many: string): string => `${number} ${number === 1 ? one : many}`;
  const size = `${count(graph.vertices, 'vertex', 'vertices')} and ${count(graph.light.length, 'edge', 'edges')}`;
  demand(lower.compare(ZERO) >= 0, `${lowerName} must not be negative`);
  // With no edges every state is optimal. Otherwise 0 < λmax ≤ upper, so energy ≥ (lower/upper)·λmax.
  const ratio = decimalText(upper.n === 0n ? ONE : lower.div(upper), 'down');

  const check = (): Findings => {
    const witnesses = readFields(witness, 'the witness', ['lower', 'upper']);
    const methods = {
      lower: methodOf(graph, witnesses.lower, kind === 'bound' ? ['vector', 'state'] : ['state']),
      upper: methodOf(graph, witnesses.upper, UPPER_METHODS),
    };
    const reached = at('the lower bound', () => provedLower(graph, witnesses.lower));
    demand(reached.compare(lower) >= 0, `the lower bound: the witness does not reach ${lowerText}`);
    const ceiling = at('the upper bound', () => provedUpper(graph, witnesses.upper));
    demand(ceiling.compare(upper) <= 0, `the upper bound: the witness does not get down to ${upperText}`);
    const assumes = Object.values(methods).flatMap((method) => ASSUMES[method] ?? []);
    if (kind === 'solution') return { energy: lowerText, ratio, upper: upperText, methods, assumes };
    const c = graph.isUnweighted ? cBounds(graph, lower, upper, methods.upper) : undefined;
    if (c && boundsEigenvalue(methods.upper)) assumes.push(ASSUMED.exactness);
    return { lower: lowerText, upper: upperText, methods, assumes, c };
  };
  const solution = `The state has energy at least ${lowerText} and λmax(H_G) ≤ ${upperText}, a ratio of at least ${ratio}`;
  const fact = kind === 'bound' ? `${lowerText} ≤ λmax(H_G) ≤ ${upperText}` : solution;
  return [`${fact}, on the certificate's graph of ${size}.`, check];
}
