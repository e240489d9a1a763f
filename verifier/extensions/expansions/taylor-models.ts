// Taylor models. Each free variable is centre + radius·s, with s in [−1, 1]. A model of f is a polynomial in those s
// with interval coefficients: at each point of the box, some choice of coefficients from them gives the value of f.
import { type Box, ifEnclosed, isPoint } from '../../analysis/box.ts';
import { type Expression, integer, memoised } from '../../analysis/expression.ts';
import type { Functions } from '../../numbers/functions.ts';
import { type Interval, point } from '../../numbers/interval.ts';
import { TWO } from '../../numbers/rational.ts';
import { over } from '../formulas.ts';
import { intersection, need, roughSize, rounded, symmetric, unmarked } from '../intervals.ts';
import { type Field, intervalField, RECIPROCAL, ROOT, type Smooth, taylorCoefficients } from './coefficients.ts';

export const MAX_ORDER = 15;

/** A monomial has the exponent of variable i in bits 4i to 4i + 3. So the product of two is their sum. */
type Monomial = number;

const MAX_VARIABLES = 8;
const ODD_EXPONENTS = 0x11111111;

export const monomialOf = (index: number): Monomial => (1 << (4 * index)) >>> 0;

/** The terms of one degree. */
type Layer = Map<Monomial, Interval>;

export interface Model {
  readonly constant: Interval;
  /** Entry i has degree i + 1. */
  readonly layers: readonly Layer[];
}

const flat = (constant: Interval): Model => ({ constant, layers: [] });

/** f as a product, taken apart through this many levels. The factor `kept` stays whole. */
function factorsOf(f: Expression, kept?: Expression, levels = 3): Expression[] {
  if (levels === 0 || f === kept) return [f];
  const [a, b] = f.operands;
  const inner = (operand: Expression): Expression[] => factorsOf(operand, kept, levels - 1);
  if (f.operator === 'neg') return [integer(-1), ...inner(a)];
  if (f.operator === 'mul') return [...inner(a), ...inner(b)];
  return f.operator === 'div' && b.variables === 0 ? [...inner(a), over(integer(1), b)] : [f];
}

export class TaylorModels {
  readonly #arithmetic: Functions;
  readonly #field: Field<Interval>;

  /** Terms above degree `order` are bounded, and added to the constant. */
  constructor(
    readonly box: Box,
    readonly order: number,
  ) {
    this.#arithmetic = box.arithmetic;
    this.#field = { ...intervalField(box.arithmetic), number: (value) => rounded(box.arithmetic, value) };
  }

