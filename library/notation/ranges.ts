// Reads ranges such as `0 < x <= 1`, `x, y in [0, 1]` and `{x, 0, Pi}`, and writes each as `x in (0, 1]`.
import { plainFormula } from './formula.ts';
import { GAP } from './layout.ts';
import { GROUP, type Line, RELATIONS, type Token } from './line.ts';
import { declaredName, isConstant, ownName, type OwnNames } from './names.ts';
import type { Plain } from './plain.ts';

export interface NamedRange {
  readonly name: string;
  /** Such as `(0, 1]`. */
  readonly interval: string;
}

interface End {
  readonly value: Plain;
  readonly isOpen: boolean;
}

const MINUS_INFINITY: End = { value: '-inf', isOpen: true };
const INFINITY: End = { value: 'inf', isOpen: true };

const intervalOf = (lo: End, hi: End): string =>
  `${lo.isOpen ? '(' : '['}${lo.value}, ${hi.value}${hi.isOpen ? ')' : ']'}`;

function endOf(line: Line, isOpen: boolean, own: OwnNames): End {
  const value = plainFormula(line, own);
  const isInfinite = /^-?inf$/.test(value) && !own.has('inf');
  return { value, isOpen: isOpen || isInfinite };
}

const isOneName = ({ tokens }: Line): boolean => tokens.length === 1 && tokens[0].kind === 'name';

function nameOf(line: Line): string {
  const token: Token = line.take('name');
  line.take('end');
  return declaredName(line, token);
}

/** What stands between the first token and the last, cut at its commas. */
const itemsOf = (line: Line): Line[] => line.with(line.tokens.slice(1, -1)).split([',']).parts;

function readInterval(line: Line, own: OwnNames): string {
  if (line.tokens.length === 1 && ['ℝ', 'Reals'].includes(line.next.text)) return intervalOf(MINUS_INFINITY, INFINITY);
  const opening = line.expect('[', '(');
  const closing = line.tokens.at(-1)!;
  const ends = itemsOf(line);
  if (![']', ')'].includes(closing.text) || ends.length !== 2) line.fail('expected an interval such as (0, 1]');
  return intervalOf(endOf(ends[0], opening === '(', own), endOf(ends[1], closing.text === ')', own));
}

/** The factors of `[0, 1]^2` or `[0, 1] × [0, 2]`. */
function readProduct(set: Line, count: number, own: OwnNames): string[] {
  const [base, exponent] = set.split(['^', '²', '³']).parts;
  const sign = set.tokens[base.tokens.length]?.text;
  const factors = base.split(['*']).parts.map((factor) => readInterval(factor, own));
  const repeats = sign === '^' ? plainFormula(exponent, own) : sign === '²' ? '2' : sign === '³' ? '3' : '1';
  if (repeats === '1' && factors.length === count) return factors;
  const isPower = factors.length === 1 && repeats === String(count) && (sign === '^' || exponent.tokens.length === 0);
  if (!isPower) set.fail(`expected one interval for each of the ${count} variables`);
  return Array<string>(count).fill(factors[0]);
}

function readMembership([member, set]: Line[], own: OwnNames): NamedRange[] {
  if (member.next.text !== '(') return [{ name: nameOf(member), interval: readInterval(set, own) }];
  const names = itemsOf(member).map(nameOf);
  const intervals = readProduct(set, names.length, own);
  return names.map((name, i) => ({ name, interval: intervals[i] }));
}

/** Mathematica's {x, a, b}. */
function readIterator(line: Line, own: OwnNames): NamedRange[] {
  const items = itemsOf(line);
  const isClosed = ['}', GROUP.close].includes(line.tokens.at(-1)!.text);
  if (!isClosed || items.length !== 3) line.fail('expected a variable and two ends, as in {x, 0, 1}');
  const interval = intervalOf(endOf(items[1], false, own), endOf(items[2], false, own));
  return [{ name: nameOf(items[0]), interval }];
}

