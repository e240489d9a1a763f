import { describe, expect, test } from 'vitest';
import { verifyAll, verify as verifyAlone } from '../../verifier/index.ts';
import { parseJson } from '../../verifier/reading/json.ts';
import { LIMITS } from '../../verifier/reading/limits.ts';
import { checkingOrder } from '../../verifier/order.ts';
import { fixture, FIXTURES, fixtureText, inequality, outcome, verify } from '../support/certificates.ts';
import { whileChanged } from '../support/changes.ts';

async function* inPieces(text, length) {
  for (let start = 0; start < text.length; start += length) yield text.slice(start, start + length);
}

async function* endless(first, piece) {
  yield first;
  for (;;) yield piece;
}

test.each(FIXTURES)('the frozen fixture %s verifies', async (name) => {
  expect(await outcome(verifyAlone(fixtureText(name)))).toBe('verified: ');
});

test.each([1, 37])('a certificate may arrive in pieces of %d characters, with CRLF', async (length) => {
  for (const name of ['bound-stars.json', 'census-exact.jsonl']) {
    expect(await outcome(verifyAlone(inPieces(fixtureText(name).replaceAll('\n', '\r\n').trim(), length)))).toBe(
      'verified: ',
    );
  }
});

describe('JSON', () => {
  test.each(
    [
      '{"a":1,"a":2}',
      '[{"b":{"a":1,"\\u0061":1}}]',
      '{"a":"\\"","a":1}',
      '[1.0]',
      '[1e3]',
      '[1E3]',
      '[1e+3]',
      '["open',
      '[1.00000000000000000001]',
      '{} {}',
      '[1,',
      `${'['.repeat(501)}${']'.repeat(501)}`,
      `${'{"a":'.repeat(501)}1${'}'.repeat(501)}`,
    ].map((text) => [text.slice(0, 40), text]),
  )('%s is refused', (_, text) => expect(() => parseJson(text)).toThrow(/JSON/));

  test.each(
    [
      '{"a:":"1.5e3:\\\\","b":[true,false,null,{"a":-1}]}',
      `[${'[],{},'.repeat(600)}1]`,
      `${'['.repeat(500)}${']'.repeat(500)}`,
    ].map((text) => [text.slice(0, 40), text]),
  )('%s is read', (_, text) => expect(parseJson(text)).toEqual(JSON.parse(text)));

  test('the number of containers is limited', () =>
    expect(() => parseJson(`[${'[],'.repeat(1_000_000)}1]`)).toThrow(/more than 1000000/));
});

describe('the envelope', () => {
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

  test.each([
    ['claim', { claim: 'x'.repeat(10_001) }],
    ['range', { for: ['x'.repeat(10_001)] }],
    ['definitions', { let: Array(10_000).fill('') }],
  ])('an overlong %s is not echoed', async (_, change) =>
    expect(await verify({ ...good, statement: { ...good.statement, ...change } })).toMatchObject({
      statement: 'an unreadable certificate',
      reason: expect.stringContaining('longer than 10000'),
    }),
  );

  test('endless input ends at a limit', async () => {
    const spaces = ' '.repeat(500_000);
    expect(await outcome(verifyAlone(endless('{', spaces)))).toMatch(/^error.*longer than 16000000/);
    expect(await outcome(verifyAlone(spaces.repeat(33)))).toMatch(/^error.*longer than 16000000/);
    expect(
      await outcome(verifyAlone(endless(`${fixtureText('census-exact.jsonl').split('\n')[0]}\n[`, spaces))),
    ).toMatch(/^error.*line is longer than 2000000/);
  });

  test('a census is limited as a whole, from its first piece on', async () => {
    const text = fixtureText('census-exact.jsonl');
    const within = (censusLength, source) => whileChanged(LIMITS, { censusLength }, () => outcome(verifyAlone(source)));
    expect(await within(text.length, inPieces(text, 50))).toBe('verified: ');
    for (const source of [text, inPieces(text, 50)])
      expect(await within(text.length - 1, source)).toMatch(`longer than ${text.length - 1} characters`);
  });

  test('a line is limited with its line end, however it arrives', async () => {
    const text = fixtureText('census-exact.jsonl');
    const lineLength = Math.max(...text.split('\n').map((line) => line.length));
    const result = await whileChanged(LIMITS, { lineLength }, () => outcome(verifyAlone(inPieces(text, 1))));
    expect(result).toMatch(`a line is longer than ${lineLength} characters`);
  });

  test('the header of a census may have spaces', async () =>
    expect(await outcome(verify(fixtureText('census-exact.jsonl').replace('"kind":', '"kind" : ')))).toBe(
      'verified: ',
    ));

  test('a source that is refused half-way is closed', async () => {
    const source = endless('[', ' '.repeat(100));
    await verifyAlone(source);
    expect((await source.next()).done).toBe(true);
  });

  test('a fault of ours is never turned into a verdict', async () => {
    const broken = { [Symbol.asyncIterator]: () => ({ next: () => Promise.reject(new TypeError('broken')) }) };
    await expect(verifyAlone(broken)).rejects.toThrow('broken');
  });
});

test('the options reach the verifier', async () => {
  const subtle = JSON.stringify(inequality('exp(1e-30) > 1 + 1e-31', [], 'interval'));
  const results = [await verifyAlone(subtle, { digits: 40 }), ...(await verifyAll([() => subtle], { digits: 40 }))];
  expect(results.map(({ verdict }) => verdict)).toEqual(['verified', 'verified']);
});

test('censuses go first, past a file that cannot be read, and a lone file is not opened for that', async () => {
  const texts = [fixtureText('paper-claim.json'), '?', fixtureText('census-exact.jsonl')];
  expect(await checkingOrder(texts.map((text) => () => text))).toEqual([2, 1, 0]);
  expect(await checkingOrder([() => expect.unreachable()])).toEqual([0]);
});
