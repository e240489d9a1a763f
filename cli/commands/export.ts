import { join, parse } from 'node:path';
import { exportToCoq } from '../../generator/coq/export.ts';
import type { ArgumentWitness } from '../../generator/witness-formats.ts';
import { argumentOf } from '../../library/export.ts';
import { writeWhole } from '../../library/files/write.ts';
import { orRefused } from '../../library/outcome.ts';
import type { Session } from '../../library/session.ts';
import { streamText } from '../../library/files/read.ts';
import { expectInput } from '../../verifier/refusal.ts';
import { withCertificate } from '../../verifier/reading/source.ts';
import { command, flag, outputOption, prepareOutputs } from '../command.ts';
import type { AnyResult } from '../text.ts';

/** A Coq file's name must be an identifier. */
const moduleName = (file: string): string =>
  parse(file)
    .name.replace(/[^A-Za-z0-9]+/g, '_')
    .replace(/^(?![A-Za-z])/, 'certificate_');

async function exportFile(session: Session, file: string, target: string): Promise<AnyResult> {
  const certificate = await withCertificate(streamText(file), (whole) => whole);
  const argument = argumentOf(certificate);
  expectInput(
    argument !== undefined,
    `only certificates of inequalities can be exported, not one of the kind "${certificate.kind}"`,
  );
  const result = await session.verifier.verify(JSON.stringify(certificate));
  if (result.verdict !== 'verified') return result;
  const { text, omitted } = exportToCoq(result.statement, argument, {
    ...(certificate.witness as ArgumentWitness),
    parameters: result.parameters!,
  });
  await writeWhole(target, text);
  const notes = [
    `Coq has not checked it yet: run coqc on ${target}`,
    ...omitted.map((step) => `the step "${step}" is about a derivative, and is left out`),
  ];
  return { ...result, notes };
}

export const exportCommand = command({
  name: 'export',
  operands: ['--coq FILE...', 1, Infinity],
  summary: 'Verify certificates of inequalities, and write them as Coq proofs for a second check',
  options: {
    coq: { ...flag('Write Coq files that use the Interval library'), demandOption: true },
    output: { ...outputOption('The folder to write to'), demandOption: true },
  },
  examples: [['export --coq certificates/theorem-5.6.json -o coq', 'Then run: coqc coq/theorem_5_6.v']],
  async run(flags, { session, output, operands }) {
    const targets = operands.map((file) => join(flags.output, `${moduleName(file)}.v`));
    await prepareOutputs(targets, operands);
    for (const [i, file] of operands.entries()) {
      output.result({
        ...(await orRefused('an unreadable certificate', () => exportFile(session, file, targets[i]))),
        file,
      });
    }
  },
});
