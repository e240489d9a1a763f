import { expect, test } from 'vitest';
import { firstLink, hypergeometricAt } from '../../../../verifier/extensions/functions/hypergeometric-series.ts';
import { Functions } from '../../../../verifier/numbers/functions.ts';
import { exact, intervalTools } from '../../../support/intervals.ts';
import { Precise } from '../../../support/oracles.ts';

const { arithmetic, holds } = intervalTools();

/** Doubles, in which a series ends as soon as its tail can be bounded. The digits keep its chains apart. */
const coarse = Object.assign(new Functions(), { digits: 1, rounding: { ...arithmetic.rounding, digits: -3 } });

// The values are from mpmath 1.3.
test.each([
  ['1/2, 1/3, 2', 0.5, '1.05104076136322839208243591342'],
  ['1/2, 1/3, 2', 0.75, '1.08903033408706823510876510917'],
  ['1/2, 1/3, 2', 0.96875, '1.14419416827998852389021528554'],
  ['20, 10, 3/2', 0.5, '11554921258883.45029244223622'],
  ['20, 10, 3/2', 0.75, '33884898324159596054492.6842105'],
  ['20, 10, 3/2', 0.96875, '7.577657434898097314182975242e+48'],
  ['-19/2, 7, 1/3', 0.5, '0.827913865968001550678134130334'],
  ['-19/2, 7, 1/3', 0.75, '-0.0617033617305276174543418703972'],
  ['-19/2, 7, 1/3', 0.96875, '-0.048902581272963045396302675083'],
  ['1/100, 1/100, -21/2', 0.5, '0.99998003691880449933156069952'],
  ['1/100, 1/100, -21/2', 0.75, '-1.4382403559919310859456942163'],
  ['1/100, 1/100, -21/2', 0.96875, '-149671279945.545837401804104696'],
  ['5/2, -1/2, -7/2', 0.5, '-6.46497628513414879452200559639'],
  ['5/2, -1/2, -7/2', 0.75, '-1901.71428571428571428571428571'],
  ['5/2, -1/2, -7/2', 0.96875, '-501382598.585261970536364662628'],
  ['1/100, 1, 30', 0.5, '1.00016947112615459661756722113'],
  ['1/100, 1, 30', 0.75, '1.00025641829894817663260258335'],
  ['1/100, 1, 30', 0.96875, '1.00033379100960507096435136209'],
])('hyp2f1(%s, %d) is enclosed, also by short series', (text, z, value) => {
  const parameters = text.split(', ').map(exact);
  expect(holds(hypergeometricAt(arithmetic, parameters, z), new Precise(value))).toBe(true);
  expect(holds(hypergeometricAt(coarse, parameters, z), new Precise(value))).toBe(true);
});

test('the value at 0 is exactly 1', () =>
  expect(hypergeometricAt(arithmetic, ['1', '1', '2'].map(exact), 0).exact.toFraction()).toBe('1'));

test.each([-3, -2, -1, 0])('the tails of 1/(1 − z) and of its slope are bounded, cut off at %d digits', (digits) => {
  const short = Object.assign(new Functions(), { rounding: { ...arithmetic.rounding, digits } });
  const { terms, tail, slopeTail } = firstLink(short, ['1', '1', '1'].map(exact));
  const k = terms.length;
  expect(tail.hi).toBeGreaterThanOrEqual(2 / 2 ** k);
  expect(slopeTail.hi).toBeGreaterThanOrEqual((2 * k + 2) / 2 ** k);
});
