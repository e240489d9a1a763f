// The Trivial Graph Format: a line for each vertex, a line with only #, and a line for each edge.
import { expectInput } from '../../../verifier/refusal.ts';
import type { GraphFile } from '../graph-file.ts';
import type { Listing } from '../listing.ts';
import { allLines } from '../source.ts';

export function isTgf({ text, opening, settings }: GraphFile): boolean {
  const separator = text.search(/^#[ \t]*$/m);
  return (
    separator > text.indexOf(opening[0].text) && (settings.extension === '.tgf' || /\S/.test(text.slice(separator + 1)))
  );
}

export function readTgf(file: GraphFile, listing: Listing): void {
  let isPastVertices = false;
  for (const { number, text } of allLines(file)) {
    const [first, ...rest] = text.split(/\s+/);
    if (text === '#' && !isPastVertices) {
      isPastVertices = true;
    } else if (!isPastVertices) {
      listing.declare(number, first, rest.join(' '));
    } else {
      expectInput(rest.length > 0, `line ${number}: an edge needs two vertices`);
      // The format has no weights, though a label often holds one.
      listing.edge(number, first, rest[0], rest.length > 1 ? [['label', rest.slice(1).join(' ')]] : []);
    }
  }
  expectInput(isPastVertices, 'expected a line with only # after the vertices');
  listing.expectDeclared();
}
