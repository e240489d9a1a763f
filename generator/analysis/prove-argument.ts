// Proves an argument step by step.
import { type Argument, parseStep, type Step } from '../../verifier/analysis/argument.ts';
import type { ParsedInequality } from '../../verifier/analysis/inequality.ts';
import { describeBox } from '../../verifier/analysis/proof.ts';
import { exactText } from '../../verifier/numbers/rational.ts';
import type { ArgumentWitness, Proof } from '../witness-formats.ts';
import { searchExtended } from './extended/search.ts';
import { type Search, type SearchOptions, searchProof } from './prover.ts';

interface ArgumentOptions extends SearchOptions {
  /** Absent for doubles. */
  readonly digits?: number;
}

/** The first step for which no proof was found, and how its search ended. */
export interface Failure {
  readonly step: Step;
  readonly problem: ParsedInequality;
  readonly search: Exclude<Search, { proof: Proof }>;
}

/** The witness of an argument with these parameters. `sharp` applies to its decisive steps only. */
export function proveArgument(
  argument: Argument,
  parameters: Record<string, string>,
  options: ArgumentOptions = {},
): ArgumentWitness | Failure {
  const proofs: Record<string, Proof> = {};
  for (const step of argument.steps) {
    const problem = parseStep(argument, step, parameters, options.digits);
    const find = problem.extensions ? searchExtended : searchProof;
    const search = find(problem, { ...options, sharp: options.sharp && step.decisive });
    if (!('proof' in search)) return { step, problem, search };
    proofs[step.name] = search.proof;
  }
  return { digits: options.digits, parameters, proofs };
}

/** One line that says which step failed, why, and where. */
export function describeFailure({ step, problem: { names }, search }: Failure): string {
  function describe(cause: string, place: string): string {
    const where = place === '' ? '' : ` for ${place}`;
    return `step "${step.name}", ${step.claim}: ${cause}${where}`;
  }
  if ('stuck' in search) return describe(search.cause, describeBox(search.stuck, names));
  const coordinates = names.map((name, i) => `${name} = ${exactText(search.counterexample[i])}`);
  return describe('it is false', coordinates.join(', '));
}
