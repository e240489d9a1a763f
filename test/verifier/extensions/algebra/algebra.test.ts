import { expect, test } from 'vitest';
import { Algebra, encloseExactly, simplified } from '../../../../verifier/extensions/algebra/algebra.ts';
import { derivative } from '../../../../verifier/analysis/derivative.ts';
import { NotEnclosed } from '../../../../verifier/numbers/rounding.ts';
import { countSoundEnclosures, parseFormula, valueAt } from '../../../support/extensions.ts';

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
  'erfc(0) - 1',
  'hyp2f1(1, 2, 4, 0) - 1',
  'gamma(4) - 6',
  'asin(1) - pi/2',
  'atan(-sqrt(3)) + pi/3',
  'sin(2atan(y)) - 2y/(1 + y^2)',
  'cos(x + pi/2) + sin(x)',
  'cos(pi/5) - cos(2pi/5) - 1/2',
  'sin(pi/7) - cos(5pi/14)',
  'sqrt(4y) - 2sqrt(y)',
  'sqrt(2 + 2x^2) - sqrt(2)*sqrt(1 + x^2)',
  '1/(sqrt(2) + sqrt(3)) - sqrt(3) + sqrt(2)',
  'max(x, y) - y',
  '0^y',
  'max(y, x) - y',
  'sqrt(x - x) + asin(x - x)',
  'sin(-x) + sin(x) + asin(-x) + asin(x)',
  'x*y - y*x',
  '1/(x - 2)*(x - 2) - 1',
  'sqrt(y*pi) - sqrt(y)*sqrt(pi)',
  '(1 + y)^(x - x + 2) - (1 + y)^2',
  'sqrt(30030)/(1 + e) + e*sqrt(30030)/(1 + e) - sqrt(30030)',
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

const POINTS = [
  [-0.7, 1.3, -1.6],
  [0.4, 1.3, -1.6],
  [0, 1, -1],
];

// Each is near an identity that fails for a negative factor, another exponent or another function.
test.each([
  'sqrt(x^2) + (x^2)^(3/2) + (x^4)^(1/4) + (x^2)^(1/3)',
  'sqrt(-z) + sqrt(z*(z - 1)) + sqrt(z^2*y) + (-2z)^(-1/3)',
  'sqrt(z*sin(z)) + sqrt(-z*y) + sqrt(-2z^3)',
  'log(z^2) + log(z*sin(z)) + log(-3z) + log(-z*y) + log(y*z^2)',
  'log(2 + 2y) + log(y + y^2) + log(3/(4y)) + log(sqrt(1 + y)) + log(atan(y))',
  '1/(3z) + (2z)^-2 + 1/(-2 - 2y) + (1 + y)^(-3/2) + (2 + 3y)^(5/2)',
  'z^2 + z^3 + z^4',
  '1/z + 1/z^2',
  'y^(1/3) + y^(1/2) + y^(3/2)',
  'abs(x)^y + (x^2)^y + y^x + y^(x - x) + y^(x - x - 2)',
  'exp(2x - y/3) - exp(log(y)*x) + exp(-2log(y)) + exp(sin(y)) + exp(log(y)^2)',
  '1/(1 + y) - 1/(2 + y) + 1/(1 + y)^2',
  '1/(1 + 2^(1/3)) + 1/(1 + sqrt(y)) + 1/(sqrt(2) + y) + 1/(1 + sqrt(2)*y)',
  '(1 + sqrt(2) + sqrt(3))^-2 + (3 + 2sqrt(2))^(3/2) + (3 + 2sqrt(2))^(1/3) + (3 - 2sqrt(2))^(-1/2)',
  'sqrt(sqrt(2) - 1) + sqrt(1 + sqrt(2)) + sqrt(2 + sqrt(2)) + sqrt(3 + 2sqrt(2) + sqrt(3))',
  'sqrt(3sqrt(2) + 4) + sqrt(3sqrt(3) + 2sqrt(2)) + sqrt(1018081) + log(2036162)',
  '1/(1009 + sqrt(1018081)) + sqrt(1009 + sqrt(1018081))',
  'sin(x)^3*cos(y)^2 + cos(x)*sin(y) + sin(y)*cos(z)',
  'sin(y)^(3/2)*cos(x) + cos(x)/sin(y) + sin(y)^(1/2)*sin(x) + atan(x)*sin(y) + sin(x)^9',
  'sin(-x) + cos(-x) + sin(x - 3pi/2) + cos(x + pi/3) + sin(pi*x) + sin(pi^2)',
  'sin(-3asin(x)) + cos(y - 2atan(z)) + sin(asin(x)/2) + cos(9atan(x)) + sin(log(y)) + sin(asin(x)^2)',
  'asin(-x) + atan(-y) + acos(z/2) + asin(sin(2)) + atan(tan(2)) + acos(cos(-1))',
  'atan(1e9) + asin(1e-9) + atan(1 + 1e-9) + asin(1/2 + x^2/1e9) + asin(sqrt(1/2)) + atan(1/2)',
  'min(x, 0) + 2max(x, 0) + 3abs(z) + 4min(y, z) + 5max(z, y)',
  'gamma(1/3) + gamma(7/3) + gamma(7/2) + gamma(y) + erfc(1) + erfc(1/2) + erfc(3)',
  'hyp2f1(1, 1, 3, 1/2) + hyp2f1(1, 1, 3, 1) + hyp2f1(1/2, 1/2, 5/2, 1/2)',
  'sqrt(2sqrt(2) + sqrt(3))',
  '1/(1 + sqrt(1 + x))',
  '(1/(1 + 1e60*y))^3 + x',
  'y*sin(x)*cos(x)',
  'sqrt(sin(x^2))*cos(y)',
  '(y/y + 1e-200)*(x + 1)^2',
  '(x - x)^0',
  '(3 + 2sqrt(2))^(x - x - 1/2)',
  // The product is too long for a coefficient, so its root is no surd.
  'sqrt(1 + sqrt(y/y*1e-100*1e-100))',
])('the exact form of %s has its value', (formula) => {
  const { box, larger } = parseFormula(formula, ['x in [-1, 1]', 'y in [1, 2]', 'z in [-2, -1]']);
  const form = simplified(box, larger);
  for (const point of POINTS) expect(valueAt(form, ...point)).toBeCloseTo(valueAt(larger, ...point), 8);
});

test('a variable is a number only if it is fixed', () => {
  const { box, larger } = parseFormula('x - 2y', ['x in [3, 3]', 'y in [1, 2]']);
  expect(valueAt(simplified(box, larger), 0, 2)).toBe(-1);
});

test('the slope of a kink has no exact form', () => {
  const { box, larger } = parseFormula('abs(x)', ['x in [-1, 1]']);
  expect(() => simplified(box, derivative(larger, 0))).toThrow(/kink/);
});

test('a derivative of log Γ does not take the values of log Γ', () => {
  const { box, larger } = parseFormula('gamma(x)', ['x in [1, 1]']);
  expect(valueAt(simplified(box, derivative(larger, 0)), 1)).toBeCloseTo(-0.5772156649, 9);
});

test('an exact form settles a sign that rounding leaves open', () => {
  const { box, larger } = parseFormula('sin(pi)');
  expect(encloseExactly(box, larger)).toEqual(box.arithmetic.zero);
});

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
