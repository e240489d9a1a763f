// A fingerprint is a cheap hash of a graph. Each vertex gets a colour from its degree, and then twice from the sum of its
// neighbours' colours. No step looks at a label, so isomorphic graphs have the same fingerprint. Others may share it.
import { bitCount, type Graph, lowestVertex, pairCount } from './graph.ts';
import { scratchIntegers } from './scratch.ts';

const MAX_VERTICES = 16;

const tails = scratchIntegers(pairCount(MAX_VERTICES));
const heads = scratchIntegers(tails.length);
const degrees = scratchIntegers(MAX_VERTICES);
const colours = scratchIntegers(MAX_VERTICES);
const sums = scratchIntegers(MAX_VERTICES);
const ofCards = scratchIntegers(MAX_VERTICES);

const mix = (value: number): number => Math.imul(value ^ (value >>> 15), 0x2c1b3c6d);

const DEGREE_COLOURS = scratchIntegers(MAX_VERTICES);
for (let degree = 0; degree < MAX_VERTICES; degree++) DEGREE_COLOURS[degree] = mix(mix(degree + 1));

/** Lists the graph's edges and degrees, and returns the number of edges. */
function readGraph(graph: Graph): number {
  let edgeCount = 0;
  for (let v = 0; v < graph.length; v++) {
    degrees[v] = bitCount(graph[v]);
    for (let rest = graph[v] & ((1 << v) - 1); rest !== 0; rest &= rest - 1) {
      tails[edgeCount] = lowestVertex(rest);
      heads[edgeCount] = v;
      edgeCount++;
    }
  }
  return edgeCount;
}

/** Gives each vertex a new colour. The deleted vertex has the colour 0, so that its edges add nothing to any sum. */
function recolour(n: number, edgeCount: number, deleted: number): void {
  colours[deleted] = 0;
  for (let e = 0; e < edgeCount; e++) {
    const tail = tails[e];
    const head = heads[e];
    sums[tail] += colours[head];
    sums[head] += colours[tail];
  }
  for (let v = 0; v < n; v++) {
    colours[v] = mix((sums[v] + Math.imul(colours[v], 0x1e3779b1)) | 0);
    sums[v] = 0;
  }
  colours[deleted] = 0;
}

/** For the graph that was read last, without the vertex `deleted`, which has these neighbours. */
function fingerprintWithout(n: number, edgeCount: number, deleted: number, neighbours: number): number {
  for (let v = 0; v < n; v++) colours[v] = DEGREE_COLOURS[degrees[v] - ((neighbours >> v) & 1)];
  recolour(n, edgeCount, deleted);
  recolour(n, edgeCount, deleted);
  let sum = 0;
  for (let e = 0; e < edgeCount; e++) sum = (sum + Math.imul(colours[tails[e]], colours[heads[e]])) | 0;
  return sum;
}

/** For a graph on at most 15 vertices. */
export function fingerprint(graph: Graph): number {
  const edgeCount = readGraph(graph);
  const absentVertex = graph.length;
  return fingerprintWithout(graph.length, edgeCount, absentVertex, 0);
}

/** Entry v is the fingerprint of the graph without v. The array returned is overwritten by the next call. */
export function cardFingerprints(graph: Graph): Int32Array {
  const edgeCount = readGraph(graph);
  for (let v = 0; v < graph.length; v++) ofCards[v] = fingerprintWithout(graph.length, edgeCount, v, graph[v]);
  return ofCards;
}
