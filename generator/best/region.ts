// The domain of some of a problem's variables, as the image of a unit cube.
import { INFINITY, isInfinite, type Side } from '../../verifier/analysis/box.ts';
import { isConstant } from '../../verifier/analysis/expression.ts';
import type { ParsedInequality } from '../../verifier/analysis/inequality.ts';
import type { Condition } from '../../verifier/analysis/rules.ts';
import { type Estimate, roughEstimate } from './estimate.ts';
import { type Cost, intoUnit, type Place } from './minimise.ts';

/** A value for each variable of the problem, in order, or for the first few. */
export type Values = readonly number[];

/** One variable's range, whose ends may depend on the variables before it. */
export interface Axis {
  readonly ends: Record<Side, Estimate>;
  readonly open: Readonly<Record<Side, boolean>>;
}

/** The cost of a place that breaks a constraint is at least this, and grows with the breach. */
export const INFEASIBLE = 1e200;

/** The room that is kept to a strict constraint. */
const STRICT_ROOM = 1e-10;

/** The nearest that a search goes to an open end at 0. */
const LEAST_STEP = 1e-40;

export function axisOf({ ends, box }: ParsedInequality, index: number, open: Axis['open']): Axis {
  const end = (side: Side): Estimate => {
    const sign = side === 'lo' ? -1 : 1;
    const written = ends[index][side];
    const isUnbounded =
      isInfinite(box.ranges[index], side) && isConstant(written, sign < 0 ? INFINITY.neg() : INFINITY);
    return isUnbounded ? () => sign * Infinity : roughEstimate(written);
  };
  return { ends: { lo: end('lo'), hi: end('hi') }, open };
}

/** Takes [0, 1] to [0, 10¹⁵]. */
const stretch = (t: number): number => t / Math.max(1 - t, 1e-15);
const shrink = (distance: number): number => distance / (1 + distance);

function valueOn({ ends, open }: Axis, earlier: Values, t: number): number {
  const lo = ends.lo(earlier);
  const hi = ends.hi(earlier);
  if (lo === -Infinity && hi === Infinity) return Math.sign(t - 0.5) * stretch(Math.abs(2 * t - 1));
  const step = (end: number): number => (Number.isFinite(end) ? Math.max(LEAST_STEP, Math.abs(end) * 4e-16) : 0);
  const least = open.lo ? lo + step(lo) : lo;
  const greatest = open.hi ? hi - step(hi) : hi;
  if (hi === Infinity) return least + stretch(t);
  if (lo === -Infinity) return greatest - stretch(1 - t);
  if (lo > hi) return NaN;
  return Math.max(least, Math.min(greatest, lo * (1 - t) + hi * t));
}

function coordinateOn({ ends }: Axis, values: Values, value: number): number {
  const lo = ends.lo(values);
  const hi = ends.hi(values);
  if (lo === -Infinity && hi === Infinity) return (1 + Math.sign(value) * shrink(Math.abs(value))) / 2;
  if (hi === Infinity) return shrink(value - lo);
  if (lo === -Infinity) return 1 - shrink(hi - value);
  return (value - lo) / (hi - lo) || 0;
}

/** Consecutive variables of a problem, with their constraints. */
export class Region {
  readonly #slacks: readonly Estimate[];

  constructor(
    readonly axes: readonly Axis[],
    constraints: readonly Condition[],
  ) {
    this.#slacks = constraints.map(({ f, strict }) => {
      const slack = roughEstimate(f);
      return strict ? (values) => slack(values) - STRICT_ROOM : slack;
    });
  }

  get dimension(): number {
    return this.axes.length;
  }

  /** The values of the earlier variables, followed by those that a place stands for. */
  valuesAt(earlier: Values, place: Place): number[] {
    const values = [...earlier];
    for (const [i, axis] of this.axes.entries()) values.push(valueOn(axis, values, place[i]));
    return values;
  }

  /** The place of the last values. */
  placeOf(values: Values): Place {
    const own = values.slice(values.length - this.dimension);
    return this.axes.map((axis, i) => intoUnit(coordinateOn(axis, values, own[i])));
  }

  /** By how much the constraints fail, in all. */
  breach(values: Values): number {
    let total = 0;
    for (const slack of this.#slacks) total += Math.max(0, -slack(values));
    return total;
  }

  /** A function of the variables as a cost on the cube, with the earlier variables held. */
  costOf(estimate: Estimate, earlier: Values): Cost {
    return (place) => {
      const values = this.valuesAt(earlier, place);
      const breach = this.breach(values);
      if (Number.isNaN(breach) || values.some(Number.isNaN)) return Infinity;
      if (breach > 0) return INFEASIBLE * (1 + breach);
      const value = estimate(values);
      return Number.isFinite(value) ? value : Infinity;
    };
  }
}
