// What aligns or separates LaTeX formulas. It is dropped only where that cannot join two formulas into one.
import { CLOSING_BRACKETS, KEYWORDS, type Line, RELATIONS, STARTS_A_FACTOR, type Token } from './line.ts';

/** A wide space, an `&`, or the edge of a formula. One that is kept separates ranges, and is an error in a formula. */
export const GAP = '\\quad';

const NEW_ROW = '\\\\';

/** KaTeX hands these characters on, so they mark places in the text that it parses. */
const MARKS = { gap: '␠', newRow: '␤' };

/** The tokens that the marks become. */
export const LAYOUT_SYMBOLS = { [GAP]: MARKS.gap, [NEW_ROW]: MARKS.newRow };

const LABELS = /\\(label|tag)\{[^{}]*\}|\\(nonumber|notag)/g;

const LAYOUT =
  /\\\\|\$|&&?|\\[[\]()]|\\(begin|end)\{(equation|align|aligned|gather|multline|split|displaymath)\*?\}|(\\[ ;]|~)(\s*(\\[ ;]|~))+/g;

const SPECIAL_MARKS = new Map([
  ['&&', '∧'],
  [NEW_ROW, MARKS.newRow],
]);

const FINAL_PUNCTUATION = new RegExp(String.raw`(?<!\\|\\right)[.,;](?=[\s${MARKS.gap}${MARKS.newRow}]*$)`);

/** The text with its layout as marks, and without labels or a final full stop. Columns stay as they were. */
export function withLayoutMarked(source: string): string {
  return source
    .replace(LABELS, (label) => ' '.repeat(label.length))
    .replace(LAYOUT, (layout) => (SPECIAL_MARKS.get(layout) ?? MARKS.gap).padEnd(layout.length))
    .replace(FINAL_PUNCTUATION, ' ');
}

const isWord = ({ kind, text }: Token): boolean => ['name', 'number'].includes(kind) && !KEYWORDS.includes(text);

const endsFormula = (token: Token): boolean => isWord(token) || [...CLOSING_BRACKETS, '|'].includes(token.text);

const STARTS_A_FORMULA = [...STARTS_A_FACTOR, '|', '-', '_'];

const startsFormula = (token: Token): boolean => isWord(token) || STARTS_A_FORMULA.includes(token.text);

const hasRelation = (row: readonly Token[]): boolean => row.some(({ text }) => RELATIONS.includes(text));

/** In `a \le b \\ -c \le d`, the second row may continue the first, or be a formula of its own. */
function checkRows(line: Line): void {
  const rows: Token[][] = [[]];
  for (const token of line.tokens) {
    if (token.text === NEW_ROW) rows.push([]);
    else if (token.text !== GAP) rows.at(-1)!.push(token);
  }
  let followsRelation = false;
  for (const [i, row] of rows.entries()) {
    const [first] = row;
    const continuesSum = first?.text === '-' && !(followsRelation && hasRelation(row));
    if (i > 0 && first && startsFormula(first) && !continuesSum) {
      line.fail('give one formula at a time', first, 'or join the rows with \\land');
    }
    followsRelation ||= hasRelation(row);
  }
}

/** The tokens without the ends of rows, and with only those gaps that stand between two formulas. */
export function withoutLayout(line: Line): Token[] {
  checkRows(line);
  const kept: Token[] = [];
  let previous: Token | undefined;
  let gap: Token | undefined;
  for (const token of line.tokens) {
    if (token.text === GAP) {
      gap = token;
      continue;
    }
    if (gap && previous && endsFormula(previous) && startsFormula(token)) kept.push(gap);
    if (token.text !== NEW_ROW) kept.push(token);
    previous = token;
    gap = undefined;
  }
  return kept;
}
