import { type Graph, hasEdge, pairIndex } from '../../verifier/census/graph.ts';

/** graph6 for a graph of at most 30 vertices. */
export function writeGraph6(graph: Graph): string {
  const bytes = [graph.length];
  for (let j = 1; j < graph.length; j++) {
    for (let i = 0; i < j; i++) {
      const pair = pairIndex(i, j);
      if (pair % 6 === 0) bytes.push(0);
      if (hasEdge(graph, i, j)) bytes[bytes.length - 1] |= 1 << (5 - (pair % 6));
    }
  }
  return String.fromCharCode(...bytes.map((byte) => byte + 63));
}
