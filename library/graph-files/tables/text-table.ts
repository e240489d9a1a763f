// Splits the lines of a file into the rows of a table.
import { expectInput } from '../../../verifier/refusal.ts';
import { parseLiteral } from '../literals/parser.ts';
import { fieldsOf, isList, isMapping, textOf, type Value } from '../literals/value.ts';
import {
  allLines,
  dataLines,
  firstLines,
  isComment,
  limitEntries,
  limitLines,
  type Line,
  type Source,
} from '../source.ts';
import type { Field } from '../weights.ts';
import { arrowParts, colonParts, type Dialect, findDialect } from './dialect.ts';
import { mask, type Masked, QUOTE, unmask } from './masking.ts';
import { type Row, rowOfValues, type Table } from './row.ts';

const SAMPLE_LINES = 50;

const isGroup = (cell: string): boolean => /^(\(.*\)|\[.*\]|\{.*\})$/.test(cell);

/** Without the punctuation that may end a line, or stand before the weight in `0 1: 2.5`. */
function maskedLine(line: Line): Masked {
  const { text, hidden } = mask(line);
  const bare = /[,;]$/.test(text) && !/[,;]/.test(text.slice(0, -1)) ? text.slice(0, -1) : text;
  return { text: bare.replace(/^([^\s,:]+)([\s,] ?)([^\s,:]+) ?: ?(?=[-+.\d][^:]*$)/, '$1$2$3$2'), hidden };
}

/** A cell such as `weight=2` or `[J=2, color=red]`. */
function assignedFields(cell: string): Field[] | undefined {
  const parts = cell.replace(/^[[(](.*)[\])]$/, '$1').split(',');
  const found = parts.map((part) => /^ ?([\p{L}_][\p{L}\d_]*) ?= ?"?([^"=]*)"?$/u.exec(part));
  return found.every(Boolean) ? found.map((match) => [match![1], match![2]]) : undefined;
}

/** The rows of a line that starts with brackets. */
function bracketRows(line: number, values: readonly Value[]): Row[] {
  // Two groups are the ends of an edge, as in NetworkX's grids. One, or more than two, are whole edges.
  if (values.length === 2 || !values.every(isList)) return [rowOfValues(line, values)];
  if (values.length === 1 && values[0].items.length > 2 && values[0].items.every(isList))
    return bracketRows(line, values[0].items);
  return values.map(({ items }) => rowOfValues(line, items));
}

/** Reads the brackets and the named fields among the cells of a line. */
function structuredRows(row: Row, groupsAreLabels = false): Row[] {
  const { line, notation } = row;
  const values: Value[] = [];
  const fields: Field[] = [];
  for (const cell of row.cells) {
    const assigned = values.length >= 2 && notation !== 'colon' ? assignedFields(cell) : undefined;
    if (assigned) fields.push(...assigned);
    else values.push(isGroup(cell) ? parseLiteral({ text: cell, firstLine: line }) : cell);
  }
  const [first, second] = values;
  const isKeyedEdge = notation === 'colon' && values.length === 2 && isList(first) && !isList(second);
  if (!groupsAreLabels && fields.length === 0 && isList(first) && (notation === 'plain' || isKeyedEdge))
    return bracketRows(line, values);
  if (notation === 'colon' && values.length === 2 && isList(second) && !row.cells[1].startsWith('('))
    return [{ ...row, cells: [first, ...second.items].map(textOf) }];

  const last = values.at(-1);
  const hasDictionary = isMapping(last) && values.length > 1;
  if (hasDictionary) fields.push(...fieldsOf(last));
  // A weight may stand in brackets of its own.
  const cellOf = (value: Value, i: number): string =>
    textOf(i === 2 && isList(value) && value.items.length === 1 ? value.items[0] : value);
  const cells = (hasDictionary ? values.slice(0, -1) : values).map(cellOf);
  return [{ ...row, cells, fields: hasDictionary || fields.length > 0 ? fields : undefined }];
}

function plainParts(text: string, delimiter: string): string[] {
  const parts = delimiter === ' ' ? text.split(/\s+/) : text.split(delimiter).map((part) => part.trim());
  while (parts.at(-1) === '') parts.pop();
  return parts;
}

/** Most lines of a large file are such, and need none of the slow steps. */
const BARE_NUMBERS = /^\d[\d. ]*$/;

