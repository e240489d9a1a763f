// Lists the triangle-free graphs with one more vertex that can be part of a graph on s vertices with degrees from 2 to
// (s−1)/2.
import { mapInOrder, ranges, type Runner } from '../runner.ts';
import { canonicalKey } from './canonical.ts';
import { type Graph, lowestVertex, bitCount, withVertex } from './graph.ts';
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
 * `maxDegree`. No vertex may lack more than one neighbour.
 */
export function newNeighbourhoods(graph: Graph, minDegree: number, maxDegree: number): number[] {
  const needy = degreeBelow(graph, minDegree);
  const found: number[] = [];
  // `chosen` holds `degree` vertices, and `allowed` the later ones that are adjacent to none of them.
  const grow = (chosen: number, degree: number, allowed: number): void => {
    if ((needy & ~chosen) === 0 && degree >= minDegree) found.push(chosen);
    if (degree >= maxDegree) return;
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

/** Whether a new vertex with these neighbours would have the least degree. */
function hasLeastDegree(parent: Graph, neighbours: number): boolean {
  const degree = bitCount(neighbours);
  return parent.every((row, v) => bitCount(row) + ((neighbours >> v) & 1) >= degree);
}

/** The keys of the parents' extensions, each once. */
function extensionKeys(parents: Graph[], { size, leastOnly }: Growth): Int32Array {
  const children = emptyTable(parents[0].length + 1);
  // A vertex has two neighbours or more in the end, and s − n vertices are still to come.
  const minDegree = 2 - (size - children.vertices);
  const maxDegree = (size - 1) / 2;
  for (const parent of parents) {
    for (const neighbours of newNeighbourhoods(parent, minDegree, maxDegree)) {
      if (leastOnly && !hasLeastDegree(parent, neighbours)) continue;
      const child = withVertex(parent, neighbours);
      addKeys(children, canonicalKey(child));
    }
  }
  return allKeys(children);
}

/** The part of `extensions` that a runner may spread over threads. */
export const extensionTasks = { extensionKeys };

/** The extensions of the graphs with these indices. `report` is told how many have been started. */
export async function extensions(
  table: GraphTable,
  indices: number[],
  growth: Growth,
  runner: Runner<typeof extensionTasks>,
  report: (done: number) => void,
): Promise<GraphTable> {
  const children = emptyTable(table.vertices + 1);
  const parts = mapInOrder(ranges(indices.length, PARENTS_PER_TASK), runner.width, ([from, to]) => {
    report(from);
    const parents = indices.slice(from, to).map((index) => graphAt(table, index));
    return runner.run('extensionKeys', parents, growth);
  });
  for await (const keys of parts) addKeys(children, keys);
  return children;
}
