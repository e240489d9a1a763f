import { describe, expect, test } from 'vitest';
import { Functions } from '../../../verifier/numbers/functions.ts';
import { NotEnclosed } from '../../../verifier/numbers/rounding.ts';
import { DIGITS, exact, intervalTools } from '../../support/intervals.ts';
import { Precise, precise } from '../../support/oracles.ts';

const SETS = [
  [0, 0],
  [1, 1],
  [-3, -3],
  [0, 2],
  [-2, 0],
  [0, 3, true],
  [-3, 0, true],
  [-1, 3],
  [-3, 2],
  [1, 3],
  [-7, -3],
  [3, Infinity],
  [-Infinity, -1],
  [0, Infinity, true],
  [-Infinity, 2],
  [-Infinity, Infinity],
];

const members = ([lo, hi, nonzero]) =>
  [-1e30, -7, -3, -2, -1, -1e-30, 0, 1e-30, 1, 2, 3, 1e30]
    .filter((x) => lo <= x && x <= hi && !(nonzero && x === 0))
    .map((x) => new Precise(x));

const OPERATIONS = {
  add: (x, y) => x.plus(y),
  sub: (x, y) => x.minus(y),
  mul: (x, y) => x.times(y),
  div: (x, y) => x.div(y),
  max: (x, y) => Precise.max(x, y),
  min: (x, y) => Precise.min(x, y),
  hull: (x) => x,
};

