// Reads the witnesses for one weighted graph, and returns the bounds on λmax(H_G) that they prove.
import { type Fields, isRecord, readChoice, readFields, readInteger, readIntegers, readList } from '../reading/json.ts';
import { LIMITS } from '../reading/limits.ts';
import { type Rational, rational } from '../numbers/rational.ts';
import { levelOneBound } from './level-one.ts';
import { checkPerronVector, checkSectors, LARGEST_AMPLITUDE, middleStrings, rayleighQuotient } from './spectrum.ts';
import { blockOrders, levelTwoBound, triangleIndex } from './spin-blocks.ts';
import { starBound, type Triangle } from './stars.ts';
import { readState, stateEnergy } from './state.ts';
import { readEdge, type WeightedGraph } from './weighted-graph.ts';

/** The fields of an upper witness, by method. All numbers are integers in the graph's units. `half` is half the bound. */
const FIELDS = {
  sectors: ['half'],
  perron: ['half', 'vector'],
  'level-2': ['blocks'],
  'level-1': ['diagonal', 'shares', 'stars', 'triangles'],
  stars: ['stars', 'triangles'],
};

/** The methods that an upper witness may name. */
export const UPPER_METHODS = Object.keys(FIELDS) as (keyof typeof FIELDS)[];

const LARGEST_INTEGER = 2 ** 52;

/** For the methods that do not take every graph. */
const MAX_VERTICES: Partial<Record<string, number>> = {
  sectors: LIMITS.sectorVertices,
  vector: LIMITS.vectorVertices,
  perron: LIMITS.vectorVertices,
  'level-2': LIMITS.levelTwoVertices,
  'level-1': LIMITS.levelOneVertices,
};

/** The method that a witness names, if the graph is small enough for it. */
export function methodOf<T extends string>(graph: WeightedGraph, witness: unknown, methods: T[]): T {
  const method = readChoice(isRecord(witness) && witness.method, 'the method', methods);
  const limit = MAX_VERTICES[method] ?? LIMITS.vertices;
  readInteger(graph.vertices, `for the method "${method}", the number of vertices`, 1, limit);
  return method;
}

const readVector = (value: unknown, graph: WeightedGraph, largestEntry: number): number[] =>
  readIntegers(value, 'the vector', largestEntry, middleStrings(graph.vertices).length);

const readMultiplier = (value: unknown): number => readInteger(value, 'a multiplier', 0, LARGEST_INTEGER);

function readTriangle(value: unknown, graph: WeightedGraph): Triangle {
  const entries = readList(value, 'a triangle', 4);
  const [a, b, c] = entries.slice(0, 3).map((e) => readEdge(e, 'an edge of a triangle', graph));
  return [a, b, c, readMultiplier(entries[3])];
}

function lowerInUnits(graph: WeightedGraph, witness: unknown): Rational {
  const method = methodOf(graph, witness, ['vector', 'state']);
  const fields = readFields(witness, 'the lower witness', ['method', method]);
  if (method === 'state') return stateEnergy(graph, readState(fields.state, graph));
  const vector = readVector(fields.vector, graph, LARGEST_AMPLITUDE);
  return rayleighQuotient(graph.vertices, graph.light, vector);
}

/** The lower bound on λmax that a witness proves. */
export function provedLower(graph: WeightedGraph, witness: unknown): Rational {
  return lowerInUnits(graph, witness).mul(graph.unit);
}

function bySectors(graph: WeightedGraph, fields: Fields): bigint {
  const half = readInteger(fields.half, '"half"', 0, LARGEST_INTEGER);
  checkSectors(graph.vertices, graph.heavy, half);
  return 2n * BigInt(half);
}

function byPerronVector(graph: WeightedGraph, fields: Fields): bigint {
  const half = readInteger(fields.half, '"half"', 0, LARGEST_INTEGER);
  const vector = readVector(fields.vector, graph, LARGEST_INTEGER);
  checkPerronVector(graph.vertices, graph.heavy, half, vector);
  return 2n * BigInt(half);
}

function byBlocks(graph: WeightedGraph, fields: Fields): bigint {
  const blocks = readList(fields.blocks, 'the blocks', 4);
  const duals = blockOrders(graph.vertices).map((order, block) => {
    const entryCount = triangleIndex(order, 0);
    return readIntegers(blocks[block], 'a block', LARGEST_INTEGER, entryCount);
  });
  return levelTwoBound(graph.vertices, graph.heavy, duals);
}

function readMultipliers(graph: WeightedGraph, fields: Fields): { stars: number[]; triangles: Triangle[] } {
  const triangles = readList(fields.triangles, 'the triangles').map((triangle) => readTriangle(triangle, graph));
  const stars = readList(fields.stars, 'the stars', graph.vertices).map(readMultiplier);
  return { stars, triangles };
}

function byLevelOne(graph: WeightedGraph, fields: Fields): bigint {
  const diagonal = readIntegers(fields.diagonal, 'the diagonal', LARGEST_INTEGER, graph.vertices);
  const shares = readIntegers(fields.shares, 'the shares', LARGEST_INTEGER, graph.heavy.length);
  return levelOneBound(graph.heavy, { diagonal, shares, ...readMultipliers(graph, fields) });
}

function byStars(graph: WeightedGraph, fields: Fields): bigint {
  const { stars, triangles } = readMultipliers(graph, fields);
  return starBound(graph.heavy, stars, triangles);
}

const UPPER_IN_UNITS = {
  sectors: bySectors,
  perron: byPerronVector,
  'level-2': byBlocks,
  'level-1': byLevelOne,
  stars: byStars,
};

/** The upper bound on λmax that a witness proves. */
export function provedUpper(graph: WeightedGraph, witness: unknown): Rational {
  const method = methodOf(graph, witness, UPPER_METHODS);
  const fields = readFields(witness, 'the upper witness', ['method', ...FIELDS[method]]);
  const units = UPPER_IN_UNITS[method](graph, fields);
  return rational(units).mul(graph.unit);
}
