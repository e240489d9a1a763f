import { expect, test } from 'vitest';
import { reasonFor } from '../../support/proofs.ts';

test.each([
  ['1 >', 'expected a number, a name or a bracket but found the end, at column 4 of "1 >"'],
  ['1 = 1', 'expected ">=" or ">" or "<=" or "<" but found "=", at column 3 of "1 = 1"'],
  [
    `1${' + 1'.repeat(9)} > ?`,
    'expected a number, a name or a bracket but found "?", at column 41 of …" 1 + 1 + 1 + 1 + 1 + 1 + 1 > ?"',
  ],
  ['0 > 1', 'the rule "interval" does not give the inequality'],
])('%s is refused with a reason that shows the place', async (claim, reason) =>
  expect(await reasonFor(claim)).toBe(reason),
);
