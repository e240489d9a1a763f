// Tries to prove a goal without splitting its box.
import { ifEnclosed, SIDES } from '../../verifier/analysis/box.ts';
import {
  branchGoals,
  clearedGoal,
  type Goal,
  LEAF_NAMES,
  LEAVES,
  monotoneGoals,
  satisfies,
} from '../../verifier/analysis/rules.ts';
import { Refusal } from '../../verifier/refusal.ts';
import type { Proof } from '../witness-formats.ts';

/** What is asked of a proof, and how hard to try. */
export interface Effort {
  /** Of the variables, as the proof will write them. */
  readonly names: readonly string[];
  /** The least margin that a leaf must show. */
  readonly margin: number;
  /** How many derivatives deep to follow an equality on a face. */
  readonly derivatives: number;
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

function byLeaf(goal: Goal, margin: number): Proof | undefined {
  const { box, f } = goal;
  if (box.freeVariables(f).length === 0) {
    // Splitting cannot raise the margin of a constant, so none is asked of it.
    const enclosure = ifApplies(() => LEAVES.interval(goal));
    return enclosure && satisfies(goal, enclosure) ? 'interval' : undefined;
  }
  for (const rule of LEAF_NAMES) {
    const enclosure = ifApplies(() => LEAVES[rule](goal));
    if (!enclosure || !satisfies(goal, enclosure)) continue;
    if (box.arithmetic.rounding.approximate(enclosure.lo) >= margin) return rule;
  }
  return undefined;
}

function byBranch(goal: Goal, margin: number): Proof | undefined {
  const branches = branchGoals(goal);
  if (branches.length === 1) return undefined;
  for (const [branch, branchGoal] of branches.entries()) {
    const proof = byLeaf(branchGoal, margin);
    if (proof) return { branch, proof };
  }
  return undefined;
}

function byClearing(goal: Goal, effort: Effort): Proof | undefined {
  const numerator = ifApplies(() => clearedGoal(goal));
  if (!numerator) return undefined;
  const cleared = closeGoal(numerator, effort, { mayClear: false });
  return cleared && { cleared };
}

/** Splitting never ends beside a face on which f is zero, so there f must be shown to rise from it. */
function byRisingFromZero(goal: Goal, effort: Effort): Proof | undefined {
  if (effort.derivatives <= 0) return undefined;
  const { box, f } = goal;
  for (const index of box.freeVariables(f)) {
    for (const from of SIDES) {
      const onFace = ifEnclosed(() => box.face(index, from).enclose(f));
      if (!onFace || box.arithmetic.isNonzero(onFace)) continue;
      const goals = ifApplies(() => monotoneGoals(goal, index, from));
      if (!goals) continue;
      const face = closeGoal(goals.face, effort);
      if (!face) continue;
      const slope = closeGoal(goals.slope, { ...effort, derivatives: effort.derivatives - 1 });
      if (slope) return { monotone: effort.names[index], from, slope, face };
    }
  }
  return undefined;
}

/** A proof without a split, or undefined if none is found. The cheapest rules are tried first. */
export function closeGoal(goal: Goal, effort: Effort, { mayClear = true } = {}): Proof | undefined {
  const { box, f } = goal;
  const value = ifEnclosed(() => box.enclose(f));
  if (!value) return undefined;
  const direct = byLeaf(goal, effort.margin) ?? byBranch(goal, effort.margin);
  if (direct) return direct;
  // The other rules are for an f that comes down to zero.
  if (effort.margin > 0) return undefined;
  if (mayClear && !box.arithmetic.isBounded(value)) {
    const cleared = byClearing(goal, effort);
    if (cleared) return cleared;
  }
  return byRisingFromZero(goal, effort);
}
