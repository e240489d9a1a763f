// From the text of an inequality to the problem that a proof must solve.
import { quote, readFields, readList, readText } from '../reading/json.ts';
import { limitInput, LIMITS } from '../reading/limits.ts';
import { Functions } from '../numbers/functions.ts';
import { expectInput } from '../refusal.ts';
import { Box } from './box.ts';
import { type Definition, parseBody, parseHead, takeNewName } from './definitions.ts';
import { parseRange, type WrittenEnds } from './domain.ts';
import { type Expression, make, variable } from './expression.ts';
import type { Domain, DomainLines, Extensions } from './hooks.ts';
import { type Context, Parser } from './parser.ts';
import type { Problem } from './proof.ts';
import { builtInScope, type Scope } from './scope.ts';
import { Tokens } from './tokens.ts';

/** A statement as text. */
export interface Inequality {
  /** Such as `sin(x) <= x`. */
  readonly claim: string;
  /** Such as `x in (0, 1]`. */
  readonly for: readonly string[];
  /** Such as `c = 1/3` or `f(u) = c*u`, each in terms of the earlier ones. */
  readonly let: readonly string[];
  /** Constraints, such as `x + y <= 1`. */
  readonly given?: readonly string[];
}

/** The problem of a statement, with its two sides and its domain as written. */
export interface ParsedInequality extends Problem {
  /** f is larger − smaller. */
  readonly larger: Expression;
  readonly smaller: Expression;
  /** The ends of each range as written. `box` encloses them, and so is slightly wider where one is irrational. */
  readonly ends: readonly WrittenEnds[];
  /** Set if there are constraints, or ranges that depend on a variable. */
  readonly mayBeEmpty?: boolean;
  readonly extensions?: Extensions;
}

/** The lines of a statement, each read as far as the names that it brings in. */
interface Outline {
  readonly variables: readonly string[];
  /** The variables and the names of the definitions. */
  readonly declared: readonly string[];
  readonly rangeLines: readonly Tokens[];
  readonly definitions: readonly Definition[];
  readonly givenLines: readonly Tokens[];
  readonly claimLine: Tokens;
}

function checkLimits({ claim, for: ranges, let: definitions, given = [] }: Inequality): void {
  limitInput('constraints', given.length, 'there can be at most # constraints');
  for (const line of given) limitInput('formulaLength', line.length, 'a constraint is longer than # characters');
  limitInput('variables', ranges.length, 'there can be at most # variables');
  for (const range of ranges) limitInput('formulaLength', range.length, 'a range is longer than # characters');
  let length = claim.length;
  // An empty line counts too, so that the number of lines is limited.
  for (const line of definitions) length += Math.max(line.length, 1);
  limitInput('formulaLength', length, 'the claim and its definitions are longer than # characters');
}

/** Reads the statement of a certificate as text. It is not parsed yet. */
export function readInequality(value: unknown): Inequality {
  const fields = readFields(value, 'the statement', ['claim', 'for', 'let'], ['given']);
  const lines = (key: string): string[] =>
    readList(fields[key], quote(key)).map((line) => readText(line, `each of ${quote(key)}`));
  const claim = readText(fields.claim, 'the claim');
  const inequality = {
    claim,
    for: lines('for'),
    let: lines('let'),
    ...('given' in fields && { given: lines('given') }),
  };
  checkLimits(inequality); // It will be printed, even if it is refused.
  return inequality;
}

/** The whole statement on one line. */
export function describeInequality({ claim, for: ranges, let: definitions, given = [] }: Inequality): string {
  let text = claim;
  if (ranges.length > 0) text += ` for ${ranges.join('; ')}`;
  if (given.length > 0) text += ` given ${given.join('; ')}`;
  if (definitions.length > 0) text += ` where ${definitions.join('; ')}`;
  return text.replace(/\s+/g, ' ').trim();
}

