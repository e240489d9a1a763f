// Looks at single points: for a counterexample, and for signs of an equality or of a hopeless search.
import { Box, isPoint, type Range, SIDES } from '../../../verifier/analysis/box.ts';
import type { ParsedInequality } from '../../../verifier/analysis/inequality.ts';
import { refutingValue } from '../../../verifier/analysis/refutation.ts';
import { type Goal, satisfies } from '../../../verifier/analysis/rules.ts';
import { encloseExactly } from '../../../verifier/extensions/algebra/algebra.ts';
import { powerOfTen, type Rational, rational } from '../../../verifier/numbers/rational.ts';
import { ifApplies } from '../closing.ts';
import type { Point } from '../points.ts';
import { simplestBetween } from '../simplest.ts';
import { type Cause, causeAtPoint } from './causes.ts';
import { type Frame, originalPoint } from './frames.ts';
import { boxAt, innerPoint, isTight, isUnbounded, middleOf, roughMiddle, valueOn } from './rough.ts';

const MAX_LANDMARKS = 81;
const DESCENT_ROUNDS = 60;

const closedEnds = (range: Range): Rational[] =>
  isPoint(range) ? [] : SIDES.filter((side) => !range.open[side]).map((side) => range[side]);

/** The middles of a box and of its faces, edges and corners. With many variables, only those that come first. */
export function landmarks(box: Box): Point[] {
  const middle = middleOf(box);
  let points = [middle];
  for (const [index, range] of box.ranges.entries()) {
    const bases = 3 * points.length <= MAX_LANDMARKS ? points : [middle, points.at(-1)!];
    points = [...points, ...closedEnds(range).flatMap((end) => bases.map((base) => base.with(index, end)))];
  }
  return points;
}

/** Whether f is zero or singular at a landmark of the box, its open ends included, or the box is unbounded. */
export function hasTightPlace({ f, box }: Goal): boolean {
  if (box.ranges.some(isUnbounded)) return true;
  const closure = new Box(
    box.arithmetic,
    box.ranges.map((range) => ({ ...range, open: { lo: false, hi: false } })),
  );
  return landmarks(closure).some((point) => isTight(box, valueOn(boxAt(box, point), f)));
}

/** The point of a box with the least denominators. Equalities tend to sit there. */
export const simplestPoint = (box: Box): Point =>
  box.ranges.map((range) => {
    const simplest = isUnbounded(range) ? undefined : simplestBetween(range.lo, range.hi);
    const isLeftOut = SIDES.some((side) => range.open[side] && simplest?.compare(range[side]) === 0);
    return simplest && !isLeftOut ? simplest : innerPoint(range);
  });

/** What a point shows. */
export interface Finding {
  readonly counterexample?: Point;
  /** Set if it is shown to meet the constraints, and the goal is not shown there. */
  readonly doubt?: Cause;
  /** Set if rounding hides the sign of f, while its exact form shows it. */
  readonly cancels?: boolean;
}

interface Sighting {
  readonly goal: Goal;
  readonly frame: Frame;
  readonly point: Point;
  readonly value: number;
}

function isExempt({ given = [] }: Goal, there: Box): boolean {
  return given.some(({ f, strict }) => {
    const value = valueOn(there, f);
    return value && satisfies({ f, box: there, strict: !strict }, there.arithmetic.neg(value));
  });
}

/** After a shift to an irrational end, the rounded end is still a constraint, and too near to be decided. */
function meetsConstraints({ given = [] }: Goal, there: Box, { shifts }: Frame): boolean {
  return given.every(({ f, strict }) => {
    const value = ifApplies(() => encloseExactly(there, f));
    return value && (satisfies({ f, box: there, strict }, value) || (shifts > 0 && !strict && isTight(there, value)));
  });
}

export class Probes {
  readonly #problem: ParsedInequality;
  #lowest?: Sighting;

  constructor(problem: ParsedInequality) {
    this.#problem = problem;
  }

  look(goal: Goal, frame: Frame, point: Point): Finding {
    const there = boxAt(goal.box, point);
    if (isExempt(goal, there)) return {};
    const value = valueOn(there, goal.f);
    if (isTight(there, value)) frame.touchesZero = true;
    if (value && satisfies(goal, value)) {
      const rough = roughMiddle(there, value);
      if (!this.#lowest || rough < this.#lowest.value) this.#lowest = { goal, frame, point, value: rough };
      return {};
    }
    const counterexample = this.#counterexampleNear(goal, frame, point);
    if (counterexample) return { counterexample };
    const isNegative = value && there.arithmetic.isPositive(there.arithmetic.neg(value));
    if (isNegative || !meetsConstraints(goal, there, frame)) return {};
    const doubt = causeAtPoint(goal, there);
    if (doubt) return { doubt };
    return { cancels: there.arithmetic.isNonzero(encloseExactly(there, goal.f)) };
  }

  /** A point on an irrational border is not shown to be inside, so one a little further in is tried too. */
  #counterexampleNear({ box, given = [] }: Goal, frame: Frame, point: Point): Point | undefined {
    const candidates = [point];
    if (given.length > 0 || frame.shifts > 0) {
      const share = powerOfTen(3 - box.arithmetic.rounding.digits);
      candidates.push(middleOf(box).map((middle, i) => point[i].add(middle.sub(point[i]).mul(share))));
    }
    const originals = candidates.map((candidate) => originalPoint(frame, candidate));
    return originals.find((original) => original && refutingValue(this.#problem, original));
  }

  /** Walks downhill from the lowest point seen so far. Splitting alone finds a shallow dip late. */
  descend(): Point | undefined {
    if (!this.#lowest) return undefined;
    const { frame } = this.#lowest;
    const goal = { ...this.#lowest.goal, box: frame.root };
    const steps = frame.root.ranges.map((range) =>
      isUnbounded(range) ? rational(1n) : range.hi.sub(range.lo).div(rational(16n)),
    );
    for (let round = 0; round < DESCENT_ROUNDS; round++) {
      for (const index of goal.box.freeVariables(goal.f)) {
        const before: Sighting = this.#lowest;
        const { lo, hi } = goal.box.ranges[index];
        for (const step of [steps[index], steps[index].neg()]) {
          const x = before.point[index].add(step);
          if (x.compare(lo) <= 0 || x.compare(hi) >= 0) continue;
          const { counterexample } = this.look(goal, frame, before.point.with(index, x));
          if (counterexample) return counterexample;
        }
        if (this.#lowest === before) steps[index] = steps[index].div(rational(2n));
      }
    }
    return undefined;
  }
}
