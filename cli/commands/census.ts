import { readCensusStatement } from '../../verifier/census/census.ts';
import { censusFileName } from '../../verifier/claims/claim.ts';
import { defineCommand, NO_OPERANDS } from '../command.ts';
import { outputOption, REDIS_OPTION, textOption, wholeNumber } from '../options.ts';
import { censusPlan } from '../progress/plans.ts';

export const census = defineCommand({
  name: 'census',
  operands: NO_OPERANDS,
  summary: 'Prove c(G,k) ≤ ⌊s/2⌋ for all graphs up to a size; an interrupted run resumes',
  options: {
    size: { ...textOption('The largest odd number of vertices, up to 15'), demandOption: true },
    level: { ...textOption('The level of the SDP'), choices: ['2', 'exact'], demandOption: true },
    redis: REDIS_OPTION,
    output: outputOption('Write the certificate to this file (default census-LEVEL-sSIZE.jsonl.gz)'),
  },
  examples: [
    ['census --size 11 --level 2', 'Level 2 for up to 12 vertices'],
    ['census --size 13 --level 2 --redis redis://localhost:6379', 'Hand the searches to workers'],
  ],
  async run(flags, { session, output }) {
    const { makeCensus } = await import('../../library/census.ts');
    const size = wholeNumber(flags.size, '--size');
    const level = flags.level === '2' ? 2 : flags.level;
    const statement = readCensusStatement({ size, level });
    const file = flags.output ?? censusFileName(statement);

    output.progress.follow(censusPlan(statement));
    if (flags.redis === undefined) {
      output.result(await makeCensus(session, statement, file));
      return;
    }
    const { withQueue } = await import('../../library/workers/queue-supplier.ts');
    const result = await withQueue(session, flags.redis, output.warn, (supplier) =>
      makeCensus(session, statement, file, supplier),
    );
    output.result(result);
  },
});
