import { expect, test } from 'vitest';
import { integer, make, product, variable } from '../../../verifier/analysis/expression.ts';

test('factors of 0 and 1 are dropped', () => {
  const zero = integer(0);
  const one = integer(1);
  const x = variable(0);
  const products = [product(zero, x), product(x, zero), product(one, x), product(x, one)];
  expect(products.map(({ id }) => id)).toEqual([zero, zero, x, x].map(({ id }) => id));
});

test('the depth of a formula is capped', () => {
  const nested = (depth) => (depth === 1 ? variable(0) : make('sin', [nested(depth - 1)]));
  expect(nested(800).depth).toBe(800);
  expect(() => nested(801)).toThrow(/nested too deeply/);
});

test('a quotient of constants is a constant, unless the divisor is zero', () => {
  expect(make('div', [integer(2), integer(4)]).value.toFraction()).toBe('1/2');
  expect(make('div', [integer(2), integer(0)]).operator).toBe('div');
});
