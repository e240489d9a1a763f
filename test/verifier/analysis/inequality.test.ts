import { expect, test } from 'vitest';
import { describeInequality, parseInequality } from '../../../verifier/analysis/inequality.ts';
import { inequality, verify } from '../../support/certificates.ts';
import { parse } from '../../support/formulas.ts';

test.each([
  ['2 >= 1', 1, false],
  ['2 ≥ 1', 1, false],
  ['2 > 1', 1, true],
  ['2 <= 1', -1, false],
  ['2 ≤ 1', -1, false],
  ['2 < 1', -1, true],
])('%s', (claim, slack, strict) => {
  const problem = parse(claim);
  expect([problem.box.enclose(problem.f).lo, problem.strict]).toEqual([slack, strict]);
});

test('the definitions of a statement do not run together', () =>
  expect(describeInequality({ claim: 'a > b', for: [], let: ['a = 2', 'b = 1'] })).toBe('a > b where a = 2; b = 1'));

test('a statement is described in full, on one line', () => {
  expect(describeInequality({ claim: ' x >=\n c', for: ['x in [0,1]', 'y in [0,1]'], let: ['c = 0'] })).toBe(
    'x >= c for x in [0,1]; y in [0,1] where c = 0',
  );
  expect(describeInequality({ claim: '1 > 0', for: [], let: [] })).toBe('1 > 0');
  expect(describeInequality({ claim: 'x > 0', for: ['x in [0,1]'], let: ['c = 0'], given: ['x > c', 'x < 1'] })).toBe(
    'x > 0 for x in [0,1] given x > c; x < 1 where c = 0',
  );
});

test.each([
  [['x in [0, 1]', 'x in [2, 3]'], [], /in use/],
  [[...'abcdefghi'].map((name) => `${name} in [0, 1]`), [], /at most 8/],
  [[`x in [0, 1]${' '.repeat(9990)}`], [], /longer/],
  [['e in [0, 1]'], ['c = 2e-1'], /two ways/],
  [[], ['f(E) = 2E-1'], /two ways/],
  [[], ['a = e', 'e = 5'], /not defined/],
  [[], ['f(u) = q(u)', 'q(u) = u'], /not defined/],
  [[], [`a = 1${' '.repeat(5000)}`, `b = 1${' '.repeat(5000)}`], /longer/],
])('refuses the statement, case %#', (ranges, definitions, fault) =>
  expect(() => parse('1 > 0', ranges, definitions)).toThrow(fault),
);

const good = inequality('1 > 0', [], 'interval');

test.each([
  ['claim', { claim: 'x'.repeat(10_001) }],
  ['range', { for: ['x'.repeat(10_001)] }],
  ['constraint', { given: ['x'.repeat(10_001)] }],
  ['definitions', { let: Array(10_000).fill('') }],
])('an overlong %s is not echoed', async (_, change) =>
  expect(await verify({ ...good, statement: { ...good.statement, ...change } })).toMatchObject({
    statement: 'an unreadable certificate',
    reason: expect.stringContaining('longer than 10000'),
  }),
);

test('a derivative may be written only where the caller allows it', () => {
  expect(() => parseInequality({ claim: "log'(-1) < 0", for: [], let: [] })).toThrow(/expected/);
});
