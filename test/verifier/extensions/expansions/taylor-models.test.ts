import { expect, test } from 'vitest';
import { Box } from '../../../../verifier/analysis/box.ts';
import { variable } from '../../../../verifier/analysis/expression.ts';
import { TaylorModels } from '../../../../verifier/extensions/expansions/taylor-models.ts';
import { minus } from '../../../../verifier/extensions/formulas.ts';
import { countSoundEnclosures, parseFormula, pointsOutside } from '../../../support/extensions.ts';

function enclose(formula, ranges, order) {
  const { box, larger } = parseFormula(formula, ranges);
  return new TaylorModels(box, order).enclose(larger);
}

test.each([1, 4])('models of order %d enclose random formulas', (order) =>
  expect(countSoundEnclosures(order + 10, 60, (f, box) => new TaylorModels(box, order).enclose(f))).toBeGreaterThan(20),
);

// The remainders alone keep 0 inside, at each order.
test.each([
  'sin(x + y) - sin(x)cos(y) - cos(x)sin(y)',
  'exp(x)*exp(-y) - exp(x - y)',
  'sqrt(x*y) - x^(1/3)*x^(1/6)*sqrt(y)',
  'atan(x) - asin(x/sqrt(1 + x^2))',
  'gamma(x + 1) - x*gamma(x)',
  'max(x, -y) - min(x, 1) + abs(-y) - y',
])('%s is enclosed closely around 0', (formula) => {
  for (const order of [1, 2, 6]) {
    const { lo, hi } = enclose(formula, ['x in [0.5, 0.52]', 'y in [0.7, 0.73]'], order);
    expect(lo <= 0 && 0 <= hi).toBe(true);
    expect(hi - lo).toBeLessThan(30 * 0.03 ** (order + 1));
  }
});

test('terms past the order are kept in the remainder', () => {
  expect(enclose('x^2 - x^3', ['x in [-1, 1]'], 1).hi).toBeGreaterThanOrEqual(2);
  expect(enclose('exp(x) - 1 - x - x^2/2', ['x in [-0.1, 0.1]'], 2).hi).toBeGreaterThan(1.7e-4);
});

test('u·log u is bounded near 0', () => {
  const { lo, hi } = enclose('-2*x*log2(x)', ['x in (0, 1/4]'], 2);
  expect([lo, hi]).toEqual([expect.closeTo(0), expect.closeTo(1)]);
  expect(enclose('x*log(x)', ['x in (0, 1]'], 2).lo).toBeLessThan(-0.3678);
});

// The ranges are wide, so a wrong remainder shows.
test.each([
  ['exp(x) - x - x^2/2', '[-1, 2]'],
  ['1/x + x', '[0.5, 2]'],
  ['sqrt(x) - x', '[0, 2]'],
  ['x^x - x^0', '[0.5, 2]'],
  ['(x - x^2)^3 - x^5', '[-1, 1]'],
  ['sin(x^2 - x) + x', '[-0.5, 0.5]'],
  ['abs(x) - x', '[-1, 2]'],
  ['max(x, 1 - x) + min(x, 0.2) - x', '[0, 1]'],
  ['min(x, 2) + min(3, 2x) + max(x, 2) + max(-1, x) - 4x', '[0, 1]'],
  ['max(x, 3x - 1)', '[0, 1]'],
  ['min(x, 3x - 1)', '[0, 1]'],
  ['1/x + 10000x', '[0.009, 0.011]'],
  ['(-(1 + x))*x*log(x)', '(0, 0.3]'],
  ['-x*log(x)/3', '(0, 0.3]'],
  ['x*(-log(x))*(1 + x)', '(0, 0.3]'],
  ['(x/(1 + x))*log(x)', '(0, 0.3]'],
  ['(1 + x)*log(x)', '(0, 0.3]'],
  ['x*x*log(x)*log(x)', '(0, 0.3]'],
  ['x*log(x)', '[0.001, 0.3]'],
  ['(2x - x)*sqrt(x)', '[0, 0.3]'],
  ['atan(x) + 1/x', '[1, inf)'],
])('%s on %s lies in the range of its models', (formula, range) => {
  const { box, larger } = parseFormula(formula, [`x in ${range}`]);
  for (const order of [1, 2, 5]) {
    expect(pointsOutside(new TaylorModels(box, order).enclose(larger), larger, box)).toEqual([]);
  }
});

test('variables do not cancel each other, however many there are', () => {
  const ranges = [...'abcdfghi'].map((name) => `${name} in [-1, 1]`);
  expect(enclose('i*i - a*a', ranges, 2)).toMatchObject({ lo: expect.closeTo(-1), hi: expect.closeTo(1) });
  expect(enclose('h*i + b^15 - c', ranges, 15).lo).toBeCloseTo(-3);
});

test('a ninth variable is not taken for the first', () => {
  const { box } = parseFormula('x', ['x in [-1, 1]']);
  const wide = new Box(box.arithmetic, Array(9).fill(box.ranges[0]));
  expect(new TaylorModels(wide, 2).enclose(minus(variable(8), variable(0))).hi).toBeCloseTo(2);
});

// Such terms could overflow the four bits of an exponent.
test('a function of a model forms no terms past the order', () => {
  const { box, larger } = parseFormula('exp(x + y^3 + x^2*y^2)', ['x in [0, 0.1]', 'y in [0, 0.1]']);
  let operations = 0;
  box.arithmetic.spend = (count) => (operations += count);
  new TaylorModels(box, 6).of(larger);
  expect(operations).toBeLessThan(900);
});
