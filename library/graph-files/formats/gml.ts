// GML: keys with values, where a value in square brackets is more of the same.
import { quote } from '../../../verifier/reading/json.ts';
import { limitInput } from '../../../verifier/reading/limits.ts';
import { expectInput } from '../../../verifier/refusal.ts';
import type { GraphFile } from '../graph-file.ts';
import type { Listing } from '../listing.ts';
import { limitEntries, lineFinder } from '../source.ts';
import type { Field } from '../weights.ts';

export const isGml = ({ opening }: GraphFile): boolean =>
  /^((creator|version|comment)\b.*\n)*graph\s*\[(\s|$)/i.test(
    opening.map(({ text }) => text.slice(0, 1000)).join('\n'),
  );

type Token = { readonly text: string; readonly line: number };

function* tokensOf(file: GraphFile): Generator<Token, undefined> {
  const lineAt = lineFinder(file);
  for (const { 0: text, index } of file.text.matchAll(/"[^"]*"|#.*|[[\]]|[^\s[\]]+/g))
    if (!text.startsWith('#')) yield { text, line: lineAt(index) };
}

type Tokens = ReturnType<typeof tokensOf>;

/** The keys of a list, each with the first token of its value. The caller must read a value that opens a list. */
function* pairsOf(tokens: Tokens, isNested: boolean): Generator<[key: Token, value: string]> {
  for (let key = tokens.next().value; key?.text !== ']' || !isNested; key = tokens.next().value) {
    if (!key && !isNested) return;
    expectInput(key !== undefined, 'the GML is cut short: a "[" is not closed');
    const value = tokens.next().value?.text;
    if (!/^[\p{L}_][\p{L}\p{M}\d_.]*$/u.test(key.text) || value === undefined || value === ']')
      expectInput(false, `line ${key.line}: expected a key and its value, not ${quote(key.text)}`);
    yield [key, value];
  }
}

const unquoted = (value: string): string => value.replace(/^"([^]*)"$/, '$1');

function readFields(tokens: Tokens, fields: Field[] = [], prefix = '', depth = 0): Field[] {
  limitInput('jsonDepth', depth, 'the file is nested too deeply: the limit is # levels');
  for (const [key, value] of pairsOf(tokens, true)) {
    if (value === '[') readFields(tokens, fields, `${prefix}${key.text}.`, depth + 1);
    else fields.push([prefix + key.text, unquoted(value)]);
    limitEntries(fields.length);
  }
  return fields;
}

function readGraph(tokens: Tokens, listing: Listing): void {
  let isDirected = false;
  let isMultigraph = false;
  for (const [{ text: key, line }, value] of pairsOf(tokens, true)) {
    isDirected ||= key === 'directed' && value === '1';
    isMultigraph ||= key === 'multigraph' && value === '1';
    if (value !== '[') {
      listing.graphField(key, unquoted(value));
      continue;
    }
    const fields = readFields(tokens);
    const required = (name: string): string => {
      const found = fields.filter((field) => field[0] === name);
      expectInput(found.length === 1, `line ${line}: this ${key} needs one ${name}`);
      return found[0][1];
    };
    if (key === 'node') {
      listing.declare(line, required('id'), fields.find(([name]) => name === 'label' || name === 'name')?.[1]);
    } else if (key === 'edge') {
      const others = fields.filter(([name]) => name !== 'source' && name !== 'target');
      listing.edge(line, required('source'), required('target'), others);
    } else {
      const hasEnds = fields.some(([name]) => /(^|\.)(source|target)$/i.test(name));
      expectInput(!hasEnds, `line ${line}: ${quote(key)} looks like an edge, but GML calls that "edge"`);
      for (const [name, text] of fields) listing.graphField(`${key}.${name}`, text);
    }
  }
  if (isDirected) listing.markDirected();
  // Each entry is an edge of its own. Only arcs may come in opposite pairs.
  listing.parallel = isDirected && !isMultigraph ? 'same direction' : 'always';
  listing.expectDeclared();
}

export function readGml(file: GraphFile, listing: Listing): void {
  const tokens = tokensOf(file);
  let graphs = 0;
  for (const [key, value] of pairsOf(tokens, false)) {
    if (value !== '[') continue;
    expectInput(key.text.toLowerCase() === 'graph', `line ${key.line}: ${quote(key.text)} stands outside the graph`);
    graphs++;
    expectInput(graphs === 1, `line ${key.line}: a second graph starts here`);
    readGraph(tokens, listing);
  }
}
