// The rules that use a goal's constraints as they stand.
import type { Goal } from '../../analysis/rules.ts';
import { negated } from '../formulas.ts';

/** If a constraint is false on the whole box, every point of it is exempt. */
export function outsideGoal({ box, given = [] }: Goal, constraint: number): Goal {
  const { f, strict } = given[constraint];
  return { f: negated(f), box, strict: !strict };
}
