// Exact powers, exponentials and logarithms. The caller has shown each to be defined on the box.
import { ONE, type Rational, rational, TWO } from '../../numbers/rational.ts';
import { need } from '../intervals.ts';
import { add, type Atom, equals, type Factor, negate, number, onlyAtom } from './polynomial.ts';
import { type Polynomial, rationalValue, scale, type Term } from './polynomial.ts';
import { asPolynomial, type Ring } from './ring.ts';

export const HALF = rational(1n, 2n);

const LARGEST_TRIAL_DIVISOR = 1000n;

/** n as a product of powers. The last base need not be prime. */
function factorise(n: bigint): Map<bigint, bigint> {
  const powers = new Map<bigint, bigint>();
  let rest = n;
  for (let divisor = 2n; divisor <= LARGEST_TRIAL_DIVISOR && divisor * divisor <= rest; divisor++) {
    while (rest % divisor === 0n) {
      powers.set(divisor, (powers.get(divisor) ?? 0n) + 1n);
      rest /= divisor;
    }
  }
  if (rest > 1n) powers.set(rest, (powers.get(rest) ?? 0n) + 1n);
  return powers;
}

/** |value| as a product of powers of integers above 1. */
function primePowers({ n, d }: Rational): [prime: Polynomial, exponent: Rational][] {
  const signed = [...factorise(n), ...[...factorise(d)].map(([prime, count]) => [prime, -count])];
  return signed.map(([prime, count]) => [number(rational(prime)), rational(count)]);
}

/** |value|^exponent */
function powerOfMagnitude(ring: Ring, value: Rational, exponent: Rational): Polynomial {
  const powers = primePowers(value).map(([prime, count]) => ring.wholePower(prime, count.mul(exponent)));
  return powers.reduce((p, q) => ring.multiply(p, q), number(ONE));
}

/** p over the magnitude of its first coefficient, so that multiples of one sum share an atom. */
function withUnitLead(p: Polynomial): Polynomial {
  const { n, d } = p[0].coefficient;
  return scale(p, rational(d, n));
}

const isRootOfNumber = ({ atom, exponent }: Factor): boolean =>
  atom.formula.operator === 'constant' && atom.base !== undefined && equals(exponent, HALF);

const isSurd = (p: Polynomial): boolean => p.every(({ factors }) => factors.every(isRootOfNumber));

/** 1/(a + b√k) = (a − b√k)/(a² − b²k), where the new denominator lacks √k. */
function surdReciprocal(ring: Ring, p: Polynomial): Polynomial {
  need(p.length > 0, 'a conjugate is zero');
  const value = rationalValue(p);
  if (value) return number(ONE.div(value));
  const root = p.at(-1)!.factors[0].atom;
  const conjugate = p.flatMap((term) => (term.factors.some(({ atom }) => atom === root) ? negate([term]) : [term]));
  return ring.multiply(conjugate, surdReciprocal(ring, ring.multiply(p, conjugate)));
}

/** √(a ± √b) = √((a + d)/2) ± √((a − d)/2), where a > 0 and d = √(a² − b). It helps if d is rational. */
function denestedRoot(ring: Ring, p: Polynomial): Polynomial | undefined {
  if (p.length !== 2 || p[0].factors.length > 0 || p[0].coefficient.s < 0n) return undefined;
  const a = p[0].coefficient;
  const b = rationalValue(ring.naturalPower([p[1]], 2n))!;
  if (a.mul(a).compare(b) <= 0) return undefined;
  const d = rationalValue(powerOfMagnitude(ring, a.mul(a).sub(b), HALF));
  if (!d) return undefined;
  const larger = powerOfMagnitude(ring, a.add(d).div(TWO), HALF);
  const smaller = powerOfMagnitude(ring, a.sub(d).div(TWO), HALF);
  return add(larger, p[1].coefficient.s > 0n ? smaller : negate(smaller));
}

const atomsOf = ({ factors }: Term): Polynomial[] => factors.map(({ atom }) => asPolynomial(atom));

export function raise(ring: Ring, p: Polynomial, exponent: Rational): Polynomial {
  const isWhole = exponent.d === 1n;
  if (isWhole && exponent.s > 0n) return ring.naturalPower(p, exponent.n);
  if (p.length === 0) return [];
  const [lead] = p;
  const { isNonnegative } = ring.box.arithmetic;
  if (p.length === 1) {
    // (uv)^r = u^r·v^r, if r is whole or u, v ≥ 0.
    const factors = lead.factors.map((factor) => ({ atom: factor.atom, exponent: factor.exponent.mul(exponent) }));
    if (isWhole)
      return ring.multiply(ring.naturalPower(number(ONE.div(lead.coefficient)), exponent.n), ring.term(ONE, factors));
    if (lead.coefficient.s > 0n && atomsOf(lead).every((atom) => isNonnegative(ring.enclose(atom)))) {
      return ring.multiply(powerOfMagnitude(ring, lead.coefficient, exponent), ring.term(ONE, factors));
    }
  }
  if (isSurd(p)) {
    if (exponent.s < 0n) return raise(ring, surdReciprocal(ring, p), exponent.neg());
    const root = exponent.d === 2n ? denestedRoot(ring, p) : undefined;
    if (root) return ring.naturalPower(root, exponent.n);
  }
  return ring.multiply(powerOfMagnitude(ring, lead.coefficient, exponent), ring.wholePower(withUnitLead(p), exponent));
}

/** exp(Σ c·m) = Π exp(m)^c, and exp(log u) = u. */
export function exponential(ring: Ring, p: Polynomial): Polynomial {
  const powers = p.map((term) => {
    const atom = onlyAtom(term);
    const isLogarithm = atom?.formula.operator === 'log' && atom.argument;
    const base = isLogarithm ? atom.argument : ring.call({ operator: 'exp' }, [{ ...term, coefficient: ONE }]);
    return raise(ring, base, term.coefficient);
  });
  return powers.reduce((a, b) => ring.multiply(a, b), number(ONE));
}

function logarithmOfAtom(ring: Ring, atom: Atom): Polynomial {
  if (atom.formula.operator === 'exp' && atom.argument) return atom.argument;
  return ring.call({ operator: 'log' }, atom.base ?? asPolynomial(atom));
}

/** log(u^r·v) = r·log u + log v, for u, v > 0. */
export function logarithm(ring: Ring, p: Polynomial): Polynomial {
  need(p.length > 0, 'the argument of a logarithm is zero');
  const [lead] = p;
  const parts = primePowers(lead.coefficient).map(([prime, count]) =>
    scale(ring.call({ operator: 'log' }, prime), count),
  );
  const { isPositive } = ring.box.arithmetic;
  if (p.length === 1 && lead.coefficient.s > 0n && atomsOf(lead).every((atom) => isPositive(ring.enclose(atom)))) {
    parts.push(...lead.factors.map(({ atom, exponent }) => scale(logarithmOfAtom(ring, atom), exponent)));
  } else {
    parts.push(ring.call({ operator: 'log' }, withUnitLead(p)));
  }
  return parts.reduce(add, []);
}
