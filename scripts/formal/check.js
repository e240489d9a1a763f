// `npm run formal`: checks formal/ in Coq's kernel, and prints the theorems with their axioms.
// `npm run formal -- FILE...` checks only those files and what they need.
import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { describeTheorems, refuseUnproved } from './axioms.js';
import { writeCensusData } from './census-data.js';
import { BUILD, compile, copySources, coqFiles, GENERATED, inBuild } from './compile.js';
import { requireAllProved } from './propositions.js';
import { writeRatioData } from './ratio-data.js';
import { main, requireCoq } from './tools.js';

const THEOREM_FILES = ['formal/Theorems.v', 'formal/census/Verdict.v'];

/** Each file of statements, with the file that must prove all its propositions. */
const PROVED_IN = { 'formal/Statement.v': 'formal/Theorems.v' };

/** Writes the certificates as Coq files, under the logical path QMC.generated. */
async function writeData() {
  const folder = inBuild(GENERATED);
  mkdirSync(folder, { recursive: true });
  for (const file of coqFiles(BUILD)) {
    if (file.startsWith(`${GENERATED}/`)) rmSync(inBuild(file));
  }
  writeCensusData(folder);
  writeRatioData(folder);
}

await main(async () => {
  await requireCoq();
  copySources();
  await writeData();
  const files = coqFiles(BUILD);
  for (const file of files) refuseUnproved(file, readFileSync(inBuild(file), 'utf8'));
  const targets = process.argv.length > 2 ? process.argv.slice(2) : files;
  await compile(targets);
  const reports = await Promise.all(THEOREM_FILES.filter((file) => targets.includes(file)).map(describeTheorems));
  for (const report of reports) console.log(`${report}\n`);
  for (const [statements, theorems] of Object.entries(PROVED_IN)) {
    if (targets.includes(theorems)) console.log(await requireAllProved(statements, theorems));
  }
  console.log(`Coq accepts ${targets === files ? `all ${files.length} files` : targets.join(', ')}.`);
});
