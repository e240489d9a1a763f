import { expect, test } from 'vitest';
import { intervalField, taylorCoefficients } from '../../../../verifier/extensions/expansions/coefficients.ts';
import { erf, gamma, hyp2f1, parseFormula } from '../../../support/extensions.ts';
import { exact, intervalTools } from '../../../support/intervals.ts';
import { hyp, Precise } from '../../../support/oracles.ts';

const headOf = (formula) => parseFormula(formula, ['x in [0, 1]']).larger;

test.each([
  ['exp', headOf('exp(x)'), (x) => x.exp()],
  ['log', headOf('log(x)'), (x) => x.ln()],
  ['sin', headOf('sin(x)'), (x) => x.sin()],
  ['cos', headOf('cos(x)'), (x) => x.cos()],
  ['asin', headOf('asin(x)'), (x) => x.asin()],
  ['acos', headOf('acos(x)'), (x) => x.acos()],
  ['atan', headOf('atan(x)'), (x) => x.atan()],
  ['a power', { exponent: exact('-2/3') }, (x) => x.pow(-2).cbrt()],
  ['erfc', headOf('erfc(x)'), (x) => erf(x).neg().plus(1)],
  ['log gamma', headOf('gamma(x)').operands[0], (x) => gamma(x).ln()],
  ["the paper's hyp2f1", headOf('hyp2f1(1/2, 1/2, 5/2, x)'), hyp],
  ['another hyp2f1', headOf('hyp2f1(-1/2, 1/3, 2, x)'), (z) => hyp2f1('-1/2, 1/3, 2', z)],
])("Taylor's formula with Lagrange's remainder holds for %s", (_, g, reference) => {
  const { arithmetic, interval, holds, width } = intervalTools(36);
  const field = intervalField(arithmetic);
  const coefficients = taylorCoefficients(field, g, interval('0.3'), 5);
  const last = taylorCoefficients(field, g, interval('0.3', '0.301'), 6)[6];
  const sum = coefficients.reduceRight((rest, c) => arithmetic.add(c, arithmetic.mul(rest, interval('0.001'))), last);
  expect(holds(sum, reference(new Precise('0.301')))).toBe(true);
  expect(width(sum)).toBeLessThan(1e-15);
});
