import type { Graph } from '../../verifier/census/graph.ts';

/** graph6 for a graph of at most 30 vertices. */
export function writeGraph6(graph: Graph): string {
  const bytes = [graph.length];
  for (let j = 1, pair = 0; j < graph.length; j++) {
    for (let i = 0; i < j; i++, pair++) {
      if (pair % 6 === 0) bytes.push(0);
      bytes[bytes.length - 1] |= ((graph[i] >> j) & 1) << (5 - (pair % 6));
    }
  }
  return String.fromCharCode(...bytes.map((byte) => byte + 63));
}
