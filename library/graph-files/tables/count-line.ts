// Tells a line that counts the vertices and edges from an edge, which it looks like.
import type { Counts } from '../counts.ts';
import { isWhole, looksNumeric, wholeNumber } from '../labels.ts';
import type { Row } from './row.ts';

const NUMBER_OF = '(?:(?:num|number|no|n)[ _]?(?:of[ _])?)?';
const NOUNS = {
  vertices: `${NUMBER_OF}(?:nodes|vertices|sites|qubits|spins)`,
  edges: `${NUMBER_OF}(?:edges|bonds|links)`,
};
const LETTERS = { vertices: 'n|\\|?v\\|?', edges: 'm|\\|?e\\|?' };

/** A line such as `nodes 3`, `n = 4, m = 5` or `4 vertices, 5 edges`, with nothing else in it. */
export function countsInWords({ line, cells, fields = [] }: Row): Counts | undefined {
  let text = [...cells, ...fields.flat()].join(' ').toLowerCase();
  if (text.length > 100) return undefined;
  const counts: { line: number; vertices?: number; edges?: number } = { line };
  const numberFirst = /^\d/.test(text);
  for (const name of ['vertices', 'edges'] as const) {
    // A bare letter may be a vertex, so it needs its sign.
    const label = `(?:(?:${NOUNS[name]}) ?[:=]?|(?:${LETTERS[name]}) ?[:=])`;
    const pattern = numberFirst ? `(\\d+) (?:${NOUNS[name]})\\b` : `(?<!\\w)${label} ?(\\d+)`;
    const found = new RegExp(pattern).exec(text);
    if (!found) continue;
    counts[name] = Number(found[1]);
    text = text.replace(found[0], '');
  }
  return /^([\s,;.]|and)*$/.test(text) && (counts.vertices ?? counts.edges) !== undefined ? counts : undefined;
}

/** `n`, `n m`, `n m` with a flag, or a square matrix's `n n m`. */
export function countsOfRow({ line, cells }: Row): Counts {
  const [vertices, second, third] = cells.map(wholeNumber);
  return { line, vertices, edges: third !== undefined && vertices === second ? third : second };
}

export const hasOnlyCounts = ({ cells, notation, fields }: Row): boolean =>
  notation === 'plain' && !fields && cells.length <= 3 && cells.every(isWhole);

/** Whether the row has another shape than the edges below it. */
function standsOut({ cells }: Row, below: readonly Row[]): boolean {
  if (cells.length === 1) return true;
  const mostAre = (test: (row: Row) => unknown): boolean => 2 * below.filter(test).length > below.length;
  if (mostAre(({ notation, cells: [first] }) => notation !== 'plain' || !looksNumeric(first ?? ''))) {
    return (
      !below.some((row) => row.cells.slice(0, 2).some((cell) => cells.slice(0, 2).includes(cell))) ||
      below[0].notation !== 'plain'
    );
  }
  // As an edge it would be a loop.
  if (cells[0] === cells[1]) return below.length > 0 && wholeNumber(cells[0]) > 1;
  return cells.length === 2 && below.length > 0 && below.every((row) => row.cells.length > 2 || row.fields);
}

/** Whether the numbers would make sense as counts of these edges, if need be of a file that has lost or gained some. */
function mayCount(row: Row, below: readonly Row[]): boolean {
  const [n, m] = row.cells.map(wholeNumber);
  const labels = new Set<string>();
  for (const { cells } of below) labels.add(cells[0] ?? '').add(cells[1] ?? '');
  const vertices = new Set([...labels].map(wholeNumber));
  vertices.delete(NaN);
  if (vertices.size === 0) return below.length === 0 && row.cells.length === 2 && n > 1 && m === 0;
  const first = vertices.has(0) ? 0 : 1;
  const inRange = [...vertices].every((vertex) => vertex < first + n);
  const isDoubled =
    below.length === 2 * m && new Set(below.map(({ cells }) => cells.slice(0, 2).sort().join())).size === m;
  const agrees = below.length === m || isDoubled;
  const hasOtherLabels = vertices.size === n && !vertices.has(first);
  const isSwapped = n === below.length && m === vertices.size && !vertices.has(n > m ? n : first + m);
  if ((agrees && (inRange || hasOtherLabels)) || (isSwapped && row.cells.length === 2)) return true;
  if (!inRange || !vertices.has(first) || m > n * (n - 1)) return false;
  // Edges that are sorted downwards start with the greatest vertex too.
  const heads = [row, ...below].map(({ cells }) => wholeNumber(cells[0] ?? ''));
  if (m < n && heads[1] >= n - 1 && heads.every((head, i) => i === 0 || head <= heads[i - 1])) return false;
  // An edge with a weight is like a count with a flag only if it would leave a gap among the vertices.
  if (row.cells.length === 3 && below[0].cells.length > 2) return m > n + 1;
  // Above edges that all rise, a first line that falls stands out even if it is a few edges off.
  const allRise =
    below.length > 2 && below.every(({ cells }) => wholeNumber(cells[0] ?? '') < wholeNumber(cells[1] ?? ''));
  return m >= n - 1 || m > below.length || (allRise && 3 * m >= 2 * below.length);
}

/** Whether the first of these rows is a count line. */
export function countLineOdds(rows: readonly Row[]): 'sure' | 'maybe' | 'no' {
  if (rows.length === 0 || !hasOnlyCounts(rows[0])) return 'no';
  // No edge has room among fewer than two vertices.
  if (rows.length > 1 && rows[0].cells.length > 1 && wholeNumber(rows[0].cells[0]) < 2) return 'no';
  const below = rows.slice(1);
  if (standsOut(rows[0], below)) return 'sure';
  return mayCount(rows[0], below) ? 'maybe' : 'no';
}
