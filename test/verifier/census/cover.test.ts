import { expect, test } from 'vitest';
import { coverBound } from '../../../verifier/census/cover.ts';
import { cycle, rowsOf } from '../../support/oracles.ts';

test('a cover pays for each star and each component, and may not lean on its own claim', () => {
  const five = rowsOf(5, cycle(5));
  expect([
    coverBound(five, 0, 7),
    coverBound(five, 1, 5),
    coverBound(five, 0b101, 5),
    coverBound(five, 31, 5),
    coverBound(
      rowsOf(4, [
        [0, 3],
        [1, 2],
      ]),
      0,
      5,
    ),
  ]).toEqual([2, 3, 3, 5, 2]);
  expect(() => coverBound(five, 0, 5)).toThrow(/leans on/);
});
