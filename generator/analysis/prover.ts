// Branch and bound, breadth first, so that one hard spot cannot hide a counterexample elsewhere.
import { Box, ifEnclosed, isPoint, pointRange } from '../../verifier/analysis/box.ts';
import type { ParsedInequality } from '../../verifier/analysis/inequality.ts';
import { refutingValue } from '../../verifier/analysis/refutation.ts';
import { type Goal, monotoneGoals, satisfies, splitGoals } from '../../verifier/analysis/rules.ts';
import { LIMITS } from '../../verifier/reading/limits.ts';
import { exactText, powerOfTen, type Rational } from '../../verifier/numbers/rational.ts';
import { Refusal } from '../../verifier/refusal.ts';
import type { Progress } from '../../verifier/runner.ts';
import type { Proof } from '../witness-formats.ts';
import { closeGoal, ifApplies, SIDES } from './closing.ts';
import { simpleMiddle } from './simplest.ts';

export const DEFAULT_BOXES = 50_000;
/** Boxes tried after the first sign that no proof exists, in the hope of a counterexample. */
const BOXES_AFTER_DOUBT = 400;
const MAX_DEPTH = LIMITS.jsonDepth - 60;

export interface SearchOptions {
  readonly maxBoxes?: number;
  /** Refine until the proof shows nine tenths of the true margin, which must be positive. */
  readonly sharp?: boolean;
  readonly progress?: Progress;
}

export type Search = { proof: Proof } | { counterexample: Rational[] } | { stuck: Box; cause: string };

interface Task {
  readonly goal: Goal;
  readonly depth: number;
  readonly settle: (proof: Proof) => void;
}

const roughly = ({ s, n, d }: Rational): number => {
  const excess = BigInt(Math.max(0, d.toString(2).length - 900));
  return Number(s * (n >> excess)) / Number(d >> excess);
};

class Prover {
  private readonly queue: (Task | undefined)[] = [];
  /** The least value of f seen at a point. */
  private least = Infinity;
  private doubt?: { stuck: Box; cause: string };
  private hasFailed = false;
  /** Following equalities is slow, so it waits until f is seen to be zero somewhere. */
  private mayTouchZero: boolean;
  private lastBox: number;

  constructor(
    private readonly problem: ParsedInequality,
    private readonly options: SearchOptions,
  ) {
    this.lastBox = options.maxBoxes ?? DEFAULT_BOXES;
    this.mayTouchZero = problem.box.ranges.some(({ open }) => open.lo || open.hi);
  }

  /** Moves a point of the enclosing box into the domain as written, where an end is irrational. */
  private intoDomain(values: Rational[]): Rational[] {
    const { box, ends } = this.problem;
    return values.map((value, i) => {
      const [from, to] = ends[i].map((end) => box.arithmetic.rationalEnds(box.enclose(end)));
      // A step further in lets the verifier see that the point is inside.
      const [least, greatest] = [from.hi!.add(from.hi!.sub(from.lo!)), to.lo!.sub(to.hi!.sub(to.lo!))];
      return value.compare(least) < 0 ? least : value.compare(greatest) > 0 ? greatest : value;
    });
  }

  private suspect(stuck: Box, cause: string): void {
    if (!this.doubt) this.lastBox = Math.min(this.lastBox, this.queue.length + BOXES_AFTER_DOUBT);
    if (!this.hasFailed) this.doubt = { stuck, cause };
  }

  /** Evaluates at a point of a box, and returns the point if it is a counterexample. */
  private probe(goal: Goal, values: Rational[]): Rational[] | undefined {
    const { arithmetic } = goal.box;
    const value = ifEnclosed(() => new Box(arithmetic, values.map(pointRange)).enclose(this.problem.f));
    this.mayTouchZero ||= !value || !arithmetic.isNonzero(value);
    if (value && satisfies(goal, value))
      return void (this.least = Math.min(this.least, arithmetic.rounding.approximate(value.lo)));
    const inside = this.intoDomain(values);
    if (value && refutingValue(this.problem, inside)) return inside;
    if (value) this.suspect(goal.box, 'the two sides are too close to tell apart at this precision');
    else this.suspect(new Box(arithmetic, values.map(pointRange)), 'the formula is not shown to be defined');
    return undefined;
  }

  /** Where f is monotone towards a face of the domain's own, that face alone decides. */
  private moveToFace({ goal, depth, settle }: Task): boolean {
    const { box, f } = goal;
    for (const index of box.freeVariables(f)) {
      for (const from of SIDES.filter((side) => !box.ranges[index].open[side])) {
        const goals = ifApplies(() => monotoneGoals(goal, index, from));
        const slope = goals && ifEnclosed(() => goals[0].box.enclose(goals[0].f));
        if (!slope || !satisfies(goals[0], slope)) continue;
        const node: Proof = { monotone: this.problem.names[index], from, slope: 'interval', face: 'interval' };
        settle(node);
        this.queue.push({ goal: goals[1], depth: depth + 1, settle: (proof) => (node.face = proof) });
        return true;
      }
    }
    return false;
  }

