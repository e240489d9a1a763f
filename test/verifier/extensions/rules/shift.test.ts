import { expect, test } from 'vitest';
import { make, variable } from '../../../../verifier/analysis/expression.ts';
import { describeBox } from '../../../../verifier/analysis/proof.ts';
import { parseExtended } from '../../../../verifier/extensions/index.ts';
import { conditionsOn, shiftGoal, solveFor } from '../../../../verifier/extensions/rules/shift.ts';
import { conditionsAt, parseFormula, valueAt } from '../../../support/extensions.ts';

const goalOn = (range, ...given) => parseFormula('x', [`x in ${range}`, 'y in [1, 2]'], undefined, given);

test.each([
  ['[0, 4)', ['1 >= 0', '3 > 0']],
  ['(0, inf)', ['1 > 0']],
  ['(-inf, 4]', ['3 >= 0']],
])('the ends of %s come after the constraints', (range, ends) =>
  expect(conditionsAt(conditionsOn(goalOn(range, 'x < 9'), 0), 1, 2)).toEqual(['8 > 0', ...ends]),
);

// Each has the new range, and then the old x and the constraints that are left, at s = 1/4 and y = 2.
test.each([
  ['[0, 4]', ['2x >= 2'], undefined, '[0, 3]', 1.25, ['1.25 >= 0', '2.75 >= 0']],
  ['[0, 4]', ['x < 3'], undefined, '(0, 3]', 2.75, ['2.75 >= 0', '1.25 >= 0']],
  ['(0, inf)', ['x*y > 1'], undefined, '(0, inf)', 0.75, ['0.75 > 0']],
  ['(-inf, inf)', ['x*y <= 1'], undefined, '[0, inf)', 0.25, []],
  ['(-inf, inf)', ['x > 1', 'x <= 3y'], 1, '(0, 1]', 2.25, ['5 > 0']],
  ['(-inf, inf)', ['x <= 3y', 'x > 1'], 1, '[0, 1)', 4.75, ['5 > 0']],
  ['(-inf, inf)', ['x <= y', 'x >= 0', 'x < 7'], 1, '[0, 1]', 1.5, ['5.5 > 0', '2 >= 0']],
  ['(-inf, inf)', ['x = y'], 1, '[0, 1]', 2, ['0 >= 0']],
])('x in %s is shifted by %s', (range, given, to, newRange, old, left) => {
  const shifted = shiftGoal(goalOn(range, ...given), 0, 0, to);
  const withoutRounding = describeBox(shifted.box, ['s', 'y']).replace(/\.0{12}\d+/, '');
  expect(withoutRounding).toBe(`s in ${newRange}, y in [1, 2]`);
  expect(valueAt(shifted.f, 0.25, 2)).toBe(old);
  expect(conditionsAt(shifted.given, 0.25, 2)).toEqual(left);
});

test.each([
  ['[1, 1]', 'x >= 0', /already fixed/],
  ['[0, 1]', 'x >= 1', /no room/],
  ['[0, 1]', 'x^2 >= 1/4', /not linear/],
  ['[0, 1]', 'exp(x) >= 2', /not linear/],
  ['[0, 1]', 'x*exp(x) >= 2', /not linear/],
  ['[0, 1]', 'y >= 1', /may be zero/],
  ['[0, 1]', 'x*(y - 1) <= 0', /may be zero/],
  ['[0, 1]', 'x + 0*log(x) >= 1/2', /logarithm/],
])('x in %s is not shifted by %s', (range, constraint, fault) =>
  expect(() => shiftGoal(goalOn(range, constraint), 0, 0)).toThrow(fault),
);

test('a shift keeps a strict goal strict, and an undefined part undefined', () => {
  const goal = parseExtended({ claim: 'x + 1/x - 1/x > 0', for: ['x in [-1, 1]'], let: [], given: ['x >= 0'] });
  const { f, strict } = shiftGoal(goal, 0, 0);
  expect(strict).toBe(true);
  expect(() => valueAt(f, 0)).toThrow(/divisor/);
});

test('a shift cancels the bound against itself', () => {
  const { f, box } = shiftGoal(
    parseFormula('sqrt(x - y)', ['x in [0, 4]', 'y in [1, 2]'], undefined, ['x >= y']),
    0,
    0,
  );
  expect(box.freeVariables(f)).toEqual([0]);
});

test('a goal whose constraints were dropped has only its ends', () => {
  expect(conditionsOn({ ...goalOn('[0, 1]'), given: undefined }, 0)).toHaveLength(2);
});

test('x·x is not linear, even if the table of formulas started afresh between its factors', () => {
  // Another name gives the same variable a second entry in the table.
  const f = make('mul', [variable(0), make('variable', [], variable(0).value, { name: 'x again' })]);
  expect(() => solveFor(goalOn('[1, 2]').box, { f, strict: false }, 0)).toThrow(/not linear/);
});
