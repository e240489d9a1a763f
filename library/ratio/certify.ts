// Certifies a statement about a ratio, or refutes it by certifying one that contradicts it.
import { readRatioStatement } from '../../verifier/claims/ratios/statement.ts';
import type { Outcome } from '../outcome.ts';
import type { Session } from '../session.ts';
import { withPlainTheta } from '../written.ts';
import { prepareCensuses, withMuOfLevel } from './censuses.ts';
import { type RatioRequest, readRatioChoice } from './request.ts';
import { findCertificate } from './search.ts';
import { isUpperBound, leavesParameterFree, opposites, type RatioStatement, ratioStatement } from './statement.ts';

const NOT_ALL_COVERED = ' The free parameters have the best values found; other values are not covered.';

const readingOf = (statement: RatioStatement): ReturnType<typeof readRatioStatement> =>
  readRatioStatement(statement, isUpperBound(statement) ? 'below' : 'atLeast');

/** A refutation uses only the opposite bound on the analysis, and so no theorem about the algorithm, nor μ. */
function assumedByRefutation(opposite: RatioStatement): readonly string[] {
  const { forAll, values } = readingOf(opposite);
  if (isUpperBound(opposite)) return forAll?.assumes ?? [];
  return values.flatMap(({ assumes }) => assumes);
}

async function refuteRatio(
  session: Session,
  request: RatioRequest,
  statement: RatioStatement,
  digits?: number,
): Promise<Outcome | undefined> {
  const choice = readRatioChoice(request);
  for (const opposite of opposites(choice, statement)) {
    const found = findCertificate(opposite, digits);
    if (!('certificate' in found)) continue;
    const proof = await session.certified(found.certificate);
    if (proof.verdict !== 'verified') continue;
    const { fact, forAll } = readingOf(opposite);
    const isPartial = isUpperBound(opposite) && !forAll && leavesParameterFree(choice);
    return {
      verdict: 'refuted',
      statement: readingOf(statement).fact,
      reason: isPartial ? fact + NOT_ALL_COVERED : fact,
      ...(isPartial && { partial: true }),
      assumes: assumedByRefutation(opposite),
      lower: proof.ratio,
      upper: proof.upper,
      certificate: proof.certificate,
    };
  }
  return undefined;
}

/** For a request with no `level`, and a statement made from it. */
export async function certifyStatement(
  session: Session,
  request: RatioRequest,
  statement: RatioStatement,
  digits = session.digits,
): Promise<Outcome> {
  const found = findCertificate(statement, digits);
  if ('certificate' in found) {
    await prepareCensuses(session, request, statement);
    return session.certified(found.certificate);
  }
  const refutation = await refuteRatio(session, request, statement, digits);
  if (refutation) return { ...found, ...refutation };
  return { verdict: 'undecided', statement: readingOf(statement).fact, reason: found.reason };
}

export async function certifyRatio(session: Session, asked: RatioRequest): Promise<Outcome> {
  const request = await withMuOfLevel(session, await withPlainTheta(asked));
  return certifyStatement(session, request, ratioStatement(request));
}
