import { everyVertex, type Graph, lowestVertex, neighbourhood } from '../../verifier/census/graph.ts';

/** Whether the subgraph on `vertices` has a matching of `edges` edges that skips at most `spare` vertices. */
function canMatch(graph: Graph, vertices: number, edges: number, spare: number): boolean {
  if (edges === 0) return true;
  if (vertices === 0) return false;
  // Match the first vertex, or skip it.
  const rest = vertices & (vertices - 1);
  for (let partners = graph[lowestVertex(vertices)] & rest; partners !== 0; partners &= partners - 1) {
    const partner = lowestVertex(partners);
    if (canMatch(graph, rest & ~(1 << partner), edges - 1, spare)) return true;
  }
  return spare > 0 && canMatch(graph, rest, edges, spare - 1);
}

/** The most edges in a matching. By Tutte–Berge this is also the cost of the cheapest cover. */
export function matchingNumber(graph: Graph): number {
  let edges = graph.length >> 1;
  while (!canMatch(graph, everyVertex(graph), edges, graph.length - 2 * edges)) edges--;
  return edges;
}

/**
 * The star centres of a cheapest cover: by Gallai–Edmonds, the neighbours of the vertices that a maximum matching can
 * miss. `matching` is the graph's matching number.
 */
export function cheapestStars(graph: Graph, matching: number): number {
  const unmatched = graph.length - 2 * matching;
  if (unmatched === 0) return 0;
  let missable = 0;
  for (let v = 0; v < graph.length; v++) {
    const others = everyVertex(graph) ^ (1 << v);
    if (canMatch(graph, others, matching, unmatched - 1)) missable |= 1 << v;
  }
  return neighbourhood(graph, missable) & ~missable;
}
