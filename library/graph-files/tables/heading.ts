// What stands above the body of a table: titles, counts in words, and a header.
import { quote } from '../../../verifier/reading/json.ts';
import { expectInput } from '../../../verifier/refusal.ts';
import type { Counts } from '../counts.ts';
import { isWhole, looksNumeric } from '../labels.ts';
import type { Listing } from '../listing.ts';
import { HEADING_LINES } from '../source.ts';
import { countsInWords, countsOfRow } from './count-line.ts';
import { type Header, headerOf, TITLE } from './header.ts';
import type { Row, Table } from './row.ts';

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

/** Such as `a` or `Fe12`. */
const SHORT_LABEL = /^[a-z]{1,2}\d*$/i;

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

/** Whether words at the top name the columns, one each and perhaps with units. Only spaces part the words of a title. */
function isStrangeHeader({ cells }: Row, width: number | undefined, delimiter: string): boolean {
  const names = cells.filter((cell) => !cell.startsWith('('));
  return [cells.length, names.length].includes(width ?? 0) && (delimiter !== ' ' || !TITLE.test(cells.join(' ')));
}

/** Any comment above the edges may name the columns. */
function headerInComments(comments: readonly Row[], body: readonly Row[], asked?: string): Header | undefined {
  const headers = comments
    .filter(({ cells }) => cells.length === body.at(-1)?.cells.length)
    .flatMap((comment) => headerOf(comment, [], body, asked) ?? [])
    .filter(({ isGuess, names }) => !isGuess || names.includes(asked ?? ''));
  const last = headers.at(-1);
  const placesOf = ({ ends }: Header): string => ends.toSorted().join();
  const rival = headers.find((header) => placesOf(header) !== placesOf(last!));
  expectInput(
    !rival,
    `the comments on lines ${rival?.line} and ${last?.line} name the columns in two ways; remove one`,
  );
  return last;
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
      (row.cells.every(looksNumeric) ||
        row.cells.slice(0, 2).every((cell) => SHORT_LABEL.test(cell) || occursIn(body, [cell])));
    expectInput(!isEdge, `line ${row.line} looks like an edge, but stands above the header`);
    titles.push(row);
  }
  return { titles, counts, header, body };
}

/** `asked` is the user's `--weight`. */
export function splitTable({ rows, delimiter, comments = [] }: Table, asked?: string): Parts {
  for (const [i, row] of rows.slice(0, HEADING_LINES).entries()) {
    if (row.cells.slice(0, 2).every(looksNumeric)) continue;
    const body = rows.slice(i + 1);
    const above = rows.slice(0, i);
    const header = headerOf(row, above, body, asked);
    if (!header) continue;
    // A title may happen to hold "from" and "to". A header is followed by a row that is no header.
    const isTitle =
      body.length > 0 && headerOf(body[0], [], body.slice(1), asked) && body[0].cells.join() !== row.cells.join();
    if (!isTitle) return partsUnderHeader(above, header, body);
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
    else if (isStrangeHeader(row, width, delimiter)) strangeHeader = row;
    else titles.push(row);
    start++;
  }
  const body = start === 0 ? rows : rows.slice(start);
  const commentHeader = headerInComments(comments, body, asked);
  return { titles, counts, commentHeader, strangeHeader, body };
}

export function noteTitles(listing: Listing, titles: readonly Row[]): void {
  for (const { line, cells } of titles)
    listing.notes.add(`line ${line} is skipped as a title: ${quote(cells.join(' '))}`);
}

export function noteHeader(listing: Listing, { line, names, ends, isGuess }: Header): void {
  const text = quote(names.join(' ').trim());
  if (isGuess)
    listing.doubt(
      `the header on line ${line}, ${text}, names no two vertices, so this may be a table that is no graph`,
      `name the columns "source" and "target", or pass --format ${listing.settings.format} to take ${ends.map((column) => quote(names[column])).join(' and ')}`,
    );
  listing.notes.add(`line ${line} is read as the header: ${text}`);
}
