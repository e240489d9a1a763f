// Translates a statement line by line. A line that is in the verifier's language already is kept as it is.
import type { Inequality } from '../../verifier/analysis/inequality.ts';
import { builtInScope } from '../../verifier/analysis/scope.ts';
import { Tokens } from '../../verifier/analysis/tokens.ts';
import { extensions } from '../../verifier/extensions/index.ts';
import { readDefinition, type WrittenDefinition } from './definitions.ts';
import { plainFormula } from './formula.ts';
import { GAP } from './layout.ts';
import { type Line, RELATIONS } from './line.ts';
import type { OwnNames } from './names.ts';
import { readRanges } from './ranges.ts';
import { notationOf, tokenise } from './tokenise.ts';

/** Signs that only another notation uses. A stray sign of any other kind is for the verifier to report. */
const FOREIGN_SIGN = /[\\$|&∧∞`]|:=|\*\^/;

const PLAIN_RANGE = /^\s*(\p{L}[\p{L}\d_]*)\s*(?:\sin|∈)\s*[[(](?!.*(?:\bin\b|∈|[<>≤≥]))/u;
const PLAIN_HEAD = /^[^=\\$[{]*(?<!:)=(?!\s*lambda\s[^:]*:)/;

const STARTS_RANGES = /\bfor\b|\\forall/;

const BUILT_IN = builtInScope();
extensions.addNames(BUILT_IN);

/** Whether the text has only names that the verifier knows, and no foreign sign. Such text keeps its reading. */
function isPlain(text: string, own: OwnNames, words: readonly string[] = []): boolean {
  if (FOREIGN_SIGN.test(text)) return false;
  const tokens = new Tokens(text);
  while (tokens.next.kind !== 'end') {
    const { kind, text: name } = tokens.take(tokens.next.kind);
    if (kind !== 'name' || words.includes(name)) continue;
    if (!own.has(name) && !BUILT_IN.has(name)) return false;
    const isFunction = own.has(name) ? own.get(name) === 'function' : 'call' in BUILT_IN.get(name)!;
    if (isFunction && tokens.next.text === '[') return false;
  }
  return true;
}

const lineOf = (source: string): Promise<Line> => tokenise(source, notationOf(source));

const hasOneRelation = (text: string): boolean => (text.match(/[<>≤≥⩽⩾]/g) ?? []).length <= 1;

/** The inequalities of a chain such as `a <= f <= b`, or of several that "and" joins. */
function readLinks(line: Line, own: OwnNames, relations: readonly string[]): string[] {
  return line.split(['and']).parts.flatMap((chain) => {
    const { parts, cuts } = chain.split(relations);
    const terms = parts.map((part) => plainFormula(part, own));
    if (cuts.length === 0) chain.fail('expected an inequality, with >=, >, <= or <');
    const directions = new Set(cuts.map((cut) => cut[0]).filter((sign) => sign !== '='));
    if (directions.size > 1) chain.fail('the signs of a chain must point the same way');
    return cuts.map((cut, i) => `${terms[i]} ${cut} ${terms[i + 1]}`);
  });
}

/** Cuts `x^2 <= x, \quad \forall x \in [0, 1]` into its claim and its ranges. */
async function splitClaim(source: string): Promise<{ claim: Line; ranges: Line } | undefined> {
  if (!STARTS_RANGES.test(source)) return undefined;
  const line = await lineOf(source);
  const start = line.tokens.findIndex(({ text }) => text === 'for');
  if (start < 0) return undefined;
  const end = line.tokens.slice(0, start).findLastIndex(({ text }) => ![',', GAP].includes(text));
  const ranges = line.tokens.slice(start + (line.tokens[start + 1]?.text === 'all' ? 2 : 1));
  return { claim: line.with(line.tokens.slice(0, end + 1)), ranges: line.with(ranges) };
}

/** Collects the user's names from the heads of the definitions and from the ranges, and then reads the rest. */
export class Translator {
  readonly #own = new Map<string, 'variable' | 'formula' | 'function'>();
  readonly #definitions = new Map<string, WrittenDefinition | undefined>();

  async declare(definitions: readonly string[]): Promise<void> {
    for (const source of definitions) {
      const definition = await readDefinition(source);
      this.#definitions.set(source, definition);
      if (definition) this.#own.set(definition.name, definition.parameters.length > 0 ? 'function' : 'formula');
    }
  }

  #rangesOf(line: Line): string[] {
    const ranges = readRanges(line, this.#own);
    for (const { name } of ranges) this.#own.set(name, 'variable');
    return ranges.map(({ name, interval }) => `${name} in ${interval}`);
  }

  /** One line for each variable. */
  async ranges(sources: readonly (string | Line)[]): Promise<string[]> {
    const lines: string[] = [];
    for (const source of sources) {
      const name = typeof source === 'string' ? PLAIN_RANGE.exec(source)?.[1] : undefined;
      if (typeof source !== 'string') {
        lines.push(...this.#rangesOf(source));
      } else if (name !== undefined && isPlain(source, this.#own, [name, 'in', 'inf'])) {
        this.#own.set(name, 'variable');
        lines.push(source);
      } else {
        lines.push(...this.#rangesOf(await lineOf(source)));
      }
    }
    return lines;
  }

  /** For lines that have been declared. */
  async definitions(sources: readonly string[]): Promise<string[]> {
    const lines: string[] = [];
    for (const source of sources) lines.push(await this.#definition(source));
    return lines;
  }

  async #definition(source: string): Promise<string> {
    const definition = this.#definitions.get(source);
    if (!definition) return source;
    const { name, parameters, body, notation } = definition;
    const own = new Map(this.#own);
    for (const parameter of parameters) own.set(parameter, 'variable');
    if (PLAIN_HEAD.test(source) && isPlain(source, own)) return source;
    const head = parameters.length > 0 ? `${name}(${parameters.join(', ')})` : name;
    return `${head} = ${plainFormula(await tokenise(body, notation, source), own)}`;
  }

  async constraints(sources: readonly string[]): Promise<string[]> {
    const lines: string[] = [];
    for (const source of sources) {
      if (isPlain(source, this.#own)) lines.push(source);
      else lines.push(...readLinks(await lineOf(source.replaceAll('==', '= ')), this.#own, [...RELATIONS, '=']));
    }
    return lines;
  }

  async formula(source: string): Promise<string> {
    return isPlain(source, this.#own) ? source : plainFormula(await lineOf(source), this.#own);
  }

  /** One for each link of a chain. */
  async claims(source: string | Line): Promise<string[]> {
    if (typeof source !== 'string') return readLinks(source, this.#own, RELATIONS);
    if (isPlain(source, this.#own) && hasOneRelation(source)) return [source];
    return this.claims(await lineOf(source));
  }
}

/** Inequalities in the verifier's language that together say what the written one says. */
export async function translateInequality(written: Inequality): Promise<Inequality[]> {
  const translator = new Translator();
  await translator.declare(written.let);
  const inline = await splitClaim(written.claim);
  const ranges = await translator.ranges(inline ? [...written.for, inline.ranges] : written.for);
  const definitions = await translator.definitions(written.let);
  const given = await translator.constraints(written.given ?? []);
  const claims = await translator.claims(inline?.claim ?? written.claim);
  return claims.map((claim) => ({ claim, for: ranges, let: definitions, ...(given.length > 0 && { given }) }));
}
