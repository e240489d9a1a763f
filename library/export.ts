import { type Argument, typedArgument } from '../verifier/analysis/argument.ts';
import { readInequality } from '../verifier/analysis/inequality.ts';
import { namedClaim } from '../verifier/claims/catalogue.ts';
import { upperBoundClaim, ratioClaim } from '../verifier/claims/ratios/statement.ts';
import { extensions } from '../verifier/extensions/index.ts';
import type { Certificate } from '../verifier/reading/envelope.ts';

/** The inequalities behind a certificate of one of the four kinds that have them. */
export function argumentOf({ kind, statement }: Certificate): Argument | undefined {
  if (kind === 'inequality') return typedArgument(readInequality(statement), extensions);
  if (kind === 'ratio') return ratioClaim(statement, []).argument;
  if (kind === 'ratio-limit') return upperBoundClaim(statement).argument;
  return kind === 'paper-claim' ? namedClaim(statement).argument : undefined;
}
