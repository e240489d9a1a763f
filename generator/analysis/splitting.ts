// Chooses the variable along which to split a box.
import { type Box, ifEnclosed, type Range } from '../../verifier/analysis/box.ts';
import type { Goal } from '../../verifier/analysis/rules.ts';
import { powerOfTen } from '../../verifier/numbers/rational.ts';
import { LIMITS } from '../../verifier/reading/limits.ts';

/** Leaves room in the JSON for the envelope, and for the rules below the last split. */
const MAX_DEPTH = LIMITS.jsonDepth - 60;

/** At one depth in this many, slopes are ignored, so that no variable is neglected for ever. */
const FAIR_SPLIT_PERIOD = 5;

function roughWidth({ lo, hi }: Range): number {
  const { s, n, d } = hi.sub(lo);
  // A long denominator would overflow a double.
  const excessBits = BigInt(Math.max(0, d.toString(2).length - 900));
  return Number(s * (n >> excessBits)) / Number(d >> excessBits);
}

/** Whether the arithmetic can still tell the two ends apart. */
function isWideEnough({ lo, hi }: Range, digits: number): boolean {
  const magnitude = lo.s < 0n ? lo.neg() : hi;
  const finest = magnitude.mul(powerOfTen(1 - digits));
  return hi.sub(lo).compare(finest) > 0;
}

/** About the greatest |slope| of f in one variable, or Infinity if that is not known. */
function steepness({ box, f }: Goal, index: number): number {
  const slope = ifEnclosed(() => {
    box.enclose(f); // A slope means something only where f is defined.
    return box.slope(f, index);
  });
  if (!slope) return Infinity;
  return box.arithmetic.rounding.approximate(box.arithmetic.abs(slope).hi);
}

/**
 * The variable along which f varies most. Now and then, or with no slopes to go by, the one split least so far.
 * Undefined if the goal's box, which lies `depth` steps below `domain`, cannot be split.
 */
export function variableToSplit(
  goal: Goal,
  depth: number,
  domain: Box,
  { usesSlopes = true } = {},
): number | undefined {
  if (depth >= MAX_DEPTH) return undefined;
  const { arithmetic, ranges } = goal.box;
  const candidates = goal.box.freeVariables(goal.f).filter((i) => isWideEnough(ranges[i], arithmetic.rounding.digits));
  if (candidates.length <= 1) return candidates[0];
  const withHighest = (scores: number[]): number => candidates[scores.indexOf(Math.max(...scores))];

  const isFairTurn = (depth + 1) % FAIR_SPLIT_PERIOD === 0;
  if (usesSlopes && !isFairTurn) {
    const variations = candidates.map((i) => steepness(goal, i) * roughWidth(ranges[i]));
    if (variations.every(Number.isFinite)) return withHighest(variations);
  }
  const sharesOfDomain = candidates.map((i) => roughWidth(ranges[i]) / roughWidth(domain.ranges[i]));
  return withHighest(sharesOfDomain);
}
