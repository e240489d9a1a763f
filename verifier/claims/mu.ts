// What a value of μ rests on.
import type { CensusStatement } from '../census/census.ts';
import { type Rational, rational } from '../numbers/rational.ts';
import { ASSUMED } from './assumed.ts';

export function describeCensus({ size, level }: CensusStatement): string {
  return `c(G, ${level === 2 ? '2' : 's'}) ≤ ⌊s/2⌋ for every graph G on s vertices, for 2 ≤ s ≤ ${size + 1}`;
}

export function censusAssumptions({ level }: CensusStatement): string[] {
  return [ASSUMED.swapAlgebra, ASSUMED.chain, ...(level === 'exact' ? [ASSUMED.exactness] : [])];
}

interface MuSupport {
  readonly census: CensusStatement;
  /** The least level of the SDP at which μ·h⁺ is known to lie in the matching polytope. */
  readonly level: number;
}

/** The lowest level at which one of the proved censuses gives μ. By Lemma 3.4, odd sets up to s give (s+1)/(s+2). */
export function supportOfMu(mu: Rational, proved: readonly CensusStatement[]): MuSupport | undefined {
  const supports = proved.flatMap((census) => {
    for (let size = 3; size <= census.size; size += 2) {
      // At the exact level, the chains up to s use eigenvalues on at most s vertices.
      if (mu.compare(rational(BigInt(size + 1), BigInt(size + 2))) <= 0)
        return [{ census, level: census.level === 2 ? 2 : size }];
    }
    return [];
  });
  return supports.sort((a, b) => a.level - b.level)[0];
}
