// Pajek: sections that start with `*Vertices`, `*Edges`, `*Arcs`, `*Edgeslist`, `*Arcslist` or `*Matrix`.
import { quote } from '../../../verifier/reading/json.ts';
import { expectInput } from '../../../verifier/refusal.ts';
import type { GraphFile } from '../graph-file.ts';
import { looksNumeric, vertexName, wholeNumber } from '../labels.ts';
import { atLine, type Listing, weighted } from '../listing.ts';
import { dataLines } from '../source.ts';
import { type Field, WEIGHT } from '../weights.ts';
import { expectSymmetric, listEntry } from './matrix.ts';

export const isPajek = ({ opening }: GraphFile): boolean => /^\*(network|vertices)\b/i.test(opening[0].text);

const cellsOf = (text: string): string[] =>
  (text.match(/"[^"]*"|\S+/g) ?? []).map((cell) => cell.replace(/^"(.*)"$/, '$1'));

/** Pajek's own letters. Its `w` is the width of the line. */
const PARAMETERS = new Map([
  ['c', 'color'],
  ['l', 'label'],
  ['w', 'width'],
]);

/** A weight, and then pairs of a name and a value. */
function edgeFields(line: number, cells: readonly string[]): Field[] {
  const hasWeight = cells.length % 2 === 1;
  expectInput(
    hasWeight || !looksNumeric(cells[0] ?? ''),
    `line ${line}: expected a weight, and then names with values`,
  );
  const fields = [...weighted(hasWeight ? cells[0] : undefined)];
  for (let i = Number(hasWeight); i < cells.length; i += 2)
    fields.push([PARAMETERS.get(cells[i]) ?? cells[i], cells[i + 1]]);
  return fields;
}

export function readPajek(file: GraphFile, listing: Listing): void {
  const sections: string[] = [];
  let matrixRows = 0;
  const vertex = (line: number, cell = ''): string => {
    const label = vertexName(cell);
    if (!listing.has(label))
      expectInput(false, `line ${line}: the vertex ${quote(cell)} is not one of 1 to ${listing.labels.length}`);
    return label;
  };
  for (const { number: line, text } of dataLines(file)) {
    const cells = cellsOf(text);
    const section = sections.at(-1);
    if (text.startsWith('*')) {
      const name = cells[0].slice(1).toLowerCase();
      expectInput(
        /^(network|vertices|(edges|arcs)(list)?|matrix)$/.test(name),
        `line ${line}: a graph has no section ${quote(cells[0])}`,
      );
      expectInput(
        !/^(network|vertices)$/.test(name) || !sections.includes('vertices'),
        `line ${line}: a second network starts here`,
      );
      sections.push(name);
      if (name !== 'vertices') continue;
      const count = wholeNumber(cells[1] ?? '');
      expectInput(count >= 0, `line ${line}: expected the number of vertices`);
      atLine(line, () => listing.numberVertices(count, 1));
    } else if (section === 'vertices') {
      listing.names.set(vertex(line, cells[0]), cells[1] ?? cells[0]);
    } else if (section === 'edges' || section === 'arcs') {
      listing.edge(line, vertex(line, cells[0]), vertex(line, cells[1]), edgeFields(line, cells.slice(2)));
    } else if (section === 'matrix') {
      matrixRows++;
      expectInput(cells.length === listing.labels.length, `line ${line}: a row needs an entry for each vertex`);
      const from = vertex(line, String(matrixRows));
      cells.forEach((entry, j) => listEntry(listing, line, from, String(j + 1), entry));
    } else {
      expectInput(section?.endsWith('list') === true, `line ${line}: expected a section such as *Vertices`);
      for (const cell of cells.slice(1)) listing.edge(line, vertex(line, cells[0]), vertex(line, cell));
    }
    if (section?.startsWith('arcs') && !text.startsWith('*')) listing.markDirected();
  }
  expectInput(
    sections.some((name) => !/^(network|vertices)$/.test(name)),
    'the file has no section of edges, so it may be cut short',
  );
  if (listing.edges.some(({ fields }) => fields[0]?.[0] === WEIGHT))
    listing.weightPlace = 'the number after the two vertices';
  // Each line under *Edges is an edge of its own. Arcs and lists may give both directions.
  listing.parallel = sections.includes('edges') ? 'always' : 'same direction';
  if (!sections.includes('matrix')) return;
  expectInput(matrixRows === listing.labels.length, 'the matrix needs a row for each vertex');
  expectSymmetric(listing);
}
