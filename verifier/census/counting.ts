// Counts of graphs up to isomorphism, for Table 3.2 and Appendix B.
import { mapInOrder, type Progress, ranges, type Runner } from '../runner.ts';
import { extensionTasks, graphsInRange } from './extension.ts';
import { bitCount, components, everyVertex, type Graph, hasEdge, lowestVertex, neighbourhood } from './graph.ts';
import { graphAt, type GraphTable } from './table.ts';

const GRAPHS_PER_TASK = 4096;

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

/**
 * Σ 2^(orbits on pairs) over the permutations whose longest cycles have these lengths, in descending order. `left`
 * vertices are in none of them. `orbits` counts those among the cycles so far, and `permutations` is n! over the
 * symmetries of those cycles, which ends as the number of permutations of the cycle type.
 */
function fixedGraphs(cycles: number[], left: number, orbits: number, permutations: bigint): bigint {
  if (left === 0) return permutations << BigInt(orbits);
  const longest = Math.min(left, cycles.at(-1) ?? left);
  let total = 0n;
  for (let length = longest; length > 0; length--) {
    // The pairs in the new cycle form ⌊length/2⌋ orbits, and those between it and another form their lengths' gcd.
    let newOrbits = length >> 1;
    for (const other of cycles) newOrbits += gcd(length, other);
    const equallyLong = 1 + cycles.filter((other) => other === length).length;
    const symmetries = BigInt(length * equallyLong);
    total += fixedGraphs([...cycles, length], left - length, orbits + newOrbits, permutations / symmetries);
  }
  return total;
}

/** By Burnside's lemma: the mean over all permutations of 2 to the number of orbits on pairs. */
export function countAllGraphs(vertices: number): bigint {
  let factorial = 1n;
  for (let k = 2; k <= vertices; k++) factorial *= BigInt(k);
  return fixedGraphs([], vertices, 0, factorial) / factorial;
}

/** For a connected graph: no two vertices at equal distance from vertex 0 are adjacent. */
function isBipartite(graph: Graph): boolean {
  let layer = 1;
  let seen = 1;
  while (layer !== 0) {
    const neighbours = neighbourhood(graph, layer);
    if ((neighbours & layer) !== 0) return false;
    layer = neighbours & ~seen;
    seen |= layer;
  }
  return true;
}

/** Deleting any one vertex leaves the rest connected. */
function isBiconnected(graph: Graph): boolean {
  return graph.every((_, v) => components(graph, everyVertex(graph) ^ (1 << v)).length <= 1);
}

/** Some two vertices that are not adjacent have at most two neighbours between them. */
function hasFailingPair(graph: Graph): boolean {
  for (let u = 0; u < graph.length; u++) {
    for (let v = 0; v < u; v++) {
      if (!hasEdge(graph, u, v) && bitCount(graph[u] | graph[v]) <= 2) return true;
    }
  }
  return false;
}

/** Whether the set `among` holds `wanted` vertices with no edge between them. */
function hasIndependentSet(graph: Graph, among: number, wanted: number): boolean {
  if (wanted === 0) return true;
  if (bitCount(among) < wanted) return false;
  // Take the first vertex, or leave it.
  const first = lowestVertex(among);
  const rest = among & (among - 1);
  return hasIndependentSet(graph, rest & ~graph[first], wanted - 1) || hasIndependentSet(graph, rest, wanted);
}

/** The places of a graph in Appendix B. */
type Category = 'failingPair' | 'smallCover' | 'remaining';

/** Undefined unless the graph has properties 1 to 3 of Lemma 3.9. Degrees must be at least 2. */
function categoryOf(graph: Graph): Category | undefined {
  if (!isBiconnected(graph) || isBipartite(graph)) return undefined;
  if (hasFailingPair(graph)) return 'failingPair';
  // τ(G) ≤ (s−1)/2
  if (hasIndependentSet(graph, everyVertex(graph), (graph.length + 1) / 2)) return 'smallCover';
  return 'remaining';
}

/** For the graphs with indices in [from, to). */
function classify(graphs: GraphTable, from: number, to: number): (Category | undefined)[] {
  return Array.from({ length: to - from }, (_, i) => categoryOf(graphAt(graphs, from + i)));
}

/** The parts of `countReducedGraphs` that a runner may spread over threads. */
export const countingTasks = { ...extensionTasks, classify };

type Counts = Record<'total' | Category, number>;
type CountingRunner = Runner<typeof countingTasks>;

/** Counts the graphs on s vertices with properties 1 to 3 of Lemma 3.9, by their place in Appendix B. */
export async function countReducedGraphs(size: number, runner: CountingRunner, progress: Progress): Promise<Counts> {
  const graphs = await graphsInRange(size, size, runner, (vertices, done, total) =>
    progress(`s = ${size}: listing graphs on ${vertices} vertices`, done, total),
  );
  const parts = mapInOrder(ranges(graphs.count, GRAPHS_PER_TASK), runner.width, ([from, to]) => {
    progress(`s = ${size}: classifying graphs`, from, graphs.count);
    return runner.run('classify', graphs, from, to);
  });
  const counts = { failingPair: 0, smallCover: 0, remaining: 0 };
  for await (const categories of parts) {
    for (const category of categories) {
      if (category !== undefined) counts[category]++;
    }
  }
  return { total: counts.failingPair + counts.smallCover + counts.remaining, ...counts };
}
