import { expect, test } from 'vitest';
import { describeBox } from '../../../verifier/analysis/proof.ts';
import { isInDomain, refute } from '../../../verifier/analysis/refutation.ts';
import { extensions } from '../../../verifier/extensions/index.ts';
import { conditionsAt, parseFormula } from '../../support/extensions.ts';
import { exact } from '../../support/intervals.ts';

test.each([
  [['x in (-inf, 2]', 'y in [0, ∞)'], 'x in (-inf, 2], y in [0, inf)'],
  [['x in (0, 1]', 'y in [-1/x, x)'], 'x in (0, 1], y in (-inf, 1)'],
  [['x in (- inf , + inf )'], 'x in (-inf, inf)'],
  [['x in [1, 1]', 'y in [x, 1]'], 'x = 1, y = 1'],
  [['x in (0, 1]', 'y in (x, +inf)'], 'x in (0, 1], y in (0, inf)'],
  [['x in (0, 1]', 'y in [x, 1/x]'], 'x in (0, 1], y in [0, inf)'],
])('the box of %s', (ranges, text) => {
  const { box, names } = parseFormula('x', ranges);
  expect(describeBox(box, names)).toBe(text);
});

test.each([
  [['x in [0, inf]'], [], /round bracket/],
  [['x in [-inf, 0]'], [], /round bracket/],
  [['x in (1 - inf, 0)'], [], /not defined/],
  [['x in (0, info)'], [], /not defined/],
  [['x in [0, 1]'], ['x > = 1'], /expected/],
  [['x in [0, 1]'], ["abs'(x) > 0"], /expected/],
  [['x in (inf, inf)'], [], /not defined/],
  [['x in (-inf, -inf)'], [], /not defined/],
  [['x in [1, 1]', 'y in (x, 1]'], [], /empty/],
  [['x in [1, 1]', 'y in [x, 1)'], [], /empty/],
  [['x in [pi, 3.141592653589793238]'], [], /empty/],
  [['x in [-1, 1]', 'y in [sqrt(x), 2]'], [], /must be defined/],
  [['x in [0, 1] + 1'], [], /expected/],
  [['x in [0, 2*inf)'], [], /not defined/],
  [['x in [0, y]', 'y in [0, 1]'], [], /come earlier/],
  [['x in [0, x]'], [], /come earlier/],
  [['x in [-1, 1]', 'y in [0, sqrt(x)]'], [], /must be defined/],
  [['x in [0, 1]', 'y in [2, x]'], [], /empty/],
  [['x in [0, 1]'], ['x'], /expected/],
  [['x in [0, 1]'], ['x < 1 < 2 < 3 < 4 < 5'], /too long/],
  [['x in [0, 1]'], Array(33).fill('x < 1'), /at most 32/],
])('%s given %s is refused', (ranges, given, fault) =>
  expect(() => parseFormula('x', ranges, undefined, given)).toThrow(fault),
);

test.each([
  ['0.5 0.25', [], true],
  ['1e50 0', [], true],
  ['0.5 0.5', [], false],
  ['0.5 0.25', ['0 < y <= x/2', 'x = 2y'], true],
  ['0.5 0.25', ['y < x/2'], false],
  ['0.5 0.25', ['x = y'], false],
  ['0.5 0.25', ['y = x'], false],
  ['0.5 0.25', ['log(y - x) < 9'], false],
])('whether (%s) is in the domain given %s', (point, given, isInside) => {
  const problem = parseFormula('x', ['x in [0, inf)', 'y in [0, x)'], undefined, given);
  expect(isInDomain(problem, point.split(' ').map(exact))).toBe(isInside);
});

test.each([
  ['y in [-1/x, 1/x]', '2', true],
  ['y in [-1/x, 1/x]', '-2', true],
  ['y in [-1/x, 1/x]', '3', false],
  ['y in [-1/x, 1/x]', '-3', false],
  ['y in (-1/x, 1/x)', '2', false],
  ['y in (-1/x, 1/x)', '-2', false],
  ['y in (-inf, inf)', '-1e50', true],
])('an unbounded end keeps its bracket: %s at x = 1/2, y = %s', (range, y, isInside) => {
  const problem = parseFormula('x', ['x in (0, 1]', range]);
  expect(isInDomain(problem, ['1/2', y].map(exact))).toBe(isInside);
});

test.each([
  ['x >= 1', ['2 >= 0']],
  ['x > 1', ['2 > 0']],
  ['x == 1', ['2 >= 0', '-2 >= 0']],
  ['0 <= 1 < x <= 7 < 9', ['1 >= 0', '2 > 0', '4 >= 0', '2 > 0']],
])('the conditions of %s at x = 3', (line, conditions) =>
  expect(conditionsAt(parseFormula('x', ['x in [0, 4]'], undefined, [line]).given, 3)).toEqual(conditions),
);

test.each([
  ['[x, 2x)', ['1 >= 0', '2 > 0'], true],
  ['(x, 9]', ['1 > 0'], true],
  ['[0, 1/x + 4]', ['0.3333333333 >= 0'], true],
  ['[0, pi)', ['-0.8584073464 > 0'], false],
  ['(-inf, inf)', [], false],
])('the conditions of y in %s at (3, 4), and whether it may be empty', (range, conditions, mayBeEmpty) => {
  const problem = parseFormula('x', ['x in (0, 4]', `y in ${range}`]);
  expect(conditionsAt(problem.given, 3, 4)).toEqual(conditions);
  expect(problem.mayBeEmpty).toBe(mayBeEmpty);
});

test('a point that breaks a constraint refutes nothing', () => {
  const inequality = { claim: 'x >= 1/2', for: ['x in [0, 1]'], let: [], given: ['x > 1/4'] };
  expect(refute(inequality, [exact('0.3')], undefined, extensions).verdict).toBe('refuted');
  expect(() => refute(inequality, [exact('0.25')], undefined, extensions)).toThrow(/not shown/);
  expect(() => refute(inequality, [exact('0.3')])).toThrow(/without extensions/);
});
