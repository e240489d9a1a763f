// What a value of μ rests on.
import type { CensusStatement } from '../census/census.ts';
import { type Rational, rational } from '../numbers/rational.ts';
import { ASSUMED } from './assumed.ts';
import { type Lemma, levelByLemmas, ODD_CYCLE, TWO_MORE_LEVELS } from './level-lemmas.ts';

export function describeCensus({ size, level }: CensusStatement): string {
  return `c(G, ${level === 2 ? '2' : 's'}) ≤ ⌊s/2⌋ for every graph G on s vertices, for 2 ≤ s ≤ ${size + 1}`;
}

export function censusAssumptions({ level }: CensusStatement): string[] {
  return [ASSUMED.swapAlgebra, ASSUMED.chain, ...(level === 'exact' ? [ASSUMED.exactness] : [])];
}

/** One way to show that μ·h⁺ lies in the matching polytope. */
export interface MuSupport {
  readonly census: CensusStatement;
  /** It holds from this level of the SDP on. */
  readonly level: number;
  /** What it needs beyond the census. */
  readonly lemmas: readonly Lemma[];
}

/** By Lemma 3.4, odd sets up to s give (s+1)/(s+2). */
function supportByCensus(mu: Rational, census: CensusStatement): MuSupport[] {
  for (let size = 3; size <= census.size; size += 2) {
    if (mu.compare(rational(BigInt(size + 1), BigInt(size + 2))) > 0) continue;
    // At the exact level, the chains up to s use eigenvalues on at most s vertices.
    return [{ census, level: census.level === 2 ? 2 : size, lemmas: [] }];
  }
  return [];
}

function supportByLemmas(mu: Rational, census: CensusStatement): MuSupport[] {
  // The lemmas count from level 2, of which a census at the exact level says nothing.
  if (census.level !== 2) return [];
  const level = levelByLemmas(mu, census.size);
  if (level === undefined) return [];
  return [{ census, level, lemmas: level === 2 ? [ODD_CYCLE] : [ODD_CYCLE, TWO_MORE_LEVELS] }];
}

/** Each way in which the proved censuses give μ: the lowest level first, and at one level the fewest lemmas. */
export function supportsOfMu(mu: Rational, proved: readonly CensusStatement[]): MuSupport[] {
  return proved
    .flatMap((census) => [...supportByCensus(mu, census), ...supportByLemmas(mu, census)])
    .sort((a, b) => a.level - b.level || a.lemmas.length - b.lemmas.length);
}

export const supportOfMu = (mu: Rational, proved: readonly CensusStatement[]): MuSupport | undefined =>
  supportsOfMu(mu, proved).at(0);
