// Steps that many arguments share.
import type { Argument, Step } from '../analysis/argument.ts';

/** least ≤ name ≤ greatest */
export const within = (name: string, least: string, greatest: string): Step => ({
  name: `range of ${name}`,
  claim: `min(${name} - (${least}), ${greatest} - ${name}) >= 0`,
});

/** Puts definitions before the argument's own. */
export const withDefinitions = (definitions: readonly string[], argument: Argument): Argument => ({
  ...argument,
  let: [...definitions, ...argument.let],
});

/** Half a unit in the last place of a printed decimal. */
export const halfUnit = (printed: string): string => `5e-${printed.split('.')[1].length + 1}`;

/** The formula's value, rounded to nearest, is the printed decimal. */
export const roundsTo = (name: string, formula: string, printed: string): Step => ({
  name: `${name} ≈ ${printed}`,
  claim: `abs(${formula} - (${printed})) < ${halfUnit(printed)}`,
  shows: formula,
  decisive: true,
});
