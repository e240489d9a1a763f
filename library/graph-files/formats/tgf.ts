// The Trivial Graph Format: a line for each vertex, a line with only #, and a line for each edge.
import { LIMITS } from '../../../verifier/reading/limits.ts';
import { expectInput } from '../../../verifier/refusal.ts';
import type { GraphFile } from '../graph-file.ts';
import type { Listing } from '../listing.ts';
import { allLines, firstLines, words } from '../source.ts';

/** Above the line with only #, these are edges if one's second word is the first of another, unless they count from 1. */
function areEdges(text: string): boolean {
  const rows = firstLines({ text, firstLine: 1 }, LIMITS.vertices).map(words);
  const ids = new Set(rows.map(([id]) => id));
  return rows.some(([id, name]) => name !== id && ids.has(name)) && !rows.every(([id], i) => id === String(i + 1));
}

export function isTgf({ text, opening, settings }: GraphFile): boolean {
  const separator = text.search(/^#[ \t]*$/m);
  if (separator <= text.indexOf(opening[0].text)) return false;
  return settings.extension === '.tgf' || (/\S/.test(text.slice(separator + 1)) && !areEdges(text.slice(0, separator)));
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
