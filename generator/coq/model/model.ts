// Predicts what Coq's `interval` tactic proves, and how long it takes, by doing the same bisection.
import { freeVariables, type Goal, type Range, SIDES } from '../goals.ts';
import { add, call, div, fraction, mentions, sub, subterms, type Term, visitOnce, withOperands } from '../terms.ts';
import { type Enclosure, Intervals } from './intervals.ts';
import { type Box, Program } from './program.ts';
import type { Scalars } from './scalars.ts';
import { TAYLOR_DEGREE } from './taylor.ts';

/** How the tactic sharpens an enclosure, and in which variable. */
interface Refinement {
  readonly kind: 'slope' | 'taylor';
  readonly index: number;
}

/** A call of the tactic that will succeed. */
export interface Bisection {
  /** The variables that are halved, in turn. */
  readonly bisected: readonly number[];
  readonly refinement?: Refinement;
  readonly depth: number;
  readonly seconds: number;
}

/** Why there is no such call: it would take too long, or some point does not show the sign. */
export type Obstacle = 'slow' | 'tight';

/** What an enclosure tells of a sign. */
export type Sign = 'positive' | 'negative' | 'unsure' | 'undefined';

/** Coq's time for one instruction on doubles, and on numbers of 100 bits. */
const SECONDS = {
  doubles: { operation: 1e-6, elementary: 2e-5 },
  bits100: { operation: 4e-5, elementary: 4e-3 },
};

/** With slopes a box costs this many plain evaluations. */
const SLOPE_FACTOR = 4;

/** A goal that needs longer is better cut up, which lets other rules work on its parts. More so in more variables. */
const MAX_SECONDS = { doubles: 0.5, bits100: 20 };

const MAX_DEPTH_PER_VARIABLE = 50;

/** The library has no min or max, so they are written with an absolute value. */
export function withoutMinMax(root: Term): Term {
  const visit = visitOnce<Term>((f, again) => {
    const operands = f.operands.map(again);
    if (f.operator !== 'Rmax' && f.operator !== 'Rmin') return withOperands(f, operands);
    const [a, b] = operands;
    const combine = f.operator === 'Rmax' ? add : sub;
    return div(combine(add(a, b), call('Rabs', sub(a, b))), fraction(2));
  });
  return visit(root);
}

/** Whether a variable occurs more than once. If not, an interval follows it without loss, and halving it gains little. */
export function isRepeated(root: Term, index: number): boolean {
  return subterms(withoutMinMax(root)).some((f) => f.operands.filter((operand) => mentions(operand, index)).length > 1);
}

export class Model<T = unknown> {
  readonly #intervals: Intervals<T>;
  readonly #programs = new Map<Term, Program<T>>();
  /** The precision for Coq, or undefined for the machine's doubles. */
  readonly bits?: number;

  constructor(scalars: Scalars<T>) {
    this.#intervals = new Intervals(scalars);
    this.bits = scalars.bits;
  }

  /** The work done so far, in operations on doubles. */
  get work(): number {
    return this.#intervals.work;
  }

  #program(f: Term): Program<T> {
    if (!this.#programs.has(f)) this.#programs.set(f, new Program(this.#intervals, withoutMinMax(f)));
    return this.#programs.get(f)!;
  }

  #constant = (f: Term): Enclosure<T> => this.#program(f).enclose([]);

