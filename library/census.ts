import { mkdir } from 'node:fs/promises';
import { censusLines, type WitnessSupplier } from '../generator/census/census.ts';
import type { CensusStatement } from '../verifier/census/census.ts';
import { Refusal } from '../verifier/refusal.ts';
import type { Result } from '../verifier/result.ts';
import { clearCheckpoint, withCheckpoint } from './workers/checkpoint.ts';
import { fileError } from './files/errors.ts';
import { withLock } from './files/lock.ts';
import { prepareOutput, writeWhole } from './files/write.ts';
import type { FileResult, Session } from './session.ts';

/** Searches for witnesses on the session's own threads. */
export const threadSupplier = ({ threads }: Session): WitnessSupplier => ({
  width: threads.width,
  answer: (batch) => threads.run('findWitnesses', batch),
});

/** Creates the checkpoint folder beside a census's file, and returns its path. */
async function prepareCheckpoint(file: string): Promise<string> {
  const folder = `${file}.checkpoint`;
  try {
    await mkdir(folder, { recursive: true });
  } catch (error) {
    throw fileError(`create ${folder}`, error);
  }
  return folder;
}

async function* censusText(
  session: Session,
  statement: CensusStatement,
  supplier: WitnessSupplier,
): AsyncGenerator<string> {
  const progress: Session['progress'] = (step, done, total) => session.progress(`generating ${step}`, done, total);
  for await (const line of censusLines(statement, session.threads, supplier, progress)) yield `${line}\n`;
}

/** Generates a census, and gives the file its name only if `verify` accepts the draft. An interrupted run resumes. */
export async function writeCensus<Verified extends Result>(
  session: Session,
  statement: CensusStatement,
  file: string,
  verify: (draft: string) => Promise<Verified>,
  supplier = threadSupplier(session),
): Promise<Verified> {
  const target = await prepareOutput(file);
  return withLock(target, async () => {
    const folder = await prepareCheckpoint(target);
    const text = censusText(session, statement, withCheckpoint(supplier, folder));
    const check = async (draft: string): Promise<Verified> => {
      const result = await verify(draft);
      if (result.verdict === 'verified') return result;
      throw new Refusal(
        'undecided',
        `the generated census did not verify (${result.reason}); remove ${folder} before trying again`,
      );
    };
    const result = await writeWhole(file, text, { check, draftFolder: folder });
    await clearCheckpoint(folder);
    return result;
  });
}

/** Writes a census that is verified on its own. */
export async function makeCensus(
  session: Session,
  statement: CensusStatement,
  file: string,
  supplier?: WitnessSupplier,
): Promise<FileResult> {
  const result = await writeCensus(session, statement, file, (draft) => session.verifyFile(draft), supplier);
  return { ...result, file };
}
