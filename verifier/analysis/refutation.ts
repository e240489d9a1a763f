// Counterexamples.
import type { Interval } from '../numbers/interval.ts';
import { exactText, type Rational } from '../numbers/rational.ts';
import { demand } from '../refusal.ts';
import type { Result } from '../result.ts';
import { Box, ifEnclosed, pointRange } from './box.ts';
import { type Expression, make, variable } from './expression.ts';
import { describeInequality, type Inequality, type ParsedInequality, parseInequality } from './inequality.ts';
import { satisfies } from './rules.ts';

/** The value of f at a point, if the point lies in the domain as written and the inequality is false there. */
export function refutingValue(problem: ParsedInequality, values: readonly Rational[]): Interval | undefined {
  const { arithmetic, ranges } = problem.box;
  const box = new Box(arithmetic, values.map(pointRange));
  const holds = (f: Expression, strict: boolean): boolean => satisfies({ f, box, strict }, box.enclose(f));
  const isInRange = (index: number): boolean => {
    const { lo, hi } = problem.ends[index];
    const { open } = ranges[index];
    const x = variable(index);
    return holds(make('sub', [x, lo]), open.lo) && holds(make('sub', [hi, x]), open.hi);
  };
  return ifEnclosed(() => {
    const isInDomain = ranges.every((_, index) => isInRange(index));
    if (!isInDomain) return undefined;
    // The negation of f ≥ 0 is −f > 0, and that of f > 0 is −f ≥ 0.
    const isFalse = holds(make('neg', [problem.f]), !problem.strict);
    return isFalse ? box.enclose(problem.f) : undefined;
  });
}

/** The verdict "refuted", if the point is shown to be a counterexample. Any other point is refused. */
export function refute(inequality: Inequality, point: readonly Rational[], digits?: number): Result {
  const problem = parseInequality(inequality, digits);
  const value = refutingValue(problem, point);
  demand(value !== undefined, 'the point is not shown to be a counterexample');
  const counterexample = Object.fromEntries(problem.names.map((name, i) => [name, exactText(point[i])]));
  const place = problem.names.map((name) => `${name} = ${counterexample[name]}`).join(', ');
  return {
    verdict: 'refuted',
    statement: describeInequality(inequality),
    reason: place === '' ? 'it is false' : `it is false at ${place}`,
    counterexample,
    enclosure: problem.box.arithmetic.describe(value),
  };
}