function isNewName(term: Line, own: OwnNames): boolean {
  const { text } = term.next;
  return isOneName(term) && ownName(text, own) === undefined && !isConstant(text, term.notation);
}

/** In `0 <= x < y <= 1`, x lies in [0, 1) and y in (x, 1]. */
function readChain(line: Line, own: OwnNames): NamedRange[] {
  const { parts: terms, cuts } = line.split(RELATIONS);
  if (cuts.length === 0) line.fail('expected a range such as "x in (0, 1]" or "0 < x <= 1"');
  if (cuts.some((cut) => cut[0] !== cuts[0][0])) line.fail('the signs of a range must point the same way');
  const strict = cuts.map((cut) => cut.length === 1);
  if (cuts[0].startsWith('>')) {
    terms.reverse();
    strict.reverse();
  }

  if (terms.length === 2) {
    const [isLesserNew, isGreaterNew] = terms.map((term) => isNewName(term, own));
    if (isLesserNew === isGreaterNew)
      line.fail('one side must be a new variable', line.next, 'a constraint needs --given');
    const end = endOf(terms[isLesserNew ? 1 : 0], strict[0], own);
    const interval = isLesserNew ? intervalOf(MINUS_INFINITY, end) : intervalOf(end, INFINITY);
    return [{ name: nameOf(terms[isLesserNew ? 0 : 1]), interval }];
  }

  const middle = terms.slice(1, -1);
  if (!middle.every(isOneName))
    line.fail('a range has a variable between its ends', line.next, 'a constraint needs --given');
  const names = middle.map(nameOf);
  const least = endOf(terms[0], strict[0], own);
  const greatest = endOf(terms.at(-1)!, false, own);
  return names.map((name, i) => {
    const lo = i === 0 ? least : { value: names[i - 1], isOpen: strict[i] };
    const hi = { ...greatest, isOpen: greatest.isOpen || strict.slice(i + 1).includes(true) };
    return { name, interval: intervalOf(lo, hi) };
  });
}

function readRange(line: Line, own: OwnNames): NamedRange[] {
  const { parts } = line.split(['in']);
  if (parts.length === 2) return readMembership(parts, own);
  return ['{', GROUP.open].includes(line.next.text) ? readIterator(line, own) : readChain(line, own);
}

/** The ranges in a line. Each may use the variables of those before it. */
export function readRanges(line: Line, known: OwnNames): NamedRange[] {
  const own = new Map(known);
  const ranges: NamedRange[] = [];
  const items = line.split([',', ';', 'and', 'for', GAP]).parts.filter(({ tokens }) => tokens.length > 0);
  // Names such as the x of `x, y in [0, 1]`, which share the next range.
  let waiting: string[] = [];
  for (const [i, item] of items.entries()) {
    if (isOneName(item) && i < items.length - 1) {
      waiting.push(nameOf(item));
      continue;
    }
    const { next: first, tokens } = item;
    const found = readRange(item, own);
    const startsWithVariable = first.kind === 'name' && declaredName(item, first) === found[0].name;
    const endsInVariable = !startsWithVariable && item.split(RELATIONS).cuts.length === 1;
    const isBeforeComma = line.tokens[line.tokens.indexOf(tokens.at(-1)!) + 1]?.text === ',';
    // 0 < x, y < 1 may bound each variable on both sides, or on one.
    if ((endsInVariable && isBeforeComma) || (waiting.length > 0 && !startsWithVariable)) {
      line.fail('these ranges can be read in two ways', first, 'write them as in "x, y in (0, 1)"');
    }
    ranges.push(...waiting.map((name) => ({ name, interval: found[0].interval })), ...found);
    waiting = [];
    for (const { name } of ranges) own.set(name, 'variable');
  }
  if (ranges.length === 0) line.unexpected('a range');
  return ranges;
}
