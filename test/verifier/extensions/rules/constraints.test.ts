import { expect, test } from 'vitest';
import { integer } from '../../../../verifier/analysis/expression.ts';
import { describeBox } from '../../../../verifier/analysis/proof.ts';
import { blendGoal, cutGoals, insideGoal, outsideGoal } from '../../../../verifier/extensions/rules/constraints.ts';
import { conditionsAt, parseFormula, valueAt } from '../../../support/extensions.ts';
import { exact } from '../../../support/intervals.ts';

const goalOf = (formula, ...given) => parseFormula(formula, ['x in [0, 4]', 'y in [0, inf)'], undefined, given);

test('to be outside a constraint is its negation', () => {
  const goal = goalOf('x', 'x >= 1', 'x > 2');
  expect(conditionsAt([outsideGoal(goal, 0), outsideGoal(goal, 1)], 4, 0)).toEqual(['-3 > 0', '-2 >= 0']);
});

test('both sides of a cut keep the cut and the earlier constraints', () => {
  const [below, above] = cutGoals(goalOf('x', 'x > 2'), 0, integer(1));
  expect(conditionsAt(below.given, 4, 0)).toEqual(['2 > 0', '-3 >= 0']);
  expect(conditionsAt(above.given, 4, 0)).toEqual(['2 > 0', '3 >= 0']);
});

const blend = (weights, multipliers) =>
  blendGoal(goalOf('max(x, y)', 'x >= 1', 'log(y) >= 0'), weights.map(exact), multipliers.map(exact));

test('a blend is a mean of branches, less multiples of the constraints that it uses', () => {
  expect(valueAt(blend(['0.25', '0.75'], ['2', '0']).f, 4, 0)).toBe(-5);
});

test.each([
  [['1'], ['0', '0'], /one weight/],
  [['0', '0', '1'], ['0', '0'], /one weight/],
  [['1', '0'], ['0'], /one multiplier/],
  [['1', '1'], ['0', '0'], /add up to 1/],
])('the weights %s and multipliers %s are refused', (weights, multipliers, fault) =>
  expect(() => blend(weights, multipliers)).toThrow(fault),
);

// Each has the range of the slack s, and the new formula's value at x = 3, y = 5 and s = 100.
test.each([
  ['7 - 2x', '4x >= 0', /s in \[0, 16[.\d]*\]/, -43],
  ['x + y', 'x + y > 1', /s in \(0, inf\)/, 101],
  ['x + 2y', 'x + y >= 1', /s in \[0, inf\)/, 13],
  ['y', 'x - y < 0', /s in \(0, inf\)/, 5],
  ['x + 1', 'y - y + 1 >= 0', /s in \[0, inf\)/, 4],
  ['x + 1', 'y - y >= 0', /s in \[0, inf\)/, 4],
])('inside rewrites %s by %s', (formula, constraint, range, value) => {
  const { f, box } = insideGoal(goalOf(formula, constraint));
  expect(describeBox(box, ['x', 'y', 's'])).toMatch(range);
  expect(valueAt(f, 3, 5, 100)).toBe(value);
});

test.each(['x >= -1', 'x <= 0', 'x >= 5', 'log(x) >= 0'])('%s gets no slack', (constraint) => {
  const { box } = insideGoal(goalOf('x', constraint));
  expect(describeBox(box, ['x', 'y'])).toBe('x in [0, 4], y in [0, inf)');
  expect(box.ranges).toHaveLength(2);
});

test('slacks stay within the bits of a mask of variables', () => {
  expect(insideGoal(goalOf('x', ...Array(32).fill('x >= 1'))).box.ranges).toHaveLength(30);
});

test('inside uses each constraint', () => {
  expect(valueAt(insideGoal(goalOf('y', 'x >= 1', 'y >= 1')).f, 3, 5, 100, 200)).toBe(201);
});

test('a goal whose constraints were dropped has none', () => {
  const goal = { ...goalOf('x'), given: undefined };
  expect(cutGoals(goal, 0, integer(1))[0].given).toHaveLength(1);
  expect(blendGoal(goal, [exact('1')], []).f).toBe(goal.f);
  expect(insideGoal(goal).box.ranges).toHaveLength(2);
});
