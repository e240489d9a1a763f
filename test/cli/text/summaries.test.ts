import { expect, test } from 'vitest';
import { checkSummary } from '../../../cli/text/summaries.ts';

test('the conclusion on a claims file names the claims that rest on an unproved μ', () => {
  const results = [
    { name: 'a', verdict: 'verified' },
    { name: 'b', verdict: 'verified', conditional: true },
  ];
  expect(checkSummary(results)).toBe('All 2 claims are verified. Conditional on μ: b.');
});
