// Finds what the theorems rest on, and allows only the standard library's axioms for reals and machine numbers.
import { readFileSync, writeFileSync } from 'node:fs';
import { BUILD, inBuild, LOAD_PATH } from './compile.js';
import { Failure, run } from './tools.js';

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
  if (found) throw new Failure(`${file}:${code.slice(0, found.index).split('\n').length}: ${found[0]} is not allowed`);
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
  const counts = MACHINE_MODULES.map((module) => [
    module,
    machine.filter((name) => name.startsWith(`${module}.`)).length,
  ])
    .filter(([, count]) => count > 0)
    .map(([module, count]) => `${count} of ${module}`);
  return [
    statement.trim(),
    `  Axioms for reals: ${real.map((name) => name.split('.')[1]).join(', ') || 'none'}`,
    `  Primitives and axioms for machine numbers: ${counts.join(', ') || 'none'}`,
  ].join('\n');
}

/** Resolves to the statement and the axioms of each theorem of a compiled file, as text. */
export async function describeTheorems(file) {
  const module = file
    .replace(/^formal/, 'QMC')
    .replace(/\.v$/, '')
    .replaceAll('/', '.');
  const code = codeOf(readFileSync(inBuild(file), 'utf8'));
  const theorems = [...code.matchAll(/\b(?:Theorem|Corollary|Lemma|Example)\s+([\w']+)[^]*?\.(?=\s)/g)];
  if (theorems.length === 0) throw new Failure(`${file} has no theorem`);
  // With nothing imported, Coq prints each axiom with the name of its module.
  const query = `Axioms_${module.replaceAll('.', '_')}`;
  const commands = theorems.map(([, name], i) => `Redirect "${query}_${i}" Print Assumptions ${module}.${name}.`);
  writeFileSync(inBuild(`${query}.v`), [`Require ${module}.`, ...commands, ''].join('\n'));
  await run('coqc', ['-q', '-noglob', ...LOAD_PATH, `${query}.v`], BUILD);
  const described = theorems.map(([statement, name], i) =>
    describe(statement, readAssumptions(name, readFileSync(inBuild(`${query}_${i}.out`), 'utf8'))),
  );
  return [`== ${file} ==`, ...described].join('\n\n');
}
