// Keeps each answered batch of a census in a folder, so that a run can resume after a kill.
import { createHash } from 'node:crypto';
import { readdir, readFile, rm, rmdir } from 'node:fs/promises';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import type { WitnessSupplier } from '../../generator/census/census.ts';
import type { Answer, Batch } from '../../generator/census/witness-search.ts';
import { writeWhole } from '../files/write.ts';

/** A file that is missing, or that fails gzip's checksum, only means that its batch is done again. */
async function readAnswer(path: string): Promise<Answer | undefined> {
  try {
    const compressed = await readFile(path);
    const stored = JSON.parse(gunzipSync(compressed).toString()) as Answer;
    return { ...stored, keys: Int32Array.from(stored.keys) };
  } catch {
    return undefined;
  }
}

/** An answer is named by its question, so one left by a different run is never used. */
export const batchName = (batch: Batch): string =>
  createHash('sha256').update(JSON.stringify(batch)).digest('hex').slice(0, 32);

/** A supplier that looks in the folder first, and saves there what it had to ask for. */
export function withCheckpoint(supplier: WitnessSupplier, folder: string): WitnessSupplier {
  return {
    width: supplier.width,
    async answer(batch) {
      const path = join(folder, `${batchName(batch)}.gz`);
      const stored = await readAnswer(path);
      if (stored) return stored;
      const answer = await supplier.answer(batch);
      await writeWhole(path, JSON.stringify({ ...answer, keys: [...answer.keys] }), { compression: 1 });
      return answer;
    },
  };
}

/** Removes answers and drafts, and then the folder unless someone has put other files in it. */
export async function clearCheckpoint(folder: string): Promise<void> {
  for (const name of await readdir(folder)) {
    if (/^([0-9a-f]{32}\.gz|qmc-cert-[\d-]+\.draft)$/.test(name)) await rm(join(folder, name), { force: true });
  }
  await rmdir(folder).catch(() => undefined);
}
