// Sums of coefficients times scales, for 0 < t ≤ w. At each point, some choice of the coefficients gives the value.
import { ifEnclosed } from '../../analysis/box.ts';
import { make } from '../../analysis/expression.ts';
import type { Functions } from '../../numbers/functions.ts';
import type { Interval } from '../../numbers/interval.ts';
import { ONE, type Rational, rational } from '../../numbers/rational.ts';
import type { Algebra } from '../algebra/algebra.ts';
import { negate, number, type Polynomial, rationalValue } from '../algebra/polynomial.ts';
import { raise } from '../algebra/powers.ts';
import { intersection, need, unmarked } from '../intervals.ts';
import { type Field, intervalField, type Smooth, taylorCoefficients } from './coefficients.ts';
import { compareScales, encloseScale, exponentsOf, L, LOGARITHMS, type Scale } from './scales.ts';
import { scalePower, scaleProduct, scaleQuotient, T, UNIT } from './scales.ts';

export interface Coefficient {
  readonly value: Interval;
  /** What it equals, where that is known. It does not depend on t. */
  readonly exact?: Polynomial;
}

interface Term extends Coefficient {
  readonly scale: Scale;
}

/** The term that grows fastest comes first. Only the last may be inexact. */
export type Series = readonly Term[];

/** A longer exact form is dropped, since it seldom cancels and is slow to carry. */
const MAX_EXACT_TERMS = 12;

/** Coefficients cancel by their exact forms, and show their signs by their enclosures. */
function coefficientField(algebra: Algebra): Field<Coefficient> {
  const { arithmetic } = algebra.box;
  const intervals = intervalField(arithmetic);
  function withExact(
    value: Interval,
    operands: Coefficient[],
    exactly: (...p: Polynomial[]) => Polynomial,
  ): Coefficient {
    if (value.exact) return { value, exact: number(value.exact) };
    const forms = operands.flatMap(({ exact }) => (exact ? [exact] : []));
    const exact = forms.length === operands.length ? ifEnclosed(() => exactly(...forms)) : undefined;
    if (!exact || exact.length > MAX_EXACT_TERMS) return { value };
    const plain = rationalValue(exact);
    if (plain) return { value: arithmetic.exactly(plain), exact };
    return {
      value: arithmetic.isNonzero(value) ? value : intersection(arithmetic, value, algebra.enclose(exact)),
      exact,
    };
  }
  return {
    number: (value) => ({ value: arithmetic.exactly(value), exact: number(value) }),
    pi: () => ({ value: arithmetic.pi(), exact: algebra.of(make('pi')) }),
    add: (a, b) => withExact(arithmetic.add(a.value, b.value), [a, b], (p, q) => algebra.sum(p, q)),
    mul: (a, b) => withExact(arithmetic.mul(a.value, b.value), [a, b], (p, q) => algebra.multiply(p, q)),
    apply(g, u) {
      // The enclosure comes first, and shows that g is defined at u.
      const value = intervals.apply(g, u.value);
      return withExact(value, [u], (p) => ('exponent' in g ? raise(algebra, p, g.exponent) : algebra.apply(g, p)));
    },
  };
}

export const growsWithoutBound = (u: Series): boolean => u.length > 0 && compareScales(u[0].scale, UNIT) < 0;

/** Each operation returns only if it is defined for all 0 < t ≤ w. */
export class SeriesArithmetic {
  readonly #arithmetic: Functions;
  readonly #field: Field<Coefficient>;
  readonly #scaleRanges = new Map<string, Interval>();

