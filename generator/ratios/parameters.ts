// Completes a user's choice of parameters, and picks those that a certificate supplies.
import type { GraphClass, RatioParameters } from '../../verifier/claims/ratios/statement.ts';
import type { Family, Theta } from '../../verifier/claims/ratios/theta.ts';
import { bestHeavyEdges, bestKnots, type HeavyEdges, threePointWeights, worstDelta } from './bipartite.ts';
import { bestP, limitPoints, twoPointWeight } from './mixture.ts';
import {
  FAMILY_FUNCTIONS,
  type Objective,
  objective,
  type ThetaFunction,
  thetaFunction,
  toNumber,
} from './objectives.ts';
import { decimal, maximiseOnGrid } from './optimise.ts';

/** A Θ, or a family whose rate is free. */
export type ThetaChoice = Theta | { readonly family: Family; readonly rate?: undefined };

export interface Choice {
  readonly class: GraphClass;
  readonly mu?: string;
  readonly theta?: ThetaChoice;
  readonly hMax?: string;
  readonly thetaStar?: string;
}

export const isFixed = (theta: ThetaChoice | undefined): theta is Theta =>
  theta !== undefined && ('knots' in theta || theta.rate !== undefined);

const heavyEdges = ({ hMax, thetaStar }: Choice): HeavyEdges => ({
  hMax: hMax === undefined ? undefined : toNumber(hMax),
  thetaStar: thetaStar === undefined ? undefined : toNumber(thetaStar),
});

const objectiveOf = ({ mu, theta }: RatioParameters): Objective =>
  objective(toNumber(mu!), theta && thetaFunction(theta));

function valueWith(choice: Choice, theta: ThetaFunction | undefined): number {
  return choice.class === 'bipartite'
    ? bestHeavyEdges(theta!, heavyEdges(choice)).value
    : bestP(objective(toNumber(choice.mu!), theta)).value;
}

/** The best value with these parameters, in floating point. */
export const estimateRatio = (parameters: RatioParameters): number =>
  valueWith(parameters, parameters.theta && thetaFunction(parameters.theta));

function bestTheta(choice: Choice): Theta {
  if (isFixed(choice.theta)) return choice.theta;
  if (!choice.theta && choice.class === 'bipartite') return bestKnots(heavyEdges(choice));
  const family = choice.theta?.family ?? 'exponential';
  const rates = [0, 0.01, 0.03, 0.1, 0.2, 0.35, 0.5, 0.75, 1, ...(family === 'exponential' ? [2, 5] : [])];
  return {
    family,
    rate: decimal(maximiseOnGrid((rate) => valueWith(choice, FAMILY_FUNCTIONS[family](rate)), rates, 1e-8).at, 9),
  };
}

export function bestParameters(choice: Choice): RatioParameters {
  if (choice.class === 'general') return { class: choice.class, mu: choice.mu };
  const theta = bestTheta(choice);
  if (choice.class === 'triangle-free') return { class: choice.class, mu: choice.mu, theta };
  const { hMax, thetaStar } = bestHeavyEdges(thetaFunction(theta), heavyEdges(choice));
  return {
    class: choice.class,
    theta,
    hMax: choice.hMax ?? decimal(hMax),
    thetaStar: choice.thetaStar ?? decimal(thetaStar),
  };
}

export function lowerBoundParameters(parameters: RatioParameters): Record<string, string> {
  return parameters.class === 'bipartite' ? {} : { p: decimal(bestP(objectiveOf(parameters)).at) };
}

export function upperBoundParameters(parameters: RatioParameters, below: string): Record<string, string> {
  const { theta, mu, hMax } = parameters;
  if (parameters.class === 'triangle-free' && !theta) return twoPointWeight(toNumber(mu!));
  if (parameters.class !== 'bipartite') return limitPoints(objectiveOf(parameters));
  if (!theta) return threePointWeights(toNumber(below));
  const worst = worstDelta(thetaFunction(theta), toNumber(hMax!)).at;
  return { x1: worst > toNumber(hMax!) - 1e-10 ? hMax! : decimal(worst) };
}
