// The best weight p for a mixture of two states, and the points that show that no weight does better.
import type { RatioParameters } from '../../verifier/claims/ratios/statement.ts';
import type { AlgorithmSearch, Values } from '../algorithms/algorithm.ts';
import type { Objective } from './objectives.ts';
import { decimal, maximise, minimise, type Optimum } from './optimise.ts';

export const worstX = (objective: Objective, p: number): Optimum =>
  minimise((x) => objective(x, p), 1, objective.kinks);

/** A minimum of linear functions of p has one peak. */
export const bestP = (objective: Objective): Optimum => maximise((p) => worstX(objective, p).value, 0, 1);

/** The weight of the first of two points for which the mean of their slopes is 0, or as near to 0 as can be. */
function balance(rise: number, fall: number): number {
  if (rise <= 0) return 1;
  return fall >= 0 ? 0 : fall / (fall - rise);
}

/** The minimisers on either side of the best p, weighted so that their mean does not depend on p. */
function saddlePoints(objective: Objective): Values {
  const p = bestP(objective).at;
  const [x1, x2] = [Math.max(0, p - 1e-5), Math.min(1, p + 1e-5)].map((nearby) => worstX(objective, nearby).at);
  const [rise, fall] = [x1, x2].map((x) => objective(x, 1) - objective(x, 0));
  return { x1: decimal(x1, 13), x2: decimal(x2, 13), weight: decimal(balance(rise, fall), 13) };
}

/** For an algorithm whose arguments are `mixtureAtLeast` and `mixtureBelow`. */
export const mixtureSearch = (
  objectiveOf: (parameters: RatioParameters) => Objective,
): Pick<AlgorithmSearch, 'estimate' | 'atLeastValues' | 'belowValues'> => ({
  estimate: (parameters) => bestP(objectiveOf(parameters)).value,
  atLeastValues: (parameters) => ({ p: decimal(bestP(objectiveOf(parameters)).at) }),
  belowValues: (parameters) => saddlePoints(objectiveOf(parameters)),
});
