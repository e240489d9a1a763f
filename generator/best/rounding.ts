// From a point in floating point to a short exact one that the verifier finds to be in the domain.
import type { ParsedInequality } from '../../verifier/analysis/inequality.ts';
import { isInDomain } from '../../verifier/analysis/refutation.ts';
import { floor, ONE, powerOfTen, type Rational, rational } from '../../verifier/numbers/rational.ts';
import { encloseAt, fromDouble, toDouble } from './estimate.ts';
import type { Axis, Values } from './region.ts';

const PLACES = [...Array(19).keys(), 22, 26, 30, 35, 40];

const HALF = rational(1n, 2n);

/** The greatest multiple of a step that is at most the value. */
export const roundDown = (value: Rational, step: Rational): Rational => rational(floor(value.div(step))).mul(step);

export const roundUp = (value: Rational, step: Rational): Rational => roundDown(value.neg(), step).neg();

export const roundNearest = (value: number, step: Rational): Rational =>
  roundDown(fromDouble(value).add(step.mul(HALF)), step);

/** One coordinate, after those in `earlier`. A closed rational end is kept exactly. */
function roundCoordinate(
  { ends }: ParsedInequality,
  axis: Axis,
  earlier: readonly Rational[],
  value: number,
  step: Rational,
): Rational {
  let rounded = roundNearest(value, step);
  for (const side of ['lo', 'hi'] as const) {
    const rough = axis.ends[side](earlier.map(toDouble));
    const end = Number.isFinite(rough) ? encloseAt(ends[earlier.length][side], earlier, Infinity) : undefined;
    if (!end) continue;
    const inward = side === 'lo' ? ONE : ONE.neg();
    const inner = side === 'lo' ? end.hi : end.lo;
    const depth = rounded.sub(inner).mul(inward);
    const isKept = !axis.open[side] && end.lo.compare(end.hi) === 0;
    const isInside = depth.s > 0n && depth.n > 0n;
    if (isKept && (value === rough || !isInside)) rounded = inner;
    else if (!isInside) rounded = roundDown(inner.mul(inward), step).add(step).mul(inward);
  }
  return rounded;
}

/**
 * The point with the fewest decimals whose cost is at most `allowed`, or else the cheapest that was tried. Undefined if
 * none is shown to lie in the domain of `problem`, whose variables are those of `axes`.
 */
export function shortPoint(
  problem: ParsedInequality,
  axes: readonly Axis[],
  values: Values,
  cost: (values: Values) => number,
  allowed: number,
): Rational[] | undefined {
  let best: { point: Rational[]; cost: number } | undefined;
  for (const places of PLACES) {
    const point: Rational[] = [];
    for (const [i, axis] of axes.entries()) {
      point.push(roundCoordinate(problem, axis, point, values[i], powerOfTen(-places)));
    }
    if (!isInDomain(problem, point)) continue;
    const found = cost(point.map(toDouble));
    if (found <= allowed) return point;
    if (found < (best?.cost ?? Infinity)) best = { point, cost: found };
  }
  return best?.point;
}
