import { verifyFiles } from '../../library/verify.ts';
import { defineCommand } from '../command.ts';
import { verifyPlan } from '../progress/plans.ts';

export const verify = defineCommand({
  name: 'verify',
  operands: { usage: 'FILE...', least: 1, most: Infinity },
  summary: 'Check certificates, and print the statement that each proves',
  options: {},
  examples: [
    ['verify proof.json', 'Check one certificate'],
    ['verify census.jsonl.gz ratio.json', 'Join a census to a ratio that needs its μ'],
  ],
  async run(_, { session, output, operands }) {
    output.progress.follow(await verifyPlan(operands));
    const results = await verifyFiles(session, operands);
    for (const result of results) output.result(result);
  },
});
