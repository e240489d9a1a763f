// Floating-point values of exact things, for drawing only.
import { Box, ifEnclosed, isInfinite, pointRange, type Range } from '../../verifier/analysis/box.ts';
import type { Expression } from '../../verifier/analysis/expression.ts';
import type { ParsedInequality } from '../../verifier/analysis/inequality.ts';
import { Functions } from '../../verifier/numbers/functions.ts';
import { decimalText, type Rational, rational, ZERO } from '../../verifier/numbers/rational.ts';

/** A double near the value. */
export const rough = (value: Rational): number => Number(decimalText(value, 'down', 17));

/** A formula's value with the first variables at the given places, and the others as in `base`. NaN if it has none. */
export function sampler(f: Expression, base: readonly Rational[], digits?: number): (...place: number[]) => number {
  return (...place) => {
    const arithmetic = new Functions(digits);
    const { rounding } = arithmetic;
    const given = place.map((coordinate) => rounding.toRational(rounding.end(coordinate)));
    const ranges = base.map((value, i) => pointRange(given.at(i) ?? value));
    const value = ifEnclosed(() => new Box(arithmetic, ranges, false).enclose(f));
    return value ? rounding.approximate(value.lo) : NaN;
  };
}

/** Like `sampler`, but NaN wherever a constraint is clearly broken. */
export function domainSampler(
  problem: ParsedInequality,
  f: Expression,
  base: readonly Rational[],
  digits?: number,
): (...place: number[]) => number {
  const valueAt = sampler(f, base, digits);
  const slacks = problem.mayBeEmpty ? problem.given!.map((condition) => sampler(condition.f, base)) : [];
  return (...place) => (slacks.some((slackAt) => slackAt(...place) < -1e-9) ? NaN : valueAt(...place));
}

const DRAWN_REACH = rational(10n);

/** An unbounded range is drawn up to a little beyond its finite end, 0 and the marked value. */
export function drawnRange(range: Range, marked = ZERO): Range {
  const finiteEnds = (['lo', 'hi'] as const).filter((side) => !isInfinite(range, side)).map((side) => range[side]);
  const shown = [...finiteEnds, marked].sort((a, b) => a.compare(b));
  const lo = isInfinite(range, 'lo') ? shown[0].sub(DRAWN_REACH) : range.lo;
  const hi = isInfinite(range, 'hi') ? shown.at(-1)!.add(DRAWN_REACH) : range.hi;
  return { ...range, lo, hi };
}
