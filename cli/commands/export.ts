import { dirname, join, parse } from 'node:path';
import { streamText } from '../../library/files/read.ts';
import { writeWhole } from '../../library/files/write.ts';
import { orRefused } from '../../library/outcome.ts';
import type { Session } from '../../library/session.ts';
import { defineCommand } from '../command.ts';
import { outputOption, switchOption } from '../options.ts';
import { prepareOutputs } from '../saving.ts';
import type { AnyResult } from '../text/details.ts';

const stem = (file: string): string => parse(file).name.replace(/\.jsonl$/, '');

/** A census takes several files beside `target`. None of those may replace a path that is `taken`. */
async function exportFile(session: Session, file: string, target: string, taken: string[]): Promise<AnyResult> {
  const { exportAny } = await import('../../library/export-bundle.ts');
  const { files = [], ...result } = await exportAny(session, streamText(file), target);
  const paths = files.map(({ name }) => join(dirname(target), name));
  return orRefused(result.statement, async () => {
    await prepareOutputs(paths.slice(0, -1), taken);
    for (const [i, { text }] of files.entries()) await writeWhole(paths[i], text);
    return result;
  });
}

export const exportCommand = defineCommand({
  name: 'export',
  operands: { usage: '--coq FILE...', least: 1, most: Infinity },
  summary: 'Verify inequalities or a level-2 census, and write them as Coq proofs for a second check',
  options: {
    coq: {
      ...switchOption('Write Coq files. Inequalities use the Interval library, and a census uses formal/'),
      demandOption: true,
    },
    output: { ...outputOption('The folder to write to'), demandOption: true },
  },
  examples: [
    ['export --coq certificates/theorem-5.6.json -o coq', 'Then run: coqc coq/theorem_5_6.v'],
    ['export --coq certificates/census-level-2-s9.jsonl.gz -o coq', 'It prints how to run Coq on the files'],
  ],
  async run(flags, { session, output, operands }) {
    const { coqFileName } = await import('../../library/export.ts');
    const targets = operands.map((file) => join(flags.output, coqFileName(stem(file))));
    await prepareOutputs(targets, operands);
    const taken = [...operands, ...targets];
    for (const [i, file] of operands.entries()) {
      const result = await orRefused('an unreadable certificate', () => exportFile(session, file, targets[i], taken));
      output.result({ ...result, file });
    }
  },
});
