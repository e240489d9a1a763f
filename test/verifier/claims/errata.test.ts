import { expect, test } from 'vitest';
import { checkRotation } from '../../../verifier/claims/errata.ts';

test('the rotation in erratum F1 needs its three factors to multiply to i', () => {
  expect(() => checkRotation([2, 2], [4, 4], [1 / 16, 0])).not.toThrow();
  for (const phase of [
    [0, 1],
    [1, -1],
  ])
    expect(() => checkRotation([1, 0], [-1, 0], phase)).toThrow(/exponent/);
});
