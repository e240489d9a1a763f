// DIMACS: the line `p edge n m`, and then `e u v` for each edge, perhaps with a weight.
import { expectInput } from '../../../verifier/refusal.ts';
import { applyCounts, type Counts } from '../counts.ts';
import type { GraphFile } from '../graph-file.ts';
import { vertexName } from '../labels.ts';
import { atLine, type Listing, weighted } from '../listing.ts';
import { dataLines, words } from '../source.ts';

export const DIMACS_HEADER = /^[ \t]*p[ \t]+[a-z]+[ \t]+(\d+)[ \t]+(\d+)[ \t]*(#.*)?$/im;

/** Edge lines count too, so that a file which has lost its header is not read as another format. */
export const isDimacs = ({ text, opening }: GraphFile): boolean =>
  DIMACS_HEADER.test(text) ||
  (opening.length > 2 && opening.every((line) => /^(e\s+\d+\s+\d+|c\s+\D)/i.test(line.text)));

export function readDimacs(file: GraphFile, listing: Listing): void {
  let counts: Counts | undefined;
  listing.weightPlace = 'the number after the two vertices';
  for (const line of dataLines(file)) {
    const { number } = line;
    const [letter, ...cells] = words(line);
    if (letter.toLowerCase() === 'c') continue;
    if (!counts) {
      const header = DIMACS_HEADER.exec(line.text);
      expectInput(header !== null, `line ${number}: expected the DIMACS line "p edge VERTICES EDGES"`);
      counts = { line: number, vertices: Number(header[1]), edges: Number(header[2]) };
      atLine(number, () => listing.numberVertices(Number(header[1]), 1));
      continue;
    }
    expectInput(letter.toLowerCase() === 'e', `line ${number}: expected an edge "e u v" or a comment "c …"`);
    expectInput([2, 3].includes(cells.length), `line ${number}: an edge needs two vertices and may have a weight`);
    listing.edge(number, vertexName(cells[0]), vertexName(cells[1]), weighted(cells[2]));
  }
  expectInput(counts !== undefined, 'expected the DIMACS line "p edge VERTICES EDGES"');
  applyCounts(listing, counts, 1);
}
