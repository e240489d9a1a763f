// Writes the steps of a verified certificate as Coq theorems. The proofs are found anew from the statements alone.
import { type Argument, describeStep, parseStep, type Step } from '../../verifier/analysis/argument.ts';
import { quote } from '../../verifier/reading/json.ts';
import { at } from '../../verifier/refusal.ts';
import type { ArgumentWitness } from '../witness-formats.ts';
import { inOrder, type Lemma } from './goals.ts';
import { PREMISES } from './rules/hypergeometric.ts';
import { DEFINITIONS, statementOf } from './statement.ts';
import { comment, variableName } from './terms.ts';
import { theoremOf } from './theorem.ts';

/** The result of an export. */
export interface CoqFile {
  readonly text: string;
  /** The steps that have no theorem in the file. */
  readonly omitted: readonly string[];
  /** An estimate of the time that Coq needs, once its libraries are loaded. */
  readonly seconds: number;
}

type Choices = Pick<ArgumentWitness, 'parameters' | 'digits'>;

export const IMPORTS = `From Coq Require Import Reals Lra.
From Interval Require Import Tactic.
Open Scope R_scope.
`;

/** Coq would check only our formula for a derivative, not that it is one. So such steps are left out. */
const isExported = (step: Step): boolean => !step.claim.includes("'");

function header(title: string, argument: Argument, { parameters }: Choices, omitted: readonly string[]): string {
  const lines = [
    `Written by qmc-cert from a certificate of: ${title}`,
    'Only the Theorems and their Definitions need reading. Each is one inequality, with these names written out:',
    ...argument.parameters.map((name) => `${name} = ${parameters[name]}`),
    ...argument.let,
    ...omitted.map((name) => `Left out, as it is about a derivative: ${name}`),
  ];
  return `${lines.map(comment).join('\n')}\n`;
}

/** The theorem of a step, under a comment that gives the step in its own words. */
function stepTheorem(name: string, argument: Argument, step: Step, { parameters, digits }: Choices): Lemma {
  const problem = parseStep(argument, step, parameters, digits);
  const { names } = problem;
  const naming = names.map((each, index) => ` Here ${each} is ${variableName(index)}.`).join('');
  const theorem = theoremOf({ name, statement: statementOf(problem), names, digits });
  return { ...theorem, source: `\n${comment(`${step.name}: ${describeStep(step)}.${naming}`)}\n${theorem.source}\n` };
}

/** Makes Coq print the axioms that any of the theorems rests on. */
function footer(theorems: readonly Lemma[]): string {
  const members = ['tt', ...theorems.map(({ name }) => name)];
  return `Definition all_steps := (${members.join(', ')}).\nPrint Assumptions all_steps.\n`;
}

/** A Coq file with one theorem for each step. It refuses, and names the step, unless Coq will accept them all. */
export function exportToCoq(title: string, argument: Argument, choices: Choices): CoqFile {
  const omitted = argument.steps.filter((step) => !isExported(step)).map(({ name }) => name);
  const theorems = argument.steps
    .filter(isExported)
    .map((step, i) => at(`step ${quote(step.name)}`, () => stepTheorem(`step${i + 1}`, argument, step, choices)));
  const lemmas = inOrder(theorems);

  const parts = [header(title, argument, choices, omitted), IMPORTS, `${DEFINITIONS}\n`, 'Section Certificate.\n'];
  if (theorems.some(({ source }) => source.includes('(F '))) parts.push(PREMISES);
  parts.push(...lemmas.map(({ source }) => source), 'End Certificate.\n', footer(theorems));
  const seconds = lemmas.reduce((sum, lemma) => sum + lemma.seconds, 0);
  return { text: parts.join('\n'), omitted, seconds };
}
