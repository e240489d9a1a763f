import type { CheckResult } from '../../library/check.ts';
import { writeWhole } from '../../library/files.ts';
import { command, flag, HTML_OPTION, prepareOutputs, saveReport, text } from '../command.ts';
import { junitReport } from '../junit.ts';

function checkSummary(results: readonly CheckResult[]): string {
  const names = (chosen: readonly CheckResult[]): string => chosen.map(({ name }) => name).join(', ');
  const failed = results.filter(({ verdict }) => verdict !== 'verified');
  const regressions = results.filter(({ regression }) => regression);
  if (failed.length === 0) return `All ${results.length} claims are verified.`;
  return `FAILED: ${failed.length} of ${results.length} claims did not verify: ${names(failed)}.${regressions.length > 0 ? ` Regressions: ${names(regressions)}.` : ''}`;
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
    const { checkClaims } = await import('../../library/check.ts');
    const results: CheckResult[] = [];
    for await (const result of checkClaims(session, file, { certificates: flags.certificates, update: flags.update })) {
      results.push(result);
      output.result(result);
    }
    if (flags.junit !== undefined) await writeWhole(flags.junit, junitReport(file, results));
    await saveReport(flags.html, (reports) => reports.checkReport(file, results, checkSummary(results)));
    output.say();
    output.say(checkSummary(results));
  },
});
