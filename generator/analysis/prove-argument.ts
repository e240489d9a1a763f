import { type Argument, parseStep, type Step } from '../../verifier/analysis/argument.ts';
import type { ParsedInequality } from '../../verifier/analysis/inequality.ts';
import { describeBox } from '../../verifier/analysis/proof.ts';
import { exactText } from '../../verifier/numbers/rational.ts';
import type { ArgumentWitness, Proof } from '../witness-formats.ts';
import { type Search, type SearchOptions, searchProof } from './prover.ts';

export interface ArgumentOptions extends SearchOptions {
  readonly digits?: number;
}

export interface Failure {
  readonly step: Step;
  readonly problem: ParsedInequality;
  readonly search: Exclude<Search, { proof: Proof }>;
}

export function proveArgument(
  argument: Argument,
  parameters: Record<string, string>,
  options: ArgumentOptions = {},
): ArgumentWitness | Failure {
  const proofs: Record<string, Proof> = {};
  for (const step of argument.steps) {
    const problem = parseStep(argument, step, parameters, options.digits);
    const search = searchProof(problem, { ...options, sharp: options.sharp && step.decisive });
    if (!('proof' in search)) return { step, problem, search };
    proofs[step.name] = search.proof;
  }
  return { digits: options.digits, parameters, proofs };
}

export function describeFailure({ step, problem: { names }, search }: Failure): string {
  const place =
    'stuck' in search
      ? describeBox(search.stuck, names)
      : names.map((name, i) => `${name} = ${exactText(search.counterexample[i])}`).join(', ');
  return `step "${step.name}", ${step.claim}: ${'stuck' in search ? search.cause : 'it is false'}${place && ` for ${place}`}`;
}
