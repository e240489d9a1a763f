// Rows that list the neighbours of the first vertex, of the second and so on: bare, or under the header of METIS.
import { LIMITS } from '../../../verifier/reading/limits.ts';
import { quote } from '../../../verifier/reading/json.ts';
import { expectInput } from '../../../verifier/refusal.ts';
import { applyCounts } from '../counts.ts';
import type { GraphFile } from '../graph-file.ts';
import { isWhole, vertexName, wholeNumber } from '../labels.ts';
import { atLine, type Listing, weighted } from '../listing.ts';
import { allLines, isComment, words } from '../source.ts';

/** Only its symmetry tells this layout from others, so each edge must stand at both of its ends. */
function expectBothEnds(listing: Listing): void {
  const arcs = new Set(listing.edges.map(({ u, v }) => u * LIMITS.vertices + v));
  const lone = listing.edges.find(({ u, v }) => !arcs.has(v * LIMITS.vertices + u));
  if (lone) {
    const [from, to] = [lone.u, lone.v].map((end) => quote(listing.labels[end]));
    expectInput(false, `line ${lone.line}: the vertex ${from} lists ${to}, which does not list it`);
  }
  listing.isMirrored = true;
  listing.parallel = 'same direction';
}

function listNeighbour(listing: Listing, line: number, vertex: number, cell: string, weight?: string): void {
  const neighbour = vertexName(cell);
  if (!listing.has(neighbour)) expectInput(false, `line ${line}: there is no vertex ${quote(cell)}`);
  listing.edge(line, String(vertex), neighbour, weighted(weight));
}

export const areNeighbourRows = ({ table: { rows } }: GraphFile): boolean =>
  rows.length <= LIMITS.vertices &&
  rows.some(({ cells }) => cells.length > 1) &&
  rows.every(
    ({ cells, fields, notation }) => !fields && ['plain', 'brackets'].includes(notation) && cells.every(isWhole),
  );

export function readNeighbourRows({ table: { rows } }: GraphFile, listing: Listing): void {
  const first = rows.some(({ cells }) => cells.some((cell) => wholeNumber(cell) === rows.length)) ? 1 : 0;
  listing.numberVertices(rows.length, first);
  for (const [i, { line, cells }] of rows.entries())
    for (const cell of cells) listNeighbour(listing, line, first + i, cell);
  expectBothEnds(listing);
}

interface MetisHeader {
  readonly vertices: number;
  readonly edges: number;
  /** How many numbers at the start of a row are about its vertex. */
  readonly skipped: number;
  /** 2 if each neighbour is followed by a weight. */
  readonly step: number;
}

/** `n m [fmt [ncon]]`. The digits of fmt say whether there are vertex sizes, vertex weights and edge weights. */
function metisHeader({ opening }: GraphFile): MetisHeader | undefined {
  const found = /^(\d+) (\d+)(?: ([01]{1,3})(?: (\d+))?)?$/.exec(words(opening[0]).join(' '));
  if (!found) return undefined;
  const [sizes, vertexWeights, edgeWeights] = Array.from((found[3] ?? '').padStart(3, '0'), Number);
  const skipped = sizes + vertexWeights * Number(found[4] ?? 1);
  return { vertices: Number(found[1]), edges: Number(found[2]), skipped, step: 1 + edgeWeights };
}

export function isMetis(file: GraphFile): boolean {
  const header = metisHeader(file);
  if (!header || file.isLiteral) return false;
  const { vertices, edges, skipped, step } = header;
  const { rows } = file.table;
  if (rows.length < 2 || rows.length > vertices + 1) return false;
  const cells = rows.slice(1).reduce((sum, row) => sum + row.cells.length, 0);
  // Under its own extension, a file with a row for each vertex is METIS even if it has lost a number.
  const isNamed =
    file.settings.extension === '.metis' ||
    (file.settings.extension === '.graph' &&
      edges !== vertices &&
      rows.length === vertices + 1 &&
      edges >= vertices - 1);
  return isNamed || cells === vertices * skipped + 2 * edges * step;
}

export function readMetis(file: GraphFile, listing: Listing): void {
  const header = metisHeader(file);
  const headerLine = file.opening[0].number;
  expectInput(header !== undefined, `line ${headerLine}: expected the METIS line "VERTICES EDGES [FORMAT]"`);
  const { vertices, edges, skipped, step } = header;
  atLine(headerLine, () => listing.numberVertices(vertices, 1));
  listing.weightPlace = 'the number after each neighbour';
  if (skipped > 0) listing.notes.add('the weights of the vertices are ignored');
  let comments = 0;
  for (const line of allLines(file)) {
    if (line.number <= headerLine) continue;
    if (isComment(line)) {
      comments++;
      continue;
    }
    // A blank line is a vertex with no neighbour.
    const vertex = line.number - headerLine - comments;
    expectInput(vertex <= vertices, `line ${line.number}: there are more rows than the ${vertices} vertices announced`);
    const cells = words(line).slice(skipped);
    expectInput(cells.length % step === 0, `line ${line.number}: a neighbour has no weight`);
    for (let i = 0; i < cells.length; i += step)
      listNeighbour(listing, line.number, vertex, cells[i], step === 2 ? cells[i + 1] : undefined);
  }
  expectBothEnds(listing);
  applyCounts(listing, { line: headerLine, edges });
}
