import { describe, expect, test } from 'vitest';
import { hypergeometricOf } from '../../../../verifier/extensions/functions/hypergeometric.ts';
import { NotEnclosed } from '../../../../verifier/numbers/rounding.ts';
import { parseFormula, pointsOutside } from '../../../support/extensions.ts';
import { intervalTools } from '../../../support/intervals.ts';
import { Precise } from '../../../support/oracles.ts';

const { arithmetic, interval, holds } = intervalTools();

const functionOf = (parameters) => parseFormula(`hyp2f1(${parameters}, 0)`).larger.special;

// These rise, fall, or turn, and some grow without bound towards 1.
describe.each(['1, 1, 2', '1/2, 1/2, 2', '-1/2, 3, 2', '-5/2, 4, 2', '-7/2, 2, 1/2', '1/2, 1, -1/2', '3, 3, 1'])(
  'hyp2f1(%s, x)',
  (parameters) =>
    test.each(['[0, 1)', '[0.1, 0.9]', '[0.3, 0.4]', '[-3, 0]', '[-0.5, 0.5]'])('is enclosed on %s', (range) => {
      const { box, larger } = parseFormula(`hyp2f1(${parameters}, x)`, [`x in ${range}`]);
      expect(pointsOutside(box.enclose(larger), larger, box)).toEqual([]);
    }),
);

// The values are from mpmath 1.3.
test.each([
  ['-5/2, 1/3, -1/2', 1, '0.479094362820331580546947226876'],
  ['-7/2, 5/2, 1/2', 1, '0.0'],
  ['5/2, -7/2, 1/2', 1, '0.0'],
  ['-7/2, 7/3, 1/2', 1, '0.0731949720975506581391169374394'],
  ['1/2, 3, 3', -3, '0.5'],
  ['3, 3, 1', -2, '-0.0123456790123456790123456790123'],
  ['-3, 1/2, 2', 5, '-3.140625'],
])('hyp2f1(%s, %d) is %s', (parameters, z, value) => {
  const { box, larger } = parseFormula(`hyp2f1(${parameters}, ${z})`);
  const enclosure = box.enclose(larger);
  expect(holds(enclosure, new Precise(value))).toBe(true);
  expect(enclosure.hi - enclosure.lo).toBeLessThan(1e-9);
});

test.each([
  ['1, 1, 2', '[0, 1]'],
  ['1, 1, 3', '[0, 1.01]'],
  ['-1/2, 3, 2', '[0, 1]'],
  ['1, 1, 2', '(-inf, 0]'],
])('hyp2f1(%s, x) has no enclosure on %s', (parameters, range) => {
  const { box, larger } = parseFormula(`hyp2f1(${parameters}, x)`, [`x in ${range}`]);
  expect(() => box.enclose(larger)).toThrow(NotEnclosed);
});

test('an interval may reach 1 only if the function is defined there, and may not pass 1', () => {
  expect(functionOf('1, 1, 3').over(arithmetic, interval(0, 1)).hi).toBeCloseTo(2);
  expect(() => functionOf('1, 1, 3').over(arithmetic, interval(0, 1.01))).toThrow(NotEnclosed);
  expect(() => functionOf('1, 1, 2').over(arithmetic, interval(0, 1))).toThrow(NotEnclosed);
});

test('the slope of −log(1 − z)/z at 1/2 is 4 − 4·log 2', () => {
  const { box, larger } = parseFormula('hyp2f1(1, 1, 2, x)', ['x in [1/2, 1/2]']);
  expect(box.slope(larger, 0).lo).toBeCloseTo(4 - 4 * Math.LN2, 9);
});

test('parameters with the same digits give different formulas', () =>
  expect(functionOf('1, 1, 12').slopeFactor).not.toEqual(functionOf('1, 11, 2').slopeFactor));

test.each([
  ['hyp', 'hyp2f1(1/2, 1/2, 5/2, z)'],
  ['hypSlope', 'hyp2f1(3/2, 3/2, 7/2, z)'],
  ['exp', undefined],
])('the operator %s applies %s', (operator, name) => expect(hypergeometricOf({ operator })?.name).toBe(name));
