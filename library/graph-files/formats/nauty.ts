// graph6 and sparse6, as described in nauty's formats.txt.
import { expectInput } from '../../../verifier/refusal.ts';
import type { GraphFile } from '../graph-file.ts';
import { atLine, type Listing } from '../listing.ts';

const NAUTY_LINE = /^(>>(graph|sparse)6<<)?:?[?-~]*$/;

/** The first lines of indented JSON have only brackets, which are characters of graph6 too. */
export const isNauty = ({ opening }: GraphFile): boolean =>
  !/^[[{]+$/.test(opening[0].text) && opening.slice(0, 2).every(({ text }) => NAUTY_LINE.test(text));

export const isSparse6 = (file: GraphFile): boolean => isNauty(file) && /^(>>sparse6<<|:)/.test(file.opening[0].text);

/** Six bits to a character. */
const groupAt = (text: string, index: number): number => text.charCodeAt(index) - 63;

const bitAt = (text: string, index: number): number => (groupAt(text, Math.floor(index / 6)) >> (5 - (index % 6))) & 1;

/** The number of vertices, and the text after it. */
function splitOrder(text: string): [number, string] {
  const [skip, length] = groupAt(text, 0) < 63 ? [0, 1] : groupAt(text, 1) < 63 ? [1, 3] : [2, 6];
  expectInput(text.length >= skip + length, 'the number of vertices is missing');
  let order = 0;
  for (let index = skip; index < skip + length; index++) order = order * 64 + groupAt(text, index);
  return [order, text.slice(skip + length)];
}

const graph6Length = (order: number): number => Math.ceil((order * (order - 1)) / 12);

export const isSmallGraph6 = (text: string): boolean =>
  /^[A-}][?-~]+$/.test(text) && text.length === 1 + graph6Length(groupAt(text, 0));

function* sparse6Edges(order: number, bits: string): Generator<[number, number]> {
  const width = 32 - Math.clz32(Math.max(order - 1, 1));
  for (let index = 0, v = 0; index + width < 6 * bits.length; index += width + 1) {
    v += bitAt(bits, index);
    let u = 0;
    for (let k = 1; k <= width; k++) u = 2 * u + bitAt(bits, index + k);
    if (u >= order || v >= order) return; // padding
    if (u > v) v = u;
    else yield [u, v];
  }
}

function* graph6Edges(order: number, bits: string): Generator<[number, number]> {
  for (let v = 1, index = 0; v < order; v++) for (let u = 0; u < v; u++, index++) if (bitAt(bits, index)) yield [u, v];
}

/** Reads one line. */
export function readNauty({ opening: [line] }: GraphFile, listing: Listing): void {
  const edges = atLine(line.number, () => {
    expectInput(NAUTY_LINE.test(line.text), 'this is not graph6 or sparse6, which use only the characters ? to ~');
    const text = line.text.replace(/^>>\w+<</, '');
    const isSparse = text.startsWith(':');
    const [order, bits] = splitOrder(text.slice(Number(isSparse)));
    listing.numberVertices(order, 0);
    if (isSparse) return sparse6Edges(order, bits);
    const fault = `the graph6 text is too ${bits.length < graph6Length(order) ? 'short' : 'long'} for ${order} vertices`;
    expectInput(bits.length === graph6Length(order), fault);
    return graph6Edges(order, bits);
  });
  listing.parallel = 'always';
  for (const [u, v] of edges) listing.edge(line.number, String(u), String(v));
}