  /** The variable along which f varies most. Now and then, or with no slopes to go by, the one split least so far. */
  private variableToSplit({ goal: { box, f }, depth }: Task): number | undefined {
    const { arithmetic, ranges } = box;
    const finest = powerOfTen(1 - arithmetic.rounding.digits);
    const free = box.freeVariables(f).filter((i) => {
      const { lo, hi } = ranges[i];
      return hi.sub(lo).compare((lo.s < 0n ? lo.neg() : hi).mul(finest)) > 0;
    });
    if (depth >= MAX_DEPTH || free.length <= 1) return depth < MAX_DEPTH ? free[0] : undefined;
    const width = (of: Box, i: number): number => roughly(of.ranges[i].hi.sub(of.ranges[i].lo));
    const steepness = (i: number): number =>
      ifEnclosed(() => (box.enclose(f), arithmetic.rounding.approximate(arithmetic.abs(box.slope(f, i)).hi))) ??
      Infinity;
    let scores = free.map((i) => steepness(i) * width(box, i));
    if (depth % 5 === 4 || !scores.every(Number.isFinite))
      scores = free.map((i) => width(box, i) / width(this.problem.box, i));
    return free[scores.indexOf(Math.max(...scores))];
  }

  private work(task: Task): Rational[] | undefined {
    const { goal, depth, settle } = task;
    const { names } = this.problem;
    const middle = (): Rational[] => goal.box.ranges.map(simpleMiddle);
    const early = this.options.sharp ? this.probe(goal, middle()) : undefined;
    if (early) return early;
    const margin = this.options.sharp && !this.doubt ? 0.9 * this.least : 0;
    const closed = closeGoal(goal, { names, margin, order: !this.mayTouchZero ? 0 : this.queue.length < 2000 ? 4 : 1 });
    if (closed) return void settle(closed);
    const values = middle();
    const counterexample = this.probe(goal, values);
    if (counterexample || this.moveToFace(task)) return counterexample;

    const index = this.variableToSplit(task);
    if (index === undefined) {
      const isDefined = ifEnclosed(() => goal.box.enclose(goal.f)) !== undefined;
      this.suspect(
        goal.box,
        isDefined ? 'the box cannot be split further at this precision' : 'the formula is not shown to be defined',
      );
      this.hasFailed = true;
      return undefined;
    }
    const node: Proof = { split: names[index], at: exactText(values[index]), below: 'interval', above: 'interval' };
    settle(node);
    const [below, above] = splitGoals(goal, index, values[index]);
    this.queue.push({ goal: below, depth: depth + 1, settle: (proof) => (node.below = proof) });
    this.queue.push({ goal: above, depth: depth + 1, settle: (proof) => (node.above = proof) });
    return undefined;
  }

  /** The points of the domain whose coordinates are each a closed end or the middle. */
  private landmarks(): Rational[][] {
    return this.problem.box.ranges.reduce<Rational[][]>(
      (points, range) => {
        const ends = isPoint(range) ? [] : SIDES.filter((side) => !range.open[side]).map((side) => range[side]);
        return points.flatMap((point) => [simpleMiddle(range), ...ends].map((value) => [...point, value]));
      },
      [[]],
    );
  }

  run(): Search {
    let proof: Proof = 'interval';
    let current: Goal = this.problem;
    this.queue.push({ goal: current, depth: 0, settle: (found) => (proof = found) });
    try {
      for (const point of this.landmarks()) {
        const counterexample = this.probe(current, point);
        if (counterexample) return { counterexample };
      }
      for (let next = 0; next < this.queue.length; next++) {
        const task = this.queue[next]!;
        this.queue[next] = undefined; // A box holds all its enclosures, so let it go.
        current = task.goal;
        this.options.progress?.('boxes', next, 0);
        if (next >= this.lastBox)
          return this.doubt ?? { stuck: current.box, cause: `the limit of ${this.lastBox} boxes is reached` };
        const counterexample = this.work(task);
        if (counterexample) return { counterexample };
      }
    } catch (error) {
      if (error instanceof Refusal && error.verdict === 'undecided')
        return { stuck: current.box, cause: error.message };
      throw error;
    }
    return this.hasFailed ? this.doubt! : { proof };
  }
}

export const searchProof = (problem: ParsedInequality, options: SearchOptions = {}): Search =>
  new Prover(problem, options).run();
