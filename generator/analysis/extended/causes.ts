// Why a search ended with neither a proof nor a counterexample, and what the user may try.
import { type Box, isInfinite } from '../../../verifier/analysis/box.ts';
import type { Goal } from '../../../verifier/analysis/rules.ts';
import { encloseExactly } from '../../../verifier/extensions/algebra/algebra.ts';
import { NotEnclosed } from '../../../verifier/numbers/rounding.ts';
import { isUnbounded } from './rough.ts';

export interface Cause {
  /** The place is written after it. */
  readonly cause: string;
  readonly advice: string;
}

const moreDigits = ({ arithmetic }: Box): string =>
  `--digits ${Math.min(200, Math.max(40, 2 * arithmetic.rounding.digits))}`;

export const EMPTY: Cause = {
  cause: 'no point of the ranges meets the constraints',
  advice: 'Any claim holds on an empty domain, so check the ranges and constraints',
};

export const NO_EXAMPLE: Cause = {
  cause: 'no point with rational coordinates was found that meets the constraints',
  advice: 'If one is an equation, solve it for a variable and put that in --let',
};

export const boxLimit = (limit: number): Cause => ({
  cause: `the limit of ${limit} boxes is reached`,
  advice: 'Raise --max-boxes, or leave more slack. Equality along a curve needs a change of variables by hand',
});

export const workLimit = (cause: string): Cause => ({
  cause,
  advice: 'Leave more slack, or prove it on smaller ranges',
});

function notEnclosed(box: Box, fault: string, isPoint: boolean): Cause {
  if (fault.includes('too large for the arithmetic')) {
    return { cause: fault, advice: `Take logarithms of both sides, or try ${moreDigits(box)}, which reaches 1e1000` };
  }
  const advice = isPoint
    ? 'Leave such points out: narrow the range, open an end as in (0, 1], or add --given'
    : 'If it is undefined there, narrow the range or add --given';
  return { cause: `the formula is not shown to be defined (${fault})`, advice };
}

/** Why a goal fails at a point, or undefined if it holds there. */
export function causeAtPoint({ f, strict }: Goal, point: Box): Cause | undefined {
  const { arithmetic } = point;
  try {
    const value = encloseExactly(point, f);
    if (strict ? arithmetic.isPositive(value) : arithmetic.isNonnegative(value)) return undefined;
    if (arithmetic.isZero(value)) {
      return {
        cause: 'the two sides are equal at an irrational point',
        advice: 'Use >= or <=, or leave that point out',
      };
    }
    const advice = `Try ${moreDigits(point)}. If they are equal there, leave a little slack`;
    return { cause: 'the two sides are too close to tell apart at this precision', advice };
  } catch (error) {
    if (!(error instanceof NotEnclosed)) throw error;
    return notEnclosed(point, error.message, true);
  }
}

/** Why a box that cannot be split was not proved. */
export function causeOnBox({ f, box }: Goal): Cause {
  if (box.ranges.some(isUnbounded)) {
    const sign = box.ranges.some((range) => isInfinite(range, 'hi')) ? '' : '-';
    const advice = 'Divide both sides by the term that grows fastest, or use a bounded range';
    return { cause: `the behaviour towards ${sign}inf is not decided`, advice };
  }
  try {
    box.enclose(f);
  } catch (error) {
    if (!(error instanceof NotEnclosed)) throw error;
    return notEnclosed(box, error.message, false);
  }
  const advice = `The two sides may be equal there. Leave a little slack, or try ${moreDigits(box)}`;
  return { cause: 'the box cannot be split further at this precision', advice };
}
