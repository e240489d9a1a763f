// The best of the rotated state, entangled pairs and singlets.
import type { RatioParameters } from '../../verifier/claims/ratios/statement.ts';
import type { Theta } from '../../verifier/claims/ratios/theta.ts';
import { matchingState } from '../energy/simple-states.ts';
import { bestOfFamily, type Choice, isFixed, numberIfFixed, numberOf } from '../ratios/choice.ts';
import { type Payoffs, pointWeights, solveGame, type Triple } from '../ratios/game.ts';
import { type ThetaFunction, thetaFunction, zetaAt } from '../ratios/objectives.ts';
import { decimal, maximise, type Optimum } from '../ratios/optimise.ts';
import type { AlgorithmSearch } from './algorithm.ts';
import { pairedStates, pairsEnergy } from './entangled-pairs.ts';
import { rotatedStates } from './triangle-free.ts';

function payoffs(mu: number, theta: ThetaFunction, sigma: number): Payoffs {
  const at = (x: number): Triple => [
    zetaAt(mu, x, 1, theta(x), theta(1 - x)),
    pairsEnergy(mu, sigma, x) / (2 + 2 * x),
    (1 + 3 * mu * x) / (2 + 2 * x),
  ];
  return Object.assign(at, { kinks: theta.kinks });
}

const payoffsOf = (parameters: RatioParameters): Payoffs =>
  payoffs(numberOf(parameters, 'mu'), thetaFunction(parameters.theta!), numberOf(parameters, 'sigma'));

function bestSigma(choice: Choice, theta: ThetaFunction): Optimum {
  const mu = numberOf(choice, 'mu');
  const valueWith = (sigma: number): number => solveGame(payoffs(mu, theta, sigma)).value;
  const given = numberIfFixed(choice, 'sigma');
  if (given !== undefined) return { at: given, value: valueWith(given) };
  // Outside this range the pairs get no weight, and a flat value would mislead the search.
  return maximise(valueWith, 0.1, 0.6, 1e-4);
}

function bestTheta(choice: Choice): Theta {
  if (isFixed(choice.theta)) return choice.theta;
  return bestOfFamily(choice.theta?.family ?? 'exponential', (theta) => bestSigma(choice, theta).value, 1e-5);
}

/** Rounded down, so that weights which add up to 1 do not exceed it. */
const weightText = (weight: number): string => decimal(Math.floor(weight * 1e12) / 1e12, 12);

export const BEST_OF_THREE: AlgorithmSearch = {
  optimise(choice) {
    const theta = bestTheta(choice);
    return { theta, sigma: (choice.sigma as string) ?? decimal(bestSigma(choice, thetaFunction(theta)).at, 5) };
  },

  estimate: (parameters) => solveGame(payoffsOf(parameters)).value,

  atLeastValues(parameters) {
    const [p1, p2] = solveGame(payoffsOf(parameters)).weights.map(weightText);
    return { p1, p2 };
  },

  belowValues(parameters) {
    const game = payoffsOf(parameters);
    const { points } = solveGame(game);
    const [x1, x2, x3] = points.map((x) => decimal(x, 13));
    const [w1, w2] = pointWeights(game, points).map(weightText);
    return { x1, x2, x3, w1, w2 };
  },

  round: (instance, parameters) => [
    ...rotatedStates(instance, thetaFunction(parameters.theta!)),
    ...pairedStates(instance, numberOf(parameters, 'sigma')),
    matchingState(instance.graph),
  ],
};
