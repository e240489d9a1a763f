// Edge lists and CSV files: two vertices in each row, and perhaps a weight or other fields.
import { quote } from '../../../verifier/reading/json.ts';
import { expectInput } from '../../../verifier/refusal.ts';
import { plainName } from '../column-names.ts';
import { agreedCounts, applyCounts } from '../counts.ts';
import type { GraphFile } from '../graph-file.ts';
import { vertexName } from '../labels.ts';
import { type Listing, pairKey, weighted } from '../listing.ts';
import { isList } from '../literals/value.ts';
import { countLineOdds } from '../tables/count-line.ts';
import { oddLabel, oddRows, oddWord } from '../tables/doubts.ts';
import type { Header } from '../tables/header.ts';
import { noteHeader, noteTitles } from '../tables/heading.ts';
import type { Row } from '../tables/row.ts';
import type { Field } from '../weights.ts';

/** In a spreadsheet an empty cell is a missing weight, not a weight of 1. */
const mayOmitWeights = (delimiter: string): boolean => delimiter === ' ' || delimiter === '\t';

/** With no header, the third cell is the weight. In a wider table the columns go by their numbers, and the user picks. */
function fieldsByPosition(listing: Listing, rows: readonly Row[], delimiter: string): (row: Row) => readonly Field[] {
  const { weight } = listing.settings;
  const wide = rows.find(({ cells }) => cells.length > 3);
  const isPicked = /^\d+$/.test(weight ?? '');
  if (wide && !isPicked) {
    const fault = `line ${wide.line} has ${wide.cells.length} fields, where two vertices and a weight are expected`;
    const commas = delimiter === ',' ? 'with decimal commas, separate the fields by semicolons; otherwise ' : '';
    const advice = `${commas}pass --weight with the number of a column, or --format adjlist for an adjacency list`;
    expectInput(weight === 'none', `${fault}; ${advice}`);
    listing.doubt(fault);
  }
  listing.weightPlace = rows.some(({ cells }) => cells.length > 2) ? 'the third column' : undefined;
  const absent = listing.weightPlace && !mayOmitWeights(delimiter) ? '' : undefined;
  return ({ cells, fields }) => {
    if (!wide && !isPicked && !fields) return weighted(cells[2] ?? absent);
    return [...cells.slice(2).map((cell, i): Field => [String(i + 3), cell]), ...(fields ?? [])];
  };
}

function fieldsByName({ line, names, ends }: Header): (row: Row) => readonly Field[] {
  const columns = [...names.keys()].filter((column) => !ends.includes(column));
  return (row) => {
    if (row.cells.length > names.length)
      expectInput(
        false,
        `line ${row.line} has ${row.cells.length} fields, but the header on line ${line} has ${names.length}`,
      );
    if (ends.every((column) => row.cells[column] === names[column]))
      expectInput(false, `line ${row.line} repeats the header, so the file may hold several graphs`);
    // A dictionary takes the place of the last column.
    const given = row.fields ? columns.filter((column) => column < row.cells.length) : columns;
    return [...given.map((column): Field => [names[column], row.cells[column] ?? '']), ...(row.fields ?? [])];
  };
}

/** Two edges between the same vertices that have different keys, as NetworkX gives them, are parallel. */
function hasParallelKeys({ edges }: Listing): boolean {
  const column = edges[0]?.fields.findIndex(([name]) => plainName(name) === 'key') ?? -1;
  if (column < 0) return false;
  const keys = new Map<number, string | undefined>();
  for (const edge of edges) {
    const key = edge.fields[column]?.[1];
    if ((keys.get(pairKey(edge)) ?? key) !== key) return true;
    keys.set(pairKey(edge), key);
  }
  return false;
}

