// The options of the library's functions. For a caller without types, a misspelt option or a value of the wrong type
// must not be passed over, as the statement would then be another.
import { z } from 'zod';
import { isRecord } from '../verifier/reading/json.ts';
import { expectInput, Refusal } from '../verifier/refusal.ts';

const text = z.string('must be a string');
const exactNumber = z.string('must be a string, such as "14/15" or "0.876", so that it is read exactly').optional();
const texts = z.array(z.string('must be a list of strings'), 'must be a list of strings').nullish();
const integer = z.int('must be an integer').nullish();
const flag = z.boolean('must be true or false').nullish();

const RUN = {
  digits: integer,
  jobs: integer,
  progress: z.custom((value) => typeof value === 'function', 'must be a function').optional(),
};

const ALGORITHM_PARAMETERS = {
  theta: text.optional(),
  knots: text.optional(),
  hMax: exactNumber,
  thetaStar: exactNumber,
  set: texts,
};

const GRAPH = {
  graph: text,
  format: text.nullish(),
  weight: text.nullish(),
  level: z.literal([1, 2, 'exact'], 'must be 1, 2 or "exact"').optional(),
};

/** By function. Ranges and choices are checked where the values are used, since the command line shares that code. */
const SCHEMAS = {
  prove: z.strictObject({ claim: text, for: texts, given: texts, let: texts, maxBoxes: integer, ...RUN }),
  best: z.strictObject({
    formula: text,
    min: texts,
    max: texts,
    given: texts,
    let: texts,
    tolerance: exactNumber,
    maxBoxes: integer,
    ...RUN,
  }),
  ratio: z.strictObject({
    class: text,
    algorithm: text.optional(),
    mu: exactNumber,
    level: z.int('must be an integer').optional(),
    ...ALGORITHM_PARAMETERS,
    atLeast: exactNumber,
    below: exactNumber,
    censuses: texts,
    assumeMu: flag,
    ...RUN,
  }),
  verify: z.strictObject(RUN),
  check: z.strictObject({ certificates: text.nullish(), update: flag, ...RUN }),
  audit: z.strictObject({ only: texts, full: flag, certificates: text.nullish(), ...RUN }),
  exportCoq: z.strictObject({ certificate: text, name: text.nullish(), ...RUN }),
  bound: z.strictObject({ ...GRAPH, ...RUN }),
  solve: z.strictObject({
    ...GRAPH,
    algorithm: text.nullish(),
    seed: integer,
    rounds: integer,
    ...ALGORITHM_PARAMETERS,
    ...RUN,
  }),
};

export type LibraryFunction = keyof typeof SCHEMAS;

export function expectOptions(name: LibraryFunction, options: unknown): void {
  expectInput(isRecord(options), 'the options must be an object');
  const issues = SCHEMAS[name].safeParse(options).error?.issues ?? [];
  const unknown = issues.find((issue) => issue.code === 'unrecognized_keys');
  if (unknown) {
    const known = Object.keys(SCHEMAS[name].shape).join(', ');
    throw new Refusal('error', `there is no option "${unknown.keys[0]}"; the options are ${known}`);
  }
  if (issues.length > 0) throw new Refusal('error', `the option "${String(issues[0].path[0])}" ${issues[0].message}`);
}
