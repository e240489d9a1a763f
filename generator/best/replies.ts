// A reply gives the inner variables of a max–min for every choice of the parameters. The formula's value at a reply is
// at least its minimum, so a few replies bound the max–min from above.
import type { Side } from '../../verifier/analysis/box.ts';
import type { Axis, Region, Values } from './region.ts';

/** One inner variable: a linear function of the parameters that is cut off at the ends of its range, or one end. */
export interface Coordinate {
  readonly value: number;
  /** By parameter. */
  readonly slopes: readonly number[];
  readonly end?: Side;
}

export interface Reply {
  /** The parameters at which each coordinate has its `value`. */
  readonly origin: Values;
  readonly coordinates: readonly Coordinate[];
}

/** A reply that is cut off at an open end stays this share of the range away from it, or this far if it is unbounded. */
export const OPEN_GAP = '0.000000001';

export const moves = ({ slopes }: Coordinate): boolean => slopes.some((slope) => slope !== 0);

/** The same reply without its slopes. */
export const heldStill = ({ origin, coordinates }: Reply): Reply => ({
  origin,
  coordinates: coordinates.map((coordinate) => ({ ...coordinate, slopes: coordinate.slopes.map(() => 0) })),
});

function coordinateAt(coordinate: Coordinate, { ends, open }: Axis, origin: Values, values: Values): number {
  const lo = ends.lo(values);
  const hi = ends.hi(values);
  const { value, slopes, end } = coordinate;
  if (!end && !moves(coordinate) && lo < value && value < hi) return value;

  const gap = Number(OPEN_GAP) * (Number.isFinite(hi - lo) ? hi - lo : 1);
  const limits = { lo: open.lo ? lo + gap : lo, hi: open.hi ? hi - gap : hi };
  if (end) return limits[end];
  let moved = value;
  for (const [j, slope] of slopes.entries()) moved += slope * (values[j] - origin[j]);
  return Math.min(Math.max(moved, limits.lo), limits.hi);
}

/** The parameters, followed by the reply to them. */
export function replyAt({ origin, coordinates }: Reply, inner: Region, parameters: Values): number[] {
  const values = [...parameters];
  for (const [i, axis] of inner.axes.entries()) values.push(coordinateAt(coordinates[i], axis, origin, values));
  return values;
}
