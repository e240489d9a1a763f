// Divides a problem into its parameters and its inner variables. A problem with one kind of range has only inner ones.
import { carefulEstimate } from '../../generator/best/estimate.ts';
import type { GameSetting } from '../../generator/best/game.ts';
import { axisOf, Region } from '../../generator/best/region.ts';
import { make } from '../../verifier/analysis/expression.ts';
import type { Inequality, ParsedInequality } from '../../verifier/analysis/inequality.ts';
import type { Condition } from '../../verifier/analysis/rules.ts';
import { parseExtended } from '../../verifier/extensions/index.ts';
import { inequalityOf } from '../prove.ts';
import { namesIn, namesUsedBy, readRange, subjectOf } from './lines.ts';
import { asInequality, type BestProblem } from './problem.ts';

/** Ranges, with the definitions and constraints that belong to them. */
export interface Lines {
  readonly for: readonly string[];
  readonly let: readonly string[];
  readonly given: readonly string[];
}

export interface Parts {
  readonly problem: BestProblem;
  /** Its variables are the parameters and then the inner ones. Its larger side is the formula. */
  readonly parsed: ParsedInequality;
  /** What involves no inner variable. */
  readonly outer: Lines;
  readonly inner: Lines;
  /** Whether the formula is to be made great in the inner variables. */
  readonly isMaximum: boolean;
}

export function divide(problem: BestProblem): Parts {
  const isMaximum = problem.min.length === 0;
  const innerRanges = isMaximum ? problem.max : problem.min;
  const innerNames = new Set(innerRanges.map(subjectOf));
  const isInner = (name: string): boolean => innerNames.has(name);
  for (const line of problem.let) {
    if (namesUsedBy(line).some(isInner)) innerNames.add(subjectOf(line));
  }
  const linesOf = (ranges: readonly string[], wanted: boolean): Lines => ({
    for: ranges,
    let: problem.let.filter((line) => isInner(subjectOf(line)) === wanted),
    given: problem.given.filter((line) => namesIn(line).some(isInner) === wanted),
  });
  return {
    problem,
    parsed: parseExtended(asInequality(problem)),
    outer: linesOf(isMaximum ? [] : problem.max, false),
    inner: linesOf(innerRanges, true),
    isMaximum,
  };
}

/** An inequality whose domain is that of the parameters. */
export const outerDomain = ({ outer }: Parts): Inequality => inequalityOf({ claim: '0 >= 0', ...outer });

/** The user's constraints as formulas, with every variable in its place. */
function conditionsOf({ problem }: Parts, given: readonly string[]): Condition[] {
  const conditions = (lines: readonly string[]): readonly Condition[] =>
    parseExtended(asInequality({ ...problem, given: lines })).given ?? [];
  // Those that the ends of the ranges add come last.
  const all = conditions(given);
  return all.slice(0, all.length - conditions([]).length);
}

/** The problem in floating point, with a payoff that the inner variables make small. */
export function settingOf(parts: Parts, accuracy: number): GameSetting {
  const { parsed, outer, inner, isMaximum } = parts;
  const count = outer.for.length;
  const axes = [...outer.for, ...inner.for].map((line, index) => axisOf(parsed, index, readRange(line).open));
  return {
    payoff: carefulEstimate(isMaximum ? make('neg', [parsed.larger]) : parsed.larger, accuracy),
    outer: new Region(axes.slice(0, count), conditionsOf(parts, outer.given)),
    inner: new Region(axes.slice(count), conditionsOf(parts, count > 0 ? inner.given : parts.problem.given)),
    hasFormulaEnd: parsed.ends
      .slice(count)
      .map(({ lo, hi }) => lo.operator !== 'constant' || hi.operator !== 'constant'),
    mayMove: inner.given.length === 0,
  };
}
