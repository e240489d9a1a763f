import type { CheckResult } from '../../library/check/check.ts';
import { writeWhole } from '../../library/files/write.ts';
import { Refusal } from '../../verifier/refusal.ts';
import { command, flag, HTML_OPTION, prepareOutputs, saveReport, text } from '../command.ts';
import { junitReport } from '../junit.ts';

function checkSummary(results: readonly CheckResult[]): string {
  const names = (chosen: readonly CheckResult[]): string => chosen.map(({ name }) => name).join(', ');
  const failed = results.filter(({ verdict }) => verdict !== 'verified');
  const regressions = results.filter(({ regression }) => regression);
  if (failed.length === 0) return `All ${results.length} claims are verified.`;
  return `FAILED: ${failed.length} of ${results.length} claims did not verify: ${names(failed)}.${regressions.length > 0 ? ` Regressions: ${names(regressions)}.` : ''}`;
}

type ReportPaths = { readonly junit?: string; readonly html?: string };

async function saveReports({ junit, html }: ReportPaths, file: string, results: readonly CheckResult[]): Promise<void> {
  if (junit !== undefined) await writeWhole(junit, junitReport(file, results));
  await saveReport(html, (reports) => reports.checkReport(file, results, checkSummary(results)));
}

/** A run that cannot go on is one more failed claim, so that no report of an earlier run stays green. */
async function reportFailure(
  paths: ReportPaths,
  file: string,
  results: readonly CheckResult[],
  error: unknown,
): Promise<void> {
  const reason = error instanceof Refusal ? error.message : 'internal fault';
  const failure = {
    name: file,
    verdict: 'error',
    statement: 'the claims file',
    reason,
    reused: false,
    seconds: 0,
  } as const;
  // With the arguments swapped by mistake, the "report" is the user's claims file.
  const [junit, html] = [paths.junit, paths.html].map((path) =>
    /\.(ya?ml|json)$/i.test(path ?? '') ? undefined : path,
  );
  await saveReports({ junit, html }, file, [...results, failure]);
}

export const check = command({
  name: 'check',
  operands: ['CLAIMS_FILE', 1, 1],
  summary: 'Prove the ratios and inequalities in a YAML or JSON file, and name regressions',
  options: {
    certificates: text('Store certificates in this folder (default CLAIMS_FILE.certificates)'),
    update: flag('Accept ratios that are lower than the stored ones'),
    junit: text('Also write JUnit XML to this file'),
    html: HTML_OPTION,
  },
  examples: [['check claims.yaml --junit results.xml', 'Keep ratios checked in CI']],
  async run(flags, { session, output, operands: [file] }) {
    await prepareOutputs([flags.junit, flags.html], [file]);
    const { checkClaims } = await import('../../library/check/check.ts');
    const results: CheckResult[] = [];
    const settings = { certificates: flags.certificates, update: flags.update };
    try {
      for await (const result of checkClaims(session, file, settings)) {
        results.push(result);
        output.result(result);
      }
    } catch (error) {
      await reportFailure(flags, file, results, error);
      throw error;
    }
    await saveReports(flags, file, results);
    output.say();
    output.say(checkSummary(results));
  },
});
