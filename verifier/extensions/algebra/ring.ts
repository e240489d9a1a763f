// Products of polynomials, and the table of their atoms. Every identity here holds on all of one box.
import { type Box, ifEnclosed } from '../../analysis/box.ts';
import { type Expression, make } from '../../analysis/expression.ts';
import type { Special } from '../../analysis/hooks.ts';
import type { Interval } from '../../numbers/interval.ts';
import { floor, ONE, type Rational, rational, ZERO } from '../../numbers/rational.ts';
import { need } from '../intervals.ts';
import { type Atom, collect, type Factor, formulaOf, mergeFactors, number } from './polynomial.ts';
import { type Polynomial, rationalValue, type Term } from './polynomial.ts';
import { productToSum } from './trigonometry.ts';

/** A function of one argument, as a formula names it. */
export interface Head {
  readonly operator: Expression['operator'];
  readonly special?: Special;
}

/** One product of terms takes about as long as this many operations on doubles. */
const WORK_OF_A_TERM = 20;

const MAX_CLEARED_DENOMINATORS = 6;

export const asPolynomial = (atom: Atom): Polynomial => [{ coefficient: ONE, factors: [{ atom, exponent: ONE }] }];

export class Ring {
  readonly #atoms = new Map<Expression, Atom>();

  constructor(readonly box: Box) {}

  #atom(formula: Expression, parts: Pick<Atom, 'base' | 'argument'>): Atom {
    const atom = this.#atoms.get(formula) ?? { id: this.#atoms.size, formula, ...parts };
    this.#atoms.set(formula, atom);
    return atom;
  }

  /** A formula as an atom. */
  opaque(formula: Expression): Polynomial {
    return asPolynomial(this.#atom(formula, {}));
  }

  /** A function's value as an atom. */
  call({ operator, special }: Head, argument: Polynomial): Polynomial {
    const formula = make(operator, [formulaOf(argument)], ZERO, special);
    return asPolynomial(this.#atom(formula, { argument }));
  }

  /** A power of a polynomial that is kept whole. */
  wholePower(base: Polynomial, exponent: Rational): Polynomial {
    const atom = this.#atom(formulaOf(base), { base });
    return this.term(ONE, [{ atom, exponent }]);
  }

  /** Contains the values of p on the box. */
  enclose(p: Polynomial): Interval {
    return ifEnclosed(() => this.box.enclose(formulaOf(p))) ?? this.box.arithmetic.whole;
  }

  /** One term, after whole powers of a base are multiplied out and products of sines and cosines become sums. */
  term(coefficient: Rational, unmerged: readonly Factor[]): Polynomial {
    this.box.arithmetic.spend(WORK_OF_A_TERM);
    const factors = mergeFactors(unmerged);
    for (const { atom, exponent } of factors) {
      if (!atom.base) continue;
      const whole = floor(exponent);
      const value = rationalValue(atom.base);
      if (whole === 0n || (whole < 0n && !value)) continue;
      const pulled =
        whole > 0n ? this.naturalPower(atom.base, whole) : this.naturalPower(number(ONE.div(value!)), -whole);
      return this.multiply(pulled, this.term(coefficient, [...factors, { atom, exponent: rational(-whole) }]));
    }
    return productToSum(this, { coefficient, factors }) ?? [{ coefficient, factors }];
  }

  multiply(p: Polynomial, q: Polynomial): Polynomial {
    const product = (a: Term, b: Term): Polynomial =>
      this.term(a.coefficient.mul(b.coefficient), [...a.factors, ...b.factors]);
    return collect(p.flatMap((a) => q.flatMap((b) => product(a, b))));
  }

  /** For an exponent ≥ 0, with 0⁰ = 1. */
  naturalPower(p: Polynomial, exponent: bigint): Polynomial {
    need(exponent <= 1000n, 'an exact power is too large');
    if (exponent === 0n) return number(ONE);
    if (exponent === 1n) return p;
    const root = this.naturalPower(p, exponent / 2n);
    const square = this.multiply(root, root);
    return exponent % 2n === 0n ? square : this.multiply(square, p);
  }

  /** True only if p is 0 on the box. A denominator is never 0, so p may be multiplied by it. */
  isZero(p: Polynomial): boolean {
    let cleared = p;
    for (let round = 0; round < MAX_CLEARED_DENOMINATORS && cleared.length > 1; round++) {
      const below = cleared
        .flatMap(({ factors }) => factors)
        .find(({ atom, exponent }) => atom.base && exponent.s < 0n);
      if (!below) return false;
      const by = { atom: below.atom, exponent: below.exponent.neg() };
      const terms = cleared;
      const next = ifEnclosed(() =>
        collect(terms.flatMap((term) => this.term(term.coefficient, [...term.factors, by]))),
      );
      if (!next) return false;
      cleared = next;
    }
    return cleared.length === 0;
  }
}
