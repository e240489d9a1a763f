// Replays a proof tree.
import { isRecord, quote, readChoice, readFields, readInteger } from '../reading/json.ts';
import { limitInput, limitWork } from '../reading/limits.ts';
import { exactText, readRational } from '../numbers/rational.ts';
import { type End, NotEnclosed } from '../numbers/rounding.ts';
import { Refusal } from '../refusal.ts';
import { type Box, isPoint } from './box.ts';
import { countOperations, formulasMade } from './expression.ts';
import { branchGoals, clearedGoal, type Goal, LEAVES, monotoneGoals, satisfies, splitGoals } from './rules.ts';

/** A goal with the names of its variables. */
export type Problem = Goal & { readonly names: readonly string[] };

export function describeBox(box: Box, names: readonly string[]): string {
  const ranges = box.ranges.map((range, i) => {
    const [lo, hi] = [range.lo, range.hi].map(exactText);
    if (isPoint(range)) return `${names[i]} = ${lo}`;
    return `${names[i]} in ${range.open.lo ? '(' : '['}${lo}, ${hi}${range.open.hi ? ')' : ']'}`;
  });
  return ranges.join(', ');
}

function countNodes(proof: unknown): number {
  return isRecord(proof) ? Object.values(proof).reduce<number>((sum, child) => sum + countNodes(child), 1) : 0;
}

/** Returns a lower bound on f, which is the proof's margin. */
export function checkProof(problem: Problem, root: unknown): End {
  const [{ names }, { arithmetic }, nodes] = [problem, problem.box, countNodes(root)];
  limitInput('proofNodes', nodes, 'the proof has more than # nodes');
  limitInput('evaluations', nodes * countOperations(problem.f), 'the proof asks for over # operations');
  const indexOf = (name: unknown): number => names.indexOf(readChoice(name, 'a variable', names));

  function checkRule(goal: Goal, proof: unknown): End {
    if (!isRecord(proof)) {
      const rule = readChoice(proof, 'a leaf', ['interval', 'mean-value']);
      const enclosure = LEAVES[rule](goal);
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
      const [index, from] = [indexOf(proof.monotone), readChoice(proof.from, '"from"', ['lo', 'hi'])];
      const [slope, face] = monotoneGoals(goal, index, from);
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
    limitWork('derivedOperations', formulasMade() - madeBefore, "the proof's derivatives exceed # operations");
    try {
      return checkRule(goal, proof);
    } catch (error) {
      if (!(error instanceof NotEnclosed)) throw error;
      throw new Refusal('rejected', error.message + (names.length > 0 ? ` for ${describeBox(goal.box, names)}` : ''));
    }
  }

  return check(problem, root);
}
