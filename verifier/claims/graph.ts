// Statements about one weighted graph: bounds on λmax(H_G), and the ratio that a state reaches.
import { isRecord, readChoice, readFields, readInteger, readIntegers, readList } from '../json.ts';
import { LIMITS } from '../limits.ts';
import { decimalText, exactText, ONE, type Rational, rational, readRational, TWO, ZERO } from '../numbers/rational.ts';
import {
  checkPerronVector,
  checkSectors,
  LARGEST_AMPLITUDE,
  middleStrings,
  rayleighQuotient,
} from '../quantum/spectrum.ts';
import { blockOrders, levelTwoBound, triangleIndex } from '../quantum/spin-blocks.ts';
import { starBound, type Triangle } from '../quantum/stars.ts';
import { readState, type State, stateEnergy } from '../quantum/state.ts';
import { readWeightedGraph, type WeightedGraph } from '../quantum/weighted-graph.ts';
import { at, demand } from '../refusal.ts';
import type { Findings } from '../result.ts';
import { ASSUMED } from './assumed.ts';

export type LowerWitness = { method: 'vector'; vector: number[] } | { method: 'state'; state: State };

/** All numbers are integers in the graph's units. `half` is half the bound. */
export type UpperWitness =
  | { method: 'sectors'; half: number }
  | { method: 'perron'; half: number; vector: number[] }
  | { method: 'level-2'; blocks: number[][] }
  | { method: 'stars'; stars: number[]; triangles: Triangle[] };

const UPPER_FIELDS = {
  sectors: ['half'],
  perron: ['half', 'vector'],
  'level-2': ['blocks'],
  stars: ['stars', 'triangles'],
};
const ASSUMES: Record<string, string[]> = {
  state: [ASSUMED.stateEnergy],
  'level-2': [ASSUMED.spinBlocks],
  stars: [ASSUMED.starBound, ASSUMED.triangles],
};
const LARGEST = 2 ** 52;

const methodOf = <T extends string>(witness: unknown, methods: T[]): T =>
  readChoice(isRecord(witness) && witness.method, 'the method', methods);

const orderUpTo = (graph: WeightedGraph, limit: number): number =>
  readInteger(graph.vertices, 'for this method, the number of vertices', 1, limit);

/** What a witness proves λmax to be at least. */
export function provedLower(graph: WeightedGraph, witness: unknown): Rational {
  const method = methodOf(witness, ['vector', 'state']);
  const value = readFields(witness, 'the lower witness', ['method', method])[method];
  if (method === 'state') return stateEnergy(graph, readState(value, graph)).mul(graph.unit);
  const n = orderUpTo(graph, LIMITS.vectorVertices);
  return rayleighQuotient(
    n,
    graph.light,
    readIntegers(value, 'the vector', LARGEST_AMPLITUDE, middleStrings(n).length),
  ).mul(graph.unit);
}

function upperInUnits(graph: WeightedGraph, witness: unknown): bigint {
  const method = methodOf(witness, ['sectors', 'perron', 'level-2', 'stars']);
  const fields = readFields(witness, 'the upper witness', ['method', ...UPPER_FIELDS[method]]);
  const edges = graph.heavy;
  if (method === 'level-2') {
    const n = orderUpTo(graph, LIMITS.levelTwoVertices);
    const blocks = readList(fields.blocks, 'the blocks', 4);
    return levelTwoBound(
      n,
      edges,
      blockOrders(n).map((order, i) => readIntegers(blocks[i], 'a block', LARGEST, triangleIndex(order, 0))),
    );
  }
  if (method === 'stars') {
    const multiplier = (value: unknown): number => readInteger(value, 'a multiplier', 0, LARGEST);
    const triangles = readList(fields.triangles, 'the triangles').map((triangle): Triangle => {
      const entries = readList(triangle, 'a triangle', 4);
      const [a, b, c] = entries.slice(0, 3).map((e) => readInteger(e, 'an edge of a triangle', 0, edges.length - 1));
      return [a, b, c, multiplier(entries[3])];
    });
    return starBound(edges, readList(fields.stars, 'the stars', graph.vertices).map(multiplier), triangles);
  }
  const half = readInteger(fields.half, '"half"', 0, LARGEST);
  if (method === 'sectors') checkSectors(orderUpTo(graph, LIMITS.sectorVertices), edges, half);
  else {
    const n = orderUpTo(graph, LIMITS.vectorVertices);
    checkPerronVector(n, edges, half, readIntegers(fields.vector, 'the vector', LARGEST, middleStrings(n).length));
  }
  return 2n * BigInt(half);
}

