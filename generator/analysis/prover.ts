// Branch and bound, breadth first, so that one hard spot cannot hide a counterexample elsewhere.
import { Box, ifEnclosed, pointRange, type Side, SIDES } from '../../verifier/analysis/box.ts';
import type { ParsedInequality } from '../../verifier/analysis/inequality.ts';
import { refutingValue } from '../../verifier/analysis/refutation.ts';
import { type Goal, monotoneGoals, satisfies, splitGoals } from '../../verifier/analysis/rules.ts';
import { exactText } from '../../verifier/numbers/rational.ts';
import { Refusal } from '../../verifier/refusal.ts';
import type { Progress } from '../../verifier/runner.ts';
import type { Proof } from '../witness-formats.ts';
import { closeGoal, type Effort, ifApplies } from './closing.ts';
import { intoDomain, landmarks, middleOf, type Point } from './points.ts';
import { variableToSplit } from './splitting.ts';
import { type Queued, TaskQueue } from './task-queue.ts';

/** The limit on boxes, unless the caller sets another. */
export const DEFAULT_BOXES = 50_000;

/** Boxes tried after the first sign that no proof exists, in the hope of a counterexample. */
export const BOXES_AFTER_DOUBT = 400;

/** Until this many boxes have been queued, an equality is followed through several derivatives. */
const BOXES_WITH_FULL_EFFORT = 2000;

const NOT_DEFINED = 'the formula is not shown to be defined';

/** The options of `searchProof`. */
export interface SearchOptions {
  readonly maxBoxes?: number;
  /** Refine until the proof shows nine tenths of the true margin, which must be positive. */
  readonly sharp?: boolean;
  readonly progress?: Progress;
}

/** A box on which the goal was neither proved nor refuted. */
export interface Stuck {
  stuck: Box;
  cause: string;
  /** What the user may try. */
  advice?: string;
}

/** How a search ended. */
export type Search = { proof: Proof } | { counterexample: Point } | Stuck;

/** A goal that waits for its proof. */
interface Waiting {
  readonly goal: Goal;
  readonly depth: number;
}

type Task = Queued<Waiting>;

class Prover {
  readonly #problem: ParsedInequality;
  readonly #options: SearchOptions;
  readonly #queue = new TaskQueue<Waiting>();
  #boxLimit: number;
  /** The least value of f seen at a point. */
  #leastValue = Infinity;
  /** A sign that no proof exists. */
  #doubt?: Stuck;
  /** Set once a box is given up, after which only a counterexample can be found. */
  #hasFailed = false;
  /** Following equalities is slow, so it waits until f is seen to be zero somewhere. */
  #mayTouchZero: boolean;

  constructor(problem: ParsedInequality, options: SearchOptions) {
    this.#problem = problem;
    this.#options = options;
    this.#boxLimit = options.maxBoxes ?? DEFAULT_BOXES;
    this.#mayTouchZero = problem.box.ranges.some(({ open }) => open.lo || open.hi);
  }

  run(): Search {
    const root: { proof: Proof } = { proof: 'interval' };
    this.#queue.add({ goal: this.#problem, depth: 0 }, root, 'proof');
    let currentBox = this.#problem.box;
    try {
      for (const point of landmarks(currentBox)) {
        const counterexample = this.#probe(this.#problem, point);
        if (counterexample) return { counterexample };
      }
      for (const [done, task] of this.#queue.drain()) {
        currentBox = task.goal.box;
        this.#options.progress?.('boxes', done, 0);
        if (done >= this.#boxLimit) {
          return this.#doubt ?? { stuck: currentBox, cause: `the limit of ${this.#boxLimit} boxes is reached` };
        }
        const counterexample = this.#work(task);
        if (counterexample) return { counterexample };
      }
    } catch (error) {
      const isCapReached = error instanceof Refusal && error.verdict === 'undecided';
      if (!isCapReached) throw error;
      return { stuck: currentBox, cause: error.message };
    }
    return this.#hasFailed ? this.#doubt! : root;
  }

