// Decides which bars of |…| open and which close. If that can be done in two ways, as in |a|b|c|, the line is refused.
import { BAR, BRACKETS, CLOSING_BRACKETS, type Line, RELATIONS, type Token } from './line.ts';

/** No pair of bars spans one of these. */
const SEPARATORS = [...RELATIONS, ',', ';', '='];

const NEVER_START_A_FORMULA = [...CLOSING_BRACKETS, ...SEPARATORS, '', '+', '*', '/', '^', '²', '³'];

/** The positions of the bars, in sets that must pair among themselves. */
function setsOfBars(tokens: readonly Token[]): number[][] {
  const finished: number[][] = [];
  const open: number[][] = [[]];
  for (const [position, { text }] of tokens.entries()) {
    if (text === '|') open.at(-1)?.push(position);
    if (CLOSING_BRACKETS.includes(text) || SEPARATORS.includes(text)) finished.push(open.pop() ?? []);
    if (BRACKETS.has(text) || SEPARATORS.includes(text)) open.push([]);
  }
  return [...finished, ...open].filter((set) => set.length > 0);
}

/** For each of the bars so far, whether it opens. `count` readings have the same depth and the same last bar. */
interface Reading {
  readonly opens: readonly boolean[];
  readonly depth: number;
  readonly count: number;
}

/** More would only slow the search down. */
const MAX_DEPTH = 8;

type IsValue = (name: Token) => boolean;

/** What the bar at this position may do after a reading: open (true), close (false), both or neither. */
function choices(tokens: readonly Token[], position: number, { opens, depth }: Reading, isValue: IsValue): boolean[] {
  const before: Token | undefined = tokens[position - 1];
  const after = tokens[position + 1]?.text ?? '';
  const endsFormula = (token: Token): boolean => {
    if (token.text === '|') return !opens.at(-1);
    if (token.kind === 'name') return isValue(token);
    return token.kind === 'number' || [...CLOSING_BRACKETS, '²', '³'].includes(token.text);
  };
  const mayClose = depth > 0 && endsFormula(before);
  // Nobody reads |x| - 2|y| as |x·|-2|·y|, nor the middle of |x||y| as two openings.
  if (mayClose && (after === '-' || after === '|')) return [false];
  const mayOpen = depth < MAX_DEPTH && !NEVER_START_A_FORMULA.includes(after);
  return [true, false].filter((choice) => (choice ? mayOpen : mayClose));
}

function pair(line: Line, positions: readonly number[], isValue: IsValue): readonly boolean[] {
  let readings: Reading[] = [{ opens: [], depth: 0, count: 1 }];
  for (const position of positions) {
    const longer = new Map<string, Reading>();
    for (const reading of readings) {
      for (const choice of choices(line.tokens, position, reading, isValue)) {
        const depth = reading.depth + (choice ? 1 : -1);
        const key = `${depth} ${choice}`;
        const count = reading.count + (longer.get(key)?.count ?? 0);
        longer.set(key, { opens: [...reading.opens, choice], depth, count });
      }
    }
    readings = [...longer.values()];
  }
  const balanced = readings.find(({ depth }) => depth === 0);
  const first = line.tokens[positions[0]];
  if (!balanced) line.fail('the bars do not pair up', first, 'write abs(…)');
  if (balanced.count > 1) line.fail('these bars can be read in two ways', first, 'write * or abs(…)');
  return balanced.opens;
}

/** The line with each bar as an opening or a closing bracket. `isValue` tells a variable from a function. */
export function withPairedBars(line: Line, isValue: IsValue): Line {
  const tokens = [...line.tokens];
  for (const positions of setsOfBars(tokens)) {
    const opens = pair(line, positions, isValue);
    for (const [i, position] of positions.entries()) {
      tokens[position] = { ...tokens[position], text: opens[i] ? BAR.open : BAR.close };
    }
  }
  return line.with(tokens);
}
