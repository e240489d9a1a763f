import { expect, test } from 'vitest';
import { parse } from '../../support/formulas.ts';

test.each([
  [['pi in [0, 1]'], [], /in use/],
  [[], ['for = 0'], /in use/],
  [[], ['where = 0'], /in use/],
  [[], ['in(a, b) = a + b'], /in use/],
  [[], ['sqrt(u) = u'], /in use/],
])('refuses a reserved name, case %#', (ranges, definitions, fault) =>
  expect(() => parse('1 > 0', ranges, definitions)).toThrow(fault),
);
