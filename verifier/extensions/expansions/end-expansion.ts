// Expands a formula at one end of a variable's range. There t is the distance to the end, or 1/|x| if it is infinite.
import { type Box, ifEnclosed, isInfinite, isPoint, type Side } from '../../analysis/box.ts';
import { dependsOn, type Expression, integer, make, memoised, power } from '../../analysis/expression.ts';
import type { Interval } from '../../numbers/interval.ts';
import { ONE, rational } from '../../numbers/rational.ts';
import { Algebra } from '../algebra/algebra.ts';
import { formulaOf } from '../algebra/polynomial.ts';
import { applied, exp, fraction, log, minus, negated, over, plus, sqrt, times } from '../formulas.ts';
import { ERFC } from '../functions/erfc.ts';
import { LogGamma } from '../functions/log-gamma.ts';
import { intersection, need } from '../intervals.ts';
import { RECIPROCAL, ROOT } from './coefficients.ts';
import { compareScales, scaleQuotient, T, UNIT } from './scales.ts';
import { growsWithoutBound, type Series, SeriesArithmetic } from './series.ts';

export const MAX_SERIES_TERMS = 16;

const pi = (): Expression => make('pi');
const rightAngle = (): Expression => over(pi(), integer(2));

/** Some number in [0, 1]. */
const share = (): Expression => make('hull', [integer(0), integer(1)]);

/** For u > 0, the error of either expansion lies between 0 and the next term (DLMF 7.12.1 and 5.11.1). */
function forLargeArgument(f: Expression, u: Expression): Expression | undefined {
  if (f.operator === 'atan') return minus(rightAngle(), make('atan', [over(integer(1), u)]));
  if (f.special === ERFC) {
    const error = over(times(fraction(3, 4), share()), power(u, 4n));
    const correction = plus(minus(integer(1), over(fraction(1, 2), power(u, 2n))), error);
    return times(over(exp(negated(power(u, 2n))), times(u, sqrt(pi()))), correction);
  }
  if (!isLogGamma(f)) return undefined;
  const head = plus(minus(times(minus(u, fraction(1, 2)), log(u)), u), over(log(times(integer(2), pi())), integer(2)));
  return plus(head, minus(over(fraction(1, 12), u), over(times(fraction(1, 360), share()), power(u, 3n))));
}

const isLogGamma = ({ special }: Expression): boolean => special instanceof LogGamma && special.order === 0;

/** f in terms of the same function at −u. */
function reflected(f: Expression, u: Expression): Expression | undefined {
  const mirror = make(f.operator, [negated(u)], f.value, f.special);
  if (f.operator === 'atan' || f.operator === 'asin') return negated(mirror);
  if (f.operator === 'acos') return minus(pi(), mirror);
  return f.special === ERFC ? minus(integer(2), mirror) : undefined;
}

/** acos u = 2·asin √((1 − u)/2), and both sides are defined for just the same u. */
function forArgumentNearOne(f: Expression, u: Expression): Expression {
  const acos = times(integer(2), make('asin', [sqrt(over(minus(integer(1), u), integer(2)))]));
  return f.operator === 'acos' ? acos : minus(rightAngle(), acos);
}

class EndExpansion {
  readonly series: SeriesArithmetic;
  /** It lacks the end itself. */
  readonly #box: Box;
  readonly #index: number;
  readonly #algebra: Algebra;
  readonly #variable: Series;

