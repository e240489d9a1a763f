import { stat } from 'node:fs/promises';
import { CLAIMS } from '../verifier/claims/catalogue.ts';
import { isRecord } from '../verifier/json.ts';
import { CertificateReader } from '../verifier/source.ts';
import type { FileResult, Session } from './session.ts';
import { readText } from './sources.ts';

/** Censuses come first, then the audit's claims in their order, so that each certificate follows what it rests on. */
async function turnOf(file: string): Promise<number> {
  // A pipe can be read only once.
  if (file === '-' || !(await stat(file).catch(() => undefined))?.isFile()) return 0;
  const reader = new CertificateReader(readText(file));
  try {
    const { kind, statement } = await reader.envelope();
    return kind === 'census' ? -1 : 1 + CLAIMS.findIndex(({ id }) => isRecord(statement) && id === statement.id);
  } catch {
    return 0; // The verifier will say what is wrong.
  } finally {
    await reader.close();
  }
}

/** One result for each file, in the order given. */
export async function verifyFiles(session: Session, files: readonly string[]): Promise<FileResult[]> {
  const turns: number[] = [];
  for (const file of files) turns.push(files.length > 1 ? await turnOf(file) : 0);
  const results: FileResult[] = [];
  for (const index of [...files.keys()].sort((a, b) => turns[a] - turns[b]))
    results[index] = await session.verifyFile(files[index]);
  return results;
}
