import { expect, test } from 'vitest';
import { parseInequality } from '../../verifier/analysis/inequality.ts';

/** A formula, and after "where" its definitions, at x = 3. */
function valueOf(text) {
  const [formula, ...definitions] = text.split(/ where | and /);
  const { box, larger } = parseInequality({ claim: `${formula} > 0`, for: ['x in [3, 3]'], let: definitions });
  return box.enclose(larger).lo;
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
])('%s can be read in two ways, and is refused', (text, fault) => expect(() => valueOf(text)).toThrow(fault));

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
])('%s has one reading', (text, value) => expect(valueOf(text)).toBeCloseTo(value, 8));
