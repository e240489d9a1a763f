// The exact form of a formula on a box: a polynomial that equals it there, in which equal parts have cancelled.
import { type Box, ifEnclosed, isPoint } from '../../analysis/box.ts';
import { type Expression, make, memoised } from '../../analysis/expression.ts';
import type { Interval } from '../../numbers/interval.ts';
import { ONE, type Rational, rational } from '../../numbers/rational.ts';
import { ERFC } from '../functions/erfc.ts';
import { hypergeometricOf } from '../functions/hypergeometric.ts';
import { LogGamma } from '../functions/log-gamma.ts';
import { need } from '../intervals.ts';
import {
  add,
  equals,
  formulaOf,
  negate,
  number,
  type Polynomial,
  rationalValue,
  scale,
  subtract,
} from './polynomial.ts';
import { exponential, HALF, logarithm, raise } from './powers.ts';
import { type Head, Ring } from './ring.ts';
import { inverse, piTimes, rotation } from './trigonometry.ts';

const LARGEST_EXACT_GAMMA = rational(100n);

export class Algebra extends Ring {
  /** Equals f on the box. It returns only if f is defined on all of it. */
  readonly of = memoised<Polynomial>((f, again) => {
    // Two mentions of a value that lies somewhere in a hull would not cancel.
    need(!f.hasJump, 'a slope at a kink has no exact form');
    const operands = f.operands.map((operand) => again(operand));
    const rebuilt = make(f.operator, operands.map(formulaOf), f.value, f.special);
    // The operands are defined. Either enclosure shows that they lie in the operator's domain.
    if (!ifEnclosed(() => this.box.enclose(f))) this.box.enclose(rebuilt);
    return ifEnclosed(() => this.#combine(f, operands)) ?? this.opaque(rebuilt);
  });

  #combine(f: Expression, [a, b]: Polynomial[]): Polynomial | undefined {
    switch (f.operator) {
      case 'constant':
        return number(f.value);
      case 'variable': {
        const range = this.box.ranges[Number(f.value.n)];
        return isPoint(range) ? number(range.lo) : undefined;
      }
      case 'pi':
        return undefined;
      case 'neg':
        return negate(a);
      case 'add':
        return this.sum(a, b);
      case 'sub':
        return this.sum(a, negate(b));
      case 'mul':
        return this.multiply(a, b);
      case 'div':
        return this.multiply(a, raise(this, b, ONE.neg()));
      case 'power':
        return raise(this, a, f.value);
      case 'sqrt':
        return raise(this, a, HALF);
      case 'realPower':
        return this.#realPower(a, b);
      case 'abs':
        return this.#ordered(a, negate(a))?.max;
      case 'min':
      case 'max':
        return this.#ordered(a, b)?.[f.operator];
      default:
        return this.apply(f, a);
    }
  }

  sum(a: Polynomial, b: Polynomial): Polynomial {
    const sum = add(a, b);
    return this.isZero(sum) ? [] : sum;
  }

  #realPower(base: Polynomial, exponent: Polynomial): Polynomial | undefined {
    const fixed = rationalValue(exponent);
    if (fixed) return raise(this, base, fixed);
    if (base.length === 0) return [];
    if (!this.box.arithmetic.isPositive(this.enclose(base))) return undefined;
    return exponential(this, this.multiply(exponent, logarithm(this, base)));
  }

  /** Undefined unless the same one is the larger on all of the box. */
  #ordered(a: Polynomial, b: Polynomial): Record<'min' | 'max', Polynomial> | undefined {
    const lead = this.enclose(this.sum(a, negate(b)));
    if (this.box.arithmetic.isNonnegative(lead)) return { min: b, max: a };
    return this.box.arithmetic.isNonpositive(lead) ? { min: a, max: b } : undefined;
  }

  /** A transcendental function, at an argument that lies in its domain. */
  apply(head: Head, u: Polynomial): Polynomial {
    switch (head.operator) {
      case 'exp':
        return exponential(this, u);
      case 'log':
        return logarithm(this, u);
      case 'sin':
      case 'cos':
        return rotation(this, u)[head.operator];
      case 'asin':
      case 'atan':
        return inverse(this, head.operator, u);
      case 'acos':
        return subtract(piTimes(this, HALF), inverse(this, 'asin', u));
      default: {
        const x = rationalValue(u);
        return (x && this.#specialValue(head, x)) ?? this.call(head, u);
      }
    }
  }

  #specialValue(head: Head, x: Rational): Polynomial | undefined {
    const hypergeometric = hypergeometricOf(head);
    if (x.n === 0n && (hypergeometric || head.special === ERFC)) return number(ONE);
    if (hypergeometric && equals(x, ONE)) return this.of(hypergeometric.valueAtOne());
    const isLogGamma = head.special instanceof LogGamma && head.special.order === 0;
    if (!isLogGamma || x.compare(LARGEST_EXACT_GAMMA) > 0) return undefined;
    // Γ(1) = 1, Γ(1/2) = √π and Γ(x) = (x − 1)·Γ(x − 1).
    if (equals(x, ONE)) return [];
    if (equals(x, HALF)) return scale(logarithm(this, piTimes(this, ONE)), HALF);
    if (x.compare(ONE) < 0) return undefined;
    const previous = number(x.sub(ONE));
    return add(logarithm(this, previous), this.apply(head, previous));
  }
}

/** A formula equal to f on the box. It returns only if f is defined there. */
export const simplified = (box: Box, f: Expression): Expression => formulaOf(new Algebra(box).of(f));

/** Contains every value of f on the box. Where rounding leaves the sign open, it tries the exact form. */
export function encloseExactly(box: Box, f: Expression): Interval {
  const plain = ifEnclosed(() => box.enclose(f));
  if (plain && (plain.exact || box.arithmetic.isNonzero(plain))) return plain;
  return box.enclose(simplified(box, f));
}
