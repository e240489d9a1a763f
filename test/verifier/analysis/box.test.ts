import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../generator/random.ts';
import { Box, ifEnclosed } from '../../../verifier/analysis/box.ts';
import { LEAVES } from '../../../verifier/analysis/rules.ts';
import { parse } from '../../support/formulas.ts';
import { precise } from '../../support/oracles.ts';
import { randomFormula, randomRange } from '../../support/random-formulas.ts';

describe('slopes', () => {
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

  test('a slope is taken between the ends of its own variable, and on all of the others', () => {
    const { box, larger } = parse('sqrt(1 - x) + x*y > 0', ['x in (0, 1]', 'y in [0, 1]']);
    expect(box.slope(larger, 0).lo).toBe(-Infinity);
    const openEnds = (index) => box.interior(index).ranges.flatMap(({ open }) => [open.lo, open.hi]);
    expect([0, 1].map(openEnds)).toEqual([
      [true, true, false, false],
      [true, false, true, true],
    ]);
  });
});

describe('enclosures', () => {
  /** What sharpening shows of a formula's sign. */
  function sharpened(formula, ...ranges) {
    const { larger, box } = parse(`${formula} > 0`, ranges);
    const value = ifEnclosed(() => box.sharpen(larger));
    if (!value) return 'undefined';
    const { isZero, isNonnegative, isNonpositive, isNonzero } = box.arithmetic;
    if (isZero(value)) return '= 0';
    if (isNonnegative(value)) return isNonzero(value) ? '> 0' : '>= 0';
    if (isNonpositive(value)) return isNonzero(value) ? '< 0' : '<= 0';
    return isNonzero(value) ? 'nonzero' : 'either';
  }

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

  test('sharpening ends even if the slope asks for the formula again', () =>
    expect(sharpened('sqrt(x^2)', 'x in [-1, 1]')).toBe('>= 0'));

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
      const formula = randomFormula(random, 3);
      const x = randomRange(random, 'x');
      const y = randomRange(random, 'y');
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
