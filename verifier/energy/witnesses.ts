// Reads the witnesses for one weighted graph, and returns the bounds on λmax(H_G) that they prove.
import { type Fields, isRecord, readChoice, readFields, readInteger, readIntegers, readList } from '../reading/json.ts';
import { LIMITS } from '../reading/limits.ts';
import { type Rational, rational } from '../numbers/rational.ts';
import { checkPerronVector, checkSectors, LARGEST_AMPLITUDE, middleStrings, rayleighQuotient } from './spectrum.ts';
import { blockOrders, levelTwoBound, triangleIndex } from './spin-blocks.ts';
import { starBound, type Triangle } from './stars.ts';
import { readState, stateEnergy } from './state.ts';
import { readEdge, type WeightedGraph } from './weighted-graph.ts';

/** By method. All numbers are integers in the graph's units, and `half` is half the bound. */
const FIELDS = { sectors: ['half'], perron: ['half', 'vector'], 'level-2': ['blocks'], stars: ['stars', 'triangles'] };
export const UPPER_METHODS = Object.keys(FIELDS) as (keyof typeof FIELDS)[];

const LARGEST = 2 ** 52;

const { sectorVertices, vectorVertices, levelTwoVertices } = LIMITS;
const ORDERS = { sectors: sectorVertices, vector: vectorVertices, perron: vectorVertices, 'level-2': levelTwoVertices };

/** The method that a witness names, if the graph is small enough for it. */
export function methodOf<T extends string>(graph: WeightedGraph, witness: unknown, methods: T[]): T {
  const method = readChoice(isRecord(witness) && witness.method, 'the method', methods);
  const largest = (ORDERS as Record<string, number>)[method] ?? LIMITS.vertices;
  readInteger(graph.vertices, `for the method "${method}", the number of vertices`, 1, largest);
  return method;
}

const readVector = (value: unknown, graph: WeightedGraph, largest: number): number[] =>
  readIntegers(value, 'the vector', largest, middleStrings(graph.vertices).length);

export function provedLower(graph: WeightedGraph, witness: unknown): Rational {
  const method = methodOf(graph, witness, ['vector', 'state']);
  const value = readFields(witness, 'the lower witness', ['method', method])[method];
  if (method === 'state') return stateEnergy(graph, readState(value, graph)).mul(graph.unit);
  return rayleighQuotient(graph.vertices, graph.light, readVector(value, graph, LARGEST_AMPLITUDE)).mul(graph.unit);
}

function byBlocks(graph: WeightedGraph, fields: Fields): bigint {
  const [n, blocks] = [graph.vertices, readList(fields.blocks, 'the blocks', 4)];
  const duals = blockOrders(n).map((order, i) => readIntegers(blocks[i], 'a block', LARGEST, triangleIndex(order, 0)));
  return levelTwoBound(n, graph.heavy, duals);
}

function byStars(graph: WeightedGraph, fields: Fields): bigint {
  const multiplier = (value: unknown): number => readInteger(value, 'a multiplier', 0, LARGEST);
  const triangles = readList(fields.triangles, 'the triangles').map((triangle): Triangle => {
    const entries = readList(triangle, 'a triangle', 4);
    const [a, b, c] = entries.slice(0, 3).map((e) => readEdge(e, 'an edge of a triangle', graph));
    return [a, b, c, multiplier(entries[3])];
  });
  return starBound(graph.heavy, readList(fields.stars, 'the stars', graph.vertices).map(multiplier), triangles);
}

export function provedUpper(graph: WeightedGraph, witness: unknown): Rational {
  const method = methodOf(graph, witness, UPPER_METHODS);
  const fields = readFields(witness, 'the upper witness', ['method', ...FIELDS[method]]);
  if (method === 'level-2') return rational(byBlocks(graph, fields)).mul(graph.unit);
  if (method === 'stars') return rational(byStars(graph, fields)).mul(graph.unit);
  const half = readInteger(fields.half, '"half"', 0, LARGEST);
  if (method === 'sectors') checkSectors(graph.vertices, graph.heavy, half);
  else checkPerronVector(graph.vertices, graph.heavy, half, readVector(fields.vector, graph, LARGEST));
  return rational(2n * BigInt(half)).mul(graph.unit);
}
