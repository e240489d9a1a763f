import { expect, test } from 'vitest';
import { newNeighbourhoods } from '../../../verifier/census/extension.ts';
import { cycle, rowsOf } from '../../support/oracles.ts';

test('new neighbourhoods respect both degree bounds', () => {
  const path = rowsOf(4, [
    [0, 1],
    [1, 2],
  ]);
  expect(newNeighbourhoods(path, 0, 2).sort((a, b) => a - b)).toEqual([0, 1, 4, 5, 8, 9, 12]);
  expect(newNeighbourhoods(path, 1, 3).sort((a, b) => a - b)).toEqual([8, 9, 10, 12, 13]);
  expect([
    newNeighbourhoods(rowsOf(4, cycle(4)), 2, 3),
    newNeighbourhoods(
      rowsOf(4, [
        [0, 1],
        [1, 2],
        [2, 3],
      ]),
      2,
      2,
    ),
  ]).toEqual([[5, 10], [9]]);
});
