// An argument is a list of inequalities that together give a claim. The verifier writes the list; a certificate adds
// only values for the parameters and a proof of each step.
import { type Fields, quote, readFields } from '../reading/json.ts';
import { readDigits } from '../numbers/interval.ts';
import { decimalText, exactText, type Rational, readRational } from '../numbers/rational.ts';
import { at } from '../refusal.ts';
import type { Extensions } from './hooks.ts';
import { describeInequality, type Inequality, parseInequality, type ParsedInequality } from './inequality.ts';
import { checkProof } from './proof.ts';

/** One inequality of an argument. */
export interface Step {
  readonly name: string;
  readonly claim: string;
  readonly for?: readonly string[];
  readonly given?: readonly string[];
  /** The least slack among these steps is reported. */
  readonly decisive?: boolean;
  /** A constant formula whose enclosure is reported. */
  readonly shows?: string;
}

/** The steps of a claim, with the parameters and definitions that they share. */
export interface Argument {
  /** Names of the numbers that the certificate chooses. Any condition on them is a step. */
  readonly parameters: readonly string[];
  readonly let: readonly string[];
  readonly steps: readonly Step[];
  /** Set if the formulas are a user's text. */
  readonly typed?: boolean;
  readonly extensions?: Extensions;
  /** Set if the slack of the decisive steps does not bound the statement's own, as in a proof by contradiction. */
  readonly indirect?: boolean;
}

/** Exact numbers as text, by name. */
type Values = Readonly<Record<string, string>>;

/** What is reported of a step that is proved. */
export interface StepResult {
  readonly name: string;
  readonly statement: string;
  /** A lower bound on the larger side minus the smaller. */
  readonly margin: string;
  /** An enclosure of the number that the step is about. */
  readonly value?: readonly [lower: string, upper: string];
}

interface ArgumentResult {
  /** A lower bound on the slack of the statement. */
  margin?: string;
  /** Of an indirect argument: the least slack among its decisive steps. */
  stepMargin?: string;
  parameters: Values;
  steps: StepResult[];
}

/** What a certificate gives for an argument. */
interface Witness {
  readonly digits?: number;
  readonly parameters: Values;
  /** By the name of the step. */
  readonly proofs: Fields;
}

/** A step as an inequality on its own, in which the parameters are definitions. */
export function stepInequality(argument: Argument, step: Step, parameters: Values): Inequality {
  const values = argument.parameters.map((name) => `${name} = ${parameters[name]}`);
  return {
    claim: step.claim,
    for: step.for ?? [],
    let: [...values, ...argument.let],
    ...(step.given && { given: step.given }),
  };
}

/** The problem that the proof of a step must solve. */
export function parseStep(argument: Argument, step: Step, parameters: Values, digits?: number): ParsedInequality {
  const allowsDerivatives = !argument.typed;
  return parseInequality(stepInequality(argument, step, parameters), digits, allowsDerivatives, argument.extensions);
}

/** A step on one line, without the definitions that all steps share. */
export const describeStep = (step: Step): string =>
  describeInequality({ claim: step.claim, for: step.for ?? [], let: [], given: step.given });

/** A user's inequality, as an argument of one step. */
export function typedArgument(inequality: Inequality, extensions?: Extensions): Argument {
  const step = {
    name: 'inequality',
    claim: inequality.claim,
    for: inequality.for,
    given: inequality.given,
    decisive: true,
  };
  return { parameters: [], let: inequality.let, steps: [step], typed: true, extensions };
}

function readWitness(argument: Argument, value: unknown): Witness {
  const fields = readFields(value, 'the witness', ['parameters', 'proofs'], ['digits']);
  const digits = 'digits' in fields ? readDigits(fields.digits) : undefined;
  const given = readFields(fields.parameters, '"parameters"', argument.parameters);
  // Only a number may enter a formula from the certificate.
  const numberOf = (name: string): string => exactText(readRational(given[name], name));
  const parameters = Object.fromEntries(argument.parameters.map((name) => [name, numberOf(name)]));
  const stepNames = argument.steps.map(({ name }) => name);
  const proofs = readFields(fields.proofs, '"proofs"', stepNames);
  return { digits, parameters, proofs };
}

const marginText = (margin: Rational): string => decimalText(margin, 'down', 3);

function checkStep(argument: Argument, step: Step, witness: Witness): { margin: Rational; result: StepResult } {
  const { name, shows } = step;
  const { parameters, proofs, digits } = witness;
  const problem = parseStep(argument, step, parameters, digits);
  const { arithmetic } = problem.box;
  const lowerBound = checkProof(problem, proofs[name]);
  const margin = arithmetic.rounding.toRational(lowerBound);
  const result = { name, statement: describeStep(step), margin: marginText(margin) };
  if (!shows) return { margin, result };

  const shown = parseStep(argument, { name, claim: `${shows} >= 0` }, parameters, digits);
  const value = arithmetic.describe(shown.box.enclose(shown.larger));
  return { margin, result: { ...result, value } };
}

/** Checks the proof of every step. `digits` overrides the certificate's own choice of arithmetic. */
export function checkArgument(argument: Argument, value: unknown, digits?: number): ArgumentResult {
  const given = readWitness(argument, value);
  const witness = { ...given, digits: digits ?? given.digits };

  const steps: StepResult[] = [];
  let leastMargin: Rational | undefined;
  for (const step of argument.steps) {
    const { margin, result } = at(`step ${quote(step.name)}`, () => checkStep(argument, step, witness));
    steps.push(result);
    if (!step.decisive) continue;
    if (leastMargin === undefined || margin.compare(leastMargin) < 0) leastMargin = margin;
  }

  const { parameters } = witness;
  const slack = leastMargin && marginText(leastMargin);
  // Of a statement that is proved indirectly, we know only that its slack is not negative.
  if (argument.indirect) return { margin: '0', stepMargin: slack, parameters, steps };
  return { margin: slack, parameters, steps };
}
