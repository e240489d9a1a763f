// Writes the shipped level-2 census as Coq files, with the writer of `qmc-cert export --coq`.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { censusToCoq } from '../../dist/generator/coq/census.js';

const SIZE = 11;

export function writeCensusData(folder) {
  const census = gunzipSync(readFileSync(`certificates/census-level-2-s${SIZE}.jsonl.gz`)).toString();
  // The last file only restates the theorem, which census/Shipped.v does here.
  const modules = censusToCoq(census, SIZE, 'ShippedCensus', 'QMC.generated').slice(0, -1);
  for (const { name, text } of modules) writeFileSync(join(folder, `${name}.v`), text);
}
