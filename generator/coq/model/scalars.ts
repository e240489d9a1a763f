// The numbers in which Coq's arithmetic is imitated. They round to nearest, and no proof rests on them.
import { Decimal } from 'decimal.js';

export type Elementary = 'sqrt' | 'exp' | 'ln' | 'sin' | 'cos' | 'atan';

/** One precision, with numbers of the type T. */
export interface Scalars<T> {
  /** The precision that Coq is to use. Without it, Coq takes the machine's doubles. */
  readonly bits?: number;
  /** At least the relative error of one operation, both here and in Coq. */
  readonly unit: number;
  /** About how many times slower than with doubles an operation is, and an elementary function. */
  readonly slowdown: { readonly operation: number; readonly elementary: number };
  readonly pi: T;
  from(value: number | string): T;
  approximate(a: T): number;
  add(a: T, b: T): T;
  mul(a: T, b: T): T;
  div(a: T, b: T): T;
  neg(a: T): T;
  less(a: T, b: T): boolean;
  elementary(name: Elementary, a: T): T;
}

export const DOUBLES: Scalars<number> = {
  unit: 2 ** -52,
  slowdown: { operation: 1, elementary: 2 },
  pi: Math.PI,
  from: Number,
  approximate: (a) => a,
  add: (a, b) => a + b,
  mul: (a, b) => a * b,
  div: (a, b) => a / b,
  neg: (a) => -a,
  less: (a, b) => a < b,
  elementary: (name, a) => Math[name === 'ln' ? 'log' : name](a),
};

const SPARE_BITS = 8;

export function decimals(digits: number): Scalars<Decimal> {
  const Precise = Decimal.clone({ precision: digits });
  const scale = (digits / 30) ** 2;
  return {
    bits: Math.ceil(digits * Math.log2(10)) + SPARE_BITS,
    unit: 10 ** (1 - digits),
    slowdown: { operation: 150 * scale, elementary: 10_000 * scale },
    pi: Precise.acos(-1),
    from: (value) => new Precise(value),
    approximate: (a) => a.toNumber(),
    add: (a, b) => a.add(b),
    mul: (a, b) => a.mul(b),
    div: (a, b) => a.div(b),
    neg: (a) => a.neg(),
    less: (a, b) => a.lt(b),
    elementary: (name, a) => a[name](),
  };
}
