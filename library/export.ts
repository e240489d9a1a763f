// Verifies a certificate, and turns it into Coq files.
import { basename, parse } from 'node:path';
import { censusToCoq } from '../generator/coq/census.ts';
import { exportToCoq } from '../generator/coq/export.ts';
import { packagePath } from '../generator/package-root.ts';
import type { ArgumentWitness } from '../generator/witness-formats.ts';
import { type Argument, typedArgument } from '../verifier/analysis/argument.ts';
import { readInequality } from '../verifier/analysis/inequality.ts';
import { readCensusStatement } from '../verifier/census/census.ts';
import { namedClaim } from '../verifier/claims/catalogue.ts';
import { upperBoundClaim, ratioClaim } from '../verifier/claims/ratios/statement.ts';
import { extensions } from '../verifier/extensions/index.ts';
import type { Certificate } from '../verifier/reading/envelope.ts';
import { type NextLine, type Source, withCertificate } from '../verifier/reading/source.ts';
import { expectInput, locate } from '../verifier/refusal.ts';
import { refused, type Result } from '../verifier/result.ts';
import { orRefused } from './outcome.ts';
import type { Session } from './session.ts';

export interface CoqFile {
  /** With `.v`, and with no folder. */
  readonly name: string;
  readonly text: string;
}

export interface CoqExport extends Result {
  /** Only a verified certificate has them. They belong in one folder, and the last holds the theorems. */
  readonly files?: readonly CoqFile[];
  /** How to run Coq on the files, and what they leave out. */
  readonly notes?: readonly string[];
}

/** A Coq file's name must be an identifier. */
export const coqFileName = (name: string): string =>
  `${name.replace(/[^A-Za-z0-9]+/g, '_').replace(/^(?![A-Za-z])/, 'certificate_')}.v`;

/** The inequalities behind a certificate of one of the four kinds that have them. */
export function argumentOf({ kind, statement }: Certificate): Argument | undefined {
  if (kind === 'inequality') return typedArgument(readInequality(statement), extensions);
  if (kind === 'ratio') return ratioClaim(statement, []).argument;
  if (kind === 'ratio-limit') return upperBoundClaim(statement).argument;
  return kind === 'paper-claim' ? namedClaim(statement).argument : undefined;
}

async function exportInequalities(session: Session, certificate: Certificate, target: string): Promise<CoqExport> {
  const argument = argumentOf(certificate);
  expectInput(
    argument !== undefined,
    `only level-2 censuses and certificates of inequalities can be exported, not one of the kind "${certificate.kind}"`,
  );
  const result = await session.verifier.verify(JSON.stringify(certificate));
  if (result.verdict !== 'verified') return result;

  const { digits } = certificate.witness as ArgumentWitness;
  let file: ReturnType<typeof exportToCoq>;
  try {
    file = exportToCoq(result.statement, argument, { digits, parameters: result.parameters! });
  } catch (error) {
    return refused(result.statement, locate('the certificate is verified, but is not exported', error));
  }
  const { text, omitted } = file;
  const notes = [
    `Coq has not checked it yet: run coqc on ${target}`,
    ...omitted.map((step) => `the step "${step}" is about a derivative, and is left out`),
  ];
  return { ...result, notes, files: [{ name: basename(target), text }] };
}

/** Coq's kernel needs about 100 bytes of memory for each character. */
const LONGEST_CENSUS = 20_000_000;

async function readCensusLines(header: Certificate, nextLine: NextLine): Promise<string[]> {
  const lines = [`${JSON.stringify(header)}\n`];
  let length = lines[0].length;
  for (let line = await nextLine(); line !== undefined; line = await nextLine()) {
    lines.push(line);
    length += line.length;
    expectInput(
      length <= LONGEST_CENSUS,
      `a census of more than ${LONGEST_CENSUS} characters is too long for Coq's kernel: check it with the program that "npm run formal:checker" builds`,
    );
  }
  return lines;
}

/** The checker in Coq reads no escape that a string can do without, such as \u0041 for A. */
const respelled = (line: string): string => `${JSON.stringify(JSON.parse(line))}\n`;

async function exportCensus(
  session: Session,
  header: Certificate,
  nextLine: NextLine,
  target: string,
): Promise<CoqExport> {
  const { size, level } = readCensusStatement(header.statement);
  expectInput(
    level === 2,
    'only a level-2 census can be exported: the checker in Coq has no rule for the Perron bounds of the exact level',
  );
  const lines = await readCensusLines(header, nextLine);
  const result = await session.verifier.verify(lines.join(''));
  if (result.verdict !== 'verified') return result;

  const modules = censusToCoq(lines.map(respelled).join(''), size, parse(target).name);
  const notes = [
    `Coq has not checked it yet: copy the folder ${packagePath('formal')} beside ${target}`,
    `then run there: coqdep -sort -Q formal QMC ${basename(target)} | xargs -n 1 coqc -Q formal QMC`,
  ];
  return { ...result, notes, files: modules.map(({ name, text }) => ({ name: `${name}.v`, text })) };
}

/** `target` is the path that the file with the theorems is to have. Nothing is written here. */
export function exportCertificate(session: Session, source: Source, target: string): Promise<CoqExport> {
  // What goes wrong from here on is no fault in reading the file.
  return withCertificate(source, (certificate, nextLine) =>
    orRefused(`a certificate of the kind "${certificate.kind}"`, () =>
      certificate.kind === 'census'
        ? exportCensus(session, certificate, nextLine, target)
        : exportInequalities(session, certificate, target),
    ),
  );
}
