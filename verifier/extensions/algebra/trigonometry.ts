// Exact sines and cosines, and their inverses.
import { make } from '../../analysis/expression.ts';
import { floor, ONE, type Rational, rational, TWO } from '../../numbers/rational.ts';
import { add, type Atom, negate, number, onlyAtom, type Polynomial, scale, subtract, type Term } from './polynomial.ts';
import { raise } from './powers.ts';
import { asPolynomial, type Ring } from './ring.ts';

/** The sine and the cosine of one angle. */
type Rotation = Record<'sin' | 'cos', Polynomial>;

const HALF = rational(1n, 2n);

/** Multiples of π over this have closed forms here. */
const FINEST_ANGLE = 24n;

const MAX_MULTIPLE_OF_INVERSE = 8n;

export const piTimes = (ring: Ring, r: Rational): Polynomial => scale(ring.opaque(make('pi')), r);

/** cos(rπ) */
function cosineOfTurn(ring: Ring, r: Rational): Polynomial {
  const reduced = r.sub(TWO.mul(rational(floor(r.div(TWO)))));
  if (reduced.compare(ONE) > 0) return cosineOfTurn(ring, TWO.sub(reduced));
  if (reduced.compare(HALF) > 0) return negate(cosineOfTurn(ring, ONE.sub(reduced)));
  const { n, d } = reduced;
  if (d === 1n) return number(ONE);
  if (d === 2n) return [];
  if (d === 3n) return number(HALF);
  // cos(π/5) = (√5 + 1)/4, and cos(2π/5) = (√5 − 1)/4.
  if (d === 5n)
    return scale(add(raise(ring, number(rational(5n)), HALF), number(rational(3n - 2n * n))), rational(1n, 4n));
  if (FINEST_ANGLE % d !== 0n) return ring.call({ operator: 'cos' }, piTimes(ring, reduced));
  // cos a = √((1 + cos 2a)/2), for an acute a.
  return raise(ring, scale(add(number(ONE), cosineOfTurn(ring, reduced.mul(TWO))), HALF), HALF);
}

/** Of asin u, it is (u, √(1 − u²)). Of atan u, it is (u, 1)/√(1 + u²). */
function rotationOfInverse(ring: Ring, { formula, argument }: Atom): Rotation {
  const square = ring.naturalPower(argument!, 2n);
  if (formula.operator === 'asin') return { sin: argument!, cos: raise(ring, subtract(number(ONE), square), HALF) };
  const cos = raise(ring, add(number(ONE), square), HALF.neg());
  return { sin: ring.multiply(argument!, cos), cos };
}

/** The addition formulas. */
function composed(ring: Ring, a: Rotation, b: Rotation): Rotation {
  const sin = add(ring.multiply(a.sin, b.cos), ring.multiply(a.cos, b.sin));
  const cos = subtract(ring.multiply(a.cos, b.cos), ring.multiply(a.sin, b.sin));
  return { sin, cos };
}

const reversed = ({ sin, cos }: Rotation): Rotation => ({ sin: negate(sin), cos });

export function rotation(ring: Ring, angle: Polynomial): Rotation {
  if (angle.length === 0) return { sin: [], cos: number(ONE) };
  for (const term of angle) {
    const atom = onlyAtom(term);
    const r = term.coefficient;
    if (atom?.formula.operator === 'pi' && (angle.length === 1 || r.d <= 2n)) {
      const turn = { sin: cosineOfTurn(ring, HALF.sub(r)), cos: cosineOfTurn(ring, r) };
      return composed(ring, turn, rotation(ring, subtract(angle, [term])));
    }
    const isInverse = atom?.argument && ['asin', 'atan'].includes(atom.formula.operator);
    if (isInverse && r.d === 1n && r.n <= MAX_MULTIPLE_OF_INVERSE) {
      const step = rotationOfInverse(ring, atom);
      const rest = subtract(angle, scale(asPolynomial(atom), rational(r.s)));
      return composed(ring, r.s > 0n ? step : reversed(step), rotation(ring, rest));
    }
  }
  if (angle[0].coefficient.s < 0n) return reversed(rotation(ring, negate(angle)));
  return { sin: ring.call({ operator: 'sin' }, angle), cos: ring.call({ operator: 'cos' }, angle) };
}

/** asin u or atan u. An enclosure suggests an angle in [−π/2, π/2], which is then checked exactly. */
export function inverse(ring: Ring, operator: 'asin' | 'atan', u: Polynomial): Polynomial {
  if (u.length === 0) return [];
  if (u[0].coefficient.s < 0n) return negate(inverse(ring, operator, negate(u)));
  const plain = ring.call({ operator }, u);
  const steps = (ring.box.arithmetic.rounding.approximate(ring.enclose(plain).lo) * Number(FINEST_ANGLE)) / Math.PI;
  const isNearStep = Math.abs(steps - Math.round(steps)) < 1e-6 && 2 * Math.abs(Math.round(steps)) <= FINEST_ANGLE;
  if (!isNearStep) return plain;
  const angle = piTimes(ring, rational(BigInt(Math.round(steps)), FINEST_ANGLE));
  const { sin, cos } = rotation(ring, angle);
  const error = subtract(sin, operator === 'asin' ? u : ring.multiply(u, cos));
  return ring.isZero(error) ? angle : plain;
}

const MAX_WAVE_POWER = 8n;

/** A term with two sines or cosines among its factors, as a sum with fewer. Undefined for any other term. */
export function productToSum(ring: Ring, { coefficient, factors }: Term): Polynomial | undefined {
  const waves = factors.flatMap(({ atom, exponent: { s, n, d } }) => {
    const isWave = atom.argument && ['sin', 'cos'].includes(atom.formula.operator);
    return isWave && s > 0n && d === 1n && n <= MAX_WAVE_POWER ? new Array<Atom>(Number(n)).fill(atom) : [];
  });
  if (waves.length < 2) return undefined;
  const [a, b] = waves;
  const sum = rotation(ring, add(a.argument!, b.argument!));
  const difference = rotation(ring, subtract(a.argument!, b.argument!));
  const twiceProducts: Record<string, Polynomial> = {
    'cos cos': add(difference.cos, sum.cos),
    'sin sin': subtract(difference.cos, sum.cos),
    'sin cos': add(sum.sin, difference.sin),
    'cos sin': subtract(sum.sin, difference.sin),
  };
  const removed = [a, b].map((atom) => ({ atom, exponent: ONE.neg() }));
  const rest = ring.term(coefficient.div(TWO), [...factors, ...removed]);
  return ring.multiply(rest, twiceProducts[`${a.formula.operator} ${b.formula.operator}`]);
}