  #box(ranges: readonly Range[]): Box<T> {
    const whole = this.#intervals.whole();
    return ranges.map(({ lo, hi }) =>
      this.#intervals.span(lo ? this.#constant(lo.term) : whole, hi ? this.#constant(hi.term) : whole),
    );
  }

  #sign(value: Enclosure<T>): Sign {
    if (!value) return 'undefined';
    if (this.#intervals.isPositive(value)) return 'positive';
    return this.#intervals.isNegative(value) ? 'negative' : 'unsure';
  }

  /** A term without variables as a decimal, to about the working precision. */
  approximate(f: Term): string | undefined {
    const value = this.#constant(f);
    const decimal = value && String(this.#intervals.middle(value).lo);
    return Number.isFinite(Number(decimal)) ? decimal : undefined;
  }

  /** The sign of f by one evaluation on the whole of the ranges. */
  sign(f: Term, ranges: readonly Range[]): Sign {
    return this.#sign(this.#program(f).enclose(this.#box(ranges)));
  }

  slopeSign({ f, ranges }: Goal, index: number): Sign {
    return this.#sign(this.#program(f).encloseWithSlope(this.#box(ranges), index).slope);
  }

  /** The signs of a goal's term at the corners of its ranges. An infinite end gives no corner. */
  cornerSigns(goal: Goal): Sign[] {
    let corners = [this.#box(goal.ranges)];
    for (const index of freeVariables(goal)) {
      const ends = SIDES.flatMap((side) => goal.ranges[index][side] ?? []);
      corners = corners.flatMap((corner) => ends.map(({ term }) => corner.with(index, this.#constant(term))));
    }
    return corners.map((corner) => this.#sign(this.#program(goal.f).enclose(corner)));
  }

  /** Whether the tactic shows f > 0 on a box without cutting it: directly, by a monotone end, or by the mean value. */
  #holds(program: Program<T>, box: Box<T>, refinement?: Refinement): boolean {
    const i = this.#intervals;
    if (!refinement) return i.isPositive(program.enclose(box));
    const followed = refinement.index;
    if (refinement.kind === 'taylor') return i.isPositive(program.encloseByTaylor(box, followed));
    const { value, slope } = program.encloseWithSlope(box, followed);
    if (i.isPositive(value)) return true;
    if (!slope) return false;
    const x = box[followed]!;
    if (i.isPositive(slope) || i.isNegative(slope)) {
      const end = i.isPositive(slope) ? x.lo : x.hi;
      return i.isPositive(program.enclose(box.with(followed, { lo: end, hi: end })));
    }
    const centre = i.middle(x);
    const atCentre = program.enclose(box.with(followed, centre));
    return i.isPositive(i.add(atCentre, i.mul(i.sub(x, centre), slope)));
  }

  #secondsPerBox({ counts }: Program<T>, refinement?: Refinement): number {
    const each = this.bits === undefined ? SECONDS.doubles : SECONDS.bits100;
    const scale = Math.max(1, (this.bits ?? 0) / 100) ** 2;
    const plain = scale * (counts.operation * each.operation + counts.elementary * each.elementary);
    if (refinement?.kind !== 'taylor') return refinement ? SLOPE_FACTOR * plain : plain;
    const operations = TAYLOR_DEGREE * counts.operation + 2 * TAYLOR_DEGREE ** 3 * counts.composition;
    return SLOPE_FACTOR * plain + scale * operations * each.operation;
  }

  #bisect(
    goal: Goal,
    bisected: readonly number[],
    refinement: Refinement | undefined,
    limit: number,
  ): Bisection | Obstacle {
    const i = this.#intervals;
    const program = this.#program(goal.f);
    const secondsPerBox = this.#secondsPerBox(program, refinement);
    const pending = [{ box: this.#box(goal.ranges), depth: 0 }];
    let seconds = 0;
    let deepest = 0;
    while (pending.length > 0) {
      const { box, depth } = pending.pop()!;
      seconds += secondsPerBox;
      deepest = Math.max(deepest, depth);
      if (this.#holds(program, box, refinement)) continue;
      if (depth >= MAX_DEPTH_PER_VARIABLE * bisected.length) return 'tight';
      if (seconds > limit) return 'slow';

      // Where not even one point shows the sign, no depth will.
      const centre = box.map((x, index) => (bisected.includes(index) ? i.middle(x!) : x));
      if (!i.isPositive(program.enclose(centre))) return 'tight';
      const index = bisected[depth % bisected.length];
      pending.push({ box: box.with(index, i.span(centre[index], box[index])), depth: depth + 1 });
      pending.push({ box: box.with(index, i.span(box[index], centre[index])), depth: depth + 1 });
    }
    return { bisected, refinement, depth: deepest, seconds };
  }

  /** The quickest call of the tactic that shows 0 < f on the closed ranges, if there is a quick one. */
  plan(goal: Goal): Bisection | Obstacle {
    const direct = this.#bisect(goal, [], undefined, 0);
    if (typeof direct === 'object') return direct;
    const box = this.#box(goal.ranges);
    const isBounded = (index: number): boolean => SIDES.every((side) => goal.ranges[index][side]) && !!box[index];
    const candidates = freeVariables(goal).filter((index) => isBounded(index) && !goal.ranges[index].isRemainder);
    if (candidates.length === 0 || this.cornerSigns(goal).some((sign) => sign !== 'positive')) return 'tight';
    const repeated = candidates.filter((index) => isRepeated(goal.f, index));
    const plan = repeated.length > 0 ? this.#planFor(goal, repeated) : 'tight';
    return plan === 'tight' && repeated.length < candidates.length ? this.#planFor(goal, candidates) : plan;
  }

  #planFor(goal: Goal, bisected: readonly number[]): Bisection | Obstacle {
    const limit = (this.bits === undefined ? MAX_SECONDS.doubles : MAX_SECONDS.bits100) / bisected.length ** 2;
    const [index] = bisected;
    if (freeVariables(goal).length === 1) return this.#planInOneVariable(goal, index, limit);

    // The tactic follows slopes in one variable only. Among many, that seldom repays its cost.
    if (bisected.length > 2) return this.#bisect(goal, bisected, undefined, limit);
    let best: Bisection | undefined;
    for (const followed of bisected) {
      const found = this.#bisect(goal, bisected, { kind: 'slope', index: followed }, best?.seconds ?? limit);
      if (found === 'tight') return best ?? found;
      if (found !== 'slow') best = found;
    }
    return best ?? 'slow';
  }

  /** Slopes suit most goals, and Taylor models those with much cancellation. */
  #planInOneVariable(goal: Goal, index: number, limit: number): Bisection | Obstacle {
    const quick = this.#bisect(goal, [index], { kind: 'slope', index }, limit / 5);
    if (quick !== 'slow') return quick;
    const byTaylor = this.#bisect(goal, [index], { kind: 'taylor', index }, limit);
    return typeof byTaylor === 'object' ? byTaylor : this.#bisect(goal, [index], { kind: 'slope', index }, limit);
  }
}
