// `npm run formal:checker`: builds dist/formal-checker, the census checker of formal/ extracted to OCaml.
import { copyFileSync, mkdirSync, readFileSync, renameSync } from 'node:fs';
import { describeTheorems, refuseUnproved } from './axioms.js';
import { compile, copySources, coqFiles, inBuild } from './compile.js';
import { main, requireCoq, run } from './tools.js';

const FOLDER = 'formal/extraction';
const SOUNDNESS = 'formal/census/Verdict.v';
const PROGRAM = 'dist/formal-checker';

await main(async () => {
  await requireCoq();
  await run('ocamlopt', ['-version']);
  copySources();
  for (const file of coqFiles('.')) refuseUnproved(file, readFileSync(file, 'utf8'));
  // The program is built only if the proof of its soundness still passes.
  await compile([SOUNDNESS, `${FOLDER}/Extract.v`]);
  console.log(`${await describeTheorems(SOUNDNESS)}\n`);
  for (const name of ['uint63.ml', 'main.ml']) copyFileSync(`${FOLDER}/${name}`, inBuild(`${FOLDER}/${name}`));
  const sources = ['uint63.ml', 'checker.mli', 'checker.ml', 'main.ml'];
  await run('ocamlopt', ['-inline', '200', '-o', 'formal-checker', ...sources], inBuild(FOLDER));
  mkdirSync('dist', { recursive: true });
  renameSync(inBuild(`${FOLDER}/formal-checker`), PROGRAM);
  console.log(`Built ${PROGRAM}. To run it:\n  gunzip < certificates/census-level-2-s11.jsonl.gz | ${PROGRAM}`);
});
