import { expect, test } from 'vitest';
import { quote, readIntegers } from '../../verifier/reading/json.ts';
import { NotEnclosed } from '../../verifier/numbers/rounding.ts';
import { refused } from '../../verifier/result.ts';
import { inequality, verify } from '../support/certificates.ts';

const reasonFor = async (claim, ranges = [], proof = 'interval', definitions = []) =>
  (await verify(inequality(claim, ranges, proof, definitions))).reason.replace('step "inequality": ', '');

test.each([
  ['1 >', 'expected a number, a name or a bracket but found the end, at column 4 of "1 >"'],
  ['1 = 1', 'expected ">=" or ">" or "<=" or "<" but found "=", at column 3 of "1 = 1"'],
  [
    `1${' + 1'.repeat(9)} > ?`,
    'expected a number, a name or a bracket but found "?", at column 41 of …" 1 + 1 + 1 + 1 + 1 + 1 + 1 > ?"',
  ],
  ['0 > 1', 'the rule "interval" does not give the inequality'],
])('%s is refused with a reason that shows the place', async (claim, reason) =>
  expect(await reasonFor(claim)).toBe(reason),
);

test('a definition must start with a name', async () =>
  expect(await reasonFor('1 > 0', [], 'interval', ['2 = 1'])).toMatch(/^expected a name but found "2"/));

test.each([
  ['x*y <= 0', 'x in [0, 1), y = 1/3'],
  ['x*y >= 0', 'x in (-1, 0], y = 1/3'],
])('a rejection of %s names the box', async (claim, box) => {
  const proof = { split: 'x', at: '0', below: 'interval', above: 'interval' };
  expect((await reasonFor(claim, ['x in (-1, 1)', 'y in [1/3, 1/3]'], proof)).split(' for ')[1]).toBe(box);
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

test('a file that cannot be read has no statement', async () =>
  expect(await verify('x {')).toEqual({
    verdict: 'error',
    statement: 'an unreadable certificate',
    reason: 'this is not a qmc-cert certificate',
  }));

test('a value that cannot be enclosed leaves a statement undecided', () =>
  expect(refused('a claim', new NotEnclosed('why'))).toEqual({
    verdict: 'undecided',
    statement: 'a claim',
    reason: 'why',
  }));
