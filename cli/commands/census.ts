import { makeCensus } from '../../library/census.ts';
import { censusFileName } from '../../verifier/claims/claim.ts';
import { readCensusStatement } from '../../verifier/census/census.ts';
import { command, outputOption, text, wholeNumber } from '../command.ts';

const REDIS_OPTION = text('A Redis server, as redis://[user:password@]host[:port], that links a census to its workers');

export const census = command({
  name: 'census',
  operands: ['', 0, 0],
  summary: 'Prove c(G,k) ≤ ⌊s/2⌋ for all graphs up to a size; an interrupted run resumes',
  options: {
    size: { ...text('The largest odd number of vertices, up to 15'), demandOption: true },
    level: { ...text('The level of the SDP'), choices: ['2', 'exact'], demandOption: true },
    redis: REDIS_OPTION,
    output: outputOption('Write the certificate to this file (default census-LEVEL-sSIZE.jsonl.gz)'),
  },
  examples: [
    ['census --size 11 --level 2', 'Level 2 for up to 12 vertices'],
    ['census --size 13 --level 2 --redis redis://localhost:6379', 'Hand the searches to workers'],
  ],
  async run(flags, { session, output }) {
    const statement = readCensusStatement({
      size: wholeNumber(flags.size, '--size'),
      level: flags.level === '2' ? 2 : flags.level,
    });
    const file = flags.output ?? censusFileName(statement);
    if (flags.redis === undefined) return output.result(await makeCensus(session, statement, file));
    const { withQueue } = await import('../../library/workers/queue-supplier.ts');
    output.result(
      await withQueue(session, flags.redis, output.warn, (source) => makeCensus(session, statement, file, source)),
    );
  },
});

export const worker = command({
  name: 'worker',
  operands: ['', 0, 0],
  summary: 'Search for witnesses on behalf of "census --redis", until interrupted',
  options: { redis: { ...REDIS_OPTION, demandOption: true } },
  examples: [['worker --redis redis://localhost:6379 --jobs 8', 'Lend eight threads']],
  async run(flags, { session, output }) {
    const { serveQueue } = await import('../../library/workers/queue-worker.ts');
    await serveQueue(session, flags.redis, output.warn);
  },
});
