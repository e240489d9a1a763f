import { expect, test } from 'vitest';
import { describeBox } from '../../../../verifier/analysis/proof.ts';
import { clampable, clampGoals, concaveGoals, tangentPlane } from '../../../../verifier/extensions/rules/shape.ts';
import { conditionsAt, parseFormula, valueAt } from '../../../support/extensions.ts';
import { exact } from '../../../support/intervals.ts';

test('a concave formula needs its bend inside, and the goal on both faces', () => {
  const { bend, lo, hi } = concaveGoals({ ...parseFormula('-x^3', ['x in [1, 2]']), strict: true }, 0);
  expect([bend, lo, hi].map(({ box }) => describeBox(box, ['x']))).toEqual(['x in (1, 2)', 'x = 1', 'x = 2']);
  expect(conditionsAt([bend, lo, hi], 2)).toEqual(['12 >= 0', '-8 > 0', '-8 > 0']);
});

test.each([
  ['x', '[1, 1]', /already fixed/],
  ['x', '(-inf, 1]', /infinite end/],
  ['x + 0/x', '[-1, 1]', /divisor/],
  ['x + sqrt(x^2)', '[-1, 1]', /divisor/],
  ['x + 0*log(x^2)', '[-1, 1]', /logarithm/],
])('concavity of %s on %s is refused', (formula, range, fault) =>
  expect(() => concaveGoals(parseFormula(formula, [`x in ${range}`]), 0)).toThrow(fault),
);

const plane = (formula, point, range = '[-1, 1]') =>
  tangentPlane(parseFormula(formula, [`x in ${range}`, 'y in [-1, 1]', 'z in [-1, 1]']), point.split(' ').map(exact));

test.each([
  ['x^2 + y^2 + x*y', '1 -1 0', -3, 1],
  ['x^2 + 2y^2 + 3z^2 + 2x*y + 2x*z + 4y*z', '0 0 0', 0, 0],
  ['(x + 3)^2', '0.5 0 0', 1.75, 15.75],
])('the tangent plane of %s at (%s)', (formula, point, lo, hi) => {
  expect(plane(formula, point).lo).toBeCloseTo(lo, 10);
  expect(plane(formula, point).hi).toBeCloseTo(hi, 10);
});

test.each([
  ['x^2', '-1 0 0', '(-1, 1]', /outside its box/],
  ['x^2', '1 0 0', '[-1, 1)', /outside its box/],
  ['x^2', '-2 0 0', '[-1, 1]', /outside its box/],
  ['x^2', '0 0 2', '[-1, 1]', /outside its box/],
  ['x^2', '0 0', '[-1, 1]', /outside its box/],
  ['x^2 + 0*log(y)', '0 1 0', '[-1, 1]', /logarithm/],
  ['x^2 - abs(x)', '0 0 0', '[-1, 1]', /not available/],
  ['x^2 - y^2', '0 0 0', '[-1, 1]', /convex/],
  ['4x^2 + y^2 + 5x*y', '0 0 0', '[-1, 1]', /convex/],
  ['x^2 + y^2 + z^2 - 1.1(x*y + y*z + x*z)', '0 0 0', '[-1, 1]', /convex/],
])('%s has no tangent plane at (%s) for x in %s', (formula, point, range, fault) =>
  expect(() => plane(formula, point, range)).toThrow(fault),
);

test.each([
  [0, ['0.25 >= 0'], -4, 0],
  [1, ['1.25 >= 0', '0.75 >= 0'], -4, -Math.PI / 2],
  [2, ['1.25 >= 0', '0.75 >= 0'], 4, 0],
])('a clamp of part %s proves its ends, and changes nothing between them', (place, margins, beyond, cutOff) => {
  const goal = { ...parseFormula('sqrt(x) + asin(x) + acos(x) + exp(x)', ['x in [-4, 4]']), strict: true };
  const part = clampable(goal.f)[place];
  const { ends, clamped } = clampGoals(goal, part);
  expect(conditionsAt(ends, 0.25)).toEqual(margins);
  expect(conditionsAt([clamped], 0.25)).toEqual(conditionsAt([goal], 0.25));
  expect(valueAt(clampGoals({ ...goal, f: part }, part).clamped.f, beyond)).toBeCloseTo(cutOff, 9);
});
