import { describe, expect, test } from 'vitest';
import { claimById } from '../../verifier/claims/catalogue.ts';
import { verifyAll } from '../../verifier/index.ts';
import { LIMITS } from '../../verifier/reading/limits.ts';
import { envelope, fixtureText, outcome, shippedText, verify } from '../support/certificates.ts';
import { whileChanged } from '../support/changes.ts';
import { audit } from '../support/audit.ts';

test('a claim takes on the assumptions of those it uses', async () => {
  const result = await audit(['theorem-5.6', 'lemma-A.4', 'theorem-5.7']);
  expect([result.verdict, result.assumes.length]).toEqual(['verified', 4]);
});

test("a claim's own proofs are checked, in the audit and alone", async () => {
  expect(await audit(['erratum-F1'])).toMatchObject({ verdict: 'verified', steps: { length: 2 } });
  const certificate = JSON.parse(shippedText('theorem-5.6.json'));
  certificate.witness.proofs.ratio = 'interval';
  const inAudit = audit(['theorem-5.6'], { 'theorem-5.6.json': JSON.stringify(certificate) });
  for (const result of [inAudit, verify(certificate)]) expect(await outcome(result)).toMatch(/^rejected.*step "ratio"/);
});

test('a cap stays undecided in the audit, and a fault of ours is thrown on', async () => {
  const capped = await whileChanged(LIMITS, { evaluations: 100 }, () => outcome(audit(['erratum-F3'])));
  expect(capped).toMatch(/^undecided: erratum-F3.json/);
  const broken = { [Symbol.asyncIterator]: () => ({ next: () => Promise.reject(new TypeError('broken')) }) };
  await expect(audit(['erratum-F3'], { 'erratum-F3.json': broken })).rejects.toThrow(TypeError);
});

describe('with censuses of size 7 in the place of the long ones', () => {
  const [levelTwo, exact] = [2, 'exact'].map((level) => ({ size: 7, level }));
  const files = {
    'census-level-2-s7.jsonl.gz': fixtureText('census-level-2.jsonl'),
    'census-exact-s7.jsonl.gz': fixtureText('census-exact.jsonl'),
  };
  const shortened = (work, needsMu = [], censuses = [levelTwo, exact]) =>
    whileChanged(claimById('lemma-3.10'), { censuses }, () =>
      whileChanged(claimById('theorem-3.11'), { needsMu }, work),
    );

  test('Lemma 3.10 reports the stages of both, and other claims none', async () => {
    const { verdict, stages } = await shortened(() => audit(['lemma-3.10'], files));
    expect([verdict, stages.length, stages[0].level, stages.at(-1).level]).toEqual(['verified', 24, 2, 'exact']);
    expect(await audit(['star-bound'])).not.toHaveProperty('stages');
  });

  test('a file of another kind is no census, whatever it states', async () => {
    const other = { ...files, 'census-exact-s7.jsonl.gz': JSON.stringify(envelope('bound', exact, {})) };
    expect(await shortened(() => outcome(audit(['lemma-3.10'], other)))).toMatch(/another statement/);
  });

  test.each([
    [Object.keys(files), undefined],
    [['census-level-2-s7.jsonl.gz'], true],
    [['census-exact-s7.jsonl.gz'], true],
  ])('beside %j, Theorem 3.11 has conditional = %s', async (names, conditional) => {
    const texts = [shippedText('theorem-3.11.json'), ...names.map((name) => files[name])];
    const [result] = await shortened(() => verifyAll(texts.map((text) => () => text)));
    expect([result.verdict, result.conditional]).toEqual(['verified', conditional]);
  });

  test('a census at the exact level does not stand in for one at level 2', async () => {
    const texts = [shippedText('theorem-3.11.json'), files['census-exact-s7.jsonl.gz']];
    const [result] = await shortened(() => verifyAll(texts.map((text) => () => text)), [], [levelTwo]);
    expect(result.conditional).toBe(true);
  });

  test.each([
    ['8/9', 2, 'verified'],
    ['10/11', 7, 'rejected'],
    ['4/5', 1, 'rejected'],
  ])('a claim that needs μ = %s at level %d is %s', async (mu, level, verdict) => {
    expect((await shortened(() => audit(['lemma-3.10', 'theorem-3.11'], files), [[mu, level]])).verdict).toBe(verdict);
  });
});

