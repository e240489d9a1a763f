import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { check, prove, ratio, verify } from '../../library/index.ts';
import { scratch } from '../support/command-line.ts';

const CHAIN = { claim: String.raw`x - \frac{x^3}{6} \le \sin x < x`, for: ['0 < x <= 1'] };

test('the verdict and the certificate have the plain formula', async () => {
  const { verdict, statement, certificate } = await prove({ claim: 'Log[2, x] <= x', for: ['{x, 1, 3}'] });
  expect([verdict, statement]).toEqual(['verified', 'log(x)/log(2) <= x for x in [1, 3]']);
  expect(await verify(certificate)).toMatchObject({ verdict, statement });
});

test('a chain is verified only if each link is', async () => {
  const { verdict, statement, certificate } = await prove(CHAIN);
  expect(verdict).toBe('verified');
  expect(statement).toBe('(1) x - x^3/6 <= sin(x) for x in (0, 1]. (2) sin(x) < x for x in (0, 1].');
  expect(await verify(certificate)).toMatchObject({ verdict, statement });

  for (const [from, to] of [
    ['x^3/6', 'x^3/7'],
    ['< x', '< 0.9*x'],
  ]) {
    expect((await verify(certificate.replace(from, to))).verdict).toBe('rejected');
  }
  for (const claim of ['x <= sin(x) <= 1', '0 <= x <= sin(x)']) {
    expect(await prove({ ...CHAIN, claim })).toMatchObject({
      verdict: 'refuted',
      statement: 'x <= sin(x) for x in (0, 1]',
    });
  }
  expect((await prove({ ...CHAIN, claim: '0 <= x <= 1 + 0/(x - x)' })).verdict).toBe('undecided');
});

test('a bundle holds certificates of inequalities, and not too many', async () => {
  const { certificate } = await prove({ claim: '1 > 0' });
  const bundle = (count) => `[${Array(count).fill(certificate).join()}]`;
  expect((await verify(bundle(64))).verdict).toBe('verified');
  for (const text of [bundle(0), bundle(65), bundle(2).slice(0, -1), `[${certificate}, 1]`, `[${bundle(2)}]`]) {
    expect((await verify(text)).verdict).toBe('error');
  }
});

test('a claims file stores a chain, and uses it again', async () => {
  const file = scratch()('claims.json');
  writeFileSync(file, JSON.stringify([{ name: 'sine', prove: CHAIN.claim, for: CHAIN.for }]));
  expect(await check(file)).toMatchObject([{ verdict: 'verified', reused: false }]);
  expect(await check(file)).toMatchObject([{ verdict: 'verified', reused: true }]);
});

test('the Θ of a ratio is translated', async () => {
  const request = { class: 'triangle-free', assumeMu: true, atLeast: '0.6' };
  const { statement } = await ratio({ ...request, theta: '1-exp(-x/20)' });
  expect(await ratio({ ...request, theta: String.raw`1 - e^{-\frac{x}{20}}` })).toMatchObject({
    verdict: 'verified',
    statement,
  });
});
