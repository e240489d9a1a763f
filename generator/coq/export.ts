// Writes the steps of a verified certificate as Coq theorems, with proofs by the Interval library.
import { type Argument, describeStep, parseStep, type Step } from '../../verifier/analysis/argument.ts';
import type { ParsedInequality } from '../../verifier/analysis/inequality.ts';
import { at, withinCap } from '../../verifier/refusal.ts';
import type { ArgumentWitness } from '../witness-formats.ts';
import { cutIntoPieces } from './pieces.ts';
import { HYPERGEOMETRIC, PREAMBLE } from './preamble.ts';
import { usesHyp } from './tactics.ts';
import { comment, variableName } from './terms.ts';
import { stepTheorem } from './theorem.ts';

/** The result of an export. */
export interface CoqFile {
  readonly text: string;
  /** The steps that have no theorem in the file. */
  readonly omitted: readonly string[];
}

interface ExportedStep {
  readonly step: Step;
  readonly problem: ParsedInequality;
  readonly theoremName: string;
}

/** Coq would check only our formula for a derivative, not that it is one. So such steps are left out. */
const isExported = (step: Step): boolean => !step.claim.includes("'");

function header(title: string, argument: Argument, witness: ArgumentWitness, omitted: readonly string[]): string {
  const lines = [
    `Written by qmc-cert from a certificate of: ${title}`,
    'Each Theorem is one inequality of the certificate, with these names written out:',
    ...argument.parameters.map((name) => `${name} = ${witness.parameters[name]}`),
    ...argument.let,
    ...omitted.map((name) => `Left out, as it is about a derivative: ${name}`),
  ];
  return `${lines.map(comment).join('\n')}\n`;
}

/** The theorem of a step, under a comment that gives the step in its own words. */
function stepText({ step, problem, theoremName }: ExportedStep, { proofs, digits }: ArgumentWitness): string {
  const naming = problem.names.map((name, index) => ` Here ${name} is ${variableName(index)}.`).join('');
  const heading = comment(`${step.name}: ${describeStep(step)}.${naming}`);
  const pieces = cutIntoPieces(problem, proofs[step.name]);
  return `${heading}\n${stepTheorem(theoremName, problem, pieces, digits)}\n`;
}

/** Makes Coq print the axioms that any of the theorems rests on. */
function footer(steps: readonly ExportedStep[]): string {
  const members = ['tt', ...steps.map(({ theoremName }) => theoremName)];
  return `Definition all_steps := (${members.join(', ')}).\nPrint Assumptions all_steps.\n`;
}

/** A Coq file with one theorem for each step. The witness must have been verified. */
export function exportToCoq(title: string, argument: Argument, witness: ArgumentWitness): CoqFile {
  const omitted = argument.steps.filter((step) => !isExported(step)).map(({ name }) => name);
  const steps = argument.steps.filter(isExported).map((step, i) => {
    const problem = parseStep(argument, step, witness.parameters, witness.digits);
    withinCap(!problem.mayBeEmpty, 'constraints, and ranges that depend on a variable, cannot be written for Coq');
    return { step, problem, theoremName: `step${i + 1}` };
  });

  const parts = [header(title, argument, witness, omitted), PREAMBLE, 'Section Certificate.\n'];
  if (steps.some(({ problem }) => usesHyp(problem))) parts.push(HYPERGEOMETRIC);
  for (const exported of steps) {
    const text = at(`step "${exported.step.name}"`, () => stepText(exported, witness));
    parts.push(text);
  }
  parts.push('End Certificate.\n', footer(steps));
  return { text: parts.join('\n'), omitted };
}
