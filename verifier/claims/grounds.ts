// What a claim of the audit rests on.
import { readRational } from '../numbers/rational.ts';
import { demand } from '../refusal.ts';
import { withUses } from './catalogue.ts';
import type { Claim } from './claim.ts';
import { censusAssumptions, supportOfMu } from './mu.ts';

/** Checks that the censuses under a claim give what it needs. Returns its assumptions, with those of all it uses. */
export function checkGrounds(claim: Claim): string[] {
  const claims = withUses(claim);
  const censuses = claims.flatMap((used) => used.censuses ?? []);
  const assumes = new Set([...claims.flatMap((used) => used.assumes ?? []), ...censuses.flatMap(censusAssumptions)]);
  for (const [mu, level] of claim.needsMu ?? []) {
    const support = supportOfMu(readRational(mu, 'μ'), censuses);
    demand(support !== undefined && support.level <= level, `the censuses do not give μ = ${mu} at level ${level}`);
  }
  return [...assumes];
}
