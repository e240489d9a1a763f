// The files that a command writes beside its printed results. A path is undefined if the user asked for no file.
import { realpath } from 'node:fs/promises';
import { resolve } from 'node:path';
import { prepareOutput, writeWhole } from '../library/files/write.ts';
import type { Outcome } from '../library/outcome.ts';
import { expectInput } from '../verifier/refusal.ts';

/** One name for a file, however it is reached. The file need not exist. */
export const fullPath = (path: string): Promise<string> => realpath(path).catch(() => resolve(path));

/** Fails at once if an output could not be written, or would replace an input or another output. */
export async function prepareOutputs(
  outputs: readonly (string | undefined)[],
  inputs: readonly string[] = [],
): Promise<void> {
  const taken = await Promise.all(inputs.map(fullPath));
  for (const path of outputs) {
    if (path === undefined) continue;
    const target = resolve(await prepareOutput(path));
    expectInput(!taken.includes(target), `${path} is named twice: writing it would replace the other use`);
    taken.push(target);
  }
}

/** The plotting and typesetting libraries are slow to load, so they wait until a report is asked for. */
export async function saveReport(
  path: string | undefined,
  render: (reports: typeof import('./report/reports.ts')) => string | Promise<string>,
): Promise<void> {
  if (path === undefined) return;
  const reports = await import('./report/reports.ts');
  await writeWhole(path, await render(reports));
}

/** Only a verified result has its certificate saved, so a failed run leaves an earlier file as it was. */
export async function saveCertificate(path: string | undefined, { verdict, certificate }: Outcome): Promise<void> {
  if (path !== undefined && verdict === 'verified') await writeWhole(path, certificate!);
}
