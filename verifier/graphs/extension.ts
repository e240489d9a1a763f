import { type Graph, lowestVertex, setSize } from './graph.ts';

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
