import { describe, expect, test } from 'vitest';
import { Functions } from '../../../verifier/numbers/functions.ts';
import { series } from '../../../verifier/numbers/series.ts';
import { DIGITS, intervalTools } from '../../support/intervals.ts';
import { Precise } from '../../support/oracles.ts';

describe.each(DIGITS)('with digits = %s', (digits) => {
  const { arithmetic, interval, ends, holds } = intervalTools(digits);

  test('a series is summed within its range, and refused outside it', () => {
    const z = interval(0.49);
    const root = ends(z)[0].sqrt();
    expect(holds(series(arithmetic, 'atanh', z), root.atanh().div(root))).toBe(true);
    expect(() => series(arithmetic, 'atanh', interval(-0.51, 0))).toThrow(/range/);
  });

  test('a series that is cut short still encloses its sum', () => {
    const coarse = new Functions(digits);
    coarse.rounding = { ...coarse.rounding, digits: 1 };
    for (const z of [0.49, -0.49]) expect(holds(series(coarse, 'exp', interval(z)), new Precise(z).exp())).toBe(true);
    expect(holds(series(coarse, 'atanh', interval(0.49)), new Precise(0.7).atanh().div(0.7))).toBe(true);
  });
});
