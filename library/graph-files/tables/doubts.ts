// The signs that the cells of a table are not the labels of vertices.
import { quote } from '../../../verifier/reading/json.ts';
import { findEnds } from '../column-names.ts';
import { isInteger, looksNumeric, withoutInvisible } from '../labels.ts';
import type { Listing } from '../listing.ts';
import { CELL_ERROR } from '../source.ts';

/** Words and spaces, perhaps with brackets that close, as in `q[0]`, `(0, 1)` or `Paris (Texas)`. */
function hasSyntax(label: string): boolean {
  const outside = label.replace(/\((?:[^()]|\([^()]*\))*\)|\[[^[\]]*\]/g, 'x');
  return /[()[\]{}<>=:,;|"→↔]|--|\s[-#]|^#|^[-*+.]+$/.test(outside.replace(/^#(?=\w)|^\|\w+[>⟩]$/, 'x'));
}

const isTuple = (label: string): boolean => label.startsWith('(');

/** The first line on which a vertex occurs. */
const lineOf = ({ edges }: Listing, vertex: number): string =>
  `line ${edges.find(({ u, v }) => u === vertex || v === vertex)?.line ?? 1}`;

function degrees({ labels, edges }: Listing): number[] {
  const counts = labels.map(() => 0);
  for (const { u, v } of edges) {
    counts[u]++;
    counts[v]++;
  }
  return counts;
}

/** Why one label does not look like a vertex. `quoted` holds the labels that may have any characters. */
export function oddLabel(listing: Listing, quoted: ReadonlySet<string>): string | undefined {
  const hasTuples = listing.labels.some(isTuple);
  for (const [vertex, label] of listing.labels.entries()) {
    const place = (): string => `${lineOf(listing, vertex)}: ${quote(label)}`;
    const [word, ...rest] = label.split(/\s+/);
    if (looksNumeric(label) && !isInteger(label))
      return `${place()} is no whole number, so this looks like a table of measurements or coordinates`;
    if (hasTuples && !isTuple(label)) return `${place()} stands as a vertex beside others that are tuples`;
    if (quoted.has(label)) continue;
    if (hasSyntax(label)) return `${place()} holds punctuation, which may be syntax and not part of a label`;
    if (rest.length > 0 && rest.every(looksNumeric) && (looksNumeric(word) || listing.has(word)))
      return `${place()} looks like several cells, parted in another way than the rest`;
    if (CELL_ERROR.test(label) || /^(nan|null|none|n\/a|inf|true|false)$/i.test(label))
      return `${place()} looks like a value and not a vertex`;
  }
  return undefined;
}

const isNumber = (label: string): boolean => looksNumeric(withoutInvisible(label));

/** A word among numbers, as in the footer `opt 4`. */
function strayWord(listing: Listing, counts: readonly number[]): string | undefined {
  const { labels, edges } = listing;
  const isNumbered = labels.map(isNumber);
  const withNumber = edges.filter(({ u, v }) => isNumbered[u] || isNumbered[v]);
  const isOfNumbers =
    2 * withNumber.length >= edges.length && withNumber.some(({ u, v }) => isNumbered[u] && isNumbered[v]);
  if (!isOfNumbers) return undefined;
  const stray = edges.find(
    ({ u, v }) => (!isNumbered[u] && !isNumbered[v]) || [u, v].some((end) => !isNumbered[end] && counts[end] === 1),
  );
  return stray && `line ${stray.line} has a word among numbered vertices, and may be a title or an edge`;
}

/** Names in one column and numbers in the other, as in a list of values, or in `edge 0 1`. */
function namesWithValues({ labels, edges }: Listing): string | undefined {
  const isNumbered = labels.map(isNumber);
  const side = isNumbered[edges[0].u];
  if (!edges.every(({ u, v }) => isNumbered[u] === side && isNumbered[v] !== side)) return undefined;
  const keys = new Set(edges.map(({ u }) => u)).size;
  const hasThirdVertex = !side && edges.every(({ fields }) => fields.length > 0 && isInteger(fields[0][1]));
  if (keys > 1 && keys < edges.length && !hasThirdVertex) return undefined;
  return 'one column has names and the next has numbers, so this looks like a table of values and not of edges';
}

/** A first row whose labels occur nowhere else. */
function lonelyFirstRow({ labels, edges }: Listing, counts: readonly number[]): string | undefined {
  const { line, u, v } = edges[0];
  const names = [labels[u], labels[v]];
  if (edges.length === 1 || counts[u] > 1 || counts[v] > 1 || names.some(isNumber)) return undefined;
  const areWords = names.some((name) => /^\p{L}{3}\D*$/u.test(name));
  // `a b` above `c d` is a matching, but `u v` is hardly the start of one.
  const nameColumns = counts.some((count) => count > 1) ? findEnds(names) : /^(u v|i j)$/.test(names.join(' '));
  if (!areWords && !nameColumns) return undefined;
  return `line ${line} may be a header, a title or an edge: start a title with #, or name the columns "source" and "target"`;
}

/** `(0, 1) (1, 2)` and `0-1 1-2` are one edge if such labels recur, and else they may be two. */
function pairsAsLabels({ labels, edges }: Listing, counts: readonly number[]): string | undefined {
  const arePairs = labels.every((label) => /^(\([^,]*,[^,]*(,[^,]*)?\)|\w+-\w+)$/.test(label));
  if (!arePairs || counts.some((count) => count > 1) || edges[0].fields.length > 0) return undefined;
  return `line ${edges[0].line} may be two edges, or one edge between two pairs`;
}

/** Why the rows, which no header explains, do not look like edges. */
export function oddRows(listing: Listing): string | undefined {
  if (listing.edges.length === 0) return undefined;
  const counts = degrees(listing);
  return namesWithValues(listing) ?? lonelyFirstRow(listing, counts) ?? pairsAsLabels(listing, counts);
}

export const oddWord = (listing: Listing): string | undefined => strayWord(listing, degrees(listing));
