// The text of a graph file, line by line.
import { LIMITS } from '../../verifier/reading/limits.ts';
import { expectInput } from '../../verifier/refusal.ts';

/** A graph's text, and where it starts in its file. */
export interface Source {
  readonly text: string;
  readonly firstLine: number;
}

export interface Line {
  readonly number: number;
  /** Without white space at either end. */
  readonly text: string;
  /** The tabs before the text, which may stand for empty cells. */
  readonly tabs: number;
}

/** Titles, headers and count lines are looked for in this many lines. */
export const HEADING_LINES = 8;

/** What a spreadsheet writes in a cell that has no value, or that is too narrow for it. */
export const CELL_ERROR = /^#(DIV\/0!|N\/A|[A-Z]+[!?]|#{2,}(?=[,;\t]\d))/;

export const isComment = ({ text }: Line): boolean => /^([#%]|\/\/)/.test(text) && !CELL_ERROR.test(text);

/** Lazily, so that a reader can stop at a limit. Blank lines are left out. */
export function* allLines({ text, firstLine }: Source): Generator<Line> {
  for (let start = 0, number = firstLine; start < text.length; number++) {
    const newline = text.indexOf('\n', start);
    const end = newline < 0 ? text.length : newline;
    const line = text.slice(start, end);
    const trimmed = line.trim();
    if (trimmed !== '') yield { number, text: trimmed, tabs: line[0] === '\t' ? /^\t+/.exec(line)![0].length : 0 };
    start = end + 1;
  }
}

export function* dataLines(source: Source): Generator<Line> {
  for (const line of allLines(source)) if (!isComment(line)) yield line;
}

export function firstLines(source: Source, count: number): Line[] {
  const lines: Line[] = [];
  for (const line of dataLines(source)) if (lines.push(line) === count) break;
  return lines;
}

/** The words of a line, without a comment at its end. */
export const words = ({ text }: Line): string[] =>
  text
    .replace(/(#|\s%\s|\s\/\/).*/, '')
    .trim()
    .split(/\s+/);

/** Gives the line of an offset. The offsets must not fall, so that the whole text is counted once. */
export function lineFinder({ text, firstLine }: Source): (offset: number) => number {
  let cursor = 0;
  let line = firstLine;
  return (offset) => {
    for (; cursor < offset; cursor++) if (text[cursor] === '\n') line++;
    return line;
  };
}

/** Bounds what a reader holds in memory. There is room to list every vertex, and every edge twice in both directions. */
export function limitEntries(count: number): void {
  const limit = 4 * LIMITS.edges + LIMITS.vertices;
  if (count > limit)
    expectInput(false, `the file lists more than ${limit} entries, and a graph may have ${LIMITS.edges} edges`);
}

/** Counting the lines is far quicker than splitting them, and holds none in memory. */
export function limitLines(source: Source): void {
  const lines = dataLines(source);
  for (let count = 1; !lines.next().done; count++) limitEntries(count);
}
