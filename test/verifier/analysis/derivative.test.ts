import { expect, test } from 'vitest';
import { pointRange } from '../../../verifier/analysis/box.ts';
import { derivative } from '../../../verifier/analysis/derivative.ts';
import { parseInequality } from '../../../verifier/analysis/inequality.ts';
import { readRational } from '../../../verifier/numbers/rational.ts';
import { parse } from '../../support/formulas.ts';

test.each([
  'x^3 - x^0 + x^1',
  '-x*sin(x)',
  'cos(2x)/(1 + x)',
  'sqrt(2x) - log(3x)',
  'exp(2x)',
  'asin(x/2)',
  'acos(x/2)',
  'atan(2x)',
  'q(x)',
  '(2x)^(3x)',
  'x^(1/3)',
  '2^x',
  'x*y + y/x',
  '1 - x',
])('the derivative of %s', (formula) => {
  const { larger, box } = parse(`${formula} > 0`, ['x in [0, 1]', 'y in [2, 2]']);
  const at = (f, x) => box.with(0, pointRange(readRational(x, 'x'))).enclose(f).lo;
  expect(at(derivative(larger, 0), '0.7')).toBeCloseTo((at(larger, '0.70001') - at(larger, '0.69999')) / 2e-5, 6);
});

test("the verifier's own claims may write derivatives", () => {
  const { box, larger } = parseInequality({ claim: "f''(2) > 0", for: [], let: ['f(u) = u^3'] }, undefined, true);
  expect(box.enclose(larger).lo).toBe(12);
});

test.each(['abs(x)', '2*max(x, 0) + x', 'hyp2f1(1/2, 1/2, 5/2, x^2)'])('%s has no second derivative', (formula) => {
  const { larger, box } = parse(`${formula} > 0`, ['x in [-1/2, 1/2]']);
  expect(() => box.enclose(derivative(derivative(larger, 0), 0))).toThrow(/not available/);
});

test('the derivative of one that is not available is not available either', () => {
  const { larger, box } = parse('hyp2f1(1/2, 1/2, 5/2, x) > 0', ['x in [0.1, 0.2]']);
  const third = derivative(derivative(derivative(larger, 0), 0), 0);
  expect(() => box.enclose(third)).toThrow(/derivative/);
});