  /** A model of f. It returns only if f is defined on the box. An enclosure is a model too, if a poor one. */
  readonly of = memoised<Model>((f) => {
    const expanded = f.variables === 0 ? undefined : ifEnclosed(() => this.#expand(f));
    return expanded ?? flat(unmarked(this.box.enclose(f)));
  });

  /** Contains every value of f on the box. */
  enclose(f: Expression): Interval {
    const bound = this.#range(this.of(f));
    const plain = ifEnclosed(() => this.box.enclose(f));
    return plain ? intersection(this.#arithmetic, bound, plain) : bound;
  }

  #expand(f: Expression): Model | undefined {
    const [u] = f.operands;
    const [a, b] = f.operands.map((operand) => this.of(operand));
    switch (f.operator) {
      case 'variable':
        return this.#variable(Number(f.value.n));
      case 'neg':
        return this.#negate(a);
      case 'add':
        return this.#add(a, b);
      case 'sub':
        return this.#add(a, this.#negate(b));
      case 'mul':
        return this.#withLogarithm(f) ?? this.#multiply(a, b);
      case 'div':
        return this.#multiply(a, this.#compose(RECIPROCAL, b, this.enclose(f.operands[1])));
      case 'power':
        return this.#power(a, Number(f.value.n));
      case 'sqrt':
        return this.#compose(ROOT, a, this.enclose(u));
      case 'realPower': {
        const exponent = this.#multiply(b, this.#compose({ operator: 'log' }, a, this.enclose(u)));
        return this.#compose({ operator: 'exp' }, exponent, this.#range(exponent));
      }
      case 'abs':
        return this.#larger(a, this.#negate(a), this.#arithmetic.abs(this.enclose(u)));
      case 'max':
      case 'min':
        return this.#extreme(f, a, b);
      case 'hull':
        return undefined;
      default:
        return this.#compose(f, a, this.enclose(u));
    }
  }

  #variable(index: number): Model | undefined {
    const range = this.box.ranges[index];
    if (isPoint(range) || index >= MAX_VARIABLES) return undefined;
    // An infinite end is too large for the arithmetic, so an unbounded variable gets no terms.
    const radius = rounded(this.#arithmetic, range.hi.sub(range.lo).div(TWO));
    const constant = rounded(this.#arithmetic, range.hi.add(range.lo).div(TWO));
    return { constant, layers: [new Map([[monomialOf(index), radius]])] };
  }

  /** A product with the factors u and log u, where u nears 0. Then u·log u is bounded, though log u is not. */
  #withLogarithm(f: Expression): Model | undefined {
    const arithmetic = this.#arithmetic;
    const logarithm = factorsOf(f).find(({ operator, variables }) => operator === 'log' && variables !== 0);
    if (!logarithm || this.of(logarithm).layers.length > 0) return undefined;
    const [u] = logarithm.operands;
    const factors = factorsOf(f, u);
    // No part of u is its own logarithm, so that is still among the factors.
    if (!factors.includes(u)) return undefined;
    const values = this.enclose(u);
    if (!arithmetic.less(values.hi, arithmetic.fraction(1, 3).lo)) return undefined;
    // The logarithm is defined, so u > 0. Up to 1/e, u·log u falls from 0.
    const at = (x: Interval): Interval =>
      arithmetic.isPositive(x) ? arithmetic.mul(x, arithmetic.log(x)) : arithmetic.zero;
    const pair = flat(arithmetic.hull(at(point(values.lo)), at(point(values.hi))));
    const rest = factors.filter((_, i) => i !== factors.indexOf(logarithm) && i !== factors.indexOf(u));
    return rest.reduce((product, factor) => this.#multiply(product, this.of(factor)), pair);
  }

  #addTerm(layer: Layer, monomial: Monomial, coefficient: Interval): void {
    const known = layer.get(monomial);
    layer.set(monomial, known ? this.#arithmetic.add(known, coefficient) : coefficient);
  }

  #negate({ constant, layers }: Model): Model {
    const negated = (layer: Layer): Layer => new Map([...layer].map(([m, c]) => [m, this.#arithmetic.neg(c)]));
    return { constant: this.#arithmetic.neg(constant), layers: layers.map(negated) };
  }

  #add(a: Model, b: Model): Model {
    const layers = a.layers.map((layer) => new Map(layer));
    for (const [i, layer] of b.layers.entries()) {
      layers[i] ??= new Map();
      for (const [monomial, coefficient] of layer) this.#addTerm(layers[i], monomial, coefficient);
    }
    return { constant: this.#arithmetic.add(a.constant, b.constant), layers };
  }

  /** A monomial lies in [−1, 1], and in [0, 1] if its exponents are even. */
  #layerRange(layer: Layer): Interval {
    const arithmetic = this.#arithmetic;
    let sum = arithmetic.zero;
    for (const [monomial, c] of layer) {
      const isEven = (monomial & ODD_EXPONENTS) === 0;
      sum = arithmetic.add(sum, isEven ? arithmetic.hull(arithmetic.zero, c) : symmetric(arithmetic, c));
    }
    return sum;
  }

  #range({ constant, layers }: Model): Interval {
    return layers.reduce((sum, layer) => this.#arithmetic.add(sum, this.#layerRange(layer)), constant);
  }

  #multiply(a: Model, b: Model, order = this.order): Model {
    const arithmetic = this.#arithmetic;
    const degree = Math.min(order, a.layers.length + b.layers.length);
    const product = Array.from({ length: degree + 1 }, (): Layer => new Map());
    const left = [new Map([[0, a.constant]]), ...a.layers];
    const right = [new Map([[0, b.constant]]), ...b.layers];
    let excess = arithmetic.zero;
    // The range of the layers of b that take layer i of a past the order. There are more of them as i grows.
    let beyond = arithmetic.zero;
    for (const [i, layer] of left.entries()) {
      while (right.length > 0 && i + right.length - 1 > order) {
        beyond = arithmetic.add(beyond, this.#layerRange(right.pop()!));
      }
      if (!arithmetic.isZero(beyond)) excess = arithmetic.add(excess, arithmetic.mul(this.#layerRange(layer), beyond));
      for (const [m, c] of layer) {
        if (arithmetic.isZero(c)) continue;
        for (const [j, other] of right.entries()) {
          for (const [n, d] of other) this.#addTerm(product[i + j], m + n, arithmetic.mul(c, d));
        }
      }
    }
    return { constant: arithmetic.add(product[0].get(0) ?? arithmetic.zero, excess), layers: product.slice(1) };
  }

  #power(a: Model, exponent: number): Model {
    if (exponent === 0) return flat(this.#arithmetic.one);
    if (exponent === 1) return a;
    const root = this.#power(a, Math.floor(exponent / 2));
    const square = this.#multiply(root, root);
    return exponent % 2 === 0 ? square : this.#multiply(square, a);
  }

  /** max(a, b), whose values lie in `values`. */
  #larger(a: Model, b: Model, values: Interval): Model {
    const lead = this.#range(this.#add(a, this.#negate(b)));
    if (this.#arithmetic.isNonnegative(lead)) return a;
    return this.#arithmetic.isNonpositive(lead) ? b : flat(values);
  }

  /** min(a, b) = −max(−a, −b) */
  #extreme({ operator, operands }: Expression, a: Model, b: Model): Model {
    const arithmetic = this.#arithmetic;
    const [first, second] = operands.map((operand) => this.enclose(operand));
    if (operator === 'max') return this.#larger(a, b, arithmetic.max(first, second));
    return this.#negate(this.#larger(this.#negate(a), this.#negate(b), arithmetic.neg(arithmetic.min(first, second))));
  }

  /** g(c + v) = Σ_{k ≤ n} g⁽ᵏ⁾(c)/k!·v^k + g⁽ⁿ⁺¹⁾(ξ)/(n + 1)!·v^(n+1), for some ξ between c and c + v. */
  #compose(g: Smooth, a: Model, values: Interval): Model {
    const arithmetic = this.#arithmetic;
    const { order } = this;
    if (a.layers.length === 0) return flat(this.#field.apply(g, values));
    need(arithmetic.isBounded(a.constant), 'a Taylor model is unbounded');
    const centre = point(
      arithmetic.mul(arithmetic.add(point(a.constant.lo), point(a.constant.hi)), arithmetic.fraction(1, 2)).lo,
    );
    const between = ifEnclosed(() => taylorCoefficients(this.#field, g, arithmetic.hull(values, centre), order + 1));
    if (!between) return flat(this.#field.apply(g, values));
    const remainder = arithmetic.mul(between[order + 1], arithmetic.power(arithmetic.sub(values, centre), order + 1));
    const width = (x: Interval): number => roughSize(arithmetic, arithmetic.sub(x, x));
    if (width(remainder) >= width(between[0])) return flat(between[0]);

    const offset = { constant: arithmetic.sub(a.constant, centre), layers: a.layers };
    const coefficients = taylorCoefficients(this.#field, g, centre, order);
    let sum = flat(coefficients[order]);
    for (let k = order - 1; k >= 0; k--) {
      // It is still to be multiplied k times by the offset, so its terms above degree order − k would be cut anyway.
      const { constant, layers } = this.#multiply(sum, offset, order - k);
      sum = { constant: arithmetic.add(constant, coefficients[k]), layers };
    }
    return { constant: arithmetic.add(sum.constant, remainder), layers: sum.layers };
  }
}
