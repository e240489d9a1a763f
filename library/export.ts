import { type Argument, typedArgument } from '../verifier/analysis/argument.ts';
import { readInequality } from '../verifier/analysis/inequality.ts';
import { readCensusStatement } from '../verifier/census/census.ts';
import { namedClaim } from '../verifier/claims/catalogue.ts';
import { upperBoundClaim, ratioClaim } from '../verifier/claims/ratios/statement.ts';
import type { Certificate } from '../verifier/reading/envelope.ts';
import type { NextLine } from '../verifier/reading/source.ts';
import { expectInput } from '../verifier/refusal.ts';

/** The inequalities behind a certificate of one of the four kinds that have them. */
export function argumentOf({ kind, statement }: Certificate): Argument | undefined {
  if (kind === 'inequality') return typedArgument(readInequality(statement));
  if (kind === 'ratio') return ratioClaim(statement, []).argument;
  if (kind === 'ratio-limit') return upperBoundClaim(statement).argument;
  return kind === 'paper-claim' ? namedClaim(statement).argument : undefined;
}

/** Coq's kernel needs about 100 bytes of memory for each character. */
const LONGEST_CENSUS = 20_000_000;

export interface LevelTwoCensus {
  readonly text: string;
  readonly size: number;
}

/** The whole text of a census, if Coq's kernel can check it. */
export async function readLevelTwoCensus(header: Certificate, nextLine: NextLine): Promise<LevelTwoCensus> {
  const { size, level } = readCensusStatement(header.statement);
  expectInput(
    level === 2,
    'only a level-2 census can be exported: the checker in Coq has no rule for the Perron bounds of the exact level',
  );
  let text = `${JSON.stringify(header)}\n`;
  for (let line = await nextLine(); line !== undefined; line = await nextLine()) {
    text += line;
    expectInput(
      text.length <= LONGEST_CENSUS,
      `a census of more than ${LONGEST_CENSUS} characters is too long for Coq's kernel: check it with the program that "npm run formal:checker" builds`,
    );
  }
  return { text, size };
}
