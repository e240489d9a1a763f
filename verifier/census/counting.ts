// Counts of graphs up to isomorphism, for Table 3.2 and Appendix B.
import { mapInOrder, type Progress, ranges, type Runner } from '../runner.ts';
import { extensions, extensionTasks, singleVertex } from './extension.ts';
import { components, everyVertex, type Graph, lowestVertex, neighbourhood, setSize } from './graph.ts';
import { graphAt, type GraphTable } from './table.ts';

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

/** For a graph with properties 1 to 3 of Lemma 3.9, its place in Appendix B. Degrees must be at least 2. */
function classOf(graph: Graph): 'failingPair' | 'smallCover' | 'remaining' | undefined {
  const all = everyVertex(graph);
  if (graph.some((_, v) => components(graph, all ^ (1 << v)).length > 1) || isBipartite(graph)) return undefined;
  // Some stable pair has at most two neighbours.
  if (graph.some((a, u) => graph.some((b, v) => v < u && !((a >> v) & 1) && setSize(a | b) <= 2))) return 'failingPair';
  // τ(G) ≤ (s−1)/2
  return hasIndependentSet(graph, all, (graph.length + 1) / 2) ? 'smallCover' : 'remaining';
}

const classify = (graphs: GraphTable, from: number, to: number): ReturnType<typeof classOf>[] =>
  Array.from({ length: to - from }, (_, i) => classOf(graphAt(graphs, from + i)));

export const countingTasks = { ...extensionTasks, classify };

type Counts = Record<'total' | NonNullable<ReturnType<typeof classOf>>, number>;
type CountingRunner = Runner<typeof countingTasks>;

export async function countReducedGraphs(size: number, runner: CountingRunner, progress: Progress): Promise<Counts> {
  let graphs = singleVertex();
  while (graphs.vertices < size) {
    const step = `s = ${size}: listing graphs on ${graphs.vertices + 1} vertices`;
    const all = [...Array(graphs.size).keys()];
    // Every graph arises by adding a vertex of least degree to a smaller one.
    const growth = { size, leastOnly: true };
    graphs = await extensions([graphs, all], growth, runner, (done) => progress(step, done, all.length));
  }
  const parts = mapInOrder(ranges(graphs.size, 4096), runner.width, ([from, to]) => {
    progress(`s = ${size}: classifying graphs`, from, graphs.size);
    return runner.run('classify', graphs, from, to);
  });
  const counts = { failingPair: 0, smallCover: 0, remaining: 0 };
  for await (const classes of parts) for (const name of classes) if (name) counts[name]++;
  return { total: counts.failingPair + counts.smallCover + counts.remaining, ...counts };
}
