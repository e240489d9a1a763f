// Values of a formula at points: in floating point for a search, and as enclosures where rounding would mislead it.
import { Box, ifEnclosed, pointRange } from '../../verifier/analysis/box.ts';
import { type Expression, make, type Operator, variable } from '../../verifier/analysis/expression.ts';
import { Functions } from '../../verifier/numbers/functions.ts';
import { decimalText, type Rational } from '../../verifier/numbers/rational.ts';
import { doubleRounding } from '../../verifier/numbers/rounding.ts';

/** From the value of each variable. NaN or infinite where the formula is undefined. */
export type Estimate = (values: readonly number[]) => number;

export const toDouble = (value: Rational): number => Number(decimalText(value, 'down', 20));

export const fromDouble = (value: number): Rational => doubleRounding().toRational(value);

export interface Enclosure {
  readonly lo: Rational;
  readonly hi: Rational;
  /** The arithmetic that gave it. Undefined for doubles. */
  readonly digits?: number;
}

/** Beyond doubles, for cancellation near a singular point. */
const PRECISIONS = [undefined, 50, 150];

/** An enclosure of f at a point, in the first arithmetic that makes it narrower than `width`, or else in the last. */
export function encloseAt(f: Expression, point: readonly Rational[], width: number): Enclosure | undefined {
  let enclosure: Enclosure | undefined;
  for (const digits of PRECISIONS) {
    const arithmetic = new Functions(digits);
    const value = ifEnclosed(() => new Box(arithmetic, point.map(pointRange)).enclose(f));
    if (!value) continue;
    const lo = value.exact ?? arithmetic.rounding.toRational(value.lo);
    const hi = value.exact ?? arithmetic.rounding.toRational(value.hi);
    enclosure = { lo, hi, digits };
    if (toDouble(hi.sub(lo)) <= width) break;
  }
  return enclosure;
}

/** ₂F₁(1/2, 1/2; 5/2; z). The closed form cancels near 0, where the series is quick. */
function hyp(z: number): number {
  if (z > 0.25) return (0.75 * ((2 * z - 1) * Math.asin(Math.sqrt(z)) + Math.sqrt(z * (1 - z)))) / (z * Math.sqrt(z));
  if (!(z >= 0)) return NaN;
  let sum = 0;
  let term = 1;
  for (let k = 0; term > 1e-17; k++) {
    sum += term;
    term *= (z * (k + 0.5) * (k + 0.5)) / ((k + 2.5) * (k + 1));
  }
  return sum;
}

type Operation = (a: number, b: number) => number;

const OPERATIONS: Partial<Record<Operator, Operation>> = {
  neg: (a) => -a,
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  div: (a, b) => (b === 0 ? NaN : a / b),
  min: Math.min,
  max: Math.max,
  realPower: (a, b) => (a > 0 || (a === 0 && b > 0) ? a ** b : NaN),
  sqrt: Math.sqrt,
  exp: Math.exp,
  log: (a) => (a > 0 ? Math.log(a) : NaN),
  sin: Math.sin,
  cos: Math.cos,
  asin: Math.asin,
  acos: Math.acos,
  atan: Math.atan,
  abs: Math.abs,
  hyp,
};

const MAX_REMEMBERED = 100_000;

/** Any other function of one argument is taken from the verifier. That is slow, so its values are remembered. */
function borrowedOperation(f: Expression): Operation {
  const applied = make(f.operator, [variable(0)], f.value, f.special);
  const known = new Map<number, number>();
  return (a) => {
    if (!Number.isFinite(a)) return NaN;
    if (known.size > MAX_REMEMBERED) known.clear();
    if (!known.has(a)) {
      const value = ifEnclosed(() => new Box(new Functions(), [pointRange(fromDouble(a))]).enclose(applied));
      known.set(a, value ? (Number(value.lo) + Number(value.hi)) / 2 : NaN);
    }
    return known.get(a)!;
  };
}

function operationOf(f: Expression): Operation {
  if (f.operator !== 'power') return OPERATIONS[f.operator] ?? borrowedOperation(f);
  const exponent = Number(f.value.n);
  return exponent === 2 ? (a) => a * a : (a) => a ** exponent;
}

interface Instruction {
  readonly operation: Operation;
  readonly first: number;
  readonly second: number;
  readonly result: number;
  /** A relative error of a few roundings. */
  readonly disturbance: number;
}

/** A formula as a list of operations on registers. */
class Program {
  readonly #registers: number[] = [];
  readonly #registerOf = new Map<Expression, number>();
  readonly #inputs: (readonly [register: number, index: number])[] = [];
  readonly #instructions: Instruction[] = [];
  readonly #output: number;

  constructor(f: Expression) {
    this.#output = this.#add(f);
  }

  #add(f: Expression): number {
    const known = this.#registerOf.get(f);
    if (known !== undefined) return known;
    const [first, second = first] = f.operands.map((operand) => this.#add(operand));
    const result = this.#registers.length;
    this.#registers.push(f.operator === 'pi' ? Math.PI : toDouble(f.value));
    this.#registerOf.set(f, result);
    if (f.operator === 'variable') this.#inputs.push([result, Number(f.value.n)]);
    if (f.operands.length > 0) {
      const roundings = (result % 2 === 0 ? 1 : -1) * (1 + ((result * 3) % 7));
      const disturbance = roundings * Number.EPSILON;
      this.#instructions.push({ operation: operationOf(f), first, second, result, disturbance });
    }
    return result;
  }

  /** Each result is disturbed in this direction, or not at all. */
  run(values: readonly number[], direction: 0 | 1 | -1): number {
    const registers = this.#registers;
    for (const [register, index] of this.#inputs) registers[register] = values[index];
    for (const { operation, first, second, result, disturbance } of this.#instructions) {
      const value = operation(registers[first], registers[second]);
      registers[result] = value * (1 + direction * disturbance);
    }
    return registers[this.#output];
  }
}

export function roughEstimate(f: Expression): Estimate {
  const program = new Program(f);
  return (values) => program.run(values, 0);
}

/** Each takes milliseconds. */
const MAX_ENCLOSURES = 1500;

/**
 * For a search for a minimum. It evaluates twice, with different roundings. Where the two differ by more than
 * `accuracy` it takes an enclosure, and once those are used up it errs upwards.
 */
export function carefulEstimate(f: Expression, accuracy: number): Estimate {
  const program = new Program(f);
  let enclosuresLeft = MAX_ENCLOSURES;
  return (values) => {
    const value = program.run(values, 0);
    if (!Number.isFinite(value)) return value;
    let noise = Math.abs(value - program.run(values, 1));
    // At the edge of a function's domain, only one direction stays inside it.
    if (Number.isNaN(noise)) noise = Math.abs(value - program.run(values, -1));
    const allowed = Math.max(accuracy, 1e-13) * Math.max(1, Math.abs(value));
    if (noise <= allowed) return value;
    if (enclosuresLeft === 0) return value + 4 * (noise || 0);
    enclosuresLeft--;
    const enclosure = encloseAt(f, values.map(fromDouble), allowed);
    return enclosure ? toDouble(enclosure.hi) : NaN;
  };
}
