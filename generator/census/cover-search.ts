import { everyVertex, type Graph, lowestVertex, neighbourhood } from '../../verifier/census/graph.ts';

/** Whether the subgraph on `vertices` has a matching of `edges` edges that skips at most `spare` vertices. */
function canMatch(graph: Graph, vertices: number, edges: number, spare: number): boolean {
  if (edges === 0) return true;
  if (vertices === 0) return false;
  const rest = vertices & (vertices - 1);
  for (let partners = graph[lowestVertex(vertices)] & rest; partners !== 0; partners &= partners - 1) {
    if (canMatch(graph, rest & ~(partners & -partners), edges - 1, spare)) return true;
  }
  return spare > 0 && canMatch(graph, rest, edges, spare - 1);
}

/** By Tutte–Berge this is also the cost of the cheapest cover. */
export function matchingNumber(graph: Graph): number {
  let edges = graph.length >> 1;
  while (!canMatch(graph, everyVertex(graph), edges, graph.length - 2 * edges)) edges--;
  return edges;
}

/** The star centres of a cheapest cover: by Gallai–Edmonds, the neighbours of the vertices that a maximum matching can miss. */
export function cheapestStars(graph: Graph, matching: number): number {
  let missable = 0;
  for (let v = 0; v < graph.length && graph.length > 2 * matching; v++) {
    if (canMatch(graph, everyVertex(graph) ^ (1 << v), matching, graph.length - 1 - 2 * matching)) missable |= 1 << v;
  }
  return neighbourhood(graph, missable) & ~missable;
}
