import { quote } from '../json.ts';
import { LIMITS } from '../limits.ts';
import { expectInput, Refusal } from '../refusal.ts';

/** Other spellings of a symbol, as people type or paste them. */
const SPELLINGS = new Map(
  Object.entries({
    '^': '**',
    '*': '× · ⋅ ∙ ∗',
    '/': '÷ ∕',
    '>=': '≥ ⩾',
    '<=': '≤ ⩽',
    in: '∈',
    pi: 'π',
    log: 'ln',
    asin: 'arcsin',
    acos: 'arccos',
    atan: 'arctan',
  }).flatMap(([usual, others]) => others.split(' ').map((other) => [other, usual] as const)),
);

const TOKEN =
  /(?<number>(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)|π|(?<name>[^\P{L}π](?:[^\P{L}π]|[\d_])*)|\*\*|[<>]=|\S/gu;

export interface Token {
  readonly kind: 'number' | 'name' | 'symbol' | 'end';
  readonly text: string;
  readonly column: number;
}

/** A cursor over the tokens of one line of text. */
export class Tokens {
  private readonly tokens: Token[];
  private position = 0;

  constructor(private readonly source: string) {
    expectInput(source.length <= LIMITS.formulaLength, `a formula is longer than ${LIMITS.formulaLength} characters`);
    // The minus signs go first, since one can stand inside a number.
    this.tokens = [...source.replace(/[−–]/g, '-').matchAll(TOKEN)].map(({ 0: text, groups, index }) => {
      if (groups?.number) return { kind: 'number', text, column: index + 1 };
      return {
        kind: groups?.name || text === 'π' ? 'name' : 'symbol',
        text: SPELLINGS.get(text) ?? text,
        column: index + 1,
      };
    });
    this.tokens.push({ kind: 'end', text: '', column: source.length + 1 });
  }

  get next(): Token {
    return this.tokens[this.position];
  }

  get last(): Token {
    return this.tokens[this.position - 1];
  }

  fail(fault: string, token = this.next): never {
    const from = Math.max(0, token.column - 30);
    throw new Refusal(
      'error',
      `${fault}, at column ${token.column} of ${from > 0 ? '…' : ''}${quote(this.source.slice(from))}`,
    );
  }

  unexpected(wanted: string): never {
    return this.fail(`expected ${wanted} but found ${this.next.kind === 'end' ? 'the end' : quote(this.next.text)}`);
  }

  /** Takes the next token if it is one of these. */
  accept<const T extends string>(...texts: T[]): T | undefined {
    return texts.includes(this.next.text as T) ? (this.tokens[this.position++].text as T) : undefined;
  }

  expect<const T extends string>(...texts: T[]): T {
    return this.accept(...texts) ?? this.unexpected(texts.map(quote).join(' or '));
  }

  take(kind: Token['kind']): Token {
    return this.next.kind === kind
      ? this.tokens[this.position++]
      : this.unexpected(kind === 'end' ? 'the end' : `a ${kind}`);
  }
}
