import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../generator/random.ts';
import { Box, ifEnclosed, pointRange } from '../../verifier/analysis/box.ts';
import { derivative } from '../../verifier/analysis/derivative.ts';
import { integer, make, product, variable } from '../../verifier/analysis/expression.ts';
import { describeInequality, parseInequality } from '../../verifier/analysis/inequality.ts';
import { LEAVES } from '../../verifier/analysis/rules.ts';
import { LIMITS } from '../../verifier/reading/limits.ts';
import { readRational } from '../../verifier/numbers/rational.ts';
import { whileChanged } from '../support/changes.ts';
import { precise } from '../support/oracles.ts';
import { randomFormula, randomRange } from '../support/random-formulas.ts';

const parse = (claim, ranges = [], definitions = [], digits = undefined) =>
  parseInequality({ claim, for: ranges, let: definitions }, digits);

function valueOf(formula, definitions = []) {
  const { box, larger } = parse(`${formula} >= 0`, ['x in [3, 3]'], definitions);
  return box.enclose(larger).lo;
}

function sumOf(parameters) {
  const names = Array.from({ length: parameters }, (_, i) => `u${i}`);
  return `f(${names.join(', ')}) = ${names.join(' + ')}`;
}

describe('reading', () => {
  test.each([
    ['1 - 2 - 3', -4],
    ['12/2/3', 2],
    ['2 + 3*4', 14],
    ['-x^2', -9],
    ['2^3^2', 512],
    ['2^-1', 0.5],
    ['x**2', 9],
    ['+x - -1', 4],
    ['x^0', 1],
    ['x^(-3/2)', 3 ** -1.5],
    ['x^(1/3)', 3 ** (1 / 3)],
    ['2^x', 8],
    ['(-x)^3', -27],
    ['(-x)^2', 9],
    ['x² + x³', 36],
    ['(-x)^(1 + 1)', 9],
    ['(-x)^(3 - 1)', 9],
    ['(-x)^(2*1)', 9],
    ['x e', 3 * Math.E],
    ['2exp(0)', 2],
    ['x*x', 9],
    ['x/x', 1],
    ['x*(x+1)', 12],
    ['2x', 6],
    ['2(x+1)(x-1)', 16],
    ['x(x+1)', 12],
    ['2[x]{2}', 12],
    ['2 pi', 2 * Math.PI],
    ['2πx', 6 * Math.PI],
    ['x^(2)x', 27],
    ['2√(x+1)x', 12],
    ['√9/3', 1],
    ['1/2*x x', 4.5],
    ['1e-5', 1e-5],
    ['1E+2', 100],
    ['1e−2', 0.01],
    ['.25 + 10.', 10.25],
    ['12.125e10', 12.125e10],
    ['2*e', 2 * Math.E],
    ['1e–2', 0.01],
    ['√(x²)', 3],
    ['x²x', 27],
    ['5 − 2 × 3 ÷ 4 · 2', 2],
    ['ln(x)', Math.log(3)],
    ['arcsin(1/2) + arccos(1/2) + arctan(1)', 0.75 * Math.PI],
    ['tan(1)', Math.tan(1)],
    ['min(x, 2, 5) + max(1, x)', 5],
    ['abs(1 - x)', 2],
    ['q(0)', 1.28620436074271],
    ['q(1)', 2],
    ['q(-1)', 0.713795639257286],
    ['hyp2f1(1/2, 0.5; 5/2; 1)', (3 * Math.PI) / 8],
  ])('%s is %d at x = 3', (formula, value) => expect(valueOf(formula) / value).toBeCloseTo(1, 11));

  test('definitions see earlier ones, and parameters shadow variables', () => {
    expect(valueOf('g(1, 5) + u', ['μ_1 = 2', 'u = x + μ_1', 'f(x) = 10x', 'g(b, a) = f(a) - b*x'])).toBeCloseTo(52);
    expect(valueOf('f(2, 7)', ['g(a, b) = a - b', 'f(a, b) = g(b, a)'])).toBeCloseTo(5);
    expect(valueOf('e + q', ['e = 1', 'q = 2'])).toBe(3);
    expect(valueOf('2rate', ['rate = 4'])).toBe(8);
  });

  test.each([
    ['2 >= 1', 1, false],
    ['2 ≥ 1', 1, false],
    ['2 > 1', 1, true],
    ['2 <= 1', -1, false],
    ['2 ≤ 1', -1, false],
    ['2 < 1', -1, true],
  ])('%s', (claim, slack, strict) => {
    const problem = parse(claim);
    expect([problem.box.enclose(problem.f).lo, problem.strict]).toEqual([slack, strict]);
  });

  test('ranges keep their open ends, and enclose irrational ones', () => {
    const { ranges } = parse('x > 0', ['x in (0, 1]', 'y ∈ [-1/3, c)', 'z in [-pi, pi]'], ['c = 2']).box;
    expect(ranges.map(({ open }) => [open.lo, open.hi])).toEqual([
      [true, false],
      [false, true],
      [false, false],
    ]);
    expect([ranges[1].lo.toFraction(), ranges[1].hi.toFraction()]).toEqual(['-1/3', '2']);
    expect([precise(ranges[2].lo).lt('-3.14159265358979324'), precise(ranges[2].hi).gt('3.14159265358979324')]).toEqual(
      [true, true],
    );
  });

  test('a statement is described in full, on one line', () => {
    expect(describeInequality({ claim: ' x >=\n c', for: ['x in [0,1]', 'y in [0,1]'], let: ['c = 0'] })).toBe(
      'x >= c for x in [0,1]; y in [0,1] where c = 0',
    );
    expect(describeInequality({ claim: '1 > 0', for: [], let: [] })).toBe('1 > 0');
  });

  test.each(
    [
      ['x + * 2 > 0', /column 5/],
      ['x > 0 > -1', /expected the end.*column 7/],
      ['(x > 0', /expected "\)"/],
      ['[x) > 0', /expected "\]"/],
      ['x = 0', /expected ">="/],
      ['y > 0', /"y" is not defined, at column 1/],
      ['1/2x > 0', /two ways/],
      ['1e - 5 > 0', /two ways/],
      ['e^x²x > 0', /two ways/],
      ['√x² > 0', /brackets after/],
      ['√x^2 > 0', /brackets after/],
      ['e^2x > 0', /two ways/],
      ['-e^2x > 0', /two ways/],
      ['√2x > 0', /two ways/],
      ['1 000 > 0', /column 3/],
      ['sin x > 0', /expected "\("/],
      ['sin(x > 0', /expected "\)"/],
      ['sin(x, x) > 0', /takes 1 argument/],
      ['min(x) > 0', /two or more/],
      ['hyp2f1(1/2, 1/2, 3/2, x) > 0', /only hyp2f1/],
      ['hyp2f1(x, 1/2, 5/2, x) > 0', /only hyp2f1/],
      ["log'(x) > 0", /expected "\("/],
      ['constructor > 0', /not defined/],
      ['x^1001 > 0', /exponent/],
      ['x^-2147483648 > 0', /exponent/],
      [`${'('.repeat(201)}x > 0`, /nested/],
      [`${'-'.repeat(5000)}x > 0`, /nested/],
      [`x${'+x'.repeat(200)} > 0`, /nested/],
      [`x > 0${' '.repeat(9996)}`, /longer/],
      [`min(${'x,'.repeat(16)}x) > 0`, /too many/],
    ].map(([claim, fault]) => [claim.slice(0, 30), claim, fault]),
  )('refuses %s', (_, claim, fault) => expect(() => parse(claim, ['x in [0, 1]'])).toThrow(fault));

  test('functions may expand to the limit, and no further', async () => {
    const within = (formulaOperations) => whileChanged(LIMITS, { formulaOperations }, () => parse('sin(1) > 0').strict);
    expect(await within(2)).toBe(true);
    await expect(within(1)).rejects.toThrow(/expand to over 1 /);
  });

  test('accepts input at the limits', () => {
    expect(valueOf(`f(${Array(16).fill('x')})`, [sumOf(16)])).toBe(48);
    for (const claim of [
      'x^1000 > 0',
      `x${'+x'.repeat(199)} > 0`,
      `x > 0${' '.repeat(9995)}`,
      `min(${'x,'.repeat(15)}x) > 0`,
    ])
      expect(parse(claim, ['x in [0, 1]']).strict).toBe(true);
    expect(
      parse(
        'a > 0',
        [...'abcd'].map((name) => `${name} in [0, 1]`),
      ).names,
    ).toEqual([...'abcd']);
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
    [[], [sumOf(17)], /expected "\)"/],
    [['x [0, 1]'], [], /"in"/],
    [['x in [0, 1]', 'x in [2, 3]'], [], /in use/],
    [['pi in [0, 1]'], [], /in use/],
    [[...'abcde'].map((name) => `${name} in [0, 1]`), [], /at most 4/],
    [[`x in [0, 1]${' '.repeat(9990)}`], [], /longer/],
    [['x in [0, 1]'], ['x = 1'], /in use/],
    [[], ['c = 1', 'c = 2'], /in use/],
    [[], ['for = 0'], /in use/],
    [[], ['where = 0'], /in use/],
    [[], ['in(a, b) = a + b'], /in use/],
    [['e in [0, 1]'], ['c = 2e-1'], /two ways/],
    [[], ['f(E) = 2E-1'], /two ways/],
    [[], ['a = e', 'e = 5'], /not defined/],
    [[], ['f(u) = q(u)', 'q(u) = u'], /not defined/],
    [['x in [0, 1]'], ['c = x', 'f(x) = c*x'], /both the parameter/],
    [['x in [-1e300*1e8, 1e300*1e8]'], [], /too wide/],
    [[], ['sqrt(u) = u'], /in use/],
    [[], ['f(u, u) = u'], /in use/],
    [[], ['f(u) = f(u)'], /not defined/],
    [[], ['f(u, v) = u'], /does not use/],
    [[], ['c = 1 2'], /the end/],
    [[], ['c 1'], /"="/],
    [[], [`a = 1${' '.repeat(5000)}`, `b = 1${' '.repeat(5000)}`], /longer/],
    [
      [],
      ['f0(u) = u + 1/u', ...Array.from({ length: 30 }, (_, i) => `f${i + 1}(u) = f${i}(u + 1) + f${i}(2u)`)],
      /expand/,
    ],
  ])('refuses the domain or definitions, case %#', (ranges, definitions, fault) =>
    expect(() => parse('1 > 0', ranges, definitions)).toThrow(fault),
  );
});

