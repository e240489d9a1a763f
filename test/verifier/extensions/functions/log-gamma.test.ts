import { expect, test } from 'vitest';
import { derivative } from '../../../../verifier/analysis/derivative.ts';
import { encloseLogGamma } from '../../../../verifier/extensions/functions/log-gamma.ts';
import { NotEnclosed } from '../../../../verifier/numbers/rounding.ts';
import { coarseTools, parseFormula } from '../../../support/extensions.ts';
import { intervalTools } from '../../../support/intervals.ts';
import { Precise } from '../../../support/oracles.ts';

const { arithmetic, interval, holds, width } = intervalTools();

// The values are from mpmath 1.3.
test.each([
  [0, '0.25', '1.28802252469807745737061044022'],
  [0, '4.5', '2.45373657084244222050414250344'],
  [1, '0.25', '-4.2274535333762654080895301461'],
  [1, '4.5', '1.38887092635952890151140461938'],
  [2, '0.25', '17.1973291545071107392713191193'],
  [2, '4.5', '0.248725103039010375176882688147'],
  [3, '0.25', '-129.327739937536920333337967179'],
  [3, '4.5', '-0.0615568213210276945489311729409'],
])('derivative %d at %s is enclosed closely, and also by a short series', (m, x, value) => {
  const close = encloseLogGamma(arithmetic, m, interval(Number(x)));
  expect(holds(close, new Precise(value))).toBe(true);
  expect(width(close)).toBeLessThan(1e-11);
  const coarse = coarseTools(m === 0 ? 8 : 1);
  expect(coarse.holds(encloseLogGamma(coarse.arithmetic, m, coarse.interval(x)), new Precise(value))).toBe(true);
});

test.each([
  [0, -1 / 8, Infinity],
  [1, -Infinity, Infinity],
  [2, 0, Infinity],
  [3, -Infinity, 0],
])('derivative %d lies between %d and %d', (m, lo, hi) => {
  const image = encloseLogGamma(arithmetic, m, interval(0, Infinity, true));
  expect([image.lo, image.hi]).toEqual([expect.closeTo(lo), expect.closeTo(hi)]);
});

test.each([
  [1, 2],
  [1.4, 1.5],
  [1.46, 1.47],
  [1, Infinity],
  [0, 2],
])('the least value of log Γ is found between %d and %d', (lo, hi) => {
  const image = encloseLogGamma(arithmetic, 0, interval(lo, hi, true));
  expect(holds(image, new Precise('-0.1214862905358496'))).toBe(true);
  expect(image.lo).toBeGreaterThan(-0.126);
});

test.each([0, 1, 2])('derivative %d needs a positive argument', (m) => {
  expect(() => encloseLogGamma(arithmetic, m, interval(0, 1))).toThrow(/may not be positive/);
  expect(() => encloseLogGamma(arithmetic, m, interval(-0.5))).toThrow(NotEnclosed);
});

test('an argument is positive if its slope shows that', () => {
  const { box, larger } = parseFormula('gamma(2x - x)', ['x in [1, 3]']);
  expect(box.enclose(larger).hi).toBeCloseTo(2);
});

test('log Γ rises from 0 beyond 2', () =>
  expect(encloseLogGamma(arithmetic, 0, interval(2, Infinity)).lo).toBeCloseTo(0));

test('each derivative of log Γ is a formula of its own', () => {
  const { box, larger } = parseFormula('gamma(x)', ['x in [1, 1]']);
  const digamma = derivative(larger.operands[0], 0);
  expect(box.enclose(digamma).lo).toBeCloseTo(-0.5772156649, 9);
  expect(box.slope(digamma, 0).lo).toBeCloseTo(Math.PI ** 2 / 6, 9);
});
