import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../generator/random.ts';
import { derivative } from '../../../verifier/analysis/derivative.ts';
import { parseExtended } from '../../../verifier/extensions/index.ts';
import { NotEnclosed } from '../../../verifier/numbers/rounding.ts';
import { erf, gamma, hyp2f1, parseFormula } from '../../support/extensions.ts';
import { DIGITS, intervalTools } from '../../support/intervals.ts';
import { Precise } from '../../support/oracles.ts';

const series = (parameters) => [`hyp2f1(${parameters}, x)`, (z) => hyp2f1(parameters, z), -0.7, 0.7];

// Each is [formula, reference, least argument, greatest argument].
const FUNCTIONS = [
  ['sinh(x)', (x) => x.sinh(), -4, 4],
  ['cosh(x)', (x) => x.cosh(), -4, 4],
  ['tanh(x)', (x) => x.tanh(), -4, 4],
  ['asinh(x)', (x) => x.asinh(), -0.9, 4],
  ['asinh(x)', (x) => x.asinh(), -4, -3.9],
  ['acosh(x)', (x) => x.acosh(), 1.01, 9],
  ['atanh(x)', (x) => x.atanh(), -0.99, 0.99],
  ['log2(x)', (x) => x.log(2), 0.01, 9],
  ['log10(x)', (x) => x.log(10), 0.01, 9],
  ['erf(x)', erf, -3, 3],
  ['erfc(x)', (x) => erf(x).neg().plus(1), 1, 5],
  ['gamma(x)', gamma, 0.05, 4],
  series('1/2, 1/2, 2'),
  series('-1/2, 1/3, -3/2'),
  series('-3, 1/2, 2'),
  series('3/2, 1, 1/2'),
  ['hyp2f1(1, 1, 2, x)', (z) => z.neg().plus(1).ln().neg().div(z), 0.99, 0.999999],
  ['hyp2f1(1/2, 1, 3/2, x)', (z) => z.neg().sqrt().atan().div(z.neg().sqrt()), -90, -1],
  ['hyp2f1(-1/2, 2, 2, x)', (z) => z.neg().plus(1).sqrt(), 0.9, 0.99999],
];

const valueOf = (formula, ranges = []) => {
  const { box, larger } = parseFormula(formula, ranges);
  return box.enclose(larger);
};

describe.each(FUNCTIONS)('%s', (formula, reference, least, greatest) => {
  const random = seededRandom(5);
  const points = [0, 1, 2].map(() => (least + (greatest - least) * random.uniform()).toFixed(8)).sort((a, b) => a - b);
  const values = points.map((x) => reference(new Precise(x)));

  test.each(DIGITS)('is enclosed tightly at points, and on a range, with %s digits', (digits) => {
    const { holds, width } = intervalTools(digits);
    const whole = parseFormula(formula, [`x in [${points[0]}, ${points[2]}]`], digits);
    for (const [i, x] of points.entries()) {
      const { box, larger } = parseFormula(formula, [`x in [${x}, ${x}]`], digits);
      expect(holds(box.enclose(larger), values[i]), x).toBe(true);
      expect(width(box.enclose(larger))).toBeLessThan((digits ? 1e-23 : 1e-10) * (1 + values[i].abs().toNumber()));
      expect(holds(whole.box.enclose(whole.larger), values[i]), x).toBe(true);
    }
  });

  test('has the slope of its difference quotient', () => {
    const { box, larger } = parseFormula(formula, [`x in [${points[1]}, ${points[1]}]`]);
    const quotient = reference(new Precise(points[1]).plus(1e-20)).minus(values[1]).times(1e20);
    expect(box.enclose(derivative(larger, 0)).lo / quotient.toNumber()).toBeCloseTo(1, 7);
  });
});

test.each([
  ['gamma(x)', '(0, inf)', '0.88561'],
  ['gamma(x)', '[1, 2]', '0.88561'],
  ['gamma(x)', '(0, 1]', '1e9'],
  ['erfc(x)', '(-inf, inf)', '1.99999999'],
  ['erfc(x)', '[1, inf)', '1e-300'],
  ['hyp2f1(1, 1, 2, x)', '[0, 1)', '1e9'],
  ['hyp2f1(-1/2, 3, 2, x)', '[0, 1)', '-1e9'],
  ['hyp2f1(1/2, 1/2, 2, x)', '[1, 1]', '1.27323954473516268615'],
  ['hyp2f1(-1/2, 2, 2, x)', '[1, 1]', '0'],
  ['hyp2f1(-2, 1, 3, x)', '[6, 6]', '3'],
  ['hyp2f1(1, -2, 3, x)', '[6, 6]', '3'],
  ['hyp2f1(99/2, 1e-12, 50, x)', '[0, 0]', '1'],
])('%s on %s takes the value %s', (formula, range, value) =>
  expect(intervalTools().holds(valueOf(formula, [`x in ${range}`]), new Precise(value))).toBe(true),
);

test.each([
  'gamma(0)',
  'gamma(-1/2)',
  'acosh(0.99)',
  'acosh(-2)',
  'atanh(1)',
  'atanh(-1)',
  'log2(0)',
  'hyp2f1(1, 1, 2, 1)',
  'hyp2f1(1, 1, 3, 1.0001)',
  'hyp2f1(0, 1, 3, 1/0)',
])('%s has no value', (formula) => expect(() => valueOf(formula)).toThrow(NotEnclosed));

test.each([
  ['hyp2f1(pi, 1, 2, 0)', /rational/],
  ['hyp2f1(1, 1, -2, 0)', /negative integer/],
  ['hyp2f1(51, 1, 2, 0)', /beyond 50/],
  ['hyp2f1(1e-13, 1, 2, 0)', /denominator/],
])('%s is refused', (formula, fault) => expect(() => valueOf(formula)).toThrow(fault));

test("a statement's own names hide the further ones", () => {
  const { box, f } = parseExtended({
    claim: 'gamma(2) + erf(1) + tanh >= 0',
    for: ['gamma in [3, inf]'],
    let: ['inf = 3', 'erf(sinh) = 10*sinh', 'tanh = 100'],
  });
  expect(box.enclose(f).exact.toFraction()).toBe('116');
});
