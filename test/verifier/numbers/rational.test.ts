import { expect, test } from 'vitest';
import { decimalText, exactText, floor, isInUnitInterval } from '../../../verifier/numbers/rational.ts';
import { exact } from '../../support/intervals.ts';

test.each([
  ['0.1', '1/10'],
  ['-.5', '-1/2'],
  ['3.', '3'],
  ['1e-5', '1/100000'],
  ['2.5E+2', '250'],
  ['-14/21', '-2/3'],
  ['10/020', '1/2'],
  ['123456789.5', '246913579/2'],
])('%s is %s', (text, fraction) => expect(exact(text).toFraction()).toBe(fraction));

test.each([
  '',
  ' 1',
  '1 ',
  '.',
  '-',
  '1/0',
  '1/-2',
  '0.(3)',
  '1 1/2',
  'x1/2',
  '1/2x',
  '1_0',
  '0x10',
  '1e',
  '1e301',
  '1e-301',
  '1'.repeat(401),
  'NaN',
  1,
  null,
])('%j is refused', (text) => expect(() => exact(text)).toThrow(/^a number/));

test('the limits themselves are allowed', () =>
  expect(['1e300', '1'.repeat(400)].map((text) => exact(text).n.toString().length)).toEqual([301, 400]));

test.each([
  ['2/3', '0.6666666666', '0.6666666667'],
  ['-2/3', '-0.6666666667', '-0.6666666666'],
  ['1/4', '0.25', '0.25'],
  ['0', '0', '0'],
  ['1/3000', '0.0003333333333', '0.0003333333334'],
  ['123456789012.5', '123456789012', '123456789013'],
  ['100/9', '11.11111111', '11.11111112'],
])('%s lies between %s and %s', (text, down, up) =>
  expect(['down', 'up'].map((side) => decimalText(exact(text), side))).toEqual([down, up]),
);

test('exact text loses nothing', () =>
  expect(['1/8', '1/3', '-7', '1e-120'].map((text) => exactText(exact(text)))).toEqual([
    '0.125',
    '1/3',
    '-7',
    `1/1${'0'.repeat(120)}`,
  ]));

test('floor', () => expect(['7/2', '-7/2', '-4', '0'].map((text) => floor(exact(text)))).toEqual([3n, -4n, -4n, 0n]));

test('unit fractions', () =>
  expect(['-1e-30', '0', '1', '1.000000000000000000001'].map((text) => isInUnitInterval(exact(text)))).toEqual([
    false,
    true,
    true,
    false,
  ]));

test('a decimal has no more significant digits than were asked for', () => {
  expect(decimalText(exact('7/3'), 'down', 3)).toBe('2.33');
});
