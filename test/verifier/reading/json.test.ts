import { describe, expect, test } from 'vitest';
import { parseJson, quote, readIntegers } from '../../../verifier/reading/json.ts';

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

test('untrusted text is cut short and escaped', () => {
  const sixty = 'a'.repeat(60);
  expect([sixty, `${sixty}b`, '\u001b['].map(quote)).toEqual([`"${sixty}"`, `"${sixty}…"`, '"\\u001b["']);
});

test.each([1.5, '1', null, true])('%j is no integer', (entry) =>
  expect(() => readIntegers([entry], 'the list', 5, 1)).toThrow(
    'each entry of the list must be an integer from -5 to 5',
  ),
);
