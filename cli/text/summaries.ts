// The headings and conclusions that the terminal and the reports share.
import type { ClaimResult } from '../../library/audit.ts';
import type { CheckResult } from '../../library/check/check.ts';
import { USUAL_CLAIMS } from '../../verifier/claims/catalogue.ts';

export const GROUP_HEADINGS: Record<ClaimResult['group'], string> = {
  paper: "The paper's claims (arXiv:2504.11120v1)",
  erratum: 'Errata',
  beyond: 'Beyond the paper',
};

const allVerified = (count: number): string => `All ${count} claims are verified.`;

const someFailed = (names: readonly string[], count: number): string =>
  `FAILED: ${names.length} of ${count} claims did not verify: ${names.join(', ')}.`;

/** The conclusion of an audit. It says so if claims were left out. */
export function auditSummary(results: readonly ClaimResult[]): string {
  const failed = results.filter(({ verdict }) => verdict !== 'verified').map(({ id }) => id);
  const skipped = USUAL_CLAIMS.filter(({ id }) => !results.some((result) => result.id === id)).length;
  if (skipped === 0) return failed.length === 0 ? allVerified(results.length) : someFailed(failed, results.length);

  const partial = `PARTIAL AUDIT: ${results.length - failed.length} verified, ${skipped} not checked.`;
  return failed.length === 0 ? partial : `${someFailed(failed, results.length)} ${partial}`;
}

/** The conclusion on a claims file. */
export function checkSummary(results: readonly CheckResult[]): string {
  const failed = results.filter(({ verdict }) => verdict !== 'verified').map(({ name }) => name);
  const conditional = results.filter((result) => result.conditional).map(({ name }) => name);
  const conditions = conditional.length > 0 ? ` Conditional on μ: ${conditional.join(', ')}.` : '';
  if (failed.length === 0) return allVerified(results.length) + conditions;

  const regressions = results.filter(({ regression }) => regression).map(({ name }) => name);
  const failure = someFailed(failed, results.length);
  return regressions.length === 0 ? failure : `${failure} Regressions: ${regressions.join(', ')}.`;
}
