// Simplifies a goal by known values of functions and by algebra. That shows the equality at a tight end.
import { ONE, type Rational, rational } from '../../../verifier/numbers/rational.ts';
import { coq, type Equality, type Proof, rewritten } from '../goals.ts';
import { type Model, withoutMinMax } from '../model/model.ts';
import {
  call,
  div,
  fraction,
  indexOf,
  isArithmetic,
  mul,
  NOUGHT,
  number,
  PI,
  subterms,
  type Term,
  UNIT,
  visitOnce,
} from '../terms.ts';
import {
  constantPolynomial,
  negation,
  type Polynomial,
  polynomialTerm,
  product,
  reciprocal,
  sum,
  unknownPolynomial,
} from './polynomials.ts';
import { byEquality, type Rule } from './rule.ts';

const MAX_MONOMIALS = 40;
const MAX_EXPONENT = 30;
const MAX_SIZE = 1500;
const SECONDS_PER_OPERATOR = 1e-3;

/** Leaves Coq to show that the divisors, which are constants, are not zero. */
const BY_ALGEBRA = 'field; repeat split; first [ lra | interval with (i_prec 200) ]';

const MINUS_ONE = fraction(-1);
const piOver = (n: number): Term => div(PI, fraction(n));

/** A function, its argument, its value there, and the proof. */
type KnownValue = readonly [name: string, at: Term, value: Term, proof: string];

export const KNOWN_VALUES: readonly KnownValue[] = [
  ['exp', NOUGHT, UNIT, 'exp_0'],
  ['exp', MINUS_ONE, div(UNIT, call('exp', UNIT)), '(eq_trans (exp_Ropp 1) (eq_sym (Rmult_1_l _)))'],
  ['ln', UNIT, NOUGHT, 'ln_1'],
  ['ln', call('exp', UNIT), UNIT, '(ln_exp 1)'],
  ['sin', NOUGHT, NOUGHT, 'sin_0'],
  ['sin', piOver(6), fraction(1, 2), 'ltac:(rewrite sin_PI6; lra)'],
  ['sin', piOver(2), UNIT, 'sin_PI2'],
  ['sin', PI, NOUGHT, 'sin_PI'],
  ['sin', mul(fraction(2), PI), NOUGHT, 'sin_2PI'],
  ['cos', NOUGHT, UNIT, 'cos_0'],
  ['cos', piOver(3), fraction(1, 2), 'ltac:(rewrite cos_PI3; lra)'],
  ['cos', piOver(2), NOUGHT, 'cos_PI2'],
  ['cos', PI, MINUS_ONE, 'cos_PI'],
  ['cos', mul(fraction(2), PI), UNIT, 'cos_2PI'],
  ['atan', NOUGHT, NOUGHT, 'atan_0'],
  ['atan', UNIT, piOver(4), 'atan_1'],
  ['atan', MINUS_ONE, div(PI, fraction(-4)), 'ltac:(replace (-1) with (Ropp 1) by lra; rewrite atan_opp, atan_1; lra)'],
];

/** Ends an attempt that Coq might not follow. */
class TooHard extends Error {}

function rationalRoot({ s, n, d }: Rational): Rational | undefined {
  const [top, bottom] = [n, d].map((part) => Math.round(Math.sqrt(Number(part))));
  if (s < 0n || !Number.isFinite(top + bottom)) return undefined;
  return BigInt(top) ** 2n === n && BigInt(bottom) ** 2n === d ? rational(BigInt(top), BigInt(bottom)) : undefined;
}

class Simplifier {
  readonly #model: Model;

  constructor(model: Model) {
    this.#model = model;
  }

  #quotient(a: Polynomial, b: Polynomial, divisor: Term): Polynomial {
    const sign = divisor.variables === 0 && withoutMinMax(divisor) === divisor && this.#model.sign(divisor, []);
    if (sign !== 'positive' && sign !== 'negative') throw new TooHard();
    return product(a, reciprocal(b));
  }

  #expand(f: Term, [a, b]: Polynomial[]): Polynomial {
    if (f.operator === 'neg') return negation(a);
    if (f.operator === '+') return sum(a, b);
    if (f.operator === '-') return sum(a, negation(b));
    if (f.operator === '*') return product(a, b);
    if (f.operator === '/') return this.#quotient(a, b, f.operands[1]);
    if (a.length > 1 && indexOf(f) > MAX_EXPONENT) throw new TooHard();
    let power = constantPolynomial(ONE);
    for (let i = 0; i < indexOf(f) && power.length <= MAX_MONOMIALS; i++) power = product(power, a);
    return power;
  }

  /** The normal form that Coq's `field` can confirm. To it, a call of a function is an unknown. */
  readonly #polynomial = visitOnce<Polynomial>((f, again) => {
    if (f.operator === 'number') return constantPolynomial(f.value);
    if (!isArithmetic(f)) return unknownPolynomial(f);
    const expanded = this.#expand(f, f.operands.map(again));
    if (expanded.length > MAX_MONOMIALS) throw new TooHard();
    return expanded;
  });

  #normal = (f: Term): Term => polynomialTerm(this.#polynomial(f));

  #knownValue(name: string, argument: Term): KnownValue | undefined {
    const root = name === 'sqrt' && argument.operator === 'number' ? rationalRoot(argument.value) : undefined;
    if (root) return [name, argument, number(root), 'ltac:(apply sqrt_lem_1; lra)'];
    return KNOWN_VALUES.find(([each, at]) => each === name && this.#normal(at) === argument);
  }

  /** A call of a function of one argument, as a known value or with its argument in normal form. */
  readonly #call = visitOnce<Equality>(({ operator, operands: [operand] }) => {
    const inner = this.#withCallsSimplified(operand);
    const argument = this.#normal(inner.to);
    const known = this.#knownValue(operator, argument);
    if (!known)
      return { to: call(operator, argument), proof: coq`(f_equal ${operator} ${thenAlgebra(inner, argument)})` };
    const [, at, value, proof] = known;
    const atKnownPoint = coq`(f_equal ${operator} ${thenAlgebra(inner, at)})`;
    return { to: value, proof: coq`(eq_trans ${atKnownPoint} (${proof} : ${call(operator, at)} = ${value}))` };
  });

  #withCallsSimplified(f: Term): Equality {
    const calls = subterms(f).filter((each) => each.operands.length === 1 && !isArithmetic(each));
    return rewritten(f, new Map(calls.map((each) => [each, this.#call(each)])));
  }

  simplify(f: Term): Equality {
    const first = this.#withCallsSimplified(f);
    const to = this.#normal(first.to);
    return { to, proof: thenAlgebra(first, to) };
  }
}

/** Extends an equality to a term that is equal by algebra alone. */
function thenAlgebra({ to, proof }: Equality, last: Term): Proof {
  return to === last ? proof : coq`(eq_trans ${proof} (ltac:(${BY_ALGEBRA}) : ${to} = ${last}))`;
}

export const byExactValues: Rule = (goal, search) => {
  if (goal.f.size > MAX_SIZE) return undefined;
  let equality: Equality;
  try {
    equality = new Simplifier(search.model).simplify(goal.f);
  } catch (error) {
    if (error instanceof TooHard) return undefined;
    throw error;
  }
  if (equality.to.size >= goal.f.size) return undefined;
  const reduction = byEquality(goal, equality);
  const fact = search.close(reduction.goal);
  return fact && search.conclude(goal, reduction.script(fact), SECONDS_PER_OPERATOR * goal.f.size);
};
