import { Decimal } from 'decimal.js';
import { round } from 'interval-arithmetic';
import { describe, expect, test } from 'vitest';
import { Functions } from '../../../verifier/numbers/functions.ts';
import { NotEnclosed } from '../../../verifier/numbers/rounding.ts';
import { whileChanged } from '../../support/changes.ts';
import { DIGITS, intervalTools } from '../../support/intervals.ts';
import { Precise } from '../../support/oracles.ts';

describe.each(DIGITS)('with digits = %s', (digits) => {
  const { arithmetic, interval, holds } = intervalTools(digits);

  test.each([
    ['add', (x, y) => x + y],
    ['mul', (x, y) => x * y],
    ['div', (x, y) => x / y],
  ])('%s reaches its extreme corners, whatever the signs', (operation, exactResult) => {
    const positive = [2, 8];
    const negative = [-16, -4];
    const mixed = [-2, 4];
    for (const a of [positive, negative, mixed]) {
      for (const b of operation === 'div' ? [positive, negative] : [positive, negative, mixed]) {
        const corners = a.flatMap((x) => b.map((y) => exactResult(x, y)));
        const { lo, hi } = arithmetic.rounding.apply(operation, interval(...a), interval(...b));
        expect(Number(lo)).toBeCloseTo(Math.min(...corners), 12);
        expect(Number(hi)).toBeCloseTo(Math.max(...corners), 12);
      }
    }
  });

  test('an integer is a point only if it fits', () => {
    const { rounding } = arithmetic;
    expect(Object.values(rounding.integer(3n)).map(Number)).toEqual([3, 3]);
    for (const long of [2n ** 200n + 1n, 2n ** 200n - 1n]) {
      const { lo, hi } = arithmetic.rationalEnds(rounding.integer(long));
      expect([lo.n < long, long < hi.n]).toEqual([true, true]);
    }
  });

  test('overflow is refused, and underflow is enclosed', () => {
    for (const sign of [1, -1]) {
      expect(() =>
        arithmetic.mul(
          arithmetic.power(interval(1e200), 4),
          interval(Math.min(sign * 1e300, 1), Math.max(sign * 1e300, 1)),
        ),
      ).toThrow(/too large/);
      const tiny = arithmetic.mul(arithmetic.power(interval(1e-300), 4), interval(sign));
      expect(holds(tiny, new Precise(`${sign}e-1200`))).toBe(true);
    }
    expect(() => arithmetic.exp(interval(3000))).toThrow(/too large/);
  });

  test('a negative end overflows too', () => {
    const overflow = () => [1, 2, 3].reduce((x) => arithmetic.mul(x, interval(0, 1e300)), interval(-1e300, 0));
    expect(overflow).toThrow(/too large/);
  });

  test.each([1, -1])('a value of sign %d never underflows to zero', (sign) => {
    let x = interval(sign * 1e-300);
    for (let i = 0; i < 60; i++) x = arithmetic.mul(x, arithmetic.abs(x));
    expect(arithmetic.less(x.lo, x.hi)).toBe(true);
  });
});

test('doubles are refused while outward rounding is switched off', () => {
  round.disable();
  try {
    expect(() => new Functions()).toThrow(
      expect.objectContaining({ verdict: 'undecided', message: expect.stringContaining('switched off') }),
    );
  } finally {
    round.enable();
  }
});

test('doubles are refused if the step from zero is lost', async () => {
  const next = (value) => (value === 0 ? 0 : round.safeNext(value));
  await whileChanged(round, { next }, () => expect(() => new Functions()).toThrow(/fails at zero/));
});

test.each([
  ['add', [1, 2], [4, 8], [5 - 2 ** -50, 10 + 2 ** -49]],
  ['mul', [3, 5], [1, 3], [3 - 2 ** -51, 15 + 2 ** -49]],
  ['mul', [-5, -3], [1, 3], [-15 - 2 ** -49, -3 + 2 ** -51]],
  ['div', [9, 15], [1, 3], [3 - 2 ** -51, 15 + 2 ** -49]],
  ['div', [-15, -9], [1, 3], [-15 - 2 ** -49, -3 + 2 ** -51]],
  ['mul', [-1e-300, 1e-300], [1e-300, 1e-300], [-Number.MIN_VALUE, Number.MIN_VALUE]],
  ['add', [-0, -0], [-0, -0], [-Number.MIN_VALUE, Number.MIN_VALUE]],
])('in doubles, %s of %j and %j is one step wider than its corners', (operation, a, b, ends) => {
  const { lo, hi } = new Functions().rounding.apply(operation, { lo: a[0], hi: a[1] }, { lo: b[0], hi: b[1] });
  expect([lo, hi]).toEqual(ends);
});

test.each([Number.MAX_VALUE, -Number.MAX_VALUE, NaN])('%d has no doubles on both sides, and is refused', (end) => {
  const { rounding } = new Functions();
  expect(() => rounding.apply('mul', { lo: end, hi: end }, { lo: 1, hi: 1 })).toThrow(NotEnclosed);
});

test('a division by zero is refused', () => {
  expect(() => new Functions().rounding.apply('div', { lo: 1, hi: 1 }, { lo: 0, hi: 0 })).toThrow(NotEnclosed);
});

test('decimals ignore the settings that another importer gave decimal.js', () => {
  Decimal.set({ minE: -5 });
  try {
    const arithmetic = new Functions(20);
    const { lo, hi } = arithmetic.div(arithmetic.integer(1), arithmetic.integer(1e9));
    expect([lo, hi].map(Number)).toEqual([1e-9, 1e-9]);
  } finally {
    Decimal.set({ defaults: true });
  }
});

test('decimals keep values at the low end of their range, and refuse the high end', () => {
  const { rounding } = new Functions(20);
  const times = (lo, hi, factor) =>
    rounding.apply(
      'mul',
      { lo: new Decimal(lo), hi: new Decimal(hi) },
      { lo: new Decimal(factor), hi: new Decimal(factor) },
    );
  expect(Object.values(times(-5, 5, '1e-1000')).map(String)).toEqual(['-5e-1000', '5e-1000']);
  for (const ends of [
    [-1, 0],
    [0, 1],
  ])
    expect(() => times(...ends, '1e1000')).toThrow(/too large/);
});
