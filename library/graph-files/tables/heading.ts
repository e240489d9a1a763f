// What stands above the body of a table: titles, counts in words, and a header.
import { quote } from '../../../verifier/reading/json.ts';
import { expectInput } from '../../../verifier/refusal.ts';
import { type Ends, endsBySynonym, findEnds, roleOf } from '../column-names.ts';
import type { Counts } from '../counts.ts';
import { isWhole, looksNumeric } from '../labels.ts';
import type { Listing } from '../listing.ts';
import { HEADING_LINES } from '../source.ts';
import { isSameField, WEIGHT } from '../weights.ts';
import { countsInWords, countsOfRow } from './count-line.ts';
import type { Row, Table } from './row.ts';

export interface Header {
  readonly line: number;
  readonly names: readonly string[];
  readonly ends: Ends;
}

export interface Parts {
  readonly titles: readonly Row[];
  readonly counts: readonly Counts[];
  /** A row that names the two vertices' columns. */
  readonly header?: Header;
  /** A comment that does. */
  readonly commentHeader?: Header;
  /** A row of words, one for each column, that does not say which are the vertices. */
  readonly strangeHeader?: Row;
  readonly body: readonly Row[];
}

const TITLE_WORD = /\b(graph|edges?|list|network|lattice|bonds|couplings|instance|vertices|nodes)\b/i;

/** `q` for `q12`. All single letters are alike. */
const shapeOf = (label: string): string =>
  label.length === 1 ? label.replace(/\p{L}/u, 'a') : label.replace(/\d+$/, '0');

/** Whether the labels in the body include one of these names, or look like them. */
function couldBeLabels(names: readonly string[], header: Row, body: readonly Row[], columns: Ends): boolean {
  const shapes = names.map(shapeOf);
  const others = body.filter(({ cells }) => cells.join() !== header.cells.join());
  return (
    others.length === 0 ||
    others.some(({ cells }) => columns.some((column) => shapes.includes(shapeOf(cells[column] ?? ''))))
  );
}

/** Two columns of any names, and then one that is named as a weight. */
function endsBeforeWeight(names: readonly string[], asked?: string): Ends | undefined {
  const columns = [...names.keys()].filter((i) => roleOf(names[i]) !== 'never');
  const last = names[columns[2]];
  const isWeight = columns.length === 3 && (roleOf(last) === 'weight' || isSameField(last, asked ?? ''));
  return isWeight ? [columns[0], columns[1]] : undefined;
}

function headerOf(row: Row, body: readonly Row[], asked?: string): Header | undefined {
  const { line, cells: names } = row;
  if (row.notation !== 'plain' || row.fields) return undefined;
  // pandas numbers the columns of a frame that has no names, and leaves the index's cell empty.
  if (/^,0,1(,2)?$/.test(names.join()))
    return { line, names: ['', 'u', 'v', WEIGHT].slice(0, names.length), ends: [1, 2] };
  if (names.some(looksNumeric)) return undefined;
  const ends = findEnds(names) ?? endsBeforeWeight(names, asked);
  if (!ends) return undefined;
  const isPlain =
    endsBySynonym(names) || (names.length > 2 && body.some(({ cells }) => cells.slice(2).some(looksNumeric)));
  const endNames = ends.map((column) => names[column]);
  return isPlain || !couldBeLabels(endNames, row, body, ends) ? { line, names, ends } : undefined;
}

const occursIn = (rows: readonly Row[], labels: readonly string[]): boolean =>
  rows.some(({ cells }) => labels.includes(cells[0]) || labels.includes(cells[1]));

/** Whether a row at the top is words. One that could be an edge like those below never is. */
function isProse({ cells, notation, fields }: Row, below: readonly Row[]): boolean {
  const last = below.at(-1);
  if (!last || notation !== 'plain' || fields || cells.slice(0, 2).every(looksNumeric)) return false;
  if (
    occursIn(
      below,
      cells.slice(0, 2).filter((cell) => !looksNumeric(cell)),
    )
  )
    return false;
  if (cells.length === 1 || last.notation !== 'plain') return true;
  if (cells.length > 2) return !looksNumeric(cells[2]);
  const isNumericColumn = (column: number): boolean => below.every((row) => looksNumeric(row.cells[column] ?? ''));
  return !cells.some(looksNumeric) && (last.cells.slice(0, 2).every(looksNumeric) || [0, 1].some(isNumericColumn));
}

function partsUnderHeader(above: readonly Row[], header: Header, body: readonly Row[]): Parts {
  const titles: Row[] = [];
  const counts: Counts[] = [];
  for (const row of above) {
    const found =
      countsInWords(row) ?? (row.cells.length <= 2 && row.cells.every(isWhole) ? countsOfRow(row) : undefined);
    if (found) {
      counts.push(found);
      continue;
    }
    const isEdge =
      row.cells.length > 1 &&
      (row.cells.every(looksNumeric) || row.cells.slice(0, 2).every((cell) => occursIn(body, [cell])));
    expectInput(!isEdge, `line ${row.line} looks like an edge, but stands above the header`);
    titles.push(row);
  }
  return { titles, counts, header, body };
}

/** `asked` is the user's `--weight`. */
export function splitTable({ rows, comment }: Table, asked?: string): Parts {
  for (const [i, row] of rows.slice(0, HEADING_LINES).entries()) {
    if (row.cells.slice(0, 2).every(looksNumeric)) continue;
    const body = rows.slice(i + 1);
    const header = headerOf(row, body, asked);
    // A title may happen to hold "from" and "to". A header is followed by a row that is no header, and as wide or nearly.
    const isTitle =
      body.length > 0 && headerOf(body[0], body.slice(1), asked) && body[0].cells.join() !== row.cells.join();
    if (header && !isTitle) return partsUnderHeader(rows.slice(0, i), header, body);
  }
  const titles: Row[] = [];
  const counts: Counts[] = [];
  let strangeHeader: Row | undefined;
  let start = 0;
  const width = rows.at(-1)?.cells.length;
  for (const row of rows.slice(0, HEADING_LINES)) {
    const found = countsInWords(row);
    if (found) counts.push(found);
    else if (!isProse(row, rows.slice(start + 1))) break;
    else if (row.cells.length === width && !TITLE_WORD.test(row.cells.join(' '))) strangeHeader = row;
    else titles.push(row);
    start++;
  }
  const body = start === 0 ? rows : rows.slice(start);
  const commentHeader = comment && comment.cells.length === width ? headerOf(comment, body, asked) : undefined;
  return { titles, counts, commentHeader, strangeHeader, body };
}

export function noteTitles(listing: Listing, titles: readonly Row[]): void {
  for (const { line, cells } of titles)
    listing.notes.add(`line ${line} is skipped as a title: ${quote(cells.join(' '))}`);
}
