// Results laid out in columns, for a terminal or a pipe.
import type { Verdict } from '../../verifier/result.ts';
import { type AnyResult, type DetailOptions, detailRows, type Row } from './details.ts';
import { printable } from './printable.ts';

/** Where the text goes. */
export type Screen = Pick<NodeJS.WriteStream, 'isTTY' | 'columns'>;

const VERDICT_WIDTH = 11;
const LABEL_WIDTH = 12;
const INDENT = ' '.repeat(VERDICT_WIDTH);

const ANSI_COLOURS: Record<Verdict, number> = { verified: 32, refuted: 31, rejected: 31, error: 31, undecided: 33 };

function verdictColumn(verdict: Verdict, screen: Screen): string {
  const isPlain = !screen.isTTY || Boolean(process.env.NO_COLOR) || process.env.TERM === 'dumb';
  const word = isPlain ? verdict : `\x1b[1;${ANSI_COLOURS[verdict]}m${verdict}\x1b[0m`;
  return word + INDENT.slice(verdict.length);
}

/** For text that starts at column `indent`. In a terminal it breaks at spaces; in a pipe it stays one line. */
export function wrapped(text: string, indent: number, screen: Screen): string {
  const safe = printable(text);
  const width = Math.min(screen.columns || 80, 120) - indent;
  if (!screen.isTTY || width < 30) return safe;
  const fullLineOrRest = new RegExp(`(?=.{${width + 1}})(.{1,${width}}) |.+$`, 'gu');
  return safe.replace(fullLineOrRest, (rest, line?: string) => (line ? `${line}\n${' '.repeat(indent)}` : rest));
}

function block(verdict: Verdict, lines: readonly string[], rows: readonly Row[], screen: Screen): string {
  const rowLines = rows.map(
    ([label, value]) => label.padEnd(LABEL_WIDTH) + wrapped(value, VERDICT_WIDTH + LABEL_WIDTH, screen),
  );
  return `${verdictColumn(verdict, screen)}${[...lines, ...rowLines].join(`\n${INDENT}`)}\n`;
}

function headingOf({ id, place, name, file, line }: AnyResult): string | undefined {
  if (id) return `${id}: ${place}`;
  return name ?? file ?? (line ? `line ${line}` : undefined);
}

/** The verdict, the statement and the details. */
export function fullText(result: AnyResult, screen: Screen, options: DetailOptions): string {
  const heading = headingOf(result);
  const texts = heading ? [heading, result.statement] : [result.statement];
  const lines = texts.map((text) => wrapped(text, VERDICT_WIDTH, screen));
  return block(result.verdict, lines, detailRows(result, options), screen);
}

/** One line with the verdict, a label and a headline. A failure has its reason below. */
export function briefText({ verdict, reason }: AnyResult, label: string, headline: string, screen: Screen): string {
  const line = label + wrapped(headline, VERDICT_WIDTH + label.length, screen);
  return block(verdict, [line], reason ? [['reason', reason]] : [], screen);
}