describe('derivatives', () => {
  test.each([
    'x^3 - x^0 + x^1',
    '-x*sin(x)',
    'cos(2x)/(1 + x)',
    'sqrt(2x) - log(3x)',
    'exp(2x)',
    'asin(x/2)',
    'acos(x/2)',
    'atan(2x)',
    'q(x)',
    '(2x)^(3x)',
    'x^(1/3)',
    '2^x',
    'x*y + y/x',
    '1 - x',
  ])('of %s', (formula) => {
    const { larger, box } = parse(`${formula} > 0`, ['x in [0, 1]', 'y in [2, 2]']);
    const at = (f, x) => box.with(0, pointRange(readRational(x, 'x'))).enclose(f).lo;
    expect(at(derivative(larger, 0), '0.7')).toBeCloseTo((at(larger, '0.70001') - at(larger, '0.69999')) / 2e-5, 6);
  });

  test.each([
    ['abs(2x)', [-2, 2]],
    ['max(x, -3x)', [-3, 1]],
    ['min(x, 0)', [0, 1]],
    ['max(x, -2)', [1, 1]],
    ['max(-2, x)', [1, 1]],
    ['min(x, -2)', [0, 0]],
    ['min(x, 2)', [1, 1]],
    ['abs(x - 1)', [-1, -1]],
    ['abs(x + 1)', [1, 1]],
    ['x + sqrt(0*x)', [1, 1]],
  ])('the slope of %s on [-1, 1] is %j', (formula, slope) => {
    const { larger, box } = parse(`${formula} > 0`, ['x in [-1, 1]']);
    const { lo, hi } = box.slope(larger, 0);
    expect([lo + 0, hi + 0]).toEqual(slope);
  });

  test("the verifier's own claims may write them", () => {
    const { box, larger } = parseInequality({ claim: "f''(2) > 0", for: [], let: ['f(u) = u^3'] }, undefined, true);
    expect(box.enclose(larger).lo).toBe(12);
  });

  test('a slope is taken between the ends of its own variable, and on all of the others', () => {
    const { box, larger } = parse('sqrt(1 - x) + x*y > 0', ['x in (0, 1]', 'y in [0, 1]']);
    expect(box.slope(larger, 0).lo).toBe(-Infinity);
    const openEnds = (index) => box.interior(index).ranges.flatMap(({ open }) => [open.lo, open.hi]);
    expect([0, 1].map(openEnds)).toEqual([
      [true, true, false, false],
      [true, false, true, true],
    ]);
  });

  test('factors of 0 and 1 are dropped', () => {
    const [zero, one, x] = [integer(0), integer(1), variable(0)];
    const products = [product(zero, x), product(x, zero), product(one, x), product(x, one)];
    expect(products.map(({ id }) => id)).toEqual([zero, zero, x, x].map(({ id }) => id));
  });

  test('their depth is capped', () => {
    const nested = (depth) => (depth === 1 ? variable(0) : make('sin', [nested(depth - 1)]));
    expect(nested(800).depth).toBe(800);
    expect(() => nested(801)).toThrow(/nested too deeply/);
  });

  test.each(['abs(x)', '2*max(x, 0) + x', 'hyp2f1(1/2, 1/2, 5/2, x^2)'])('%s has no second derivative', (formula) => {
    const { larger, box } = parse(`${formula} > 0`, ['x in [-1/2, 1/2]']);
    expect(() => box.enclose(derivative(derivative(larger, 0), 0))).toThrow(/not available/);
  });
});

