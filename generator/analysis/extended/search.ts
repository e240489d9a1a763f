// Branch and bound for a user's inequality, with the rules of verifier/extensions. It is breadth first, so that one
// hard spot cannot hide a counterexample elsewhere.
import type { Box } from '../../../verifier/analysis/box.ts';
import { integer } from '../../../verifier/analysis/expression.ts';
import type { ParsedInequality } from '../../../verifier/analysis/inequality.ts';
import { type Goal, satisfies, splitGoals } from '../../../verifier/analysis/rules.ts';
import { simplified } from '../../../verifier/extensions/algebra/algebra.ts';
import { TaylorModels } from '../../../verifier/extensions/expansions/taylor-models.ts';
import { cutGoals } from '../../../verifier/extensions/rules/constraints.ts';
import { exactText } from '../../../verifier/numbers/rational.ts';
import { Refusal } from '../../../verifier/refusal.ts';
import type { Proof } from '../../witness-formats.ts';
import { closeGoal, ifApplies } from '../closing.ts';
import type { Point } from '../points.ts';
import {
  BOXES_AFTER_DOUBT,
  DEFAULT_BOXES,
  lowestFace,
  type Search,
  type SearchOptions,
  type Stuck,
} from '../prover.ts';
import { type Queued, TaskQueue } from '../task-queue.ts';
import { byBlending } from './blending.ts';
import { boxLimit, type Cause, causeOnBox, EMPTY, NO_EXAMPLE, workLimit } from './causes.ts';
import { byExclusion, byStayingInside, eliminatingShift, type Pending, pendingConstraints } from './constraints.ts';
import { type Shift, shiftOf, tightShift } from './constraints.ts';
import { byClamping, byConvexity, closeExactly, plainly, type Reduction } from './equalities.ts';
import { firstFrame, type Frame, hasOpenEnd, originalBox, shiftedFrame } from './frames.ts';
import { type Finding, hasTightPlace, landmarks, Probes, simplestPoint } from './probes.ts';
import { boxAt, isTight, middleOf, Ration, valueOn } from './rough.ts';
import { type Cut, cutAtDiagonal, cutAtNamedNumber } from './special-points.ts';
import { chooseSplit, hasCostlySlopes } from './splits.ts';

/** The search walks downhill after this many boxes, and again at every four times as many. */
const FIRST_DESCENT = 256;

const BOXES_FOR_AN_EXAMPLE = 5000;

/** Depths at which a box that is still open is searched for an exact zero inside it. */
const DEPTHS_OF_NAMING = [5, 9, 14];

/** In doubles, most proofs end before this depth, where a cheaper model closes about as many boxes. */
const DEPTH_OF_FULL_ORDER = 7;

/** The order of a Taylor model in one variable. */
function taylorOrder(digits: number | undefined, depth: number): number {
  if (digits !== undefined) return Math.min(12, Math.ceil(digits / 3));
  return depth < DEPTH_OF_FULL_ORDER ? 4 : 6;
}

/** A goal that waits for its proof. */
interface Waiting {
  readonly goal: Goal;
  readonly frame: Frame;
  readonly depth: number;
  /** Set once f has been replaced by its exact form. */
  readonly isSimplified?: boolean;
  /** Set after a cut along a diagonal, whose distance must stay a variable. */
  readonly keepsVariables?: boolean;
}

type Task = Queued<Waiting>;

