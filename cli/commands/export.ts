import { dirname, join, parse } from 'node:path';
import { censusToCoq } from '../../generator/coq/census.ts';
import { exportToCoq } from '../../generator/coq/export.ts';
import { packagePath } from '../../generator/package-root.ts';
import type { ArgumentWitness } from '../../generator/witness-formats.ts';
import { argumentOf, type LevelTwoCensus, readLevelTwoCensus } from '../../library/export.ts';
import { writeWhole } from '../../library/files/write.ts';
import { orRefused } from '../../library/outcome.ts';
import type { Session } from '../../library/session.ts';
import { streamText } from '../../library/files/read.ts';
import { expectInput } from '../../verifier/refusal.ts';
import type { Certificate } from '../../verifier/reading/envelope.ts';
import { withCertificate } from '../../verifier/reading/source.ts';
import { defineCommand } from '../command.ts';
import { outputOption, switchOption } from '../options.ts';
import { prepareOutputs } from '../saving.ts';
import type { AnyResult } from '../text/details.ts';

/** A Coq file's name must be an identifier. */
const moduleName = (file: string): string =>
  parse(file)
    .name.replace(/\.jsonl$/, '')
    .replace(/[^A-Za-z0-9]+/g, '_')
    .replace(/^(?![A-Za-z])/, 'certificate_');

/** A census takes several files beside `target`. None may replace a path that is `taken`. */
async function exportCensus(
  session: Session,
  { text, size }: LevelTwoCensus,
  target: string,
  taken: string[],
): Promise<AnyResult> {
  const result = await session.verifier.verify(text);
  if (result.verdict !== 'verified') return result;
  const [folder, { name }] = [dirname(target), parse(target)];
  const modules = censusToCoq(text, size, name);
  const paths = modules.map((module) => join(folder, `${module.name}.v`));
  await prepareOutputs(paths.slice(0, -1), taken);
  for (const [i, module] of modules.entries()) await writeWhole(paths[i], module.text);
  const notes = [
    `Coq has not checked it yet: copy the folder ${packagePath('formal')} into ${folder}`,
    `then run there: coqdep -sort -Q formal QMC ${name}.v | xargs -n 1 coqc -Q formal QMC`,
  ];
  return { ...result, notes };
}

async function exportInequalities(session: Session, certificate: Certificate, target: string): Promise<AnyResult> {
  const argument = argumentOf(certificate);
  expectInput(
    argument !== undefined,
    `only level-2 censuses and certificates of inequalities can be exported, not one of the kind "${certificate.kind}"`,
  );
  const result = await session.verifier.verify(JSON.stringify(certificate));
  if (result.verdict !== 'verified') return result;

  const witness = { ...(certificate.witness as ArgumentWitness), parameters: result.parameters! };
  const { text, omitted } = exportToCoq(result.statement, argument, witness);
  await writeWhole(target, text);
  const notes = [
    `Coq has not checked it yet: run coqc on ${target}`,
    ...omitted.map((step) => `the step "${step}" is about a derivative, and is left out`),
  ];
  return { ...result, notes };
}

function exportFile(session: Session, file: string, target: string, taken: string[]): Promise<AnyResult> {
  return withCertificate(streamText(file), async (certificate, nextLine) =>
    certificate.kind === 'census'
      ? exportCensus(session, await readLevelTwoCensus(certificate, nextLine), target, taken)
      : exportInequalities(session, certificate, target),
  );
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
    const targets = operands.map((file) => join(flags.output, `${moduleName(file)}.v`));
    await prepareOutputs(targets, operands);
    for (const [i, file] of operands.entries()) {
      const result = await orRefused('an unreadable certificate', () => exportFile(session, file, targets[i], [...operands, ...targets]));
      output.result({ ...result, file });
    }
  },
});