describe('enclosures', () => {
  const sharpened = (formula, ...ranges) => {
    const { larger, box } = parse(`${formula} > 0`, ranges);
    const value = ifEnclosed(() => box.sharpen(larger));
    if (!value) return 'undefined';
    const [up, down, nonzero] = ['isNonnegative', 'isNonpositive', 'isNonzero'].map((name) =>
      box.arithmetic[name](value),
    );
    return up && down
      ? '= 0'
      : up || down
        ? `${up ? '>' : '<'}${nonzero ? '' : '='} 0`
        : nonzero
          ? 'nonzero'
          : 'either';
  };

  test.each([
    ['x - 0.1', 'x in [0.1, 1]', '>= 0'],
    ['x - 0.1', 'x in (0.1, 1]', '> 0'],
    ['x - 0.1', 'x in [0.1, 1)', '>= 0'],
    ['0.1 - x', 'x in [0.1, 1)', '<= 0'],
    ['0.1 - x', 'x in (0.1, 1]', '< 0'],
    ['x - 0.1', 'x in (0, 0.1]', '<= 0'],
    ['x - 0.1', 'x in [0, 0.1)', '< 0'],
    ['x - 0.1', 'x in (0, 1)', 'either'],
    ['0.1 - x', 'x in (0, 1)', 'either'],
    ['x', 'x in (-1, 0]', '<= 0'],
    ['x', 'x in [0, 1)', '>= 0'],
    ['x', 'x in (-1, 1)', 'either'],
    ['x', 'x in [-1, 0)', '< 0'],
    ['max(x - 0.5, 0)', 'x in (0, 1)', '>= 0'],
    ['min(x - 0.5, 0)', 'x in (0, 1)', '<= 0'],
    ['x - x^2', 'x in [0, 0.4]', '>= 0'],
    ['x*(1 - (1 - x))', 'x in [0, 1]', '>= 0'],
    ['x^2 - x + 0.1', 'x in [0, 1]', 'either'],
    ['2x - x + 1e-30 - 0.1', 'x in [0.1, 1]', '> 0'],
    ['x - 2x - 1e-30 + 0.1', 'x in [0.1, 1]', '< 0'],
    ['sqrt(x - 0.1)', 'x in [0.1, 1]', '>= 0'],
    ['1/(x - 0.1)', 'x in (0.1, 1]', '> 0'],
    ['1/(x - 0.1)', 'x in [0.1, 1]', 'undefined'],
    ['log(x - 0.1)', 'x in (0.1, 1]', '< 0'],
    ['acos(10x)', 'x in [0, 0.1]', '>= 0'],
    ['asin(10x)', 'x in [0, 0.1]', '>= 0'],
    ['(x - 0.1)^(1/3)', 'x in [0.1, 1]', '>= 0'],
    ['0/x', 'x in [-1, 1]', 'undefined'],
    ['0*sqrt(x)', 'x in [-1, 1]', 'undefined'],
    ['(1/x)^0', 'x in [0, 1]', 'undefined'],
    ['1/0', 'x in [0, 1]', 'undefined'],
  ])('%s for %s is %s', (formula, range, sign) => expect(sharpened(formula, range)).toBe(sign));

  test('only a failure to enclose is passed over', () => {
    const { box } = parse('1 > 0');
    expect(() => ifEnclosed(() => box.arithmetic.spend(1e9))).toThrow(/cap/);
  });

  test.each([
    [undefined, 220],
    [24, 25],
  ])('no enclosure of a random formula misses its value, with digits = %s', (digits, count) => {
    const random = seededRandom(count);
    let checked = 0;
    for (let trial = 0; trial < count; trial++) {
      const [formula, x, y] = [randomFormula(random, 3), randomRange(random, 'x'), randomRange(random, 'y')];
      const { larger: f, box } = parse(`${formula.text} > 0`, [x.text, y.text], [], digits);
      const centre = new Box(box.arithmetic, box.ranges);
      const enclosures = [
        () => box.enclose(f),
        () => box.sharpen(f),
        () => LEAVES['mean-value']({ f, box: centre }),
      ].flatMap((way) => ifEnclosed(way) ?? []);
      for (let i = 0; i < 4 && enclosures.length > 0; i++) {
        const value = formula.at({ x: x.points[i], y: y.points[(i + trial) % 4] });
        // At an end such as 1/3, the reference itself is rounded, and may just leave the domain.
        if (!value.isFinite() && /1\/3|exp|\^/.test(x.text + y.text + formula.text)) continue;
        for (const enclosure of enclosures) {
          const { lo, hi } = box.arithmetic.rationalEnds(enclosure);
          const misses =
            !value.isFinite() ||
            (lo && value.lt(precise(lo).minus(1e-22))) ||
            (hi && value.gt(precise(hi).plus(1e-22))) ||
            (enclosure.nonzero && value.isZero());
          expect(Boolean(misses), `${formula.text} for ${x.text}, ${y.text}`).toBe(false);
          checked++;
        }
      }
    }
    expect(checked).toBeGreaterThan(3 * count);
  });
});
