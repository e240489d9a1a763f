// The JUnit and HTML files of `check`. However a run fails, no report of an earlier run may stay green.
import type { CheckResult } from '../library/check/check.ts';
import { peekText } from '../library/files/read.ts';
import { writeWhole } from '../library/files/write.ts';
import { junitReport } from './junit.ts';
import { fullPath, saveReport } from './saving.ts';

interface ReportPaths {
  readonly junit?: string;
  readonly html?: string;
}

export async function saveCheckReports(
  paths: ReportPaths,
  file: string,
  results: readonly CheckResult[],
): Promise<void> {
  if (paths.junit !== undefined) await writeWhole(paths.junit, junitReport(file, results));
  await saveReport(paths.html, (reports) => reports.checkReport(file, results));
}

async function startOf(path: string): Promise<string> {
  for await (const piece of peekText(path)) return piece;
  return '';
}

/** With an argument forgotten or two swapped, the "report" may be the user's claims file. */
async function mayBeClaimsFile(path: string, operands: readonly string[]): Promise<boolean> {
  const inputs = await Promise.all(operands.map(fullPath));
  if (inputs.includes(await fullPath(path))) return true;
  if (/\.(xml|html?)$/i.test(path)) return false;
  const start = await startOf(path);
  return start === '' ? /\.(ya?ml|json)$/i.test(path) : !/^<[?!]/.test(start);
}

export interface BrokenRun {
  readonly operands: readonly string[];
  /** What was checked before the run broke off. */
  readonly results: readonly CheckResult[];
  /** What is at fault. */
  readonly statement: string;
  readonly reason: string;
}

/** Writes one report, in which the failure is one more claim. */
export async function reportBrokenRun(
  kind: keyof ReportPaths,
  path: string | undefined,
  run: BrokenRun,
): Promise<void> {
  const { operands, results, statement, reason } = run;
  const file = operands.at(0) ?? 'qmc-cert check';
  const failure: CheckResult = { name: file, verdict: 'error', statement, reason, reused: false, seconds: 0 };
  try {
    if (path === undefined || (await mayBeClaimsFile(path, operands))) return;
    await saveCheckReports({ [kind]: path }, file, [...results, failure]);
  } catch {
    // The user is told of the first failure, which is often that this very file cannot be written.
  }
}
