// A claim of a file, as a request to `prove` or to `ratio`.
import { resolve } from 'node:path';
import type { Outcome } from '../outcome.ts';
import { inequalityOf } from '../prove.ts';
import { prepareCensuses, withMuOfLevel } from '../ratio/censuses.ts';
import { certifyStatement } from '../ratio/certify.ts';
import { ratioStatement } from '../ratio/statement.ts';
import type { Session } from '../session.ts';
import { plainInequalities, proveAll, withPlainTheta } from '../written.ts';
import type { ClaimsFile, StatedClaim } from './claims-file.ts';

/** A claim of either kind, ready to be proved. */
export interface Plan {
  /** What its certificates would state. Only a chain of inequalities has several. */
  readonly statements: readonly object[];
  /** Verifies the censuses under it. */
  prepare(): Promise<void>;
  prove(changes?: { atLeast: string }): Promise<Outcome>;
}

/** Paths in the claim are relative to `folder`. */
export async function planOf(
  session: Session,
  claim: StatedClaim,
  shared: ClaimsFile['let'],
  folder: string,
): Promise<Plan> {
  const digits = session.digits ?? claim.digits;
  if ('prove' in claim) {
    const request = {
      claim: claim.prove,
      for: claim.for,
      given: claim.given,
      let: [...shared, ...(claim.let ?? [])],
    };
    const links = await plainInequalities(inequalityOf(request), digits);
    return {
      statements: links,
      prepare: () => Promise.resolve(),
      prove: () => proveAll(session, links, claim['max-boxes'], digits),
    };
  }
  const asked = await withPlainTheta({
    class: claim.ratio,
    algorithm: claim.algorithm,
    mu: claim.mu,
    level: claim.level,
    set: claim.set,
    theta: claim.theta,
    knots: claim.knots,
    hMax: claim['h-max'],
    thetaStar: claim['theta-star'],
    atLeast: claim['at-least'],
    below: claim.below,
    censuses: claim.census?.map((file) => resolve(folder, file)),
    assumeMu: claim['assume-mu'],
  });
  const request = await withMuOfLevel(session, asked);
  const statement = ratioStatement(request);
  return {
    statements: [statement],
    prepare: () => prepareCensuses(session, request, statement),
    prove: (changes) => certifyStatement(session, request, { ...statement, ...changes }, digits),
  };
}
