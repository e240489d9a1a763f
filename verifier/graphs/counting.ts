// Counts of graphs up to isomorphism, for Table 3.2 and Appendix B.
import { mapInOrder, type Progress, ranges, type Runner } from '../runner.ts';
import { canonicalKey } from './canonical.ts';
import { newNeighbourhoods } from './extension.ts';
import { components, everyVertex, type Graph, lowestVertex, neighbourhood, setSize, withVertex } from './graph.ts';
import { addKeys, allKeys, emptyTable, graphAt, type GraphTable } from './table.ts';

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

/** By Burnside's lemma: the mean over all permutations of 2 to the number of orbits on pairs. */
export function countAllGraphs(vertices: number): bigint {
  let factorial = 1n;
  for (let k = 2; k <= vertices; k++) factorial *= BigInt(k);
  // Runs through the cycle types, longest cycle first. `permutations` is the number with that type.
  const sum = (cycles: number[], left: number, orbits: number, permutations: bigint): bigint => {
    let total = left === 0 ? permutations << BigInt(orbits) : 0n;
    for (let length = Math.min(left, cycles.at(-1) ?? left); length > 0; length--) {
      const added = cycles.reduce((count, other) => count + gcd(length, other), length >> 1);
      const symmetries = length * (1 + cycles.filter((other) => other === length).length);
      total += sum([...cycles, length], left - length, orbits + added, permutations / BigInt(symmetries));
    }
    return total;
  };
  return sum([], vertices, 0, factorial) / factorial;
}

/** Every graph arises by adding a vertex of least degree to a smaller one. */
function leastDegreeExtensions(parents: GraphTable, from: number, to: number, size: number): Int32Array {
  const children = emptyTable(parents.vertices + 1);
  for (let index = from; index < to; index++) {
    const parent = graphAt(parents, index);
    for (const set of newNeighbourhoods(parent, 2 - (size - children.vertices), (size - 1) / 2)) {
      const isLeast = parent.every((row, v) => setSize(row) + ((set >> v) & 1) >= setSize(set));
      if (isLeast) addKeys(children, canonicalKey(withVertex(parent, set)));
    }
  }
  return allKeys(children);
}

/** For a connected graph: no two vertices at equal distance from vertex 0 are adjacent. */
function isBipartite(graph: Graph): boolean {
  for (let layer = 1, seen = 1; layer !== 0; seen |= layer) {
    if (neighbourhood(graph, layer) & layer) return false;
    layer = neighbourhood(graph, layer) & ~seen;
  }
  return true;
}

function hasIndependentSet(graph: Graph, among: number, size: number): boolean {
  if (size === 0 || setSize(among) < size) return size === 0;
  const rest = among & (among - 1);
  return hasIndependentSet(graph, rest & ~graph[lowestVertex(among)], size - 1) || hasIndependentSet(graph, rest, size);
}

/** The graphs with properties 1 to 3 of Lemma 3.9, split as in Appendix B. */
export interface ReducedCounts {
  total: number;
  /** Some stable pair has at most two neighbours. */
  failingPair: number;
  /** Of the others, those with τ(G) ≤ (s−1)/2. */
  smallCover: number;
  remaining: number;
}

function classify(graphs: GraphTable, from: number, to: number): ReducedCounts {
  const counts = { total: 0, failingPair: 0, smallCover: 0, remaining: 0 };
  for (let index = from; index < to; index++) {
    const graph = graphAt(graphs, index);
    const all = everyVertex(graph);
    // Degrees are at least 2, so there are at least s edges.
    if (graph.some((_, v) => components(graph, all ^ (1 << v)).length > 1) || isBipartite(graph)) continue;
    counts.total++;
    const fails = graph.some((a, u) => graph.some((b, v) => v < u && !((a >> v) & 1) && setSize(a | b) <= 2));
    counts[
      fails ? 'failingPair' : hasIndependentSet(graph, all, (graph.length + 1) / 2) ? 'smallCover' : 'remaining'
    ]++;
  }
  return counts;
}

export const countingTasks = { leastDegreeExtensions, classify };

export async function countReducedGraphs(
  size: number,
  runner: Runner<typeof countingTasks>,
  progress: Progress,
): Promise<ReducedCounts> {
  const slices = (graphs: GraphTable): [number, number][] => ranges(graphs.size, 4096);
  let graphs = emptyTable(1);
  addKeys(graphs, canonicalKey([0]));
  while (graphs.vertices < size) {
    const parents = graphs;
    graphs = emptyTable(parents.vertices + 1);
    const extend = ([from, to]: [number, number]): Promise<Int32Array> => {
      progress(`s = ${size}: listing graphs on ${graphs.vertices} vertices`, from, parents.size);
      return runner.run('leastDegreeExtensions', parents, from, to, size);
    };
    for await (const keys of mapInOrder(slices(parents), runner.width, extend)) addKeys(graphs, keys);
  }
  const counts = { total: 0, failingPair: 0, smallCover: 0, remaining: 0 };
  const count = ([from, to]: [number, number]): Promise<ReducedCounts> => {
    progress(`s = ${size}: classifying graphs`, from, graphs.size);
    return runner.run('classify', graphs, from, to);
  };
  for await (const part of mapInOrder(slices(graphs), runner.width, count)) {
    for (const key of Object.keys(counts) as (keyof ReducedCounts)[]) counts[key] += part[key];
  }
  return counts;
}
