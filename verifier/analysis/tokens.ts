import { quote } from '../reading/json.ts';
import { Refusal } from '../refusal.ts';

// Other spellings, as people type or paste them.
const SYMBOLS = { '^': '**', '*': '× · ⋅ ∙ ∗', '/': '÷ ∕', '>=': '≥ ⩾', '<=': '≤ ⩽', in: '∈' };
const NAMES = { pi: 'π', log: 'ln', asin: 'arcsin', acos: 'arccos', atan: 'arctan' };
const USUAL_SPELLING = new Map<string, string>();
for (const [usual, others] of Object.entries({ ...SYMBOLS, ...NAMES }))
  for (const other of others.split(' ')) USUAL_SPELLING.set(other, usual);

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
    // The minus signs go first, since one can stand inside a number.
    this.tokens = [...source.replace(/[−–]/g, '-').matchAll(TOKEN)].map(({ 0: text, groups, index }) => {
      const kind = groups!.number ? 'number' : groups!.name || text === 'π' ? 'name' : 'symbol';
      return { kind, text: USUAL_SPELLING.get(text) ?? text, column: index + 1 };
    });
    const unseen = this.tokens.find(({ text }) => /\p{Default_Ignorable_Code_Point}/u.test(text));
    if (unseen) this.fail('there is an invisible character', unseen);
    this.tokens.push({ kind: 'end', text: '', column: source.length + 1 });
  }

  get next(): Token {
    return this.tokens[this.position];
  }

  get last(): Token {
    return this.tokens[this.position - 1];
  }

  /** The text from the next token on. */
  get rest(): string {
    return this.source.slice(this.next.column - 1);
  }

  readonly has = (text: string): boolean => this.tokens.some((token) => token.text === text);

  fail(fault: string, token = this.next): never {
    const from = Math.max(0, token.column - 30);
    const excerpt = `${from > 0 ? '…' : ''}${quote(this.source.slice(from))}`;
    throw new Refusal('error', `${fault}, at column ${token.column} of ${excerpt}`);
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
    if (this.next.kind !== kind) this.unexpected(kind === 'end' ? 'the end' : `a ${kind}`);
    return this.tokens[this.position++];
  }
}