function parseOutline(inequality: Inequality): Outline {
  const rangeLines = inequality.for.map((line) => new Tokens(line));
  const variables: string[] = [];
  for (const tokens of rangeLines) {
    const name = takeNewName(tokens, variables);
    variables.push(name);
  }
  const declared = [...variables];
  const definitions: Definition[] = [];
  for (const line of inequality.let) {
    const definition = parseHead(new Tokens(line), declared);
    declared.push(definition.name);
    definitions.push(definition);
  }
  const givenLines = (inequality.given ?? []).map((line) => new Tokens(line));
  return { variables, declared, rangeLines, definitions, givenLines, claimLine: new Tokens(inequality.claim) };
}

function contextOf(outline: Outline, allowsDerivatives: boolean): Context {
  const { declared, rangeLines, definitions, givenLines, claimLine } = outline;
  const allLines = [claimLine, ...rangeLines, ...givenLines, ...definitions.map(({ tokens }) => tokens)];
  return {
    operationsLeft: LIMITS.formulaOperations,
    ownNames: [...declared, ...definitions.flatMap(({ parameters }) => parameters)],
    formulaNames: definitions.filter(({ parameters }) => parameters.length === 0).map(({ name }) => name),
    mentionsE: allLines.some((tokens) => tokens.has('e')),
    allowsDerivatives,
  };
}

/** The built-in names, the variables, and the definitions, each of which sees those before it. */
function parseScope({ variables, declared, definitions }: Outline, context: Context, extensions?: Extensions): Scope {
  const scope = builtInScope();
  extensions?.addNames(scope);
  // A name has one meaning in a statement, so a built-in that a later line redefines is not there for earlier ones.
  for (const name of declared) scope.delete(name);
  for (const [index, name] of variables.entries()) scope.set(name, variable(index));
  for (const definition of definitions) {
    const meaning = parseBody(definition, scope, variables, context);
    scope.set(definition.name, meaning);
  }
  return scope;
}

function parseClaim(tokens: Tokens, parser: Parser): Pick<ParsedInequality, 'larger' | 'smaller' | 'strict'> {
  const left = parser.sum();
  const relation = tokens.expect('>=', '>', '<=', '<');
  const right = parser.sum();
  tokens.take('end');
  const strict = relation === '>' || relation === '<';
  if (relation === '>=' || relation === '>') return { larger: left, smaller: right, strict };
  return { larger: right, smaller: left, strict };
}

/** Bounded ranges with constant ends. */
function parsePlainDomain({ ranges: lines, given, parserOf }: DomainLines, arithmetic: Functions): Domain {
  expectInput(given.length === 0, 'this verifier was built without extensions/');
  const parsed = lines.map((tokens) => parseRange(tokens, parserOf(tokens), arithmetic));
  const ranges = parsed.map(({ range }) => range);
  return { box: new Box(arithmetic, ranges), ends: parsed.map(({ ends }) => ends) };
}

/** Without `digits` the arithmetic is in doubles. `allowsDerivatives` is for the verifier's own claims only. */
export function parseInequality(
  inequality: Inequality,
  digits?: number,
  allowsDerivatives = false,
  extensions?: Extensions,
): ParsedInequality {
  checkLimits(inequality);
  const arithmetic = new Functions(digits);
  const outline = parseOutline(inequality);
  const context = contextOf(outline, allowsDerivatives);
  const scope = parseScope(outline, context, extensions);
  const parserOf = (tokens: Tokens): Parser => new Parser(tokens, scope, context);

  const lines = { ranges: outline.rangeLines, given: outline.givenLines, ownNames: outline.declared, parserOf };
  const domain = extensions ? extensions.parseDomain(lines, arithmetic) : parsePlainDomain(lines, arithmetic);

  const { larger, smaller, strict } = parseClaim(outline.claimLine, parserOf(outline.claimLine));
  const f = make('sub', [larger, smaller]);
  return { ...domain, f, strict, names: outline.variables, larger, smaller, extensions };
}
