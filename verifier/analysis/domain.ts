// The `for` lines of a statement, such as `x in (0, pi]`.
import type { Functions } from '../numbers/functions.ts';
import type { Interval } from '../numbers/interval.ts';
import { Box, ifEnclosed, type Range, type Side } from './box.ts';
import type { Expression } from './expression.ts';
import type { Parser } from './parser.ts';
import type { Tokens } from './tokens.ts';

/** The ends of a range as written, which may be irrational. */
export type WrittenEnds = Readonly<Record<Side, Expression>>;

export interface ParsedRange {
  readonly ends: WrittenEnds;
  /** Contains the range as written. */
  readonly range: Range;
}

function constantValue(f: Expression, arithmetic: Functions): Interval | undefined {
  if (f.variables !== 0) return undefined;
  return ifEnclosed(() => new Box(arithmetic, []).enclose(f));
}

/** Reads a line from the word "in" on. `parser` reads from the same tokens. */
export function parseRange(tokens: Tokens, parser: Parser, arithmetic: Functions): ParsedRange {
  tokens.expect('in');
  const start = tokens.next;
  const opening = tokens.expect('[', '(');
  const from = parser.sum();
  tokens.expect(',');
  const to = parser.sum();
  const closing = tokens.expect(']', ')');
  tokens.take('end');
  const open = { lo: opening === '(', hi: closing === ')' };
  return constantRange({ lo: from, hi: to }, open, arithmetic, (fault) => tokens.fail(fault, start));
}

/** The range between two constant ends, or else a call of `fail`. */
export function constantRange(
  ends: WrittenEnds,
  open: Range['open'],
  arithmetic: Functions,
  fail: (fault: string) => never,
): ParsedRange {
  const fromValue = constantValue(ends.lo, arithmetic);
  const toValue = constantValue(ends.hi, arithmetic);
  if (!fromValue || !toValue) fail('each end must be a defined constant');

  // An empty domain would make any claim true.
  const width = ifEnclosed(() => arithmetic.sub(toValue, fromValue));
  if (!width) fail('the range is too wide');
  const hasPoints = open.lo || open.hi ? arithmetic.isPositive(width) : arithmetic.isNonnegative(width);
  if (!hasPoints) fail('the range may be empty');

  const { lo } = arithmetic.rationalEnds(fromValue);
  const { hi } = arithmetic.rationalEnds(toValue);
  if (!lo || !hi) fail('each end must be finite');
  return { ends, range: { lo, hi, open } };
}
