// What the names in a line stand for: the user's own come first, and then those of the notation.
import { distance } from 'fastest-levenshtein';
import { quote } from '../../verifier/reading/json.ts';
import type { Line, Notation, Token } from './line.ts';
import { arityOf, filled, type Plain } from './plain.ts';
import { type Entry, lookUp, spellings } from './vocabulary.ts';

/** A `formula` is defined by `let` without parameters. The parameters of a function count as variables. */
export type OwnNames = ReadonlyMap<string, 'variable' | 'formula' | 'function'>;

const GREEK_NAMES =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi rho sigma tau upsilon phi chi psi omega ' +
  'Gamma Delta Theta Lambda Xi Sigma Phi Psi Omega';
const GREEK_LETTERS = 'αβγδεζηθικλμνξρστυφχψωΓΔΘΛΞΣΦΨΩ';

/** From alpha to α, and from α to alpha. */
const OTHER_SPELLING = new Map<string, string>();
for (const [i, name] of GREEK_NAMES.split(' ').entries()) {
  OTHER_SPELLING.set(name, GREEK_LETTERS[i]);
  OTHER_SPELLING.set(GREEK_LETTERS[i], name);
}

const isGreekCommand = (text: string): boolean => OTHER_SPELLING.has(text.replace(/^\\(var)?|_.*/g, ''));

/** The plain name that a token brings in: \theta_1 is theta_1. */
export function declaredName(line: Line, token: Token): string {
  const name = isGreekCommand(token.text) ? token.text.replace('\\', '') : token.text;
  if (/[\\.]/.test(name)) line.fail(`${quote(name)} cannot be a name of yours`, token);
  return name;
}

/** The user's name that a token spells. \alpha, alpha and α are one name, unless the user has defined two of them. */
export function ownName(text: string, own: OwnNames): string | undefined {
  if (own.has(text)) return text;
  if (!isGreekCommand(text)) return undefined;
  const spelt = text.replace('\\', '');
  const other = spelt.replace(/^[^_]+/, (letter) => OTHER_SPELLING.get(letter) ?? letter);
  const found = [...new Set([spelt, other])].filter((name) => own.has(name));
  return found.length === 1 ? found[0] : undefined;
}

const takesArguments = (entry: Entry): boolean => !('templates' in entry) || arityOf(entry.templates[0]) > 0;

export function isFunction(text: string, notation: Notation, own: OwnNames): boolean {
  const name = ownName(text, own);
  if (name !== undefined) return own.get(name) === 'function';
  const entry = lookUp(text, notation);
  return entry !== undefined && takesArguments(entry);
}

/** Whether the name is one of the notation's constants. */
export function isConstant(text: string, notation: Notation): boolean {
  const entry = lookUp(text, notation);
  return entry !== undefined && !takesArguments(entry);
}

const isKnown = (text: string, notation: Notation, own: OwnNames): boolean =>
  ownName(text, own) !== undefined || lookUp(text, notation) !== undefined;

/** The letters of a run such as `ax_1`, if each is a name. Only the last may be a function. */
function asLetters(text: string, notation: Notation, own: OwnNames): string[] | undefined {
  const letters = text.match(/.\d*(_.*)?/gu)!;
  const areNames = letters.every((letter) => isKnown(letter, notation, own));
  const areValues = letters.slice(0, -1).every((letter) => !isFunction(letter, notation, own));
  return letters.length > 1 && areNames && areValues ? letters : undefined;
}

/** In LaTeX, xy is a product unless it is a name. If it can be both, the line is refused. */
export function withRunsSplit(line: Line, own: OwnNames): Line {
  const tokens = line.tokens.flatMap((token) => {
    const letters = token.isRun && token.kind === 'name' && asLetters(token.text, line.notation, own);
    if (!letters) return [token];
    if (isKnown(token.text, line.notation, own)) {
      line.fail(`${token.text} can be read as one name or as a product`, token, 'write \\cdot, or choose another name');
    }
    return letters.map((text, i) => ({ ...token, text, column: token.column + i }));
  });
  return line.with(tokens);
}

function advice(text: string, notation: Notation, own: OwnNames): string {
  const letters = asLetters(text, notation, own);
  if (letters) return `did you mean ${letters.join('*')}?`;

  const typed = text.replace('\\', '');
  const [nearest] = [...own.keys(), ...spellings(text, notation)]
    .map((name) => ({ name, edits: distance(typed.toLowerCase(), name.toLowerCase()) }))
    .filter(({ name, edits }) => name !== typed && edits <= allowedEdits(typed, name, own))
    .sort((a, b) => a.edits - b.edits);
  if (nearest) return `did you mean ${nearest.name}?`;
  const isForeign = /[\\.]/.test(text) && !isGreekCommand(text);
  if (isForeign) return 'docs/pasted-formulas.md lists what is read';
  return 'a variable needs a range, and any other name of yours a definition by --let';
}

/** Any short name is within an edit or two of any other. */
function allowedEdits(typed: string, candidate: string, own: OwnNames): number {
  const length = own.has(candidate) ? typed.length + 1 : Math.min(typed.length, candidate.length);
  if (length <= 2) return 0;
  return length < 5 ? 1 : 2;
}

/** The notation's meaning of a name that is not the user's. */
export function entryOf(line: Line, token: Token, own: OwnNames): Exclude<Entry, { refusal: string }> {
  const { text } = token;
  const entry = lookUp(text, line.notation);
  if (!entry) line.fail(`the name ${quote(text)} is not defined`, token, advice(text, line.notation, own));
  if ('refusal' in entry) line.fail(entry.refusal, token);
  return entry;
}

/** Fills a template. Its built-in names must not turn into names of the user's. */
export function expand(line: Line, token: Token, template: string, operands: readonly Plain[], own: OwnNames): Plain {
  if (template === 'e' && own.has('e')) return 'exp(1)';
  const hidden = template.match(/[a-z]\w*/g)?.find((name) => own.has(name));
  if (hidden)
    line.fail(`${token.text} needs the built-in ${hidden}, which your own ${hidden} hides`, token, 'rename yours');
  return filled(template, operands);
}
