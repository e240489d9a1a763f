import { describe, expect, test } from 'vitest';
import {
  isRecord,
  parseJson,
  quote,
  readChoice,
  readFields,
  readInteger,
  readIntegers,
  readList,
  readText,
} from '../../../verifier/reading/json.ts';
import { LIMITS } from '../../../verifier/reading/limits.ts';
import { whileChanged } from '../../support/changes.ts';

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

test('a record is neither null nor a list', () => {
  expect([{}, null, [], 'a', 1].map(isRecord)).toEqual([true, false, false, false, false]);
});

test('each reader returns a value of its form', () => {
  expect(parseJson('{"a": {"b": 12}}')).toEqual({ a: { b: 12 } });
  expect(readFields({ a: 1, b: 2 }, 'it', ['a'], ['b', 'c'])).toEqual({ a: 1, b: 2 });
  expect([readList([1], 'it'), readList([1], 'it', 1)]).toEqual([[1], [1]]);
  expect([readText('a', 'it'), readChoice('b', 'it', ['a', 'b'])]).toEqual(['a', 'b']);
  expect([readInteger(1, 'it', 1, 2), readInteger(2, 'it', 1, 2)]).toEqual([1, 2]);
});

test.each([
  ['not valid JSON', () => parseJson('{')],
  ['lacks the field "b"', () => readFields({ a: 1 }, 'it', ['a', 'b'])],
  ['unknown field "c"', () => readFields({ a: 1, c: 2 }, 'it', ['a'], ['b'])],
  ['must have 2 entries', () => readList([1], 'it', 2)],
  ['must be a string', () => readText(1, 'it')],
  ['from 1 to 2', () => readInteger(0, 'it', 1, 2)],
  ['from 1 to 2', () => readInteger(3, 'it', 1, 2)],
  ['must be "a" or "b"', () => readChoice('c', 'it', ['a', 'b'])],
])('a reader refuses with: %s', (fault, read) => {
  expect(read).toThrow(expect.objectContaining({ verdict: 'error', message: expect.stringContaining(fault) }));
});

test('arrays and objects count together, up to the limit', async () => {
  const within = (containers) => whileChanged(LIMITS, { containers }, () => parseJson('[{}, []]'));
  expect(await within(3)).toEqual([{}, []]);
  await expect(within(2)).rejects.toThrow('more than 2 arrays');
});
