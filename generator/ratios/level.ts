// The best μ that a census gives at a level. The verifier works the level out again from μ.
import type { CensusStatement } from '../../verifier/census/census.ts';
import { LEAST_ODD_CYCLE_SIZE, oddCycleCost } from '../../verifier/claims/level-lemmas.ts';
import { type Rational, rational } from '../../verifier/numbers/rational.ts';

/** Lemma 3.4, for the odd sets up to `size`. */
const byCensusAlone = (size: number): Rational => rational(BigInt(size + 1), BigInt(size + 2));

export function bestMu(level: number, census: CensusStatement): Rational {
  if (census.level === 'exact')
    return level < 3 ? rational(0n) : byCensusAlone(Math.min(census.size, level - 1 + (level % 2)));
  if (census.size + 2 < LEAST_ODD_CYCLE_SIZE) return byCensusAlone(census.size);
  const extra = BigInt(level - 2 - (level % 2));
  const allowedBy = (t: bigint): Rational => rational(t + extra - 1n).div(rational(t + extra).sub(oddCycleCost(t)));
  // As t grows, what it allows falls and then rises for good.
  let t = BigInt(census.size + 2);
  while (allowedBy(t + 2n).compare(allowedBy(t)) < 0) t += 2n;
  return allowedBy(t);
}
