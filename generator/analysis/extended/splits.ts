// Chooses the variable along which to split, where ranges may be unbounded and constraints may cut the box.
import { Box, pointRange } from '../../../verifier/analysis/box.ts';
import type { Expression } from '../../../verifier/analysis/expression.ts';
import { branchGoals, type Goal } from '../../../verifier/analysis/rules.ts';
import { subformulas } from '../../../verifier/extensions/formulas.ts';
import { powerOfTen } from '../../../verifier/numbers/rational.ts';
import { ifApplies } from '../closing.ts';
import { variableToSplit } from '../splitting.ts';
import { innerPoint, isUnbounded, valueOn } from './rough.ts';

/** An unbounded range is given up once it starts beyond this. */
const FARTHEST_CUT = powerOfTen(40);

const kinked = new WeakMap<Expression, boolean>();

/** A slope must first settle each min, max and abs, which is slow in several variables. */
export function hasCostlySlopes({ f, box }: Goal): boolean {
  if (!kinked.has(f))
    kinked.set(
      f,
      subformulas(f).some(({ operator }) => ['min', 'max', 'abs'].includes(operator)),
    );
  return kinked.get(f)! && box.freeVariables(f).length > 1;
}

/** The branch of f that reaches highest, and so is the likeliest to prove the goal. */
function leadingBranch(goal: Goal): Expression {
  const { box } = goal;
  const height = ({ f }: Goal): number => box.arithmetic.rounding.approximate(valueOn(box, f)!.hi);
  const branches = ifApplies(() => branchGoals(goal)) ?? [goal];
  return branches.reduce((best, branch) => (height(branch) > height(best) ? branch : best)).f;
}

function withoutUnbounded(box: Box): Box {
  if (!box.ranges.some(isUnbounded)) return box;
  return new Box(
    box.arithmetic,
    box.ranges.map((range) => (isUnbounded(range) ? pointRange(innerPoint(range)) : range)),
  );
}

/** The formula and each constraint in `active` take turns to choose. Undefined if the box cannot be split. */
export function chooseSplit(goal: Goal, active: readonly number[], depth: number, root: Box): number | undefined {
  const { box, given = [] } = goal;
  const constraints = active.map((place) => given[place].f);
  const turn = Math.floor(depth / 2);
  const inTurn = constraints.length > 0 && depth % 3 === 1 ? [constraints[turn % constraints.length]] : [];
  const formulas = [...inTurn, depth % 3 === 2 ? goal.f : leadingBranch(goal), goal.f, ...constraints];

  const free = new Set(formulas.flatMap((f) => box.freeVariables(f)));
  const unbounded = [...free].filter((index) => isUnbounded(box.ranges[index]));
  const outward = unbounded.at(turn % unbounded.length);
  if (outward !== undefined) {
    const { n, d } = innerPoint(box.ranges[outward]);
    if (n > d * FARTHEST_CUT.n) return undefined;
    if (depth % 2 === 0) return outward;
  }
  const bounded = withoutUnbounded(box);
  for (const f of formulas) {
    const candidate = { ...goal, f, box: bounded };
    const index = variableToSplit(candidate, depth, root, { usesSlopes: !hasCostlySlopes(candidate) });
    if (index !== undefined) return index;
  }
  return outward;
}
