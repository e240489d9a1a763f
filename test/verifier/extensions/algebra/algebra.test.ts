import { expect, test } from 'vitest';
import { Algebra, simplified } from '../../../../verifier/extensions/algebra/algebra.ts';
import { NotEnclosed } from '../../../../verifier/numbers/rounding.ts';
import { countSoundEnclosures, parseFormula } from '../../../support/extensions.ts';

function isZero(formula) {
  const { box, larger } = parseFormula(formula, ['x in [-1, 1]', 'y in [1, 2]']);
  return new Algebra(box).of(larger).length === 0;
}

test.each([
  'exp(-1) - 1/e',
  'log(12) - 2log(2) - log(3)',
  'exp(log(y)/2) - sqrt(y)',
  'log(y^2*exp(x)) - 2log(y) - x',
  '4^x - 2^(2x)',
  '8^(1/3) - 2',
  '2/(1 + sqrt(5)) - (sqrt(5) - 1)/2',
  'sqrt(3 - 2sqrt(2)) - sqrt(2) + 1',
  '1/(1 + e) + e/(1 + e) - 1',
  'sin(x)^2 + cos(x)^2 - 1',
  'sin(x + y) - sin(x)cos(y) - cos(x)sin(y)',
  'sin(x - y) - sin(x)cos(y) + cos(x)sin(y)',
  'cos(2acos(x)) - 2x^2 + 1',
  'tan(atan(y)) - y',
  'acos(-1/2) - 2pi/3',
  'atan(1) - pi/4',
  'gamma(5/2) - 3sqrt(pi)/4',
  'q(1) - 2',
  'hyp2f1(1/2, 1/2, 2, 1) - 4/pi',
  'erf(0)',
  'abs(-y) + min(x, y) - x - y',
])('%s is 0', (formula) => expect(isZero(formula)).toBe(true));

test.each([
  'sqrt(x^2) - x',
  '(x^2)^(1/4)*(x^2)^(1/4) - x',
  'abs(x) - x',
  'max(x, 0) - x',
  'asin(sin(3)) - 3',
  'asin(0.50000000001) - pi/6',
  'sqrt(3 - 2sqrt(2)) - 1 + sqrt(2)',
])('%s is not 0', (formula) => expect(isZero(formula)).toBe(false));

test.each(['x/x', '0*log(x)', 'sqrt(x)^2', '1/sin(pi)', 'exp(log(x))', 'cos(acos(y))', '0^(x - x)'])(
  '%s has no exact form, as it is not defined',
  (formula) => expect(() => isZero(formula)).toThrow(NotEnclosed),
);

test('exact values at multiples of π agree with enclosures', () => {
  for (const denominator of [5, 7, 24]) {
    for (let k = -denominator; k <= 2 * denominator; k++) {
      const { box, larger } = parseFormula(
        `3sin(${k}*pi/${denominator}) + cos(1 + ${k}*pi/2) + cos(${k}*pi/${denominator})`,
      );
      expect(box.enclose(simplified(box, larger)).lo).toBeCloseTo(box.enclose(larger).lo, 10);
    }
  }
});

test('the exact form of a random formula has its values, on a box and at its centre', () => {
  expect(countSoundEnclosures(1, 60, (f, box) => box.enclose(simplified(box, f)))).toBeGreaterThan(20);
  const agreeing = countSoundEnclosures(
    2,
    300,
    (f, box) => {
      const centre = box.centre();
      const exact = centre.enclose(simplified(box, f));
      const plain = centre.enclose(f);
      expect(exact.lo <= plain.hi && plain.lo <= exact.hi).toBe(true);
      return exact;
    },
    () => false,
  );
  expect(agreeing).toBeGreaterThan(100);
});
