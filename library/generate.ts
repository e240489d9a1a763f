import { join } from 'node:path';
import { paperCertificate } from '../generator/claims.ts';
import { censusFileName } from '../verifier/claims/claim.ts';
import { type AuditSelection, auditClaims, type ClaimResult, selectClaims } from './audit.ts';
import { makeCensus } from './census.ts';
import { writeWhole } from './files/write.ts';
import type { Session } from './session.ts';
import { demand } from '../verifier/refusal.ts';
import { completeVerifier } from '../verifier/complete.ts';

/** Rebuilds the certificates of some claims, and of those they use, from nothing. Then audits what it wrote. */
export async function* generateClaims(
  session: Session,
  only: AuditSelection['only'],
  folder: string,
): AsyncGenerator<ClaimResult> {
  for (const claim of selectClaims({ only })) {
    session.progress(`generating ${claim.id}`, 0, 0);
    for (const census of claim.censuses ?? []) await makeCensus(session, census, join(folder, censusFileName(census)));
    if (!claim.argument) continue;
    const text = await paperCertificate(claim);
    const { verdict, reason } = await completeVerifier().verify(text);
    demand(verdict === 'verified', `the certificate found for ${claim.id} did not verify: ${reason}`);
    await writeWhole(join(folder, `${claim.id}.json`), text);
  }
  yield* auditClaims(session, { only, certificates: folder });
}
