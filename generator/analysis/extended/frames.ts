// After a change of variable, the search works in other coordinates than the statement's.
import { Box, ifEnclosed, isInfinite, type Range } from '../../../verifier/analysis/box.ts';
import { type Expression, variable } from '../../../verifier/analysis/expression.ts';
import type { ParsedInequality } from '../../../verifier/analysis/inequality.ts';
import { substituting } from '../../../verifier/extensions/rules/shift.ts';
import { decimalText, type Rational, readRational } from '../../../verifier/numbers/rational.ts';
import type { Point } from '../points.ts';
import { simplestBetween } from '../simplest.ts';
import type { Shift } from './constraints.ts';
import { boxAt } from './rough.ts';

export interface Frame {
  /** The box on which these coordinates were taken up. */
  readonly root: Box;
  /** The statement's variables, as formulas in these coordinates. */
  readonly coordinates: readonly Expression[];
  readonly shifts: number;
  /** Whether f was seen to be zero or singular. Following equalities is slow, so it waits for that. */
  touchesZero: boolean;
}

export const hasOpenEnd = ({ ranges }: Box): boolean => ranges.some(({ open }) => open.lo || open.hi);

export function firstFrame(root: Box): Frame {
  return {
    root,
    coordinates: root.ranges.map((_, index) => variable(index)),
    shifts: 0,
    touchesZero: hasOpenEnd(root),
  };
}

export function shiftedFrame({ coordinates, shifts }: Frame, { index, goal }: Shift): Frame {
  const substitute = substituting(index, goal.old);
  return {
    root: goal.box,
    coordinates: coordinates.map(substitute),
    shifts: shifts + 1,
    touchesZero: hasOpenEnd(goal.box),
  };
}

/** The same point in the statement's variables, or one within rounding of it. */
export function originalPoint({ root, coordinates }: Frame, point: Point): Point | undefined {
  const there = boxAt(root, point);
  return ifEnclosed(() =>
    coordinates.map((coordinate) => {
      const { lo, hi } = root.arithmetic.rationalEnds(there.enclose(coordinate));
      return simplestBetween(lo!, hi!);
    }),
  );
}

const shortened = (value: Rational, direction: 'down' | 'up'): Rational =>
  value.d < 10n ** 12n ? value : readRational(decimalText(value, direction, 12), 'an end');

/** Where a box lies in the statement's variables, for a message. It is rounded inward, to stay within their ranges. */
export function originalBox({ box: domain }: ParsedInequality, { coordinates }: Frame, box: Box): Box {
  const ranges = domain.ranges.map((whole, index): Range => {
    const isSame = coordinates[index] === variable(index);
    const value = ifEnclosed(() => box.arithmetic.rationalEnds(box.enclose(coordinates[index]))) ?? {};
    const { lo = whole.lo, hi = whole.hi } = isSame ? box.ranges[index] : value;
    const reaches = { lo: lo.compare(whole.lo) <= 0, hi: hi.compare(whole.hi) >= 0 };
    const open = { lo: reaches.lo && whole.open.lo, hi: reaches.hi && whole.open.hi };
    const clipped = { lo: reaches.lo ? whole.lo : lo, hi: reaches.hi ? whole.hi : hi, open };
    if (isInfinite(clipped, 'lo') || isInfinite(clipped, 'hi')) return clipped;
    const inner = { lo: shortened(clipped.lo, 'up'), hi: shortened(clipped.hi, 'down'), open };
    if (inner.lo.compare(inner.hi) <= 0) return inner;
    const end = reaches.lo ? inner.lo : inner.hi;
    return { lo: end, hi: end, open: { lo: false, hi: false } };
  });
  return new Box(domain.arithmetic, ranges);
}
