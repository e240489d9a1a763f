// Takes apart lines that the verifier's parser has accepted, and renames what they mention.
import type { Side } from '../../verifier/analysis/box.ts';
import { type Token, Tokens } from '../../verifier/analysis/tokens.ts';

function tokensOf(line: string): Token[] {
  const cursor = new Tokens(line);
  const tokens: Token[] = [];
  while (cursor.next.kind !== 'end') tokens.push(cursor.take(cursor.next.kind));
  return tokens;
}

export const namesIn = (line: string): string[] =>
  tokensOf(line).flatMap(({ kind, text }) => (kind === 'name' ? [text] : []));

/** The name that a range or a definition brings in. */
export const subjectOf = (line: string): string => namesIn(line)[0];

/** The names that a definition uses, apart from its own parameters. */
export function namesUsedBy(definition: string): string[] {
  const sign = definition.indexOf('=');
  const parameters = namesIn(definition.slice(0, sign)).slice(1);
  return namesIn(definition.slice(sign + 1)).filter((name) => !parameters.includes(name));
}

export const definesFunction = (definition: string): boolean => tokensOf(definition)[1].text === '(';

export interface WrittenRange {
  readonly name: string;
  readonly ends: Readonly<Record<Side, string>>;
  readonly open: Readonly<Record<Side, boolean>>;
}

export function readRange(line: string): WrittenRange {
  const [name, , opening, ...rest] = tokensOf(line);
  const closing = rest.at(-1)!;
  let depth = 0;
  let comma = closing;
  for (const token of rest.slice(0, -1)) {
    if ('([{'.includes(token.text)) depth++;
    if (')]}'.includes(token.text)) depth--;
    if (depth === 0 && token.text === ',') comma = token;
  }
  const between = (from: Token, to: Token): string => line.slice(from.column, to.column - 1).trim();
  return {
    name: name.text,
    ends: { lo: between(opening, comma), hi: between(comma, closing) },
    open: { lo: opening.text === '(', hi: closing.text === ')' },
  };
}

/**
 * The line with other names in the places of some. A user's name is spelt as its token is, since the other spellings
 * are reserved. A product such as x(y) gets its *, which a variable needs once it has become a formula.
 */
export function renamed(line: string, newNames: ReadonlyMap<string, string>, functions: ReadonlySet<string>): string {
  const tokens = tokensOf(line);
  let text = line;
  for (const [i, { kind, text: name, column }] of [...tokens.entries()].reverse()) {
    if (kind !== 'name' || !newNames.has(name)) continue;
    const sign = tokens[i + 1]?.text === '(' && !functions.has(name) ? '*' : '';
    text = text.slice(0, column - 1) + newNames.get(name)! + sign + text.slice(column - 1 + name.length);
  }
  return text;
}