  constructor(box: Box, index: number, from: Side, terms: number) {
    const range = box.ranges[index];
    need(!isPoint(range), 'the variable is already fixed');
    this.#box = box.with(index, { ...range, open: { ...range.open, [from]: true } });
    this.#index = index;
    this.#algebra = new Algebra(this.#box);
    const { arithmetic } = box;
    const inward = from === 'lo' ? ONE : ONE.neg();
    if (isInfinite(range, from)) {
      const nearest = from === 'lo' ? range.hi.neg() : range.lo;
      need(nearest.compare(ONE) > 0, 'the range is too wide for a series');
      this.series = new SeriesArithmetic(this.#algebra, arithmetic.exactly(ONE.div(nearest)), terms);
      this.#variable = this.series.number(inward.neg(), scaleQuotient(UNIT, T));
    } else {
      this.series = new SeriesArithmetic(this.#algebra, arithmetic.exactly(range.hi.sub(range.lo)), terms);
      this.#variable = this.series.add(this.series.number(range[from]), this.series.number(inward, T));
    }
  }

  /** It returns only if f is defined on the box. An enclosure of f is a series too, if a poor one. */
  readonly of = memoised<Series>((f) => {
    const expanded = ifEnclosed(() => (dependsOn(f, this.#index) ? this.#expand(f) : this.#constant(f)));
    return expanded ?? this.series.collect([{ scale: UNIT, value: this.#box.enclose(f) }]);
  });

  #constant(f: Expression): Series {
    const exact = this.#algebra.of(f);
    const ofExact = this.#box.enclose(formulaOf(exact));
    const plain = ifEnclosed(() => this.#box.enclose(f)) ?? ofExact;
    return this.series.collect([{ scale: UNIT, value: intersection(this.#box.arithmetic, ofExact, plain), exact }]);
  }

  #expand(f: Expression): Series | undefined {
    const { series } = this;
    const [a, b] = f.operands.map((operand) => this.of(operand));
    switch (f.operator) {
      case 'variable':
        return this.#variable;
      case 'neg':
        return series.negate(a);
      case 'add':
        return series.add(a, b);
      case 'sub':
        return series.add(a, series.negate(b));
      case 'mul':
        return series.multiply(a, b);
      case 'div':
        return series.multiply(a, series.power(b, RECIPROCAL.exponent));
      case 'power':
        return series.power(a, f.value);
      case 'sqrt':
        return series.power(a, ROOT.exponent);
      case 'realPower':
        return series.exp(series.multiply(b, series.log(a)));
      case 'exp':
      case 'log':
      case 'abs':
        return series[f.operator](a);
      case 'min':
      case 'max':
        return this.#extreme(f.operator, a, b);
      case 'hull':
        return undefined;
      default: {
        const rewritten = this.#withoutSingularity(f, a);
        return rewritten ? this.of(rewritten) : series.compose(f, a);
      }
    }
  }

  /** max(a, b) = (a + b + |a − b|)/2, and min has the other sign. */
  #extreme(operator: 'min' | 'max', a: Series, b: Series): Series {
    const { series } = this;
    const difference = series.add(a, series.negate(b));
    const sign = series.sign(difference);
    if (this.#box.arithmetic.isNonnegative(sign)) return operator === 'max' ? a : b;
    if (this.#box.arithmetic.isNonpositive(sign)) return operator === 'max' ? b : a;
    const gap = operator === 'max' ? series.abs(difference) : series.negate(series.abs(difference));
    return series.multiply(series.add(series.add(a, b), gap), series.number(rational(1n, 2n)));
  }

  /** Another formula for f, if its argument tends to a point at which it has no Taylor series. */
  #withoutSingularity(f: Expression, argument: Series): Expression | undefined {
    if (argument.length === 0) return undefined;
    const { arithmetic } = this.#box;
    const [u] = f.operands;
    const [{ scale, value }] = argument;
    if (growsWithoutBound(argument)) {
      const sign = this.series.sign(argument);
      if (arithmetic.isPositive(sign)) return forLargeArgument(f, u);
      return arithmetic.isPositive(arithmetic.neg(sign)) ? reflected(f, u) : undefined;
    }
    if (compareScales(scale, UNIT) > 0) {
      return isLogGamma(f) ? minus(applied(f.special!, plus(u, integer(1))), log(u)) : undefined;
    }
    const tendsToOne = value.exact?.n === 1n && value.exact.d === 1n;
    if (!tendsToOne || (f.operator !== 'asin' && f.operator !== 'acos')) return undefined;
    return value.exact.s > 0n ? forArgumentNearOne(f, u) : reflected(f, u);
  }
}

interface NearEnd {
  /** Contains the values of f on the box without that end. */
  readonly enclosure: Interval;
  /** Whether the term that decides the sign at the end is known exactly. */
  readonly hasExactLead: boolean;
}

/** It returns only if f is defined on the box without that end. */
export function expandAtEnd(f: Expression, box: Box, index: number, from: Side, terms: number): NearEnd {
  const expansion = new EndExpansion(box, index, from, terms);
  const series = expansion.of(f);
  return { enclosure: expansion.series.range(series), hasExactLead: series.at(0)?.exact !== undefined };
}
