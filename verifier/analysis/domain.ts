// The `for` lines of a statement, such as `x in (0, pi]`.
import type { Functions } from '../numbers/functions.ts';
import type { Interval } from '../numbers/interval.ts';
import { Box, ifEnclosed, type Range, type Side } from './box.ts';
import type { Expression } from './expression.ts';
import type { Parser } from './parser.ts';
import type { Tokens } from './tokens.ts';

/** The ends of a range as written, which may be irrational. */
export type WrittenEnds = Readonly<Record<Side, Expression>>;

interface ParsedRange {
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

  const fromValue = constantValue(from, arithmetic);
  const toValue = constantValue(to, arithmetic);
  if (!fromValue || !toValue) tokens.fail('each end must be a defined constant', start);

  // An empty domain would make any claim true.
  const width = ifEnclosed(() => arithmetic.sub(toValue, fromValue));
  if (!width) tokens.fail('the range is too wide', start);
  const hasPoints = open.lo || open.hi ? arithmetic.isPositive(width) : arithmetic.isNonnegative(width);
  if (!hasPoints) tokens.fail('the range may be empty', start);

  const { lo } = arithmetic.rationalEnds(fromValue);
  const { hi } = arithmetic.rationalEnds(toValue);
  if (!lo || !hi) tokens.fail('each end must be finite', start);
  return { ends: { lo: from, hi: to }, range: { lo, hi, open } };
}
