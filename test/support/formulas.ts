import { parseInequality } from '../../verifier/analysis/inequality.ts';

export const parse = (claim, ranges = [], definitions = [], digits = undefined) =>
  parseInequality({ claim, for: ranges, let: definitions }, digits);

/** A formula at x = 3, roughly. */
export function valueOf(formula, definitions = []) {
  const { box, larger } = parse(`${formula} >= 0`, ['x in [3, 3]'], definitions);
  return box.enclose(larger).lo;
}

/** The definition of an f that adds up this many parameters. */
export function sumOf(parameters) {
  const names = Array.from({ length: parameters }, (_, i) => `u${i}`);
  return `f(${names.join(', ')}) = ${names.join(' + ')}`;
}
