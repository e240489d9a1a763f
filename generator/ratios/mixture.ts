// Parameters for the general and the triangle-free ratio.
import { type Objective, zetaAt } from './objectives.ts';
import { decimal, maximise, minimise, type Optimum, slopeAt } from './optimise.ts';

export const worstX = (objective: Objective, p: number): Optimum =>
  minimise((x) => objective(x, p), 1, objective.kinks);

/** A minimum of linear functions of p has one peak. */
export const bestP = (objective: Objective): Optimum => maximise((p) => worstX(objective, p).value, 0, 1);

/** The minimisers on either side of the best p, weighted so that their mean does not depend on p. */
export function limitPoints(objective: Objective): Record<string, string> {
  const p = bestP(objective).at;
  const [x1, x2] = [Math.max(0, p - 1e-5), Math.min(1, p + 1e-5)].map((nearby) => worstX(objective, nearby).at);
  const [rise, fall] = [x1, x2].map((x) => objective(x, 1) - objective(x, 0));
  const weight = rise <= 0 ? 1 : fall >= 0 ? 0 : fall / (fall - rise);
  return { x1: decimal(x1, 13), x2: decimal(x2, 13), weight: decimal(weight, 13) };
}

/** The Lagrange multiplier at the best point of the two-point argument. */
export function twoPointWeight(mu: number): Record<string, string> {
  const atZero = (z: number, p: number): number => zetaAt(mu, 0, p, 0, 1 - (1 - z) ** 2);
  const atHalf = (z: number, p: number): number => zetaAt(mu, 0.5, p, z, z);
  const bestZ = (p: number): Optimum => maximise((z) => Math.min(atZero(z, p), atHalf(z, p)), 1e-6, 0.5);
  const p = maximise((trial) => bestZ(trial).value, 0.01, 1).at;
  const [fall, rise] = [atZero, atHalf].map((f) => slopeAt((z) => f(z, p), bestZ(p).at));
  return { weight: decimal(Math.max(0, rise) / (Math.max(0, rise) - fall)) };
}
