import { expect, test } from 'vitest';
import { writeGraph6 } from '../../../generator/census/graph6.ts';
import {
  areTwins,
  graphOfPairs,
  hasTwinIn,
  readGraph6,
  vertexOfHighestDegree,
  withoutVertex,
} from '../../../verifier/census/graph.ts';
import { cycle, edgesOf, rowsOf } from '../../support/oracles.ts';

test('graph6', () => {
  expect(edgesOf(readGraph6('DQc'))).toEqual([
    [0, 2],
    [1, 3],
    [0, 4],
    [3, 4],
  ]);
  expect(readGraph6('@')).toEqual([0]);
  expect(readGraph6(writeGraph6(rowsOf(15, cycle(15))))).toEqual(rowsOf(15, cycle(15)));
  for (const text of ['', 'D?', 'D?_?', 'DQd', 'DQe', 'D Q', 'DQ ', 'D>?', 'D?\x7f', writeGraph6(Array(16).fill(0))])
    expect(() => readGraph6(text)).toThrow(/graph6|stray/);
});

test('deleting a vertex renumbers the rest', () =>
  expect(edgesOf(withoutVertex(rowsOf(5, cycle(5)), 1))).toEqual([
    [1, 2],
    [0, 3],
    [2, 3],
  ]));

test('two vertices are twins exactly when exchanging them keeps every edge', () => {
  const graphs = Array.from({ length: 64 }, (_, pairs) => graphOfPairs(4, (pair) => (pairs >> pair) & 1));
  const keepsEdges = (graph, image) => edgesOf(graph).every(([u, v]) => (graph[image[u]] >> image[v]) & 1);
  const expected = graphs.map((graph) => keepsEdges(graph, [0, 3, 2, 1]));
  expect(graphs.map((graph) => areTwins(graph, 1, 3))).toEqual(expected);
  expect(graphs.map((graph) => areTwins(graph, 3, 1))).toEqual(expected);
});

test('a twin is sought among all members of a set, and no others', () => {
  const square = rowsOf(4, cycle(4));
  expect([0, 0b0101, 0b0010, 0b0111].map((set) => hasTwinIn(square, 3, set))).toEqual([false, false, true, true]);
});

test('the first vertex of highest degree is found', () => {
  const path = rowsOf(4, cycle(4).slice(0, -1));
  expect(vertexOfHighestDegree(path)).toBe(1);
});
