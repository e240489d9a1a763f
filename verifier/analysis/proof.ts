// Replays a proof tree.
import { isRecord, quote, readChoice, readFields, readInteger } from '../json.ts';
import { LIMITS } from '../limits.ts';
import type { Interval } from '../numbers/interval.ts';
import { exactText, readRational } from '../numbers/rational.ts';
import { type End, NotEnclosed } from '../numbers/rounding.ts';
import { expectInput, Refusal, withinCap } from '../refusal.ts';
import { type Box, isPoint, type Side } from './box.ts';
import { countOperations, formulasMade } from './expression.ts';
import { branchGoals, clearedGoal, type Goal, LEAVES, monotoneGoals, satisfies, splitGoals } from './rules.ts';

export type Proof =
  | keyof typeof LEAVES
  | { split: string; at: string; below: Proof; above: Proof }
  | { monotone: string; from: Side; slope: Proof; face: Proof }
  | { branch: number; proof: Proof }
  | { cleared: Proof };

/** A goal with the names of its variables. */
export interface Problem extends Goal {
  readonly names: readonly string[];
}

export function describeBox(box: Box, names: readonly string[]): string {
  const ranges = box.ranges.map((range, i) => {
    if (isPoint(range)) return `${names[i]} = ${exactText(range.lo)}`;
    return `${names[i]} in ${range.open.lo ? '(' : '['}${exactText(range.lo)}, ${exactText(range.hi)}${range.open.hi ? ')' : ']'}`;
  });
  return ranges.join(', ');
}

function countNodes(proof: unknown): number {
  return isRecord(proof) ? Object.values(proof).reduce<number>((sum, child) => sum + countNodes(child), 1) : 0;
}

/** Returns a lower bound on f, which is the proof's margin. */
export function checkProof(problem: Problem, root: unknown): End {
  const {
    names,
    box: { arithmetic },
  } = problem;
  const nodes = countNodes(root);
  expectInput(nodes <= LIMITS.proofNodes, `the proof has more than ${LIMITS.proofNodes} nodes`);
  expectInput(
    nodes * countOperations(problem.f) <= LIMITS.evaluations,
    `the proof asks for over ${LIMITS.evaluations} operations`,
  );
  const indexOf = (name: unknown): number => names.indexOf(readChoice(name, 'a variable', names));

  function checkRule(goal: Goal, proof: unknown): End {
    if (!isRecord(proof)) {
      const rule = readChoice(proof, 'a leaf', ['interval', 'mean-value']);
      const enclosure: Interval = LEAVES[rule](goal);
      if (satisfies(goal, enclosure)) return enclosure.lo;
      throw new NotEnclosed(`the rule ${quote(rule)} does not give the inequality`);
    }
    if ('split' in proof) {
      readFields(proof, 'a split', ['split', 'at', 'below', 'above']);
      const [below, above] = splitGoals(goal, indexOf(proof.split), readRational(proof.at, 'a split point'));
      return arithmetic.least(check(below, proof.below), check(above, proof.above));
    }
    if ('monotone' in proof) {
      readFields(proof, 'a monotone step', ['monotone', 'from', 'slope', 'face']);
      const [slope, face] = monotoneGoals(
        goal,
        indexOf(proof.monotone),
        readChoice(proof.from, '"from"', ['lo', 'hi']),
      );
      check(slope, proof.slope);
      return check(face, proof.face);
    }
    if ('branch' in proof) {
      readFields(proof, 'a branch', ['branch', 'proof']);
      const goals = branchGoals(goal);
      return check(goals[readInteger(proof.branch, 'a branch', 0, goals.length - 1)], proof.proof);
    }
    check(clearedGoal(goal), readFields(proof, 'a proof step', ['cleared']).cleared);
    return arithmetic.zero.lo; // The numerator's margin is on another scale.
  }

  const madeBefore = formulasMade();
  function check(goal: Goal, proof: unknown): End {
    // Each derivative of a derivative can be several times as large.
    withinCap(
      formulasMade() - madeBefore <= LIMITS.derivedOperations,
      `the proof's derivatives exceed ${LIMITS.derivedOperations} operations`,
    );
    try {
      return checkRule(goal, proof);
    } catch (error) {
      if (!(error instanceof NotEnclosed)) throw error;
      throw new Refusal('rejected', error.message + (names.length > 0 ? ` for ${describeBox(goal.box, names)}` : ''));
    }
  }

  return check(problem, root);
}
