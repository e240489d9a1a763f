import { expect, test } from 'vitest';
import { Box, pointRange } from '../../../../verifier/analysis/box.ts';
import { derivative } from '../../../../verifier/analysis/derivative.ts';
import { simplified } from '../../../../verifier/extensions/algebra/algebra.ts';
import { expandAtEnd } from '../../../../verifier/extensions/expansions/end-expansion.ts';
import { minus } from '../../../../verifier/extensions/formulas.ts';
import { Functions } from '../../../../verifier/numbers/functions.ts';
import { NotEnclosed } from '../../../../verifier/numbers/rounding.ts';
import { countSoundEnclosures, parseFormula, pointsOutside } from '../../../support/extensions.ts';
import { exact } from '../../../support/intervals.ts';

function expand(formula, range, from, terms = 6) {
  const { box, larger } = parseFormula(formula, [`x in ${range}`]);
  return expandAtEnd(larger, box, 0, from, terms).enclosure;
}

test.each([
  ['lo', 0],
  ['hi', 1],
])('series at the end %s enclose random formulas', (from, end) => {
  const enclose = (f, box) => expandAtEnd(f, box, 0, from, 3).enclosure;
  expect(countSoundEnclosures(20 + end, 80, enclose, (point) => point !== end)).toBeGreaterThan(15);
});

// Each is [formula, range, end, its limit there, the other end].
test.each([
  ['(sin(x) - x)/x^3', '(0, 0.01]', 'lo', -1 / 6, '0.01'],
  ['acos(x)/sqrt(1 - x)', '[0.99, 1)', 'hi', Math.SQRT2, '0.99'],
  ['(asin(x) + pi/2)/sqrt(1 + x)', '(-1, -0.99]', 'lo', Math.SQRT2, '-0.99'],
  ['(pi - acos(x))/sqrt(1 + x)', '(-1, -0.99]', 'lo', Math.SQRT2, '-0.99'],
  ['(x^x - 1)/(x*log(x))', '(0, 0.001]', 'lo', 1, '0.001'],
  ['x*gamma(x)', '(0, 0.01]', 'lo', 1, '0.01'],
  ['(max(x, 2x) + min(x, -x) + abs(-x))/x', '(0, 0.01]', 'lo', 2, '0.01'],
  ['x*(e - (1 + 1/x)^x)', '[100, inf)', 'hi', Math.E / 2, '100'],
  ['x*(atan(x) + pi/2)', '(-inf, -100]', 'lo', -1, '-100'],
  ['x^2*(1 - sqrt(pi)*x*exp(x^2)*erfc(x))', '[10, inf)', 'hi', 1 / 2, '10'],
  ['x*exp(x^2)*(1 + erf(x))', '(-inf, -7]', 'lo', -1 / Math.sqrt(Math.PI), '-7'],
  ['exp(2x)*(1 - tanh(x))', '[5, inf)', 'hi', 2, '5'],
  ['(max(2x, x) + 3min(2x, x) + 9max(x, 2x) + 27min(x, 2x))/x', '(0, 0.01]', 'lo', 50, '0.01'],
  ['cos(x - x) + sqrt(x - x) + sin(pi + x)', '(0, 0.01]', 'lo', 1, '0.01'],
  ['x^3*2^(-x)', '[100, inf)', 'hi', 0, '100'],
  ['log(x)^2/sqrt(x)', '[1e12, inf)', 'hi', 0, '1e12'],
])('%s on %s is enclosed closely, with its limit', (formula, range, from, limit, far) => {
  const { lo, hi } = expand(formula, range, from);
  const { larger } = parseFormula(formula, [`x in ${range}`]);
  const farValue = new Box(new Functions(50), [pointRange(exact(far))]).enclose(larger).lo.toNumber();
  for (const value of [limit, farValue]) expect(lo <= value + 1e-15 && value - 1e-15 <= hi).toBe(true);
  expect(hi - lo).toBeLessThan(0.05);
});

test('a scale that has not begun to fall is not bounded by its value at the far end', () =>
  expect(expand('-x*log(x)', '(0, 0.9]', 'lo').hi).toBeGreaterThan(0.3678));

test.each([
  ['sqrt(x - 2x^2)', '(0, 0.6]'],
  ['log(x - x)', '(0, 0.5]'],
  ['log(-x)', '(0, 0.5]'],
  ['x/(sin(x) - sin(x))', '(0, 0.5]'],
  ['acos(1 + x)', '(0, 0.5]'],
  ['gamma(-x)', '(0, 0.5]'],
  ['hyp2f1(1/2, 1/2, 5/2, -x)', '(0, 0.5]'],
  ['x', '(0, 1]'],
])('%s on %s has no series', (formula, range) => expect(() => expand(formula, range, 'lo')).toThrow(NotEnclosed));

