import { expect, test } from 'vitest';
import { writeGraph6 } from '../../../generator/census/graph6.ts';
import { readGraph6, withoutVertex } from '../../../verifier/census/graph.ts';
import { cycle, edgesOf, rowsOf } from '../../support/oracles.ts';

test('graph6', () => {
  expect(edgesOf(readGraph6('DQc'))).toEqual([
    [0, 2],
    [1, 3],
    [0, 4],
    [3, 4],
  ]);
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
