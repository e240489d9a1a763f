// Adjacency lists: in each row a vertex and then its neighbours, as `1: 2 5` or as NetworkX's `1 2 5`.
import { expectInput } from '../../../verifier/refusal.ts';
import { LIMITS } from '../../../verifier/reading/limits.ts';
import { agreedCounts, applyCounts } from '../counts.ts';
import type { GraphFile } from '../graph-file.ts';
import { isInteger, vertexName } from '../labels.ts';
import { atLine, type Listing } from '../listing.ts';
import { countsOfRow, hasOnlyCounts } from '../tables/count-line.ts';
import { oddLabel, oddWord } from '../tables/doubts.ts';
import { noteTitles } from '../tables/heading.ts';
import type { Row } from '../tables/row.ts';

const hasColons = ({ table }: GraphFile): boolean => table.rows.at(-1)!.notation === 'colon';

/** Whether each vertex has a row of its own, and each edge is given at both ends, or else some row has only its vertex. */
function isWholeList(rows: readonly Row[]): boolean {
  if (rows.length < 2 || rows.length > LIMITS.vertices) return false;
  const [first, ...rest] = rows.map(({ cells }) => cells.length);
  // Those are edges, perhaps under a count line.
  if (first <= 2 && rest.every((width) => width === rest[0] && width >= 2)) return false;
  const neighbours = new Map(rows.map(({ cells }) => [cells[0], new Set(cells.slice(1))]));
  const all = (test: (vertex: string, neighbour: string) => unknown): boolean =>
    [...neighbours].every(([vertex, others]) => [...others].every((other) => test(vertex, other)));
  if (neighbours.size < rows.length || !all((_, other) => neighbours.has(other))) return false;
  const widths = [first, ...rest];
  if (widths.includes(1)) return widths.some((width) => width > 1);
  return all((vertex, other) => neighbours.get(other)!.has(vertex));
}

export function isAdjacencyList(file: GraphFile): boolean {
  const { rows } = file.table;
  if (rows.some(({ fields }) => fields)) return false;
  return hasColons(file) || isWholeList(rows) || (file.isNamedAdjacencyList && !file.parts.header);
}

/** Rows such as `source: 0` or `e1: 0 1` have the look of an adjacency list, but what they list are no neighbours. */
export function doubtKeys(listing: Listing, keys: readonly string[]): void {
  const isKey = new Set(keys);
  const others = listing.labels.filter((label) => !isKey.has(label));
  const keysAreListed = listing.edges.some(({ v }) => isKey.has(listing.labels[v]));
  if (keysAreListed || others.length === 0 || listing.labels.every(isInteger)) return;
  listing.doubt('no key is among the neighbours, so the keys may be names of fields or of edges, and not vertices');
}

/** Each row has a key and then what it lists. Numbered edges, and lists that are filled up with 0, look the same. */
export function doubtLists(listing: Listing, rows: readonly (readonly string[])[]): void {
  const width = rows[0]?.length;
  const isOneWay = listing.edges.length < 2 * listing.pairCount;
  if (!rows.some(([key]) => key === '0') && rows.some((row) => row.length > 2 && row.at(-1) === '0'))
    listing.doubt('0 ends a list and has none of its own, so it may be an end mark and no vertex');
  else if (isOneWay && rows.length > 1 && [3, 4].includes(width) && rows.every(({ length }) => length === width))
    listing.doubt(`each key has ${width - 1} entries, so the keys may number the edges, and be no vertices`);
}

export function readAdjacencyList(file: GraphFile, listing: Listing): void {
  let { rows } = file.table;
  const counts = [];
  if (hasColons(file)) {
    const { titles, strangeHeader, body } = file.parts;
    noteTitles(listing, strangeHeader ? [...titles, strangeHeader] : titles);
    counts.push(...file.parts.counts);
    rows = hasOnlyCounts(body[0]) ? body.slice(1) : body;
    if (rows !== body) counts.push(countsOfRow(body[0]));
  }
  listing.isMirrored = true;
  const quoted = new Set<string>();
  for (const { line, cells, fields, notation, isQuoted } of rows) {
    expectInput(!fields && cells.length > 0, `line ${line}: expected a vertex and its neighbours`);
    expectInput(
      notation === 'colon' || !hasColons(file),
      `line ${line}: expected a vertex, a colon and the neighbours`,
    );
    const [vertex, ...neighbours] = cells.map((cell) => listing.labelOfCell(cell));
    atLine(line, () => listing.vertex(vertex));
    for (const neighbour of neighbours) listing.edge(line, vertex, neighbour);
    if (isQuoted) for (const label of [vertex, ...neighbours]) quoted.add(label);
  }
  for (const question of [oddLabel(listing, quoted), oddWord(listing)]) if (question) listing.doubt(question);
  doubtKeys(
    listing,
    rows.map(({ cells }) => vertexName(cells[0])),
  );
  if (hasColons(file) || rows.length < listing.labels.length)
    doubtLists(
      listing,
      rows.map(({ cells }) => cells),
    );
  for (const announced of agreedCounts(counts)) applyCounts(listing, announced);
}
