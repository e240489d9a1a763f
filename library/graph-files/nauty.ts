// graph6 and sparse6, as described in nauty's formats.txt.
import { expectInput } from '../../verifier/refusal.ts';
import { GraphBuilder, type LabelledGraph } from './builder.ts';

export const NAUTY_LINE = /^(>>(graph|sparse)6<<)?:?[?-~]*$/;

/** The number of vertices, and the six-bit groups after it. */
function splitOrder(text: string): [number, number[]] {
  const groups = Array.from(text, (char) => char.charCodeAt(0) - 63);
  const [skip, length] = groups[0] < 63 ? [0, 1] : groups[1] < 63 ? [1, 3] : [2, 6];
  expectInput(groups.length >= skip + length, 'the number of vertices is missing');
  return [groups.slice(skip, skip + length).reduce((order, group) => order * 64 + group), groups.slice(skip + length)];
}

export function readNautyLine(line: string): LabelledGraph {
  expectInput(NAUTY_LINE.test(line), 'this is not graph6 or sparse6, which use only the characters ? to ~');
  const text = line.replace(/^>>\w+<</, '');
  const isSparse = text.startsWith(':');
  const [order, groups] = splitOrder(text.slice(Number(isSparse)));
  const graph = new GraphBuilder(order);
  const bit = (index: number): number => (groups[Math.floor(index / 6)] >> (5 - (index % 6))) & 1;
  if (isSparse) {
    const width = 32 - Math.clz32(Math.max(order - 1, 1));
    for (let index = 0, v = 0; index + width < 6 * groups.length;) {
      v += bit(index++);
      let u = 0;
      for (let k = 0; k < width; k++) u = 2 * u + bit(index++);
      if (u >= order || v >= order) break; // padding
      if (u > v) v = u;
      else {
        const known = graph.edgeCount;
        graph.edge('sparse6', String(u), String(v));
        expectInput(graph.edgeCount > known, `the edge from ${u} to ${v} is a multiple edge`);
      }
    }
  } else {
    const needed = Math.ceil((order * (order - 1)) / 12);
    expectInput(
      groups.length === needed,
      `the graph6 text is too ${groups.length < needed ? 'short' : 'long'} for ${order} vertices`,
    );
    for (let v = 1, index = 0; v < order; v++)
      for (let u = 0; u < v; u++) if (bit(index++)) graph.edge('graph6', String(u), String(v));
  }
  return graph.finish();
}
