// Formulas and ranges as terms over Coq's reals.
import type { Range, Side } from '../../verifier/analysis/box.ts';
import { type Expression, memoised, type Operator } from '../../verifier/analysis/expression.ts';
import { exactText, type Rational } from '../../verifier/numbers/rational.ts';
import { Refusal, withinCap } from '../../verifier/refusal.ts';

const MAX_TERM_LENGTH = 200_000;

/** A user's name may be no identifier of Coq's, or a keyword. */
export const variableName = (index: number): string => `x${index + 1}`;

/** A rational as an integer or a quotient of integers. */
export function numberTerm(value: Rational): string {
  const text = exactText(value);
  if (/^\d+$/.test(text)) return text;
  const [whole, places] = text.split('.');
  if (places === undefined) return `(${text.replace('/', ' / ')})`;
  const numerator = BigInt(whole + places);
  const denominator = 10n ** BigInt(places.length);
  return `(${numerator} / ${denominator})`;
}

/** Writes a formula, given the terms of its operands. */
type Writer = (operands: readonly string[], f: Expression) => string;

function infix(sign: string): Writer {
  return ([a, b]) => `(${a} ${sign} ${b})`;
}

function prefix(name: string): Writer {
  return (operands) => `(${name} ${operands.join(' ')})`;
}

/** For the operators that arise only in derivatives. A step about a derivative is not exported. */
const noTerm: Writer = () => {
  throw new Refusal('undecided', 'a derivative cannot be written for Coq');
};

const WRITERS: Record<Operator, Writer> = {
  constant: (_, { value }) => numberTerm(value),
  variable: (_, { value }) => variableName(Number(value.n)),
  pi: () => 'PI',
  neg: prefix('-'),
  add: infix('+'),
  sub: infix('-'),
  mul: infix('*'),
  div: infix('/'),
  power: ([base], { value }) => `(${base} ^ ${value.n})`,
  realPower: prefix('Rpower'),
  sqrt: prefix('sqrt'),
  exp: prefix('exp'),
  log: prefix('ln'),
  sin: prefix('sin'),
  cos: prefix('cos'),
  asin: prefix('arcsin'),
  acos: prefix('arccos'),
  atan: prefix('atan'),
  hyp: prefix('F'),
  abs: prefix('Rabs'),
  min: prefix('Rmin'),
  max: prefix('Rmax'),
  special: (_, { special }) => {
    throw new Refusal('undecided', `Coq's Interval library has no ${special!.name}`);
  },
  hypSlope: noTerm,
  hull: noTerm,
  unknown: noTerm,
};

/** A formula written out in full, with no sharing. */
export function term(root: Expression): string {
  const write = memoised<string>((f, again) => {
    const operands = f.operands.map((operand) => again(operand));
    withinCap(operands.join().length <= MAX_TERM_LENGTH, 'the formula is too long to write out');
    return WRITERS[f.operator](operands, f);
  });
  return write(root);
}

/** Such as `0 < x1 <= 1`, from the terms of the two ends. */
export function rangeTerm(index: number, open: Range['open'], ends: Record<Side, string>): string {
  const relation = (side: Side): string => (open[side] ? '<' : '<=');
  return `${ends.lo} ${relation('lo')} ${variableName(index)} ${relation('hi')} ${ends.hi}`;
}

/** Text for a comment. Coq nests comments and reads strings inside them, so those marks are broken up. */
export function comment(text: string): string {
  const oneLine = text.replace(/\s+/g, ' ');
  const harmless = oneLine.replaceAll('(*', '( *').replaceAll('*)', '* )').replaceAll('"', "'");
  return `(* ${harmless} *)`;
}

/** Each distinct subformula, after its operands. */
export function subformulas(root: Expression): Expression[] {
  const all: Expression[] = [];
  const collect = memoised<void>((f, again) => {
    for (const operand of f.operands) again(operand);
    all.push(f);
  });
  collect(root);
  return all;
}
