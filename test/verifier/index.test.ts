import { expect, test } from 'vitest';
import { verify as verifyAlone, verifyAll } from '../../verifier/index.ts';
import { FIXTURES, fixtureText, inequality, outcome } from '../support/certificates.ts';

test.each(FIXTURES)('the frozen fixture %s verifies', async (name) => {
  expect(await outcome(verifyAlone(fixtureText(name)))).toBe('verified: ');
});

test('the options reach the verifier', async () => {
  const subtle = JSON.stringify(inequality('exp(1e-30) > 1 + 1e-31', [], 'interval'));
  const results = [await verifyAlone(subtle, { digits: 40 }), ...(await verifyAll([() => subtle], { digits: 40 }))];
  expect(results.map(({ verdict }) => verdict)).toEqual(['verified', 'verified']);
});
