import { describe, expect, test } from 'vitest';
import { Functions } from '../../../verifier/numbers/functions.ts';
import { DIGITS, exact, intervalTools } from '../../support/intervals.ts';
import { hyp, Precise } from '../../support/oracles.ts';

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

describe.each(DIGITS)('with digits = %s', (digits) => {
  const { arithmetic, interval, ends, holds, width } = intervalTools(digits);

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

  test('pi', () => expect(holds(arithmetic.pi(), Precise.acos(-1))).toBe(true));
});

test('sin finds an extreme that is nearer to an end than doubles can tell', () => {
  const arithmetic = new Functions(60);
  const { lo } = arithmetic.exactly(exact(Precise.acos(-1).times(1.5).minus(1e-20).toFixed()));
  expect(arithmetic.sin({ lo, hi: arithmetic.rounding.end(5) }).lo.toFixed()).toBe('-1');
});

test.each(DIGITS)('a remembered value is used only for its own function and end, with digits = %s', (digits) => {
  const { arithmetic, interval } = intervalTools(digits);
  for (const name of ['sqrt', 'exp', 'log', 'atan', 'asin', 'acos', 'sin', 'hyp', 'hypSlope']) {
    for (const end of [0.125, 0.25]) {
      const fresh = intervalTools(digits).arithmetic;
      expect(arithmetic.describe(arithmetic[name](interval(end)))).toEqual(fresh.describe(fresh[name](interval(end))));
    }
  }
});
