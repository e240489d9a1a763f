import type { CheckResult } from '../../library/check/check.ts';
import { reportBrokenRun, saveCheckReports } from '../check-reports.ts';
import { defineCommand, oneOperand } from '../command.ts';
import { failureOf } from '../failure.ts';
import { HTML_OPTION, switchOption, textOption } from '../options.ts';
import { prepareOutputs } from '../saving.ts';
import { checkSummary } from '../text/summaries.ts';

export const check = defineCommand({
  name: 'check',
  operands: oneOperand('CLAIMS_FILE'),
  summary: 'Prove the ratios and inequalities in a YAML or JSON file, and name regressions',
  options: {
    certificates: textOption('Store certificates in this folder (default CLAIMS_FILE.certificates)'),
    update: switchOption('Accept ratios and best constants that are lower than the stored ones'),
    junit: textOption('Also write JUnit XML to this file'),
    html: HTML_OPTION,
  },
  examples: [['check claims.yaml --junit results.xml', 'Keep ratios checked in CI']],

  async run(flags, { session, output, operands }) {
    const [file] = operands;
    const results: CheckResult[] = [];
    try {
      await prepareOutputs([flags.junit, flags.html], [file]);
      const { checkClaims } = await import('../../library/check/check.ts');
      const settings = { certificates: flags.certificates, update: flags.update };
      for await (const result of checkClaims(session, file, settings)) {
        results.push(result);
        output.result(result);
      }
      await saveCheckReports(flags, file, results);
    } catch (error) {
      const run = { operands, results, statement: 'the claims file', reason: failureOf(error).reason };
      await reportBrokenRun('junit', flags.junit, run);
      await reportBrokenRun('html', flags.html, run);
      throw error;
    }
    output.say();
    output.say(checkSummary(results));
  },

  async onUsageError({ values, operands }, reason) {
    const run = { operands, results: [], statement: 'the command line', reason };
    for (const path of values.junit) await reportBrokenRun('junit', path, run);
    for (const path of values.html) await reportBrokenRun('html', path, run);
  },
});
