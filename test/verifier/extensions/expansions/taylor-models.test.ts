import { expect, test } from 'vitest';
import { TaylorModels } from '../../../../verifier/extensions/expansions/taylor-models.ts';
import { countSoundEnclosures, parseFormula } from '../../../support/extensions.ts';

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
