import { expect, test } from 'vitest';
import { checkMonogamyIdentities, checkSquares } from '../../../verifier/census/identities.ts';

test('identities are checked exactly', () => {
  expect(() => checkMonogamyIdentities(6)).not.toThrow();
  expect(() => checkSquares('false', 3, [0, -3, -3, -2], [[1, [0, 1, 1, 1]]])).toThrow(/do not add up/);
  expect(() => checkSquares('negative', 2, [-2, -2], [[-1, [1, 1]]])).toThrow(/negative weight/);
  expect(() => checkSquares('disjoint', 4, [2, 0, 0, 0, 0, 0, 0], [[1, [0, 1, 0, 0, 0, 0, 1]]])).toThrow(/disjoint/);
});
