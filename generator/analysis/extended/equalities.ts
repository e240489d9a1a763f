// Proves a goal without splitting, on a box where f comes down to zero or is singular.
import { isInfinite, type Side, SIDES } from '../../../verifier/analysis/box.ts';
import { clearedGoal, type Goal, monotoneGoals, satisfies } from '../../../verifier/analysis/rules.ts';
import { simplified } from '../../../verifier/extensions/algebra/algebra.ts';
import { expandAtEnd } from '../../../verifier/extensions/expansions/end-expansion.ts';
import { clampable, clampGoals, concaveGoals, tangentPlane } from '../../../verifier/extensions/rules/shape.ts';
import { exactText } from '../../../verifier/numbers/rational.ts';
import type { Proof } from '../../witness-formats.ts';
import { closeGoal, ifApplies } from '../closing.ts';
import type { Point } from '../points.ts';
import { boxAt, isTight, isUnbounded, middleOf, valueOn } from './rough.ts';

/** More terms see through more cancellation, at a higher cost. */
const SERIES_LENGTHS = [1, 3, 6, 11, 16];

type Names = readonly string[];

/** By a leaf of the plain rules, or by one on a branch. */
export const plainly = (goal: Goal, names: Names): Proof | undefined =>
  closeGoal(goal, { names, margin: 0, derivatives: 0 }, { mayClear: false });

export function bySimplifying(goal: Goal, names: Names, derivatives = 0): Proof | undefined {
  const f = ifApplies(() => simplified(goal.box, goal.f));
  if (!f || f === goal.f) return undefined;
  const simple = { ...goal, f };
  // Towards infinity, a quotient of exponentials may have a series only once they are joined.
  const joins = goal.box.ranges.some(isUnbounded);
  const proof =
    closeGoal(simple, { names, margin: 0, derivatives }) ?? (joins ? bySeries(simple, names, 0) : undefined);
  return proof ? { rule: 'simplify', proof } : undefined;
}

/** Whether f is zero or singular in the middle of a face. */
function isTightFace({ f, box }: Goal, index: number, side: Side): boolean {
  if (isInfinite(box.ranges[index], side)) return true;
  return isTight(box, valueOn(boxAt(box, middleOf(box.face(index, side))), f));
}

function termsNeeded(goal: Goal, index: number, from: Side): number | undefined {
  const { f, box } = goal;
  const lengths = box.freeVariables(f).length > 1 ? SERIES_LENGTHS.slice(0, 3) : SERIES_LENGTHS;
  for (const terms of lengths) {
    const found = ifApplies(() => expandAtEnd(f, box, index, from, terms));
    if (found && satisfies(goal, found.enclosure)) return terms;
    // Once the leading term is known, a narrower box helps more than further terms.
    if (found?.hasExactLead || (!found && terms > 3)) return undefined;
  }
  return undefined;
}

function bySeries(goal: Goal, names: Names, derivatives: number): Proof | undefined {
  const { f, box, strict } = goal;
  for (const index of box.freeVariables(f)) {
    for (const from of SIDES.filter((side) => isTightFace(goal, index, side))) {
      const terms = termsNeeded(goal, index, from);
      if (!terms) continue;
      const node = { rule: 'series', variable: names[index], from, terms } as const;
      if (box.ranges[index].open[from]) return node;
      const face = closeExactly({ f, box: box.face(index, from), strict }, names, derivatives);
      if (face) return { ...node, face };
    }
  }
  return undefined;
}

function byRising(goal: Goal, names: Names, derivatives: number): Proof | undefined {
  if (derivatives <= 0) return undefined;
  const { f, box } = goal;
  for (const index of box.freeVariables(f)) {
    for (const from of SIDES) {
      const onFace = valueOn(box.face(index, from), f);
      const risesForEver = isInfinite(box.ranges[index], from === 'lo' ? 'hi' : 'lo');
      if (!onFace || (box.arithmetic.isNonzero(onFace) && !risesForEver)) continue;
      const goals = ifApplies(() => monotoneGoals(goal, index, from));
      const slope = goals && closeExactly(goals.slope, names, derivatives - 1);
      const face = slope && closeExactly(goals.face, names, derivatives);
      if (face) return { monotone: names[index], from, slope, face };
    }
  }
  return undefined;
}

function byClearing(goal: Goal, names: Names, derivatives: number): Proof | undefined {
  const value = valueOn(goal.box, goal.f);
  if (!value || goal.box.arithmetic.isBounded(value)) return undefined;
  const numerator = ifApplies(() => clearedGoal(goal));
  const cleared = numerator && numerator.f !== goal.f && byRising(numerator, names, derivatives);
  return cleared ? { cleared } : undefined;
}

/** `derivatives` says how deep to follow an equality on a face. */
export function closeExactly(goal: Goal, names: Names, derivatives: number): Proof | undefined {
  const plain = plainly(goal, names);
  if (plain) return plain;
  const { f, box } = goal;
  // Most goals that fail are simply false somewhere.
  const middle = valueOn(boxAt(box, middleOf(box)), f);
  if (middle && box.arithmetic.isPositive(box.arithmetic.neg(middle))) return undefined;
  return (
    bySimplifying(goal, names, Math.min(derivatives, 1)) ??
    bySeries(goal, names, derivatives) ??
    byRising(goal, names, derivatives) ??
    byClearing(goal, names, derivatives)
  );
}

/** For an f that is least at this point of its box. */
export function byConvexity(goal: Goal, point: Point): Proof | undefined {
  const plane = ifApplies(() => tangentPlane(goal, point));
  return plane && satisfies(goal, plane) ? { rule: 'convex', point: point.map(exactText) } : undefined;
}

/** Shows that an argument stays on one side of an end of its function's domain. */
function closeMargin(goal: Goal, names: Names): Proof | undefined {
  const direct = plainly(goal, names) ?? bySimplifying(goal, names);
  if (direct) return direct;
  for (const index of goal.box.freeVariables(goal.f)) {
    const goals = ifApplies(() => concaveGoals(goal, index));
    const bend = goals && plainly(goals.bend, names);
    const lo = bend && closeExactly(goals.lo, names, 1);
    const hi = lo && closeExactly(goals.hi, names, 1);
    if (hi) return { rule: 'concave', variable: names[index], bend, lo, hi };
  }
  return undefined;
}

/** A goal that is left, and the node that waits for its proof. */
export interface Reduction {
  readonly node: Proof & { proof: Proof };
  readonly goal: Goal;
}

/** For an argument that reaches the end of its function's domain, which no enclosure of it would respect. */
export function byClamping(goal: Goal, names: Names): Reduction | undefined {
  const parts = clampable(goal.f);
  const part = parts.findIndex((candidate) => !valueOn(goal.box, candidate));
  if (part < 0) return undefined;
  const { ends, clamped } = clampGoals(goal, parts[part]);
  const [lo, hi] = ends.map((end) => closeMargin(end, names));
  if (!lo || (ends.length > 1 && !hi)) return undefined;
  return { node: { rule: 'clamp', part, lo, hi, proof: 'interval' }, goal: clamped };
}