/** Lists the rows as edges, and returns the labels that stood in quotes. */
export function listRows(listing: Listing, rows: readonly Row[], delimiter = ' ', header?: Header): Set<string> {
  if (header) noteHeader(listing, header);
  const fieldsOf = header ? fieldsByName(header) : fieldsByPosition(listing, rows, delimiter);
  const quoted = new Set<string>();
  for (const row of rows) {
    const { line, cells } = row;
    const ends = (header?.ends ?? [0, 1]).map((column) => cells[column]);
    if (!ends.every(Boolean) || row.notation === 'colon')
      expectInput(false, `line ${line}: an edge needs two vertices, but this is ${quote(cells.join(delimiter))}`);
    const [from, to] = ends.map((cell) => listing.labelOfCell(cell));
    listing.edge(line, from, to, fieldsOf(row));
    if (row.isQuoted) quoted.add(from).add(to);
  }
  if (hasParallelKeys(listing)) listing.parallel = 'always';
  return quoted;
}

/** A row with no weight among rows with one has the weight 1, unless it is likelier to be something else. */
export function oddWidths(rows: readonly Row[], { text, table }: GraphFile): string | undefined {
  if (!mayOmitWeights(table.delimiter)) return undefined;
  const short = rows.filter(({ cells, fields }) => cells.length === 2 && !fields);
  const long = rows.filter(({ cells }) => cells.length === 3);
  if (short.length === 0 || long.length === 0) return undefined;
  if (short.length === 1 && short[0] === rows[0])
    return `line ${rows[0].line} has no weight, and may be a title or an edge`;
  if (short.length === 1 && short[0] === rows.at(-1) && !text.endsWith('\n'))
    return `the last line has no weight and no line end, so the file may be cut short`;
  const labels = new Set(rows.flatMap(({ cells }) => cells.slice(0, 2).map(vertexName)));
  const isOnePerVertex = new Set(rows.map(({ cells }) => cells[0])).size === rows.length;
  const mayBeVertex = (cell: string): boolean =>
    labels.has(cell) || (/^\d+$/.test(cell) && Number(cell) <= labels.size + long.length);
  if (!isOnePerVertex || !long.every(({ cells }) => mayBeVertex(cells[2]))) return undefined;
  return `line ${long[0].line} may give a weight, or a second neighbour (for that, pass --format adjlist)`;
}

/** Signs that the first or the third column is a serial number or a key. */
function oddColumns(rows: readonly Row[]): string | undefined {
  const allAre = (test: (cells: readonly string[]) => boolean): boolean =>
    rows.length > 0 && rows.every(({ cells }) => test(cells));
  if (allAre(([first, second]) => /^\d+\.$/.test(first) && !second.includes('.')))
    return 'the first column may number the lines';
  if (allAre((cells) => cells.length === 3 && vertexName(cells[2]) === '0'))
    return 'the third column is 0 throughout, so it may be a key or a colour (for that, pass --weight none)';
  return undefined;
}

export function isEdgeList(file: GraphFile): boolean {
  const { header, counts, body } = file.parts;
  if (body.at(-1)?.notation === 'colon') return false;
  // A grid under a name such as `adjacency` is no list of edges.
  if (file.isLiteral && !isList(file.literal)) return false;
  return header !== undefined || counts.length > 0 || countLineOdds(body) === 'no';
}

export function readEdgeList(file: GraphFile, listing: Listing): void {
  const { titles, counts, header, commentHeader, strangeHeader, body } = file.parts;
  noteTitles(listing, titles);
  if (strangeHeader) {
    const question = `the header on line ${strangeHeader.line}, ${quote(strangeHeader.cells.join(' '))}, names no two vertices, so this may be a table that is no graph`;
    listing.doubt(
      question,
      `name the columns "source" and "target", or pass --format ${listing.settings.format} to take the first two`,
    );
  }
  const columns = header ?? commentHeader;
  const quoted = listRows(listing, body, file.table.delimiter, columns);
  const mayBeCount = !header && counts.every(({ edges }) => edges === undefined) && countLineOdds(body) !== 'no';
  const questions = [
    oddLabel(listing, quoted),
    oddWord(listing),
    mayBeCount && `line ${body[0].line} is read as an edge, though it may count the vertices and edges`,
    !columns && oddRows(listing),
    !columns && listing.settings.weight !== 'none' && oddColumns(body),
    !columns && oddWidths(body, file),
  ];
  for (const question of questions) if (question) listing.doubt(question);
  for (const announced of agreedCounts(counts)) applyCounts(listing, announced);
}