test('a claim fails with one that it uses', async () => {
  expect(await outcome(audit(['theorem-5.6', 'lemma-A.4', 'theorem-5.7'], { 'lemma-A.4.json': '{' }))).toMatch(
    /^rejected: it rests on lemma-A.4,/,
  );
  expect(await outcome(audit(['theorem-5.7']))).toMatch('it rests on theorem-5.6 and lemma-A.4,');
  for (const id of ['lemma-3.12', 'theorem-4.3'])
    expect(await outcome(audit([id]))).toMatch(/^rejected: it rests on lemma-3.10/);
});

test.each([
  ['erratum-F3', 'erratum-F3.json', () => shippedText('erratum-F1.json'), /another statement/],
  [
    'erratum-F3',
    'erratum-F3.json',
    () => JSON.stringify({ ...JSON.parse(shippedText('erratum-F3.json')), kind: 'inequality' }),
    /another statement/,
  ],
  ['erratum-F3', 'erratum-F3.json', () => shippedText('erratum-F3.json').slice(0, -9), /cut short/],
  ['level-2-s11', 'census-level-2-s11.jsonl.gz', () => fixtureText('census-level-2.jsonl'), /another statement/],
  [
    'level-2-s11',
    'census-level-2-s11.jsonl.gz',
    () => fixtureText('census-exact.jsonl').replace('"size":7', '"size":11'),
    /another statement/,
  ],
  [
    'level-2-s11',
    'census-level-2-s11.jsonl.gz',
    () => fixtureText('census-level-2.jsonl').replace('"size":7', '"size":11'),
    /s = 9, n = 2.*ends here/,
  ],
])('%s is rejected with a wrong %s, case %#', async (id, name, text, fault) => {
  const result = await outcome(audit([id], { [name]: text() }));
  expect(result).toMatch(fault);
  expect(result).toContain(`rejected: ${name}: `);
});

test('on its own, a certificate is conditional on the claims that it uses', async () => {
  const open = (id) => () => shippedText(`${id}.json`);
  const [alone] = await verifyAll(['theorem-5.7', 'theorem-5.6'].map(open));
  expect(alone).toMatchObject({
    verdict: 'verified',
    conditional: true,
    statement: expect.stringMatching(/^theorem-5.7: Conditional on lemma-A.4, not checked/),
  });
  const [joined] = await verifyAll(['theorem-5.7', 'theorem-5.6', 'lemma-A.4'].map(open));
  expect([joined.verdict, joined.conditional]).toEqual(['verified', undefined]);
  const [, , small] = await verifyAll([
    () => fixtureText('census-level-2.jsonl'),
    () => fixtureText('census-exact.jsonl'),
    open('theorem-3.11'),
  ]);
  expect(small.statement).toContain('Conditional on lemma-3.10');
});

test('a conditional verdict names each claim that is missing', async () => {
  const { statement } = await verify(shippedText('theorem-5.7.json'));
  expect(statement).toContain('Conditional on theorem-5.6 and lemma-A.4, not checked');
});

test('a claim that needs a census or a count cannot be had by naming it', async () => {
  for (const id of ['lemma-3.10', 'level-2-s11', 'table-3.2'])
    expect(await outcome(verify(envelope('paper-claim', { id }, {})))).toMatch(
      /^rejected.*no certificate of this kind/,
    );
  expect(await outcome(verify(envelope('paper-claim', { id: 'theorem-9.9' }, {})))).toMatch(/^error/);
});

test('a claim without a file does not pass on one that it uses unchecked', async () => {
  const withChain = (work) =>
    whileChanged(claimById('star-bound'), { uses: ['erratum-F3'] }, () =>
      whileChanged(claimById('table-3.1'), { uses: ['star-bound'] }, work),
    );
  expect(await withChain(() => outcome(audit(['table-3.1'])))).toMatch(/^rejected: it rests on star-bound,/);
});

test('a claim that is checked alone is stated with its name', async () => {
  const [result] = await verifyAll([() => shippedText('erratum-F3.json')]);
  expect(result.statement).toBe(`erratum-F3: ${claimById('erratum-F3').statement}`);
});
