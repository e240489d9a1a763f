// Lists the triangle-free graphs with one more vertex that can be part of a graph on s vertices with degrees from 2 to
// (s−1)/2.
import { limitWork } from '../reading/limits.ts';
import { mapInOrder, type Runner, taskRanges } from '../runner.ts';
import { canonicalKey } from './canonical.ts';
import { areTwins, bitCount, type Graph, lowestVertex, withVertex } from './graph.ts';
import { addKeys, allKeys, emptyTable, graphAt, type GraphTable } from './table.ts';

const PARENTS_PER_TASK = 128;

/** The set of vertices with fewer neighbours than `degree`. */
function degreeBelow(graph: Graph, degree: number): number {
  let set = 0;
  for (let v = 0; v < graph.length; v++) {
    if (bitCount(graph[v]) < degree) set |= 1 << v;
  }
  return set;
}

/**
 * Every neighbourhood of a new vertex that keeps a graph triangle-free, with all degrees from `minDegree` to
 * `maxDegree`, and at most `longest` members. No vertex may lack more than one neighbour.
 */
export function newNeighbourhoods(graph: Graph, minDegree: number, maxDegree: number, longest = maxDegree): number[] {
  const needy = degreeBelow(graph, minDegree);
  const found: number[] = [];
  // `chosen` holds `degree` vertices, and `allowed` the later ones that are adjacent to none of them.
  const grow = (chosen: number, degree: number, allowed: number): void => {
    if ((needy & ~chosen) === 0 && degree >= minDegree) found.push(chosen);
    if (degree >= Math.min(maxDegree, longest)) return;
    let rest = allowed;
    while (rest !== 0) {
      const v = lowestVertex(rest);
      rest &= rest - 1;
      grow(chosen | (1 << v), degree + 1, rest & ~graph[v]);
    }
  };
  grow(0, 0, degreeBelow(graph, maxDegree));
  return found;
}

/** The table of the one graph on one vertex. */
export function singleVertex(): GraphTable {
  const table = emptyTable(1);
  addKeys(table, canonicalKey([0]));
  return table;
}

/** `size` is s. With `leastOnly`, the new vertex must be one of least degree. */
type Growth = { readonly size: number; readonly leastOnly?: boolean };

/** Each pair of twins u < v, as the set of the two. */
function twinPairs(graph: Graph): number[] {
  const pairs: number[] = [];
  for (let v = 1; v < graph.length; v++) {
    for (let u = 0; u < v; u++) {
      if (areTwins(graph, u, v)) pairs.push((1 << u) | (1 << v));
    }
  }
  return pairs;
}

/**
 * Whether a neighbourhood holds the later of two twins without the earlier. Exchanging the two then gives a smaller
 * set with an isomorphic extension. So the least set that gives each extension is not passed over.
 */
function passesOverTwin(neighbours: number, twins: readonly number[]): boolean {
  for (const pair of twins) {
    const later = pair & (pair - 1);
    if ((neighbours & pair) === later) return true;
  }
  return false;
}

/** The neighbourhoods with which a new vertex would have the least degree. */
function leastNeighbourhoods(parent: Graph, minDegree: number, maxDegree: number): number[] {
  // With more neighbours than this, the new vertex would outdo the parent's vertex of least degree.
  const mostNeighbours = 1 + Math.min(...parent.map(bitCount));
  return newNeighbourhoods(parent, minDegree, maxDegree, mostNeighbours).filter((neighbours) => {
    const degree = bitCount(neighbours);
    return parent.every((row, v) => bitCount(row) + ((neighbours >> v) & 1) >= degree);
  });
}

/** The keys of the parents' extensions, each once. */
function extensionKeys(parents: Graph[], growth: Growth): Int32Array {
  const { size, leastOnly } = growth;
  // Few parents have fewer children in common.
  const children = emptyTable(parents[0].length + 1, likelyCapacity(2 * parents.length, growth));
  // A vertex has two neighbours or more in the end, and s − n vertices are still to come.
  const minDegree = 2 - (size - children.vertices);
  const maxDegree = (size - 1) / 2;
  const neighbourhoodsOf = leastOnly ? leastNeighbourhoods : newNeighbourhoods;
  for (const parent of parents) {
    const twins = twinPairs(parent);
    for (const neighbours of neighbourhoodsOf(parent, minDegree, maxDegree)) {
      if (passesOverTwin(neighbours, twins)) continue;
      const child = withVertex(parent, neighbours);
      addKeys(children, canonicalKey(child));
    }
  }
  return allKeys(children);
}

/** The part of `extensions` that a runner may spread over threads. */
export const extensionTasks = { extensionKeys };

/** A guess at the room that the extensions need, which saves the table most of its growing. */
function likelyCapacity(parentCount: number, { leastOnly }: Growth): number {
  const likelyCount = Math.min(parentCount * (leastOnly ? 8 : 48), 2 ** 22);
  let capacity = 16;
  while (capacity < likelyCount) capacity *= 2;
  return capacity;
}

/** The extensions of the graphs with these indices. `report` is told how many have been started. */
export async function extensions(
  table: GraphTable,
  indices: number[],
  growth: Growth,
  runner: Runner<typeof extensionTasks>,
  report: (done: number) => void,
): Promise<GraphTable> {
  const children = emptyTable(table.vertices + 1, likelyCapacity(indices.length, growth));
  const parts = mapInOrder(taskRanges(indices.length, PARENTS_PER_TASK, runner), runner.width, ([from, to]) => {
    report(from);
    const parents = indices.slice(from, to).map((index) => graphAt(table, index));
    return runner.run('extensionKeys', parents, growth);
  });
  for await (const keys of parts) {
    addKeys(children, keys);
    limitWork('candidates', children.count, 'more than # graphs on one number of vertices');
  }
  return children;
}

/**
 * Every graph on this many vertices that is in range for the size s. `report` is told of each number of vertices on
 * the way, and how many of the graphs with one vertex fewer have been started.
 */
export async function graphsInRange(
  size: number,
  vertices: number,
  runner: Runner<typeof extensionTasks>,
  report: (vertices: number, done: number, total: number) => void = () => undefined,
): Promise<GraphTable> {
  // Deleting a vertex of least degree leaves a smaller graph in range, so adding one reaches every graph.
  const growth = { size, leastOnly: true };
  let graphs = singleVertex();
  for (let n = 2; n <= vertices; n++) {
    const parents = [...Array(graphs.count).keys()];
    graphs = await extensions(graphs, parents, growth, runner, (done) => report(n, done, parents.length));
  }
  return graphs;
}
