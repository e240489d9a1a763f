// Verifies the censuses that a ratio's μ rests on.
import { join } from 'node:path';
import { CLAIMS } from '../../verifier/claims/catalogue.ts';
import { censusFileName } from '../../verifier/claims/claim.ts';
import { supportOfMu } from '../../verifier/claims/mu.ts';
import { type Rational, readRational } from '../../verifier/numbers/rational.ts';
import { readList, readText } from '../../verifier/reading/json.ts';
import { type Session, SHIPPED_CERTIFICATES } from '../session.ts';
import type { RatioRequest } from './request.ts';
import { isUpperBound, type RatioStatement } from './statement.ts';

/** Quickest to verify first. */
const SHIPPED_CENSUSES = CLAIMS.flatMap((claim) => claim.censuses ?? []).sort((a, b) => a.size - b.size);

/** Verifies the smallest shipped census that gives μ, unless one that gives it is verified already. */
async function addShippedCensus(session: Session, mu: Rational): Promise<void> {
  const shipped = SHIPPED_CENSUSES.find((census) => supportOfMu(mu, [census]));
  if (!shipped) return;
  const known = supportOfMu(mu, session.verifier.censuses);
  if (known && known.level <= supportOfMu(mu, [shipped])!.level) return;
  await session.addCensus(join(SHIPPED_CERTIFICATES, censusFileName(shipped)));
}

export async function prepareCensuses(
  session: Session,
  request: RatioRequest,
  statement: RatioStatement,
): Promise<void> {
  for (const file of readList(request.censuses ?? [], 'the censuses'))
    await session.addCensus(readText(file, 'a census'));
  if (statement.mu === undefined || isUpperBound(statement) || request.assumeMu) return;
  await addShippedCensus(session, readRational(statement.mu, 'μ'));
}
