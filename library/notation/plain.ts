// Writes formulas in the verifier's language, with every product marked and only the brackets that are needed.
import { limitInput } from '../../verifier/reading/limits.ts';

/** A formula as these functions write it: a space stands on each side of a sum's signs, and after a comma. */
export type Plain = string;

/** The text that lies in no bracket. */
function outermost(formula: Plain): string {
  let depth = 0;
  let text = '';
  for (const character of formula) {
    if (character === '(') depth++;
    if (depth === 0) text += character;
    if (character === ')') depth--;
  }
  return text;
}

const SUM = / /;
const SUM_OR_SIGNED = /^-| /;
const SUM_SIGNED_OR_QUOTIENT = /^-|[ /]/;
const LOOSER_THAN_POWER = /^-|[ */]/;
const COMPOUND = /^-|[ */^]/;

function bracketedIf(shape: RegExp, formula: Plain): Plain {
  // A function such as sinc repeats its argument, so nested calls double the text.
  limitInput('formulaLength', formula.length, 'in plain notation the formula is longer than # characters');
  return shape.test(outermost(formula)) ? `(${formula})` : formula;
}

export const isSum = (formula: Plain): boolean => SUM.test(outermost(formula));

/** Whether it is one number, name or call. */
export const isAtom = (formula: Plain): boolean => !COMPOUND.test(outermost(formula));

export const sum = (a: Plain, sign: '+' | '-', b: Plain): Plain => `${a} ${sign} ${bracketedIf(SUM_OR_SIGNED, b)}`;

export const negative = (a: Plain): Plain => `-${bracketedIf(SUM_OR_SIGNED, a)}`;

export const product = (a: Plain, b: Plain): Plain =>
  `${bracketedIf(SUM, a)}*${bracketedIf(SUM_SIGNED_OR_QUOTIENT, b)}`;

export const quotient = (a: Plain, b: Plain): Plain => `${bracketedIf(SUM, a)}/${bracketedIf(LOOSER_THAN_POWER, b)}`;

export const power = (a: Plain, b: Plain): Plain => `${bracketedIf(COMPOUND, a)}^${bracketedIf(COMPOUND, b)}`;

export const call = (name: string, operands: readonly Plain[]): Plain => `${name}(${operands.join(', ')})`;

/** In a template, #1 stands for the first argument. */
const PLACE = /#(\d)/g;

/** The number of arguments that a template takes. */
export const arityOf = (template: string): number =>
  Math.max(0, ...Array.from(template.matchAll(PLACE), (match) => Number(match[1])));

/** A template such as `log(#2)/log(#1)`, with the arguments in their places. */
export function filled(template: string, operands: readonly Plain[]): Plain {
  return template.replace(PLACE, (place: string, position: string, offset: number) => {
    const operand = operands[Number(position) - 1];
    const standsAlone = /(\(|, )$/.test(template.slice(0, offset)) && /[),]/.test(template[offset + place.length]);
    return standsAlone ? operand : bracketedIf(COMPOUND, operand);
  });
}
