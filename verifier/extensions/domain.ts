// Domains beyond a box: constraints, and ranges whose ends are infinite, irrational or depend on earlier variables.
import { Box, ifEnclosed, INFINITY, type Range, type Side, SIDES } from '../analysis/box.ts';
import { constantRange, type ParsedRange, type WrittenEnds } from '../analysis/domain.ts';
import { constant, type Expression, isConstant, variable } from '../analysis/expression.ts';
import type { Domain, DomainLines } from '../analysis/hooks.ts';
import type { Condition } from '../analysis/rules.ts';
import type { Tokens } from '../analysis/tokens.ts';
import type { Functions } from '../numbers/functions.ts';
import type { Rational } from '../numbers/rational.ts';
import { minus } from './formulas.ts';

/** The end of a range that is unbounded on that side. */
export const infiniteEnd = (side: Side): Rational => (side === 'lo' ? INFINITY.neg() : INFINITY);

/** That a variable lies on the inner side of one end. */
export function endCondition(index: number, side: Side, end: Expression, strict: boolean): Condition {
  const x = variable(index);
  return { f: side === 'lo' ? minus(x, end) : minus(end, x), strict };
}

const INFINITE_ENDS = { lo: /^[-−–]\s*(inf|∞)\s*,/, hi: /^\+?\s*(inf|∞)\s*[\])]/ };

/** Takes `-inf` or `inf`, if it is the whole of that end and no name of the statement. */
function acceptInfinity(tokens: Tokens, side: Side, { ownNames }: DomainLines): boolean {
  const word = INFINITE_ENDS[side].exec(tokens.rest)?.[1];
  if (word === undefined || ownNames.includes(word)) return false;
  tokens.accept('-', '+');
  tokens.expect(word);
  return true;
}

/** A rational at or beyond every value of an end, or infinity. */
function outerEnd(end: Expression, side: Side, earlier: Box): Rational | undefined {
  const value = ifEnclosed(() => earlier.sharpen(end));
  return value && (earlier.arithmetic.rationalEnds(value)[side] ?? infiniteEnd(side));
}

/** `writtenOpen` tells the brackets, where they may differ from those of the outer range. */
type OuterRange = ParsedRange & { readonly writtenOpen?: Range['open'] };

/** Reads a line from the word "in" on. `earlier` holds the ranges before it. */
function parseRange(tokens: Tokens, lines: DomainLines, earlier: Box): OuterRange {
  const parser = lines.parserOf(tokens);
  tokens.expect('in');
  const start = tokens.next;
  const fail: (fault: string) => never = (fault) => tokens.fail(fault, start);
  const opening = tokens.expect('[', '(');
  const from = acceptInfinity(tokens, 'lo', lines) ? undefined : parser.sum();
  tokens.expect(',');
  const to = acceptInfinity(tokens, 'hi', lines) ? undefined : parser.sum();
  const closing = tokens.expect(']', ')');
  tokens.take('end');
  const open = { lo: opening === '(', hi: closing === ')' };
  if ((!from && !open.lo) || (!to && !open.hi)) fail('an infinite end takes a round bracket');

  const ends = { lo: from ?? constant(infiniteEnd('lo')), hi: to ?? constant(infiniteEnd('hi')) };
  const variables = ends.lo.variables | ends.hi.variables;
  if (from && to && variables === 0) return constantRange(ends, open, earlier.arithmetic, fail);
  if (variables >> earlier.ranges.length !== 0) fail('an end may use only variables whose ranges come earlier');

  const lo = from ? outerEnd(from, 'lo', earlier) : infiniteEnd('lo');
  const hi = to ? outerEnd(to, 'hi', earlier) : infiniteEnd('hi');
  if (!lo || !hi) fail('each end must be defined on all of the earlier ranges');
  if (lo.compare(hi) > 0 || (lo.compare(hi) === 0 && (open.lo || open.hi))) fail('the range is empty');
  // lo ≤ end < x keeps an open end open. An end that grows without bound leaves the range open too.
  const outerOpen = { lo: open.lo || lo.n === INFINITY.n, hi: open.hi || hi.n === INFINITY.n };
  return { ends, range: { lo, hi, open: outerOpen }, writtenOpen: open };
}

/** The conditions that the ends of a range set beyond those of its box. */
function endConditions(index: number, ends: WrittenEnds, range: Range, open: Range['open']): Condition[] {
  const inexactSides = SIDES.filter((side) => !isConstant(ends[side], range[side]));
  return inexactSides.map((side) => endCondition(index, side, ends[side], open[side]));
}

/** Reads a chain such as `0 <= x + y < 1`. An equation is two conditions. */
function parseConstraint(tokens: Tokens, lines: DomainLines): Condition[] {
  const parser = lines.parserOf(tokens);
  const conditions: Condition[] = [];
  let left = parser.sum();
  do {
    const relation = tokens.expect('>=', '>', '<=', '<', '=');
    if (relation === '=') tokens.accept('=');
    const right = parser.sum();
    const strict = relation === '>' || relation === '<';
    if (!relation.startsWith('<')) conditions.push({ f: minus(left, right), strict });
    if (!relation.startsWith('>')) conditions.push({ f: minus(right, left), strict });
    if (conditions.length > 4) tokens.fail('this chain is too long: write several constraints');
    left = right;
  } while (tokens.next.kind !== 'end');
  return conditions;
}

/** The box contains the domain. The conditions, first of the constraints and then of the ends, cut it out exactly. */
export function parseDomain(lines: DomainLines, arithmetic: Functions): Domain {
  const given = lines.given.flatMap((tokens) => parseConstraint(tokens, lines));
  const ranges: Range[] = [];
  const allEnds: WrittenEnds[] = [];
  for (const [index, tokens] of lines.ranges.entries()) {
    const { ends, range, writtenOpen = range.open } = parseRange(tokens, lines, new Box(arithmetic, [...ranges]));
    given.push(...endConditions(index, ends, range, writtenOpen));
    ranges.push(range);
    allEnds.push(ends);
  }
  const hasMovingEnd = allEnds.some(({ lo, hi }) => lo.variables !== 0 || hi.variables !== 0);
  return { box: new Box(arithmetic, ranges), ends: allEnds, given, mayBeEmpty: lines.given.length > 0 || hasMovingEnd };
}
