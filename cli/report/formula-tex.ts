// From the formula language to TeX. The input has been parsed already, so it is known to be well formed.
import { Tokens } from '../../verifier/analysis/tokens.ts';

const tex = String.raw;

const OPENING = ['(', '[', '{'];
const CLOSING = [')', ']', '}'];

/** What may stand between two factors. */
const OPERATORS = new Map(
  Object.entries({
    '+': '+',
    '-': '-',
    '*': tex`\cdot`,
    '/': '/',
    ',': ',',
    ';': ';',
    '=': '=',
    '∞': tex`\infty`,
    '<': '<',
    '>': '>',
    '<=': tex`\le`,
    '>=': tex`\ge`,
    in: tex`\in`,
  }),
);

interface Piece {
  readonly whole: string;
  /** Without its brackets, if it is one pair of them. An exponent or a root shows its extent by itself. */
  readonly inside?: string;
}

const unbracketed = ({ whole, inside }: Piece): string => inside ?? whole;

function letterTex(letter: string): string {
  if (letter === '_') return tex`\_`;
  // KaTeX refuses the italic dotless i, and expands letters such as ℋ to commands that text mode lacks.
  if (letter === '𝚤') return 'ı';
  return /[\u2100-\u214f]/.test(letter) ? tex`{\char${letter.charCodeAt(0)}}` : letter;
}

function nameTex(name: string): string {
  if (name === 'pi') return tex`{\pi}`;
  if (/^[A-Za-zα-ω]$/.test(name)) return name;
  // In text mode, a letter such as ⁿ is not taken for an exponent.
  return tex`\text{${[...name].map(letterTex).join('')}}`;
}

/** In math mode, 1e-3 would look like 1·e − 3. */
const numberTex = (number: string): string => (/e/i.test(number) ? tex`\text{${number}}` : number);

const bracketTex = (bracket: string): string => ('{}'.includes(bracket) ? `\\${bracket}` : bracket);

/** The two brackets may differ, as in the range (0, 1]. */
function group(tokens: Tokens): Piece {
  const opening = tokens.expect(...OPENING);
  const inside = sequence(tokens);
  const closing = tokens.expect(...CLOSING);
  return { whole: bracketTex(opening) + inside + bracketTex(closing), inside };
}

/** A name, with its primes and arguments. */
function call(tokens: Tokens): string {
  const name = tokens.take('name').text;
  if (name === 'sqrt') return tex`\sqrt{${unbracketed(group(tokens))}}`;
  let head = nameTex(name);
  while (tokens.accept("'")) head += "'";
  return tokens.next.text === '(' ? head + group(tokens).whole : head;
}

function atom(tokens: Tokens): Piece {
  if (tokens.next.kind === 'number') return { whole: numberTex(tokens.take('number').text) };
  if (tokens.next.kind === 'name') return { whole: call(tokens) };
  return group(tokens);
}

/** Signs, roots and exponents bind as they do in the verifier's parser: x^2^3 is x^(2^3). */
function factor(tokens: Tokens): Piece {
  const prefix = tokens.accept('-', '+', '√');
  if (prefix === '√') return { whole: tex`\sqrt{${unbracketed(factor(tokens))}}` };
  if (prefix) return { whole: prefix + factor(tokens).whole };

  const base = atom(tokens);
  const sign = tokens.accept('^', '²', '³');
  if (!sign) return base;
  if (sign === '^') return { whole: `${base.whole}^{${unbracketed(factor(tokens))}}` };
  return { whole: `${base.whole}^{${sign === '²' ? 2 : 3}}` };
}

/** Factors and operators, up to a closing bracket or the end. */
function sequence(tokens: Tokens): string {
  const parts: string[] = [];
  let followsFactor = false;
  while (tokens.next.kind !== 'end' && !CLOSING.includes(tokens.next.text)) {
    const operator = tokens.accept(...OPERATORS.keys());
    // A thin space keeps the product of a and b apart from the name ab.
    if (!operator && followsFactor) parts.push(tex`\,`);
    parts.push(operator ? OPERATORS.get(operator)! : factor(tokens).whole);
    followsFactor = !operator;
  }
  return parts.join(' ');
}

/** For a formula, a claim or a range that the verifier's parser accepts. */
export const formulaTex = (text: string): string => sequence(new Tokens(text));
