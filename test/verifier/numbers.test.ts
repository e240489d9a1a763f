import { Decimal } from 'decimal.js';
import { round } from 'interval-arithmetic';
import { describe, expect, test } from 'vitest';
import { Functions } from '../../verifier/numbers/functions.ts';
import { decimalText, exactText, floor, isUnitFraction, readRational } from '../../verifier/numbers/rational.ts';
import { NotEnclosed } from '../../verifier/numbers/rounding.ts';
import { series } from '../../verifier/numbers/series.ts';
import { hyp, Precise, precise } from '../support/oracles.ts';

const exact = (text) => readRational(text, 'a number');

describe('rationals', () => {
  test.each([
    ['0.1', '1/10'],
    ['-.5', '-1/2'],
    ['3.', '3'],
    ['1e-5', '1/100000'],
    ['2.5E+2', '250'],
    ['-14/21', '-2/3'],
    ['10/020', '1/2'],
    ['123456789.5', '246913579/2'],
  ])('%s is %s', (text, fraction) => expect(exact(text).toFraction()).toBe(fraction));

  test.each([
    '',
    ' 1',
    '1 ',
    '.',
    '-',
    '1/0',
    '1/-2',
    '0.(3)',
    '1 1/2',
    'x1/2',
    '1/2x',
    '1_0',
    '0x10',
    '1e',
    '1e301',
    '1e-301',
    '1'.repeat(401),
    'NaN',
    1,
    null,
  ])('%j is refused', (text) => expect(() => exact(text)).toThrow(/^a number/));

  test('the limits themselves are allowed', () =>
    expect(['1e300', '1'.repeat(400)].map((text) => exact(text).n.toString().length)).toEqual([301, 400]));

  test.each([
    ['2/3', '0.6666666666', '0.6666666667'],
    ['-2/3', '-0.6666666667', '-0.6666666666'],
    ['1/4', '0.25', '0.25'],
    ['0', '0', '0'],
    ['1/3000', '0.0003333333333', '0.0003333333334'],
    ['123456789012.5', '123456789012', '123456789013'],
    ['100/9', '11.11111111', '11.11111112'],
  ])('%s lies between %s and %s', (text, down, up) =>
    expect(['down', 'up'].map((side) => decimalText(exact(text), side))).toEqual([down, up]),
  );

  test('exact text loses nothing', () =>
    expect(['1/8', '1/3', '-7', '1e-120'].map((text) => exactText(exact(text)))).toEqual([
      '0.125',
      '1/3',
      '-7',
      `1/1${'0'.repeat(120)}`,
    ]));
  test('floor', () => expect(['7/2', '-7/2', '-4', '0'].map((text) => floor(exact(text)))).toEqual([3n, -4n, -4n, 0n]));
  test('unit fractions', () =>
    expect(['-1e-30', '0', '1', '1.000000000000000000001'].map((text) => isUnitFraction(exact(text)))).toEqual([
      false,
      true,
      true,
      false,
    ]));
});