describe.each(DIGITS)('with digits = %s', (digits) => {
  const { arithmetic, interval, ends, holds } = intervalTools(digits);

  test.each(Object.keys(OPERATIONS))('%s encloses every result, for all signs and unbounded ends', (name) => {
    for (const [a, b] of SETS.flatMap((first) => SETS.map((second) => [first, second]))) {
      const apply = () => arithmetic[name](interval(...a), interval(...b));
      if (name === 'div' && members(b).some((y) => y.isZero())) expect(apply).toThrow(NotEnclosed);
      else {
        const result = apply();
        const values = members(a).flatMap((x) => members(b).map((y) => OPERATIONS[name](x, y)));
        const [least, greatest] = [Precise.min(...values), Precise.max(...values)];
        expect(
          [least, greatest, ...values.filter((value) => value.isZero())].every((value) => holds(result, value)),
          `${a} ${name} ${b}`,
        ).toBe(true);
        // A bound that is reached must be found, up to rounding.
        if (name !== 'hull' && least.abs().lt(100) && least.abs().gt(0.01))
          expect(ends(result)[0].toNumber()).toBeCloseTo(least.toNumber(), 9);
        if (name !== 'hull' && greatest.abs().lt(100) && greatest.abs().gt(0.01))
          expect(ends(result)[1].toNumber()).toBeCloseTo(greatest.toNumber(), 9);
      }
    }
  });

  test('abs and powers', () => {
    for (const set of SETS) {
      for (const x of members(set)) {
        expect(holds(arithmetic.abs(interval(...set)), x.abs())).toBe(true);
        for (const exponent of [0, 1, 2, 3, 6])
          expect(holds(arithmetic.power(interval(...set), exponent), x.pow(exponent))).toBe(true);
      }
    }
    expect(arithmetic.isNonnegative(arithmetic.power(interval(-1, 3), 2))).toBe(true);
  });

  test.each([
    '1/10',
    '-1/3',
    '1/3',
    '9007199254740993',
    '-9007199254740993',
    '1e-300',
    '0',
    '123456789012345678901234567890123/7',
    '0.999999999999999999999999999999999999',
    '1.000000000000000000000000000000000001',
  ])('encloses %s', (text) => expect(holds(arithmetic.exactly(exact(text)), precise(text))).toBe(true));

  // Rounding alone would lose each of these signs, since the true bound is zero or underflows.
  const UP = [0, 2];
  const DOWN = [-2, 0];
  const POSITIVE = [0, 2, true];
  const NEGATIVE = [-2, 0, true];
  test.each([
    ['add', UP, POSITIVE, '> 0'],
    ['add', POSITIVE, UP, '> 0'],
    ['add', DOWN, NEGATIVE, '< 0'],
    ['add', POSITIVE, [-2, 2, true], ''],
    ['mul', DOWN, DOWN, '>= 0'],
    ['mul', UP, DOWN, '<= 0'],
    ['mul', NEGATIVE, POSITIVE, '< 0'],
    ['div', [1, 1], [1, Infinity], '> 0'],
    ['max', POSITIVE, [-1, 1], '> 0'],
    ['max', [-1, 1], POSITIVE, '> 0'],
    ['max', NEGATIVE, [-1, 0, true], '< 0'],
    ['max', NEGATIVE, DOWN, '<= 0'],
  ])('%s of %j and %j is "%s"', (name, a, b, sign) => {
    const result = arithmetic[name](interval(...a), interval(...b));
    const side = arithmetic.isNonnegative(result) ? '>' : arithmetic.isNonpositive(result) ? '<' : '';
    expect(side && `${side}${arithmetic.isNonzero(result) ? '' : '='} 0`).toBe(sign);
  });

  test('an exact value survives an operand that cannot change it', () => {
    const third = arithmetic.exactly(exact('1/3'));
    const results = [
      arithmetic.max(third, interval(-1, 0)),
      arithmetic.max(interval(-1, 0), third),
      arithmetic.max(third, arithmetic.exactly(exact(`0.${'3'.repeat(40)}`))),
      arithmetic.mul(interval(0), interval(1, 2)),
      arithmetic.mul(interval(1, 2), interval(0)),
      arithmetic.div(interval(0), interval(1, 2)),
      arithmetic.realPower(interval(0), interval(1, 2)),
    ];
    expect(results.map((result) => result.exact?.toFraction())).toEqual(['1/3', '1/3', '1/3', '0', '0', '0', '0']);
  });

  test('exact values are rounded once a part reaches 2⁵⁰⁰', () => {
    const staysExact = (text) => arithmetic.mul(arithmetic.exactly(exact(text)), arithmetic.one).exact !== undefined;
    const parts = [2n ** 500n - 1n, 2n ** 500n];
    expect(parts.flatMap((part) => [`${part}`, `1/${part}`]).map(staysExact)).toEqual([true, true, false, false]);
  });

  test('exact values stay exact', () => {
    const [third, half] = ['1/3', '1/2'].map((text) => arithmetic.exactly(exact(text)));
    const results = ['add', 'sub', 'mul', 'div', 'min', 'max'].map((name) =>
      arithmetic[name](third, half).exact.toFraction(),
    );
    expect(results).toEqual(['5/6', '-1/6', '1/6', '2/3', '1/3', '1/2']);
    expect(
      ['4/9', '2/9', '4/7'].map((text) => arithmetic.sqrt(arithmetic.exactly(exact(text))).exact?.toFraction()),
    ).toEqual(['2/3', undefined, undefined]);
    expect(arithmetic.isWithinOne(arithmetic.exactly(exact(`0.${'9'.repeat(50)}`)))).toBe(true);
  });

  test('bounds are described outward', () => {
    expect([arithmetic.describe(arithmetic.fraction(-2, 3)), arithmetic.describe(arithmetic.whole)]).toEqual([
      ['-0.6666666667', '-0.6666666666'],
      ['-Infinity', 'Infinity'],
    ]);
  });
});

test('digits and work are limited', () => {
  for (const digits of [15, 201, 1.5]) expect(() => new Functions(digits)).toThrow(/from 16 to 200/);
  const arithmetic = new Functions(200);
  arithmetic.spend(1_000_000);
  expect(() => arithmetic.add(arithmetic.integer(1), arithmetic.integer(2))).toThrow(/cap/);
});
