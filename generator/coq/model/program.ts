// Evaluates a term as the Interval library does: one operation after another, with or without slopes.
import { indexOf, subterms, type Term, writtenParts } from '../terms.ts';
import type { Enclosure, Intervals } from './intervals.ts';
import { type TaylorModel, TaylorModels } from './taylor.ts';

/** An enclosure for each variable. */
export type Box<T> = readonly Enclosure<T>[];

interface Instruction<T> {
  readonly term: Term;
  /** The places of its operands. */
  readonly a: number;
  readonly b: number;
  /** The value of a term without variables, which is computed once. */
  fixed?: { readonly value: Enclosure<T> };
}

const ELEMENTARY = ['exp', 'ln', 'sin', 'cos', 'atan'];
const COMPOSED = [...ELEMENTARY, 'sqrt', '/', '^'];

export class Program<T> {
  readonly #intervals: Intervals<T>;
  readonly #instructions: Instruction<T>[];
  /** How many of Coq's instructions are elementary functions, how many are not, and how many compose series. */
  readonly counts: Readonly<Record<'elementary' | 'operation' | 'composition', number>>;

  constructor(intervals: Intervals<T>, root: Term) {
    const terms = subterms(root);
    const places = new Map(terms.map((term, place) => [term, place]));
    this.#intervals = intervals;
    this.#instructions = terms.map((term) => {
      const [a = 0, b = 0] = term.operands.map((operand) => places.get(operand));
      return { term, a, b };
    });
    const elementary = terms.filter(({ operator }) => ELEMENTARY.includes(operator)).length;
    const composition = terms.filter((f) => f.variables !== 0 && COMPOSED.includes(f.operator)).length;
    this.counts = { elementary, operation: terms.length - elementary, composition };
  }

  #number({ value }: Term): Enclosure<T> {
    const [numerator, denominator] = writtenParts(value).map((part) => this.#intervals.integer(part));
    return value.d === 1n ? numerator : this.#intervals.div(numerator, denominator);
  }

  #value(term: Term, a: Enclosure<T>, b: Enclosure<T>, box: Box<T>): Enclosure<T> {
    const i = this.#intervals;
    switch (term.operator) {
      case 'number':
        return this.#number(term);
      case 'variable':
        return box[indexOf(term)];
      case 'PI':
        return i.pi();
      case '+':
        return i.add(a, b);
      case '-':
        return i.sub(a, b);
      case '*':
        return i.mul(a, b);
      case '/':
        return i.div(a, b);
      case '^':
        return i.power(a, indexOf(term));
      case 'Rabs':
        return i.abs(a);
      case 'neg':
      case 'sqrt':
      case 'exp':
      case 'ln':
      case 'sin':
      case 'cos':
      case 'atan':
        return i[term.operator](a);
      default:
        return undefined;
    }
  }

  #values(box: Box<T>): Enclosure<T>[] {
    const values: Enclosure<T>[] = [];
    for (const instruction of this.#instructions) {
      const { term, a, b, fixed } = instruction;
      const value = fixed ? fixed.value : this.#value(term, values[a], values[b], box);
      if (term.variables === 0) instruction.fixed ??= { value };
      values.push(value);
    }
    return values;
  }

  enclose(box: Box<T>): Enclosure<T> {
    return this.#values(box).at(-1);
  }

  /** For a term in one variable, by its Taylor model. */
  encloseByTaylor(box: Box<T>, index: number): Enclosure<T> {
    const taylor = new TaylorModels(this.#intervals, box[index]);
    const values = this.#values(box);
    const models: TaylorModel<T>[] = [];
    for (const [place, { term, a, b }] of this.#instructions.entries()) {
      models.push(term.variables === 0 ? taylor.constant(values[place]) : taylor.apply(term, models[a], models[b]));
    }
    return taylor.enclose(models.at(-1)!);
  }

  /** The library's chain rule. It applies it to constants too, so the root of a constant 0 has no slope. */
  #slope(place: number, values: Box<T>, slopes: Box<T>): Enclosure<T> {
    const i = this.#intervals;
    const { term, a, b } = this.#instructions[place];
    const [f, u, v, du, dv] = [values[place], values[a], values[b], slopes[a], slopes[b]];
    switch (term.operator) {
      case 'neg':
        return i.neg(du);
      case '+':
        return i.add(du, dv);
      case '-':
        return i.sub(du, dv);
      case '*':
        return i.add(i.mul(du, v), i.mul(dv, u));
      case '/':
        return i.div(i.sub(du, i.mul(dv, f)), v);
      case '^':
        return i.mul(du, i.mul(i.integer(indexOf(term)), i.power(u, indexOf(term) - 1)));
      case 'Rabs':
        if (i.isNegative(u)) return i.neg(du);
        return i.isPositive(u) ? du : undefined;
      case 'sqrt':
        return i.div(du, i.add(f, f));
      case 'exp':
        return i.mul(du, f);
      case 'ln':
        return f && i.div(du, u);
      case 'sin':
        return i.mul(du, i.cos(u));
      case 'cos':
        return i.mul(du, i.neg(i.sin(u)));
      case 'atan':
        return i.div(du, i.add(i.integer(1), i.power(u, 2)));
      default:
        return undefined;
    }
  }

  /** The term and its slope in one variable. */
  encloseWithSlope(box: Box<T>, index: number): { value: Enclosure<T>; slope: Enclosure<T> } {
    const values = this.#values(box);
    const [zero, one] = [this.#intervals.integer(0), this.#intervals.integer(1)];
    const slopes: Enclosure<T>[] = [];
    for (const [place, { term }] of this.#instructions.entries()) {
      if (term.operands.length > 0) slopes.push(this.#slope(place, values, slopes));
      else slopes.push(term.variables === 1 << index ? one : zero);
    }
    return { value: values.at(-1), slope: slopes.at(-1) };
  }
}
