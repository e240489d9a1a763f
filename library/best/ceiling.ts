// The upper end of a max–min, as inequalities about all parameters.
//
// A reply gives each inner variable as a formula in the parameters, whose value lies in that variable's range. If it
// also meets the constraints, the user's formula at the reply is at least its minimum. So is a weighted mean over
// several replies, and so is the least of all these. A bound on that least one is therefore a bound on the max–min.
import { fromDouble } from '../../generator/best/estimate.ts';
import type { Ceiling } from '../../generator/best/game.ts';
import { type Coordinate, moves, OPEN_GAP, type Reply } from '../../generator/best/replies.ts';
import { roundNearest } from '../../generator/best/rounding.ts';
import { simplestBetween } from '../../generator/analysis/simplest.ts';
import { INFINITY, type Side } from '../../verifier/analysis/box.ts';
import type { WrittenEnds } from '../../verifier/analysis/domain.ts';
import type { Inequality } from '../../verifier/analysis/inequality.ts';
import { exactText, ONE, powerOfTen, type Rational, ZERO } from '../../verifier/numbers/rational.ts';
import { inequalityOf } from '../prove.ts';
import { definesFunction, namesIn, namesUsedBy, readRange, renamed, subjectOf, type WrittenRange } from './lines.ts';
import type { Parts } from './parts.ts';

const bracketed = (formula: string): string => (/^[\p{L}\d_.]+$/u.test(formula) ? formula : `(${formula})`);

/** A short number within a relative 10⁻¹² of the value. */
function shortNumber(value: number): Rational {
  const room = Math.abs(value) * 1e-12;
  const simplest = simplestBetween(fromDouble(value - room), fromDouble(value + room));
  const exponent = Math.min(Math.floor(Math.log10(Math.abs(value) || 1)), 0);
  return simplest.d < 10_000n ? simplest : roundNearest(value, powerOfTen(exponent - 12));
}

const numberText = (value: number): string => exactText(shortNumber(value));

const isUnbounded = (ends: WrittenEnds, side: Side): boolean => ends[side].value.n === INFINITY.n;

/** Whether a number lies in a range whose ends are rational or infinite. */
function liesBetweenNumbers(value: Rational, ends: WrittenEnds, { open }: WrittenRange): boolean {
  if (ends.lo.operator !== 'constant' || ends.hi.operator !== 'constant') return false;
  const fits = (order: number, isOpen: boolean): boolean => order < 0 || (order === 0 && !isOpen);
  return fits(ends.lo.value.compare(value), open.lo) && fits(value.compare(ends.hi.value), open.hi);
}

/** The end itself if it is closed, and else a point just inside it. It is in the range unless that is empty. */
function innermost(range: WrittenRange, ends: WrittenEnds, side: Side): string {
  const other = side === 'lo' ? 'hi' : 'lo';
  const end = range.ends[side];
  if (!range.open[side]) return end;
  if (isUnbounded(ends, other)) return `${bracketed(end)} ${side === 'lo' ? '+' : '-'} ${OPEN_GAP}`;
  return `${bracketed(end)} + ${OPEN_GAP}*(${bracketed(range.ends[other])} - ${bracketed(end)})`;
}

/** A formula in the parameters and the earlier inner variables whose value lies in the range. */
function coordinateText(
  coordinate: Coordinate,
  offsets: readonly string[],
  range: WrittenRange,
  ends: WrittenEnds,
): string {
  if (coordinate.end) return innermost(range, ends, coordinate.end);
  const value = shortNumber(coordinate.value);
  if (!moves(coordinate) && liesBetweenNumbers(value, ends, range)) return exactText(value);

  let text = exactText(value);
  for (const [j, slope] of coordinate.slopes.entries()) {
    if (slope !== 0) text += ` ${slope < 0 ? '-' : '+'} ${numberText(Math.abs(slope))}*${offsets[j]}`;
  }
  if (!isUnbounded(ends, 'lo')) text = `max(${text}, ${innermost(range, ends, 'lo')})`;
  if (!isUnbounded(ends, 'hi')) text = `min(${text}, ${innermost(range, ends, 'hi')})`;
  return text;
}

/** A copy of the inner part of the problem, at one reply. */
interface Copy {
  /** The name of the formula's value there. */
  readonly value: string;
  readonly definitions: readonly string[];
  /** What must hold for all parameters, if the reply is to be a point of the domain. */
  readonly conditions: readonly string[];
}

