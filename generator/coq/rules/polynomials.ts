// Polynomials with rational coefficients, whose unknowns are terms. An exponent may be negative.
import { ONE, type Rational, ZERO } from '../../../verifier/numbers/rational.ts';
import { add, div, mul, NOUGHT, number, pow, type Term } from '../terms.ts';

interface Monomial {
  readonly coefficient: Rational;
  /** In the order of the terms' ids. */
  readonly factors: readonly (readonly [unknown: Term, exponent: number])[];
}

/** In a fixed order, with no zero coefficient. So equal polynomials are written as the same term. */
export type Polynomial = readonly Monomial[];

const keyOf = ({ factors }: Monomial): string => factors.map(([{ id }, exponent]) => `${id}^${exponent}`).join();

function collected(monomials: readonly Monomial[]): Polynomial {
  const byKey = new Map<string, Monomial>();
  for (const monomial of monomials) {
    const key = keyOf(monomial);
    const coefficient = monomial.coefficient.add(byKey.get(key)?.coefficient ?? ZERO);
    byKey.set(key, { ...monomial, coefficient });
  }
  const sorted = [...byKey.keys()].sort().map((key) => byKey.get(key)!);
  return sorted.filter(({ coefficient }) => coefficient.n !== 0n);
}

function monomialProduct(a: Monomial, b: Monomial): Monomial {
  const exponents = new Map(a.factors);
  for (const [unknown, exponent] of b.factors) exponents.set(unknown, exponent + (exponents.get(unknown) ?? 0));
  const factors = [...exponents].filter(([, exponent]) => exponent !== 0).sort(([p], [q]) => p.id - q.id);
  return { coefficient: a.coefficient.mul(b.coefficient), factors };
}

export const constantPolynomial = (coefficient: Rational): Polynomial => collected([{ coefficient, factors: [] }]);

export const unknownPolynomial = (unknown: Term): Polynomial => [{ coefficient: ONE, factors: [[unknown, 1]] }];

export const sum = (a: Polynomial, b: Polynomial): Polynomial => collected([...a, ...b]);

export const product = (a: Polynomial, b: Polynomial): Polynomial =>
  collected(a.flatMap((left) => b.map((right) => monomialProduct(left, right))));

export const negation = (a: Polynomial): Polynomial => product(a, constantPolynomial(ONE.neg()));

export function polynomialTerm(polynomial: Polynomial): Term {
  const terms = polynomial.map(({ coefficient, factors }) => {
    let term = number(coefficient);
    for (const [unknown, exponent] of factors) {
      const factor = Math.abs(exponent) === 1 ? unknown : pow(unknown, Math.abs(exponent));
      term = exponent > 0 ? mul(term, factor) : div(term, factor);
    }
    return term;
  });
  return terms.length > 0 ? terms.reduce(add) : NOUGHT;
}

/** For a polynomial other than 0. The reciprocal of a sum is a new unknown. */
export function reciprocal(polynomial: Polynomial): Polynomial {
  if (polynomial.length > 1) return unknownPolynomial(div(number(ONE), polynomialTerm(polynomial)));
  const [{ coefficient, factors }] = polynomial;
  return [{ coefficient: ONE.div(coefficient), factors: factors.map(([unknown, exponent]) => [unknown, -exponent]) }];
}
