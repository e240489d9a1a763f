// The complementary error function, erfc(x) = 1 − erf(x). It falls from 2 to 0, and erfc(0) = 1.
import { integer, make, power } from '../../analysis/expression.ts';
import type { Special } from '../../analysis/hooks.ts';
import type { Functions } from '../../numbers/functions.ts';
import { type Interval, point } from '../../numbers/interval.ts';
import type { End } from '../../numbers/rounding.ts';
import { exp, negated, over, sqrt, times } from '../formulas.ts';
import { intersection, monotoneImage, need, roughSize } from '../intervals.ts';

/** exp(−x²)/√π */
function bell(arithmetic: Functions, x: Interval): Interval {
  const height = arithmetic.exp(arithmetic.neg(arithmetic.power(x, 2)));
  return arithmetic.div(height, arithmetic.sqrt(arithmetic.pi()));
}

/** erf(x) = 2x·bell(x)·(1 + y/3·(1 + y/5·(1 + …))), with y = 2x² (DLMF 7.6.2). */
function bySeries(arithmetic: Functions, x: Interval): Interval {
  const twice = arithmetic.add(x, x);
  const y = arithmetic.mul(twice, x);
  const terms = 3 * arithmetic.rounding.digits;
  // The later ratios y/(2k + 1) are below 1/2, so the innermost bracket lies in [1, 2].
  need(arithmetic.less(y.hi, arithmetic.rounding.end(terms)), 'a series is outside its range');
  let sum = arithmetic.hull(arithmetic.one, arithmetic.integer(2));
  for (let k = terms; k >= 1; k--) {
    const ratio = arithmetic.div(y, arithmetic.integer(2 * k + 1));
    sum = arithmetic.add(arithmetic.one, arithmetic.mul(ratio, sum));
  }
  const erf = arithmetic.mul(arithmetic.mul(twice, bell(arithmetic, x)), sum);
  return arithmetic.sub(arithmetic.one, erf);
}

/** For x > 0, erfc(x) = bell(x)/(x + (1/2)/(x + (2/2)/(x + (3/2)/(x + …)))) (DLMF 7.9.1). */
function byContinuedFraction(arithmetic: Functions, x: Interval): Interval {
  const { digits } = arithmetic.rounding;
  const size = roughSize(arithmetic, x);
  const depth = digits + Math.ceil((digits * digits) / (size * size));
  // Every part is positive, so each denominator is at least x.
  let denominator: Interval = { lo: x.lo, hi: arithmetic.whole.hi };
  for (let k = depth; k >= 1; k--) {
    const part = arithmetic.div(arithmetic.integer(k), arithmetic.add(denominator, denominator));
    denominator = arithmetic.add(x, part);
  }
  return arithmetic.div(bell(arithmetic, x), denominator);
}

function erfcAt(arithmetic: Functions, end: End): Interval {
  const x = point(end);
  if (arithmetic.isZero(x)) return arithmetic.one;
  if (arithmetic.isNonpositive(x)) {
    // erfc(x) = 2 − erfc(−x)
    const two = arithmetic.integer(2);
    const value = arithmetic.sub(two, erfcAt(arithmetic, arithmetic.rounding.negate(end)));
    return intersection(arithmetic, value, arithmetic.hull(arithmetic.one, two));
  }
  if (!arithmetic.isFinite(end)) return arithmetic.zero;
  const size = roughSize(arithmetic, x);
  const method = 4 * size * size < arithmetic.rounding.digits ? bySeries : byContinuedFraction;
  return intersection(arithmetic, method(arithmetic, x), arithmetic.hull(arithmetic.zero, arithmetic.one));
}

export function encloseErfc(arithmetic: Functions, x: Interval): Interval {
  return { ...monotoneImage(arithmetic, x, (end) => erfcAt(arithmetic, end)), nonzero: true };
}

export const ERFC: Special = {
  name: 'erfc',
  enclose: (box, x) => encloseErfc(box.arithmetic, box.enclose(x)),
  slope: (x) => times(over(integer(-2), sqrt(make('pi'))), exp(negated(power(x, 2n)))),
};
