import { expect, test } from 'vitest';
import { encloseErfc } from '../../../../verifier/extensions/functions/erfc.ts';
import { coarseTools, parseFormula } from '../../../support/extensions.ts';
import { intervalTools } from '../../../support/intervals.ts';
import { Precise } from '../../../support/oracles.ts';

const { arithmetic, interval, holds, width } = intervalTools();

// The values are from mpmath 1.3.
test.each([
  [-3, '1.99997790950300141455862722387'],
  [-0.25, '1.27632639016823693298506826776'],
  [0.25, '0.723673609831763067014931732235'],
  [0.75, '0.288844366346484868401062165409'],
  [1.5, '0.0338948535246892729330237383541'],
  [3, '0.0000220904969985854413727761295823'],
  [20, '5.39586561160790092893499916791e-176'],
])('erfc(%d) is enclosed closely, and also by a short series or fraction', (x, value) => {
  const close = encloseErfc(arithmetic, interval(x));
  expect(holds(close, new Precise(value))).toBe(true);
  expect(width(close) / value).toBeLessThan(1e-11);
  const coarse = coarseTools(3);
  expect(coarse.holds(encloseErfc(coarse.arithmetic, coarse.interval(x)), new Precise(value))).toBe(true);
});

test('erfc is exactly 1 at 0, and falls from 2 towards 0', () => {
  expect(encloseErfc(arithmetic, interval(0)).exact.toFraction()).toBe('1');
  const image = encloseErfc(arithmetic, interval(-Infinity, Infinity));
  expect(image).toMatchObject({ lo: 0, hi: 2, nonzero: true });
});

test('a formula has the value and the slope of erfc', () => {
  const { box, larger } = parseFormula('erfc(x)', ['x in [1, 1]']);
  expect(box.enclose(larger).lo).toBeCloseTo(0.157299207, 8);
  expect(box.slope(larger, 0).lo).toBeCloseTo(-2 / Math.E / Math.sqrt(Math.PI), 9);
});
