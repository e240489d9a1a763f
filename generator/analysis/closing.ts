// Tries to prove a goal without splitting its box.
import { ifEnclosed, type Side } from '../../verifier/analysis/box.ts';
import {
  branchGoals,
  clearedGoal,
  type Goal,
  LEAVES,
  monotoneGoals,
  satisfies,
} from '../../verifier/analysis/rules.ts';
import { Refusal } from '../../verifier/refusal.ts';
import type { Proof } from '../witness-formats.ts';

export const SIDES: readonly Side[] = ['lo', 'hi'];

export interface Effort {
  readonly names: readonly string[];
  /** The least margin that a leaf must show. */
  readonly margin: number;
  /** How many derivatives deep to follow an equality on a face. */
  readonly order: number;
}

/** A rule's result, or undefined where the rule does not apply. */
export function ifApplies<T>(rule: () => T): T | undefined {
  try {
    return ifEnclosed(rule);
  } catch (error) {
    if (error instanceof Refusal && error.verdict === 'rejected') return undefined;
    throw error;
  }
}

function leaf(goal: Goal, margin: number): Proof | undefined {
  const { box, f } = goal;
  const rules = box.freeVariables(f).length > 0 ? (['interval', 'mean-value'] as const) : (['interval'] as const);
  return rules.find((rule) => {
    const enclosure = ifApplies(() => LEAVES[rule](goal));
    return (
      enclosure &&
      satisfies(goal, enclosure) &&
      (rules.length === 1 || box.arithmetic.rounding.approximate(enclosure.lo) >= margin)
    );
  });
}

/** Splitting never ends beside a face on which f is zero, so there f must be shown to rise from it. */
function risingFromZero(goal: Goal, effort: Effort): Proof | undefined {
  const { box, f } = goal;
  for (const index of effort.order > 0 ? box.freeVariables(f) : []) {
    for (const from of SIDES) {
      const onFace = ifEnclosed(() => box.face(index, from).enclose(f));
      if (!onFace || box.arithmetic.isNonzero(onFace)) continue;
      const goals = ifApplies(() => monotoneGoals(goal, index, from));
      const face = goals && closeGoal(goals[1], effort);
      const slope = face && closeGoal(goals[0], { ...effort, order: effort.order - 1 });
      if (slope) return { monotone: effort.names[index], from, slope, face };
    }
  }
  return undefined;
}

export function closeGoal(goal: Goal, effort: Effort, mayClear = true): Proof | undefined {
  const { box, f } = goal;
  const value = ifEnclosed(() => box.enclose(f));
  if (!value) return undefined;
  const plain = leaf(goal, effort.margin);
  if (plain) return plain;
  const branches = branchGoals(goal);
  for (let branch = 0; branches.length > 1 && branch < branches.length; branch++) {
    const proof = leaf(branches[branch], effort.margin);
    if (proof) return { branch, proof };
  }
  if (effort.margin > 0) return undefined;
  const isUnbounded = !box.arithmetic.isBounded(value);
  const numerator = mayClear && isUnbounded ? ifApplies(() => clearedGoal(goal)) : undefined;
  const cleared = numerator && closeGoal(numerator, effort, false);
  return cleared ? { cleared } : risingFromZero(goal, effort);
}
