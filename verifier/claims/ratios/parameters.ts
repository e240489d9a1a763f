// The parameters of an algorithm, from a statement's fields to definitions that its formulas can use.
import { exactText, isInUnitInterval, readRational } from '../../numbers/rational.ts';
import { demand } from '../../refusal.ts';
import { ASSUMED } from '../assumed.ts';
import { describeTheta, type Theta, thetaFormula } from './theta.ts';

export interface ParameterValue {
  /** Such as `mu = 14/15`. It holds none of the certificate's text, only numbers that were read from it. */
  readonly definition: string;
  /** Such as `μ = 14/15`. */
  readonly prose: string;
  /** What shows that the algorithm may use this value. */
  readonly assumes: readonly string[];
}

export interface Parameter {
  /** Its field in a statement. */
  readonly name: string;
  /** What messages call it. */
  readonly symbol: string;
  /** Refuses a value outside the parameter's range. */
  read(value: unknown): ParameterValue;
}

/** A rational number in [0, 1], which formulas call by its name. */
export const unitParameter = (name: string, symbol = name): Parameter => ({
  name,
  symbol,
  read(value) {
    const number = readRational(value, name);
    demand(isInUnitInterval(number), `${symbol} must lie in [0, 1]`);
    return { definition: `${name} = ${exactText(number)}`, prose: `${symbol} = ${value as string}`, assumes: [] };
  },
});

/** The factor that takes h⁺ into the matching polytope. */
export const MU = unitParameter('mu', 'μ');

/** A function in the set A, which formulas call Theta(x). */
export const THETA: Parameter = {
  name: 'theta',
  symbol: 'Θ',
  read(value) {
    const definition = `Theta(x) = ${thetaFormula(value)}`;
    const theta = value as Theta;
    return { definition, prose: describeTheta(theta), assumes: 'family' in theta ? [ASSUMED.families] : [] };
  },
};
