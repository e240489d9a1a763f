// Formulas and ranges as terms over Coq's reals.
import type { Range } from '../../verifier/analysis/box.ts';
import { type Expression, memoised } from '../../verifier/analysis/expression.ts';
import { exactText, type Rational } from '../../verifier/numbers/rational.ts';
import { withinCap } from '../../verifier/refusal.ts';

const MAX_TERM_LENGTH = 200_000;
const INFIX: Record<string, string> = { add: '+', sub: '-', mul: '*', div: '/' };
const PREFIX: Record<string, string> = {
  neg: '-',
  abs: 'Rabs',
  log: 'ln',
  asin: 'arcsin',
  acos: 'arccos',
  hyp: 'F',
  min: 'Rmin',
  max: 'Rmax',
  realPower: 'Rpower',
};

/** A user's name may be no identifier of Coq's, or a keyword. */
export const variableName = (index: number): string => `x${index + 1}`;

export function numberTerm(value: Rational): string {
  const [whole, places] = exactText(value).split('.');
  const text =
    places === undefined ? whole.replace('/', ' / ') : `${BigInt(whole + places)} / 1${'0'.repeat(places.length)}`;
  return /^\d+$/.test(text) ? text : `(${text})`;
}

export function term(root: Expression): string {
  return memoised<string>(({ operator, operands, value }, again) => {
    if (operator === 'constant') return numberTerm(value);
    if (operator === 'variable') return variableName(Number(value.n));
    if (operator === 'pi') return 'PI';
    const parts = operands.map((operand) => again(operand));
    withinCap(parts.join().length <= MAX_TERM_LENGTH, 'the formula is too long to write out');
    if (operator === 'power') return `(${parts[0]} ^ ${value.n})`;
    return INFIX[operator]
      ? `(${parts.join(` ${INFIX[operator]} `)})`
      : `(${PREFIX[operator] ?? operator} ${parts.join(' ')})`;
  })(root);
}

export function rangeTerm(index: number, { open }: Range, [from, to]: readonly string[]): string {
  return `${from} ${open.lo ? '<' : '<='} ${variableName(index)} ${open.hi ? '<' : '<='} ${to}`;
}

/** Text for a comment. Coq nests comments and reads strings inside them, so those marks are broken up. */
export const comment = (text: string): string =>
  `(* ${text.replace(/\s+/g, ' ').replace(/\(\*/g, '( *').replace(/\*\)/g, '* )').replace(/"/g, "'")} *)`;

export function subformulas(root: Expression): Expression[] {
  const all: Expression[] = [];
  memoised<void>((f, again) => {
    f.operands.forEach((operand) => again(operand));
    all.push(f);
  })(root);
  return all;
}
