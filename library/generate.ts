import { join } from 'node:path';
import { paperCertificate } from '../generator/claims.ts';
import { censusFileName, type Claim } from '../verifier/claims/claim.ts';
import { demand } from '../verifier/refusal.ts';
import { auditClaim, type AuditSelection, type ClaimResult, isPartial, selectClaims } from './audit.ts';
import { writeCensus } from './census.ts';
import { writeWhole } from './files/write.ts';
import type { Session } from './session.ts';

/** Writes a draft of each of the claim's files, and audits the drafts. They get their names only if they pass. */
function generateClaim(session: Session, claim: Claim, folder: string, partial: boolean): Promise<ClaimResult> {
  const drafts = new Map<string, string>();
  const audit = async (): Promise<ClaimResult> => {
    const result = await auditClaim(session, claim, (name) => drafts.get(name)!, partial);
    const advice = claim.censuses ? `; remove the checkpoints in ${folder} before trying again` : '';
    const isFit = result.verdict === 'verified' || drafts.size === 0;
    demand(isFit, `the certificate found for ${claim.id} did not verify: ${result.reason}${advice}`);
    return result;
  };

  const writeOwnFile = async (): Promise<ClaimResult> => {
    if (!claim.argument) return audit();
    const name = `${claim.id}.json`;
    const check = (draft: string): Promise<ClaimResult> => {
      drafts.set(name, draft);
      return audit();
    };
    return writeWhole(join(folder, name), await paperCertificate(claim), { check });
  };

  // Each draft stays open while the later ones are written.
  const writeCensusesFrom = (index: number): Promise<ClaimResult> => {
    const census = claim.censuses?.[index];
    if (!census) return writeOwnFile();
    const name = censusFileName(census);
    return writeCensus(session, census, join(folder, name), (draft) => {
      drafts.set(name, draft);
      return writeCensusesFrom(index + 1);
    });
  };
  return writeCensusesFrom(0);
}

/** Rebuilds the certificates of some claims, and of those they use, from nothing. Each claim is audited once. */
export async function* generateClaims(
  session: Session,
  only: AuditSelection['only'],
  folder: string,
): AsyncGenerator<ClaimResult> {
  const claims = selectClaims({ only });
  for (const claim of claims) {
    session.progress(`generating ${claim.id}`, 0, 0);
    yield await generateClaim(session, claim, folder, isPartial(claims));
  }
}
