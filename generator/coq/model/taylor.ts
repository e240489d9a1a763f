// Taylor models in one variable, as the Interval library has them. They see through cancellation that slopes do not.
// The remainders here are Lagrange's, and the library's are sharper.
import { indexOf, type Term } from '../terms.ts';
import type { Enclosure, Intervals } from './intervals.ts';

export const TAYLOR_DEGREE = 6;

/** A polynomial in the distance from the centre, and an enclosure of what it leaves out. */
export interface TaylorModel<T> {
  readonly coefficients: readonly Enclosure<T>[];
  readonly rest: Enclosure<T>;
}

type Outer = 'reciprocal' | 'sqrt' | 'exp' | 'ln' | 'sin' | 'cos' | 'atan';

/** The operations on the Taylor models of one range. */
export class TaylorModels<T> {
  readonly #intervals: Intervals<T>;
  readonly #centre: Enclosure<T>;
  readonly #distance: Enclosure<T>;
  readonly #zero: Enclosure<T>;

  constructor(intervals: Intervals<T>, range: Enclosure<T>) {
    this.#intervals = intervals;
    this.#centre = range && intervals.middle(range);
    this.#distance = intervals.sub(range, this.#centre);
    this.#zero = intervals.integer(0);
  }

  constant = (value: Enclosure<T>): TaylorModel<T> => ({ coefficients: [value], rest: this.#zero });

  variable = (): TaylorModel<T> => ({ coefficients: [this.#centre, this.#intervals.integer(1)], rest: this.#zero });

  #horner(coefficients: readonly Enclosure<T>[]): Enclosure<T> {
    const i = this.#intervals;
    return coefficients.reduceRight((value, coefficient) => i.add(i.mul(value, this.#distance), coefficient));
  }

  enclose = ({ coefficients, rest }: TaylorModel<T>): Enclosure<T> =>
    this.#intervals.add(this.#horner(coefficients), rest);

  #neg({ coefficients, rest }: TaylorModel<T>): TaylorModel<T> {
    return { coefficients: coefficients.map(this.#intervals.neg), rest: this.#intervals.neg(rest) };
  }

  #add(a: TaylorModel<T>, b: TaylorModel<T>): TaylorModel<T> {
    const i = this.#intervals;
    const [longer, shorter] = [a.coefficients, b.coefficients].sort((p, q) => q.length - p.length);
    const coefficients = longer.map((each, k) => (k < shorter.length ? i.add(each, shorter[k]) : each));
    return { coefficients, rest: i.add(a.rest, b.rest) };
  }

  #mul(a: TaylorModel<T>, b: TaylorModel<T>): TaylorModel<T> {
    const i = this.#intervals;
    const all = Array<Enclosure<T>>(a.coefficients.length + b.coefficients.length - 1).fill(this.#zero);
    for (const [j, left] of a.coefficients.entries()) {
      for (const [k, right] of b.coefficients.entries()) all[j + k] = i.add(all[j + k], i.mul(left, right));
    }
    const beyond = this.#horner([...all.slice(TAYLOR_DEGREE + 1), this.#zero]);
    const cutOff = i.mul(beyond, i.power(this.#distance, TAYLOR_DEGREE + 1));
    const ofRests = i.add(i.mul(this.enclose(a), b.rest), i.mul(this.#horner(b.coefficients), a.rest));
    return { coefficients: all.slice(0, TAYLOR_DEGREE + 1), rest: i.add(cutOff, ofRests) };
  }

  /** The coefficient k ≥ 1 of a function's series at x, from the earlier ones. */
  #nextCoefficient(outer: Outer, x: Enclosure<T>, earlier: readonly Enclosure<T>[]): Enclosure<T> {
    const i = this.#intervals;
    const k = earlier.length;
    const scaled = (a: Enclosure<T>, n: number, d: number): Enclosure<T> => i.div(i.mul(a, i.integer(n)), i.integer(d));
    const last = earlier[k - 1];
    switch (outer) {
      case 'reciprocal':
        return i.neg(i.div(last, x));
      case 'sqrt':
        return scaled(i.div(last, x), 3 - 2 * k, 2 * k);
      case 'exp':
        return scaled(last, 1, k);
      case 'ln':
        return k === 1 ? i.div(i.integer(1), x) : scaled(i.div(last, x), 1 - k, k);
      case 'sin':
      case 'cos':
        if (k > 1) return scaled(earlier[k - 2], -1, k * (k - 1));
        return outer === 'sin' ? i.cos(x) : i.neg(i.sin(x));
      case 'atan': {
        const top =
          k === 1 ? i.integer(1) : i.add(scaled(i.mul(x, last), 2 - 2 * k, k), scaled(earlier[k - 2], 2 - k, k));
        return i.div(top, i.add(i.integer(1), i.power(x, 2)));
      }
    }
  }

  #series(outer: Outer, x: Enclosure<T>, degree: number): Enclosure<T>[] {
    const i = this.#intervals;
    const series = [outer === 'reciprocal' ? i.div(i.integer(1), x) : i[outer](x)];
    while (series.length <= degree) series.push(this.#nextCoefficient(outer, x, series));
    return series;
  }

  #compose(outer: Outer, inner: TaylorModel<T>): TaylorModel<T> {
    const i = this.#intervals;
    const [first, ...higher] = inner.coefficients;
    const centre = first && i.middle(first);
    const offset = { coefficients: [i.sub(first, centre), ...higher], rest: inner.rest };
    const terms = this.#series(outer, centre, TAYLOR_DEGREE).map(this.constant);
    const { coefficients, rest } = terms.reduceRight((sum, term) => this.#add(this.#mul(sum, offset), term));
    const next = this.#series(outer, this.enclose(inner), TAYLOR_DEGREE + 1).at(-1);
    return { coefficients, rest: i.add(rest, i.mul(next, i.power(this.enclose(offset), TAYLOR_DEGREE + 1))) };
  }

  #power(a: TaylorModel<T>, exponent: number): TaylorModel<T> {
    if (exponent <= 1) return exponent === 1 ? a : this.constant(undefined);
    if (exponent % 2 === 1) return this.#mul(a, this.#power(a, exponent - 1));
    return this.#power(this.#mul(a, a), exponent / 2);
  }

  #abs(a: TaylorModel<T>): TaylorModel<T> {
    const i = this.#intervals;
    const value = this.enclose(a);
    if (i.isPositive(value)) return a;
    return i.isNegative(value) ? this.#neg(a) : { coefficients: [this.#zero], rest: i.abs(value) };
  }

  /** The model of a term, from those of its operands. */
  apply(term: Term, a: TaylorModel<T>, b: TaylorModel<T>): TaylorModel<T> {
    switch (term.operator) {
      case 'variable':
        return this.variable();
      case 'neg':
        return this.#neg(a);
      case '+':
        return this.#add(a, b);
      case '-':
        return this.#add(a, this.#neg(b));
      case '*':
        return this.#mul(a, b);
      case '/':
        return this.#mul(a, this.#compose('reciprocal', b));
      case '^':
        return this.#power(a, indexOf(term));
      case 'Rabs':
        return this.#abs(a);
      case 'sqrt':
      case 'exp':
      case 'ln':
      case 'sin':
      case 'cos':
      case 'atan':
        return this.#compose(term.operator, a);
      default:
        return this.constant(undefined);
    }
  }
}