/** What a witness proves λmax to be at most. */
export const provedUpper = (graph: WeightedGraph, witness: unknown): Rational =>
  rational(upperInUnits(graph, witness)).mul(graph.unit);

/**
 * c(G, k) is half the value of SDP^k, less the number of edges. That value is at least λmax, and the method's bound
 * holds for it from level 2 on, or from level n if the bound is on λmax itself.
 */
function cBounds({ vertices, light }: WeightedGraph, lower: Rational, upper: Rational, method: string): Findings['c'] {
  const c = (energy: Rational): Rational => energy.div(TWO).sub(rational(BigInt(light.length)));
  const level = method === 'sectors' || method === 'perron' ? vertices : 2;
  return { lower: decimalText(c(lower), 'down'), upper: decimalText(c(upper), 'up'), level, half: vertices >> 1 };
}

/** The statement of a `bound` or a `solution`, and its check. A solution's lower witness must be a state. */
export function graphClaim(kind: 'bound' | 'solution', statement: unknown, witness: unknown): [string, () => Findings] {
  const lowerName = kind === 'bound' ? 'lower' : 'energy';
  const fields = readFields(statement, 'the statement', ['graph', lowerName, 'upper']);
  const graph = readWeightedGraph(fields.graph);
  const [lower, upper] = [lowerName, 'upper'].map((name) => readRational(fields[name], name));
  const [lowerText, upperText] = [lower, upper].map(exactText);
  const count = (number: number, one: string, many: string): string => `${number} ${number === 1 ? one : many}`;
  const where = `on the certificate's graph of ${count(graph.vertices, 'vertex', 'vertices')} and ${count(graph.light.length, 'edge', 'edges')}`;
  demand(lower.compare(ZERO) >= 0, `${lowerName} must not be negative`);
  // With no edges every state is optimal. Otherwise 0 < λmax ≤ upper, so energy ≥ (lower/upper)·λmax.
  const ratio = decimalText(upper.n === 0n ? ONE : lower.div(upper), 'down');

  const check = (): Findings => {
    const witnesses = readFields(witness, 'the witness', ['lower', 'upper']);
    const methods = {
      lower: methodOf(witnesses.lower, kind === 'bound' ? ['vector', 'state'] : ['state']),
      upper: methodOf(witnesses.upper, Object.keys(UPPER_FIELDS)),
    };
    at('the lower bound', () =>
      demand(provedLower(graph, witnesses.lower).compare(lower) >= 0, `the witness does not reach ${lowerText}`),
    );
    at('the upper bound', () =>
      demand(provedUpper(graph, witnesses.upper).compare(upper) <= 0, `the witness does not get down to ${upperText}`),
    );
    const common = {
      upper: upperText,
      methods,
      assumes: Object.values(methods).flatMap((method) => ASSUMES[method] ?? []),
    };
    if (kind === 'solution') return { energy: lowerText, ratio, ...common };
    return {
      lower: lowerText,
      ...common,
      c: graph.isUnweighted ? cBounds(graph, lower, upper, methods.upper) : undefined,
    };
  };
  if (kind === 'bound') return [`${lowerText} ≤ λmax(H_G) ≤ ${upperText}, ${where}.`, check];
  return [
    `The state has energy at least ${lowerText} and λmax(H_G) ≤ ${upperText}, a ratio of at least ${ratio}, ${where}.`,
    check,
  ];
}
