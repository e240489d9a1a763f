import { expect, test } from 'vitest';
import { carefulEstimate, roughEstimate } from '../../../generator/best/estimate.ts';
import { parseExtended } from '../../../verifier/extensions/index.ts';

const formula = (text) => parseExtended({ claim: `${text} >= 0`, for: ['x in [0, 1]'], let: [] }).larger;

test.each([
  ['hyp2f1(1/2, 1/2, 5/2, x)', 1, (3 * Math.PI) / 8],
  ['hyp2f1(1/2, 1/2, 5/2, x)', 0.25, 6 * (Math.sqrt(3) / 4 - Math.PI / 12)],
  ['gamma(x)^2', 0.5, Math.PI],
])('%s at %d', (text, x, value) => expect(roughEstimate(formula(text))([x])).toBeCloseTo(value, 10));

test.each([
  ['(1 - cos(x))/x^2', 1e-9, 0.5],
  ['acos(1 - 2x)/sqrt(x)', 1e-20, 2],
])('cancellation in %s misleads only the rough estimate', (text, x, value) => {
  expect(roughEstimate(formula(text))([x])).toBe(0);
  expect(carefulEstimate(formula(text), 1e-9)([x])).toBeCloseTo(value, 8);
});
