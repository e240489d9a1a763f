// From the text of an inequality to the problem that a proof must solve.
import { quote, readFields, readList, readText } from '../reading/json.ts';
import { limitInput, LIMITS } from '../reading/limits.ts';
import { Functions } from '../numbers/functions.ts';
import type { Interval } from '../numbers/interval.ts';
import { Box, ifEnclosed, type Range } from './box.ts';
import { type Expression, make, variable } from './expression.ts';
import { type Context, Parser } from './parser.ts';
import type { Problem } from './proof.ts';
import { builtInScope, defined, isReserved, parameterIndex, type Scope } from './scope.ts';
import { Tokens } from './tokens.ts';

export interface Inequality {
  /** Such as `sin(x) <= x`. */
  readonly claim: string;
  /** Such as `x in (0, 1]`. */
  readonly for: readonly string[];
  /** Such as `c = 1/3` or `f(u) = c*u`, each in terms of the earlier ones. */
  readonly let: readonly string[];
}

export interface ParsedInequality extends Problem {
  /** f is larger − smaller. */
  readonly larger: Expression;
  readonly smaller: Expression;
  /** The ends of each range as written. `box` encloses them, and so is slightly wider where one is irrational. */
  readonly ends: readonly (readonly [Expression, Expression])[];
}

function limitSize({ claim, for: ranges, let: definitions }: Inequality): void {
  limitInput('variables', ranges.length, 'there can be at most # variables');
  for (const range of ranges) limitInput('formulaLength', range.length, 'a range is longer than # characters');
  const length = definitions.reduce((sum, line) => sum + (line.length || 1), claim.length);
  limitInput('formulaLength', length, 'the claim and its definitions are longer than # characters');
}

export function readInequality(value: unknown): Inequality {
  const fields = readFields(value, 'the statement', ['claim', 'for', 'let']);
  const lines = (key: string): string[] =>
    readList(fields[key], quote(key)).map((line) => readText(line, `each of ${quote(key)}`));
  const inequality = { claim: readText(fields.claim, 'the claim'), for: lines('for'), let: lines('let') };
  limitSize(inequality); // It will be printed, even if it is refused.
  return inequality;
}

export function describeInequality({ claim, for: ranges, let: definitions }: Inequality): string {
  const clause = (word: string, list: readonly string[]): string => (list.length ? ` ${word} ${list.join('; ')}` : '');
  return (claim + clause('for', ranges) + clause('where', definitions)).replace(/\s+/g, ' ').trim();
}

function takeNewName(tokens: Tokens, taken: string[]): string {
  const name = tokens.take('name');
  if (isReserved(name.text) || taken.includes(name.text))
    tokens.fail(`the name ${quote(name.text)} is already in use`, name);
  taken.push(name.text);
  return name.text;
}

/** `tokens` stands at the start of the body. */
type Definition = { name: string; parameters: string[]; tokens: Tokens };

function readHead(tokens: Tokens, taken: string[]): Definition {
  const name = takeNewName(tokens, taken);
  const parameters: string[] = [];
  if (tokens.accept('(')) {
    do takeNewName(tokens, parameters);
    while (parameters.length < LIMITS.arguments && tokens.accept(','));
    tokens.expect(')');
  }
  tokens.expect('=');
  return { name, parameters, tokens };
}

function define({ name, parameters, tokens }: Definition, scope: Scope, variables: string[], context: Context): void {
  const inner = new Map(scope);
  parameters.forEach((parameter, i) => inner.set(parameter, variable(parameterIndex(i))));
  const body = new Parser(tokens, inner, context).sum();
  const uses = (index: number): boolean => ((body.variables >> index) & 1) === 1;
  parameters.forEach((parameter, i) => {
    // An unused argument would vanish from the formula even where it is undefined.
    if (!uses(parameterIndex(i))) tokens.fail(`${name} does not use its parameter ${parameter}`);
    if (variables.some((other, index) => other === parameter && uses(index)))
      tokens.fail(`in ${name}, ${parameter} would be both the parameter and the variable`);
  });
  tokens.take('end');
  scope.set(name, parameters.length > 0 ? defined(body, parameters.length) : body);
}

const constantValue = (f: Expression, arithmetic: Functions): Interval | undefined =>
  f.variables === 0 ? ifEnclosed(() => new Box(arithmetic, []).enclose(f)) : undefined;

function parseRange(tokens: Tokens, parser: Parser, arithmetic: Functions): [Range, [Expression, Expression]] {
  tokens.expect('in');
  const [opening, start] = [tokens.expect('[', '('), tokens.last];
  const [from, , to] = [parser.sum(), tokens.expect(','), parser.sum()];
  const open = { lo: opening === '(', hi: tokens.expect(']', ')') === ')' };
  tokens.take('end');
  const [a, b] = [from, to].map((end) => constantValue(end, arithmetic));
  if (!a || !b) return tokens.fail('each end must be a defined constant', start);
  // An empty domain would make any claim true.
  const width = ifEnclosed(() => arithmetic.sub(b, a)) ?? tokens.fail('the range is too wide', start);
  if (!(open.lo || open.hi ? arithmetic.isPositive(width) : arithmetic.isNonnegative(width)))
    tokens.fail('the range may be empty', start);
  const [{ lo }, { hi }] = [arithmetic.rationalEnds(a), arithmetic.rationalEnds(b)];
  return lo && hi ? [{ lo, hi, open }, [from, to]] : tokens.fail('each end must be finite', start);
}

export function parseInequality(inequality: Inequality, digits?: number, allowsDerivatives = false): ParsedInequality {
  limitSize(inequality);
  const arithmetic = new Functions(digits);

  const rangeTokens = inequality.for.map((line) => new Tokens(line));
  const taken: string[] = [];
  const names = rangeTokens.map((tokens) => takeNewName(tokens, taken));
  const definitions = inequality.let.map((line) => readHead(new Tokens(line), taken));
  const ownNames = [...taken, ...definitions.flatMap(({ parameters }) => parameters)];
  const formulaNames = definitions.filter(({ parameters }) => parameters.length === 0).map(({ name }) => name);
  const tokens = new Tokens(inequality.claim);
  const mentionsE = [tokens, ...rangeTokens, ...definitions.map((line) => line.tokens)].some((line) => line.has('e'));
  const context = { operationsLeft: LIMITS.formulaOperations, ownNames, formulaNames, mentionsE, allowsDerivatives };
  // A name has one meaning in a statement, so a built-in that a later line redefines is not there for earlier ones.
  const scope: Scope = new Map([...builtInScope()].filter(([name]) => !taken.includes(name)));
  names.forEach((name, index) => scope.set(name, variable(index)));
  for (const definition of definitions) define(definition, scope, names, context);
  const domain = rangeTokens.map((tokens) => parseRange(tokens, new Parser(tokens, scope, context), arithmetic));

  const parser = new Parser(tokens, scope, context);
  const [left, relation, right] = [parser.sum(), tokens.expect('>=', '>', '<=', '<'), parser.sum()];
  tokens.take('end');
  const [larger, smaller] = relation.startsWith('>') ? [left, right] : [right, left];
  const [ranges, ends] = [domain.map(([range]) => range), domain.map(([, written]) => written)];
  const [f, strict] = [make('sub', [larger, smaller]), relation.length === 1];
  return { f, box: new Box(arithmetic, ranges), strict, names, larger, smaller, ends };
}
