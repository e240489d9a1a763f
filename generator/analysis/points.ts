// The points at which the prover looks for a counterexample.
import { type Box, isPoint, type Range, SIDES } from '../../verifier/analysis/box.ts';
import type { ParsedInequality } from '../../verifier/analysis/inequality.ts';
import type { Rational } from '../../verifier/numbers/rational.ts';
import { simpleMiddle } from './simplest.ts';

/** A value for each variable. */
export type Point = Rational[];

/** A point with short coordinates, near the centre of a box. */
export const middleOf = (box: Box): Point => box.ranges.map(simpleMiddle);

function middleAndClosedEnds(range: Range): Rational[] {
  if (isPoint(range)) return [simpleMiddle(range)];
  const closedEnds = SIDES.filter((side) => !range.open[side]).map((side) => range[side]);
  return [simpleMiddle(range), ...closedEnds];
}

/** The points of a box whose coordinates are each a closed end or the middle. */
export function landmarks(box: Box): Point[] {
  let points: Point[] = [[]];
  for (const range of box.ranges) {
    const values = middleAndClosedEnds(range);
    points = points.flatMap((point) => values.map((value) => [...point, value]));
  }
  return points;
}

/** Moves a point of the enclosing box into the domain as written, where an end is irrational. */
export function intoDomain({ box, ends }: ParsedInequality, point: Point): Point {
  return point.map((value, i) => {
    const from = box.arithmetic.rationalEnds(box.enclose(ends[i].lo));
    const to = box.arithmetic.rationalEnds(box.enclose(ends[i].hi));
    // A step further in, as wide as the end's enclosure, lets the verifier see that the point is inside.
    const least = from.hi!.add(from.hi!.sub(from.lo!));
    const greatest = to.lo!.sub(to.hi!.sub(to.lo!));
    if (value.compare(least) < 0) return least;
    if (value.compare(greatest) > 0) return greatest;
    return value;
  });
}
