// Lists the triangle-free graphs with one more vertex that can be part of a graph on s vertices with degrees from 2 to
// (s−1)/2.
import { mapInOrder, ranges, type Runner } from '../runner.ts';
import { canonicalKey } from './canonical.ts';
import { type Graph, lowestVertex, setSize, withVertex } from './graph.ts';
import { addKeys, allKeys, emptyTable, graphAt, type GraphTable } from './table.ts';

const degreeBelow = (graph: Graph, degree: number): number =>
  graph.reduce((set, row, v) => (setSize(row) < degree ? set | (1 << v) : set), 0);

/**
 * Every neighbourhood of a new vertex that keeps a graph triangle-free, with all degrees from `minDegree` to
 * `maxDegree`. No vertex may lack more than one neighbour.
 */
export function newNeighbourhoods(graph: Graph, minDegree: number, maxDegree: number): number[] {
  const needy = degreeBelow(graph, minDegree);
  const found: number[] = [];
  const grow = (chosen: number, allowed: number, room: number): void => {
    if ((needy & ~chosen) === 0 && maxDegree - room >= minDegree) found.push(chosen);
    for (let rest = room > 0 ? allowed : 0; rest !== 0;) {
      const v = lowestVertex(rest);
      rest &= rest - 1;
      grow(chosen | (1 << v), rest & ~graph[v], room - 1);
    }
  };
  grow(0, degreeBelow(graph, maxDegree), maxDegree);
  return found;
}

export function singleVertex(): GraphTable {
  const table = emptyTable(1);
  addKeys(table, canonicalKey([0]));
  return table;
}

/** `size` is s. With `leastOnly`, the new vertex must be one of least degree. */
type Growth = { readonly size: number; readonly leastOnly?: boolean };

function extensionKeys(parents: Graph[], { size, leastOnly }: Growth): Int32Array {
  const children = emptyTable(parents[0].length + 1);
  // A vertex has two neighbours or more in the end, and s − n vertices are still to come.
  const minDegree = 2 - (size - children.vertices);
  for (const parent of parents) {
    for (const set of newNeighbourhoods(parent, minDegree, (size - 1) / 2)) {
      if (leastOnly && parent.some((row, v) => setSize(row) + ((set >> v) & 1) < setSize(set))) continue;
      addKeys(children, canonicalKey(withVertex(parent, set)));
    }
  }
  return allKeys(children);
}

export const extensionTasks = { extensionKeys };

/** The extensions of the graphs with these indices. `report` is told how many have been started. */
export async function extensions(
  [table, indices]: [GraphTable, number[]],
  growth: Growth,
  runner: Runner<typeof extensionTasks>,
  report: (done: number) => void,
): Promise<GraphTable> {
  const children = emptyTable(table.vertices + 1);
  const parts = mapInOrder(ranges(indices.length, 128), runner.width, ([from, to]) => {
    report(from);
    const parents = indices.slice(from, to).map((index) => graphAt(table, index));
    return runner.run('extensionKeys', parents, growth);
  });
  for await (const keys of parts) addKeys(children, keys);
  return children;
}
