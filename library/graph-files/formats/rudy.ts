// rudy, Gset and their kin: a count of the vertices and edges, and then an edge list.
import { expectInput, Refusal } from '../../../verifier/refusal.ts';
import { applyCounts, type Counts } from '../counts.ts';
import type { GraphFile } from '../graph-file.ts';
import { wholeNumber } from '../labels.ts';
import type { Listing } from '../listing.ts';
import { countLineOdds, countsOfRow, hasOnlyCounts } from '../tables/count-line.ts';
import { oddLabel } from '../tables/doubts.ts';
import { noteTitles } from '../tables/heading.ts';
import type { Row } from '../tables/row.ts';
import { listRows, oddWidths } from './edge-list.ts';

export const RUDY_EXTENSIONS = ['.mc', '.rud', '.rudy', '.gset'];

const isNamedRudy = ({ settings }: GraphFile): boolean => RUDY_EXTENSIONS.includes(settings.extension ?? '');

export function isRudy(file: GraphFile): boolean {
  const { header, counts, body } = file.parts;
  if (header || counts.length > 0 || body.length === 0 || body.at(-1)!.notation === 'colon') return false;
  if (countLineOdds(body) !== 'no') return true;
  const [n, m] = body[0].cells.map(wholeNumber);
  return isNamedRudy(file) && hasOnlyCounts(body[0]) && body[0].cells.length === 2 && n >= 2 && m <= n * (n - 1);
}

/** The counts may stand on two lines. */
function splitCounts([first, ...rest]: readonly Row[]): { counts: Counts; edges: readonly Row[] } {
  const counts = countsOfRow(first);
  const isOnTwoLines =
    first.cells.length === 1 && rest.length > 0 && rest[0].cells.length === 1 && hasOnlyCounts(rest[0]);
  if (!isOnTwoLines) return { counts, edges: rest };
  return { counts: { ...counts, edges: wholeNumber(rest[0].cells[0]) }, edges: rest.slice(1) };
}

/** A lone number counts the vertices or the edges. It must be just one of those, as nothing else shows a lost line. */
function settleLoneCount(listing: Listing, { line, vertices: count }: Counts): Counts {
  const greatest = Math.max(...listing.labels.map(wholeNumber));
  if (count === listing.labels.length || count === greatest + Number(listing.has('0')))
    return { line, vertices: count };
  if (count === listing.edges.length) return { line, edges: count };
  expectInput(count !== 0, `line ${line} has the count 0, but edges follow`);
  listing.doubt(
    `line ${line} has the number ${count}, which counts neither the vertices nor the edges that follow`,
    'pass --format rudy if it counts the vertices, and some have no edge',
  );
  return { line, vertices: count };
}

/** Counts that disagree with the body may be an edge after all. */
function applyCountsOrAdvise(listing: Listing, counts: Counts, { cells }: Row): void {
  try {
    applyCounts(listing, counts);
  } catch (error) {
    const mayBeEdge = !listing.settings.isFormatGiven && cells.length > 1 && cells[0] !== cells[1];
    if (!mayBeEdge || !(error instanceof Refusal)) throw error;
    throw new Refusal('error', `${error.message}; if line ${counts.line} is an edge, pass --format edgelist`);
  }
}

export function readRudy(file: GraphFile, listing: Listing): void {
  const { titles, commentHeader, strangeHeader, body } = file.parts;
  expectInput(
    body.length > 0 && hasOnlyCounts(body[0]),
    `line ${body[0]?.line ?? 1}: expected the rudy line "VERTICES EDGES"`,
  );
  noteTitles(listing, strangeHeader ? [...titles, strangeHeader] : titles);
  const { counts, edges } = splitCounts(body);
  if (!listing.settings.isFormatGiven && !isNamedRudy(file) && countLineOdds(body) === 'maybe') {
    const mismatch =
      counts.edges === edges.length ? '' : ` (then ${counts.edges} edges are announced, but ${edges.length} follow)`;
    const question = `line ${counts.line} is ambiguous: it may count the vertices and edges${mismatch}, or be an edge`;
    expectInput(false, `${question}; pass --format rudy or --format edgelist`);
  }
  const quoted = listRows(listing, edges, file.table.delimiter, commentHeader);
  if (counts.edges === undefined) applyCounts(listing, settleLoneCount(listing, counts));
  else applyCountsOrAdvise(listing, counts, body[0]);
  for (const question of [oddLabel(listing, quoted), oddWidths(edges, file)]) if (question) listing.doubt(question);
}
