import type { Argument } from '../../analysis/argument.ts';
import type { GraphClass } from '../graph-classes.ts';
import type { Parameter } from '../ratios/parameters.ts';

/**
 * All that the verifier knows of a rounding algorithm. Its analysis gives a number for each choice of parameters, and
 * an assumed theorem says that the algorithm's ratio is at least that number. The formulas of its arguments may use
 * r, which is the bound to prove, and each parameter.
 */
export interface Algorithm {
  /** What a verdict calls the algorithm. */
  readonly title: string;
  /** What a verdict calls the number that the analysis gives. */
  readonly quantity: string;
  /** The widest class of graphs on which the theorem holds. */
  readonly graphs: GraphClass;
  /** With MU among them, the theorem needs a level that gives μ. Without it, the theorem holds at level 2. */
  readonly parameters: readonly Parameter[];
  /** The theorem, and then whatever else it rests on. */
  readonly assumes: readonly string[];
  /** quantity ≥ r */
  readonly atLeast: Argument;
  /** quantity < r */
  readonly below: Argument;
  /** quantity < r for every choice of the parameters other than μ. */
  readonly belowForAll?: {
    readonly argument: Argument;
    /** Those choices, in words. */
    readonly covers: string;
    readonly assumes: readonly string[];
  };
}
