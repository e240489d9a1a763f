import { auditClaims, type ClaimResult } from '../../library/audit.ts';
import { generateClaims } from '../../library/generate.ts';
import { USUAL_CLAIMS } from '../../verifier/claims/catalogue.ts';
import { command, flag, HTML_OPTION, outputOption, prepareOutputs, saveReport, text } from '../command.ts';
import type { Output } from '../output.ts';
import { GROUP_HEADINGS } from '../text.ts';

function auditSummary(results: readonly ClaimResult[]): string {
  const failed = results.filter(({ verdict }) => verdict !== 'verified').map(({ id }) => id);
  if (failed.length > 0)
    return `FAILED: ${failed.length} of ${results.length} claims did not verify: ${failed.join(', ')}.`;
  const skipped = USUAL_CLAIMS.filter(({ id }) => !results.some((result) => result.id === id)).length;
  return skipped > 0
    ? `PARTIAL AUDIT: ${results.length} verified, ${skipped} not checked.`
    : `All ${results.length} claims are verified.`;
}

async function printAudit(results: AsyncIterable<ClaimResult>, output: Output): Promise<ClaimResult[]> {
  const [all, assumed]: [ClaimResult[], string[]] = [[], []];
  const cite = (result: string): string => `[${assumed.indexOf(result) + 1 || assumed.push(result)}]`;
  for await (const result of results) {
    if (result.group !== all.at(-1)?.group) [GROUP_HEADINGS[result.group], ''].forEach((line) => output.say(line));
    all.push(result);
    output.result(result, { cite });
    output.say();
  }
  if (assumed.length > 0)
    ['Assumed, not checked:', ...assumed.map((result, i) => `  [${i + 1}] ${result}`), ''].forEach((line) =>
      output.say(line),
    );
  output.say(`${auditSummary(all)} Checking took ${all.reduce((sum, { seconds }) => sum + seconds, 0).toFixed(1)} s.`);
  return all;
}

export const audit = command({
  name: 'audit',
  operands: ['', 0, 0],
  summary: "Prove the paper's computer-assisted claims from certificates",
  options: {
    only: { ...text('Check only these claims, and those they use'), array: true },
    full: flag('Also count the graphs on 13 vertices (Table 3.2 and Appendix B)'),
    certificates: text('Read the certificates from this folder'),
    html: HTML_OPTION,
  },
  examples: [
    ['audit', 'Check every claim'],
    ['audit --only theorem-5.6 --verbose', 'Check one claim and show its steps'],
    ['audit --html report.html', 'Also write a report with plots'],
    ['audit --digits 40', 'Check again in 40-digit arithmetic'],
  ],
  async run(flags, { session, output }) {
    const only = flags.only?.flatMap((ids) => ids.split(','));
    await prepareOutputs([flags.html]);
    const results = await printAudit(
      auditClaims(session, { only, full: flags.full, certificates: flags.certificates }),
      output,
    );
    await saveReport(flags.html, (reports) => reports.auditReport(results, auditSummary(results), flags.certificates));
  },
});

export const generate = command({
  name: 'generate',
  operands: ['[ID...]', 0, Infinity],
  summary: "Rebuild the audit's certificates from nothing, and check them",
  options: { output: { ...outputOption('The folder to write to'), default: 'generated-certificates' } },
  examples: [
    ['generate -o fresh', 'Rebuild all of them'],
    ['generate lemma-A.4 -o fresh', 'Rebuild one'],
  ],
  async run(flags, { session, output, operands }) {
    await printAudit(generateClaims(session, operands.length > 0 ? operands : undefined, flags.output), output);
    output.say(`The certificates are in ${flags.output}.`);
  },
});
