// Finds what the theorems rest on, and allows only the standard library's axioms for reals and machine numbers.
import { readFileSync } from 'node:fs';
import { askCoq, inBuild, moduleOf } from './compile.js';
import { Failure } from './tools.js';

const REAL_AXIOMS = [
  'ClassicalDedekindReals.sig_forall_dec',
  'ClassicalDedekindReals.sig_not_dec',
  'Classical_Prop.classic',
  'FunctionalExtensionality.functional_extensionality_dep',
];

/** These declare the operations on machine numbers, and their specifications. */
const MACHINE_MODULES = ['PrimInt63', 'Uint63', 'Sint63', 'PrimFloat', 'FloatAxioms'];

const GIVING_UP = /Admitted|admit|give_up|Admit\s+Obligations/;
const ASSUMING = /Axioms?|Conjectures?|Parameters?|Primitive|bypass_check|Unset\s+\w+\s+Checking/;
const UNPROVED = new RegExp(`\\b(${GIVING_UP.source}|${ASSUMING.source})\\b`);

/** Blanks out strings and comments, which nest. Line numbers stay. */
export function codeOf(source) {
  let depth = 0;
  return source.replace(/"[^"]*"|\(\*|\*\)|[^"(*]+|[^]/g, (piece) => {
    if (piece === '(*') depth++;
    const isCode = depth === 0 && !piece.startsWith('"');
    if (piece === '*)' && depth > 0) depth--;
    return isCode ? piece : piece.replace(/[^\n]/g, ' ');
  });
}

/** Catches an unfinished proof even where no theorem uses it. */
export function refuseUnproved(file, source) {
  const code = codeOf(source);
  const found = UNPROVED.exec(code);
  if (!found) return;
  const line = code.slice(0, found.index).split('\n').length;
  throw new Failure(`${file}:${line}: ${found[0]} is not allowed`);
}

/** Sorts the output of `Print Assumptions`. Each entry starts a line, and its type may go on in indented lines. */
export function readAssumptions(theorem, output) {
  const names = (output.match(/^\S.*/gm) ?? [])
    .filter((line) => !['Axioms:', 'Closed under the global context'].includes(line))
    .map((line) => line.split(' ')[0]);
  const machine = names.filter((name) => MACHINE_MODULES.includes(name.split('.')[0]));
  const real = names.filter((name) => REAL_AXIOMS.includes(name));
  const others = names.filter((name) => !machine.includes(name) && !real.includes(name));
  if (others.length > 0) throw new Failure(`${theorem} rests on what is not allowed: ${others.join(', ')}`);
  return { real: real.sort(), machine };
}

function describe(statement, { real, machine }) {
  const counts = MACHINE_MODULES.flatMap((module) => {
    const count = machine.filter((name) => name.startsWith(`${module}.`)).length;
    return count > 0 ? [`${count} of ${module}`] : [];
  });
  return [
    statement.trim(),
    `  Axioms for reals: ${real.map((name) => name.split('.')[1]).join(', ') || 'none'}`,
    `  Primitives and axioms for machine numbers: ${counts.join(', ') || 'none'}`,
  ].join('\n');
}

/** The theorems of a file whose axioms are checked, each as [statement, name]. */
export function theoremsOf(file) {
  const code = codeOf(readFileSync(inBuild(file), 'utf8'));
  return [...code.matchAll(/\b(?:Theorem|Corollary|Lemma|Example)\s+([\w']+)[^]*?\.(?=\s)/g)];
}

/** Resolves to the statement and the axioms of each theorem of a compiled file, as text. */
export async function describeTheorems(file) {
  const module = moduleOf(file);
  const theorems = theoremsOf(file);
  if (theorems.length === 0) throw new Failure(`${file} has no theorem`);
  const questions = theorems.map(([, name]) => `Print Assumptions ${module}.${name}`);
  const answers = await askCoq(module, questions);
  const described = theorems.map(([statement, name], i) => describe(statement, readAssumptions(name, answers[i])));
  return [`== ${file} ==`, ...described].join('\n\n');
}
