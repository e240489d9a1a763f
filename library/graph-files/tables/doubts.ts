// The signs that the cells of a table are not the labels of vertices.
import { quote } from '../../../verifier/reading/json.ts';
import { areVertexWords, endsBySynonym, findEnds } from '../column-names.ts';
import { isInteger, looksNumeric, withoutInvisible } from '../labels.ts';
import type { ListedEdge, Listing } from '../listing.ts';
import { CELL_ERROR } from '../source.ts';
import { shapeOf } from './header.ts';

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

/** Such as `b,c` or `1 2`, beside the vertices that it lists. */
function listsVertices(listing: Listing, label: string): boolean {
  const parts = label.split(/[\s,;|]+/);
  if (parts.length < 2 || isTuple(label) || !parts.some((part) => listing.has(part))) return false;
  return /[,;|]/.test(label) || parts.every((part) => listing.has(part) || isInteger(part));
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
    if (quoted.has(label) && listsVertices(listing, label))
      return `${place()} looks like a list of neighbours, and not one vertex (for that, write rows such as "0: 1 2")`;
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

const SUMMARY_WORD =
  /^(graph|instance|(grand )?total|sum|count|mean|average|weights?|cut|maxcut|energy|opt|optimum|edges|nodes|vertices|summe|gesamt|итого|[合总總総小][计計]|总和|합계)[:：]?$/i;

/** A number, a code such as `a` or `q12`, a word in Latin letters, or another word. */
function kindOf(label: string): string {
  if (isNumber(label)) return 'number';
  if (/\d|^[a-z]{1,2}$|^\p{L}$/iu.test(label)) return 'code';
  return /\p{Script=Latin}/u.test(label) ? 'word' : 'other';
}

/** A title or a footer among named vertices, as `Graph 1`, `N 3` or `total weight 5`. */
function strayRow({ labels, edges }: Listing, counts: readonly number[]): string | undefined {
  if (edges.length < 2) return undefined;
  const isLonely = ({ u, v }: ListedEdge): boolean => counts[u] === 1 && counts[v] === 1;
  const kinds = labels.map((label) => kindOf(withoutInvisible(label)));
  const isSummary = labels.map((label) => SUMMARY_WORD.test(label));
  const sumsUp = (edge: ListedEdge): boolean =>
    (isSummary[edge.u] || isSummary[edge.v]) && (isLonely(edge) || [kinds[edge.u], kinds[edge.v]].includes('number'));
  const standsOut = (edge: ListedEdge): boolean =>
    isLonely(edge) &&
    [edge.u, edge.v].some((end) => kinds.every((kind, v) => kind !== kinds[end] || v === edge.u || v === edge.v));
  const stray = edges.find(sumsUp) ?? [edges[0], edges.at(-1)!].find(standsOut);
  return stray && `line ${stray.line} may be a header, a footer, a title or an edge: remove it if it is no edge`;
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

/**
 * Whether other labels go on as these two do: `c` after `a b`, `q7` after `q1 q2`, or `O1 O2` after `Fe1 Fe2`.
 * No columns are called `1a 1b`.
 */
function isInSeries({ labels, edges }: Listing, names: readonly string[]): boolean {
  const follows = (label: string): boolean => label.length === 1 && label.charCodeAt(0) === names[1].charCodeAt(0) + 1;
  if (names[0].length === 1) return labels.some(follows);
  const shapes = names.map(shapeOf);
  return (
    names.every((name) => /^\d/.test(name)) ||
    labels.some((label) => !names.includes(label) && shapes.includes(shapeOf(label))) ||
    edges.slice(1, 20).some(({ u, v }) => findEnds([labels[u], labels[v]]))
  );
}

/** A first row whose labels occur nowhere else, or that has the usual names of the columns. */
function oddFirstRow(listing: Listing, counts: readonly number[]): string | undefined {
  const { labels, edges } = listing;
  const { line, u, v } = edges[0];
  const names = [labels[u], labels[v]];
  if (edges.length === 1 || names.some(isNumber)) return undefined;
  const areWords = names.some((name) => /^(\p{L}{3}|[\p{Script=Han}\p{Script=Hangul}]{2})\D*$/u.test(name));
  if (counts[u] > 1 || counts[v] > 1)
    return endsBySynonym(names) && `line ${line} may be a header or an edge: remove it if it is a header`;
  // `a b` above `c d` is a matching, but `u v` is hardly the start of one.
  const isMatching = counts.every((count) => count === 1) && names[0].length === 1 && !areVertexWords(names);
  const nameColumns = findEnds(names) && !isMatching && !isInSeries(listing, names);
  if (!areWords && !nameColumns) return undefined;
  return `line ${line} may be a header, a title or an edge: start a title with #, or name the columns "source" and "target"`;
}

/** −1 often stands for no vertex. */
function endMark(listing: Listing): string | undefined {
  const { labels, edges } = listing;
  const mark = labels.indexOf('-1');
  if (mark < 0 || listing.has('-2') || edges.some(({ u }) => u === mark)) return undefined;
  return `${lineOf(listing, mark)}: -1 may mark an end or a missing neighbour, and be no vertex`;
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
  return namesWithValues(listing) ?? oddFirstRow(listing, counts) ?? pairsAsLabels(listing, counts);
}

/** Why a row may be no edge, though it has the cells of one. */
export function oddWord(listing: Listing): string | undefined {
  const counts = degrees(listing);
  return strayRow(listing, counts) ?? strayWord(listing, counts) ?? endMark(listing);
}
