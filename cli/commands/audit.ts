import { auditClaims, selectClaims } from '../../library/audit.ts';
import { printAudit } from '../audit-listing.ts';
import { defineCommand, NO_OPERANDS } from '../command.ts';
import { HTML_OPTION, switchOption, textOption } from '../options.ts';
import { auditPlan } from '../progress/plans.ts';
import { prepareOutputs, saveReport } from '../saving.ts';

export const audit = defineCommand({
  name: 'audit',
  operands: NO_OPERANDS,
  summary: "Prove the paper's computer-assisted claims from certificates",
  options: {
    only: { ...textOption('Check only these claims and those they use, and show their details'), array: true },
    full: switchOption('Also count the graphs on 13 vertices (Table 3.2 and Appendix B)'),
    certificates: textOption('Read the certificates from this folder'),
    html: HTML_OPTION,
  },
  examples: [
    ['audit', 'Check every claim'],
    ['audit --only theorem-5.6 --verbose', 'Check one claim and show its steps'],
    ['audit --html report.html', 'Also write a report with plots'],
    ['audit --digits 40', 'Check again in 40-digit arithmetic'],
  ],
  async run(flags, { session, output }) {
    await prepareOutputs([flags.html]);
    const only = flags.only?.flatMap((ids) => ids.split(','));
    const selection = { only, full: flags.full, certificates: flags.certificates };
    const claims = selectClaims(selection);

    output.progress.follow(auditPlan(claims));
    const results = await printAudit(auditClaims(session, selection), output, { claims, named: only });
    await saveReport(flags.html, (reports) => reports.auditReport(results, flags.certificates));
  },
});