describe.each([undefined, 30])('intervals with digits = %s', (digits) => {
  const arithmetic = new Functions(digits);
  const { end } = arithmetic.rounding;
  const interval = (lo, hi = lo, nonzero = false) => ({ lo: end(lo), hi: end(hi), nonzero });
  const ends = (a) =>
    Object.values(arithmetic.rationalEnds(a)).map((value, i) =>
      value ? precise(value) : new Precise(i ? Infinity : -Infinity),
    );
  const holds = (a, value) =>
    ends({ lo: a.lo, hi: a.hi })[0].lte(value) &&
    ends({ lo: a.lo, hi: a.hi })[1].gte(value) &&
    !(a.nonzero && value.isZero()) &&
    (!a.exact || precise(a.exact).minus(value).abs().lt(1e-60));
  const width = (a) => ends(a)[1].minus(ends(a)[0]).toNumber();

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
  const [UP, DOWN, POSITIVE, NEGATIVE] = [
    [0, 2],
    [-2, 0],
    [0, 2, true],
    [-2, 0, true],
  ];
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

  const slopeOfHyp = (z) => (z.eq(1) ? Precise.acos(-1).times(15 / 8) : hyp(z.plus(1e-34)).minus(hyp(z)).times(1e35));
  const FUNCTIONS = {
    sqrt: [(x) => x.sqrt(), [0, 1e-300, 0.5, 2, 3, 1e20]],
    exp: [(x) => x.exp(), [-700, -3, -0.3, -1e-40, 0, 1e-40, 0.39, 1, 20]],
    log: [(x) => x.ln(), [1e-200, 0.3, 0.9, 1, 1.25, 19.152522647749247, 1e100]],
    asin: [(x) => x.asin(), [-1, -0.7, 0, 3e-9, 0.5, 1 - 2 ** -50, 1]],
    acos: [(x) => x.acos(), [-1, -0.7, 0, 0.5, 1 - 2 ** -50, 1]],
    atan: [(x) => x.div(x.times(x).plus(1).sqrt()).asin(), [-1e9, -3, -1, 0, 1e-200, 0.29, 1.9, 2, 50]],
    sin: [(x) => x.sin(), [-61.517508382957494, -4, -1.5, 0, 1e-9, 1, 1.6, 3, 4.75, 7.75]],
    cos: [(x) => x.cos(), [-1e6, -100, -3, 0, 1, 3.25, 6.25]],
    hyp: [hyp, [0, 1e-9, 0.29, 0.31, 0.75, 1 - 2 ** -50, 1]],
    hypSlope: [slopeOfHyp, [1e-9, 0.29, 0.31, 0.75, 1]],
  };

  test.each(Object.keys(FUNCTIONS))('%s is enclosed tightly at points, and on the ranges between them', (name) => {
    const [f, points] = FUNCTIONS[name];
    const values = points.map((x) => f(ends(interval(x))[0]));
    points.forEach((x, i) => {
      const result = arithmetic[name](interval(x));
      expect(holds(result, values[i]), `${name}(${x})`).toBe(true);
      expect(width(result)).toBeLessThan(Math.max(1, values[i].abs().toNumber()) * (digits ? 1e-22 : 1e-8));
      for (const j of [i + 1, i + 2].filter((index) => index < points.length)) {
        const image = arithmetic[name](interval(x, points[j]));
        expect(
          values.slice(i, j + 1).every((value) => holds(image, value)),
          `${name} from ${x}`,
        ).toBe(true);
      }
    });
  });

  test('sin and cos reach their extremes between the ends, and only there', () => {
    const rough = (name, lo, hi, nonzero) =>
      ends(arithmetic[name](interval(lo, hi, nonzero))).map((value) => Number(value.toFixed(2)));
    expect([
      rough('sin', 1, 2),
      rough('sin', 4, 5),
      rough('sin', -2, -1),
      rough('sin', 2, 4),
      rough('sin', 1, 5),
    ]).toEqual([
      [0.84, 1],
      [-1, -0.76],
      [-1, -0.84],
      [-0.76, 0.91],
      [-1, 1],
    ]);
    expect([rough('sin', 7, 8), rough('sin', 0, 1e11)]).toEqual([
      [0.66, 1],
      [-1, 1],
    ]);
    expect([rough('cos', -1, 1), rough('cos', 3, 4), rough('sin', 0, Infinity), rough('sin', 1e15, 1e15)]).toEqual([
      [0.54, 1],
      [-1, -0.65],
      [-1, 1],
      [-1, 1],
    ]);
    expect(
      [
        [0, 1, true],
        [0, 1],
        [3, 4],
        [0, 4, true],
      ].map((set) => arithmetic.isNonzero(arithmetic.sin(interval(...set)))),
    ).toEqual([true, false, false, false]);
  });

  test('functions keep track of zero and of unbounded ends', () => {
    const isNonzero = (name, ...set) => arithmetic.isNonzero(arithmetic[name](interval(...set)));
    expect([
      isNonzero('sqrt', 0, 1),
      isNonzero('sqrt', 0, 1, true),
      isNonzero('log', 0.5, 2),
      isNonzero('acos', 0.5, 1),
      isNonzero('exp', -Infinity, 0),
    ]).toEqual([false, true, false, false, true]);
    const rough = (name, ...set) => ends(arithmetic[name](interval(...set))).map((value) => Number(value.toFixed(2)));
    expect([
      rough('log', 0, Infinity, true),
      rough('exp', -Infinity, Infinity),
      rough('atan', -Infinity, Infinity),
      rough('sqrt', 4, Infinity),
    ]).toEqual([
      [-Infinity, Infinity],
      [0, Infinity],
      [-1.57, 1.57],
      [2, Infinity],
    ]);
  });

  test('real powers', () => {
    expect(holds(arithmetic.realPower(interval(1e9), arithmetic.exactly(exact('1/3'))), new Precise(1000))).toBe(true);
    const fromZero = arithmetic.realPower(interval(0, 4), interval(0.5, 2));
    expect([0, 2, 16].every((value) => holds(fromZero, new Precise(value)))).toBe(true);
    expect(holds(arithmetic.realPower(interval(0), interval(1, 2)), new Precise(0))).toBe(true);
    for (const [base, exponent] of [
      [
        [0, 1],
        [0, 1],
      ],
      [[0, 1], [-1]],
      [[-1, 1], [2]],
      [[-2, -1], [2]],
    ]) {
      expect(() => arithmetic.realPower(interval(...base), interval(...exponent))).toThrow(/base/);
    }
  });

  test.each([
    ['sqrt', -1, 4],
    ['sqrt', -2, -1],
    ['log', -1, 1],
    ['log', 0, 1],
    ['asin', 0.5, 2],
    ['asin', -2, 0],
    ['acos', 0.5, 2],
    ['hyp', -0.5, 0.5],
    ['hyp', 0.5, 1.5],
    ['hypSlope', -0.5, 0],
    ['hypSlope', 0, 2],
  ])('%s refuses [%d, %d]', (name, lo, hi) =>
    expect(() => arithmetic[name](interval(lo, hi))).toThrow(name.startsWith('hyp') ? /hyp2f1/ : /argument/),
  );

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

  test('pi, and the range of a series', () => {
    expect(holds(arithmetic.pi(), Precise.acos(-1))).toBe(true);
    expect(
      holds(
        series(arithmetic, 'atanh', interval(0.49)),
        ends(interval(0.49))[0]
          .sqrt()
          .atanh()
          .div(ends(interval(0.49))[0].sqrt()),
      ),
    ).toBe(true);
    expect(() => series(arithmetic, 'atanh', interval(-0.51, 0))).toThrow(/range/);
  });

  test('a series that is cut short still encloses its sum', () => {
    const coarse = new Functions(digits);
    coarse.rounding = { ...coarse.rounding, digits: 1 };
    for (const z of [0.49, -0.49]) expect(holds(series(coarse, 'exp', interval(z)), new Precise(z).exp())).toBe(true);
    expect(holds(series(coarse, 'atanh', interval(0.49)), new Precise(0.7).atanh().div(0.7))).toBe(true);
  });

  test('bounds are described outward', () => {
    expect([arithmetic.describe(arithmetic.fraction(-2, 3)), arithmetic.describe(arithmetic.whole)]).toEqual([
      ['-0.6666666667', '-0.6666666666'],
      ['-Infinity', 'Infinity'],
    ]);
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

test('an empty answer from interval-arithmetic is refused', () => {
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

test('sin finds an extreme that is nearer to an end than doubles can tell', () => {
  const arithmetic = new Functions(60);
  const { lo } = arithmetic.exactly(exact(Precise.acos(-1).times(1.5).minus(1e-20).toFixed()));
  expect(arithmetic.sin({ lo, hi: arithmetic.rounding.end(5) }).lo.toFixed()).toBe('-1');
});

test('digits and work are limited', () => {
  for (const digits of [15, 201, 1.5]) expect(() => new Functions(digits)).toThrow(/from 16 to 200/);
  const arithmetic = new Functions(200);
  arithmetic.spend(1_000_000);
  expect(() => arithmetic.add(arithmetic.integer(1), arithmetic.integer(2))).toThrow(/cap/);
});
