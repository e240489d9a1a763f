// Reads literals: JSON, and the lists and dictionaries of Python, numpy, MATLAB and Mathematica. No library reads the
// others, and JSON is nearly a part of Python, so one parser serves for all and stops at the same limits.
import { quote } from '../../../verifier/reading/json.ts';
import { limitInput } from '../../../verifier/reading/limits.ts';
import { Refusal } from '../../../verifier/refusal.ts';
import { limitEntries, lineFinder, type Source } from '../source.ts';
import { valueOfCall } from './calls.ts';
import { isList, isScalar, type List, type Value } from './value.ts';

const SPACE = /\s+|(?:#|\/\/).*|\/\*[^]*?\*\/|\(\*[^]*?\*\)/y;
/** The commonest characters that start no space, comment or arrow, which spares the search for one. */
const PLAIN = new Set('0123456789",:[]{})');
const QUOTED = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\\\n]*(?:\\.[^'\\\n]*)*'/y;
const ARROW = /<->|->|=>|--|[↔→\uf3d4\uf3d5]|\\\[(?:Undirected|Directed)Edge\]/y;
const WORD = /(?:[^\s,;:=()[\]{}'"#<\\↔→\uf3d4\uf3d5/-]|-(?![->])|\/(?![/*])){1,1000}/y;
const ASSIGNMENT = /[\p{L}_][\p{L}\d_]{0,100}(?=[ \t]*=[^>])/uy;
const MOST_SHARED = 20_000;
const CLOSING: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

class Parser {
  private offset = 0;
  private containers = 0;
  private depth = 0;
  /** Keys and labels recur on every edge, and sharing them saves most of the memory. */
  private readonly shared = new Map<string, Value>();
  private lastKeys: readonly Value[] = [];
  private readonly text: string;
  private readonly lineAt: (offset: number) => number;

  constructor(source: Source) {
    this.text = source.text;
    this.lineAt = lineFinder(source);
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.offset;
    if (!pattern.test(this.text)) return undefined;
    const start = this.offset;
    this.offset = pattern.lastIndex;
    return this.text.slice(start, this.offset);
  }

  /** The next character that is no space and no comment. */
  private peek(): string | undefined {
    while (!PLAIN.has(this.text[this.offset]) && this.match(SPACE) !== undefined);
    return this.text[this.offset];
  }

  private take(char: string): boolean {
    if (this.peek() !== char) return false;
    this.offset++;
    return true;
  }

  private fail(expected: string): never {
    const rest = this.text.slice(this.offset, this.offset + 20).split('\n')[0];
    const fault = rest === '' ? 'it is cut short' : `expected ${expected} before ${quote(rest)}`;
    const line = this.lineAt(Math.min(this.offset, this.text.trimEnd().length));
    throw new Refusal('error', `line ${line}: not valid JSON, nor a list of Python or Mathematica: ${fault}`);
  }

  private unescaped(written: string): string {
    if (written[0] === "'" || !written.includes('\\')) return written.slice(1, -1);
    try {
      return JSON.parse(written) as string;
    } catch {
      return this.fail('a string with valid escapes');
    }
  }

  /** A word, a number, or text in quotes. */
  private scalar(written: string, isQuoted: boolean): Value {
    const known = this.shared.get(written);
    if (known !== undefined) return known;
    const value: Value = isQuoted ? { kind: 'quoted', text: this.unescaped(written).trim().normalize() } : written;
    if (this.shared.size < MOST_SHARED) this.shared.set(written, value);
    return value;
  }

  /** Counts the brackets that open here against the limits, and returns their line. */
  private open(): number {
    this.containers++;
    limitInput('containers', this.containers, 'the file has more than # lists and objects');
    return this.lineAt(this.offset);
  }

  private mapping(line: number, firstKey: Value): Value {
    const keys = [firstKey];
    const values = [this.value()];
    while (this.take(',') && this.peek() !== '}') {
      keys.push(this.value());
      if (!this.take(':')) this.fail('":"');
      values.push(this.value());
      limitEntries(keys.length);
    }
    if (!this.take('}')) this.fail('"," or "}"');
    const { lastKeys } = this;
    if (keys.length !== lastKeys.length || keys.some((key, i) => key !== lastKeys[i])) this.lastKeys = keys.slice();
    // A copy has no spare room, which is most of the memory of a short array.
    return { kind: 'mapping', line, keys: this.lastKeys, values: values.slice() };
  }

  /** numpy's `dtype=float32` says nothing that the numbers do not. */
  private skipElementType(): boolean {
    return this.peek() === 'd' && this.match(/dtype\s?=\s?[\w.]+/y) !== undefined;
  }

  /** The items up to a semicolon or the closing bracket. They are parted all by commas, or all by spaces as in numpy. */
  private items(first: Value, closing: string): Value[] {
    const items = [first];
    const hasCommas = this.peek() === ',';
    while (this.peek() !== closing && this.peek() !== ';') {
      if (hasCommas && !this.take(',')) this.fail(`"," or "${closing}"`);
      if (this.peek() !== closing && !this.skipElementType()) items.push(this.value());
      limitEntries(items.length);
    }
    return items.slice();
  }

  private bracketed(opening: string): Value {
    const line = this.open();
    const closing = CLOSING[opening];
    const list = (items: Value[]): List => ({ kind: 'list', line, items });
    this.offset++;
    if (this.take(closing)) return opening === '{' ? { kind: 'mapping', line, keys: [], values: [] } : list([]);
    const first = this.value();
    if (opening === '{' && this.take(':')) return this.mapping(line, first);
    const items = this.items(first, closing);
    if (this.take(closing)) return list(items);
    // MATLAB parts the rows of a matrix by semicolons.
    const rows = [list(items)];
    while (this.take(';') && this.peek() !== closing)
      rows.push({ kind: 'list', line: this.open(), items: this.items(this.value(), closing) });
    if (!this.take(closing)) this.fail(`"${closing}"`);
    return list(rows);
  }

  private term(): Value {
    const next = this.peek() ?? '';
    if (next in CLOSING) return this.bracketed(next);
    const written = this.match(QUOTED);
    if (written !== undefined) return this.scalar(written, true);
    if (this.text.startsWith('...', this.offset)) this.fail('the items that were left out');
    const word = this.match(WORD) ?? this.fail('a value');
    const bracket = this.text[this.offset];
    if (bracket !== '(' && bracket !== '[') return this.scalar(word, false);
    const parts = this.bracketed(bracket) as List;
    return valueOfCall(word, bracket, parts.line, parts.items);
  }

  /** `a -> b` is the pair of a and b. */
  private value(): Value {
    this.depth++;
    limitInput('jsonDepth', this.depth, 'the file is nested too deeply: the limit is # levels');
    let value = this.term();
    if (!PLAIN.has(this.peek() ?? '') && this.match(ARROW) !== undefined)
      value = { kind: 'list', line: this.open(), items: [value, this.value()] };
    this.depth--;
    return value;
  }

  /** Lines such as `edges = […]`, as one mapping. */
  private assignments(): Value | undefined {
    const line = this.lineAt(this.offset);
    const keys: Value[] = [];
    const values: Value[] = [];
    for (let name = this.match(ASSIGNMENT); name !== undefined; name = this.match(ASSIGNMENT)) {
      this.take('=');
      keys.push(name);
      values.push(this.value());
      limitEntries(keys.length);
      this.take(';');
      this.peek();
    }
    return keys.length > 0 ? { kind: 'mapping', line, keys, values } : undefined;
  }

  /** Several mappings in a row, as in JSON Lines, are a list of them. */
  private sequence(): Value {
    const line = this.lineAt(this.offset);
    const first = this.value();
    if (isScalar(first) || isList(first)) return first;
    const items: Value[] = [first];
    this.take(',');
    while (this.peek() === '{') {
      items.push(this.value());
      this.take(',');
    }
    return items.length === 1 ? first : { kind: 'list', line, items };
  }

  whole(): Value {
    this.peek();
    const value = this.assignments() ?? this.sequence();
    this.take(';');
    if (this.peek() !== undefined) this.fail('the end of the text');
    return value;
  }
}

export const parseLiteral = (source: Source): Value => new Parser(source).whole();
