// A user's choice of an algorithm's parameters, some of which may be left free.
import type { AlgorithmName } from '../../verifier/claims/algorithms/list.ts';
import type { GraphClass } from '../../verifier/claims/graph-classes.ts';
import type { Family, Theta } from '../../verifier/claims/ratios/theta.ts';
import { FAMILY_FUNCTIONS, type ThetaFunction, toNumber } from './objectives.ts';
import { decimal, maximiseOnGrid } from './optimise.ts';

/** A Θ, or a family whose rate is free. */
export type ThetaChoice = Theta | { readonly family: Family; readonly rate?: undefined };

/** Like `RatioParameters`, but a parameter that is absent is free. */
export interface Choice {
  readonly class: GraphClass;
  readonly algorithm?: AlgorithmName;
  readonly mu?: string;
  readonly theta?: ThetaChoice;
  readonly [parameter: string]: string | ThetaChoice | undefined;
}

export function isFixed(value: Choice[string]): value is string | Theta {
  if (value === undefined) return false;
  return typeof value === 'string' || 'knots' in value || value.rate !== undefined;
}

/** A parameter that is a number and is not free. */
export const numberOf = (choice: Choice, name: string): number => toNumber(choice[name] as string, name);

export const numberIfFixed = (choice: Choice, name: string): number | undefined =>
  choice[name] === undefined ? undefined : numberOf(choice, name);

/** The member of a family for which `valueWith` is greatest. */
export function bestOfFamily(family: Family, valueWith: (theta: ThetaFunction) => number, tolerance = 1e-8): Theta {
  const rates = [0, 0.01, 0.03, 0.1, 0.2, 0.35, 0.5, 0.75, 1, ...(family === 'exponential' ? [2, 5] : [])];
  const best = maximiseOnGrid((rate) => valueWith(FAMILY_FUNCTIONS[family](rate)), rates, tolerance);
  return { family, rate: decimal(best.at, 9) };
}
