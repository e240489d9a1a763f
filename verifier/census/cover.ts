import { demand } from '../refusal.ts';
import { components, everyVertex, type Graph, bitCount } from './graph.ts';

/**
 * Bounds Σ h⁺ over the edges, in the chain for `size`. An edge meets a centre in `stars`, or lies in a component of
 * the rest. A star holds at most 1. A component of t vertices holds at most ⌊t/2⌋: by the star bound for even t, and
 * for odd t by the chain for t, which must have been proved earlier.
 */
export function coverBound(graph: Graph, stars: number, size: number): number {
  let bound = bitCount(stars);
  for (const component of components(graph, everyVertex(graph) & ~stars)) {
    const vertices = bitCount(component);
    demand(vertices < size, `the cover leans on the claim for ${size} vertices, which it is to prove`);
    bound += vertices >> 1;
  }
  return bound;
}
