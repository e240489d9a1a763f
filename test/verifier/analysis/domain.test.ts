import { expect, test } from 'vitest';
import { parse } from '../../support/formulas.ts';
import { precise } from '../../support/oracles.ts';

test('ranges keep their open ends, and enclose irrational ones', () => {
  const { ranges } = parse('x > 0', ['x in (0, 1]', 'y ∈ [-1/3, c)', 'z in [-pi, pi]'], ['c = 2']).box;
  expect(ranges.map(({ open }) => [open.lo, open.hi])).toEqual([
    [true, false],
    [false, true],
    [false, false],
  ]);
  expect([ranges[1].lo.toFraction(), ranges[1].hi.toFraction()]).toEqual(['-1/3', '2']);
  expect([precise(ranges[2].lo).lt('-3.14159265358979324'), precise(ranges[2].hi).gt('3.14159265358979324')]).toEqual([
    true,
    true,
  ]);
});

test.each([
  [['x in [1, 0]'], [], /empty/],
  [['x in (1, 1]'], [], /empty/],
  [['x in [1, 1)'], [], /empty/],
  [['x in [0, 1/0]'], [], /defined constant/],
  [['x in [0, 1]', 'y in [0, x]'], [], /defined constant/],
  [['x in [0, 1] junk'], [], /the end/],
  [['x in [0, 1/(exp(-1000) + abs(sin(pi)))]'], [], /must be finite/],
  [['x in [-1/(exp(-1000) + abs(sin(pi))), 0]'], [], /must be finite/],
  [['x [0, 1]'], [], /"in"/],
  [['x in [-1e300*1e8, 1e300*1e8]'], [], /too wide/],
])('refuses the range, case %#', (ranges, definitions, fault) =>
  expect(() => parse('1 > 0', ranges, definitions)).toThrow(fault),
);
