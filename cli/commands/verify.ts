import { verifyFiles } from '../../library/verify.ts';
import { command } from '../command.ts';

export const verify = command({
  name: 'verify',
  operands: ['FILE...', 1, Infinity],
  summary: 'Check certificates, and print the statement that each proves',
  options: {},
  examples: [
    ['verify proof.json', 'Check one certificate'],
    ['verify census.jsonl.gz ratio.json', 'Join a census to a ratio that needs its μ'],
  ],
  async run(_, { session, output, operands }) {
    for (const result of await verifyFiles(session, operands)) output.result(result);
  },
});
