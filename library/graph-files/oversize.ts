// A quick look at a long file. The readers hold a whole file in memory, so they would take gigabytes to find that it has
// millions of edges.
import { limitEdges } from './builder.ts';
import { HEADING_ROWS, namedColumns } from './edge-table.ts';

/** A label's length is bounded so that the search stays linear on text with no commas. */
const LINK = /"(?:source|target)"\s*:([^,}]{0,1000}),\s*"(?:source|target)"\s*:([^,}]*)/g;

function* endsInJson(text: string): Generator<string> {
  if (/\}[^\S\n]*\n\s*\{/.test(text)) return; // one graph to a line
  for (const [, ...ends] of text.matchAll(LINK)) yield ends.join();
}

function* endsInLines(text: string): Generator<string> {
  let [columns, rows] = [[0, 1], 0];
  for (const [line] of text.matchAll(/[^\r\n]+/g)) {
    if (/^\s*([#%]|c\s|$)/i.test(line)) continue;
    // Without the letter of a DIMACS edge, and without attributes or a comment at the end.
    const bare = line.trim().replace(/^e\s+|\s[{#].*/gi, '');
    const fields = bare.split(/[,;\t|]/.test(bare) ? /[,;\t|]+/ : /\s+/);
    if (rows++ < HEADING_ROWS) columns = namedColumns({ line: rows, fields }) ?? columns;
    if (fields.length > 1) yield `${fields[columns[0]]},${fields[columns[1]]}`;
  }
}

/** Refuses a file that names too many pairs of vertices, even if it lists each edge in both directions. */
export function refuseOversize(text: string): void {
  const pairs = new Set<string>();
  for (const pair of /^\s*\{/.test(text) ? endsInJson(text) : endsInLines(text))
    limitEdges((pairs.add(pair).size - HEADING_ROWS) / 2);
}
