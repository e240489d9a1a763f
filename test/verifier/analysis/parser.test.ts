import { describe, expect, test } from 'vitest';
import { parseInequality } from '../../../verifier/analysis/inequality.ts';
import { LIMITS } from '../../../verifier/reading/limits.ts';
import { whileChanged } from '../../support/changes.ts';
import { parse, sumOf, valueOf } from '../../support/formulas.ts';

describe('formulas', () => {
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
    ['x³x', 81],
    ['x^[2]x', 27],
    ['x^{2}x', 27],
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
      ['sin(x, x) > 0', /takes 1 argument,/],
      ['hyp2f1(x) > 0', /takes 4 arguments,/],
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
});

describe('ambiguous text', () => {
  /** A formula, and after "where" its definitions, at x = 3. */
  function read(text) {
    const [formula, ...definitions] = text.split(/ where | and /);
    return valueOf(formula, definitions);
  }

  test.each([
    ['2e1 where e1 = 5', /as e1 is a name/],
    ['12.5E12x_2 where E12x_2 = 5', /as E12x_2 is a name/],
    ['2e1 where e = 5', /as e is a name/],
    ['1 where f(e1) = 2e1 + e1', /two ways/],
    ['e^2-2e+1', /as e is a name/],
    ['c - 12e−1 where c = e', /two ways/],
    ['f(1 - x) where f = x + 1', /f takes no argument/],
    ['G (2x) where G = x', /no argument/],
    ['u(0) where u = x + 1 and v(t) = t', /no argument/],
    ['u( -1/2 ) where u = x + 1', /no argument/],
    ['u(x)^2 where u = x + 1', /no argument/],
    ['u(ab) where ab = 1 and u = x + 1', /no argument/],
    ['u(c_12) where c_12 = 1 and u = x + 1', /no argument/],
    ['max(0,5; x)', /expected "\)"/],
    ['max(x; 0,5)', /expected "\)"/],
    ['min(1,000, x)', /expected "\)"/],
    ['1\u3164 where \u3164 = 2', /invisible/],
  ])('%s can be read in two ways, and is refused', (text, fault) => expect(() => read(text)).toThrow(fault));

  test('e counts as mentioned in a range too', () =>
    expect(() => parseInequality({ claim: '2e-1 > 0', for: ['x in [0, e]'], let: [] })).toThrow(/two ways/));

  test.each([
    ['2e1 where e12 = 5', 20],
    ['2*e1 + 3 e1 where e1 = 5', 25],
    ['2eps where eps = 5', 10],
    ['1 + 2e1 where e2 = 5', 21],
    ['2e+1 + 2e-1', 20.2],
    ['0*e + 1e-1 + 5e-2 + 2e+01 + 2e-10 + 1.5e-1', 20.3],
    ['u(1 - u) where u = x + 1', -12],
    ['u(2x) + u*(0) + u + (1) where u = x + 1', 29],
    ['fg(1 + x) where fg = x', 12],
    ['f*(0) + f + (1) where f = x + 1', 5],
    ['c(x) + f(2) where c = 2 and f = 5', 16],
    ['x(2)', 6],
    ['v(2) where u(t) = t and v(u) = u(3)', 6],
    ['max(0; 5; x) + max(0,5, x) + max(x,0.5, 0,0)', 13],
  ])('%s has one reading', (text, value) => expect(read(text)).toBeCloseTo(value, 8));
});
