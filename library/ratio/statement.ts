// From a choice of parameters to the statements that a certificate could make about it.
import { searchFor } from '../../generator/algorithms/list.ts';
import { type Choice, isFixed } from '../../generator/ratios/choice.ts';
import { decimal } from '../../generator/ratios/optimise.ts';
import { MU, type Parameter } from '../../verifier/claims/ratios/parameters.ts';
import { type RatioParameters, readAlgorithm } from '../../verifier/claims/ratios/statement.ts';
import { readRational } from '../../verifier/numbers/rational.ts';
import { expectInput } from '../../verifier/refusal.ts';
import { expectUnitNumber, type RatioRequest, readRatioChoice } from './request.ts';

export type LowerBound = RatioParameters & { readonly atLeast: string };
export type UpperBound = RatioParameters & { readonly below: string };
export type RatioStatement = LowerBound | UpperBound;

export const isUpperBound = (statement: RatioStatement): statement is UpperBound => 'below' in statement;

/** A stored statement is compared with this one field by field. */
const withoutUndefined = <T>(value: T): T => JSON.parse(JSON.stringify(value)) as T;

const tunableParameters = (choice: Choice): Parameter[] =>
  readAlgorithm(choice).parameters.filter((parameter) => parameter !== MU);

export const leavesParameterFree = (choice: Choice): boolean =>
  tunableParameters(choice).some(({ name }) => !isFixed(choice[name]));

/** The algorithm and μ alone. An upper bound with these is about all values of the other parameters. */
const withOnlyMu = (choice: Choice): RatioParameters =>
  withoutUndefined({ class: choice.class, algorithm: choice.algorithm, mu: choice.mu });

function fixedParameters(choice: Choice): Omit<RatioParameters, 'class'> {
  const names = tunableParameters(choice).map(({ name }) => name);
  const entries = names.flatMap((name) => {
    const value = choice[name];
    return isFixed(value) ? [[name, value] as const] : [];
  });
  return Object.fromEntries(entries);
}

/** Completes a choice with the best values found. The search is untrusted, so it has no say on what the user fixed. */
export const bestParameters = (choice: Choice): RatioParameters => ({
  ...withOnlyMu(choice),
  ...searchFor(choice).optimise(choice),
  ...fixedParameters(choice),
});

/** Within 3·10⁻⁸ of the estimate, on the side that can be proved. */
function nearBest(parameters: RatioParameters, side: 'below' | 'above'): string {
  const scaled = searchFor(parameters).estimate(parameters) * 1e8;
  return decimal((side === 'below' ? Math.floor(scaled - 1) : Math.ceil(scaled + 1)) / 1e8, 8);
}

/** An upper bound is on one choice of parameters or on all of them. The verifier has no argument for a part. */
function upperBoundParameters(choice: Choice): RatioParameters {
  if (!leavesParameterFree(choice)) return bestParameters(choice);
  const tunable = tunableParameters(choice);
  const advice = `for an upper bound, give a value to each parameter (${tunable.map(({ symbol }) => symbol).join(', ')})`;
  expectInput(readAlgorithm(choice).belowForAll !== undefined, advice);
  const isAllFree = tunable.every(({ name }) => choice[name] === undefined);
  expectInput(isAllFree, `${advice}, or to none of them`);
  return withOnlyMu(choice);
}

/** What the request asks to have certified, once its free parameters are optimised. */
export function ratioStatement(request: RatioRequest): RatioStatement {
  const choice = readRatioChoice(request);
  const { atLeast, below } = request;
  expectInput(atLeast === undefined || below === undefined, 'ask for a lower or an upper bound, not both');
  expectUnitNumber(atLeast ?? below, 'the ratio');
  if (below !== undefined) return { ...upperBoundParameters(choice), below };
  const parameters = bestParameters(choice);
  return { ...parameters, atLeast: atLeast ?? nearBest(parameters, 'below') };
}

const isAtLeast = (first: string, second: string): boolean =>
  readRational(first, 'the ratio').compare(readRational(second, 'the ratio')) >= 0;

/**
 * Statements that each contradict the one asked for, with the one that covers most first. A bound is near the best
 * value where that is enough to contradict.
 */
export function opposites(choice: Choice, statement: RatioStatement): RatioStatement[] {
  if (isUpperBound(statement)) {
    const best = bestParameters(choice);
    const reached = nearBest(best, 'below');
    return [{ ...best, atLeast: isAtLeast(reached, statement.below) ? reached : statement.below }];
  }
  const { atLeast, ...parameters } = statement;
  const ceiling = nearBest(parameters, 'above');
  const forThese = { ...parameters, below: isAtLeast(atLeast, ceiling) ? ceiling : atLeast };
  if (!leavesParameterFree(choice) || !readAlgorithm(choice).belowForAll) return [forThese];
  return [{ ...withOnlyMu(choice), below: atLeast }, forThese];
}
