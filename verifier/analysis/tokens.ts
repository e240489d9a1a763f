// Cuts a line of a statement into numbers, names and symbols.
import { quote } from '../reading/json.ts';
import { Refusal } from '../refusal.ts';

// Other spellings, as people type or paste them.
const SYMBOLS = { '^': '**', '*': '× · ⋅ ∙ ∗', '/': '÷ ∕', '>=': '≥ ⩾', '<=': '≤ ⩽', in: '∈' };
const NAMES = { pi: 'π', log: 'ln', asin: 'arcsin', acos: 'arccos', atan: 'arctan' };
const USUAL_SPELLING = new Map<string, string>();
for (const [usual, others] of Object.entries({ ...SYMBOLS, ...NAMES })) {
  for (const other of others.split(' ')) USUAL_SPELLING.set(other, usual);
}

/** A number, π, a name without π in it, a symbol of two characters, or any other character that is not a space. */
const TOKEN =
  /(?<number>(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)|π|(?<name>[^\P{L}π](?:[^\P{L}π]|[\d_])*)|\*\*|[<>]=|\S/gu;

const INVISIBLE = /\p{Default_Ignorable_Code_Point}/u;

/** A message shows the line from this many columns before the fault. */
const COLUMNS_BEFORE_FAULT = 30;

/** One word or sign of a line, in its usual spelling. */
export interface Token {
  readonly kind: 'number' | 'name' | 'symbol' | 'end';
  readonly text: string;
  /** Counted from 1. */
  readonly column: number;
}

function kindOf(match: RegExpExecArray): Token['kind'] {
  if (match.groups!.number) return 'number';
  if (match.groups!.name || match[0] === 'π') return 'name';
  return 'symbol';
}

function tokenise(line: string): Token[] {
  // The minus signs go first, since one can stand inside a number.
  const matches = line.replace(/[−–]/g, '-').matchAll(TOKEN);
  const tokens = Array.from(matches, (match) => {
    const text = USUAL_SPELLING.get(match[0]) ?? match[0];
    return { kind: kindOf(match), text, column: match.index + 1 };
  });
  return [...tokens, { kind: 'end', text: '', column: line.length + 1 }];
}

/** A cursor over the tokens of one line of text. */
export class Tokens {
  readonly #line: string;
  readonly #tokens: readonly Token[];
  #position = 0;

  constructor(line: string) {
    this.#line = line;
    this.#tokens = tokenise(line);
    const invisible = this.#tokens.find(({ text }) => INVISIBLE.test(text));
    if (invisible) this.fail('there is an invisible character', invisible);
  }

  /** The token that would be taken next. */
  get next(): Token {
    return this.#tokens[this.#position];
  }

  /** The token that was taken last. */
  get last(): Token {
    return this.#tokens[this.#position - 1];
  }

  /** The text from the next token on. */
  get rest(): string {
    return this.#line.slice(this.next.column - 1);
  }

  /** Whether this token is anywhere in the line. */
  has(text: string): boolean {
    return this.#tokens.some((token) => token.text === text);
  }

  /** Refuses the line, and shows the place of the token. */
  fail(fault: string, token = this.next): never {
    const from = Math.max(0, token.column - COLUMNS_BEFORE_FAULT);
    const ellipsis = from > 0 ? '…' : '';
    const excerpt = quote(this.#line.slice(from));
    throw new Refusal('error', `${fault}, at column ${token.column} of ${ellipsis}${excerpt}`);
  }

  /** Refuses the line because the next token is not what is wanted. */
  unexpected(wanted: string): never {
    const found = this.next.kind === 'end' ? 'the end' : quote(this.next.text);
    this.fail(`expected ${wanted} but found ${found}`);
  }

  /** Takes the next token if it is one of these. */
  accept<const T extends string>(...texts: T[]): T | undefined {
    const text = this.next.text as T;
    if (!texts.includes(text)) return undefined;
    this.#position++;
    return text;
  }

  /** Takes the next token, which must be one of these. */
  expect<const T extends string>(...texts: T[]): T {
    const text = this.accept(...texts);
    if (text === undefined) this.unexpected(texts.map(quote).join(' or '));
    return text;
  }

  /** Takes the next token, which must be of this kind. */
  take(kind: Token['kind']): Token {
    const token = this.next;
    if (token.kind !== kind) this.unexpected(kind === 'end' ? 'the end' : `a ${kind}`);
    this.#position++;
    return token;
  }
}
