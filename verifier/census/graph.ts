// Small simple graphs. A set of vertices is a bit mask.
import { quote } from '../reading/json.ts';
import { LIMITS } from '../reading/limits.ts';
import { expectInput } from '../refusal.ts';

/** Entry v is the set of neighbours of v. */
export type Graph = readonly number[];

/** The least member of a set that is not empty. */
export const lowestVertex = (set: number): number => 31 - Math.clz32(set & -set);

/** The set of all the graph's vertices. */
export const everyVertex = (graph: Graph): number => (1 << graph.length) - 1;

export const hasEdge = (graph: Graph, u: number, v: number): boolean => ((graph[u] >> v) & 1) === 1;

/** The number of members of a set. */
export function bitCount(set: number): number {
  // Sums of 2, then 4, then 8 bits, with no branch to mispredict.
  const twos = set - ((set >>> 1) & 0x55555555);
  const fours = (twos & 0x33333333) + ((twos >>> 2) & 0x33333333);
  const eights = (fours + (fours >>> 4)) & 0x0f0f0f0f;
  return Math.imul(eights, 0x01010101) >>> 24;
}

export function vertexOfHighestDegree(graph: Graph): number {
  let best = 0;
  for (let v = 1; v < graph.length; v++) {
    if (bitCount(graph[v]) > bitCount(graph[best])) best = v;
  }
  return best;
}

/** Twins have the same neighbours, each other aside. So exchanging them is an automorphism. */
export function areTwins(graph: Graph, u: number, v: number): boolean {
  return (graph[u] & ~(1 << v)) === (graph[v] & ~(1 << u));
}

/** Whether some member of the set is a twin of v. */
export function hasTwinIn(graph: Graph, v: number, set: number): boolean {
  for (let rest = set; rest !== 0; rest &= rest - 1) {
    if (areTwins(graph, lowestVertex(rest), v)) return true;
  }
  return false;
}

/** The place of the pair i < j in the order 01, 02, 12, 03, …, which is that of graph6. */
export const pairIndex = (i: number, j: number): number => ((j * (j - 1)) >> 1) + i;

/** n(n−1)/2 */
export const pairCount = (vertices: number): number => pairIndex(0, vertices);

/** The graph whose pair number k is an edge when `isEdge(k)` is 1. */
export function graphOfPairs(vertices: number, isEdge: (pair: number) => number): Graph {
  const graph = new Array<number>(vertices).fill(0);
  for (let j = 1; j < vertices; j++) {
    for (let i = 0; i < j; i++) {
      const bit = isEdge(pairIndex(i, j));
      graph[i] |= bit << j;
      graph[j] |= bit << i;
    }
  }
  return graph;
}

/** Each edge as the set of its two ends. */
export function edgeSets(graph: Graph): number[] {
  const edges: number[] = [];
  for (let v = 0; v < graph.length; v++) {
    const earlierNeighbours = graph[v] & ((1 << v) - 1);
    for (let rest = earlierNeighbours; rest !== 0; rest &= rest - 1) {
      edges.push((1 << v) | (1 << lowestVertex(rest)));
    }
  }
  return edges;
}

/** Deletes v. The vertices after it move down by one. */
export function withoutVertex(graph: Graph, v: number): Graph {
  const below = (1 << v) - 1;
  const smaller: number[] = [];
  for (let u = 0; u < graph.length; u++) {
    if (u === v) continue;
    const kept = graph[u] & below;
    const moved = (graph[u] >> 1) & ~below;
    smaller.push(kept | moved);
  }
  return smaller;
}

/** Adds a last vertex with these neighbours. */
export function withVertex(graph: Graph, neighbours: number): Graph {
  const larger: number[] = [];
  for (let u = 0; u < graph.length; u++) larger.push(graph[u] | (((neighbours >> u) & 1) << graph.length));
  larger.push(neighbours);
  return larger;
}

/** The vertices that are adjacent to some member of the set. */
export function neighbourhood(graph: Graph, set: number): number {
  let union = 0;
  for (let rest = set; rest !== 0; rest &= rest - 1) union |= graph[lowestVertex(rest)];
  return union;
}

/** The components of the subgraph induced on a set. */
export function components(graph: Graph, set: number): number[] {
  const found: number[] = [];
  let unseen = set;
  while (unseen !== 0) {
    let component = 0;
    let front = 1 << lowestVertex(unseen);
    while (front !== 0) {
      component |= front;
      unseen &= ~front;
      front = neighbourhood(graph, front) & unseen;
    }
    found.push(component);
  }
  return found;
}

/** Reads nauty's graph6: the number of vertices, then the pairs, six to a character. Each character is offset by 63. */
export function readGraph6(text: string): Graph {
  const vertices = text.charCodeAt(0) - 63;
  const pairs = pairCount(vertices);
  const isGraph6 = /^[?-~]+$/.test(text) && text.length === 1 + Math.ceil(pairs / 6);
  expectInput(isGraph6 && vertices <= LIMITS.censusSize, `${quote(text)} is not a small graph in graph6`);
  const bit = (pair: number): number => {
    const sixBits = text.charCodeAt(1 + Math.floor(pair / 6)) - 63;
    return (sixBits >> (5 - (pair % 6))) & 1;
  };
  for (let padding = pairs; padding % 6 !== 0; padding++) {
    expectInput(bit(padding) === 0, `${quote(text)} has stray bits`);
  }
  return graphOfPairs(vertices, bit);
}
