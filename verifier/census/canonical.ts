// The canonical form: two graphs on n vertices get the same key exactly when they are isomorphic.
//
// A key is a relabelled copy of the graph, so equal keys mean isomorphic graphs. For the converse, no step looks at a
// vertex's label, except to order or to skip twins, which an automorphism exchanges. So isomorphic graphs reach the
// same set of relabellings, and the key is the least. Colours are hashes: a collision costs time, never correctness.
import { withinCap } from '../refusal.ts';
import { areTwins, bitCount, type Graph, hasTwinIn, lowestVertex, pairIndex } from './graph.ts';
import { scratchIntegers } from './scratch.ts';

/** A key has one bit for each pair of vertices. */
export const KEY_WORDS = 4;
const MAX_VERTICES = 16;
const MAX_DEPTH = 2 * MAX_VERTICES;

/** Entry i·MAX_VERTICES + j is the number of the pair {i, j}. */
const PAIR_OF_RANKS = Uint8Array.from({ length: MAX_VERTICES * MAX_VERTICES }, (_, cell) => {
  const i = Math.floor(cell / MAX_VERTICES);
  const j = cell % MAX_VERTICES;
  return pairIndex(Math.min(i, j), Math.max(i, j));
});

/** The pairs of vertices, by their numbers. */
const PAIRS: { low: number; high: number }[] = [];
for (let high = 1; high < MAX_VERTICES; high++) {
  for (let low = 0; low < high; low++) PAIRS.push({ low, high });
}

const tails = scratchIntegers(PAIRS.length);
const heads = scratchIntegers(PAIRS.length);
const colours = scratchIntegers(MAX_VERTICES);
const coloursAtDepth = Array.from({ length: MAX_DEPTH }, () => scratchIntegers(MAX_VERTICES));
const sums = scratchIntegers(MAX_VERTICES);
const ranks = scratchIntegers(MAX_VERTICES);
const ordered = scratchIntegers(MAX_VERTICES);
const relabelled = scratchIntegers(KEY_WORDS);
const least = scratchIntegers(KEY_WORDS);

const hash = (value: number): number => Math.imul(value ^ (value >>> 15) ^ 1, 0x2c1b3c6d) >> 1;

/** Mixes the neighbours' colours into each colour. */
function refine(n: number, edgeCount: number): void {
  for (let e = 0; e < edgeCount; e++) {
    const tail = tails[e];
    const head = heads[e];
    sums[tail] += colours[head];
    sums[head] += colours[tail];
  }
  for (let v = 0; v < n; v++) {
    colours[v] = hash((sums[v] + Math.imul(colours[v], 0x1e3779b1)) | 0);
    sums[v] = 0;
  }
}

/** Ranks the vertices by colour, and returns a vertex of the first colour that is not a set of twins, or −1. */
function rankByColour(graph: Graph): number {
  const n = graph.length;
  for (let v = 0; v < n; v++) {
    const colour = colours[v];
    let rank = v;
    for (let u = 0; u < v; u++) {
      const before = ((colour - colours[u]) >> 31) & 1; // colours have 31 bits, so this is 1 when v comes first
      ranks[u] += before;
      rank = (rank - before) | 0;
    }
    ranks[v] = rank;
  }
  for (let v = 0; v < n; v++) ordered[ranks[v]] = v;
  for (let i = 1; i < n; i++) {
    const v = ordered[i];
    if (colours[ordered[i - 1]] === colours[v] && !areTwins(graph, ordered[i - 1], v)) return v;
  }
  return -1;
}

/** Relabels each vertex by its rank, and keeps the result if it is the least so far. */
function keepLeastRelabelling(edgeCount: number): void {
  for (let word = 0; word < KEY_WORDS; word++) relabelled[word] = 0;
  for (let e = 0; e < edgeCount; e++) {
    const pair = PAIR_OF_RANKS[ranks[tails[e]] * MAX_VERTICES + ranks[heads[e]]];
    relabelled[pair >> 5] |= 1 << (pair & 31);
  }
  // The highest word that differs decides.
  let deciding = KEY_WORDS - 1;
  while (deciding > 0 && relabelled[deciding] === least[deciding]) deciding--;
  if (relabelled[deciding] < least[deciding]) {
    for (let word = deciding; word >= 0; word--) least[word] = relabelled[word];
  }
}

/** Refines, then tries each vertex of the first unsettled colour as the special one. */
function search(graph: Graph, edgeCount: number, depth: number): void {
  withinCap(depth < MAX_DEPTH, 'the canonical form did not settle');
  const n = graph.length;
  for (let round = 0; round < 3; round++) refine(n, edgeCount);
  const unsettled = rankByColour(graph);
  if (unsettled < 0) {
    keepLeastRelabelling(edgeCount);
    return;
  }
  const refined = coloursAtDepth[depth];
  for (let v = 0; v < n; v++) refined[v] = colours[v];
  let tried = 0;
  for (let v = 0; v < n; v++) {
    if (refined[v] !== refined[unsettled]) continue;
    if (hasTwinIn(graph, v, tried)) continue;
    tried |= 1 << v;
    for (let u = 0; u < n; u++) colours[u] = refined[u];
    colours[v] = hash(refined[v]);
    search(graph, edgeCount, depth + 1);
  }
}

/** The key of a graph's isomorphism class. The array returned is overwritten by the next call. */
export function canonicalKey(graph: Graph): Int32Array {
  let edgeCount = 0;
  for (let v = 0; v < graph.length; v++) {
    colours[v] = hash(bitCount(graph[v]));
    const earlierNeighbours = graph[v] & ((1 << v) - 1);
    for (let rest = earlierNeighbours; rest !== 0; rest &= rest - 1) {
      tails[edgeCount] = lowestVertex(rest);
      heads[edgeCount] = v;
      edgeCount++;
    }
  }
  least[KEY_WORDS - 1] = 0x7fffffff; // above every key, as 16 vertices have only 120 pairs
  search(graph, edgeCount, 0);
  return least;
}

/** The graph whose key starts at `offset` in `words`. */
export function graphOfKey(words: Int32Array, offset: number, vertices: number): Graph {
  const graph: number[] = [];
  for (let v = 0; v < vertices; v++) graph.push(0);
  for (let word = 0; word < KEY_WORDS; word++) {
    for (let bits = words[offset + word]; bits !== 0; bits &= bits - 1) {
      const { low, high } = PAIRS[32 * word + lowestVertex(bits)];
      graph[low] |= 1 << high;
      graph[high] |= 1 << low;
    }
  }
  return graph;
}
