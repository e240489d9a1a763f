import { describe, expect, test } from 'vitest';
import { claimById, CLAIMS, USUAL_CLAIMS } from '../../verifier/claims/catalogue.ts';
import { checkRotation } from '../../verifier/claims/errata.ts';
import { upperBoundClaim, ratioClaim } from '../../verifier/claims/ratios/statement.ts';
import { verifyAll } from '../../verifier/index.ts';
import { LIMITS } from '../../verifier/reading/limits.ts';
import { checkPairsReachHalf } from '../../verifier/census/singlets.ts';
import { gramCells } from '../../verifier/census/sos.ts';
import { Verifier } from '../../verifier/verifier.ts';
import { envelope, fixture, fixtureText, outcome, shippedText, verify } from '../support/certificates.ts';
import { whileChanged } from '../support/changes.ts';

const audit = async (ids, replace = {}) => {
  const verifier = new Verifier();
  let result;
  for (const id of ids) result = await verifier.audit(id, (name) => replace[name] ?? shippedText(name));
  return result;
};

test('each comes after those it uses', () => {
  CLAIMS.forEach(({ uses = [] }, index) =>
    expect(CLAIMS.slice(0, index).map(({ id }) => id)).toEqual(expect.arrayContaining(uses)),
  );
});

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

test('a claim that needs a census or a count cannot be had by naming it', async () => {
  for (const id of ['lemma-3.10', 'level-2-s11', 'table-3.2'])
    expect(await outcome(verify(envelope('paper-claim', { id }, {})))).toMatch(
      /^rejected.*no certificate of this kind/,
    );
  expect(await outcome(verify(envelope('paper-claim', { id: 'theorem-9.9' }, {})))).toMatch(/^error/);
});

/** What is said about a claim may be corrected. Its steps may not. */
const CORRECTED = {
  'lemma-3.12': {
    statement: expect.stringMatching(/s ≤ 10 at every level k ≥ 2, and for s ≤ 14 at every level k ≥ s/),
  },
  'theorem-3.11': { statement: expect.stringMatching(/0.602 at every level k ≥ 2, .*0.603 at every level k ≥ 13/) },
  'theorem-4.3': { statement: expect.stringMatching(/0.61383 at every level k ≥ 13/) },
  'triangle-free-lower': { assumes: [expect.stringContaining('Lemma 4.4')] },
};

// A step that changed or went missing would leave the shipped proofs valid, but prove something else.
test.each(Object.entries(fixture('statements')))('%s states what is frozen for format 1', (name, released) => {
  const read = { ratio: (statement) => ratioClaim(statement, []), limit: upperBoundClaim }[name.split('-')[0]];
  const current = JSON.parse(JSON.stringify(read ? read(fixture(name).statement) : claimById(name)));
  delete current.argument?.indirect; // It only labels the margin.
  expect(current).toEqual({ ...released, ...CORRECTED[name] });
});

describe("a margin is the statement's own", () => {
  test.each([
    [['theorem-5.6', 'lemma-A.4', 'theorem-5.7']],
    [['bipartite-upper']],
    [['lemma-A.4']],
    [['equation-4.15', 'lemma-A.3', 'theorem-4.5']],
    [['equation-4.15']],
    [['table-3.1']],
    [['printed-values']],
    [['erratum-F1']],
  ])('an indirect proof gives none: %j', async (ids) => {
    const { margin, stepMargin } = await audit(ids);
    expect([margin, Number(stepMargin) > 0]).toEqual(['0', true]);
  });

  // The true slacks were computed elsewhere, at 40 digits.
  test.each([
    ['theorem-5.6', 3.011e-6],
    ['lemma-A.3', 9.766e-6],
    ['triangle-free-lower', 9.5e-7],
    ['triangle-free-upper', 7.09e-7],
    ['bipartite-lower', 6.49e-7],
  ])('that of %s is at most %d', async (id, slack) => {
    const { margin, stepMargin } = await audit([id]);
    expect([Number(margin) > 0, Number(margin) <= slack, stepMargin]).toEqual([true, true, undefined]);
  });
});

test('only Appendix B is left out of the usual audit', () =>
  expect(CLAIMS.filter((claim) => !USUAL_CLAIMS.includes(claim)).map(({ id }) => id)).toEqual(['appendix-B']));

test('no claim has both a file of its own and censuses, which that file alone would skip', () =>
  expect(CLAIMS.filter(({ argument, censuses }) => argument && censuses)).toEqual([]));

describe('a claim that needs no file is computed', () => {
  function* classes([failingPair, smallCover = 0, remaining = 0]) {
    for (const [name, count] of Object.entries({ failingPair, smallCover, remaining }))
      for (let i = 0; i < count; i++) yield name;
  }
  /** Lists one graph on each number of vertices, and reports these numbers of graphs in each class. */
  const counting = (countsAt) => ({
    width: 1,
    run: async (task, graphs) => (task === 'classify' ? classes(countsAt[graphs.vertices]) : new Int32Array(4)),
  });
  const counted = (id, countsAt) => outcome(new Verifier({ runner: counting(countsAt) }).audit(id));
  const TABLE = { 3: [0], 5: [1], 7: [6], 9: [219], 11: [26360] };

  test('Table 3.2 fails with any wrong count', async () => {
    expect(await counted('table-3.2', TABLE)).toBe('verified: ');
    for (const size of Object.keys(TABLE))
      expect(await counted('table-3.2', { ...TABLE, [size]: [2] })).toMatch(
        `rejected: the reduced count for s = ${size} is 2`,
      );
  });

  test.each([
    [[1, 2, 3], 'the reduced count is 6,'],
    [[959843, 1622184, 6453061], 'the number that fail on a pair is 959843,'],
    [[959842, 1622185, 6453061], 'the number with τ ≤ 6 is 1622185,'],
  ])('Appendix B fails with the counts %j', async (counts, fault) =>
    expect(await counted('appendix-B', { 13: counts })).toContain(`rejected: ${fault}`),
  );

  test.each([
    [2, 1, '|h| ≤ 1'],
    [3, 4, 'Lemma A.1'],
    [4, 1, 'star of degree 3'],
    [16, 1, 'star of degree 15'],
  ])('the star bound fails if the algebra on %d vertices is wrong', async (vertices, cell, identity) => {
    const result = await whileChanged(gramCells(vertices)[cell], { third: 0 }, () => audit(['star-bound']));
    expect(result).toMatchObject({ verdict: 'rejected', reason: expect.stringContaining(identity) });
  });

  test('and so does a census', async () => {
    const check = () => outcome(verify(fixtureText('census-exact.jsonl')));
    expect(await whileChanged(gramCells(8)[1], { third: 0 }, check)).toMatch(/^rejected: star of degree 7/);
  });
});

test('Lemma 3.10 is tight only by pairs that are singlets', () => {
  const triplet = (z, k) => ((z >> (2 * k)) ^ (z >> (2 * k + 1))) & 1;
  expect(() => checkPairsReachHalf(7)).not.toThrow();
  expect(() => checkPairsReachHalf(2, triplet)).toThrow(/2 vertices fall short/);
});

test('the rotation in erratum F1 needs its three factors to multiply to i', () => {
  expect(() => checkRotation([2, 2], [4, 4], [1 / 16, 0])).not.toThrow();
  for (const phase of [
    [0, 1],
    [1, -1],
  ])
    expect(() => checkRotation([1, 0], [-1, 0], phase)).toThrow(/exponent/);
});