/** Names that the problem does not use, each with the number of its reply. */
function newNames({ problem }: Parts, names: readonly string[], number: number): string[] {
  const { formula, min, max, given, let: definitions } = problem;
  const taken = new Set([formula, ...min, ...max, ...given, ...definitions].flatMap(namesIn));
  // After a run of underscores that no name has, no two new names can agree.
  let joint = '_';
  while ([...taken].some((name) => name.includes(joint))) joint += '_';
  return names.map((name) => `${name}${joint}${number}`);
}

function copyAt(parts: Parts, { origin, coordinates }: Reply, number: number): Copy {
  const { problem, parsed, outer, inner } = parts;
  const ranges = inner.for.map(readRange);
  const oldNames = [...inner.for, ...inner.let].map(subjectOf);
  let valueName = 'value';
  while (oldNames.includes(valueName)) valueName += 's';
  const [value, ...copies] = newNames(parts, [valueName, ...oldNames], number);
  const renaming = new Map(oldNames.map((name, i) => [name, copies[i]]));
  const functions = new Set(problem.let.filter(definesFunction).map(subjectOf));
  const copied = (line: string): string => renamed(line, renaming, functions);

  const offsets = outer.for.map((line, j) => `(${subjectOf(line)} - ${bracketed(numberText(origin[j]))})`);
  const definitions: string[] = [];
  const conditions = [...inner.given];
  // An end may use a definition that uses an earlier variable. So each definition goes after the last name that it uses.
  let waiting = [...inner.let];
  for (const [i, range] of ranges.entries()) {
    const ends = parsed.ends[outer.for.length + i];
    definitions.push(`${range.name} = ${coordinateText(coordinates[i], offsets, range, ends)}`);
    const ready = readyDefinitions(waiting, ranges.slice(i + 1));
    definitions.push(...ready);
    waiting = waiting.filter((line) => !ready.includes(line));

    const mayBeEmpty =
      (ends.lo.variables | ends.hi.variables) !== 0 && !isUnbounded(ends, 'lo') && !isUnbounded(ends, 'hi');
    if (mayBeEmpty) conditions.push(`${range.ends.lo} ${range.open.lo || range.open.hi ? '<' : '<='} ${range.ends.hi}`);
  }
  const named = definitions.map(copied);
  return {
    value,
    definitions: [...named, `${value} = ${copied(problem.formula)}`],
    conditions: conditions.map(copied),
  };
}

/** Those definitions that use none of the later variables, even through another definition. */
function readyDefinitions(definitions: readonly string[], later: readonly WrittenRange[]): string[] {
  const blocked = new Set(later.map(({ name }) => name));
  for (const line of definitions) {
    if (namesUsedBy(line).some((name) => blocked.has(name))) blocked.add(subjectOf(line));
  }
  return definitions.filter((line) => !blocked.has(subjectOf(line)));
}

/** Weights that are not negative, and add up to exactly 1. */
function exactWeights(weights: readonly number[]): Rational[] {
  const rounded = weights.map((weight) => roundNearest(Math.max(0, weight), powerOfTen(-7)));
  const excess = rounded.reduce((sum, weight) => sum.add(weight), ZERO).sub(ONE);
  const heaviest = weights.indexOf(Math.max(...weights));
  return rounded.with(heaviest, rounded[heaviest].sub(excess));
}

/** Nested evenly, as a proof can pick out only the terms of a shallow min. */
function least(terms: readonly string[]): string {
  if (terms.length === 1) return terms[0];
  if (terms.length <= 4) return `min(${terms.join(', ')})`;
  const half = terms.length >> 1;
  return `min(${least(terms.slice(0, half))}, ${least(terms.slice(half))})`;
}

/** The bound for all parameters, and the conditions under which it bounds the max–min. */
export function ceilingStatements(
  parts: Parts,
  { replies, weights }: Ceiling,
): { bound: (upper: string) => Inequality; conditions: Inequality[] } {
  const { outer } = parts;
  const copies = replies.map((reply, i) => copyAt(parts, reply, i + 1));
  const statement = (claim: string, definitions: readonly string[]): Inequality =>
    inequalityOf({ claim, ...outer, let: [...outer.let, ...definitions] });

  const terms = copies.map(({ value }) => value);
  if (weights.length > 1) {
    const shares = exactWeights(weights).map((weight, i) => `${exactText(weight)}*${copies[i].value}`);
    terms.unshift(shares.join(' + '));
  }
  const allDefinitions = copies.flatMap(({ definitions }) => definitions);
  return {
    bound: (upper) => statement(`${least(terms)} <= ${upper}`, allDefinitions),
    conditions: copies.flatMap(({ conditions, definitions }) =>
      conditions.map((claim) => statement(claim, definitions.slice(0, -1))),
    ),
  };
}
