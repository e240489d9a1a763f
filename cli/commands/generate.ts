import { selectClaims } from '../../library/audit.ts';
import { printAudit } from '../audit-listing.ts';
import { defineCommand } from '../command.ts';
import { outputOption } from '../options.ts';
import { generatePlan } from '../progress/plans.ts';

export const generate = defineCommand({
  name: 'generate',
  operands: { usage: '[ID...]', least: 0, most: Infinity },
  summary: "Rebuild the audit's certificates from nothing, and check them",
  options: { output: { ...outputOption('The folder to write to'), default: 'generated-certificates' } },
  examples: [
    ['generate -o fresh', 'Rebuild all of them'],
    ['generate lemma-A.4 -o fresh', 'Rebuild one'],
  ],
  async run(flags, { session, output, operands }) {
    const { generateClaims } = await import('../../library/generate.ts');
    const only = operands.length > 0 ? operands : undefined;
    const claims = selectClaims({ only });

    output.progress.follow(generatePlan(claims));
    await printAudit(generateClaims(session, only, flags.output), output, { claims, named: only });
    output.say(`The certificates are in ${flags.output}.`);
  },
});
