// Counterexamples.
import type { Interval } from '../numbers/interval.ts';
import { exactText, type Rational } from '../numbers/rational.ts';
import { demand } from '../refusal.ts';
import type { Result } from '../result.ts';
import { Box, ifEnclosed, isInfinite, pointRange } from './box.ts';
import { type Expression, make, variable } from './expression.ts';
import type { Extensions } from './hooks.ts';
import { describeInequality, type Inequality, type ParsedInequality, parseInequality } from './inequality.ts';
import { satisfies } from './rules.ts';

const valueOn = ({ extensions }: ParsedInequality, box: Box, f: Expression): Interval =>
  extensions ? extensions.encloseExactly(box, f) : box.enclose(f);

/** Whether a point is shown to lie in the ranges as written, and to meet every constraint. */
export function isInDomain(problem: ParsedInequality, values: readonly Rational[]): boolean {
  const box = new Box(problem.box.arithmetic, values.map(pointRange));
  const conditions = [...(problem.given ?? [])];
  for (const [index, range] of problem.box.ranges.entries()) {
    const { lo, hi } = problem.ends[index];
    const x = variable(index);
    // Where the box is unbounded, the end as written is infinite, or else is in `given` with its own bracket.
    if (!isInfinite(range, 'lo')) conditions.push({ f: make('sub', [x, lo]), strict: range.open.lo });
    if (!isInfinite(range, 'hi')) conditions.push({ f: make('sub', [hi, x]), strict: range.open.hi });
  }
  return conditions.every(({ f, strict }) => ifEnclosed(() => satisfies({ f, box, strict }, valueOn(problem, box, f))));
}

/** The value of f at a point, if the point lies in the domain as written and the inequality is false there. */
export function refutingValue(problem: ParsedInequality, values: readonly Rational[]): Interval | undefined {
  if (!isInDomain(problem, values)) return undefined;
  const { arithmetic } = problem.box;
  const box = new Box(arithmetic, values.map(pointRange));
  const value = ifEnclosed(() => valueOn(problem, box, problem.f));
  if (!value) return undefined;
  // The negation of f ≥ 0 is −f > 0, and that of f > 0 is −f ≥ 0.
  const isFalse = satisfies({ f: problem.f, box, strict: !problem.strict }, arithmetic.neg(value));
  return isFalse ? value : undefined;
}

/** The verdict "refuted", if the point is shown to be a counterexample. Any other point is refused. */
export function refute(
  inequality: Inequality,
  point: readonly Rational[],
  digits?: number,
  extensions?: Extensions,
): Result {
  const problem = parseInequality(inequality, digits, false, extensions);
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
