import type { RatioParameters } from '../../verifier/claims/ratios/statement.ts';
import type { State } from '../../verifier/energy/state.ts';
import type { Instance } from '../energy/rounding.ts';
import type { Choice } from '../ratios/choice.ts';

/** Exact numbers as text, by name. */
export type Values = Record<string, string>;

/** The untrusted half of an algorithm, in floating point. Its other half is in verifier/claims/algorithms/. */
export interface AlgorithmSearch {
  /** Refuses at once a choice that the verifier would reject only after a search. */
  expectChoice?(choice: Choice): void;
  /** The best values found for the algorithm's parameters other than μ. Those that the user fixed stay as they are. */
  optimise(choice: Choice): Omit<RatioParameters, 'class'>;
  /** The number that the analysis gives. */
  estimate(parameters: RatioParameters): number;
  /** Values for the `parameters` of the argument `atLeast`. */
  atLeastValues(parameters: RatioParameters): Values;
  /** Likewise for `below`. */
  belowValues(parameters: RatioParameters): Values;
  /** Likewise for `belowForAll`, where the algorithm has that argument. */
  belowForAllValues?(parameters: RatioParameters, bound: number): Values;
  /** The states among which the algorithm returns the best. The graph is of the algorithm's class. */
  round(instance: Instance, parameters: RatioParameters): State[];
}