function rowsOfLine(line: Line, dialect: Dialect, groupsAreLabels: boolean): Row[] {
  if (dialect.delimiter === ' ' && BARE_NUMBERS.test(line.text) && !line.text.includes('  '))
    return [{ line: line.number, cells: line.text.split(' '), notation: 'plain', isQuoted: false }];
  const { text, hidden } = maskedLine(line);
  const { number } = line;
  const isQuoted = text.includes(QUOTE);
  const arrows = dialect.notation === 'arrow' ? arrowParts(text) : undefined;
  const keyed = dialect.notation === 'colon' ? colonParts(text) : undefined;
  const cells = unmask(
    arrows?.flatMap((part) => part.split('→')) ?? keyed ?? plainParts(text, dialect.delimiter),
    hidden,
  );
  if (arrows && arrows[1]?.includes('→'))
    return arrows.flatMap((_, e) =>
      structuredRows({ line: number, cells: cells.slice(2 * e, 2 * e + 2), notation: 'arrow', isQuoted }),
    );
  if (cells.every((cell) => cell === '')) return [];
  const row: Row = { line: number, cells, notation: arrows || keyed ? dialect.notation : 'plain', isQuoted };
  const hasStructure =
    (hidden.length > 0 || text.includes('=')) && cells.some((cell) => isGroup(cell) || cell.includes('='));
  return hasStructure ? structuredRows(row, groupsAreLabels) : [row];
}

/** Without the columns at the left that are empty throughout. */
function withoutMargin(rows: Row[]): Row[] {
  let margin = Infinity;
  for (const { cells } of rows) margin = Math.min(margin, Math.max(0, cells.findIndex(Boolean)));
  return margin === 0 ? rows : rows.map((row) => ({ ...row, cells: row.cells.slice(margin) }));
}

/** The names in a comment such as `# columns = [i, j, J (meV)]`. */
function commentRow({ number, text }: Line, { delimiter }: Dialect): Row {
  const names = text
    .slice(0, 1000)
    .replace(/^[#%/\s]+([^:=]{1,30}[:=]|(columns|fields|format)\b)?/i, '')
    .trim()
    .replace(/^[[(](.*)[\])]$/, '$1')
    .replace(/\([^()]*\)|\[[^[\]]*\]|["'<>]|[\s#.=-]{1,200}$/g, '')
    .trim();
  const cells = names.includes(',') || delimiter === ' ' ? names.split(/[\s,;|]+/) : plainParts(names, delimiter);
  return { line: number, cells: cells.length > 1 ? cells : names.split(/\s+/), notation: 'plain' };
}

/** They may also follow a title or a count line. */
function commentsAtTop(source: Source, dialect: Dialect): Row[] {
  const comments: Line[] = [];
  let rows = 0;
  for (const line of allLines(source)) {
    if (isComment(line)) comments.push(line);
    else if (++rows === 2) break;
    if (comments.length > 2 * SAMPLE_LINES) comments.splice(SAMPLE_LINES, 1);
  }
  return comments.map((line) => commentRow(line, dialect));
}

/** In an adjacency list each `(0, 1)` is a vertex. Elsewhere it may be an edge. */
export function textTable(source: Source, groupsAreLabels: boolean): Table {
  const sample = firstLines(source, SAMPLE_LINES);
  const declared = /^"?sep=(.?)"?$/i.exec(sample[0].text);
  const dialect: Dialect = declared
    ? { delimiter: declared[1] || '\t', notation: 'plain' }
    : findDialect(sample.map((line) => maskedLine(line).text));
  limitLines(source);
  const rows: Row[] = [];
  const indented: [index: number, tabs: number][] = [];
  for (const line of dataLines(source)) {
    if (declared && line.number === sample[0].number) continue;
    for (const row of rowsOfLine(line, dialect, groupsAreLabels)) {
      if (line.tabs > 0 && dialect.delimiter === '\t') indented.push([rows.length, line.tabs]);
      rows.push(row);
      limitEntries(rows.length);
    }
  }
  expectInput(rows.length > 0, 'the file holds no graph');
  // Leading tabs are empty cells where the row is short of cells without them.
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  for (const [index, tabs] of indented) {
    const { cells } = rows[index];
    if (cells.length + tabs === width)
      rows[index] = { ...rows[index], cells: [...Array<string>(tabs).fill(''), ...cells] };
  }
  return { rows: withoutMargin(rows), delimiter: dialect.delimiter, comments: commentsAtTop(source, dialect) };
}
