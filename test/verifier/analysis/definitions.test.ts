import { expect, test } from 'vitest';
import { parse, sumOf, valueOf } from '../../support/formulas.ts';
import { reasonFor } from '../../support/proofs.ts';

test('definitions see earlier ones, and parameters shadow variables', () => {
  expect(valueOf('g(1, 5) + u', ['μ_1 = 2', 'u = x + μ_1', 'f(x) = 10x', 'g(b, a) = f(a) - b*x'])).toBeCloseTo(52);
  expect(valueOf('f(2, 7)', ['g(a, b) = a - b', 'f(a, b) = g(b, a)'])).toBeCloseTo(5);
  expect(valueOf('e + q', ['e = 1', 'q = 2'])).toBe(3);
  expect(valueOf('2rate', ['rate = 4'])).toBe(8);
});

test.each([
  [[], [sumOf(17)], /expected "\)"/],
  [['x in [0, 1]'], ['x = 1'], /in use/],
  [[], ['c = 1', 'c = 2'], /in use/],
  [['x in [0, 1]'], ['c = x', 'f(x) = c*x'], /both the parameter/],
  [[], ['f(u, u) = u'], /in use/],
  [[], ['f(u) = f(u)'], /not defined/],
  [[], ['f(u, v) = u'], /does not use/],
  [[], ['c = 1 2'], /the end/],
  [[], ['c 1'], /"="/],
  [
    [],
    ['f0(u) = u + 1/u', ...Array.from({ length: 30 }, (_, i) => `f${i + 1}(u) = f${i}(u + 1) + f${i}(2u)`)],
    /expand/,
  ],
])('refuses the definition, case %#', (ranges, definitions, fault) =>
  expect(() => parse('1 > 0', ranges, definitions)).toThrow(fault),
);

test('a definition must start with a name', async () =>
  expect(await reasonFor('1 > 0', [], 'interval', ['2 = 1'])).toMatch(/^expected a name but found "2"/));
