import { mkdir } from 'node:fs/promises';
import { censusLines, type WitnessSupplier } from '../generator/census/census.ts';
import type { CensusStatement } from '../verifier/census/census.ts';
import { Refusal } from '../verifier/refusal.ts';
import { clearCheckpoint, withCheckpoint } from './workers/checkpoint.ts';
import { fileError, prepareOutput, writeWhole } from './files/write.ts';
import type { FileResult, Session } from './session.ts';

export const threadSupplier = ({ threads }: Session): WitnessSupplier => ({
  width: threads.width,
  answer: (batch) => threads.run('findWitnesses', batch),
});

/** Generates a census, verifies the file, and only then gives it its name. An interrupted run resumes. */
export async function makeCensus(
  session: Session,
  statement: CensusStatement,
  file: string,
  source = threadSupplier(session),
): Promise<FileResult> {
  const folder = `${await prepareOutput(file)}.checkpoint`;
  await mkdir(folder, { recursive: true }).catch((error: unknown) =>
    Promise.reject(fileError(`create ${folder}`, error) as Error),
  );
  async function* text(): AsyncGenerator<string> {
    const progress: Session['progress'] = (step, done, total) => session.progress(`generating ${step}`, done, total);
    for await (const line of censusLines(statement, session.threads, withCheckpoint(source, folder), progress))
      yield `${line}\n`;
  }
  const check = async (draft: string): Promise<FileResult> => {
    const result = await session.verifyFile(draft);
    if (result.verdict === 'verified') return result;
    throw new Refusal(
      'undecided',
      `the generated census did not verify (${result.reason}); remove ${folder} before trying again`,
    );
  };
  const result = await writeWhole(file, text(), { check, draftFolder: folder });
  await clearCheckpoint(folder);
  return { ...result, file };
}
