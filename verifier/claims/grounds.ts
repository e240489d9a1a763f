// What a claim of the audit rests on.
import { readRational } from '../numbers/rational.ts';
import { demand } from '../refusal.ts';
import { withUses } from './catalogue.ts';
import type { Claim } from './claim.ts';
import { largestHalfSize, type Lemma } from './level-lemmas.ts';
import { censusAssumptions, supportsOfMu } from './mu.ts';

/** Checks that the censuses under a claim give what it needs. Returns its assumptions, with those of all it uses. */
export function checkGrounds(claim: Claim): string[] {
  const claims = withUses(claim);
  const censuses = claims.flatMap((used) => used.censuses ?? []);
  const assumes = new Set([...claims.flatMap((used) => used.assumes ?? []), ...censuses.flatMap(censusAssumptions)]);
  // A claim may lean on a lemma only if its verdict lists that lemma.
  const isListed = (lemma: Lemma): boolean => assumes.has(lemma.assumed);

  for (const [mu, level] of claim.needsMu ?? []) {
    const supports = supportsOfMu(readRational(mu, 'μ'), censuses);
    const isGiven = supports.some((support) => support.level <= level && support.lemmas.every(isListed));
    demand(isGiven, `the censuses do not give μ = ${mu} at level ${level}`);
  }
  for (const [size, level] of claim.needsHalf ?? []) {
    const isGiven = censuses.some((census) => census.level === 2 && size <= largestHalfSize(level, census.size));
    demand(isGiven, `the censuses do not give ⌊s/2⌋ for s = ${size} at level ${level}`);
  }
  return [...assumes];
}
