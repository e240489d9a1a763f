import { expect, test } from 'vitest';
import {
  hasOneSign,
  intersection,
  monotoneImage,
  plusInfinity,
  symmetric,
} from '../../../verifier/extensions/intervals.ts';
import { Functions } from '../../../verifier/numbers/functions.ts';
import { point } from '../../../verifier/numbers/interval.ts';

const arithmetic = new Functions();
const ends = ({ lo, hi }) => [lo, hi];

test('an intersection excludes zero only if one of its parts does', () => {
  const a = { lo: -2, hi: 1, nonzero: false };
  const b = { lo: -1, hi: 2, nonzero: false };
  expect(intersection(arithmetic, a, b)).toEqual({ lo: -1, hi: 1, nonzero: false });
  expect(intersection(arithmetic, a, { ...b, nonzero: true }).nonzero).toBe(true);
  expect(intersection(arithmetic, a, arithmetic.one).exact).toBe(arithmetic.one.exact);
});

test('a symmetric interval holds both signs', () => {
  expect(ends(symmetric(arithmetic, { lo: 1, hi: 2 }))).toEqual([-2, 2]);
});

test('a monotone image holds the values at both ends', () => {
  expect(ends(monotoneImage(arithmetic, { lo: 1, hi: 2 }, (end) => point(-end)))).toEqual([-2, -1]);
});

test.each([
  [0, 1, true],
  [-1, 0, true],
  [-1, 1, false],
])('whether [%s, %s] has one sign', (lo, hi, expected) => expect(hasOneSign(arithmetic, { lo, hi })).toBe(expected));

test('a hull with the limit +∞ is unbounded above', () => {
  expect(ends(arithmetic.hull(arithmetic.one, plusInfinity(arithmetic)))).toEqual([1, Infinity]);
});
