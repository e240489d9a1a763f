// An argument is a list of inequalities that together give a claim. The verifier writes the list; a certificate adds
// only values for the parameters and a proof of each step.
import { quote, readFields, readInteger } from '../reading/json.ts';
import { LIMITS } from '../reading/limits.ts';
import { decimalText, exactText, type Rational, readRational } from '../numbers/rational.ts';
import { at } from '../refusal.ts';
import { describeInequality, type Inequality, parseInequality, type ParsedInequality } from './inequality.ts';
import { checkProof } from './proof.ts';

export interface Step {
  readonly name: string;
  readonly claim: string;
  readonly for?: readonly string[];
  /** The least slack among these steps is reported. */
  readonly decisive?: boolean;
  /** A constant formula whose enclosure is reported. */
  readonly shows?: string;
}

export interface Argument {
  /** Names of the numbers that the certificate chooses. Any condition on them is a step. */
  readonly parameters: readonly string[];
  readonly let: readonly string[];
  readonly steps: readonly Step[];
  /** Set if the formulas are a user's text. */
  readonly typed?: boolean;
  /** Set if the slack of the decisive steps does not bound the statement's own, as in a proof by contradiction. */
  readonly indirect?: boolean;
}

/** Exact numbers as text, by name. */
type Values = Readonly<Record<string, string>>;

export interface StepResult {
  readonly name: string;
  readonly statement: string;
  /** A lower bound on the larger side minus the smaller. */
  readonly margin: string;
  /** An enclosure of the number that the step is about. */
  readonly value?: readonly [lower: string, upper: string];
}

type ArgumentResult = { margin?: string; stepMargin?: string; parameters: Values; steps: StepResult[] };

export function stepInequality(argument: Argument, step: Step, parameters: Values): Inequality {
  const values = argument.parameters.map((name) => `${name} = ${parameters[name]}`);
  return { claim: step.claim, for: step.for ?? [], let: [...values, ...argument.let] };
}

export function parseStep(argument: Argument, step: Step, parameters: Values, digits?: number): ParsedInequality {
  return parseInequality(stepInequality(argument, step, parameters), digits, !argument.typed);
}

export function typedArgument(inequality: Inequality): Argument {
  const step = { name: 'inequality', claim: inequality.claim, for: inequality.for, decisive: true };
  return { parameters: [], let: inequality.let, steps: [step], typed: true };
}

/** `digits` overrides the certificate's own choice of arithmetic. */
export function checkArgument(argument: Argument, value: unknown, digits?: number): ArgumentResult {
  const witness = readFields(value, 'the witness', ['parameters', 'proofs'], ['digits']);
  const ownDigits = 'digits' in witness ? readInteger(witness.digits, 'digits', 16, LIMITS.digits) : undefined;
  const given = readFields(witness.parameters, '"parameters"', argument.parameters);
  // Only a number may enter a formula from the certificate.
  const numberOf = (name: string): string => exactText(readRational(given[name], name));
  const parameters = Object.fromEntries(argument.parameters.map((name) => [name, numberOf(name)]));
  const names = argument.steps.map(({ name }) => name);
  const proofs = readFields(witness.proofs, '"proofs"', names);
  const parse = (step: Step): ParsedInequality => parseStep(argument, step, parameters, digits ?? ownDigits);

  let least: Rational | undefined;
  function checkStep(step: Step): StepResult {
    const [{ name, claim, shows }, problem] = [step, parse(step)];
    const { arithmetic } = problem.box;
    const margin = arithmetic.rounding.toRational(checkProof(problem, proofs[name]));
    if (step.decisive && !(least && least.compare(margin) < 0)) least = margin;
    const statement = describeInequality({ claim, for: step.for ?? [], let: [] });
    const result = { name, statement, margin: decimalText(margin, 'down', 3) };
    const shown = shows && parse({ name, claim: `${shows} >= 0` });
    return shown ? { ...result, value: arithmetic.describe(shown.box.enclose(shown.larger)) } : result;
  }
  const steps = argument.steps.map((step) => at(`step ${quote(step.name)}`, () => checkStep(step)));
  const slack = least && decimalText(least, 'down', 3);
  // Of a statement that is proved indirectly, we know only that its slack is not negative.
  if (argument.indirect) return { margin: '0', stepMargin: slack, parameters, steps };
  return { margin: slack, parameters, steps };
}
