// Tells a row that names the columns from an edge, which it looks like where the vertices have names.
import { areVertexWords, type Ends, endsBySynonym, findEnds, roleOf } from '../column-names.ts';
import { looksNumeric } from '../labels.ts';
import { isSameField, WEIGHT } from '../weights.ts';
import type { Row } from './row.ts';

export interface Header {
  readonly line: number;
  readonly names: readonly string[];
  readonly ends: Ends;
  /** Only the weight's name is known, and the two columns before it may be anything. */
  readonly isGuess?: boolean;
}

/** The look of the labels is judged by this many rows. */
const SAMPLE_ROWS = 200;

/** `q0` for `q12`. All single letters are alike. */
export const shapeOf = (label: string): string =>
  label.length === 1 ? label.replace(/\p{L}/u, 'a') : label.replace(/(?<!\d)\d+$/, '0');

/** Such as `2meV` or `NaN`: a faulty weight, and no name of a column. */
const VALUE_LIKE = /^[-+−]?(\.?\d|sqrt|(nan|inf|none|null|pi)$)/i;

/** `Petersen graph` or `Bonds of a ring`, but not `graph maxcut` or `nodes edges`. */
export const TITLE =
  /^(?!nodes|vertices).*\b(graph|edges|list|network|lattice|bonds|couplings|instance)\W*$| (of|for|the) /i;

const isPairOfWords = ({ cells }: Row): boolean =>
  cells.length === 2 && cells.some((cell) => /^\p{L}{3,}$/u.test(cell)) && !TITLE.test(cells.join(' '));

/** Two columns of any names, and then one that is named as a weight. */
function endsBeforeWeight(names: readonly string[], asked?: string): Ends | undefined {
  if (names.length > 10) return undefined;
  const columns = [...names.keys()].filter((i) => roleOf(names[i]) !== 'never');
  const last = names[columns[2]];
  const isWeight = columns.length === 3 && (roleOf(last) === 'weight' || isSameField(last, asked ?? ''));
  return isWeight ? [columns[0], columns[1]] : undefined;
}

/** A name above numbers, or one that is known, stands where an edge would have its weight. */
function namesAField({ names, ends }: Header, body: readonly Row[]): boolean {
  const sample = body.slice(0, SAMPLE_ROWS);
  return names.some((name, column) => {
    if (ends.includes(column) || VALUE_LIKE.test(name)) return false;
    const isKnown = name.length !== 1 && roleOf(name) !== 'unknown';
    return isKnown || sample.some(({ cells }) => looksNumeric(cells[column] ?? ''));
  });
}

function namesTheEnds({ names, ends }: Header, above: readonly Row[], body: readonly Row[]): boolean {
  const endNames = ends.map((column) => names[column]);
  const labelsOf = ({ cells }: Row): string[] => ends.map((column) => cells[column] ?? '');
  // A repeat of the header is an error of its own.
  const isOther = ({ cells }: Row): boolean => ends.some((column) => cells[column] !== names[column]);
  const hasName = (row: Row): boolean => labelsOf(row).some((label) => endNames.includes(label)) && isOther(row);
  if (above.some(hasName) || body.some(hasName)) return false;
  const labels = body.slice(0, SAMPLE_ROWS).filter(isOther).flatMap(labelsOf);
  const areNumbered = 2 * labels.filter(looksNumeric).length > labels.length;
  // Among named vertices, `ann bob` above `start end` may be two edges as well as a title and a header.
  if (!areNumbered && above.some(isPairOfWords)) return false;
  if (endsBySynonym(names)) return true;
  const shapes = endNames.map(shapeOf);
  if (labels.length === 0 || labels.some((label) => shapes.includes(shapeOf(label)))) return false;
  // Above other names, `Fe1 Fe2` is as likely an edge.
  return areVertexWords(endNames) || areNumbered;
}

/** `asked` is the user's `--weight`. */
export function headerOf(row: Row, above: readonly Row[], body: readonly Row[], asked?: string): Header | undefined {
  const { line, cells: names, notation } = row;
  if (notation === 'arrow' || notation === 'colon' || row.fields) return undefined;
  // pandas numbers the columns of a frame that has no names, and leaves the index's cell empty.
  if (/^,0,1(,2)?$/.test(names.join()))
    return { line, names: ['', 'u', 'v', WEIGHT].slice(0, names.length), ends: [1, 2] };
  if (names.some(looksNumeric)) return undefined;
  const named = findEnds(names);
  const ends = named ?? endsBeforeWeight(names, asked);
  if (!ends) return undefined;
  const header = { line, names, ends, isGuess: !named };
  return namesAField(header, body) || namesTheEnds(header, above, body) ? header : undefined;
}
