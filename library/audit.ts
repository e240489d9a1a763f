import { existsSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { CLAIMS, LATER_CLAIMS, USUAL_CLAIMS, withUses } from '../verifier/claims/catalogue.ts';
import type { Claim } from '../verifier/claims/claim.ts';
import { quote } from '../verifier/reading/json.ts';
import { expectInput } from '../verifier/refusal.ts';
import type { Result } from '../verifier/result.ts';
import { type Assumption, assumptionOf } from './assumptions.ts';
import { type Session, SHIPPED_CERTIFICATES } from './session.ts';
import { type FileDigest, readHashed } from './files/read.ts';

export interface AuditSelection {
  /** Ids of claims. Those that they use are checked too. */
  readonly only?: readonly string[];
  /** Also count the graphs on 13 vertices. */
  readonly full?: boolean;
  /** A folder to use instead of the shipped certificates. */
  readonly certificates?: string;
}

export interface ClaimResult extends Result {
  readonly id: string;
  readonly place: string;
  readonly group: Claim['group'];
  /** The claim shows a misprint in the paper. */
  readonly erratum: boolean;
  readonly uses: readonly string[];
  readonly assumes: readonly string[];
  /** Each of `assumes`, with where it is proved. */
  readonly assumptions: readonly Assumption[];
  readonly notes: readonly string[];
  /** This run left some claims of the audit out. */
  readonly partial: boolean;
  readonly certificates: readonly FileDigest[];
  /** The given folder has no file for this claim, which is newer than some folders, so the shipped one was checked. */
  readonly usedShippedFile?: boolean;
  readonly seconds: number;
}

export function findClaim(id: string): Claim {
  const claim = CLAIMS.find((candidate) => candidate.id.toLowerCase() === id.toLowerCase());
  expectInput(
    claim !== undefined,
    `there is no claim ${quote(id)}; the claims are ${CLAIMS.map((c) => c.id).join(', ')}`,
  );
  return claim;
}

export function selectClaims({ only, full }: AuditSelection): Claim[] {
  expectInput(only?.length !== 0, 'name at least one claim');
  const wanted = only?.map(findClaim).flatMap(withUses) ?? USUAL_CLAIMS;
  return CLAIMS.filter((claim) => wanted.includes(claim) || (full && !USUAL_CLAIMS.includes(claim)));
}

/** The folder with a claim's files. One written before the claim was added has none, so the shipped file stands in. */
function folderOfClaim(claim: Claim, folder: string): string {
  const standsIn = LATER_CLAIMS.includes(claim) && claim.argument && !existsSync(join(folder, `${claim.id}.json`));
  return standsIn ? SHIPPED_CERTIFICATES : folder;
}

/** Whether these claims leave out some of the audit. */
export const isPartial = (claims: readonly Claim[]): boolean => USUAL_CLAIMS.some((claim) => !claims.includes(claim));

/** Checks one claim, after those that it uses. `pathOf` says where the file with a given name is. */
export async function auditClaim(
  session: Session,
  { id, place, group, uses = [], notes = [] }: Claim,
  pathOf: (fileName: string) => string,
  partial: boolean,
): Promise<ClaimResult> {
  const start = performance.now();
  const certificates: FileDigest[] = [];
  session.progress(id, 0, 0);
  const result = await session.verifier.audit(id, (file) =>
    readHashed(pathOf(file), (sha256) => certificates.push({ file, sha256 })),
  );
  const seconds = Math.round(performance.now() - start) / 1000;
  const assumes = result.assumes ?? [];
  const assumptions = assumes.map(assumptionOf);
  const erratum = group === 'erratum';
  return { id, ...result, assumes, assumptions, place, group, erratum, uses, notes, partial, certificates, seconds };
}

export async function* auditClaims(session: Session, selection: AuditSelection): AsyncGenerator<ClaimResult> {
  const claims = selectClaims(selection);
  const folder = selection.certificates ?? SHIPPED_CERTIFICATES;
  const status = await stat(folder).catch(() => undefined);
  expectInput(status?.isDirectory() === true, `${folder} is not a folder`);
  for (const claim of claims) {
    const ownFolder = folderOfClaim(claim, folder);
    const result = await auditClaim(session, claim, (file) => join(ownFolder, file), isPartial(claims));
    if (ownFolder === folder) {
      yield result;
      continue;
    }
    const note = `${folder} has no ${claim.id}.json, so the shipped file was checked.`;
    yield { ...result, notes: [...result.notes, note], usedShippedFile: true };
  }
}
