// Sums of rational multiples of products of powers of atoms. An atom is a formula that is not taken apart.
import { constant, type Expression, integer, make, power, product } from '../../analysis/expression.ts';
import { isModest } from '../../numbers/interval.ts';
import { ONE, type Rational, ZERO } from '../../numbers/rational.ts';
import { exp, negated, over, plus, sqrt } from '../formulas.ts';
import { need } from '../intervals.ts';

export interface Atom {
  /** Counts atoms in the order in which they were met, so that every run orders them alike. */
  readonly id: number;
  readonly formula: Expression;
  /** What it equals, if it is a number or a sum that stands under a root or in a denominator. */
  readonly base?: Polynomial;
  /** Of a function of one argument. */
  readonly argument?: Polynomial;
}

export interface Factor {
  readonly atom: Atom;
  /** Not 0. It is whole unless the atom is ≥ 0, and positive unless the atom is never 0. */
  readonly exponent: Rational;
}

export interface Term {
  readonly coefficient: Rational;
  /** In the order of their atoms. */
  readonly factors: readonly Factor[];
}

/** No two terms have the same factors, and no coefficient is 0. */
export type Polynomial = readonly Term[];

const MAX_TERMS = 200;

export const equals = (a: Rational, b: Rational): boolean => a.n === b.n && a.d === b.d && a.s === b.s;

export const number = (value: Rational): Polynomial => (value.n === 0n ? [] : [{ coefficient: value, factors: [] }]);

/** The value of a polynomial that has no atom. */
export function rationalValue(p: Polynomial): Rational | undefined {
  if (p.length === 0) return ZERO;
  return p.length === 1 && p[0].factors.length === 0 ? p[0].coefficient : undefined;
}

/** The atom of a term that is a multiple of just that. */
export function onlyAtom({ factors }: Term): Atom | undefined {
  return factors.length === 1 && equals(factors[0].exponent, ONE) ? factors[0].atom : undefined;
}

export const keyOf = ({ factors }: Term): string =>
  factors.map(({ atom, exponent }) => `${atom.id}^${exponent.s * exponent.n}/${exponent.d}`).join();

/** The sum of any terms. */
export function collect(terms: readonly Term[]): Polynomial {
  const byKey = new Map<string, Term>();
  for (const term of terms) {
    const key = keyOf(term);
    const coefficient = byKey.get(key)?.coefficient.add(term.coefficient) ?? term.coefficient;
    need(isModest(coefficient), 'an exact number is too long');
    byKey.set(key, { coefficient, factors: term.factors });
  }
  need(byKey.size <= MAX_TERMS, 'an exact form is too long');
  const sorted = [...byKey.keys()].sort().map((key) => byKey.get(key)!);
  return sorted.filter(({ coefficient }) => coefficient.n !== 0n);
}

export const add = (p: Polynomial, q: Polynomial): Polynomial => collect([...p, ...q]);

export function scale(p: Polynomial, by: Rational): Polynomial {
  if (by.n === 0n) return [];
  return p.map(({ coefficient, factors }) => ({ coefficient: coefficient.mul(by), factors }));
}

export const negate = (p: Polynomial): Polynomial => scale(p, ONE.neg());

export const subtract = (p: Polynomial, q: Polynomial): Polynomial => add(p, negate(q));

/** a^r·a^s = a^(r+s), wherever the left side is defined. */
export function mergeFactors(factors: readonly Factor[]): Factor[] {
  const exponents = new Map<Atom, Rational>();
  for (const { atom, exponent } of factors) exponents.set(atom, exponents.get(atom)?.add(exponent) ?? exponent);
  const merged = [...exponents].map(([atom, exponent]) => ({ atom, exponent }));
  return merged.filter(({ exponent }) => exponent.n !== 0n).sort((a, b) => a.atom.id - b.atom.id);
}

function factorFormula({ atom, exponent }: Factor): Expression {
  const { formula } = atom;
  if (equals(exponent, ONE)) return formula;
  if (exponent.s < 0n) return over(integer(1), factorFormula({ atom, exponent: exponent.neg() }));
  if (exponent.d > 2n || exponent.n > 1000n) return make('realPower', [formula, constant(exponent)]);
  const root = exponent.d === 1n ? formula : sqrt(formula);
  return exponent.n === 1n ? root : power(root, exponent.n);
}

/** exp(u)^r·exp(v)^s = exp(r·u + s·v), which may be in range even if neither factor is. */
function termFormula({ coefficient, factors }: Term): Expression {
  // A product with −1 would be rounded.
  if (coefficient.s < 0n) return negated(termFormula({ coefficient: coefficient.neg(), factors }));
  const exponentials = factors.filter(({ atom }) => atom.formula.operator === 'exp');
  const parts = factors.filter((factor) => !exponentials.includes(factor)).map(factorFormula);
  const powers = exponentials.map(({ atom, exponent }) => product(constant(exponent), atom.formula.operands[0]));
  if (powers.length > 0) parts.push(exp(powers.reduce(plus)));
  return parts.reduce(product, constant(coefficient));
}

/** The least power of an atom, among those that every term has a positive power of. */
function commonFactor(p: Polynomial): Factor | undefined {
  for (const { atom } of p[0].factors) {
    const exponents = p.map(({ factors }) => factors.find((factor) => factor.atom === atom)?.exponent ?? ZERO);
    const [least] = exponents.sort((a, b) => a.compare(b));
    if (least.compare(ZERO) > 0) return { atom, exponent: least };
  }
  return undefined;
}

/** As a formula. Common factors are taken out, which shows more signs. */
export function formulaOf(p: Polynomial): Expression {
  if (p.length === 0) return integer(0);
  if (p.length === 1) return termFormula(p[0]);
  const common = commonFactor(p);
  if (!common) return p.map(termFormula).reduce(plus);
  const inverse = { atom: common.atom, exponent: common.exponent.neg() };
  const rest = p.map(({ coefficient, factors }) => ({ coefficient, factors: mergeFactors([...factors, inverse]) }));
  return product(termFormula({ coefficient: ONE, factors: [common] }), formulaOf(rest));
}