// The ranges are wide and the series short, so a wrong remainder shows.
test.each([
  ['(exp(x) - 1 - x)/x^2', '(0, 0.9]', 'lo'],
  ['(log(1 - x) + x)/x^2', '(0, 0.9]', 'lo'],
  ['(sqrt(1 - x) - 1)/x', '(0, 0.9]', 'lo'],
  ['(x - x^2)^3/x^3 + (x - 1)^0', '(0, 0.9]', 'lo'],
  ['abs(x - 3x^2)/x', '(0, 0.9]', 'lo'],
  ['max(x, 3x^2)/x', '(0, 0.9]', 'lo'],
  ['min(x, 3x^2)/x^2', '(0, 0.9]', 'lo'],
  ['min(x, 3x^2)', '(0, 0.9]', 'lo'],
  ['max(x, x/2) - 2min(x, x/2) + max(x/3, x) - 3min(x/3, x) - abs(x)', '(0, 0.9]', 'lo'],
  ['max(x, 3x^2) - 3x^2', '(0, 0.9]', 'lo'],
  ['min(x, 3x^2)/x', '(0, 0.9]', 'lo'],
  ['abs(x - 3x^2) + x - 3x^2', '(0, 0.9]', 'lo'],
  ['1/(1/100 - x)', '(0, 0.009]', 'lo'],
  ['sin(x)', '[2, inf)', 'hi'],
  ['sin(x)', '(-inf, -2]', 'lo'],
  ['sin(1/x)', '(0, 0.9]', 'lo'],
  ['atan(1/x - 3)', '(0, 0.9]', 'lo'],
  ['atan(3 - 1/x)', '(0, 0.9]', 'lo'],
  ['erfc(1/x - 3)', '(0, 0.9]', 'lo'],
  ['erfc(x) + atan(x) + acos(x) + gamma(1 + x)', '(0, 0.1]', 'lo'],
  ['asin(x) + 2acos(x)', '[0.5, 1)', 'hi'],
  ['asin(x) + 2acos(x)', '(-1, -0.5]', 'lo'],
  ['asin(x/2) + atan(x) + erfc(x) + sin(x)', '[0.9, 1)', 'hi'],
  ['hyp2f1(1/2, 1/2, 5/2, x)', '[0.9, 1)', 'hi'],
  ['exp(-1/sqrt(x))/x^2', '(0, 0.01]', 'lo'],
  ['exp(1/sqrt(x))*x^2', '(0, 0.01]', 'lo'],
  ['exp(-pi/x)/x', '(0, 0.5]', 'lo'],
  ['x*log(exp(-1/x)*x) + x^2*log(exp(2/x^2))', '(0, 0.3]', 'lo'],
  ['log(-log(x))', '(0, 0.01]', 'lo'],
  ['x^4*(sqrt(pi)*x*exp(x^2)*erfc(x) - 1 + 1/(2x^2))', '[2, inf)', 'hi'],
  ['x^3*(log(gamma(x)) - (x - 1/2)*log(x) + x - log(2pi)/2 - 1/(12x))', '[2, inf)', 'hi'],
  ['erfc(x) + atan(x)', '(-inf, -2]', 'lo'],
])('%s on %s lies in the range of its series', (formula, range, from) => {
  const { box, larger } = parseFormula(formula, [`x in ${range}`]);
  for (const terms of [1, 2, 5]) {
    expect(pointsOutside(expandAtEnd(larger, box, 0, from, terms).enclosure, larger, box)).toEqual([]);
  }
});

test.each([
  ['x', '[1/2, 1/2]', 'lo'],
  ['1/x', '[1, inf)', 'hi'],
  ['1/x', '[-2, inf)', 'hi'],
  ['1/x', '(-inf, 2]', 'lo'],
  ['x', '[2, inf)', 'lo'],
  ['1/(1/2 - x)', '(0, 1/2]', 'lo'],
])('%s on %s has no series from %s', (formula, range, from) =>
  expect(() => expand(formula, range, from)).toThrow(NotEnclosed),
);

test('an identity for log Γ is not used for its derivative', () => {
  const { box, larger } = parseFormula('gamma(x)', ['x in (0, 0.5]']);
  const digamma = derivative(larger.operands[0], 0);
  expect(pointsOutside(expandAtEnd(digamma, box, 0, 'lo', 2).enclosure, digamma, box)).toEqual([]);
});

test.each([
  ['sin(x)', true],
  ['sin(1/x)', false],
  ['x - x', false],
])('whether the first term of %s is exact: %s', (formula, isExact) => {
  const { box, larger } = parseFormula(formula, ['x in (0, 0.5]']);
  expect(expandAtEnd(larger, box, 0, 'lo', 2).hasExactLead).toBe(isExact);
});

test("log Γ exceeds the head of Stirling's series by about 1/(12x)", () => {
  const { box, larger } = parseFormula('gamma(x) - ((x - 1/2)*log(x) - x + log(2pi)/2)', ['x in [2, inf)']);
  const [gamma, head] = larger.operands;
  const excess = minus(gamma.operands[0], head);
  const { enclosure } = expandAtEnd(excess, box, 0, 'hi', 6);
  expect(pointsOutside(enclosure, excess, box)).toEqual([]);
  expect(enclosure.hi).toBeCloseTo(1 / 24);
});

// Equal formulas are one object, so a later statement gets the one that the series made.
test('a derivative of hyp2f1 that a series has met keeps its domain', () => {
  const near = parseFormula('hyp2f1(1, 1, 3, x + y)', ['x in (0, 0.1]', 'y in [0.1, 0.2]']);
  expandAtEnd(near.larger, near.box, 0, 'lo', 2);
  const { box, larger } = parseFormula('0*hyp2f1(2, 2, 4, y)', ['x in [0, 1]', 'y in [2, 3]']);
  expect(() => simplified(box, larger)).toThrow(NotEnclosed);
});
