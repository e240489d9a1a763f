// What the search does with the constraints of a goal.
import { ifEnclosed, isInfinite, type Side } from '../../../verifier/analysis/box.ts';
import { dependsOn } from '../../../verifier/analysis/expression.ts';
import { type Goal, satisfies } from '../../../verifier/analysis/rules.ts';
import { insideGoal, outsideGoal } from '../../../verifier/extensions/rules/constraints.ts';
import {
  type Bound,
  shiftGoal,
  type Shifted,
  solveFor,
  substituting,
} from '../../../verifier/extensions/rules/shift.ts';
import type { Proof } from '../../witness-formats.ts';
import { ifApplies } from '../closing.ts';
import { plainly } from './equalities.ts';
import { boxAt, isTight, middleOf, noiseOf, roughly, valueOn } from './rough.ts';

/** The places of the constraints that may be false somewhere on a box. */
export interface Pending {
  /** These cut the box. */
  readonly active: readonly number[];
  /** These fail only within rounding of its border, as at an irrational end. */
  readonly grazing: readonly number[];
}

export function pendingConstraints({ box, given = [] }: Goal): Pending {
  const active: number[] = [];
  const grazing: number[] = [];
  for (const [place, { f, strict }] of given.entries()) {
    const plain = valueOn(box, f);
    if (plain && satisfies({ f, box, strict }, plain)) continue;
    const sharp = plain && ifEnclosed(() => box.sharpen(f));
    if (sharp && satisfies({ f, box, strict }, sharp)) continue;
    const isGrazing = sharp && box.arithmetic.rounding.approximate(sharp.lo) > -noiseOf(box);
    (isGrazing ? grazing : active).push(place);
  }
  return { active, grazing };
}

export function byExclusion(goal: Goal, places: readonly number[], names: readonly string[]): Proof | undefined {
  for (const constraint of places) {
    const proof = plainly(outsideGoal(goal, constraint), names);
    if (proof) return { rule: 'outside', constraint, proof };
  }
  return undefined;
}

/** For an f that is defined only where the constraints hold. */
export function byStayingInside(goal: Goal): Proof | undefined {
  const inside = ifApplies(() => insideGoal(goal));
  const value = inside && valueOn(inside.box, inside.f);
  return value && satisfies(goal, value) ? { rule: 'inside', proof: 'interval' } : undefined;
}

/** A change of the variable `index`, as the rule "shift" takes it. */
export interface Shift {
  readonly index: number;
  readonly from: number;
  readonly to?: number;
  readonly goal: Shifted;
}

export function shiftOf(goal: Goal, index: number, from: number, to?: number): Shift | undefined {
  const shifted = ifApplies(() => shiftGoal(goal, index, from, to));
  return shifted && { index, from, to, goal: shifted };
}

const boundOf = ({ box, given }: Goal, place: number, index: number): Bound | undefined =>
  dependsOn(given![place].f, index) ? ifApplies(() => solveFor(box, given![place], index)) : undefined;

/** Whether a bound is at least as narrow as the box's own end on that side. */
function staysInBox({ box }: Goal, index: number, { side, end }: Bound): boolean {
  const range = box.ranges[index];
  if (isInfinite(range, side)) return true;
  const value = ifEnclosed(() => box.sharpen(end));
  const excess = value ? box.arithmetic.rounding.approximate(value[side]) - roughly(range[side]) : NaN;
  return (side === 'hi' ? excess : -excess) < noiseOf(box);
}

/** The place that the rule "shift" gives to an end of the box. */
function placeOfEnd({ box, given = [] }: Goal, index: number, side: Side): number | undefined {
  const range = box.ranges[index];
  if (isInfinite(range, side)) return undefined;
  return given.length + (side === 'hi' && !isInfinite(range, 'lo') ? 1 : 0);
}

/** Makes the bounds on one variable the ends of its range, if that leaves fewer constraints on it. */
export function eliminatingShift(goal: Goal, { active }: Pending): Shift | undefined {
  const { box, given = [] } = goal;
  const free = new Set(active.flatMap((place) => box.freeVariables(given[place].f)));
  let best: Shift | undefined;
  for (const index of [...free].sort((a, b) => b - a)) {
    const places = active.filter((place) => dependsOn(given[place].f, index));
    const bounds = places.map((place) => boundOf(goal, place, index));
    for (const [i, lower] of bounds.entries()) {
      const upper =
        lower?.side === 'lo' ? bounds.findIndex((other) => other?.side === 'hi' && other.end === lower.end) : -1;
      // An equation removes its variable outright.
      if (upper >= 0) return shiftOf(goal, index, places[i], places[upper]);
    }
    if (best || bounds.length > 2 || !bounds.every((bound) => bound && staysInBox(goal, index, bound))) continue;
    const farSide = bounds[0]!.side === 'lo' ? 'hi' : 'lo';
    best = shiftOf(goal, index, places[0], places.at(1) ?? placeOfEnd(goal, index, farSide));
  }
  return best;
}

/** Measures a variable from a bound on which f is zero or singular. */
export function tightShift(goal: Goal, places: readonly number[]): Shift | undefined {
  const { f, box, given = [] } = goal;
  const middle = boxAt(box, middleOf(box));
  for (const place of places) {
    for (const index of box.freeVariables(given[place].f).reverse()) {
      const bound = boundOf(goal, place, index);
      if (!bound || !isTight(box, valueOn(middle, substituting(index, bound.end)(f)))) continue;
      return shiftOf(goal, index, place);
    }
  }
  return undefined;
}
