import { expect, test } from 'vitest';
import { verify as verifyAlone, verifyAll } from '../../verifier/index.ts';
import { Verifier } from '../../verifier/verifier.ts';
import { FIXTURES, fixtureText, inequality, outcome } from '../support/certificates.ts';

test.each(FIXTURES)('the frozen fixture %s verifies', async (name) => {
  expect(await outcome(verifyAlone(fixtureText(name)))).toBe('verified: ');
});

test('the options reach the verifier', async () => {
  const subtle = JSON.stringify(inequality('exp(1e-30) > 1 + 1e-31', [], 'interval'));
  const results = [await verifyAlone(subtle, { digits: 40 }), ...(await verifyAll([() => subtle], { digits: 40 }))];
  expect(results.map(({ verdict }) => verdict)).toEqual(['verified', 'verified']);
});

test('no certificates give no results', async () => expect(await verifyAll([])).toEqual([]));

test('a verifier lists the censuses that it has verified', async () => {
  const verifier = new Verifier();
  const text = fixtureText('census-exact.jsonl');
  const { statement } = JSON.parse(text.split('\n')[0]);
  expect(verifier.censuses).toEqual([]);
  expect(await verifier.verify(text)).toMatchObject({ stages: expect.any(Array), assumes: expect.any(Array) });
  expect(verifier.censuses.map(({ size }) => size)).toEqual([statement.size]);
});

test('a verifier without energy/ says so', async () => {
  expect(await outcome(new Verifier().verify(fixtureText('bound-stars.json')))).toMatch(/^error.*without energy/);
});