class Prover {
  readonly #problem: ParsedInequality;
  readonly #names: readonly string[];
  readonly #options: SearchOptions;
  readonly #probes: Probes;
  readonly #queue = new TaskQueue<Waiting>();
  readonly #rations = {
    taylor: new Ration(),
    exact: new Ration(),
    clamp: new Ration(),
    naming: new Ration(),
    slopes: new Ration(),
    face: new Ration(),
  };
  #boxLimit: number;
  #counterexample?: Point;
  /** The first sign that no proof exists. */
  #doubt?: Stuck;
  /** Set once a box is given up, after which only a counterexample can be found. */
  #hasFailed = false;

  constructor(problem: ParsedInequality, options: SearchOptions) {
    this.#problem = problem;
    this.#names = problem.names;
    this.#options = options;
    this.#probes = new Probes(problem);
    this.#boxLimit = options.maxBoxes ?? DEFAULT_BOXES;
  }

  run(): Search {
    const root: { proof: Proof } = { proof: 'interval' };
    let task: Task = { goal: this.#problem, frame: firstFrame(this.#problem.box), depth: 0, settle: () => undefined };
    let nextDescent = FIRST_DESCENT;
    try {
      this.#queue.add(task, root, 'proof');
      for (const [done, next] of this.#queue.drain()) {
        task = next;
        this.#options.progress?.('boxes', done, 0);
        if (done >= this.#boxLimit) return this.#doubt ?? this.#stuck(task, task.goal.box, boxLimit(this.#boxLimit));
        this.#work(task);
        if (done === nextDescent) {
          this.#counterexample ??= this.#probes.descend();
          nextDescent *= 4;
        }
        if (this.#counterexample) return { counterexample: this.#counterexample };
      }
    } catch (error) {
      const isCapReached = error instanceof Refusal && error.verdict === 'undecided';
      if (!isCapReached) throw error;
      return (
        this.#doubt ?? {
          stuck: task.frame.shifts === 0 ? task.goal.box : this.#problem.box,
          ...workLimit(error.message),
        }
      );
    }
    return this.#hasFailed ? this.#doubt! : root;
  }

  #stuck({ frame }: Task, box: Box, cause: Cause): Stuck {
    return { stuck: originalBox(this.#problem, frame, box), ...cause };
  }

  /** Notes a sign that no proof exists. The first one shortens the search. */
  #suspect(task: Task, box: Box, cause: Cause): void {
    if (this.#doubt) return;
    this.#boxLimit = Math.min(this.#boxLimit, this.#queue.total + BOXES_AFTER_DOUBT);
    this.#doubt = this.#stuck(task, box, cause);
  }

  #look(task: Task, point: Point): Finding {
    const finding = this.#counterexample ? {} : this.#probes.look(task.goal, task.frame, point);
    this.#counterexample ??= finding.counterexample;
    if (finding.doubt) this.#suspect(task, boxAt(task.goal.box, point), finding.doubt);
    return finding;
  }

  /** Proves a task, or reduces it to others, or gives it up. */
  #work(task: Task): void {
    const { goal, frame } = task;
    const pending = pendingConstraints(goal);
    const cheap = byExclusion(goal, [...pending.active, ...pending.grazing], this.#names) ?? this.#byLeaf(goal);
    if (cheap) {
      task.settle(cheap);
      return;
    }
    const points = goal.box === frame.root ? landmarks(goal.box) : [middleOf(goal.box)];
    const findings = points.map((point) => this.#look(task, point));
    if (this.#counterexample) return;

    const proof = this.#byModels(task, pending) ?? this.#atEquality(task, pending);
    if (proof) {
      task.settle(proof);
      return;
    }
    const cancels = findings.some((finding) => finding.cancels);
    const isReduced = this.#reformulate(task, cancels) || this.#changeVariable(task, pending) || this.#cut(task);
    if (!isReduced && !this.#moveToFace(task, pending)) this.#split(task, pending);
  }

  #byLeaf(goal: Goal): Proof | undefined {
    if (!hasCostlySlopes(goal)) return plainly(goal, this.#names);
    const value = valueOn(goal.box, goal.f);
    if (value && satisfies(goal, value)) return 'interval';
    return this.#rations.slopes.attempt(() => plainly(goal, this.#names));
  }

  #byModels({ goal, depth }: Task, { active }: Pending): Proof | undefined {
    const { f, box } = goal;
    if (!valueOn(box, f) && active.length > 0) return byStayingInside(goal);
    const variables = box.freeVariables(f).length;
    if (depth < 2 || variables === 0) return undefined;
    const order = variables > 1 ? 2 : taylorOrder(box.arithmetic.digits, depth);
    const attempt = (): Proof | undefined => {
      const models = new TaylorModels(box, order);
      const enclosure = ifApplies(() => models.enclose(f));
      return enclosure && satisfies(goal, enclosure) ? { rule: 'taylor', order } : byBlending(goal, active, models);
    };
    return variables === 1 || hasCostlySlopes(goal) ? attempt() : this.#rations.taylor.attempt(attempt);
  }

  #atEquality(task: Task, { active, grazing }: Pending): Proof | undefined {
    const { goal, frame } = task;
    const { f, box } = goal;
    const variables = box.freeVariables(f).length;
    if (variables > 1) {
      const point = simplestPoint(box);
      const isZeroThere = isTight(box, valueOn(boxAt(box, point), f));
      if (isZeroThere) this.#look(task, point);
      const convex = isZeroThere && byConvexity(goal, point);
      if (convex) return convex;
    }
    if (!frame.touchesZero) return undefined;
    if (!valueOn(box, f) && active.length === 0 && grazing.length > 0) {
      const inside = byStayingInside(goal);
      if (inside) return inside;
    }
    if (variables > 1 && !hasTightPlace(goal)) return undefined;
    const names = this.#names;
    const attempt = (): Proof | undefined =>
      closeGoal(goal, { names, margin: 0, derivatives: variables > 2 ? 2 : 4 }) ?? closeExactly(goal, names, 2);
    return variables <= 1 && !this.#doubt ? attempt() : this.#rations.exact.attempt(attempt);
  }

  /** Goes on with another formula for f. */
  #reformulate(task: Task, cancels: boolean): boolean {
    const { goal } = task;
    const isDefined = valueOn(goal.box, goal.f) !== undefined;
    let reduction: Reduction | undefined;
    if (!isDefined) reduction = this.#rations.clamp.attempt(() => byClamping(goal, this.#names));
    const simplifies = !reduction && cancels && !task.isSimplified;
    const f = simplifies ? ifApplies(() => simplified(goal.box, goal.f)) : undefined;
    if (f) reduction = { node: { rule: 'simplify', proof: 'interval' }, goal: { ...goal, f } };
    if (!reduction) return false;
    task.settle(reduction.node);
    // What made the old formula look singular may be gone.
    const frame = goal.box === task.frame.root ? { ...task.frame, touchesZero: hasOpenEnd(goal.box) } : task.frame;
    this.#queue.add(
      { ...task, frame, goal: reduction.goal, isSimplified: task.isSimplified || f !== undefined },
      reduction.node,
      'proof',
    );
    return true;
  }

  /** Queues the goal after a shift, and returns the node that waits for its proof. */
  #shifted(task: Task, shift: Shift): Proof {
    const { index, from, to, goal } = shift;
    const node: Proof = { rule: 'shift', variable: this.#names[index], from, to, proof: 'interval' };
    this.#queue.add({ ...task, goal, frame: shiftedFrame(task.frame, shift) }, node, 'proof');
    return node;
  }

  #changeVariable(task: Task, pending: Pending): boolean {
    const { goal, frame, depth } = task;
    if (frame.shifts > 2 * this.#names.length) return false;
    const mayEliminate = !task.keepsVariables && depth <= (frame.touchesZero ? 8 : 2);
    let shift = mayEliminate ? eliminatingShift(goal, pending) : undefined;
    // Shifting early would make the simple points of the box irrational.
    if (!shift && depth >= 3) shift = tightShift(goal, [...pending.grazing, ...(depth >= 8 ? pending.active : [])]);
    if (!shift) return false;
    task.settle(this.#shifted(task, shift));
    return true;
  }

  #findCut({ goal, frame, depth }: Task): Cut | undefined {
    if (frame.shifts > 2 * this.#names.length) return undefined;
    if (goal.box === frame.root && frame.touchesZero) return cutAtDiagonal(goal, this.#names);
    if (!DEPTHS_OF_NAMING.includes(depth)) return undefined;
    return this.#rations.naming.attempt(() => cutAtNamedNumber(goal));
  }

  /** Cuts where f is exactly zero, and measures each side from there. */
  #cut(task: Task): boolean {
    const cut = this.#findCut(task);
    if (!cut) return false;
    const { index, at, text, other } = cut;
    const [lower, upper] = cutGoals(task.goal, index, at);
    const place = task.goal.given?.length ?? 0;
    // Of two variables, the larger is measured from the smaller, so that neither falls below its range.
    const below = shiftOf(lower, other ?? index, place);
    const above = shiftOf(upper, index, place);
    if (!below || !above) return false;
    const next = { ...task, depth: task.depth + 1, keepsVariables: true };
    const variable = this.#names[index];
    task.settle({
      rule: 'cut',
      variable,
      at: text,
      below: this.#shifted(next, below),
      above: this.#shifted(next, above),
    });
    return true;
  }

  /** The goal on a face has no constraints, so they must not matter there. */
  #moveToFace(task: Task, { active, grazing }: Pending): boolean {
    if (active.length > 0 || (grazing.length > 0 && task.frame.touchesZero)) return false;
    const { goal } = task;
    const lowest = hasCostlySlopes(goal) ? this.#rations.face.attempt(() => lowestFace(goal)) : lowestFace(goal);
    if (!lowest) return false;
    const node: Proof = { monotone: this.#names[lowest.index], from: lowest.from, slope: 'interval', face: 'interval' };
    task.settle(node);
    this.#queue.add({ ...task, goal: lowest.goal, depth: task.depth + 1 }, node, 'face');
    return true;
  }

  #split(task: Task, { active }: Pending): void {
    const { goal, frame, depth } = task;
    const index = chooseSplit(goal, active, depth, frame.root);
    if (index === undefined) {
      this.#suspect(task, goal.box, causeOnBox(goal));
      this.#hasFailed = true;
      return;
    }
    const cut = middleOf(goal.box)[index];
    const node: Proof = { split: this.#names[index], at: exactText(cut), below: 'interval', above: 'interval' };
    task.settle(node);
    const [below, above] = splitGoals(goal, index, cut);
    this.#queue.add({ ...task, goal: below, depth: depth + 1 }, node, 'below');
    this.#queue.add({ ...task, goal: above, depth: depth + 1 }, node, 'above');
  }
}

/** A point of the domain is a counterexample to −1 ≥ 0. */
function searchExample(problem: ParsedInequality): Search {
  return new Prover({ ...problem, f: integer(-1), strict: false }, { maxBoxes: BOXES_FOR_AN_EXAMPLE }).run();
}

/** Looks for a proof or a counterexample. Neither is trusted: the verifier checks what is found. */
export function searchExtended(problem: ParsedInequality, options: SearchOptions = {}): Search {
  if (!problem.mayBeEmpty) return new Prover(problem, options).run();
  const example = searchExample(problem);
  if ('proof' in example) return { stuck: problem.box, ...EMPTY };
  if ('stuck' in example) return { stuck: problem.box, ...NO_EXAMPLE };
  const search = new Prover(problem, options).run();
  if (!('proof' in search)) return search;
  return { proof: { rule: 'example', point: example.counterexample.map(exactText), proof: search.proof } };
}
