// Files that are no graph, or are in a format that we do not read, and that a user may well try.
import { isSmallGraph6 } from './formats/nauty.ts';
import type { GraphFile } from './graph-file.ts';
import { isInteger, looksNumeric } from './labels.ts';
import { allLines } from './source.ts';

interface OtherFile {
  readonly title: string;
  readonly advice: string;
  test(file: GraphFile): boolean;
}

const startsWith =
  (pattern: RegExp) =>
  ({ opening }: GraphFile): boolean =>
    opening.slice(0, 3).some(({ text }) => pattern.test(text));

/** A term such as `XXI`, `X0 X1`, `X(0)*X(1)` or `Sz[0]*Sz[1]`. */
const PAULI_STRING = /(?<![\p{L}\d_])(?!I+\b)[IXYZ]{2,}(?![\p{L}\d_])/u;
const PAULI_PRODUCT = /(?<![\p{L}\d_])([XYZ])[_([]?\d+[)\]]?[\s*@⊗]{1,9}\1[_([]?\d/u;
/** No term has two factors on one site. */
const SAME_SITE = /^[XYZ](\d+)[\s,;]+[XYZ]\1\b/;

function isPauliSum({ opening }: GraphFile): boolean {
  const lines = opening.map(({ text }) => text.slice(0, 300));
  if (lines.some((text) => SAME_SITE.test(text))) return false;
  const strings = lines.filter((text) => PAULI_STRING.test(text));
  const products = lines.flatMap((text) => PAULI_PRODUCT.exec(text)?.[1] ?? []);
  // Vertices may be called X1, X2 and so on, but hardly Z1 and Z2 as well, or alone.
  return 2 * strings.length > lines.length || (2 * products.length >= lines.length && products.includes('Z'));
}

function isGraph6WithValues({ opening }: GraphFile): boolean {
  const rows = opening.map(({ text }) => text.split(/[\s,;]+/, 2));
  const data = rows.length > 1 && !looksNumeric(rows[0][1] ?? '') ? rows.slice(1) : rows;
  return (
    new Set(data.map(([first]) => first)).size === data.length &&
    data.every(([first, second = '']) => isSmallGraph6(first) && looksNumeric(second))
  );
}

/** In LGL, `# a` is a vertex, and each line below has a neighbour and perhaps a weight. */
function isLgl(file: GraphFile): boolean {
  const heads: string[] = [];
  const rows: string[][] = [];
  for (const { text } of allLines(file)) {
    const head = /^# ?([\p{L}\d_.-]+)$/u.exec(text);
    const cells = text.split(/\s+/, 3);
    if (head) heads.push(head[1]);
    else if (heads.length === 0 || cells.length > 2 || !looksNumeric(cells[1] ?? '1') || /[#,;]/.test(text))
      return false;
    else rows.push(cells);
    if (heads.length + rows.length > 20_000) break;
  }
  if (file.settings.extension === '.lgl') return true;
  if (heads.length < 2) return false;
  const neighbours = new Set(rows.map(([first]) => first));
  const hasNamesWithWeights = rows.every(([first, weight]) => !looksNumeric(first) && weight !== undefined);
  return heads.every(isInteger) || heads.some((head) => neighbours.has(head)) || hasNamesWithWeights;
}

const CONVERT = 'write it as an edge list';

/** These are tried when no format's own marks are there. */
export const OTHER_FILES: readonly OtherFile[] = [
  { title: 'GEXF', advice: 'export it as GraphML', test: startsWith(/<gexf/) },
  { title: 'XML or HTML that is not GraphML', advice: CONVERT, test: startsWith(/^<[?!a-z]/i) },
  { title: 'a circuit in OpenQASM', advice: 'give the graph', test: startsWith(/^OPENQASM\b/) },
  { title: 'a TSPLIB instance', advice: CONVERT, test: startsWith(/^(NAME|TYPE|DIMENSION) ?:/) },
  { title: 'LGL', advice: CONVERT, test: isLgl },
  { title: 'a LEDA graph', advice: CONVERT, test: startsWith(/^LEDA\.GRAPH/) },
  {
    title: 'digraph6',
    advice: 'convert it to graph6 with nauty-underlyingg',
    test: startsWith(/^(>>digraph6<<)?&[?-~]+$/),
  },
  {
    title: 'a program',
    advice: 'run it, and write its graph to a file',
    test: startsWith(/^(import \w|from [\w.]+ import |using [A-Z]|def \w+\()/),
  },
  { title: 'graph6 with more columns', advice: 'keep only the first column', test: isGraph6WithValues },
  { title: 'a Hamiltonian as Pauli strings', advice: 'list each bond once as "u v weight"', test: isPauliSum },
];
