// Floating-point values of exact things, for drawing only.
import { Box, ifEnclosed, pointRange } from '../../verifier/analysis/box.ts';
import type { Expression } from '../../verifier/analysis/expression.ts';
import { Functions } from '../../verifier/numbers/functions.ts';
import { decimalText, type Rational } from '../../verifier/numbers/rational.ts';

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
