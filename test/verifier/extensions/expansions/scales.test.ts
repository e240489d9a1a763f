import { expect, test } from 'vitest';
import { encloseScale, scalePower, T } from '../../../../verifier/extensions/expansions/scales.ts';
import { NotEnclosed } from '../../../../verifier/numbers/rounding.ts';
import { exact, intervalTools } from '../../../support/intervals.ts';

const { arithmetic, interval } = intervalTools();
const STEPS = T[2];
const EXPONENTS = [-1, 0, 1.5];

test.each([0.05, 0.5, 0.9])('each scale lies in its enclosure up to %d', (w) => {
  const extend = (lists) => lists.flatMap((list) => EXPONENTS.map((exponent) => [...list, exponent]));
  for (const exponents of [...extend(extend(extend(extend([[]])))), [0, 0, 2, 0], [0, 0, 2, -1], [1, -3, 0, 0]]) {
    const [a, b, p, q] = exponents;
    const scale = exponents.map((exponent) => exponent * STEPS);
    const { lo, hi } = encloseScale(arithmetic, scale, interval(w));
    for (const t of [w, 0.8 * w, 0.5 * w, 0.1 * w]) {
      const value = Math.exp(-a / t ** 2 - b / t + p * Math.log(t) - q * Math.log(-Math.log(t)));
      expect(lo <= value * (1 + 1e-9) && value * (1 - 1e-9) <= hi, `${exponents} at ${t}`).toBe(true);
    }
  }
});

test.each(['1/17', '1e8', '-1e8'])('t to the power %s is no scale', (exponent) =>
  expect(() => scalePower(T, exact(exponent))).toThrow(NotEnclosed),
);
