import { makeCensus } from '../../library/census.ts';
import { censusFileName } from '../../verifier/claims/claim.ts';
import { readCensusStatement } from '../../verifier/graphs/census.ts';
import { command, outputOption, text, wholeNumber } from '../command.ts';

export const census = command({
  name: 'census',
  operands: ['', 0, 0],
  summary: 'Prove c(G,k) ≤ ⌊s/2⌋ for all graphs up to a size; an interrupted run resumes',
  options: {
    size: { ...text('The largest odd number of vertices, up to 15'), demandOption: true },
    level: { ...text('The level of the SDP'), choices: ['2', 'exact'], demandOption: true },
    output: outputOption('Write the certificate to this file (default census-LEVEL-sSIZE.jsonl.gz)'),
  },
  examples: [['census --size 11 --level 2', 'Level 2 for up to 12 vertices']],
  async run(flags, { session, output }) {
    const statement = readCensusStatement({
      size: wholeNumber(flags.size, '--size'),
      level: flags.level === '2' ? 2 : flags.level,
    });
    output.result(await makeCensus(session, statement, flags.output ?? censusFileName(statement)));
  },
});
