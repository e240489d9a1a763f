// Chooses the variable along which to split, where ranges may be unbounded and constraints may cut the box.
import { Box, pointRange } from '../../../verifier/analysis/box.ts';
import type { Goal } from '../../../verifier/analysis/rules.ts';
import { powerOfTen } from '../../../verifier/numbers/rational.ts';
import { variableToSplit } from '../splitting.ts';
import { innerPoint, isUnbounded } from './rough.ts';

/** An unbounded range is given up once it starts beyond this. */
const FARTHEST_CUT = powerOfTen(40);

function withoutUnbounded(box: Box): Box {
  if (!box.ranges.some(isUnbounded)) return box;
  return new Box(box.arithmetic, box.ranges.map((range) => (isUnbounded(range) ? pointRange(innerPoint(range)) : range)));
}

/** The formula and each constraint in `active` take turns to choose. Undefined if the box cannot be split. */
export function chooseSplit(goal: Goal, active: readonly number[], depth: number, root: Box): number | undefined {
  const { box, given = [] } = goal;
  const constraints = active.map((place) => given[place].f);
  const turn = Math.floor(depth / 2);
  const inTurn = constraints.length > 0 && depth % 3 === 1 ? [constraints[turn % constraints.length]] : [];
  const formulas = [...inTurn, goal.f, ...constraints];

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
    const index = variableToSplit({ ...goal, f, box: bounded }, depth, root);
    if (index !== undefined) return index;
  }
  return outward;
}
