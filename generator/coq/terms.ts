// Terms over Coq's reals. Unlike the verifier's formulas they are never simplified, so each is just what Coq sees.
import { exactText, type Rational, rational, ZERO } from '../../verifier/numbers/rational.ts';

/** An operator applied to its operands. Equal terms are one object. */
export interface Term {
  /** `number`, `variable`, `neg`, one of `+ - * / ^`, or a name in Coq such as `PI` or `ln`. */
  readonly operator: string;
  readonly operands: readonly Term[];
  /** The value of a number, the index of a variable, or the exponent of `^`. */
  readonly value: Rational;
  readonly id: number;
  /** The variables in it, as a bit mask. */
  readonly variables: number;
  /** The number of operators when it is written out, with no sharing. */
  readonly size: number;
}

const known = new Map<string, Term>();

export function apply(operator: string, operands: readonly Term[] = [], value = ZERO): Term {
  const key = `${operator} ${operands.map(({ id }) => id).join()} ${value.s * value.n}/${value.d}`;
  const existing = known.get(key);
  if (existing) return existing;

  let variables = operator === 'variable' ? 1 << Number(value.n) : 0;
  let size = 1;
  for (const operand of operands) {
    variables |= operand.variables;
    size += operand.size;
  }
  const term = { operator, operands, value, id: known.size, variables, size };
  known.set(key, term);
  return term;
}

export const number = (value: Rational): Term => apply('number', [], value);
export const fraction = (n: number, d = 1): Term => number(rational(BigInt(n), BigInt(d)));
export const variable = (index: number): Term => apply('variable', [], rational(BigInt(index)));
export const call = (name: string, ...operands: Term[]): Term => apply(name, operands);
export const neg = (a: Term): Term => call('neg', a);
export const add = (a: Term, b: Term): Term => call('+', a, b);
export const sub = (a: Term, b: Term): Term => call('-', a, b);
export const mul = (a: Term, b: Term): Term => call('*', a, b);
export const div = (a: Term, b: Term): Term => call('/', a, b);
export const pow = (a: Term, exponent: number): Term => apply('^', [a], rational(BigInt(exponent)));

export const NOUGHT = fraction(0);
export const UNIT = fraction(1);
export const PI = call('PI');

/** The index of a variable, or the exponent of a power. */
export const indexOf = ({ value }: Term): number => Number(value.n);

export const mentions = (f: Term, index: number): boolean => ((f.variables >> index) & 1) === 1;

export const isArithmetic = ({ operator }: Term): boolean => ['neg', '+', '-', '*', '/', '^'].includes(operator);

/** Wraps a function of terms so that it visits each shared subterm once. */
export function visitOnce<T>(visit: (f: Term, again: (f: Term) => T) => T): (f: Term) => T {
  const results = new Map<Term, T>();
  function again(f: Term): T {
    if (!results.has(f)) results.set(f, visit(f, again));
    return results.get(f)!;
  }
  return again;
}

/** Each distinct subterm, after its operands. */
export function subterms(root: Term): Term[] {
  const all: Term[] = [];
  const collect = visitOnce<void>((f, again) => {
    for (const operand of f.operands) again(operand);
    all.push(f);
  });
  collect(root);
  return all;
}

export const withOperands = (f: Term, operands: readonly Term[]): Term => apply(f.operator, operands, f.value);

/** Puts other terms in place of some subterms. */
export function replace(root: Term, replacements: ReadonlyMap<Term, Term>): Term {
  return visitOnce<Term>((f, again) => replacements.get(f) ?? withOperands(f, f.operands.map(again)))(root);
}

export const substitute = (f: Term, index: number, value: Term): Term =>
  replace(f, new Map([[variable(index), value]]));

/** A user's name may be no identifier of Coq's, or a keyword. */
export const variableName = (index: number): string => `x${index + 1}`;

/** The integers that Coq sees in a number. A long decimal keeps its power of ten, so that a reader knows it. */
export function writtenParts(value: Rational): [numerator: bigint, denominator: bigint] {
  const [whole, places] = exactText(value).split('.');
  const isPlain = value.d <= 25n || value.d % 5n !== 0n;
  if (places === undefined || isPlain) return [value.s * value.n, value.d];
  return [BigInt(whole + places), 10n ** BigInt(places.length)];
}

function numberText(value: Rational): string {
  const [numerator, denominator] = writtenParts(value);
  if (denominator !== 1n) return `(${numerator} / ${denominator})`;
  return numerator < 0n ? `(${numerator})` : `${numerator}`;
}

/** A term in Coq's syntax. */
export function text(f: Term): string {
  if (f.operator === 'number') return numberText(f.value);
  if (f.operator === 'variable') return variableName(indexOf(f));
  const operands = f.operands.map(text);
  // Coq reads "- 3" as one number.
  if (f.operator === 'neg') return f.operands[0].operator === 'number' ? `(Ropp ${operands[0]})` : `(- ${operands[0]})`;
  if (f.operator === '^') return `(${operands[0]} ^ ${indexOf(f)})`;
  if (isArithmetic(f)) return `(${operands.join(` ${f.operator} `)})`;
  return operands.length === 0 ? f.operator : `(${f.operator} ${operands.join(' ')})`;
}

/** Text for a comment. Coq nests comments and reads strings inside them, so those marks are broken up. */
export function comment(words: string): string {
  const oneLine = words.replace(/\s+/g, ' ');
  const harmless = oneLine.replaceAll('(*', '( *').replaceAll('*)', '* )').replaceAll('"', "'");
  return `(* ${harmless} *)`;
}
