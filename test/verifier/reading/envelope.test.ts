import { expect, test } from 'vitest';
import { fixture, inequality, outcome, verify } from '../../support/certificates.ts';

const good = inequality('1 > 0', [], 'interval');

test.each([
  ['', /empty/],
  ['[]', /not a qmc-cert/],
  ['null', /not a qmc-cert/],
  [{ ...good, format: 'other' }, /not a qmc-cert/],
  [{ ...good, version: 2 }, /version/],
  [{ ...good, version: '1' }, /version/],
  [{ ...good, kind: 'proof' }, /kind/],
  [{ ...good, comment: '' }, /unknown field "comment"/],
  [{ ...good, witness: undefined }, /lacks/],
  [`${JSON.stringify(good)}\n{}`, /followed by/],
  [{ ...good, statement: [] }, /must be an object/],
  [{ ...good, statement: { ...good.statement, for: 'x' } }, /must be a list/],
  [{ ...good, statement: { ...good.statement, claim: 1 } }, /must be a string/],
  [{ ...good, statement: { ...good.statement, note: '' } }, /unknown field/],
  [{ ...good, witness: { parameters: {}, proofs: {} } }, /lacks the field "inequality"/],
  [{ ...good, witness: { ...good.witness, parameters: { pi: '3' } } }, /unknown field/],
  [{ ...good, kind: 'census', statement: { size: 3, level: 2 } }, /unknown field "witness"/],
  [JSON.stringify({ ...good, kind: 'census', witness: undefined }, null, 1), /first line/],
  [
    {
      ...fixture('bound-stars'),
      statement: { ...fixture('bound-stars').statement, graph: { vertices: 2 ** 53, edges: [] } },
    },
    /integer from/,
  ],
])('case %# is refused', async (certificate, fault) => {
  const result = await outcome(verify(certificate));
  expect([result.slice(0, 5), result]).toEqual(['error', expect.stringMatching(fault)]);
});

test('a file that cannot be read has no statement', async () =>
  expect(await verify('x {')).toEqual({
    verdict: 'error',
    statement: 'an unreadable certificate',
    reason: 'this is not a qmc-cert certificate',
  }));
