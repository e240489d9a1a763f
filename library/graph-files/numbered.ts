// DIMACS and rudy: a count of the vertices and edges, then edges on the vertices 1 to n.
import { quote } from '../../verifier/json.ts';
import { at, expectInput } from '../../verifier/refusal.ts';
import { GraphBuilder, type LabelledGraph, type Line } from './builder.ts';
import { withDecimalPoints } from './decimals.ts';

export const words = ({ text }: Line): string[] => text.split(/\s+/);

export const isDimacsHeader = ({ text }: Line): boolean => /^p\s+[a-z]+\s+\d+\s+\d+$/i.test(text);

export const isDimacsComment = ({ text }: Line): boolean => /^c(\s|$)/i.test(text);

function readNumbered(header: Line, [order, size]: number[], rows: { line: Line; fields: string[] }[]): LabelledGraph {
  const graph = at(`line ${header.number}`, () => new GraphBuilder(order, 1));
  const weights = withDecimalPoints(rows.map(({ line, fields }) => ({ line: line.number, text: fields[2] })));
  rows.forEach(({ line, fields }, row) => {
    const place = `line ${line.number}`;
    expectInput(
      fields.length === 2 || fields.length === 3,
      `${place}: an edge needs two vertices and may have a weight`,
    );
    const [u, v] = fields.slice(0, 2).map((field) => {
      expectInput(
        /^\d+$/.test(field) && graph.has(String(Number(field))),
        `${place}: the vertex ${quote(field)} is not one of 1 to ${order}`,
      );
      return String(Number(field));
    });
    graph.edge(place, u, v, weights[row]);
  });
  // Files that list both directions count either the lines or the edges. Any other count means a damaged file.
  expectInput(
    size === rows.length || size === graph.edgeCount,
    `line ${header.number} announces ${size} edges, but the file lists ${rows.length}`,
  );
  return graph.finish();
}

export function readDimacs(lines: readonly Line[]): LabelledGraph {
  const [header, ...rest] = lines.filter((line) => !isDimacsComment(line));
  expectInput(
    header !== undefined && isDimacsHeader(header),
    `line ${header?.number ?? 1}: expected the DIMACS line "p edge VERTICES EDGES"`,
  );
  const rows = rest.map((line) => {
    const [letter, ...fields] = words(line);
    expectInput(letter.toLowerCase() === 'e', `line ${line.number}: expected an edge "e u v" or a comment "c …"`);
    return { line, fields };
  });
  return readNumbered(header, words(header).slice(2).map(Number), rows);
}

export const isRudyHeader = ({ text }: Line): boolean => /^\d+\s+\d+$/.test(text);

export function readRudy([header, ...rest]: readonly Line[]): LabelledGraph {
  expectInput(isRudyHeader(header), `line ${header.number}: expected the rudy line "VERTICES EDGES"`);
  return readNumbered(
    header,
    words(header).map(Number),
    rest.map((line) => ({ line, fields: words(line) })),
  );
}
