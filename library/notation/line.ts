// A line of a statement as tokens, whichever notation it is in.
import { quote } from '../../verifier/reading/json.ts';
import { Refusal } from '../../verifier/refusal.ts';

export type Notation = 'plain' | 'latex' | 'mathematica' | 'python';

export interface Token {
  readonly kind: 'number' | 'name' | 'symbol' | 'end';
  /** A name keeps its notation's spelling, as in `\sin`, `np.sin` and `Sin`. */
  readonly text: string;
  /** Counted from 1. */
  readonly column: number;
  /** Set on a run of letters in LaTeX, which may be one name or a product. */
  readonly isRun?: boolean;
}

/** LaTeX's braces, which the reader of the typeset formula does not see. */
export const GROUP = { open: 'a group', close: 'the end of a group' } as const;

/** The bars of an absolute value, once it is known which of them opens. */
export const BAR = { open: '\\lvert', close: '\\rvert' } as const;

/** The closing bracket for each opening one. */
export const BRACKETS = new Map<string, string>([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
  [GROUP.open, GROUP.close],
  [BAR.open, BAR.close],
]);

export const CLOSING_BRACKETS = [...BRACKETS.values()];

/** The symbols with which a factor can begin. */
export const STARTS_A_FACTOR = [...BRACKETS.keys(), '√', '\\frac', '\\sqrt', '\\root'];

export const RELATIONS = ['<=', '<', '>=', '>'];

/** These look like names, but join the parts of a statement. */
export const KEYWORDS = ['and', 'for', 'in'];

/** A message shows the line from this many columns before the fault. */
const COLUMNS_BEFORE_FAULT = 30;

/** A cursor over the tokens of a line, or of a part of it. */
export class Line {
  #position = 0;

  constructor(
    readonly source: string,
    readonly notation: Notation,
    readonly tokens: readonly Token[],
  ) {}

  /** Other tokens of the same line. */
  with(tokens: readonly Token[]): Line {
    return new Line(this.source, this.notation, tokens);
  }

  /** The token this many places after the next one. */
  peek(offset: number): Token {
    return this.tokens[this.#position + offset] ?? { kind: 'end', text: '', column: this.source.length + 1 };
  }

  get next(): Token {
    return this.peek(0);
  }

  get last(): Token {
    return this.peek(-1);
  }

  /** The tokens that have not been taken. */
  get rest(): Line {
    return this.with(this.tokens.slice(this.#position));
  }

  /** Refuses the line, and shows the place of the token. The advice goes last. */
  fail(fault: string, token = this.next, advice?: string): never {
    const from = Math.max(0, token.column - COLUMNS_BEFORE_FAULT);
    const place = `at column ${token.column} of ${from > 0 ? '…' : ''}${quote(this.source.slice(from))}`;
    throw new Refusal('error', `${fault}, ${place}${advice ? `; ${advice}` : ''}`);
  }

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
    return this.accept(...texts) ?? this.unexpected(texts.map(quote).join(' or '));
  }

  /** Takes the next token, which must be of this kind. */
  take(kind: Token['kind']): Token {
    const token = this.next;
    if (token.kind !== kind) this.unexpected(kind === 'end' ? 'the end' : `a ${kind}`);
    this.#position++;
    return token;
  }

  /** Cuts the line at each of these tokens that lies in no bracket. */
  split(separators: readonly string[]): { parts: Line[]; cuts: string[] } {
    const parts: Token[][] = [[]];
    const cuts: string[] = [];
    let depth = 0;
    for (const token of this.tokens) {
      if (BRACKETS.has(token.text)) depth++;
      if (CLOSING_BRACKETS.includes(token.text)) depth--;
      if (depth === 0 && separators.includes(token.text)) {
        cuts.push(token.text);
        parts.push([]);
      } else {
        parts.at(-1)!.push(token);
      }
    }
    return { parts: parts.map((tokens) => this.with(tokens)), cuts };
  }
}

/** Text that is refused, with the fault to report. */
export type Pitfall = readonly [pattern: RegExp, fault: string];

export function refusePitfalls(source: string, pitfalls: readonly Pitfall[]): void {
  for (const [pattern, fault] of pitfalls) {
    const index = source.search(pattern);
    if (index >= 0) new Line(source, 'plain', []).fail(fault, { kind: 'symbol', text: '', column: index + 1 });
  }
}