  /** At most `length` terms are kept. */
  constructor(
    algebra: Algebra,
    readonly w: Interval,
    readonly length: number,
  ) {
    this.#arithmetic = algebra.box.arithmetic;
    this.#field = coefficientField(algebra);
    need(this.#arithmetic.less(w.hi, this.#arithmetic.one.lo), 'the range is too wide for a series');
  }

  #scaleRange(scale: Scale): Interval {
    const key = scale.join();
    if (!this.#scaleRanges.has(key)) this.#scaleRanges.set(key, encloseScale(this.#arithmetic, scale, this.w));
    return this.#scaleRanges.get(key)!;
  }

  /** Contains the sum of the terms, divided by the scale of the first. So it has the sign of the sum. */
  sign(terms: Series): Interval {
    let sum = this.#arithmetic.zero;
    for (const { value, scale } of terms) {
      const ratio = this.#scaleRange(scaleQuotient(scale, terms[0].scale));
      sum = this.#arithmetic.add(sum, this.#arithmetic.mul(value, ratio));
    }
    return sum;
  }

  /** Contains the sum. */
  range(u: Series): Interval {
    return this.#arithmetic.mul(this.sign(u), this.#scaleRange(u.at(0)?.scale ?? UNIT));
  }

  /** Adds up any terms. From the first inexact one on, or past the length, they are folded into one. */
  collect(terms: Series): Series {
    const sorted = terms.toSorted((a, b) => compareScales(a.scale, b.scale));
    const kept: Term[] = [];
    for (const [i, term] of sorted.entries()) {
      const last = kept.at(-1);
      const isAlike = last !== undefined && compareScales(last.scale, term.scale) === 0;
      if (last && !isAlike && (!last.exact || kept.length > this.length)) {
        return kept.with(-1, { scale: last.scale, value: this.sign([last, ...sorted.slice(i)]) });
      }
      if (isAlike) kept.pop();
      const { value, exact } = isAlike ? this.#field.add(last, term) : term;
      if (!this.#arithmetic.isZero(value)) kept.push({ scale: term.scale, value, exact });
    }
    return kept;
  }

  number(value: Rational, scale = UNIT): Series {
    return this.collect([{ ...this.#field.number(value), scale }]);
  }

  add(u: Series, v: Series): Series {
    return this.collect([...u, ...v]);
  }

  multiply(u: Series, v: Series): Series {
    const pairs = u.flatMap((a) => v.map((b) => ({ a, b, scale: scaleProduct(a.scale, b.scale) })));
    pairs.sort((p, q) => compareScales(p.scale, q.scale));
    // Exact products are slow, so those that would be folded anyway are not formed.
    const firstInexact = pairs.find(({ a, b }) => !a.exact || !b.exact);
    const scales = pairs.filter((pair, i) => i === 0 || compareScales(pair.scale, pairs[i - 1].scale) !== 0);
    const cuts = [firstInexact, scales.at(this.length)].flatMap((pair) => (pair ? [pair.scale] : []));
    const products = pairs.map(({ a, b, scale }): Term => {
      const isFolded = cuts.some((cut) => compareScales(scale, cut) >= 0);
      return {
        ...(isFolded ? { value: this.#arithmetic.mul(unmarked(a.value), b.value) } : this.#field.mul(a, b)),
        scale,
      };
    });
    return this.collect(products);
  }

  negate(u: Series): Series {
    return u.map(({ scale, value, exact }) => ({
      scale,
      value: this.#arithmetic.neg(value),
      exact: exact && negate(exact),
    }));
  }

  abs(u: Series): Series {
    const sign = this.sign(u);
    if (this.#arithmetic.isNonnegative(sign)) return u;
    if (this.#arithmetic.isNonpositive(sign)) return this.negate(u);
    return [{ scale: u[0].scale, value: this.#arithmetic.abs(sign) }];
  }

  /** g(c + v) = Σ_{k < n} g⁽ᵏ⁾(c)/k!·v^k + g⁽ⁿ⁾(ξ)/n!·v^n, for some ξ between c and c + v. */
  compose(g: Smooth, u: Series): Series {
    const arithmetic = this.#arithmetic;
    const constant = (c: Coefficient): Series => this.collect([{ ...c, scale: UNIT }]);
    const c = u.find(({ scale }) => compareScales(scale, UNIT) === 0) ?? this.#field.number(rational(0n));
    const v = u.filter((term) => term !== c);
    if (v.length === 0) return constant(this.#field.apply(g, c));

    const values = this.range(u);
    const between = arithmetic.hull(c.value, values);
    const remainder = ifEnclosed(() => taylorCoefficients(intervalField(arithmetic), g, between, this.length).at(-1));
    if (!remainder || growsWithoutBound(u)) return constant(this.#field.apply(g, { value: values }));
    const coefficients = taylorCoefficients(this.#field, g, c, this.length - 1);
    return coefficients.reduceRight(
      (sum, next) => this.add(constant(next), this.multiply(sum, v)),
      constant({ value: remainder }),
    );
  }

  /** u divided by its first scale. */
  #unitPart(u: Series): Series {
    return u.map((term) => ({ ...term, scale: scaleQuotient(term.scale, u[0].scale) }));
  }

  /** (m·v)^r = m^r·v^r, for a scale m > 0. */
  power(u: Series, exponent: Rational): Series {
    if (exponent.d === 1n && exponent.s > 0n) {
      if (exponent.n === 0n) return this.number(ONE);
      const root = this.power(u, rational(exponent.n / 2n));
      const square = this.multiply(root, root);
      return exponent.n % 2n === 0n ? square : this.multiply(square, u);
    }
    const growth = this.number(ONE, scalePower(u.at(0)?.scale ?? UNIT, exponent));
    return this.multiply(growth, this.compose({ exponent }, this.#unitPart(u)));
  }

  /** log(m·v) = log m + log v, for a scale m > 0. */
  log(u: Series): Series {
    const exponents = exponentsOf(u.at(0)?.scale ?? UNIT);
    need(exponents[3].n === 0n, 'a logarithm of a logarithm has no series');
    const ofScale = LOGARITHMS.flatMap(([, minusLog], i) => this.number(exponents[i].neg(), minusLog));
    return this.add(ofScale, this.compose({ operator: 'log' }, this.#unitPart(u)));
  }

  /** exp(log m + v) = m·exp(v). The scale m takes in the terms that grow, where it can. */
  exp(u: Series): Series {
    let growth = UNIT;
    let rest = u;
    for (const [scale, minusLog] of LOGARITHMS) {
      const term = rest.find((other) => compareScales(other.scale, minusLog) === 0);
      const multiple = term?.value.exact;
      const part = multiple && ifEnclosed(() => scalePower(scale, multiple.neg()));
      if (!part) continue;
      growth = scaleProduct(growth, part);
      rest = rest.filter((other) => other !== term);
    }
    if (growsWithoutBound(rest) && compareScales(rest[0].scale, L) < 0) {
      // exp(v) = t^n·exp(v + nL) for any n. This v outgrows L, so the last factor is far from 0 or from ∞.
      const n = rational(BigInt(this.#arithmetic.isNonpositive(rest[0].value) ? this.length : -this.length));
      growth = scaleProduct(growth, scalePower(T, n));
      rest = this.add(rest, this.number(n, L));
    }
    return this.multiply(this.number(ONE, growth), this.compose({ operator: 'exp' }, rest));
  }
}
