import { expect, test } from 'vitest';
import { simplified } from '../../../../verifier/extensions/algebra/algebra.ts';
import { number, scale } from '../../../../verifier/extensions/algebra/polynomial.ts';
import { ONE, ZERO } from '../../../../verifier/numbers/rational.ts';
import { parseFormula } from '../../../support/extensions.ts';

const parse = (formula) => parseFormula(formula, ['x in [0, 1]', 'y in [1, 2]']);

test('a multiple by 0 has no term', () => expect(scale(number(ONE), ZERO)).toEqual([]));

test.each([
  ['x - x^2', 'x*(1 + -x)'],
  ['exp(x)*exp(y)', 'exp(x + y)'],
  ['x^(3/2)', 'sqrt(x)^3'],
  ['x^1000', 'x^1000'],
])('%s is written as %s', (formula, written) => {
  const { box, larger } = parse(formula);
  expect(simplified(box, larger)).toBe(parse(written).larger);
});

test('an exponent beyond those that a formula may have is not taken as a double', () => {
  const { box, larger } = parse('(x^1000)^2');
  expect(simplified(box, larger).operator).toBe('realPower');
});
