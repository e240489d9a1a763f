// Replays a proof tree.
import { type Fields, isRecord, quote, readChoice, readFields, readInteger } from '../reading/json.ts';
import { limitInput, limitWork } from '../reading/limits.ts';
import { exactText, readRational } from '../numbers/rational.ts';
import { type End, NotEnclosed } from '../numbers/rounding.ts';
import { Refusal } from '../refusal.ts';
import { type Box, isInfinite, isPoint, type Range } from './box.ts';
import { countOperations, formulasMade } from './expression.ts';
import type { Checker, Extensions } from './hooks.ts';
import type { ParsedInequality } from './inequality.ts';
import {
  branchGoals,
  clearedGoal,
  type Goal,
  LEAF_NAMES,
  LEAVES,
  monotoneGoals,
  satisfies,
  splitGoals,
} from './rules.ts';

/** A goal with the names of its variables. */
export type Problem = Goal & { readonly names: readonly string[] };

function describeRange(range: Range, name: string): string {
  const lo = isInfinite(range, 'lo') ? '-inf' : exactText(range.lo);
  if (isPoint(range)) return `${name} = ${lo}`;
  const hi = isInfinite(range, 'hi') ? 'inf' : exactText(range.hi);
  const opening = range.open.lo ? '(' : '[';
  const closing = range.open.hi ? ')' : ']';
  return `${name} in ${opening}${lo}, ${hi}${closing}`;
}

/** Such as `x in (0, 1], y = 1/3`. */
export function describeBox(box: Box, names: readonly string[]): string {
  return names.map((name, i) => describeRange(box.ranges[i], name)).join(', ');
}

function countNodes(proof: unknown): number {
  if (!isRecord(proof)) return 0;
  let nodes = 1;
  for (const child of Object.values(proof)) nodes += countNodes(child);
  return nodes;
}

/** Each method checks one kind of node against its goal, and returns a lower bound on the goal's f. */
class ProofChecker implements Checker {
  readonly names: readonly string[];
  readonly #extensions?: Extensions;
  readonly #formulasBefore = formulasMade();

  constructor({ names, extensions }: ParsedInequality) {
    this.names = names;
    this.#extensions = extensions;
  }

  check(goal: Goal, proof: unknown): End {
    // Each derivative of a derivative can be several times as large.
    const derived = formulasMade() - this.#formulasBefore;
    limitWork('derivedOperations', derived, "the proof's derivatives exceed # operations");
    try {
      if (!isRecord(proof)) return this.#leaf(goal, proof);
      if ('split' in proof) return this.#split(goal, proof);
      if ('monotone' in proof) return this.#monotone(goal, proof);
      if ('branch' in proof) return this.#branch(goal, proof);
      if ('rule' in proof && this.#extensions) return this.#extensions.checkRule(goal, proof, this);
      return this.#cleared(goal, proof);
    } catch (error) {
      if (!(error instanceof NotEnclosed)) throw error;
      const place = this.names.length > 0 ? ` for ${describeBox(goal.box, this.names)}` : '';
      throw new Refusal('rejected', error.message + place);
    }
  }

  readVariable(value: unknown): number {
    const name = readChoice(value, 'a variable', this.names);
    return this.names.indexOf(name);
  }

  #leaf(goal: Goal, proof: unknown): End {
    const rule = readChoice(proof, 'a leaf', LEAF_NAMES);
    const enclosure = LEAVES[rule](goal);
    if (!satisfies(goal, enclosure)) throw new NotEnclosed(`the rule ${quote(rule)} does not give the inequality`);
    return enclosure.lo;
  }

  #split(goal: Goal, proof: Fields): End {
    readFields(proof, 'a split', ['split', 'at', 'below', 'above']);
    const index = this.readVariable(proof.split);
    const cut = readRational(proof.at, 'a split point');
    const [below, above] = splitGoals(goal, index, cut);
    const boundBelow = this.check(below, proof.below);
    const boundAbove = this.check(above, proof.above);
    return goal.box.arithmetic.least(boundBelow, boundAbove);
  }

  #monotone(goal: Goal, proof: Fields): End {
    readFields(proof, 'a monotone step', ['monotone', 'from', 'slope', 'face']);
    const index = this.readVariable(proof.monotone);
    const from = readChoice(proof.from, '"from"', ['lo', 'hi']);
    const { slope, face } = monotoneGoals(goal, index, from);
    this.check(slope, proof.slope);
    return this.check(face, proof.face);
  }

  #branch(goal: Goal, proof: Fields): End {
    readFields(proof, 'a branch', ['branch', 'proof']);
    const goals = branchGoals(goal);
    const chosen = readInteger(proof.branch, 'a branch', 0, goals.length - 1);
    return this.check(goals[chosen], proof.proof);
  }

  #cleared(goal: Goal, proof: Fields): End {
    const numerator = clearedGoal(goal);
    readFields(proof, 'a proof step', ['cleared']);
    this.check(numerator, proof.cleared);
    return goal.box.arithmetic.zero.lo; // The numerator's margin is on another scale.
  }
}

/** Refuses a proof that does not solve the problem. Else it returns a lower bound on f, which is the proof's margin. */
export function checkProof(problem: ParsedInequality, root: unknown): End {
  const nodes = countNodes(root);
  limitInput('proofNodes', nodes, 'the proof has more than # nodes');
  limitInput('evaluations', nodes * countOperations(problem.f), 'the proof asks for over # operations');
  const proof = problem.mayBeEmpty ? problem.extensions!.checkExample(problem, root) : root;
  return new ProofChecker(problem).check(problem, proof);
}
