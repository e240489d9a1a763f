// Small simple graphs. A set of vertices is a bit mask.
import { quote } from '../reading/json.ts';
import { LIMITS } from '../reading/limits.ts';
import { expectInput } from '../refusal.ts';

/** Entry v is the set of neighbours of v. */
export type Graph = readonly number[];

export const lowestVertex = (set: number): number => 31 - Math.clz32(set & -set);

export const everyVertex = (graph: Graph): number => (1 << graph.length) - 1;

export function setSize(set: number): number {
  // Sums of 2, then 4, then 8 bits, with no branch to mispredict.
  set -= (set >>> 1) & 0x55555555;
  set = (set & 0x33333333) + ((set >>> 2) & 0x33333333);
  return Math.imul((set + (set >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The place of the pair i < j in the order 01, 02, 12, 03, …, which is that of graph6. */
export const pairIndex = (i: number, j: number): number => ((j * (j - 1)) >> 1) + i;

export const pairCount = (vertices: number): number => pairIndex(0, vertices);

/** The graph whose pair number k is an edge when `isEdge(k)` is 1. */
export function graphOfPairs(vertices: number, isEdge: (pair: number) => number): Graph {
  const graph = new Array<number>(vertices).fill(0);
  for (let j = 1, pair = 0; j < vertices; j++) {
    for (let i = 0; i < j; i++) {
      const bit = isEdge(pair++);
      graph[i] |= bit << j;
      graph[j] |= bit << i;
    }
  }
  return graph;
}

/** Each edge as the set of its two ends. */
export function edgeSets(graph: Graph): number[] {
  const edges: number[] = [];
  graph.forEach((neighbours, v) => {
    for (let rest = neighbours & ((1 << v) - 1); rest !== 0; rest &= rest - 1) edges.push((1 << v) | (rest & -rest));
  });
  return edges;
}

export function withoutVertex(graph: Graph, v: number): Graph {
  const below = (1 << v) - 1;
  const rest: number[] = [];
  for (let u = 0; u < graph.length; u++) if (u !== v) rest.push((graph[u] & below) | ((graph[u] >> 1) & ~below));
  return rest;
}

export function withVertex(graph: Graph, neighbours: number): Graph {
  const larger = graph.map((row, u) => row | (((neighbours >> u) & 1) << graph.length));
  larger.push(neighbours);
  return larger;
}

export function neighbourhood(graph: Graph, set: number): number {
  let union = 0;
  for (; set !== 0; set &= set - 1) union |= graph[lowestVertex(set)];
  return union;
}

/** The components of the subgraph induced on `vertices`. */
export function components(graph: Graph, vertices: number): number[] {
  const found: number[] = [];
  while (vertices !== 0) {
    let component = 0;
    for (let front = vertices & -vertices; front !== 0; front = neighbourhood(graph, front) & vertices & ~component) {
      component |= front;
    }
    found.push(component);
    vertices &= ~component;
  }
  return found;
}

export function readGraph6(text: string): Graph {
  const vertices = text.charCodeAt(0) - 63;
  const fits = /^[?-~]+$/.test(text) && text.length === 1 + Math.ceil(pairCount(vertices) / 6);
  expectInput(fits && vertices <= LIMITS.censusSize, `${quote(text)} is not a small graph in graph6`);
  const bit = (pair: number): number => ((text.charCodeAt(1 + Math.floor(pair / 6)) - 63) >> (5 - (pair % 6))) & 1;
  for (let pad = pairCount(vertices); pad % 6 !== 0; pad++) expectInput(!bit(pad), `${quote(text)} has stray bits`);
  return graphOfPairs(vertices, bit);
}
