// Verifies the censuses that a ratio's μ rests on.
import { join } from 'node:path';
import { bestMu } from '../../generator/ratios/level.ts';
import { CLAIMS } from '../../verifier/claims/catalogue.ts';
import { censusFileName } from '../../verifier/claims/claim.ts';
import { supportOfMu } from '../../verifier/claims/mu.ts';
import { exactText, readRational } from '../../verifier/numbers/rational.ts';
import { readInteger } from '../../verifier/reading/json.ts';
import { expectInput } from '../../verifier/refusal.ts';
import { type Session, SHIPPED_CERTIFICATES } from '../session.ts';
import { type RatioRequest, readRatioChoice } from './request.ts';
import { isUpperBound, type RatioStatement } from './statement.ts';

/** Quickest to verify first. */
const SHIPPED_CENSUSES = CLAIMS.flatMap((claim) => claim.censuses ?? []).sort((a, b) => a.size - b.size);

const GREATEST_ASKED_LEVEL = 1_000_000;

async function addOwnCensuses(session: Session, { censuses }: RatioRequest): Promise<void> {
  for (const file of censuses ?? []) await session.addCensus(file);
}

/** Verifies the user's censuses, and a shipped one if it gives μ at a lower level or with fewer lemmas than those. */
export async function prepareCensuses(
  session: Session,
  request: RatioRequest,
  statement: RatioStatement,
): Promise<void> {
  await addOwnCensuses(session, request);
  if (statement.mu === undefined || isUpperBound(statement) || request.assumeMu) return;
  const best = supportOfMu(readRational(statement.mu, 'μ'), [...session.verifier.censuses, ...SHIPPED_CENSUSES]);
  if (best && SHIPPED_CENSUSES.includes(best.census))
    await session.addCensus(join(SHIPPED_CERTIFICATES, censusFileName(best.census)));
}

/** Turns a request for a level into one for the best μ that this run can prove at that level. */
export async function withMuOfLevel(session: Session, { level, ...request }: RatioRequest): Promise<RatioRequest> {
  if (level === undefined) return request;
  readInteger(level, 'the level', 2, GREATEST_ASKED_LEVEL);
  expectInput(request.mu === undefined, 'give μ or a level, not both');
  // An algorithm with no μ has one ratio at every level.
  if (readRatioChoice(request).mu === undefined) return request;

  await addOwnCensuses(session, request);
  const censuses = [...session.verifier.censuses, ...(request.assumeMu ? [] : SHIPPED_CENSUSES)];
  const [best] = censuses.map((census) => bestMu(level, census)).sort((a, b) => b.compare(a));
  expectInput(
    best !== undefined && best.n > 0n,
    `the shipped censuses are skipped, and no other gives a μ at level ${level}`,
  );
  return { ...request, mu: exactText(best) };
}