  /** Proves a task, or reduces it to smaller ones, or gives it up. Returns a counterexample if it meets one. */
  #work(task: Task): Point | undefined {
    const { goal } = task;
    if (this.#options.sharp) {
      // The margin that is asked for depends on the values seen, so look before closing.
      const counterexample = this.#probe(goal, middleOf(goal.box));
      if (counterexample) return counterexample;
    }
    const proof = closeGoal(goal, this.#effort());
    if (proof) {
      task.settle(proof);
      return undefined;
    }
    const middle = middleOf(goal.box);
    const counterexample = this.#probe(goal, middle);
    if (counterexample) return counterexample;
    this.#reduce(task, middle);
    return undefined;
  }

  #effort(): Effort {
    const { names } = this.#problem;
    const margin = this.#options.sharp && !this.#doubt ? 0.9 * this.#leastValue : 0;
    if (!this.#mayTouchZero) return { names, margin, derivatives: 0 };
    return { names, margin, derivatives: this.#queue.total < BOXES_WITH_FULL_EFFORT ? 4 : 1 };
  }

  /** Evaluates at a point of a box, and returns the point if it is a counterexample. */
  #probe(goal: Goal, point: Point): Point | undefined {
    const { arithmetic } = goal.box;
    const pointBox = new Box(arithmetic, point.map(pointRange));
    const value = ifEnclosed(() => pointBox.enclose(this.#problem.f));
    if (!value || !arithmetic.isNonzero(value)) this.#mayTouchZero = true;
    if (value && satisfies(goal, value)) {
      this.#leastValue = Math.min(this.#leastValue, arithmetic.rounding.approximate(value.lo));
      return undefined;
    }
    const inside = intoDomain(this.#problem, point);
    if (value && refutingValue(this.#problem, inside)) return inside;
    if (value) this.#suspect(goal.box, 'the two sides are too close to tell apart at this precision');
    else this.#suspect(pointBox, NOT_DEFINED);
    return undefined;
  }

  /** Notes a sign that no proof exists. The first one shortens the search. */
  #suspect(stuck: Box, cause: string): void {
    if (!this.#doubt) this.#boxLimit = Math.min(this.#boxLimit, this.#queue.total + BOXES_AFTER_DOUBT);
    if (!this.#hasFailed) this.#doubt = { stuck, cause };
  }

  /** Moves a task to a face if it can, else splits it at `middle`, else gives it up. */
  #reduce({ goal, depth, settle }: Task, middle: Point): void {
    const { names, box: domain } = this.#problem;
    const lowest = lowestFace(goal);
    if (lowest) {
      const node: Proof = { monotone: names[lowest.index], from: lowest.from, slope: 'interval', face: 'interval' };
      settle(node);
      this.#queue.add({ goal: lowest.goal, depth: depth + 1 }, node, 'face');
      return;
    }
    const index = variableToSplit(goal, depth, domain);
    if (index === undefined) {
      this.#giveUp(goal);
      return;
    }
    const node: Proof = { split: names[index], at: exactText(middle[index]), below: 'interval', above: 'interval' };
    settle(node);
    const [below, above] = splitGoals(goal, index, middle[index]);
    this.#queue.add({ goal: below, depth: depth + 1 }, node, 'below');
    this.#queue.add({ goal: above, depth: depth + 1 }, node, 'above');
  }

  #giveUp({ box, f }: Goal): void {
    const isDefined = ifEnclosed(() => box.enclose(f)) !== undefined;
    this.#suspect(box, isDefined ? 'the box cannot be split further at this precision' : NOT_DEFINED);
    this.#hasFailed = true;
  }
}

/** Where an enclosure shows that f only grows away from a closed face, that face alone decides. */
export function lowestFace(goal: Goal): { index: number; from: Side; goal: Goal } | undefined {
  const { box, f } = goal;
  for (const index of box.freeVariables(f)) {
    for (const from of SIDES) {
      if (box.ranges[index].open[from]) continue;
      const goals = ifApplies(() => monotoneGoals(goal, index, from));
      if (!goals) continue;
      const { slope, face } = goals;
      const enclosure = ifEnclosed(() => slope.box.enclose(slope.f));
      if (enclosure && satisfies(slope, enclosure)) return { index, from, goal: face };
    }
  }
  return undefined;
}

/** Looks for a proof or a counterexample. Neither is trusted: the verifier checks what is found. */
export const searchProof = (problem: ParsedInequality, options: SearchOptions = {}): Search =>
  new Prover(problem, options).run();
