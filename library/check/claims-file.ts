// Reads the YAML or JSON file that `check` takes.
import { CST, isMap, isNode, isSeq, Lexer, LineCounter, parseDocument } from 'yaml';
import { z } from 'zod';
import { GRAPH_CLASSES } from '../../verifier/claims/graph-classes.ts';
import { quote } from '../../verifier/reading/json.ts';
import { expectInput, Refusal } from '../../verifier/refusal.ts';
import { plainText } from '../files/plain-text.ts';
import { RATIO_ALGORITHMS } from '../ratio/request.ts';

export const CLAIMS_FILE_LENGTH = 1_000_000;

const text = z.string({ error: 'must be text or a number' }).trim().min(1, 'is empty');
const lines = z.union([text.transform((line) => [line]), z.array(text)], {
  error: 'must be a line of text, or a list of them',
});
const whole = text.regex(/^\d{1,9}$/, 'must be a whole number').transform(Number);

const common = {
  name: text.max(100),
  digits: whole.optional(),
  expect: z.enum(['verified', 'refuted'], 'must be verified or refuted').default('verified'),
};

const INEQUALITY = z.strictObject({
  ...common,
  prove: text,
  for: lines.optional(),
  given: lines.optional(),
  let: lines.optional(),
  'max-boxes': whole.optional(),
});

const BEST = z.strictObject({
  name: common.name,
  digits: common.digits,
  best: text,
  min: lines.optional(),
  max: lines.optional(),
  given: lines.optional(),
  let: lines.optional(),
  tolerance: text.optional(),
  'max-boxes': whole.optional(),
});

const RATIO = z.strictObject({
  ...common,
  ratio: text.toLowerCase().pipe(z.enum(GRAPH_CLASSES, 'must be general, triangle-free or bipartite')),
  algorithm: text
    .toLowerCase()
    .pipe(z.enum(RATIO_ALGORITHMS, `must be ${RATIO_ALGORITHMS.join(' or ')}`))
    .optional(),
  mu: text.optional(),
  level: whole.optional(),
  set: lines.optional(),
  theta: text.optional(),
  knots: text.optional(),
  'h-max': text.optional(),
  'theta-star': text.optional(),
  'at-least': text.optional(),
  below: text.optional(),
  census: lines.optional(),
  'assume-mu': z.stringbool().optional(),
});

const FILE = z.strictObject({
  version: z.literal('1', 'must be 1; a later version needs a later qmc-cert').optional(),
  let: lines.optional(),
  claims: z
    .array(z.record(z.string(), z.unknown(), 'must be a claim with named fields'), 'must be a list of claims')
    .min(1, 'is empty'),
});

/** By the field that a claim of that kind starts from. */
const KINDS = { prove: INEQUALITY, ratio: RATIO, best: BEST };

export type BestClaim = z.infer<typeof BEST>;

/** A claim that makes one statement, which may be expected to be false. */
export type StatedClaim = z.infer<typeof INEQUALITY> | z.infer<typeof RATIO>;

export type ListedClaim = (StatedClaim | BestClaim) & { readonly line: number };

export interface ClaimsFile {
  /** Definitions that every inequality may use. */
  readonly let: readonly string[];
  readonly claims: readonly ListedClaim[];
}

/** YAML takes what follows a `!` for the name of a type, so `! x >= 0` would lose its negation. `!!str` is harmless. */
function refuseTags(source: string, lineCounter: LineCounter): void {
  let offset = 0;
  let isText = false;
  // The parsed document would not do, as it keeps no trace of a bare `!` before a list.
  for (const token of new Lexer().lex(source)) {
    if (!isText && token.startsWith('!') && !/^!!(str|int|float|bool|map|seq)$/.test(token)) {
      const { line } = lineCounter.linePos(offset);
      throw new Refusal(
        'error',
        `line ${line}: YAML would drop ${quote(token)} as a tag; remove it, or quote the text`,
      );
    }
    isText = token === CST.SCALAR;
    if (![CST.SCALAR, CST.DOCUMENT, CST.FLOW_END].includes(token)) offset += token.length;
  }
}

export function parseClaimsFile(source: string): ClaimsFile {
  const lineCounter = new LineCounter();
  const yaml = plainText(source.replace(/^[ \t]*\/\//gm, '#'), /^\s*#/);
  // The failsafe schema leaves every scalar a string, so 0.61383 is never a double.
  const document = parseDocument(yaml, {
    schema: 'failsafe',
    lineCounter,
    prettyErrors: false,
  });
  const [fault] = document.errors;
  if (fault) {
    const advice = fault.code === 'MULTIPLE_DOCS' ? 'the file holds more than one document' : fault.message;
    throw new Refusal('error', `line ${lineCounter.linePos(fault.pos[0]).line}: ${advice}`);
  }
  refuseTags(yaml, lineCounter);
  expectInput(isMap(document.contents) || isSeq(document.contents), 'expected "claims:" and then a list of claims');
  const isBareList = isSeq(document.contents);

  const lineOf = (path: readonly PropertyKey[]): number => {
    const node: unknown = document.getIn(isBareList ? path.slice(1) : path, true);
    if (isNode(node) && node.range) return lineCounter.linePos(node.range[0]).line;
    return path.length > 0 ? lineOf(path.slice(0, -1)) : 1;
  };
  function read<T>(schema: z.ZodType<T>, value: unknown, path: readonly PropertyKey[]): T {
    const parsed = schema.safeParse(value, { reportInput: true });
    if (parsed.success) return parsed.data;
    const issue = parsed.error.issues.find(({ code }) => code === 'unrecognized_keys') ?? parsed.error.issues[0];
    if (issue.code === 'unrecognized_keys') {
      throw new Refusal(
        'error',
        `line ${lineOf([...path, issue.keys[0]])}: there is no field ${quote(issue.keys[0])} here`,
      );
    }
    const field = issue.path.findLast((key) => typeof key === 'string') ?? 'claims';
    throw new Refusal(
      'error',
      `line ${lineOf([...path, ...issue.path])}: ${quote(field)} ${issue.input === undefined ? 'is missing' : issue.message}`,
    );
  }

  let contents: unknown;
  try {
    contents = document.toJS();
  } catch (error) {
    throw new Refusal('error', `the YAML cannot be expanded: ${(error as Error).message}`);
  }
  const file = read(FILE, isBareList ? { claims: contents } : contents, []);
  const claims = file.claims.map((claim, index) => {
    const path = ['claims', index];
    const kinds = Object.entries(KINDS).filter(([field]) => field in claim);
    expectInput(kinds.length === 1, `line ${lineOf(path)}: a claim needs just one of "prove", "best" and "ratio"`);
    const [[, schema]] = kinds;
    return { ...read<StatedClaim | BestClaim>(schema, claim, path), line: lineOf(path) };
  });
  return { let: file.let ?? [], claims };
}
