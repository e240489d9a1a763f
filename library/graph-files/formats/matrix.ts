// Adjacency matrices, perhaps with labels above the columns and beside the rows.
import { isDeepStrictEqual } from 'node:util';
import { quote } from '../../../verifier/reading/json.ts';
import { expectInput } from '../../../verifier/refusal.ts';
import { findEnds, roleOf } from '../column-names.ts';
import type { GraphFile } from '../graph-file.ts';
import { looksNumeric, vertexName, wholeNumber } from '../labels.ts';
import { type Listing, pairKey, weighted } from '../listing.ts';
import { HEADING_LINES } from '../source.ts';
import { noteTitles } from '../tables/heading.ts';
import type { Row } from '../tables/row.ts';

interface Layout {
  readonly rows: readonly Row[];
  /** 1 if each row starts with its label. */
  readonly margin: number;
  readonly labels: readonly string[];
  readonly titles: readonly Row[];
}

const isZero = (text: string): boolean => text === '0' || /^[-+]?(0+([.,]0*)?|[.,]0+)([eE][-+]?\d+)?$/.test(text);

/** Lists an entry of a matrix, unless it is 0. */
export function listEntry(listing: Listing, line: number, from: string, to: string, entry?: string): void {
  if (entry !== undefined && isZero(entry)) return;
  if (from === to)
    expectInput(
      false,
      `line ${line}: the diagonal of an adjacency matrix must be 0, but is not at the vertex ${quote(from)}`,
    );
  listing.edge(line, from, to, weighted(entry));
}

/** A matrix must be symmetric, or give one triangle. A difference in weights shows when the entries are merged. */
export function expectSymmetric(listing: Listing): void {
  const { edges } = listing;
  listing.isMirrored = true;
  listing.parallel = 'same direction';
  listing.weightPlace = "the matrix's entries";
  if (edges.length >= 2 * listing.pairCount) return;
  if (edges.every(({ u, v }) => u < v) || edges.every(({ u, v }) => u > v)) {
    listing.notes.add('the matrix gives one triangle, and is taken to be symmetric');
    return;
  }
  const listed = new Map<number, number>();
  for (const edge of edges) listed.set(pairKey(edge), (listed.get(pairKey(edge)) ?? 0) + 1);
  const { line, u, v } = edges.find((edge) => listed.get(pairKey(edge)) === 1)!;
  const [from, to] = [u, v].map((end) => quote(listing.labels[end]));
  expectInput(false, `line ${line}: the matrix is not symmetric: it has an entry from ${from} to ${to}, but none back`);
}

/** Whether a row may name the columns. Numbers do so only by counting them. */
function namesColumns({ cells }: Row, order: number): boolean {
  if (cells.length !== order) return false;
  if (findEnds(cells) && cells.some((cell) => cell.length > 1 && roleOf(cell) === 'weight')) return false;
  const first = wholeNumber(cells[0]);
  return cells.every((cell, i) => first <= 1 && wholeNumber(cell) === first + i) || !cells.some(looksNumeric);
}

/** The corner above the labels is no number. Otherwise the first row of any symmetric matrix would pass for a header. */
function repeatsLabels({ cells }: Row, labels: readonly string[]): boolean {
  const names = cells.length > labels.length && !looksNumeric(cells[0]) ? cells.slice(1) : cells;
  return isDeepStrictEqual(names.map(vertexName), labels);
}

/** The last rows as a square, if all that stands above them is a header, the order or a title. */
function layoutWith(all: readonly Row[], margin: number): Layout | undefined {
  const order = all.at(-1)!.cells.length - margin;
  if (order < 2 || all.length < order || all.length > order + HEADING_LINES) return undefined;
  const rows = all.slice(-order);
  const isEntries = ({ cells, fields, notation }: Row): boolean =>
    cells.length === order + margin &&
    !fields &&
    notation !== 'arrow' &&
    notation !== 'colon' &&
    cells.slice(margin, margin + 2).some(looksNumeric);
  if (!rows.every(isEntries)) return undefined;
  const above = all.slice(0, -order);
  const top = above.at(-1);
  let labels = rows.map(({ cells }, i) => (margin === 1 ? vertexName(cells[0]) : String(i)));
  if (margin === 1) {
    if (top && repeatsLabels(top, labels)) above.pop();
    else if (labels.some(looksNumeric) || top?.cells.length === order || top?.cells.length === order + 1)
      return undefined;
  } else if (top && namesColumns(top, order)) {
    labels = top.cells.map(vertexName);
    above.pop();
  }
  const isOrder = ({ cells }: Row): boolean => cells.length <= 2 && cells.every((cell) => wholeNumber(cell) === order);
  const titles = above.filter((row) => !isOrder(row));
  const isTitle = ({ cells }: Row): boolean => !cells.slice(0, 2).some(looksNumeric) && cells.length !== order + margin;
  return titles.every(isTitle) ? { rows, margin, labels, titles } : undefined;
}

const layoutOf = ({ table: { rows } }: GraphFile): Layout | undefined => layoutWith(rows, 1) ?? layoutWith(rows, 0);

/** Up to three columns, a square with a diagonal is an edge list and no faulty matrix. */
export function isMatrix(file: GraphFile): boolean {
  const layout = layoutOf(file);
  if (!layout) return false;
  const { rows, margin } = layout;
  return rows.length + margin > 3 || rows.every(({ cells }, i) => isZero(cells[margin + i]));
}

export function readMatrix(file: GraphFile, listing: Listing): void {
  const layout = layoutOf(file);
  const shape = `${file.table.rows.length} rows, and the last has ${file.table.rows.at(-1)!.cells.length} cells`;
  expectInput(layout !== undefined, `an adjacency matrix is a square of numbers, but the file has ${shape}`);
  const { rows, margin, labels, titles } = layout;
  noteTitles(listing, titles);
  rows.forEach(({ line }, i) => listing.declare(line, labels[i]));
  rows.forEach(({ line, cells }, i) =>
    labels.forEach((to, j) => listEntry(listing, line, labels[i], to, cells[margin + j])),
  );
  expectSymmetric(listing);
}
