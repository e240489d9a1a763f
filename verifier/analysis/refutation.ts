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
  return ifEnclosed(() => {
    const inDomain = problem.ends.every(
      ([from, to], i) =>
        holds(make('sub', [variable(i), from]), ranges[i].open.lo) &&
        holds(make('sub', [to, variable(i)]), ranges[i].open.hi),
    );
    // The negation of f ≥ 0 is −f > 0, and that of f > 0 is −f ≥ 0.
    return inDomain && holds(make('neg', [problem.f]), !problem.strict) ? box.enclose(problem.f) : undefined;
  });
}

export function refute(inequality: Inequality, point: readonly Rational[], digits?: number): Result {
  const problem = parseInequality(inequality, digits);
  const value = refutingValue(problem, point);
  demand(value !== undefined, 'the point is not shown to be a counterexample');
  const counterexample = Object.fromEntries(problem.names.map((name, i) => [name, exactText(point[i])]));
  const place = problem.names.map((name) => `${name} = ${counterexample[name]}`).join(', ');
  const [statement, reason] = [describeInequality(inequality), `it is false${place && ` at ${place}`}`];
  return { verdict: 'refuted', statement, reason, counterexample, enclosure: problem.box.arithmetic.describe(value) };
}
